"""A provision in English, a line for each of its lines, so that two versions can be laid side by side."""

from collections.abc import Iterator
from typing import NamedTuple

from ...base.messages import listed
from ...language.code import Code
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...network.tables import table_columns
from .english import capital, sentence
from .words import Words


class Line(NamedTuple):
    text: str
    depth: int = 0
    is_heading: bool = False
    about: str = ""
    """The id of the provision that it belongs to."""


def provision_lines(code: Code, provision: t.Provision, nested: bool = True) -> list[Line]:
    """Its heading, its summary and its own lines; with `nested`, then its items and exceptions."""
    words, id = Words(code), provision.id
    number = f"{capital(provision.kind)} {provision.number}".strip() if provision.parent else id
    lines = [
        Line(
            f"{number}. {provision.title}" if provision.parent else f"{number} {provision.title}", 0, True, id
        )
    ]
    lines += [Line(words.plain(provision.summary), about=id)] if provision.summary else []
    for line in provision.body:
        lines += (each._replace(about=id) for each in line_in_words(words, line, provision.is_exception))
    if provision.kind == "table":
        lines += (Line(text, 1, about=id) for text in _cells(words, provision))
    for member in provision.lines(t.Provision) if nested else ():
        lines += (each._replace(depth=each.depth + 1) for each in provision_lines(code, member))
    return lines


def line_in_words(words: Words, line: e.Syntax, in_exception: bool = False) -> list[Line]:
    """One line of a provision, or an `always` line. Empty for a line that states no rule."""
    if not isinstance(line, t.When):
        text = _said(words, line)
        return [Line(sentence(text))] if text else []
    start, condition = f"{'The exception' if in_exception else 'This'} applies where", line.condition
    if not isinstance(condition, e.Junction):
        return [Line(f"{start} {words.condition(condition)}.")]
    lines = [Line(f"{start} {'all' if condition.operator == 'and' else 'any'} of these hold:")]
    for piece in condition.conditions:
        label = f"{piece.label}. " if isinstance(piece, e.Labelled) else ""
        lines.append(Line(label + sentence(words.condition(piece)), 1))
    return lines


def _said(words: Words, line: e.Syntax) -> str:
    def where(condition: e.Expression | None) -> str:
        return f"where {words.condition(condition)}, " if condition else ""

    match line:
        case t.Then(name):
            return f"in that case, {words.flag(name, True)}"
        case t.Require(requirement, condition, is_firm):
            firm = ", whatever a review finds" * is_firm
            return f"{where(condition)}it is required that {words.condition(requirement)}{firm}"
        case t.Remark(verb, text, condition):
            start = {"review": "a review is needed", "forbid": "it is not allowed", "note": "note"}[verb]
            return f"{where(condition)}{start}: {words.plain(text)}"
        case t.Let(name, value, condition, at_least):
            return (
                f"{where(condition)}the {words.name(name)} is {'at least ' * at_least}{words.amount(value)}"
            )
        case t.Define(name, value) if words.code.kind(name).family == "truth":
            return f"“{words.name(name)}” means that {words.condition(value)}"
        case t.Define(name, value):
            return f"the {words.name(name)} is {words.amount(value)}"
        case t.PresumesNothing(names):
            facts = listed([words.wanted(name.name) for name in names])
            return f"before it excuses a violation, the plans must show {facts}"
        case t.Excepts(references):
            return f"this is an exception to {listed([*map(str, references)])}"
        case t.Cites(references):
            return f"see {listed([*map(str, references)])}"
        case t.For(name, True):
            return f"each {name.replace('_', ' ')} is judged by itself"
        case t.For(name):
            return f"this is for the {next(p.title for p in words.code.parts if p.name == name)} only"
        case t.Term(term, meaning):
            return f"“{term}”: {meaning}"
        case t.OutOfScope(reason):
            return f"this is not checked. {reason}"
        case t.Gives(name, at_least):
            highest = ". Where several entries fit, the highest governs" * at_least
            return f"the table gives the {words.name(name)}{highest}"
        case t.Heading(axis, _, title, condition):
            return f"{where(condition) or 'otherwise, '}the {axis} “{title}” is used"
        case t.Footnote(letter, text, condition):
            return f"footnote {letter}: {text}" + (
                f" That is, {words.condition(condition)}" if condition else ""
            )
        case t.Always(_, condition):
            return f"it is always so that {words.condition(condition)}"
    return ""


def _cells(words: Words, table: t.Provision) -> Iterator[str]:
    for column in table_columns(table):
        cells = "; ".join(f"{row.title}: {words.amount(cell)}" for row, cell in column.cells)
        yield f"{column.heading.title}. {cells}."
