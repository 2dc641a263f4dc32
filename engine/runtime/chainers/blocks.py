"""
Cuts gates into blocks, and writes each block as rules for durable-rules.

Each condition has two atoms, "certainly" and "not possibly"; with neither it is unknown. A negation
swaps them, so no rule tests for a missing fact, which durable-rules does not do reliably.
"""

from collections.abc import Iterator
from typing import NamedTuple

from ...network.network import Network
from ...network.nodes import Not, Or

MOST_NODES = 30
"""Two atoms each make 60, and at most 64 tests can be true of one fact."""

MOST_INPUTS = 4
"""Few inputs mean few distinct questions, so most subjects reuse an answer. A wider gate starts a block."""

DENIED, AFFIRMED = 0, 1


def atom(slot: int, side: int) -> int:
    return 2 * slot + side


class Shape(NamedTuple):
    """A block's logic, over slots: its inputs first, then its gates. Many blocks have the same."""

    inputs: int
    gates: tuple[tuple[type, tuple[int, ...]], ...]

    def rules(self) -> Iterator[tuple[int, list[int]]]:
        """Pairs of an atom and the atoms that together prove it."""
        for slot, (gate, sources) in enumerate(self.gates, self.inputs):
            needs_all = DENIED if gate is Or else AFFIRMED
            flip = gate is Not
            yield atom(slot, needs_all ^ flip), [atom(source, needs_all) for source in sources]
            for source in sources:
                yield atom(slot, (1 - needs_all) ^ flip), [atom(source, 1 - needs_all)]


class Block(NamedTuple):
    inputs: list[int]
    gates: list[int]

    def shape(self, network: Network) -> Shape:
        slots = {node: slot for slot, node in enumerate(self.inputs + self.gates)}
        nodes = (network.nodes[gate] for gate in self.gates)
        gates = tuple((type(node), tuple(sorted(slots[n] for n in node.inputs))) for node in nodes)
        return Shape(len(self.inputs), gates)


def cut_into_blocks(network: Network, gates: list[int]) -> list[Block]:
    blocks: list[Block] = []
    held: set[int] = set()
    for gate in gates:
        sources = list(dict.fromkeys(network.nodes[gate].inputs))
        new = [source for source in sources if source not in held]
        if (
            not blocks
            or len(blocks[-1].inputs) + len(new) > MOST_INPUTS
            or len(held) + len(new) >= MOST_NODES
        ):
            blocks.append(Block([], []))
            held, new = set(), sources
        blocks[-1].inputs.extend(new)
        blocks[-1].gates.append(gate)
        held.update(new, [gate])
    return blocks
