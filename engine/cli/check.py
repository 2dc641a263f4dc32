"""`muntin check`."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from .options import Reading, code_options, finding_options, output_options, reading_options
from .output import emit, tell

if TYPE_CHECKING:
    from ..findings.results import Results


@click.command("check")
@click.argument("inputs", nargs=-1, required=True, metavar="INPUT...")
@code_options
@finding_options
@reading_options
@output_options("csv", "html", "xlsx")
def command(
    inputs: tuple[str, ...],
    code: str,
    as_of: str | None,
    only: tuple[str, ...],
    strict: bool,
    engine: str | None,
    reading: Reading,
    format: str,
    output: Path | None,
) -> int:
    """Give a verdict for every subject of a schedule, project or model.

    Several inputs are joined by id, and a later value overrides an earlier one.
    """
    from ..checking import Checker
    from ..loading import load_code

    checker = Checker(load_code(code, as_of=as_of), only=only, strict=strict, engine=engine)
    results = checker.check(reading.read(checker.code, inputs))
    if format != "text" or output:
        for warning in results.subjects.warnings:
            tell(f"warning: {warning}")
    emit(_render(results, format), output, [*inputs, *reading.files, code])
    return results.exit_status


def _render(results: "Results", format: str) -> str | bytes | Iterable[str]:
    if format == "json":
        from ..report.json_report import json_chunks

        return json_chunks(results)
    if format == "csv":
        from ..report.csv_report import results_as_csv

        return results_as_csv(results)
    if format == "html":
        from ..report.html_report import render_html

        return render_html(results)
    if format == "xlsx":
        from ..report.workbook import render_workbook

        return render_workbook(results)
    from ..report.text_report import results_as_text

    return results_as_text(results)
