"""Reads the cells of a schedule's column, each of which may give several facts."""

from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from ...base.errors import MuntinError
from ...base.messages import quoted, some_of
from ...language.code import Fact
from ...runtime.subjects import Entry, FactColumn, Subjects
from ..cells.bare_numbers import plausible_units
from ..cells.columns import Cells, Codes, Complaints
from ..cells.make_ups import Facts, MakeUpError
from ..cells.plain_numbers import split_texts
from ..cells.sizes import halves, looks_like_size, read_call_size, read_size, without_asides
from ..cells.trade_words import by_fact, read_typed
from ..cells.values import (
    LEFT_OPEN,
    TO_BE_SETTLED,
    CellError,
    NoUnitError,
    denial,
    read_truth,
    read_value,
    read_values,
)
from ..cells.vocabulary import any_of
from ..tables.grid import Grid, note_key
from .columns import Column, Layout
from .legends import Legend
from .roles import Role, header_key

ANSWERED = "answered"
"""Stands in the record of a size that an earlier answer gave."""

_OR_ANOTHER = ", or the same with the unit that is meant"
_CELLS_TO_REMEMBER = 4096


class _Bare(NamedTuple):
    """The cells of one column that lack a unit."""

    column: Column
    role: Role
    cells: Cells
    errors: dict[int, NoUnitError]


class CellReaders:
    def __init__(self, layout: Layout, legend: Legend, decimal_mark: str, grid: Grid) -> None:
        self.notes, self.is_drawn = grid.notes, bool(grid.placements)
        self.layout = layout
        self.legend = legend
        self.code = legend.roles.code
        self.facts = self.code.facts
        self.vocabulary = legend.roles.vocabulary
        self.decimal_mark = decimal_mark
        self._readers: dict[int, Callable[[str], Facts]] = {}
        self._remarks: dict[str, None] = {}
        self._call_sizes: dict[str, dict[str, str]] = defaultdict(dict)
        self._bare: list[_Bare] = []
        self._doubts: list[str] = []
        self._asides: dict[str, dict[str, str]] = defaultdict(dict)
        self.whole_cells = {
            header_key(written): whole["means"]
            for whole in self.vocabulary["make-up"]["whole cells"]
            if layout.speaks_of(whole["beside"])
            for written in whole["written"]
        }

    def read(self, column: Column, role: Role, cells: Cells, complaints: Complaints) -> dict[str, FactColumn]:
        name = role.facts[0]
        if role.purpose != "fact" or self.facts[name].kind.family != "number":
            return self._read_each(column, role, cells, complaints)
        split = split_texts(self.facts[name], role.unit, cells, self.decimal_mark)
        rest = self._read_each(column, role, split.rest, complaints)
        return {name: split.joined(rest.get(name) or FactColumn([], split.rest.codes))}

    def _read_each(
        self, column: Column, role: Role, cells: Cells, complaints: Complaints
    ) -> dict[str, FactColumn]:
        if column.index not in self._readers:
            # Batches repeat one another's cells.
            self._readers[column.index] = lru_cache(_CELLS_TO_REMEMBER)(self._reader(column, role))
        read = self._readers[column.index]
        said: list[Facts] = []
        causes, bare, worded = {}, {}, {}
        for text in cells.texts:
            try:
                said.append(dict.fromkeys(role.facts, LEFT_OPEN) if text == TO_BE_SETTLED else read(text))
            except MuntinError as error:
                if isinstance(error, NoUnitError) and column.role is role:
                    bare[len(said)] = error
                elif (rest := self._without_words(role, read, text)) is not None:
                    worded[len(said)] = f"{quoted(text)} has words for a figure, so that is asked for."
                    said.append(rest)
                    continue
                else:
                    causes[len(said)] = str(error)
                touched = error.touched & self.facts.keys() if isinstance(error, MakeUpError) else ()
                said.append(
                    dict.fromkeys([*role.facts, *touched], Entry(None, text.strip(), unreadable=True))
                )
        complaints.add_each(cells.codes, column.name, causes)
        Complaints(complaints.origin, complaints.locate, self._doubts).add_each(
            cells.codes, column.name, worded
        )
        if bare:
            self._bare.append(_Bare(column, role, cells, bare))
        given_elsewhere = role.detail.split() if "size" in role.purpose else ()
        return {name: own for name, own in by_fact(said, cells).items() if name not in given_elsewhere}

    def _without_words(self, role: Role, read: Callable[[str], Facts], text: str) -> Facts | None:
        """On a drawing, `Full height` is no slip. In `900 x Full height`, the other side still counts."""
        sides = halves(text)
        if not self.is_drawn or self.facts[role.facts[0]].kind.family != "number":
            return None
        if not any(side[:1].isalpha() for side in sides):
            return None
        with suppress(CellError):
            if len(sides) == len(role.facts) > 1:
                return read(" x ".join(TO_BE_SETTLED if side[:1].isalpha() else side for side in sides))
        return dict.fromkeys(role.facts, LEFT_OPEN)

    def report(self, subjects: Subjects, complaints: Complaints) -> None:
        """Says once what many cells have in common."""
        subjects.warnings += [*self._remarks, *self._doubts]
        for column, readings in self._asides.items():
            examples = some_of([f"{quoted(text)} as {quoted(size)}" for text, size in readings.items()], 3)
            subjects.warnings.append(f"{self.layout.origin}, {column}: read {examples}.")
        for column, readings in self._call_sizes.items():
            examples = some_of([f"{quoted(text)} is {size}" for text, size in readings.items()], 3)
            subjects.notices.append(
                f"{self.layout.origin}, {column}: read as call sizes, in feet and inches: {examples}."
            )
        self._complain_of_bare_numbers(complaints)
        self._remarks, self._call_sizes, self._bare = {}, defaultdict(dict), []
        self._doubts, self._asides = [], defaultdict(dict)

    def _complain_of_bare_numbers(self, complaints: Complaints) -> None:
        texts = [(e.fact.name, each.cells.texts[at]) for each in self._bare for at, e in each.errors.items()]
        units = plausible_units(self.code, texts)
        alike = [
            b
            for b in self._bare
            if units and self.facts[b.role.facts[0]].kind.dimension == units[0].dimension
        ]
        if len(texts) > 1 and alike:
            rows = np.unique(np.concatenate([_rows_of(each) for each in alike]))
            names = " or ".join(unit.name for unit in units)
            flags = " ".join(_flag(each, units[0].name) for each in alike)
            complaints.add(
                rows,
                some_of([each.column.name for each in alike]),
                f"the numbers have no unit, and as sizes they make sense only in {names}. Put the unit in "
                f"each header, or say {flags}{_OR_ANOTHER * (len(units) > 1)}.",
            )
        for each in self._bare:
            if len(texts) == 1 or not any(each is other for other in alike):
                first = next(iter(each.errors.values()))
                usual = [unit.name for unit in units] if alike and len(texts) == 1 else first.usual
                instead = _OR_ANOTHER * (len(usual) > 1)
                cause = NoUnitError(first.fact, first.text, usual)
                complaints.add(
                    _rows_of(each), each.column.name, f"{cause} Or say {_flag(each, usual[0])}{instead}."
                )

    def _reader(self, column: Column, role: Role) -> Callable[[str], Facts]:
        if role.purpose == "tick":
            return partial(self._tick, role)
        if self.legend.shorthand.reads(role.facts[0]):
            return partial(self._make_up, role.facts[0])
        is_size = "size" in role.purpose
        read = partial(self._size, role) if is_size else partial(self._value, self.facts[role.facts[0]], role)
        may_be_called = role.purpose in ("size", "fact") and {*role.facts} <= {*self.vocabulary["call sizes"]}
        if not may_be_called:
            return read
        return partial(self._with_asides, column, role, partial(self._call_size, column, role, read))

    def _with_asides(self, column: Column, role: Role, read: Callable[[str], Facts], text: str) -> Facts:
        try:
            return read(text)
        except CellError:
            size = without_asides([self.facts[n] for n in role.facts], self.vocabulary["size asides"], text)
            with suppress(CellError):
                if any(map(str.isdigit, size)) and (facts := read(size)):
                    self._asides[column.name][text.strip()] = size
                    return {n: e._replace(source=f"written {quoted(text.strip())}") for n, e in facts.items()}
            raise

    def _call_size(self, column: Column, role: Role, otherwise: Callable[[str], Facts], text: str) -> Facts:
        if facts := read_call_size([self.facts[name] for name in role.facts], text, role.unit):
            self._call_sizes[column.name][text.strip()] = " x ".join(entry.text for entry in facts.values())
        return facts or otherwise(text)

    def _value(self, fact: Fact, role: Role, text: str) -> Facts:
        if role.purpose == "recorded":
            # It was written by this program, whatever the habits of the person who answered.
            return {fact.name: Entry(ANSWERED) if text.strip() == ANSWERED else read_value(fact, text)}
        if fact.kind.family != "number":
            return read_typed(self.code, fact, text)
        return {fact.name: read_value(fact, text, role.unit, decimal_mark=self.decimal_mark)}

    def _tick(self, role: Role, text: str) -> Facts:
        means = read_values(self.code, self.vocabulary["ticks"][role.detail])
        ticked = header_key(text) == header_key(role.detail) or read_truth(text)
        if ticked is False:
            return {name: Entry(None, denial(entry)) for name, entry in means.items()}
        return means if ticked else {}

    def _size(self, role: Role, text: str) -> Facts:
        if role.purpose == "perhaps size" and not looks_like_size(text):
            return {}
        facts = [self.facts[name] for name in role.facts]
        return read_size(facts, self.vocabulary["size letters"], text, role.unit, self.decimal_mark)

    def _make_up(self, name: str, text: str) -> Facts:
        if means := self.whole_cells.get(header_key(text)):
            return read_values(self.code, means)
        points_elsewhere = self.is_drawn and any_of(self.vocabulary["drawings"]["references"]).match(text)
        if (points_elsewhere or note_key(text) in self.notes) and not self.legend.explains(text):
            # What a drawing's legend says is only proposed.
            return {name: LEFT_OPEN}
        facts, remark = self.legend.read(name, text)
        if not facts:
            with suppress(CellError):
                return read_typed(self.code, self.facts[name], text)
        if remark:
            self._remarks[f"{self.layout.origin}: {quoted(text.strip())} {remark}."] = None
        return {
            fact: entry._replace(text=text.strip()) if entry.unreadable else entry
            for fact, entry in facts.items()
        }


def _rows_of(bare: _Bare) -> Codes:
    return np.flatnonzero(np.isin(bare.cells.codes, list(bare.errors)))


def _flag(bare: _Bare, unit: str) -> str:
    return bare.column.flag(f"{' x '.join(bare.role.facts)} ({unit})")
