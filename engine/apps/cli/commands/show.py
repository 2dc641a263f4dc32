"""`muntin show`."""

from pathlib import Path

import click

from ....base.errors import UsageError
from ..options import code_options, load_rules, output_options
from ..output import as_json, emit


@click.command("show")
@click.argument("words", nargs=-1, metavar="[CLAUSE]")
@click.option("--all", "whole", is_flag=True, help="The whole code in English, with local changes marked.")
@code_options
@output_options("docx", "html")
def command(
    words: tuple[str, ...], whole: bool, code: str | None, as_of: str | None, format: str, output: Path | None
) -> int:
    """Print a provision as it stands after amendments, with who changed what.

    \b
    muntin show 2406.3 item 7 --code springfield.rules
    muntin show Table 2406.1
    muntin show bottom_edge     a fact or a value
    muntin show 2406            the clauses of a section, or with no words, of the whole code
    muntin show --all --code springfield.rules --as-of 2026-07-01 -o code.docx
    """
    from ....analysis.rule_entries import look_up
    from ....outputs.rules.entry_report import entry_json, entry_text

    loaded = load_rules(code, as_of)
    entry = look_up(loaded, " ".join(words))
    if not whole and format in ("text", "json"):
        emit(as_json(entry_json(loaded, entry)) if format == "json" else entry_text(loaded, entry), output)
        return 0
    from ....outputs.documents.formats import write_document
    from ....outputs.packet.whole_code import whole_code, whole_code_json

    if entry.kind != "contents" and entry.id not in loaded.provisions:
        raise UsageError(f"{entry.id} is not a section of {loaded.id}. Name one, or give --all by itself.")
    under = entry.id if words else ""
    if format == "json":
        emit(as_json(entry_json(loaded, entry) | whole_code_json(loaded, under)), output)
    else:
        emit(write_document(whole_code(loaded, under), format), output)
    return 0
