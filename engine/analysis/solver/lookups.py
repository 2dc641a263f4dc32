"""Look-ups as terms. An interpolated value is abstracted, and bounded by the entries around it."""

import bisect
import itertools
from collections import defaultdict
from collections.abc import Hashable, Sequence
from fractions import Fraction

from ...language.lookups import Grid, LookupTable
from ...runtime.evaluator.interpolation import look_up
from ...runtime.evaluator.quantities import Quantities
from .abstraction import Abstraction, Reader, computed
from .symbols import ZERO, Number
from .terms import Term, is_constant

_NOT_FOUND = Number(ZERO, True, False, frozenset())
_REACHES = (1, 2, 4, 8)
"""How many entries to each side of a point its lemmas cover."""
_FEW_ENTRIES = 10
"""Where no more than these differ, a search would hardly come upon them by itself."""


class Lookups:
    def __init__(self, abstraction: Abstraction) -> None:
        self.abstraction, self.terms = abstraction, abstraction.terms
        self._names: dict[Grid, str] = {}
        """Equal grids are one function, even in two editions of a table."""
        self._uses: dict[int, list[Term]] = defaultdict(list)
        """For a value from a grid, the conditions under which that grid is the one consulted."""
        self._editions: dict[Hashable, list[tuple[Grid, Term]]] = defaultdict(list)

    def look_up(self, table: LookupTable, keys: Sequence[Number]) -> Number:
        t = self.terms
        exact = [key for key, smooth in zip(keys, table.interpolated, strict=True) if not smooth]
        point = [key.value for key in itertools.compress(keys, table.interpolated)]
        unknown, absent = t.any(key.unknown for key in keys), t.any(key.absent for key in keys)
        found, listed = _NOT_FOUND, []
        for match in table.grids:
            pairs = list(zip(exact, match, strict=True))
            if all(key.among is None or value in key.among for key, value in pairs):
                listed.append(t.all(t.equal(key.value, value) for key, value in pairs))
                if listed[-1] is not False and unknown is not True and absent is not True:
                    found = found.where(t, listed[-1], self._in_grid(table, match, point, listed[-1]))
        unlisted = t.both(*(key.known(t) for key in exact), t.no(t.any(listed)))
        absent = t.either(absent, unlisted, t.both(t.no(unknown), found.absent))
        return found._replace(absent=absent, unknown=t.both(unknown, t.no(absent)))

    def _in_grid(
        self, table: LookupTable, match: tuple[Fraction, ...], point: list[Term], chosen: Term
    ) -> Number:
        t, grid = self.terms, table.grids[match]

        def true_value(at: Sequence[Fraction]) -> Fraction:
            if not at:
                return Fraction(grid.numerators[0], grid.denominator)
            sources = iter(match), iter(at)
            return computed(look_up(table, [Quantities.of([next(sources[s])]) for s in table.interpolated]))

        whole = [range(len(axis)) for axis in grid.axes]
        inside = self._in_box(grid, whole, point)
        if inside is False:
            return _NOT_FOUND
        if all(map(is_constant, point)):
            value = true_value(point)
            return Number(value, among=frozenset([value]))
        result = t.function(self._names.setdefault(grid, f"grid {len(self._names)}"), *point)

        def bounded(spans: Sequence[range]) -> Term:
            entries = [grid.numerators[offset] for offset in _offsets(grid, spans)]
            low, high = (Fraction(end(entries), grid.denominator) for end in (min, max))
            return t.implies(self._in_box(grid, spans, point), t.between(low, result, high))

        def criticise(read: Reader) -> list[Term]:
            if not any(map(read, self._uses[id(result)])) or not read(inside):
                return []
            at = [read(x) for x in point]
            if (value := true_value(at)) == read(result):
                return []
            cells = [(bisect.bisect_right(axis, x), len(axis)) for axis, x in zip(grid.axes, at, strict=True)]
            boxes = ([range(max(c - r, 0), min(c + r, size)) for c, size in cells] for r in _REACHES)
            return [t.implies(t.all(map(t.equal, point, at)), t.equal(result, value)), *map(bounded, boxes)]

        self._uses[id(result)].append(chosen)
        if self.abstraction.is_new(result, criticise, point):
            editions = self._editions[match, grid.axes, *(id(t.lifted(x)) for x in point)]
            self.abstraction.lemmas.append(bounded(whole))
            self.abstraction.lemmas += [self._difference(point, (grid, result), other) for other in editions]
            editions.append((grid, result))
        return Number(result, t.no(inside))

    def _difference(self, point: list[Term], *editions: tuple[Grid, Term]) -> Term:
        """Two grids on the same axes differ only around the entries that do, and by no more than those."""
        t, ((grid, value), (other, other_value)) = self.terms, editions
        gaps = [
            Fraction(a, grid.denominator) - Fraction(b, other.denominator)
            for a, b in zip(grid.numerators, other.numerators, strict=True)
        ]
        places = itertools.compress(itertools.product(*(range(len(axis)) for axis in grid.axes)), gaps)
        spans = [
            range(max(min(ticks) - 1, 0), min(max(ticks) + 2, len(axis)))
            for axis, ticks in zip(grid.axes, zip(*places, strict=True), strict=False)
        ]
        if 0 < sum(map(bool, gaps)) <= _FEW_ENTRIES:
            _, widest = max(zip(map(abs, gaps), itertools.product(*grid.axes), strict=True))
            self.abstraction.hints.append(t.all(map(t.equal, point, widest)))
        gap = t.subtract(value, other_value)
        near = any(gaps) and self._in_box(grid, spans, point)
        bounds = t.choose(near, t.between(min(gaps), gap, max(gaps)), t.equal(gap, ZERO))
        return t.implies(self._in_box(grid, [range(len(axis)) for axis in grid.axes], point), bounds)

    def _in_box(self, grid: Grid, spans: Sequence[range], point: list[Term]) -> Term:
        sides = zip(grid.axes, spans, point, strict=True)
        return self.terms.all(self.terms.between(axis[span[0]], x, axis[span[-1]]) for axis, span, x in sides)


def _offsets(grid: Grid, spans: Sequence[range]) -> list[int]:
    offsets = [0]
    for axis, span in zip(grid.axes, spans, strict=True):
        offsets = [offset * len(axis) + tick for offset in offsets for tick in span]
    return offsets
