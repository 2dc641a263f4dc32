"""The table file: one grid a thickness, read by plain bilinear interpolation."""

import csv
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import ROUND_DOWN, Context
from math import isfinite
from pathlib import Path

import numpy as np

from .plate import Array

HEADER = ("thickness", "short_side (in)", "aspect_ratio", "load (psf)")
PREAMBLE = """\
# F_ge for annealed glass under a 60-second load, computed from the model behind IBC 2003
# Figures 2404(1) to 2404(12). These values were not read from the figures.
# They run past the figures' axes and load lines: the rules apply those limits.
# Written by `python -m scripts.charts write`. See docs/reference/charts.md.
"""


@dataclass(frozen=True)
class Grid:
    short_sides: Array
    aspect_ratios: Array
    loads: Array  # a row for each short side

    def load(self, short_side: float, aspect_ratio: float) -> float:
        sides, ratios = self.short_sides, self.aspect_ratios
        if not (sides[0] <= short_side <= sides[-1] and ratios[0] <= aspect_ratio <= ratios[-1]):
            raise ValueError(
                f"a short side of {short_side:g} in at an aspect ratio of {aspect_ratio:g} "
                f"is outside the table ({sides[0]:g} to {sides[-1]:g} in, "
                f"ratios {ratios[0]:g} to {ratios[-1]:g})"
            )
        by_ratio = [np.interp(short_side, sides, column) for column in self.loads.T]
        return float(np.interp(aspect_ratio, ratios, by_ratio))


def round_down(load: float) -> str:
    """Four significant figures, never more than the load."""
    return f"{Context(prec=4, rounding=ROUND_DOWN).create_decimal(load):f}"


def write_table(grids: dict[str, Grid], path: Path) -> None:
    lines = [",".join(HEADER)]
    for thickness, grid in grids.items():
        for side, row in zip(grid.short_sides, grid.loads, strict=True):
            for ratio, load in zip(grid.aspect_ratios, row, strict=True):
                lines.append(f"{thickness},{side:g},{ratio:g},{round_down(load)}")
    path.write_text(PREAMBLE + "\n".join(lines) + "\n", encoding="utf-8", newline="\n")


def read_rows(path: Path, columns: tuple[str, ...]) -> Iterator[tuple[str, list[str]]]:
    """Each row's place, for messages, and its cells in the named columns."""
    lines = path.read_text(encoding="utf-8-sig").splitlines()
    rows = [
        (f"{path}, line {number}", [cell.strip() for cell in next(csv.reader([line]))])
        for number, line in enumerate(lines, 1)
        if line.strip() and not line.startswith("#")
    ]
    if len(rows) < 2 or not set(columns) <= set(rows[0][1]):
        raise ValueError(f"{path} needs the header `{','.join(columns)}` and at least one row")
    header = rows[0][1]
    for place, cells in rows[1:]:
        if len(cells) != len(header):
            raise ValueError(f"{place}: found {len(cells)} cells; give {len(header)}")
        yield place, [cells[header.index(column)] for column in columns]


def positive_number(cell: str, place: str) -> float:
    try:
        if isfinite(number := float(cell)) and number > 0:
            return number
    except ValueError:
        pass
    raise ValueError(f"{place}: found `{cell}`; give a number above zero, with no unit")


def read_table(path: Path) -> dict[str, Grid]:
    entries: dict[str, dict[tuple[float, float], float]] = defaultdict(dict)
    for place, (thickness, *cells) in read_rows(path, HEADER):
        side, ratio, load = (positive_number(cell, place) for cell in cells)
        if (side, ratio) in entries[thickness]:
            raise ValueError(f"{place}: this size has a row already; keep one of the two")
        entries[thickness][side, ratio] = load
    return {name: _grid(loads, f"{path}, {name} glass") for name, loads in entries.items()}


def _grid(loads: dict[tuple[float, float], float], place: str) -> Grid:
    sides = sorted({side for side, _ in loads})
    ratios = sorted({ratio for _, ratio in loads})
    try:
        rows = [[loads[side, ratio] for ratio in ratios] for side in sides]
    except KeyError as gap:
        side, ratio = gap.args[0]
        raise ValueError(
            f"{place}: the grid has a gap; add a row for {side:g} in at aspect ratio {ratio:g}"
        ) from None
    return Grid(np.array(sides), np.array(ratios), np.array(rows))
