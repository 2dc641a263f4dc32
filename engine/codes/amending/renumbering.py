"""Gives a section, clause, item, exception or table another number, and makes every reference follow."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...language.syntax import expressions as e
from ...language.syntax import instructions as i
from ...language.syntax import tree as t
from ...language.syntax.moves import Move, is_nested, renumbered
from .draft import Draft, key_of, refuse

_PROSE = ("title", "text", "meaning", "reason")
_NESTED = re.compile(r"(.*?) ?\b(item|exception|rule)(?: (\S+))?")


def renumber(draft: Draft, instruction: i.Renumber) -> None:
    old, place = instruction.target.name, instruction.place
    new = _new_id(old, instruction)
    if instruction.target.title:
        draft.find(instruction.target)
    units = draft.units()
    numbers = {key: key.removeprefix("outside ") for key, unit in units.items() if _is_numbered(unit)}
    moved = {key: to for key in numbers if (to := renumbered(key, old, new)) != key}
    if old == new:
        raise refuse(f"{old} has that number already.", place)
    if not moved:
        draft.find(instruction.target)
        raise refuse(f"{old} is a condition, and has no number of its own to change.", place)
    staying = {number for key, number in numbers.items() if key not in moved}
    if taken := [to for to in moved.values() if to.removeprefix("outside ") in staying]:
        help = "Renumber or delete that one first, on a line above this."
        raise refuse(f"There is already a `{taken[0]}`.", place, help)
    source = draft.source
    in_prose = is_nested(old) or bool(re.match(r"Table |[A-Z]|\d{3}", old))
    draft.blocks = tuple(_moved(b, old, new, in_prose and not source.shares(b)) for b in draft.blocks)
    draft.moves.append(Move(draft.amendment.id, old, new))
    draft.follow(moved)
    for key, to in moved.items():
        unit = units[key]
        if not isinstance(unit, t.Provision) or unit.parent not in moved:
            draft.record(to, f"renumbered it from {numbers[key]}", unit, place)


def under_new_numbers(blocks: tuple[e.Syntax, ...], moves: Sequence[Move]) -> tuple[e.Syntax, ...]:
    for _, old, new in moves:
        blocks = tuple(_moved(block, old, new, False) for block in blocks) if new else blocks
    return blocks


def _is_numbered(unit: e.Syntax) -> bool:
    return isinstance(unit, t.Provision) or (isinstance(unit, t.Outside) and not unit.reference.document)


def _new_id(old: str, instruction: i.Renumber) -> str:
    new, place = instruction.new, instruction.place
    was, now = _NESTED.fullmatch(old), _NESTED.fullmatch(new)
    if not was and not now:
        if new.startswith("Table ") and not old.startswith("Table "):
            raise refuse(f"{old} is not a table.", place, f"If you mean the table, write `Table {old}`.")
        return f"Table {new.removeprefix('Table ')}" if old.startswith("Table ") else new
    if was and not now and not new.startswith("Table "):
        now = (
            _NESTED.fullmatch(f"{was[2]} {new}")
            if " " not in new and not new.count(".") > old.rpartition(" ")[2].count(".")
            else None
        )
    if not was or not now or now[2] != was[2] or now[1] not in ("", was[1]):
        help = "Under another provision it would mean something else. Delete it, and add it there."
        raise refuse(f"{old} can take another number, but must stay where and what it is.", place, help)
    return f"{was[1]} {now[2]} {now[3] or ''}".rstrip()


def _moved(node: e.Syntax, old: str, new: str, in_prose: bool) -> e.Syntax:
    node = e.map_children(node, lambda child: _moved(child, old, new, in_prose))
    changed: dict[str, Any] = {}
    if isinstance(node, e.Reference) and not node.document:
        changed["id"] = renumbered(node.id, old, new)
    elif in_prose:
        changed = {name: renumbered(text, old, new) for name, text in vars(node).items() if name in _PROSE}
    if isinstance(node, t.Provision):
        id, parent = renumbered(key_of(node), old, new), renumbered(node.parent, old, new)
        number = id.removeprefix(f"{parent} {node.kind}" if parent else "Table").strip()
        changed |= {"parent": parent, "number": number}
        if node.parent and node.number and number not in ("", node.number):
            changed["body"] = tuple(_relabelled(line, node.number, number) for line in node.body)
    return replace(node, **changed) if changed else node


def _relabelled(node: e.Syntax, old: str, new: str) -> e.Syntax:
    """Condition 7.3 of item 7 is condition 8.3 of item 8."""
    if isinstance(node, t.Provision):
        return node
    node = e.map_children(node, lambda child: _relabelled(child, old, new))
    if isinstance(node, e.Labelled) and node.label.startswith(f"{old}."):
        return replace(node, label=new + node.label.removeprefix(old))
    return node
