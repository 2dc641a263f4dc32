"""Results as CSV, a row a subject."""

import csv
import io
from collections.abc import Sequence

from ..findings.results import Results
from . import summary
from .terminal import harmless

_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def as_plain_cell(text: str) -> str:
    """Text that a spreadsheet will not run as a formula, nor a terminal as a command."""
    if not text.isprintable():
        text = harmless(text.replace("\n", " "))
    return "'" + text if text.lstrip().startswith(_FORMULA_STARTS) else text


def results_as_csv(results: Results, header: bool = True) -> str:
    batch, code, size = results.batch, results.code, len(results)
    columns: dict[str, Sequence[str]] = {
        "id": [as_plain_cell(id) for id in results.subjects.ids],
        "verdict": results.verdicts(),
        **{clause: results.statuses(clause) for clause in results.clauses},
    }
    reported = {
        name: [""] * size
        for name, value in code.derived.items()
        if value.heading and name in batch.program.values
    }
    for highlight in summary.highlights(results):
        for row in highlight.rows:
            reported[highlight.name][row] = as_plain_cell(highlight.value)
    columns |= reported
    for title, lists in (
        ("exceptions", batch.exceptions),
        ("missing", batch.missing),
        ("presumed", batch.presumed),
    ):
        joined = {names: "; ".join(names) for names in set(lists)}
        columns[title] = [joined[names] for names in lists]
    columns["code"] = [as_plain_cell(code.id)] * size
    columns["only"] = ["; ".join(results.only)] * size
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    if header:
        writer.writerow(columns)
    writer.writerows(zip(*columns.values(), strict=True))
    return text.getvalue()
