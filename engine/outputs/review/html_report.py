"""The plan-review report: one page that needs nothing else, runs nothing, and prints."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from ...runtime.findings.results import Results
from ...runtime.trace.steps import Trace
from ..drawing.subject import draw_subject
from ..templating import template
from . import summary
from .corrections import Corrections
from .summary import Rows

MOST_TRACED = 500
"""How many different subjects get a trace. Subjects with the same facts count once."""


class Traced(NamedTuple):
    rows: Rows
    trace: Trace
    drawing: Markup


def render_html(results: Results) -> str:
    report = _Report(results)
    return template("report.html").render(report=report, results=results, code=results.code) + "\n"


def _alike(results: Results) -> list[Rows]:
    """The subjects in groups that have the same facts and acceptances, worst verdict first."""
    subjects, batch = results.subjects, results.batch
    codes = [np.zeros(len(results), np.intp), *(batch.spread(c.codes) for c in subjects.columns.values())]
    groups: dict[object, Rows] = defaultdict(list)
    for row, facts in enumerate(np.column_stack(codes)):
        groups[facts.tobytes(), *(by_row.get(row) for by_row in subjects.accepted.values())].append(row)
    order, verdicts = list(results.counts()), results.verdicts()
    return sorted(groups.values(), key=lambda rows: order.index(verdicts[rows[0]]))


class _Report:
    """What the templates show, a section to a member."""

    def __init__(self, results: Results) -> None:
        self._results = results
        batch = results.batch
        self._traced = _alike(results)[:MOST_TRACED]
        self.trace_of = {row: rows[0] for rows in self._traced for row in rows}
        """For a subject that has a trace, the row that it was made for."""
        self.untraced, self.most_traced = len(results) - len(self.trace_of), MOST_TRACED
        self.basis = summary.basis(results)
        self.highlights = summary.highlights(results)
        self.corrections = Corrections(results, self.trace_of)
        self.questions = summary.rows_by_name(batch.missing)
        self.exceptions = summary.rows_by_name(batch.exceptions)
        self.notes = summary.rows_by_name(batch.notes)
        self.checklist = summary.checklist(results)

    def counted(self, count: int) -> str:
        return summary.counted(self._results, count)

    @cached_property
    def reviews(self) -> dict[str, dict[str, Rows]]:
        return {
            clause: summary.review_requests(self._results, clause, rows)
            for clause, rows in summary.rows_by_clause(self._results, "needs_review").items()
        }

    @cached_property
    def accepted(self) -> dict[tuple[str, str], Rows]:
        """By clause and reference, the reviews whose acceptance took effect."""
        batch, found = self._results.batch, defaultdict(list)
        for clause, finding in batch.findings.items():
            for row in np.flatnonzero(batch.spread(finding.reviewed)).tolist():
                found[clause, batch.subjects.accepted[clause][row]].append(row)
        return dict(found)

    @cached_property
    def presumptions(self) -> dict[tuple[str, str], Rows]:
        """By fact and presumed value."""
        batch, found = self._results.batch, defaultdict(list)
        for name, rows in summary.rows_by_name(batch.presumed).items():
            values = batch.evaluation.ranged(batch.program.values[name]).values()
            texts = {value: self._results.code.kind(name).format(value) for value in set(values)}
            for row in rows:
                found[name, texts[values[row % len(values)]]].append(row)
        return dict(found)

    def schedule(self) -> Iterator[tuple[int, str, list[str], list[str]]]:
        """For every subject: its row, its verdict, the clauses behind that, and what the code calls for."""
        results, called_for = self._results, defaultdict(list)
        for highlight in self.highlights:
            for row in highlight.rows:
                called_for[row].append(highlight.text)
        statuses = {clause: results.statuses(clause) for clause in results.clauses}
        for row, verdict in enumerate(results.verdicts()):
            behind = [clause for clause, column in statuses.items() if column[row] == verdict != "complies"]
            yield row, verdict, behind, called_for[row]

    def traces(self) -> Iterator[Traced]:
        highlighted = {row for highlight in self.highlights for row in highlight.rows}
        for rows in self._traced:
            result = self._results[rows[0]]
            flagged = result.verdict != "complies" or rows[0] in highlighted
            drawing = draw_subject(self._results, rows[0]) if flagged else ""
            yield Traced(rows, result.explain(), Markup(drawing))
