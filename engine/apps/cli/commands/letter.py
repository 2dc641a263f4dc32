"""`muntin letter`."""

from pathlib import Path

import click

from ..options import FILE, OUTPUT, Checking, checking_options, output_options
from ..output import as_json, emit, tell


@click.command("letter")
@click.argument("inputs", nargs=-1, required=True, metavar="INPUT...")
@click.option("--project", metavar="NAME", help="The project's name.")
@click.option("--address", metavar="TEXT", help="Its address.")
@click.option("--permit", metavar="NUMBER", help="Its permit number.")
@click.option("--applicant", metavar="NAME", help="Who applied.")
@click.option("--reviewer", metavar="NAME", help="Who signs.")
@click.option("--date", metavar="TEXT", help="The letter's date.")
@click.option(
    "--office", type=FILE, help="The office's letterhead and stock sentences: YAML, or a Word file."
)
@click.option("--earlier", type=FILE, help="For a resubmittal, the earlier letter: .docx, .html or .json.")
@click.option("--marked", type=OUTPUT, help="Also write a copy of the drawing set, with the items on it.")
@checking_options
@output_options("docx", "html")
def command(
    inputs: tuple[str, ...],
    office: Path | None,
    earlier: Path | None,
    marked: Path | None,
    checking: Checking,
    format: str,
    output: Path | None,
    **particulars: str,
) -> int:
    """Write the correction letter for the applicant. It reads inputs and exits as check does.

    \b
    muntin letter plans.csv -o letter.docx
    muntin letter revised.csv --earlier letter.docx -o letter-2.docx
    """
    from ....inputs.letter_files import read_earlier, read_office, read_particulars
    from ....outputs.basis import notices
    from ....outputs.documents.formats import write_document
    from ....outputs.review.letter import Letter

    results = checking.results(inputs)
    for warning in results.subjects.warnings:
        tell(f"warning: {warning}")
    for notice in notices(results):
        tell(f"note: {notice}")
    given = read_particulars(inputs) | {key: value for key, value in particulars.items() if value}
    letter = Letter(
        results, given, read_office(office) if office else None, read_earlier(earlier) if earlier else None
    )
    if marked:
        from ....outputs.markup.marked_set import marked_set

        emit(marked_set(results, letter.items, letter.particulars["reviewer"]), marked)
    emit(as_json(letter.as_json()) if format == "json" else write_document(letter.document(), format), output)
    return results.exit_status
