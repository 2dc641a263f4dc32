"""Rows of text, whichever kind of file they came from."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain, islice

Row = list[str]

SAMPLE_ROWS = 1000


@dataclass(eq=False)
class Grid:
    """The first row is row 1, as a spreadsheet would show it. Blank rows are kept, to keep the count."""

    origin: str
    rest: Iterator[Row]
    name: str = ""
    """Of the sheet, in a workbook."""
    delimiter: str = ""
    notices: list[str] = field(default_factory=list)
    sample: list[Row] = field(init=False)
    """The first rows, from which the layout is worked out."""
    turned: bool = False
    """The rows are the file's columns."""

    def __post_init__(self) -> None:
        self.sample = list(islice(self.rest, SAMPLE_ROWS))

    def rows_from(self, index: int) -> Iterator[Row]:
        return chain(self.sample[index:], self.rest)

    def place_of_row(self, number: int) -> str:
        return f"column {column_letter(number - 1)}" if self.turned else f"row {number}"

    def place_of_column(self, index: int) -> str:
        return f"row {index + 1}" if self.turned else f"column {column_letter(index)}"


def cell(row: Row, index: int) -> str:
    return row[index].strip() if index < len(row) else ""


def filled(row: Row) -> list[str]:
    return [text for text in map(str.strip, row) if text]


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
