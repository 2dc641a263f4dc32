"""Turns the rows of a schedule into subjects, a batch at a time."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain, islice
from operator import attrgetter, itemgetter

import numpy as np

from ...base.errors import InputError
from ...base.messages import counted, quoted, some_of
from ...runtime.subjects import Entry, FactColumn, Subjects
from ..cells.accepted import read_acceptances
from ..cells.columns import Cells, Complaints, constant, encode, overlay, spread, used_only
from ..cells.decimal_marks import find_decimal_mark
from ..cells.ids import DistinctIds
from ..tables.grid import Grid, Row, cell, column_letter, filled
from .cell_readers import CellReaders, reconciled
from .doubts import Statement, without_doubtful_values
from .headers import Headers, find_headers
from .layout import lay_out
from .legends import Legend
from .mentions import Mention, find_mentions
from .other_rows import BLANK_ROW, OtherRows
from .roles import Roles
from .turning import turn_if_on_its_side

_NO_MARK = frozenset({"-", "--", "---", "–", "—", "n/a", "N/A"})


@dataclass
class Batch:
    """Subjects from one input, with what can be judged only beside the other inputs."""

    origin: str
    subjects: Subjects
    mentions: list[Mention] = field(default_factory=list)
    recorded: dict[str, FactColumn] | None = None
    """In an answer workbook, the sizes that the questions were asked about."""


def require_headers(grid: Grid, roles: Roles) -> Headers:
    turn_if_on_its_side(grid, roles)
    if headers := find_headers(grid.sample, roles):
        return headers
    rows = [texts for row in grid.sample if (texts := filled(row))]
    if not rows:
        raise InputError(f"{grid.origin} is empty.")
    widest = max(rows[:10], key=len)
    raise InputError(
        f"{grid.origin}: no row has a header that names a fact or a mark. The widest starts with "
        f"{some_of([quoted(text) for text in widest], 4)}. Add a row of headers, such as `id` and "
        f'`{next(iter(roles.code.facts), "a fact")}`, or say what a column is with --column "Header=fact".'
    )


class Schedule:
    def __init__(self, grid: Grid, headers: Headers, legend: Legend, ids: DistinctIds) -> None:
        self.grid = grid
        self.code = legend.roles.code
        self.ids = ids
        self.layout = layout = lay_out(grid, headers, legend.roles)
        self.other_rows = OtherRows(layout, legend.roles, grid.sample[headers.first_data_row :])
        self.readers = CellReaders(layout, legend, self._decimal_mark())
        self.holds_answers = bool(layout.having("recorded"))

    def _decimal_mark(self) -> str:
        data = self.grid.sample[self.layout.headers.first_data_row :]
        quantities = [
            ([cell(row, column.index) for row in data], column.role.unit)
            for column in self.layout.having("fact", "size")
            if column.role and self.code.facts[column.role.facts[0]].kind.family == "number"
        ]
        # A workbook's numbers are written out with a point, whatever its author sees.
        return find_decimal_mark(quantities, self.grid.delimiter) if self.grid.delimiter else ""

    def batches(self, size: int) -> Iterator[Batch]:
        """Batches of at most `size` subjects. The first says how the columns were read."""
        notices, warnings = self.grid.notices + self.layout.notices, self.layout.warnings
        if not self.layout.having("fact", "size", "perhaps size", "tick", "accepted", "recorded"):
            warnings.append(f'{self.grid.origin}: no column is a fact. Name one with --column "Header=fact".')
        number = self.layout.headers.first_data_row + 1
        source = self.grid.rows_from(number - 1)
        # Even with no rows there is one batch, to carry the messages.
        while rows := list(islice(source, size)) or [[]] * bool(notices):
            batch = self._batch(rows, list(range(number, number + len(rows))))
            batch.subjects.notices[:0], batch.subjects.warnings[:0] = notices, warnings
            notices, warnings = [], []
            number += len(rows)
            del rows
            yield batch

    def _batch(self, rows: list[Row], numbers: list[int]) -> Batch:
        width = len(self.layout.columns)
        if min(map(len, rows)) < width:
            rows = [row + [""] * (width - len(row)) for row in rows]
        marks, cells = self._marks(rows), self._fact_cells(rows)
        suspects = self.other_rows.suspects(marks, list(cells.values()))
        others = {at: kind for at in suspects if (kind := self.other_rows.kind_of(rows[at], numbers[at]))}
        notices = self._skipped({numbers[at]: kind for at, kind in others.items()})
        if others:
            rows = [row for at, row in enumerate(rows) if at not in others]
            numbers = [number for at, number in enumerate(numbers) if at not in others]
            marks, cells = self._marks(rows), self._fact_cells(rows)
        subjects = Subjects(self.ids.assign(marks), {}, labels=self._labels(rows), notices=notices)
        batch = Batch(self.grid.origin, subjects, recorded={} if self.holds_answers else None)
        if not rows:
            return batch
        complaints = Complaints(
            self.grid.origin, lambda at: self.grid.place_of_row(numbers[at]), subjects.problems
        )
        self._read_facts(batch, cells, complaints)
        for column in self.layout.having("accepted"):
            clause = column.role.detail if column.role else ""
            read_acceptances(
                self.code, _cells(rows, column.index), clause, column.name, complaints, subjects.accepted
            )
        if self.grid.delimiter and max(map(len, rows)) > width:
            self._distrust_overlong_rows(subjects, rows, complaints)
        unread = [c for c in self.layout.columns if not c.role or c.role.purpose in ("label", "perhaps size")]
        remarks = [_cells(rows, column.index) for column in unread]
        batch.mentions = find_mentions(self.code, self.layout, remarks, len(rows))
        return batch

    def _marks(self, rows: list[Row]) -> list[str]:
        marks = [""] * len(rows)
        for column in self.layout.having("id"):
            texts = map(str.strip, map(itemgetter(column.index), rows))
            marks = [
                mark or ("" if text in _NO_MARK else text) for mark, text in zip(marks, texts, strict=True)
            ]
            if "" not in marks:
                break
        return marks

    def _labels(self, rows: list[Row]) -> list[str]:
        for column in self.layout.having("label")[:1]:
            texts, codes = _cells(rows, column.index)
            labels = [" ".join(text.split()) for text in texts]
            return [labels[code] for code in codes.tolist()]
        return []

    def _fact_cells(self, rows: list[Row]) -> dict[int, Cells]:
        indexes = [column.index for column in self.layout.columns if column.role and column.role.facts]
        if len(indexes) < 2:
            return {index: _cells(rows, index) for index in indexes}
        # One pass along the rows is kinder to the processor's cache than one for each column.
        texts, codes = encode(chain.from_iterable(map(itemgetter(*indexes), rows)), len(rows) * len(indexes))
        return {index: Cells(*used_only(texts, codes[n :: len(indexes)])) for n, index in enumerate(indexes)}

    def _skipped(self, kinds: dict[int, str]) -> list[str]:
        by_kind = defaultdict(list)
        for number, kind in kinds.items():
            by_kind[kind].append(column_letter(number - 1) if self.grid.turned else str(number))
        line = "column" if self.grid.turned else "row"
        return [
            f"{self.grid.origin}: skipped {line}{'s' * (len(numbers) > 1)} {some_of(numbers)} as a {kind}."
            for kind, numbers in by_kind.items()
            if kind != BLANK_ROW
        ]

    def _read_facts(self, batch: Batch, cells: dict[int, Cells], complaints: Complaints) -> None:
        subjects = batch.subjects
        given: list[Statement] = []
        for index, texts in cells.items():
            column = self.layout.columns[index]
            if (role := column.role) is None:
                continue
            facts = self.readers.read(column, role, texts, complaints)
            if batch.recorded is not None and role.purpose == "recorded":
                batch.recorded |= facts
                continue
            given += [Statement(name, own, column) for name, own in facts.items()]
        # A fact's own column has the last word over what another leaves open.
        given.sort(key=attrgetter("is_direct"))
        for name, own, _ in given:
            subjects.columns[name] = overlay(subjects.columns.get(name), own)
        columns: dict[str, FactColumn] = {}
        kept = without_doubtful_values(self.code, self.layout, subjects, given)
        for name, own, _ in sorted(kept, key=lambda each: each.column is not None):
            columns[name] = reconciled(self.code.facts[name], columns.get(name), own, complaints)
        subjects.columns = columns
        subjects.warnings += self.readers.remarks
        self.readers.remarks.clear()

    def _distrust_overlong_rows(self, subjects: Subjects, rows: list[Row], complaints: Complaints) -> None:
        """A stray delimiter moves every later cell into the wrong column, and nothing shows which it was."""
        width = len(self.layout.columns)
        overlong = np.array([at for at, row in enumerate(rows) if filled(row[width:])], np.intp)
        if len(overlong):
            complaints.add(
                overlong,
                "",
                f"it has more cells than the {counted(width, 'header')}, so none of them can be trusted. "
                f"Put quotes around any cell that holds a {quoted(self.grid.delimiter)}, "
                "or add the missing header.",
            )
            unreadable = spread(constant(Entry(None, unreadable=True), len(overlong)), overlong, len(rows))
            subjects.columns = {
                name: overlay(column, unreadable) for name, column in subjects.columns.items()
            }
            for references in subjects.accepted.values():
                for at in overlong.tolist():
                    references.pop(at, None)


def _cells(rows: list[Row], index: int) -> Cells:
    return Cells(*encode(map(itemgetter(index), rows), len(rows)))
