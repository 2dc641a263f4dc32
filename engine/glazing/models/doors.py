"""How far a pane is from the edge of a door."""

import numpy as np
import shapely  # type: ignore[import-untyped, unused-ignore]

from ...inputs.ifc import elements
from ...inputs.ifc.meshes import area_vectors
from ...inputs.ifc.sheets import Shape, Sheet
from .floors import SAME_STOREY
from .model import INCH, REMOTE, Measured, Ruler, within
from .units import WIDEST_LEAF, Unit

REACH = 24 * INCH


class Doors:
    def __init__(self, units: list[Unit], ruler: Ruler, scale: float) -> None:
        self._ruler = ruler
        doors = [unit for unit in units if unit.is_door]
        self.unplaced = [door.element for door in doors if door.whole is None]
        placed = [(door, door.whole) for door in doors if door.whole and door.whole.slope > 45]
        self.elements = [door.element for door, _ in placed]
        self._edges = np.array([_edges(door, whole, scale) for door, whole in placed], dtype=object)
        self._sills = np.array([whole.bottom for _, whole in placed])
        self._heads = np.array([whole.top for _, whole in placed])

    def facts(self, sheet: Sheet, floor: float | None) -> dict[str, Measured]:
        if not self.elements:
            return {}
        level_with = sheet.bottom < self._heads
        if floor is not None:
            level_with |= np.abs(self._sills - floor) < SAME_STOREY
        doors = np.flatnonzero(level_with & (self._sills < sheet.top))
        if not len(doors):
            none = Measured("none", "the model has doors, and none is on this level")
            return {} if self.unplaced else {"door_distance": none}
        distances = shapely.distance(self._edges[doors], sheet.plan)
        distance, door = float(distances.min()), self.elements[doors[distances.argmin()]]
        if self.unplaced and not within(distance, REACH):
            return {}
        if distance > REMOTE:
            return {"door_distance": Measured("none", "every door on this level is far from the glass")}
        source = f"measured in plan to the edge of door {elements.title(door)}"
        return {"door_distance": self._ruler.length(distance, source)}


def _edges(door: Unit, whole: Sheet, scale: float) -> Shape:
    """The vertical edges of the closed leaves, in plan."""
    left, low, right, high = whole.outline.bounds
    middle, width = (left + right) / 2, right - left
    back, front = whole.back, whole.front
    if door.mesh:
        local = np.concatenate([part.triangles for part in door.mesh.parts]) @ whole.axes.T
        least, most = local.min(axis=1), local.max(axis=1)
        # Faces in the middle of the doorway belong to the leaf, not to its frame or its trim.
        inner = np.array([width, high - low]) * 0.3
        centre = np.array([middle, (low + high) / 2])
        central = ((least[:, :2] < centre + inner) & (most[:, :2] > centre - inner)).all(axis=1)
        leaf = central & (np.abs(area_vectors(local)[:, 2]) > 0.02)
        if leaf.any():
            back, front = float(least[leaf, 2].min()), float(most[leaf, 2].max())
    # The stated width is the doorway's. It is believed where it differs only by a trim each side.
    stated = (getattr(door.element, "OverallWidth", None) or 0) * scale
    if width - 0.3 < stated < width:
        width = stated
    across = [middle - width / 2, middle + width / 2] + [middle] * (width > WIDEST_LEAF)
    ends = np.array([[(at, low, back), (at, low, front)] for at in across]) @ whole.axes
    return shapely.multilinestrings((ends + whole.origin)[:, :, :2])
