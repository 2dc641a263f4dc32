"""`muntin fmt`."""

import contextlib
import os
from pathlib import Path

import click

from ....base.errors import RuleError, UsageError
from ....base.whole_files import write_whole
from ..options import output_options
from ..output import as_json, emit, tell
from ..protection import refuse_if_read


@click.command("fmt")
@click.argument("paths", nargs=-1, required=True, metavar="FILE...", type=click.Path(path_type=Path))
@click.option("--check", is_flag=True, help="Change nothing, and exit with 1 if a file is not laid out.")
@output_options()
def command(paths: tuple[Path, ...], check: bool, format: str, output: Path | None) -> int:
    """Lay out rule files and amendments, in place.

    It evens out indents and spaces and lines up tables. Comments stay, and the meaning never changes.
    A folder stands for every .rules file in it. A file with a faulty line is left as it is.
    """
    files = list(dict.fromkeys(file for path in paths for file in _files_at(path)))
    if output:
        # Known before any file is changed.
        for file in files:
            with contextlib.suppress(OSError):
                file.open("rb").close()
        refuse_if_read(output)
    outcome: dict[str, list[str]] = {"changed": [], "unchanged": [], "refused": []}
    for file in files:
        try:
            outcome["changed" if _lay_out(file, check) else "unchanged"].append(str(file))
        except RuleError as error:
            tell(f"{error}\n\n{file} was left as it is.")
            outcome["refused"].append(str(file))
        except OSError as error:
            tell(f"error: {file} cannot be written: {error.strerror}.")
            outcome["refused"].append(str(file))
    emit(as_json({"format": 1, **outcome}) if format == "json" else _summary(outcome, check), output)
    return 2 if outcome["refused"] else int(check and bool(outcome["changed"]))


def _files_at(path: Path) -> list[Path]:
    from ....language.parsing.rule_files import rule_files

    if not path.is_dir():
        return [path]
    if files := rule_files(path.rglob("*")):
        return files
    raise UsageError(f"{path} holds no .rules files.")


def _lay_out(file: Path, check: bool) -> bool:
    """Whether the layout differs from the file's."""
    from ....language.parsing.formatting import format_rules
    from ....language.parsing.rule_files import read_rule_text, saved_like

    text = read_rule_text(file)
    laid_out = format_rules(text, str(file))
    if laid_out != text and not check:
        if not os.access(file, os.W_OK):
            raise PermissionError(0, "it is read-only")
        write_whole(file, saved_like(file.read_bytes(), laid_out))
    return laid_out != text


def _summary(outcome: dict[str, list[str]], check: bool) -> str:
    from ....outputs.terminal import harmless

    lines = [f"{'Would lay out' if check else 'Laid out'} {file}" for file in outcome["changed"]]
    if count := len(outcome["unchanged"]):
        lines.append(f"{count} {'file is' if count == 1 else 'files are'} laid out already.")
    return harmless("".join(line + "\n" for line in lines))
