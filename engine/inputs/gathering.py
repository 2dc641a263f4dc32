"""
Turns records into columns of cells, a few hundred records at a time.

Those stay in the processor's cache, while a pass for each key would fetch every record from memory again.
"""

import math
import struct
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from itertools import count
from operator import itemgetter
from typing import Any

import numpy as np

from ..check.code import Fact
from ..numerals import Floats, Numerals
from ..units import Unit
from .columns import Cells, Codes, encode
from .plain_numbers import FEWEST_WORTH_IT, Split, are_plain, notation_of, split_texts
from .values import as_text

Record = Mapping[str, object]

_RECORDS_AT_A_TIME = 256
_SAFE_AS_KEYS = {str, bool, type(None)}
"""A list cannot be a key, and True, 1 and 1.0 are one key. Other types are told apart by their text."""


class Gatherer:
    """The values of one key: its floats in an array, and a code for each of the others."""

    def __init__(self) -> None:
        self._index: defaultdict[object, int] = defaultdict(count().__next__)
        self._codes: list[Codes] = []
        self._floats: list[Floats] = []
        """One for every value, with NaN in place of each that has a code."""

    def add(self, values: list[Any]) -> None:
        types = set(map(type, values))
        if float not in types:
            self._floats.append(_NO_FLOATS[: len(values)])
            return self._add_codes(values, types)
        if len(types) == 1:
            floats, others = _as_array(values), []
        else:
            floats = _as_array([value if type(value) is float else math.nan for value in values])
            others = [value for value in values if type(value) is not float]
        if np.count_nonzero(np.isnan(floats)) > len(others):
            others = [None if type(v) is float else v for v in values if type(v) is not float or v != v]
        self._floats.append(floats)
        self._add_codes(others, types - {float})

    def _add_codes(self, values: list[Any], types: set[type]) -> None:
        keys = values if types <= _SAFE_AS_KEYS else map(as_text, values)
        self._codes.append(np.fromiter(map(self._index.__getitem__, keys), np.intp, len(values)))

    def split(self, fact: Fact, unit: Unit | None) -> Split:
        cells = Cells(list(map(as_text, self._index)), np.concatenate(self._codes))
        if len(cells.codes) == sum(map(len, self._floats)):
            return split_texts(fact, unit, cells)
        floats = np.concatenate(self._floats)
        notation = notation_of(fact, unit) if len(floats) >= FEWEST_WORTH_IT else None
        plain = are_plain(fact, notation, floats) if notation else np.zeros(len(floats), np.bool_)
        rest, kept = np.flatnonzero(~plain), np.flatnonzero(plain)
        if len(rest) > len(cells.codes):
            others = map(cells.texts.__getitem__, cells.codes.tolist())
            texts = (
                as_text(number) if number == number else next(others) for number in floats[rest].tolist()
            )
            cells = Cells(*encode(texts, len(rest)))
        codes = np.empty(len(floats), np.intp)
        codes[rest], codes[kept] = cells.codes, np.arange(len(kept)) + len(cells.texts)
        return Split(Cells(cells.texts, codes), notation and Numerals([], floats[kept], notation))


_NO_FLOATS = np.full(_RECORDS_AT_A_TIME, math.nan)


def _as_array(floats: list[float]) -> Floats:
    return np.frombuffer(struct.pack(f"{len(floats)}d", *floats))


def gather(records: Sequence[Record], takers: Mapping[str, Callable[[list[Any]], None]], alike: bool) -> None:
    """Gives each key's values to its taker. If the records are said to be `alike`, KeyError says they are not."""
    whole_row: Any = itemgetter(*takers) if alike and len(takers) > 1 else None
    for start in range(0, len(records), _RECORDS_AT_A_TIME):
        flat: list[object] = []
        for record in records[start : start + _RECORDS_AT_A_TIME]:
            flat += whole_row(record) if whole_row else map(record.get, takers)
        for position, take in enumerate(takers.values()):
            take(flat[position :: len(takers)])
