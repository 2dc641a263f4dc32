"""Measures a table against published points, and against the model that it samples."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from .failure import model_load
from .sizes import CHARTS, MAX_ASPECT_RATIO, MM_PER_INCH, PSF_PER_KPA, Chart
from .spacing import SMALLEST_SIDE, chart_error
from .table import Grid, positive_number, read_rows

# Lopsided, because a load that reads low is on the safe side.
ALLOWED_ERROR = (-0.06, 0.02)
ALLOWED_INTERPOLATION_ERROR = 0.007
POINT_COLUMNS = ("long_mm", "short_mm", "nominal_mm", "load_kpa")


@dataclass(frozen=True)
class Comparison:
    place: str
    chart: Chart
    aspect_ratio: float
    error: float  # table over published, less one

    @property
    def is_close(self) -> bool:
        return ALLOWED_ERROR[0] <= self.error <= ALLOWED_ERROR[1]


def compare_points(grids: dict[str, Grid], points: Path) -> list[Comparison]:
    charts = {chart.nominal_mm: chart for chart in CHARTS if chart.thickness in grids}
    comparisons = []
    for place, cells in read_rows(points, POINT_COLUMNS):
        long_mm, short_mm, nominal_mm, load_kpa = (positive_number(cell, place) for cell in cells)
        if nominal_mm not in charts:
            known = ", ".join(f"{size:g}" for size in charts) or "none"
            raise ValueError(f"{place}: the table has no {nominal_mm:g} mm glass; it has {known}")
        chart, ratio = charts[nominal_mm], long_mm / short_mm
        try:
            load = grids[chart.thickness].load(short_mm / MM_PER_INCH, ratio)
        except ValueError as error:
            raise ValueError(f"{place}: {error}") from None
        comparisons.append(Comparison(place, chart, ratio, load / (load_kpa * PSF_PER_KPA) - 1))
    return comparisons


def interpolation_errors(chart: Chart, grid: Grid, aspect_ratios: list[float]) -> list[float]:
    """The table's error against the model at 400 short sides for each aspect ratio."""
    sides = np.geomspace(SMALLEST_SIDE, chart.short_axis_in, 400).tolist()
    panes = [(side, ratio) for ratio in aspect_ratios for side in sides]
    read = np.array([grid.load(*pane) for pane in panes])
    exact = np.array([model_load(chart, *pane) for pane in panes])
    return [float(error) for error in chart_error(chart, read, exact)]


def ratios_between_grid_lines() -> list[float]:
    """Aspect ratios that played no part in choosing the grid, closest where it bends most."""
    return [float(ratio) for ratio in np.geomspace(1, MAX_ASPECT_RATIO, 82)[1:-1]]
