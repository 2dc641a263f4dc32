"""Finds a subject that meets a goal, and is as ordinary, as round and as briefly described as it can be."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction

from ..check.code import Fact
from ..kinds import NONE
from .solving import MOST_CORRECTIONS, Model, Solver, Undecided
from .terms import Term
from .variables import FreeSubject, Variable
from .writing import multiples_around, steps, typed

Record = dict[str, str]

_REACHES = (2, 4, 16)
"""How many times more or less than its typical value a quantity is allowed to be, in turn."""
_CORRECTIONS_FOR_A_NICETY = 4
_SECONDS_FOR_EXACT_PRODUCTS = 1.0


class ExampleFinder:
    def __init__(
        self, subject: FreeSubject, facts: Mapping[str, Fact], constraints: Sequence[int], deadline: float
    ) -> None:
        """`constraints` say what can exist. They are only wishes here, so they can hide nothing."""
        self.subject, self.facts, self.terms = subject, facts, subject.terms
        self.wishes = [subject.translation[node].certain for node in constraints] + self._ordinary()
        self.wishes = [wish for wish in self.wishes if type(wish) is not bool]
        self.solver = Solver(subject.translation.arithmetic, deadline)
        subject.define_domain()
        for rule in subject.rules:
            self.solver.require(rule)

    def find(self, goal: Term) -> Record | None:
        """None is a proof that there is no such subject. Raises Undecided if neither can be had."""
        if goal is False or not self.solver.possible([goal]):
            return None
        try:
            if not self._grant_wishes(goal):
                return None
        except Undecided:
            if self.solver.refuted_with_exact_products([goal], _SECONDS_FOR_EXACT_PRODUCTS):
                return None
            raise
        for variable in self.subject.variables.values():
            if self._model(self.subject.is_stated(variable)):
                self._settle(variable)
        return {
            name: typed(variable.fact.kind, variable.read(self._model), feet=True)
            for name, variable in self.subject.variables.items()
            if self._model(self.subject.is_stated(variable))
        }

    def _ordinary(self) -> list[Term]:
        """What an ordinary subject is like, with what matters most first."""
        t, subject = self.terms, self.subject
        ranked: list[tuple[int, Term]] = []
        for name, variable in subject.variables.items():
            fact, has_default = self.facts[name], subject.has_default(variable)
            # What a designer chooses varies more than the rest does.
            chosen = 3 * fact.changeable
            if name in subject.tested:
                ranked.append((0, t.either(variable.given, has_default)))
            if fact.asked_directly and fact.typical is not None:
                ranked.append((7, variable.given))
            else:
                is_presumed = any(default.presumed for default in fact.defaults)
                ranked.append(
                    (2 + chosen if is_presumed else 1, t.implies(has_default, t.no(variable.given)))
                )
            if fact.kind.family == "number":
                if fact.options:
                    ranked.append((1, t.any(variable.equals(t, option) for option in fact.options)))
                if fact.typical is not None:
                    ranked.append((8, variable.equals(t, fact.typical)))
            elif fact.kind.family == "set":
                usual = fact.typical if isinstance(fact.typical, frozenset) else frozenset()
                pairs = zip(variable.members, variable.value, strict=True)
                ranked += [(4, t.equal(has, member in usual)) for member, has in pairs]
            elif fact.typical is not None:
                ranked.append(
                    (3 + chosen if fact.kind.family == "choice" else 4, variable.equals(t, fact.typical))
                )
        return [wish for _, wish in sorted(ranked, key=lambda pair: pair[0])]

    def _grant_wishes(self, goal: Term) -> bool:
        self._assumed, refused, corrections = [goal, *self.wishes], [], 0
        while True:
            if not self.solver.possible(self._assumed):
                last = max(self.solver.culprits(), default=0)
                if last == 0:
                    return False
                refused.append(self._assumed.pop(last))
            elif not self.solver.corrects(model := self.solver.model()):
                break
            elif (corrections := corrections + 1) > MOST_CORRECTIONS:
                raise Undecided
        self._model: Model = model
        order = {id(wish): at for at, wish in enumerate(self.wishes)}
        for wish in sorted(refused, key=lambda wish: order[id(wish)]):
            self._grant(wish)
        return True

    def _grant(self, wish: Term) -> bool:
        if not self._model(wish):
            try:
                model = self.solver.true_model([*self._assumed, wish], _CORRECTIONS_FOR_A_NICETY)
            except Undecided:
                return False
            if model is None:
                return False
            self._model = model
        self._assumed.append(wish)
        return True

    def _settle(self, variable: Variable) -> None:
        """Gives the fact the plainest value that it can still have."""
        t, fact = self.terms, self.facts[variable.fact.name]
        if fact.typical is not None and self._model(variable.equals(t, fact.typical)):
            return
        if fact.kind.family == "choice":
            any(self._grant(variable.equals(t, member)) for member in variable.members)
        elif fact.kind.family == "number":
            any(self._grant(variable.equals(t, value)) for value in self._round_values(variable, fact))
            self._grant(variable.equals(t, variable.read(self._model)))

    def _round_values(self, variable: Variable, fact: Fact) -> Iterator[Fraction]:
        t, typical = self.terms, fact.typical if isinstance(fact.typical, Fraction) else Fraction(0)
        if variable.read(self._model) == NONE and not self._grant(t.no(variable.absent)):
            return
        options = (option for option in fact.options if isinstance(option, Fraction))
        yield from sorted(options, key=lambda option: abs(option - typical))
        if typical > 0:
            any(self._grant(t.between(typical / r, variable.value, typical * r)) for r in _REACHES)
        self._grant(t.less(Fraction(0), variable.value))
        found, tried = self._model(variable.value), {Fraction(0)}
        for step in steps(fact) if found else ():
            for value in sorted(set(multiples_around(found, step)) - tried, key=lambda v: abs(v - typical)):
                tried.add(value)
                yield value


def needed_facts(record: Record, still_holds: Callable[[Sequence[Record]], list[bool]]) -> Record:
    """The record less every fact that it can do without. `still_holds` judges a batch of records."""

    def without(names: Sequence[str]) -> Record:
        return {name: text for name, text in record.items() if name not in names}

    while record:
        alone = still_holds([without([name]) for name in record])
        spare = [name for name, holds in zip(record, alone, strict=True) if holds]
        if not spare:
            break
        together = still_holds([without(spare[: count + 1]) for count in range(len(spare))])
        record = without(spare[: max(count + 1 for count, holds in enumerate(together) if holds)])
    return record


def in_reading_order(record: Record, facts: Mapping[str, Fact]) -> Record:
    """What the subject is, then its measurements, then the rest."""
    families, names = ("choice", "number", "truth", "set"), list(facts)

    def position(name: str) -> tuple[int, bool, int]:
        fact = facts[name]
        return (
            families.index(fact.kind.family),
            fact.kind.family == "number" and not fact.synonyms,
            names.index(name),
        )

    return {name: record[name] for name in sorted(record, key=position)}
