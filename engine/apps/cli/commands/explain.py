"""`muntin explain`."""

from dataclasses import asdict
from pathlib import Path

import click

from ....base.errors import UsageError
from ..options import Checking, checking_options, output_options
from ..output import as_json, emit


@click.command("explain")
@click.argument("arguments", nargs=-1, required=True, metavar="INPUT... [CLAUSE or FACT]")
@click.option("--id", "subject_id", metavar="ID", help="The subject to explain. Needed if there are several.")
@click.option("--full", is_flag=True, help="Add the whole trace, in the rules' own terms.")
@checking_options
@output_options()
def command(
    arguments: tuple[str, ...],
    subject_id: str | None,
    full: bool,
    checking: Checking,
    format: str,
    output: Path | None,
) -> int:
    """Say why a subject got its findings, or why a provision does or does not apply.

    \b
    muntin explain plans.csv --id W3
    muntin explain plans.csv --id W3 "2406.3 item 7"
    """
    from ....outputs.review.explanation import account_for, explanation_text
    from ....outputs.review.json_report import explanation_json
    from ....runtime.trace.tracing import trace_subject

    inputs, topic = _split(arguments)
    results = checking.results(inputs)
    if subject_id is None and len(results) != 1:
        raise UsageError(
            f"Say which to explain with --id. The first are {', '.join(results.subjects.ids[:5])}."
        )
    result = results[0 if subject_id is None else subject_id]
    trace = trace_subject(result, topic)
    if format == "json":
        answer = asdict(account_for(results, result.row, topic))
        content = as_json(explanation_json(results, result, trace) | {"answer": answer})
    else:
        content = explanation_text(results, result.row, topic, trace, full)
    emit(content, output)
    return results.exit_status_for({result.verdict})


def _split(arguments: tuple[str, ...]) -> tuple[list[str], str | None]:
    """The files, then the topic, whose words need no quotes."""
    count = 1
    for argument in arguments[1:]:
        ending = Path(argument).suffix[1:]
        if not (Path(argument).is_file() or (ending.isalpha() and len(ending) <= 4)):
            break
        count += 1
    return list(arguments[:count]), " ".join(arguments[count:]) or None
