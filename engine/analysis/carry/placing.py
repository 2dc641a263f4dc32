"""Finds the place and number of what an amendment adds."""

import re
from collections.abc import Collection, Iterable
from dataclasses import replace

from ...codes.amending.draft import adopted
from ...language.syntax import instructions as i
from ...language.syntax import tree as t
from .counterparts import extent, provisions_of
from .likeness import excepted, rules_of
from .outcomes import NeedsPersonError, NotNeededError
from .references import References


def pinned(provision: t.Provision) -> i.Target:
    """With its title, the instruction fails clearly if the number comes to mean something else."""
    return i.Target("provision", provision.id, title=provision.title)


def numbered(block: t.Provision, id: str) -> t.Provision:
    return adopted(replace(block, number=id.removeprefix("Table ")), "")


def placed_clause(references: References, block: t.Provision) -> t.Provision:
    pairs, carried = references.counterparts, references.carried(block)
    _refuse_if_there(references, carried, t.Block(body=pairs.new.blocks).lines(t.Provision))
    id = pairs.clause_number(block.id)
    parent = id.removeprefix("Table ").rpartition(".")[0]
    section = id.removeprefix("Table ").partition(".")[0]
    held = [each.id for each in pairs.pairs.new.provisions.values() if each.id.startswith(f"{section}.")]
    if id == block.id and held and not any(p.startswith(f"{section}.") for p in pairs.pairs.old.provisions):
        raise NeedsPersonError(
            f"{section} is another section in {pairs.code}: it holds {pairs.titled(held[0])}. "
            "Give this a new number."
        )
    if block.kind == "table" and id in provisions_of(pairs.new):
        raise NeedsPersonError(
            f"{pairs.code} has a {pairs.titled(id)} of its own. Give this one a new number."
        )
    if block.kind == "clause" and extent(pairs.new, id) and not extent(pairs.old, block.id):
        if not parent or not id.rpartition(".")[2].isdigit():
            raise NeedsPersonError(
                f"{pairs.code} has a {pairs.titled(id)} of its own. Give this a new number."
            )
        references.remarks.append(f"{pairs.code} has a {pairs.titled(id)} of its own.")
        id = _next_subsection(references, parent)
    return numbered(carried, id)


def placed_inside(references: References, block: t.Provision, was: str, now: str) -> t.Provision:
    """An added item, rule or exception. It is a clause if the items beside it have become clauses."""
    pairs, home = references.counterparts, provisions_of(references.counterparts.new)[now]
    carried = adopted(references.carried(block), now)
    subsections = [p for p in extent(pairs.new, now) if not p.parent and p.id != now]
    relieving = [p for p in provisions_of(pairs.new).values() if now in excepted(p)]
    _refuse_if_there(references, carried, [*home.lines(t.Provision), *subsections, *relieving])
    old_home = provisions_of(pairs.old).get(was)
    if block.kind != "exception" and subsections and old_home and not old_home.is_heading:
        return numbered(replace(carried, kind="clause"), _next_subsection(references, now))
    taken = [each.number for each in home.lines(t.Provision) if each.kind == block.kind]
    if block.number not in taken and (block.number or not taken):
        return carried
    if block.kind == "rule":
        raise NeedsPersonError(
            f"{pairs.titled(now)} has a rule `{block.number}` of its own. Rename this one."
        )
    references.remarks.append(
        f"{pairs.titled(now)} has an {block.kind} {block.number}".rstrip() + " of its own."
    )
    return adopted(replace(carried, number=str(max(_highest(taken), len(taken)) + 1)), now)


def _refuse_if_there(references: References, block: t.Provision, others: Iterable[t.Provision]) -> None:
    pairs = references.counterparts
    came = [p for p in provisions_of(pairs.new).values() if not pairs.sources(p.id)]
    for other in others:
        is_same = _substance(other) == _substance(block) and other.is_exception == block.is_exception
        if is_same and rules_of(block) and not pairs.sources(other.id):
            raise NotNeededError(f"{pairs.titled(other.id)} has the same rules.")
    if alike := [pairs.titled(other.id) for other in came if set(block.topics) & set(other.topics)]:
        raise NeedsPersonError(f"{pairs.code} now has {alike[0]} on this topic. Compare the two.")


def _substance(provision: t.Provision) -> Collection[object]:
    return [rules_of(member) for member in provision.family()]


def _next_subsection(references: References, parent: str) -> str:
    ids = provisions_of(references.counterparts.new)
    numbers = (match[1] for id in ids if (match := re.match(rf"{re.escape(parent)}\.(\d+)", id)))
    return f"{parent}.{_highest(numbers) + 1}"


def _highest(numbers: Iterable[str]) -> int:
    return max((int(number) for number in numbers if number.isdecimal()), default=0)
