"""Whether a name, a material or a style says glass."""

from enum import Flag, auto

from ....inputs.ifc import elements
from ....inputs.ifc.elements import Element
from ....inputs.ifc.materials import Material, Style, Styles, materials
from ....inputs.ifc.meshes import Part
from .. import words

SEE_THROUGH = 0.05


class Clue(Flag):
    NONE = 0
    NAME = auto()
    MATERIAL = auto()
    STYLE = auto()


def clues(element: Element, styles: Styles) -> Clue:
    """Of the element itself, without its parts."""
    found, made_of = Clue.NONE, materials_of(element)
    if words.names_glass(described(element)):
        found |= Clue.NAME
    if any(map(is_glass, made_of)):
        found |= Clue.MATERIAL
    looks = [*styles.of(element)]
    looks += [style for each in made_of if not words.CLEAR.search(each.name) for style in each.styles]
    if any(_is_clear(style) or words.names_glass(style.name) for style in looks):
        found |= Clue.STYLE
    return found


def described(element: Element) -> str:
    return " | ".join(
        [elements.names(element), *map(elements.spaced, elements.texts(element, "Description"))]
    )


def materials_of(element: Element) -> list[Material]:
    """Its own, or else its type's, but for those that say nothing."""
    for source in (element, elements.type_of(element)):
        if found := [each for each in materials(source) if _says_something(each)]:
            return found
    return []


def is_glass(material: Material) -> bool:
    if words.FALSE_FRIEND.search(material.name):
        return words.names_glass(material.name)
    return words.names_glass(f"{material.name} | {material.use}")


def is_drawn_as_glass(part: Part) -> bool:
    style = part.style or Style("")
    named = (words.names_glass(name) and not words.FITTING.search(name) for name in (style.name, part.aspect))
    return _is_clear(style) or any(named)


def _is_clear(style: Style) -> bool:
    return style.transparency > SEE_THROUGH and (
        words.names_glass(style.name) or not words.CLEAR.search(style.name)
    )


def _says_something(material: Material) -> bool:
    return (
        is_glass(material)
        or any(map(_is_clear, material.styles))
        or not words.NO_MATERIAL.search(material.name)
    )
