"""Turns the rows of a schedule into subjects, a batch at a time."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import islice

import numpy as np

from ...base.errors import InputError
from ...base.messages import Omission, quoted, some_of
from ...runtime.subjects import BLANK, Entry, FactColumn, Subjects
from ..batches import Batch
from ..cells.columns import Complaints
from ..cells.ids import DistinctIds
from ..cells.vocabulary import any_of, vocabulary_of
from ..drawing_key import drawing_key
from ..remarks.kinds import Kinds
from ..remarks.mentions import find_mentions
from ..remarks.proposals import find_in_notes, find_proposals
from ..tables.grid import Grid, Row, filled
from .facts import FactReader
from .headers import Headers, find_headers
from .layout import lay_out
from .legends import Legend
from .naming import Naming, cells_of, first_filled, on_one_line
from .other_rows import BLANK_ROW, HEADING, OtherRows
from .roles import Roles
from .turning import turn_if_on_its_side

_LONGEST_HEADING = 4
"""In words."""


def require_headers(grid: Grid, roles: Roles) -> Headers:
    turn_if_on_its_side(grid, roles)
    if headers := find_headers(grid.sample, roles):
        return headers
    rows = [texts for row in grid.sample if (texts := filled(row))]
    if not rows:
        raise InputError(" ".join([f"{grid.origin} is empty.", *grid.warnings]))
    widest = max(rows[:10], key=len)
    example = drawing_key(roles.code).width or next(iter(roles.code.facts), "a fact")
    raise InputError(
        f"{grid.origin}: no row has a header that names a fact or a mark. The widest starts with "
        f"{some_of([quoted(text) for text in widest], 4)}. Add a row of headers, such as `id` and "
        f'`{example}`, or say what a column is with --column "Header=fact".'
    )


class Schedule:
    def __init__(self, grid: Grid, headers: Headers, legend: Legend, ids: DistinctIds) -> None:
        self.grid = grid
        self.code = legend.roles.code
        self.shorthand = legend.shorthand
        self.ids = ids
        if grid.placements:
            grid.uncounted = headers.first_data_row
        self.layout = layout = lay_out(grid, headers, legend.roles)
        layout.warnings += legend.warnings
        self.kinds = Kinds(self.code)
        self.other_rows = OtherRows(layout, legend.roles, self.kinds, grid.sample[headers.first_data_row :])
        self.naming = Naming(layout, legend.roles.vocabulary)
        self.facts = FactReader(grid, layout, legend)
        self.holds_answers = bool(layout.having("recorded"))
        by_title = self.kinds.of_titles(headers.titles) or self.kinds.of_titles([grid.name])
        self._kind = by_title or self.kinds.of_titles(" ".join(c.path) for c in self.naming.ids) or BLANK

    def batches(self, size: int) -> Iterator[Batch]:
        """Batches of at most `size` subjects. The first says how the columns were read."""
        notices, warnings = self.grid.notices + self.layout.notices, self.layout.warnings
        if not self.layout.having("fact", "size", "perhaps size", "tick", "accepted", "recorded"):
            warnings.append(f'{self.grid.origin}: no column is a fact. Name one with --column "Header=fact".')
        number = self.layout.headers.first_data_row + 1
        source = self.grid.rows_from(number - 1)
        # Even with no rows there is one batch, to carry the messages.
        while rows := list(islice(source, size)) or [[]] * bool(notices or self.grid.warnings):
            batch = self._batch(rows, list(range(number, number + len(rows))))
            batch.subjects.notices[:0], batch.subjects.warnings[:0] = notices, warnings + self.grid.warnings
            notices, warnings = [], []
            self.grid.warnings.clear()
            number += len(rows)
            del rows
            yield batch

    def _batch(self, rows: list[Row], numbers: list[int]) -> Batch:
        width = len(self.layout.columns)
        if min(map(len, rows)) < width:
            rows = [row + [""] * (width - len(row)) for row in rows]
        marks, cells = first_filled(rows, self.naming.ids), self.facts.cells(rows, numbers)
        others = self.other_rows.find(rows, numbers, marks, list(cells.values()))
        notices = self._skipped(rows, numbers, others)
        titles, warnings = self._titles(rows, others), self._in_notes(rows, others)
        if others:
            rows = [row for at, row in enumerate(rows) if at not in others]
            numbers = [number for at, number in enumerate(numbers) if at not in others]
            marks, cells = first_filled(rows, self.naming.ids), self.facts.cells(rows, numbers)
        subjects = Subjects(self.ids.assign(marks), {}, notices=notices, warnings=warnings)
        batch = Batch(self.grid.origin, subjects, recorded={} if self.holds_answers else None)
        if not rows:
            return batch
        self._name(subjects, rows, marks)
        places = self.grid.placements
        subjects.placements = {at: places[number] for at, number in enumerate(numbers)} if places else {}
        complaints = Complaints(
            self.grid.origin, lambda at: self.grid.place_of_row(numbers[at]), subjects.problems
        )
        self.facts.read(subjects, batch.recorded, rows, numbers, cells, complaints)
        if not self.holds_answers:
            self._read_remarks(batch, rows, titles)
        return batch

    def _name(self, subjects: Subjects, rows: list[Row], marks: list[str]) -> None:
        naming = self.naming
        subjects.labels = on_one_line(rows, naming.labels)
        subjects.rooms, subjects.levels = on_one_line(rows, naming.rooms), on_one_line(rows, naming.levels)
        if naming.marks != naming.ids:
            subjects.marks = first_filled(rows, naming.marks)
        elif marks != subjects.ids:
            subjects.marks = marks

    def _titles(self, rows: list[Row], others: dict[int, str]) -> FactColumn:
        """The kind that each subject's title gives. A heading further down may start another kind."""
        entries: list[Entry] = [self._kind]
        codes = np.zeros(len(rows), np.intp)
        for at in (at for at, kind in others.items() if kind == HEADING):
            if (kind := self.kinds.of_titles(filled(rows[at]))) is not None:
                codes[at:] = len(entries)
                entries.append(kind)
        self._kind = entries[-1]
        return FactColumn(entries, np.delete(codes, list(others)))

    def _read_remarks(self, batch: Batch, rows: list[Row], titles: FactColumn) -> None:
        unread = {column.index: cells_of(rows, column.index) for column in self.naming.unread}
        remarks = [unread[column.index] for column in self.naming.remarks]
        notes = [
            cells
            for column in (self.naming.remarks + self.facts.make_ups if self.grid.notes else [])
            for cells in self.naming.notes_cited(rows, column, self.grid.notes)
        ]
        proposals = batch.subjects.proposals
        proposals += [each for cells in notes for each in find_in_notes(self.code, self.shorthand, cells)]
        proposals += [each for cells in remarks for each in find_proposals(self.code, cells, "remarks")]
        context = self.layout.context
        batch.mentions = find_mentions(
            self.code, batch.origin, context, [*unread.values(), *notes], len(rows)
        )
        kinds = self.kinds.column(titles, remarks)
        if self.kinds.fact and any(entry.value for entry in kinds.entries):
            batch.implied = {self.kinds.fact.name: kinds}

    def _in_notes(self, rows: list[Row], others: dict[int, str]) -> list[str]:
        """A note between the rows may speak of a subject that has none. A drawing's are found elsewhere."""
        words = vocabulary_of(self.code)["drawings"]
        texts = (" ".join(filled(rows[at])) for at, kind in others.items() if kind == HEADING)
        notes = (text for text in texts if len(text.split()) > _LONGEST_HEADING and not self.grid.placements)
        if not (
            found := [
                quoted(text) for text in notes if words["things"] and any_of(words["things"]).search(text)
            ]
        ):
            return []
        told = f"a note in the schedule says {some_of(found)}"
        return [Omission(f"{self.grid.origin}: {told}. {words['say']}", told)]

    def _skipped(self, rows: list[Row], numbers: list[int], kinds: dict[int, str]) -> list[str]:
        by_kind = defaultdict(list)
        for at, kind in kinds.items():
            by_kind[kind].append(at)
        by_kind.pop(BLANK_ROW, None)
        notices = []
        for kind, ats in by_kind.items():
            line, *_ = self.grid.place_of_row(numbers[ats[0]]).split()
            places = some_of([self.grid.place_of_row(numbers[at]).split()[1] for at in ats])
            texts = some_of([quoted(text) for at in ats[:3] for text in filled(rows[at])[:1]], total=len(ats))
            line += "s" * (len(ats) > 1)
            notices.append(f"{self.grid.origin}: skipped {line} {places} as a {kind}: {texts}.")
        return notices
