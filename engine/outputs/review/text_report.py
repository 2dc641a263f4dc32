"""The report for a terminal: the answer, what to correct and ask for, and what it all rests on."""

from collections.abc import Iterator

from ...analysis.review import summary
from ...analysis.review.items import Items, Undecided
from ...analysis.review.overview import Rows
from ...analysis.review.standings import STANDINGS, Standings
from ...base.messages import spoken
from ...runtime.findings.results import Results
from ..basis import basis, counted, notices
from ..terminal import wrapped
from ..wording.findings import Findings

MOST_LISTED = 25
"""Of groups under one heading, and of items."""


def results_as_text(results: Results, full: bool = False) -> str:
    """`full` adds every open question and presumption, under the names that inputs use."""
    findings, subjects = Findings(Standings(results)), results.subjects
    counts = ", ".join(f"{n:,} {_verb(status, n)}" for status, n in results.counts().items() if n)
    lines = [f"{counted(results, len(results))}: {counts or 'nothing to check'}"]
    lines += [wrapped(line, "", "  ") for line in basis(results)]
    if subjects.problems:
        lines.append(f"Errors in the input: {len(subjects.problems):,}. What could not be read is unknown.")
    for title, paragraphs in [*_answer(findings), *_rest(findings, full)]:
        if body := list(paragraphs):
            lines += ["", wrapped(title), *body]
    closing = "`muntin explain` gives the reasons, and `muntin letter` writes to the applicant."
    ending = [*notices(results), f"{closing} Muntin aids a code official, and approves nothing."]
    return "\n".join([*lines, "", *map(wrapped, ending)]) + "\n"


def _verb(status: str, count: int) -> str:
    plural = {"violates": "violate", "complies": "comply"}.get(
        status, spoken(status).replace("needs", "need")
    )
    return spoken(status) if count == 1 else plural


def _answer(findings: Findings) -> Iterator[tuple[str, Iterator[str]]]:
    for standing in STANDINGS:
        groups = [
            (reason, rows)
            for reason, rows in findings.standings.groups.items()
            if reason.standing == standing
        ]
        title = (
            f"{findings.heading(standing)} ({findings.naming.counted(sum(len(rows) for _, rows in groups))})"
        )
        said = [_group(findings, findings.reason(reason), rows) for reason, rows in groups[:MOST_LISTED]]
        yield title, iter(said + _more(len(groups)))


def _more(count: int) -> list[str]:
    return [f"  And {count - MOST_LISTED:,} more like these."] if count > MOST_LISTED else []


def _group(findings: Findings, text: str, rows: Rows) -> str:
    named = wrapped(findings.naming.some(rows, 30), "  ")
    return f"{named}\n{wrapped(text, ' ' * 6)}" if text else named


def _rest(findings: Findings, full: bool) -> Iterator[tuple[str, Iterator[str]]]:
    results, words = findings.standings.results, findings.words
    code, batch, subjects = results.code, results.batch, results.subjects
    yield (
        "Proposed. Nothing rests on these until you confirm them",
        (wrapped(each, "  ", "    ") for each in findings.proposals()),
    )
    # What a standing depends on has been said with it.
    items = Items(findings.standings).find()
    items = [each for each in items if not (isinstance(each, Undecided) and findings.standings.leads)]
    said = [
        wrapped(f"{findings.item(each)} ({findings.cited(each.clauses)})", "  - ")
        for each in items[:MOST_LISTED]
    ]
    yield "Corrections and requests", iter(said + _more(len(items)))
    called_for = (each for each in summary.highlights(results) if each.name != findings.standings.lead.grade)
    yield (
        "Also called for",
        (_group(findings, each.text, each.rows) for each in called_for if each.value != "unknown"),
    )
    excepted = summary.rows_by_name(batch.exceptions).items()
    yield (
        "Exceptions that apply",
        (
            wrapped(f"{findings.naming.some(rows, 30)}: {words.titled(id)}", "  ", "    ")
            for id, rows in excepted
        ),
    )
    yield "Warnings", (wrapped(warning, "  ", "    ") for warning in findings.messages(subjects.warnings))
    noted = summary.rows_by_name(batch.notes).items()
    yield "Notes", (_group(findings, words.plain(note), rows) for note, rows in noted)
    to_see = summary.checklist(results).items()
    yield (
        "Inspector's checklist",
        (
            wrapped(f"{code.facts[n].question} ({counted(results, len(rows))})", "  ", "    ")
            for n, rows in to_see
        ),
    )
    if full:
        yield "Open questions", _questions(findings)
        every = "; ".join(f"{name}: {value}" for name, value in summary.presumptions(results))
        presumed = [every] * bool(every)
    else:
        presumed = findings.presumptions()
    yield "Presumed, where the input does not say", (wrapped(each, "  ", "    ") for each in presumed)
    yield (
        "How the input was read",
        (wrapped(each, "  ", "    ") for each in (subjects.notices if full else findings.readings())),
    )


def _questions(findings: Findings) -> Iterator[str]:
    for name, rows in summary.rows_by_name(findings.standings.batch.missing).items():
        yield _group(findings, f"{findings.code.facts[name].question} [{name}]", rows)
    if any(findings.standings.batch.missing):
        advice = "Answer in a column of the input, with --set FACT=VALUE, or in the --format xlsx workbook."
        yield wrapped(advice, "  ")
