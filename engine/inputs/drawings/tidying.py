"""Turns a table as it is drawn into rows as a spreadsheet would hold them."""

import re
from itertools import groupby, pairwise

from ..tables.grid import Row
from .tables import Table
from .wording import Path, Wording

_DITTO = re.compile(r"[\"”“″〃]|''|ditto|do\.", re.IGNORECASE)
_FEET, _INCHES = re.compile(r"ft\.?|feet", re.IGNORECASE), re.compile(r"in\.?|inch(es)?", re.IGNORECASE)


def tidied(table: Table, wording: Wording) -> tuple[list[Path], list[Row]]:
    """The columns keep their places. What is struck out is blank."""
    paths, rows = list(table.paths), list[Row]()
    for row in table.rows:
        texts = ["" if at in row.struck else text for at, text in enumerate(row.texts)]
        above = rows[-1] if rows else texts
        rows.append(
            [over if _DITTO.fullmatch(text) else text for text, over in zip(texts, above, strict=True)]
        )
    _join_feet_and_inches(paths, rows)
    _join_sides(paths, rows, wording)
    # A heading across the table must not be taken for the mark or the size that it happens to lie under.
    roles = [wording.role_of(path) for path in paths]
    free = [at for at, role in enumerate(roles) if not role and any(map(wording.is_id, roles))]
    for row, texts in zip(table.rows, rows, strict=True):
        if row.is_caption:
            caption, texts[:] = " ".join(filter(None, texts)), [""] * len(texts)
            texts[free[-1] if free else 0] = caption
    return paths, rows


def _join_feet_and_inches(paths: list[Path], rows: list[Row]) -> None:
    for at, (one, two) in enumerate(pairwise(list(paths))):
        if one[1:] and one[:-1] == two[:-1] and _FEET.fullmatch(one[-1]) and _INCHES.fullmatch(two[-1]):
            paths[at : at + 2] = one[:-1], ()
            for row in rows:
                feet, inches = (text.strip("'\" -") for text in row[at : at + 2])
                parts = (
                    text + mark * text[-1].isdigit() for text, mark in ((feet, "'"), (inches, '"')) if text
                )
                row[at : at + 2] = "-".join(parts), ""


def _join_sides(paths: list[Path], rows: list[Row], wording: Wording) -> None:
    """One header may stand over the width, an `x` and the height."""
    for path, group in groupby(range(len(paths)), list(paths).__getitem__):
        first, *rest = group
        if rest and (role := wording.role_of(path)) and role.purpose == "size":
            paths[first + 1 : rest[-1] + 1] = [()] * len(rest)
            for row in rows:
                sides = [text for at in (first, *rest) if (text := row[at].strip("xX× "))]
                row[first : rest[-1] + 1] = [" x ".join(sides), *[""] * len(rest)]
