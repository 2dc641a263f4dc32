"""From a file to its panes: find the glazing, then measure each pane against the building."""

from collections import Counter
from collections.abc import Callable
from pathlib import Path

import shapely  # type: ignore[import-untyped, unused-ignore]

from ...base.errors import InputError
from ...inputs.ifc import elements
from ...inputs.ifc.meshes import Mesher
from ...inputs.ifc.opening import EXPORT, Opened, open_model
from ...inputs.ifc.sheets import Sheet
from . import floors, kinds, units
from .baths import Baths
from .doors import Doors
from .model import INCH, Measured, Model, ModelPane, Ruler, decimal, within
from .notices import WARNINGS, Reason, Tally, other_glass
from .roles import find_roles
from .stairs import Stairs
from .units import Unit

SLIVER = INCH / 2
# A longer sheet is a whole facade. One that is as large both ways shows a wrong unit, and is refused.
LONGEST_PANE = 2400 * INCH

# What a record with a value of the wrong kind, or in the wrong place, leads to.
MALFORMED = (
    AttributeError,
    IndexError,
    RuntimeError,
    TypeError,
    ValueError,
    shapely.errors.ShapelyError,
)


def read(path: Path, progress: Callable[[int, int], None] | None) -> Model:
    try:
        return Survey(open_model(path), progress).model(path)
    except InputError:
        raise
    except MALFORMED as error:
        raise InputError(
            f"{path}: the model holds a record that cannot be understood ({error}). {EXPORT}"
        ) from error


class Survey:
    def __init__(self, opened: Opened, progress: Callable[[int, int], None] | None) -> None:
        self._opened, self._progress = opened, progress
        self._ruler = ruler = Ruler(opened.imperial)
        self._tally = Tally()
        self._candidates = units.candidates(opened.file)
        roles = find_roles(opened.file)
        drawn = [part for each in self._candidates for part in units.drawn_by(each)]
        wanted = {each.id(): each for each in drawn + roles.everything() if each.Representation}
        self._done, self._total = -1, len(wanted) + 2 * len(self._candidates) + 1
        self._tick()
        mesher = Mesher(opened.file)
        mesher.prepare(list(wanted.values()), self._tick)
        self._done = len(wanted)
        reader = units.UnitReader(mesher)
        self._units = []
        for element in self._candidates:
            self._units.append(reader.read(element))
            self._tick()
        self._floors = floors.Floors(roles, mesher, ruler, opened.metres_per_unit)
        self._doors = Doors(self._units, ruler, opened.metres_per_unit)
        self._stairs = Stairs(roles, mesher, ruler, self._floors.ramps)
        self._baths = Baths(roles, mesher, ruler)

    def model(self, path: Path) -> Model:
        panes = []
        counts: Counter[str] = Counter()
        for unit in self._units:
            element = unit.element
            name = (element.GlobalId or "").strip() or f"record-{element.id()}"
            measured = self._panes(unit)
            if measured and counts[name]:
                self._tally.add(Reason.REPEATED_ID, element)
            label = elements.label(element) if measured else ""
            for number, facts in enumerate(measured, 1):
                counts[name] += 1
                suffix = f"#{counts[name]}" if counts[name] > 1 else ""
                which = f", pane {number} of {len(measured)}" if len(measured) > 1 else ""
                panes.append(ModelPane(name + suffix, label + which, facts))
            self._tick()
        notices = self._notices()
        if not panes:
            raise InputError(
                f"{path}: the model has no windows, glazed doors, curtain-wall plates or "
                "skylights. Export the architectural model, or give a schedule."
                + "".join(f" {line}" for line in self._tally.lines())
            )
        self._tick()
        return Model(panes, notices, self._tally.lines(WARNINGS))

    def _tick(self) -> None:
        self._done += 1
        if self._progress:
            self._progress(self._done, self._total)

    def _panes(self, unit: Unit) -> list[dict[str, Measured]]:
        element = unit.element
        if unit.is_stray:
            return []
        glazed = kinds.glazed(unit)
        plate = element.is_a("IfcPlate") and not unit.is_door
        if plate and not kinds.is_panel(element) and not kinds.may_be_glass(unit):
            self._tally.add(Reason.OTHER_PLATE, element)
            return []
        if glazed and glazed.text == "no":
            self._tally.add(Reason.SOLID_DOOR if unit.is_door else Reason.SOLID_PANEL, element)
            return []
        if not glazed and not element.is_a("IfcWindow"):
            self._tally.add(Reason.MAYBE_GLAZED if unit.is_door else Reason.MAYBE_GLASS, element)
        if not unit.panes:
            self._tally.add(Reason.WHOLE_UNIT if unit.whole else Reason.NO_SHAPE, element)
        sheets: list[Sheet | None] = [*unit.panes] or [unit.whole]
        return [({"glazed": glazed} if glazed else {}) | self._facts(unit, s) for s in sheets]

    def _facts(self, unit: Unit, sheet: Sheet | None) -> dict[str, Measured]:
        element = unit.element
        kind = kinds.kind(unit, sheet)
        overhead = kind is not None and kind.text == "skylight"
        if overhead:
            self._tally.add(Reason.SKYLIGHT, element)
        if kind is kinds.ASSUMED_SWINGING:
            self._tally.add(Reason.ASSUMED_SWINGING, element)
        stated = {"element": kind, "exterior": elements.exterior(element, overhead)}
        facts = {name: fact for name, fact in stated.items() if fact}
        scale = self._opened.metres_per_unit
        facts |= elements.make_up(element, sheet.lites if sheet else 1, self._ruler, scale)
        if sheet is None:
            return facts | ({} if overhead else self._stated_size(unit))
        what = "the glass" if unit.panes else "the whole unit" if unit.mesh else "its opening"
        facts |= self._size(sheet, what, exact=bool(unit.panes))
        floor = self._floors.beside(sheet, element, overhead)
        if floor is None:
            self._tally.add(Reason.NO_FLOOR, element)
        else:
            facts |= self._floors.facts(sheet, floor, what)
            if not unit.is_door and self._floors.finish_would_matter(sheet, element, floor):
                self._tally.add(Reason.UNFINISHED, element)
            outside = "exterior" in facts and facts["exterior"].text == "yes"
            if outside and not within(floor.distance, floors.REACH):
                del facts["walking_surface_distance"]  # A path outside may be nearer.
        if fall := self._floors.fall_height(sheet, overhead):
            facts["fall_height"] = fall
        if not overhead:
            level = floor.level if floor else None
            facts |= {} if unit.is_door else self._doors.facts(sheet, level)
            facts |= self._stairs.facts(sheet) | self._baths.facts(sheet, level)
        return facts

    def _size(self, sheet: Sheet, what: str, exact: bool) -> dict[str, Measured]:
        source = f"measured from {what} in the model"
        slope = Measured(f"{decimal(sheet.slope)} deg", source)
        if not exact:
            source += ", because the glass cannot be told from the frame"
        elif sheet.bent_area:
            source += ", which is curved, as if laid flat"
        facts = {"slope_from_horizontal": slope}
        for fact, size in (("width", sheet.width), ("height", sheet.height)):
            if size < SLIVER:
                facts[fact] = self._ruler.length(SLIVER, f"{source}, and rounded up")
            elif size <= LONGEST_PANE or min(sheet.width, sheet.height) > LONGEST_PANE:
                facts[fact] = self._ruler.length(size, source)
        if (
            exact
            and not sheet.bent_area
            and SLIVER**2 < sheet.outline.area < 0.99 * sheet.width * sheet.height
        ):
            facts["area"] = self._ruler.area(sheet.outline.area, f"{source}, which is no rectangle")
        return facts

    def _stated_size(self, unit: Unit) -> dict[str, Measured]:
        facts = {}
        for fact, attribute in (("width", "OverallWidth"), ("height", "OverallHeight")):
            size = getattr(unit.element, attribute, None)
            if size and size > 0:
                source = f"stated in the model for the whole unit: {attribute}"
                facts[fact] = self._ruler.length(size * self._opened.metres_per_unit, source)
        return facts

    def _notices(self) -> list[str]:
        read = [unit.element for unit in self._units if not unit.is_stray]
        self._tally.add(Reason.OTHER_GLASS, *other_glass(self._opened.file, read))
        for each in (self._floors, self._doors, self._stairs, self._baths):
            self._tally.add(Reason.UNPLACED, *each.unplaced)
        notices = self._tally.lines(reason for reason in Reason if reason not in WARNINGS)
        shown = {
            "doors": self._doors.elements,
            "stairs": self._stairs.shown,
            "tubs or showers": self._baths.baths,
        }
        if absent := [f"no {name}" for name, found in shown.items() if not found]:
            notices.append(
                f"The model shows {', '.join(absent)}. That does not prove that there are none, "
                "so whether a pane is near one is unknown."
            )
        notices.append(
            "Pools, protective bars and barriers are not read from a model. "
            "Check for steps, ramps, decks and showers that it does not draw."
        )
        if self._opened.faults:
            notices.append(f"Records that break the IFC format: {self._opened.faults}.")
        return notices
