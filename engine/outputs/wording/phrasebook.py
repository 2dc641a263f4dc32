"""Reads wording.yaml: how a rulebase's names, members and stock sentences are said."""

import functools
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...base.errors import InputError
from ...inputs.text.settings_files import mapping, settings_files, text, text_mapping
from ...language.code import Code

FILE_NAME = "wording.yaml"
_KEYS = ("names", "members", "groups", "sentences")
_ENTRY_KEYS = ("called", "says", "within", "none", "remedy")


class Phrases(NamedTuple):
    called: str = ""
    says: str = ""
    """A statement, with `{}` for the value if there is one. Its denial may follow a `|`."""
    within: str = ""
    """For `at most {}`."""
    none: str = ""
    remedy: str = ""
    """How to ask for a change to `{}`."""


@dataclass
class Phrasebook:
    names: dict[str, Phrases] = field(default_factory=dict)
    """By a fact or value, or by a condition or formula as the rules write it."""
    members: dict[str, dict[str, str]] = field(default_factory=dict)
    """By choice."""
    groups: dict[str, str] = field(default_factory=dict)
    sentences: dict[str, str] = field(default_factory=dict)


@functools.lru_cache(maxsize=16)
def phrasebook(code: Code) -> Phrasebook:
    """An amendment's file adds to the base code's, and has the last word."""
    book = Phrasebook()
    for path, document in settings_files(code, FILE_NAME, _KEYS):
        for name, entry in mapping(f"{path}, `names`", document.get("names") or {}).items():
            phrases = _phrases(f"{path}, `{name}`", entry)
            book.names[name] = book.names.get(name, Phrases())._replace(**phrases)
        for choice, members in mapping(f"{path}, `members`", document.get("members") or {}).items():
            book.members.setdefault(choice, {}).update(text_mapping(f"{path}, `{choice}`", members))
        book.groups |= text_mapping(f"{path}, `groups`", document.get("groups") or {})
        book.sentences |= text_mapping(f"{path}, `sentences`", document.get("sentences") or {})
    return book


def _phrases(place: str, entry: Any) -> dict[str, str]:
    phrases = (
        text_mapping(place, entry, _ENTRY_KEYS) if isinstance(entry, dict) else {"says": text(place, entry)}
    )
    if "{}" not in phrases.get("within", "{}"):
        raise InputError(f"{place}: `within` needs `{{}}` where the distance goes.")
    return phrases
