"""Copies programs into one network, where whatever they compute alike is one node."""

from collections.abc import Hashable, Iterable

from ...network.nodes import Network, Node
from ...network.program import Program


class Merger:
    def __init__(self) -> None:
        self.network = Network()
        self._details: dict[Hashable, object] = {}
        self._copies: dict[Network, dict[int, int]] = {}

    def copy(self, program: Program, roots: Iterable[int]) -> list[int]:
        """The merged network's nodes for these nodes of the program."""
        roots, copies = list(roots), self._copies.setdefault(program.network, {})
        for number in program.network.needed_for(roots, copies):
            node = program.network.nodes[number]
            inputs = [copies[source] for source in node.inputs]
            if node.op in ("and", "or"):
                inputs.sort()
            copies[number] = self.network.add(node.op, inputs, self._detail(node), node.kind)
        return [copies[root] for root in roots]

    def _detail(self, node: Node) -> Hashable:
        """Facts and tables are compared by identity, so the first of equal content stands for the rest."""
        content: Hashable
        if node.op == "fact":
            fact = node.detail.fact
            reading = fact.lowest, fact.highest, fact.whole_number, fact.zero_is_unknown, fact.nominal
            content = fact.name, fact.kind, fact.seen_on_site, reading, len(node.cases)
        elif node.op == "lookup":
            content = node.detail.interpolated, node.detail.dimension, frozenset(node.detail.grids.items())
        else:
            return "" if node.op == "pick" else node.detail
        return self._details.setdefault(content, node.detail)
