"""Decides what is said at each place on the sheets."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ...analysis.review.items import UNREAD_DRAWINGS
from ...base.errors import UsageError
from ...base.messages import Omission
from ...runtime.findings.results import Results
from ...runtime.subjects import Spot
from ..review.letter import LetterItem

_CORNER = (20.0, 20.0, 40.0, 40.0)


class Comment(NamedTuple):
    number: int
    subject: str
    text: str
    is_violation: bool


class Place(NamedTuple):
    spot: Spot
    is_row: bool
    """Or another line of text. It gets a plain frame, where a cloud would cover the lines beside it."""


def drawing_set(results: Results) -> Path:
    """The first input that is one."""
    for placement in results.subjects.placements.values():
        return Path(placement.file)
    raise UsageError(
        "A .pdf file is a marked-up copy of a drawing set, and no input is one. "
        "For a report, end the name in .html, and print that."
    )


def comments_by_place(results: Results, items: Sequence[LetterItem]) -> dict[Place, list[Comment]]:
    """An item about what the set does not show goes in the corner of its first schedule's sheet."""
    subjects, file = results.subjects, drawing_set(results)
    placements = {row: each for row, each in subjects.placements.items() if Path(each.file) == file}
    corner = Place(next(iter(placements.values())).row._replace(box=_CORNER), False)
    violated = [
        {id for id, each in result.findings.items() if each.status == "violates"} for result in results
    ]
    omissions = [each for each in subjects.warnings if isinstance(each, Omission)]
    found: dict[Place, list[Comment]] = defaultdict(list)
    for item in items:
        rows_at: dict[Place, list[int]] = defaultdict(list)
        for row in item.rows:
            if own := placements.get(row):
                for place in (Place(own.row, True), *(Place(tag, False) for tag in own.tags)):
                    rows_at[place].append(row)
        if item.key == UNREAD_DRAWINGS:
            rows_at |= {Place(Spot(*spot), True): [] for each in omissions for spot in each.spots}
        if not rows_at or not placements.keys() >= {*item.rows}:
            rows_at[corner] = [row for row in item.rows if row not in placements]
        for place, rows in rows_at.items():
            mark = subjects.mark(rows[0]) if rows and place != corner else ""
            subject = f"Item {item.number}" + f", {mark}" * bool(mark)
            violates = any(violated[row].intersection(item.clauses) for row in rows)
            found[place].append(
                Comment(item.number, subject, f"{subject}: {item.text} ({item.section})", violates)
            )
    return found
