"""Lays out a rule file. Its comments, its words and its line breaks stay as they were written."""

import re
from collections.abc import Iterator
from itertools import groupby

from ...base.errors import Place, Problem, RuleError
from ..syntax.layout import INDENT, grid_rows
from .outline import GRID_RULE, Line, outline, rows_of, without_comment
from .parser import parse_rules
from .spacing import evenly_spaced


def format_rules(text: str, file: str) -> str:
    """The text, laid out. Raises RuleError if a line is faulty."""
    meaning = parse_rules(text, file)
    rows = rows_of(text)
    indents = dict(_indents(outline(text, file), 0))
    below = 0
    for index in reversed(range(len(rows))):
        # A comment is about the line below it.
        below = indents.setdefault(index, below)
    laid_out = _with_grids_aligned([_spaced(row) for row in rows])
    lines = (row and INDENT * indents[index] + row for index, row in enumerate(laid_out))
    result = re.sub(r"\n{3,}", "\n\n", "\n".join(lines)).strip("\n")
    result += "\n" if result else ""
    if not _says(result, file, meaning):
        help = "Indent each line two spaces further than the one that it belongs to, and try again."
        raise RuleError([Problem("Laying this file out would change its meaning.", Place(file, 1), help)])
    return result


def _says(text: str, file: str, meaning: object) -> bool:
    try:
        return parse_rules(text, file) == meaning
    except RuleError:
        return False


def _indents(lines: list[Line], depth: int) -> Iterator[tuple[int, int]]:
    """The depth of each row that holds more than a comment, by its index in the file."""
    for line in lines:
        yield line.number - 1, depth
        continuing = {
            line.number + offset: len(row) - len(row.lstrip())
            for offset, row in enumerate(line.rows[1:])
            if without_comment(row).strip()
        }
        steps = sorted(set(continuing.values()))
        yield from ((index, depth + 1 + steps.index(indent)) for index, indent in continuing.items())
        yield from _indents(line.children, depth + 1)


def _spaced(row: str) -> str:
    code, comment = _split_comment(row)
    return _commented(code if GRID_RULE.fullmatch(code) else evenly_spaced(code), comment)


def _split_comment(row: str) -> tuple[str, str]:
    code = without_comment(row)
    return code.strip(), row[len(code) :].strip()


def _commented(code: str, comment: str) -> str:
    return "  ".join(filter(None, [code, comment]))


def _with_grids_aligned(rows: list[str]) -> list[str]:
    aligned = list(rows)
    written = [(index, *_split_comment(row)) for index, row in enumerate(rows) if without_comment(row)]
    for is_grid, run in groupby(written, key=lambda row: row[1].startswith("|") and row[1].endswith("|")):
        if not is_grid:
            continue
        grid = list(run)
        cells = [
            [" " if GRID_RULE.fullmatch(code) else cell.strip() for cell in code[1:-1].split("|")]
            for _, code, _ in grid
        ]
        for (index, code, comment), row in zip(grid, grid_rows(cells), strict=True):
            aligned[index] = _commented(row.replace(" ", "-") if GRID_RULE.fullmatch(code) else row, comment)
    return aligned
