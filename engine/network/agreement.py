"""Compiles the `always` lines, which say what is true of every real subject."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from ..language.code import Code
from ..language.syntax import expressions as e
from ..language.syntax import tree as t
from .lowering import Lowering
from .network import Network
from .nodes import Certainly, FactValue, Gate, Given, Junction, Not


class AlwaysLine(NamedTuple):
    text: str
    holds: int
    kept: int
    """It holds, or the subject is outside the whole code."""
    doubted: frozenset[str]
    """The only facts that breaking it puts in question. If empty, all that break it."""
    reported_by: tuple[str, ...]
    """The clauses that check the input for the same thing. Accepting their review lifts the line."""


class Agreement:
    """The lines always see the presumptions, so that `--strict` asks whatever a lenient check would."""

    def __init__(self, code: Code, network: Network, known: Lowering | None = None) -> None:
        self.network, self.lowering = network, Lowering(code, network, known=known)
        flagged = (code.provisions[each.clause] for each in code.provisions.values() if each.checks_input)
        duties = self.lowering.index.with_duties
        self.checks = {clause.id for clause in flagged if all(one.checks_input for one in duties(clause))}
        """The clauses whose findings are only about the input."""
        self.lines = self.lowering.settled(lambda: list(_lines(self.lowering)))
        self._resting_on_given: dict[int, None] = {}
        for number in network.needed_for(line.holds for line in self.lines):
            node = network.nodes[number]
            is_above = isinstance(node, Gate) and not self._resting_on_given.keys().isdisjoint(node.inputs)
            if is_above or isinstance(node, Given):
                self._resting_on_given[number] = None

    def at_stake(self, stated: Collection[str]) -> list[AlwaysLine]:
        """Leaves out the lines that hold because some fact is not given. For most inputs that is most."""
        settled = defaultdict[int, bool | None](lambda: None)
        for number in self._resting_on_given:
            node, truth = self.network.nodes[number], None
            if isinstance(node, Given) and node.name not in stated:
                truth = False
            elif isinstance(node, Not) and settled[node.inputs[0]] is not None:
                truth = not settled[node.inputs[0]]
            elif isinstance(node, Junction):
                inputs = {settled[source] for source in node.inputs}
                truth = node.deciding if node.deciding in inputs else None if None in inputs else inputs.pop()
            settled[number] = truth
        return [line for line in self.lines if not settled[line.holds]]


def _lines(lowering: Lowering) -> Iterator[AlwaysLine]:
    code, network = lowering.code, lowering.network
    within = network.all([lowering.use("force", limit) for limit in lowering.index.limits])
    outside, limiting = network.add(Certainly((network.negation(within),))), _tested(network, within)
    checks = [(p.clause, _defined(code, p.lines(t.When))) for p in code.provisions.values() if p.checks_input]
    for line in code.constraints:
        holds = lowering.formula(line.condition)
        yield AlwaysLine(
            line.text,
            holds,
            holds if not limiting or limiting & _tested(network, holds) else network.any([holds, outside]),
            frozenset(name.name for name in line.doubted),
            tuple(clause for clause, names in checks if names & _defined(code, [line])),
        )


def _tested(network: Network, condition: int) -> set[str]:
    """The facts that it tests, without those behind their defaults."""
    names, seen, pending = set(), {condition}, [condition]
    while pending:
        node = network.nodes[pending.pop()]
        if isinstance(node, FactValue):
            names.add(node.fact.name)
        else:
            pending += set(node.inputs) - seen
            seen.update(node.inputs)
    return names


def _defined(code: Code, lines: Iterable[e.Syntax]) -> set[str]:
    return {
        n.name for line in lines for n in e.walk(line) if isinstance(n, e.Name) and n.name in code.derived
    }
