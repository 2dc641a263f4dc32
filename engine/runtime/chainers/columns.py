"""The `columns` chainer: each gate is one array operation over all the subjects."""

import functools

import numpy as np

from ...network.network import Network
from ...network.nodes import Junction, Node
from ..evaluator.evaluation import Column
from ..evaluator.packing import PackedColumns
from ..evaluator.truth import NO, UNKNOWN, YES, Truths


class ColumnChainer:
    def __init__(self, network: Network) -> None:
        self.network = network

    def chain(self, gates: list[int], columns: dict[int, Column]) -> None:
        for gate in gates:
            node = self.network.nodes[gate]
            if isinstance(columns, PackedColumns) and _chained_in_bits(gate, node, columns):
                continue
            inputs = [columns[source] for source in node.inputs]
            columns[gate] = _joined(node, inputs) if isinstance(node, Junction) else YES - inputs[0]


def _chained_in_bits(gate: int, node: Node, columns: PackedColumns) -> bool:
    """False, if no input differs between subjects."""
    short = [source for source in node.inputs if not columns.is_long(source)]
    if len(short) == len(node.inputs):
        return False
    if not isinstance(node, Junction):
        columns.negate(gate, node.inputs[0])
    elif deciding := [source for source in short if columns[source][0] == (YES if node.deciding else NO)]:
        columns[gate] = columns[deciding[0]]
    else:
        telling = (source for source in node.inputs if source not in short or columns[source][0] == UNKNOWN)
        columns.join(gate, telling, node.deciding)
    return True


def _joined(junction: Junction, columns: list[Truths]) -> Truths:
    join, deciding = (np.maximum, YES) if junction.deciding else (np.minimum, NO)
    # An input that is the same for every subject often decides the gate, or has no say in it.
    for column in columns:
        if len(column) == 1 and column[0] == deciding:
            return column
    telling = [column for column in columns if len(column) != 1 or column[0] == UNKNOWN]
    return functools.reduce(join, telling or columns)
