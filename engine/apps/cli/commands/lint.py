"""`muntin lint`."""

import os
from pathlib import Path

import click

from ....base.errors import RuleError, UsageError
from ..options import code_options, output_options, rules_named
from ..output import as_json, emit, progress_bar


@click.command("lint")
@click.argument("named", required=False, metavar="[CODE]")
@click.option("--quick", is_flag=True, help="Skip the checks that need the solver.")
@code_options
@output_options()
def command(
    named: str | None, quick: bool, code: str | None, as_of: str | None, format: str, output: Path | None
) -> int:
    """Find faults in a code's rules, each with its place and cure. CODE is as for --code.

    The exit status is 1 for an error, such as a citation that leads nowhere, and 2 if the rules cannot be
    read. A warning leaves it 0: an unused fact, a removed citation that the rule still relies on, or a rule
    that can never apply.
    """
    from ....analysis.lint import lint
    from ....analysis.lint.faults import count, load_faults
    from ....codes.loading import load_code
    from ....outputs.rules.lint_report import faults_document, faults_text

    if named is not None and code is not None and named != code:
        raise UsageError(f"This names two codes, {named} and {code}. Lint one at a time.")
    code = code if named is None else rules_named(named)
    render = faults_text if format == "text" else lambda name, faults: as_json(faults_document(name, faults))
    try:
        loaded = load_code(code, as_of=as_of)
    except RuleError as error:
        if format == "json" or output:
            emit(render(code or os.environ.get("MUNTIN_CODE", ""), load_faults(error.problems)), output)
        raise
    with progress_bar("Looking for faults"):
        faults = lint(loaded, deep=not quick)
    emit(render(loaded.id, faults), output)
    return int(count(faults, "error") > 0)
