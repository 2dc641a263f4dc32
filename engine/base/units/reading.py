"""Reads a quantity as people write it, exactly."""

import math
import re
import unicodedata
from fractions import Fraction
from typing import NamedTuple

from ..errors import MuntinError, did_you_mean
from ..messages import quoted
from .dimensions import ANGLE, LENGTH, NUMBER, UNITS, Dimension, Unit, find_unit

LONGEST_TEXT = 80

_AMOUNT = r"(?:\d+[ -]+)?\d+/\d+|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,2}(?!\d))?"
_FLAGS = re.ASCII | re.IGNORECASE
_WITH_UNIT = re.compile(rf"({_AMOUNT})\s*(.*)", _FLAGS)
_FEET_AND_INCHES = re.compile(
    rf"({_AMOUNT})\s*(?:'|ft\.?|feet|foot)[\s-]*({_AMOUNT})\s*(\"|in\.?|inch|inches)?", _FLAGS
)
_PITCH = re.compile(rf"({_AMOUNT})\"?\s*(?::|(?<=\")\s*/|in(?= 12))\s*({_AMOUNT})\"?", _FLAGS)
_RISE_IN_A_FOOT = re.compile(r"""(?<=")\s*/\s*1'(?:[\s-]*0")?$""")
_ABOVE_THE_FLOOR = re.compile(r"(?<![a-z])\(?a\.?f\.?f\.?\)?$", _FLAGS)
_DATE = re.compile(
    r"\d{1,4}([-/.])\d\d?\1\d{2,4}\b.*|\d+:\d\d:\d\d.*"
    r"|\d\d?[-. ]+(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).*"
    r"|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-. ]+\d.*",
    _FLAGS,
)
_FRACTION = re.compile(r"(\d+)/(\d+)(?![\d.])", re.ASCII)
_SEPARATED = re.compile(r"[\d.,]*[.,]\d+")
_SPACED_THOUSANDS = re.compile(r"(?<![\d.,/])[1-9]\d{0,2}(?: \d{3})+(?![\d/])")
_GROUPED = {mark: re.compile(rf"[1-9]\d{{0,2}}(?:[{mark}]\d{{3}})+") for mark in ".,"}
_RAISED_FRACTION = re.compile("[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[⁄/][₀-₉]+")
_MARKS = {'"': "in", "'": "ft", "min": "minutes", "min.": "minutes", "h": "hours", "sec": "seconds"}
_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("“”„″ʺ˝＂", '"')
    | dict.fromkeys("‘’′ʹ´ʼ＇", "'")
    | dict.fromkeys("‐‑‒–—−", "-")
    | dict.fromkeys("⁄∕", "/")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("\u200b\u200e\u200f\ufeff", "")
    | dict(zip("０１２３４５６７８９．", "0123456789.", strict=True))
)


class QuantityError(MuntinError):
    """The text is no quantity. The message gives the cause, and the caller adds the place."""


class Quantity(NamedTuple):
    value: Fraction
    dimension: Dimension
    metric: bool = False


def plain_typography(text: str) -> str:
    """The text with straight quotes, hyphens and single spaces, and with `1½` as `1 1/2`."""
    if not text.isascii():
        text = _RAISED_FRACTION.sub(lambda match: " " + unicodedata.normalize("NFKC", match[0]), text)
        text = text.translate(_TYPOGRAPHY)
    return " ".join(text.replace("''", '"').split())


def improper_fraction(text: str) -> str:
    """What may be meant, if the text has one. A PDF's text runs a whole number into its stacked fraction."""
    plain = plain_typography(text) if "/" in text or not text.isascii() else ""
    for match in _FRACTION.finditer(plain):
        above, below = match.groups()
        if int(above) >= int(below):
            cuts = [at for at in range(1, len(above)) if above[at] != "0" and int(above[at:]) < int(below)]
            meant = [f"{plain[: match.start() + at]} {plain[match.start() + at :]}" for at in cuts]
            return f"Did you mean {' or '.join(map(quoted, meant))}?" if meant else "Write it like `1 1/2`."
    return ""


def parse_quantity(text: str, unit: Unit | None = None, decimal_mark: str = "") -> Quantity:
    """Reads `18 in`, `1' - 6"`, `1 1/2 in` or `4:12`. A bare number takes `unit`, if there is one.

    `decimal_mark` settles `1,200`: it is the `.` or `,` that the file is known to use, or `?` where
    even `1.200` is in doubt. Without it, a point is a decimal point.
    """
    if len(text.strip()) > LONGEST_TEXT:
        raise QuantityError("it is too long to be a quantity")
    text = plain_typography(text)
    sign = -1 if text.startswith("-") else 1
    text = text[1:].lstrip() if text.startswith(("-", "+")) else text
    if text[-1:] in "fF.)":
        text = _ABOVE_THE_FLOOR.sub("", text).rstrip()
    written = text
    try:
        if " " in text:
            text = _SPACED_THOUSANDS.sub(lambda match: match[0].replace(" ", ""), text)
        if "," in text or ("." in text and decimal_mark in (",", "?")):
            text = _SEPARATED.sub(lambda match: _with_decimal_point(match[0], decimal_mark), text)
        size = _parse_size(text, unit)
    except QuantityError:
        if _DATE.fullmatch(written):
            raise QuantityError(
                "a spreadsheet seems to have turned it into a date or time. "
                "Format the column as text, and type the value again"
            ) from None
        raise
    return size if sign > 0 else size._replace(value=-size.value)


def _with_decimal_point(number: str, decimal_mark: str) -> str:
    last = max(".,", key=number.rfind)
    other = "," if last == "." else "."
    whole, _, part = number.rpartition(last)
    if _GROUPED[last].fullmatch(number):
        if last in whole or decimal_mark == other:
            return number.replace(last, "")
        if decimal_mark != last:
            decimal = f"{whole}.{part.rstrip('0') or '0'}" if part.endswith("0") else f"{whole}.{part}0"
            raise QuantityError(
                f"the `{last}` in {number} may mark thousands or decimals. Write {whole}{part} or {decimal}"
            )
    if _GROUPED[other].fullmatch(whole):
        whole = whole.replace(other, "")
    if whole and not whole.isdigit():
        raise QuantityError(f"the separators in {number} make no number")
    return f"{whole}.{part}"


def _parse_size(text: str, default_unit: Unit | None) -> Quantity:
    match = _WITH_UNIT.fullmatch(text)
    if not match:
        raise QuantityError("it does not start with a number")
    amount, rest = match.groups()
    if not rest and default_unit and default_unit.dimension == ANGLE and re.fullmatch(r"\d+/12", amount):
        raise QuantityError(f"it may be a pitch. If so, write {amount.replace('/', ':')}")
    if unit := find_unit(_MARKS.get(rest.lower(), rest)) if rest else default_unit:
        return Quantity(_amount(amount) * unit.size, unit.dimension, unit.metric)
    if not rest:
        return Quantity(_amount(amount), NUMBER)
    if match := _FEET_AND_INCHES.fullmatch(text):
        inches = _amount(match[2])
        if not match[3] and (inches >= 12 or re.fullmatch(r"\d{3}", match[2])):
            raise QuantityError("the number after the feet has no unit")
        return Quantity(12 * _amount(match[1]) + inches, LENGTH)
    if match := _PITCH.fullmatch(_RISE_IN_A_FOOT.sub(":12", text)):
        return Quantity(_pitch(_amount(match[1]), _amount(match[2])), ANGLE)
    if re.fullmatch(r"\d\d?-(?:\d|1[01])", text):
        raise QuantityError(
            f"""it has no units. If it is feet and inches, write {text.replace("-", "'-")}\""""
        )
    if re.search(r"\d", rest[:-1]) or rest.lstrip("-").isdigit():
        raise QuantityError("it holds more than one number")
    shown = "".join(c if c.isprintable() else "\ufffd" for c in rest)
    raise QuantityError(f"`{shown}` is not a unit. {did_you_mean(rest, UNITS)}".rstrip(". "))


def _amount(text: str) -> Fraction:
    if text.isdigit():
        return Fraction(int(text))
    if "/" not in text:
        return Fraction(text)
    *whole, numerator, denominator = (int(digits) for digits in re.findall(r"\d+", text))
    if denominator == 0:
        raise QuantityError("a fraction cannot have zero below the line")
    if whole and numerator >= denominator:
        raise QuantityError("the fraction after a whole number must be less than one")
    return sum(whole) + Fraction(numerator, denominator)


def _pitch(rise: Fraction, run: Fraction) -> Fraction:
    if rise == run == 0:
        raise QuantityError("a pitch needs a rise or a run")
    # Nine places keep 12:12 at exactly 45 degrees.
    return round(Fraction(math.degrees(math.atan2(rise, run))), 9)
