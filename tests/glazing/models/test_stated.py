"""The schema's own ways of saying glazed, sliding, double, exterior, and in which unit."""

import pytest
from glazing.models.building import GLAZING, room

MAKE_UP = (
    "glass",
    "laminated",
    "thickness",
    "middle_thickness",
    "outer_thickness",
    "insulating",
    "more_than_two_lites",
)


def make_up(model, element):
    return {name: text for name, text in model.facts(element).items() if name in MAKE_UP}


@pytest.mark.parametrize(
    ("schema", "kind"), [("IFC2X3", "IfcDoorStyle"), ("IFC4", "IfcDoorType"), ("IFC4", None)]
)
@pytest.mark.parametrize(
    ("stated", "glazed"),
    [
        ({"GlassLayers": 1}, "yes"),
        ({"GlassThickness1": 0.02}, "yes"),
        ({"IsWired": True}, "yes"),
        ({"IsTempered": False}, None),
    ],
)
def test_glazing_properties_keep_a_door_that_is_drawn_solid(tmp_path, schema, kind, stated, glazed):
    model = room(tmp_path, schema=schema)
    door = model.door()
    model.state(model.give_type(door, kind) if kind else door, GLAZING, **stated)
    assert model.facts(door).get("glazed") == glazed


def test_no_layers_of_glass_is_a_solid_door_and_a_panel_of_glass_is_not(tmp_path):
    model = room(tmp_path)
    solid, glazed = model.door(), model.door(x=100)
    model.state(solid, GLAZING, GlassLayers=0)
    model.state(glazed, "Materials", PanelMaterial="Glass, frosted")
    assert [pane.id for pane in model.read().panes] == [glazed.GlobalId]


@pytest.mark.parametrize(
    ("stated", "expected"),
    [
        (
            {"GlassThickness1": 6.0, "GlassThickness2": 4.0, "IsTempered": True},
            {"insulating": "yes", "thickness": "6 mm", "outer_thickness": "4 mm"},
        ),
        ({"GlassLayers": 1, "GlassThickness2": 4.0}, {"insulating": "yes", "outer_thickness": "4 mm"}),
        ({"GlassThickness1": 6.0, "GlassThickness2": 0.0}, {"thickness": "6 mm"}),
        ({"GlassLayers": 2, "GlassThickness1": 24.0}, {"insulating": "yes"}),
        ({"GlassLayers": 3}, {"insulating": "yes", "more_than_two_lites": "yes"}),
        (
            {"GlassThickness1": 6.0, "GlassThickness2": 4.0, "GlassThickness3": 5.0},
            {"insulating": "yes", "more_than_two_lites": "yes"}
            | {"thickness": "6 mm", "middle_thickness": "4 mm", "outer_thickness": "5 mm"},
        ),
        ({"IsTempered": True, "IsWired": True}, {}),
    ],
)
def test_the_lites_that_are_stated(tmp_path, stated, expected):
    model = room(tmp_path, unit="mm")
    window = model.window()
    model.state(window, GLAZING, **stated)
    assert make_up(model, window) == expected


@pytest.mark.parametrize("order", [(0, 1, 2), (0, 2, 1)])
def test_three_lites_that_are_drawn(tmp_path, order):
    model = room(tmp_path)
    window = model.add("IfcWindow", [model.lite(36, 60, y=(n / 2, n / 2 + 0.25)) for n in order])
    assert make_up(model, window) == {"insulating": "yes", "more_than_two_lites": "yes"}


@pytest.mark.parametrize("group", ["Acme_FrameAlloy", "Pset_Frame"])
def test_only_the_standards_glazing_properties_say_what_the_glass_is(tmp_path, group):
    model = room(tmp_path, unit="mm")
    window = model.window()
    model.state(window, group, IsTempered=True, IsLaminated=True, GlassThickness1=12.0)
    assert make_up(model, window) == {}


def test_an_elements_own_property_beats_its_types(tmp_path):
    model = room(tmp_path, unit="mm")
    window = model.window()
    model.state(model.give_type(window, "IfcWindowType"), GLAZING, IsTempered=True, GlassThickness1=6.0)
    model.state(window, GLAZING, IsTempered=False)
    assert make_up(model, window) == {"thickness": "6 mm"}


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
@pytest.mark.parametrize(
    ("project", "own", "value", "thickness"),
    [
        ("ft", "inch", 0.125, "0.125 in"),
        ("mm", "inch", 0.25, "0.25 in"),
        ("ft", "mm", 6, "6 mm"),
        ("mm", "kg", 6, None),
    ],
)
def test_a_propertys_own_unit_beats_the_projects(tmp_path, schema, project, own, value, thickness):
    model = room(tmp_path, schema=schema, unit=project)
    units = {"mm": model.new("IfcSIUnit", None, "LENGTHUNIT", "MILLI", "METRE")}
    units["kg"] = model.new("IfcSIUnit", None, "MASSUNIT", "KILO", "GRAM")
    factor = model.new("IfcMeasureWithUnit", model.new("IfcRatioMeasure", 25.4), units["mm"])
    powers = model.new("IfcDimensionalExponents", 1, 0, 0, 0, 0, 0, 0)
    units["inch"] = model.new("IfcConversionBasedUnit", powers, "LENGTHUNIT", "inch", factor)
    window = model.window()
    model.state(window, GLAZING, units[own], GlassThickness1=value)
    assert model.facts(window).get("thickness") == thickness


def by_panel(model, door, kind):
    model.define(model.give_type(door, kind), "IfcDoorPanelProperties", PanelOperation="SLIDING")


def by_enumeration(model, door):
    value = model.new(
        "IfcPropertyEnumeratedValue", "PanelOperation", None, [model.new("IfcLabel", "SLIDING")]
    )
    model.define(door, "IfcPropertySet", Name="Pset_DoorPanelProperties", HasProperties=[value])


@pytest.mark.parametrize(
    ("schema", "say"),
    [
        ("IFC4", lambda m, door: setattr(door, "UserDefinedOperationType", "Sliding")),
        ("IFC4", lambda m, door: setattr(door, "OperationType", "SLIDING_TO_LEFT")),
        ("IFC4", lambda m, door: m.give_type(door, "IfcDoorType", UserDefinedOperationType="Lift and slide")),
        ("IFC4", lambda m, door: by_panel(m, door, "IfcDoorType")),
        ("IFC2X3", lambda m, door: by_panel(m, door, "IfcDoorStyle")),
        ("IFC4X3", by_enumeration),
    ],
)
def test_every_way_of_saying_that_a_door_slides(tmp_path, schema, say):
    model = room(tmp_path, schema=schema)
    door = model.window(kind="IfcDoor", width=24, height=48)
    say(model, door)
    assert model.facts(door)["element"] == "sliding_door"


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
@pytest.mark.parametrize(
    ("bounded", "sides", "stated", "exterior"),
    [
        ("window", ["EXTERNAL"], None, "yes"),
        ("window", ["INTERNAL", "INTERNAL"], None, "no"),
        ("window", ["INTERNAL", "EXTERNAL"], None, "yes"),
        ("window", ["NOTDEFINED"], None, None),
        ("window", ["EXTERNAL"], False, None),
        ("window", ["INTERNAL"], True, "yes"),
        ("opening", ["EXTERNAL"], None, "yes"),
        ("wall", ["EXTERNAL"], None, "yes"),
        ("wall", ["INTERNAL", "EXTERNAL"], None, None),
    ],
)
def test_a_space_boundary_says_whether_it_is_exterior(tmp_path, schema, bounded, sides, stated, exterior):
    model = room(tmp_path, schema=schema)
    window, wall = model.window(), model.add("IfcWall")
    model.fill(wall, window)
    element = {"window": window, "wall": wall, "opening": window.FillsVoids[0].RelatingOpeningElement}[
        bounded
    ]
    for side in sides:
        model.bound(model.add("IfcSpace"), element, side)
    if stated is not None:
        model.state(window, IsExternal=stated)
    assert model.facts(window).get("exterior") == exterior


@pytest.mark.parametrize(
    ("kind", "name", "denied"),
    [("IfcDoor", "D1", "no doors"), ("IfcStair", "S1", "no stairs"), ("IfcFlowTerminal", "Tub", "no tubs")],
)
def test_what_is_listed_without_a_shape_is_not_denied(tmp_path, kind, name, denied):
    model = room(tmp_path)
    model.window()
    assert denied in model.notices()
    model.add(kind, Name=name)
    assert denied not in model.notices()
    assert f'known to be clear of them: 1 ("{name}")' in model.notices()
