"""Pairs two codes' provisions: by descent where one code comes from the other, and else by topic."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import takewhile
from typing import Any, TypeVar

from ...language.code import Code
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...language.syntax.moves import follow, trace_back

S = TypeVar("S", bound=e.Syntax)
_PROSE = ("title", "text", "meaning", "reason")
_ID_IN_PROSE = re.compile(
    r"(?<![\w.-])(?:Table )?(?:[A-Z]\d+|\d{3,})(?:\.\d+)*(?:\(\d+\))?(?: (?:item|exception)(?: \d+)?)*"
)


class Correspondence:
    def __init__(self, old: Code, new: Code) -> None:
        self.old, self.new = old, new
        roots = [[edition.id for edition in code.source.editions[:1]] for code in (old, new)]
        self.related = roots[0] == roots[1] or not all(map(_has_topics, (old, new)))
        """Both come from one text, so a number means the same in each unless it was changed."""
        moves = old.source.moves, new.source.moves
        shared = len(list(takewhile(lambda pair: pair[0] == pair[1], zip(*moves, strict=False))))
        self._undone, self._done = moves[0][shared:], moves[1][shared:]
        self.forward: dict[str, list[str]] = defaultdict(list)
        self.backward: dict[str, list[str]] = defaultdict(list)
        for pairs in (self._by_descent, self._by_topic, self._by_number):
            for was, now in list(pairs()):
                self.forward[was].append(now)
                self.backward[now].append(was)
        self.forward, self.backward = dict(self.forward), dict(self.backward)
        self.by_number = self.related and all(
            self.forward.get(id, []) == [id] * (id in new.provisions) for id in old.provisions
        )
        """Every provision that both have has the same number in each."""
        self.can_mix = self.related and all(
            self._is_kept(was) if id in self.forward else id not in new.provisions
            for id, was in old.provisions.items()
        )
        """They differ piece by piece, even if renumbered, so that each edit can be tried by itself."""

    def _is_kept(self, was: t.Provision) -> bool:
        now, *others = self.forward[was.id]
        is_in_place = self.new.provisions[now].parent == self.number(was.parent) if was.parent else True
        return is_in_place and not others and self.backward[now] == [was.id]

    def _descendant(self, id: str) -> str:
        origin = trace_back(id, self._undone) if self.related else ""
        return follow(origin, self._done) if origin else ""

    def _by_descent(self) -> Iterator[tuple[str, str]]:
        for id, provision in self.old.provisions.items():
            if (other := self.new.provisions.get(self._descendant(id))) and not _unlike(provision, other):
                yield id, other.id

    def _by_topic(self) -> Iterator[tuple[str, str]]:
        # What a town deleted is gone, though another item of the same edition has its topic.
        editions = [[edition.id for edition in code.source.editions] for code in (self.old, self.new)]
        needs_partner = all if editions[0] == editions[1] else any
        topical = [(now, topics) for now in self.new.provisions.values() if (topics := set(now.topics))]
        for was in self.old.provisions.values():
            wanted = was.topics
            for now in (now for now, topics in topical if not topics.isdisjoint(wanted)):
                if needs_partner((was.id not in self.forward, now.id not in self.backward)):
                    yield was.id, now.id

    def _by_number(self) -> Iterator[tuple[str, str]]:
        """What was deleted and written afresh, or added to both codes, with no topic to say otherwise."""
        for id, was in self.old.provisions.items():
            now = self.new.provisions.get(id)
            is_free = id not in self.forward and id not in self.backward
            if now and is_free and not (all if self.related else any)((was.topics, now.topics)):
                yield id, id

    def number(self, id: str) -> str:
        """What the new code calls a provision, section or outside reference of the old, as near as it can."""
        if ids := self.forward.get(id):
            return id if id in ids else ids[0]
        return self._descendant(id) or id

    def in_prose(self, text: str) -> str:
        return _renumbered_text(text, self.number)

    def restated(self, node: S) -> S:
        """A line of the old code, with every reference under its new number."""
        node = renumbered_prose(e.map_children(node, self.restated), self.number)
        if isinstance(node, e.Reference) and not node.document:
            return replace(node, id=self.number(node.id))
        return node


def renumbered_prose(node: S, number: Callable[[str], str]) -> S:
    """The node, with new numbers for the provisions that its own sentences name."""
    changed: dict[str, Any] = {k: _renumbered_text(v, number) for k, v in vars(node).items() if k in _PROSE}
    return replace(node, **changed) if changed else node


def _renumbered_text(text: str, number: Callable[[str], str]) -> str:
    return _ID_IN_PROSE.sub(lambda match: number(match[0]), text)


def _has_topics(code: Code) -> bool:
    return any(provision.topics for provision in code.provisions.values())


def _unlike(first: t.Provision, second: t.Provision) -> bool:
    return bool(first.topics and second.topics) and not set(first.topics) & set(second.topics)
