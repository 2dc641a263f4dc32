"""Every element of the building that is named, made or styled as glass is a subject, and nothing else is."""

import pytest
from glazing.models.building import GLAZING, room

from muntin.apps.cli import run

SCHEMAS = ["IFC2X3", "IFC4", "IFC4X3"]


def with_window(folder, **options):
    model = room(folder, **options)
    model.window(x=190, sill=70, width=20, height=20)
    return model


def others(model):
    return [pane.id for pane in model.read().panes[1:]]


@pytest.mark.parametrize("schema", SCHEMAS)
@pytest.mark.parametrize("clue", ["name", "description", "type", "material", "type's material", "style"])
def test_any_clue_in_any_element_makes_a_subject(tmp_path, schema, clue):
    model = with_window(tmp_path, schema=schema)
    kinds = "Wall Railing Slab Roof Stair StairFlight Ramp Covering Member Column Beam BuildingElementProxy"
    made = []
    for n, kind in enumerate([*kinds.split(), "ElementAssembly", "BuildingElementPart", "TransportElement"]):
        element = model.add(
            f"Ifc{kind}", [model.lite(40, 80, "glass" if clue == "style" else None)], (0, 10 * n, 0)
        )
        element.Name = "Glass" if clue == "name" else None
        element.Description = "12 mm toughened glass" if clue == "description" else None
        typed = model.give_type(element, "IfcTypeProduct", Name="Vidrio 10" if clue == "type" else "A")
        if "material" in clue:
            model.make_of(element if clue == "material" else typed, "Glas, klar")
        made.append(element.GlobalId)
    assert others(model) == made


def layered(model, material):
    layers = [
        model.new("IfcMaterialLayer", each, 1.0) for each in (model.new("IfcMaterial", "Steel"), material)
    ]
    return model.new("IfcMaterialLayerSet", layers)


def profiled(model, material):
    return model.new(
        "IfcMaterialProfileSet", MaterialProfiles=[model.new("IfcMaterialProfile", Material=material)]
    )


def clear(model, _):
    material, styled = model.new("IfcMaterial", "Product 7"), model.lite(1, 1).StyledByItem[0]
    styled.Item = None
    look = model.new("IfcStyledRepresentation", model.context, None, None, [styled])
    model.new("IfcMaterialDefinitionRepresentation", None, None, [look], material)
    return layered(model, material)


MATERIALS = {
    "list": lambda m, glass: m.new("IfcMaterialList", [m.new("IfcMaterial", "Oak"), glass]),
    "layer": lambda m, glass: m.new("IfcMaterialLayer", glass, 1.0),
    "layer set": layered,
    "layer usage": lambda m, glass: m.new("IfcMaterialLayerSetUsage", layered(m, glass)),
    "profile": lambda m, glass: m.new("IfcMaterialProfile", Material=glass),
    "profile usage": lambda m, glass: m.new("IfcMaterialProfileSetUsage", profiled(m, glass)),
    "constituent": lambda m, glass: m.new("IfcMaterialConstituent", Material=glass),
    "constituent's name": lambda m, _: m.new(
        "IfcMaterialConstituentSet",
        MaterialConstituents=[m.new("IfcMaterialConstituent", "Glazing", None, m.new("IfcMaterial", "X1"))],
    ),
    "empty set": lambda m, _: m.new("IfcMaterialConstituentSet", "Glass"),
    "category": lambda m, _: m.new("IfcMaterial", "Starphire", None, "glass"),
    "its style": clear,
}


@pytest.mark.parametrize("way", MATERIALS)
def test_every_way_of_stating_a_material_is_read(tmp_path, way):
    model = with_window(tmp_path)
    made = [
        model.add("IfcWall", [model.lite(40, 80, None)], (0, 50, 0)),
        model.door(Name="Flush"),
        model.window(),
    ]
    for each in made:
        model.make_of(each, MATERIALS[way](model, model.new("IfcMaterial", "Glass")))
    assert others(model) == [each.GlobalId for each in made]


def test_a_style_is_found_in_the_shape_of_a_type(tmp_path):
    model = with_window(tmp_path)
    shape = model.new("IfcShapeRepresentation", model.context, "Body", "SweptSolid", [model.lite(40, 80)])
    source = model.new("IfcRepresentationMap", model._axes(), shape)
    copy = model.new(
        "IfcMappedItem",
        source,
        model.new("IfcCartesianTransformationOperator3D", LocalOrigin=model._point(0, 0, 0)),
    )
    assert model.facts(model.add("IfcBuildingElementProxy", [copy]))["height"] == "80 in"


@pytest.mark.parametrize("schema", SCHEMAS[:2])
def test_a_wall_in_parts_is_one_subject(tmp_path, schema):
    model = with_window(tmp_path, schema=schema)
    wall = model.add("IfcWall", Name="Glass partition")
    parts = [model.add("IfcBuildingElementPart", [model.lite(48, 96, None, y)]) for y in ((0, 0.5), (1, 1.5))]
    for part in parts:
        model.make_of(part, "Glass")
    model.assemble(wall, *parts)
    assert others(model) == [wall.GlobalId]
    facts = model.facts(wall)
    assert (facts["element"], facts["width"], facts["insulating"]) == ("partition", "48 in", "yes")


def test_glass_in_a_part_that_cannot_be_measured_leaves_the_size_open(tmp_path):
    model = with_window(tmp_path)
    wall, lost = model.add("IfcWall"), model.add("IfcBuildingElementPart")
    model.make_of(lost, "Glass")
    model.assemble(wall, model.add("IfcBuildingElementPart", [model.lite(10, 10)]), lost)
    assert model.facts(wall) == {"glazed": "yes"}


def test_a_whole_named_as_glass_is_a_subject_though_its_parts_show_none(tmp_path):
    model = with_window(tmp_path)
    railing = model.add("IfcRailing", Name="Glass guard")
    model.assemble(railing, model.add("IfcMember", model.frame(40, 36), Name="Glass guard post"))
    assert others(model) == [railing.GlobalId]
    assert 'could not be measured: 1 ("Glass guard")' in model.notices()


@pytest.mark.parametrize("style", ["glass", None])
def test_a_panel_of_a_curtain_wall_may_be_a_generic_object(tmp_path, style):
    model = with_window(tmp_path)
    plate = model.add("IfcPlate", [model.lite(20, 20)])
    panel = model.add("IfcBuildingElementProxy", [model.lite(48, 50, style)], (30, 0, 0), Name="Panel 2")
    mullion = model.add("IfcMember", model.frame(20, 20), Name="Mullion for glazing")
    model.assemble(model.add("IfcCurtainWall", Name="Exterior Glazing"), plate, panel, mullion)
    assert others(model) == [plate.GlobalId, panel.GlobalId]
    assert [model.facts(panel)[name] for name in ("element", "width")] == ["curtain_wall", "48 in"]


@pytest.mark.parametrize(("posts", "element"), [(True, "guard_infill"), (False, "guard_baluster")])
def test_a_railing_in_one_piece_gives_its_panes(tmp_path, posts, element):
    model = with_window(tmp_path)
    panes = [model.box((x, x + 48), (0, 0.5), (0, 40), "glass") for x in (0, 50)]
    model.add("IfcRailing", panes + model.frame(98, 40) * posts, (0, 100, 2), Name="Railing 42in")
    assert [(p.facts["element"].text, p.facts["width"].text) for p in model.read().panes[1:]] == [
        (element, "48 in")
    ] * 2


@pytest.mark.parametrize(
    ("kind", "attributes", "tilt", "height", "element"),
    [
        ("IfcSlab", {"PredefinedType": "FLOOR"}, 90, 80, "floor"),
        ("IfcSlab", {"PredefinedType": "ROOF"}, 60, 80, "skylight"),
        ("IfcRoof", {}, 20, 80, "skylight"),
        ("IfcSlab", {}, 90, 80, None),
        ("IfcWall", {"PredefinedType": "PARTITIONING"}, 0, 96, "partition"),
        ("IfcWall", {"PredefinedType": "PARTITIONING"}, 0, 42, None),
        ("IfcCovering", {"Name": "Mirror"}, 0, 80, "mirror"),
        ("IfcSanitaryTerminal", {"PredefinedType": "SHOWER"}, 0, 80, "bath_enclosure"),
        ("IfcFurniture", {"Name": "Shower screen"}, 0, 60, "bath_enclosure"),
        ("IfcBuildingElementProxy", {"Name": "Shower door"}, 0, 60, "bath_enclosure"),
        ("IfcBuildingElementProxy", {"Name": "Window 4"}, 0, 60, "window"),
        ("IfcBuildingElementProxy", {}, 0, 80, None),
    ],
)
def test_the_kind_is_given_only_where_the_model_shows_it(tmp_path, kind, attributes, tilt, height, element):
    model = room(tmp_path)
    made = model.add(kind, [model.lite(40, height)], (0, 50, 10), tilt=tilt, **attributes)
    assert model.facts(made).get("element") == element


@pytest.mark.parametrize(
    ("kind", "name", "style", "material"),
    [
        ("IfcFurniture", "Glass table", "glass", "Glass"),
        ("IfcFurnishingElement", "Item 4", "glass", None),
        ("IfcLightFixture", "Shower light", "glass", "Glass"),
        ("IfcFlowTerminal", "Globe", "glass", None),
        ("IfcSpace", "Glass house", "glass", None),
        ("IfcOpeningElement", "Glass", "glass", None),
        ("IfcBuildingElementProxy", "Pendant lamp", "glass", None),
        ("IfcBuildingElementProxy", "Wall Cabinet, Glass Door", "glass", None),
        ("IfcBuildingElementProxy", "Window trim", None, None),
        ("IfcMember", "Glazing bead", "Glazing bead", None),
        ("IfcWall", "Ultra Lite", None, "Glass wool"),
        ("IfcWall", "Douglas fir", None, "DensGlass sheathing"),
        ("IfcCovering", "Glazed ceramic tile", None, "Fibreglass"),
    ],
)
def test_what_is_no_glazing_is_no_subject(tmp_path, kind, name, style, material):
    model = with_window(tmp_path)
    element = model.add(kind, [model.lite(30, 30, style)], Name=name)
    if material:
        model.make_of(element, material)
    assert others(model) == []


def test_the_glass_of_a_piece_of_furniture_is_furniture(tmp_path):
    model = with_window(tmp_path)
    model.assemble(model.add("IfcFurniture"), model.add("IfcPlate", [model.lite(30, 30)]))
    assert others(model) == []


def test_a_generic_object_is_known_by_its_type_or_its_glazing_properties(tmp_path):
    model = with_window(tmp_path)
    typed, stated = (
        model.add("IfcBuildingElementProxy", [model.lite(30, 30, None)], (x, 0, 0)) for x in (0, 50)
    )
    model.give_type(typed, "IfcWindowType")
    model.state(stated, GLAZING, GlassLayers=1)
    assert (model.facts(typed)["element"], model.facts(stated)["glazed"]) == ("window", "yes")


def test_a_model_with_unmeasured_glass_does_not_exit_0(tmp_path):
    model = with_window(tmp_path)

    def status():
        model.read()
        return run(["check", str(model.path), "--only", "2406", "--set", "near=none"])

    for x in range(4):
        model.add("IfcBuildingElementProxy", [model.lite(40, 4, None)], (50 * x, 0, 0), Name="Window trim")
    assert status() == 0
    model.add("IfcRailing", Name="Glass guard")
    assert status() == 3


@pytest.mark.parametrize("kind", ["IfcDoor", "IfcWindow", "IfcRailing"])
def test_a_second_copy_in_the_same_place_is_left_out(tmp_path, kind):
    model = room(tmp_path)
    first, _ = (model.window(kind=kind, Name=name) for name in ("Entry", "Copy"))
    assert [pane.id for pane in model.read().panes] == [first.GlobalId]
    assert 'in the same place: 1 ("Copy")' in model.notices()


def test_two_that_differ_in_place_or_in_what_is_stated_are_both_kept(tmp_path):
    model = room(tmp_path)
    model.state(model.window(), GLAZING, IsTempered=True)
    model.window()
    model.window(y=0.5)
    assert len(model.read().panes) == 3


@pytest.mark.parametrize("kind", ["IfcDoor", "IfcWindow"])
def test_a_transparent_threshold_is_no_pane(tmp_path, kind):
    model = room(tmp_path)
    threshold = model.box((-8, 44), (-2, 2), (-10, -9.5), "glass")
    unit = model.add(kind, [model.lite(36, 70), threshold], (20, 0, 10), Name="Entry")
    assert [(pane.id, pane.facts["height"].text) for pane in model.read().panes] == [(unit.GlobalId, "70 in")]
    assert 'left out as no pane: 1 ("Entry")' in model.notices()


def test_a_transparent_threshold_does_not_glaze_a_solid_door(tmp_path):
    model = with_window(tmp_path)
    items = [model.lite(36, 80, "leaf", (-1.75, 0)), model.box((0, 36), (-2, 2), (-0.5, 0), "glass")]
    model.add("IfcDoor", items, Name="Flush")
    assert others(model) == []


def test_a_low_slit_and_a_glass_top_are_still_panes(tmp_path):
    model = room(tmp_path)
    top = model.box((0, 36), (-18, -1), (62, 62.25), "glass")
    model.add("IfcWindow", [model.lite(36, 50), model.box((0, 36), (-0.25, 0), (55, 56.5), "glass"), top])
    assert len(model.read().panes) == 3


@pytest.mark.parametrize(
    ("attributes", "mark"),
    [
        ({"Name": "Sash", "Tag": "W4"}, "W4"),
        ({"Name": "W-12"}, "W-12"),
        ({"Name": "Type C:145788", "Tag": "145788"}, "Window 145788"),
        ({"Tag": "8F2A61B0-11C4-4E1B-9D55-0A1B2C3D4E5F"}, "Window"),
    ],
)
def test_a_pane_goes_by_its_mark_type_room_and_level(tmp_path, attributes, mark):
    model = room(tmp_path)
    for level, name in ((0, "Bath"), (100, "Loft")):
        model.add("IfcSpace", [model.box((0, 240), (6, 240), (level, level + 96))], Name="12", LongName=name)
    window = model.window(**attributes)
    model.give_type(window, "IfcWindowType", Name="Type C")
    model.storey("Ground", 0, window)
    [pane] = model.read().panes
    assert (pane.mark, pane.type, pane.room, pane.level) == (mark, "Type C", "Bath (12)", "Ground")
