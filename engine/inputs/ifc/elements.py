"""What an element of a model is called, what it belongs to, and where it stands."""

import re
from collections.abc import Iterator
from typing import Any

import ifcopenshell.util.element
import ifcopenshell.util.placement
import numpy as np
from numpy.typing import NDArray

Element = Any  # An ifcopenshell entity, whose attributes depend on the schema.
_util: Any = ifcopenshell.util.element


def is_any(element: Element, *classes: str) -> bool:
    return element is not None and any(element.is_a(name) for name in classes)


def many(element: Element, attribute: str) -> tuple[Any, ...]:
    """An attribute's values, whether this schema gives it one, several, none or no such attribute."""
    value = getattr(element, attribute, None)
    return tuple(value) if isinstance(value, tuple | list) else () if value is None else (value,)


def type_of(element: Element) -> Element | None:
    return _util.get_type(element)


def spaced(name: str) -> str:
    """`M_BathTub2` as `M Bath Tub 2`, so that patterns can look for whole words."""
    return re.sub(r"_|(?<=[a-z])(?=[A-Z\d])", " ", name)


def texts(element: Element, *attributes: str) -> list[str]:
    """What the element, and then its type, have for these attributes."""
    sources = (element, type_of(element))
    return [str(value) for source in sources for name in attributes if (value := getattr(source, name, None))]


def names(element: Element) -> str:
    """All that the element and its type are called."""
    return spaced(" | ".join(texts(element, "Name", "LongName", "ObjectType", "ElementType")))


def stated(element: Element, attribute: str = "PredefinedType") -> str:
    """An enumerated attribute of the element or its type; empty where it says nothing."""
    return next((each for each in texts(element, attribute) if each not in ("NOTDEFINED", "USERDEFINED")), "")


def noun(element: Element) -> str:
    """`curtain wall`, for an IfcCurtainWall."""
    name = re.sub(r"^Ifc|(Standard|Elemented)Case$", "", element.is_a())
    return "object" if name == "BuildingElementProxy" else spaced(name).lower()


def title(element: Element) -> str:
    name = " ".join(filter(None, (element.Name, getattr(element, "LongName", None))))
    return f'"{name}"' if name else f"#{element.id()} (an unnamed {noun(element)})"


def wholes(element: Element) -> list[Element]:
    """The elements that this is a part of, nearest first."""
    found: list[Element] = []
    while links := many(element, "Decomposes"):
        element = links[0].RelatingObject
        if not is_any(element, "IfcElement") or element in found:
            break
        found.append(element)
    return found


def with_parts(element: Element) -> list[Element]:
    found, seen = [element], {element.id()}
    for each in found:
        for link in many(each, "IsDecomposedBy"):
            for part in link.RelatedObjects:
                if part.id() not in seen:
                    seen.add(part.id())
                    found.append(part)
    return found


def openings(element: Element) -> list[Element]:
    return [link.RelatingOpeningElement for link in many(element, "FillsVoids")]


def hosts(element: Element) -> Iterator[Element]:
    """The wall, roof or curtain wall that holds the element."""
    yield from wholes(element)
    for opening in openings(element):
        for link in many(opening, "VoidsElements"):
            yield link.RelatingBuildingElement


def boundaries(element: Element) -> list[Element]:
    """The records that say which spaces the element, or the opening that it fills, bounds."""
    return [link for each in (element, *openings(element)) for link in many(each, "ProvidesBoundaries")]


def container(element: Element) -> Element | None:
    """The space or storey that it is filed under."""
    links = (link for each in (element, *wholes(element)) for link in many(each, "ContainedInStructure"))
    return next((link.RelatingStructure for link in links), None)


def storey(element: Element) -> Element | None:
    place = container(element)
    if is_any(place, "IfcSpace"):
        place = next((link.RelatingObject for link in many(place, "Decomposes")), None)
    return place if is_any(place, "IfcBuildingStorey") else None


def placement(element: Element | None) -> NDArray[np.float64] | None:
    """Its own axes and origin as the columns of a 4 × 4 matrix, in the model's unit."""
    if element is None or not is_any(element.ObjectPlacement, "IfcLocalPlacement"):
        return None
    return np.array(ifcopenshell.util.placement.get_local_placement(element.ObjectPlacement), dtype=float)
