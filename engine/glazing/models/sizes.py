"""The size and slope of a pane, as facts."""

from ...inputs.ifc.elements import Element
from ...inputs.ifc.sheets import Sheet
from .model import INCH, Measured, Ruler, decimal

SLIVER = INCH / 2
# A longer sheet is a whole facade. One that is as large both ways shows a wrong unit, and is refused.
LONGEST_PANE = 2400 * INCH


def measured(sheet: Sheet, ruler: Ruler, what: str, exact: bool) -> dict[str, Measured]:
    source = f"measured from {what} in the model"
    facts = {"slope_from_horizontal": Measured(f"{decimal(sheet.slope)} deg", source)}
    if not exact:
        source += ", because the glass cannot be told from the frame"
    elif sheet.bent_area:
        source += ", which is curved, as if laid flat"
    for fact, size in (("width", sheet.width), ("height", sheet.height)):
        if size < SLIVER:
            facts[fact] = ruler.length(SLIVER, f"{source}, and rounded up")
        elif size <= LONGEST_PANE or min(sheet.width, sheet.height) > LONGEST_PANE:
            facts[fact] = ruler.length(size, source)
    if exact and not sheet.bent_area and SLIVER**2 < sheet.outline.area < 0.99 * sheet.width * sheet.height:
        facts["area"] = ruler.area(sheet.outline.area, f"{source}, which is no rectangle")
        facts["rectangular"] = Measured("no", source)
    return facts


def stated(element: Element, ruler: Ruler, scale: float) -> dict[str, Measured]:
    facts = {}
    for fact, attribute in (("width", "OverallWidth"), ("height", "OverallHeight")):
        size = getattr(element, attribute, None)
        if size and size > 0:
            facts[fact] = ruler.length(size * scale, f"stated in the model for the whole unit: {attribute}")
    return facts
