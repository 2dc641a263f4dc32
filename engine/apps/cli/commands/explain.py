"""`muntin explain`."""

from pathlib import Path

import click

from ....base.errors import UsageError
from ..options import Reading, code_options, finding_options, output_options, reading_options
from ..output import as_json, emit


@click.command("explain")
@click.argument("arguments", nargs=-1, required=True, metavar="INPUT... [CLAUSE or FACT]")
@click.option("--id", "subject_id", metavar="ID", help="The subject to explain. Needed if there are several.")
@code_options
@finding_options
@reading_options
@output_options()
def command(
    arguments: tuple[str, ...],
    subject_id: str | None,
    code: str,
    as_of: str | None,
    only: tuple[str, ...],
    strict: bool,
    engine: str | None,
    reading: Reading,
    format: str,
    output: Path | None,
) -> int:
    """Say why a subject got its findings, or why a provision does or does not apply.

    \b
    muntin explain plans.csv --id W3
    muntin explain plans.csv --id W3 "2406.3 item 7"
    """
    from ....codes.loading import load_code
    from ....outputs.review.json_report import heading_json, subject_json
    from ....outputs.review.summary import basis
    from ....outputs.terminal import wrapped
    from ....runtime.checker import Checker

    inputs, topic = _split(arguments)
    checker = Checker(load_code(code, as_of=as_of), only=only, strict=strict, engine=engine)
    results = checker.check(reading.read(checker.code, inputs))
    if subject_id is None and len(results) != 1:
        raise UsageError(
            f"Say which to explain with --id. The first are {', '.join(results.subjects.ids[:5])}."
        )
    result = results[0 if subject_id is None else subject_id]
    trace = result.explain(topic)
    if format == "json":
        content = as_json(heading_json(results) | subject_json(results, result) | {"trace": trace.to_json()})
    else:
        content = "\n".join([str(trace), *(wrapped(line, "", "  ") for line in basis(results)), ""])
    emit(content, output, [*inputs, *reading.files, code])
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
