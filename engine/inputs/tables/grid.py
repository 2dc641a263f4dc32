"""Rows of text, whichever kind of file they came from."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import NamedTuple

from ...runtime.subjects import Placement

Row = list[str]

SAMPLE_ROWS = 1000


class Flaw(NamedTuple):
    """Something about a cell that its text does not tell. It matters only in a column that is read."""

    say: str
    withheld: bool = False
    """The cell is given as blank, though it holds something. So nothing is presumed in its place."""
    day: str = ""
    """Year-month-day, of a cell that is shown as a date. In a column of dates, that is no flaw."""


STRUCK = Flaw("it is struck out, so it was not read.", withheld=True)

Flaws = dict[int, dict[int, Flaw]]
"""By the number of the row, and the index of the column."""


@dataclass(eq=False)
class Grid:
    """The first row is row 1, as a spreadsheet would show it. Blank rows are kept, to keep the count."""

    origin: str
    rest: Iterator[Row]
    name: str = ""
    """Of the sheet, in a workbook."""
    delimiter: str = ""
    notices: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    """These and the flaws grow as the rows are read."""
    flaws: Flaws = field(default_factory=dict)
    notes: Mapping[str, str] = field(default_factory=dict)
    """The keynotes and legends on a drawing, by `note_key`."""
    placements: Mapping[int, Placement] = field(default_factory=dict)
    """On a drawing, where each row is, by its number."""
    cited_as: str = ""
    """On a drawing, the sheet and the title."""
    unit: str = ""
    """On a drawing, the one that a note gives for all its sizes."""
    sample: list[Row] = field(init=False)
    """The first rows, from which the layout is worked out."""
    turned: bool = False
    """The rows are the file's columns."""
    uncounted: int = 0
    """A drawing numbers no rows, so they are counted from under the headers."""

    def __post_init__(self) -> None:
        self.sample = list(islice(self.rest, SAMPLE_ROWS))

    def rows_from(self, index: int) -> Iterator[Row]:
        return chain(self.sample[index:], self.rest)

    def place_of_row(self, number: int) -> str:
        return f"column {column_letter(number - 1)}" if self.turned else f"row {number - self.uncounted}"

    def place_of_column(self, index: int) -> str:
        return f"row {index + 1}" if self.turned else f"column {column_letter(index)}"


def cell(row: Row, index: int) -> str:
    return row[index].strip() if index < len(row) else ""


def filled(row: Row) -> list[str]:
    return [text for text in map(str.strip, row) if text]


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def note_key(code: str) -> str:
    """`GL-1`, `gl 1` and `GL1` are one code, but `GL-1.1` is not `GL-11`."""
    return "".join(code.casefold().split()).translate(dict.fromkeys(map(ord, "-_–‐‑")))
