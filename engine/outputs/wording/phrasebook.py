"""Reads wording.yaml: how a rulebase's names, members and stock sentences are said."""

import functools
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...base.errors import InputError
from ...base.shipped import data_folder
from ...base.units import UNITS
from ...inputs.text.settings_files import mapping, settings_files, text, text_mapping
from ...language.code import Code

FILE_NAME = "wording.yaml"
_KEYS = ("names", "members", "groups", "titles", "sentences")
_ENTRY_KEYS = ("called", "says", "within", "none", "remedy", "unit")


class Phrases(NamedTuple):
    called: str = ""
    says: str = ""
    """A statement, with `{}` for the value if there is one. Its denial may follow a `|`."""
    within: str = ""
    """For `at most {}`."""
    none: str = ""
    remedy: str = ""
    """How to ask for a change to `{}`."""
    unit: str = ""
    """The trade's unit for it."""


@dataclass
class Phrasebook:
    names: dict[str, Phrases] = field(default_factory=dict)
    """By a fact or value, or by a condition or formula as the rules write it."""
    members: dict[str, dict[str, str]] = field(default_factory=dict)
    """By choice."""
    groups: dict[str, str] = field(default_factory=dict)
    titles: dict[str, str] = field(default_factory=dict)
    """By topic or id, for a provision whose own title says little."""
    sentences: dict[str, str] = field(default_factory=dict)
    """A letter's stock sentences by name, and what it says in place of a sentence of the rules."""


@functools.lru_cache(maxsize=8)
def phrasebook(code: Code) -> Phrasebook:
    """An amendment's file adds to the base code's, and has the last word."""
    book = Phrasebook()
    for path, document in settings_files(code, FILE_NAME, _KEYS):
        for name, entry in mapping(f"{path}, `names`", document.get("names") or {}).items():
            phrases = _phrases(f"{path}, `{name}`", entry)
            name = code.standard_name(name) if data_folder("rulebase") in path.parents else name
            book.names[name] = book.names.get(name, Phrases())._replace(**phrases)
        for choice, members in mapping(f"{path}, `members`", document.get("members") or {}).items():
            book.members.setdefault(choice, {}).update(text_mapping(f"{path}, `{choice}`", members))
        book.groups |= text_mapping(f"{path}, `groups`", document.get("groups") or {})
        book.titles |= text_mapping(f"{path}, `titles`", document.get("titles") or {})
        book.sentences |= text_mapping(f"{path}, `sentences`", document.get("sentences") or {})
    return book


def _phrases(place: str, entry: Any) -> dict[str, str]:
    phrases = (
        text_mapping(place, entry, _ENTRY_KEYS) if isinstance(entry, dict) else {"says": text(place, entry)}
    )
    if "{}" not in phrases.get("within", "{}"):
        raise InputError(f"{place}: `within` needs `{{}}` where the distance goes.")
    if phrases.get("unit", "in") not in UNITS:
        raise InputError(f"{place}: there is no unit `{phrases['unit']}`.")
    return phrases
