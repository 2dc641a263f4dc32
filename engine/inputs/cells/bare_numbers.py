"""Sizes that have no unit in their cells or their header, and the unit that would make sense of them."""

import re
from fractions import Fraction
from statistics import median

from ...base.units import UNITS, Unit
from ...language.code import Code
from .values import read_values
from .vocabulary import vocabulary_of

_NUMBER = re.compile(r"\d{1,9}(?:\.\d{1,9})?", re.ASCII)
_BARE = re.compile(r"[\d.\sx×]+", re.ASCII | re.IGNORECASE)


def plausible_units(code: Code, texts: list[tuple[str, str]]) -> list[Unit]:
    """`texts` has cells with their facts. Those that hold the size of a subject are the evidence."""
    usual = vocabulary_of(code)["usual size"]
    sizes = [
        float(number)
        for name, text in texts
        if name in usual["facts"] and _BARE.fullmatch(text.replace("×", "x"))
        for number in _NUMBER.findall(text)
    ]
    if not sizes:
        return []
    name = next(name for name in usual["facts"] if name in code.facts)
    least, most = (str(read_values(code, {name: usual[end]})[name].value) for end in ("from", "to"))
    return [
        unit
        for unit in UNITS.values()
        if unit.dimension == code.facts[name].kind.dimension
        and unit.name in usual["units"]
        and Fraction(least) <= median(sizes) * unit.size <= Fraction(most)
    ]
