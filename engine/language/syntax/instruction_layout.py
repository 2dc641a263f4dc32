"""Writes an amendment's instructions back as rule text."""

from textwrap import indent

from . import expressions as e
from . import instructions as i
from . import tree as t
from .layout import INDENT, WIDEST_ROW, block_text, citation_text, line_text, quoted
from .printing import show


def instruction_text(instruction: e.Syntax) -> str:
    """An instruction, or a block that the amendment adds, with all that is indented under it."""
    if not isinstance(instruction, i.Instruction):
        return f"add {block_text(instruction)}"
    target, lines = _target_text(instruction.target), instruction.body
    match instruction:
        case i.Renumber(new=new):
            return f"renumber {target} as {new}"
        case i.Delete(exceptions=exceptions):
            return f"delete {target}{_exceptions_text(exceptions)}"
        case i.Replace(exceptions=exceptions):
            opening, rows = f"replace {target}{_exceptions_text(exceptions)} with", [*map(block_text, lines)]
        case i.AddTo() if not instruction.lines(i.AddMembers):
            opening, rows = f"add to {target}", [*map(block_text, lines)]
        case _:
            opening, rows = f"amend {target}", [*map(edit_text, lines)]
            if len(rows) == 1 and len(opening + rows[0]) < WIDEST_ROW:
                return f"{opening}: {rows[0]}"
    return "\n".join([opening, *(indent(row, INDENT) for row in rows)])


def edit_text(edit: e.Syntax) -> str:
    everywhere = " everywhere" * getattr(edit, "everywhere", False)
    match edit:
        case i.ReplaceValue(old, new):
            return f"replace {show(old)} with {show(new)}{everywhere}"
        case i.ReplaceWords(old, new):
            return f"replace {quoted(old)} with {quoted(new)}{everywhere}"
        case i.ReplaceCondition(number, new):
            return f"replace condition {number} with {show(new)}" if new else f"delete condition {number}"
        case i.AddCondition(operator, condition):
            return f"add {'condition' if operator == 'and' else 'alternative'} {show(condition)}"
        case i.DeleteCondition(condition):
            return f"delete condition {show(condition)}"
        case i.ReplaceCell(row, column, new):
            return f"replace cell {row}, {column} with {show(new)}"
        case i.ChangeCitation(old, new):
            cited = f"citation {citation_text(old)}"
            return f"replace {cited} with {citation_text(new)}" if new else f"delete {cited}"
        case i.Restate(line):
            return f"restate {line_text(line)}"
        case i.AddLine(t.Cites((reference,))):
            return f"add citation {citation_text(reference)}"
        case i.AddLine(line):
            return f"add {line_text(line)}"
        case i.AddMembers(members, side, neighbour):
            return f"add member {', '.join(map(show, members))} {side} {neighbour}".rstrip()
        case i.DeleteLine(first_words):
            return f"delete {first_words}"
    return f"add {line_text(edit)}"


def _target_text(target: i.Target) -> str:
    title = f" {quoted(target.title)}" if target.title else ""
    condition = f" condition {target.condition}" if target.condition else ""
    return f"{target}{title}{' and its subsections' * target.with_subsections}{condition}"


def _exceptions_text(word: str) -> str:
    return f" {word} its exceptions" if word else ""
