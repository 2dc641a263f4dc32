"""What the standard's properties and relations say of glazing. Exporters write "false" by default."""

import re

from ....inputs.ifc import elements
from ....inputs.ifc.elements import Element, is_any
from ....inputs.ifc.properties import Properties, Property, metres
from .. import words
from ..model import Measured, Ruler

GLAZING_SET = "Pset_DoorWindowGlazingType"
THICKNESSES = ("GlassThickness1", "GlassThickness2", "GlassThickness3")  # From the inside out.
FLAGS = (
    ("IsTempered", "glass", "tempered"),
    ("IsWired", "glass", "wired"),
    ("IsLaminated", "laminated", "yes"),
)
THINNEST, THICKEST = 0.002, 0.05


def _stated(text: str, by: str) -> Measured:
    return Measured(text, f"stated in the model: {by}")


def _amount(value: object) -> float:
    return float(value) if isinstance(value, int | float) else 0.0


def glazed(given: Properties) -> Measured | None:
    for key in ("GlazingAreaFraction", "GlassLayers", *THICKNESSES):
        if _amount(given.get(key)) > 0:
            return _stated("yes", key)
    standard = given.sets.get(GLAZING_SET, {})
    return next((_stated("yes", key) for key, found in standard.items() if found.value is True), None)


def hints_at_glass(given: Properties) -> bool:
    """Glazing properties that are left at their defaults, or a parameter that is set to glass."""
    if GLAZING_SET in given.sets and 0 not in (given.get("GlassLayers"), given.get("GlazingAreaFraction")):
        return True
    return any(
        words.names_glass(elements.spaced(key)) if value is True else _is_glass_value(key, value)
        for key, (value, _) in given.all.items()
    )


def _is_glass_value(key: str, value: object) -> bool:
    about_make_up = re.search(r"(?i)material|gla[sz]|type|finish", key) and not re.search(
        r"(?i)host|analytic", key
    )
    return bool(about_make_up) and isinstance(value, str) and value != key and words.names_glass(value)


def operation(element: Element, given: Properties) -> str:
    """Every way in which the schema says how a door opens."""
    said = [elements.stated(element, "OperationType"), *elements.texts(element, "UserDefinedOperationType")]
    said += [each.PanelOperation for each in given.definitions if each.is_a("IfcDoorPanelProperties")]
    said.append(given.get("PanelOperation"))
    return ", ".join(dict.fromkeys(str(each) for each in said if each and not str(each).endswith("DEFINED")))


def exterior(element: Element, given: Properties, overhead: bool) -> Measured | None:
    """A "no" counts only where nothing contradicts it."""
    around = list(elements.hosts(element))
    if overhead and any(map(is_roof, (element, *around))):
        return Measured("yes", "set in a roof in the model")
    own = _sides(element, given)
    if len({outside for outside, _ in own}) > 1 and not own[0][0] and given.get("IsExternal") is False:
        return None
    said = [(element, *each) for each in sorted(own, reverse=True, key=lambda each: each[0])]
    for host in around:
        sides = _sides(host, Properties(host))
        # A long wall may be outside in one place and inside in another.
        mixed = len({outside for outside, _ in sides}) > 1 and not sides[0][1].startswith("IsExternal")
        said += [(host, *each) for each in sides[: not mixed]]
    outside = [(each, source) for each, answer, source in said if answer]
    if outside and (said[0][1] or outside[0][0].is_a("IfcCurtainWall")):
        return _stated("yes", outside[0][1])
    return _stated("no", said[0][2]) if said and not outside and not overhead else None


def _sides(element: Element, given: Properties) -> list[tuple[bool, str]]:
    """Whether it is outside, by its property and then by the rooms that it bounds."""
    answer, title = given.get("IsExternal"), elements.title(element)
    found = [(answer, f"IsExternal of {title}")] if isinstance(answer, bool) else []
    for link in elements.boundaries(element):
        side = str(link.InternalOrExternalBoundary)
        outside = side.startswith("EXTERNAL") or is_any(link.RelatingSpace, "IfcExternalSpatialElement")
        if outside or side == "INTERNAL":
            found.append((outside, f"the space boundary of {title}"))
    return found


def is_roof(element: Element) -> bool:
    return bool(element.is_a("IfcRoof")) or elements.stated(element) in ("ROOF", "ROOFING")


def make_up(given: Properties, drawn: int, ruler: Ruler, scale: float) -> dict[str, Measured]:
    """Any set may show that there are more lites. Only the standard's says what a lite is."""
    standard = given.sets.get(GLAZING_SET, {})
    counts = [(drawn, Measured("yes", f"{drawn} lites drawn one behind another"))]
    counts.append((int(_amount(given.get("GlassLayers"))), _stated("yes", "GlassLayers")))
    counts += [
        (n, _stated("yes", key)) for n, key in enumerate(THICKNESSES, 1) if _amount(given.get(key)) > 0
    ]
    lites, evidence = max(counts, key=lambda pair: pair[0])
    facts = {fact: evidence for fact, most in (("insulating", 1), ("more_than_two_lites", 2)) if lites > most}
    # Of several lites, the properties do not say which one is tempered or laminated.
    flags = [each for each in FLAGS if lites == 1 and standard.get(each[0], Property(None)).value is True]
    kinds = sum(fact == "glass" for _, fact, _ in flags)
    facts |= {fact: _stated(text, key) for key, fact, text in flags if fact != "glass" or kinds == 1}
    order = {2: ("outer_thickness",), 3: ("middle_thickness", "outer_thickness")}.get(lites, ())
    # Several lites with one thickness may give that of the whole unit.
    if lites == 1 or THICKNESSES[1] in standard:
        for fact, key in zip(("thickness", *order), THICKNESSES, strict=False):
            size = metres(standard.get(key), scale)
            if size and THINNEST <= size <= THICKEST:
                facts[fact] = ruler.thickness(size, f"stated in the model: {key}")
    rating = str(given.get("FireRating") or "").strip()
    if re.fullmatch(r"(?i)[a-z]{0,3}[ -]?[1-9][\d ./-]*(min\w*|h\w*)?\.?", rating):
        facts["fire_rated"] = _stated("yes", f"FireRating {rating}")
    return facts
