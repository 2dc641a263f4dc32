"""Draws a comment in PDF's operators, on the page as shown. Nothing is filled, so nothing is hidden."""

import math
from itertools import pairwise

from ...inputs.pdf.boxes import Box

_FIGURE_WIDTH = 0.556
"""Of every digit of Helvetica, in ems."""
_STEP = 1.12


def outline_of(box: Box, is_row: bool) -> Box:
    return box if is_row else box.grown(0.7 * min(box.width, box.height, 14))


def labels_beside(row: Box, count: int, page: Box) -> list[Box]:
    """In a line that leads away from whichever end of it has room."""
    if row.height > row.width:
        return [box.flipped() for box in labels_beside(row.flipped(), count, page.flipped())]
    size = max(6, min(row.height, 12))
    offsets = [size / 3 + n * _STEP * size for n in range(count)]
    has_room = row.right + offsets[-1] + size <= page.right
    lefts = (row.right + offset if has_room else row.left - offset - size for offset in offsets)
    return [Box(left, row.y - size / 2, left + size, row.y + size / 2) for left in lefts]


def labels_under(tag: Box, count: int) -> list[Box]:
    """In lines no longer than it is, since windows often stand side by side."""
    size = 9
    across = max(1, int(tag.width / (_STEP * size)))
    corners = (
        (tag.left + n % across * _STEP * size, tag.bottom + size / 2 + n // across * _STEP * size)
        for n in range(count)
    )
    return [Box(left, top, left + size, top + size) for left, top in corners]


def frame(box: Box) -> str:
    return f"{box.left:.2f} {box.top:.2f} {box.width:.2f} {box.height:.2f} re S"


def cloud(box: Box, bulge: float) -> str:
    corners = [(box.left, box.top), (box.right, box.top), (box.right, box.bottom), (box.left, box.bottom)]
    steps = [f"{box.left:.2f} {box.top:.2f} m"]
    for (x, y), (end_x, end_y) in pairwise([*corners, corners[0]]):
        length = math.hypot(end_x - x, end_y - y)
        arcs = max(1, min(60, round(length / (2.4 * bulge))))
        along_x, along_y = (end_x - x) / arcs, (end_y - y) / arcs
        out_x, out_y = (4 / 3 * bulge * side / (length or 1) for side in (end_y - y, x - end_x))
        for _ in range(arcs):
            start = f"{x + out_x:.2f} {y + out_y:.2f}"
            x, y = x + along_x, y + along_y
            steps.append(f"{start} {x + out_x:.2f} {y + out_y:.2f} {x:.2f} {y:.2f} c")
    return " ".join([*steps, "s"])


def label(box: Box, number: int) -> str:
    size = min(0.8, 0.85 / _FIGURE_WIDTH / len(str(number))) * box.height
    x, y = box.x - len(str(number)) * _FIGURE_WIDTH * size / 2, box.y + 0.36 * size
    return f"{frame(box.grown(-0.4))} BT /Figures {size:.2f} Tf 1 0 0 -1 {x:.2f} {y:.2f} Tm ({number}) Tj ET"
