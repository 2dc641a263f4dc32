"""Whether a unit is glazed, and what kind of glazing it is."""

from ....inputs.ifc import elements
from ....inputs.ifc.elements import Element, is_any
from ....inputs.ifc.sheets import Sheet
from .. import words
from ..limits import Limits
from ..model import Measured
from . import stated
from .clues import Clue, described, is_glass, materials_of
from .finding import Role, in_curtain_wall
from .panes import has_hole, has_posts, has_thin_panel
from .units import WIDEST_LEAF, Unit, is_named_skylight

LYING = 45.0  # Glass that slopes less is nearer level than upright.
LOWEST_WALL = 1.8  # A lower one may be a guard.
ASSUMED_SWINGING = Measured("swinging_door", "a door whose operation is not stated in the model")


def glazed(unit: Unit) -> Measured | None:
    """Yes or no where the model shows it. What only hints at glass rules out a no."""
    if unit.panes:
        return Measured("yes", "glass is drawn in the model")
    if said := stated.glazed(unit.properties):
        return said
    made_of = [material for each in unit.drawn_by for material in materials_of(each)]
    materials = [each.name for each in made_of]
    framed = unit.role is not Role.OTHER
    if any(map(is_glass, made_of)) or (framed and any(map(words.mentions_glass, materials))):
        return Measured("yes", "glass is among its materials in the model")
    names = " | ".join(map(described, unit.drawn_by))
    if words.mentions_glass(names) or words.SPANDREL.search(names) or stated.hints_at_glass(unit.properties):
        return None
    if unit.mesh is None or unit.whole is None or unit.drawing.has_glass or has_hole(unit.mesh, unit.whole):
        return None
    if unit.role in (Role.WINDOW, Role.OTHER) or is_any(unit.element, "IfcWindow", "IfcCurtainWall"):
        return None
    if Clue.STYLE in unit.clue and not unit.drawing.has_ledge:
        return None
    called_solid = bool(words.SOLID.search(elements.names(unit.element)))
    styles = {part.style for part in unit.mesh.parts}
    if not unit.is_door:
        solid = called_solid or any(words.SOLID_MATERIAL.search(name) for name in materials)
    elif None in styles:
        solid = called_solid or (bool(materials) and unit.properties.get("GlazingAreaFraction") == 0)
    elif has_thin_panel(unit.mesh, unit.whole):  # It may be glass that is drawn opaque.
        solid = called_solid or (bool(materials) and len(styles) > 1)
    else:  # One plain colour is how a sketch draws any door, glazed or not.
        solid = called_solid or bool(materials) or len(styles) > 1 + unit.drawing.has_ledge
    return Measured("no", "drawn without glass") if solid else None


def kind(unit: Unit, sheet: Sheet | None, limits: Limits) -> Measured | None:
    """The `element` fact."""
    if unit.is_door:
        return None if sheet and sheet.slope < LYING else _door_kind(unit, limits)
    element = unit.element
    holders = [element, *elements.hosts(element)]
    source = f"the {elements.noun(element)} in the model"
    railings = [each for each in holders if each.is_a("IfcRailing")]
    if railings:
        return _guard_kind(unit, railings[0], source)
    if unit.role is Role.OTHER and (named := _named_kind(element, sheet)):
        return Measured(named, f"{source}, by its name or type")
    if not element.is_a("IfcWindow") and any(map(_is_no_wall, holders)):
        return None
    in_roof = is_named_skylight(element) or any(map(stated.is_roof, holders))
    in_roof = in_roof or (unit.role is not Role.OTHER and any(each.is_a("IfcSlab") for each in holders))
    if sheet is None and in_roof:
        return Measured("skylight", f"{source}, named as a skylight or set in a roof")
    if sheet is not None and (in_roof or unit.role is not Role.OTHER):
        steepest = max((each for each in limits.of("slope_from_horizontal") if each < 89), default=LYING)
        if sheet.slope < (steepest if in_roof else LYING):
            return Measured("skylight", f"{source}, sloped or level")
    if unit.role is Role.WINDOW:
        return Measured("window", source)
    if sheet is not None and sheet.slope < LYING:
        return None
    if in_curtain_wall(element) or (in_roof and unit.role is Role.PANEL):
        return Measured("curtain_wall", source)
    return _wall_kind(unit, source) if element.is_a("IfcWall") else None


def _is_no_wall(element: Element) -> bool:
    """A guard, a shower, a floor or a stair, whatever tool drew it."""
    stair = is_any(element, "IfcStair", "IfcStairFlight", "IfcRamp", "IfcRampFlight")
    return stair or bool(words.NO_WALL.search(elements.names(element)))


def _guard_kind(unit: Unit, railing: Element, source: str) -> Measured | None:
    if elements.stated(railing) == "FENCE":
        return None  # Only someone who knows the drop can say that it is no guard.
    if railing != unit.element:
        return Measured("guard_infill", f"{source}, part of a railing")
    if not unit.panes:
        return None
    if has_posts(list(unit.drawing.frame)):
        return Measured("guard_infill", f"{source}, which is drawn with posts")
    return Measured("guard_baluster", f"{source}, which is drawn without posts")


def _named_kind(element: Element, sheet: Sheet | None) -> str | None:
    names, predefined = elements.names(element), elements.stated(element)
    if sheet is not None and sheet.slope < LYING:
        walked = predefined in ("FLOOR", "FLOORING", "LANDING") and not words.ROOF.search(names)
        return "floor" if walked and sheet.slope == 0 and not is_named_skylight(element) else None
    if words.SHOWER_DOOR.search(names) or predefined in ("SHOWER", "BATH"):
        return "bath_enclosure"
    return "mirror" if words.MIRROR.search(names) and not words.DOOR.search(names) else None


def _wall_kind(unit: Unit, source: str) -> Measured | None:
    if not unit.panes or max(pane.top for pane in unit.panes) - unit.panes[0].bottom < LOWEST_WALL:
        return None
    outside = stated.exterior(unit.element, unit.properties, overhead=False)
    if outside and outside.text == "yes":
        return Measured("curtain_wall", f"{source}, which is exterior")
    named = (
        words.PARTITION.search(elements.names(unit.element))
        or elements.stated(unit.element) == "PARTITIONING"
    )
    return Measured("partition", source) if outside or named else None


def _door_kind(unit: Unit, limits: Limits) -> Measured | None:
    operation = stated.operation(unit.element, unit.properties)
    names = elements.names(unit.element)
    said = f"{elements.spaced(operation)} | {names}"
    swings = "SWING" in operation.upper()
    source = f"a door in the model, by its {f'operation {operation} and ' * bool(operation)}name"
    if words.SHOWER_DOOR.search(names):
        return Measured("bath_enclosure", source)
    # The name counts too, because Revit exports many a sliding door as swinging.
    if words.SLIDING.search(said) or (not swings and words.PATIO.search(said)):
        return Measured("closet_door" if words.CLOSET.search(said) else "sliding_door", source)
    for pattern, choice in (
        (words.REVOLVING, "revolving_door"),
        (words.STORM, "storm_door"),
        (words.UNFRAMED, "unframed_swinging_door"),
    ):
        if pattern.search(said):
            return Measured(choice, source)
    if not swings and words.OVERHEAD.search(said):
        return None
    if words.SWINGING.search(said):
        return Measured("swinging_door", source)
    # Only a pane that the code counts as small needs more in a sliding door than in a swinging one.
    largest = max(limits.beside_word("area", "sliding_door"), default=float("inf"))
    small = any(pane.outline.area < largest for pane in unit.panes)
    return None if small and unit.whole and unit.whole.width > WIDEST_LEAF else ASSUMED_SWINGING
