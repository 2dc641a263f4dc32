"""Marks what an edit strikes out and what it inserts, line by line and word by word."""

import difflib
import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import product
from typing import Literal, NamedTuple

from ...base.units import format_quantity
from ...language.code import Code
from ...language.syntax import tree as t
from ...language.syntax.layout import block_text
from .parts import Edit

Mark = Literal["same", "deleted", "inserted"]
MOST_CELLS = 20

# A figure and its unit are struck out together.
_WORD = re.compile(r"\d[\d./]*(?: \d+/\d+)?(?: (?:in|ft|ft2|mm|mil|deg|psf|plf|lbf)\b)?|\w+|\s+|.")
_ALIKE = 0.5


class Span(NamedTuple):
    mark: Mark
    text: str


Row = list[Span]


def edit_texts(edit: Edit, old: Code, new: Code) -> tuple[str, str]:
    """The piece as rule text, before and after. A lookup's text lists the entries that differ."""
    before, after = (block_text(piece, nested=False) if piece else "" for piece in (edit.old, edit.new))
    if isinstance(edit.old, t.Lookup) and isinstance(edit.new, t.Lookup):
        was, now = _entries(old, edit.old.name), _entries(new, edit.new.name)
        keys = [key for key in {**was, **now} if was.get(key) != now.get(key)]
        more = [f"  and {len(keys) - MOST_CELLS:,} more entries differ"] if len(keys) > MOST_CELLS else []
        before, after = (
            "\n".join([text, *(f"  {key}: {cells[key]}" for key in keys[:MOST_CELLS] if key in cells), *more])
            for text, cells in ((before, was), (after, now))
        )
    return before, after


def _entries(code: Code, name: str) -> dict[str, str]:
    table, entries = code.lookups[name], {}
    order = sorted(range(len(table.keys)), key=table.interpolated.__getitem__)
    for exact, grid in table.grids.items():
        for point, numerator in zip(product(*grid.axes), grid.numerators, strict=True):
            values = zip(order, (*exact, *point), strict=True)
            key = ", ".join(
                f"{table.keys[at]} {format_quantity(v, table.key_dimensions[at], 8)}" for at, v in values
            )
            entries[key] = format_quantity(Fraction(numerator, grid.denominator), table.dimension, 12)
    return entries


def redline(before: str, after: str) -> list[Row]:
    old, new = before.splitlines(), after.splitlines()
    rows: list[Row] = []
    for tag, i, j, k, m in _steps(old, new):
        rows += ([Span("same", row)] for row in new[k:m]) if tag == "equal" else _paired(old[i:j], new[k:m])
    return rows


def _paired(old: list[str], new: list[str]) -> Iterator[Row]:
    """A line that is much like a new one is marked within itself. Any other is struck out whole."""
    for row in old:
        likeness = [difflib.SequenceMatcher(None, row.split(), other.split(), False).ratio() for other in new]
        if max(likeness, default=0) < _ALIKE:
            yield [Span("deleted", row)]
            continue
        at = likeness.index(max(likeness))
        yield from ([Span("inserted", other)] for other in new[:at])
        yield list(_within(row, new[at]))
        new = new[at + 1 :]
    yield from ([Span("inserted", other)] for other in new)


def _within(before: str, after: str) -> Iterator[Span]:
    old, new = _WORD.findall(before), _WORD.findall(after)
    struck = inserted = ""
    for tag, i, j, k, m in [*_steps(old, new), ("end", 0, 0, 0, 0)]:
        was, now = "".join(old[i:j]), "".join(new[k:m])
        # Changes with only a space between them read better as one.
        if tag not in ("equal", "end") or ((struck or inserted) and was.isspace() and m < len(new)):
            struck, inserted = struck + was, inserted + now
            continue
        spans = Span("deleted", struck), Span("inserted", inserted), Span("same", now)
        yield from (span for span in spans if span.text)
        struck = inserted = ""


def _steps(old: list[str], new: list[str]) -> Sequence[tuple[str, int, int, int, int]]:
    """Spacing is no change: a wider cell pads all of a table's other rows."""
    first, second = ([" ".join(text.split()) for text in texts] for texts in (old, new))
    return difflib.SequenceMatcher(None, first, second, autojunk=False).get_opcodes()
