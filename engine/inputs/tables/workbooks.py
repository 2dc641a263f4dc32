"""Opens an .xlsx workbook, with each of its sheets as rows of text."""

import zipfile
from collections.abc import Collection, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from ...base.errors import InputError, MuntinError
from ...base.messages import printable
from .. import limits
from .grid import Grid, Row
from .workbook_parts import read_book
from .worksheets import Worksheet


@contextmanager
def open_workbook(path: Path, whole: Collection[str] = ()) -> Iterator[tuple[list[Grid], set[str]]]:
    """A grid for each sheet, and the names of the hidden ones.

    Hidden rows and columns are left out, except from the sheets named in `whole`.
    """
    limits.require_file(path, limits.WORKBOOK_BYTES)
    with ExitStack() as stack:
        with _faults_named(path):
            archive = stack.enter_context(zipfile.ZipFile(path))
            _require_modest(path, archive)
            book = read_book(archive)
        grids = []
        for name, part, _ in book.sheets:
            sheet = Worksheet(archive, book, part, f"{path}, sheet {printable(name)}", name in whole)
            grids.append(
                Grid(sheet.origin, _rows(path, sheet), name, warnings=sheet.warnings, flaws=sheet.flaws)
            )
        yield grids, {sheet.name for sheet in book.sheets if sheet.hidden}


def _rows(path: Path, sheet: Worksheet) -> Iterator[Row]:
    with _faults_named(path):
        yield from sheet.rows()


@contextmanager
def _faults_named(path: Path) -> Iterator[None]:
    try:
        yield
    except MuntinError:
        raise
    except Exception as error:  # A damaged workbook can raise nearly anything.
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
