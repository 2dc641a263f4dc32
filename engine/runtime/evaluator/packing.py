"""Keeps the gates of a long batch at two bits a subject. Fresh memory would cost more than they do."""

import functools
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .truth import NO, YES, Truths, truths

FEWEST_PACKED = 20_000


class PackedColumns(dict[int, Any]):
    """Columns by node. A packed one is unpacked when it is looked up."""

    def __init__(self, size: int) -> None:
        self._size, self._bits = size, dict[int, NDArray[np.uint8]]()
        """For each packed node, a row for `certainly` and one for `possibly`."""

    def __getitem__(self, number: int) -> Any:
        if (column := super().__getitem__(number)) is None:
            certain, possible = np.unpackbits(self._bits[number], 1, self._size).view(np.bool_)
            column = self[number] = truths(certain, possible)
        return column

    def is_long(self, number: int) -> bool:
        return number in self._bits or len(self[number]) > 1

    def negate(self, gate: int, source: int) -> None:
        self[gate], self._bits[gate] = None, ~self._packed(source)[::-1]

    def join(self, gate: int, sources: Iterable[int], is_any: bool) -> None:
        join = np.bitwise_or if is_any else np.bitwise_and
        self[gate], self._bits[gate] = None, functools.reduce(join, map(self._packed, sources))

    def _packed(self, number: int) -> NDArray[np.uint8]:
        if number not in self._bits:
            column: Truths = self[number]
            bits = np.stack([np.packbits(column == YES), np.packbits(column != NO)])
            if len(column) == 1:
                return (bits >> 7) * np.uint8(255)
            self._bits[number] = bits
        return self._bits[number]
