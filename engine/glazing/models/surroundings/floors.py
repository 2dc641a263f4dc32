"""The floor that is really beside a pane, and how far its glass could fall."""

from dataclasses import replace

import numpy as np

from ....inputs.ifc import elements
from ....inputs.ifc.elements import Element
from ....inputs.ifc.meshes import Mesher
from ....inputs.ifc.sheets import Sheet
from ....inputs.ifc.surfaces import Beside, Surface, Surfaces, tops
from ..limits import Limits
from ..model import Measured, Ruler
from .roles import Roles

FURTHEST = 2.0  # A floor this far in front of the glass may still be its floor.
SAME_STOREY = 0.5
STEEPEST = 20.0
FLATTEST_RAMP = 0.0501  # What is called a ramp is steeper than 1 in 20.
THICKEST_FINISH = 0.2
NARROWEST = 0.3  # Less is a sill or a ledge.


class Floors:
    def __init__(
        self, roles: Roles, rooms: list[Surface], mesher: Mesher, ruler: Ruler, limits: Limits, scale: float
    ) -> None:
        self._ruler, self._scale = ruler, scale
        self._reach = limits.reach("walking_surface_distance", otherwise=FURTHEST)
        self._spans = limits.pairs("bottom_edge", "top_edge")
        self.unplaced = [each for each in roles.floors if not mesher.mesh(each)]
        walked = [
            surface
            for element in (*roles.floors, *roles.landings)
            if (mesh := mesher.mesh(element))
            for surface in tops(mesh, _name(element), STEEPEST, NARROWEST)
        ]
        ground = [
            surface
            for element in roles.ground
            if (mesh := mesher.mesh(element))
            for surface in tops(mesh, "the ground", 60, 0)
        ]
        # A room begins at the finished floor, which many models do not otherwise draw.
        self.walked = Surfaces(walked + rooms)
        self._beneath = Surfaces(walked + ground if walked else rooms + ground)
        self.ramps = [each for each in walked if np.linalg.norm(each.gradient) > FLATTEST_RAMP]
        self._levels = np.array([each.levels()[1] for each in self.walked.all])

    def beside(self, sheet: Sheet, element: Element, overhead: bool) -> Beside | None:
        if overhead:
            found = [each for each in self.walked.beside(sheet, 0) if each.level < sheet.bottom]
        else:
            found = self.walked.beside(sheet, self._reach) or self._in_front(sheet)
            # The floor above may pass behind the head of a tall pane.
            found = [each for each in found if each.level < max(sheet.top - 0.3, sheet.bottom + 0.01)]
        if not found:
            return None
        # The highest floor is the worst case, unless the pane is low and tall only to another.
        floor = max(found, key=lambda each: (self._spanned(sheet, each.level), round(each.level, 4)))
        if not overhead and self._floor_is_missing(sheet, element, floor):
            return None
        distance = min(each.distance for each in found if abs(each.level - floor.level) < 0.2)
        return replace(floor, distance=distance)

    def facts(self, sheet: Sheet, floor: Beside, what: str, outside: bool) -> dict[str, Measured]:
        source = f"measured from {what} in the model, above {floor.surface.name}"
        passes = ", which it reaches below" if sheet.bottom < floor.level - 0.001 else ""
        facts = {
            "bottom_edge": self._ruler.length(sheet.bottom - floor.level, source + passes),
            "top_edge": self._ruler.length(sheet.top - floor.level, source),
        }
        if floor.distance < self._reach or not outside:  # Otherwise a path outside may be nearer.
            source = f"measured in plan from {what} to {floor.surface.name}"
            facts["walking_surface_distance"] = self._ruler.length(floor.distance, source)
        return facts

    def fall_height(self, sheet: Sheet, overhead: bool) -> Measured | None:
        """Known only where the model shows what lies beneath, on both sides of the glass."""
        region = sheet.plan if overhead or sheet.slope < 45 else sheet.strip(0.5, 1.5)
        below = [(each.levels(region)[0], each) for each in self._beneath.touching(region)]
        uncovered, lowest = region, None
        for level, surface in sorted(below, key=lambda pair: -pair[0]):
            caught = uncovered.intersection(surface.plan).area > region.area / 100
            if level < sheet.bottom + 0.05:
                lowest = (level, surface) if caught else lowest
                uncovered = uncovered - surface.plan
        if lowest is None or uncovered.area > region.area / 20:
            return None
        source = f"measured in the model, from the highest point down to {lowest[1].name}"
        return self._ruler.length(sheet.top - lowest[0], source)

    def finish_would_matter(self, sheet: Sheet, element: Element, floor: Beside) -> bool:
        """Many models draw only the structural slab, and put the storey at the finished floor."""
        level = self._level_of(elements.storey(element))
        if level is None or not floor.level + 0.005 < level < floor.level + THICKEST_FINISH:
            return False
        return self._spanned(sheet, level) > self._spanned(sheet, floor.level)

    def _spanned(self, sheet: Sheet, level: float) -> int:
        """How many provisions would find the pane both low and tall, above a floor at this level."""
        return sum(sheet.bottom - level < low and sheet.top - level > high for low, high in self._spans)

    def _in_front(self, sheet: Sheet) -> list[Beside]:
        if sheet.slope < 45:
            return []
        ahead = self.walked.touching(sheet.strip(0, FURTHEST))
        return [each for each in self.walked.beside(sheet, FURTHEST) if each.surface in ahead]

    def _floor_is_missing(self, sheet: Sheet, element: Element, floor: Beside) -> bool:
        """Whether the pane's own storey lies above the floor found, and has lost its floor."""
        storey = elements.storey(element)
        level = self._level_of(storey)
        if level is None or not floor.level + SAME_STOREY < level < sheet.top:
            return False
        lost = any(elements.storey(each) == storey for each in self.unplaced)
        return lost or not (np.abs(self._levels - level) < SAME_STOREY).any()

    def _level_of(self, storey: Element | None) -> float | None:
        axes = elements.placement(storey)
        return None if axes is None else float(axes[2, 3]) * self._scale


def _name(element: Element) -> str:
    return f"{'slab' if element.is_a('IfcSlab') else 'floor'} {elements.title(element)}"
