"""What an element is made of and how it is styled, read without building its shape."""

from collections.abc import Iterator
from typing import NamedTuple

from .elements import Element, is_any, many, spaced

# Every way in which one record of materials holds others, in IFC2X3 and later.
_HOLDS = (
    "ForLayerSet",
    "ForProfileSet",
    "ForProfileEndSet",
    "MaterialLayers",
    "MaterialProfiles",
    "MaterialConstituents",
    "Materials",
)


class Style(NamedTuple):
    name: str
    transparency: float = 0.0


class Material(NamedTuple):
    name: str
    use: str
    """Its category, and what the layer, profile or constituent that it fills is called."""
    styles: tuple[Style, ...]


def materials(source: Element | None) -> list[Material]:
    """Of an element alone, or of a type."""
    links = many(source, "HasAssociations")
    found = [each for link in links for each in many(link, "RelatingMaterial")]
    for record in found:
        found += [each for name in _HOLDS for each in many(record, name) if each not in found]
    return [_material(each) for each in found if not any(many(each, name) for name in _HOLDS)]


def _material(record: Element) -> Material:
    material = getattr(record, "Material", None) or record
    name = getattr(material, "Name", None) or getattr(material, "LayerSetName", None) or ""
    uses = [getattr(material, "Category", None)]
    if material != record:
        uses += [getattr(record, "Name", None), getattr(record, "Category", None)]
    styles = (
        style
        for look in many(material, "HasRepresentation")
        for shape in look.Representations
        for item in shape.Items
        for style in _surface_styles(many(item, "Styles"))
    )
    return Material(spaced(name), spaced(" | ".join(filter(None, uses))), tuple(styles))


def _surface_styles(assigned: tuple[Element, ...]) -> Iterator[Style]:
    for each in assigned:
        for style in many(each, "Styles") if is_any(each, "IfcPresentationStyleAssignment") else (each,):
            if is_any(style, "IfcSurfaceStyle"):
                shares = (getattr(shading, "Transparency", None) or 0.0 for shading in style.Styles)
                yield Style(spaced(style.Name or ""), max(shares, default=0.0))


class Styles:
    """The styles of shapes. A shape that many elements share is searched once."""

    def __init__(self, file: Element) -> None:
        self._of_shape: dict[int, set[Style]] = {}
        # A model can name the items of a shape instead of styling them.
        self.aspects: dict[int, str] = {
            item.id(): spaced(aspect.Name or "")
            for aspect in file.by_type("IfcShapeAspect")
            for shape in aspect.ShapeRepresentations
            for item in shape.Items
        }

    def of(self, element: Element) -> set[Style]:
        shapes = many(element.Representation, "Representations")
        solid = (each for each in shapes if each.RepresentationIdentifier not in ("Clearance", "Box"))
        return {style for shape in solid for style in self._shape(shape)}

    def _shape(self, shape: Element) -> set[Style]:
        if shape.id() not in self._of_shape:
            found = self._of_shape[shape.id()] = set()
            found.update(Style(spaced(aspect.Name or "")) for aspect in many(shape, "OfShapeAspect"))
            for layer in many(shape, "LayerAssignments"):
                found.update(_surface_styles(many(layer, "LayerStyles")))
            for item in many(shape, "Items"):
                found.update(self._item(item))
        return self._of_shape[shape.id()]

    def _item(self, item: Element) -> Iterator[Style]:
        seen = set()
        while item is not None and item.id() not in seen:
            seen.add(item.id())
            for styled in many(item, "StyledByItem"):
                yield from _surface_styles(many(styled, "Styles"))
            if item.id() in self.aspects:
                yield Style(self.aspects[item.id()])
            if item.is_a("IfcMappedItem"):
                yield from self._shape(item.MappingSource.MappedRepresentation)
            elif item.is_a("IfcTessellatedFaceSet"):
                yield from (
                    Style("", 1 - each.Opacity) for each in item.HasColours if each.Opacity is not None
                )
            item = item.FirstOperand if item.is_a("IfcBooleanResult") else None
