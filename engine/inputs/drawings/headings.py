"""Finds the headers of a table, and so its columns, starting from one word that may be among them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from ..pdf.boxes import Box, around
from ..pdf.text import cell_text, lines_in, phrases_in
from ..pdf.words import Word
from .canvas import NEAR, Canvas, Rule, distinct
from .wording import Path, Wording

COLUMN_GAP = 0.75
"""In ems: a little more than the widest space between words."""
_MOST_LEVELS = 4
_TALLEST_CELL = 14
_WIDEST_GUTTER = 30
_ROWS_TO_JUDGE_BY = 40


@dataclass
class Heading:
    edges: list[float]
    paths: list[Path]
    """For each column, its group headers and then its own."""
    top: float
    bottom: float
    size: float
    titles: list[str] = field(default_factory=list)

    @property
    def box(self) -> Box:
        return Box(self.edges[0], self.top, self.edges[-1], self.bottom)


def ruled_headings(canvas: Canvas, anchor: Word, wording: Wording) -> list[Heading]:
    """Several, where tables that stand side by side share their lines."""
    at, size = canvas.place(anchor.box), anchor.size
    reach = _TALLEST_CELL * size * (3 if canvas.flipped else 1)
    cell = canvas.cell_around(at.x, at.y, reach)
    floor = cell and canvas.level.next(cell.bottom - NEAR, at.x, at.x, 2 * NEAR)
    if not cell or not floor:
        return []
    floor = _under_every_header(canvas, floor, at.y, size)
    cell = cell._replace(bottom=floor.at)
    above, below = (
        [rule.at for rule in canvas.plumb.between(floor.start - NEAR, floor.end + NEAR, y, y)]
        for y in (cell.bottom - size / 2, cell.bottom + size / 2)
    )
    # The body may part a column that its header does not. A table may also be open at its sides.
    shared = sum(any(abs(x - other) <= NEAR for other in below) for x in above)
    edges = distinct([floor.start, floor.end, *above, *(below if shared == len(above) else [])], size * 0.8)
    if len(above) < 3 and len(edges) < 4:
        return []
    stacks = [_stack(canvas, left, right, cell.bottom, size, reach) for left, right in pairwise(edges)]
    leaves = [stack[0][1] if stack else "" for stack in stacks]
    lowest = [[text for _, text in stack if text][:2] for stack in stacks]
    known = [next(filter(wording.role, texts), texts[0]) for texts in lowest if texts]
    judge = wording.are_headers if canvas.flipped else wording.may_be_headers
    if not judge(known) or sum(text[:1].isdigit() for text in leaves) > len(leaves) / 4:
        return []
    headings = []
    for start, end in pairwise(_cuts(stacks, leaves, wording)):
        named = [at for at in range(start, end) if any(text for _, text in stacks[at])]
        if len(named) > 1:
            own = slice(named[0], named[-1] + 1)
            headings.append(
                _heading(edges[own.start : own.stop + 1], stacks[own], cell.bottom, size, wording)
            )
    return headings


def _under_every_header(canvas: Canvas, floor: Rule, y: float, size: float) -> Rule:
    """The line under a group header stops short of the headers beside it, which reach lower."""
    for lower in canvas.level.between(
        floor.at + size, floor.at + 8 * size, floor.start + NEAR, floor.end - NEAR
    ):
        if any(
            re.search(r"\d", w.text) for w in canvas.inside(Box(lower.start, floor.at, lower.end, lower.at))
        ):
            break
        ends = [x for x in (lower.start, lower.end) if not floor.start - size < x < floor.end + size]
        if ends and all(canvas.plumb.between(x - NEAR, x + NEAR, y, lower.at - NEAR) for x in ends):
            floor = lower
    return floor


def _stack(
    canvas: Canvas, left: float, right: float, y: float, size: float, reach: float
) -> list[tuple[Box, str]]:
    """The cells over a column, from the bottom up."""
    cells: list[tuple[Box, str]] = []
    x = (left + right) / 2
    while len(cells) < _MOST_LEVELS:
        inside = y - size / 2
        sides = [canvas.plumb.next(x, inside, inside, way * 400 * size) for way in (-1, 1)]
        lid = canvas.level.next(inside, left + 2 * NEAR, right - 2 * NEAR, -reach)
        if not lid and not cells and any(sides):
            top = max(y - reach, *(side.start for side in sides if side))
        elif lid:
            top = lid.at
        else:
            break
        start, end = (lid.start, lid.end) if lid else (left, right)
        walls = [side.at if side and start - NEAR <= side.at <= end + NEAR else None for side in sides]
        if cells and walls == [None, None]:
            break
        box = Box(walls[0] or start, top, walls[1] or end, y)
        cells.append((box, cell_text(canvas.inside(box), box.width)))
        y = top
    return cells


def _cuts(stacks: list[list[tuple[Box, str]]], leaves: list[str], wording: Wording) -> list[int]:
    titles = [
        next((text for _, text in stack[1:] if "chedule" in text.lower() and wording.is_title(text)), "")
        for stack in stacks
    ]
    first = next((at for at, text in enumerate(leaves) if text), 0)
    opening = leaves[first : first + 2]
    repeats = [
        at
        for at in range(first + 2, len(leaves))
        if leaves[at : at + 2] == opening and wording.is_id(wording.role(leaves[at]))
    ]
    changes = [
        at for at in range(1, len(titles)) if titles[at] and titles[at - 1] and titles[at] != titles[at - 1]
    ]
    return sorted({0, *repeats, *changes, len(stacks)})


def _heading(
    edges: list[float], stacks: list[list[tuple[Box, str]]], bottom: float, size: float, wording: Wording
) -> Heading:
    """A cell that spans most of the table is its title, and what lies over that is another table's."""
    width = edges[-1] - edges[0]
    wide = [
        (box, text)
        for stack in stacks
        for box, text in stack[1:]
        if box.width > 0.9 * width or (wording.is_whole_title(text) and "schedule" in text.lower())
    ]
    lowest = max((box.bottom for box, _ in wide), default=-float("inf"))
    kept = [[(box, text) for box, text in stack if box.bottom > lowest + NEAR] for stack in stacks]
    # Under another table with no title between, the rows above hold figures.
    ceiling = max(
        (b.bottom for s in kept for b, text in s[1:] if re.match(r"\d", text)), default=-float("inf")
    )
    kept = [[(box, text) for box, text in stack if box.bottom > ceiling + NEAR] for stack in kept]
    paths = [tuple(dict.fromkeys(text for _, text in stack[::-1] if text)) for stack in kept]
    over = [
        (box, text)
        for box, text in dict.fromkeys(wide)
        if text and box.bottom > ceiling and box.height < 8 * size
    ]
    # What is much wider than the table lies between it and the sheet's border.
    over = [(box, text) for box, text in over if box.width < width + 8 * size]
    over = [(box, text) for box, text in over if box.bottom == lowest or wording.is_title(text)]
    top = min(box.top for box, text in [*over, *(cell for stack in kept for cell in stack)] if text)
    return Heading(edges, paths, top, bottom, size, [text for _, text in over])


def loose_headings(canvas: Canvas, anchor: Word, wording: Wording) -> list[Heading]:
    """With no lines between the columns, they are found by the blank strips that run down the table."""
    at, size = anchor.upright, anchor.size
    floor = canvas.level.next(at.y, at.left - size / 4, at.right + 6 * size, 3.5 * size)
    left, right = (floor.start, floor.end) if floor else (at.left - 300 * size, at.right + 300 * size)
    level = [
        w for w in canvas.inside(Box(left, at.y - size / 2, right, at.y + size / 2)) if w.turn == canvas.turn
    ]
    phrases = phrases_in(level, COLUMN_GAP)
    # The title or the figures of a table beside this one may be level with its headers.
    for phrase in (p for p in phrases if re.search(r"\d", p.text) or _is_title(p.text, wording)):
        box = phrase.upright
        left, right = (max(left, box.right), right) if box.x < at.x else (left, min(right, box.left))
    row = _chain(
        [p for p in phrases if left < p.upright.x < right], at, _WIDEST_GUTTER * size * (4 if floor else 1)
    )
    for start in _starts_of_tables(row, wording):
        left, right = (max(left, start), right) if start < at.x else (left, min(right, start))
    row = [phrase for phrase in row if left < phrase.upright.x < right]
    if len(row) < 2:
        return []
    extent = around(phrase.upright for phrase in row)
    left, right = (
        (left, right) if floor else (max(left, extent.left - 4 * size), min(right, extent.right + 12 * size))
    )
    # The sheet's border, or a frame round the table.
    for wall in canvas.plumb.between(left, right, at.y - size, at.y + 3 * size):
        left, right = (
            (wall.at if wall.at < extent.left else left),
            min(right, wall.at if wall.at > extent.right else right),
        )
    region = Box(left, at.y - 4 * size, right, at.y + 3 * _ROWS_TO_JUDGE_BY * size)
    lines = [
        phrases_in(line, COLUMN_GAP)
        for line in lines_in(w for w in canvas.inside(region) if w.turn == canvas.turn)
    ]
    own = min(range(len(lines)), key=lambda n: abs(lines[n][0].upright.y - at.y))
    first = last = own
    while first and _is_more_header(lines[first - 1], lines[first], wording):
        first -= 1
    while last + 1 < len(lines) and _is_more_header(lines[last + 1], lines[last], wording):
        if floor and lines[last + 1][0].upright.y > floor.at:
            break
        last += 1
    head = [phrase for line in lines[first : last + 1] for phrase in line]
    body = []
    for before, line in pairwise(lines[last:]):
        texts = [phrase.text for phrase in line]
        is_another = wording.are_headers(texts) or wording.is_whole_title(texts[0])
        if is_another or line[0].upright.y - before[0].upright.y > 5 * size:
            break
        body += line if len(line) > max(1, len(row) / 2) else []
    spans = _spans([*lines[last], *body], head)
    paths = [_path(head, span) for span in spans]
    if not body or not wording.are_headers([path[-1] for path in paths if path]):
        return []
    inner = [(one[1] + other[0]) / 2 for one, other in pairwise(spans)]
    edges, box = [min(left, spans[0][0]), *inner, max(right, spans[-1][1])], around(p.upright for p in head)
    leaves = [path[-1] if path else "" for path in paths]
    return [
        Heading(edges[start : end + 1], paths[start:end], box.top, box.bottom, size)
        for start, end in pairwise(_cuts([[] for _ in paths], leaves, wording))
    ]


def _starts_of_tables(row: list[Word], wording: Wording) -> Iterator[float]:
    """Marks start a table after a wide gutter, unless what is before them is headers with no marks."""
    roles = [wording.role(phrase.text) for phrase in row]
    for at, (before, phrase) in enumerate(pairwise(row), 1):
        is_apart = phrase.upright.left - before.upright.right > 3 * phrase.size
        is_after_another = any(map(wording.is_id, roles[: max(0, at - 2)])) or not any(roles[:at])
        if (
            wording.is_id(roles[at])
            and is_apart
            and is_after_another
            and wording.are_headers([p.text for p in row[at:]])
        ):
            yield phrase.upright.left - 2 * phrase.size


def _chain(phrases: list[Word], at: Box, widest: float) -> list[Word]:
    chains: list[list[Word]] = []
    for phrase in phrases:
        if chains and phrase.upright.left - chains[-1][-1].upright.right < widest:
            chains[-1].append(phrase)
        else:
            chains.append([phrase])
    return next((chain for chain in chains if around(p.upright for p in chain).holds(at)), [])


def _is_more_header(line: list[Word], beside: list[Word], wording: Wording) -> bool:
    is_close = abs(line[0].upright.y - beside[0].upright.y) < 2.2 * beside[0].size
    texts = [phrase.text for phrase in line]
    if not is_close or re.search(r"\d", "".join(texts)) or line[0].size > 1.15 * beside[0].size:
        return False
    return not all(_is_title(text, wording) for text in texts) or (
        len(line) > 1 and " " not in "".join(texts)
    )


def _is_title(text: str, wording: Wording) -> bool:
    is_bare = wording.ours.fullmatch(text) and text.lower().endswith("s")
    return wording.is_title(text) and bool(is_bare or (" " in text and wording.says_schedule.search(text)))


def _spans(phrases: list[Word], head: list[Word]) -> list[tuple[float, float]]:
    """The stretches that hold text. One with no header over it goes with the nearest that has."""
    spans = _merged([(p.upright.left, p.upright.right) for p in phrases])
    alone = [p.upright for p in head if not any(p.upright.left < b and a < p.upright.right for a, b in spans)]
    spans = _merged([*spans, *((box.left, box.right) for box in alone)])
    headed = [span for span in spans if _path(head, span)]
    for start, end in (span for span in spans if span not in list(headed) and not _path(head, span)):
        at = min(range(len(headed)), key=lambda n: max(headed[n][0] - end, start - headed[n][1]))
        headed[at] = min(start, headed[at][0]), max(end, headed[at][1])
    return _merged(headed)


def _merged(spans: list[tuple[float, float]]) -> list[tuple[float, float]]:
    merged: list[tuple[float, float]] = []
    for start, end in sorted(spans):
        if merged and start <= merged[-1][1]:
            merged[-1] = merged[-1][0], max(end, merged[-1][1])
        else:
            merged.append((start, end))
    return merged


def _path(head: list[Word], span: tuple[float, float]) -> Path:
    return tuple(p.text for p in head if p.upright.left < span[1] and span[0] < p.upright.right)
