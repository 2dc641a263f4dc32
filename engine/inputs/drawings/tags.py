"""Finds where the plans and elevations show each mark."""

import re
from collections import defaultdict

from ...runtime.subjects import Spot
from ..pdf.words import Word
from ..tables.grid import note_key
from .sheets import Sheet

_PLAIN = re.compile(r"\d{1,4}|[a-z]{1,2}")
"""Such a mark looks like a grid line, a keynote or a room's number."""
_LONGEST = 24


class Tags:
    def __init__(self, sheets: list[Sheet]) -> None:
        self._found: dict[str, list[tuple[Sheet, Word]]] = defaultdict(list)
        self._plain: dict[int, set[str]] = defaultdict(set)
        for sheet in sheets:
            listed = {note.phrases[0] for each in sheet.notes if each.heading for note in each.notes}
            for phrase in sheet.phrases:
                in_table = any(table.box.holds(phrase.box) for table in sheet.other_tables)
                is_number = phrase.text == sheet.number and phrase.box.x > 0.7 * sheet.box.width
                if len(phrase.text) <= _LONGEST and not (in_table or is_number or phrase in listed):
                    self._found[note_key(phrase.text)].append((sheet, phrase))
                    if _PLAIN.fullmatch(note_key(phrase.text)):
                        self._plain[_size(phrase)].add(note_key(phrase.text))

    def of(self, marks: list[str]) -> dict[str, tuple[Spot, ...]]:
        """The marks are those of one schedule, whose tags are all lettered in one size."""
        keys = {note_key(mark) for mark in marks if mark}
        plain = {key for key in keys if _PLAIN.fullmatch(key)}
        found = {
            key: [(s, p) for s, p in self._found.get(key, []) if key not in plain or _stands_alone(p, s)]
            for key in keys
        }
        by_size = defaultdict(set)
        for key in plain:
            for _, phrase in found[key]:
                by_size[_size(phrase)].add(key)
        fits = {size: len(seen) ** 2 / len(self._like(size, plain)) for size, seen in by_size.items()}
        best = min((size for size, fit in fits.items() if fit >= 0.5 * max(fits.values())), default=0)
        spots = {
            key: tuple(s.spot(p.box) for s, p in places if key not in plain or _size(p) == best)
            for key, places in found.items()
        }
        return {mark: spots[note_key(mark)] for mark in marks if mark}

    def _like(self, size: int, marks: set[str]) -> set[str]:
        shapes = {mark.isdigit() for mark in marks}
        return {key for key in self._plain[size] if key.isdigit() in shapes}


def _size(phrase: Word) -> int:
    return round(phrase.size)


def _stands_alone(phrase: Word, sheet: Sheet) -> bool:
    """A room's number has its name over it, and a section's has its sheet under it."""
    box = phrase.upright
    return not any(
        other.turn == phrase.turn
        and 0.5 < abs(other.upright.y - box.y) / phrase.size < 1.9
        and other.upright.left < box.x < other.upright.right
        and re.search("[A-Za-z].", other.text)
        for other in sheet.phrases
    )
