"""`muntin test`."""

from pathlib import Path

import click

from ....base.errors import UsageError
from ..options import OUTPUT, Scope, code_options, finding_options, load_rules, output_options
from ..output import as_json, emit, progress_bar, tell


@click.command("test")
@click.argument("cases", nargs=-1, metavar="[CASES]...")
@click.option("--coverage", is_flag=True, help="List what no case decides both ways.")
@click.option(
    "--mutate", is_flag=True, help="Make small slips in the rules, and list those that no case notices."
)
@click.option("--junit", type=OUTPUT, help="Also write JUnit XML to this file.")
@code_options
@finding_options
@output_options("junit")
def command(
    cases: tuple[str, ...],
    coverage: bool,
    mutate: bool,
    junit: Path | None,
    code: str | None,
    as_of: str | None,
    scope: Scope,
    format: str,
    output: Path | None,
) -> int:
    """Run case files, or folders of them. With none named, run the code's own.

    An amendment's own cases lie beside it: town.cases.yaml for town.rules. That file also says which
    of the base code's cases the amendment is meant to change. Any other change fails.

    \b
    muntin test
    muntin test my-cases.yaml --coverage
    muntin test town.cases.yaml
    """
    from ....analysis.cases import run_cases
    from ....analysis.cases.coverage import measure_coverage
    from ....analysis.cases.layers import amendment_beside
    from ....analysis.cases.scoring import score_mutants
    from ....outputs.cases import reports
    from ....outputs.cases.reminders import reminders

    if output and output.suffix.lower() == ".xml" and not click.get_current_context().params["format"]:
        format = "junit"
    if format == "junit" and (coverage or mutate):
        raise UsageError("JUnit XML has no place for coverage or mutants. Use `--junit FILE` to get both.")
    if junit and output and junit.resolve() == output.resolve():
        raise UsageError(f"--junit and -o both name {output}. Give each a file of its own.")
    if code is None and (beside := amendment_beside(cases)):
        code = str(beside)
    loaded = load_rules(code, as_of)
    for reminder in reminders(loaded, cases):
        tell(f"note: {reminder}")
    run = run_cases(loaded, cases, **scope._asdict())
    covered, score = measure_coverage(run) if coverage else None, None
    if mutate:
        with progress_bar("Mutating") as progress:
            score = score_mutants(run, progress)
    if junit:
        emit(reports.as_junit(run), junit)
    if format == "json":
        content = as_json(reports.as_document(run, covered, score))
    elif format == "junit":
        content = reports.as_junit(run)
    else:
        content = reports.as_text(run, covered, score)
    emit(content, output)
    return 1 if run.failed else 0
