"""Reads the sizes that doors and windows are ordered by: `3068` and `3/0 x 6/8` are 3'-0" x 6'-8"."""

import re

from ...base.messages import quoted
from .values import CellError

_FEET, _INCHES = r"(?:[1-9]|1\d|20)", r"(?:1[01]|\d)"
_RUN_TOGETHER = re.compile(
    r"(?:\(\d\) ?|PR\.? ?|[A-Z]{1,3} )?(\d{4,6})(?: ?[A-Z][A-Z. /]{0,11})?", re.ASCII | re.I
)
_SIDE = re.compile(rf"({_FEET})({_INCHES})")
_PARTED = re.compile(rf"({_FEET}) ?[/-] ?({_INCHES})", re.ASCII)
_RAISED = re.compile("[⁰¹²³⁴-⁹]+$")
_BOTH_RAISED = re.compile("([0-9]+[⁰¹²³⁴-⁹]+) ?([0-9]+[⁰¹²³⁴-⁹]+)(?: ?[A-Za-z][A-Za-z. /]{0,11})?")
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")


def one_side(text: str) -> str | None:
    """`2'-6"` for `2/6`, `2-6` or `2⁶`."""
    match = _PARTED.fullmatch(_RAISED.sub(lambda raised: "/" + raised[0].translate(_LOWERED), text.strip()))
    return _in_full(match) if match else None


def both_sides(text: str) -> tuple[str, str] | None:
    """The letters beside the figures say how it opens, as in `3050 SH`."""
    if raised := _BOTH_RAISED.fullmatch(text.strip()):
        first, second = one_side(raised[1]), one_side(raised[2])
        return (first, second) if first and second else None
    if not (match := _RUN_TOGETHER.fullmatch(text.strip())) or re.search(r"(?i)\d ?(?:[cm]?m|in|ft)$", text):
        return None
    figures = match[1]
    cuts = [(_SIDE.fullmatch(figures[:at]), _SIDE.fullmatch(figures[at:])) for at in (2, 3, 4)]
    readings = [(_in_full(first), _in_full(second)) for first, second in cuts if first and second]
    # Three figures, as in 110, may be 1'-10" or 11'-0".
    sides = {side[0] for first, second in cuts if first and second for side in (first, second)}
    if len(readings) > 1 or {"110", "111"} & sides:
        raise CellError(
            f"{quoted(text)} can be read as more than one call size. Write it in feet and inches."
        )
    return readings[0] if readings else None


def _in_full(side: re.Match[str]) -> str:
    return f"{side[1]}'-{side[2]}\""
