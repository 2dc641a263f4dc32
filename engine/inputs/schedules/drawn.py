"""What is made of a drawing's columns where a file's would be left to its user, who can edit them."""

import re
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from ...base.errors import MuntinError
from ...base.units import find_unit
from ..cells.bare_numbers import plausible_units
from ..cells.sizes import halves
from ..cells.values import is_blank, read_value
from ..cells.vocabulary import any_of
from ..tables.grid import Row, cell
from .columns import Column, Layout
from .roles import Role, Roles

_CODE = re.compile(r"[\w.\-/ ]{1,8}")


def take_stand_ins(layout: Layout, roles: Roles, data: list[Row]) -> None:
    """Where no column gives a size, a rough opening or the like does. It can only overstate the size."""
    words, given = roles.vocabulary["drawings"], {n for c in layout.columns if c.role for n in c.role.facts}
    free = [column for column in layout.columns if column.path and not column.role]
    found = [(c, *stand_in) for c in free if (stand_in := roles.stand_in(" ".join(c.path)))]
    found.sort(key=lambda each: each[1].preference)
    for column in (column for column in free if any_of(words["either size"]).fullmatch(column.path[-1])):
        sides = roles.vocabulary["usual size"]["facts"]
        found += [(column, Role("fact", (name,)), name) for name in sides if given & {*sides}]
    for column, role, matched in found:
        if not column.role and not given & {*role.facts} and _holds_sizes(column, role, roles, data):
            column.role, column.matched = role, matched
            given.update(role.facts)
            layout.warnings = [text for text in layout.warnings if f": {column.name} was not" not in text]
            said = f"{column.name} was read as the {' and '.join(role.facts)}"
            layout.warnings.append(f"{layout.origin}: {said}, for want of another.")


def _holds_sizes(column: Column, role: Role, roles: Roles, data: list[Row]) -> bool:
    """`Frame size` may be the section of a mullion."""
    fact, texts = roles.code.facts[role.facts[0]], [cell(row, column.index) for row in data]
    least, small = read_value(fact, roles.vocabulary["usual size"]["from"]).value, 0
    for text in texts:
        with suppress(MuntinError):
            value = read_value(fact, halves(text)[-1], role.unit).value
            small += isinstance(value, Fraction) and isinstance(least, Fraction) and value < least
    return 2 * small < sum(bool(re.search(r"\d", text)) for text in texts)


def take_first_column_as_marks(layout: Layout, roles: Roles, data: list[Row]) -> None:
    """Offices head it in many ways, but it is known by its short codes, all different."""
    first, words = layout.columns[0], roles.vocabulary
    texts = [text for row in data if not is_blank(text := cell(row, 0))]
    is_other = any_of([*words["notes"]["other columns"], *words["rooms"], *words["levels"]]).search(
        first.header
    )
    are_marks = bool(texts) and len(set(texts)) == len(texts) and all(map(_CODE.fullmatch, texts))
    if are_marks and not (layout.having("id") or first.role or first.warned or is_other):
        first.role = Role("id")


def supply_unit(layout: Layout, roles: Roles, data: list[Row], said: str) -> None:
    """Metric drawings leave the unit out by custom. One number for both sides is a call size."""
    bare = [(c, c.role) for c in layout.columns if c.role and c.role.facts and not c.role.unit]
    texts = [
        (role.facts[0], text)
        for column, role in bare
        for row in data
        if len(halves(text := cell(row, column.index))) == len(role.facts)
    ]
    units = plausible_units(roles.code, texts)
    is_said = (unit := find_unit(said.lower())) in units
    if not is_said:
        unit = units[0] if [each.name for each in units] == ["mm"] else None
    for column, role in bare:
        if unit and roles.code.facts[role.facts[0]].kind.dimension == unit.dimension:
            column.role = replace(role, unit=unit)
    if unit and not is_said:
        why = "They were read as millimetres, since no other makes sense."
        layout.warnings.append(f"{layout.origin}: its sizes have no unit. {why}")
