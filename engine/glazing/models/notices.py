"""What the reader left out or could not measure, counted by reason."""

from collections import defaultdict
from collections.abc import Iterable
from enum import Enum

from ...base.messages import some_of
from ...inputs.ifc import elements
from ...inputs.ifc.elements import Element

EXAMPLES = 3


class Reason(Enum):
    SOLID_DOOR = "Doors left out because they are drawn solid"
    SOLID_PANEL = "Curtain-wall panels left out because they are drawn opaque, and not of glass"
    OTHER_PLATE = "Plates left out because they are in no curtain wall and show no glass"
    FITTING = "Objects left out because they are named as furniture, trim or fittings"
    LEDGE = "Doors and windows whose threshold or sill is drawn like glass, and is left out as no pane"
    DRAWN_TWICE = "Elements left out because they are a second copy of another, in the same place"
    MAYBE_GLAZED = "Doors that the model does not show to be either solid or glazed"
    MAYBE_GLASS = "Panels checked as glass, though the model does not say what they are made of"
    UNMEASURED = "Elements that are named, made or styled as glass, whose panes could not be measured"
    WHOLE_UNIT = (
        "Elements measured as a whole unit because their glass cannot be told from their frame, "
        "which overstates the glass and understates its height above the floor"
    )
    NO_SHAPE = "Elements with no usable shape, of which nothing could be measured"
    NO_FLOOR = "Elements with no floor modelled beside them, whose height above it is unknown"
    ASSUMED_SWINGING = "Doors taken as swinging because the model does not say how they open"
    SKYLIGHT = "Skylights, which should be marked as unit skylights if they are factory-made"
    UNPLACED = (
        "Floors, doors, stairs or baths with no usable shape, so that no pane is known to be clear of them"
    )
    UNFINISHED = (
        "Elements whose glass would be low enough to be hazardous if an undrawn finish brings the slab up "
        "to their storey's level, so confirm their height above the floor"
    )
    REPEATED_ID = "Elements that repeat another's GlobalId, numbered on from it"


WARNINGS = (Reason.UNFINISHED,)
"""For these, a hazard may go unseen though no question is left open."""


class Tally:
    def __init__(self) -> None:
        self._found: dict[Reason, dict[int, Element]] = defaultdict(dict)

    def add(self, reason: Reason, *found: Element) -> None:
        self._found[reason].update((each.id(), each) for each in found)

    def lines(self, reasons: Iterable[Reason] = Reason) -> list[str]:
        lines = []
        for reason in reasons:
            if titles := [elements.title(each) for _, each in sorted(self._found[reason].items())]:
                # Whoever is warned must look at every one.
                named = some_of(titles, len(titles) if reason in WARNINGS else EXAMPLES)
                lines.append(f"{reason.value}: {len(titles)} ({named}).")
        return lines
