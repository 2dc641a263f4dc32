"""The exposed glass of windows, plates and skylights."""

from math import cos, pi, sin

import pytest
from glazing.models.building import GLAZING, Building, inches, room


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
@pytest.mark.parametrize(
    ("unit", "size", "sill"),
    [("mm", "914.4 mm", "457.2 mm"), ("m", "914.4 mm", "457.2 mm"), ("ft", "36 in", "18 in")],
)
def test_sizes_are_exact_in_any_unit_and_at_any_angle(tmp_path, schema, unit, size, sill):
    model = room(tmp_path, schema=schema, unit=unit)
    facts = model.facts(model.window(y=50, sill=18, width=36, height=36, turn=31.7))
    assert (facts["width"], facts["height"], facts["bottom_edge"]) == (size, size, sill)
    assert (facts["element"], facts["glazed"], facts["slope_from_horizontal"]) == ("window", "yes", "90 deg")
    assert "area" not in facts


def test_map_coordinates_cost_no_precision(tmp_path):
    model, far = Building(tmp_path, unit="m"), 200_000_000
    model.slab(at=(far, far, 4000))
    facts = model.facts(model.window(x=far + 100, y=far + 50, sill=4018, width=28.375, turn=12))
    assert (facts["width"], facts["bottom_edge"]) == ("720.725 mm", "457.2 mm")


def test_glass_hidden_in_the_frame_is_not_exposed(tmp_path):
    model = room(tmp_path)
    glass = model.box((-1, 37), (-0.25, 0), (-1, 61), "glass")
    facts = model.facts(model.add("IfcWindow", [glass, *model.frame(36, 60)], (100, 0, 18)))
    assert (facts["width"], facts["height"], facts["bottom_edge"]) == ("36 in", "60 in", "18 in")


def test_bars_laid_over_the_glass_do_not_divide_it(tmp_path):
    model = room(tmp_path)
    bar = model.box((17, 19), (-1, 1), (0, 60), "frame")
    model.add("IfcWindow", [model.lite(36, 60), bar, *model.frame(36, 60)], (100, 0, 10))
    assert [pane.facts["width"].text for pane in model.read().panes] == ["36 in"]


@pytest.mark.parametrize("as_one_item", [False, True])
def test_each_pane_is_a_subject_numbered_from_the_lowest(tmp_path, as_one_item):
    model = room(tmp_path)
    boxes = [((0, 30), (0, 0.25), (32, 60)), ((0, 30), (1, 1.25), (0, 30))]
    glass = [model.one_item(boxes, "glass")] if as_one_item else [model.box(*b, "glass") for b in boxes]
    window = model.add("IfcWindow", [*glass, *model.frame(30, 60)], (100, 0, 10), Name="Sash", Tag="W1")
    model.storey("Level 1", 0, window)
    assert [(p.id, p.label, p.facts["bottom_edge"].text) for p in model.read().panes] == [
        (window.GlobalId, "W1, Sash, Level 1, pane 1 of 2", "10 in"),
        (window.GlobalId + "#2", "W1, Sash, Level 1, pane 2 of 2", "42 in"),
    ]


@pytest.mark.parametrize(("second", "insulating"), [((0.5, 0.75), True), ((0, 0.25), False)])
def test_lites_one_behind_another_are_one_pane(tmp_path, second, insulating):
    model = room(tmp_path)
    model.add("IfcWindow", [model.lite(36, 60), model.lite(36, 60, y=second), *model.frame(36, 60)])
    (pane,) = model.read().panes
    assert ("insulating" in pane.facts) == insulating


@pytest.mark.parametrize("style", [None, "glass", "frame"])
def test_the_whole_unit_stands_in_where_glass_and_frame_look_alike(tmp_path, style):
    model = room(tmp_path)
    model.add("IfcWindow", [model.lite(36, 60, style), *model.frame(36, 60, style)], (100, 0, 10))
    (pane,) = model.read().panes
    assert [pane.facts[name].text for name in ("width", "height", "bottom_edge")] == [
        "40 in",
        "64 in",
        "8 in",
    ]
    assert "whole unit" in pane.facts["width"].source
    assert "whole unit" in model.notices()


def test_a_narrow_unit_in_a_thick_wall_is_measured_from_its_face(tmp_path):
    model = room(tmp_path)
    window = model.add("IfcWindow", [model.box((0, 12), (-18, 0), (0, 80))], (100, 0, 10), turn=90)
    assert model.facts(window)["width"] == "12 in"


@pytest.mark.parametrize(("style", "width"), [("Glas, klar", "36 in"), ("Fiberglass", "40 in")])
def test_an_opaque_style_may_name_the_glass(tmp_path, style, width):
    model = room(tmp_path)
    window = model.add("IfcWindow", [model.lite(36, 60, style), *model.frame(36, 60, "Glazing bead")])
    assert model.facts(window)["width"] == width


def test_a_shape_aspect_may_name_the_glass(tmp_path):
    model = room(tmp_path)
    glass = model.lite(36, 60, None)
    window = model.add("IfcWindow", [glass, *model.frame(36, 60, None)])
    aspect = model.new("IfcShapeRepresentation", model.context, "Body", "SweptSolid", [glass])
    model.new("IfcShapeAspect", [aspect], "Glazing", None, True, window.Representation)
    assert model.facts(window)["width"] == "36 in"


def test_a_triangle_has_its_own_area(tmp_path):
    model = room(tmp_path)
    glass = model.prism([(0, 0), (48, 0), (0, 48)], (0, 0.25), "glass", tilt=-90)
    facts = model.facts(model.add("IfcWindow", [glass], (100, 0, 10)))
    assert (facts["width"], facts["height"], facts["area"]) == ("48 in", "48 in", "8 ft2")


def test_curved_glass_is_measured_along_its_curve(tmp_path):
    model = room(tmp_path)
    angles = [pi * n / 24 for n in range(25)]
    rim = [(r * cos(a), r * sin(a)) for r, way in ((24, 1), (23.75, -1)) for a in angles[::way]]
    facts = model.facts(model.add("IfcWindow", [model.prism(rim, (0, 60), "glass")], (100, 0, 10)))
    assert inches(facts["width"]) == pytest.approx(24 * pi, rel=0.01)
    assert (facts["height"], facts["slope_from_horizontal"]) == ("60 in", "90 deg")


def test_a_window_built_of_parts_is_one_element(tmp_path):
    model = room(tmp_path)
    window = model.add("IfcWindow")
    plate = model.add("IfcPlate", [model.lite(36, 60)], (100, 0, 10))
    model.assemble(window, plate, model.add("IfcMember", model.frame(36, 60), (100, 0, 10)))
    assert [(p.id, p.facts["width"].text) for p in model.read().panes] == [(window.GlobalId, "36 in")]


@pytest.mark.parametrize(("tilt", "slope", "top"), [(90, "0 deg", 120.25), (60, "30 deg", 144.22)])
def test_a_skylight_is_known_by_its_slope_and_measured_by_its_glass(tmp_path, tilt, slope, top):
    model = room(tmp_path)
    skylight = model.window(y=100, sill=120, width=24, height=48, tilt=tilt, OverallHeight=1.0)
    model.state(skylight, IsExternal=False)
    facts = model.facts(skylight)
    assert (facts["element"], facts["slope_from_horizontal"]) == ("skylight", slope)
    assert (facts["width"], facts["height"]) == ("24 in", "48 in")
    assert inches(facts["fall_height"]) == inches(facts["top_edge"]) == top
    assert "exterior" not in facts


def test_steep_glass_is_a_skylight_only_in_a_roof(tmp_path):
    model = room(tmp_path)
    leaning, in_roof = model.window(tilt=20), model.window(tilt=20)
    model.fill(model.add("IfcRoof"), in_roof)
    assert model.facts(leaning)["element"] == "window"
    assert [model.facts(in_roof)[name] for name in ("element", "exterior")] == ["skylight", "yes"]


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
def test_plates_are_sorted_and_none_is_lost(tmp_path, schema):
    model = room(tmp_path, schema=schema)
    styles = {"clear": "glass", "named": None, "unsaid": None, "metal": "leaf", "Spandrel": "leaf"}
    plates = {
        name: model.add("IfcPlate", [model.lite(48, 96, style)], (50 * n, 0, 2), Name=name)
        for n, (name, style) in enumerate(styles.items())
    }
    model.make_of(plates["named"], "Glass")
    model.make_of(plates["metal"], "Aluminium")
    model.make_of(plates["Spandrel"], "Aluminium")
    model.make_of(plates["unsaid"], "Product 61/33")
    wall = model.add("IfcCurtainWall")
    model.assemble(wall, *plates.values())
    model.state(wall, IsExternal=True)
    model.state(plates["clear"], IsExternal=False)
    model.add("IfcPlate", [model.lite(12, 12, "frame")], Name="gusset")
    panes = model.read().panes
    assert [(pane.label, "glazed" in pane.facts) for pane in panes] == [
        ("clear", True),
        ("named", True),
        ("unsaid", False),
        ("Spandrel", False),
    ]
    assert {(p.facts["element"].text, p.facts["exterior"].text, p.facts["width"].text) for p in panes} == {
        ("curtain_wall", "yes", "48 in")
    }
    assert '1 ("metal")' in model.notices()
    assert '1 ("gusset")' in model.notices()


def test_a_curtain_wall_in_one_piece_gives_its_panes(tmp_path):
    model = room(tmp_path)
    model.add("IfcCurtainWall", [model.box((x, x + 48), (-1, 0), (2, 98), "glass") for x in (0, 50)])
    assert [pane.facts["element"].text for pane in model.read().panes] == ["curtain_wall"] * 2


def test_a_glass_plate_in_a_railing_is_in_fill(tmp_path):
    model = room(tmp_path)
    infill = model.add("IfcPlate", [model.lite(48, 36)])
    model.assemble(model.add("IfcRailing", Name="Glass guard"), infill)
    assert [(p.id, p.facts["element"].text) for p in model.read().panes] == [
        (infill.GlobalId, "guard_infill")
    ]


def test_a_window_without_a_shape_keeps_its_stated_size(tmp_path):
    model = room(tmp_path)
    facts = model.facts(model.add("IfcWindow", OverallWidth=3.0, OverallHeight=5.0))
    assert facts == {"element": "window", "width": "36 in", "height": "60 in"}
    assert "no usable shape" in model.notices()


def test_a_window_without_a_shape_is_measured_by_its_opening(tmp_path):
    model = room(tmp_path)
    window = model.add("IfcWindow")
    model.fill(model.add("IfcWall"), window, [model.box((0, 36), (-8, 0), (0, 60))], (100, 0, 10))
    facts = model.facts(window)
    assert (facts["width"], facts["bottom_edge"]) == ("36 in", "10 in")


@pytest.mark.parametrize(
    ("stated", "expected"),
    [
        ({"IsExternal": False}, {"exterior": "no"}),
        ({"IsTempered": True, "IsLaminated": False}, {"glass": "tempered"}),
        ({"IsLaminated": True, "GlassThickness1": 1 / 48}, {"laminated": "yes", "thickness": "0.25 in"}),
        ({"IsTempered": True, "GlassLayers": 2}, {"insulating": "yes"}),
        ({"IsTempered": False, "FireRating": "Fire Rating"}, {}),
        ({"FireRating": "45 min"}, {"fire_rated": "yes"}),
    ],
)
def test_what_the_model_states_is_taken(tmp_path, stated, expected):
    model = room(tmp_path)
    window = model.window()
    before = model.facts(window)
    model.state(window, GLAZING, **stated)
    assert model.facts(window) == before | expected


def test_an_inside_window_in_an_outside_wall_is_in_doubt(tmp_path):
    model = room(tmp_path)
    window, wall = model.window(), model.add("IfcWall")
    model.fill(wall, window)
    model.state(wall, IsExternal=True)
    assert model.facts(window)["exterior"] == "yes"
    model.state(window, IsExternal=False)
    assert "exterior" not in model.facts(window)
