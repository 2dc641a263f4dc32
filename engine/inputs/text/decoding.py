"""Works out how a text file is encoded."""

import codecs
from pathlib import Path
from typing import NamedTuple

from ...base.errors import InputError
from ..limits import require_file

_CHUNK = 1 << 20
_UNDECODED = "\ufffd"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = {
    b"PK\x03\x04": "a workbook or a zip file. If it is a workbook, end its name with .xlsx",
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file. Save it as .xlsx or CSV",
    b"%PDF-": "a PDF. End its name with .pdf",
    b"ISO-10303-21": "an IFC model. End its name with .ifc",
    b"\x1f\x8b": "compressed. Unpack it first",
}


class Encoding(NamedTuple):
    name: str
    guessed: bool = False


def find_encoding(path: Path) -> Encoding:
    with path.open("rb") as file:
        head = file.read(4096)
    for start, what in _NOT_TEXT.items():
        if head.startswith(start):
            raise InputError(f"{path} is {what}.")
    marked = next((name for mark, name in _MARKS if head.startswith(mark)), None) or _unmarked_utf16(head)
    if marked:
        if not _decodes(path, marked):
            raise InputError(f"{path} is damaged: it starts as {marked.upper()} text, but does not go on so.")
        return Encoding(marked)
    if b"\0" in head:
        raise InputError(f"{path} is not text: it holds null bytes. Save it again as UTF-8 text.")
    if _decodes(path, "utf-8"):
        return Encoding("utf-8")
    _refuse_mixed_encodings(path)
    if _decodes(path, "cp1252"):
        return Encoding("cp1252", guessed=True)
    raise InputError(f"{path} is not text in UTF-8, UTF-16 or Windows-1252. Save it again as UTF-8.")


def read_text(path: Path, most_bytes: int) -> str:
    require_file(path, most_bytes)
    return path.read_text(find_encoding(path).name)


def _refuse_mixed_encodings(path: Path) -> None:
    """Text that is mostly UTF-8 would be garbled if it were read as Windows-1252."""
    with path.open("rb") as file:
        text = file.read(_CHUNK).decode("utf-8", "replace")
    faults = text.count(_UNDECODED)
    if len(text) - len(text.encode("ascii", "ignore")) - faults >= max(faults, 1):
        line = text.count("\n", 0, text.find(_UNDECODED)) + 1
        place = f"{path}, line {line}" if faults else path
        raise InputError(f"{place}: it mixes UTF-8 with another encoding. Save it again as UTF-8.")


def _unmarked_utf16(head: bytes) -> str | None:
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 and min(even, odd) < len(head) / 50:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _decodes(path: Path, encoding: str) -> bool:
    decoder = codecs.getincrementaldecoder(encoding)()
    try:
        with path.open("rb") as file:
            while chunk := file.read(_CHUNK):
                decoder.decode(chunk)
        decoder.decode(b"", final=True)
    except UnicodeError:
        return False
    return True
