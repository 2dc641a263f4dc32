"""Where a schedule may go on with no headers: beside itself, or on the next sheet."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ..pdf.text import phrases_in
from .bodies import Body, BodyRow
from .canvas import NEAR, Canvas, distinct
from .headings import Heading
from .wording import Wording


def places_to_go_on(canvas: Canvas, heading: Heading, last: BodyRow) -> Iterator[Heading]:
    """Where as many columns are ruled, and then where the next mark stands."""
    size, count = heading.size, len(heading.edges)
    for rule in canvas.level.all if count > 3 else ():
        if rule.end - rule.start > 2 * count * size:
            y = rule.at + size / 2
            walls = canvas.plumb.between(rule.start - NEAR, rule.end + NEAR, y, y)
            edges = distinct([rule.start, rule.end, *(wall.at for wall in walls)], 0.8 * size)
            if len(edges) == count:
                yield replace(heading, edges=edges, top=rule.at, bottom=rule.at, titles=[])
    if not (mark := re.fullmatch(r"(.*?)(\d{1,6})", last.texts[0])):
        return
    following = mark[1] + str(int(mark[2]) + 1).zfill(len(mark[2]))
    for word in canvas.words:
        if word.text == following and word.turn == canvas.turn:
            box = word.upright
            edges = [edge + box.left - last.start for edge in heading.edges]
            yield replace(heading, edges=edges, top=box.top, bottom=box.top, titles=[])


def goes_on(canvas: Canvas, heading: Heading, rows: list[BodyRow], last: BodyRow, wording: Wording) -> bool:
    """It starts with a mark and sizes that are written as the last row's, under no headers of its own."""
    body, box, first = Body(canvas, heading, wording), heading.box, rows[0].texts
    above = phrases_in(canvas.inside(box._replace(top=box.top - 4 * heading.size)))

    def is_alike(at: int) -> bool:
        new, old = (re.sub(r"[\d /.-]", "", text) for text in (first[at], last.texts[at]))
        return new[:1] == old[:1] and new.count(new[:1]) <= old.count(new[:1])

    is_sized = bool(body.sizes) and all(first[at][:1].isdigit() and is_alike(at) for at in body.sizes)
    return is_sized and all(first[at] for at in body.marks[:1]) and len(above) <= 1
