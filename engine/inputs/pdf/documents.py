"""Opens a PDF, or says why it cannot be, and draws its pages."""

import io
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import pypdfium2
from pypdfium2 import raw

from ...base.errors import InputError, UsageError
from .. import limits
from .boxes import Box, Matrix, as_shown

_ONE_AT_A_TIME = threading.RLock()
"""PDFium may be used by only one thread, even for different files."""
_END = 1 << 16
_MOST_PIXELS = 40_000_000
_AGAIN = "Ask for the file again, or print it to a new PDF."


@contextmanager
def open_pdf(path: Path) -> Iterator[Any]:
    size = limits.require_file(path, limits.PDF_BYTES)
    with path.open("rb") as file:
        head = file.read(1024)
        file.seek(max(0, size - _END))
        is_whole = b"%%EOF" in file.read()
    if b"%PDF-" not in head:
        raise InputError(f"{path} is {'damaged, or is not a PDF at all' if size else 'empty'}. {_AGAIN}")
    if not is_whole:
        raise InputError(f"{path} is damaged: it has been cut short. {_AGAIN}")
    with _ONE_AT_A_TIME:
        try:
            with closing(pypdfium2.PdfDocument(path)) as document:
                if len(document) > limits.PAGES:
                    raise InputError(
                        f"{path} has {len(document):,} pages, and the limit is {limits.PAGES:,}. "
                        "Save the architectural sheets as a PDF of their own."
                    )
                yield document
        except pypdfium2.PdfiumError as error:
            if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
                raise InputError(
                    f"{path} is encrypted, and needs a password. Ask for a copy that opens without one."
                ) from None
            raise InputError(f"{path} is damaged, and cannot be read. {_AGAIN}") from None


def view_of(page: Any) -> Matrix:
    left, bottom, right, top = page.get_bbox()
    return as_shown(left, bottom, right, top, page.get_rotation())


def page_sizes(path: Path) -> list[tuple[float, float]]:
    """The width and height of each page as it is shown, in points."""
    with open_pdf(path) as document:
        return [document.get_page_size(index) for index in range(len(document))]


def render_page(path: Path, number: int, scale: float = 1, box: tuple[float, ...] | None = None) -> bytes:
    """A PNG of a page, counted from 1, or of a box on it. `scale` is in pixels to the point."""
    with open_pdf(path) as document:
        if not 1 <= number <= len(document):
            raise UsageError(f"{path.name} has no page {number}.")
        with closing(document[number - 1]) as page:
            width, height = page.get_size()
            left, top, right, bottom = box or (0, 0, width, height)
            part = Box(max(0, left), max(0, top), min(width, right), min(height, bottom))
            if not (part.width * scale >= 3 and part.height * scale >= 3 and scale > 0):
                raise UsageError(f"That box holds nothing of page {number}.")
            scale = min(scale, (_MOST_PIXELS / part.width / part.height) ** 0.5)
            margins = (part.left, height - part.bottom, width - part.right, part.top)
            picture = io.BytesIO()
            page.render(scale, crop=margins, may_draw_forms=False).to_pil().save(
                picture, "PNG", compress_level=3
            )
            return picture.getvalue()
