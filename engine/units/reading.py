"""Reads a quantity as people write it, exactly."""

import math
import re
from fractions import Fraction
from typing import NamedTuple

from ..errors import MuntinError, did_you_mean
from .dimensions import ANGLE, LENGTH, NUMBER, UNITS, Dimension, Unit, find_unit

LONGEST_TEXT = 80

_AMOUNT = r"(?:\d+[ -]+)?\d+/\d+|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,2}(?!\d))?"
_WITH_UNIT = re.compile(rf"({_AMOUNT})\s*(.*)", re.ASCII)
_FEET_AND_INCHES = re.compile(rf"({_AMOUNT})\s*(?:'|ft\.?)\s*-?\s*({_AMOUNT})\s*(?:\"|in\.?)", re.ASCII)
_PITCH = re.compile(rf"({_AMOUNT})\s*:\s*({_AMOUNT})", re.ASCII)
_MARKS = {'"': "in", "'": "ft"}


class QuantityError(MuntinError):
    """The text is no quantity. The message gives the cause, and the caller adds the place."""


class Quantity(NamedTuple):
    value: Fraction
    dimension: Dimension
    metric: bool = False


def parse_quantity(text: str, unit: Unit | None = None) -> Quantity:
    """Reads `18 in`, `1' - 6"`, `1 1/2 in` or `4:12`. A bare number takes `unit`, if there is one."""
    text = text.strip()
    if len(text) > LONGEST_TEXT:
        raise QuantityError("it is too long to be a quantity")
    sign = -1 if text.startswith("-") else 1
    size = _parse_size(text[1:].lstrip() if text.startswith(("-", "+")) else text, unit)
    return size._replace(value=sign * size.value)


def _parse_size(text: str, default_unit: Unit | None) -> Quantity:
    if match := _FEET_AND_INCHES.fullmatch(text):
        return Quantity(12 * _amount(match[1]) + _amount(match[2]), LENGTH)
    if match := _PITCH.fullmatch(text):
        return Quantity(_pitch(_amount(match[1]), _amount(match[2])), ANGLE)
    match = _WITH_UNIT.fullmatch(text)
    if not match:
        raise QuantityError("it does not start with a number")
    unit = find_unit(_MARKS.get(match[2], match[2])) if match[2] else default_unit
    if unit:
        return Quantity(_amount(match[1]) * unit.size, unit.dimension, unit.metric)
    if match[2]:
        raise QuantityError(f"`{match[2]}` is not a unit. {did_you_mean(match[2], UNITS)}".rstrip(". "))
    return Quantity(_amount(match[1]), NUMBER)


def _amount(text: str) -> Fraction:
    if "/" not in text:
        return Fraction(text)
    *whole, numerator, denominator = (int(digits) for digits in re.findall(r"\d+", text))
    if denominator == 0:
        raise QuantityError("a fraction cannot have zero below the line")
    return sum(whole) + Fraction(numerator, denominator)


def _pitch(rise: Fraction, run: Fraction) -> Fraction:
    if rise == run == 0:
        raise QuantityError("a pitch needs a rise or a run")
    # Nine places keep 12:12 at exactly 45 degrees.
    return round(Fraction(math.degrees(math.atan2(rise, run))), 9)
