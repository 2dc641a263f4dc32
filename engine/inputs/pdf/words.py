"""The words on a page, each with its place, its size and the way that it runs."""

import ctypes
import math
import re
from collections.abc import Iterator
from contextlib import closing
from itertools import groupby, pairwise
from statistics import median
from typing import Any, NamedTuple

from pypdfium2 import raw

from ...base.errors import InputError
from .. import limits
from .boxes import Box, Matrix, around
from .documents import view_of

_ASCENT, _DESCENT = 0.8, 0.2
_SPACE = 0.17
"""In ems. A narrower gap is inside a word."""
_DASHES = re.compile(r"[-_=+]{5,}|\|")
_ODD_CODES = {0: "\ufffd", 2: "-", 0xFFFE: "-", 0xAD: "-"}
"""PDFium has codes of its own for a hyphen at the end of a line."""


class Word(NamedTuple):
    text: str
    upright: Box
    """Where it lies once the page is turned so that it reads from left to right. Its height is one em."""
    turn: int = 0
    """In quarters."""
    spaced: bool = False
    """A space was typed before it."""
    seams: tuple[tuple[int, float], ...] = ()
    """The letters that stand a little apart from the one before, each with its place along the line."""

    @property
    def size(self) -> float:
        return self.upright.height

    @property
    def box(self) -> Box:
        """On the page as it is shown."""
        return self.upright.turned(-self.turn)


class _Run(NamedTuple):
    """What the letters of one text object share."""

    turn: int
    view: Matrix
    size: float
    is_slanted: bool
    is_visible: bool


def words_of(page: Any, origin: str) -> list[Word]:
    """Text that is not drawn, as under a scan, is left out. So is a word's second printing, for bold."""
    sheet = Box(0, 0, *page.get_size())
    with closing(page.get_textpage()) as text:
        if text.count_chars() > limits.LETTERS_ON_A_PAGE:
            raise InputError(
                f"{origin}: it passes the limit of {limits.LETTERS_ON_A_PAGE:,} letters on a page."
            )
        drawn = [*_closed_up(_words(text.raw, view_of(page))), *_plotted(page)]
    # A row of dashes is a line.
    found = [word for word in drawn if sheet.holds(word.box) and not _DASHES.fullmatch(word.text)]
    last: dict[str, Word] = {}
    words = []
    for word in found:
        twin = last.get(word.text)
        if (
            not twin
            or max(abs(a - b) for a, b in zip(twin.upright, word.upright, strict=True)) > word.size / 10
        ):
            words.append(word)
        last[word.text] = word
    return words


def _closed_up(words: Iterator[Word]) -> Iterator[Word]:
    """Titles are often lettered `D O O R S`."""
    for is_letter, group in groupby(words, lambda word: len(word.text) == 1 and word.text.isalpha()):
        letters = list(group)
        gaps = (
            [(b.upright.left - a.upright.right) / b.size for a, b in pairwise(letters)] if is_letter else []
        )
        is_level = len(gaps) > 2 and len({(each.turn, round(each.upright.bottom)) for each in letters}) == 1
        if not (
            is_level and 0 < median(gaps) < 0.75 and min(gaps) > 0 and len({w.text for w in letters}) > 2
        ):
            yield from letters
            continue
        cuts = [0, *(at for at, gap in enumerate(gaps, 1) if gap > 1.4 * median(gaps)), len(letters)]
        for start, end in pairwise(cuts):
            box = around(letter.upright for letter in letters[start:end])
            # So that the words stay one phrase, each reaches most of the way to the next.
            reach = max(0, min(gaps[end - 1], 2.5) - 0.3) * box.height if end < len(letters) else 0
            text = "".join(letter.text for letter in letters[start:end])
            yield Word(text, box._replace(right=box.right + reach), letters[0].turn, spaced=True)


def _plotted(page: Any) -> Iterator[Word]:
    """AutoCAD draws its own fonts as lines, and puts what they say in a comment over them."""
    view, box = view_of(page), raw.FS_RECTF()
    for index in range(raw.FPDFPage_GetAnnotCount(page.raw)):
        comment = raw.FPDFPage_GetAnnot(page.raw, index)
        try:
            if _entry(comment, b"T") != "AutoCAD SHX Text" or not raw.FPDFAnnot_GetRect(comment, box):
                continue
            text, shown = _entry(comment, b"Contents"), view.box(box.left, box.top, box.right, box.bottom)
        finally:
            raw.FPDFPage_CloseAnnot(comment)
        turn = 3 if len(text) > 2 and shown.height > 1.5 * shown.width else 0
        whole = shown.turned(turn)
        step = whole.width / max(1, len(text))
        for word in re.finditer(r"\S+", text) if step > 0 and whole.height > 0.1 else ():
            left, right = (whole.left + at * step for at in word.span())
            yield Word(word[0], whole._replace(left=left, right=right), turn, spaced=True)


def _entry(comment: Any, key: bytes) -> str:
    size = raw.FPDFAnnot_GetStringValue(comment, key, None, 0)
    text = ctypes.create_string_buffer(size)
    raw.FPDFAnnot_GetStringValue(comment, key, ctypes.cast(text, ctypes.POINTER(raw.FPDF_WCHAR)), size)
    return text.raw[:-2].decode("utf-16-le", "replace")


def _words(text: Any, view: Matrix) -> Iterator[Word]:
    letters: list[str] = []
    seams: list[tuple[int, float]] = []
    box, first, spaced, after_space, before = Box(0, 0, 0, 0), None, False, False, None
    for letter, here, run in _letters(text, view):
        if letter.isspace():
            after_space = True
            continue
        gap = (here.left - box.right) / run.size
        in_line = abs(here.bottom - box.bottom) < run.size / 10 and -0.4 < gap < _SPACE
        alike = first is not None and first.turn == run.turn and abs(first.size - run.size) < run.size / 20
        if alike and not after_space and (in_line or (run.is_slanted and run is before)):
            if gap > 0.04 or run is not before:
                seams.append((len(letters), here.left))
            top, bottom = (
                (min(box.top, here.top), max(box.bottom, here.bottom)) if run.is_slanted else box[1::2]
            )
            box = Box(min(box.left, here.left), top, max(box.right, here.right), bottom)
        else:
            if first:
                yield Word("".join(letters), box, first.turn, spaced, tuple(seams))
            letters, seams, box, first, spaced = [], [], here, run, after_space
        letters.append(letter)
        after_space, before = False, run
    if first:
        yield Word("".join(letters), box, first.turn, spaced, tuple(seams))


def _letters(text: Any, view: Matrix) -> Iterator[tuple[str, Box, _Run]]:
    rectangle, x, y = raw.FS_RECTF(), ctypes.c_double(), ctypes.c_double()
    run, address = None, 0
    for index in range(raw.FPDFText_CountChars(text)):
        owner = raw.FPDFText_GetTextObject(text, index)
        code = raw.FPDFText_GetUnicode(text, index)
        if not owner or (code <= ord(" ") and raw.FPDFText_IsGenerated(text, index)):
            continue
        raw.FPDFText_GetLooseCharBox(text, index, rectangle)
        if run is None or ctypes.addressof(owner.contents) != address:
            run, address = _run(text, index, owner, view, rectangle), ctypes.addressof(owner.contents)
        if not run.is_visible:
            continue
        raw.FPDFText_GetCharOrigin(text, index, x, y)
        left, base = run.view.point(x.value, y.value)
        right = max(
            run.view.point(rectangle.left, rectangle.top)[0],
            run.view.point(rectangle.right, rectangle.bottom)[0],
        )
        letter = _ODD_CODES.get(code) or (
            chr(code) if code < 0xD800 or 0xE000 <= code < 0x110000 else "\ufffd"
        )
        yield letter, Box(left, base - _ASCENT * run.size, right, base + _DESCENT * run.size), run


def _run(text: Any, index: int, owner: Any, view: Matrix, rectangle: Any) -> _Run:
    m = raw.FS_MATRIX()
    raw.FPDFText_GetMatrix(text, index, m)
    drawn, size = Matrix(m.a, m.b, m.c, m.d).then(view), raw.FPDFText_GetFontSize(text, index)
    quarters = math.atan2(drawn.b * size, drawn.a * size) / (math.pi / 2)
    turn = round(quarters) % 4 if math.isfinite(quarters) else 0
    for _ in range(turn):
        view = view.then(Matrix(0, -1, 1, 0))
    size = abs(size) * math.hypot(m.c, m.d)
    # A font that is drawn as pictures may give any size.
    tall = view.box(rectangle.left, rectangle.top, rectangle.right, rectangle.bottom).height
    size = tall if tall > 3 * size else size
    is_drawn = raw.FPDFTextObj_GetTextRenderMode(owner) != raw.FPDF_TEXTRENDERMODE_INVISIBLE
    return _Run(turn, view, size, abs((quarters + 0.5) % 1 - 0.5) > 0.03, is_drawn and 0.1 < size < math.inf)
