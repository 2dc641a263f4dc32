"""Write the chart load table, or measure one. Writing and verifying take a few minutes.

A file of points has the columns long_mm, short_mm, nominal_mm and load_kpa. The exit status is 1 if the
table is too far off, and 2 for bad input. docs/images/chart-error.png is the plot of `compare`.
"""

import argparse
import sys
from pathlib import Path
from statistics import mean

from .compare import (
    ALLOWED_ERROR,
    ALLOWED_INTERPOLATION_ERROR,
    compare_points,
    interpolation_errors,
    ratios_between_grid_lines,
)
from .sizes import CHARTS
from .spacing import build_grid
from .table import read_table, write_table

SHIPPED_TABLE = Path(__file__).resolve().parents[2] / "rulebase" / "charts" / "chart_load.csv"


def write(table: Path) -> int:
    grids = {chart.thickness: build_grid(chart) for chart in CHARTS}
    write_table(grids, table)
    print(f"Wrote {sum(grid.loads.size for grid in grids.values()):,} rows to {table}")
    return 0


def verify(table: Path) -> int:
    grids = read_table(table)
    if missing := [chart.thickness for chart in CHARTS if chart.thickness not in grids]:
        raise ValueError(f"{table} needs rows for {', '.join(missing)} glass")
    worst = 0.0
    for chart in CHARTS:
        errors = interpolation_errors(chart, grids[chart.thickness], ratios_between_grid_lines())
        print(f"{chart.thickness:>8}: {min(errors):+.2%} to {max(errors):+.2%}")
        worst = max(worst, *map(abs, errors))
    print(f"Worst error against the model: {worst:.2%} ({ALLOWED_INTERPOLATION_ERROR:.1%} allowed)")
    return int(worst > ALLOWED_INTERPOLATION_ERROR)


def compare(table: Path, points: Path, plot: Path | None) -> int:
    comparisons = compare_points(read_table(table), points)
    errors = [point.error for point in comparisons]
    print(f"{len(errors)} points: {min(errors):+.1%} to {max(errors):+.1%}, mean {mean(errors):+.1%}")
    strays = [point for point in comparisons if not point.is_close]
    low, high = ALLOWED_ERROR
    for point in strays:
        print(f"{point.place}: {point.error:+.1%} is outside {low:+.0%} to {high:+.0%}")
    if plot:
        try:
            from .plot import plot_errors
        except ModuleNotFoundError:
            raise ValueError("--plot needs matplotlib: run `pip install matplotlib`") from None
        plot_errors(comparisons, plot)
    return int(bool(strays))


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m scripts.charts", description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    for name, purpose in (
        ("write", "solve the plate and write the table"),
        ("verify", "measure the table against the model, between its grid points"),
        ("compare", "measure the table against published points"),
    ):
        command = commands.add_parser(name, help=purpose, description=purpose)
        command.add_argument("--table", type=Path, default=SHIPPED_TABLE, help="default: the shipped table")
        if name == "compare":
            command.add_argument(
                "points", type=Path, help="a CSV file of long_mm, short_mm, nominal_mm, load_kpa"
            )
            command.add_argument("--plot", type=Path, help="draw the errors to this image file")
    return parser


def main(argv: list[str] | None = None) -> int:
    """Exit 0 when all is well, 1 when the table is too far off, and 2 for bad input."""
    args = _parser().parse_args(argv)
    try:
        if args.command == "compare":
            return compare(args.table, args.points, args.plot)
        return write(args.table) if args.command == "write" else verify(args.table)
    except (OSError, ValueError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
