"""Finds where the plans and elevations show each mark."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

from ...runtime.subjects import Spot
from ..pdf.boxes import Box, around
from ..pdf.words import Word
from ..tables.grid import note_key
from .sheets import Sheet

_PLAIN = re.compile(r"\d{1,4}|[a-z]{1,2}")
"""Such a mark looks like a grid line, a keynote or a room's number."""
_LONGEST = 24
_SHORTEST_GRID_LINE = 200
_WIDEST_DASH_GAP = 16


class _Label(NamedTuple):
    sheet: Sheet
    word: Word

    @property
    def size(self) -> int:
        return round(self.word.size)


class Tags:
    def __init__(self, sheets: list[Sheet], lines_on: Callable[[int], list[Box]]) -> None:
        self._lines_on = cache(lines_on)
        self._found: dict[str, list[_Label]] = defaultdict(list)
        self._plain: dict[int, set[str]] = defaultdict(set)
        for sheet in sheets:
            for word in _labels(sheet):
                self._found[key := note_key(word.text)].append(_Label(sheet, word))
                if _PLAIN.fullmatch(key):
                    self._plain[round(word.size)].add(key)

    def of(self, columns: list[list[str]]) -> list[tuple[Spot, ...]]:
        """For each row of a schedule. A plan may go by its type marks, which are in the later columns."""
        spots: list[dict[Spot, None]] = [{} for _ in columns[0]]
        for marks in columns:
            keys = [self._keys(mark) for mark in marks]
            found = self._labels_of({key for each in keys for key in each}, with_plain=not any(spots))
            for own, each in zip(spots, keys, strict=True):
                own.update(dict.fromkeys(sheet.spot(word.box) for k in each for sheet, word in found[k]))
        return [tuple(own) for own in spots]

    def _keys(self, mark: str) -> list[str]:
        """A row may be for `W1, W2`, or for `W5 (E)`."""
        parts = [mark] if note_key(mark) in self._found else re.split(r"[,&]|\(.*?\)|\*", mark)
        return list(filter(None, map(note_key, parts)))

    def _labels_of(self, keys: set[str], with_plain: bool) -> dict[str, list[_Label]]:
        """The tags of one schedule are all lettered in one size."""
        plain = set(filter(_PLAIN.fullmatch, keys))
        found = defaultdict(list, {key: self._found.get(key, []) for key in keys - plain})
        alone = [(k, each) for k in plain if with_plain for each in self._found.get(k, ()) if _is_alone(each)]
        by_size, shapes = defaultdict(set), {key.isdigit() for key in plain}
        for key, label in alone:
            by_size[label.size].add(key)
        fits = {
            size: len(seen) ** 2 / sum(key.isdigit() in shapes for key in self._plain[size])
            for size, seen in by_size.items()
        }
        best = min((size for size, fit in fits.items() if fit >= 0.5 * max(fits.values())), default=0)
        for key, label in alone:
            if label.size == best and not self._is_of_a_grid(label):
                found[key].append(label)
        return found

    def _is_of_a_grid(self, label: _Label) -> bool:
        """It is in line with others, at the end of a long line that may be dashed."""
        sheet, at = label.sheet, label.word.box
        peers = [box for box in sheet.short_phrases[label.size] if box != at]
        for turn in range(4):
            own = at.turned(turn)
            if any(abs(box.y - at.y if turn % 2 == 0 else box.x - at.x) < 0.5 for box in peers):
                on_axis = (
                    line.turned(turn)
                    for line in self._lines_on(sheet.page)
                    if (
                        abs(line.right - at.x) + line.width
                        if turn % 2 == 0
                        else abs(line.top - at.y) + line.height
                    )
                    < 1.5
                )
                end = own.bottom + label.size
                for line in sorted((line for line in on_axis if line.top > own.y), key=lambda line: line.top):
                    end = max(end, line.bottom) if line.top < end + _WIDEST_DASH_GAP else end
                if end - own.bottom > _SHORTEST_GRID_LINE:
                    return True
        return False


def _labels(sheet: Sheet) -> Iterator[Word]:
    listed = {note.phrases[0] for each in sheet.notes if each.heading for note in each.notes}
    for phrase in (*sheet.phrases, *sheet.codes):
        if len(phrase.text) > _LONGEST or phrase in listed:
            continue
        is_number = phrase.text == sheet.number and phrase.box.x > 0.7 * sheet.box.width
        if is_number or any(table.box.holds(phrase.box) for table in sheet.other_tables):
            continue
        yield phrase
        # A tag may have its letter over its number.
        if len(phrase.text) <= 2 and phrase.text.isalpha():
            for under in sheet.by(phrase, 0.5, 1.9):
                if under.text.isdigit() and abs(under.upright.x - phrase.upright.x) < phrase.size / 3:
                    yield Word(phrase.text + under.text, around([phrase.upright, under.upright]), phrase.turn)


def _is_alone(label: _Label) -> bool:
    """A room's number has its name over it, and a section's has its sheet under it."""
    sheet, word = label
    return not any(
        other.upright.left < word.upright.x < other.upright.right and re.search("[A-Za-z].", other.text)
        for other in (*sheet.by(word, -1.9, -0.5), *sheet.by(word, 0.5, 1.9))
    )
