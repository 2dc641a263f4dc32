"""Small IFC models for the tests. Sizes are given in inches, whatever unit the file is in.

The floor of `room()` covers x and y from 0 to 240, and walls face along y unless turned.
"""

from functools import cache
from math import cos, radians, sin

import pytest

from muntin.codes.loading import load_code
from muntin.glazing.models import read_model

ifcopenshell = pytest.importorskip("ifcopenshell", reason="the `ifc` extra is not installed")

GLAZING = "Pset_DoorWindowGlazingType"
PER_INCH = {"mm": 25.4, "m": 0.0254, "ft": 1 / 12}
STYLES = {"glass": ("Style 1", 0.8), "frame": ("Style 2", 0.0), "leaf": ("Style 3", 0.0)}

default_code = cache(load_code)


def read(path, code=None, **options):
    return read_model(path, code or default_code(), **options)


class Building:
    def __init__(self, folder, schema="IFC4", unit="ft"):
        self.path = folder / "model.ifc"
        self.file = ifcopenshell.file(schema=schema)
        self.new = self.file.create_entity
        self.scale = PER_INCH[unit]
        length = self.new("IfcSIUnit", None, "LENGTHUNIT", "MILLI" if unit == "mm" else None, "METRE")
        if unit == "ft":
            factor = self.new("IfcMeasureWithUnit", self.new("IfcRatioMeasure", 0.3048), length)
            powers = self.new("IfcDimensionalExponents", 1, 0, 0, 0, 0, 0, 0)
            length = self.new("IfcConversionBasedUnit", powers, "LENGTHUNIT", "FOOT", factor)
        self.context = self.new("IfcGeometricRepresentationContext", None, "Model", 3, 1e-6, self._axes())
        self.project = self._root(
            "IfcProject",
            RepresentationContexts=[self.context],
            UnitsInContext=self.new("IfcUnitAssignment", [length]),
        )

    def read(self, **options):
        self.file.write(str(self.path))
        return read(self.path, **options)

    def facts(self, element, **options):
        """The texts of the element's first pane."""
        pane = next(pane for pane in self.read(**options).panes if pane.id == element.GlobalId)
        return {name: fact.text for name, fact in pane.facts.items()}

    def notices(self):
        model = self.read()
        return "\n".join(model.notices + model.warnings)

    def add(self, kind, items=(), at=(0, 0, 0), turn=0, tilt=0, **attributes):
        """An element, turned about the vertical and tilted back from it, in degrees."""
        shape = None
        if items:
            body = self.new("IfcShapeRepresentation", self.context, "Body", "SweptSolid", list(items))
            shape = self.new("IfcProductDefinitionShape", None, None, [body])
        place = self.new("IfcLocalPlacement", None, self._axes(at, turn, tilt))
        return self._root(kind, ObjectPlacement=place, Representation=shape, **attributes)

    def box(self, x, y, z, style=None):
        corners = [(x[0], y[0]), (x[1], y[0]), (x[1], y[1]), (x[0], y[1])]
        return self.prism(corners, z, style)

    def prism(self, corners, z, style=None, tilt=0):
        points = [self._point(*corner) for corner in corners]
        outline = self.new("IfcPolyline", [*points, points[0]])
        profile = self.new("IfcArbitraryClosedProfileDef", "AREA", None, outline)
        up = self.new("IfcDirection", (0.0, 0.0, 1.0))
        place = self._axes((0, 0, z[0]), tilt=tilt)
        return self._styled(
            self.new("IfcExtrudedAreaSolid", profile, place, up, (z[1] - z[0]) * self.scale), style
        )

    def one_item(self, boxes, style):
        """Several boxes as a single surface model."""
        faces = []
        for x, y, z in boxes:
            points = [self._point(a, b, c) for a in x for b in y for c in z]
            for face in ("0132", "4675", "0451", "2376", "0264", "1573"):
                loop = self.new("IfcPolyLoop", [points[int(corner)] for corner in face])
                faces.append(self.new("IfcFace", [self.new("IfcFaceOuterBound", loop, True)]))
        shell = self.new("IfcConnectedFaceSet", faces)
        return self._styled(self.new("IfcFaceBasedSurfaceModel", [shell]), style)

    def frame(self, width, height, style="frame", depth=(-2, 2)):
        """Two inches wide, around a hole that runs from the origin."""
        sides = [((-2, 0), (0, height)), ((width, width + 2), (0, height))]
        sides += [((-2, width + 2), (-2, 0)), ((-2, width + 2), (height, height + 2))]
        return [self.box(x, depth, z, style) for x, z in sides]

    def lite(self, width, height, style="glass", y=(-0.25, 0)):
        return self.box((0, width), y, (0, height), style)

    def window(self, x=100, sill=10, width=36, height=60, y=0, kind="IfcWindow", **options):
        items = [self.lite(width, height), *self.frame(width, height)]
        return self.add(kind, items, (x, y, sill), **options)

    def door(self, x=20, z=0, width=36, leaf="leaf", frame="frame", **options):
        items = [self.lite(width, 80, leaf, (-1.75, 0)), *self.frame(width, 80, frame)[:2]]
        return self.add("IfcDoor", items, (x, 0, z), OverallWidth=width * self.scale, **options)

    def slab(self, x=(0, 240), y=(0, 240), top=0, kind="IfcSlab", **attributes):
        return self.add(kind, [self.box(x, y, (top - 6, top))], **attributes)

    def flight(self, at, steps=12, **options):
        """It is 36 wide along y, and climbs along x by 7 in 11."""
        items = [self.box((11 * n, 11 * n + 11), (0, 36), (7 * n, 7 * n + 7)) for n in range(steps)]
        return self.add("IfcStairFlight", items, at, **options)

    def tub(self, at, kind="IfcFlowTerminal", **attributes):
        """60 by 30, with its standing surface 2 above its base."""
        rim = [self.box((0, 60), y, (2, 16)) for y in ((0, 3), (27, 30))]
        return self.add(kind, [self.box((0, 60), (0, 30), (0, 2)), *rim], at, **attributes)

    def storey(self, name, level, *members):
        storey = self.add("IfcBuildingStorey", at=(0, 0, level), Name=name)
        self._root("IfcRelContainedInSpatialStructure", RelatedElements=members, RelatingStructure=storey)

    def assemble(self, whole, *parts):
        self._root("IfcRelAggregates", RelatingObject=whole, RelatedObjects=parts)

    def fill(self, host, element, items=(), at=(0, 0, 0)):
        opening = self.add("IfcOpeningElement", items, at)
        self._root("IfcRelVoidsElement", RelatingBuildingElement=host, RelatedOpeningElement=opening)
        self._root("IfcRelFillsElement", RelatingOpeningElement=opening, RelatedBuildingElement=element)

    def give_type(self, element, kind, **attributes):
        made = self._root(kind, **attributes)
        self._root("IfcRelDefinesByType", RelatedObjects=[element], RelatingType=made)
        return made

    def bound(self, space, element, side):
        self._root(
            "IfcRelSpaceBoundary",
            RelatingSpace=space,
            RelatedBuildingElement=element,
            InternalOrExternalBoundary=side,
        )

    def make_of(self, element, material):
        material = self.new("IfcMaterial", material) if isinstance(material, str) else material
        self._root("IfcRelAssociatesMaterial", RelatedObjects=[element], RelatingMaterial=material)

    def state(self, element, group="Pset_Common", unit=None, **values):
        kinds = {bool: "IfcBoolean", str: "IfcLabel", float: "IfcReal", int: "IfcInteger"}
        stated = [
            self.new("IfcPropertySingleValue", name, None, self.new(kinds[type(value)], value), unit)
            for name, value in values.items()
        ]
        self.define(element, "IfcPropertySet", Name=group, HasProperties=stated)

    def define(self, element, kind, **attributes):
        group = self._root(kind, **attributes)
        if element.is_a("IfcTypeObject"):
            element.HasPropertySets = [*(element.HasPropertySets or ()), group]
        else:
            self._root(
                "IfcRelDefinesByProperties", RelatedObjects=[element], RelatingPropertyDefinition=group
            )

    def _root(self, kind, **attributes):
        return self.new(kind, **{"GlobalId": ifcopenshell.guid.new(), **attributes})

    def _point(self, *inches):
        return self.new("IfcCartesianPoint", [float(each * self.scale) for each in inches])

    def _axes(self, at=(0, 0, 0), turn=0, tilt=0):
        turn, tilt = radians(turn), radians(tilt)
        up = self.new("IfcDirection", (-sin(turn) * sin(tilt), cos(turn) * sin(tilt), cos(tilt)))
        across = self.new("IfcDirection", (cos(turn), sin(turn), 0.0))
        return self.new("IfcAxis2Placement3D", self._point(*at), up, across)

    def _styled(self, item, style):
        if style:
            name, transparency = STYLES.get(style, (style, 0.0))
            colour = self.new("IfcColourRgb", None, 0.5, 0.5, 0.5)
            shading = self.new("IfcSurfaceStyleRendering", colour, transparency, ReflectanceMethod="FLAT")
            surface = self.new("IfcSurfaceStyle", name, "BOTH", [shading])
            if self.file.schema == "IFC2X3":
                surface = self.new("IfcPresentationStyleAssignment", [surface])
            self.new("IfcStyledItem", item, [surface])
        return item


def room(folder, **options):
    building = Building(folder, **options)
    building.slab(Name="Ground floor")
    return building


def inches(text):
    number, unit = text.split()
    return float(number) / {"in": 1, "mm": 25.4}[unit]
