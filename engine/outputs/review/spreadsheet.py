"""Writes a workbook a row at a time, in a few styles. No cell is ever a formula."""

import io
from collections.abc import Collection, Iterable, Sequence
from textwrap import wrap
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from ...base.messages import printable

Styled = tuple[str, str]
"""A cell's text and the name of its style."""

_LONGEST_CELL, _TALLEST_ROW = 32_000, 409
_CHOICES = "Choices"
_FILLS = {
    "plain": "",
    "prose": "",
    "header": "D9E1F2",
    "question": "EEF2FA",
    "to answer": "FFF9DB",
    "likely": "FFD966",
    "may answer": "",
    "not asked": "EDEDED",
    "violates": "F8CBAD",
    "needs_info": "FFE699",
    "needs_review": "BDD7EE",
    "complies": "C6E0B4",
}
_WRAPPED = ("header", "question", "prose", "violates", "needs_info", "needs_review", "complies")


class Spreadsheet:
    def __init__(self) -> None:
        self._book = Workbook(write_only=True)
        self._long_lists: dict[tuple[str, ...], str] = {}
        for name, colour in _FILLS.items():
            self._book.add_named_style(_style(name, colour))

    def sheet(
        self,
        title: str,
        widths: Sequence[int],
        frozen: str = "",
        hidden: Collection[int] = (),
        folded: Collection[int] = (),
    ) -> Any:
        """Columns are counted from 1. Folded ones open with a click."""
        sheet: Any = self._book.create_sheet(title)
        sheet.freeze_panes = frozen or None
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        for number, width in enumerate(widths, 1):
            column = sheet.column_dimensions[get_column_letter(number)]
            column.width, column.outlineLevel = width, int(number in folded)
            column.hidden = number in hidden or number in folded
        return sheet

    def page(
        self,
        title: str,
        widths: Sequence[int],
        rows: Iterable[Sequence[Styled]],
        hidden: Collection[int] = (),
    ) -> Any:
        """A sheet of prose. Not every spreadsheet makes a row as tall as its text."""
        sheet = self.sheet(title, widths, hidden=hidden)
        for number, row in enumerate(rows, 1):
            lines = (len(wrap(text, width * 9 // 10)) for (text, _), width in zip(row, widths, strict=False))
            sheet.row_dimensions[number].height = min(_TALLEST_ROW, 15 * max([1, *lines]) + 3)
            append(sheet, row)
        return sheet

    def offer(self, sheet: Any, cells: str, options: tuple[str, ...], only_these: bool = True) -> None:
        """Gives the cells a drop-down list."""
        source = f'"{",".join(options)}"'
        # A list that is written in place may have 255 characters. A longer one goes on a sheet.
        if len(source) > 255:
            row = len(self._long_lists) + 1
            place = f"{_CHOICES}!$A${row}:${get_column_letter(len(options))}${row}"
            source = self._long_lists.setdefault(options, place)
        drop_down = DataValidation(
            type="list", formula1=source, allow_blank=True, showErrorMessage=only_these
        )
        drop_down.add(cells)
        sheet.data_validations.append(drop_down)

    def content(self) -> bytes:
        if self._long_lists:
            choices = self.sheet(_CHOICES, [])
            choices.sheet_state = "hidden"
            for options in self._long_lists:
                append(choices, [(option, "plain") for option in options])
        file = io.BytesIO()
        self._book.save(file)
        return file.getvalue()


def append(sheet: Any, cells: Iterable[Styled]) -> None:
    row = []
    for text, style in cells:
        cell = WriteOnlyCell(sheet, printable(text)[:_LONGEST_CELL] or None)
        cell.style = style
        if text:
            # openpyxl would store text that starts with = as a formula, and a spreadsheet would on editing.
            cell.data_type = "s"
            if text.lstrip().startswith(("=", "+", "-", "@")):
                cell.quotePrefix = True
        row.append(cell)
    sheet.append(row)


def _style(name: str, colour: str) -> NamedStyle:
    line = Side("thin", color="D0D0D0")
    return NamedStyle(
        name,
        font=Font("Calibri", sz=11, b=name == "header"),
        fill=PatternFill("solid", fgColor=colour) if colour else None,
        border=Border(left=line, right=line, top=line, bottom=line),
        alignment=Alignment(vertical="top", wrap_text=name in _WRAPPED),
        # As text, 1/4 does not become a date, nor 4:12 a time.
        number_format="@" if name in ("to answer", "may answer", "not asked") else "General",
    )
