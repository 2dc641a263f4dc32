"""How schedules are worded, from the `schedules.yaml` beside a code's rules."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

from ...base.cache import cached
from ...base.errors import InputError, did_you_mean
from ...base.messages import quoted
from ...base.shipped import data_folder
from ...language.code import Code
from ..text.safe_yaml import load_yaml
from .values import squeezed

FILE_NAME = "schedules.yaml"

_WORDS = [""]
_MEANS = {"*": ""}
CONDITIONS = {"when": {"*": _WORDS}, "unless": {"*": _WORDS}}
# The shape of the file: "" stands for text, a list for any number of its one item, and "*" for any key.
_SHAPE: dict[str, Any] = {
    "ids": _WORDS,
    "spare ids": _WORDS,
    "labels": _WORDS,
    "ids for machines": _WORDS,
    "rooms": _WORDS,
    "levels": _WORDS,
    "record of size": _WORDS,
    "headers": {"*": _WORDS},
    "sizes": [{"facts": _WORDS, "headers": _WORDS, "perhaps": _WORDS}],
    "call sizes": _WORDS,
    "usual size": {"facts": _WORDS, "from": "", "to": "", "units": _WORDS},
    "differences": [{"headers": _WORDS, "like": "", "less": "", "gives": ""}],
    "trade words": {"*": [{"written": _WORDS, "means": _MEANS}]},
    "kinds": {
        "fact": "",
        "title words": _WORDS,
        "titles": {"*": _WORDS},
        "remarks": [{"words": _WORDS, "under": _WORDS, "means": ""}],
        "of something else": _WORDS,
    },
    "categories": {"headers": _WORDS, "ours": _WORDS, "signs": _WORDS, "others": _WORDS},
    "proposals": {
        "denials": _WORDS,
        "rules": [
            {
                "key": "",
                "claim": "",
                "in": _WORDS,
                "words": _WORDS,
                "unless": _WORDS,
                "means": _MEANS,
                "leaves open": _WORDS,
                "spoken of": {"*": _WORDS},
            }
        ],
    },
    "drawings": {
        **dict.fromkeys(("titles", "other titles", "headers", "other headers", "references"), _WORDS),
        **dict.fromkeys(("notes", "own notes", "materials", "things", "harmless"), _WORDS),
        **dict.fromkeys(("size words", "whole sizes", "either size", "never", "recaps"), _WORDS),
        **dict.fromkeys(("own sheets", "other sheets"), _WORDS),
        "say": "",
    },
    "size asides": {"side by side": _WORDS, "along": "", "doubts": _WORDS, "round": _WORDS},
    "unused": _WORDS,
    "notes": {"columns": _WORDS, "other columns": _WORDS},
    "size letters": {"*": _WORDS},
    "ticks": {"*": _MEANS},
    "asides": _WORDS,
    "vague": _WORDS,
    "own groups": _WORDS,
    "other things": _WORDS,
    "other groups": [{"words": _WORDS, "beside": _WORDS, "facts": _WORDS}],
    "cautions": [{"facts": _WORDS, "say": ""}],
    "look-alikes": [{"headers": _WORDS, "beside": _WORDS, "unless under": "", "fact": "", "say": ""}],
    "doubts": [
        {
            "fact": "",
            "headers": _WORDS,
            "at least": "",
            "far from the product of": _WORDS,
            "unsettles": _WORDS,
            "say": "",
            **CONDITIONS,
        }
    ],
    "warning words": [
        {
            "words": _WORDS,
            "title": _WORDS,
            "unless proposed": _WORDS,
            "say": "",
            "not covered": "",
            **CONDITIONS,
        }
    ],
    "totals": _WORDS,
    "headings": _WORDS,
    "legend": {"sheets": _WORDS, "codes": _WORDS, "descriptions": _WORDS},
    "make-up": {
        "fact": "",
        "size": "",
        "words": [{"written": _WORDS, "means": _MEANS}],
        "weak": _WORDS,
        "neutral": _WORDS,
        "interlayer": {"words": _WORDS, "size": "", "means": _MEANS},
        "unit": {
            "fact": "",
            "gaps": _WORDS,
            "hints": _WORDS,
            "thinnest": "",
            "outer words": _WORDS,
            "inner words": _WORDS,
            "middle words": _WORDS,
            "outer facts": _MEANS,
            "middle facts": _MEANS,
            "with a middle": _MEANS,
            "of either lite": _WORDS,
        },
        "whole cells": [{"written": _WORDS, "beside": _WORDS, "means": _MEANS}],
    },
}
_SAYING = ("cautions", "warning words")
_WITHOUT_A_FILE = {"ids": ["id", "mark"], "labels": ["description"], "totals": ["total", "grand total"]}


@dataclass(frozen=True, eq=False)
class Vocabulary:
    """Every key of the shape is present. An entry about a fact that the code lacks has no effect."""

    sections: Mapping[str, Any]
    _sets: dict[str, frozenset[str]] = field(default_factory=dict)

    def __getitem__(self, section: str) -> Any:
        return self.sections[section]

    def lists(self, section: str, text: str) -> bool:
        if section not in self._sets:
            self._sets[section] = frozenset(map(squeezed, self.sections[section]))
        return squeezed(text) in self._sets[section]


@lru_cache(maxsize=8)
def vocabulary_of(code: Code) -> Vocabulary:
    paths = [path for folder in dict.fromkeys(code.folders) if (path := folder / FILE_NAME).is_file()]
    if paths == [data_folder("rulebase") / "vocabulary" / FILE_NAME]:
        readers = [Path(__file__), Path(__file__).parents[1] / "text" / "safe_yaml.py"]
        sections = cached("vocabulary", [*paths, *readers], lambda: _read(paths))
    else:
        sections = _read(paths)
    return Vocabulary(sections | {key: _with_numbers(code, sections[key]) for key in _SAYING})


def _with_numbers(code: Code, entries: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """A sentence about a topic that the code lacks is left out, and the rest of what is said stands."""
    said = ((entry, map(code.with_numbers, re.split(r"(?<=\.) ", entry["say"]))) for entry in entries)
    return [
        entry | {"say": say}
        for entry, each in said
        if (say := " ".join(filter(None, each))) or not entry["say"]
    ]


def _read(paths: list[Path]) -> Any:
    sections = shaped({}, _SHAPE, "")
    for path in paths:
        document = load_yaml(path)
        # An amendment may lie beside a project of the same name.
        if not (isinstance(document, dict) and "subjects" in document):
            sections = _added(sections, shaped(document, _SHAPE, str(path)))
    return sections | {key: words for key, words in _WITHOUT_A_FILE.items() if not sections[key]}


def any_of(phrases: Iterable[str]) -> re.Pattern[str]:
    """Finds any of the phrases as whole words, in any case, and however their words are joined."""
    return _any_of(tuple(phrases))


@lru_cache(maxsize=256)
def _any_of(phrases: tuple[str, ...]) -> re.Pattern[str]:
    spelt = [re.findall(r"[^\W_]+", phrase) for phrase in sorted(phrases, key=len, reverse=True)]
    choices = "|".join(r"[\s._/-]*".join(words) for words in spelt if words) or "(?!)"
    return re.compile(rf"(?<![^\W_])(?:{choices})(?![^\W_])", re.IGNORECASE)


def shaped(value: Any, shape: Any, place: str) -> Any:
    """The value with every key of its shape, once it is known to have no others."""
    if isinstance(shape, list):
        items = value if isinstance(value, list) else [value] if value else []
        return [shaped(item, shape[0], place) for item in items]
    if isinstance(shape, str):
        if not isinstance(value, str):
            raise InputError(f"{place}: this must be plain text.")
        return value
    if value and not isinstance(value, dict):
        raise InputError(f"{place}: this must be a mapping of keys to values.")
    value = value or {}
    for key in value:
        if "*" not in shape and key not in shape:
            hint = did_you_mean(key, shape, f"The keys are {', '.join(shape)}.")
            raise InputError(f"{place}, line {value.lines[key]}: {quoted(key)} is not a key here. {hint}")
    keys = value if "*" in shape else shape
    return {
        key: shaped(value.get(key, ""), shape.get(key, shape.get("*")), f"{place}, {key}") for key in keys
    }


def _added(earlier: Any, later: Any) -> Any:
    if isinstance(earlier, dict):
        return earlier | {
            key: _added(earlier[key], new) if key in earlier else new for key, new in later.items()
        }
    return earlier + later if isinstance(earlier, list) else later or earlier
