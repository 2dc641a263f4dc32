"""Makes one edit to one block, and records it."""

from ...language.syntax import expressions as e
from ...language.syntax import instructions as i
from ...language.syntax import tree as t
from . import blocks, lines, members, values, wording
from .draft import Draft, key_of, own_lines
from .values import Edited


def make_edit(draft: Draft, key: str, edit: e.Syntax, number: str = "") -> None:
    unit = draft.units()[key]
    holder = members.holder_of(draft, unit)
    if isinstance(edit, i.AddMembers):
        return _record(draft, holder, members.add_members(holder, edit), edit)
    if isinstance(unit, t.ChoiceList) and not isinstance(edit, i.AddLine | i.DeleteLine):
        raise lines.restate_whole(
            f"{key} can gain and lose members, and change in no other part.", unit, edit.place
        )
    if not isinstance(edit, i.DeleteLine):
        return _record(draft, unit, edited(unit, edit, number), edit)
    if (names := members.named_members(holder, edit)) and not lines.lines_starting(unit, edit):
        _record(draft, holder, members.delete_members(holder, names, edit.place), edit)
        for group, lost in members.groups_left_dangling(draft, names):
            _record(draft, group, members.delete_members(group, lost, edit.place), edit)
    elif isinstance(line := lines.line_starting(unit, edit), t.Provision):
        blocks.delete_block(draft, line, "", edit.place)
    else:
        _record(draft, unit, lines.delete_line(unit, line), edit)


def edited(unit: e.Syntax, edit: e.Syntax, number: str = "") -> Edited:
    """The block after an edit that concerns its own lines alone."""
    match edit:
        case i.ReplaceValue():
            return values.replace_value(unit, edit, number)
        case i.ReplaceCondition():
            return values.replace_condition(unit, edit)
        case i.AddCondition():
            return values.add_condition(unit, edit)
        case i.DeleteCondition(condition):
            return values.delete_condition(unit, condition, edit.place)
        case i.ReplaceCell():
            return lines.replace_cell(unit, edit)
        case i.ChangeCitation():
            return lines.change_citation(unit, edit)
        case i.ReplaceWords():
            return wording.replace_words(unit, edit)
        case i.Restate():
            return lines.restate(unit, edit)
    assert isinstance(edit, i.AddLine)
    return lines.add_line(unit, edit.line)


def _record(draft: Draft, unit: e.Syntax, result: Edited, edit: e.Syntax) -> None:
    key, summary = key_of(unit), [line for line in own_lines(result.unit) if isinstance(line, t.Says)]
    if isinstance(unit, t.Provision) and unit.lines(t.Says) != summary:
        draft.reworded.add(key)
    draft.put(key, wording.with_new_figure(result.unit, *result.figures) if result.figures else result.unit)
    draft.record(key, result.description, unit, edit.place)
