"""Cells and rows of CSV, in which users' text stays text."""

import csv
import io
from collections.abc import Iterable, Sequence

from .terminal import harmless

_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def as_plain_cell(text: str) -> str:
    """Text that a spreadsheet will not run as a formula, nor a terminal as a command."""
    if not text.isprintable():
        text = harmless(text.replace("\n", " "))
    return "'" + text if text.lstrip().startswith(_FORMULA_STARTS) else text


def csv_rows(rows: Iterable[Sequence[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue()


def csv_cells(texts: Iterable[str]) -> list[str]:
    """Each text as a cell that is ready to be joined to others by commas."""
    cells = csv_rows(zip(map(as_plain_cell, texts))).split("\n")[:-1]
    return ["" if cell == '""' else cell for cell in cells]
