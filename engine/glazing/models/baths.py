"""Whether a pane is in the wall of a tub or shower, and how high above where one stands."""

from dataclasses import dataclass

import numpy as np

from ...inputs.ifc import elements
from ...inputs.ifc.elements import Element
from ...inputs.ifc.meshes import Mesh, Mesher
from ...inputs.ifc.sheets import Shape, Sheet, hull
from ...inputs.ifc.surfaces import tops
from .model import INCH, Measured, Ruler
from .roles import Roles

IN_ITS_WALL = 0.5  # The glass may be set at the far side of a thick wall.
NEAR = 60 * INCH
ROOM = 3.0  # An undrawn shower may lie this far from a toilet or a shower head.
LOW = 60 * INCH
HEADROOM = 2.2
THICKEST_BASE = 0.3


@dataclass(frozen=True)
class Fixture:
    name: str
    plan: Shape
    base: float
    standing: float | None = None  # Unknown for a tub drawn as a block.

    def is_near(self, sheet: Sheet, floor: float | None, reach: float) -> bool:
        same_floor = floor is not None and abs(self.base - floor) < 0.6
        level_with = self.base < sheet.top and (same_floor or sheet.bottom < self.base + HEADROOM)
        return level_with and bool(self.plan.distance(sheet.plan) <= reach)


class Baths:
    def __init__(self, roles: Roles, mesher: Mesher, ruler: Ruler) -> None:
        self._ruler = ruler
        self.unplaced: list[Element] = []
        self.baths: list[Fixture] = []
        self._signs: list[tuple[Fixture, float]] = []
        for element in roles.baths:
            mesh = mesher.together(elements.with_parts(element))
            if mesh is None:
                self.unplaced.append(element)
            elif (bath := _fixture(element, mesh)).plan.buffer(-0.25).is_empty:
                self._add_sign(element, mesh)  # Too small to stand in: a shower head, say.
            else:
                self.baths.append(bath)
        for element in roles.bath_signs if self.baths else ():
            if mesh := mesher.mesh(element):
                self._add_sign(element, mesh)

    def facts(self, sheet: Sheet, floor: float | None) -> dict[str, Measured]:
        around = [bath for bath in self.baths if bath.is_near(sheet, floor, IN_ITS_WALL)]
        if around:
            bath = max(around, key=lambda each: each.base if each.standing is None else each.standing)
            if bath.standing is not None:
                height, above = sheet.bottom - bath.standing, "standing surface"
            else:
                height, above = sheet.bottom - bath.base, "base"
                if LOW - 0.001 <= height < LOW + 0.15:
                    return {}  # The thickness of the tub's floor would decide it.
            source = f"measured in the model, above the {above} of {bath.name}"
            return {"above_bath_floor": self._ruler.length(height, source)}
        doubts = [*self._signs, *((bath, NEAR) for bath in self.baths)]
        if not self.baths or self.unplaced:
            return {}
        if any(each.is_near(sheet, floor, reach) for each, reach in doubts):
            return {}
        source = "the model has tubs or showers, and none is within 5 ft"
        return {"above_bath_floor": Measured("none", source)}

    def _add_sign(self, element: Element, mesh: Mesh) -> None:
        points = np.concatenate(mesh.placed()).reshape(-1, 3)
        plan, base = hull(points[:, :2]), float(points[:, 2].min())
        if element.is_a("IfcSpace"):
            self._signs.append((Fixture("", plan, base), IN_ITS_WALL))
        else:  # It may hang well above its floor.
            self._signs += [(Fixture("", plan, base - drop), ROOM) for drop in (0, 1.5)]


def _fixture(element: Element, mesh: Mesh) -> Fixture:
    points = np.concatenate(mesh.placed()).reshape(-1, 3)
    base = float(points[:, 2].min())
    levels = [surface.levels()[1] for surface in tops(mesh, "", 10, 0.2)]
    standing = max((level for level in levels if level < base + THICKEST_BASE), default=None)
    return Fixture(elements.title(element), hull(points[:, :2]), base, standing)
