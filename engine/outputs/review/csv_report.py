"""Results as CSV, a row a subject."""

from collections.abc import Sequence

from ...analysis.review import summary
from ...runtime.findings.results import Results
from ..csv_cells import csv_cells


def results_as_csv(results: Results, header: bool = True) -> str:
    """Each distinct cell is quoted once, which is several times as fast as quoting every row."""
    batch, code, size = results.batch, results.code, len(results)
    columns: dict[str, Sequence[str]] = {
        "id": csv_cells(results.subjects.ids),
        "verdict": results.verdicts(),
        **{clause: results.statuses(clause) for clause in results.clauses},
    }
    reported = {
        name: [""] * size
        for name, value in code.derived.items()
        if value.heading and name in batch.program.values
    }
    for highlight in summary.highlights(results):
        [cell] = csv_cells([highlight.value])
        for row in highlight.rows:
            reported[highlight.name][row] = cell
    columns |= reported
    for title, lists in (
        ("exceptions", batch.exceptions),
        ("missing", batch.missing),
        ("presumed", batch.presumed),
    ):
        distinct = set(lists)
        joined = dict(zip(distinct, csv_cells(map("; ".join, distinct)), strict=True))
        columns[title] = [joined[names] for names in lists]
    columns["code"] = csv_cells([code.id]) * size
    columns["only"] = csv_cells(["; ".join(results.only)]) * size
    lines = [",".join(csv_cells(columns))] * header
    return "\n".join([*lines, *map(",".join, zip(*columns.values(), strict=True)), ""])
