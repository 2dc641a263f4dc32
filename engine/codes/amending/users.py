"""Follows a change to the rules that use what it changed."""

import functools
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from ...base.errors import Problem
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...language.syntax.layout import line_text, quoted
from ..precedence import came_later
from ..vocabulary import without_readers
from .draft import Draft, excepted_by_name, key_of, listing, own_lines, units_of

Blocks = tuple[e.Syntax, ...]

_OTHER_EFFECTS = (t.Flag, t.Excepts, t.Notwithstanding, t.OutOfScope)


def still_used(draft: Draft, before: Blocks) -> list[Problem]:
    """A problem for each thing that the amendment took away, and that some rule needs."""
    had, has = _providers(before), _providers(draft.blocks)
    members = {m.name for b in draft.blocks if isinstance(b, t.ChoiceList) for m in b.members}
    users: dict[str, dict[str, None]] = defaultdict(dict)
    gone = had.keys() - has.keys() - members
    for unit in units_of(draft.blocks) if gone else ():
        for name in needs(unit):
            if name in gone:
                users[name][key_of(unit) or line_text(unit)] = None
    places = dict(draft.touched)
    problems = [
        Problem(f"{has[name]} still gives `{name}` a value.", place, "Amend or delete that instead.")
        for key, place in places.items()
        if (name := key.removeprefix("value ")) != key and name in has and not draft.unit(key)
    ]
    for name, using in users.items():
        what = f"`{name}`" if had[name].endswith(name) else f"`{name}`, from {had[name]},"
        message = f"{what} is deleted here, but is still used by {', '.join(using)}."
        help = listing("Amend or delete each of those too. These are the lines:", _lines_using(draft, name))
        problems.append(Problem(message, places.get(had[name], draft.touched[-1][1]), help))
    return problems


def drop_later_readers(draft: Draft, before: Blocks) -> None:
    """What a later release added to the vocabulary does not stand in the way of deleting what it reads."""
    source, gone = draft.source, _providers(before).keys() - _providers(draft.blocks).keys()
    draft.blocks = without_readers(draft.blocks, gone, lambda x: source.shares(x) and came_later(x))


def idle(draft: Draft) -> list[Problem]:
    """A problem for each provision that the amendment leaves with a condition, and no effect."""
    units = draft.units()
    tested = functools.cache(lambda: {name for unit in units.values() for name in needs(unit)})
    help = "Under its `when`, say what follows, with `then`, `require`, `forbid`, `review` or `note`."
    help += "\nIf it is an exception, name what it relieves with `excepts`."
    return [
        Problem(f"{key} says when it applies, but nothing follows from it.", place, help)
        for key, place in dict(draft.touched).items()
        if isinstance(unit := units.get(key), t.Provision)
        and unit.lines(t.When)
        and not unit.is_exception
        and not any(p.acts or any(isinstance(line, _OTHER_EFFECTS) for line in p.body) for p in unit.family())
        and key not in tested()
    ]


def tidy(draft: Draft, before: Blocks) -> None:
    """Drops the labels and the order of questions that went with what is gone, as they decide nothing."""
    had, has = _providers(before), _providers(draft.blocks)
    gone = had.keys() - has.keys()
    blocks = []
    for block in draft.blocks:
        if isinstance(block, t.Declaration) and block.name in gone:
            continue
        if isinstance(block, t.Declaration) and gone:
            body = (_without(line, gone) if isinstance(line, t.AskedAfter) else line for line in block.body)
            block = replace(block, body=tuple(line for line in body if line != t.AskedAfter(())))
        blocks.append(block)
    # The checker takes a conclusion that nothing uses for a misspelling, unless it is declared.
    declared = {block.name for block in blocks if isinstance(block, t.Declaration)}
    concluded = (line for unit in units_of(before) for line in own_lines(unit) if isinstance(line, t.Then))
    for name, place in {line.name: line.place for line in concluded}.items():
        if name in has and name not in declared and not any(name in needs(u) for u in units_of(blocks)):
            blocks.append(t.Declaration("value", name, t.KindName("named", ("yes or no",)), place=place))
    draft.blocks = tuple(blocks)


def tell_users(draft: Draft, before: Blocks) -> None:
    """Records a change to a fact, definition, group or lookup on the provisions that rest on it."""
    old = {key_of(block): block for block in before}
    shared = {key_of(block): block for block in draft.blocks if not isinstance(block, t.Provision)}
    for key, change in list(draft.history):
        if change.amendment != draft.amendment or key not in shared or key not in old:
            continue
        if _meaning(shared[key]) == _meaning(old[key]):
            continue
        names, count = {key.partition(" ")[2]}, 0
        while count < len(names):
            count = len(names)
            names |= {k.partition(" ")[2] for k, b in shared.items() if names.intersection(needs(b))}
        place = dict(draft.touched)[key]
        for id, unit in draft.units().items():
            if isinstance(unit, t.Provision) and names.intersection(needs(unit)):
                draft.record(id, f"in {key}, which this rests on, {change.description}", unit, place)


def tell_unrelieved(draft: Draft, before: Blocks) -> None:
    """Records on a provision that an exception which stood elsewhere no longer relieves it."""
    units, places = draft.units(), dict(draft.touched)
    for old in units_of(before):
        if not isinstance(old, t.Provision) or old.id not in places:
            continue
        still = excepted_by_name(units[old.id]) if old.id in units else []
        for id in dict.fromkeys(excepted_by_name(old)):
            if id in units and id not in still and id != old.parent:
                description = f"withdrew its exception {old.id} {quoted(old.title)}"
                draft.record(id, description, units[id], places[old.id])


def _meaning(block: e.Syntax) -> object:
    if isinstance(block, t.Declaration):
        return block.kind, block.lines(t.Default), block.lines(t.Nominal)
    if isinstance(block, t.ChoiceList):
        return block.members if block.ordered else None
    return (block, block.place.file) if isinstance(block, t.Lookup) else block


def _without(line: t.AskedAfter, gone: set[str]) -> t.AskedAfter:
    return replace(line, names=tuple(name for name in line.names if name.name not in gone))


def _providers(blocks: Blocks) -> dict[str, str]:
    """For each id and name that a rule can use, the block that provides it."""
    providers = {}
    for unit in units_of(blocks):
        key = key_of(unit)
        if isinstance(unit, t.Provision):
            providers[key] = key
            for line in unit.body:
                if isinstance(line, t.Then | t.Let | t.Define | t.Gives):
                    providers[line.name] = key
        elif key and not key.startswith(("value ", "outside ")):
            providers[key.partition(" ")[2]] = key
    return providers


def needs(unit: e.Syntax) -> Iterator[str]:
    """The names and ids that the block itself uses. A citation is no use."""
    if isinstance(unit, t.Declaration) and unit.kind.form in ("named", "like"):
        yield unit.kind.words[0]
    for line in own_lines(unit):
        yield from _needed_by(line)


def _needed_by(line: e.Syntax) -> Iterator[str]:
    if isinstance(line, t.Cites | t.Outside | t.AskedAfter):
        return
    for part in e.walk(line):
        match part:
            case e.Reference(name) | e.Name(name) | e.Given(name) | e.Call(name) | e.ApartFrom(name):
                yield name


def _lines_using(draft: Draft, name: str) -> Iterator[str]:
    for unit in units_of(draft.blocks):
        lines = [line for line in own_lines(unit) if name in _needed_by(line)]
        for line in lines or ([unit] if name in needs(unit) else []):
            yield line_text(line) if line is unit else f"{key_of(unit) or line_text(unit)}: {line_text(line)}"
