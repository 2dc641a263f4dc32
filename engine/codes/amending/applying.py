"""Carries out an amendment's instructions in order, and checks the rules that result."""

import re
from collections.abc import Sequence
from dataclasses import replace

from ...base.errors import Problem, RuleError
from ...language.code import Code
from ...language.syntax import expressions as e
from ...language.syntax import instructions as i
from ...language.syntax import tree as t
from ..building import build_code
from . import blocks, lines, renumbering, sections, users, wording
from .draft import Draft, key_of, listing, own_lines, refuse, units_of
from .editing import make_edit
from .reading import AmendmentFile


def apply_amendment(base: Code, file: AmendmentFile) -> Code:
    source = base.source
    draft = Draft(source, file.amended)
    try:
        before = carry_out_all(draft, file.instructions)
    except RuleError as error:
        raise RuleError(_with_its_number_here(problem, base) for problem in error.problems) from None
    _mark_old_summaries(draft, before)
    users.tell_users(draft, before)
    users.tell_unrelieved(draft, before)
    _cite_as(draft, file, base)
    amended = replace(
        draft.source,
        id=file.header.id,
        folders=(*source.folders, file.path.parent),
        amendments=(*source.amendments, file.amended),
        amendment_files=(*source.amendment_files, file.path),
    )
    try:
        return build_code(amended, base)
    except RuleError as error:
        problems = (_with_its_number_here(problem, base) for problem in error.problems)
        raise RuleError(_at_its_cause(problem, draft, file) for problem in problems) from None


def carry_out_all(draft: Draft, instructions: Sequence[e.Syntax]) -> users.Blocks:
    """Returns the blocks as they were before, under the numbers that they have now."""
    before, earlier = draft.blocks, len(draft.moves)
    problems: list[Problem] = []
    for instruction in instructions:
        try:
            carry_out(draft, instruction)
        except RuleError as error:
            problems += (_with_earlier_changes(problem, draft, instruction) for problem in error.problems)
    before = renumbering.under_new_numbers(before, draft.moves[earlier:])
    users.drop_later_readers(draft, before)
    problems = problems or users.still_used(draft, before) + users.idle(draft) + _empty_ranges(draft)
    if problems:
        raise RuleError(problems)
    users.tidy(draft, before)
    return before


def carry_out(draft: Draft, instruction: e.Syntax) -> None:
    if isinstance(instruction, i.Renumber):
        return renumbering.renumber(draft, instruction)
    if not isinstance(instruction, i.Instruction):
        draft.make_way(instruction)
        return blocks.add_block(draft, instruction)
    if section := sections.section_of(draft, instruction):
        for step in sections.steps_for(draft, instruction, section):
            carry_out(draft, step)
        return None
    if not isinstance(instruction, i.Replace):
        for line in instruction.body:
            draft.make_way(line.line if isinstance(line, i.AddLine) else line)
    unit, number = draft.find(instruction.target)
    key, place = key_of(unit), instruction.place
    if isinstance(instruction, i.Delete):
        if number:
            return make_edit(draft, key, i.ReplaceCondition(number, None, place=place))
        return blocks.delete_block(draft, unit, instruction.exceptions, place)
    if number and not all(isinstance(edit, i.ReplaceValue) for edit in instruction.body):
        help = f"To change all of it, write `amend {key}: replace condition {number} with …`."
        raise refuse("Within one condition, an amendment can only replace a value.", place, help)
    if isinstance(instruction, i.Replace):
        return blocks.replace_block(draft, unit, instruction)
    if isinstance(unit, t.Lookup):
        raise lines.restate_whole(f"{key} cannot be changed in part.", unit, place)
    if not instruction.body:
        example = "`replace … with …`" if isinstance(instruction, i.Amend) else "the new lines"
        raise refuse(f"This does not say what changes in {key}.", place, f"Indent {example} under it.")
    blocks.refuse_strays(instruction)
    for line in instruction.body:
        if isinstance(instruction, i.Amend) or isinstance(line, i.AddMembers):
            make_edit(draft, key, line, number)
        elif isinstance(line, t.Provision) and isinstance(parent := draft.unit(key), t.Provision):
            blocks.add_block(draft, line, parent)
        elif isinstance(line, i.Instruction | i.Amendment):
            raise lines.restate_whole(f"A line of this kind cannot stand in {key}.", unit, line.place)
        else:
            make_edit(draft, key, i.AddLine(line, place=line.place))


def _with_earlier_changes(problem: Problem, draft: Draft, instruction: e.Syntax) -> Problem:
    """Its author may be reading the book, where what is missing here still stands."""
    is_missing = " is not in " in problem.message or " has no condition " in problem.message
    changes = draft.earlier_changes(str(instruction.target)) if isinstance(instruction, i.Instruction) else []
    if not (is_missing and changes):
        return problem
    return replace(problem, help=f"{problem.help}\n{listing('It has been amended already:', changes)}")


def _with_its_number_here(problem: Problem, base: Code) -> Problem:
    """Its author may be reading another edition."""
    missing = re.match(r"There is no (?:provision )?`([^`]*)`", problem.message)
    if missing and base.number_elsewhere and missing[1] not in base.provisions:
        return replace(problem, help=base.number_elsewhere(base, missing[1]) or problem.help)
    return problem


def _empty_ranges(draft: Draft) -> list[Problem]:
    """Looked for last, because moving both ends of a range takes two lines."""
    units = draft.units()
    return [
        Problem(f"In {key}, nothing is between {low.text} and {high.text}.", place, "Change both ends.")
        for key, place in dict(draft.touched).items()
        for line in (own_lines(units[key]) if key in units else [])
        for part in e.walk(line)
        if isinstance(part, e.Between)
        and isinstance(low := part.lowest, e.Number)
        and isinstance(high := part.highest, e.Number)
        and low.dimension == high.dimension
        and low.value > high.value
    ]


def _mark_old_summaries(draft: Draft, earlier: users.Blocks) -> None:
    before = {key_of(unit): unit for unit in units_of(earlier)}
    for key in dict(draft.touched).keys() - draft.reworded:
        old, new = before.get(key), draft.unit(key)
        if isinstance(old, t.Provision) and isinstance(new, t.Provision):
            draft.put(key, wording.with_caution(new, old, draft.amendment))


def _cite_as(draft: Draft, file: AmendmentFile, base: Code) -> None:
    if prefixes := file.header.lines(t.CitedAs):
        header = next(iter(t.Block(body=draft.blocks).lines(t.Header)), t.Header(base.id, base.title))
        others = (block for block in draft.blocks if block is not header)
        draft.blocks = (replace(header, body=(*header.body, *prefixes)), *others)


def _at_its_cause(problem: Problem, draft: Draft, file: AmendmentFile) -> Problem:
    """The base rules were sound, so a fault that shows in them is the amendment's."""
    if problem.place.file == file.header.place.file:
        return problem
    units, told = draft.units(), f"{problem.message} {problem.help}"

    def closeness(key: str) -> int:
        parts = [part for line in own_lines(units[key]) for part in e.walk(line)] if key in units else []
        if key in units and problem.place in (units[key].place, *(part.place for part in parts)):
            return 2
        name = key.partition(" ")[2] if key[0].islower() else key
        return int(name in told or name in problem.place.text)

    key, place = max(reversed(draft.touched), key=lambda t: closeness(t[0]), default=("", file.header.place))
    if len({place.line for _, place in draft.touched}) > 1 and not closeness(key):
        place = file.header.place
    shows = f"With this change, the fault shows at {problem.place}: {problem.place.text.strip()}"
    return Problem(problem.message, place, "\n".join(filter(None, [problem.help, shows])))
