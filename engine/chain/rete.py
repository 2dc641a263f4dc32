"""The `rete` chainer: durable-rules derives every gate, by forward chaining from the comparisons."""

import numpy as np

from ..compile.network import Network
from .blocks import AFFIRMED, DENIED, Block, atom, cut_into_blocks
from .durable import Ruleset
from .evaluation import Column
from .truth import NO, UNKNOWN, YES

MOST_REMEMBERED = 20_000


class _CompiledBlock:
    def __init__(self, block: Block, network: Network) -> None:
        self.block, self.ruleset = block, Ruleset(block.rules(network))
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
        proved = self.ruleset.derive(given)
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
        self._blocks = {
            tuple(gates): [_CompiledBlock(block, network) for block in cut_into_blocks(network, gates)]
            for gates in layers
        }

    def chain(self, gates: list[int], columns: dict[int, Column]) -> None:
        for block in self._blocks[tuple(gates)]:
            block.chain(columns)
