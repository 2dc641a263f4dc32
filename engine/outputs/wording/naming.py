"""Subjects as the drawings know them: by mark, room and level."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cached_property

from ...base.messages import counted, cut_short, listed, some_of
from ...inputs.review_key import review_key
from ...language.code import Code
from ...runtime.subjects import Subjects
from .english import capital
from .phrasebook import phrasebook

_MODEL_ID = re.compile(r"[0-3][\w$]{21}(#\d+)?")
_FEW = 4
"""So many marks are each given with their rooms."""


def mark_of(code: Code, subjects: Subjects, row: int) -> str:
    if not _MODEL_ID.fullmatch(mark := subjects.mark(row)):
        return mark
    return (subjects.labels[row] if subjects.labels else "") or f"{code.subject} {row + 1}"


class Naming:
    def __init__(self, code: Code, subjects: Subjects) -> None:
        self._code, self._subjects = code, subjects
        self._marks = [cut_short(mark_of(code, subjects, row)) for row in range(len(subjects))]
        self._uses = Counter(self._marks)

    def mark(self, row: int) -> str:
        return self._marks[row]

    def place(self, row: int) -> str:
        subjects = self._subjects
        label = subjects.labels[row] if subjects.labels and not subjects.marks else ""
        room = re.sub(r"\((\w+)\)$", r"\1", subjects.room(row))
        place = cut_short(", ".join(filter(None, [room, subjects.level(row)])) or label)
        return "" if place == self._marks[row] else place

    def one(self, row: int) -> str:
        """`W8 (Bath 2, Level 1)`."""
        return f"{self._marks[row]} ({place})" if (place := self.place(row)) else self._marks[row]

    @cached_property
    def hides_ids(self) -> bool:
        """They are a model's, which mean nothing to a reader."""
        return any(map(_MODEL_ID.fullmatch, self._subjects.ids))

    def beside_id(self, row: int) -> str:
        """For a table that has a column of ids."""
        return self.one(row) if self.hides_ids else self.place(row)

    def first(self, rows: Sequence[int]) -> str:
        """`some`, to stand first. A mark keeps its case."""
        named = self.some(rows)
        return named if named.startswith(self._marks[rows[0]]) else capital(named)

    def absent(self, ids: Sequence[str]) -> str:
        """Subjects of which only the ids are known."""
        return (
            f"{len(ids):,} of these"
            if any(map(_MODEL_ID.fullmatch, ids))
            else some_of([*map(cut_short, ids)], 12)
        )

    def counted(self, count: int) -> str:
        return counted(count, self._code.subject, self._code.subjects)

    def some(self, rows: Sequence[int], most: int = 60, places: bool = True) -> str:
        """As briefly as still tells a reader which are meant."""
        size = len(self._marks)
        if len(rows) > _FEW and len(rows) == size:
            return f"all {self.counted(size)}"
        entries, chosen = self._entries(rows, places), set(rows)
        for plural, whole in self._kinds.items() if len(entries) > 2 * _FEW else ():
            if chosen <= whole and 4 * len(whole - chosen) < len(whole):
                others = self._entries(sorted(whole - chosen), places)
                if 2 * len(others) < len(entries):
                    return f"all {plural}" + f" but {_cut(others, most)}" * bool(others)
        if len(rows) == len(entries):
            return _cut(entries, most)
        return f"the {self.counted(len(rows))} marked {_cut(entries, most)}"

    @cached_property
    def _kinds(self) -> dict[str, set[int]]:
        """The rows of each kind that has a plain name, such as `windows`; and then every row."""
        code, kinds = self._code, defaultdict(set)
        for name in review_key(code).first[:1]:
            called = phrasebook(code).members.get(code.kind(name).choice.name, {})
            for row in range(len(self._marks)):
                article, _, noun = called.get(str(self._subjects.entry(name, row).value), "").partition(" ")
                kinds[f"{noun}s" if article in ("a", "an") else ""].add(row)
        # One of unknown kind might be taken for any of them.
        return ({} if "" in kinds else kinds) | {code.subjects: set(range(len(self._marks)))}

    def _entries(self, rows: Sequence[int], is_placed: bool) -> list[str]:
        """A mark alone stands for every subject that has it."""
        by_mark: dict[str, list[int]] = defaultdict(list)
        for row in rows:
            by_mark[self._marks[row]].append(row)
        entries = []
        for mark, marked in by_mark.items():
            places = [place for place in dict.fromkeys(map(self.place, marked)) if place]
            is_whole = len(marked) == self._uses[mark]
            if is_whole and (not is_placed or len(by_mark) > _FEW or len(places) > _FEW):
                places = []
            elif not is_whole and not places:
                places = [f"{len(marked)} of {self._uses[mark]}"]
            entries.append(f"{mark} ({'; '.join(places)})" if places else mark)
        return entries


def _cut(entries: list[str], most: int) -> str:
    """`Windows 12, 13 and 14; and Door 2`."""
    by_word: dict[str, list[str]] = defaultdict(list)
    shown = entries[:most] if len(entries) > most + 1 else entries
    for each in shown:
        by_word[match[0] if (match := re.match(r"[A-Z][a-z]+[^s\W] (?=\d)", each)) else ""].append(each)
    more = [f"{len(entries) - most:,} more"] * (len(shown) < len(entries))
    if all(len(alike) < 3 or not word for word, alike in by_word.items()):
        return listed(shown + more)
    lists = [
        f"{word[:-1]}s {listed([each.removeprefix(word) for each in alike])}"
        if word and alike[1:]
        else listed(alike)
        for word, alike in by_word.items()
    ] + more
    return "; ".join(lists[:-1]) + "; and " * bool(lists[1:]) + lists[-1]
