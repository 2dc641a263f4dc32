"""What is kept of each page of a set: its number, its tables, and the phrases outside its schedules."""

import re
from bisect import bisect_left
from collections import defaultdict
from contextlib import closing
from dataclasses import dataclass
from functools import cache, cached_property, partial
from pathlib import Path
from statistics import median
from typing import Any

from ...runtime.subjects import Spot
from ..pdf.boxes import Box
from ..pdf.documents import open_pdf
from ..pdf.strokes import lines_of, pictured_share
from ..pdf.text import joined, runs_in
from ..pdf.weights import scales
from ..pdf.words import Word, words_of
from ..tables.delimited import Progress
from .notes import NoteList, find_notes
from .tables import Table, find_tables, is_schedule
from .wording import Wording

_NUMBER = re.compile(
    r"(?:SHEET(?: NO\.?)?:? )?([A-Z]{1,3}[-. ]{0,3}\d{1,4}(?:[.-]\d{1,3})?[A-Za-z]?)", re.ASCII
)
_CODE = re.compile(r"[A-Za-z]+[-.]?\d[\w.]*|\d{3}[A-Za-z]")
_FEWEST_WORDS = 40
"""A scan may have a stamp or a title block in real text."""


@dataclass
class Sheet:
    page: int
    number: str
    box: Box
    schedules: list[Table]
    other_tables: list[Table]
    phrases: list[Word]
    """From the top down, for each way that they run."""
    codes: list[Word]
    """The words such as `W1` in its short phrases."""
    notes: list[NoteList]
    is_scan: bool
    has_text: bool

    @property
    def name(self) -> str:
        return f"sheet {self.number} (page {self.page})" if self.number else f"page {self.page}"

    def by(self, word: Word, start: float, end: float) -> list[Word]:
        """The phrases that lie from so many ems under the word to so many."""
        first, last = (
            bisect_left(self.phrases, (word.turn, word.upright.y + ems * word.size), key=_level)
            for ems in (start, end)
        )
        return self.phrases[first:last]

    @cached_property
    def short_phrases(self) -> dict[int, list[Box]]:
        """By their size."""
        found = defaultdict(list)
        for phrase in (phrase for phrase in self.phrases if len(phrase.text) <= 4):
            found[round(phrase.size)].append(phrase.box)
        return found

    def spot(self, box: Box) -> Spot:
        left, top, right, bottom = (round(side, 2) for side in box)
        return Spot(self.page, self.number or self.name, (left, top, right, bottom))


def _level(word: Word) -> tuple[int, float]:
    return word.turn, word.upright.y


def read_sheets(path: Path, wording: Wording, progress: Progress | None) -> list[Sheet]:
    sheets: list[Sheet] = []
    with open_pdf(path) as document, scales(path) as weigh:
        for index in range(len(document)):
            if progress:
                progress(index, len(document))
            weigh(index)
            with closing(document[index]) as page:
                earlier = sheets[-1].schedules if sheets else []
                sheets.append(_read_sheet(page, index + 1, f"{path}, page {index + 1}", wording, earlier))
    if progress:
        progress(len(sheets), len(sheets))
    return sheets


def lines_on(path: Path, number: int) -> list[Box]:
    with open_pdf(path) as document, closing(document[number - 1]) as page:
        return lines_of(page, f"{path}, page {number}")


def _read_sheet(page: Any, number: int, origin: str, wording: Wording, earlier: list[Table]) -> Sheet:
    box, words = Box(0, 0, *page.get_size()), words_of(page, origin)
    tables = find_tables(words, cache(partial(lines_of, page, origin)), wording, earlier)
    _pass_titles_on(tables, earlier, wording)
    schedules = [table for table in tables if is_schedule(table, wording)]
    runs = runs_in(word for word in words if not any(table.box.holds(word.box) for table in schedules))
    phrases = sorted(map(joined, runs), key=_level)
    return Sheet(
        number,
        _number(phrases, box),
        box,
        schedules,
        [table for table in tables if table not in schedules],
        phrases,
        [word for run in runs if 1 < len(run) <= 4 for word in run if _CODE.fullmatch(word.text)],
        find_notes(phrases, wording),
        is_scan=len(words) < _FEWEST_WORDS and not tables and pictured_share(page, origin) > 0.25,
        has_text=2 * sum(word.text.isprintable() and "\ufffd" not in word.text for word in words)
        > len(words),
    )


def _pass_titles_on(tables: list[Table], earlier: list[Table], wording: Wording) -> None:
    """A table with the columns of one before it, and no title that says what it is, continues that one."""
    for at, table in enumerate(tables):
        named = wording.ours.search(table.title) or wording.others.search(table.title)
        if named or "schedule" in table.title.lower().removeprefix("schedule"):
            continue
        before = [other for other in [*earlier, *tables[:at]] if other.paths == table.paths and other.titles]
        fits = [_likeness(table, other, other in tables) for other in before]
        likeliest = [other for other, fit in zip(before, fits, strict=True) if fit == max(fits)]
        if len({tuple(wording.kinds.named_by(other.title)) for other in likeliest}) == 1:
            table.titles = likeliest[-1].titles


def _likeness(table: Table, other: Table, on_one_sheet: bool) -> tuple[bool, bool, bool]:
    """Whether they are lettered alike, stand level, and are as wide."""
    letters = [re.sub(r"\d.*", "", each.rows[0].texts[0]) for each in (table, other)]
    one, two = table.heading, other.heading
    is_level = on_one_sheet and abs(one.bottom - two.bottom) < 8 * one.size
    return letters[0] == letters[1], is_level, abs(one.box.width - two.box.width) < one.size


def _number(phrases: list[Word], page: Box) -> str:
    """The largest text of that shape in the corner of the title block."""
    found = []
    for phrase in phrases:
        sheet, box = page.turned(phrase.turn), phrase.upright
        across, down = (box.x - sheet.left) / sheet.width, (box.y - sheet.top) / sheet.height
        if across > 0.7 and down > 0.7 and (match := _NUMBER.fullmatch(phrase.text)):
            is_large = phrase.size > 1.2 * median(each.size for each in phrases[:500])
            if is_large or match[1] != phrase.text or min(across, down) > 0.85:
                found.append((round(phrase.size), across + down, match[1]))
    return max(found)[2] if found else ""
