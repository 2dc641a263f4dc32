"""Reads an amendment file, and finds the file or folder that it amends."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from ...base.errors import Place, Problem, RuleError, did_you_mean
from ...base.frozen import frozen
from ...language.parsing.amendment_mistakes import FIRST_LINE
from ...language.parsing.parser import parse_rules
from ...language.parsing.rule_files import read_rule_text, rule_files
from ...language.syntax import instructions as i
from ...language.syntax import tree as t
from ...language.syntax.expressions import Syntax
from ..catalogue import likely_code
from .draft import refuse

_FIRST_LINE = re.compile(r"^\s*(amendment|code) +([\w.-]+)", re.MULTILINE)


@frozen
class AmendmentFile:
    path: Path
    header: i.Amendment
    instructions: tuple[Syntax, ...]

    @property
    def amended(self) -> t.Amended:
        header = self.header
        return t.Amended(
            header.id,
            header.title,
            "".join(line.date for line in header.lines(i.Effective)),
            "".join(line.date for line in header.lines(i.Until)),
            "".join(line.prefix for line in header.lines(t.CitedAs)),
        )


def parse_amendment(text: str, path: Path) -> AmendmentFile:
    header, *instructions = parse_rules(text, str(path)) or [None]
    if not isinstance(header, i.Amendment):
        help = f"Start it with a line such as {FIRST_LINE}."
        if not any(isinstance(block, i.Instruction | i.Amendment) for block in (header, *instructions)):
            help += "\nIf it is one file of a whole code, give its folder instead."
        place = header.place if header else Place(str(path), 1)
        raise refuse("This file does not start with an `amendment` line.", place, help)
    repeated = (*header.lines(i.Effective)[1:], *header.lines(i.Until)[1:], *header.lines(t.CitedAs)[1:])
    problems = [
        Problem("An amendment has one such line.", line.place, "Put each ordinance in a file of its own.")
        for line in (*repeated, *instructions)
        if isinstance(line, i.Effective | i.Until | t.CitedAs | i.Amendment | t.Header)
    ]
    problems += [
        Problem(f"This is before its first day, {first.date}.", last.place, "Give the last day in force.")
        for first in header.lines(i.Effective)
        for last in header.lines(i.Until)
        if last.date < first.date
    ]
    problems += [
        Problem("Only a whole code can include other rules.", line.place, "Move this line to its folder.")
        for line in instructions
        if isinstance(line, t.Include)
    ]
    if problems:
        raise RuleError(problems)
    return AmendmentFile(path, header, tuple(block for block in instructions if block))


def misplaced_lines(blocks: Sequence[Syntax]) -> list[Problem]:
    """The fault of a file that is part of a code's own folder, yet holds an amendment's lines."""
    for block in blocks:
        if isinstance(block, i.Amendment):
            help = f"To use the amendment, give its file: `--code {block.place.file}`.\n"
            help += "To use the folder as a code, move this file out of it."
            return [Problem("An amendment cannot be part of a folder of rules.", block.place, help)]
        if isinstance(block, i.Instruction):
            help = f"Move it to a file outside this folder that starts with a line such as {FIRST_LINE}."
            return [Problem("This line belongs in an amendment.", block.place, help)]
    return []


def find_base(file: AmendmentFile, shipped: Sequence[str]) -> Path:
    """The amendment or the folder of rules, in the file's own folder, that its first line names."""
    name, place, folder = file.header.base, file.header.place, file.path.parent
    named = folder / name.replace("\0", "")[:250]
    if not _lies_in(named, folder):
        help = "Put what it amends in the same folder, and give just its name."
        raise refuse("An amendment can read only files in its own folder.", place, help)
    known = list(_ids_in(folder))
    found = list(dict.fromkeys(path for id, path in known if id == name))
    if len(found) > 1:
        help = f'Give the name of the one that you mean, as in `amends "{found[0].name}"`.'
        raise refuse(f"`{name}` is the id of both {found[0].name} and {found[1].name}.", place, help)
    base = found[0] if found else named
    if base.resolve() == folder.resolve():
        help = "Move the code's rule files into a folder of their own, beside this file."
        raise refuse("An amendment cannot lie among the rules that it amends.", place, help)
    inside = rule_files(base.glob("*")) if base.is_dir() else []
    if not all(_lies_in(path, folder) for path in inside):
        raise refuse(f"{base} has a link to a file outside this amendment's folder.", place)
    if base.is_file() or inside:
        return base
    others = [*shipped, *(id for id, _ in known if id != file.header.id)]
    guess = likely_code(name) or did_you_mean(name, others)
    help = f"{guess} It can amend {', '.join(dict.fromkeys(others))}, or another"
    raise refuse(f"There is no code `{name}`.", place, f"{help.strip()} file or folder of rules beside it.")


def _ids_in(folder: Path) -> Iterator[tuple[str, Path]]:
    """The id of each amendment in the folder, and of each code in it or in a folder just inside it."""
    for path in (*rule_files(folder.glob("*")), *rule_files(folder.glob("*/*"))):
        try:
            match = _lies_in(path, folder) and _FIRST_LINE.search(read_rule_text(path))
        except RuleError:
            continue
        if match and match[1] == "code":
            yield match[2], path.parent
        elif match and path.parent == folder:
            yield match[2], path


def _lies_in(path: Path, folder: Path) -> bool:
    try:
        return path.resolve().is_relative_to(folder.resolve())
    except (OSError, RuntimeError):
        return False
