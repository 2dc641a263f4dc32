"""The level and plumb lines on a page, and how much of it is pictures."""

import ctypes
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from pypdfium2 import raw

from ...base.errors import InputError
from .. import limits
from .boxes import Box, Matrix
from .documents import view_of

_THIN = 3.0
"""In points. A shape that is no thicker is a line, however it is drawn."""
_ASKEW = 0.4
_DEEPEST = 8


def lines_of(page: Any, origin: str) -> list[Box]:
    """Each has no height, or no width."""
    lines = []
    sides = [ctypes.c_float() for _ in range(4)]
    left, bottom, right, top = sides
    for item, view in _objects(page, raw.FPDF_PAGEOBJ_PATH, origin):
        raw.FPDFPageObj_GetBounds(item, left, bottom, right, top)
        wide, tall = right.value - left.value, top.value - bottom.value
        scale = abs(view.a) + abs(view.b)
        least, most = (wide * scale, tall * scale) if wide < tall else (tall * scale, wide * scale)
        if most < 1.5 * least and most < 2 * _THIN:
            continue
        if least <= _THIN:
            x0, y0, x1, y1 = view.box(left.value, bottom.value, right.value, top.value)
            x, y = (x0 + x1) / 2, (y0 + y1) / 2
            lines.append(Box(x0, y, x1, y) if x1 - x0 > y1 - y0 else Box(x, y0, x, y1))
        elif least < 4 * _THIN or raw.FPDFPath_CountSegments(item) > 2:
            lines += _lines_in(item, view)
    return lines


def pictured_share(page: Any, origin: str) -> float:
    sides = [ctypes.c_float() for _ in range(4)]
    area = 0.0
    for item, view in _objects(page, raw.FPDF_PAGEOBJ_IMAGE, origin):
        raw.FPDFPageObj_GetBounds(item, *sides)
        box = view.box(*(side.value for side in sides))
        area += box.width * box.height
    return float(area / max(1, page.get_width() * page.get_height()))


def _objects(page: Any, kind: int, origin: str) -> Iterator[tuple[Any, Matrix]]:
    waiting = [(page.raw, view_of(page), 0)]
    seen = 0
    while waiting:
        parent, view, depth = waiting.pop()
        count = raw.FPDFFormObj_CountObjects(parent) if depth else raw.FPDFPage_CountObjects(parent)
        child = raw.FPDFFormObj_GetObject if depth else raw.FPDFPage_GetObject
        if (seen := seen + count) > limits.SHAPES_ON_A_PAGE:
            raise InputError(
                f"{origin}: it passes the limit of {limits.SHAPES_ON_A_PAGE:,} shapes on a page."
            )
        for index in range(count):
            item = child(parent, index)
            found = raw.FPDFPageObj_GetType(item)
            if found == kind:
                yield item, view
            elif found == raw.FPDF_PAGEOBJ_FORM and depth < _DEEPEST:
                waiting.append((item, _matrix(item).then(view), depth + 1))


def _matrix(item: Any) -> Matrix:
    m = raw.FS_MATRIX()
    raw.FPDFPageObj_GetMatrix(item, m)
    return Matrix(m.a, m.b, m.c, m.d, m.e, m.f)


def _lines_in(path: Any, view: Matrix) -> Iterator[Box]:
    fill, stroke = ctypes.c_int(), ctypes.c_int()
    raw.FPDFPath_GetDrawMode(path, fill, stroke)
    if not stroke.value and raw.FPDFPath_CountSegments(path) < 8:
        return
    for points in _outlines(path, _matrix(path).then(view)):
        if not stroke.value:
            # The edge of a shaded area is no line, but a sliver is.
            xs, ys = [x for x, _, _ in points], [y for _, y, _ in points]
            box = Box(min(xs), min(ys), max(xs), max(ys))
            level, plumb = [(box.left, box.y), (box.right, box.y)], [(box.x, box.top), (box.x, box.bottom)]
            ends = level if box.height <= _THIN else plumb if box.width <= _THIN else []
            points = [(x, y, True) for x, y in ends]
        for (x0, y0, _), (x1, y1, is_straight) in pairwise(points):
            if is_straight and abs(y1 - y0) <= _ASKEW < abs(x1 - x0):
                yield Box(min(x0, x1), y0, max(x0, x1), y0)
            elif is_straight and abs(x1 - x0) <= _ASKEW < abs(y1 - y0):
                yield Box(x0, min(y0, y1), x0, max(y0, y1))


def _outlines(path: Any, view: Matrix) -> list[list[tuple[float, float, bool]]]:
    """Each point, and whether a straight line leads to it."""
    x, y = ctypes.c_float(), ctypes.c_float()
    outlines: list[list[tuple[float, float, bool]]] = []
    for index in range(raw.FPDFPath_CountSegments(path)):
        segment = raw.FPDFPath_GetPathSegment(path, index)
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        kind = raw.FPDFPathSegment_GetType(segment)
        if kind == raw.FPDF_SEGMENT_MOVETO or not outlines:
            outlines.append([])
        outlines[-1].append((*view.point(x.value, y.value), kind == raw.FPDF_SEGMENT_LINETO))
    return outlines
