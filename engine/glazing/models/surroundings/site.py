"""Everything around the glass of one model."""

from ....inputs.ifc.meshes import Mesher
from ....inputs.ifc.sheets import Sheet
from ..glass.units import Unit
from ..limits import Limits
from ..model import Measured, Ruler
from ..notices import Reason, Tally
from .baths import Baths
from .doors import Doors
from .floors import Floors
from .roles import Roles
from .rooms import Rooms
from .stairs import Stairs


class Site:
    def __init__(
        self,
        roles: Roles,
        units: list[Unit],
        mesher: Mesher,
        ruler: Ruler,
        limits: Limits,
        scale: float,
        tally: Tally,
    ) -> None:
        self._tally = tally
        self.rooms = Rooms(roles.rooms, mesher)
        self._floors = Floors(roles, self.rooms.floors, mesher, ruler, limits, scale)
        self._doors = Doors(units, ruler, limits, scale)
        self._stairs = Stairs(roles, self._floors, mesher, ruler, limits)
        self._baths = Baths(roles, mesher, ruler, limits)
        for each in (self._floors, self._doors, self._stairs, self._baths):
            tally.add(Reason.UNPLACED, *each.unplaced)

    def facts(
        self, unit: Unit, sheet: Sheet, what: str, *, overhead: bool, outside: bool
    ) -> dict[str, Measured]:
        element = unit.element
        facts: dict[str, Measured] = {}
        floor = self._floors.beside(sheet, element, overhead)
        if floor is None:
            self._tally.add(Reason.NO_FLOOR, element)
        else:
            facts |= self._floors.facts(sheet, floor, what, outside)
            if not unit.is_door and self._floors.finish_would_matter(sheet, element, floor):
                self._tally.add(Reason.UNFINISHED, element)
        if fall := self._floors.fall_height(sheet, overhead):
            facts["fall_height"] = fall
        if not overhead:
            level = floor.level if floor else None
            facts |= {} if unit.is_door else self._doors.facts(sheet, level)
            facts |= self._stairs.facts(sheet) | self._baths.facts(sheet, level)
        return facts

    def notices(self) -> list[str]:
        kinds: dict[str, Doors | Stairs | Baths] = {
            "doors": self._doors,
            "stairs": self._stairs,
            "tubs or showers": self._baths,
        }
        notices = []
        if absent := [
            f"no {name}" for name, found in kinds.items() if not found.shown and not found.unplaced
        ]:
            notices.append(
                f"The model shows {', '.join(absent)}. That does not prove that there are none, "
                "so whether a pane is near one is unknown."
            )
        notices.append(
            "Pools, protective bars and barriers are not read from a model. "
            "Check for steps, ramps, decks and showers that it does not draw."
        )
        return notices
