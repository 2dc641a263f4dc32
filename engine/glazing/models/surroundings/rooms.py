"""The rooms that a pane looks into."""

import numpy as np

from ....inputs.ifc import elements
from ....inputs.ifc.elements import Element, is_any
from ....inputs.ifc.meshes import Mesher
from ....inputs.ifc.sheets import Sheet, silhouette
from ....inputs.ifc.surfaces import Surface, Surfaces

THICKEST_WALL = 0.6


class Rooms:
    def __init__(self, rooms: list[Element], mesher: Mesher) -> None:
        self._rooms: dict[Surface, tuple[Element, float]] = {}  # With the level of each ceiling.
        for room in rooms:
            if mesh := mesher.mesh(room):
                triangles = mesh.placed()
                level = triangles[:, :, 2].min()
                plan = silhouette(triangles[triangles[:, :, 2].max(axis=1) < level + 0.01])
                name = f"the floor of room {elements.title(room)}"
                floor = Surface(name, plan, np.array([0, 0, level]), np.zeros(2))
                self._rooms[floor] = room, float(triangles[:, :, 2].max())
        self.floors = list(self._rooms)
        self._index = Surfaces(self.floors)

    def name(self, element: Element, sheet: Sheet | None) -> str:
        """Both, for glass between two rooms."""
        rooms = self._drawn(sheet) if sheet else []
        if not rooms:
            rooms = [link.RelatingSpace for link in elements.boundaries(element)] or [
                elements.container(element)
            ]
        return " / ".join(
            dict.fromkeys(filter(None, (_called(each) for each in rooms if is_any(each, "IfcSpace"))))
        )

    def _drawn(self, sheet: Sheet) -> list[Element]:
        upright = sheet.slope >= 45
        region = sheet.strip(0, THICKEST_WALL) if upright else sheet.plan
        found = [
            floor
            for floor in self._index.touching(region)
            if floor.anchor[2] < sheet.top - 0.01 and floor.plan.intersection(region).area > region.area / 25
        ]
        if upright:
            found = [floor for floor in found if self._rooms[floor][1] > sheet.bottom]
        else:
            highest = max((floor.anchor[2] for floor in found), default=0)
            found = [floor for floor in found if floor.anchor[2] > highest - 0.5]
        return [self._rooms[floor][0] for floor in found]


def _called(room: Element) -> str:
    name, number = (str(each or "").strip() for each in (room.LongName, room.Name))
    return f"{name} ({number})" if name and number and number not in name.split() else name or number
