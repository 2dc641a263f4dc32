"""Decides how each column of a schedule is read, and says so."""

import re
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from typing import Any

from ...base.errors import InputError, MuntinError
from ...base.messages import Omission, quoted, some_of
from ..cells.names import split_unit
from ..cells.sizes import looks_like_size
from ..cells.values import is_blank, read_value
from ..cells.vocabulary import any_of
from ..tables.grid import Grid, cell, column_letter, filled
from . import drawn
from .columns import Column, Layout
from .headers import Headers
from .roles import Role, Roles, header_key


def lay_out(grid: Grid, headers: Headers, roles: Roles) -> Layout:
    columns = [_column(grid, index, path, roles, headers) for index, path in enumerate(headers.paths)]
    layout = Layout(grid.origin, headers, columns)
    roles.headers_seen += [column.header for column in columns if column.path]
    words = [text for c in columns for text in (c.path[:-1] if c.role and c.role.facts else c.path)]
    layout.context = " | ".join([grid.name, *headers.titles, *words])
    data = grid.sample[headers.first_data_row :]
    # The headers of an answer workbook are the facts' own names, and the row above them holds questions.
    for column in [] if layout.having("recorded") else columns:
        texts = [text for row in data if not is_blank(text := cell(row, column.index))]
        _drop_look_alike(layout, column, roles, texts)
        if column.role and column.role.purpose == "perhaps size":
            fits = sum(map(looks_like_size, texts)) > len(texts) / 2
            column.role = column.role if fits else None
    _keep_one_column_a_fact(layout, roles, bool(grid.placements))
    if grid.placements:
        drawn.take_stand_ins(layout, roles, data)
        drawn.take_first_column_as_marks(layout, roles, data)
        drawn.supply_unit(layout, roles, data, grid.unit)
    _keep_sound_differences(layout, roles)
    _name_rows_above(layout, grid)
    for number in range(1, headers.first_data_row + 1):
        for index, flaw in grid.flaws.pop(number, {}).items():
            place = f"{grid.place_of_row(number)}, {grid.place_of_column(index)}"
            layout.warnings += [f"{grid.origin}, {place}: {flaw.say}"] * flaw.withheld
    spare = [c for c in columns if c.path and not c.role and roles.vocabulary.lists("spare ids", c.path[-1])]
    if spare and not layout.having("id"):
        spare[0].role = Role("id")
    for column in columns:
        if column.path and not column.role and not column.warned:
            _warn_if_nearly_a_fact(layout, column, roles)
    _describe(layout, roles, [c for c in columns if c.path or any(cell(row, c.index) for row in data)])
    return layout


def _column(grid: Grid, index: int, path: tuple[str, ...], roles: Roles, headers: Headers) -> Column:
    place = grid.place_of_column(index)
    spellings = [" ".join(path), " ".join(path[-2:]), " ".join(path[:1] + path[1:][-1:]), *path[-1:]]
    letter = column_letter(index)
    is_a_header = any(header_key(letter) == header_key(other[-1]) for other in headers.paths if other)
    for written in [*([] if is_a_header else [letter]), f"column {letter}", *spellings]:
        if written and (role := roles.told_of(written)):
            return Column(index, place, path, _with_unit(role, path, roles), written)
    for written in spellings:
        if role := roles.guess(written):
            return Column(index, place, path, _with_unit(role, path, roles), written)
    return Column(index, place, path)


def _with_unit(role: Role, path: tuple[str, ...], roles: Roles) -> Role:
    """`Size (mm)` gives its unit to `Width` under it."""
    for header in reversed(path) if role.facts and not role.unit else ():
        unit = split_unit(header)[1]
        if unit and unit.dimension == roles.code.facts[role.facts[0]].kind.dimension:
            return replace(role, unit=unit)
    return role


def _is_vague(column: Column, roles: Roles) -> bool:
    name = split_unit(roles.without_asides(column.matched))[0]
    return roles.vocabulary.lists("vague", name.replace("×", "x"))


def _is_exact(column: Column, roles: Roles) -> bool:
    groups = (split_unit(group)[0] for group in column.path[:-1])
    return not _is_vague(column, roles) or any(roles.vocabulary.lists("own groups", name) for name in groups)


def _drop_look_alike(layout: Layout, column: Column, roles: Roles, texts: list[str]) -> None:
    role = column.role
    if not column.path or (role and role.told):
        return
    name = header_key(split_unit(column.matched or column.path[-1])[0])
    for alike in roles.vocabulary["look-alikes"]:
        in_context = layout.speaks_of(alike["beside"])
        is_alike = name in map(header_key, alike["headers"]) and in_context and bool(role or texts)
        if is_alike and not (role and alike["unless under"] and _are_under(alike, texts, role, roles)):
            layout.leave_out(column, alike["say"], alike["fact"])
            return
    if role and role.facts and (other := _foreign_group(layout, column, role, roles)):
        if role.purpose == "perhaps size":
            column.role = None
        else:
            meaning = role.facts[0] if role.purpose == "fact" else column.matched
            layout.leave_out(column, f"it stands under {quoted(other)}", meaning)


def _are_under(alike: Mapping[str, Any], texts: list[str], role: Role, roles: Roles) -> bool:
    """Whether every value is too small for the thing that the column might be about."""
    fact = roles.code.facts[role.facts[0]]
    try:
        limit = read_value(fact, alike["unless under"]).value
        values = [read_value(fact, text, role.unit).value for text in set(texts)]
    except MuntinError:
        return False
    return isinstance(limit, Fraction) and all(isinstance(v, Fraction) and v < limit for v in values)


def _foreign_group(layout: Layout, column: Column, role: Role, roles: Roles) -> str:
    """The word of a group header which shows that the column is about something else."""
    words = roles.vocabulary
    foreign = [*words["other things"]] if _is_vague(column, roles) else []
    for group in words["other groups"]:
        if layout.speaks_of(group["beside"]) and (not group["facts"] or {*role.facts} & {*group["facts"]}):
            foreign += group["words"]
    # A group that is part of the header's own name, as in `Outboard / Thickness`, is accounted for.
    groups = [group for group in column.path[:-1] if group not in column.matched]
    found = any_of(foreign).search(" | ".join(groups))
    return found[0] if found else ""


def _keep_one_column_a_fact(layout: Layout, roles: Roles, is_drawn: bool) -> None:
    def exactness(column: Column) -> tuple[bool, ...]:
        role = column.role or Role("ignore")
        return role.told, _is_exact(column, roles), role.purpose == "fact", role.purpose == "size"

    taken: dict[str, Column] = {}
    for column in sorted(layout.having("fact", "size", "perhaps size"), key=exactness, reverse=True):
        facts = column.role.facts if column.role else ()
        for name in facts:
            rival = taken.setdefault(name, column)
            if rival is not column and exactness(rival) == exactness(column):
                tie = f"{rival.name} and {column.name} both give {name}"
                cure = f'leave it out by its letter, as in --column "{column_letter(column.index)}=ignore"'
                if not is_drawn:
                    raise InputError(f"{layout.origin}: {tie}. Remove one, or {cure}.")
                # A drawing gives a leaf's size before its frame's. Of other facts, either might be the worse.
                for each in [column] if name in roles.vocabulary["usual size"]["facts"] else [rival, column]:
                    layout.leave_out(each, f"{tie}. To choose, {cure.replace(' it ', ' one ')}")
        if all(taken[name] is not column for name in facts):
            _give_way(layout, column, taken[facts[0]], roles)
        elif column.role:
            # One half of a size may have a column of its own.
            column.role = replace(column.role, detail=" ".join(n for n in facts if taken[n] is not column))


def _keep_sound_differences(layout: Layout, roles: Roles) -> None:
    """A head is that of the whole unit, so only the whole unit's height may be taken from it."""
    for turn, column in enumerate(layout.having("difference")):
        less = column.role.detail.split()[1] if column.role else ""
        givers = [c for c in layout.having("fact", "size", "perhaps size") if c.role and less in c.role.facts]
        if turn or not givers or any(_is_exact(giver, roles) for giver in givers):
            column.role = None


def _name_rows_above(layout: Layout, grid: Grid) -> None:
    """A title block is narrow. Rows as wide as the table may be subjects under headers that are not known."""
    top = layout.headers.first_data_row - len(layout.headers.rows)
    least = max(2, min(3, sum(bool(column.path) for column in layout.columns)))
    rows = {n: texts for n, row in enumerate(grid.sample[:top], 1) if len(texts := filled(row)) >= least}
    rows = {number: texts for number, texts in rows.items() if not any(t.endswith(":") for t in texts)}
    if rows and not grid.placements and not layout.having("recorded"):
        places = some_of(
            [f"{grid.place_of_row(number)} ({quoted(texts[0])})" for number, texts in rows.items()]
        )
        message = (
            f"{layout.origin}: the headers were found in {grid.place_of_row(top + 1)}, so what is above "
            f"them was not read: {places}."
        )
        if len(rows) > 1:
            layout.warnings.append(Omission(message, f"{places} stand above the schedule's headers"))
        else:
            layout.notices.append(message)


def _give_way(layout: Layout, column: Column, rival: Column, roles: Roles) -> None:
    """A vague header under another group may be about something else, so its win is worth a warning."""
    elsewhere = rival.path[:-1] not in ((), column.path[:-1]) and not _is_exact(rival, roles)
    told = rival.role is not None and rival.role.told
    if elsewhere and not told and column.role and column.role.purpose != "perhaps size":
        layout.leave_out(
            column, f"{rival.name} was read in its place. If that is wrong, say {rival.flag('ignore')}"
        )
    column.role, column.warned = None, True


def _warn_if_nearly_a_fact(layout: Layout, column: Column, roles: Roles) -> None:
    given = {name for other in layout.columns if other.role for name in other.role.facts}
    spellings = [
        text for header in column.path[::-1][:2] for text in (header, re.sub(r"[(\[].*", "", header))
    ]
    fact = next(filter(None, map(roles.names.misspelt, spellings)), None)
    if fact and fact.name not in given:
        layout.leave_out(column, f"its header is close to `{fact.name}`, but not the same", fact.name)


def _describe(layout: Layout, roles: Roles, columns: list[Column]) -> None:
    read, ignored = [], []
    for column in columns:
        role = column.role
        if not role or role.purpose == "ignore":
            ignored.append(quoted(column.header) if column.path else column.name)
        else:
            meaning = " x ".join(role.facts) if role.facts and role.purpose != "recorded" else role.purpose
            if role.purpose == "difference":
                meaning = " plus ".join(role.detail.split())
            read.append(
                f"{quoted(column.header)} as {meaning}" + (f" ({role.unit.name})" if role.unit else "")
            )
    layout.notices.append(f"{layout.origin}: read {some_of(read, len(read)) or 'no column'}.")
    if ignored:
        layout.notices.append(f"{layout.origin}: ignored {some_of(ignored, 60)}.")
    guessed = [c for c in columns if c.role and not _is_exact(c, roles) and c.matched not in roles.code.facts]
    for caution in roles.vocabulary["cautions"]:
        if any(column.role and set(column.role.facts) & set(caution["facts"]) for column in guessed):
            layout.notices.append(caution["say"])
