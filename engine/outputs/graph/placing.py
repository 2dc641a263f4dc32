"""Lays boxes out in columns, left to right, and threads each line between the boxes that it passes."""

import itertools
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

import networkx as nx

COLUMN_GAP = 130
_BOX_GAP, _LANE_GAP, _GROUP_GAP = 18, 7, 28
_SWEEPS, _FIRST_PITCH = 24, 60


@dataclass(eq=False)
class Box:
    """A box of no height is a lane: the place where a line crosses a column."""

    width: float
    height: float
    x: float = 0
    y: float = 0
    column: int = 0


@dataclass(frozen=True, eq=False)
class Port:
    box: Box
    offset: float = 0

    @property
    def y(self) -> float:
        return self.box.y + self.offset


@dataclass(eq=False)
class Line:
    source: Port
    target: Port
    route: list[Port] = field(default_factory=list)
    """Its ports and lanes from left to right, whichever way it points."""


def lay_out(boxes: Sequence[Box], lines: Sequence[Line], width: float) -> float:
    """Places boxes that are all `width` wide, each connected group under the last. Returns the height."""
    graph: nx.DiGraph[Box] = nx.DiGraph()
    graph.add_nodes_from(boxes)
    graph.add_edges_from((line.source.box, line.target.box) for line in lines)
    top, loose = 0.0, []
    for group in sorted(nx.weakly_connected_components(graph), key=len, reverse=True):
        members = [box for box in boxes if box in group]
        if len(members) == 1:
            loose += members
        else:
            top = (
                _place(members, [line for line in lines if line.source.box in group], width, top) + _GROUP_GAP
            )
    bottoms = [top] * max([3, *(box.column + 1 for box in boxes)])
    for box in loose:
        box.column = bottoms.index(min(bottoms))
        box.x, box.y = box.column * (width + COLUMN_GAP), bottoms[box.column]
        bottoms[box.column] += box.height + _BOX_GAP
    return max(bottoms)


def _place(boxes: list[Box], lines: list[Line], width: float, top: float) -> float:
    _choose_columns(boxes, lines)
    columns: list[list[Box]] = [[] for _ in range(max(box.column for box in boxes) + 1)]
    for at, box in enumerate(boxes):
        # The book's order is a good start, because clauses mostly refer to their neighbours.
        box.y = at
        columns[box.column].append(box)
    ties: dict[Box, list[tuple[Port, Port]]] = defaultdict(list)
    for line in lines:
        left, right = sorted((line.source, line.target), key=lambda port: port.box.column)
        lanes = [
            Box(width, 0, y=(left.box.y + right.box.y) / 2, column=at)
            for at in range(left.box.column + 1, right.box.column)
        ]
        for lane in lanes:
            columns[lane.column].append(lane)
        line.route = [left, *map(Port, lanes), right]
        for first, second in itertools.pairwise(line.route):
            ties[first.box].append((first, second))
            ties[second.box].append((second, first))
    _untangle(columns, ties)
    placed = [box for column in columns for box in column]
    shift = top - min(box.y for box in placed)
    for box in placed:
        box.x, box.y = box.column * (width + COLUMN_GAP), box.y + shift
    return max(box.y + box.height for box in placed)


def _choose_columns(boxes: list[Box], lines: list[Line]) -> None:
    """Keeps lines short and the picture narrow, with most of them pointing right."""
    links = [(line.source.box, line.target.box) for line in lines]
    neighbours = {box: [link for link in links if box in link] for box in boxes}
    most = min(len(boxes), 3 if len(boxes) < 20 else 4)

    def cost(box: Box, column: int) -> float:
        total = 0.0
        for source, target in neighbours[box]:
            span = target.column - column if source is box else column - source.column
            # A line cannot join two boxes of one column.
            total += 1e6 if span == 0 else span if span > 0 else 1.5 - span
        return total

    pending = sorted(boxes, key=lambda box: -len(neighbours[box]))
    for box in boxes:
        sent = sum(source is box for source, _ in neighbours[box])
        box.column = round((most - 1) * (1 - sent / len(neighbours[box])))
    for _ in range(_SWEEPS // 2):
        for box in pending:
            box.column = min(range(most), key=lambda column: cost(box, column))
    for box in reversed(pending):
        if cost(box, box.column) >= 1e6:
            box.column = min(range(len(boxes) + most), key=lambda column: cost(box, column))
    used = sorted({box.column for box in boxes})
    for box in boxes:
        box.column = used.index(box.column)


def _untangle(columns: list[list[Box]], ties: dict[Box, list[tuple[Port, Port]]]) -> None:
    """Draws each box toward those that it is tied to, a column at a time, back and forth."""
    for column in columns:
        column.sort(key=lambda box: box.y)
        _stack(column, {box: box.y * _FIRST_PITCH for box in column})
    for sweep in range(_SWEEPS):
        for column in columns if sweep % 2 else reversed(columns):
            wanted = {
                box: sum(other.y - own.offset for own, other in ties[box]) / len(ties[box]) for box in column
            }
            column.sort(key=lambda box: wanted[box] + box.height / 2)
            _stack(column, wanted)


def _stack(column: list[Box], wanted: dict[Box, float]) -> None:
    """Puts the boxes as near as can be to where they are wanted, in order and without overlap."""
    offsets = [0.0]
    for above, below in itertools.pairwise(column):
        offsets.append(offsets[-1] + above.height + (_BOX_GAP if above.height or below.height else _LANE_GAP))
    runs: list[tuple[float, int]] = []
    for box, offset in zip(column, offsets, strict=True):
        total, count = wanted[box] - offset, 1
        while runs and runs[-1][0] / runs[-1][1] > total / count:
            earlier, size = runs.pop()
            total, count = total + earlier, count + size
        runs.append((total, count))
    starts = [total / count for total, count in runs for _ in range(count)]
    for box, offset, start in zip(column, offsets, starts, strict=True):
        box.y = start + offset
