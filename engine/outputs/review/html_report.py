"""The plan-review report: one page that needs nothing else, runs nothing, and prints."""

from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup

from ...analysis.fixes.remedies import Fixes
from ...analysis.review import summary
from ...analysis.review.items import Items, Lacking, Violation
from ...analysis.review.overview import Rows
from ...analysis.review.standings import STANDINGS, Standings
from ...runtime.findings.results import Results
from ...runtime.trace.steps import Trace
from ...runtime.trace.tracing import trace_subject
from ..basis import basis, notices
from ..drawing.scene import draw_subject
from ..templating import template
from ..wording.account import Account, accounts_of
from ..wording.findings import Findings
from ..wording.remedies import remedies_phrase

MOST_TRACED = 500
"""How many different subjects are explained, unless more violate. Those with the same facts count once."""


class Explained(NamedTuple):
    rows: Rows
    verdict: str
    account: Account
    drawing: Markup
    trace: Trace | None


def render_html(results: Results, full: bool = False) -> str:
    """`full` adds every open question and presumption, and the traces."""
    report = _Report(results, full)
    return template("report.html").render(report=report, results=results, code=results.code) + "\n"


def _fixes(results: Results, rows: Rows) -> dict[int, Fixes]:
    if not rows:
        return {}
    from ...analysis.fixes.corrections import fixes_in_time

    return fixes_in_time(results, rows)


class _Report:
    """What the templates show, a section to a member."""

    def __init__(self, results: Results, full: bool) -> None:
        self._results, self.full, batch = results, full, results.batch
        self.standings = Standings(results)
        self.findings = Findings(self.standings)
        self.naming, self.words = self.findings.naming, self.findings.words
        alike, verdicts = summary.alike(results), results.verdicts()
        violating = [rows[0] for rows in alike if verdicts[rows[0]] == "violates"]
        self._explained = alike[: max(MOST_TRACED, len(violating))]
        self.trace_of = {row: rows[0] for rows in self._explained for row in rows}
        """For a subject that is explained, the row that it was done for."""
        self.untraced, self.most_traced = len(results) - len(self.trace_of), MOST_TRACED
        self.basis, self.notices = basis(results), notices(results)
        groups = self.standings.groups.items()
        self.groups = {
            standing: [(reason, rows) for reason, rows in groups if reason.standing == standing]
            for standing in (STANDINGS if self.standings.leads else ())
        }
        grade = self.standings.lead.grade if self.standings.leads else ""
        self.highlights = [h for h in summary.highlights(results) if h.name != grade and h.value != "unknown"]
        items = Items(self.standings).find()
        self.corrections = [item for item in items if isinstance(item, Lacking | Violation)]
        self.requests = [item for item in items if not isinstance(item, Lacking | Violation)]
        self.questions = summary.rows_by_name(batch.missing) if full else {}
        self.exceptions = summary.rows_by_name(batch.exceptions)
        self.notes = summary.rows_by_name(batch.notes)
        self.checklist, self.accepted = summary.checklist(results), summary.accepted(results)
        self.presumptions = self.findings.presumed(every=full)
        self._fixes = _fixes(results, violating)
        self.unsearched = len(violating) - len(self._fixes)

    def schedule(self) -> Iterator[tuple[int, str, list[str]]]:
        """For every subject: its row, its verdict, and the clauses that it violates or that need review."""
        results = self._results
        statuses = {clause: results.statuses(clause) for clause in results.clauses}
        for row, verdict in enumerate(results.verdicts()):
            yield row, verdict, [id for id, at in statuses.items() if at[row] in ("violates", "needs_review")]

    def explained(self) -> Iterator[Explained]:
        highlighted = {row for highlight in summary.highlights(self._results) for row in highlight.rows}
        remedies = {rows[0]: "" for rows in self._explained}
        remedies |= {row: remedies_phrase(self.words, fixes) for row, fixes in self._fixes.items()}
        for rows, account in zip(self._explained, accounts_of(self.findings, remedies), strict=True):
            result = self._results[rows[0]]
            is_flagged = result.verdict != "complies" or result.row in highlighted
            yield Explained(
                rows,
                result.verdict,
                account,
                Markup(draw_subject(self._results, result.row) if is_flagged else ""),
                trace_subject(result) if self.full else None,
            )
