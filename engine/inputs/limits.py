"""How large an input may be. Each limit is far above real use, and docs/reference/inputs.md lists them."""

from pathlib import Path

from ..base.errors import InputError

MEGABYTE = 1_000_000

SCHEDULE_BYTES = 2_000 * MEGABYTE
ROWS = 5_000_000
COLUMNS = 1_000
LINE_CHARACTERS = 1_000_000

WORKBOOK_BYTES = 100 * MEGABYTE
UNPACKED_WORKBOOK_BYTES = 500 * MEGABYTE
WORKBOOK_PARTS = 10_000

PDF_BYTES = 2_000 * MEGABYTE
PAGES = 3_000
DRAWING_BYTES_ON_A_PAGE = 150 * MEGABYTE
LETTERS_ON_A_PAGE = 500_000
SHAPES_ON_A_PAGE = 5_000_000

YAML_BYTES = 20 * MEGABYTE
JSON_BYTES = 200 * MEGABYTE
NESTING = 30
ALIASES = 100_000
VALUES = 5_000_000
"""In one YAML document, with its aliases written out."""


def require_file(path: Path, most_bytes: int | None = None) -> int:
    """The size of the file, once it is known to be readable and within the limit."""
    try:
        if path.is_dir():
            raise InputError(f"{path} is a folder. Name a file in it.")
        if path.exists() and not path.is_file():
            raise InputError(f"{path} is not an ordinary file. Save the data to a file, and name that.")
        size = path.stat().st_size
        path.open("rb").close()
    except FileNotFoundError:
        raise InputError(f"{path} does not exist.") from None
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}.") from None
    if most_bytes is not None and size > most_bytes:
        raise InputError(
            f"{path} is too large: the limit for this kind of file is {most_bytes // MEGABYTE:,} MB. "
            "Split it into smaller files."
        )
    return size


def require_few_lines(path: Path) -> None:
    """Counting is far quicker than reading, so a file with too many rows is refused before any is checked."""
    lines = 0
    with path.open("rb") as file:
        while lines <= ROWS and (chunk := file.read(MEGABYTE)):
            lines += chunk.count(b"\n") or chunk.count(b"\r")
    if lines > ROWS:
        raise too_many_rows(path)


def too_many_rows(path: Path) -> InputError:
    return InputError(f"{path} passes the limit of {ROWS:,} rows. Split it into smaller files.")
