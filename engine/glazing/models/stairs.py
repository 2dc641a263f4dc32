"""How far a pane is from stairs, landings and ramps, and how high above them."""

from ...inputs.ifc import elements
from ...inputs.ifc.elements import Element
from ...inputs.ifc.meshes import Mesher
from ...inputs.ifc.sheets import Sheet
from ...inputs.ifc.surfaces import Beside, Surface, Surfaces, tops
from .model import INCH, REMOTE, Measured, Ruler, within
from .roles import Roles

STAIR_REACH = 36 * INCH
TREAD_REACH = 60 * INCH
LOW = 60 * INCH
LANDING = 36 * INCH  # The floor at each end of a flight is a landing, though not drawn as one.


class Stairs:
    def __init__(self, roles: Roles, mesher: Mesher, ruler: Ruler, sloped_floors: list[Surface]) -> None:
        self._ruler = ruler
        self.unplaced: list[Element] = []
        walked = list(sloped_floors)
        first: list[Surface] = []
        last: list[Surface] = []
        for parts in roles.flights:
            treads = self._tops(parts, mesher)
            walked += treads
            if treads:
                levels = [each.levels()[0] for each in treads]
                first += [each for each in treads if each.levels()[0] < min(levels) + 0.02]
                last += [each for each in treads if each.levels()[0] > max(levels) - 0.02]
        for landing in roles.landings:
            walked += self._tops([landing], mesher)
        self.shown = bool(first)
        self._walked, self._first = Surfaces(walked), Surfaces(first)
        self._ends = Surfaces(first + last)

    def facts(self, sheet: Sheet) -> dict[str, Measured]:
        stair = _worst(self._walked, sheet, STAIR_REACH)
        tread = _worst(self._first, sheet, TREAD_REACH)
        facts = self._pair(sheet, tread, TREAD_REACH, "bottom_tread_distance", "above_bottom_tread")
        by_an_end = any(_is_low(sheet, e) for e in self._ends.beside(sheet, LANDING + STAIR_REACH))
        if not by_an_end or _is_hit(sheet, stair, STAIR_REACH) or _is_hit(sheet, tread, TREAD_REACH):
            facts |= self._pair(sheet, stair, STAIR_REACH, "stair_distance", "above_stair_surface")
        return facts

    def _pair(
        self, sheet: Sheet, found: Beside | None, reach: float, distance: str, height: str
    ) -> dict[str, Measured]:
        # A hazard that is drawn is certain. Its absence counts only if every stair is drawn.
        if not _is_hit(sheet, found, reach) and (self.unplaced or not self.shown):
            return {}
        if found is None or max(found.distance, sheet.bottom - found.level) > REMOTE:
            return {distance: Measured("none", "every stair in the model is above the glass, or far from it")}
        name = found.surface.name
        if distance == "bottom_tread_distance":
            name = f"the bottom tread of {name}"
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


def _is_low(sheet: Sheet, found: Beside) -> bool:
    return sheet.bottom - found.level < LOW


def _is_hit(sheet: Sheet, found: Beside | None, reach: float) -> bool:
    return found is not None and within(found.distance, reach) and _is_low(sheet, found)


def _worst(surfaces: Surfaces, sheet: Sheet, reach: float) -> Beside | None:
    """The least distance and the least height within reach; failing that, the nearest surface."""
    near = surfaces.beside(sheet, reach)
    if not near:
        return surfaces.nearest(sheet)
    highest = max(near, key=lambda each: each.level)
    return Beside(highest.surface, min(each.distance for each in near), highest.level)
