"""Round numbers, and values as a user would type them."""

import math
import re
from collections.abc import Iterator, Mapping
from fractions import Fraction

from ...base.kinds import NONE, Kind, Value
from ...base.units import DATE, LENGTH, UNITS, format_number, reporting_unit
from ...inputs.drawing_key import drawing_key
from ...language.code import Code, Fact

_FINEST_PLACE = 12
_MOST_FIGURES = 15
_SPOKEN_WITH_A_VOWEL = re.compile(r"[aeio8]|u(?!ni)|1[18]\b")


def steps(fact: Fact) -> list[Fraction]:
    """What a round value of the fact is a multiple of, roundest first."""
    dimension = fact.kind.dimension
    coarse = "12 6 2 1 1/2 1/4 1/8 1/16" if dimension == LENGTH else "10 5 1 1/2 1/10"
    sizes = [*map(Fraction, coarse.split()), *(Fraction(1, 10**place) for place in range(2, _FINEST_PLACE))]
    unit = reporting_unit(dimension).size
    return [size * unit for size in sizes if size >= 1 or not fact.whole_number]


def multiples_around(value: Fraction, step: Fraction) -> Iterator[Fraction]:
    """The value if it is a multiple of the step, and the nearest multiple on each side."""
    for count in range(math.ceil(value / step) - 1, math.floor(value / step) + 2):
        yield count * step


def is_short(kind: Kind, value: Fraction, figures: int = 6) -> bool:
    amount = value / reporting_unit(kind.dimension).size
    return Fraction(format_number(amount, figures)) == amount


def typed(kind: Kind, value: Value | None, feet: bool = False) -> str:
    """Text that reads back as exactly this value."""
    if not isinstance(value, Fraction) or kind.dimension == DATE:
        return kind.format(value)
    if feet and kind.dimension == LENGTH and value >= 48 and value % 12 == 0:
        return f"{value / 12} ft"
    if is_short(kind, value, _MOST_FIGURES):
        return kind.format(value, _MOST_FIGURES)
    for unit in UNITS.values():
        amount = value / unit.size
        if unit.dimension == kind.dimension and Fraction(format_number(amount, 6)) == amount:
            return f"{format_number(amount, 6)} {unit.name}"
    unit = reporting_unit(kind.dimension)
    whole, part = divmod(abs(value) / unit.size, 1)
    return f"{'-' * (value < 0)}{' '.join(str(each) for each in (whole, part) if each)} {unit.name}".rstrip()


def describe(facts: Mapping[str, str], *codes: Code) -> str:
    """A subject in a phrase, in the words of the first code that has each fact."""
    if not facts:
        return f"any {codes[0].subject}"
    key, rest = drawing_key(codes[0]), {name: text.replace("_", " ") for name, text in facts.items()}
    sized = key.width in rest and key.height in rest and key.width != key.height
    size = f"{rest.pop(key.width)} × {rest.pop(key.height)}" if sized else ""
    name = " ".join(filter(None, [size, rest.pop(key.adjective, ""), rest.pop(key.noun, codes[0].subject)]))
    phrases = []
    for fact_name, text in rest.items():
        fact = next(code for code in codes if fact_name in code.facts).facts[fact_name]
        plain = fact.kind.family in ("number", "choice") and text != NONE
        phrases.append(f"{fact.label}{'' if plain else ':'} {text.replace(', ', ' + ')}")
    article = "an" if _SPOKEN_WITH_A_VOWEL.match(name) else "a"
    return f"{article} {name} ({', '.join(phrases)})" if phrases else f"{article} {name}"
