"""One subject as it was stated, with a variable for each fact that a designer may change."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ...base.kinds import NONE, Value
from ...language.code import Fact
from ...network.nodes import FactValue
from ...network.program import Program
from ...runtime.evaluator.evaluation import Evaluation
from ...runtime.evaluator.truth import NO
from ...runtime.subjects import BLANK
from ..solver.solving import Model
from ..solver.symbols import Members, Number, Symbol, constant
from ..solver.terms import Term, Terms
from ..solver.translation import Translation
from ..solver.variables import admits, as_nominal
from ..solver.writing import is_short, multiples_around, steps
from .trials import Trials


@dataclass
class Lever:
    fact: Fact
    current: Value | None
    changed: Term
    new: Symbol
    options: list[tuple[Value, Term]]
    """Each listed value and that it is chosen, nearest first. Empty for a quantity that is free."""
    moves: list[Term]
    """Raising a quantity and lowering it are different changes."""

    def value(self, model: Model) -> Value:
        if self.options:
            return next(value for value, chosen in self.options if model(chosen))
        if isinstance(self.new, Members):
            members = zip(self.fact.kind.choice.members, self.new.has, strict=True)
            return frozenset(member for member, has in members if model(has))
        amount: Fraction = model(self.new.value)
        return amount


class Redesign:
    """What is unknown stays unknown, unless a change specifies it."""

    def __init__(self, trials: Trials, row: int, terms: Terms) -> None:
        self.trials, self.row, self.program, self.terms = trials, row, trials.program, terms
        cells = ((name, trials.subjects.entry(name, row)) for name in trials.subjects.columns)
        self.entries = {name: entry for name, entry in cells if entry.value is not None or entry.unreadable}
        self.translation = Translation(self.terms, self.program.network, self)
        self.levers: dict[str, Lever] = {}
        self.rules: list[Term] = []
        self.stale: dict[str, Term] = {}
        """For a stated fact that has a formula, that a change has put the statement out of date."""
        self._contradicted: dict[str, Term] = {}
        self._of_absent_parts = _facts_of_absent_parts(self.program, trials.before.evaluation, row)

    def given(self, name: str, own: bool = False) -> Term:
        entry, fact = self.entries.get(name, BLANK), self.program.code.facts[name]
        is_given = (entry.value is not None or entry.unreadable) and not (own and entry.shared)
        if fact.changeable:
            return is_given or self._lever(fact).changed
        if is_given and self._may_go_stale(fact):
            return self.terms.implies(self.stale[name], self._contradicted[name])
        return is_given

    def stated(self, node: FactValue) -> Symbol:
        t, fact = self.terms, node.fact
        value = self.entries.get(fact.name, BLANK).value
        symbol = constant(fact.kind, next((size for stated, size in fact.nominal if stated == value), value))
        if fact.changeable:
            lever = self._lever(fact)
            new = as_nominal(t, fact, lever.new)
            return symbol.where(t, lever.changed, new) if fact.name in self.entries else new
        return symbol.forget(t, self.stale.get(fact.name, False))

    def unstated(self, node: FactValue) -> Symbol:
        return constant(node.kind, None)

    def _lever(self, fact: Fact) -> Lever:
        if fact.name in self.levers:
            return self.levers[fact.name]
        t, kind, changed = self.terms, fact.kind, self.terms.flag()
        current = self.trials.value(fact.name, self.row)
        options = [(value, t.flag()) for value in listed_values(fact, current)]
        if fact.name in self._of_absent_parts:
            changed, new, options = False, constant(kind, None), []
        elif options:
            new = constant(kind, options[0][0])
            for value, chosen in options[1:]:
                new = new.where(t, chosen, constant(kind, value))
            self.rules.append(t.any(chosen for _, chosen in options))
            for at, (_, chosen) in enumerate(options):
                self.rules.append(t.implies(chosen, t.no(t.any(later for _, later in options[at + 1 :]))))
        elif fact.options or kind.family in ("truth", "choice"):
            changed, new = False, constant(kind, None)
        elif kind.family == "set":
            new = Members(tuple(t.flag() for _ in kind.choice.members))
        else:
            new = Number(t.number())
            self.rules.append(admits(t, fact, new))
        moves = [changed]
        if isinstance(current, Fraction) and changed is not False:
            moves = [t.both(changed, t.less(current, new.value)), t.both(changed, t.less(new.value, current))]
            self.rules.append(t.implies(changed, t.any(moves)))
        self.levers[fact.name] = Lever(fact, current, changed, new, options, moves)
        return self.levers[fact.name]

    def _may_go_stale(self, fact: Fact) -> bool:
        if fact.name not in self.stale and self.trials.sources(fact.name):
            self.stale[fact.name], self._contradicted[fact.name] = self.terms.flag(), self.terms.flag()
        return fact.name in self.stale

    def define_staleness(self) -> None:
        """
        A stale fact follows its formula again. If that would move it one way while the change moves the
        formula the other, the statement and the formula disagree, and the fact becomes unknown.
        """
        t, network, done = self.terms, self.program.network, set[str]()
        while name := next((name for name in self.stale if name not in done), None):
            done.add(name)
            node, stated = network.fact_node(self.trials.nodes[name]), self.entries[name].value
            sources = self.trials.sources(name)
            touched = t.any(self._lever(source).changed for source in sources)
            unmoved, contradicted = [], []
            for _, formula in node.cases:
                was, now = self.trials.before.evaluation.value(formula, self.row), self.translation[formula]
                unmoved.append(was not in (None, NONE) and now.same(t, constant(node.kind, was)))
                if isinstance(was, Fraction) and isinstance(stated, Fraction):
                    contradicted.append(t.between(min(was, stated), now.value, max(was, stated)))
            self.rules.append(t.equal(self.stale[name], t.both(touched, t.no(t.all(unmoved)))))
            self.rules.append(t.equal(self._contradicted[name], t.any(contradicted)))


def _facts_of_absent_parts(program: Program, before: Evaluation, row: int) -> set[str]:
    """Stating one of these could only make it doubtful whether the part is there."""
    absent, present = set[str](), set[str]()
    for part in range(len(program.code.parts)):
        names = absent if before.truth(program.lowering.exists(part), row) == NO else present
        names.update(program.lowering.index.substitutes[part].values())
    return absent - present


def listed_values(fact: Fact, current: Value | None) -> list[Value]:
    """What a designer may choose in place of the current value, best first."""
    every: dict[str, tuple[Value, ...]] = {"truth": (False, True), "choice": fact.kind.choice.members}
    options = [value for value in fact.options or every.get(fact.kind.family, ()) if value != current]
    if isinstance(start := current if isinstance(current, Fraction) else fact.typical, Fraction):
        options.sort(key=lambda value: (0, abs(value - start)) if isinstance(value, Fraction) else (1, 0))
    return options


def starting_value(fact: Fact, current: Value | None) -> Fraction:
    """What a change of a free quantity is to stay near."""
    return next(v for v in (current, fact.typical, fact.lowest, Fraction(0)) if isinstance(v, Fraction))


def round_values(fact: Fact, limits: Sequence[Fraction], start: Fraction) -> Iterator[Fraction]:
    """Values at and around the limits of what works, in the order in which they would be offered."""
    yield from (limit for limit in limits if is_short(fact.kind, limit))
    for step in steps(fact):
        fine = (x for x in limits if step * 16 <= abs(x) or (step == 1 and (fact.whole_number or not x)))
        nearby = (value for limit in fine for value in multiples_around(limit, step))
        yield from sorted(nearby, key=lambda value: abs(value - start))
    yield from limits
