"""The load table, and the plate solver and failure model that write it."""

import csv
import shutil
from math import log, pi

import numpy as np
import pytest

import muntin
from scripts.charts.__main__ import SHIPPED_TABLE, main
from scripts.charts.compare import compare_points, interpolation_errors
from scripts.charts.failure import model_load, stress_factor
from scripts.charts.plate import Plate
from scripts.charts.sizes import CHARTS, PSF_PER_KPA
from scripts.charts.table import read_table, round_down, write_table

CHART = {chart.thickness: chart for chart in CHARTS}
HEADER = "thickness,short_side (in),aspect_ratio,load (psf)\n"
SMALL_TABLE = HEADER + "1/4 in,10,1,80\n1/4 in,10,3,40\n1/4 in,20,1,60\n1/4 in,20,3,10\n"
POINTS_HEADER = "long_mm,short_mm,nominal_mm,load_kpa\n"
SLIGHT_LOAD = 1e-4


@pytest.fixture(scope="module")
def shipped():
    return read_table(SHIPPED_TABLE)


def navier(ratio, x, y, nu):
    """The classical double sine series on a plate of unit area: deflection and face stresses."""
    odd = np.arange(1, 200, 2)
    along, across = odd * pi / ratio**0.5, odd * pi * ratio**0.5
    m, n = along[:, None], across[None, :]
    terms = SLIGHT_LOAD * 12 * (1 - nu**2) * 16 / (m * n * (m**2 + n**2) ** 2)

    def total(factor, wave=np.sin):
        return wave(np.outer(x, odd * pi)) @ (terms * factor) @ wave(np.outer(odd * pi, y))

    stresses = [total(m**2 + nu * n**2), total(n**2 + nu * m**2), total((1 - nu) * m * n, np.cos)]
    return total(1), np.array(stresses) / (2 * (1 - nu**2))


def deflect_gradually(plate, load):
    deflection = None
    for step in np.geomspace(10, load, 25):
        deflection = plate.deflect(step, deflection)
    return deflection


# Timoshenko and Woinowsky-Krieger's coefficients: w = alpha q b^4 / D and M = beta q b^2.
@pytest.mark.parametrize(
    ("ratio", "alpha", "beta"), [(1, 0.00406, 0.0479), (2, 0.01013, 0.1017), (5, 0.01297, 0.1246)]
)
def test_a_slight_load_gives_the_classical_deflection_and_moment(ratio, alpha, beta):
    plate = Plate(ratio, poisson_ratio=0.3)
    deflection = plate.deflect(SLIGHT_LOAD)
    expected = alpha * SLIGHT_LOAD / ratio**2 * 12 * (1 - 0.3**2)
    assert plate.centre_deflection(deflection) == pytest.approx(expected, rel=0.002)
    across_the_short_span = plate.face_stresses(deflection)[0][1]
    assert across_the_short_span.max() == pytest.approx(6 * beta * SLIGHT_LOAD / ratio, rel=0.005)


@pytest.mark.parametrize("ratio", [1, 2.5, 5])
def test_a_slight_load_gives_the_stress_factor_of_the_classical_series(ratio):
    midpoints = (np.arange(100) + 0.5) / 100
    _, (xx, yy, xy) = navier(ratio, midpoints, midpoints, nu=0.22)
    angle = np.linspace(0, pi, 60, endpoint=False)[:, None, None]
    normal = (xx + yy) / 2 + np.hypot((xx - yy) / 2, xy) * np.cos(2 * angle)
    # In pure bending, whatever one face has in compression the other has in tension.
    expected = log(np.mean(np.abs(normal) ** 7))
    plate = Plate(ratio)
    assert stress_factor(plate, plate.deflect(SLIGHT_LOAD)) == pytest.approx(expected, abs=0.005)


def test_a_heavy_load_stretches_the_plate_and_so_deflects_it_less():
    plate = Plate(1)
    unstretched = navier(1, [0.5], [0.5], nu=0.22)[0].item() * 1000 / SLIGHT_LOAD
    assert 0 < plate.centre_deflection(deflect_gradually(plate, 1000)) < unstretched / 4


def test_more_terms_change_the_load_little_at_the_heaviest_load_in_the_table():
    usual, finer = (
        stress_factor(plate, deflect_gradually(plate, 17_500)) for plate in (Plate(5), Plate(5, terms=13))
    )
    # J rises by more than 4 when the load rises e-fold, so this is under 1% of load.
    assert usual == pytest.approx(finer, abs=0.04)


def test_the_model_gives_the_worked_example_of_its_paper():
    kpa = model_load(CHART["1/4 in"], 1000 / 25.4, 1.6) / PSF_PER_KPA
    assert kpa == pytest.approx(1.9, abs=0.06)


def test_the_model_refuses_a_pane_beyond_the_loads_it_solves():
    with pytest.raises(ValueError, match="too small or too large"):
        model_load(CHART["3/32 in"], 500, 1)


@pytest.mark.parametrize("thickness", CHART)
def test_shipped_entries_are_the_solvers_rounded_down(shipped, thickness):
    grid = shipped[thickness]
    for row in (0, len(grid.short_sides) // 2, -1):
        for column in (0, -1):
            exact = model_load(CHART[thickness], grid.short_sides[row], grid.aspect_ratios[column])
            assert 0.999 * exact < grid.loads[row, column] <= exact * (1 + 1e-9)


@pytest.mark.parametrize("thickness", CHART)
def test_interpolation_stays_near_the_model_and_on_its_side_of_the_lines(shipped, thickness):
    errors = interpolation_errors(CHART[thickness], shipped[thickness], [1.05, 1.6, 3.33, 4.9])
    assert max(map(abs, errors)) < 0.007


@pytest.mark.parametrize("thickness", CHART)
def test_each_grid_spans_its_chart_and_larger_panes_carry_less(shipped, thickness):
    grid, chart = shipped[thickness], CHART[thickness]
    assert list(grid.short_sides[[0, -1]]) == [6, chart.short_axis_in]
    assert list(grid.aspect_ratios[[0, -1]]) == [1, 5]
    assert (np.diff(grid.loads, axis=0) < 0).all()
    assert (np.diff(grid.loads, axis=1) < 0).all()
    assert grid.loads[:2].min() > chart.lines_psf[1]


def test_every_published_point_is_within_minus_six_to_plus_two_percent(shipped, shared):
    comparisons = compare_points(shipped, shared / "charts" / "points.csv")
    assert {point.chart for point in comparisons} == set(CHARTS)
    assert [point for point in comparisons if not -0.06 <= point.error <= 0.02] == []


@pytest.mark.parametrize(
    ("load", "text"), [(41.6789, "41.67"), (0.99999, "0.9999"), (12349.9, "12340"), (50.0, "50")]
)
def test_loads_are_rounded_down_to_four_figures(load, text):
    assert round_down(load) == text


def test_a_table_is_read_bilinearly_and_never_extrapolated(tmp_path):
    path = tmp_path / "table.csv"
    path.write_text("# A comment\n" + SMALL_TABLE)
    write_table(read_table(path), path)
    grid = read_table(path)["1/4 in"]
    assert grid.load(15, 2) == (80 + 40 + 60 + 10) / 4
    assert grid.load(20, 1.5) == 47.5
    with pytest.raises(ValueError, match="outside the table"):
        grid.load(21, 1)


def compare(tmp_path, table, point, *options):
    (tmp_path / "table.csv").write_text(table)
    (tmp_path / "points.csv").write_text(POINTS_HEADER + point)
    return main(["compare", str(tmp_path / "points.csv"), "--table", str(tmp_path / "table.csv"), *options])


# The small table gives 80 psf, or 3.83 kPa, at 254 mm square.
@pytest.mark.parametrize(("kpa", "status"), [(3.7, 1), (3.83, 0), (4.0, 0), (4.2, 1)])
def test_compare_fails_when_a_point_is_too_far_off(tmp_path, kpa, status):
    assert compare(tmp_path, SMALL_TABLE, f"254,254,6,{kpa}") == status


def test_compare_draws_a_plot(tmp_path):
    pytest.importorskip("matplotlib")
    assert compare(tmp_path, SMALL_TABLE, "254,254,6,3.83", "--plot", str(tmp_path / "plot.png")) == 0
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("table", "point", "message"),
    [
        (SMALL_TABLE + "1/4 in,30,1,5\n", "254,254,6,4", "add a row for 30 in at aspect ratio 3"),
        (SMALL_TABLE + "1/4 in,10,1,5\n", "254,254,6,4", "line 6: this size has a row already"),
        (SMALL_TABLE + "1/4 in,10,1\n", "254,254,6,4", "line 6: found 3 cells; give 4"),
        ("a,b\n1,2\n", "254,254,6,4", "needs the header"),
        (SMALL_TABLE, "254,254,6,nan", "line 2: found `nan`; give a number above zero"),
        (SMALL_TABLE, "254,254,7,4", "line 2: the table has no 7 mm glass"),
        (SMALL_TABLE, "2540,254,6,4", "line 2: a short side of 10 in at an aspect ratio of 10"),
    ],
)
def test_bad_input_is_named_by_place_and_cause(tmp_path, capsys, table, point, message):
    assert compare(tmp_path, table, point) == 2
    assert message in capsys.readouterr().err


def test_the_script_and_the_rules_agree_on_each_chart_s_range():
    _, _, *rows = csv.reader(SHIPPED_TABLE.with_name("ranges.csv").read_text().splitlines())
    shipped = {thickness: tuple(map(float, rest)) for thickness, _, *rest in rows}
    assert shipped == {c.thickness: (c.short_axis_in, c.lowest_kpa, c.highest_kpa) for c in CHARTS}


def test_a_town_puts_its_own_values_in_a_copy_of_the_rulebase(tmp_path):
    copy = shutil.copytree(SHIPPED_TABLE.parents[1], tmp_path / "rules")
    (copy / "charts" / SHIPPED_TABLE.name).write_text(SMALL_TABLE)
    pane = {"element": "window", "thickness": "1/4 in", "width": "15 in", "height": "30 in"}
    [result] = muntin.Checker(copy, only=["2404.1"]).check([pane])
    assert result.values["chart_load"] * 144 == pytest.approx((80 + 40 + 60 + 10) / 4)
