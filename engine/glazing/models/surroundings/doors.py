"""How far a pane is from the edge of a door, and on which side of it."""

from dataclasses import dataclass

import numpy as np
import shapely  # type: ignore[import-untyped, unused-ignore]

from ....inputs.ifc import elements
from ....inputs.ifc.meshes import area_vectors
from ....inputs.ifc.sheets import Shape, Sheet
from .. import words
from ..glass import stated
from ..glass.units import WIDEST_LEAF, Unit
from ..limits import Limits
from ..model import REMOTE, Measured, Ruler
from .floors import SAME_STOREY

THICKEST_WALL = 0.45
PARALLEL, SQUARE = np.cos(np.radians(2)), np.sin(np.radians(2))


@dataclass(frozen=True)
class Doorway:
    unit: Unit
    whole: Sheet
    edges: Shape  # The two outer edges first.

    def side(self, sheet: Sheet, reach: float) -> str | None:
        """Where the glass is, as the `door_side` fact. The latch side must be beyond doubt."""
        through = self.whole.axes[2]
        if sheet.bent_area:
            return None
        if abs(sheet.axes[2] @ through) > PARALLEL:
            apart = abs((sheet.corners.mean(axis=0) - self.whole.corners.mean(axis=0)) @ through)
            return "in_plane" if apart < THICKEST_WALL else None
        distances = shapely.distance(shapely.get_parts(self.edges)[:2], sheet.plan)
        hinged = self._hinged()
        if hinged is None:
            return None
        nearest = distances[hinged].min()
        return "hinge" if nearest < reach or nearest < distances.min() + 0.001 else "latch"

    def _hinged(self) -> list[int] | None:
        """Which outer edges have hinges. The standard looks along the door's own y axis."""
        element = self.unit.element
        operation, axes = elements.stated(element, "OperationType"), elements.placement(element)
        said = f"{stated.operation(element, self.unit.properties)} | {elements.names(element)}"
        if axes is None or "SWING" not in operation or words.SLIDING.search(said):
            return None
        if operation.startswith("DOUBLE_DOOR"):
            return [0, 1]
        along = float(axes[:3, 0] @ self.whole.axes[0])
        # With a fixed leaf or a sidelight, the hinges need not be at an outer edge.
        if "FIXED" in operation or self.whole.width > WIDEST_LEAF or abs(along) < PARALLEL:
            return None
        return [int(operation.endswith("RIGHT") == (along > 0))]


class Doors:
    def __init__(self, units: list[Unit], ruler: Ruler, limits: Limits, scale: float) -> None:
        self._ruler, self._limits = ruler, limits
        doors = [unit for unit in units if unit.is_door]
        self.unplaced = [door.element for door in doors if door.whole is None]
        placed = [(door, door.whole) for door in doors if door.whole and door.whole.slope > 45]
        self._doors = [Doorway(door, whole, _edges(door, whole, scale)) for door, whole in placed]
        self.shown = bool(placed)
        self._edges = np.array([door.edges for door in self._doors], dtype=object)
        self._sills = np.array([whole.bottom for _, whole in placed])
        self._heads = np.array([whole.top for _, whole in placed])

    def facts(self, sheet: Sheet, floor: float | None) -> dict[str, Measured]:
        if not self.shown:
            return {}
        level_with = sheet.bottom < self._heads
        if floor is not None:
            level_with |= np.abs(self._sills - floor) < SAME_STOREY
        doors = np.flatnonzero(level_with & (self._sills < sheet.top))
        if not len(doors):
            none = Measured("none", "the model has doors, and none is on this level")
            return {} if self.unplaced else {"door_distance": none}
        distances = shapely.distance(self._edges[doors], sheet.plan)
        distance, nearest = float(distances.min()), self._doors[doors[distances.argmin()]]
        if self.unplaced and not self._limits.is_under_all("door_distance", distance):
            return {}
        if distance > REMOTE:
            return {"door_distance": Measured("none", "every door on this level is far from the glass")}
        source = f"measured in plan to the edge of door {elements.title(nearest.unit.element)}"
        near = [self._doors[each] for each in doors[distances < self._limits.reach("door_distance")]]
        return {"door_distance": self._ruler.length(distance, source)} | self._side(sheet, near)

    def _side(self, sheet: Sheet, near: list[Doorway]) -> dict[str, Measured]:
        """Of several doors, the worst side counts, and one in doubt may be the worst."""
        sides = {door.side(sheet, self._limits.reach("door_distance")): door for door in near}
        if "in_plane" not in sides and (self.unplaced or None in sides):
            return {}
        side = next((each for each in ("in_plane", "hinge", "latch") if each in sides), None)
        if side is None:
            return {}
        source = f"measured in plan, against door {elements.title(sides[side].unit.element)}"
        facts = {"door_side": Measured(side, source)}
        if all(abs(sheet.axes[2] @ door.whole.axes[2]) < SQUARE for door in near):
            facts["perpendicular_to_door"] = Measured("yes", source)
        return facts


def _edges(door: Unit, whole: Sheet, scale: float) -> Shape:
    """The vertical edges of the closed leaves, in plan."""
    left, low, right, high = whole.outline.bounds
    middle, width = (left + right) / 2, right - left
    back, front = whole.back, whole.front
    if door.mesh:
        local = door.mesh.triangles @ whole.axes.T
        least, most = local.min(axis=1), local.max(axis=1)
        # Faces in the middle of the doorway belong to the leaf, not to its frame or its trim.
        inner = np.array([width, high - low]) * 0.3
        centre = np.array([middle, (low + high) / 2])
        central = ((least[:, :2] < centre + inner) & (most[:, :2] > centre - inner)).all(axis=1)
        leaf = central & (np.abs(area_vectors(local)[:, 2]) > 0.02)
        if leaf.any():
            back, front = float(least[leaf, 2].min()), float(most[leaf, 2].max())
    # The stated width is the doorway's. It is believed where it differs only by a trim each side.
    doorway = (getattr(door.element, "OverallWidth", None) or 0) * scale
    if width - 0.3 < doorway < width:
        width = doorway
    across = [middle - width / 2, middle + width / 2] + [middle] * (width > WIDEST_LEAF)
    ends = np.array([[(at, low, back), (at, low, front)] for at in across]) @ whole.axes
    return shapely.multilinestrings((ends + whole.origin)[:, :, :2])
