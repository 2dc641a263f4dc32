"""The reader holds no law: an amendment to a figure changes what it looks for."""

import pytest
from glazing.models.building import default_code, room

import muntin
from muntin.codes.loading import load_code
from muntin.glazing.models.limits import Limits


@pytest.fixture
def amended(tmp_path):
    def load(*lines):
        path = tmp_path / "town.rules"
        path.write_text("\n".join(['amendment town "Town" amends ibc-2003', *lines, ""]))
        return load_code(path)

    return load


def test_the_floor_is_chosen_by_the_amended_sill_height(tmp_path, amended):
    code = amended("amend 2406.3 item 7: replace 18 in with 24 in")
    model = room(tmp_path)
    model.slab(top=16, y=(-60, 0))
    window = model.window(sill=20, height=30, width=60)
    assert model.facts(window)["bottom_edge"] == "4 in"
    assert model.facts(window, code=code)["bottom_edge"] == "20 in"
    facts = {"near": "none", "glass": "annealed"}
    verdicts = [
        muntin.check_files(model.path, code=c, only=["2406.1.1"], set_facts=facts)[0].verdict
        for c in (default_code(), code)
    ]
    assert verdicts == ["complies", "violates"]


def test_an_undrawn_finish_is_warned_of_at_the_amended_height(tmp_path, amended):
    model = room(tmp_path)
    model.storey("Ground", 3, model.window(sill=25))
    assert model.read().warnings == []
    assert (
        "undrawn finish"
        in model.read(code=amended("amend 2406.3 item 7: replace 18 in with 24 in")).warnings[0]
    )


def test_a_floor_counts_as_far_off_as_the_code_says(tmp_path, amended):
    code = amended(
        "amend 2406.3 item 7: replace walking_surface_distance <= 36 in with walking_surface_distance <= 4 ft"
    )
    model = room(tmp_path)
    model.slab(top=30, y=(48, 100))
    window = model.window(sill=40)
    assert [model.facts(window, code=each)["bottom_edge"] for each in (None, code)] == ["40 in", "10 in"]


def test_the_highest_tread_within_the_amended_reach_counts(tmp_path, amended):
    model = room(tmp_path)
    model.flight((0, 4, 0))
    window = model.window(x=20, sill=80)
    code = amended("amend 2406.3 item 10: replace 36 in with 48 in")
    assert [model.facts(window, code=each)["above_stair_surface"] for each in (None, code)] == [
        "17 in",
        "10 in",
    ]


def test_a_door_within_the_amended_reach_is_a_certain_hazard(tmp_path, amended):
    model = room(tmp_path)
    model.door()
    model.add("IfcDoor")
    window = model.window(x=86)
    code = amended("amend 2406.3 item 6: replace 24 in with 36 in")
    assert [model.facts(window, code=each).get("door_distance") for each in (None, code)] == [None, "30 in"]


def test_what_is_a_small_pane_in_a_sliding_door_follows_the_table(tmp_path, amended):
    model = room(tmp_path)
    door = model.window(kind="IfcDoor", width=60, height=25)
    code = amended("amend Table 2406.1: replace 9 ft2 with 12 ft2")
    assert [model.facts(door, code=each).get("element") for each in (None, code)] == ["swinging_door", None]


def test_a_tubs_floor_would_decide_only_near_the_amended_height(tmp_path, amended):
    model = room(tmp_path)
    model.add("IfcFlowTerminal", [model.box((90, 150), (4, 34), (0, 20))], Name="Bathtub")
    window = model.window(sill=73)
    code = amended("amend 2406.3 item 5: replace 60 in with 72 in")
    assert [model.facts(window, code=each).get("above_bath_floor") for each in (None, code)] == [
        "73 in",
        None,
    ]


@pytest.mark.parametrize(
    "condition",
    [
        "pool_distance <= 10 ft",
        "10 ft >= pool_distance",
        "not pool_distance > 2 * wide",
        "min(width, pool_distance) <= far",
    ],
)
def test_a_figure_is_found_however_it_is_written(amended, condition):
    lines = [
        'add clause 2406.5 "Pools"',
        "  define wide = 5 ft",
        "  define far = 10 ft if exterior otherwise 1 ft",
    ]
    reach = Limits(amended(*lines, f"  when {condition}", "  require laminated")).reach("pool_distance")
    assert 120 * 0.0254 < reach < 120.01 * 0.0254
