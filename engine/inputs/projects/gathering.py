"""Collects the values of one key, from records or from a table, into a column of cells."""

import math
import struct
from collections import defaultdict
from itertools import count
from operator import countOf, itemgetter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...base.kinds import NONE
from ...base.units import Unit
from ...language.code import Fact
from ...runtime.numerals import LIMIT, Floats, Numerals
from ..cells.columns import Cells, encode
from ..cells.plain_numbers import FEWEST_WORTH_IT, Split, are_plain, notation_of, split_texts
from ..cells.values import as_text

Mask = NDArray[np.bool_]


class Gatherer:
    """Numbers go in an array, and every other value gets the code of its text."""

    def __init__(self, none: float | None = None) -> None:
        self._none = none
        """The number that stands for `none`, if any does."""
        self._index: defaultdict[object, int] = defaultdict(count().__next__)
        self._texts: dict[object, int] = {}
        """The same, but it adds no key, and so finds only text."""
        self._codes: list[NDArray[Any]] = []
        """Narrow ones where they fit, since fresh memory is slow."""
        self._floats: list[Floats | int] = []
        """With NaN in place of each value that has a code. A count stands for so many of those."""

    def add(self, values: list[Any]) -> None:
        if (codes := self._known(values)) is not None:
            self._add_codes(codes)
        elif countOf(map(type, values), float) == len(values):
            self.add_numbers(_as_array(values))
        else:
            self._add_mixed(values)

    def add_numbers(self, numbers: Floats, is_none: Mask | None = None) -> None:
        """NaN is a blank."""
        if self._none is not None and (stands := numbers == self._none).any():
            is_none = stands if is_none is None else stands | is_none
        if is_none is not None:
            numbers = np.where(is_none, math.nan, numbers)
        self._floats.append(numbers)
        if not (worded := int(np.count_nonzero(gaps := np.isnan(numbers)))):
            return
        if is_none is None or worded == np.count_nonzero(is_none):
            self._codes.append(np.broadcast_to(self._index["" if is_none is None else NONE], worded))
        else:
            self._codes.append(np.array([self._index[""], self._index[NONE]], np.intp).take(is_none[gaps]))

    def add_coded(self, values: list[Any], codes: NDArray[Any]) -> None:
        """Row `n` has `values[codes[n]]`. A value that no row has is not read."""
        used = np.flatnonzero(np.bincount(codes, minlength=len(values)))
        recoded = np.zeros(len(values), np.intp)
        recoded[used] = [self._index[as_text(values[code])] for code in used.tolist()]
        self._add_codes(recoded.take(codes))

    def add_flags(self, flags: Mask, is_blank: Mask) -> None:
        if not is_blank.any() and flags.any() and not flags.all():
            codes = [self._index[as_text(flag)] for flag in (False, True)]
            self._add_codes(np.array(codes, np.min_scalar_type(max(codes))).take(flags.view(np.uint8)))
        else:
            self.add_coded([False, True, None], np.where(is_blank, 2, flags))

    def _add_codes(self, codes: NDArray[Any]) -> None:
        self._floats.append(len(codes))
        self._codes.append(codes)

    def _known(self, values: list[Any]) -> NDArray[np.uint8] | None:
        """The codes, if these are a few texts that have all been met. One look-up checks the type too."""
        if len(values) < 2 or not 0 < len(self._texts) <= 256:
            return None
        try:
            return np.frombuffer(bytes(itemgetter(*values)(self._texts)), np.uint8)
        except (KeyError, TypeError, ValueError):
            return None

    def _add_mixed(self, values: list[Any]) -> None:
        if self._none is not None:
            values = [NONE if type(v) in (int, float) and v == self._none else v for v in values]
        types = set(map(type, values))
        if int in types:
            values = [float(v) if type(v) is int and -LIMIT < v < LIMIT else v for v in values]
        if types.isdisjoint((float, int)):
            others = values
            self._floats.append(len(values))
        else:
            others = [value for value in values if type(value) is not float or value != value]
            self._floats.append(_as_array([v if type(v) is float else math.nan for v in values]))
        texts = others if types == {str} else map(as_text, others)
        self._codes.append(np.fromiter(map(self._index.__getitem__, texts), np.intp, len(others)))
        if len(self._index) <= 256:
            self._texts = {**self._index, None: self._index[""]} if "" in self._index else {**self._index}

    def split(self, fact: Fact, unit: Unit | None) -> Split:
        coded = np.concatenate([np.empty(0, np.intp), *self._codes])
        cells = Cells(list(map(as_text, self._index)), coded)
        if len(coded) == sum(each if isinstance(each, int) else len(each) for each in self._floats):
            return split_texts(fact, unit, cells)
        floats = np.concatenate(
            [np.full(each, math.nan) if isinstance(each, int) else each for each in self._floats]
        )
        notation = notation_of(fact, unit) if len(floats) >= FEWEST_WORTH_IT else None
        kept = np.flatnonzero(floats == floats) if len(coded) else None
        numbers = floats if kept is None else floats.take(kept)
        plain = are_plain(fact, notation, numbers) if notation else np.zeros(len(numbers), np.bool_)
        if not plain.all():
            kept, numbers = np.flatnonzero(plain) if kept is None else kept[plain], numbers[plain]
            others = map(cells.texts.__getitem__, coded.tolist())
            texts = (
                as_text(each) if each == each else next(others) for each in np.delete(floats, kept).tolist()
            )
            cells = Cells(*encode(texts, len(floats) - len(kept)))
        codes = np.arange(len(cells.texts), len(cells.texts) + len(numbers))
        if kept is not None:
            own, codes = codes, np.zeros(len(floats), np.intp)
            if len(cells.texts) > 1:
                codes[np.delete(np.arange(len(floats)), kept)] = cells.codes
            codes[kept] = own
        return Split(Cells(cells.texts, codes), notation and Numerals([], numbers, notation))


def _as_array(floats: list[float]) -> Floats:
    """Twice as fast as numpy's own ways."""
    return np.frombuffer(struct.pack(f"{len(floats)}d", *floats))
