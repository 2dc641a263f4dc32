"""A hazard that is drawn is measured. One that is not drawn is unknown."""

import pytest
from glazing.models.building import room

STAIR_FACTS = ("stair_distance", "above_stair_surface", "bottom_tread_distance", "above_bottom_tread")


def stairs(facts):
    return tuple(facts.get(name) for name in STAIR_FACTS)


def test_a_bare_model_says_nothing_of_the_surroundings(tmp_path):
    model = room(tmp_path)
    assert not {*STAIR_FACTS, "near", "above_bath_floor", "pool_distance"} & set(model.facts(model.window()))
    assert "no doors, no stairs, no tubs or showers" in model.notices()


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
def test_a_pane_beside_a_flight_is_above_the_highest_tread_in_reach(tmp_path, schema):
    model = room(tmp_path, schema=schema)
    model.assemble(model.add("IfcStair"), model.flight((0, 4, 0)))
    # The glass ends at x = 56, so the ninth tread (from x = 88, 63 high) is the last within 36.
    assert stairs(model.facts(model.window(x=20, sill=80))) == ("4 in", "17 in", "9.85 in", "73 in")


def test_a_pane_facing_the_bottom_tread(tmp_path):
    model = room(tmp_path)
    model.flight((100, 50, 0))
    window = model.window(x=40, y=50, turn=90, sill=30)
    assert stairs(model.facts(window)) == ("59.75 in", "23 in", "59.75 in", "23 in")


def test_a_landing_counts_as_a_stair(tmp_path):
    model = room(tmp_path)
    model.flight((0, 150, 0))
    model.slab((100, 140), (10, 50), top=42, PredefinedType="LANDING")
    assert stairs(model.facts(model.window(sill=90)))[:2] == ("10 in", "48 in")


def test_the_floor_at_the_head_of_a_flight_may_be_a_landing(tmp_path):
    model = room(tmp_path)
    model.flight((0, 4, 0))
    model.slab(x=(132, 240), top=84)
    assert "stair_distance" not in model.facts(model.window(x=180, sill=100))
    assert "stair_distance" in model.facts(model.window(x=210, sill=100))


@pytest.mark.parametrize("at", [(100, 4, 120), (100, 4, -3000), (20_000, 4, 0)])
def test_a_flight_above_the_glass_or_far_from_it_is_not_beside_it(tmp_path, at):
    model = room(tmp_path)
    model.flight(at)
    assert stairs(model.facts(model.window())) == ("none", None, "none", None)


def test_a_ramp_does_not_prove_that_there_are_no_stairs(tmp_path):
    model = room(tmp_path)
    model.add("IfcRamp", [model.box((0, 48), (0, 120), (0, 4))], (0, 10, 0), tilt=-4)
    assert stairs(model.facts(model.window(x=180))) == (None,) * 4
    assert model.facts(model.window(x=0))["stair_distance"] == "9.72 in"


def test_a_stair_without_a_shape_may_be_beside_any_pane(tmp_path):
    model = room(tmp_path)
    model.flight((0, 200, 0))
    window = model.window()
    assert model.facts(window)["stair_distance"] == "200 in"
    model.add("IfcStair", Name="Back stair")
    assert stairs(model.facts(window)) == (None,) * 4
    assert "Back stair" in model.notices()


@pytest.mark.parametrize(
    ("schema", "kind", "attributes"),
    [
        ("IFC4", "IfcSanitaryTerminal", {"PredefinedType": "BATH"}),
        ("IFC4", "IfcSanitaryTerminal", {"PredefinedType": "SHOWER"}),
        ("IFC2X3", "IfcFlowTerminal", {"Name": "M_Tub-Rectangular"}),
        ("IFC2X3", "IfcBuildingElementProxy", {"Name": "Badewanne"}),
    ],
)
def test_a_pane_over_a_tub_is_measured_from_where_one_stands(tmp_path, schema, kind, attributes):
    model = room(tmp_path, schema=schema)
    model.tub((90, 4, 0), kind, **attributes)
    assert model.facts(model.window(sill=61))["above_bath_floor"] == "59 in"


@pytest.mark.parametrize("name", ["Bathroom cabinet", "Tube light", "Water closet", "Shower curtain"])
def test_other_fixtures_are_no_bath(tmp_path, name):
    model = room(tmp_path)
    model.tub((90, 4, 0), Name=name)
    assert "above_bath_floor" not in model.facts(model.window())


@pytest.mark.parametrize(
    ("at", "expected"), [((90, 40, 0), None), ((90, 70, 0), "none"), ((90, 4, 120), "none")]
)
def test_no_bath_is_stated_only_well_clear_of_those_drawn(tmp_path, at, expected):
    model = room(tmp_path)
    model.tub(at, Name="Bath")
    assert model.facts(model.window()).get("above_bath_floor") == expected


@pytest.mark.parametrize(
    "draw",
    [
        lambda model: model.add("IfcFlowTerminal", [model.lite(6, 6)], (60, 20, 78), Name="Shower"),
        lambda model: model.add("IfcFlowTerminal", [model.lite(20, 30)], (40, 40, 0), Name="Toilet"),
        lambda model: model.add("IfcSpace", [model.box((90, 150), (4, 90), (0, 96))], LongName="Bath 2"),
        lambda model: model.add("IfcFlowTerminal", Name="Shower"),
    ],
    ids=["shower head", "toilet", "bathroom", "shower without a shape"],
)
def test_signs_of_an_undrawn_shower_leave_it_unknown(tmp_path, draw):
    model = room(tmp_path)
    model.tub((0, 200, 0), Name="Bath")
    draw(model)
    assert "above_bath_floor" not in model.facts(model.window())


@pytest.mark.parametrize(("sill", "expected"), [(40, "40 in"), (62, None), (70, "70 in")])
def test_a_tub_drawn_as_a_block_is_measured_from_its_base(tmp_path, sill, expected):
    model = room(tmp_path)
    model.add("IfcFlowTerminal", [model.box((90, 150), (4, 34), (0, 20))], Name="Bathtub")
    assert model.facts(model.window(sill=sill)).get("above_bath_floor") == expected


# The flight starts at x = 100 and climbs along x, so ahead of it is towards x = 0.
@pytest.mark.parametrize(
    ("place", "ahead"),
    [({"x": 60, "y": 50, "turn": 90}, "yes"), ({"x": 70, "y": 40}, "yes"), ({"x": 104, "y": 40}, "no")],
)
def test_the_foot_of_a_stair(tmp_path, place, ahead):
    model = room(tmp_path)
    model.flight((100, 50, 0))
    facts = model.facts(model.window(sill=30, **place))
    assert (facts["above_landing"], facts["ahead_of_stair"]) == ("30 in", ahead)


def test_a_landing_that_is_not_drawn_is_taken_as_high_as_the_first_tread(tmp_path):
    model = room(tmp_path)
    model.flight((100, 50, 20))
    assert model.facts(model.window(x=70, y=40, sill=60))["above_landing"] == "33 in"


def test_glass_behind_one_stair_may_be_ahead_of_another(tmp_path):
    model = room(tmp_path)
    model.flight((100, 50, 0))
    model.flight((160, 0, 0))
    assert model.facts(model.window(x=104, y=40))["ahead_of_stair"] == "yes"


def test_nothing_is_known_to_be_behind_a_stair_that_turns(tmp_path):
    model = room(tmp_path)
    treads = [
        model.box((x, x + 12), (y, y + 36), (7 * n, 7 * n + 7))
        for n, (x, y) in enumerate([(0, 0), (12, 0), (24, 9)])
    ]
    model.add("IfcStairFlight", treads, (100, 50, 0))
    assert "ahead_of_stair" not in model.facts(model.window(x=104, y=40))
