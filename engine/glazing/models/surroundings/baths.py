"""How far a pane is from a tub or shower, and how high above where one stands in it."""

from dataclasses import dataclass

from ....inputs.ifc import elements
from ....inputs.ifc.elements import Element
from ....inputs.ifc.meshes import Mesh, Mesher
from ....inputs.ifc.sheets import Shape, Sheet, hull
from ....inputs.ifc.surfaces import tops
from ..limits import Limits
from ..model import REMOTE, Measured, Ruler
from .roles import Roles

IN_ITS_WALL = 0.5  # The glass may be set at the far side of a thick wall.
ALCOVE = 1.6  # A wall this near to a tub may be one of those around it.
ROOM = 3.0  # An undrawn shower may lie this far from a toilet or a shower head.
HEADROOM = 2.2
THICKEST_BASE = 0.3
THICKEST_TUB = 0.15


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
    def __init__(self, roles: Roles, mesher: Mesher, ruler: Ruler, limits: Limits) -> None:
        self._ruler, self._limits = ruler, limits
        self.unplaced: list[Element] = []
        self._baths: list[Fixture] = []
        self._signs: list[tuple[Fixture, float]] = []
        for element in roles.baths:
            mesh = mesher.together(elements.with_parts(element))
            if mesh is None:
                self.unplaced.append(element)
            elif (bath := _fixture(element, mesh)).plan.buffer(-0.25).is_empty:
                self._add_sign(element, mesh)  # Too small to stand in: a shower head, say.
            else:
                self._baths.append(bath)
        self.shown = bool(self._baths)
        for element in roles.bath_signs if self.shown else ():
            if mesh := mesher.mesh(element):
                self._add_sign(element, mesh)

    def facts(self, sheet: Sheet, floor: float | None) -> dict[str, Measured]:
        found = {
            "above_bath_floor": self._height(sheet, floor),
            "bath_distance": self._distance(sheet, floor),
        }
        return {name: fact for name, fact in found.items() if fact}

    def _height(self, sheet: Sheet, floor: float | None) -> Measured | None:
        around = [bath for bath in self._baths if bath.is_near(sheet, floor, IN_ITS_WALL)]
        if not around:
            clear = self._is_clear(sheet, floor, 0) and not any(
                b.is_near(sheet, floor, ALCOVE) for b in self._baths
            )
            return Measured("none", "the model has tubs or showers, and none is near") if clear else None
        bath = max(around, key=lambda each: each.base if each.standing is None else each.standing)
        if bath.standing is not None:
            height, above = sheet.bottom - bath.standing, "standing surface"
        else:
            height, above = sheet.bottom - bath.base, "base"
            if any(
                limit - 0.001 <= height < limit + THICKEST_TUB
                for limit in self._limits.of("above_bath_floor")
            ):
                return None  # The thickness of the tub's floor would decide it.
        return self._ruler.length(height, f"measured in the model, above the {above} of {bath.name}")

    def _distance(self, sheet: Sheet, floor: float | None) -> Measured | None:
        """To the outer edge of the fixture, which is nearer than its water."""
        level_with = [bath for bath in self._baths if bath.is_near(sheet, floor, REMOTE)]
        bath = min(level_with, key=lambda each: each.plan.distance(sheet.plan), default=None)
        clear = self._is_clear(sheet, floor, self._limits.reach("bath_distance"))
        if bath is None:
            return (
                Measured("none", "the model has tubs or showers, and none is on this level")
                if clear
                else None
            )
        distance = float(bath.plan.distance(sheet.plan))
        if not clear and not self._limits.is_under_all("bath_distance", distance):
            return None
        return self._ruler.length(distance, f"measured in plan to the edge of {bath.name}")

    def _is_clear(self, sheet: Sheet, floor: float | None, reach: float) -> bool:
        """Whether no shower that the model leaves undrawn can be within reach."""
        signs = (sign.is_near(sheet, floor, spread + reach) for sign, spread in self._signs)
        return self.shown and not self.unplaced and not any(signs)

    def _add_sign(self, element: Element, mesh: Mesh) -> None:
        points = mesh.placed().reshape(-1, 3)
        plan, base = hull(points[:, :2]), float(points[:, 2].min())
        if element.is_a("IfcSpace"):
            self._signs.append((Fixture("", plan, base), IN_ITS_WALL))
        else:  # It may hang well above its floor.
            self._signs += [(Fixture("", plan, base - drop), ROOM) for drop in (0, 1.5)]


def _fixture(element: Element, mesh: Mesh) -> Fixture:
    points = mesh.placed().reshape(-1, 3)
    base = float(points[:, 2].min())
    levels = [surface.levels()[1] for surface in tops(mesh, "", 10, 0.2)]
    standing = max((level for level in levels if level < base + THICKEST_BASE), default=None)
    return Fixture(elements.title(element), hull(points[:, :2]), base, standing)
