"""Reads what a schedule calls its subjects: their ids, marks, rooms and levels, and its remarks on them."""

import re
from collections.abc import Mapping
from operator import itemgetter

from ..cells.columns import Cells, encode
from ..cells.values import UNSAVED_FORMULA
from ..cells.vocabulary import Vocabulary, any_of
from ..tables.grid import Row, note_key
from .columns import Column, Layout
from .roles import header_key

_NO_NAME = frozenset({"-", "--", "---", "–", "—", "n/a", "N/A", UNSAVED_FORMULA})
_BETWEEN_KEYS = re.compile(r"[\s,;&/()\[\]#]+")


def cells_of(rows: list[Row], index: int) -> Cells:
    return Cells(*encode(map(itemgetter(index), rows), len(rows)))


def first_filled(rows: list[Row], columns: list[Column]) -> list[str]:
    """For each row, the first of these cells that says something."""
    names = [""] * len(rows)
    for column in columns:
        texts = map(str.strip, map(itemgetter(column.index), rows))
        names = [name or ("" if text in _NO_NAME else text) for name, text in zip(names, texts, strict=True)]
        if "" not in names:
            break
    return names


def on_one_line(rows: list[Row], columns: list[Column]) -> list[str]:
    if not columns:
        return []
    texts, codes = encode(first_filled(rows, columns), len(rows))
    texts = [" ".join(text.split()) for text in texts]
    return [texts[code] for code in codes.tolist()]


class Naming:
    def __init__(self, layout: Layout, words: Vocabulary) -> None:
        def headed(section: str) -> list[Column]:
            free = [
                c for c in layout.columns if c.path and not (c.role and c.role.purpose not in ("label", "id"))
            ]
            return [
                column
                for header in map(header_key, words[section])
                for column in free
                if header == header_key(" ".join(column.path[-2:])) or header == header_key(column.path[-1])
            ]

        self.ids = layout.having("id")
        hidden = [column.index for column in headed("ids for machines")]
        self.marks = sorted(self.ids, key=lambda column: column.index in hidden)
        self.labels = layout.having("label")[:1]
        self.rooms, self.levels = headed("rooms"), headed("levels")
        self.unread = [c for c in layout.columns if not c.role or c.role.purpose in ("label", "perhaps size")]
        places = {column.index for column in self.rooms + self.levels}
        self.remarks = [column for column in self.unread if column.index not in places]
        self._of_notes = any_of(words["notes"]["columns"])
        self._apart = any_of(words["notes"]["other columns"])

    def notes_cited(self, rows: list[Row], column: Column, notes: Mapping[str, str]) -> list[Cells]:
        """For the first key in each cell, then for the second, and so on: `key: what its note says`."""
        texts, codes = cells_of(rows, column.index)
        if self._apart.search(column.header):
            return []
        # Anywhere else, a `3` or an `A` is a count or a type.
        takes_any = (
            not column.path
            or bool(self._of_notes.search(column.header))
            or bool(column.role and column.role.facts)
        )
        cited = [_cited(text, notes, takes_any) for text in texts]
        return [
            Cells([each[turn] if turn < len(each) else "" for each in cited], codes)
            for turn in range(max(map(len, cited), default=0))
        ]


_NOTE_NUMBER = re.compile(r"(?i)\b(?:key\s*)?notes?\s*#?\s*(\w{1,3}(?:\s*(?:,|&|and)\s*\w{1,3}\b)*)")


def _cited(text: str, notes: Mapping[str, str], takes_any: bool) -> list[str]:
    words = [text.strip()] if note_key(text) in notes else [w.strip(".") for w in _BETWEEN_KEYS.split(text)]
    only_keys = (
        takes_any
        and all(len(word) <= 2 or note_key(word) in notes for word in words)
        and not re.search(r"[\"'/]", text)
    )
    pointed_at = {word for match in _NOTE_NUMBER.findall(text) for word in _BETWEEN_KEYS.split(match)}
    return [
        f"{word}: {notes[note_key(word)]}"
        for word in dict.fromkeys(words)
        if note_key(word) in notes
        and (only_keys or word in pointed_at or (len(word) > 1 and not word.isdigit()))
    ]
