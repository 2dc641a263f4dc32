"""Looks up columns of keys in a table, and interpolates exactly. Outside the table the answer is none."""

import functools
import itertools
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from ...base.kinds import NONE
from ...language.lookups import Grid, LookupTable
from ...language.operators import Comparison, Operation
from .quantities import ABSENT, NUMERIC, Quantities
from .truth import YES, Integers


def look_up(table: LookupTable, keys: Sequence[Quantities]) -> Quantities:
    state = functools.reduce(np.maximum, (key.state for key in keys))
    size = max(map(len, keys))
    exact = [key for key, smooth in zip(keys, table.interpolated, strict=True) if not smooth]
    smooth = list(itertools.compress(keys, table.interpolated))
    tops, bottoms = np.zeros(size, object), np.ones(size, object)
    states = np.broadcast_to(state, size).copy()
    top_bits = bottom_bits = 1
    for match, rows in _rows_by_key(exact, size).items():
        if None in match:
            continue
        if NONE in match or match not in table.grids:
            states[rows] = ABSENT
            continue
        rows = rows[states[rows] == NUMERIC]
        if len(rows):
            found = _interpolate(table.grids[match], [key.take(rows) for key in smooth])
            tops[rows], bottoms[rows], states[rows] = found.top, found.bottom, found.state
            top_bits, bottom_bits = max(top_bits, found.top_bits), max(bottom_bits, found.bottom_bits)
    return Quantities(tops, bottoms, states, top_bits, bottom_bits).narrowed()


def _rows_by_key(keys: Sequence[Quantities], size: int) -> dict[tuple[Fraction, ...], Integers]:
    if all(len(key) == 1 for key in keys):
        return {tuple(key.value(0) for key in keys): np.arange(size)}  # type: ignore[misc]
    groups: dict[tuple[int, ...], list[int]] = {}
    parts = [
        np.broadcast_to(part, size).tolist() for key in keys for part in (key.top, key.bottom, key.state)
    ]
    for row, raw in enumerate(zip(*parts, strict=True)):
        groups.setdefault(raw, []).append(row)
    merged: dict[tuple[Fraction, ...], list[int]] = {}
    for rows in groups.values():
        merged.setdefault(tuple(key.value(rows[0]) for key in keys), []).extend(rows)  # type: ignore[misc]
    return {match: np.array(rows) for match, rows in merged.items()}


def _interpolate(grid: Grid, point: Sequence[Quantities]) -> Quantities:
    values = Quantities.from_integers(grid.numerators, [grid.denominator], np.zeros(1, np.int8))
    steps, inside = [], np.ones(1, np.bool_)
    for ticks, coordinate in zip(grid.axes, point, strict=True):
        axis = Quantities.of(ticks)
        below = np.searchsorted(axis.floats(), coordinate.floats(), "right") - 1
        below = below.clip(0, max(len(ticks) - 2, 0))
        start, end = axis.take(below), axis.take(below + (len(ticks) > 1))
        inside = inside & (coordinate.compare(Comparison.AT_LEAST, Quantities.of(ticks[:1])) == YES)
        inside = inside & (coordinate.compare(Comparison.AT_MOST, Quantities.of(ticks[-1:])) == YES)
        share = (coordinate - start).calculate(Operation.OVER, end - start) if len(ticks) > 1 else None
        steps.append((len(ticks), below, share))

    def along(depth: int, offset: Integers) -> Quantities:
        if depth == len(steps):
            return values.take(offset)
        count, below, share = steps[depth]
        low = along(depth + 1, offset * count + below)
        if share is None:
            return low
        return low + (along(depth + 1, offset * count + below + 1) - low).calculate(Operation.TIMES, share)

    result = along(0, np.zeros(1, np.intp))
    return replace(result, state=np.where(inside, result.state, np.int8(ABSENT)))
