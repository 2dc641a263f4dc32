"""The table of verdicts. It is sorted, filtered and paged here, so a page costs the same at any size."""

import re
from collections import Counter
from collections.abc import Callable
from fractions import Fraction
from functools import cached_property
from typing import Any

from pydantic import BaseModel, Field

from ....analysis.review import summary
from ....analysis.review.standings import STANDINGS, Standing, Standings
from ....base.errors import UsageError
from ....inputs.cells.values import LEFT_OPEN
from ....outputs.wording.findings import Findings
from ....runtime.findings.results import Results
from ....runtime.findings.status import STATUSES, Status
from ....runtime.subjects import Entry
from .searching import Search, plain

_MOST_FACT_COLUMNS = 5


class Filter(BaseModel):
    verdict: Status | None = None
    standing: Standing | None = None
    missing: str = Field(default="", description="Only subjects that are waiting for this fact.")
    search: str = Field(default="", description="Words that must all be in the row.")


class Column(BaseModel):
    key: str = Field(description="What to give as `sort`.")
    title: str


class Named(BaseModel):
    row: int = Field(description="The subject's position in the input, from 0.")
    id: str
    mark: str
    place: str = Field(description="Its room and level.")


class Row(Named):
    label: str
    standing: Standing | None
    verdict: Status
    clauses: list[str] = Field(description="The findings that decide the verdict.")
    cells: list[str] = Field(description="One for each of `columns`.")


class Table:
    def __init__(self, results: Results) -> None:
        self.results, self.code, self.subjects = results, results.code, results.subjects
        self.verdicts = results.verdicts()
        self._labels = self.subjects.labels or [""] * len(results)
        self.standings = Standings(results)
        self.findings = Findings(self.standings)
        self.naming, self.words = self.findings.naming, self.findings.words

    def named(self, row: int) -> Named:
        return Named(row=row, id=self.subjects.ids[row], mark=self._marks[row], place=self.naming.place(row))

    @cached_property
    def _marks(self) -> list[str]:
        """Those that share a mark and a place are numbered, so that each is the same one on every list."""
        names = [self.naming.one(row) for row in range(len(self.verdicts))]
        uses, seen, marks = Counter(names), Counter[str](), []
        for row, name in enumerate(names):
            seen[name] += 1
            marks.append(self.naming.mark(row) + f" ({seen[name]})" * (uses[name] > 1))
        return marks

    @cached_property
    def _standing(self) -> list[Standing | None]:
        if not self.standings.leads:
            return [None] * len(self.verdicts)
        with self.standings.lock:
            return [STANDINGS[place] for place in self.standings.places.tolist()]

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
            cells[name] = self._texts(name, self.text)
        return cells

    def _texts(self, name: str, text: Callable[[str, Entry], str]) -> list[str]:
        column = self.subjects.columns[name]
        texts = [text(name, entry) for entry in column.entries]
        return [texts[code] for code in column.codes.tolist()]

    def text(self, name: str, entry: Entry) -> str:
        kind = self.code.kind(name)
        if entry.value is None:
            return "unreadable" if entry.unreadable and entry.source != LEFT_OPEN.source else ""
        return entry.text if entry.metric and entry.text else kind.format(entry.value).replace("_", " ")

    @cached_property
    def _searched(self) -> list[str]:
        """What a row shows, what else is stated of its subject, and why it needs what leads."""
        names = map(self.naming.one, range(len(self.verdicts)))
        worded = [name for name in self.subjects.columns if self.code.kind(name).family != "number"]
        why = [""] * len(self.verdicts)
        for reason, rows in self.standings.groups.items():
            if reason.standing in STANDINGS[:2]:
                text = f"{self.findings.needs} {self.findings.reason(reason)}"
                for row in rows:
                    why[row] = text
        columns = [names, self._labels, map(" ".join, self._clauses), why, *self._cells.values()]
        columns += [self._texts(name, self._stated) for name in worded]
        return [plain(*row) for row in zip(*columns, strict=True)]

    def _stated(self, name: str, entry: Entry) -> str:
        if not entry.value:
            return ""
        said = (
            self.code.label(name)
            if entry.value is True
            else self.words.value(self.code.kind(name), entry.value)
        )
        return f"{entry.text} {said}"

    def matching(self, filter: Filter) -> list[int]:
        rows = [row for row, verdict in enumerate(self.verdicts) if filter.verdict in (None, verdict)]
        if filter.missing:
            missing = self.results.batch.missing
            rows = [row for row in rows if filter.missing in missing[row]]
        if filter.standing:
            rows = [row for row in rows if self._standing[row] == filter.standing]
        if typed := filter.search.strip():
            search, ids = Search(self.code, typed), self.subjects.ids
            rows = [row for row in rows if search.finds(self._searched[row]) or ids[row] == typed]
        return rows

    def sort_key(self, column: str) -> Callable[[int], Any]:
        if column == "verdict":
            return lambda row: -STATUSES.index(self.verdicts[row])
        if column == "id":
            return lambda row: _natural(self.naming.one(row))
        if column == "standing":
            return lambda row: STANDINGS.index(self._standing[row] or STANDINGS[0])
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
            **dict(self.named(row)),
            standing=self._standing[row],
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
