"""Chooses each chart's grid: as few rows as will keep linear interpolation close to the model."""

import numpy as np

from .failure import model_load
from .plate import Array
from .sizes import MAX_ASPECT_RATIO, Chart
from .table import Grid

SMALLEST_SIDE = 6
ASPECT_RATIOS: Array = np.arange(50, 50 * MAX_ASPECT_RATIO + 1, dtype=np.float64) / 50

# A little under the error promised, because it is checked only at the candidate points.
TOLERANCE = 0.0067
# The parts of it to try spending on the aspect ratio; the short side gets what is left.
RATIO_SHARES = (0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7)


def chart_error(chart: Chart, loads: Array, exact: Array) -> Array:
    """Relative error once both loads are held between the chart's lines.

    Past a line, only the fact of being past it is used, so the grid can be coarse there.
    """
    lowest, highest = chart.lines_psf
    return np.clip(loads, lowest, highest) / np.clip(exact, lowest, highest) - 1


def build_grid(chart: Chart) -> Grid:
    sides = np.concatenate(
        [np.arange(10 * SMALLEST_SIDE, 400) / 10, np.arange(40, chart.short_axis_in + 0.25, 0.25)]
    )
    loads = np.array(
        [[model_load(chart, side, ratio) for ratio in ASPECT_RATIOS.tolist()] for side in sides.tolist()]
    )
    grids = [_coarse_grid(chart, sides, loads, share) for share in RATIO_SHARES]
    return min(grids, key=lambda grid: grid.loads.size)


def _coarse_grid(chart: Chart, sides: Array, exact: Array, ratio_share: float) -> Grid:
    columns = _thin_out(chart, ASPECT_RATIOS, exact.T, exact.T, ratio_share * TOLERANCE)
    ratios = ASPECT_RATIOS[columns]
    read = np.array([np.interp(ASPECT_RATIOS, ratios, row[columns]) for row in exact])
    # One long first cell covers the sides at which every pane is clear of the highest line.
    clear = int(np.flatnonzero(exact.min(axis=1) > 1.01 * chart.lines_psf[1])[-1])
    rest = _thin_out(chart, sides[clear:], read[clear:], exact[clear:], TOLERANCE)
    rows = [0, *(clear + row for row in rest)]
    return Grid(sides[rows], ratios, exact[np.ix_(rows, columns)])


def _thin_out(chart: Chart, axis: Array, loads: Array, exact: Array, tolerance: float) -> list[int]:
    """The rows of `loads` to keep: each stride is as long as it can be and stay near `exact`."""

    def can_stride(first: int, last: int) -> bool:
        span = slice(first, last + 1)
        share = (axis[span, None] - axis[first]) / (axis[last] - axis[first])
        straight = loads[first] + share * (loads[last] - loads[first])
        errors = chart_error(chart, straight, exact[span])
        return bool(np.abs(errors).max() <= tolerance)

    kept = [0]
    for index in range(2, len(axis)):
        if not can_stride(kept[-1], index):
            kept.append(index - 1)
    return [*kept, len(axis) - 1]
