"""Carries an amendment's instructions one after another, laying each over both codes."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from ...base.errors import RuleError
from ...base.messages import listed
from ...codes.amending import sections
from ...codes.amending.applying import carry_out
from ...codes.amending.draft import adopted, key_of
from ...codes.amending.lines import lines_starting
from ...language.parsing.parser import parse_rules
from ...language.syntax import expressions as e
from ...language.syntax import instructions as i
from ...language.syntax import tree as t
from ...language.syntax.instruction_layout import edit_text, instruction_text
from ...language.syntax.layout import citation_text
from ...language.syntax.moves import is_nested
from ..cases.unread import unread_names
from .counterparts import provisions_of
from .edits import EditCarrier
from .outcomes import LeftOutError, NeedsPersonError, NotNeededError
from .placing import pinned, placed_clause, placed_inside
from .references import References
from .removals import carry_deletion, carry_replacement


class Carrier:
    def __init__(self, references: References, file: str) -> None:
        self.references, self.pairs, self.file = references, references.counterparts, file
        self.placed: dict[str, list[str]] = {}
        """The new ids of each provision that the amendment writes. None, if that was not carried."""

    def carry(self, instruction: e.Syntax, verdict: LeftOutError | None) -> list[e.Syntax]:
        """What stands for it in the new amendment. `verdict` is one that only the whole file could show."""
        pairs, remarks = self.pairs, self.references.remarks
        old, new, links, placed = pairs.old.copy(), pairs.new.copy(), pairs.links, dict(self.placed)
        remarks.clear()
        try:
            if verdict:
                raise verdict
            return self._carry_in_steps(instruction)
        except LeftOutError:
            pairs.old, pairs.new, pairs.links, self.placed = old, new, links, placed
            self._lay(instruction, [])
            raise

    def _carry_in_steps(self, instruction: e.Syntax) -> list[e.Syntax]:
        carried, needless = [], []
        for step in self._steps(instruction):
            try:
                made = self._carry_step(step)
            except NotNeededError as error:
                needless.append((step, error))
                made = []
            self._lay(step, made)
            carried += made
        if not carried:
            raise NotNeededError(" ".join(dict.fromkeys(str(reason) for _, reason in needless)))
        for step, reason in needless:
            text = edit_text(step.body[0]) if isinstance(step, i.Amend) else instruction_text(step)
            self.references.remarks.append(f"`{' '.join(text.split())}` is no longer needed: {reason}")
        return list(_joined(carried))

    def _steps(self, instruction: e.Syntax) -> Iterator[e.Syntax]:
        """One change to one block each. Each must be laid on the old code before the next is asked for."""
        old = self.pairs.old
        if isinstance(instruction, i.Delete) and not sections.section_of(old, instruction):
            unit, number = old.find(instruction.target)
            if number:
                edit = i.ReplaceCondition(number, None)
                instruction = i.Amend(i.Target("provision", key_of(unit)), body=(edit,))
        if not isinstance(instruction, i.Amend | i.AddTo):
            yield instruction
            return
        for line in instruction.body:
            step = replace(instruction, body=(line,))
            if not (section := sections.section_of(old, step)):
                unit, number = old.find(step.target)
                named = lines_starting(unit, line) if isinstance(line, i.DeleteLine) else []
                if named and isinstance(named[0], t.Provision):
                    yield i.Delete(i.Target("provision", named[0].id))
                else:
                    name = key_of(unit) if isinstance(unit, t.Provision) else step.target.name
                    yield replace(step, target=replace(step.target, name=name, condition=number))
            elif isinstance(step, i.AddTo) or isinstance(line, i.AddCondition):
                yield step
            else:
                yield from sections.steps_for(old, step, section)

    def _lay(self, step: e.Syntax, made: list[e.Syntax]) -> None:
        pairs = self.pairs
        before = len(pairs.old.moves), len(pairs.new.moves)
        try:
            # By way of its text, so that what is tried is what the file will say.
            read = [each for block in made for each in parse_rules(instruction_text(block), self.file)]
            for block in read:
                carry_out(pairs.new, block)
        except RuleError as error:
            raise NeedsPersonError(f"It does not fit {pairs.code}. {error.problems[0].message}") from None
        written = _written(step)
        carry_out(pairs.old, step)
        added = [pair for block in read for pair in zip(written, _written(block), strict=False)]
        self.placed |= {was: [now for each, now in added if each == was] for was in written}
        if isinstance(step, i.AddTo) and step.target.name not in (link.old for link in pairs.links) and read:
            added += [(step.target.name, each.target.name) for each in read if isinstance(each, i.AddTo)]
        pairs.advance(pairs.old.moves[before[0] :], pairs.new.moves[before[1] :], added)

    def _carry_step(self, step: e.Syntax) -> list[e.Syntax]:
        if isinstance(step, t.Provision):
            return [placed_clause(self.references, step)]
        if not isinstance(step, i.Instruction):
            return [self._declaration(step)]
        if isinstance(step, i.Renumber):
            return [self._renumbering(step)]
        if step.target.form != "provision":
            return [self._to_a_name(step)]
        if isinstance(step, i.Delete):
            return list(carry_deletion(self.references, step))
        if isinstance(step, i.Replace):
            return [carry_replacement(self.references, step)]
        return self._to_a_provision(step)

    def _declaration(self, block: e.Syntax) -> e.Syntax:
        carried = self.references.carried(block)
        if carried in self.pairs.new.blocks and block not in self.pairs.old.blocks:
            raise NotNeededError(f"{self.pairs.code} has the same {key_of(block) or 'line'}.")
        return carried

    def _renumbering(self, step: i.Renumber) -> e.Syntax:
        """A new number suits its neighbours, so it holds only where the old number is as it was."""
        pairs, was = self.pairs, step.target.name
        now = pairs.one(was, pairs.whole(was, (), True))
        if now == step.new:
            raise NotNeededError(f"It is numbered {now} in {pairs.code}.")
        if now != was and not (pairs.pairs.related and now.partition(".")[2] == was.partition(".")[2]):
            raise NeedsPersonError(
                f"{was} is now {pairs.titled(now)}. Decide whether it still needs another number."
            )
        new = (
            step.new.removeprefix(f"{_parent_of(was)} ") if is_nested(was) else pairs.clause_number(step.new)
        )
        return replace(step, target=self._target(now), new=new)

    def _to_a_name(self, step: i.Instruction) -> e.Syntax:
        pairs, key = self.pairs, str(step.target)
        old, new, target = pairs.old.units()[key], pairs.new.units().get(key), step.target
        if isinstance(old, t.Outside):
            new = self.references.outside(old)
            target = replace(target, name=citation_text(new.reference)) if new else target
        if new is None and isinstance(step, i.Delete):
            raise NotNeededError(f"{pairs.code} has no {key}.")
        if new is None:
            raise NeedsPersonError(f"{pairs.code} has no {key}.")
        if isinstance(step, i.Delete):
            return replace(step, target=target)
        if target.name in unread_names(pairs.pairs.new) - unread_names(pairs.pairs.old):
            raise NeedsPersonError(
                f"No rule of {pairs.code} reads {key}. It may measure the same thing by another."
            )
        if isinstance(step, i.Replace):
            carried = replace(self.references.carried(step), target=target)
            if carried.body == (new,):
                raise NotNeededError(f"{pairs.code} has the same {key}.")
            if self.references.as_near_as_can_be(old) != new and not isinstance(old, t.Outside):
                raise NeedsPersonError(
                    f"{key} is different in {pairs.code}. Replacing it would undo that change."
                )
            return carried
        edit = EditCarrier(self.references, key, key).carry(_as_edit(step), "")
        return _as_instruction(step, target, edit)

    def _to_a_provision(self, step: i.Instruction) -> list[e.Syntax]:
        pairs, was, line = self.pairs, step.target.name, step.body[0]
        edit, is_section = _as_edit(step), bool(sections.section_of(pairs.old, step))
        narrows = isinstance(edit, i.AddCondition) or (isinstance(line, t.Provision) and line.is_exception)
        narrows |= isinstance(edit, i.AddLine) and isinstance(edit.line, t.When)
        found = (
            pairs.whole(was, (), step.target.with_subsections) if narrows or is_section else pairs.alone(was)
        )
        self._require_same_role(was, found)
        self._tell_if_partly_gone(was, found)
        if not narrows and isinstance(edit, i.AddLine):
            found = [pairs.one(was, found)]
        if isinstance(line, t.Provision) and found[0] in provisions_of(pairs.new):
            blocks = [(now, placed_inside(self.references, line, was, now)) for now in found]
            return [i.AddTo(self._target(now), body=(b,)) if b.parent else b for now, b in blocks]
        if is_section or isinstance(line, t.Provision):
            target = replace(self._target(found[0]), with_subsections=step.target.with_subsections)
            return [replace(self.references.carried(step), target=target)]
        carriers = [EditCarrier(self.references, was, now) for now in found]
        if found[1:] and not narrows:
            number = step.target.condition
            carriers = [each for each in carriers if not each.is_elsewhere(edit, number)] or carriers
        made: list[e.Syntax] = []
        for carrier in carriers:
            try:
                made.append(
                    _as_instruction(
                        step, self._target(carrier.now), carrier.carry(edit, step.target.condition)
                    )
                )
            except NotNeededError:
                if carrier is carriers[-1] and not made:
                    raise
        return made

    def _require_same_role(self, was: str, found: list[str]) -> None:
        old, new = provisions_of(self.pairs.old).get(was), provisions_of(self.pairs.new)
        if old and (turned := [id for id in found if id in new and new[id].is_exception != old.is_exception]):
            roles = ("an exception", "a rule")[:: 1 if old.is_exception else -1]
            raise NeedsPersonError(f"{was} was {roles[0]}, and {listed(turned)} is {roles[1]}.")

    def _tell_if_partly_gone(self, was: str, found: list[str]) -> None:
        old, new = provisions_of(self.pairs.old).get(was), provisions_of(self.pairs.new)
        if old and set(old.topics) - {topic for id in found if id in new for topic in new[id].topics}:
            self.references.remarks.append(f"The rest of {was} has no counterpart in {self.pairs.code}.")

    def _target(self, id: str) -> i.Target:
        provision = provisions_of(self.pairs.new).get(id)
        return pinned(provision) if provision else i.Target("provision", id)


def _as_edit(step: i.Instruction) -> e.Syntax:
    line = step.body[0]
    return line if isinstance(step, i.Amend) or isinstance(line, i.AddMembers) else i.AddLine(line)


def _as_instruction(step: i.Instruction, target: i.Target, edit: e.Syntax) -> e.Syntax:
    if isinstance(step, i.AddTo) and isinstance(edit, i.AddLine):
        return i.AddTo(target, body=(edit.line,))
    return i.Amend(target, body=(edit,))


def _written(step: e.Syntax) -> list[str]:
    """The ids of the provisions whose text is in the step, in order."""
    if isinstance(step, t.Provision):
        return [member.id for member in step.family()]
    if not isinstance(step, i.AddTo | i.Replace):
        return []
    name = step.target.name
    parent = name if isinstance(step, i.AddTo) else _parent_of(name)
    return [member.id for block in step.lines(t.Provision) for member in adopted(block, parent).family()]


def _parent_of(id: str) -> str:
    return re.sub(r" ?(item|exception|rule)( (?!item|exception|rule)\S+)?$", "", id) if is_nested(id) else ""


def _joined(steps: list[e.Syntax]) -> Iterator[e.Syntax]:
    """Steps in a row that change one block are one instruction again."""

    def key(step: e.Syntax) -> object:
        return (type(step), step.target) if isinstance(step, i.Amend | i.AddTo) else id(step)

    for _, (first, *others) in groupby(steps, key):
        more = (line for step in others if isinstance(step, t.Block) for line in step.body)
        yield replace(first, body=(*first.body, *more)) if isinstance(first, i.Amend | i.AddTo) else first
