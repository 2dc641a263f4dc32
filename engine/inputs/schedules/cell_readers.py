"""Reads the cells of a schedule's column, each of which may give several facts."""

from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache, partial

import numpy as np

from ...base.errors import MuntinError
from ...base.kinds import Value
from ...base.messages import quoted
from ...language.code import Fact
from ...runtime.subjects import BLANK, Entry, FactColumn
from ..cells.columns import Cells, Complaints, overlay, without_unused
from ..cells.plain_numbers import split_texts
from ..cells.values import NoUnitError, denial, read_truth, read_value, read_values
from .layout import Column, Layout
from .legends import Legend
from .make_ups import Facts, MakeUpError
from .roles import Role, header_key
from .sizes import looks_like_size, read_size

ANSWERED = "answered"
"""Stands in the record of a size that an earlier answer gave."""

_CELLS_TO_REMEMBER = 4096


class CellReaders:
    def __init__(self, layout: Layout, legend: Legend, decimal_mark: str) -> None:
        self.layout = layout
        self.legend = legend
        self.code = legend.roles.code
        self.facts = self.code.facts
        self.vocabulary = legend.roles.vocabulary
        self.decimal_mark = decimal_mark
        self._readers: dict[int, Callable[[str], Facts]] = {}
        self.remarks: dict[str, None] = {}
        self.whole_cells = {
            header_key(written): whole["means"]
            for whole in self.vocabulary["make-up"]["whole cells"]
            if layout.speaks_of(whole["beside"])
            for written in whole["written"]
        }

    def read(self, column: Column, role: Role, cells: Cells, complaints: Complaints) -> dict[str, FactColumn]:
        name = role.facts[0]
        if role.purpose != "fact" or self.legend.shorthand.reads(name):
            return self._read_each(column, role, cells, complaints)
        split = split_texts(self.facts[name], role.unit, cells, self.decimal_mark)
        rest = self._read_each(column, role, split.rest, complaints)
        return {name: split.joined(rest.get(name) or FactColumn([], split.rest.codes))}

    def _read_each(
        self, column: Column, role: Role, cells: Cells, complaints: Complaints
    ) -> dict[str, FactColumn]:
        if column.index not in self._readers:
            # Batches repeat one another's cells.
            self._readers[column.index] = lru_cache(_CELLS_TO_REMEMBER)(self._reader(role))
        read = self._readers[column.index]
        said: list[Facts] = []
        causes = {}
        for text in cells.texts:
            try:
                said.append(read(text))
            except MuntinError as error:
                causes[len(said)] = str(error) + self._cure(error, column, role)
                touched = error.touched & self.facts.keys() if isinstance(error, MakeUpError) else ()
                said.append(
                    dict.fromkeys([*role.facts, *touched], Entry(None, text.strip(), unreadable=True))
                )
        complaints.add_each(cells.codes, column.name, causes)
        names = dict.fromkeys(name for facts in said for name in facts)
        given_elsewhere = role.detail.split() if "size" in role.purpose else ()
        return {
            name: FactColumn([facts.get(name, BLANK) for facts in said], cells.codes)
            for name in names
            if name not in given_elsewhere
        }

    def _cure(self, error: MuntinError, column: Column, role: Role) -> str:
        if not isinstance(error, NoUnitError):
            return ""
        meaning = role.facts[0] if role.purpose == "fact" else " x ".join(role.facts)
        usual, *others = error.usual
        instead = ", or the same with the unit that is meant" * bool(others)
        return f" Or say {column.flag(f'{meaning} ({usual})')}{instead}."

    def _reader(self, role: Role) -> Callable[[str], Facts]:
        if role.purpose == "tick":
            return partial(self._tick, role)
        if "size" in role.purpose:
            return partial(self._size, role)
        if self.legend.shorthand.reads(role.facts[0]):
            return partial(self._make_up, role.facts[0])
        return partial(self._value, self.facts[role.facts[0]], role)

    def _value(self, fact: Fact, role: Role, text: str) -> Facts:
        if role.purpose == "recorded":
            # It was written by this program, whatever the habits of the person who answered.
            return {fact.name: Entry(ANSWERED) if text.strip() == ANSWERED else read_value(fact, text)}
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
        facts, remark = self.legend.read(name, text)
        if remark:
            self.remarks[f"{self.layout.origin}: {quoted(text.strip())} {remark}."] = None
        return {
            fact: entry._replace(text=text.strip()) if entry.unreadable else entry
            for fact, entry in facts.items()
        }


def reconciled(
    fact: Fact, first: FactColumn | None, second: FactColumn, complaints: Complaints
) -> FactColumn:
    """One column from two that give the same fact. Where they disagree, the fact is unreadable."""
    if first is None:
        return second
    pairs, codes = np.unique(first.codes * len(second.entries) + second.codes, return_inverse=True)
    clashes, causes = [], {}
    for code, pair in enumerate(pairs.tolist()):
        one, other = first.entries[pair // len(second.entries)], second.entries[pair % len(second.entries)]
        if _disagree(fact, one, other):
            causes[code] = (
                f"{fact.name} is given as both {quoted(one.text)} and {quoted(other.text)}. Correct one."
            )
        clashes.append(
            Entry(None, f"{one.text} or {other.text}", unreadable=True) if code in causes else BLANK
        )
    complaints.add_each(codes, "", causes)
    return without_unused(overlay(overlay(first, second), FactColumn(clashes, codes)))


def _disagree(fact: Fact, one: Entry, other: Entry) -> bool:
    if one.value is None or other.value is None:
        return one.text == denial(other) or other.text == denial(one)
    return _nominal(fact, one.value) != _nominal(fact, other.value)


def _nominal(fact: Fact, value: Value) -> Value:
    return dict(fact.nominal).get(value, value) if isinstance(value, Fraction) else value
