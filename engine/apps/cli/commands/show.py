"""`muntin show`."""

from pathlib import Path

import click

from ..options import code_options, load_rules, output_options
from ..output import as_json, emit


@click.command("show")
@click.argument("words", nargs=-1, metavar="[CLAUSE]")
@code_options
@output_options()
def command(
    words: tuple[str, ...], code: str | None, as_of: str | None, format: str, output: Path | None
) -> int:
    """Print a provision as it stands after amendments, with who changed what.

    \b
    muntin show 2406.3 item 7 --code springfield.rules
    muntin show Table 2406.1
    muntin show bottom_edge     a fact or a value
    muntin show 2406            the clauses of a section, or with no words, of the whole code
    """
    from ....analysis.rule_entries import look_up
    from ....outputs.rules.entry_report import entry_json, entry_text

    loaded = load_rules(code, as_of)
    entry = look_up(loaded, " ".join(words))
    emit(as_json(entry_json(loaded, entry)) if format == "json" else entry_text(loaded, entry), output)
    return 0
