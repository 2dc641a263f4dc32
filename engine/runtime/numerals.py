"""The entries of a column of plain decimals, held in an array so that a million need no million objects."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .subjects import Entry, FactColumn

PLACES = 6
LIMIT = 10**9
"""A decimal below the limit has at most fifteen figures, so no other has the same nearest float."""

Floats = NDArray[np.float64]


def are_decimals(numbers: Floats, places: int = PLACES) -> NDArray[np.bool_]:
    """Which of the floats are nearest to a decimal of so many places. They must be below the limit."""
    scale = 10.0**places
    result: NDArray[np.bool_] = np.rint(numbers * scale) / scale == numbers
    return result


class Notation(NamedTuple):
    """What the numerals of one column share."""

    size: Fraction
    """Of their unit."""
    metric: bool
    suffix: str
    """What follows each in its entry's text: the unit that the header gave, if any."""
    sign_is_dropped: bool


@dataclass(frozen=True, eq=False)
class Numerals(Sequence[Entry]):
    """Ordinary entries, then one for each number, which is made only when it is asked for."""

    others: list[Entry]
    numbers: Floats
    """Each stands for one exact decimal. No arithmetic is done on the floats."""
    notation: Notation
    texts: Sequence[str] = ()
    """The numbers as they were written, if they came as text."""

    def __len__(self) -> int:
        return len(self.others) + len(self.numbers)

    def __getitem__(self, index: Any) -> Any:
        positions = range(len(self))[index]
        if isinstance(positions, range):
            return [self[position] for position in positions]
        at = positions - len(self.others)
        if at < 0:
            return self.others[positions]
        return self._entry(float(self.numbers[at]), self.texts[at] if self.texts else "")

    def __iter__(self) -> Iterator[Entry]:
        pairs = list(zip(self.numbers.tolist(), self.texts or [""] * len(self.numbers), strict=True))
        made = {pair: self._entry(*pair) for pair in set(pairs)}
        return iter([*self.others, *map(made.__getitem__, pairs)])

    def _entry(self, number: float, text: str) -> Entry:
        size, metric, suffix, sign_is_dropped = self.notation
        digits = round((abs(number) if sign_is_dropped else number) * 10**PLACES)
        value = Fraction(digits * size.numerator, 10**PLACES * size.denominator)
        return Entry(value, (text or f"{number:.15g}") + suffix, metric=metric)

    def exactly(self) -> tuple[NDArray[np.int64], Fraction]:
        """Whole numbers, and what to multiply them by. They are kept small, to stay machine integers."""
        numbers = np.abs(self.numbers) if self.notation.sign_is_dropped else self.numbers
        places = next(
            count
            for count in range(PLACES + 1)
            if are_decimals(numbers[:64], count).all() and are_decimals(numbers, count).all()
        )
        return np.rint(numbers * 10.0**places).astype(np.int64), self.notation.size / 10**places

    def after(self, entries: Sequence[Entry]) -> "Numerals":
        return replace(self, others=[*entries, *self.others])

    def keeping(self, positions: list[int]) -> "Numerals":
        """The positions are in rising order."""
        first = len(self.others)
        kept = [at - first for at in positions if at >= first]
        return Numerals(
            [self.others[at] for at in positions if at < first],
            self.numbers[kept],
            self.notation,
            [self.texts[at] for at in kept] if self.texts else (),
        )


def blanks(entries: Sequence[Entry]) -> NDArray[np.bool_]:
    """Which entries say nothing, readable or not."""
    listed = entries.others if isinstance(entries, Numerals) else entries
    blank = np.zeros(len(entries), np.bool_)
    blank[: len(listed)] = [entry.value is None and not entry.unreadable for entry in listed]
    return blank


def owned(entries: Sequence[Entry]) -> NDArray[np.bool_]:
    """Which entries say something of one subject, and not of the whole project."""
    listed = entries.others if isinstance(entries, Numerals) else entries
    own = ~blanks(entries)
    own[[position for position, entry in enumerate(listed) if entry.shared]] = False
    return own


def nearest_floats(entries: Sequence[Entry]) -> Floats:
    """NaN stands for an entry that is no number."""
    listed = entries.others if isinstance(entries, Numerals) else entries
    floats = [float(entry.value) if isinstance(entry.value, Fraction) else math.nan for entry in listed]
    if isinstance(entries, Numerals):
        counts, step = entries.exactly()
        top, bottom = step.as_integer_ratio()
        floats += [count * top / bottom for count in counts.tolist()]
    return np.array(floats, np.float64)


def end_to_end_numerals(columns: Sequence[FactColumn]) -> FactColumn | None:
    """One column from several, if some have numerals and all of those are written in one way."""
    parts = [
        column.entries
        for column in columns
        if isinstance(column.entries, Numerals) and column.entries.numbers.size
    ]
    if len({(part.notation, bool(part.texts)) for part in parts}) != 1:
        return None
    listed = [c.entries.others if isinstance(c.entries, Numerals) else c.entries for c in columns]
    others = [entry for entries in listed for entry in entries]
    codes, next_other, next_number = [], 0, len(others)
    for column, entries in zip(columns, listed, strict=True):
        shift = np.where(column.codes < len(entries), next_other, next_number - len(entries))
        codes.append(column.codes + shift)
        next_other, next_number = next_other + len(entries), next_number + len(column.entries) - len(entries)
    numbers, texts = np.concatenate([p.numbers for p in parts]), [text for p in parts for text in p.texts]
    return FactColumn(Numerals(others, numbers, parts[0].notation, texts), np.concatenate(codes))
