"""Turns an instruction on a whole section into one on each of its clauses."""

from collections.abc import Iterator
from dataclasses import replace

from ...base.errors import RuleError
from ...language.syntax import expressions as e
from ...language.syntax import instructions as i
from ...language.syntax import tree as t
from ...language.syntax.ids import is_under
from .draft import Draft, excepted_by_name, listing, refuse
from .editing import edited

_SEARCHES = (i.ReplaceValue, i.ReplaceWords, i.ChangeCitation, i.DeleteCondition)


def section_of(draft: Draft, instruction: i.Instruction) -> list[t.Provision]:
    """The clauses and tables of the section that it is about. Empty if it is about one block."""
    target = instruction.target
    if target.form != "provision" or target.is_nested or target.name.startswith("Table "):
        return []
    under = [b for b in draft.blocks if isinstance(b, t.Provision) and is_under(b.number, target.name)]
    own = next((block for block in under if block.id == target.name), None)
    if own is None:
        # A table alone is no section: whoever names its number has left out the word.
        return under if any(block.kind == "clause" for block in under) else []
    # A heading has no values or conditions, so changes to those can only mean its subsections'.
    is_of_rules = all(isinstance(edit, i.ReplaceValue | i.AddCondition) for edit in instruction.body)
    is_meant = isinstance(instruction, i.Amend) and own.is_heading and is_of_rules and not own.lines(t.Define)
    return under if target.with_subsections or (is_meant and under[1:]) else []


def steps_for(draft: Draft, instruction: i.Instruction, section: list[t.Provision]) -> Iterator[e.Syntax]:
    """Each step must be carried out before the next is asked for."""
    target, place = instruction.target, instruction.place
    if target.title:
        draft.find(target)
    if target.condition or not (instruction.body or isinstance(instruction, i.Delete)):
        help = listing("Name the clause, or indent the changes under this line:", _titled(section))
        raise refuse(f"This does not say what changes in {target}, which is a whole section.", place, help)
    if isinstance(instruction, i.Delete | i.Replace):
        yield from _replacing(instruction, section)
    elif isinstance(instruction, i.Amend):
        for edit in instruction.body:
            for id in _reached(edit, section_of(draft, instruction), target):
                yield i.Amend(_target(id, target), body=(edit,), place=place)
    else:
        if target.name not in draft.units():
            # Something must hold what is added to the section as a whole.
            says = t.Says(f"Additions to Section {target.name} as a whole.", place=place)
            yield t.Provision("clause", target.name, f"Section {target.name}", body=(says,), place=place)
        yield replace(instruction, target=_target(target.name, target))


def _replacing(instruction: i.Delete | i.Replace, section: list[t.Provision]) -> Iterator[e.Syntax]:
    target, place = instruction.target, instruction.place
    new = {block.id: block for block in instruction.lines(t.Provision) if is_under(block.number, target.name)}
    for block in instruction.body:
        if not isinstance(block, t.Provision) or new.get(block.id) is not block:
            help = "Write anything else at the margin, and each number once."
            raise refuse(f"Only the new clauses and tables of {target} can stand here.", block.place, help)
    for old in section:
        if old.id in new:
            body = (new.pop(old.id),)
            yield i.Replace(_target(old.id, target), instruction.exceptions, body=body, place=place)
        else:
            relieved = (id for member in old.family() for id in excepted_by_name(member))
            stays_inside = all(is_under(id, target.name) for id in relieved)
            yield i.Delete(
                _target(old.id, target), "and" if stays_inside else instruction.exceptions, place=place
            )
    yield from new.values()


def _reached(edit: e.Syntax, section: list[t.Provision], target: i.Target) -> list[str]:
    if isinstance(edit, i.AddCondition) and edit.operator == "and":
        clauses = (clause for clause in section if clause.kind == "clause")
        return [c.id for c in clauses if any(p.acts and not p.is_exception for p in c.family())]
    if not isinstance(edit, _SEARCHES):
        help = listing("Name the clause that is to change:", _titled(section))
        raise refuse(f"This change cannot be made to all of {target} at once.", edit.place, help)
    found = [member for block in section for member in block.family() if _can_make(edit, member)]
    if not found:
        help = f"See `muntin show {target}`. Give each number its unit."
        raise refuse(f"What this line changes is not in {target}.", edit.place, help)
    if found[1:] and not getattr(edit, "everywhere", True):
        opening = "Name the one that you mean, or end the line with `everywhere` to change them all:"
        message = f"What this line changes is in {len(found)} provisions of {target}."
        raise refuse(message, edit.place, listing(opening, _titled(found)))
    return [member.id for member in found]


def _can_make(edit: e.Syntax, provision: t.Provision) -> bool:
    """Whether the provision has what the edit looks for, whatever else may be wrong with the edit."""
    if isinstance(edit, i.DeleteCondition | i.ReplaceValue):
        wanted = edit.old if isinstance(edit, i.ReplaceValue) else edit.condition
        edit = i.ReplaceValue(wanted, wanted, everywhere=True)
    try:
        edited(provision, replace(edit, everywhere=True) if isinstance(edit, i.ReplaceWords) else edit)
    except RuleError:
        return False
    return True


def _target(id: str, section: i.Target) -> i.Target:
    return i.Target("provision", id, place=section.place)


def _titled(provisions: list[t.Provision]) -> list[str]:
    return [f"{provision.id}: {provision.title}" for provision in provisions]
