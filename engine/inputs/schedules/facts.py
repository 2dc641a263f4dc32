"""Reads the columns of a schedule that give facts, and settles what each fact is."""

from collections import defaultdict
from dataclasses import replace
from itertools import chain
from operator import attrgetter, itemgetter

import numpy as np

from ...base.messages import counted, quoted
from ...base.units import DATE
from ...runtime.subjects import Entry, FactColumn, Subjects
from ..cells.accepted import read_acceptances
from ..cells.columns import Cells, Complaints, constant, encode, overlay, spread, used_only
from ..cells.decimal_marks import find_decimal_mark
from ..cells.reconciling import reconciled
from ..cells.values import TO_BE_SETTLED, UNSAVED_CAUSE, UNSAVED_FORMULA
from ..tables.grid import Grid, Row, cell, filled
from .cell_readers import CellReaders
from .columns import Layout
from .differences import difference
from .doubts import Statement, without_doubtful_values
from .legends import Legend
from .naming import cells_of


class FactReader:
    def __init__(self, grid: Grid, layout: Layout, legend: Legend) -> None:
        self.grid = grid
        self.layout = layout
        self.code = legend.roles.code
        self.readers = CellReaders(layout, legend, self._decimal_mark(), grid)
        self.indexes = [column.index for column in layout.columns if column.role and column.role.facts]
        self.make_ups = [c for c in layout.having("fact") if c.role and legend.shorthand.fact in c.role.facts]

    def _decimal_mark(self) -> str:
        data = self.grid.sample[self.layout.headers.first_data_row :]
        quantities = [
            ([cell(row, column.index) for row in data], column.role.unit)
            for column in self.layout.having("fact", "size")
            if column.role and self.code.facts[column.role.facts[0]].kind.family == "number"
        ]
        return find_decimal_mark(quantities, self.grid.delimiter, bool(self.grid.name))

    def cells(self, rows: list[Row], numbers: list[int]) -> dict[int, Cells]:
        """By the index of their column."""
        if self.grid.flaws:
            rows = list(map(self._mended, rows, numbers))
        indexes = self.indexes
        if len(indexes) < 2:
            return {index: cells_of(rows, index) for index in indexes}
        # One pass along the rows is kinder to the processor's cache than one for each column.
        texts, codes = encode(chain.from_iterable(map(itemgetter(*indexes), rows)), len(rows) * len(indexes))
        return {index: Cells(*used_only(texts, codes[n :: len(indexes)])) for n, index in enumerate(indexes)}

    def _mended(self, row: Row, number: int) -> Row:
        flaws = self.grid.flaws.get(number)
        if not flaws:
            return row
        mended = {at: TO_BE_SETTLED for at, flaw in flaws.items() if flaw.withheld}
        mended |= {at: flaw.day for at, flaw in flaws.items() if flaw.day and self._holds_dates(at)}
        return [mended.get(at, text) for at, text in enumerate(row)]

    def _holds_dates(self, index: int) -> bool:
        role = self.layout.columns[index].role if index < len(self.layout.columns) else None
        return any(self.code.facts[name].kind.dimension == DATE for name in (role.facts if role else ()))

    def read(
        self,
        subjects: Subjects,
        recorded: dict[str, FactColumn] | None,
        rows: list[Row],
        numbers: list[int],
        cells: dict[int, Cells],
        complaints: Complaints,
    ) -> None:
        doubts = Complaints(complaints.origin, complaints.locate, subjects.warnings)
        self._warn_of_flaws(rows, numbers, complaints, doubts)
        self._settle(subjects, self._statements(subjects, recorded, cells, complaints, doubts), complaints)
        for column in self.layout.having("accepted"):
            clause = column.role.detail if column.role else ""
            texts = cells_of(rows, column.index)
            read_acceptances(self.code, texts, clause, column.name, complaints, subjects.accepted)
        if self.grid.delimiter and max(map(len, rows)) > len(self.layout.columns):
            self._distrust_overlong_rows(subjects, rows, complaints)
        if self.grid.placements:
            _cite_rows(subjects, [f"{self.grid.cited_as}, {self.grid.place_of_row(n)}" for n in numbers])

    def _warn_of_flaws(
        self, rows: list[Row], numbers: list[int], errors: Complaints, doubts: Complaints
    ) -> None:
        columns = self.layout.columns
        found = defaultdict(list)
        for at, number in enumerate(numbers) if self.grid.flaws else ():
            for index, flaw in self.grid.flaws.pop(number, {}).items():
                role = columns[index].role if index < len(columns) else None
                if flaw.day and self._holds_dates(index):
                    continue
                if (role and role.purpose not in ("ignore", "label")) or (
                    flaw.withheld and index < len(columns)
                ):
                    found[index, flaw.say].append(at)
        for (index, say), ats in found.items():
            doubts.add(ats, columns[index].name, say)
        for column in self.layout.having("id") if self.grid.name else ():
            if ats := [at for at, row in enumerate(rows) if row[column.index] == UNSAVED_FORMULA]:
                errors.add(ats, column.name, UNSAVED_CAUSE)

    def _statements(
        self,
        subjects: Subjects,
        recorded: dict[str, FactColumn] | None,
        cells: dict[int, Cells],
        complaints: Complaints,
        doubts: Complaints,
    ) -> list[Statement]:
        given: list[Statement] = []
        wholes = []
        for index, texts in cells.items():
            column = self.layout.columns[index]
            if (role := column.role) is None:
                continue
            if role.purpose == "difference":
                plain = replace(role, purpose="fact")
                wholes.append((column, self.readers.read(column, plain, texts, doubts)[role.facts[0]]))
            elif recorded is not None and role.purpose == "recorded":
                recorded |= self.readers.read(column, role, texts, complaints)
            else:
                facts = self.readers.read(column, role, texts, complaints)
                given += [Statement(name, own, column) for name, own in facts.items()]
        self.readers.report(subjects, complaints)
        # A fact's own column has the last word over what another leaves open.
        given.sort(key=attrgetter("is_direct"))
        for name, own, _ in given:
            subjects.columns[name] = overlay(subjects.columns.get(name), own)
        for column, whole in wholes:
            name = column.role.detail.split()[0] if column.role else ""
            own = difference(self.code, subjects, column, whole, self.grid.origin)
            subjects.columns[name] = overlay(subjects.columns.get(name), own)
            given.append(Statement(name, own, column))
        return given

    def _settle(self, subjects: Subjects, given: list[Statement], complaints: Complaints) -> None:
        columns: dict[str, FactColumn] = {}
        kept = without_doubtful_values(self.code, self.layout, subjects, given)
        for name, own, _ in sorted(kept, key=lambda each: each.column is not None):
            columns[name] = reconciled(self.code.facts[name], columns.get(name), own, complaints)
        subjects.columns = columns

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


def _cite_rows(subjects: Subjects, places: list[str]) -> None:
    """A drawing has no row numbers to go by, so each fact says where it stands."""
    for name in subjects.columns:
        entries = [subjects.entry(name, row) for row in range(len(places))]
        cited = [
            entry
            if entry.value is None
            else entry._replace(source="; ".join(filter(None, [place, entry.source])))
            for entry, place in zip(entries, places, strict=True)
        ]
        subjects.columns[name] = FactColumn(*encode(cited, len(cited)))
