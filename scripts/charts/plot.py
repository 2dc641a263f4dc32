"""Draws a table's error against published points."""

from pathlib import Path

from matplotlib.figure import Figure

from .compare import ALLOWED_ERROR, Comparison
from .sizes import CHARTS


def plot_errors(comparisons: list[Comparison], path: Path) -> None:
    figure = Figure(figsize=(10, 4), layout="constrained")
    by_thickness = figure.add_subplot(1, 2, 1)
    by_ratio = figure.add_subplot(1, 2, 2, sharey=by_thickness)
    percents = [100 * point.error for point in comparisons]
    low, high = (100 * limit for limit in ALLOWED_ERROR)
    for axes, positions in (
        (by_thickness, [float(CHARTS.index(point.chart)) for point in comparisons]),
        (by_ratio, [point.aspect_ratio for point in comparisons]),
    ):
        axes.axhspan(low, high, color="#e6f0e6", label=f"allowed: {low:+g}% to {high:+g}%")
        axes.axhline(0, color="grey", linewidth=0.8)
        axes.scatter(positions, percents, s=18, alpha=0.7, color="#1f4e79", zorder=2)
    by_thickness.set_xticks(range(len(CHARTS)), [chart.thickness for chart in CHARTS], rotation=45)
    by_thickness.set(xlabel="Nominal thickness", ylabel="Error, % (below zero is the safe side)")
    by_ratio.set(xlabel="Aspect ratio")
    by_ratio.legend(loc="lower right")
    figure.suptitle(f"The table's load against {len(comparisons)} published points")
    figure.savefig(path, dpi=110)
