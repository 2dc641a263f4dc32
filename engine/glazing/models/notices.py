"""What the reader left out or could not measure, counted by reason."""

from collections import defaultdict
from collections.abc import Iterable
from enum import Enum
from typing import Any

from ...inputs.ifc import elements
from ...inputs.ifc.elements import Element, is_any
from . import words

EXAMPLES = 3


class Reason(Enum):
    SOLID_DOOR = "Doors left out because they are drawn solid"
    SOLID_PANEL = "Curtain-wall panels left out because they are drawn opaque, and not of glass"
    OTHER_PLATE = "Plates left out because they are in no curtain wall and show no glass"
    OTHER_GLASS = "Other elements that may hold glass, which are not read and need a schedule"
    MAYBE_GLAZED = "Doors that the model does not show to be either solid or glazed"
    MAYBE_GLASS = "Panels checked as glass, though the model does not say what they are made of"
    WHOLE_UNIT = (
        "Elements measured as a whole unit because their glass cannot be told from their frame, "
        "which overstates the glass and understates its height above the floor"
    )
    NO_SHAPE = "Elements with no usable shape, of which nothing could be measured"
    NO_FLOOR = "Elements with no floor modelled beside them, whose height above it is unknown"
    ASSUMED_SWINGING = "Doors taken as swinging because the model does not say how they open"
    SKYLIGHT = "Skylights, whose element should be set to unit_skylight if they are factory-made"
    UNPLACED = (
        "Floors, doors, stairs or baths with no usable shape, so that no pane is known to be clear of them"
    )
    UNFINISHED = (
        "Elements whose glass would be under 18 in above the floor if an undrawn finish brings the slab up "
        "to their storey's level, so confirm their bottom_edge"
    )
    REPEATED_ID = "Elements that repeat another's GlobalId, numbered on from it"


WARNINGS = (Reason.OTHER_GLASS, Reason.UNFINISHED)
"""For these, a hazard may go unseen though no question is left open."""


class Tally:
    def __init__(self) -> None:
        self._found: dict[Reason, dict[int, Element]] = defaultdict(dict)

    def add(self, reason: Reason, *found: Element) -> None:
        self._found[reason].update((each.id(), each) for each in found)

    def lines(self, reasons: Iterable[Reason] = Reason) -> list[str]:
        lines = []
        for reason in reasons:
            if found := list(self._found[reason].values()):
                named = ", ".join(elements.title(each) for each in found[:EXAMPLES])
                more = f" and {len(found) - EXAMPLES} more" if len(found) > EXAMPLES else ""
                lines.append(f"{reason.value}: {len(found)} ({named}{more}).")
        return lines


def other_glass(file: Any, read: list[Element]) -> list[Element]:
    """Railings, walls, roofs and the like whose name or material speaks of glass."""
    seen = {other.id() for each in read for other in (*elements.with_parts(each), *elements.wholes(each))}
    found = []
    for element in sorted(file.by_type("IfcElement"), key=lambda each: each.id()):
        if element.id() in seen or not element.Representation:
            continue
        proxy = element.is_a("IfcBuildingElementProxy")
        if proxy or is_any(element, "IfcRailing", "IfcWall", "IfcSlab", "IfcRoof", "IfcStair"):
            patterns = [words.GLASS] + [words.SKYLIGHT, words.WINDOW, words.DOOR] * proxy
        elif is_any(element, "IfcFlowTerminal", "IfcFurnishingElement", "IfcCovering"):
            if not words.WALL_GLASS.search(elements.names(element)):
                continue  # A glass table or lamp is no glazing.
            patterns = [words.GLASS]
        else:
            continue
        said = " | ".join([elements.names(element), *elements.materials(element)])
        if any(pattern.search(said) for pattern in patterns):
            found.append(element)
    return found
