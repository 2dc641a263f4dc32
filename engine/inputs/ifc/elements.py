"""What a model states about an element: its names, its relatives and its properties."""

import re
from collections.abc import Iterator
from typing import Any

import ifcopenshell.util.element

from ...glazing.models import words
from ...glazing.models.model import Measured, Ruler

Element = Any  # An ifcopenshell entity, whose attributes depend on the schema.
util: Any = ifcopenshell.util.element


def is_any(element: Element, *classes: str) -> bool:
    return element is not None and any(element.is_a(name) for name in classes)


def names(element: Element) -> str:
    """All that the element and its type are called."""
    found = (
        getattr(source, attribute, None)
        for source in (element, util.get_type(element))
        for attribute in ("Name", "LongName", "ObjectType", "ElementType")
    )
    return words.spaced(" | ".join(str(name) for name in found if name))


def stated(element: Element, attribute: str = "PredefinedType") -> str:
    """An enumerated attribute of the element or its type; empty where it says nothing."""
    for source in (element, util.get_type(element)):
        value = getattr(source, attribute, None)
        if value and value not in ("NOTDEFINED", "USERDEFINED"):
            return str(value)
    return ""


def materials(element: Element) -> list[str]:
    found = (words.spaced(each.Name or "") for each in util.get_materials(element) if each)
    return [name for name in found if not words.NO_MATERIAL.search(name)]


def properties(element: Element) -> dict[str, Any]:
    """Properties by name. The standard sets override an exporter's own."""
    sets = util.get_psets(element, psets_only=True)
    ordered = sorted(sets, key=lambda name: str(name).startswith("Pset_"))
    return {key: value for name in ordered for key, value in sets[name].items()}


def wholes(element: Element) -> list[Element]:
    """The elements that this is a part of, nearest first."""
    found: list[Element] = []
    while links := getattr(element, "Decomposes", None):
        element = links[0].RelatingObject
        if not is_any(element, "IfcElement") or element in found:
            break
        found.append(element)
    return found


def with_parts(element: Element) -> list[Element]:
    found, seen = [element], {element.id()}
    for each in found:
        for link in getattr(each, "IsDecomposedBy", None) or ():
            for part in link.RelatedObjects:
                if part.id() not in seen:
                    seen.add(part.id())
                    found.append(part)
    return found


def openings(element: Element) -> list[Element]:
    return [link.RelatingOpeningElement for link in getattr(element, "FillsVoids", None) or ()]


def hosts(element: Element) -> Iterator[Element]:
    """The wall, roof or curtain wall that holds the element."""
    yield from wholes(element)
    for opening in openings(element):
        for link in opening.VoidsElements:
            yield link.RelatingBuildingElement


def storey(element: Element) -> Element | None:
    for each in (element, *wholes(element)):
        for link in getattr(each, "ContainedInStructure", None) or ():
            place = link.RelatingStructure
            if is_any(place, "IfcSpace") and place.Decomposes:
                place = place.Decomposes[0].RelatingObject
            if is_any(place, "IfcBuildingStorey"):
                return place
    return None


def title(element: Element) -> str:
    name = " ".join(filter(None, (element.Name, getattr(element, "LongName", None))))
    return f'"{name}"' if name else str(element.GlobalId)


def label(element: Element) -> str:
    mark = properties(element).get("Mark")
    name = element.Name or getattr(util.get_type(element), "Name", None) or element.is_a()
    if not mark and element.Tag and len(element.Tag) < 20 and element.Tag not in name:
        mark = element.Tag  # A longer tag is a program's own id.
    level = getattr(storey(element), "Name", None)
    return ", ".join(str(part) for part in (mark, name, level) if part)


def exterior(element: Element, overhead: bool) -> Measured | None:
    """Exporters write "false" by default, so it counts only where nothing contradicts it."""
    around = list(hosts(element))
    if overhead and any(is_any(each, "IfcRoof") or stated(each) == "ROOF" for each in around):
        return Measured("yes", "set in a roof in the model")
    said = [(each, properties(each).get("IsExternal")) for each in (element, *around)]
    said = [(each, answer) for each, answer in said if isinstance(answer, bool)]
    outside = [each for each, answer in said if answer]
    if outside and (said[0][1] or outside[0].is_a("IfcCurtainWall")):
        return Measured("yes", f"stated in the model: IsExternal of {title(outside[0])}")
    if said and not outside and not overhead:
        return Measured("no", f"stated in the model: IsExternal of {title(said[0][0])}")
    return None


def make_up(element: Element, lites: int, ruler: Ruler, scale: float) -> dict[str, Measured]:
    """The glass, as far as the standard properties state it. A "false" there is a default."""
    given = properties(element)
    facts = {}
    layers = given.get("GlassLayers")
    if lites > 1:
        facts["insulating"] = Measured("yes", f"{lites} lites drawn one behind another")
    elif isinstance(layers, int | float) and layers > 1:
        facts["insulating"] = Measured("yes", "stated in the model: GlassLayers")
    else:  # Of several lites, the properties do not say which one is tempered or laminated.
        for key, fact, text in (
            ("IsTempered", "glass", "tempered"),
            ("IsWired", "glass", "wired"),
            ("IsLaminated", "laminated", "yes"),
        ):
            if given.get(key) is True:
                facts[fact] = Measured(text, f"stated in the model: {key}")
        thickness = given.get("GlassThickness1")
        if isinstance(thickness, float) and 0.002 <= thickness * scale <= 0.05:
            source = "stated in the model: GlassThickness1"
            facts["thickness"] = ruler.length(thickness * scale, source)
    rating = str(given.get("FireRating") or "").strip()
    if re.fullmatch(r"(?i)[a-z]{0,3}[ -]?[1-9][\d ./-]*(min\w*|h\w*)?\.?", rating):
        facts["fire_rated"] = Measured("yes", f"stated in the model: FireRating {rating}")
    return facts
