"""Reads one sheet of a workbook as the rows that a person sees in it."""

import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from functools import lru_cache
from xml.etree.ElementTree import Element

from ...base.errors import InputError
from ...base.messages import Omission, quoted, some_of
from .. import limits
from ..cells.values import UNSAVED_FORMULA
from .grid import STRUCK, Flaw, Flaws, Row, column_letter, filled
from .number_formats import plain, show_number, show_text
from .workbook_parts import Book, Runs, Style, elements, is_true, name_of, text_of, unstruck

_MERGED = re.compile(rb"<(?:\w+:)?mergeCell [^>]*?ref=[\"']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})")
_KEY_ROW = 2
"""An answer workbook is written with it hidden."""
_CHUNK = 1 << 20
_MOST_ROWS = 1_048_576
_NARROWEST_COLUMN, _LOWEST_ROW = 0.5, 2.0
"""In characters, and in points. Nothing can be read in less."""
_INVISIBLE = Flaw("its format or its colour hides it, so it was not read.", withheld=True)
_DATE = Flaw("a spreadsheet has turned it into a date or time, and it was read as it is shown. Check it.")


class Worksheet:
    def __init__(self, archive: zipfile.ZipFile, book: Book, part: str, origin: str, whole: bool) -> None:
        """If `whole`, hidden rows and columns are read too."""
        self.archive, self.book, self.part, self.origin, self.whole = archive, book, part, origin, whole
        self.warnings: list[str] = []
        self.flaws: Flaws = {}
        self._hidden_columns: set[int] = set()
        self._tops: dict[int, str] = {}
        """The first text of each hidden column."""
        self._left_out: dict[str, list[str]] = defaultdict(list)

    def rows(self) -> Iterator[Row]:
        merges, number = self._merges(), 0
        running: list[tuple[int, int, int, str, Flaw | None]] = []
        for element in elements(self.archive, self.part, "row", "col", "cfRule"):
            if name_of(element) != "row":
                self._note(element)
                continue
            previous, number = number, int(float(element.get("r") or number + 1))
            if not previous < number <= _MOST_ROWS:
                raise self._too_large() if number > previous else ValueError("rows are out of order")
            yield from ([] for _ in range(previous + 1, number))
            row, flaws = self._cells(element)
            for left, right, bottom in merges.get(number, ()):
                running.append((left, right, bottom, row[left] if left < len(row) else "", flaws.get(left)))
            running = [merged for merged in running if merged[2] >= number]
            _merge(row, flaws, running)
            row = self._visible(element, number, row, flaws)
            if flaws and row:
                self.flaws[number] = flaws
            yield row
        self._warn()

    def _note(self, element: Element) -> None:
        if name_of(element) == "cfRule" and element.get("dxfId") in self.book.changing:
            self.warnings.append(
                f"{self.origin}: a conditional format may strike cells out, or change how they are shown. "
                "They were read without it, so compare them with the sheet."
            )
        elif name_of(element) == "col" and _is_hidden(element, "width", _NARROWEST_COLUMN):
            last = min(int(element.attrib["max"]), limits.COLUMNS)
            # A form that Muntin wrote hides its keys in the first column, and folds others away.
            if not self.whole or (last > 1 and element.get("outlineLevel", "0") == "0"):
                self._hidden_columns.update(range(max(0, int(element.attrib["min"]) - 1), last))

    def _cells(self, element: Element) -> tuple[Row, dict[int, Flaw]]:
        row: Row = []
        flaws, index = {}, -1
        for each in element:
            place = each.get("r")
            index = _index(place.rstrip("0123456789")) if place else index + 1
            text, flaw = self._cell(each) if len(each) and name_of(each) == "c" else ("", None)
            if text or flaw:
                if index >= limits.COLUMNS:
                    raise self._too_large()
                row += [""] * (index + 1 - len(row))
                row[index] = text
                if flaw:
                    flaws[index] = flaw
        return row, flaws

    def _cell(self, element: Element) -> tuple[str, Flaw | None]:
        parts = {name_of(part): part for part in element}
        kind, value = element.get("t", "n"), (parts["v"].text if "v" in parts else None) or ""
        styles, at = self.book.styles, int(element.get("s") or 0)
        style = styles[at] if at < len(styles) else Style()
        content: str | Runs = value
        flaw = None
        if "f" in parts and not (self.book.is_computed and (value or kind == "str")):
            content = UNSAVED_FORMULA
        elif kind == "inlineStr" and "is" in parts:
            content = text_of(parts["is"])
        elif not value:
            return "", None
        elif kind == "s":
            content = self.book.texts[int(value)]
        elif kind == "b":
            content = "yes" if is_true(value) else "no"
        elif kind in ("n", "d"):
            content, flaw = _number(value, kind, style.shape, self.book.epoch)
        if not isinstance(content, str):
            content, flaw = unstruck(content, style)
        elif style.struck and content.strip():
            return "", STRUCK
        if style.shape != "General" and kind in ("s", "str", "inlineStr") and content.strip():
            content = show_text(content, style.shape)
            flaw = flaw if content else _INVISIBLE
        return ("", _INVISIBLE) if style.invisible and content.strip() else (content, flaw)

    def _visible(self, element: Element, number: int, row: Row, flaws: dict[int, Flaw]) -> Row:
        for index in self._hidden_columns.intersection(range(len(row))):
            if row[index].strip():
                self._tops.setdefault(index, row[index])
            if not self.whole:
                row[index] = ""
                flaws.pop(index, None)
        if (texts := filled(row)) and _is_hidden(element, "ht", _LOWEST_ROW):
            if not (self.whole and number == _KEY_ROW):
                self._left_out["hidden row"].append(f"{number} ({quoted(texts[0])})")
            return row if self.whole else []
        if flaws and not texts:
            self._left_out["struck-out row" if STRUCK in flaws.values() else "hidden row"].append(str(number))
            return []
        return row

    def _warn(self) -> None:
        columns = [f"{column_letter(index)} ({quoted(text)})" for index, text in sorted(self._tops.items())]
        for what, places in {"hidden column": columns, **self._left_out}.items():
            hidden, many = what.startswith("hidden"), len(places) > 1
            outcome = "read all the same" if self.whole and hidden else "not read"
            cure = f" If {'they count' if many else 'it counts'}, unhide and save." * (
                hidden and not self.whole
            )
            if places:
                said = f"the {what}{'s' * many} {some_of(places, 20)} {'were' if many else 'was'} {outcome}"
                message = f"{self.origin}: {said}.{cure}"
                is_lost = cure and what == "hidden row"
                self.warnings.append(Omission(message, f"in the schedule, {said}") if is_lost else message)

    def _merges(self) -> dict[int, set[tuple[int, int, int]]]:
        """By their first row: their first and last columns, and last row. They are listed after the rows."""
        merges = defaultdict(set)
        with self.archive.open(self.part) as file:
            text = b""
            while chunk := file.read(_CHUNK):
                text = text[-200:] + chunk
                for left, top, right, bottom in _MERGED.findall(text) if b"mergeCell" in text else ():
                    merges[int(top)].add((_index(left.decode()), _index(right.decode()), int(bottom)))
        return merges

    def _too_large(self) -> InputError:
        return InputError(
            f"{self.origin}: it passes the limit of {limits.COLUMNS:,} columns "
            f"or {_MOST_ROWS:,} rows. Remove what is not the schedule."
        )


def _merge(row: Row, flaws: dict[int, Flaw], running: list[tuple[int, int, int, str, Flaw | None]]) -> None:
    """A cell that is merged down several rows holds for each of them, and covers whatever they held."""
    for left, right, _, text, flaw in running if any(row) else ():
        if left < limits.COLUMNS:
            row += [""] * (left + 1 - len(row))
            for index in range(left, min(right + 1, len(row))):
                row[index] = ""
                flaws.pop(index, None)
            row[left] = text
            flaws.update({left: flaw} if flaw else {})


def _is_hidden(element: Element, size: str, least: float) -> bool:
    return is_true(element.get("hidden")) or float(element.get(size) or least) < least


@lru_cache(maxsize=2048)
def _index(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(letters[:4][::-1])) - 1


@lru_cache(maxsize=4096)
def _number(value: str, kind: str, shape: str, epoch: datetime) -> tuple[str, Flaw | None]:
    if kind == "d":
        return value, _DATE._replace(day=value[:10])
    number = Decimal(plain(Decimal(value)))
    if shape == "General" or not number.is_finite():
        return (value if value.isdigit() else plain(number)), None
    shown = show_number(number, shape, epoch)
    if shown.rounded:
        return shown.text, Flaw(
            "its format rounds it, and it was read unrounded. Show more figures, and check it."
        )
    if shown.is_date:
        return shown.text, _DATE._replace(day=shown.day)
    return shown.text, None if shown.text or not number else _INVISIBLE
