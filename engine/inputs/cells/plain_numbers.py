"""Reads a column of plain decimals all at once. Any cell that needs a closer look is left to `read_value`."""

import math
import re
from fractions import Fraction
from itertools import compress
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...base.units import NUMBER, Unit, find_unit
from ...language.code import Fact
from ...runtime.numerals import LIMIT, PLACES, Floats, Notation, Numerals, are_decimals
from ...runtime.subjects import FactColumn
from .columns import Cells, Codes

FEWEST_WORTH_IT = 32

_SMALLEST = 1e-4
"""Python writes anything smaller with an exponent."""

_NO_UNIT = Unit("", NUMBER, Fraction(1))
_WHOLE = r"-?[0-9]{1,9}"
_DECIMAL = rf"{_WHOLE}(?:\.[0-9]{{1,{PLACES}}})?"
_ENDING = re.compile(rf'{_DECIMAL}( ?[A-Za-z]+2?|"|)')


class Split(NamedTuple):
    rest: Cells
    """The cells that are still to be read. A code past the last text stands for a numeral."""
    numerals: Numerals | None = None

    def joined(self, column: FactColumn) -> FactColumn:
        """The whole column, from what the rest were read as."""
        return FactColumn(self.numerals.after(column.entries), column.codes) if self.numerals else column


def notation_of(fact: Fact, unit: Unit | None, in_header: bool = True) -> Notation | None:
    """None, unless a number in this unit is a value of the fact."""
    unit = unit or _NO_UNIT
    if fact.kind.family != "number" or unit.dimension != fact.kind.dimension or fact.whole_number:
        return None
    suffix = f" {unit.name}" if in_header and unit.name else ""
    return Notation(unit.size, unit.metric, suffix, fact.sign_is_dropped)


def are_plain(fact: Fact, notation: Notation, numbers: Floats) -> NDArray[np.bool_]:
    """Which numbers are exact decimals, in the fact's range, that mean just what they say."""

    def written(value: Fraction) -> Fraction:
        return max(Fraction(-LIMIT), min(Fraction(LIMIT), value / notation.size)) * Fraction(10**PLACES)

    lowest = -LIMIT if fact.lowest is None else math.ceil(written(fact.lowest)) / 10**PLACES
    highest = LIMIT if fact.highest is None else math.floor(written(fact.highest)) / 10**PLACES
    sizes = np.abs(numbers)
    values = sizes if fact.sign_is_dropped else numbers
    plain: NDArray[np.bool_] = (values >= lowest) & (values <= highest)
    plain &= (sizes >= _SMALLEST) & (sizes < LIMIT)
    if lowest <= 0 <= highest and not fact.zero_is_unknown:
        plain |= numbers.view(np.int64) == 0
    for value, _ in fact.nominal:
        plain &= values != float(written(value) / 10**PLACES)
    with np.errstate(all="ignore"):
        return plain & are_decimals(numbers)


def _numbers(texts: list[str], shape: str, ending: str) -> Floats:
    """NaN stands for a text of another shape. One search of them all is faster than one of each."""
    lines = "\n".join(["", *texts, ""])
    if lines.count("\n") > len(texts) + 1:
        return _numbers([text.replace("\n", "?") for text in texts], shape, ending)
    lines = re.sub(f"\n(?!{shape}{ending}\n)(?=.*\n).*", f"\nnan{ending}", lines)
    return np.array(lines.replace(f"{ending}\n", "\n").split(), np.float64)


def split_texts(fact: Fact, unit: Unit | None, cells: Cells, decimal_mark: str = "") -> Split:
    """Sets apart the cells like `36.5` or `36.5 in`, in whichever one unit the column starts with."""
    texts = cells.texts
    if len(texts) < FEWEST_WORTH_IT or fact.kind.family != "number":
        return Split(cells)
    endings = [match[1] for text in texts[:FEWEST_WORTH_IT] if (match := _ENDING.fullmatch(text))]
    ending = max(endings, key=endings.count, default="")
    if ending and not (unit := find_unit("in" if ending == '"' else ending)):
        return Split(cells)
    if not endings or not (notation := notation_of(fact, unit, in_header=not ending)):
        return Split(cells)
    numbers = _numbers(texts, _DECIMAL if decimal_mark in ("", ".") else _WHOLE, ending)
    plain = are_plain(fact, notation, numbers)
    if not plain.any():
        return Split(cells)
    rest = list(compress(texts, (~plain).tolist()))
    codes: Codes = np.where(plain, np.cumsum(plain) + len(rest), np.cumsum(~plain)) - 1
    numerals = Numerals([], numbers[plain], notation, list(compress(texts, plain.tolist())))
    return Split(Cells(rest, codes[cells.codes]), numerals)
