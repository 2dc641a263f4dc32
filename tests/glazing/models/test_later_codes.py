"""From a model to the hazardous locations of the codes in force."""

import pytest
from glazing.models.building import default_code, room

import muntin

IBC, IRC, CAROLINA = "ibc-2021", "irc-2021", "nc-residential-2024"
HOUSE = {"one_or_two_family": "yes", "near": "none"}


def checked(model, window, code):
    model.file.write(str(model.path))
    results = muntin.check_files(model.path, code=default_code(code), set_facts=HOUSE, engine="columns")
    return results[window.GlobalId]


def locations(model, window, codes):
    """Under each code, the last figure of each hazardous location that applies."""
    panes = [checked(model, window, code) for code in codes]
    assert not any(pane.disagreements or pane.values.get("hazardous_location") is None for pane in panes)
    return [[id[-1] for id in pane.applied if id[:-1] in ("2406.4.", "R308.4.")] for pane in panes]


@pytest.mark.parametrize(
    ("operation", "place", "expected"),
    [
        ("SINGLE_SWING_LEFT", {"x": 80}, [["2"], ["2"], ["2"]]),
        ("SINGLE_SWING_LEFT", {"x": 81}, [[], [], []]),
        ("SINGLE_SWING_RIGHT", {"x": 60, "y": 4, "turn": 90}, [["2"], ["2"], []]),
        ("SINGLE_SWING_LEFT", {"x": 60, "y": 4, "turn": 90}, [[], [], []]),
    ],
    ids=["24 in along the wall", "25 in", "hinge side", "latch side"],
)
def test_beside_a_door(tmp_path, operation, place, expected):
    model = room(tmp_path)
    model.door(OperationType=operation)
    assert locations(model, model.window(sill=30, **place), [IBC, IRC, CAROLINA]) == expected


@pytest.mark.parametrize(("sill", "expected"), [(35, [["7"], ["7"]]), (36, [["7"], []]), (60, [[], []])])
def test_ahead_of_the_bottom_step(tmp_path, sill, expected):
    model = room(tmp_path)
    model.flight((100, 100, 0))
    assert locations(model, model.window(x=50, y=100, sill=sill, turn=90), [IBC, IRC]) == expected


def test_behind_the_bottom_step(tmp_path):
    model = room(tmp_path)
    model.flight((100, 40, 0))
    assert locations(model, model.window(x=110, sill=30), [IBC, IRC]) == [[], []]


@pytest.mark.parametrize(("gap", "expected"), [(0, [["5"], ["5"]]), (60, [["5"], ["5"]]), (61, [[], []])])
def test_facing_a_tub(tmp_path, gap, expected):
    model = room(tmp_path)
    model.tub((90, gap, 0), Name="Bathtub")
    assert locations(model, model.window(sill=40), [IBC, IRC]) == expected


def test_a_pane_that_is_no_rectangle_is_not_taken_for_one(tmp_path):
    """It has 8.75 ft2, in a box of 10.5."""
    model = room(tmp_path)
    glass = model.prism([(0, 0), (36, 0), (36, 28), (0, 42)], (0, 0.25), "glass", tilt=-90)
    assert locations(model, model.add("IfcWindow", [glass], (100, 0, 10)), [IBC, IRC]) == [[], []]
