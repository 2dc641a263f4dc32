"""Finds the titles that stand outside their tables: over them, or under them as a view's does."""

from collections.abc import Sequence

from ..pdf.boxes import Box
from ..pdf.text import phrases_in
from ..pdf.words import Word
from .canvas import Canvas
from .wording import Wording

Near = dict[int, tuple[float, Word]]
"""For some of the tables, a title and its distance."""


def titles_beside(
    tables: Sequence[tuple[Canvas, Box, float]], taken: list[Box], wording: Wording
) -> dict[int, Word]:
    """A title between two tables could be either's, so the sheet's habit decides.

    Each table comes with the size of its type. What lies in a box that is `taken` is no title.
    """
    sides: tuple[Near, Near] = {}, {}
    for at, (canvas, box, size) in enumerate(tables):
        for side, title in zip(sides, _over_and_under(canvas, box, size, taken, wording), strict=True):
            if title:
                side[at] = title.upright.distance(box) + abs(title.upright.left - box.left) / 100, title

    def habit(side: Near) -> tuple[int, float]:
        return -len({title for _, title in side.values()}), sum(distance for distance, _ in side.values())

    found: dict[int, Word] = {}
    for side in sorted(sides, key=habit):
        for at, (_, title) in sorted(side.items(), key=lambda pair: pair[1][0]):
            if at not in found and title not in found.values():
                found[at] = title
    return found


def _over_and_under(
    canvas: Canvas, box: Box, size: float, taken: list[Box], wording: Wording
) -> list[Word | None]:
    wider = box.grown(40 * size)
    parts = (
        wider._replace(top=box.top - 16 * size, bottom=box.top + size / 4),
        wider._replace(top=box.bottom, bottom=box.bottom + 16 * size),
    )
    found = []
    for part in parts:
        near = [
            p
            for p in phrases_in(canvas.inside(part))
            if p.turn == canvas.turn
            and box.left - size < p.upright.right
            and p.upright.left < box.right + size
            if p.upright.distance(box) < max(6 * size, 3.5 * p.size)
            and not any(t.holds(p.box) for t in taken)
        ]
        close = [p for p in near if p.upright.distance(box) < 2 * size]
        titles = [p for p in near if wording.is_title(p.text) and not wording.notes.search(p.text)]
        plain = [p for p in titles if wording.says_schedule.search(p.text)]
        others = [p for p in titles if p.size > 1.1 * size or (part is parts[0] and [p] in (near, close))]
        found.append(min(plain or others, key=lambda p: p.upright.distance(box), default=None))
    return found
