"""Copies programs into one network, where whatever they compute alike is one node."""

from collections.abc import Hashable, Iterable
from dataclasses import replace

from ...network.network import Network
from ...network.nodes import And, FactValue, Lookup, Node, Or, Pick
from ...network.program import Program


class Merger:
    def __init__(self) -> None:
        self.network = Network()
        self._firsts: dict[Hashable, Node] = {}
        self._copies: dict[Network, dict[int, int]] = {}

    def copy(self, program: Program, roots: Iterable[int]) -> list[int]:
        """The merged network's nodes for these nodes of the program."""
        roots, copies = list(roots), self._copies.setdefault(program.network, {})
        for number in program.network.needed_for(roots, copies):
            node = program.network.nodes[number]
            inputs = [copies[source] for source in node.inputs]
            if type(node) in (And, Or):
                inputs.sort()
            copies[number] = self.network.add(replace(self._standing_for(node), inputs=tuple(inputs)))
        return [copies[root] for root in roots]

    def _standing_for(self, node: Node) -> Node:
        """Facts and tables are compared by identity, so the first of equal content stands for the rest."""
        content: Hashable
        match node:
            case FactValue(fact=fact):
                reading = fact.lowest, fact.highest, fact.whole_number, fact.zero_is_unknown, fact.nominal
                content = fact.name, fact.kind, fact.seen_on_site, reading, len(node.cases)
            case Lookup(table=table):
                content = table.interpolated, table.dimension, frozenset(table.grids.items())
            case _:
                return replace(node, name="") if isinstance(node, Pick) else node
        return self._firsts.setdefault(content, node)
