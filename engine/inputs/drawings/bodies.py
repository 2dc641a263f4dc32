"""Reads the rows under a table's headers, whether or not lines are ruled between them."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple

from ..pdf.boxes import Box, around
from ..pdf.text import cell_text, lines_in, runs_in
from ..pdf.words import Word
from .canvas import NEAR, Canvas, distinct
from .headings import COLUMN_GAP, Heading
from .wording import SPARE, Wording

_WIDEST_GAP = 7
"""In ems, between one row and the next."""
_UNFINISHED = re.compile(r"[-x×/]$|['’′] ?- ?\d+$", re.IGNORECASE)
_FRACTION = re.compile(r"\d+/\d+ ?[\"”″]|[x×] ?\d.*", re.IGNORECASE)

Columns = list[list[Word]]


class BodyRow(NamedTuple):
    box: Box
    texts: list[str]
    struck: frozenset[int] = frozenset()
    start: float = 0
    """Where the text of its first cell starts, on the canvas."""
    is_caption: bool = False
    """A heading or a note, across the columns."""


class _Line(NamedTuple):
    box: Box
    columns: Columns
    fits: bool
    """None of its words runs from one column well into the next."""


class Body:
    def __init__(self, canvas: Canvas, heading: Heading, wording: Wording) -> None:
        self.canvas, self.wording, self.edges = canvas, wording, heading.edges
        self.top, self.size = heading.bottom, heading.size
        roles = [wording.role_of(path) for path in heading.paths]
        ranked = sorted(
            (role.preference, at) for at, role in enumerate(roles) if role and wording.is_id(role)
        )
        self.marks = [at for preference, at in ranked if at == ranked[0][1] or preference < SPARE]
        self.sizes = [at for at, role in enumerate(roles) if wording.is_size(role)]
        self.spans = [(left + 2 * NEAR, right - 2 * NEAR) for left, right in pairwise(self.edges)]

    def rows(self) -> list[BodyRow]:
        """A heading or a note counts only if more rows follow it."""
        rows: list[BodyRow] = []
        waiting: list[BodyRow] = []
        for row, is_sure in self._candidates():
            texts = [text for text in row.texts if text]
            if row.box.top - (waiting or rows or [row])[-1].box.bottom > _WIDEST_GAP * self.size:
                break
            if not rows and row.box.top - self.top > 2 * _WIDEST_GAP * self.size:
                break
            is_title = len(texts) == 1 and self.wording.is_whole_title(texts[0])
            if self.wording.are_headers(texts) or is_title or (len(waiting) > 3 and not is_sure):
                break
            if is_sure:
                rows += [*waiting, row]
                waiting = []
            else:
                is_mark = self.marks and row.texts[self.marks[0]] and " " not in texts[0]
                waiting.append(row._replace(is_caption=len(texts) == 1 and not is_mark))
        return [row for row in rows if any(row.texts)]

    def _candidates(self) -> Iterator[tuple[BodyRow, bool]]:
        ruled = False
        for top, bottom in pairwise(self._levels()):
            band = Box(self.edges[0], top, self.edges[-1], bottom)
            plumb = self.canvas.plumb.between(band.left + self.size, band.right - self.size, band.y, band.y)
            ats = distinct([rule.at for rule in plumb if rule.start < top + self.size])
            walls = [n for n, x in enumerate(self.edges) if any(abs(x - at) <= 2 * NEAR for at in ats)]
            if len(ats) - len(walls) > max(len(walls), 0) and not self.canvas.flipped:
                return
            if walls and len(walls) >= (len(self.edges) - 2) / 2:
                ruled = True
                yield from ((row, True) for row in self._ruled(band, [0, *walls, len(self.spans)]))
            elif not self.canvas.flipped:
                yield from self._loose(band, ruled)

    def _levels(self) -> list[float]:
        """Where rows may start and end. The last band is open."""
        ends = self.top + 1e6
        keys = self.marks[:1] + self.sizes or [0]
        found = [
            rule.at for at in keys for rule in self.canvas.level.between(self.top, ends, *self.spans[at])
        ]
        wall = self.edges[max(1, len(self.edges) // 2)]
        found += [
            end
            for rule in self.canvas.plumb.all
            if abs(rule.at - wall) <= NEAR
            for end in (rule.start, rule.end)
            if end > self.top and all(abs(end - level) > self.size for level in found)
        ]
        return distinct([self.top, *found, ends], self.size * 0.6)

    def _ruled(self, band: Box, walls: list[int]) -> list[BodyRow]:
        columns: Columns = [[] for _ in self.spans]
        for word in self.canvas.inside(band):
            for part in self._parted(word, [self.edges[wall] for wall in walls[1:-1]]):
                at = bisect_right(self.edges, self.canvas.place(part.box).x) - 1
                columns[walls[max(0, min(bisect_right(walls, at), len(walls) - 1) - 1)]].append(part)
        if not self.canvas.flipped and band.height > 2 * self.size:
            lines = self._lines(columns)
            starts = self._starts(lines)
            if len(starts) > 2 or sum(self._is_sized(lines[at], all) for at in starts) > 1:
                return self._grouped(lines, starts)
        for at, span in enumerate(self.spans):
            # A cell that is merged down several rows holds for each of them.
            top, bottom = (self.canvas.level.next(band.y, *span, way * 1e4) for way in (-1, 1))
            if top and bottom and top.at >= self.top - NEAR and bottom.at - top.at > band.height + self.size:
                cell = Box(self.edges[at], top.at, self.edges[at + 1], bottom.at)
                words = self.canvas.inside(cell)
                columns[at] = (
                    words if len(lines_in(words)) <= 2 and at in walls and at + 1 in walls else columns[at]
                )
        return [self._row(band, columns)]

    def _parted(self, word: Word, walls: list[float]) -> list[Word]:
        """The texts of two cells may all but touch."""
        box = word.upright
        if word.turn == self.canvas.turn and not self.canvas.flipped:
            for index, x in word.seams:
                if any(-word.size / 4 < x - wall < word.size / 4 for wall in walls):
                    rest = tuple((n - index, place) for n, place in word.seams if n > index)
                    tail = Word(word.text[index:], box._replace(left=x), word.turn, seams=rest)
                    return [
                        Word(word.text[:index], box._replace(right=x), word.turn, word.spaced),
                        *self._parted(tail, walls),
                    ]
        return [word]

    def _loose(self, band: Box, ruled: bool) -> Iterator[tuple[BodyRow, bool]]:
        columns: Columns = [[] for _ in self.spans]
        astride = set()
        for run in runs_in((w for w in self.canvas.inside(band) if w.turn == self.canvas.turn), COLUMN_GAP):
            box = around(word.upright for word in run)
            inset = min(self.size, box.width / 2)
            first, last = (
                max(0, min(bisect_right(self.edges, x), len(self.spans)) - 1)
                for x in (box.left + inset, box.right - inset)
            )
            columns[first] += run
            astride.update(run if first != last else [])
        lines = self._lines(columns, astride)
        starts = [at for at in self._starts(lines) if self._is_data(lines[at], ruled)]
        rows = self._grouped(lines, starts)
        if len(starts) == 1 and band.height < 5 * self.size:
            rows = [self._row(band, columns)]
        others = [line for line in lines if not any(row.box.holds(line.box) for row in rows)]
        every = [(row, True) for row in rows] + [
            (self._row(line.box, line.columns), False) for line in others
        ]
        yield from sorted(every, key=lambda pair: pair[0].box.top)

    def _is_sized(self, line: _Line, how_many: Callable[[list[bool]], bool]) -> bool:
        texts = ("".join(word.text for word in line.columns[at]) for at in self.sizes)
        return how_many([bool(re.search(r"\d", text)) for text in texts] or [False])

    def _is_data(self, line: _Line, ruled: bool) -> bool:
        sized = self._is_sized(line, any)
        is_full = sum(map(bool, line.columns)) >= len(self.spans) / 2
        return (sized and (line.fits or is_full)) or (is_full and line.fits and not ruled)

    def _lines(self, columns: Columns, astride: set[Word] | None = None) -> list[_Line]:
        """Each column's words are put in lines first, which keeps a stacked fraction whole."""
        owner = {word: at for at, words in enumerate(columns) for line in lines_in(words) for word in line}
        lines = []
        for words in lines_in(owner):
            box = around(self.canvas.place(word.box) for word in words)
            own = [[word for word in words if owner.get(word) == at] for at in range(len(columns))]
            fits = not (astride and astride.intersection(words))
            lines.append(_Line(box._replace(left=self.edges[0], right=self.edges[-1]), own, fits))
        return lines

    def _starts(self, lines: list[_Line]) -> list[int]:
        """The lines that begin a row, and are not the rest of one that was wrapped."""
        starts: list[int] = []
        before: list[str] = []
        for at, line in enumerate(lines):
            sizes = [cell_text(line.columns[n], 1e4) for n in self.sizes]
            is_marked = bool(self.marks and line.columns[self.marks[0]])
            is_rest = any(map(_FRACTION.fullmatch, sizes)) or any(
                now and _UNFINISHED.search(was) and not re.search("['’′]", now)
                for was, now in zip(before, sizes, strict=False)
            )
            filled = sum(map(bool, line.columns))
            is_whole = (
                (any(sizes) or filled >= len(self.spans) / 2) if is_marked else bool(sizes) and all(sizes)
            )
            if filled > 1 and is_whole and not (is_rest and starts):
                starts.append(at)
            before = sizes
        return starts

    def _grouped(self, lines: list[_Line], starts: list[int]) -> list[BodyRow]:
        """Each line goes with the row above, unless it is nearer the one below, or far from both."""
        groups = {start: [lines[start]] for start in starts}
        for above, below in pairwise([-1, *starts, len(lines)]):
            ys = [lines[at].box.y if 0 <= at < len(lines) else None for at in range(above, below + 1)]
            gaps = [b - a if a is not None and b is not None else 1e6 for a, b in pairwise(ys)]
            cut = max(range(len(gaps)), key=lambda n: gaps[n] + n * self.size / 20)
            for owner, ats in ((above, range(cut)), (below, range(len(gaps) - 2, cut - 1, -1))):
                for n in ats:
                    line = lines[above + 1 + n]
                    if owner not in groups or gaps[n + (owner == below)] > 1.5 * self.size or not line.fits:
                        break
                    groups[owner].append(line)
        return [
            self._row(
                around(line.box for line in group),
                [[w for line in group for w in line.columns[at]] for at in range(len(self.spans))],
            )
            for group in groups.values()
        ]

    def _row(self, box: Box, columns: Columns) -> BodyRow:
        struck = frozenset(at for at, words in enumerate(columns) if self.canvas.struck.intersection(words))
        texts = [
            cell_text(
                words,
                box.height if self.canvas.flipped else self.edges[at + 1] - self.edges[at],
                at in self.marks,
            )
            for at, words in enumerate(columns)
        ]
        return BodyRow(box, texts, struck, min((word.upright.left for word in columns[0]), default=box.left))
