"""Translates a network's nodes to symbols, each as the evaluator computes them."""

from fractions import Fraction
from typing import NamedTuple, Protocol, assert_never

from ...base.kinds import NONE
from ...language.operators import Comparison, Extreme
from ...network import nodes as n
from ...network.network import Network
from ...network.program import FindingNodes
from ...runtime.findings.status import Status
from .abstraction import Abstraction
from .arithmetic import Arithmetic
from .lookups import Lookups
from .symbols import ZERO, Members, Number, Rank, Symbol, Truth, constant, doubtful
from .terms import Term, Terms


class Facts(Protocol):
    """What the input says of one subject."""

    def given(self, name: str, own: bool = False) -> Term: ...

    def stated(self, node: n.FactValue) -> Symbol:
        """The fact's value where it is given."""

    def unstated(self, node: n.FactValue) -> Symbol:
        """Its value where it is not given, and no default stands."""


class Finding(NamedTuple):
    applies: Truth
    review: Truth
    met: Truth
    statuses: dict[Status, Term]
    """Exactly one holds. `needs_info` stands for whatever is undecided, and so for `inspect` too."""


class Translation:
    def __init__(self, terms: Terms, network: Network, facts: Facts) -> None:
        self.terms, self.network, self.facts = terms, network, facts
        self.abstraction = Abstraction(terms)
        self.arithmetic, self.lookups = Arithmetic(self.abstraction), Lookups(self.abstraction)
        self.symbols: dict[int, Symbol] = {}
        self.conflicts: dict[int, Term] = {}
        """For a pick, that two of its cases give different values."""

    def __getitem__(self, root: int) -> Symbol:
        """A node's symbol. Inputs are translated only until they settle a gate."""
        symbols, pending = self.symbols, [root]
        while pending:
            number = pending[-1]
            node = self.network.nodes[number]
            deciding = node.deciding if isinstance(node, n.Junction) else None
            for source in node.inputs:
                if source not in symbols:
                    pending.append(source)
                    break
                if deciding is not None and all(term is deciding for term in symbols[source]):
                    symbols[pending.pop()] = symbols[source]
                    break
            else:
                if number not in symbols:
                    symbols[number] = self._translate(number, node)
                pending.pop()
        return symbols[root]

    def finding(self, nodes: FindingNodes) -> Finding:
        t = self.terms
        applies, review, met, firm, excused, unexcused = (self[node] for node in nodes)
        outside, unreviewed = t.no(applies.possible), t.no(review.possible)
        exempt = t.both(outside, excused.certain, unexcused.possible)
        fails = t.either(t.both(unreviewed, t.no(met.possible)), t.no(firm.possible))
        statuses: dict[Status, Term] = {
            "exempt": exempt,
            "not_applicable": t.both(outside, t.no(exempt)),
            "violates": t.both(applies.certain, fails),
            "needs_review": t.both(applies.certain, review.certain, t.no(fails)),
            "complies": t.both(
                applies.possible, unreviewed, met.certain, t.no(t.both(applies.certain, fails))
            ),
        }
        statuses["needs_info"] = t.no(t.any(statuses.values()))
        return Finding(applies, review, met, statuses)

    def _translate(self, number: int, node: n.Node) -> Symbol:
        t, inputs = self.terms, [self.symbols[source] for source in node.inputs]
        match node:
            case n.Junction():
                join = t.any if node.deciding else t.all
                return Truth(join(each.certain for each in inputs), join(each.possible for each in inputs))
            case n.Not():
                return inputs[0].negation(t)
            case n.Compare():
                return _compare(t, node.comparison, *inputs)
            case n.Constant():
                return constant(node.kind, node.value)
            case n.FactValue():
                return self._fact(node)
            case n.Pick():
                return self._pick(number, node)
            case n.Given():
                return Truth(given := self.facts.given(node.name, node.own), given)
            case n.Unpresumed():
                fact = self.network.fact_node(node.inputs[0])
                guards = (
                    guard for (guard, _), presumed in zip(fact.cases, fact.presumed, strict=True) if presumed
                )
                presumable = t.any(self.symbols[guard].certain for guard in guards)
                return Truth(t.implies(presumable, self.facts.given(fact.fact.name)), True)
            case n.Certainly():
                return Truth(inputs[0].certain, inputs[0].certain)
            case n.Among():
                return inputs[0].is_among(t, node.members)
            case n.Includes():
                members = self.network.nodes[node.inputs[0]].kind.choice.members
                return doubtful(t, inputs[0].has[members.index(node.member)], inputs[0].unknown)
            case n.IsNone():
                return _is_none(t, inputs[0])
            case n.Trigonometric():
                return self.arithmetic.trigonometric(node.function, inputs[0])
            case n.Lookup():
                return self.lookups.look_up(node.table, inputs)
            case n.Extreme() if node.kind.family == "choice":
                return _extreme(t, node.function, *inputs)
            case n.Extreme(function=op) | n.Arithmetic(operation=op):
                return self.arithmetic.calculate(op, *inputs)
        assert_never(node)

    def _fact(self, node: n.FactValue) -> Symbol:
        t, given = self.terms, self.facts.given(node.fact.name)
        if given is True:
            return self.facts.stated(node)
        result = self.facts.unstated(node)
        for guard, value in reversed(node.cases):
            holds: Truth = self.symbols[guard]
            result = result.where(t, t.no(holds.known(t)), constant(node.kind, None))
            result = result.where(t, holds.certain, self.symbols[value])
        return result if given is False else result.where(t, given, self.facts.stated(node))

    def _pick(self, number: int, node: n.Pick) -> Symbol:
        t = self.terms
        cases = [(self.symbols[guard], self.symbols[value]) for guard, value in node.cases]
        cases = [(holds, value) for holds, value in cases if holds.possible is not False]
        result = agreed = self.symbols[node.inputs[-1]]
        has_agreed = conflict = False
        if len(cases) == 1 and cases[0][0].known(t) is True:
            return result.where(t, cases[0][0].certain, cases[0][1])
        for holds, value in cases if len(cases) > 1 else ():
            sure = t.both(holds.certain, value.known(t))
            conflict = t.either(conflict, t.both(sure, has_agreed, t.no(agreed.same(t, value))))
            agreed, has_agreed = agreed.where(t, sure, value), t.either(has_agreed, sure)
        started = t.no(t.any(holds.certain for holds, _ in cases))
        for holds, value in cases:
            if node.kind.choice.ordered:
                low = t.extreme(Extreme.MIN, result.low, value.low)
                high = t.extreme(Extreme.MAX, result.high, value.high)
                value = value.where(t, started, Rank(node.kind, low, high))
            else:
                value = value.forget(t, t.both(started, t.no(result.same(t, value))))
            result, started = result.where(t, holds.possible, value), t.either(started, holds.possible)
        self.conflicts[number] = conflict
        return result.forget(t, conflict)


def _compare(t: Terms, op: Comparison, a: Symbol, b: Symbol) -> Truth:
    if isinstance(a, Number):
        present = t.both(t.no(a.absent), t.no(b.absent))
        holds = t.both(t.compare(op, a.value, b.value), present)
        return doubtful(t, holds, t.both(t.either(a.unknown, b.unknown), present))
    if op.needs_order:
        ends = t.compare(op, a.high, b.low), t.compare(op, a.low, b.high)
        result = Truth(*ends) if op.holds(0, 1) else Truth(*ends[::-1])
    else:
        same, known = a.same(t, b), t.both(a.known(t), b.known(t))
        if isinstance(a, Rank) and known is not True:
            result = Truth(same, t.both(t.at_most(a.low, b.high), t.at_most(b.low, a.high)))
        else:
            result = doubtful(t, same, t.no(known))
        result = result.negation(t) if op is Comparison.IS_NOT else result
    if isinstance(a, Rank) and NONE not in a.kind.choice.members:
        return Truth(
            t.both(result.certain, t.less(ZERO, a.low), t.less(ZERO, b.low)),
            t.both(result.possible, t.less(ZERO, a.high), t.less(ZERO, b.high)),
        )
    return result


def _is_none(t: Terms, symbol: Symbol) -> Truth:
    if isinstance(symbol, Number):
        return Truth(symbol.absent, t.either(symbol.absent, symbol.unknown))
    if isinstance(symbol, Members):
        return doubtful(t, t.no(t.any(symbol.has)), symbol.unknown)
    if isinstance(symbol, Truth):
        return symbol.negation(t)
    return Truth(t.equal(symbol.high, ZERO), t.equal(symbol.low, ZERO))


def _extreme(t: Terms, op: Extreme, a: Rank, b: Rank) -> Rank:
    def end(first: Term, second: Term) -> Term:
        present = NONE in a.kind.choice.members or t.both(t.less(ZERO, first), t.less(ZERO, second))
        return t.choose(present, t.extreme(op, first, second), Fraction(0))

    return Rank(a.kind, end(a.low, b.low), end(a.high, b.high))
