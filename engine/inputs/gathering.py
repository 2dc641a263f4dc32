"""
Turns many records into columns in one pass.

A pass for each key would fetch every record from memory again, and takes ten times as long.
"""

import marshal
import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import count
from operator import itemgetter
from typing import Any

import numpy as np

from ..check.code import Fact
from ..kinds import NONE
from ..numerals import LIMIT, Numerals
from ..units import Unit
from .columns import Cells, Codes, encode
from .plain_numbers import Split, are_plain, notation_of
from .values import as_text

FEWEST_RECORDS = 200
_RECORDS_AT_A_TIME = 1024


def _packed(values: list[Any]) -> bytes:
    """
    Each value as a tag for its exact type and then its content, made at the speed of C.

    A float and `none` both take nine bytes, and True, False and None one. Callers check every tag.
    """
    try:
        return marshal.dumps(values, 2)[5:]
    except ValueError:
        return b""


_TAGGED = np.dtype([("tag", "u1"), ("content", "<u8")])
_FLOAT, _NONE = np.frombuffer(_packed([0.0, NONE]), _TAGGED)
_FLAGS = {_packed([value])[0]: as_text(value) for value in (True, False, None)}


class Gatherer:
    """Keeps the values of a key as they are."""

    def __init__(self) -> None:
        self.values: list[Any] = []

    def add(self, values: list[Any]) -> None:
        self.values += values

    def cells(self) -> Cells | None:
        """None, if the values have to be read one by one after all."""
        return None


class Words(Gatherer):
    def __init__(self) -> None:
        self._index: defaultdict[object, int] = defaultdict(count().__next__)
        self._parts: list[Codes] | None = []

    def add(self, values: list[Any]) -> None:
        if self._parts is not None:
            try:
                self._parts.append(np.fromiter(map(self._index.__getitem__, values), np.intp, len(values)))
            except TypeError:
                self._parts = None

    def cells(self) -> Cells | None:
        if self._parts is None or not all(value is None or type(value) is str for value in self._index):
            return None
        return Cells(list(map(as_text, self._index)), np.concatenate(self._parts))


class Flags(Gatherer):
    def __init__(self) -> None:
        self._parts: list[bytes] = []

    def add(self, values: list[Any]) -> None:
        self._parts.append(_packed(values) or b"?")

    def cells(self) -> Cells | None:
        tags = b"".join(self._parts)
        if tags.translate(None, bytes(_FLAGS)):
            return None
        used = bytes(sorted((tag for tag in _FLAGS if tag in tags), key=tags.find))
        codes = np.frombuffer(tags.translate(bytes.maketrans(used, bytes(range(len(used))))), np.uint8)
        return Cells([_FLAGS[tag] for tag in used], codes.astype(np.intp))


class Numbers(Gatherer):
    """`values` has only those that are neither a number nor `none`."""

    def __init__(self) -> None:
        super().__init__()
        self._parts: list[Any] = []

    def add(self, values: list[Any]) -> None:
        packed = _packed(values)
        if len(packed) == len(values) * _TAGGED.itemsize:
            part = np.frombuffer(packed, _TAGGED)
            tags, contents = part["tag"].copy(), part["content"].copy()
            is_float = tags == _FLOAT[0]
            if is_float.all() or (is_float | ((tags == _NONE[0]) & (contents == _NONE[1]))).all():
                self._parts.append((tags, contents.view("<f8")))
                return
        usable = [type(v) is float or (type(v) is int and -LIMIT < v < LIMIT) for v in values]
        self.values += [value for value, is_number in zip(values, usable, strict=True) if not is_number]
        numbers = [value if is_number else math.nan for value, is_number in zip(values, usable, strict=True)]
        self._parts.append((np.array(usable, np.uint8) * _FLOAT[0], np.array(numbers, np.float64)))

    def split(self, fact: Fact, unit: Unit | None) -> Split | None:
        if not (notation := notation_of(fact, unit)):
            return None
        tags, numbers = map(np.concatenate, zip(*self._parts, strict=True))
        is_float, is_none = tags == _FLOAT[0], tags == _NONE[0]
        plain = is_float & are_plain(fact, notation, numbers)
        if plain.all():
            return Split(Cells([], np.arange(len(numbers))), Numerals([], numbers, notation))
        # The first `none` stands for them all, so that the texts come in order of first use.
        first_none = int(is_none.argmax())
        by_text = ~plain & ~is_none
        by_text[first_none] |= is_none[first_none]
        rows, others = np.flatnonzero(by_text), iter(self.values)
        values = (
            NONE if tag == _NONE[0] else number if tag else next(others)
            for tag, number in zip(tags[rows].tolist(), numbers[rows].tolist(), strict=True)
        )
        texts, own = encode(map(as_text, values), len(rows))
        kept = np.flatnonzero(plain)
        codes = np.full(len(numbers), texts.index(NONE) if is_none[first_none] else 0, np.intp)
        codes[rows], codes[kept] = own, np.arange(len(texts), len(texts) + len(kept))
        return Split(Cells(texts, codes), Numerals([], numbers.take(kept), notation))


def gather(records: Sequence[Mapping[str, object]], keys: list[str], kept: list[str]) -> dict[str, Gatherer]:
    """A gatherer for each key, chosen by its first values. The values of the `kept` keys stay as they are."""
    gatherers: dict[str, Gatherer] = {}
    whole_row = itemgetter(*keys) if len(keys) > 1 and set(map(type, records)) == {dict} else None
    for start in range(0, len(records), _RECORDS_AT_A_TIME):
        flat = _flattened(records[start : start + _RECORDS_AT_A_TIME], keys, whole_row)
        for position, key in enumerate(keys):
            values = flat[position :: len(keys)]
            if not start:
                gatherers[key] = Gatherer() if key in kept else _gatherer_for(values)
            gatherers[key].add(values)
    return gatherers


def _flattened(records: Sequence[Mapping[str, object]], keys: list[str], whole_row: Any) -> list[object]:
    flat: list[object] = []
    if whole_row and min(map(len, records)) == len(keys):
        for row in map(whole_row, records):
            flat += row
    else:
        for record in records:
            flat += map(record.get, keys)
    return flat


def _gatherer_for(values: list[object]) -> Gatherer:
    types = set(map(type, values))
    return Flags() if bool in types else Numbers() if types & {float, int} else Words()
