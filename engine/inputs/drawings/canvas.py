"""A page turned so that a table on it is upright, with its words and its ruled lines ready to search."""

from bisect import bisect_left, bisect_right
from itertools import chain
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..pdf.boxes import Box
from ..pdf.words import Word

NEAR = 1.5
"""In points. Lines that are so close are one."""
_IN_LINE = 0.6
_SHORTEST = 4.0
_FARTHEST = 1e6

Floats = NDArray[np.float64]


class Rule(NamedTuple):
    at: float
    start: float
    end: float


class Rules:
    """Lines that all run one way, in order."""

    def __init__(self, rules: list[Rule]) -> None:
        self.all = rules
        self._ats = [rule.at for rule in rules]

    def between(self, low: float, high: float, start: float, end: float) -> list[Rule]:
        """Those that lie from `low` to `high`, and reach at least from `start` to `end`."""
        near = self.all[bisect_left(self._ats, low) : bisect_right(self._ats, high)]
        return [rule for rule in near if rule.start <= start and rule.end >= end]

    def next(self, at: float, start: float, end: float, reach: float) -> Rule | None:
        """The nearest such line, looking forwards, or backwards if `reach` is negative."""
        first = bisect_right(self._ats, at)
        for index in range(first, len(self.all)) if reach > 0 else range(first - 1, -1, -1):
            rule = self.all[index]
            if abs(rule.at - at) > abs(reach):
                break
            if rule.start <= start and rule.end >= end:
                return rule
        return None


def _pieced_together(ats: Floats, starts: Floats, ends: Floats) -> list[Rule]:
    if not len(ats):
        return []
    places, firsts = np.sort(ats).tolist(), [0]
    while (first := bisect_right(places, places[firsts[-1]] + _IN_LINE)) < len(places):
        firsts.append(first)
    groups = np.searchsorted([places[first] for first in firsts], ats, "right")
    order = np.lexsort((starts, groups))
    # With each line's pieces set far past the last one's, all can be joined in one pass.
    ats, starts, ends, shift = ats[order], starts[order], ends[order], groups[order] * 4.0 * _FARTHEST
    reached = np.maximum.accumulate(ends + shift)
    new = np.flatnonzero(np.append(True, (starts + shift)[1:] - reached[:-1] > NEAR))
    wholes = np.column_stack([ats[new], starts[new], np.maximum.reduceat(ends, new)])
    wholes = wholes[wholes[:, 2] - wholes[:, 1] >= _SHORTEST]
    return list(map(Rule._make, wholes[np.lexsort(wholes.T[::-1])].tolist()))


def distinct(places: list[float], apart: float = 2 * NEAR) -> list[float]:
    """A double line is one."""
    kept: list[float] = []
    for place in sorted(places):
        if not kept or place - kept[-1] > apart:
            kept.append(place)
    return kept


class Canvas:
    def __init__(self, words: list[Word], lines: list[Box], turn: int, flipped: bool = False) -> None:
        """If `flipped`, a table with a subject in each column has one in each row."""
        self.words, self.turn, self.flipped = words, turn, flipped
        boxes = [self.place(word.box) for word in words]
        self._x, self._y = np.array([box.x for box in boxes]), np.array([box.y for box in boxes])
        sides = np.fromiter(chain.from_iterable(lines), float).reshape(-1, 4)
        left, top, right, bottom = sides[(abs(sides) < _FARTHEST).all(axis=1)].T
        for _ in range(turn):
            left, top, right, bottom = top, -right, bottom, -left
        if flipped:
            left, top, right, bottom = top, left, bottom, right
        level = Rules(_pieced_together(*(side[top == bottom] for side in (top, left, right))))
        self.struck: set[Word] = set()
        """The words that have a line through them."""
        self.level = level if flipped else Rules(self._without_strikes(level))
        self.plumb = Rules(_pieced_together(*(side[left == right] for side in (left, top, bottom))))

    def place(self, shown: Box) -> Box:
        box = shown.turned(self.turn)
        return box.flipped() if self.flipped else box

    def shown(self, box: Box) -> Box:
        return (box.flipped() if self.flipped else box).turned(-self.turn)

    def inside(self, box: Box) -> list[Word]:
        x, y = self._x, self._y
        found = (x >= box.left) & (x < box.right) & (y >= box.top) & (y < box.bottom)
        return [self.words[index] for index in np.flatnonzero(found).tolist()]

    def cell_around(self, x: float, y: float, reach: float) -> Box | None:
        """The lines above and below must go right across, which an underline does not."""
        left, right = (self.plumb.next(x, y, y, way * 40 * reach) for way in (-1, 1))
        if not (left and right):
            return None
        span = left.at + 2 * NEAR, right.at - 2 * NEAR
        top, bottom = (self.level.next(y, *span, way * reach) for way in (-1, 1))
        return (
            Box(left.at, top.at if top else max(left.start, right.start), right.at, bottom.at)
            if bottom
            else None
        )

    def _without_strikes(self, level: Rules) -> list[Rule]:
        strikes = set()
        for word in self.words:
            box = word.upright
            if word.turn == self.turn:
                inset = min(box.width / 4, word.size / 2)
                through = level.between(
                    box.y - 0.15 * word.size, box.y + 0.18 * word.size, box.left + inset, box.right - inset
                )
                strikes.update(through)
                self.struck.update([word] * bool(through))
        return [rule for rule in level.all if rule not in strikes]
