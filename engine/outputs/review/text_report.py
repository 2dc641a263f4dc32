"""The report for a terminal: counts, violations, and then what is still open."""

from collections.abc import Iterator

from ...analysis.review import summary
from ...analysis.review.summary import Rows
from ...base.messages import spoken
from ...runtime.findings.results import Results
from ...runtime.trace.shortfalls import violation_cause
from ..basis import basis, counted, notices
from ..terminal import first_few, wrapped

MOST_SPELT_OUT = 6
"""Further questions get one line each."""
MOST_TRACED = 200
"""Past this many violations of a clause, the rest are listed without their causes."""

_LONGEST_MARK = 16


def results_as_text(results: Results) -> str:
    code, batch = results.code, results.batch
    counts = ", ".join(
        f"{count:,} {_verb(status, count)}" for status, count in results.counts().items() if count
    )
    lines = [f"{counted(results, len(results))}: {counts or 'nothing to check'}"]
    lines += [wrapped(line, "", "  ") for line in (*basis(results), *notices(results))]
    if results.subjects.problems:
        lines.append(
            f"Errors in the input: {len(results.subjects.problems):,}. What could not be read is unknown."
        )
    sections = {
        "Violations": _violations(results),
        "What the code calls for": (_group(results, h.text, h.rows) for h in summary.highlights(results)),
        "Open questions": _questions(results),
        "Needs review": _reviews(results),
        "Exceptions that fired": (
            _group(results, f"{id} {code.provisions[id].title}", rows)
            for id, rows in summary.rows_by_name(batch.exceptions).items()
        ),
        "Warnings": (wrapped(warning, "  ", "    ") for warning in results.subjects.warnings),
        "Notes": (_group(results, note, rows) for note, rows in summary.rows_by_name(batch.notes).items()),
        "Inspector's checklist": (
            wrapped(f"{code.facts[name].question} ({counted(results, len(rows))})", "  ", "    ")
            for name, rows in summary.checklist(results).items()
        ),
        "Presumed, where the input does not say": _presumptions(results),
        "How the input was read": (wrapped(notice, "  ", "    ") for notice in results.subjects.notices),
    }
    for title, paragraphs in sections.items():
        if body := list(paragraphs):
            lines += ["", title, *body]
    lines += [
        "",
        wrapped("`muntin explain` gives the reasons. Muntin aids a code official, and approves nothing."),
    ]
    return "\n".join(lines) + "\n"


def _verb(status: str, count: int) -> str:
    plural = {"violates": "violate", "complies": "comply"}.get(
        status, spoken(status).replace("needs", "need")
    )
    return spoken(status) if count == 1 else plural


def _ids(results: Results, rows: Rows, most: int = 12) -> str:
    return first_few([results.subjects.ids[row] for row in rows], most)


def _described(results: Results, rows: Rows) -> str:
    """A model's id tells a reader nothing, so one that stands alone gets its description."""
    ids, labels = _ids(results, rows, 40), results.subjects.labels
    is_opaque = len(rows) == 1 and len(ids) > _LONGEST_MARK
    return f"{ids} ({labels[rows[0]]})" if is_opaque and labels and labels[rows[0]] else ids


def _group(results: Results, text: str, rows: Rows, indent: str = "  ", most: int = 40) -> str:
    heading = wrapped(f"{text.rstrip('.')}: {counted(results, len(rows))}", indent, indent + "  ")
    if len(rows) == len(results) > most:
        return heading
    return heading + "\n" + wrapped(_ids(results, rows, most), indent + "    ")


def _clause_heading(results: Results, clause: str, rows: Rows) -> str:
    title = results.code.provisions[clause].title
    return wrapped(f"{results.code.cite(clause)} {title}: {counted(results, len(rows))}", "  ", "    ")


def _violations(results: Results) -> Iterator[str]:
    for clause, rows in summary.rows_by_clause(results, "violates").items():
        yield _clause_heading(results, clause, rows)
        causes = summary.rows_by_name(
            [violation_cause(results.batch, row, clause)] for row in rows[:MOST_TRACED]
        )
        for cause, positions in causes.items():
            yield wrapped(_described(results, [rows[position] for position in positions]), "    ")
            yield wrapped(cause, "      ")
        if rows[MOST_TRACED:]:
            yield wrapped(f"Also {_ids(results, rows[MOST_TRACED:])}. `--format csv` lists them all.", "    ")


def _questions(results: Results) -> Iterator[str]:
    questions = summary.rows_by_name(results.batch.missing)
    for position, (name, rows) in enumerate(questions.items()):
        fact = results.code.facts[name]
        if position == MOST_SPELT_OUT:
            yield "  Also open, though the answers above may make some needless:"
        if position >= MOST_SPELT_OUT:
            yield wrapped(f"{fact.label}: {counted(results, len(rows))} [{name}]", "    ", "      ")
            continue
        which = f" ({_ids(results, rows, 5)})" if len(rows) < len(results) else ""
        yield wrapped(f"{fact.label}: {counted(results, len(rows))}{which}", "  ", "      ")
        yield wrapped(f"{fact.question} [{name}]", "      ")
    if any(results.batch.missing):
        yield wrapped(
            "Answer in a column of the input, with --set FACT=VALUE, or in the --format xlsx workbook.",
            "  ",
        )


def _reviews(results: Results) -> Iterator[str]:
    for clause, rows in summary.rows_by_clause(results, "needs_review").items():
        yield _clause_heading(results, clause, rows)
        for text, called in summary.review_requests(results, clause, rows).items():
            yield wrapped(_ids(results, called, 40), "    ")
            yield wrapped(text, "      ")


def _presumptions(results: Results) -> Iterator[str]:
    batch, shown = results.batch, []
    for name, rows in summary.rows_by_name(batch.presumed).items():
        value = batch.evaluation.value(batch.program.values[name], rows[0])
        shown.append(f"{name}: {results.code.kind(name).format(value)}")
    if shown:
        yield wrapped("; ".join(shown), "  ")
