"""The `columns` chainer: each gate is one array operation over all the subjects."""

import functools

import numpy as np

from ..compile.network import Network
from .evaluation import Column
from .truth import YES


class ColumnChainer:
    def __init__(self, network: Network) -> None:
        self.network = network

    def chain(self, gates: list[int], columns: dict[int, Column]) -> None:
        for gate in gates:
            op, inputs, _, _ = self.network.nodes[gate]
            if op == "not":
                columns[gate] = YES - columns[inputs[0]]
            else:
                join = np.maximum if op == "or" else np.minimum
                columns[gate] = functools.reduce(join, [columns[source] for source in inputs])
