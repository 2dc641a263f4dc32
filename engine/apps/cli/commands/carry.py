"""`muntin carry`."""

import os
import shlex
from pathlib import Path

import click

from ....base.errors import UsageError
from ..options import rules_named
from ..output import as_json, emit, tell


@click.command("carry")
@click.argument("file")
@click.option("--to", required=True, metavar="CODE", help="The code that it is to amend instead.")
@click.option(
    "-o",
    "--output",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Write the new amendment here, and its cases beside it.",
)
@click.option("--format", type=click.Choice(["text", "json"]), default="text", help="Of the report.")
@click.option("--force", is_flag=True, help="Replace the files of an earlier carry.")
def command(file: str, to: str, output: Path | None, format: str, force: bool) -> int:
    """Rewrite an amendment and its cases for another code.

    FILE is an amendment file, or the id of a shipped one. It is never changed.

    \b
    muntin carry town.rules --to ibc-2021 -o town-2021.rules

    Each instruction is carried, is no longer needed, or needs a person. Those last two stay in the new file
    as comments. The exit status is 3 if one needs a person.
    """
    from ....analysis.carry import carry_amendment
    from ....analysis.cases.layers import Layer, case_file_of, refuse_misnamed
    from ....codes.loading import load_code
    from ....inputs.limits import YAML_BYTES
    from ....inputs.text.decoding import read_text
    from ....language.parsing.rule_files import read_rule_text
    from ....outputs.changes.carry_report import carry_json, carry_text

    code = load_code(rules_named(file))
    if not code.amendments:
        raise UsageError(f"{file} is a whole code, and only an amendment can be carried. See `muntin diff`.")
    layer = Layer(code.amendments[-1], code.source.amendment_files[-1])
    refuse_misnamed(layer)
    if output:
        sources = [each.source for each in (code, load_code(rules_named(to)))]
        if any(
            output.resolve().parent == each.folder.resolve() for source in sources for each in source.editions
        ):
            raise UsageError(f"{output} would lie among a code's own rules. Put it beside their folder.")
        # Looking for a base reads every file beside the amendment, so having been read proves nothing here.
        read = [
            each
            for source in sources
            for path in source.amendment_files
            for each in (path, case_file_of(path))
        ]
        _refuse_to_replace([output, case_file_of(output)], read, force)
    cases = read_text(layer.cases, YAML_BYTES) if layer.has_cases else None
    carriage = carry_amendment(read_rule_text(layer.rules), layer.rules, rules_named(to), output, cases)
    if output:
        emit(carriage.text, output)
        if carriage.cases is not None:
            emit(carriage.cases, case_file_of(output))
        elif case_file_of(output).exists():
            tell(f"warning: {case_file_of(output)} is left from before, and was not written afresh.")
    emit(as_json(carry_json(carriage)) if format == "json" else carry_text(carriage), None)
    if output:
        written = f"{output} and {case_file_of(output)}" if carriage.cases else str(output)
        tell(f"\nWrote {written}. See what it does with `muntin diff {shlex.join([to, str(output)])}`.")
    else:
        tell("\nNothing was written. Add `-o NEW.rules`.")
    return 3 if carriage.needs_person else 0


def _refuse_to_replace(outputs: list[Path], originals: list[Path], force: bool) -> None:
    if outputs[0].suffix != ".rules":
        raise UsageError(f"-o names the new amendment, so it must end in .rules, and {outputs[0]} does not.")
    for path in filter(Path.exists, outputs):
        if any(each.exists() and os.path.samefile(path, each) for each in originals):
            raise UsageError(f"{path} is an original, which is never changed. Give the new one another name.")
        if not force and path.stat().st_size:
            raise UsageError(f"{path} exists, and may hold a person's work. Give another name, or --force.")
