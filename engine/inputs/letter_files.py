"""What a letter takes from files: the project's particulars, an office's letterhead, an earlier review."""

import base64
import binascii
import json
import re
import zipfile
import zlib
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from ..base.errors import InputError
from . import limits
from .text.decoding import read_text
from .text.safe_yaml import load_yaml
from .text.settings_files import mapping, text, text_mapping, texts

PARTICULARS = ("project", "address", "permit", "applicant", "reviewer", "date")
RECORD = "muntin-review"
"""The name under which a Word or HTML letter holds its own items, for the next review."""

_OFFICE_KEYS = ("letterhead", "logo", "template", "reviewer", "sentences")
_MOST_BYTES = 20_000_000


@dataclass(frozen=True)
class Office:
    letterhead: tuple[str, ...] = ()
    logo: bytes = b""
    template: Path | None = None
    reviewer: str = ""
    sentences: Mapping[str, str] = field(default_factory=dict)


class EarlierItem(NamedTuple):
    number: int
    key: str
    text: str
    ids: tuple[str, ...]
    clauses: tuple[str, ...]
    status: str
    section: str = ""


def read_particulars(inputs: Iterable[str | Path]) -> dict[str, str]:
    """From a project file's `project`, which is its name or has the keys of `PARTICULARS`."""
    found: dict[str, str] = {}
    for path in map(Path, inputs):
        if (ending := path.suffix.lower()) in (".yaml", ".yml", ".json"):
            project = (
                _json(path, read_text(path, limits.JSON_BYTES)) if ending == ".json" else load_yaml(path)
            )
            notes = project if isinstance(project, dict) else {}
            block = notes["project"] if isinstance(notes.get("project"), dict) else {}
            names = (block.get("name"), *map(notes.get, ("project", "name", "title")))
            given = {"project": next((name for name in names if name and _is_plain(name)), "")} | block
            found |= {key: str(given[key]) for key in PARTICULARS if given.get(key) and _is_plain(given[key])}
    return found


def _is_plain(value: object) -> bool:
    return isinstance(value, str | int)


def read_office(path: Path, resolve: Callable[[Path], Path] = Path) -> Office:
    """A Word file by itself is the letterhead. `resolve` may refuse the files that another names."""
    if path.suffix.lower() == ".docx":
        return Office(template=_existing(path, path))
    given = mapping(str(path), load_yaml(path), _OFFICE_KEYS)
    files = {
        key: _existing(path, resolve(path.parent / text(f"{path}, `{key}`", given[key])))
        for key in ("logo", "template")
        if given.get(key)
    }
    logo = files["logo"].read_bytes() if "logo" in files else b""
    if "logo" in files and not logo.startswith((b"\x89PNG", b"\xff\xd8")):
        raise InputError(f"{path}, `logo`: {files['logo']} is not a PNG or JPEG picture.")
    return Office(
        texts(f"{path}, `letterhead`", given.get("letterhead", "")),
        logo,
        files.get("template"),
        text(f"{path}, `reviewer`", given.get("reviewer", "")),
        text_mapping(f"{path}, `sentences`", given.get("sentences") or {}),
    )


def _existing(named_in: Path, path: Path) -> Path:
    if not path.is_file():
        raise InputError(f"{named_in}: there is no file {path}.")
    return path


def packed(document: object) -> str:
    return base64.b64encode(zlib.compress(json.dumps(document).encode())).decode()


def read_earlier(path: Path) -> list[EarlierItem]:
    """The items of a letter that Muntin wrote as Word, HTML or JSON."""
    is_word = zipfile.is_zipfile(path)
    content = _custom_parts(path) if is_word else read_text(path, _MOST_BYTES)
    if not content.lstrip().startswith("{"):
        content = _unpacked(path, content)
    return earlier_items(_json(path, content), str(path))


def earlier_items(letter: Any, origin: str) -> list[EarlierItem]:
    try:
        return [
            EarlierItem(
                int(item["number"]),
                str(item["key"]),
                str(item["text"]),
                tuple(map(str, item["ids"])),
                tuple(map(str, item["clauses"])),
                str(item["status"]),
                str(item.get("section") or ""),
            )
            for item in letter["items"]
        ]
    except (KeyError, TypeError, ValueError):
        raise _not_a_letter(origin) from None


def _custom_parts(path: Path) -> str:
    try:
        with zipfile.ZipFile(path) as archive:
            names = [name for name in archive.namelist() if name.startswith("customXml/item")]
            return b"".join(archive.open(name).read(_MOST_BYTES) for name in names[:20]).decode(
                "utf-8", "replace"
            )
    except (zipfile.BadZipFile, zlib.error, RuntimeError):
        raise _not_a_letter(path) from None


def _unpacked(path: Path, markup: str) -> str:
    data = found[1] if (found := re.search(rf'name="{RECORD}"(?:\s+content="|>)([\w+/=]*)', markup)) else ""
    try:
        return zlib.decompressobj().decompress(base64.b64decode(data), _MOST_BYTES).decode()
    except (binascii.Error, zlib.error, UnicodeDecodeError):
        raise _not_a_letter(path) from None


def _json(path: Path, content: str) -> Any:
    try:
        return json.loads(content)
    except (ValueError, RecursionError):
        raise _not_a_letter(path) from None


def _not_a_letter(origin: object) -> InputError:
    return InputError(
        f"{origin} holds no earlier review. Give a letter that Muntin wrote as .docx, .html or .json."
    )
