"""How far a pane is from stairs, landings and ramps, and how high above them."""

from dataclasses import dataclass

import numpy as np
import shapely  # type: ignore[import-untyped, unused-ignore]

from ....inputs.ifc import elements
from ....inputs.ifc.elements import Element
from ....inputs.ifc.meshes import Array, Mesher
from ....inputs.ifc.sheets import Sheet
from ....inputs.ifc.surfaces import Beside, Surface, Surfaces, tops
from ..limits import Limits
from ..model import REMOTE, Measured, Ruler
from .floors import Floors
from .roles import Roles

STRIDE = 1.0  # So much of the floor at each end of a flight is a landing, though not drawn as one.
HIGHEST_RISER = 0.3
STAIR, TREAD = ("stair_distance", "above_stair_surface"), ("bottom_tread_distance", "above_bottom_tread")


@dataclass(frozen=True)
class Foot:
    """The bottom of a flight."""

    landing: float  # Its level; where in doubt, the highest that it can be.
    ahead: Array | None  # In plan, the way that one steps off. Unknown where the flight turns.
    nosing: float = 0.0  # How far that way the bottom tread reaches.


class Stairs:
    def __init__(self, roles: Roles, floors: Floors, mesher: Mesher, ruler: Ruler, limits: Limits) -> None:
        self._ruler, self._limits = ruler, limits
        self.unplaced: list[Element] = []
        walked = list(floors.ramps)
        self._feet: dict[Surface, Foot] = {}
        last: list[Surface] = []
        for parts in roles.flights:
            if steps := _steps(self._tops(parts, mesher)):
                walked += [tread for step in steps for tread in step]
                self._feet |= dict.fromkeys(steps[0], _foot(steps, floors.walked))
                last += steps[-1]
        for landing in roles.landings:
            walked += self._tops([landing], mesher)
        self.shown = bool(self._feet)
        self._walked, self._first = Surfaces(walked), Surfaces([*self._feet])
        self._ends = Surfaces([*self._feet, *last])

    def facts(self, sheet: Sheet) -> dict[str, Measured]:
        limits = self._limits
        stair = _worst(self._walked, sheet, limits.reach(STAIR[0]))
        tread = _worst(self._first, sheet, limits.reach(TREAD[0]))
        facts: dict[str, Measured] = {}
        at_foot = False
        if tread is not None:
            near = self._first.beside(sheet, limits.reach(TREAD[0])) or [tread]
            feet = [self._feet[each.surface] for each in near]
            above_landing, ahead = sheet.bottom - max(foot.landing for foot in feet), _is_ahead(sheet, feet)
            at_foot = self._is_hit(sheet, tread, TREAD) and limits.is_under_all(
                "above_landing", above_landing
            )
            at_foot &= bool(limits.of(TREAD[0])) and (ahead is not False or not limits.of("above_landing"))
        facts |= self._pair(sheet, tread, at_foot, TREAD, "the bottom tread of ")
        if tread is not None and TREAD[1] in facts:
            name = tread.surface.name
            facts["above_landing"] = self._ruler.length(
                above_landing, f"measured in the model, above the foot of {name}"
            )
            if ahead is not None:
                source = f"measured in plan, against the bottom nosing of {name}"
                facts["ahead_of_stair"] = Measured("yes" if ahead else "no", source)
        ends = self._ends.beside(sheet, STRIDE + limits.reach(STAIR[0]))
        by_an_end = any(sheet.bottom - each.level < limits.reach(STAIR[1]) for each in ends)
        beside = self._is_hit(sheet, stair, STAIR)
        if not by_an_end or beside or at_foot:
            facts |= self._pair(sheet, stair, beside, STAIR, "")
        return facts

    def _is_hit(self, sheet: Sheet, found: Beside | None, facts: tuple[str, str]) -> bool:
        """Whether it is so near and so low that no other stair could make it worse."""
        if found is None:
            return False
        return all(map(self._limits.is_under_all, facts, (found.distance, sheet.bottom - found.level)))

    def _pair(
        self, sheet: Sheet, found: Beside | None, hit: bool, facts: tuple[str, str], part: str
    ) -> dict[str, Measured]:
        distance, height = facts
        # A hazard that is drawn is certain. Its absence counts only if every stair is drawn.
        if not hit and (self.unplaced or not self.shown):
            return {}
        if found is None or max(found.distance, sheet.bottom - found.level) > REMOTE:
            return {distance: Measured("none", "every stair in the model is above the glass, or far from it")}
        name = part + found.surface.name
        return {
            distance: self._ruler.length(found.distance, f"measured in plan to {name}"),
            height: self._ruler.length(sheet.bottom - found.level, f"measured in the model, above {name}"),
        }

    def _tops(self, parts: list[Element], mesher: Mesher) -> list[Surface]:
        mesh = mesher.together(parts)
        # Steep enough for a flight drawn as a slope; wide enough to leave out stringers and rails.
        found = tops(mesh, elements.title(parts[0]), 50, 0.12) if mesh else []
        if not found:
            self.unplaced.append(parts[0])
        return found


def _steps(treads: list[Surface]) -> list[list[Surface]]:
    """The treads by level, from the lowest."""
    steps: list[list[Surface]] = []
    for tread in sorted(treads, key=lambda each: each.levels()[0]):
        if not steps or tread.levels()[0] > steps[-1][0].levels()[0] + 0.02:
            steps.append([])
        steps[-1].append(tread)
    return steps


def _foot(steps: list[list[Surface]], floors: Surfaces) -> Foot:
    plans = [shapely.union_all([tread.plan for tread in step]) for step in steps[:3]]
    level = steps[0][0].levels()[0]
    around = plans[0].buffer(STRIDE / 2)
    below = [each.levels(around)[1] for each in floors.touching(around)]
    landing = max((each for each in below if level - HIGHEST_RISER < each < level - 0.02), default=level)
    centres = shapely.get_coordinates(shapely.centroid(plans))
    ways = centres[:-1] - centres[1:]
    lengths = np.linalg.norm(ways, axis=1)
    if len(ways) < 2 or lengths.min() < 0.1 or ways[0] @ ways[1] < 0.9999 * lengths.prod():
        return Foot(landing, None)
    ahead = ways[0] / lengths[0]
    # A tread's front edge is square to the way up, unless the flight is skewed or its foot is rounded.
    reaches = shapely.get_coordinates(plans[0]) @ ahead
    width = np.ptp(shapely.get_coordinates(plans[0]) @ (-ahead[1], ahead[0]))
    square = plans[0].area > 0.97 * width * np.ptp(reaches)
    return Foot(landing, ahead if square else None, float(reaches.max()))


def _is_ahead(sheet: Sheet, feet: list[Foot]) -> bool | None:
    """No only if all of the glass is behind every bottom nosing."""
    answers = {
        None if foot.ahead is None else bool((sheet.corners[:, :2] @ foot.ahead).max() > foot.nosing - 0.025)
        for foot in feet
    }
    return True if True in answers else None if None in answers else False


def _worst(surfaces: Surfaces, sheet: Sheet, reach: float) -> Beside | None:
    """The least distance and the least height within reach; failing that, the nearest surface."""
    near = surfaces.beside(sheet, reach)
    if not near:
        return surfaces.nearest(sheet)
    highest = max(near, key=lambda each: each.level)
    return Beside(highest.surface, min(each.distance for each in near), highest.level)
