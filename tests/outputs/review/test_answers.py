"""The four groups, and the plain answer about one pane."""

import functools
import json
import re
from pathlib import Path

import pytest

import muntin as package
from muntin.analysis.review.standings import Standings
from muntin.glazing.reading import read_subjects
from muntin.outputs.review.explanation import account_for
from muntin.outputs.review.text_report import results_as_text
from muntin.outputs.wording.naming import Naming

HOUSE = Path(__file__).resolve().parents[3] / "examples/house.csv"
CODES = ["ibc-2003", "ibc-2021", "irc-2021"]
WINDOW = {"element": "window", "width": "3 ft", "height": "6 ft", "bottom_edge": "6 in", "glass": "annealed"}
LOW = WINDOW | {"near": "none", "walking_surface_distance": "0 in"}
RAIL = {"bar_size": "1.5 in", "bar_load": "50 plf", "bar_elevation": "36 in"}
BY_A_STAIR = {"near": "stairs", "stair_distance": "0 in", "above_stair_surface": "10 in"}


@functools.cache
def checker(code):
    return package.Checker(code, engine="columns")


def check(code, *panes):
    return checker(code).check([{"id": "P", **each} for each in panes])


def told(code, pane, topic=None):
    account = account_for(check(code, pane), 0, topic)
    return "\n".join([f"{account.answer} [{account.section}]", *account.reasons])


@pytest.mark.parametrize("code", CODES)
def test_the_house_falls_into_four_groups(code):
    results = package.check_files(HOUSE, code=code, engine="columns")
    found = {}
    for row, reason in sorted(Standings(results).reasons.items()):
        found.setdefault(reason.standing, []).append(results[row].id)
    assert found == {
        "lacking": ["W1", "W2", "W5"],
        "shown": ["D1", "D2", "S1"],
        "not_needed": ["W3", "W4", "W7", "W8", "K1"],
        "depends": ["W6"],
    }
    text = results_as_text(results)
    assert re.search(
        r"(?s)not show it.*shows it.*Check the label.*Does not need.*Depends.*Only if.*Correc", text
    )


@pytest.mark.parametrize("code", CODES)
def test_what_a_pane_depends_on_is_named_and_shared(code):
    small = WINDOW | {"height": "2 ft", "bottom_edge": "40 in", "door_side": "in_plane", "near": "door"}
    text = results_as_text(check(code, small | {"id": "A"}, small | {"id": "B", "width": "2 ft"}))
    assert "  A and B\n      Only if it is within 24 in of a door.\n" in text


@pytest.mark.parametrize("code", CODES)
def test_a_violation_leads_and_says_which_answer_would_lift_it(code):
    text = told(code, LOW)
    assert re.match(r"P needs safety glazing, Category II, and is annealed glass. \[I.C \w+", text)
    assert "its bottom edge is 6 in above the floor (under 18 in)" in text
    assert re.search("may be excused if.*protective rail", text)
    assert not re.search("revolving|backing|ANSI|_", text)


@pytest.mark.parametrize("code", CODES[:2])
def test_it_says_why_a_rail_and_leading_do_not_help_by_a_stair(code):
    pane = WINDOW | RAIL | BY_A_STAIR | {"decorative": "yes"}
    assert re.search("rail.* excuses it from .* but not from 2406.(3 item 10|4.6)", told(code, pane))
    text = told(code, pane | {"height": "2 ft"})
    for stated in ("protective rail 1 1/2 in tall", "decorative glass"):
        assert re.search(rf"{stated}, but that is an exception only to .* not to 2406.(3 item 10|4.6)", text)


def test_under_the_residential_code_the_rail_does_help():
    text = told("irc-2021", WINDOW | RAIL | BY_A_STAIR | {"bottom_tread_distance": "none"})
    assert text.startswith("P does not need safety glazing.") and "so R308.4.6 exception 1 excuses it" in text


def test_it_says_where_a_stated_rail_or_distance_falls():
    text = told("ibc-2003", LOW | RAIL | {"bar_elevation": "30 in", "near": "door", "door_distance": "30 in"})
    assert "does not apply: the rail is 30 in above the floor (not between 34 in and 38 in)" in text
    assert "It is 30 in from a door (not within 24 in), which rules out 2406.3 item 6." in text


@pytest.mark.parametrize("code", CODES)
def test_a_door_lite_of_unknown_size_needs_it_unless_it_is_a_slit(code):
    text = told(code, {"element": "swinging_door", "glass": "annealed", "bottom_edge": "40 in"})
    assert text.startswith("P needs safety glazing, unless it is less than 3 in across.")


@pytest.mark.parametrize("code", CODES)
def test_a_tempered_unit_is_asked_its_outer_lite_and_nothing_of_plastic(code):
    text = results_as_text(check(code, LOW | {"glass": "tempered", "insulating": "yes"}))
    assert re.search(r"outer\s+lite's\s+glass", text) and "plastic" not in text
    assert "weathering" in told("ibc-2003", LOW | {"glass": "plastic"})


def test_a_title_and_a_remark_are_used_and_only_a_confirmed_remark_counts(muntin, tmp_path):
    doors = tmp_path / "doors.csv"
    doors.write_text(
        "Door Schedule\nMark,Width,Height,Comments\nD1,3 ft,7 ft,TEMPERED GLAZING\nD2,3 ft,7 ft,\n"
    )
    options = (doors, "--code", "irc-2021", "--set", "impact_rating=II", "--set", "near=none")
    out = muntin("check", *options)[1]
    assert "D1 may be tempered, going by “TEMPERED GLAZING”" in out
    for flags, glass in [((), None), (("--confirm",), "tempered")]:
        first, second = json.loads(muntin("check", *options, *flags, "--format", "json")[1])["subjects"]
        assert (first["values"].get("glass"), second["values"].get("glass")) == (glass, None)
    text = json.loads(muntin("letter", doors, "--code", "irc-2021", "--format", "json")[1])["items"][0][
        "text"
    ]
    assert "Each is a swinging door, so it needs safety glazing if it has glass" in text
    assert "For D1, the remark “TEMPERED GLAZING” is not enough" in text


def test_a_requirement_inside_an_exception_is_the_reason(tmp_path):
    (tmp_path / "steps.rules").write_text(
        'code steps "Steps"\nfact riser: length\nfact home: yes or no\n  asks "Is it in a home?"\n'
        'clause 1 "Steps"\n  require riser <= 7 in\n'
        '  exception 1 "Homes"\n    when home\n    require riser <= 7.75 in\n'
    )
    text = told(tmp_path, {"riser": "8 in", "home": "yes"})
    assert "It is in a home, so 1 exception 1 (homes) takes the place of 1." in text
    assert "Its riser is 8 in. The code requires that its riser is at most 7.75 in." in text


def test_a_clause_is_explained_by_its_verdict_a_near_miss_and_its_remedy():
    pane = {"element": "guard_baluster", "glass": "tempered", "thickness": "3/16 in", "impact_rating": "II"}
    text = told("ibc-2003", pane, "2407.1")
    assert text.startswith("P does not meet 2407.1") and "Make it at least 1/4 in thick." in text
    assert "17.9999 in above the floor (under 18 in)" in told("ibc-2003", LOW | {"bottom_edge": "17.9999 in"})


def test_the_trace_stays_behind_an_option(muntin):
    plain, full = (muntin("explain", HOUSE, "--id", "W3", *flag)[1] for flag in ((), ("--full",)))
    assert len(plain.splitlines()) <= 10 and "bottom_edge" not in plain
    assert full.startswith(plain.split("\n\n")[0]) and "bottom_edge is 30 in, not < 18 in" in full


def test_where_only_a_change_of_size_would_do_it_says_so(muntin, tmp_path):
    slat = {"id": "P", **LOW, "louvered": "yes", "width": "60 in", "height": "4 in", "thickness": "1/4 in"}
    (tmp_path / "slat.json").write_text(json.dumps({"subjects": [slat]}))
    out = muntin("fix", tmp_path / "slat.json", "--only", "2403.5")[1]
    assert "Only a change of size would do. It complies if it is 48 in wide." in out


@pytest.mark.parametrize(
    ("rows", "named"),
    [
        ([0], "Window 1 (Hall, Level 2)"),
        ([0, 1, 2, 3, 4, 12], "Windows 1, 2, 3, 4 and 5; and D1"),
        (range(12), "all windows"),
        (range(1, 12), "all windows but Window 1 (Hall, Level 2)"),
        (range(13), "all 13 panes"),
    ],
)
def test_panes_go_by_mark_room_and_level_and_never_by_a_models_id(rows, named):
    panes = [{"id": f"0{number:021}", "element": "window"} for number in range(12)]
    results = check("ibc-2003", *panes, {"id": "D1", "element": "sliding_door"})
    subjects = results.subjects
    subjects.marks = [*(f"Window {number}" for number in range(1, 13)), "D1"]
    subjects.rooms, subjects.levels = ["Hall", *[""] * 12], ["Level 2", *[""] * 12]
    assert Naming(results.code, subjects).some(list(rows)) == named


@pytest.mark.parametrize(
    ("fact", "word", "means"),
    [
        ("glass", "laminated", {"laminated": True}),
        ("near", "hot tub", {"near": {"bath", "pool"}}),
        ("near", "bathtub", {"near": {"bath"}}),
        ("near", "stairway", {"near": {"stairs"}}),
        ("element", "sauna door", {"element": "bath_enclosure"}),
        ("element", "sidelight", {"element": "window"}),
        ("glass", "safety glass", {"glass": None}),
    ],
)
def test_trade_words_are_read_in_a_record_and_in_a_setting(tmp_path, fact, word, means):
    (tmp_path / "plans.csv").write_text("id,width\nP,3 ft\n")
    ibc = checker("ibc-2003")
    by_setting = ibc.check(read_subjects(ibc.code, [tmp_path / "plans.csv"], set_facts={fact: word}))
    for results in (check("ibc-2003", {fact: word}), by_setting):
        assert not results.problems
        assert {name: results[0].values.get(name) for name in means} == means
