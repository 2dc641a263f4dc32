"""Reads a cell that holds two facts, such as `3'-0" x 5'-0"` or `0915 x 2134mm`."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from typing import Any

from ...base.messages import quoted
from ...base.units import UNITS, Unit
from ...base.units.reading import plain_typography
from ...language.code import Fact
from ...runtime.subjects import Entry
from .call_sizes import both_sides, one_side
from .values import CellError, is_blank, read_value
from .vocabulary import any_of

_BY = re.compile(r"\s*(?:(?<![a-z])x(?![a-z])|[x*](?=[\sWH=]*[.\d])|×|\bby\b)\s*", re.IGNORECASE)
_BARE = re.compile(r"[\d.,/ -]+")
_CONVERTED = re.compile(r"([^(\[]+?) ?[(\[]([^)\]]+)[)\]]")
_ONE_UNIT = re.compile(r"[\d.,/ -]+([^\d]+)")
_SIZE = re.compile(r"\d[\d.,/ '\"-]*[a-z]{0,2} ?[x×] ?\d[\d.,/ '\"-]*(?:[\"']|[cm]?m|in|ft)", re.IGNORECASE)


def _after_the_family(text: str) -> str:
    return plain_typography(text[:200]).rpartition(":")[2].strip()


def halves(text: str) -> list[str]:
    return _BY.split(_after_the_family(text))


def looks_like_size(text: str) -> bool:
    return bool(_SIZE.fullmatch(_after_the_family(text)))


def read_call_size(facts: Sequence[Fact], text: str, unit: Unit | None) -> dict[str, Entry]:
    """Nothing, unless the cell is a call size. It may hold one side, or both."""
    parts = _BY.split(text[:200].strip())
    sides = both_sides(text) if len(parts) < len(facts) else [one_side(part) for part in parts]
    if not sides or len(sides) != len(facts) or not all(sides):
        return {}
    if unit and unit.name != "ft":
        raise CellError(
            f"{quoted(text)} looks like a call size, but its header says {unit.name}. Correct one."
        )
    source = f"the call size {quoted(text.strip())}"
    return {
        fact.name: read_value(fact, side or "")._replace(source=source)
        for fact, side in zip(facts, sides, strict=True)
    }


def read_size(
    facts: Sequence[Fact], letters: Mapping[str, list[str]], text: str, unit: Unit | None, decimal_mark: str
) -> dict[str, Entry]:
    """The facts come in the header's order, unless the cell names them, as `48"H x 36"W` does."""
    if is_blank(text):
        return {}
    sides = halves(text)
    if len(sides) != len(facts) or not all(sides):
        order = " x ".join(fact.name for fact in facts)
        raise CellError(f"{quoted(text)} is not {order}. Write it like `36 in x 48 in`.")
    named, (first, second) = zip(*(_without_letter(half, letters) for half in sides), strict=True)
    if named[0] == facts[1].name or named[1] == facts[0].name:
        facts = facts[::-1]
    if any(name and name != fact.name for name, fact in zip(named, facts, strict=True)):
        raise CellError(f"{quoted(text)} names one side twice. Correct the letters.")
    if _BARE.fullmatch(first) and (shared := _ONE_UNIT.fullmatch(second)):
        first = f"{first} {shared[1].strip()}"
    return {
        fact.name: read_value(fact, half, unit, decimal_mark=decimal_mark)
        for fact, half in zip(facts, (first, second), strict=True)
    }


def without_asides(facts: Sequence[Fact], words: Mapping[str, Any], text: str) -> str:
    """`3'-0"` for `PR 3'-0"`, `(2) 3'-0"`, `3'-0" ±` or `3'-0" [914]`. A circle is as wide as it is high."""
    pair, doubt, circle = (any_of(words[key]).pattern for key in ("side by side", "doubts", "round"))
    text = plain_typography(text[:200])
    # Two units, one over the other, would put the sill lower than either's height tells.
    if any(fact.name == words["along"] for fact in facts):
        text = re.sub(rf"(?i)^(?:\([2-9]\)|[2-9] ?@|\(?{pair}\.?\)?)[ -]*|\(?{pair}\.?\)?$", "", text)
    text = re.sub(rf"(?i)±|\+/-|\*+$|\(?{doubt}\.?\)?$", "", text).strip()
    text, rounds = re.subn(rf"(?i)[Øø⌀]|{circle}\.?", "", text)
    sides = [_without_conversion(facts[0], side.strip()) for side in halves(text)]
    return " x ".join(sides * len(facts) if rounds and len(sides) == 1 else sides)


def _without_conversion(fact: Fact, text: str) -> str:
    """Only if the two agree. Bare figures in the brackets are millimetres."""
    if match := _CONVERTED.fullmatch(text):
        with suppress(CellError):
            one, other = (read_value(fact, each, UNITS["mm"]).value for each in match.groups())
            if isinstance(one, Fraction) and isinstance(other, Fraction) and abs(one - other) < one / 40:
                return match[1]
    return text


def _without_letter(half: str, letters: Mapping[str, list[str]]) -> tuple[str, str]:
    for name, words in letters.items():
        word = "|".join(map(re.escape, words))
        rest, found = re.subn(rf"(?i)^(?:{word})[ =]*(?=\d)|(?<![a-z])\(?(?:{word})\)?\.?$", "", half)
        if found and words:
            return name, rest.strip()
    return "", half
