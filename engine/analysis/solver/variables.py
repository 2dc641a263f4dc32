"""A subject whose facts are free: any that is fully described to one of the codes."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ...base.kinds import NONE, Value
from ...language.code import Fact
from ...network.network import Network
from ...network.nodes import FactValue, Given, Unpresumed
from ...network.program import FindingNodes, Program
from ...runtime.findings.status import Status
from .abstraction import Undecided
from .solving import Model
from .symbols import ZERO, Members, Number, Rank, Symbol, Truth, constant
from .terms import Term, Terms
from .translation import Translation


def admits(t: Terms, fact: Fact, number: Number) -> Term:
    """That an input may state this quantity."""
    in_range = t.both(
        fact.lowest is None or t.at_most(fact.lowest, number.value),
        fact.highest is None or t.at_most(number.value, fact.highest),
        not fact.whole_number or t.is_whole(number.value),
        not fact.zero_is_unknown or t.no(t.equal(number.value, ZERO)),
    )
    return t.choose(number.absent, fact.kind.may_be_none, in_range)


def with_tested_facts(program: Program, roots: Iterable[int]) -> list[int]:
    """The roots, and the facts that they test with `is given`, which an example may have to state."""
    roots, network = list(roots), program.network
    while True:
        tested = set(map(program.lowering.name, _tested(network, network.needed_for(roots))))
        if tested <= set(roots):
            return roots
        roots += sorted(tested.difference(roots))


def with_always_lines(program: Program, roots: Iterable[int]) -> tuple[list[int], list[int]]:
    """The roots as above, with the `always` lines that their facts could break; then those lines alone."""
    roots, lines, network = list(roots), list[int](), program.network
    while True:
        roots = with_tested_facts(program, dict.fromkeys([*roots, *lines]))
        facts = {node.fact.name for node in network.facts_among(network.needed_for(roots)).values()}
        if (at_stake := [line.kept for line in program.agreement.at_stake(facts)]) == lines:
            return roots, lines
        lines = at_stake


def _tested(network: Network, numbers: Iterable[int]) -> set[str]:
    return {
        node.name for number in numbers if isinstance(node := network.nodes[number], Given) and not node.own
    }


def as_nominal(t: Terms, fact: Fact, symbol: Symbol) -> Symbol:
    result = symbol
    for stated, nominal in fact.nominal:
        if symbol.among is None or stated in symbol.among:
            matches = t.both(symbol.numeric(t), t.equal(symbol.value, stated))
            result = result.where(t, matches, constant(fact.kind, nominal))
    return result


@dataclass
class Variable:
    """What the input says of one fact. Each code reads it by its own declaration."""

    fact: Fact
    nodes: list[int]
    members: list[str]
    given: Term
    value: Term
    """A flag, a quantity, a position among the members, or a flag for each member."""
    absent: Term
    defaults_agree: bool
    """Whenever one code has a default for the fact, so has every other."""

    def equals(self, t: Terms, value: Value) -> Term:
        family = self.fact.kind.family
        if family == "choice":
            return value in self.members and t.equal(self.value, Fraction(self.members.index(str(value))))
        if family == "set":
            members = value if isinstance(value, frozenset) else ()
            return t.all(t.equal(has, m in members) for m, has in zip(self.members, self.value, strict=True))
        return self.absent if value == NONE else t.both(t.no(self.absent), t.equal(self.value, value))

    def read(self, model: Model) -> Value:
        family = self.fact.kind.family
        if family == "choice":
            return self.members[int(model(self.value))]
        if family == "set":
            return frozenset(m for m, has in zip(self.members, self.value, strict=True) if model(has))
        return NONE if model(self.absent) else model(self.value)


class FreeSubject:
    """
    Each fact is stated or left to its default. One that is neither still has a value here, as if it were
    known, unless the codes disagree on when its default stands: then it is unknown to the code without one.
    """

    def __init__(self, network: Network, roots: Sequence[int], terms: Terms | None = None) -> None:
        t = self.terms = terms or Terms()
        self.network, self.translation = network, Translation(t, network, self)
        self.variables: dict[str, Variable] = {}
        self.rules: list[Term] = []
        self.unknown: dict[int, Term] = {}
        """For a fact's node, that the input leaves it unknown to that code."""
        needed = network.needed_for(roots)
        self.tested = _tested(network, needed)
        self._own: dict[str, Term] = {}
        self._given = {name: t.flag() for name in sorted(self.tested)}
        by_name: dict[str, list[int]] = {}
        for number, node in network.facts_among(needed).items():
            by_name.setdefault(node.fact.name, []).append(number)
        for name, numbers in by_name.items():
            if len({(network.nodes[n].kind.family, network.nodes[n].kind.dimension) for n in numbers}) > 1:
                raise Undecided(f"the codes give `{name}` different types, so no input suits both")
            self.variables[name] = self._declare(numbers)

    def _declare(self, numbers: list[int]) -> Variable:
        t, nodes = self.terms, list(map(self.network.fact_node, numbers))
        fact = nodes[-1].fact
        may_be_none, family = any(node.kind.may_be_none for node in nodes), fact.kind.family
        members = [member for node in nodes for member in node.kind.choice.members]
        members = list(dict.fromkeys(members + [NONE] * (may_be_none and family == "choice")))
        if fact.name not in self._given:
            self._given[fact.name] = t.flag() if any(node.cases for node in nodes) else True
        if family == "choice":
            value = t.position(len(members))
        else:
            value = (
                [t.flag() for _ in members]
                if family == "set"
                else t.flag()
                if family == "truth"
                else t.number()
            )
        absent = t.flag() if may_be_none and family == "number" else False
        guards = {frozenset(guard for guard, _ in node.cases) for node in nodes}
        variable = Variable(fact, numbers, members, self._given[fact.name], value, absent, len(guards) == 1)
        self.rules.append(t.any(self._readable(variable, node.fact) for node in nodes))
        return variable

    def define_domain(self) -> None:
        """Adds the rule that each fact is known to at least one of the codes."""
        t = self.terms
        for variable in self.variables.values():
            if len(variable.nodes) > 1:
                for number in variable.nodes:
                    fact = self.network.fact_node(number).fact
                    blank = not variable.defaults_agree and t.no(self._has_default(number))
                    unreadable = t.no(self._readable(variable, fact))
                    self.unknown[number] = t.choose(variable.given, unreadable, blank)
                self.rules.append(t.no(t.all(self.unknown[number] for number in variable.nodes)))

    def statuses(self, nodes: FindingNodes) -> dict[Status, Term]:
        """With no fact unknown, only a fault in the rules leaves a finding open, and that needs review."""
        t, statuses = self.terms, self.translation.finding(nodes).statuses
        gap = self.gap(nodes)
        undecided = statuses["needs_info"]
        statuses["needs_review"] = t.either(statuses["needs_review"], t.both(undecided, t.no(gap)))
        statuses["needs_info"] = t.both(undecided, gap)
        return statuses

    def gap(self, nodes: Iterable[int]) -> Term:
        """That one of the facts behind these nodes is unknown to the code that reads it."""
        return self.terms.any(map(self._is_gap, self.network.needed_for(nodes)))

    def _is_gap(self, number: int) -> Term:
        if isinstance(self.network.nodes[number], Unpresumed):
            return self.terms.no(self.translation[number].certain)
        return self.unknown.get(number, False)

    def _has_default(self, number: int) -> Term:
        return self.terms.any(
            self.translation[guard].certain for guard, _ in self.network.fact_node(number).cases
        )

    def has_default(self, variable: Variable) -> Term:
        return self.terms.any(map(self._has_default, variable.nodes))

    def is_stated(self, variable: Variable) -> Term:
        """That an input for this subject should state the fact."""
        if variable.fact.name in self.tested or not variable.defaults_agree:
            return variable.given
        return self.terms.implies(self.has_default(variable), variable.given)

    def given(self, name: str, own: bool = False) -> Term:
        """A fact has a value here even where no input would state it, so being the subject's own is free."""
        if own and name not in self._own:
            self._own[name] = self.terms.flag()
        return (self._own if own else self._given)[name]

    def stated(self, node: FactValue) -> Symbol:
        t, fact = self.terms, node.fact
        variable, kind = self.variables[fact.name], fact.kind
        symbol: Symbol
        if kind.family == "truth":
            symbol = Truth(variable.value, variable.value)
        elif kind.family == "number":
            symbol = as_nominal(t, fact, Number(variable.value, variable.absent))
        elif kind.family == "set":
            symbol = Members(tuple(variable.value[variable.members.index(m)] for m in kind.choice.members))
        else:
            rank = t.add(variable.value, Fraction(1))
            for position, member in enumerate(variable.members):
                if kind.choice.rank(member) != position + 1:
                    rank = t.choose(variable.equals(t, member), Fraction(kind.choice.rank(member)), rank)
            symbol = Rank(kind, rank, rank)
        readings = (self._readable(variable, self.network.fact_node(n).fact) for n in variable.nodes)
        readable = self._readable(variable, fact)
        if all(reading is readable for reading in readings):
            return symbol
        return symbol.where(t, t.no(readable), constant(kind, None))

    def unstated(self, node: FactValue) -> Symbol:
        agree = self.variables[node.fact.name].defaults_agree
        return self.stated(node) if agree else constant(node.kind, None)

    def _readable(self, variable: Variable, fact: Fact) -> Term:
        t, kind = self.terms, fact.kind
        if kind.family == "number":
            return admits(t, fact, Number(variable.value, variable.absent))
        if kind.family == "choice":
            known = {*kind.choice.members, *[NONE] * kind.may_be_none}
            return t.no(t.any(variable.equals(t, m) for m in variable.members if m not in known))
        if kind.family == "set":
            pairs = zip(variable.members, variable.value, strict=True)
            return t.no(t.any(has for member, has in pairs if member not in kind.choice.members))
        return True
