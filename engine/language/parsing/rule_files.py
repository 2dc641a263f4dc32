"""Finds rule files, and reads their text however an editor saved it."""

import codecs
import re
from collections.abc import Iterable
from pathlib import Path

from ...base.errors import NOWHERE, Place, Problem, RuleError

LARGEST_FILE = 5_000_000

_MARKED = {codecs.BOM_UTF8: "utf-8", codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}
_MARK = "\ufeff"
_SAVE_AGAIN = "Save it as plain text, in UTF-8."


def rule_files(paths: Iterable[Path]) -> list[Path]:
    """Those that end in `.rules`, in either case, less the hidden ones that editors and macOS leave."""
    return sorted(p for p in paths if p.suffix.lower() == ".rules" and not p.name.startswith("."))


def read_rule_text(path: Path, named_at: Place = NOWHERE) -> str:
    def refuse(message: str, help: str = "") -> RuleError:
        return RuleError([Problem(f"{path} {message}.", named_at, help)])

    try:
        if not path.is_file():
            raise refuse("is not a file" if path.exists() else "does not exist")
        if path.stat().st_size > LARGEST_FILE:
            raise refuse(f"is larger than {LARGEST_FILE // 1_000_000} MB", "Split it into several files.")
        data = path.read_bytes()
    except OSError as error:
        raise refuse(f"cannot be read: {error.strerror}") from None
    encoding = _encoding(data)
    if b"\0" in data and not encoding.startswith("utf-16"):
        raise refuse("is not plain text", _SAVE_AGAIN)
    try:
        text = data.decode(encoding).removeprefix(_MARK)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        help = f"Type that character again. {_SAVE_AGAIN}"
        raise refuse(f"has a character that cannot be read, on line {line}", help) from None
    if "\0" in text or text.startswith("{\\rtf"):
        raise refuse("is not plain text", _SAVE_AGAIN)
    return re.sub("\r\n?", "\n", text)


def saved_like(original: bytes, text: str) -> bytes:
    """The text in the encoding of the original file, with its byte-order mark and Windows line ends."""
    encoding = _encoding(original)
    old = original.decode(encoding)
    mark = _MARK if old.startswith(_MARK) else ""
    return (mark + text.replace("\n", "\r\n" if "\r\n" in old else "\n")).encode(encoding)


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKED.items():
        if data.startswith(mark):
            return encoding
    # One stray byte must not turn all the other accents and signs of a UTF-8 file into nonsense.
    return "cp1252" if not data.isascii() and data.decode("utf-8", "ignore").isascii() else "utf-8"
