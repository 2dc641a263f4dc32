"""Adds and deletes single members of a group, of a choice, or of the list in a fact or a condition."""

from dataclasses import replace

from ...base.errors import Place, did_you_mean
from ...base.messages import listed
from ...language.syntax import expressions as e
from ...language.syntax import instructions as i
from ...language.syntax import tree as t
from .draft import Draft, key_of, own_lines, refuse
from .values import Edited, rewrite


def holder_of(draft: Draft, unit: e.Syntax) -> e.Syntax:
    """A fact's members are those of the choice that is its type."""
    if isinstance(unit, t.Declaration) and unit.kind.form == "named":
        return draft.units().get(f"choice {unit.kind.words[0]}", unit)
    return unit


def named_members(unit: e.Syntax, edit: i.DeleteLine) -> list[str]:
    """The members that a `delete` names. Empty if it names a line instead."""
    names = [name.strip() for name in edit.first_words.removeprefix("member ").split(",")]
    has_no_such_lines = isinstance(unit, t.Group | t.ChoiceList) and " " not in "".join(names)
    return names if has_no_such_lines or set(names) <= set(_members(unit)) else []


def add_members(unit: e.Syntax, edit: i.AddMembers) -> Edited:
    members, new, key = _members(unit), [member.name for member in edit.members], key_of(unit)
    if not members:
        help = "Only a group, a choice, or a provision with one `is one of` list has members to add to."
        raise refuse(f"`{new[0]}` cannot be added to {key}.", edit.place, help)
    if there := [name for at, name in enumerate(new) if name in (*members, *new[:at])]:
        raise refuse(f"{key} has `{there[0]}` already.", edit.place)
    if isinstance(unit, t.ChoiceList) and unit.ordered and not edit.side:
        help = f"They rise in this order: {', '.join(members)}. Write `amend {key}: add {new[0]} after …`."
        raise refuse(f"Say where `{new[0]}` ranks in {key}.", edit.place, help)
    _require_among(unit, [edit.neighbour] if edit.side else [], edit.place)
    at = members.index(edit.neighbour) + (edit.side == "after") if edit.side else len(members)
    return Edited(
        _with_members(unit, [*members[:at], *new, *members[at:]], edit.place), f"added {listed(new)}"
    )


def delete_members(unit: e.Syntax, names: list[str], place: Place) -> Edited:
    _require_among(unit, names, place)
    left = [member for member in _members(unit) if member not in names]
    if not left:
        raise refuse(f"This would leave {key_of(unit)} with no members.", place, "Delete the whole of it.")
    return Edited(_with_members(unit, left, place), f"deleted {listed(names)}")


def groups_left_dangling(draft: Draft, names: list[str]) -> list[tuple[t.Group, list[str]]]:
    """The groups that list members which no choice has any longer, each with those members."""
    chosen = {m for b in draft.blocks if isinstance(b, t.ChoiceList | t.Declaration) for m in _members(b)}
    groups = (block for block in draft.blocks if isinstance(block, t.Group))
    gone = [name for name in names if name not in chosen]
    return [(group, lost) for group in groups if (lost := [n for n in gone if n in _members(group)])]


def _require_among(unit: e.Syntax, names: list[str], place: Place) -> None:
    members = _members(unit)
    for name in names:
        if name not in members:
            help = did_you_mean(name, members, f"It has {', '.join(members)}.")
            raise refuse(f"`{name}` is not in {key_of(unit)}.", place, help)


def _members(unit: e.Syntax) -> list[str]:
    match unit:
        case t.Group() | t.ChoiceList():
            return [member.name for member in unit.members]
        case t.Declaration(kind=t.KindName("one of" | "any of", words)):
            return list(words)
        case t.Provision():
            lists = [part for line in own_lines(unit) for part in e.walk(line) if isinstance(part, e.OneOf)]
            return [option.name for option in lists[0].options] if len(lists) == 1 else []
    return []


def _with_members(unit: e.Syntax, members: list[str], place: Place) -> e.Syntax:
    names = tuple(e.Name(member, place=place) for member in members)
    match unit:
        case t.Group():
            return replace(unit, members=names)
        case t.ChoiceList():
            body = (line for line in unit.body if not isinstance(line, t.Synonyms) or line.member in members)
            return replace(unit, members=names, body=tuple(body))
        case t.Declaration():
            return replace(unit, kind=replace(unit.kind, words=tuple(members)))
    return rewrite(
        unit,
        lambda part, _: isinstance(part, e.OneOf),
        lambda match: replace(match.part, options=names) if isinstance(match.part, e.OneOf) else match.part,
    )
