"""Panes that once passed in silence. Each must now say what is wrong with it, in every way of checking."""

import csv

import pytest
import yaml
from runtime.samples import ENGINES

import muntin
from muntin.analysis.review.thresholds import limits_of
from muntin.apps.bulk import streaming
from muntin.apps.cli import run
from muntin.apps.workbench.bench import Workbench
from muntin.runtime.trace.subject import SubjectView

INDOORS = "near: none, exterior: no, firmly_supported: yes, thickness: 1/4 in"
WINDOW = f"{INDOORS}, element: window, glass: annealed, width: 3 ft, height: 4 ft, bottom_edge: 3 ft"
OUTDOORS = f"{WINDOW}, exterior: yes, wind_load: 30 psf"
DOOR = f"{INDOORS}, element: swinging_door, glass: tempered, width: 30 in, height: 6 ft"
SKYLIGHT = f"""{INDOORS}, exterior: yes, element: skylight, glass: wired, width: 2 ft, height: 3 ft,
    slope_from_horizontal: 20 deg, roof_slope: 20 deg, wind_inward: 10 psf, wind_outward: 15 psf,
    snow_load: 0 psf, occupancy: B, construction_type: V, frame_carries_roof_loads: yes, curb_height: 4 in,
    curb_built_as_frame: yes"""
UNIT = f"""{SKYLIGHT}, element: unit_skylight, glass: annealed, laminated: yes, interlayer: 30 mil,
    rated_separately: no, performance_grade: 40 psf"""
STOREFRONT = f"""{WINDOW}, element: storefront, glass: tempered, width: 4 ft, height: 6 ft, risk_category: II,
    fall_height: 9 ft, importance_factor: 1, seismic_drift: 1 in, fallout_drift: 0.4 in"""
FLOOR = f"""{INDOORS}, element: floor, glass: tempered, laminated: yes, thickness: 3/4 in, width: 37 in,
    height: 36 in, uniform_load: 100 psf, concentrated_load: 300 lbf, actual_load: 50 psf, dynamic_use: no,
    live_load_reduced: no, holds_with_ply_broken: yes, chart_load: 208 psf"""

# Each pane, and the facts that it must be asked about. The residential code has no rule on the last four.
PANES = {
    "upright skylight": (f"{SKYLIGHT}, slope_from_horizontal: 90 deg", "element slope_from_horizontal"),
    "fall below the sill": (f"{STOREFRONT}, bottom_edge: 20 ft", "bottom_edge fall_height"),
    "outer lite of single glass": (
        f"{DOOR}, impact_rating: II, insulating: no, outer_glass: annealed",
        "insulating outer_glass",
    ),
    "solid door with glass": (f"{DOOR}, glass: annealed, glazed: no", "glazed glass"),
    "top edge too high": (
        f"{WINDOW}, width: 4 ft, height: 2 ft, bottom_edge: 6 in, top_edge: 7 ft, "
        "walking_surface_distance: 0 in",
        "height bottom_edge top_edge",
    ),
    "rounded floor area": (f"{FLOOR}, area: 10 ft2", "width height area"),
    "rated plain glass": (f"{DOOR}, glass: annealed, impact_rating: II, laminated: no", "safety_film"),
    "identical lites": (f"{SKYLIGHT}, lites_identical: yes", "insulating"),
    "outer interlayer": (
        f"{UNIT}, insulating: yes, outer_glass: heat_strengthened, outer_thickness: 1/4 in, "
        "outer_interlayer: 15 mil",
        "outer_laminated",
    ),
    "roof window": (f"{OUTDOORS}, roof_slope: 30 deg, snow_load: 40 psf", "slope_from_horizontal"),
    "graded skylight": (
        f"{SKYLIGHT}, performance_grade: 5 psf, skylight_label: no",
        "element performance_grade",
    ),
    "heavily sandblasted": (f"{OUTDOORS}, heavily_sandblasted: yes", "glass heavily_sandblasted"),
    "court that is not near": (f"{WINDOW}, racquet_court: yes, intact_after_test: no", "near racquet_court"),
    "higher deck outside": (
        f"{WINDOW}, bottom_edge: 62 in, above_outside_surface: 50 in, near: door, door_distance: 6 in",
        "walked_on_outside",
    ),
    "skylight in a house": (
        f"{SKYLIGHT}, glass: tempered, thickness: 1/8 in, one_or_two_family: yes, occupancy: R-3, "
        "fall_height: 10 ft, screened: no",
        "insulating",
    ),
    "firm on two edges": (f"{OUTDOORS}, supported_edges: 2", "firmly_supported supported_edges"),
    "wind indoors": (f"{WINDOW}, wind_load: 200 psf", "exterior wind_load"),
    "too low an importance factor": (
        f"{STOREFRONT}, risk_category: IV, fallout_drift: 1.3 in",
        "risk_category importance_factor",
    ),
    "presumed monolithic": (STOREFRONT, "insulating laminated"),
}


def record(facts, id="P"):
    return {"id": id} | yaml.load(f"{{{facts}}}", yaml.BaseLoader)


RECORDS = [record(facts, id) for id, (facts, _) in PANES.items()]


def judged(facts, code="ibc-2003", **options):
    return muntin.Checker(code, **options).check([record(facts)])[0]


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("code", ["ibc-2003", "ibc-2021", "ibc-2024", "irc-2021"])
def test_each_is_asked_about_the_facts_in_doubt(code, engine):
    records = RECORDS[:-4] if code.startswith("irc") else RECORDS
    for result in muntin.Checker(code, engine=engine).check(records):
        assert result.verdict == "needs_info", result.id
        assert set(PANES[result.id][1].split()) <= set(result.missing), result.id


def test_a_streamed_schedule_finds_the_same(tmp_path, monkeypatch, capfd):
    monkeypatch.setattr(streaming, "BATCH_ROWS", 5)
    with open(schedule := tmp_path / "panes.csv", "w", newline="") as file:
        writer = csv.DictWriter(file, dict.fromkeys(name for each in RECORDS for name in each))
        writer.writeheader()
        writer.writerows(RECORDS)
    assert run(["check", str(schedule), "--format", "csv"]) == 3
    rows = list(csv.DictReader(capfd.readouterr().out.splitlines()))
    assert [row["id"] for row in rows] == list(PANES)
    for row in rows:
        assert row["verdict"] == "needs_info", row["id"]
        assert set(PANES[row["id"]][1].split()) <= set(row["missing"].split("; ")), row["id"]


@pytest.mark.parametrize("code", ["ibc-2003", "ibc-2021", "irc-2021"])
def test_a_high_light_in_a_saunas_door_needs_category_ii(code):
    light = "near: bath, width: 12 in, height: 12 in, bottom_edge: 62 in, above_bath_floor: 62 in"
    result = judged(f"{DOOR}, {light}, impact_rating: I", code)
    assert (result.verdict, result.values["required_category"]) == ("violates", "II")


@pytest.mark.parametrize(("insulating", "status"), [("no", "exempt"), ("yes", "violates")])
def test_a_house_is_a_dwelling_unit(insulating, status):
    facts = f"{PANES['skylight in a house'][0]}, insulating: {insulating}"
    facts += ", outer_glass: heat_strengthened" * (insulating == "yes")
    assert judged(facts, only=["2405.3"]).findings["2405.3"].status == status


@pytest.mark.parametrize(
    ("fact", "words"),
    [
        ("maker_waives_curb", "allow it to sit as low as it does"),
        ("thickness", "patterned glass at its thinnest"),
        ("pool_distance", "encloses, faces or adjoins"),
        ("above_bath_floor", "in the door of a tub, shower, sauna or steam room"),
        ("bottom_edge", "highest surface on either side"),
    ],
)
def test_an_honest_answer_to_the_question_is_the_right_one(fact, words):
    assert words in muntin.load_code().facts[fact].question


@pytest.mark.parametrize(("area", "is_shown"), [("12 ft2", False), ("1.1 ft2", True)])
def test_the_check_of_sizes_is_in_no_trace_or_drawing_until_it_fails(area, is_shown):
    result = judged(f"{WINDOW}, area: {area}, top_edge: 7 ft")
    assert result.findings["2401.1"].status == ("needs_review" if is_shown else "not_applicable")
    assert ("2401.1" in str(result.explain())) == is_shown
    drawn = [limit.provision for limit in limits_of(SubjectView(result.batch, 0))]
    assert ("2401.1 rule sizes" in drawn) == is_shown


def test_the_workbench_says_no_only_on_answers_that_agree(tmp_path):
    interview = Workbench(tmp_path).interview("irc-2021")
    answers = record(f"{WINDOW}, bottom_edge: 62 in, near: door, door_distance: 6 in")
    del answers["id"]
    assert interview.turn(answers).conclusion.answer == "no"
    answers["above_outside_surface"] = "50 in"
    assert interview.turn(answers).question.fact == "walked_on_outside"
    assert interview.turn(answers | {"walked_on_outside": "yes"}).conclusion.answer == "unknown"
    assert interview.turn(answers | {"walked_on_outside": "no"}).conclusion.answer == "no"


def test_an_ordinary_window_is_asked_what_the_first_release_asked():
    asked = judged("element: window, glass: annealed, width: 3 ft, height: 4 ft").missing
    assert set(asked) == {
        "firmly_supported",
        "exterior",
        "bottom_edge",
        "walking_surface_distance",
        "wind_load",
        "near",
        "thickness",
    }
