"""Round numbers, and values as a user would type them."""

import math
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from ..check.code import Code, Fact
from ..kinds import NONE, Kind, Value
from ..units import LENGTH, UNITS, format_number, reporting_unit

_FINEST_PLACE = 12
_MOST_FIGURES = 15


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
    if not isinstance(value, Fraction):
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
    return f"{value / unit.size} {unit.name}".rstrip()


def listed(phrases: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(phrases[:-1]), *phrases[-1:]]))


def describe(facts: Mapping[str, str], *codes: Code) -> str:
    """A subject in a phrase, in the words of the first code that has each fact."""
    kinds, phrases = [], []
    for name, text in facts.items():
        code = next(code for code in codes if name in code.facts)
        fact = code.facts[name]
        if _speaks_for_itself(code, fact, text):
            kinds.append(text.replace("_", " "))
            continue
        plain = fact.kind.family in ("number", "choice") and text != NONE
        phrases.append(f"{fact.label}{'' if plain else ':'} {text.replace('_', ' ').replace(', ', ' + ')}")
    subject = codes[0].subject
    if not facts:
        return f"any {subject}"
    return f"{'an' if subject[:1] in 'aeiou' else 'a'} {subject} ({', '.join(kinds + phrases)})"


def _speaks_for_itself(code: Code, fact: Fact, text: str) -> bool:
    """A member that is a word needs no label, for the first fact that can have it."""
    if fact.kind.family != "choice" or fact.kind.choice.ordered or not text.islower() or text == NONE:
        return False
    return fact is next((other for other in code.facts.values() if text in other.kind.choice.members), None)
