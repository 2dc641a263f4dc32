"""
Turns records into columns of cells, a few hundred records at a time.

Those stay in the processor's cache, while a pass for each key would fetch every record from memory again.
"""

import math
import struct
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from itertools import count
from operator import countOf, itemgetter
from typing import Any

import numpy as np

from ...base.units import Unit
from ...language.code import Fact
from ...runtime.numerals import Floats, Numerals
from ..cells.columns import Cells, Codes, encode
from ..cells.plain_numbers import FEWEST_WORTH_IT, Split, are_plain, notation_of, split_texts
from ..cells.values import as_text

Record = Mapping[str, object]

_RECORDS_AT_A_TIME = 512
_NO_FLOATS = np.full(_RECORDS_AT_A_TIME, math.nan)
_SAFE_AS_KEYS = {str, bool, type(None)}
"""A list cannot be a key, and True, 1 and 1.0 are one key. Other types are told apart by their text."""


class Gatherer:
    """The values of one key: its floats in an array, and a code for each of the others."""

    def __init__(self) -> None:
        self._index: defaultdict[object, int] = defaultdict(count().__next__)
        self._codes: list[Codes] = []
        self._floats: list[Floats] = []
        """One for every value, with NaN in place of each that has a code."""
        self._is_mixed = False
        """Once the types have been mixed, it is not worth testing whether they are all one."""

    def add(self, values: list[Any]) -> None:
        kind = type(values[0])
        is_uniform = not self._is_mixed and countOf(map(type, values), kind) == len(values)
        if is_uniform and kind is not float:
            self._floats.append(_NO_FLOATS[: len(values)])
            self._codes.append(self._coded(values, {kind}))
            return
        self._is_mixed = not is_uniform
        others = [] if is_uniform else [value for value in values if type(value) is not float]
        floats = _as_array([v if type(v) is float else math.nan for v in values] if others else values)
        if np.count_nonzero(np.isnan(floats)) > len(others):
            # A NaN that was given needs a code too.
            others = [value for value in values if type(value) is not float or value != value]
        self._floats.append(floats)
        if others:
            self._codes.append(self._coded(others, set(map(type, others))))

    def _coded(self, values: list[Any], types: set[type]) -> Codes:
        index = self._index
        # Flags, and the `none`s of a column of numbers, are most of the values. They need no look-up each.
        if types == {bool} and True in index and False in index:
            return np.array([index[False], index[True]], np.intp).take(np.frombuffer(bytes(values), np.uint8))
        if types == {str} and values[0] == values[-1] and values.count(values[0]) == len(values):
            return np.full(len(values), index[values[0]], np.intp)
        keys = values if types <= _SAFE_AS_KEYS else map(as_text, values)
        return np.fromiter(map(index.__getitem__, keys), np.intp, len(values))

    def split(self, fact: Fact, unit: Unit | None) -> Split:
        coded = np.concatenate(self._codes) if self._codes else np.empty(0, np.intp)
        cells = Cells(list(map(as_text, self._index)), coded)
        if len(coded) == sum(map(len, self._floats)):
            return split_texts(fact, unit, cells)
        floats = np.concatenate(self._floats)
        notation = notation_of(fact, unit) if len(floats) >= FEWEST_WORTH_IT else None
        plain = are_plain(fact, notation, floats) if notation else np.zeros(len(floats), np.bool_)
        rest, kept = np.flatnonzero(~plain), np.flatnonzero(plain)
        if len(rest) > len(coded):
            others = map(cells.texts.__getitem__, coded.tolist())
            texts = (as_text(each) if each == each else next(others) for each in floats[rest].tolist())
            cells = Cells(*encode(texts, len(rest)))
        codes = np.empty(len(floats), np.intp)
        codes[rest], codes[kept] = cells.codes, np.arange(len(kept)) + len(cells.texts)
        return Split(Cells(cells.texts, codes), notation and Numerals([], floats[kept], notation))


def _as_array(floats: list[float]) -> Floats:
    """Twice as fast as numpy's own ways."""
    return np.frombuffer(struct.pack(f"{len(floats)}d", *floats))


def gather(records: Sequence[Record], takers: Mapping[str, Callable[[list[Any]], None]], alike: bool) -> None:
    """Gives each key's values to its taker. If the records are `alike`, a missing key raises KeyError."""
    whole_row: Any = itemgetter(*takers) if alike else None
    for start in range(0, len(records), _RECORDS_AT_A_TIME):
        flat: list[object] = []
        for record in records[start : start + _RECORDS_AT_A_TIME]:
            flat += whole_row(record) if whole_row else map(record.get, takers)
        for position, take in enumerate(takers.values()):
            take(flat[position :: len(takers)])
