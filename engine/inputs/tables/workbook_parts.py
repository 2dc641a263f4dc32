"""The parts of an .xlsx file that its sheets share: their list, their texts and their styles.

openpyxl holds a whole sheet in memory before it tells what is hidden or struck out, and it cannot open the
strict format. So the XML is read here, under any namespace.
"""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring, iterparse

from .grid import STRUCK, Flaw

_PARTLY_STRUCK = Flaw("part of it is struck out, and only the rest was read.")
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_WHITE = {("rgb", "FFFFFF"), ("theme", "0"), ("indexed", "1"), ("indexed", "9")}
_BUILT_IN = {
    1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00", 12: "# ?/?",
    13: "# ??/??", 14: "m/d/yyyy", 15: "d-mmm-yy", 16: "d-mmm", 17: "mmm-yy", 18: "h:mm AM/PM",
    19: "h:mm:ss AM/PM", 20: "h:mm", 21: "h:mm:ss", 22: "m/d/yyyy h:mm", 45: "mm:ss", 46: "[h]:mm:ss",
    47: "mm:ss.0", **dict.fromkeys((*range(27, 37), *range(50, 59)), "m/d/yyyy"),
}  # fmt: skip

Runs = list[tuple[str, bool | None]]
"""Stretches of a text, and whether each is struck out. None leaves that to the cell's style."""


class Style(NamedTuple):
    shape: str = "General"
    struck: bool = False
    invisible: bool = False


class Sheet(NamedTuple):
    name: str
    part: str
    hidden: bool


@dataclass
class Book:
    sheets: list[Sheet]
    texts: list[str | Runs]
    styles: list[Style]
    changing: set[str]
    """The numbers of the conditional formats that would strike a cell out, or show its number otherwise."""
    epoch: datetime
    is_computed: bool


def name_of(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def is_true(text: str | None) -> bool:
    return text in ("1", "true")


def elements(archive: zipfile.ZipFile, part: str, *names: str) -> Iterator[Element]:
    """Each is emptied once it has been used."""
    endings = tuple("}" + name for name in names)
    with archive.open(part) as file:
        for _, element in iterparse(file, forbid_dtd=True):
            if element.tag.endswith(endings) or element.tag in names:
                yield element
                element.clear()


def read_book(archive: zipfile.ZipFile) -> Book:
    main = next(part for _, kind, part in _related(archive, "") if kind == "officeDocument")
    root, related = fromstring(archive.read(main)), _related(archive, main)
    parts = {kind: part for _, kind, part in related}
    sheet_parts = {key: part for key, kind, part in related if kind == "worksheet"}
    sheets = [
        Sheet(
            _unescaped(sheet.attrib["name"]), sheet_parts[value], sheet.get("state", "visible") != "visible"
        )
        for sheet in root.iterfind("{*}sheets/{*}sheet")
        for key, value in sheet.items()
        if key.endswith("}id") and value in sheet_parts
    ]
    said = {
        key: value
        for each in root
        if name_of(each) in ("calcPr", "workbookPr")
        for key, value in each.items()
    }
    is_stale = said.get("calcMode") == "manual" and not is_true(said.get("calcOnSave", "1"))
    is_stale |= is_true(said.get("fullCalcOnLoad")) or not is_true(said.get("calcCompleted", "1"))
    texts = elements(archive, parts["sharedStrings"], "si") if "sharedStrings" in parts else ()
    styles = fromstring(archive.read(parts["styles"])) if "styles" in parts else Element("")
    changing = {
        str(number)
        for number, each in enumerate(styles.iterfind("{*}dxfs/{*}dxf"))
        if _is_struck(each.find("{*}font")) or each.find("{*}numFmt") is not None
    }
    epoch = datetime(1904, 1, 1) if is_true(said.get("date1904")) else datetime(1899, 12, 30)
    return Book(sheets, list(map(text_of, texts)), _styles(styles), changing, epoch, not is_stale)


def _related(archive: zipfile.ZipFile, part: str) -> list[tuple[str, str, str]]:
    folder, name = posixpath.split(part)
    return [
        (
            each.attrib["Id"],
            each.attrib["Type"].rpartition("/")[2],
            posixpath.normpath(posixpath.join(folder, each.attrib["Target"])).lstrip("/"),
        )
        for each in fromstring(archive.read(posixpath.join(folder, "_rels", f"{name}.rels")))
    ]


def _styles(root: Element) -> list[Style]:
    shapes = _BUILT_IN | {
        int(each.attrib["numFmtId"]): each.get("formatCode", "")
        for each in root.iterfind("{*}numFmts/{*}numFmt")
    }
    fonts, fills = (dict(enumerate(root.iterfind(f"{{*}}{name}s/{{*}}{name}"))) for name in ("font", "fill"))
    styles = []
    for each in root.iterfind("{*}cellXfs/{*}xf"):
        font, fill = fonts.get(int(each.get("fontId", 0))), fills.get(int(each.get("fillId", 0)))
        shape = shapes.get(int(each.get("numFmtId", 0))) or "General"
        styles.append(
            Style("General" if shape == "@" else shape, _is_struck(font), _is_invisible(font, fill))
        )
    return styles or [Style()]


def _is_struck(font: Element | None) -> bool:
    strike = None if font is None else font.find("{*}strike")
    return strike is not None and is_true(strike.get("val", "1"))


def _is_invisible(font: Element | None, fill: Element | None) -> bool:
    ink = _colour(None if font is None else font.find("{*}color"))
    pattern = None if fill is None else fill.find("*")
    if pattern is None or (
        name_of(pattern) == "patternFill" and pattern.get("patternType", "none") == "none"
    ):
        return ink == "white"
    return bool(ink) and pattern.get("patternType") == "solid" and ink == _colour(pattern.find("{*}fgColor"))


def _colour(element: Element | None) -> str:
    said = {} if element is None else {k: v[-6:].upper() if k == "rgb" else v for k, v in element.items()}
    if not float(said.get("tint", 0)) and _WHITE & {*said.items()}:
        return "white"
    return " ".join(f"{key} {value}" for key, value in sorted(said.items()))


def text_of(item: Element) -> str | Runs:
    runs: Runs = []
    for each in item:
        if name_of(each) == "t":
            runs.append((_unescaped(each.text or ""), None))
        elif name_of(each) == "r":
            text, font = _unescaped(each.findtext("{*}t") or ""), each.find("{*}rPr")
            # In a fraction made of small raised figures, 1 and 1/16 would run together.
            is_raised = font is not None and font.find("{*}vertAlign[@val='superscript']") is not None
            apart = is_raised and text[:1].isdigit() and bool(runs) and runs[-1][0][-1:].isdigit()
            runs.append((" " * apart + text, None if font is None else _is_struck(font)))
    return runs if any(struck is not None for _, struck in runs) else "".join(text for text, _ in runs)


def unstruck(runs: Runs, style: Style) -> tuple[str, Flaw | None]:
    """What is left must be whole words: with its `4` struck, `48` is not 8."""
    marked = "".join(
        re.sub(r"\S", "\0", text) if (style.struck if struck is None else struck) else text
        for text, struck in runs
    )
    if "\0" not in marked:
        return marked, None
    if not marked.replace("\0", "").strip() or re.search(r"[^\s\0]\0|\0[^\s\0]", marked):
        return "", STRUCK
    return " ".join(marked.replace("\0", "").split()), _PARTLY_STRUCK


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    return (
        _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
        .encode("utf-16", "surrogatepass")
        .decode("utf-16", "replace")
    )
