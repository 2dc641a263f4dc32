"""Windows, doors and plates as they are drawn."""

from dataclasses import dataclass, replace
from typing import Any

import ifcopenshell.util.placement
import numpy as np

from ...inputs.ifc import elements
from ...inputs.ifc.elements import Element, is_any
from ...inputs.ifc.meshes import Array, Look, Mesh, Mesher
from ...inputs.ifc.sheets import UP, Sheet, whole_unit
from . import words
from .glass import find_panes

WIDEST_LEAF = 1.3
SMALLEST_DOOR = (0.55, 1.8)


@dataclass(frozen=True)
class Unit:
    """A window, door or plate as it is drawn."""

    element: Element
    is_door: bool
    mesh: Mesh | None
    whole: Sheet | None  # None where nothing shows where it is.
    panes: list[Sheet]  # Empty where the glass cannot be told from the frame.

    @property
    def is_stray(self) -> bool:
        """A generic object that is named after a door but is none, such as its handle."""
        return not self.is_door and bool(self.element.is_a("IfcBuildingElementProxy"))


def candidates(file: Any) -> list[Element]:
    """Every element that may be glazing, in the order of the file."""
    found = [each for name in ("IfcWindow", "IfcDoor", "IfcPlate") for each in file.by_type(name)]
    found = [
        each
        for each in found
        if not any(is_any(whole, "IfcWindow", "IfcDoor") for whole in elements.wholes(each))
    ]
    # Some programs draw a curtain wall in one piece, with no plates.
    for wall in file.by_type("IfcCurtainWall"):
        parts = elements.with_parts(wall)[1:]
        filled = any(is_any(part, "IfcPlate", "IfcWindow", "IfcCurtainWall") for part in parts)
        only_doors = not wall.Representation and any(part.is_a("IfcDoor") for part in parts)
        if not filled and not only_doors:
            found.append(wall)
    found += [
        each
        for each in file.by_type("IfcBuildingElementProxy")
        if each.Representation and _is_named_door(each) and not elements.wholes(each)
    ]
    return sorted(found, key=lambda each: each.id())


def drawn_by(element: Element) -> list[Element]:
    parts = elements.with_parts(element)
    return [part for part in parts if not (part.is_a("IfcDoor") and element.is_a("IfcCurtainWall"))]


class UnitReader:
    def __init__(self, mesher: Mesher) -> None:
        self._mesher = mesher
        self._seen: dict[object, tuple[Sheet, list[Sheet]]] = {}

    def read(self, element: Element) -> Unit:
        is_door = element.is_a("IfcDoor") or (
            element.is_a("IfcPlate") and bool(words.DOOR.search(elements.names(element)))
        )
        mesh = self._mesher.together(drawn_by(element))
        shape = mesh or self._mesher.together(elements.openings(element))
        if shape is None:
            return Unit(element, is_door, None, None, [])
        parts = shape.parts
        materials = elements.materials(element)
        all_glass = bool(materials) and all(words.GLASS.search(name) for name in materials)
        bare_plate = element.is_a("IfcPlate") and all_glass and len(parts) == 1
        facing = _facing(element)
        key = (shape.key, bare_plate, None if facing is None else facing.round(6).tobytes())
        if key not in self._seen:
            whole = whole_unit(np.concatenate([part.triangles for part in parts]), facing)
            parts = (replace(parts[0], look=Look.GLASS),) if bare_plate else parts
            self._seen[key] = whole, find_panes(parts) if mesh else []
        whole, panes = self._seen[key]
        # Glazed doors are often drawn with the window tool, or come out as generic objects.
        if is_any(element, "IfcWindow", "IfcBuildingElementProxy") and _is_named_door(element):
            is_door = (
                whole.slope > 75 and whole.width >= SMALLEST_DOOR[0] and whole.height >= SMALLEST_DOOR[1]
            )
        placed = [pane.at(shape.origin) for pane in panes]
        return Unit(element, is_door, mesh, whole.at(shape.origin), placed)


def _is_named_door(element: Element) -> bool:
    names = elements.names(element)
    return bool(words.DOOR.search(names)) and not words.BESIDE_A_DOOR.search(names)


def _facing(element: Element) -> Array | None:
    if is_named_skylight(element):
        return UP
    if is_any(element, "IfcWindow", "IfcDoor") and is_any(element.ObjectPlacement, "IfcLocalPlacement"):
        matrix = ifcopenshell.util.placement.get_local_placement(element.ObjectPlacement)
        return np.array(matrix[:3, 1], dtype=float)
    return None


def is_named_skylight(element: Element) -> bool:
    named = words.SKYLIGHT.search(elements.names(element))
    return bool(named) or elements.stated(element) in ("SKYLIGHT", "LIGHTDOME")
