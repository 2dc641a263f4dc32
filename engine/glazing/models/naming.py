"""What people call an element: its mark, type and level."""

import re
from collections import Counter
from typing import NamedTuple

from ...inputs.ifc import elements
from ...inputs.ifc.elements import Element
from ...inputs.ifc.properties import Properties

_LONGEST_MARK = 19  # A longer tag is a program's own id.
_MARK = re.compile(r"[A-Za-z]{0,8}[ .-]?\d[\w.-]{0,7}")


class Naming(NamedTuple):
    mark: str
    type: str
    level: str
    label: str


class Namer:
    def __init__(self) -> None:
        self._unmarked: Counter[str] = Counter()

    def name(self, element: Element, properties: Properties) -> Naming:
        name = str(element.Name or getattr(elements.type_of(element), "Name", None) or "").strip()
        tag = _short(element.Tag)
        # Revit tags an element with its own number, and ends the name with that number too.
        mark = _short(properties.get("Mark")) or ("" if tag in name else tag)
        level = str(getattr(elements.storey(element), "Name", None) or "")
        label = ", ".join(filter(None, (mark, name or elements.noun(element).capitalize(), level)))
        mark = mark or (name if _MARK.fullmatch(name) else tag)
        if not mark:
            called = (
                name if element.Name and name and not _is_an_id(name) else elements.noun(element).capitalize()
            )
            self._unmarked[called] += 1
            mark = f"{called} ({self._unmarked[called]})" if self._unmarked[called] > 1 else called
        elif mark.isdigit():  # Windows and doors are each numbered from 1.
            mark = f"{elements.noun(element).capitalize()} {mark}"
        return Naming(mark, _type(element, properties), level, label)


def _type(element: Element, properties: Properties) -> str:
    found = (
        _short(properties.get("Type Mark")),
        # Revit ends the element's name with its number, and may leave the family out of the type's.
        element.Name.rpartition(":")[0] if str(element.Name).endswith(f":{element.Tag}") else None,
        getattr(elements.type_of(element), "Name", None),
        element.ObjectType,
        properties.get("Reference"),
    )
    return next((str(each) for each in found if each and not _is_an_id(str(each))), "")


def _short(value: object) -> str:
    text = str(value or "").strip()
    # Exporters fill an empty property with its own name.
    return "" if len(text) > _LONGEST_MARK or text.endswith("Mark") else text


def _is_an_id(text: str) -> bool:
    return bool(re.search(r"[0-9a-fA-F]{8}-[0-9a-fA-F]{4}-|^[0-3][\w$]{21}$", text))
