"""Subjects as the drawings know them: by mark, room and level."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence

from ...base.messages import counted, listed
from ...language.code import Code
from ...runtime.subjects import Subjects

_MODEL_ID = re.compile(r"[0-3][\w$]{21}(#\d+)?")
_FEW = 4
"""So many marks are each given with their rooms."""


class Naming:
    def __init__(self, code: Code, subjects: Subjects) -> None:
        self._code, self._subjects = code, subjects
        self._marks = [self._mark(row) for row in range(len(subjects))]
        self._uses = Counter(self._marks)

    def _mark(self, row: int) -> str:
        subjects, mark = self._subjects, self._subjects.mark(row)
        if not _MODEL_ID.fullmatch(mark):
            return mark
        return (subjects.labels[row] if subjects.labels else "") or f"{self._code.subject} {row + 1}"

    def mark(self, row: int) -> str:
        return self._marks[row]

    def place(self, row: int) -> str:
        subjects = self._subjects
        label = subjects.labels[row] if subjects.labels and not subjects.marks else ""
        room = re.sub(r"\((\w+)\)$", r"\1", subjects.room(row))
        place = ", ".join(filter(None, [room, subjects.level(row)])) or label
        return "" if place == self._marks[row] else place

    def one(self, row: int) -> str:
        """`W8 (Bath 2, Level 1)`."""
        return f"{self._marks[row]} ({place})" if (place := self.place(row)) else self._marks[row]

    def counted(self, count: int) -> str:
        return counted(count, self._code.subject, self._code.subjects)

    def some(self, rows: Sequence[int], most: int = 60) -> str:
        """As briefly as still tells a reader which are meant."""
        size = len(self._marks)
        if len(rows) > _FEW and len(rows) == size:
            return f"all {self.counted(size)}"
        entries = self._entries(rows)
        if len(entries) > 2 * _FEW and 4 * (size - len(rows)) < size:
            chosen = set(rows)
            others = self._entries([row for row in range(size) if row not in chosen])
            if len(others) < len(entries):
                return f"all {self._code.subjects} but {_cut(others, most)}"
        if len(rows) == len(entries) <= 2 * _FEW:
            return _cut(entries, most)
        return f"the {self.counted(len(rows))} marked {_cut(entries, most)}"

    def _entries(self, rows: Sequence[int]) -> list[str]:
        """A mark alone stands for every subject that has it."""
        by_mark: dict[str, list[int]] = defaultdict(list)
        for row in rows:
            by_mark[self._marks[row]].append(row)
        entries = []
        for mark, marked in by_mark.items():
            places = [place for place in dict.fromkeys(map(self.place, marked)) if place]
            is_whole = len(marked) == self._uses[mark]
            if is_whole and (len(by_mark) > _FEW or len(places) > _FEW):
                places = []
            elif not is_whole and not places:
                places = [f"{len(marked)} of {self._uses[mark]}"]
            entries.append(f"{mark} ({'; '.join(places)})" if places else mark)
        return entries


def _cut(entries: list[str], most: int) -> str:
    """`Window 12, 13 and 14`."""
    words = [match[0] if (match := re.match(r"[A-Za-z]{3,} (?=\d+$)", each)) else "" for each in entries]
    entries = [
        each.removeprefix(words[at] * (at > 0 and words[at - 1] == words[at]))
        for at, each in enumerate(entries)
    ]
    return listed([*entries[:most], f"{len(entries) - most:,} more"] if len(entries) > most + 1 else entries)
