"""The floor that is really beside a pane."""

import pytest
from glazing.models.building import Building, room


def heights(facts):
    return tuple(facts.get(name) for name in ("bottom_edge", "top_edge", "walking_surface_distance"))


def test_the_slab_counts_and_not_the_storey_that_the_window_is_filed_under(tmp_path):
    model = room(tmp_path)
    model.slab(top=100, Name="Upper floor")
    window = model.window(sill=119, y=-4)
    model.storey("Low roof", 103, window)
    assert heights(model.facts(window)) == ("19 in", "79 in", "4 in")
    assert "Upper floor" in model.read().panes[0].facts["bottom_edge"].source


@pytest.mark.parametrize(
    "draw",
    [
        lambda model: model.slab(top=2, kind="IfcCovering", PredefinedType="FLOORING"),
        lambda model: model.slab(top=2, y=(-60, -10), Name="Deck"),
        lambda model: model.add("IfcSpace", [model.box((0, 240), (0, 240), (2, 96))]),
    ],
    ids=["finish", "deck outside", "room"],
)
def test_the_highest_floor_counts(tmp_path, draw):
    model = room(tmp_path)
    draw(model)
    assert heights(model.facts(model.window(sill=19))) == ("17 in", "77 in", "0 in")


@pytest.mark.parametrize(
    "draw",
    [
        lambda model: model.slab(top=30, y=(-60, 0), PredefinedType="ROOF"),
        lambda model: model.slab(top=30, kind="IfcCovering", PredefinedType="CEILING"),
        lambda model: model.slab(top=30, y=(0, 6), Name="Ledge"),
        lambda model: model.slab(top=30, y=(37, 100), Name="Stage"),
        lambda model: model.slab(top=96, Name="Floor above"),
    ],
    ids=["roof", "ceiling", "ledge", "out of reach", "behind the head"],
)
def test_what_is_not_its_floor(tmp_path, draw):
    model = room(tmp_path)
    draw(model)
    assert model.facts(model.window(sill=40))["bottom_edge"] == "40 in"


def test_a_higher_floor_does_not_hide_a_hazard_on_the_lower(tmp_path):
    model = room(tmp_path)
    model.slab(top=8, y=(-60, 0))
    assert heights(model.facts(model.window(sill=10, height=30)))[:2] == ("10 in", "40 in")


def test_glass_that_passes_a_floor_starts_at_that_floor(tmp_path):
    model = room(tmp_path)
    model.slab(top=120, y=(6, 240))
    assert heights(model.facts(model.window(sill=100, height=80))) == ("0 in", "60 in", "6 in")


def test_a_window_in_a_void_is_above_the_floor_below(tmp_path):
    model = room(tmp_path)
    model.slab(top=120, y=(100, 240))
    window = model.window(sill=130)
    model.storey("Upper", 120, window)
    assert heights(model.facts(window)) == ("130 in", "190 in", "0 in")


def test_a_storey_that_lost_its_floor_is_not_taken_for_a_void(tmp_path):
    model = room(tmp_path)
    window = model.window(sill=130)
    model.storey("Upper", 120, window)
    assert heights(model.facts(window)) == (None, None, None)


def test_no_floor_means_no_height(tmp_path):
    model = Building(tmp_path)
    window = model.window(sill=30)
    model.storey("Ground", 0, window)
    assert heights(model.facts(window)) == (None, None, None)
    assert "no floor modelled" in model.notices()


@pytest.mark.parametrize(("exterior", "distance"), [(False, "48 in"), (True, None)])
def test_a_floor_out_of_reach_says_nothing_of_the_outside(tmp_path, exterior, distance):
    model = room(tmp_path)
    window = model.window(y=-48)
    model.state(window, IsExternal=exterior)
    assert heights(model.facts(window)) == ("10 in", "70 in", distance)


def test_the_fall_is_known_only_where_both_sides_are_modelled(tmp_path):
    model = room(tmp_path)
    model.slab(top=120)
    outer, inner = model.window(sill=130), model.window(sill=130, y=120)
    assert model.facts(inner)["fall_height"] == "70 in"
    assert "fall_height" not in model.facts(outer)
    model.slab(y=(-200, 0), top=-12, kind="IfcSite")
    assert model.facts(outer)["fall_height"] == "202 in"


def test_a_skylight_over_a_stairwell_falls_to_the_bottom(tmp_path):
    model = room(tmp_path)
    model.slab(top=120, y=(120, 240))
    facts = model.facts(model.window(y=100, sill=239.75, tilt=90))
    assert (facts["top_edge"], facts["fall_height"]) == ("120 in", "240 in")
