"""Sorting the rest of the building into what a pane is measured against."""

from dataclasses import dataclass, field
from typing import Any

from ....inputs.ifc import elements
from ....inputs.ifc.elements import Element, is_any
from .. import words

FIXTURES = ("IfcFlowTerminal", "IfcBuildingElementProxy", "IfcFurnishingElement")


@dataclass
class Roles:
    floors: list[Element] = field(default_factory=list)
    rooms: list[Element] = field(default_factory=list)
    ground: list[Element] = field(default_factory=list)
    flights: list[list[Element]] = field(default_factory=list)  # Each with its parts.
    landings: list[Element] = field(default_factory=list)  # And ramps.
    baths: list[Element] = field(default_factory=list)
    bath_signs: list[Element] = field(default_factory=list)  # A shower may be near these.

    def everything(self) -> list[Element]:
        found = [*self.floors, *self.rooms, *self.ground, *self.landings]
        found += [part for flight in self.flights for part in flight]
        return found + self.baths + (self.bath_signs if self.baths else [])


def find_roles(file: Any) -> Roles:
    roles = Roles()
    for element in sorted(file.by_type("IfcProduct"), key=lambda each: each.id()):
        if element.is_a("IfcSpace"):
            names = elements.names(element)
            if not words.NOT_A_ROOM.search(names) and elements.stated(element) != "GFA":
                roles.rooms.append(element)
            if words.BATHROOM.search(names):
                roles.bath_signs.append(element)
        elif element.is_a("IfcSite") or elements.stated(element) == "TERRAIN":
            roles.ground.append(element)
        elif is_any(element, "IfcStair", "IfcStairFlight", "IfcRamp", "IfcRampFlight"):
            _sort_stair(element, roles)
        elif is_any(element, "IfcSlab", "IfcCovering", "IfcPavement"):
            _sort_slab(element, roles)
        elif is_any(element, *FIXTURES):
            _sort_fixture(element, roles)
    return roles


def _sort_stair(element: Element, roles: Roles) -> None:
    parts = elements.with_parts(element)
    if any(is_any(part, "IfcStairFlight", "IfcRampFlight") for part in parts[1:]):
        if not element.Representation:
            return
        parts = [element]
    parts = [part for part in parts if not part.is_a("IfcRailing")]
    if is_any(element, "IfcStair", "IfcStairFlight"):
        roles.flights.append(parts)
    else:
        roles.landings.extend([part for part in parts if part.Representation] or [element])


def _sort_slab(element: Element, roles: Roles) -> None:
    names, stated = elements.names(element), elements.stated(element)
    wholes = elements.wholes(element)
    parts = [part for part in elements.with_parts(element) if part.Representation] or [element]
    if stated == "LANDING" or any(is_any(whole, "IfcStair", "IfcRamp") for whole in wholes):
        roles.landings.extend(parts)
    elif element.is_a("IfcCovering"):
        if stated == "FLOORING" or (not stated and words.FLOORING.search(names)):
            roles.floors.extend(parts)
    elif words.RAMP.search(names):
        roles.landings.extend(parts)
    else:
        roof = stated == "ROOF" or any(whole.is_a("IfcRoof") for whole in wholes)
        roof = roof or (stated != "FLOOR" and bool(words.ROOF.search(names)))
        if not roof or words.TERRACE.search(names):
            roles.floors.extend(parts)


def _sort_fixture(element: Element, roles: Roles) -> None:
    names = elements.names(element)
    stated_bath = elements.stated(element) in ("BATH", "SHOWER")
    typed = (element, elements.type_of(element))
    if stated_bath or words.BATH.search(names):
        fitting = not stated_bath and words.BATH_FITTING.search(names)
        (roles.bath_signs if fitting else roles.baths).append(element)
    elif words.SANITARY.search(names) or any(
        is_any(each, "IfcSanitaryTerminal", "IfcSanitaryTerminalType") for each in typed
    ):
        roles.bath_signs.append(element)
    elif element.is_a("IfcBuildingElementProxy") and element.Representation:
        if words.STAIR.search(names) and not elements.wholes(element):
            roles.flights.append([element])
        elif words.RAMP.search(names):
            roles.landings.append(element)
