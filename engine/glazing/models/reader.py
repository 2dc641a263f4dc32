"""From a file to its panes: find the glazing, then measure each pane against the building."""

from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path

import shapely  # type: ignore[import-untyped, unused-ignore]

from ...base.errors import InputError
from ...inputs.ifc.materials import Styles
from ...inputs.ifc.meshes import Mesher
from ...inputs.ifc.opening import EXPORT, Opened, open_model
from ...inputs.ifc.sheets import Sheet
from ...language.code import Code
from . import sizes
from .glass import kinds, stated
from .glass.finding import Role, candidates
from .glass.sorting import Copies, glazed_units
from .glass.units import Unit, UnitReader
from .limits import Limits
from .model import Measured, Model, ModelPane, Ruler
from .naming import Namer
from .notices import WARNINGS, Reason, Tally
from .surroundings.roles import find_roles
from .surroundings.site import Site

Facts = dict[str, Measured]

# What a record with a value of the wrong kind, or in the wrong place, leads to.
MALFORMED = (
    AttributeError,
    IndexError,
    RuntimeError,
    TypeError,
    ValueError,
    shapely.errors.ShapelyError,
)


def read(path: Path, code: Code, progress: Callable[[int, int], None] | None) -> Model:
    limits = Limits(code)
    try:
        return Survey(open_model(path), limits, progress).model(path)
    except InputError:
        raise
    except MALFORMED as error:
        raise InputError(
            f"{path}: the model holds a record that cannot be understood ({error}). {EXPORT}"
        ) from error


class Survey:
    def __init__(self, opened: Opened, limits: Limits, progress: Callable[[int, int], None] | None) -> None:
        self._opened, self._limits, self._progress = opened, limits, progress
        self._ruler = Ruler(opened.imperial)
        self._tally = Tally()
        styles = Styles(opened.file)
        found = candidates(opened.file, styles, self._tally)
        roles = find_roles(opened.file)
        drawn = [part for each in found for part in each.drawn_by]
        wanted = {each.id(): each for each in drawn + roles.everything() if each.Representation}
        self._done, self._total = -1, len(wanted) + 2 * len(found) + 1
        self._tick()
        mesher = Mesher(opened.file, styles)
        mesher.prepare(list(wanted.values()), self._tick)
        self._done = len(wanted)
        reader = UnitReader(mesher)
        self._units = []
        for each in found:
            self._units.append(reader.read(each))
            self._tick()
        self._site = Site(
            roles, self._units, mesher, self._ruler, limits, opened.metres_per_unit, self._tally
        )

    def model(self, path: Path) -> Model:
        panes = list(self._panes())
        if not panes:
            raise InputError(
                f"{path}: the model has no windows, glazed doors or other glass. "
                "Export the architectural model, or give a schedule."
                + "".join(f" {line}" for line in self._tally.lines())
            )
        notices = (
            self._tally.lines(reason for reason in Reason if reason not in WARNINGS) + self._site.notices()
        )
        if self._opened.faults:
            notices.append(f"Records that break the IFC format: {self._opened.faults}.")
        self._done = self._total - 1
        self._tick()
        return Model(panes, notices, self._tally.lines(WARNINGS))

    def _tick(self) -> None:
        self._done += 1
        if self._progress:
            self._progress(self._done, self._total)

    def _panes(self) -> Iterator[ModelPane]:
        counts: Counter[str] = Counter()
        copies, namer = Copies(), Namer()
        for unit, glazed in glazed_units(self._units, self._tally):
            self._tick()
            element = unit.element
            # Only a window, door or panel is near enough to its glass to stand in for it.
            sheets: list[Sheet | None] = [*unit.panes] or [None if unit.role is Role.OTHER else unit.whole]
            said = [({"glazed": glazed} if glazed else {}) | self._said(unit, sheet) for sheet in sheets]
            if copies.has_seen(
                unit, tuple((name, fact.text) for facts in said for name, fact in facts.items())
            ):
                self._tally.add(Reason.DRAWN_TWICE, element)
                continue
            self._note(unit, said[0])
            name = (element.GlobalId or "").strip() or f"record-{element.id()}"
            if counts[name]:
                self._tally.add(Reason.REPEATED_ID, element)
            mark, type_name, level, label = namer.name(element, unit.properties)
            for number, (sheet, facts) in enumerate(zip(sheets, said, strict=True), 1):
                counts[name] += 1
                suffix = f"#{counts[name]}" if counts[name] > 1 else ""
                which = f", pane {number} of {len(sheets)}" if len(sheets) > 1 else ""
                facts |= self._measured(unit, sheet, facts)
                room = self._site.rooms.name(element, sheet or unit.whole)
                yield ModelPane(name + suffix, label + which, facts, mark, type_name, room, level)

    def _said(self, unit: Unit, sheet: Sheet | None) -> Facts:
        """What the pane is, and what it is made of."""
        kind = kinds.kind(unit, sheet, self._limits)
        exterior = stated.exterior(unit.element, unit.properties, _is_overhead(kind, sheet))
        facts = {name: fact for name, fact in (("element", kind), ("exterior", exterior)) if fact}
        lites = sheet.layers if sheet else 1
        return facts | stated.make_up(unit.properties, lites, self._ruler, self._opened.metres_per_unit)

    def _measured(self, unit: Unit, sheet: Sheet | None, said: Facts) -> Facts:
        overhead = _is_overhead(said.get("element"), sheet)
        if sheet is None:
            return {} if overhead else sizes.stated(unit.element, self._ruler, self._opened.metres_per_unit)
        what = "the glass" if unit.panes else "the whole unit" if unit.mesh else "its opening"
        facts = sizes.measured(sheet, self._ruler, what, exact=bool(unit.panes))
        outside = "exterior" in said and said["exterior"].text == "yes"
        facts |= self._site.facts(unit, sheet, what, overhead=overhead, outside=outside)
        if "element" in said and said["element"].text == "bath_enclosure":
            facts.pop("bath_distance", None)  # Its own shower may be undrawn.
        return facts

    def _note(self, unit: Unit, said: Facts) -> None:
        kind, other = said.get("element"), unit.role is Role.OTHER
        notes = {
            Reason.MAYBE_GLAZED: "glazed" not in said and unit.is_door,
            Reason.MAYBE_GLASS: "glazed" not in said and unit.role is Role.PANEL,
            Reason.UNMEASURED: not unit.panes and other,
            Reason.WHOLE_UNIT if unit.whole else Reason.NO_SHAPE: not unit.panes and not other,
            Reason.SKYLIGHT: kind is not None and kind.text == "skylight" and not other,
            Reason.ASSUMED_SWINGING: kind is kinds.ASSUMED_SWINGING,
        }
        for reason in filter(notes.get, notes):
            self._tally.add(reason, unit.element)


def _is_overhead(kind: Measured | None, sheet: Sheet | None) -> bool:
    if kind is None:
        return sheet is not None and sheet.slope < kinds.LYING
    return kind.text in ("skylight", "floor")
