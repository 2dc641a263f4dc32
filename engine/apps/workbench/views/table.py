"""The table of verdicts. It is sorted, filtered and paged here, so a page costs the same at any size."""

import re
from collections.abc import Callable
from fractions import Fraction
from functools import cached_property
from typing import Any

from pydantic import BaseModel, Field

from ....analysis.review import summary
from ....base.errors import UsageError
from ....runtime.findings.results import Results
from ....runtime.findings.status import STATUSES, Status
from ....runtime.subjects import Entry

_MOST_FACT_COLUMNS = 5


class Filter(BaseModel):
    verdict: Status | None = None
    missing: str = Field(default="", description="Only subjects that are waiting for this fact.")
    search: str = Field(default="", description="Words that must all be in the row.")


class Column(BaseModel):
    key: str = Field(description="What to give as `sort`.")
    title: str


class Row(BaseModel):
    row: int = Field(description="The subject's position in the input, from 0.")
    id: str
    label: str
    verdict: Status
    clauses: list[str] = Field(description="The findings that decide the verdict.")
    cells: list[str] = Field(description="One for each of `columns`.")


class Table:
    def __init__(self, results: Results) -> None:
        self.results, self.code, self.subjects = results, results.code, results.subjects
        self.verdicts = results.verdicts()
        self._labels = self.subjects.labels or [""] * len(results)

    @cached_property
    def columns(self) -> list[Column]:
        return [Column(key=name, title=self.code.label(name)) for name in self._cells]

    @cached_property
    def _facts(self) -> list[str]:
        """Of those that the input states, first the ones that differ and that schedules commonly list."""
        columns = self.subjects.columns
        stated = [n for n in columns if any(e.value is not None or e.unreadable for e in columns[n].entries)]

        def rank(name: str) -> tuple[bool, bool]:
            fact = self.code.facts[name]
            return len(columns[name].entries) == 1, not fact.synonyms and fact.kind.family != "choice"

        chosen = sorted(stated, key=rank)[:_MOST_FACT_COLUMNS]
        return [name for name in stated if name in chosen]

    @cached_property
    def _reported(self) -> dict[str, dict[int, str]]:
        values: dict[str, dict[int, str]] = {}
        for found in summary.highlights(self.results):
            values.setdefault(found.name, {}).update(dict.fromkeys(found.rows, found.value))
        return values

    @cached_property
    def _clauses(self) -> list[list[str]]:
        clauses: list[list[str]] = [[] for _ in self.verdicts]
        for status in ("violates", "needs_info", "needs_review"):
            for clause, rows in summary.rows_by_clause(self.results, status).items():
                for row in rows:
                    if self.verdicts[row] == status:
                        clauses[row].append(clause)
        return clauses

    @cached_property
    def _cells(self) -> dict[str, list[str]]:
        cells = {
            name: [values.get(row, "") for row in range(len(self.verdicts))]
            for name, values in self._reported.items()
        }
        for name in self._facts:
            column = self.subjects.columns[name]
            texts = [self._text(name, entry) for entry in column.entries]
            cells[name] = [texts[code] for code in column.codes.tolist()]
        return cells

    def _text(self, name: str, entry: Entry) -> str:
        kind = self.code.kind(name)
        if entry.value is None:
            return "unreadable" if entry.unreadable else ""
        return entry.text if entry.metric and entry.text else kind.format(entry.value).replace("_", " ")

    @cached_property
    def _searched(self) -> list[str]:
        clauses = map(" ".join, self._clauses)
        rows = zip(self.subjects.ids, self._labels, clauses, *self._cells.values(), strict=True)
        return [" ".join(row).casefold() for row in rows]

    def matching(self, filter: Filter) -> list[int]:
        rows = [row for row, verdict in enumerate(self.verdicts) if filter.verdict in (None, verdict)]
        if filter.missing:
            missing = self.results.batch.missing
            rows = [row for row in rows if filter.missing in missing[row]]
        for word in filter.search.casefold().split():
            rows = [row for row in rows if word in self._searched[row]]
        return rows

    def sort_key(self, column: str) -> Callable[[int], Any]:
        if column == "verdict":
            return lambda row: -STATUSES.index(self.verdicts[row])
        if column == "id":
            return lambda row: _natural(self.subjects.ids[row])
        if column == "clauses":
            return lambda row: _natural(" ".join(self._clauses[row]))
        if column not in self._cells:
            if column not in self.code.facts and column not in self.code.derived:
                raise UsageError(f"There is no column `{column}` to sort by.")
            return lambda row: row
        if column in self._facts and self.code.kind(column).family == "number":
            return lambda row: _by_size(self.subjects.entry(column, row))
        return lambda row: (not self._cells[column][row], self._cells[column][row])

    def row(self, row: int) -> Row:
        return Row(
            row=row,
            id=self.subjects.ids[row],
            label=self._labels[row],
            verdict=self.verdicts[row],
            clauses=self._clauses[row],
            cells=[cells[row] for cells in self._cells.values()],
        )


def _natural(text: str) -> list[tuple[int, str]]:
    """So that W2 comes before W10."""
    parts = re.split(r"([0-9]+)", text.casefold())
    return [(len(p.lstrip("0")), p.lstrip("0")) if at % 2 else (0, p) for at, p in enumerate(parts)]


def _by_size(entry: Entry) -> tuple[int, float]:
    return (0, float(entry.value)) if isinstance(entry.value, Fraction) else (1 + (entry.value is None), 0)
