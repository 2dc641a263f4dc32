"""Reads review.yaml: what leads a report, and how its questions and requests are gathered."""

import functools
from collections.abc import Iterable
from dataclasses import field, replace
from fractions import Fraction
from typing import Any

from ..base.errors import InputError, did_you_mean
from ..base.frozen import frozen
from ..base.shipped import data_folder
from ..language.code import Code
from ..language.operators import Comparison
from ..language.syntax import expressions as e
from ..language.syntax import tree as t
from .text.settings_files import mapping, settings_files, text, texts

FILE_NAME = "review.yaml"
_SHAPES = {
    "lead": {
        "needs": "text",
        "under": "provisions",
        "partly under": "provisions",
        "labelled under": "provisions",
        "listed under": "provisions",
        "shown by": "names",
        "grade": "name",
        "made of": "names",
        "provide": "text",
    },
    "hazards": {
        "provisions": "provisions",
        "facts": "names",
        "under": "name",
        "asks": "text",
        "has": "text",
        "show": "text",
        "rare": "flag",
    },
    "requests": {"provisions": "provisions", "why": "text"},
}
_NAMES = {
    "first": "names",
    "ticks": "name",
    "once": "names",
    "usual remedies": "names",
    "size": "names",
    "evident": "names",
}


@frozen
class Lead:
    """The one thing that a reader wants to know first of each subject."""

    needs: str = ""
    under: tuple[str, ...] = ()
    """The clauses that demand it."""
    partly_under: tuple[str, ...] = ()
    """Those that demand it among other things."""
    labelled_under: tuple[str, ...] = ()
    listed_under: tuple[str, ...] = ()
    """Where the code says which subjects need it."""
    shown_by: tuple[str, ...] = ()
    grade: str = ""
    made_of: tuple[str, ...] = ()
    provide: str = ""


@frozen
class Hazard:
    """Something that is asked of many subjects at once, as a list to tick."""

    key: str
    name: str
    """The key without its limit: a member of the fact that `ticks` names, and the key of its proposals."""
    provisions: tuple[str, ...] = ()
    facts: tuple[str, ...] = ()
    """Each is `none` for a subject that is not ticked."""
    under: str = ""
    """A fact that, for a subject that is not ticked, is at least `limit`."""
    limit: Fraction | None = None
    asks: str = ""
    has: str = ""
    """If the project may have no such thing at all, its name."""
    show: str = ""
    rare: bool = False
    """A letter asks about all such hazards in one item."""


@frozen
class Request:
    provisions: tuple[str, ...] = ()
    why: str = ""


@frozen
class ReviewKey:
    lead: Lead = Lead()
    hazards: tuple[Hazard, ...] = ()
    requests: dict[str, Request] = field(default_factory=dict)
    first: tuple[str, ...] = ()
    """Until these are known, nothing else is asked."""
    ticks: str = ""
    """The fact whose members are the hazards' keys."""
    once: tuple[str, ...] = ()
    usual_remedies: tuple[str, ...] = ()
    size: tuple[str, ...] = ()
    evident: tuple[str, ...] = ()
    """Presumptions that go without saying."""
    doubted_of: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """Those that go without saying, but for these members of the first fact."""


@functools.lru_cache(maxsize=8)
def review_key(code: Code) -> ReviewKey:
    """An amendment's file replaces the keys that it names, and may add hazards and requests."""
    top: dict[str, Any] = {}
    lead: dict[str, Any] = {}
    lists: dict[str, dict[str, dict[str, Any]]] = {"hazards": {}, "requests": {}}
    for path, document in settings_files(code, FILE_NAME, [*_SHAPES, *_NAMES, "doubted of"]):
        read = _Reader(code, data_folder("rulebase") in path.parents).read
        top |= read(str(path), {key: document[key] for key in _NAMES if key in document}, _NAMES)
        for name, members in mapping(f"{path}, `doubted of`", document.get("doubted of") or {}).items():
            top.setdefault("doubted_of", {})[name] = texts(f"{path}, `{name}`", members)
        lead |= read(f"{path}, `lead`", document.get("lead") or {}, _SHAPES["lead"])
        for kind, entries in lists.items():
            for key, entry in mapping(f"{path}, `{kind}`", document.get(kind) or {}).items():
                entries.setdefault(key, {}).update(read(f"{path}, `{key}`", entry, _SHAPES[kind]))
    hazards = tuple(_hazard(code, key, entry) for key, entry in lists["hazards"].items())
    requests = {key: Request(**entry) for key, entry in lists["requests"].items()}
    return ReviewKey(Lead(**lead), hazards, requests, **top)


def _hazard(code: Code, key: str, entry: dict[str, Any]) -> Hazard:
    """The limit is the rules' own, and is part of the key, so that ticks made for another limit lapse."""
    hazard = Hazard(key, key, **entry)
    if not hazard.under and "{}" in hazard.asks:
        return _within_reach(code, hazard)
    tests = (piece for id in hazard.provisions for piece in e.walk(code.provisions[id]))
    limits = [
        test.right if test.operator is Comparison.LESS else None
        for test in tests
        if isinstance(test, e.Compare) and test.left == e.Name(hazard.under)
    ]
    if len(limits) != 1 or not isinstance(limits[0], e.Number):
        return replace(hazard, asks="", under="") if hazard.under else hazard
    limit = limits[0]
    return replace(
        hazard, key=f"{key} {limit.text}", limit=limit.value, asks=hazard.asks.replace("{}", limit.text)
    )


def _within_reach(code: Code, hazard: Hazard) -> Hazard:
    """Beyond the farthest distance that any rule tests, a thing is as good as absent."""
    facts = [e.Name(name) for name in hazard.facts]
    rules = (block for block in code.source.blocks if not isinstance(block, t.Always))
    pieces = [piece for block in rules for piece in e.walk(block)]
    limits = [
        test.right
        for test in pieces
        if isinstance(test, e.Compare) and test.left in facts and isinstance(test.right, e.Number)
        if test.operator in (Comparison.LESS, Comparison.AT_MOST)
    ]
    uses = sum(isinstance(piece, e.Name) and piece in facts for piece in pieces)
    uses -= sum(
        each in facts for after in pieces if isinstance(after, t.AskedAfter) for each in e.walk(after)
    )
    # Where a rule does more with the distance than that, no list can stand in for it.
    if not limits or len(limits) != uses:
        return replace(hazard, asks="")
    reach = max(limits, key=lambda limit: limit.value).text
    return replace(hazard, key=f"{hazard.key} {reach}", asks=hazard.asks.replace("{}", reach))


class _Reader:
    def __init__(self, code: Code, is_shipped: bool) -> None:
        """The shipped file serves every code, so it may name what this one lacks."""
        self._code, self._is_shipped = code, is_shipped

    def read(self, place: str, entry: Any, shapes: dict[str, str]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for key, value in mapping(place, entry, shapes).items():
            shape, where = shapes[key], f"{place}, `{key}`"
            if shape == "text":
                value = text(where, value)
            elif shape == "flag":
                value = text(where, value).lower() in ("yes", "true")
            else:
                find = self._provisions if shape == "provisions" else self._names
                value = tuple(
                    dict.fromkeys(each for word in texts(where, value) for each in find(where, word))
                )
            found[key.replace(" ", "_")] = next(iter(value), "") if shape == "name" else value
        return found

    def _provisions(self, place: str, word: str) -> list[str]:
        code = self._code
        ids = [word] if word in code.provisions else [provision.id for provision in code.on_topic(word)]
        return ids or self._absent(place, "provision or topic", word, code.provisions)

    def _names(self, place: str, word: str) -> list[str]:
        code = self._code
        word, known = code.standard_name(word) if self._is_shipped else word, [*code.facts, *code.derived]
        return [word] if word in known else self._absent(place, "fact or value", word, known)

    def _absent(self, place: str, sort: str, word: str, known: Iterable[str]) -> list[str]:
        if self._is_shipped:
            return []
        raise InputError(f"{place}: there is no {sort} `{word}`. {did_you_mean(word, list(known))}".strip())
