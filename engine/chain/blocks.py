"""
Cuts gates into blocks, and writes each block as rules for durable-rules.

Each condition has two atoms, "certainly" and "not possibly"; with neither it is unknown. A negation
swaps them, so no rule tests for a missing fact, which durable-rules does not do reliably.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field

from ..compile.network import Network

MOST_NODES = 30
"""Two atoms each make 60, and at most 64 tests can be true of one fact."""

MOST_INPUTS = 4
"""Few inputs mean few distinct questions, so most subjects reuse an answer. A wider gate starts a block."""

DENIED, AFFIRMED = 0, 1


def atom(slot: int, side: int) -> int:
    return 2 * slot + side


@dataclass(eq=False)
class Block:
    inputs: list[int] = field(default_factory=list)
    gates: list[int] = field(default_factory=list)

    def rules(self, network: Network) -> Iterator[tuple[int, list[int]]]:
        """Pairs of an atom and the atoms that together prove it."""
        slots = {node: slot for slot, node in enumerate(self.inputs + self.gates)}
        for gate in self.gates:
            op, inputs, _, _ = network.nodes[gate]
            sources = [slots[source] for source in inputs]
            needs_all = DENIED if op == "or" else AFFIRMED
            flip = op == "not"
            yield atom(slots[gate], needs_all ^ flip), [atom(source, needs_all) for source in sources]
            for source in sources:
                yield atom(slots[gate], (1 - needs_all) ^ flip), [atom(source, 1 - needs_all)]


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
            blocks.append(Block())
            held, new = set(), sources
        blocks[-1].inputs += new
        blocks[-1].gates.append(gate)
        held.update(new, [gate])
    return blocks
