"""Opening a model, and refusing one that cannot be trusted."""

import codecs
import re
from pathlib import Path
from typing import Any, NamedTuple

import ifcopenshell

from ...base.errors import InputError
from .elements import many
from .properties import metres_in

MAX_BYTES = 1_000_000_000
EXPORT = "Export the model again as IFC2X3 or IFC4 text (.ifc)."
MARKS = {codecs.BOM_UTF8: "utf-8-sig", codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16"}
# A broken link from one of these loses no element, shape or place.
HARMLESS = ("IfcOwnerHistory", "IfcPresentationLayerAssignment", "IfcRelSpaceBoundary")


class Opened(NamedTuple):
    file: Any
    metres_per_unit: float
    imperial: bool
    faults: int  # Complaints of the parser that do not stop the reading.


def open_model(path: Path) -> Opened:
    encoding = _check_envelope(path)
    ifcopenshell.get_log()  # Reading the log empties it.
    try:
        if encoding:
            file = ifcopenshell.file.from_string(path.read_text(encoding, "replace"))
        else:
            file = ifcopenshell.open(path, format=".ifc")
    except (ifcopenshell.Error, OSError, RuntimeError, ValueError) as error:
        raise InputError(f"{path}: the model cannot be read ({error}). {EXPORT}") from None
    log = ifcopenshell.get_log()
    _check_references(path, file, log)
    unit = _length_unit(file)
    if unit is None:
        raise InputError(
            f"{path}: the model does not state its unit of length, so nothing in it can be "
            "measured. Set the project's units and export it again."
        )
    return Opened(file, *unit, faults=log.lower().count("[error]"))


def _check_envelope(path: Path) -> str | None:
    """The encoding, if a text editor has saved the file with a mark that the parser would refuse."""
    try:
        size = path.stat().st_size
        with path.open("rb") as stream:
            head = stream.read(4096)
            stream.seek(max(0, size - 4096))
            tail = stream.read(4096)
    except OSError as error:
        raise InputError(
            f"{path}: the file cannot be opened ({error.strerror}). Check its name and permissions."
        ) from None
    if size > MAX_BYTES:
        raise InputError(
            f"{path}: the model is larger than the limit of {MAX_BYTES // 1_000_000:,} MB. "
            "Export one building, or the architectural model alone."
        )
    if size == 0:
        raise InputError(f"{path}: the file is empty. {EXPORT}")
    if head.startswith(b"PK"):
        raise InputError(f"{path}: this is a zip archive. Unpack it and give the .ifc file inside.")
    encoding = next((name for mark, name in MARKS.items() if head.startswith(mark)), None)
    if encoding == "utf-16":
        head, tail = head.replace(b"\0", b""), tail.replace(b"\0", b"")
    if b"ISO-10303-21" not in head:
        raise InputError(f"{path}: this is not an IFC model in text form. {EXPORT}")
    if b"END-ISO-10303-21" not in tail:
        raise InputError(
            f"{path}: the file is cut short, so part of the building is missing. Copy or export it again."
        )
    return encoding


def _check_references(path: Path, file: Any, log: str) -> None:
    # The parser reads on past a lost record, and an element that lost a part would look whole.
    for lost, user in re.findall(r"reference #(\d+) used by instance #(\d+)", log):
        try:
            harmless = any(file.by_id(int(user)).is_a(name) for name in HARMLESS)
        except RuntimeError:
            harmless = False
        if not harmless:
            raise InputError(
                f"{path}: the model is damaged: record #{user} refers to #{lost}, which is "
                f"missing or unreadable. {EXPORT}"
            )


def _length_unit(file: Any) -> tuple[float, bool] | None:
    for project in file.by_type("IfcProject"):
        for unit in many(project.UnitsInContext, "Units"):
            if scale := metres_in(unit):
                return scale, any(abs(scale - size) < 1e-6 for size in (0.0254, 0.3048))
    return None
