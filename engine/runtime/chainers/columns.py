"""The `columns` chainer: each gate is one array operation over all the subjects."""

import functools

import numpy as np

from ...network.network import Network
from ...network.nodes import Junction
from ..evaluator.evaluation import Column
from ..evaluator.truth import NO, UNKNOWN, YES, Truths


class ColumnChainer:
    def __init__(self, network: Network) -> None:
        self.network = network

    def chain(self, gates: list[int], columns: dict[int, Column]) -> None:
        for gate in gates:
            node = self.network.nodes[gate]
            inputs = [columns[source] for source in node.inputs]
            columns[gate] = _joined(node, inputs) if isinstance(node, Junction) else YES - inputs[0]


def _joined(junction: Junction, columns: list[Truths]) -> Truths:
    join, deciding = (np.maximum, YES) if junction.deciding else (np.minimum, NO)
    # An input that is the same for every subject often decides the gate, or has no say in it.
    for column in columns:
        if len(column) == 1 and column[0] == deciding:
            return column
    telling = [column for column in columns if len(column) != 1 or column[0] == UNKNOWN]
    return functools.reduce(join, telling or columns)
