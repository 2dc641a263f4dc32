"""Finds the tables on a sheet by their headers, and tells the schedules from the rest."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from ..pdf.boxes import Box, around
from ..pdf.text import runs_in
from ..pdf.words import Word
from .bodies import Body, BodyRow
from .canvas import Canvas
from .continuations import goes_on, places_to_go_on
from .headings import Heading, loose_headings, ruled_headings
from .titles import titles_beside
from .wording import Path, Wording

_MOST_ANCHORS = 400
_MOST_WORDS_IN_A_HEADER = 6
_WAYS = (
    (ruled_headings, False, 0),
    (ruled_headings, False, 1),
    (ruled_headings, False, -1),
    (ruled_headings, True, 0),
    (loose_headings, False, 0),
)
"""How to look, whether for a subject in each column, and how far the headers are turned from the rows."""


@dataclass(eq=False)
class Table:
    titles: list[str]
    paths: list[Path]
    rows: list[BodyRow]
    """Their boxes, like the table's own, are on the page as it is shown."""
    box: Box
    heading: Heading
    turn: int

    @property
    def title(self) -> str:
        return self.titles[0] if self.titles else ""


def find_tables(
    words: list[Word], lines: Callable[[], list[Box]], wording: Wording, earlier: list[Table]
) -> list[Table]:
    """`lines` is slow, so it is called only for a sheet whose words could be a table's.

    `earlier` has the schedules of the sheet before, which may be continued here with no headers.
    """

    @cache
    def canvas_of(turn: int, flipped: bool) -> Canvas:
        return Canvas(words, lines(), turn, flipped)

    tables: list[Table] = []
    anchors = _anchors(words, wording)
    for find, flipped, twist in _WAYS:
        for anchor in anchors[flipped or bool(twist)]:
            if not any(table.box.holds(anchor.box) for table in tables):
                canvas = canvas_of((anchor.turn + twist) % 4, flipped)
                for heading in find(canvas, anchor, wording):
                    _add(tables, _table(canvas, heading, wording))
    _give_titles(tables, lambda turn: canvas_of(turn, False), wording)
    patterns = [*earlier, *(table for table in tables if is_schedule(table, wording))]
    while patterns and any(word.text[0].isdigit() for word in words):
        pattern = patterns.pop(0)
        canvas, last = canvas_of(pattern.turn, False), pattern.rows[-1]
        for heading in places_to_go_on(canvas, pattern.heading, last):
            start = canvas.shown(heading.box._replace(bottom=heading.top + heading.size))
            if not any(table.box.holds(start) for table in tables):
                table = _table(canvas, heading, wording)
                if table and goes_on(canvas, heading, table.rows, last, wording) and _add(tables, table):
                    patterns.append(table)
    _give_titles(tables, lambda turn: canvas_of(turn, False), wording)
    return _in_reading_order(tables)


def _add(tables: list[Table], table: Table | None) -> bool:
    if not table or any(other.box.holds(row.box) for other in tables for row in table.rows):
        return False
    tables.append(table)
    return True


def _anchors(words: list[Word], wording: Wording) -> dict[bool, list[Word]]:
    """Headers of marks and sizes that stand with others in a row, and those that do so in a column."""
    runs = [(run, " ".join(word.text for word in run)) for run in runs_in(words, 0.4)]
    runs = [(run, text) for run, text in runs if not wording.references.search(text)]
    titles = [run[0] for run, text in runs if wording.says_schedule.search(text) and wording.is_title(text)]
    known = []
    for run, text in runs:
        if len(run) <= _MOST_WORDS_IN_A_HEADER and run[0] not in titles:
            own = [(word, role) for word in run if len(word.text) < 24 and (role := wording.role(word.text))]
            # The headers of narrow columns run together.
            known += own if len(own) > 1 or (own and wording.role(text)) else []
    sizes = [word for word, role in known if wording.is_size(role)][:_MOST_ANCHORS]
    ids = [word for word, role in known if wording.is_id(role)][:_MOST_ANCHORS]

    def is_by(word: Word, others: list[Word], across: int, down: int) -> bool:
        reach = word.upright.grown(across * word.size)._replace(
            top=word.upright.y - down * word.size, bottom=word.upright.y + down * word.size
        )
        return any(o.turn == word.turn and o.text != word.text and reach.holds(o.upright) for o in others)

    # A lone letter is more often a grid line.
    sizes = [word for word in sizes if len(word.text) > 1 or is_by(word, sizes, 15, 3)]
    in_rows = [word for word in sizes if is_by(word, sizes + ids, 100, 4) or is_by(word, titles, 100, 10)]
    in_rows += [
        word
        for word in ids
        if is_by(word, sizes, 100, 4)
        or is_by(word, titles, 100, 10)
        or (wording.ours.search(word.text) and is_by(word, ids, 4, 2))
    ]
    return {False: in_rows, True: [word for word in sizes if is_by(word, sizes + ids, 4, 60)]}


def _table(canvas: Canvas, heading: Heading, wording: Wording) -> Table | None:
    body = Body(canvas, heading, wording)
    rows, paths = body.rows(), heading.paths
    while len(rows) > 1 and _is_more_header(rows[0], body):
        paths = [(*path, text) if text else path for path, text in zip(paths, rows.pop(0).texts, strict=True)]
    words = canvas.inside(around(row.box for row in rows)) if rows else []
    if sum(word.turn == canvas.turn for word in words) <= len(words) / 2:
        return None
    box = canvas.shown(around([heading.box, *(row.box for row in rows)]))
    rows = [row._replace(box=canvas.shown(row.box)) for row in rows]
    return Table([], paths, rows, box, heading, canvas.turn)


def _is_more_header(row: BodyRow, body: Body) -> bool:
    is_marked = any(row.texts[at] for at in body.marks)
    return not is_marked and sum(map(bool, row.texts)) > 1 and not re.search(r"\d", "".join(row.texts))


def _give_titles(tables: list[Table], upright: Callable[[int], Canvas], wording: Wording) -> None:
    for table in tables:
        table.titles = sorted(table.heading.titles, key=lambda text: not wording.is_title(text))
    bare = [table for table in tables if not wording.is_title(table.title)]
    own = [table.box for table in tables]
    places = [(upright(t.turn), t.box.turned(t.turn), t.heading.size) for t in bare]
    for at, title in titles_beside(places, own, wording).items():
        bare[at].titles.insert(0, title.text)


def _in_reading_order(tables: list[Table]) -> list[Table]:
    """Down each column of tables, and then across."""
    columns: list[list[tuple[Box, Table]]] = []
    for box, table in sorted(((t.box.turned(t.turn), t) for t in tables), key=lambda pair: pair[0].left):
        if not columns or box.left >= columns[-1][0][0].x:
            columns.append([])
        columns[-1].append((box, table))
    return [table for column in columns for _, table in sorted(column, key=lambda pair: pair[0].top)]


def has_sizes(table: Table, wording: Wording) -> bool:
    return any(wording.is_size(wording.role_of(path)) for path in table.paths)


def is_schedule(table: Table, wording: Wording) -> bool:
    roles = [wording.role_of(path) for path in table.paths]
    ids = [" ".join(path) for path, role in zip(table.paths, roles, strict=True) if wording.is_id(role)]
    title, headers = " | ".join(table.titles), " | ".join(" ".join(path) for path in table.paths)
    is_ours = bool(wording.ours.search(title))
    is_other = bool(wording.others.search(wording.ours.sub("", title)))
    if any(wording.never.match(title[match.end() :].lstrip()) for match in wording.ours.finditer(title)):
        return False
    if not has_sizes(table, wording):
        is_named = wording.kinds.named_by(title) or (not title and wording.kinds.named_by(" | ".join(ids)))
        is_legend = wording.notes.search(title) or wording.foreign.search(headers)
        return bool(ids and is_named) and not is_other and not is_legend
    if is_ours:
        return not (is_other and wording.foreign.search(headers))
    if is_other:
        return False
    is_told = any(role and role.told for role in roles)
    is_telling = wording.telling.search(headers) or wording.ours.search(headers)
    is_plain = not wording.says_schedule.search(title) and bool(ids)
    return is_told or (bool(is_telling or is_plain) and not wording.foreign.search(headers))
