"""Carries the instructions that take whole provisions away: `delete` and `replace`."""

from collections.abc import Iterable
from dataclasses import replace

from ...base.messages import listed
from ...codes.amending.draft import Draft, adopted
from ...codes.amending.sections import section_of
from ...language.syntax import instructions as i
from ...language.syntax import tree as t
from ...language.syntax.moves import is_nested, lies_in
from .counterparts import Counterparts, extent, provisions_of
from .edits import EditCarrier
from .likeness import Statement, excepted, names_in, rules_of
from .outcomes import NeedsPersonError, NotNeededError
from .placing import numbered, pinned
from .references import References


def carry_deletion(references: References, instruction: i.Delete) -> list[i.Delete]:
    pairs, target = references.counterparts, instruction.target
    members, new = _members(pairs, instruction), provisions_of(pairs.new)
    found = list(dict.fromkeys(now for member in members for now in pairs.of(member.id)))
    for member in members:
        if not any(link.old == member.id for link in pairs.links):
            _require_gone(references, member, [each.id for each in members])
        else:
            _compare_exception(references, member)
    if not found:
        raise NotNeededError(
            f"Nothing in {pairs.code} answers to {target.name}, so there is nothing to delete."
        )
    if section_of(pairs.old, instruction) and (home := pairs.section_or_none(target.name)):
        pairs.refuse_newcomers(
            (p for p in extent(pairs.new, home, True) if not pairs.sources(p.id)), (), home
        )
    outermost = [id for id in found if not any(id != other and lies_in(id, other) for other in found)]
    for id in outermost:
        for member in new[id].family():
            serves_it = member.id != id and excepted(member) and all(lies_in(x, id) for x in excepted(member))
            kept = [link.name for link in pairs.sources(member.id) if link.old and not link.is_doomed]
            kept = [name for name in kept if name not in (each.id for each in members)]
            if kept and not serves_it:
                raise NeedsPersonError(
                    f"{target} is now {pairs.titled(id)}, which also covers what was {listed(kept)}. "
                    "Deleting it would delete that too."
                )
    return [i.Delete(pinned(new[id]), instruction.exceptions) for id in outermost]


def _compare_exception(references: References, old: t.Provision) -> None:
    """An exception on the same topic may be for quite another thing, which the town never refused."""
    pairs, names = references.counterparts, _names(references.counterparts.old, [old])
    for new in (provisions_of(pairs.new)[now] for now in pairs.of(old.id)) if old.is_exception else ():
        was, now = (_conditions(each) for each in (references.as_near_as_can_be(old), new))
        if names and not names & _names(pairs.new, new.family()):
            raise NeedsPersonError(
                f"{old.id} was “{old.title}”, and {pairs.titled(new.id)} tests other things. "
                "Decide whether that is to go too."
            )
        if gained := sorted(f"`{each.text}`" for each in now - was):
            references.remarks.append(f"{new.id} differs from what was deleted: it has {listed(gained)}.")


def _conditions(provision: t.Provision) -> set[Statement]:
    return {each for each in rules_of(provision) if isinstance(each.line, t.When)}


def _names(draft: Draft, provisions: Iterable[t.Provision]) -> set[str]:
    return names_in(draft, (each for provision in provisions for each in rules_of(provision)))


def _require_gone(references: References, old: t.Provision, deleted: list[str]) -> None:
    """A provision with no counterpart may live on as a condition of the one that it qualified."""
    pairs = references.counterparts
    is_known = old.added_by or (
        old.topics and any(each.topics for each in pairs.pairs.new.provisions.values())
    )
    if not is_known and old.parent not in deleted:
        # With no topic to go by, it may be there under another number.
        raise NeedsPersonError(pairs.why_none(old.id))
    others = (each for each in provisions_of(pairs.old).values() if each.id not in deleted)
    own = _names(pairs.old, [old]) - _names(pairs.old, others)
    for new in provisions_of(pairs.new).values() if own else ():
        is_going = any(link.is_doomed for link in pairs.sources(new.id))
        if not is_going and (same := [x for x in rules_of(new) if own & names_in(pairs.new, [x])]):
            raise NeedsPersonError(
                f"{old.id} “{old.title}” is gone, but its effect may remain: "
                f"{pairs.titled(new.id)} has `{min(each.text for each in same)}`."
            )
    for was in (id for id in excepted(old) or [old.parent] if id not in deleted):
        for now in pairs.of(was):
            if elsewhere := EditCarrier(references, was, now).elsewhere(list(rules_of(old))):
                raise NeedsPersonError(
                    f"{old.id} “{old.title}” is gone, but its effect may remain: {elsewhere}"
                )


def carry_replacement(references: References, instruction: i.Replace) -> i.Replace:
    """New text would undo, unseen, whatever the new code changed in the old text. So nothing may have."""
    pairs, target, new = (
        references.counterparts,
        instruction.target,
        provisions_of(references.counterparts.new),
    )
    is_section = bool(section_of(pairs.old, instruction))
    found = pairs.whole(target.name, (), True) if is_section else pairs.alone(target.name)
    now = pairs.one(target.name, found)
    written = [references.carried(block) for block in instruction.lines(t.Provision)]
    if not is_section and not written[0].lines(t.Provision) and rules_of(written[0]) == rules_of(new[now]):
        has_lost = instruction.exceptions == "and" and new[now].lines(t.Provision)
        if not has_lost and rules_of(written[0]) != _rules(references, provisions_of(pairs.old)[target.name]):
            raise NotNeededError(f"{pairs.titled(now)} already has these rules.")
    before = _members(pairs, instruction)
    after = extent(pairs.new, now, True) if is_section else list(new[now].family())
    if instruction.exceptions != "and":
        before, after = (
            [p for p in side if " exception" not in p.id.removeprefix(root)]
            for side, root in ((before, target.name), (after, now))
        )
    _require_alike(references, before, after, now)
    has_exceptions = any(" exception" in p.id.removeprefix(now) for p in extent(pairs.new, now, is_section))
    exceptions = instruction.exceptions or "keeping" * has_exceptions
    if not is_section:
        block = adopted(replace(written[0], kind=new[now].kind, number=new[now].number), new[now].parent)
        return i.Replace(pinned(new[now]), exceptions, body=(block,))
    ids = [(pairs.of(block.id) or [pairs.clause_number(block.id)])[0] for block in written]
    if nested := [id for id in ids if is_nested(id)]:
        raise NeedsPersonError(f"Part of {target} is now {nested[0]}, which is no clause of its own.")
    whole = i.Target("provision", now, with_subsections=now in new)
    return i.Replace(whole, exceptions, body=tuple(map(numbered, written, ids)))


def _require_alike(
    references: References, before: list[t.Provision], after: list[t.Provision], now: str
) -> None:
    pairs, left = references.counterparts, {each.id: each for each in after}
    for old in before:
        other = left.pop(pairs.one(old.id, pairs.alone(old.id)), None)
        if other is None:
            raise NeedsPersonError(f"{old.id} is now {pairs.of(old.id)[0]}, outside {pairs.titled(now)}.")
        was, rules = _rules(references, old), rules_of(other)
        if was != rules:
            gained, lost = (
                listed(sorted(f"`{each.text}`" for each in side)) for side in (rules - was, was - rules)
            )
            how = listed([f"now has {gained}"] * bool(gained) + [f"no longer has {lost}"] * bool(lost))
            raise NeedsPersonError(f"{pairs.titled(other.id)} {how}. Replacing it would undo that change.")
    if left:
        more = listed([pairs.titled(id) for id in left])
        raise NeedsPersonError(f"{now} now also holds {more}, which replacing it would delete.")


def _rules(references: References, old: t.Provision) -> set[Statement]:
    return rules_of(references.as_near_as_can_be(old))


def _members(pairs: Counterparts, instruction: i.Instruction) -> list[t.Provision]:
    blocks = section_of(pairs.old, instruction) or [provisions_of(pairs.old)[instruction.target.name]]
    return [member for block in blocks for member in block.family()]
