"""Finds the fact that a header, a key or a flag names."""

import re
from typing import NamedTuple

from ...base.errors import nearest
from ...base.messages import quoted
from ...base.units import DURATION, Unit, describe_dimension, find_unit
from ...language.code import Code, Fact
from .values import CellError, squeezed

_IN_BRACKETS = re.compile(r"(.*?)\s*[(\[{]\s*(?:in\s+(?=\w))?([^()\[\]{}]+?)\s*[)\]}][\s*:]*", re.DOTALL)
_AFTER_THE_NAME = re.compile(r"(.+?)(?:\s+in)?[\s_,/]+([^\s_,]+)", re.DOTALL)
_MARKS = {'"': "in", "″": "in", "”": "in", "'": "ft", "′": "ft", "’": "ft"}
_WIDE_BRACKETS = str.maketrans("（）［］", "()[]")
_LONGEST_NAME = 200


class Named(NamedTuple):
    fact: Fact
    unit: Unit | None = None


def split_unit(header: str) -> tuple[str, Unit | None]:
    """`Width` and millimetres, from `Width (mm)`, `Width [mm]`, `Width in mm` or `width_mm`."""
    header = header.translate(_WIDE_BRACKETS).strip()
    if len(header) <= _LONGEST_NAME:
        for pattern in (_IN_BRACKETS, _AFTER_THE_NAME):
            match = pattern.fullmatch(header)
            if match and (unit := find_unit(_MARKS.get(match[2], match[2]))):
                return match[1], unit
    return header, None


class FactNames:
    """Every fact by its name, its label and its synonyms, in any case and spacing."""

    def __init__(self, code: Code) -> None:
        self.code = code
        self._facts: dict[str, Fact] = {}
        # Of two facts with one wording, the later here has it.
        for added in (True, False):
            facts = [fact for fact in code.facts.values() if fact.added == added]
            self._facts.update((squeezed(fact.label), fact) for fact in facts)
            self._facts.update((squeezed(synonym), fact) for fact in facts for synonym in fact.synonyms)
            self._facts.update((squeezed(fact.name), fact) for fact in facts)
        self._facts.pop("", None)

    def exactly(self, written: str) -> Fact | None:
        return self.code.facts.get(written) or self._facts.get(squeezed(written))

    def find(self, written: str) -> Named | None:
        if fact := self.exactly(written):
            return Named(fact)
        name, unit = split_unit(self.in_minutes(written))
        fact = self.exactly(name)
        return Named(fact, unit) if fact else None

    def in_minutes(self, header: str) -> str:
        """`(min)` is a unit after a duration's name. After any other, it means "at least"."""
        match = _IN_BRACKETS.fullmatch(header[:_LONGEST_NAME])
        fact = self.exactly(match[1]) if match and squeezed(match[2]) == "min" else None
        return f"{fact.name} (minutes)" if fact and fact.kind.dimension == DURATION else header

    def require(self, written: str) -> Named:
        named = self.find(written)
        if named:
            require_fitting_unit(named)
            return named
        if written in self.code.derived:
            raise CellError(f"{quoted(written)} is worked out by the rules, so an input cannot state it.")
        close = self.nearest(written)
        hint = f" Did you mean `{close.name}`?" if close else ""
        raise CellError(f"{quoted(written)} is not a fact of {self.code.id}.{hint}")

    def nearest(self, written: str) -> Fact | None:
        close = nearest(squeezed(split_unit(written)[0]), self._facts)
        return self._facts[close] if close else None

    def misspelt(self, written: str) -> Fact | None:
        """The fact that is only a slip of the hand away. With another first letter, it is another word."""
        word = squeezed(split_unit(written)[0])
        alike = (known for known in self._facts if known[0] == word[:1] and abs(len(known) - len(word)) <= 2)
        close = nearest(word, alike, 0.8)
        return self._facts[close] if close else None


def require_fitting_unit(named: Named) -> None:
    fact, unit = named
    if unit and (fact.kind.family != "number" or unit.dimension != fact.kind.dimension):
        raise CellError(
            f"`{unit.name}` measures {describe_dimension(unit.dimension)}, "
            f"but {fact.name} is {fact.kind.describe()}. Correct the unit."
        )
