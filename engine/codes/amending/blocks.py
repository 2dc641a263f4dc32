"""Adds, deletes and replaces whole provisions and declarations."""

import re
from dataclasses import replace
from itertools import pairwise

from ...base.errors import Place
from ...language.syntax import expressions as e
from ...language.syntax import instructions as i
from ...language.syntax import tree as t
from ...language.syntax.layout import line_text, quoted
from ...language.syntax.moves import Move
from .draft import Draft, adopted, key_of, listing, own_lines, refuse, units_of

_NO_RULES = (t.Says, t.Topic, t.Cites, t.Follows, t.CitedAs)
_LONGEST_GIST = 300


def add_block(draft: Draft, block: e.Syntax, parent: t.Provision | None = None) -> None:
    if isinstance(block, t.Provision) and parent:
        block = adopted(block, parent.id)
    key = key_of(block)
    if draft.unit(key):
        help = f"Give the new one another {'number' if isinstance(block, t.Provision) else 'name'}, or write "
        raise refuse(f"There is already a `{key}`.", block.place, f"{help}`replace {key} with`.")
    if isinstance(block, t.Provision):
        _refuse_empty(block)
    if parent and isinstance(block, t.Provision):
        draft.put(parent.id, replace(parent, body=(*parent.body, block)))
        draft.record(parent.id, f"added {line_text(block)}", parent, block.place)
    else:
        draft.add(block)
    for unit in units_of([block]):
        if key_of(unit):
            noun = unit.kind if isinstance(unit, t.Provision) else key_of(unit)
            draft.record(
                key_of(unit), f"added {'this ' * isinstance(unit, t.Provision)}{noun}", None, unit.place
            )


def delete_block(draft: Draft, unit: e.Syntax, exceptions: str, place: Place) -> None:
    key, units = key_of(unit), draft.units()
    if exceptions == "keeping":
        raise refuse("An exception cannot outlive its provision.", place, f"Write `replace {key} keeping …`.")
    family = {key_of(member): member for member in units_of([unit])}
    shared = [
        f"{id} also excepts {reference.id}"
        for id, member in family.items()
        if isinstance(member, t.Provision) and member.kind == "exception" and id != key
        for line in member.lines(t.Excepts)
        for reference in line.references
        if reference.id not in family and reference.id in units
    ]
    if shared and not exceptions:
        help = listing(f"If that is meant, write `delete {key} and its exceptions`.", shared)
        raise refuse(f"Deleting {key} would withdraw an exception from another provision too.", place, help)
    draft.put(key, None)
    if isinstance(unit, t.Provision):
        draft.moves.append(Move(draft.amendment.id, key))
    if isinstance(unit, t.Provision) and unit.parent:
        draft.record(unit.parent, f"deleted {line_text(unit)}{_was(unit)}", units[unit.parent], place)
    for id, member in family.items():
        _record_deletion(draft, id, member, place)


def replace_block(draft: Draft, old: e.Syntax, instruction: i.Replace) -> None:
    key, place = key_of(old), instruction.place
    new = instruction.body[0] if len(instruction.body) == 1 else None
    if isinstance(new, t.Provision) and isinstance(old, t.Provision):
        new = adopted(new, old.parent)
    if new is None or key_of(new) != key:
        help = listing("Indent the whole new text under it, starting like this:", [line_text(old)])
        raise refuse(f"This needs the new {key}, and nothing else, under it.", place, help)
    if isinstance(old, t.Provision) and isinstance(new, t.Provision):
        _refuse_empty(new)
        new = _with_what_stays(old, new, instruction)
    draft.put(key, new)
    before, after = ({key_of(unit): unit for unit in units_of([side])} for side in (old, new))
    for id, unit in before.items():
        if id not in after:
            draft.moves.append(Move(draft.amendment.id, id))
            _record_deletion(draft, id, unit, place)
    dropped = ", ".join(id.removeprefix(key + " ") for id in before if id not in after)
    for id, unit in after.items():
        if id not in before:
            draft.record(id, "added it", None, unit.place)
        elif unit is not before[id]:
            draft.reworded.add(id)
            also = f", and deleted {dropped}" if dropped and id == key else ""
            draft.record(id, f"replaced it{_was(before[id])}{also}", before[id], unit.place)


def _with_what_stays(old: t.Provision, new: t.Provision, instruction: i.Replace) -> t.Provision:
    if not instruction.exceptions and any(p.kind == "exception" for p in list(old.family())[1:]):
        ways = (f"replace {old.id} {way} its exceptions with" for way in ("keeping", "and"))
        help = listing("Write one of these:", ways)
        raise refuse(f"Say whether the exceptions of {old.id} stay.", instruction.place, help)
    new = _keeping_topics(old, new)
    if not new.lines(t.CitedAs):
        new = replace(new, body=(*old.lines(t.CitedAs), *new.body))
    return _keeping_exceptions(old, new, instruction.place) if instruction.exceptions == "keeping" else new


def _keeping_topics(old: t.Provision, new: t.Provision) -> t.Provision:
    """New text is on the old topic unless it says otherwise. So is an item in it, if its title stays."""
    children = {(child.id, child.title): child for child in old.lines(t.Provision)}
    body = (
        _keeping_topics(children[line.id, line.title], line)
        if isinstance(line, t.Provision) and (line.id, line.title) in children
        else line
        for line in new.body
    )
    return replace(new, body=(*([] if new.topics else old.lines(t.Topic)), *body))


def _keeping_exceptions(old: t.Provision, new: t.Provision, place: Place) -> t.Provision:
    body = list(new.body)
    written = {line.id: (at, line) for at, line in enumerate(body) if isinstance(line, t.Provision)}
    for child in old.lines(t.Provision):
        if child.id in written:
            at, line = written[child.id]
            if child.kind == "exception":
                help = "Give the new one another number, or replace that exception by itself."
                raise refuse(f"{child.id} is both kept and written afresh.", line.place, help)
            body[at] = _keeping_exceptions(child, line, place)
        elif child.kind == "exception":
            body.append(child)
        elif any(member.kind == "exception" for member in child.family()):
            help = f"Write {child.id} into the new text, or `delete {child.id}` first."
            raise refuse(f"The new text has no {child.id} to keep the exceptions of.", place, help)
    return replace(new, body=tuple(body))


def refuse_strays(instruction: i.Instruction) -> None:
    """A line that lost its indent would otherwise join the parent, and change its meaning."""
    for above, line in pairwise(instruction.body):
        if isinstance(above, t.Provision) and not isinstance(line, t.Provision):
            help = (
                f"If it belongs to {above.kind} {above.number}".rstrip() + ", indent it further.\n"
                f"If it belongs to {instruction.target} itself, move it above the new {above.kind}."
            )
            raise refuse(f"This line is level with the {above.kind} above it.", line.place, help)


def _refuse_empty(provision: t.Provision) -> None:
    for member in provision.family():
        if not member.body:
            help = f"Indent its lines further than the word `{member.kind}`."
            raise refuse(f"{member.id} has nothing under it.", member.place, help)


def _record_deletion(draft: Draft, key: str, unit: e.Syntax, place: Place) -> None:
    title = f" {quoted(unit.title)}" if isinstance(unit, t.Provision) else ""
    draft.record(key, f"deleted {key}{title}{_was(unit)}", unit, place)


def _was(unit: e.Syntax) -> str:
    lines = [line for line in own_lines(unit) if not isinstance(line, _NO_RULES)]
    if isinstance(unit, t.Declaration | t.ChoiceList):
        lines = [unit, *unit.lines(t.Default)]
    gist = re.sub(" +", " ", "; ".join(map(line_text, lines)))
    if len(gist) > _LONGEST_GIST:
        gist = gist[:_LONGEST_GIST].rpartition(" ")[0] + " …"
    return f" (it was: {gist})" if gist else ""
