"""The `rete` chainer: durable-rules derives every gate, by forward chaining from the comparisons."""

import functools

import numpy as np

from ...network.network import Network
from ..evaluator.evaluation import Column
from ..evaluator.truth import NO, UNKNOWN, YES, Integers
from .blocks import AFFIRMED, DENIED, Block, Shape, atom, cut_into_blocks
from .durable import Ruleset

MOST_REMEMBERED = 20_000


def _distinct(numbers: Integers) -> tuple[Integers, Integers]:
    """As `np.unique` with its inverse, but with no sorting, since the numbers are small."""
    if len(numbers) == 1:
        return numbers, np.zeros(1, np.intp)
    table = np.bincount(numbers)
    distinct = np.flatnonzero(table)
    table[distinct] = np.arange(len(distinct))
    return distinct, table.take(numbers)


class _CompiledShape:
    def __init__(self, shape: Shape) -> None:
        self.shape, self.ruleset = shape, Ruleset(shape.rules())
        self._answers: dict[int, list[int]] = {}

    def chain(self, block: Block, columns: dict[int, Column]) -> None:
        """Asks once for each distinct combination of inputs, written as a number in base three."""
        combination = np.zeros(1, np.int32)
        for source in reversed(block.inputs):
            combination = combination * 3 + columns[source]
        distinct, rows = _distinct(combination)
        answers = np.array([self._answer(key) for key in distinct.tolist()], np.int8)
        for gate, answer in zip(block.gates, answers.reshape(-1, len(block.gates)).T, strict=True):
            columns[gate] = answer.take(rows)

    def _answer(self, key: int) -> list[int]:
        if answer := self._answers.get(key):
            return answer
        count = self.shape.inputs
        given = [
            atom(slot, AFFIRMED if state == YES else DENIED)
            for slot in range(count)
            if (state := key // 3**slot % 3) != UNKNOWN
        ]
        proved = self.ruleset.derive(given)
        answer = [
            YES if atom(slot, AFFIRMED) in proved else NO if atom(slot, DENIED) in proved else UNKNOWN
            for slot in range(count, count + len(self.shape.gates))
        ]
        if len(self._answers) < MOST_REMEMBERED:
            self._answers[key] = answer
        return answer


class ReteChainer:
    def __init__(self, network: Network, layers: list[list[int]]) -> None:
        """`layers` are the lists of gates that `chain` will be given."""
        compiled = functools.cache(_CompiledShape)
        self._blocks = {
            tuple(gates): [
                (block, compiled(block.shape(network))) for block in cut_into_blocks(network, gates)
            ]
            for gates in layers
        }

    def chain(self, gates: list[int], columns: dict[int, Column]) -> None:
        for block, compiled in self._blocks[tuple(gates)]:
            compiled.chain(block, columns)
