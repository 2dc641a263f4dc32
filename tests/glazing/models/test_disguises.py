"""Things that a model draws with the tool of something else."""

import pytest
from glazing.models.building import inches, room

import muntin


@pytest.mark.parametrize("kind", ["IfcWindow", "IfcBuildingElementProxy"])
def test_a_door_counts_whatever_tool_drew_it(tmp_path, kind):
    building = room(tmp_path)
    building.door(x=200)
    door = building.window(x=10, sill=2, width=70, height=78, kind=kind, Name="Sliding Patio Door")
    window = building.window(x=94, sill=40, width=12, height=24)
    assert building.facts(door)["element"] == "sliding_door"
    assert inches(building.facts(window)["door_distance"]) == 12


@pytest.mark.parametrize(("name", "height"), [("Door Sidelight", 78), ("Window over door", 18)])
def test_a_window_that_is_named_after_its_door_stays_a_window(tmp_path, name, height):
    building = room(tmp_path)
    assert building.facts(building.window(height=height, Name=name))["element"] == "window"


def test_a_doors_handle_is_no_door(tmp_path):
    building = room(tmp_path)
    building.add("IfcBuildingElementProxy", [building.box((90, 95), (0, 2), (36, 37))], Name="Door pull")
    window = building.window()
    [pane] = building.read().panes
    assert (pane.id, "door_distance" in pane.facts) == (window.GlobalId, False)


@pytest.mark.parametrize(
    ("name", "element"),
    [("Glass Guardrail", None), ("Shower Screen", None), ("Glass Floor", None), ("Facade", "curtain_wall")],
)
def test_a_curtain_wall_that_is_named_as_something_else_is_asked_about(tmp_path, name, element):
    building = room(tmp_path)
    plate = building.window(kind="IfcPlate")
    building.assemble(building.add("IfcCurtainWall", Name=name), plate)
    assert building.facts(plate).get("element") == element


@pytest.mark.parametrize(("tilt", "distance"), [(5, "0 in"), (1, None)])
def test_a_floor_steeper_than_one_in_twenty_is_a_ramp(tmp_path, tilt, distance):
    building = room(tmp_path)
    building.add("IfcSlab", [building.box((0, 240), (-120, 0), (-6, 0))], tilt=tilt)
    assert building.facts(building.window(sill=40)).get("stair_distance") == distance


@pytest.mark.parametrize(("sill", "warned"), [(19, True), (22, False), (17, False)])
def test_an_undrawn_floor_finish_is_warned_of_where_it_would_decide(tmp_path, sill, warned):
    building = room(tmp_path)
    building.storey("Ground", 3, building.window(sill=sill))
    assert any("undrawn finish" in line for line in building.read().warnings) == warned


def test_a_sliver_and_a_whole_facade_are_no_bad_input(tmp_path):
    building = room(tmp_path)
    building.add("IfcWindow", [building.lite(0.3, 60, y=(-0.05, 0))], (10, 0, 10))
    building.add("IfcCurtainWall", [building.lite(3000, 120)], (0, 240, 0))
    building.read()
    results = muntin.check_files(building.path)
    assert results.subjects.problems == []
    assert [results.subjects.entry("width", row).value for row in (0, 1)] == [0.5, None]
