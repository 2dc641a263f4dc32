"""The `rete` chainer: durable-rules derives every gate, by forward chaining from the comparisons."""

import numpy as np

from ..compile.network import Network
from .blocks import AFFIRMED, DENIED, Block, atom, cut_into_blocks
from .durable import Ruleset
from .evaluation import Column
from .truth import NO, UNKNOWN, YES

MOST_REMEMBERED = 20_000


class _CompiledBlock:
    def __init__(self, block: Block, ruleset: Ruleset, group: int) -> None:
        self.block, self.ruleset, self.group = block, ruleset, group
        self._answers: dict[int, list[int]] = {}

    def chain(self, columns: dict[int, Column]) -> None:
        """Asks once for each distinct combination of inputs, written as a number in base three."""
        combination = np.zeros(1, np.int32)
        for source in reversed(self.block.inputs):
            combination = combination * 3 + columns[source]
        distinct, rows = (
            np.unique(combination, return_inverse=True) if len(combination) != 1 else (combination, [0])
        )
        answers = np.array([self._answer(key) for key in distinct.tolist()], np.int8).reshape(
            -1, len(self.block.gates)
        )
        for gate, answer in zip(self.block.gates, answers.T, strict=True):
            columns[gate] = answer.take(rows)

    def _answer(self, key: int) -> list[int]:
        if answer := self._answers.get(key):
            return answer
        count = len(self.block.inputs)
        states = [key // 3**slot % 3 for slot in range(count)]
        given = [
            atom(slot, AFFIRMED if state == YES else DENIED)
            for slot, state in enumerate(states)
            if state != UNKNOWN
        ]
        proved = self.ruleset.derive(self.group, given)
        answer = [
            YES if atom(slot, AFFIRMED) in proved else NO if atom(slot, DENIED) in proved else UNKNOWN
            for slot in range(count, count + len(self.block.gates))
        ]
        if len(self._answers) < MOST_REMEMBERED:
            self._answers[key] = answer
        return answer


class ReteChainer:
    def __init__(self, network: Network, layers: list[list[int]]) -> None:
        """`layers` are the lists of gates that `chain` will be given."""
        self._blocks: dict[tuple[int, ...], list[_CompiledBlock]] = {}
        ruleset = Ruleset()
        for gates in layers:
            compiled = self._blocks[tuple(gates)] = []
            for block in cut_into_blocks(network, gates):
                rules = list(block.rules(network))
                if not ruleset.has_room_for(len(rules)):
                    ruleset = Ruleset()
                compiled.append(_CompiledBlock(block, ruleset, ruleset.add_group(rules)))

    def chain(self, gates: list[int], columns: dict[int, Column]) -> None:
        for block in self._blocks[tuple(gates)]:
            block.chain(columns)
