"""Every element of the building that may hold glass."""

from dataclasses import dataclass
from enum import Enum, auto
from functools import reduce
from operator import or_
from typing import Any

from ....inputs.ifc import elements
from ....inputs.ifc.elements import Element, is_any
from ....inputs.ifc.materials import Styles
from ....inputs.ifc.properties import Properties
from .. import words
from ..notices import Reason, Tally
from .clues import Clue, clues
from .stated import GLAZING_SET

NOT_BUILT = ("IfcFeatureElement", "IfcVirtualElement", "IfcGeographicElement")
MOVABLE = ("IfcFurnishingElement", "IfcDistributionElement", "IfcElectricalElement", "IfcEquipmentElement")
MOVABLE_TYPES = ("IfcFurnishingElementType", "IfcDistributionElementType", "IfcSpaceType")
HARDWARE = (
    "IfcMember",
    "IfcBeam",
    "IfcColumn",
    "IfcDiscreteAccessory",
    "IfcFastener",
    "IfcMechanicalFastener",
)
PROXY, PART = "IfcBuildingElementProxy", "IfcBuildingElementPart"


class Role(Enum):
    WINDOW = auto()
    DOOR = auto()
    PANEL = auto()  # A plate, or a curtain wall in one piece.
    OTHER = auto()  # Only its name, material or style speaks of glass.


@dataclass(frozen=True)
class Candidate:
    element: Element
    role: Role
    drawn_by: list[Element]  # Itself, and those parts that are no subjects of their own.
    clue: Clue


def candidates(file: Any, styles: Styles, tally: Tally) -> list[Candidate]:
    """Wholes come before their parts."""
    found: list[Candidate] = []
    claimed: set[int] = set()
    for element in sorted(file.by_type("IfcElement"), key=lambda each: len(elements.wholes(each))):
        if element.id() in claimed or is_any(element, *NOT_BUILT):
            continue
        role = _role(element)
        drawn_by = _drawn_by(element, role)
        claimed.update(each.id() for each in drawn_by)
        if role is not Role.DOOR and any(map(_is_movable, (element, *elements.wholes(element)))):
            continue
        clue = reduce(or_, (clues(each, styles) for each in drawn_by))
        if element.is_a(PROXY) and GLAZING_SET in Properties(element).sets:
            clue |= Clue.MATERIAL
        if role is Role.OTHER and _is_fitting(element, clue):
            tally.add(Reason.FITTING, element)
        elif role is not Role.OTHER or clue or _may_be_glazing(element):
            found.append(Candidate(element, role, drawn_by, clue))
    return found


def is_named_door(element: Element) -> bool:
    names = elements.names(element)
    return bool(words.DOOR.search(names)) and not words.BESIDE_A_DOOR.search(names)


def in_curtain_wall(element: Element) -> bool:
    walled = any(each.is_a("IfcCurtainWall") for each in (element, *elements.wholes(element)))
    return walled or elements.stated(element) == "CURTAIN_PANEL"


def _role(element: Element) -> Role:
    typed = elements.type_of(element) if element.is_a(PROXY) else None
    if element.is_a("IfcDoor") or is_any(typed, "IfcDoorType", "IfcDoorStyle"):
        return Role.DOOR
    if element.is_a("IfcWindow") or is_any(typed, "IfcWindowType", "IfcWindowStyle"):
        return Role.WINDOW
    if element.is_a("IfcPlate"):
        return Role.DOOR if words.DOOR.search(elements.names(element)) else Role.PANEL
    if element.is_a("IfcCurtainWall"):  # Some programs draw one in one piece, with no plates.
        parts = elements.with_parts(element)[1:]
        filled = any(is_any(part, "IfcPlate", "IfcWindow", "IfcCurtainWall") for part in parts)
        only_doors = not element.Representation and any(part.is_a("IfcDoor") for part in parts)
        return Role.OTHER if filled or only_doors else Role.PANEL
    if element.is_a(PROXY) and not words.AROUND_A_WINDOW.search(names := elements.names(element)):
        if in_curtain_wall(element) and not words.FITTING.search(names):
            return Role.PANEL
        named = (pattern.search(names) for pattern in (words.WINDOW, words.SKYLIGHT, words.BESIDE_A_DOOR))
        if any(named) and not _is_named_furniture(names):
            return Role.WINDOW
    return Role.OTHER


def _drawn_by(element: Element, role: Role) -> list[Element]:
    def belongs(part: Element) -> bool:
        chain = [part, *elements.wholes(part)]
        between = chain[: chain.index(element)] if element in chain else chain[:1]
        if role is Role.OTHER:
            return all(each.is_a(PART) for each in between)
        return role is Role.DOOR or not any(each.is_a("IfcDoor") for each in between)

    return [part for part in elements.with_parts(element) if part.is_a("IfcElement") and belongs(part)]


def _is_movable(element: Element) -> bool:
    """Furniture, lights and equipment. Exporters file shower screens and mirrors among them."""
    typed = elements.type_of(element) if element.is_a(PROXY) else None
    if not is_any(element, *MOVABLE) and not is_any(typed, *MOVABLE_TYPES):
        return False
    names = elements.names(element)
    if is_any(element, "IfcLightFixture", "IfcLamp") or _is_named_furniture(names):
        return True
    built_in = words.BUILT_IN.search(names) or words.MIRROR.search(names)
    return not built_in and elements.stated(element) not in ("SHOWER", "BATH")


def _is_named_furniture(names: str) -> bool:
    return bool(words.FURNITURE.search(names)) and not words.BUILT_IN.search(names)


def _is_fitting(element: Element, clue: Clue) -> bool:
    names = elements.names(element)
    if clue and element.is_a(PROXY):
        return _is_named_furniture(names) and not words.DOOR.search(words.FURNITURE.split(names)[0])
    return clue is Clue.NAME and is_any(element, *HARDWARE) and bool(words.FITTING.search(names))


def _may_be_glazing(element: Element) -> bool:
    """A generic object that is named as a door, or a wall that is named as a storefront."""
    if (
        element.is_a(PROXY)
        and element.Representation
        and is_named_door(element)
        and not elements.wholes(element)
    ):
        return True
    return is_named_facade(element)


def is_named_facade(element: Element) -> bool:
    if not is_any(element, PROXY, "IfcWall"):
        return False
    names = elements.names(element)
    return bool(words.FACADE.search(names)) and not words.FITTING.search(names)
