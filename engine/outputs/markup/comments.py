"""Decides what is said at each place on the sheets."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ...base.errors import UsageError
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


def drawing_set(results: Results) -> Path:
    """The first input that is one."""
    for placement in results.subjects.placements.values():
        return Path(placement.file)
    raise UsageError(
        "A .pdf file is a marked-up copy of a drawing set, and no input is one. "
        "For a report, end the name in .html, and print that."
    )


def comments_by_place(results: Results, items: Sequence[LetterItem]) -> dict[Place, list[Comment]]:
    """An item about subjects that the set does not show goes in the corner of its first schedule's sheet."""
    subjects, file = results.subjects, drawing_set(results)
    placements = {row: each for row, each in subjects.placements.items() if Path(each.file) == file}
    corner = Place(next(iter(placements.values())).row._replace(box=_CORNER), False)
    violated = [
        {id for id, each in result.findings.items() if each.status == "violates"} for result in results
    ]
    found: dict[Place, list[Comment]] = defaultdict(list)
    for item in items:
        rows_at: dict[Place, list[int]] = defaultdict(list)
        for row in item.rows:
            own = placements.get(row)
            for place in (
                [Place(own.row, True), *(Place(tag, False) for tag in own.tags)] if own else [corner]
            ):
                rows_at[place].append(row)
        for place, rows in rows_at.items():
            subject = f"Item {item.number}" + f", {subjects.mark(rows[0])}" * (place != corner)
            violates = any(violated[row].intersection(item.clauses) for row in rows)
            found[place].append(
                Comment(item.number, subject, f"{subject}: {item.text} ({item.section})", violates)
            )
    return found
