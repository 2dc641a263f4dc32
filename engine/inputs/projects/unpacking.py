"""
Takes records apart, a few at a time, so that each is fetched from memory only once.

Looking at the type of each value would take most of the time. So numbers and flags go through `pickle`,
which writes a letter for each value's exact type and then its bytes, and numpy reads those a key at a time.
Nothing is ever unpickled. Whatever has another letter is read value by value.
"""

import io
import pickle
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from operator import countOf, itemgetter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...base.kinds import NONE
from .gathering import Gatherer

Record = Mapping[str, object]
Taker = Callable[[list[Any]], None]
Places = slice | NDArray[np.intp]
"""A position in each row. A slice is read faster, and serves while the rows' values are of like sizes."""

_RECORDS_AT_A_TIME = 256
_RECORDS_IN_A_BLOCK = 8192
_FEWEST_KEYS = 4
"""A shorter tuple is written another way."""

_FLOAT, _TEXT, _BLANK = pickle.BINFLOAT[0], pickle.BINUNICODE[0], pickle.NONE[0]
_TRUE, _FALSE = pickle.NEWTRUE[0], pickle.NEWFALSE[0]
_WHOLES = {pickle.BININT1[0]: np.uint8, pickle.BININT2[0]: np.uint16, pickle.BININT[0]: np.int32}
_SIZES = {_FLOAT: 9, _TEXT: 9, _BLANK: 1, _TRUE: 1, _FALSE: 1, **dict(zip(_WHOLES, (2, 3, 5), strict=True))}
"""In bytes, with the letter. The text that is as long as a float is `none`."""
_NONE = int.from_bytes(len(NONE).to_bytes(4, "little") + NONE.encode(), "little")
_SEPARATOR = -1.2345678e-301
_SEPARATOR_BYTES = pickle.dumps(_SEPARATOR, 2)[2:-1]


def gather(
    records: Sequence[Record], gatherers: dict[str, Gatherer], takers: dict[str, Taker], alike: bool
) -> None:
    """Gives each key's values to its gatherer or taker. With `alike`, KeyError says that they are not."""
    everyone = takers | {key: gatherer.add for key, gatherer in gatherers.items()}
    for start in range(0, len(records), _RECORDS_IN_A_BLOCK):
        block = records[start : start + _RECORDS_IN_A_BLOCK]
        runs = [block[at : at + _RECORDS_AT_A_TIME] for at in range(0, len(block), _RECORDS_AT_A_TIME)]
        sample = [each for each in runs[0] if type(each) is dict and len(runs) > 1]
        packed = [key for key in gatherers if type(_first_telling(sample, key)) in (float, int, bool)]
        packed = packed if len(packed) >= _FEWEST_KEYS else []
        rest, written = {key: take for key, take in everyone.items() if key not in packed}, []
        for run in runs:
            if alike and not _are_dicts_of(len(everyone), run):
                raise KeyError
            written.append(_written(run, packed, alike) if packed else b"")
            _by_value(run, rest, alike)
        unread = _Rows(written, len(block)).read(packed, gatherers) if all(written) else packed
        for run in runs if unread else ():
            _by_value(run, {key: everyone[key] for key in unread}, alike)


def _first_telling(records: Sequence[Record], key: str) -> object:
    values = (record.get(key) for record in records)
    return next((v for v in values if v is not None and not (type(v) is str and v == NONE)), None)


def _are_dicts_of(size: int, records: Sequence[Record]) -> bool:
    return countOf(map(type, records), dict) == len(records) == countOf(map(len, records), size)


def _by_value(records: Sequence[Record], takers: dict[str, Taker], alike: bool) -> None:
    for key, take in takers.items():
        take(list(map(itemgetter(key), records)) if alike else [record.get(key) for record in records])


class _PlainPickler(pickle.Pickler):
    def reducer_override(self, value: object) -> Any:
        raise pickle.PicklingError


def _written(records: Sequence[Record], keys: list[str], alike: bool) -> bytes:
    """For each record, the separator and a tuple of its values. Empty if one is of no built-in type."""
    rows: list[object] = [_SEPARATOR] * (2 * len(records) + 2)  # With two to end on.
    rows[1:-2:2] = map(itemgetter(*keys), records) if alike else ((*map(r.get, keys),) for r in records)
    pickler = _PlainPickler(file := io.BytesIO(), 2)
    pickler.fast = True  # Each value is written in full, however often it occurs.
    try:
        pickler.dump(tuple(rows))
    except (pickle.PicklingError, ValueError, RecursionError):
        return b""
    data = file.getvalue()
    return data[data.index(_SEPARATOR_BYTES) : data.rindex(_SEPARATOR_BYTES * 2)]


class _Rows:
    def __init__(self, written: list[bytes], count: int) -> None:
        data = b"".join([*written, bytes(16)])
        self.count, self.size, self.octets = count, len(data) - 16, np.frombuffer(data, np.uint8)
        self.words: NDArray[np.uint64] = np.ndarray(len(data) - 8, "<u8", data, 1, (1,))
        """For each byte, the eight that follow it."""

    def read(self, keys: list[str], gatherers: dict[str, Gatherer]) -> list[str]:
        """Returns the keys that are left to be read by value."""
        if (at := self._starts()) is None:
            return keys
        at, adders = _moved(at, len(_SEPARATOR_BYTES + pickle.MARK)), {}
        for key in keys:
            letters = self.octets[at].tobytes()
            if letters.translate(None, bytes(_SIZES)):
                return keys
            adders[key], sizes = self._values(at, letters, gatherers[key])
            at = _moved(at, sizes)
        if (self.octets[at] != pickle.TUPLE[0]).any():
            return keys
        for add in filter(None, adders.values()):
            add()
        return [key for key, add in adders.items() if not add]

    def _starts(self) -> Places | None:
        separator = int.from_bytes(_SEPARATOR_BYTES[1:], "little")
        even = slice(0, self.size, self.size // self.count)
        if not self.size % self.count and (self.words[even] == separator).all():
            return even
        found = np.flatnonzero(self.octets[1:] == _SEPARATOR_BYTES[1])
        found = found[self.words[found] == separator]
        return found if len(found) == self.count else None

    def _values(
        self, at: Places, written: bytes, gatherer: Gatherer
    ) -> tuple[Callable[[], None] | None, int | NDArray[np.intp]]:
        """What adds the values, if they are all flags or all numbers besides blanks; and their sizes."""
        letters, kinds = np.frombuffer(written, np.uint8), {each for each in _SIZES if each in written}
        sizes: Any = max(_SIZES[letter] for letter in kinds)
        if any(_SIZES[letter] != sizes for letter in kinds):
            sizes = np.array([_SIZES.get(letter, 0) for letter in range(max(kinds) + 1)]).take(letters)
        if kinds <= {_TRUE, _FALSE, _BLANK}:
            return partial(gatherer.add_flags, letters == _TRUE, letters == _BLANK), sizes
        words, is_text = self.words[at].copy(), letters == _TEXT
        if (is_text & (words != _NONE)).any():
            return None, np.where(is_text, words.astype(np.uint32).astype(np.intp) + 5, sizes)
        if kinds & {_TRUE, _FALSE}:
            return None, sizes
        numbers = words.byteswap().view(np.float64)
        for letter in kinds - {_FLOAT, _TEXT}:
            others = np.nan if letter == _BLANK else words.astype(_WHOLES[letter])
            numbers = np.where(letters == letter, others, numbers)
        return partial(gatherer.add_numbers, numbers, is_text if _TEXT in kinds else None), sizes


def _moved(at: Places, by: int | NDArray[np.intp]) -> Places:
    if not isinstance(at, slice):
        return at + by
    if isinstance(by, int):
        return slice(at.start + by, at.stop + by, at.step)
    return np.arange(at.start, at.stop, at.step) + by
