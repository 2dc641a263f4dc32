"""The properties of an element, with the set that each is in and the unit that it is given in."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import ifcopenshell.util.unit

from .elements import Element, is_any, many, type_of


class Property(NamedTuple):
    value: Any
    unit: Element | None = None


class Properties:
    """An element's own properties override its type's, and the standard's sets override an exporter's."""

    def __init__(self, element: Element) -> None:
        self.definitions = list(_definitions(element))
        self.sets: dict[str, dict[str, Property]] = {}
        for each in self.definitions:
            self.sets.setdefault(each.Name or "", {}).update(_values(each))
        ordered = sorted(self.sets, key=lambda name: name.startswith("Pset_"))
        self.all = {key: found for name in ordered for key, found in self.sets[name].items()}

    def get(self, name: str) -> Any:
        return self.all[name].value if name in self.all else None


def metres(found: Property | None, metres_per_unit: float) -> float | None:
    """A property as a length. Its own unit beats the project's."""
    if found is None or type(found.value) not in (int, float):
        return None
    scale = metres_per_unit if found.unit is None else metres_in(found.unit)
    return None if scale is None else found.value * scale


def metres_in(unit: Element) -> float | None:
    """None for what is no unit of length."""
    if getattr(unit, "UnitType", None) != "LENGTHUNIT":
        return None
    scale, seen = 1.0, set()
    while unit.is_a("IfcConversionBasedUnit") and unit.id() not in seen:
        seen.add(unit.id())
        scale *= unit.ConversionFactor.ValueComponent.wrappedValue
        unit = unit.ConversionFactor.UnitComponent
    if not unit.is_a("IfcSIUnit"):
        return None
    return scale * float(ifcopenshell.util.unit.get_prefix_multiplier(unit.Prefix))


def _definitions(element: Element) -> Iterator[Element]:
    yield from many(type_of(element), "HasPropertySets")
    for link in many(element, "IsDefinedBy"):
        for each in many(link, "RelatingPropertyDefinition"):
            yield from each.wrappedValue if each.is_a("IfcPropertySetDefinitionSet") else (each,)


def _values(definition: Element) -> Iterator[tuple[str, Property]]:
    for each in many(definition, "HasProperties"):
        if is_any(each, "IfcPropertySingleValue") and each.NominalValue is not None:
            yield each.Name, Property(each.NominalValue.wrappedValue, each.Unit)
        elif values := many(each, "EnumerationValues"):
            unit = getattr(each.EnumerationReference, "Unit", None)
            chosen = [value.wrappedValue for value in values]
            yield each.Name, Property(chosen[0] if len(chosen) == 1 else chosen, unit)
