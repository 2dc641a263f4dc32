"""Words of the trade that are no one choice of a fact: `laminated` for the glass, or `hot tub` nearby."""

import re
from collections.abc import Mapping
from contextlib import suppress

from ...base.units import Unit
from ...language.code import Code, Fact
from ...runtime.subjects import BLANK, Entry, FactColumn
from .columns import Cells
from .names import FactNames
from .values import CellError, as_text, read_value, read_values, squeezed
from .vocabulary import any_of, vocabulary_of


def read_typed(code: Code, fact: Fact, text: str, unit: Unit | None = None) -> dict[str, Entry]:
    """The facts that a value gives. That is its own alone, unless it is a trade word."""
    try:
        return {fact.name: read_value(fact, text, unit)}
    except CellError:
        words = vocabulary_of(code)["trade words"].get(fact.name)
        if not words or "?" in text:
            raise
    means = {squeezed(written): word["means"] for word in words for written in word["written"]}
    if fact.kind.family == "set":

        def members(match: re.Match[str]) -> str:
            return str(means.get(squeezed(match[0]), {}).get(fact.name, match[0]))

        plain = any_of(written for word in words for written in word["written"]).sub(members, text)
        return {fact.name: read_value(fact, plain)._replace(text=text.strip())}
    return read_values(code, means.get(squeezed(text)) or {fact.name: text})


def riders(code: Code, typed: Mapping[str, object] | None) -> dict[str, str]:
    """The facts that only a trade word among these gives, each with the fact that it was typed for."""
    names = code.kept(FactNames) if typed else None
    given = {
        named.fact: value for key, value in (typed or {}).items() if names and (named := names.find(key))
    }
    found: dict[str, str] = {}
    for fact, value in given.items():
        with suppress(CellError):
            found |= dict.fromkeys(read_typed(code, fact, as_text(value)), fact.name)
    return {name: first for name, first in found.items() if code.facts[name] not in given}


def by_fact(said: list[dict[str, Entry]], cells: Cells) -> dict[str, FactColumn]:
    """A column for each fact, from what each distinct cell gives."""
    names = dict.fromkeys(name for facts in said for name in facts)
    return {name: FactColumn([facts.get(name, BLANK) for facts in said], cells.codes) for name in names}
