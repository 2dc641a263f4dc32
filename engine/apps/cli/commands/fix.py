"""`muntin fix`."""

from pathlib import Path

import click

from ....base.errors import UsageError
from ..options import Checking, checking_options, output_options
from ..output import as_json, emit


@click.command("fix")
@click.argument("inputs", nargs=-1, required=True, metavar="INPUT...")
@click.option("--id", "subject_id", metavar="ID", help="The subject to fix. Needed if there are several.")
@click.option(
    "--timeout",
    type=click.FloatRange(0, 86400, min_open=True),
    metavar="SECONDS",
    help="Time for the search.",
)
@checking_options
@output_options()
def command(
    inputs: tuple[str, ...],
    subject_id: str | None,
    timeout: float | None,
    checking: Checking,
    format: str,
    output: Path | None,
) -> int:
    """List the smallest changes that end a subject's violations, and make no new ones.

    Each option has been run through the engine. The exit status is that of the subject as it
    stands, so it is 1 whenever there is something to fix.

    \b
    muntin fix plans.csv --id W3
    muntin fix plans.csv --id W3 --only 2406 --format json
    """
    from ....analysis.fixes.fixing import find_fixes
    from ....outputs.review.fix_report import fix_document, fix_page

    results = checking.results(inputs)
    if subject_id is None and len(results) != 1:
        violating = [result.id for result in results if result.verdict == "violates"]
        hint = f"The first with violations are {', '.join(violating[:5])}." if violating else "None violates."
        raise UsageError(f"Say which to fix with --id. {hint}")
    result = results[0 if subject_id is None else subject_id]
    fixes = find_fixes(results, result.row, **({"seconds": timeout} if timeout else {}))
    content = (
        as_json(fix_document(results, result, fixes))
        if format == "json"
        else fix_page(results, result, fixes)
    )
    emit(content, output)
    return results.exit_status_for({result.verdict})
