"""Results as CSV, a row a subject."""

import re
from collections.abc import Sequence

from ...runtime.findings.results import Results
from ..terminal import harmless
from . import summary

_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")
_NEEDS_QUOTES = re.compile(r'[,"\r\n]')


def as_plain_cell(text: str) -> str:
    """Text that a spreadsheet will not run as a formula, nor a terminal as a command."""
    if not text.isprintable():
        text = harmless(text.replace("\n", " "))
    return "'" + text if text.lstrip().startswith(_FORMULA_STARTS) else text


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def results_as_csv(results: Results, header: bool = True) -> str:
    """Each distinct cell is quoted once. The csv module would look at every character of every row."""
    batch, code, size = results.batch, results.code, len(results)
    columns: dict[str, Sequence[str]] = {
        "id": [_quoted(as_plain_cell(id)) for id in results.subjects.ids],
        "verdict": results.verdicts(),
        **{clause: results.statuses(clause) for clause in results.clauses},
    }
    reported = {
        name: [""] * size
        for name, value in code.derived.items()
        if value.heading and name in batch.program.values
    }
    for highlight in summary.highlights(results):
        cell = _quoted(as_plain_cell(highlight.value))
        for row in highlight.rows:
            reported[highlight.name][row] = cell
    columns |= reported
    for title, lists in (
        ("exceptions", batch.exceptions),
        ("missing", batch.missing),
        ("presumed", batch.presumed),
    ):
        joined = {names: _quoted("; ".join(names)) for names in set(lists)}
        columns[title] = [joined[names] for names in lists]
    columns["code"] = [_quoted(as_plain_cell(code.id))] * size
    columns["only"] = [_quoted("; ".join(results.only))] * size
    lines = [",".join(map(_quoted, columns))] * header
    return "\n".join([*lines, *map(",".join, zip(*columns.values(), strict=True)), ""])
