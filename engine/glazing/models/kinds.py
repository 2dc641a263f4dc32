"""Whether a unit is glazed, and what kind of glazing it is."""

from ...inputs.ifc import elements
from ...inputs.ifc.elements import Element, is_any
from ...inputs.ifc.meshes import Look
from ...inputs.ifc.sheets import Sheet
from . import words
from .glass import has_hole, has_thin_panel
from .model import INCH, Measured
from .units import WIDEST_LEAF, Unit, drawn_by, is_named_skylight


def is_panel(element: Element) -> bool:
    """Whether a plate is a panel of a curtain wall, rather than a piece of steelwork."""
    walled = any(each.is_a("IfcCurtainWall") for each in (element, *elements.wholes(element)))
    return walled or elements.stated(element) == "CURTAIN_PANEL"


def may_be_glass(unit: Unit) -> bool:
    said = " | ".join([elements.names(unit.element), *elements.materials(unit.element)])
    clear = unit.mesh is not None and any(part.look is Look.GLASS for part in unit.mesh.parts)
    return clear or bool(words.GLASS.search(said))


def glazed(unit: Unit) -> Measured | None:
    """Yes or no where the model shows it. What only hints at glass rules out a no."""
    element = unit.element
    if unit.panes:
        return Measured("yes", "glass is drawn in the model")
    share = elements.properties(element).get("GlazingAreaFraction")
    if isinstance(share, int | float) and share > 0:
        return Measured("yes", "stated in the model: GlazingAreaFraction")
    materials = [name for each in drawn_by(element) for name in elements.materials(each)]
    if any(words.GLASS.search(name) for name in materials):
        return Measured("yes", "glass is among its materials in the model")
    names = elements.names(element)
    if words.GLASS.search(names) or words.SPANDREL.search(names):
        return None
    if unit.mesh is None or unit.whole is None or is_any(element, "IfcWindow", "IfcCurtainWall"):
        return None
    parts = unit.mesh.parts
    looks = {part.look for part in parts}
    if Look.GLASS in looks or has_hole(parts, unit.whole):
        return None
    called_solid = bool(words.SOLID.search(names))
    styles = len({part.style for part in parts})
    if not unit.is_door:
        solid = called_solid or any(words.SOLID_MATERIAL.search(name) for name in materials)
    elif looks != {Look.OPAQUE}:
        solid = called_solid or (bool(materials) and share == 0)
    elif has_thin_panel(parts, unit.whole):  # It may be glass that is drawn opaque.
        solid = called_solid or (bool(materials) and styles > 1)
    else:  # One plain colour is how a sketch draws any door, glazed or not.
        solid = called_solid or bool(materials) or styles > 1
    return Measured("no", "drawn without glass") if solid else None


def kind(unit: Unit, sheet: Sheet | None) -> Measured | None:
    """The `element` fact."""
    element = unit.element
    if unit.is_door:
        return _door_kind(unit)
    source = f"{element.is_a()} in the model"
    hosts = list(elements.hosts(element))
    if any(host.is_a("IfcRailing") for host in hosts):
        return Measured("guard_infill", f"{source}, part of a railing")
    if not element.is_a("IfcWindow") and any(is_any(host, "IfcStair") for host in hosts):
        return None  # A tread or a guard.
    if not element.is_a("IfcWindow") and any(
        words.NO_WALL.search(elements.names(e)) for e in (element, *hosts)
    ):
        return None
    in_roof = is_named_skylight(element) or any(is_any(h, "IfcRoof", "IfcSlab") for h in hosts)
    if sheet is None and in_roof:
        return Measured("skylight", f"{source}, named as a skylight or set in a roof")
    if sheet is not None and sheet.slope < (75 if in_roof else 45):
        return Measured("skylight", f"{source}, sloped or level")
    if element.is_a("IfcWindow"):
        return Measured("window", source)
    return Measured("curtain_wall", source) if is_panel(element) or in_roof else None


ASSUMED_SWINGING = Measured("swinging_door", "a door whose operation is not stated in the model")


def _door_kind(unit: Unit) -> Measured | None:
    operation = elements.stated(unit.element, "OperationType")
    names = elements.names(unit.element)
    said = f"{words.spaced(operation)} | {names}"
    source = f"a door in the model, by its {f'operation {operation} and ' * bool(operation)}name"
    if words.SHOWER_DOOR.search(names):
        return Measured("bath_enclosure", source)
    # The name counts too, because Revit exports many a sliding door as swinging.
    if words.SLIDING.search(said) or ("SWING" not in operation and words.PATIO.search(names)):
        return Measured("closet_door" if words.CLOSET.search(names) else "sliding_door", source)
    for pattern, choice in (
        (words.REVOLVING, "revolving_door"),
        (words.STORM, "storm_door"),
        (words.UNFRAMED, "unframed_swinging_door"),
    ):
        if pattern.search(said):
            return Measured(choice, source)
    if "SWING" not in operation and words.OVERHEAD.search(said):
        return None
    if words.SWINGING.search(said):
        return Measured("swinging_door", source)
    # Only a small pane in a sliding door needs more than it would in a swinging one.
    small = any(pane.outline.area <= 9.001 * (12 * INCH) ** 2 for pane in unit.panes)
    return None if small and unit.whole and unit.whole.width > WIDEST_LEAF else ASSUMED_SWINGING
