"""Which of the elements that may hold glass become subjects. Each that does not is counted."""

from collections import defaultdict
from collections.abc import Hashable

import numpy as np

from ....inputs.ifc import elements
from .. import words
from ..model import Measured
from ..notices import Reason, Tally
from . import kinds
from .clues import Clue, described
from .finding import Role, in_curtain_wall, is_named_facade
from .units import Unit

WIDEST_BAR = 0.2
SAME_PLACE = 0.002


def glazed_units(units: list[Unit], tally: Tally) -> list[tuple[Unit, Measured | None]]:
    """Each with its `glazed` fact, in the order of the file. `units` has wholes before their parts."""
    kept = []
    spoken_for: set[int] = set()
    for unit in reversed(units):
        element = unit.element
        if unit.role is Role.OTHER and not _stands_alone(unit, element.id() in spoken_for):
            continue
        glazed = kinds.glazed(unit)
        if unit.drawing.has_ledge:
            tally.add(Reason.LEDGE, element)
        if reason := _left_out(unit, glazed):
            tally.add(reason, element)
        else:
            kept.append((unit, glazed))
        # A door does not account for the glass of the wall that it is in, unless it is all that wall has.
        for whole in elements.wholes(element):
            if whole.is_a("IfcCurtainWall") if unit.is_door else not reason:
                spoken_for.add(whole.id())
    return sorted(kept, key=lambda pair: pair[0].element.id())


def _stands_alone(unit: Unit, has_glazed_parts: bool) -> bool:
    if has_glazed_parts:
        return unit.mesh is not None and bool(unit.clue & ~Clue.NAME)
    return bool(unit.clue) or is_named_facade(unit.element)


def _left_out(unit: Unit, glazed: Measured | None) -> Reason | None:
    element = unit.element
    if glazed and glazed.text == "yes":
        return None
    if unit.role is Role.PANEL and not in_curtain_wall(element) and not unit.clue:
        said = " | ".join(map(described, (element, *elements.wholes(element))))
        if not words.mentions_glass(said):
            return Reason.OTHER_PLATE
    if glazed:
        return Reason.SOLID_DOOR if unit.is_door else Reason.SOLID_PANEL
    bar = unit.whole is not None and min(unit.whole.width, unit.whole.height) < WIDEST_BAR
    fitting = (
        unit.role is Role.OTHER and unit.clue is Clue.NAME and words.FITTING.search(elements.names(element))
    )
    return Reason.FITTING if bar and fitting else None


class Copies:
    """Finds an element that is drawn where another is, and of which the model says the same."""

    def __init__(self) -> None:
        self._seen: dict[Hashable, list[np.ndarray]] = defaultdict(list)

    def has_seen(self, unit: Unit, said: Hashable) -> bool:
        sheets = unit.panes or ([unit.whole] if unit.whole else [])
        if not sheets:
            return False
        place = np.array(
            [[s.corners.min(axis=0), s.corners.max(axis=0), s.axes[2] * s.axes[2]] for s in sheets]
        )
        twist = np.array([[s.axes[2] * np.roll(s.axes[2], 1)] for s in sheets])  # The same for either face.
        place = np.concatenate([place, twist], axis=1)
        alike = self._seen[unit.element.is_a(), said, len(sheets), *place[0, 0].round(1)]
        if any(np.abs(place - other).max() < SAME_PLACE for other in alike):
            return True
        alike.append(place)
        return False
