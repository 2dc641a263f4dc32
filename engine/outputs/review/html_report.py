"""The plan-review report: one page that needs nothing else, runs nothing, and prints."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from markupsafe import Markup

from ...analysis.review import summary
from ...analysis.review.corrections import Corrections
from ...analysis.review.summary import Rows
from ...runtime.findings.results import Results
from ...runtime.trace.steps import Trace
from ...runtime.trace.tracing import trace_subject
from ..basis import basis, counted, notices
from ..drawing.scene import draw_subject
from ..templating import template

MOST_TRACED = 500
"""How many different subjects get a trace. Subjects with the same facts count once."""


class Traced(NamedTuple):
    rows: Rows
    trace: Trace
    drawing: Markup


def render_html(results: Results) -> str:
    report = _Report(results)
    return template("report.html").render(report=report, results=results, code=results.code) + "\n"


class _Report:
    """What the templates show, a section to a member."""

    def __init__(self, results: Results) -> None:
        self._results = results
        batch = results.batch
        self._traced = summary.alike(results)[:MOST_TRACED]
        self.trace_of = {row: rows[0] for rows in self._traced for row in rows}
        """For a subject that has a trace, the row that it was made for."""
        self.untraced, self.most_traced = len(results) - len(self.trace_of), MOST_TRACED
        self.basis = [*basis(results), *notices(results)]
        self.highlights = summary.highlights(results)
        self.corrections = Corrections(results, self.trace_of)
        self.questions = summary.rows_by_name(batch.missing)
        self.exceptions = summary.rows_by_name(batch.exceptions)
        self.notes = summary.rows_by_name(batch.notes)
        self.checklist = summary.checklist(results)
        self.accepted, self.presumptions = summary.accepted(results), summary.presumptions(results)

    def counted(self, count: int) -> str:
        return counted(self._results, count)

    @cached_property
    def reviews(self) -> dict[str, dict[str, Rows]]:
        return {
            clause: summary.review_requests(self._results, clause, rows)
            for clause, rows in summary.rows_by_clause(self._results, "needs_review").items()
        }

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
            yield Traced(rows, trace_subject(result), Markup(drawing))
