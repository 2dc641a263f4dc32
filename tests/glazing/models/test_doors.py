"""Which doors are glazed, and how far other glass is from a door."""

import pytest
from glazing.models.building import room


def glazed_door(model, width=36, height=72, **options):
    return model.window(sill=4, width=width, height=height, kind="IfcDoor", **options)


def test_a_solid_door_is_left_out_and_counted(tmp_path):
    model = room(tmp_path)
    window = model.window()
    model.make_of(model.door(Name="Pantry"), "Douglas fir")
    assert [pane.id for pane in model.read().panes] == [window.GlobalId]
    assert 'drawn solid: 1 ("Pantry")' in model.notices()


@pytest.mark.parametrize(
    "draw",
    [
        lambda model: model.door(leaf=None, frame=None),
        lambda model: model.door(leaf="frame"),
        lambda model: model.door(Name="Half Lite"),
        lambda model: model.add("IfcDoor", model.frame(30, 70) + model.frame(30, 70, "leaf")),
        lambda model: model.add("IfcDoor", [model.lite(30, 70, "leaf"), *model.frame(30, 70)]),
        lambda model: model.add("IfcDoor"),
    ],
    ids=["no style", "one colour", "named for glass", "a hole", "a thin panel", "no shape"],
)
def test_a_door_not_known_to_be_solid_stays_a_question(tmp_path, draw):
    model = room(tmp_path)
    assert "glazed" not in model.facts(draw(model))
    assert "either solid or glazed: 1" in model.notices()


def test_glass_that_is_stated_but_not_drawn_is_as_large_as_the_door(tmp_path):
    model = room(tmp_path)
    door = model.door()
    model.state(door, GlazingAreaFraction=0.4)
    facts = model.facts(door)
    assert (facts["glazed"], facts["height"]) == ("yes", "80 in")


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
@pytest.mark.parametrize(
    ("operation", "name", "element"),
    [
        ("SINGLE_SWING_LEFT", "Patio", "swinging_door"),
        ("SINGLE_SWING_LEFT", "Sliding 2 panel", "sliding_door"),
        ("DOUBLE_DOOR_SLIDING", "D1", "sliding_door"),
        ("FOLDING_TO_LEFT", "Closet", "closet_door"),
        ("REVOLVING", "D1", "revolving_door"),
        ("NOTDEFINED", "Storm", "storm_door"),
        ("NOTDEFINED", "Shower door", "bath_enclosure"),
        ("NOTDEFINED", "D1", "swinging_door"),
        ("ROLLINGUP", "D1", None),
    ],
)
def test_the_kind_of_a_glazed_door(tmp_path, schema, operation, name, element):
    model = room(tmp_path, schema=schema)
    door = glazed_door(model, Name=name)
    model.give_type(door, "IfcDoorType" if schema == "IFC4" else "IfcDoorStyle", OperationType=operation)
    facts = model.facts(door)
    assert (facts.get("element"), facts["glazed"], facts["bottom_edge"]) == (element, "yes", "4 in")


def test_a_wide_door_is_not_taken_as_swinging_where_sliding_would_need_more(tmp_path):
    model = room(tmp_path)
    assert "element" not in model.facts(glazed_door(model, width=60, height=20))


@pytest.mark.parametrize(
    ("place", "distance"),
    [({"x": 80}, "24 in"), ({"x": 80.5}, "24.5 in"), ({"x": 68, "y": 16, "turn": 90}, "20 in")],
)
def test_distance_runs_from_the_glass_to_the_edge_of_the_leaf(tmp_path, place, distance):
    model = room(tmp_path)
    model.door(x=20, width=36)
    assert model.facts(model.window(**place))["door_distance"] == distance


def test_a_door_on_another_floor_is_not_beside_the_pane(tmp_path):
    model = room(tmp_path)
    model.slab(top=96)
    model.door()
    assert model.facts(model.window(x=60, sill=100))["door_distance"] == "none"


def test_a_transom_is_beside_its_door(tmp_path):
    model = room(tmp_path)
    model.door(x=20)
    facts = model.facts(model.window(x=20, sill=84, height=12))
    assert (facts["door_distance"], facts["bottom_edge"]) == ("0 in", "84 in")


def test_a_model_without_doors_proves_nothing(tmp_path):
    model = room(tmp_path)
    assert "door_distance" not in model.facts(model.window())


def test_a_door_that_cannot_be_placed_may_be_beside_any_pane(tmp_path):
    model = room(tmp_path)
    model.door()
    model.add("IfcDoor")
    assert "door_distance" not in model.facts(model.window(x=150))
    assert model.facts(model.window(x=60))["door_distance"] == "4 in"


# The door runs from x = 20 to 56, and a wall turned by 90 runs out from it along y.
@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
@pytest.mark.parametrize(
    ("operation", "place", "side"),
    [
        ("NOTDEFINED", {"x": 60}, "in_plane"),
        ("SINGLE_SWING_LEFT", {"x": 16, "y": 4, "turn": 90}, "hinge"),
        ("SINGLE_SWING_LEFT", {"x": 60, "y": 4, "turn": 90}, "latch"),
        ("SINGLE_SWING_RIGHT", {"x": 60, "y": 4, "turn": 45}, "hinge"),
        ("SINGLE_SWING_RIGHT", {"x": 16, "y": 4, "turn": 90}, "latch"),
        ("DOUBLE_DOOR_SINGLE_SWING", {"x": 60, "y": 4, "turn": 90}, "hinge"),
        ("NOTDEFINED", {"x": 60, "y": 4, "turn": 90}, None),
        ("SLIDING_TO_LEFT", {"x": 60, "y": 4, "turn": 90}, None),
        ("SINGLE_SWING_LEFT", {"x": 56, "y": 22}, None),
    ],
)
def test_the_side_of_the_door(tmp_path, schema, operation, place, side):
    model = room(tmp_path, schema=schema)
    model.give_type(
        model.door(), "IfcDoorType" if schema == "IFC4" else "IfcDoorStyle", OperationType=operation
    )
    facts = model.facts(model.window(**place))
    assert facts.get("door_side") == side
    assert ("perpendicular_to_door" in facts) == (bool(side) and place.get("turn") == 90)


def test_left_is_as_the_door_itself_sees_it(tmp_path):
    model = room(tmp_path)
    model.door(x=56, turn=180, OperationType="SINGLE_SWING_LEFT")
    assert model.facts(model.window(x=60, y=4, turn=90))["door_side"] == "hinge"


@pytest.mark.parametrize(
    ("draw", "side"),
    [
        (lambda model: model.door(x=70, OperationType="SINGLE_SWING_LEFT"), "hinge"),
        (lambda model: model.add("IfcDoor", [model.lite(36, 80, "leaf")], (60, 50, 0), turn=90), "in_plane"),
        (lambda model: model.door(x=70), None),
        (lambda model: model.add("IfcDoor"), None),
    ],
)
def test_the_latch_side_of_one_door_does_not_hide_another_door(tmp_path, draw, side):
    model = room(tmp_path)
    model.door(OperationType="SINGLE_SWING_LEFT")
    draw(model)
    assert model.facts(model.window(x=60, y=4, turn=90)).get("door_side") == side
