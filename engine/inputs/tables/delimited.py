"""Reads text whose cells are parted by commas, tabs, semicolons or bars."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import chain, islice
from pathlib import Path

from ...base.errors import InputError
from ...base.messages import Omission
from .. import limits
from ..text.decoding import find_encoding
from .grid import Flaw, Flaws, Grid, Row

Progress = Callable[[int, int], None]

_QUOTE = '"'
_DELIMITERS = ",\t;|"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*\s*', re.IGNORECASE)
_LINES_TO_JUDGE_BY = 60
_ROWS_BETWEEN_REPORTS = 10_000
_QUOTE_CURE = "Close the quote, or remove it. A ditto mark must be written out."


@contextmanager
def open_delimited(
    path: Path, score: Callable[[Row], int], progress: Progress | None = None
) -> Iterator[Grid]:
    """`score` counts the headers that it knows in a row. The delimiter is the one that shows most."""
    size = limits.require_file(path, limits.SCHEDULE_BYTES)
    if size > limits.ROWS:
        limits.require_few_lines(path)
    encoding = find_encoding(path)
    with path.open("rb") as binary, io.TextIOWrapper(binary, encoding.name, newline="") as file:
        lines: Iterator[str] = iter(partial(file.readline, limits.LINE_CHARACTERS), "")
        head = [line.lstrip("\ufeff") for line in islice(lines, _LINES_TO_JUDGE_BY)]
        declared = _DECLARED.fullmatch(head[0]) if head else None
        if declared and declared[1] in _DELIMITERS:
            delimiter, head[0] = declared[1], "\n"
        else:
            delimiter = max(_DELIMITERS, key=partial(_fitness, head, score))
        report = (lambda: progress(binary.tell(), size)) if progress else None
        rows = _Rows(path, chain(head, lines), delimiter)
        grid = Grid(
            str(path), rows.read(report), delimiter=delimiter, warnings=rows.warnings, flaws=rows.flaws
        )
        if encoding.guessed:
            grid.notices.append(f"{path}: it is not UTF-8, so it was read as Windows-1252.")
        yield grid


def _fitness(lines: list[str], score: Callable[[Row], int], delimiter: str) -> tuple[int, int]:
    if not any(delimiter in line for line in lines):
        return 0, 0
    rows = [[text.strip('"\r\n') for text in line[:20_000].split(delimiter)] for line in lines]
    parted = [row for row in rows if len(row) > 1]
    return max(map(score, parted), default=0), len(parted)


class _Rows:
    def __init__(self, path: Path, lines: Iterator[str], delimiter: str) -> None:
        self.path = path
        self.lines = lines
        self.delimiter = delimiter
        self.last_line = ""
        self.warnings: list[str] = []
        self.flaws: Flaws = {}

    def watched_lines(self) -> Iterator[str]:
        for number, line in enumerate(self.lines, 1):
            self.last_line = line
            if len(line) >= limits.LINE_CHARACTERS:
                raise InputError(
                    f"{self.path}, line {number}: it passes the limit of "
                    f"{limits.LINE_CHARACTERS:,} characters in a line. Is this a schedule?"
                )
            yield line

    def read(self, report: Callable[[], None] | None) -> Iterator[Row]:
        reader = csv.reader(
            self.watched_lines(), delimiter=self.delimiter, skipinitialspace=True, strict=True
        )
        width = 0
        for number in range(1, limits.ROWS + 2):
            line = reader.line_num + 1
            try:
                row = next(reader, None)
            except csv.Error as error:
                row = self.mended(error, line, reader.line_num)
            if report and (row is None or number % _ROWS_BETWEEN_REPORTS == 0):
                report()
            if row is None:
                return
            if reader.line_num > line:
                self.require_no_swallowed_row(row, line)
            if len(row) > limits.COLUMNS and any(row[limits.COLUMNS :]):
                raise InputError(
                    f"{self.path}, row {number}: it passes the limit of {limits.COLUMNS:,} columns. "
                    "Remove the columns that are not needed."
                )
            if len(row) < width and any(row) and self.last_line[-1] not in "\r\n":
                self.note_cut(row, number, width)
            width = len(row)
            yield row
        raise limits.too_many_rows(self.path)

    def note_cut(self, row: Row, number: int, width: int) -> None:
        self.warnings.append(
            Omission(
                f"{self.path}, row {number}: the file stops in mid-row, after {len(row)} of {width} cells. "
                "It may have been cut short, and have lost rows. Export it again.",
                f"the schedule breaks off in row {number}",
            )
        )
        if (
            len(row) > 1
            and row[-1]
            and not self.last_line.endswith(f'"{row[-1].replace(_QUOTE, 2 * _QUOTE)}"')
        ):
            self.flaws[number] = {
                len(row) - 1: Flaw("it may be only the start of a value, so it was not read.", True)
            }

    def mended(self, error: csv.Error, first_line: int, last_line: int) -> Row:
        """A line with text after a closing quote, as in `"Big" window`, is still one row."""
        if first_line == last_line and "expected after" in str(error):
            row = next(
                csv.reader(
                    [self.last_line.rstrip("\r\n") + "\n"], delimiter=self.delimiter, skipinitialspace=True
                )
            )
            if not row[-1].endswith("\n"):
                return row
        if first_line == last_line and "field limit" in str(error):
            cause = f"a cell passes the limit of {csv.field_size_limit():,} characters. Shorten it."
        else:
            cause = f"a cell starts with a quote that is not closed. {_QUOTE_CURE}"
        raise InputError(f"{self.path}, line {first_line}: {cause}")

    def require_no_swallowed_row(self, row: Row, line: int) -> None:
        """Two stray quotes make one cell of the rows between them, with a row's worth of delimiters in it."""
        for position, text in enumerate(row):
            first, *others = text.splitlines() or [""]
            if others and len(row) > 1:
                ends_a_row = first.count(self.delimiter) == len(row) - 1 - position
                if ends_a_row and others[-1].count(self.delimiter) == position:
                    raise InputError(
                        f"{self.path}, line {line}: a quote opens here and runs on into the next row. "
                        f"{_QUOTE_CURE}"
                    )
