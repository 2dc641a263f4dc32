"""Adds, restates and deletes whole lines of a block, and changes its cells and citations."""

from dataclasses import replace

from ...base.errors import Place, RuleError, did_you_mean
from ...language.syntax import expressions as e
from ...language.syntax import instructions as i
from ...language.syntax import tree as t
from ...language.syntax.layout import line_text
from ...language.syntax.printing import show
from .draft import key_of, listing, own_lines, refuse
from .values import Edited, add_condition

_SHARED = (t.Says, t.Topic, t.Cites, t.Follows, t.When, t.Let)
_OF_TABLES = (t.Gives, t.Heading, t.Footnote, t.Cells)
_OF_CLAUSES = (
    t.CitedAs,
    t.Define,
    t.Remark,
    t.Excepts,
    t.Notwithstanding,
    t.For,
    t.Then,
    t.Require,
    t.Term,
    t.OutOfScope,
)
_OF_FACTS = (t.Follows, t.Range, t.Nominal, t.Default, t.AskedAfter, t.Changeable, t.Typically)


def add_line(unit: e.Syntax, line: e.Syntax) -> Edited:
    unit = _home_for(unit, line)
    if isinstance(line, t.When):
        return add_condition(unit, i.AddCondition("and", line.condition, place=line.place))
    body, description = list(unit.body), f"added {line_text(line)}"
    alike = [n for n, other in enumerate(body) if type(other) is type(line)]
    last = body[alike[-1]] if alike else None
    if isinstance(line, t.Cites | t.Excepts) and isinstance(last, t.Cites | t.Excepts):
        body[alike[-1]] = replace(last, references=last.references + line.references)
        return Edited(replace(unit, body=tuple(body)), description)
    for other in body:
        if _overrides(other, line):
            help = "Write `restate` in place of `add`, to change that line."
            raise refuse(f"{key_of(unit)} already has `{line_text(other)}`.", line.place, help)
    if isinstance(line, t.Excepts) and isinstance(unit, t.Provision) and unit.kind == "exception":
        # With no `excepts` line it excepted its parent, and adding to that must not end it.
        references = (e.Reference(unit.parent, place=line.place), *line.references)
        line = replace(line, references=tuple(dict.fromkeys(references)))
    nested = next((n for n, other in enumerate(body) if isinstance(other, t.Provision)), len(body))
    body.insert(alike[-1] + 1 if alike else nested, line)
    return Edited(replace(unit, body=tuple(body)), description)


def _overrides(old: e.Syntax, new: e.Syntax) -> bool:
    """Whether the old line would leave the new one with no effect."""
    if isinstance(old, t.Default) and isinstance(new, t.Default):
        return not old.condition and not old.unless
    single = isinstance(new, t.CitedAs | t.Typically) or _kind(new) == "labelled"
    return single and _kind(old) == _kind(new)


def restate(unit: e.Syntax, edit: i.Restate) -> Edited:
    line = edit.line
    if isinstance(unit, t.Define) and key_of(line) == key_of(unit):
        return Edited(line, f"replaced {line_text(unit)} with {line_text(line)}")
    unit = _home_for(unit, line)
    alike = [other for other in own_lines(unit) if _kind(other) == _kind(line)]
    if not alike:
        message = f"{key_of(unit)} has no `{_kind(line)}` line to restate."
        raise refuse(message, edit.place, "To give it one, write `add` in place of `restate`.")
    if len(alike) > 1:
        opening = "Change a part with `replace … with …`, or `delete` one of these and `add` the new line:"
        message = f"{key_of(unit)} has {len(alike)} `{_kind(line)}` lines."
        raise refuse(message, edit.place, listing(opening, map(line_text, alike)))
    return Edited(_swapped(unit, alike[0], line), f"replaced {line_text(alike[0])} with {line_text(line)}")


def lines_starting(unit: e.Syntax, edit: i.DeleteLine) -> list[e.Syntax]:
    """The lines of the block, and provisions nested in it, that start with the edit's words."""
    body, wanted = unit.body if isinstance(unit, t.Block) else (), _plain(edit.first_words)
    # A member's name alone means the member, and not the line of its synonyms.
    lines = [line for line in body if not (isinstance(line, t.Synonyms) and wanted == _plain(line.member))]
    whole = [line for line in lines if _plain(line_text(line)) == wanted]
    return whole[:1] or [line for line in lines if _plain(line_text(line)).startswith(wanted + " ")]


def line_starting(unit: e.Syntax, edit: i.DeleteLine) -> e.Syntax:
    lines, found = unit.body if isinstance(unit, t.Block) else (), lines_starting(unit, edit)
    if len(found) == 1:
        return found[0]
    if found:
        message = f"{len(found)} lines of {key_of(unit)} start with `{edit.first_words}`."
        raise refuse(
            message, edit.place, listing("Write more of the one that you mean:", map(line_text, found))
        )
    opening = "To delete one condition, write `delete condition …`. The lines are:"
    help = listing(opening, map(line_text, lines)) if lines else f"Write `delete {key_of(unit)}` by itself."
    raise refuse(f"No line of {key_of(unit)} starts with `{edit.first_words}`.", edit.place, help)


def delete_line(unit: e.Syntax, line: e.Syntax) -> Edited:
    assert isinstance(unit, t.Block)
    body = [other for other in unit.body if other is not line]
    grid, description = unit.lines(t.Cells), f"deleted {line_text(line)}"
    if isinstance(line, t.Heading) and line.axis == "row":
        body = [row for row in body if not (isinstance(row, t.Cells) and row.heading == e.Name(line.name))]
    elif isinstance(line, t.Heading) and e.Name(line.name) in grid[0].cells:
        at = grid[0].cells.index(e.Name(line.name))
        body = [
            replace(row, cells=row.cells[:at] + row.cells[at + 1 :]) if isinstance(row, t.Cells) else row
            for row in body
        ]
    return Edited(replace(unit, body=tuple(body)), description)


def replace_cell(unit: e.Syntax, edit: i.ReplaceCell) -> Edited:
    if not isinstance(unit, t.Provision) or not unit.lines(t.Cells):
        help = f"If you mean the table of that number, write `amend Table {key_of(unit)}: …`."
        raise refuse(f"{key_of(unit)} is not a table.", edit.place, help)
    top, *grid = unit.lines(t.Cells)
    rows = {show(row.heading): row for row in grid if row.heading}
    columns = [show(cell) for cell in top.cells]
    for axis, name, known in (("row", edit.row, list(rows)), ("column", edit.column, columns)):
        if name not in known:
            help = f"Name the row, then the column. The {axis}s are {', '.join(known)}."
            raise refuse(f"{unit.id} has no {axis} `{name}`.", edit.place, help)
    row, at = rows[edit.row], columns.index(edit.column)
    if at >= len(row.cells):
        raise refuse(f"The row `{edit.row}` is too short.", edit.place, "Restate the whole row.")
    new = replace(row, cells=(*row.cells[:at], edit.new, *row.cells[at + 1 :]))
    description = f"replaced {show(row.cells[at])} with {show(edit.new)} in cell {edit.row}, {edit.column}"
    return Edited(_swapped(unit, row, new), description)


def change_citation(unit: e.Syntax, edit: i.ChangeCitation) -> Edited:
    for line in own_lines(unit):
        if isinstance(line, t.Cites) and edit.old in line.references:
            assert isinstance(unit, t.Block)
            changed = (edit.new if reference == edit.old else reference for reference in line.references)
            references = tuple(dict.fromkeys(reference for reference in changed if reference))
            unit = _swapped(unit, line, replace(line, references=references) if references else None)
            if edit.new:
                return Edited(unit, f"replaced the citation of {edit.old} with {edit.new}")
            return Edited(unit, f"deleted the citation of {edit.old}")
    family = list(unit.family()) if isinstance(unit, t.Provision) else []
    cited = {p.id: [str(r) for line in p.lines(t.Cites) for r in line.references] for p in family}
    if nested := [id for id, references in cited.items() if str(edit.old) in references]:
        help = f"It is cited by {', '.join(nested)}. Name that provision."
    else:
        own = cited.get(key_of(unit), [])
        help = f"It cites {', '.join(own) or 'nothing'}. {did_you_mean(str(edit.old), own)}".strip()
    raise refuse(f"{key_of(unit)} does not cite {edit.old}.", edit.old.place, help)


def _swapped(unit: t.Block, old: e.Syntax, new: e.Syntax | None) -> t.Block:
    body = (new if line is old else line for line in unit.body)
    return replace(unit, body=tuple(line for line in body if line))


def _kind(line: e.Syntax) -> str:
    """The words by which `restate` finds the line that a new one stands for."""
    words = line_text(line).split()
    match line:
        case t.Let() | t.Define() | t.Heading() | t.Footnote():
            return " ".join(words[:2])
        case t.Cells(heading):
            return f"| {show(heading) if heading else ''} |"
        case t.Term(term):
            return f'term "{term}"'
        case t.Wording(phrase) | t.Flag(phrase):
            return phrase
        case t.Nominal(stated):
            return f"{stated.text} is nominal"
        case t.Default(presumed):
            return "presumed" if presumed else "unless given"
    return words[0]


def _plain(text: str) -> str:
    return " ".join(text.translate(str.maketrans('"“”,.', "     ")).lower().split())


def _home_for(unit: e.Syntax, line: e.Syntax) -> t.Block:
    """The block, if a line of this kind can stand in it."""
    limits = line in (t.LIMITS, t.CHECKS_INPUT)
    phrase = line.phrase if isinstance(line, t.Wording | t.Flag) else ""
    match unit:
        case t.Provision("table"):
            fits = isinstance(line, _SHARED + _OF_TABLES)
        case t.Provision():
            fits = limits or isinstance(line, (*_SHARED, *_OF_CLAUSES, t.PresumesNothing))
        case t.Declaration("fact"):
            fits = isinstance(line, _OF_FACTS) or (phrase not in ("", "reported as") and not limits)
        case t.Declaration("value"):
            fits = phrase in ("labelled", "reported as")
        case _:
            fits = isinstance(unit, t.ChoiceList) and isinstance(line, t.Synonyms)
    if not fits or not isinstance(unit, t.Block):
        raise restate_whole(f"A line of this kind cannot stand in {key_of(unit)}.", unit, line.place)
    return unit


def restate_whole(message: str, unit: e.Syntax, place: Place) -> RuleError:
    opening = f"To state it afresh, write `replace {key_of(unit)} with`, and indent the new text. It starts:"
    return refuse(message, place, listing(opening, [line_text(unit)]))
