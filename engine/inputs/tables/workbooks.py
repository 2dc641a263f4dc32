"""Reads the sheets of an .xlsx workbook as rows of text."""

import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from itertools import repeat
from pathlib import Path
from typing import Any

from ...base.errors import InputError, MuntinError
from ...base.messages import printable
from ...base.units import find_unit
from .. import limits
from ..cells.values import UNSAVED_FORMULA, as_text
from .grid import Grid, Row

_MERGED = re.compile(rb"<(?:\w+:)?mergeCell [^>]*?ref=\"([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})\"")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >]")
_FAR_CELL = re.compile(rb' r="[A-Z]{3}\d')
_CELL_WITH_A_VALUE = re.compile(rb' r="([A-Z]{1,3})\d+"[^<>]{0,100}>\s*<(?:\w+:)?(?:v|is|f)\b')
_SHOWN_AFTER_A_NUMBER = re.compile(r"[#0?][#0?.,/ ]*((?:\\.|\"[^\"]*\"| )+)(?:;.*)?")
_CHUNK = 1 << 20
_MOST_ROWS_IN_A_SHEET = 1_048_576


@contextmanager
def open_workbook(path: Path) -> Iterator[tuple[list[Grid], set[str]]]:
    """A grid for each sheet, and the names of the hidden ones."""
    limits.require_file(path, limits.WORKBOOK_BYTES)
    with ExitStack() as stack:
        # openpyxl warns of every feature that it would drop on saving, and nothing is saved here.
        stack.enter_context(warnings.catch_warnings())
        warnings.filterwarnings("ignore", module="openpyxl")
        with _faults_named(path):
            archive = stack.enter_context(zipfile.ZipFile(path))
            _require_modest(path, archive)
            values, formulas = _load(path, stack, values=True), None
            grids = []
            for sheet in values.worksheets:
                merges, has_formulas, is_wide = _scan(archive, sheet._worksheet_path)
                if has_formulas:
                    formulas = formulas or _load(path, stack, values=False)
                width = _width(archive, sheet._worksheet_path) if is_wide else None
                rows = _rows(path, sheet, formulas[sheet.title] if formulas and has_formulas else None, width)
                origin = f"{path}, sheet {printable(sheet.title)}"
                grids.append(Grid(origin, _filled_down(rows, merges), sheet.title))
        yield grids, {sheet.title for sheet in values.worksheets if sheet.sheet_state != "visible"}


@contextmanager
def _faults_named(path: Path) -> Iterator[None]:
    try:
        yield
    except MuntinError:
        raise
    except Exception as error:  # A damaged workbook makes openpyxl raise nearly anything.
        raise InputError(
            f"{path} is not a workbook that can be read: it is damaged, protected by a password, or of "
            "another format. Open it in a spreadsheet, and save it as .xlsx or CSV."
        ) from error


def _require_modest(path: Path, archive: zipfile.ZipFile) -> None:
    # zipfile never unpacks more than the size that a part declares.
    parts = archive.infolist()
    if len(parts) > limits.WORKBOOK_PARTS or sum(p.file_size for p in parts) > limits.UNPACKED_WORKBOOK_BYTES:
        raise InputError(
            f"{path} is too large once unpacked: the limit is "
            f"{limits.UNPACKED_WORKBOOK_BYTES // limits.MEGABYTE} MB in {limits.WORKBOOK_PARTS:,} parts. "
            "Save the schedule's sheet as CSV."
        )


def _load(path: Path, stack: ExitStack, *, values: bool) -> Any:
    import openpyxl

    file = stack.enter_context(path.open("rb"))
    return openpyxl.load_workbook(file, read_only=True, data_only=values, keep_links=False)


def _scan(archive: zipfile.ZipFile, part: str) -> tuple[dict[int, dict[int, int]], bool, bool]:
    """Each merged range's last row by its first row and column; whether there are formulas; and far cells.

    openpyxl tells of merged cells only if it holds the whole sheet in memory.
    """
    from openpyxl.utils import column_index_from_string

    merges: dict[int, dict[int, int]] = defaultdict(dict)
    has_formulas = is_wide = False
    for text in _overlapping_chunks(archive, part):
        has_formulas = has_formulas or bool(_FORMULA.search(text))
        is_wide = is_wide or bool(_FAR_CELL.search(text))
        for column, top, bottom in _MERGED.findall(text) if b"mergeCell" in text else ():
            merges[int(top)][column_index_from_string(column.decode()) - 1] = int(bottom)
    return merges, has_formulas, is_wide


def _width(archive: zipfile.ZipFile, part: str) -> int | None:
    """The last column with a value. A row that is coloured to the sheet's edge is slow to read whole."""
    from openpyxl.utils import column_index_from_string

    found = {name for text in _overlapping_chunks(archive, part) for name in _CELL_WITH_A_VALUE.findall(text)}
    return max((column_index_from_string(name.decode()) for name in found), default=None)


def _overlapping_chunks(archive: zipfile.ZipFile, part: str) -> Iterator[bytes]:
    with archive.open(part) as file:
        text = b""
        while chunk := file.read(_CHUNK):
            text = text[-200:] + chunk
            yield text


def _rows(path: Path, sheet: Any, formula_sheet: Any, width: int | None) -> Iterator[Row]:
    with _faults_named(path):
        # The size that a sheet declares is often wrong.
        for each in filter(None, (sheet, formula_sheet)):
            each.reset_dimensions()
        formula_rows = (
            formula_sheet.iter_rows(max_col=width, values_only=True) if formula_sheet else repeat(())
        )
        rows = zip(sheet.iter_rows(max_col=width), formula_rows, strict=False)
        for number, (cells, formulas) in enumerate(rows, 1):
            if number > _MOST_ROWS_IN_A_SHEET or any(c.value is not None for c in cells[limits.COLUMNS :]):
                raise InputError(
                    f"{path}, sheet {printable(sheet.title)}: "
                    f"it passes the limit of {limits.COLUMNS:,} columns "
                    f"or {_MOST_ROWS_IN_A_SHEET:,} rows. Remove what is not the schedule."
                )
            row = [_text(cell) for cell in cells[: limits.COLUMNS]]
            for index, formula in enumerate(formulas[: len(row)]):
                if formula is not None and cells[index].value is None and cells[index].data_type != "str":
                    row[index] = UNSAVED_FORMULA
            yield row


def _text(cell: Any) -> str:
    """What the cell shows, but never rounded: a format such as `0 "mm"` gives a number its unit."""
    value = cell.value
    if type(value) not in (int, float) or (shape := cell.number_format) == "General":
        return as_text(value)
    if isinstance(value, int) and not shape.strip("0"):
        return str(value).zfill(len(shape))
    if shape.endswith("%"):
        return as_text(value * 100.0) + "%"
    if match := _SHOWN_AFTER_A_NUMBER.fullmatch(shape):
        suffix = re.sub(r'\\(.)|"', lambda part: part[1] or "", match[1]).strip()
        if suffix in ('"', "'", "''") or find_unit(suffix):
            return f"{as_text(value)} {suffix}"
    return as_text(value)


def _filled_down(rows: Iterator[Row], merges: dict[int, dict[int, int]]) -> Iterator[Row]:
    """A cell that is merged down several rows holds for each of them."""
    running: dict[int, tuple[str, int]] = {}
    for number, row in enumerate(rows, 1):
        running = {index: merged for index, merged in running.items() if merged[1] >= number}
        if any(row):
            for index, (text, _) in running.items():
                row += [""] * (index + 1 - len(row))
                row[index] = text
        for index, bottom in merges.get(number, {}).items():
            if index < len(row):
                running[index] = (row[index], bottom)
        yield row
