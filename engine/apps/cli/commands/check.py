"""`muntin check`."""

import codecs
import contextlib
import os
import sys
from collections.abc import Generator, Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ..options import Checking, Reading, checking_options, output_options
from ..output import emit, progress_bar, tell, tell_problems

if TYPE_CHECKING:
    from ....language.code import Code
    from ....runtime.findings.results import Results
    from ...bulk.streaming import CsvStream

_MOST_BYTES_HELD = 20_000_000


@click.command("check")
@click.argument("inputs", nargs=-1, required=True, metavar="INPUT...")
@click.option("--full", is_flag=True, help="Add every open question and presumption, and in HTML the traces.")
@checking_options
@output_options("csv", "html", "xlsx", "pdf")
def command(inputs: tuple[str, ...], full: bool, checking: Checking, format: str, output: Path | None) -> int:
    """Give a verdict for every subject of a schedule, drawing set, project or model.

    Several inputs are joined by id, and a later value overrides an earlier one.
    One CSV file checked with --format csv is streamed, so it may have millions of rows.
    -o MARKED.pdf writes a copy of a drawing set, with the items of the letter as comments.
    """
    if format == "csv" and len(inputs) == 1:
        from ...bulk.streaming import CsvStream

        rules = checking.load(inputs)
        stream = CsvStream(rules, *checking.scope)
        with contextlib.closing(_streamed(stream, rules, Path(inputs[0]), checking.reading)) as chunks:
            _emit_whole(chunks, output)
        return stream.exit_status
    results = checking.results(inputs)
    if format != "text" or output:
        for warning in results.subjects.warnings:
            tell(f"warning: {warning}")
    emit(_render(results, format, full), output)
    return results.exit_status


def _streamed(
    stream: "CsvStream", code: "Code", path: Path, reading: Reading
) -> Generator[bytes, None, None]:
    from ....glazing.reading import stream_subjects
    from ...bulk.streaming import BATCH_ROWS

    with progress_bar("Checking") as progress:
        batches = stream_subjects(code, path, rows=BATCH_ROWS, progress=progress, **reading.keywords())
        yield from stream.chunks(batches, os.path.getsize(path) if os.path.isfile(path) else 0)
    tell_problems(stream.problems)
    for warning in stream.warnings:
        tell(f"warning: {warning}")


def _emit_whole(chunks: Iterable[bytes], output: Path | None) -> None:
    """What goes to a pipe cannot be taken back, so it waits until the last row is known to be readable."""
    if output and str(output) != "-" and (output.is_file() or not output.exists()):
        emit(chunks, output)
        return
    import tempfile

    with tempfile.SpooledTemporaryFile(_MOST_BYTES_HELD) as spool:
        for chunk in chunks:
            spool.write(chunk)
        spool.seek(0)
        blocks = iter(lambda: spool.read(1 << 20), b"")
        emit(codecs.iterdecode(blocks, "utf-8") if sys.stdout.isatty() else blocks, output)


def _render(results: "Results", format: str, full: bool) -> str | bytes | Iterable[str]:
    if format == "json":
        from ....outputs.review.json_report import json_chunks

        return json_chunks(results)
    if format == "csv":
        from ....outputs.review.csv_report import results_as_csv

        return results_as_csv(results)
    if format == "html":
        from ....outputs.review.html_report import render_html

        return render_html(results, full)
    if format == "pdf":
        from ....outputs.markup.marked_set import marked_set
        from ....outputs.review.letter import Letter

        return marked_set(results, Letter(results).items)
    if format == "xlsx":
        from ....outputs.review.workbook import render_workbook

        return render_workbook(results)
    from ....outputs.review.text_report import results_as_text

    return results_as_text(results, full)
