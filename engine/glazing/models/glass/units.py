"""Windows, doors, plates and other glazed elements as they are drawn."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from ....inputs.ifc import elements
from ....inputs.ifc.elements import Element, is_any
from ....inputs.ifc.meshes import Array, Mesh, Mesher, combined, connected
from ....inputs.ifc.properties import Properties
from ....inputs.ifc.sheets import UP, Sheet, whole_unit
from .. import words
from .clues import is_drawn_as_glass, is_glass, materials_of
from .finding import PROXY, Candidate, Role, is_named_door
from .panes import find_panes, is_ledge

WIDEST_LEAF = 1.3
SMALLEST_DOOR = (0.55, 1.8)


class Drawing(NamedTuple):
    """A shape about its own origin, sorted into glass and the rest."""

    whole: Sheet | None = None
    panes: tuple[Sheet, ...] = ()
    frame: tuple[Array, ...] = ()
    has_glass: bool = False
    has_ledge: bool = False  # A threshold or sill in the style of glass.


@dataclass(frozen=True)
class Unit(Candidate):
    mesh: Mesh | None
    drawing: Drawing
    whole: Sheet | None  # None where nothing shows where it is.
    panes: list[Sheet]  # Empty where the glass cannot be told from the frame.

    @property
    def is_door(self) -> bool:
        return self.role is Role.DOOR

    @cached_property
    def properties(self) -> Properties:
        return Properties(self.element)


class UnitReader:
    def __init__(self, mesher: Mesher) -> None:
        self._mesher = mesher
        self._seen: dict[object, Drawing] = {}

    def read(self, found: Candidate) -> Unit:
        element = found.element
        bodies = [(each, mesh) for each in found.drawn_by if (mesh := self._mesher.mesh(each))]
        mesh = combined([mesh for _, mesh in bodies])
        shape = mesh or self._mesher.together(elements.openings(element))
        unit = Unit(element, found.role, found.drawn_by, found.clue, mesh, Drawing(), None, [])
        if shape is None:
            return unit
        glass = tuple(flag for each, body in bodies for flag in _glass_parts(each, body, found))
        drawing = self._drawing(shape, glass or (False,) * len(shape.parts), found)
        whole = drawing.whole and drawing.whole.at(shape.origin)
        unit = replace(unit, drawing=drawing, whole=whole)
        if not any(self._is_lost(each) for each in found.drawn_by[1:]):
            unit = replace(unit, panes=[pane.at(shape.origin) for pane in drawing.panes])
        # Glazed doors are often drawn with the window tool, or come out as generic objects.
        if is_any(element, "IfcWindow", PROXY) and is_named_door(element) and whole and _is_door_sized(whole):
            return replace(unit, role=Role.DOOR)
        return unit

    def _drawing(self, shape: Mesh, glass: tuple[bool, ...], found: Candidate) -> Drawing:
        facing = _facing(found.element)
        framed = found.role in (Role.DOOR, Role.WINDOW) or is_named_door(found.element)
        key = (shape.key, glass, framed, None if facing is None else facing.round(6).tobytes())
        if key not in self._seen:
            whole = whole_unit(shape.triangles, facing)
            parts = list(zip(shape.parts, glass, strict=True))
            frame = [part.triangles for part, clear in parts if not clear]
            pieces = [piece for part, clear in parts if clear for piece in connected(part.triangles)]
            kept = [piece for piece in pieces if not (framed and whole.slope > 45 and is_ledge(piece))]
            panes = tuple(find_panes(kept, frame))
            self._seen[key] = Drawing(whole, panes, tuple(frame), bool(kept), len(kept) < len(pieces))
        return self._seen[key]

    def _is_lost(self, part: Element) -> bool:
        """Whether a part holds glass that is not among the panes, so that those are not all."""
        if not any(map(is_glass, materials_of(part))) or elements.with_parts(part)[1:]:
            return False
        mesh = self._mesher.mesh(part)
        return mesh is None or not (_is_bare(part, mesh) or any(map(is_drawn_as_glass, mesh.parts)))


def _glass_parts(element: Element, mesh: Mesh, found: Candidate) -> list[bool]:
    drawn = [is_drawn_as_glass(part) for part in mesh.parts]
    framed = (
        element == found.element and found.role in (Role.DOOR, Role.WINDOW) and not element.is_a("IfcPlate")
    )
    if any(drawn) or framed:
        return drawn
    named = element != found.element and not materials_of(element) and _is_named_glass(element)
    return [named or _is_bare(element, mesh)] * len(drawn)


def _is_named_glass(element: Element) -> bool:
    names = elements.names(element)
    return words.names_glass(names) and not words.FITTING.search(names)


def _is_bare(element: Element, mesh: Mesh) -> bool:
    """Whether it is made of nothing but glass, and all drawn alike."""
    made_of = materials_of(element)
    return bool(made_of) and all(map(is_glass, made_of)) and len({part.style for part in mesh.parts}) == 1


def _is_door_sized(whole: Sheet) -> bool:
    return whole.slope > 60 and whole.width >= SMALLEST_DOOR[0] and whole.height >= SMALLEST_DOOR[1]


def _facing(element: Element) -> Array | None:
    if is_named_skylight(element):
        return UP
    axes = elements.placement(element) if is_any(element, "IfcWindow", "IfcDoor") else None
    return None if axes is None else axes[:3, 1]


def is_named_skylight(element: Element) -> bool:
    named = words.SKYLIGHT.search(elements.names(element))
    return bool(named) or elements.stated(element) in ("SKYLIGHT", "LIGHTDOME")
