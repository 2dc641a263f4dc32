"""Reads the text of a rule file, however an editor saved it."""

import codecs
from pathlib import Path

from ..errors import NOWHERE, Place, Problem, RuleError

LARGEST_FILE = 5_000_000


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
    marked_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ("utf-16",) if marked_utf16 else ("utf-8-sig", "cp1252"):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise refuse("is not plain text", "Save it as plain text, in UTF-8.")
