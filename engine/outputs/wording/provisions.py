"""A provision in English, a line for each of its lines, so that two versions can be laid side by side."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...base.messages import listed
from ...language.code import Code
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...network.tables import table_columns
from .english import capital, lower, sentence
from .words import Words

_ONE_STATEMENT = re.compile(r"(it|(?:its|the) [\w' -]+?(?:“[^”]*”)?) (is|are|has|meets)( not)? (.+)")
_ANOTHER_STATEMENT = re.compile(r"\b(is|are|has|have|does|was|meets|(and|or) (it|its|the|there))\b")
_INFINITIVES = {"is": "be", "are": "be", "has": "have", "meets": "meet"}


class Line(NamedTuple):
    text: str
    depth: int = 0
    is_heading: bool = False
    is_summary: bool = False
    is_of_grid: bool = False


def provision_lines(
    code: Code, provision: t.Provision, nested: bool = True, words: Words | None = None
) -> list[Line]:
    """Its heading, its summary and its own lines; with `nested`, then its items and exceptions."""
    words = words or Words(code)
    lines = [Line(heading_of(provision), is_heading=True)]
    lines += [Line(words.plain(provision.summary), is_summary=True)] if provision.summary else []
    for line in provision.body:
        if not isinstance(line, t.When):
            lines += [Line(text)] if (text := line_in_words(words, line)) else []
        elif line is provision.lines(t.When)[0]:
            lines += _conditions(words, provision)
    cells = cells_of(words, provision).items()
    lines += (Line(f"{column}, {lower(row)}: {text}.", 1, is_of_grid=True) for (row, column), text in cells)
    for member in provision.lines(t.Provision) if nested else ():
        lines += (each._replace(depth=each.depth + 1) for each in provision_lines(code, member, words=words))
    return lines


def heading_of(provision: t.Provision) -> str:
    """A rule's name is the rulebase's, and not the book's."""
    if provision.kind == "rule" or is_mere_holder(provision):
        return provision.title
    number = f"{capital(provision.kind)} {provision.number}".strip()
    return f"{number}. {provision.title}" if provision.parent else f"{provision.id} {provision.title}"


def is_mere_holder(provision: t.Provision) -> bool:
    """It stands only to hold what an amendment adds to a whole section."""
    return provision.title == f"Section {provision.id}"


def section_named(code: Code, id: str) -> str:
    """As an ordinance cites it: `Section 2406.3, item 7, exception 1`."""
    provision = code.provisions[id]
    if provision.parent:
        own = f"“{provision.title}”" if provision.kind == "rule" else f"{provision.kind} {provision.number}"
        return f"{section_named(code, provision.parent)}, {own.strip()}"
    book = "".join(f"{line.prefix} " for line in provision.lines(t.CitedAs) if not provision.added_by)
    return book + (id if provision.kind == "table" else f"Section {id}")


def condition_of(provision: t.Provision) -> e.Expression | None:
    """All its `when` lines, as one."""
    conditions = [line.condition for line in provision.lines(t.When)]
    if len(conditions) < 2:
        return next(iter(conditions), None)
    return e.Junction("and", tuple(piece for each in conditions for piece in pieces_of(each, "and")))


def pieces_of(condition: e.Expression | None, operator: str) -> tuple[e.Expression, ...]:
    """A range, or a test of a whole section, is one piece."""
    if type(condition) is e.Junction and condition.operator == operator:
        return condition.conditions
    return (condition,) if condition else ()


def _conditions(words: Words, provision: t.Provision) -> Iterator[Line]:
    condition = condition_of(provision)
    start = f"{'The exception' if provision.is_exception else 'This'} applies where"
    if type(condition) is not e.Junction:
        yield from [Line(f"{start} {words.condition(condition)}.")] if condition else []
        return
    yield from _listed(words, condition, f"{start} ", 0)


def _listed(words: Words, junction: e.Junction, start: str, depth: int) -> Iterator[Line]:
    """A list inside it is set out too, if the book numbers it or if it holds a third."""
    yield Line(capital(f"{start}{'all' if junction.operator == 'and' else 'any'} of these hold:"), depth)
    for piece in junction.conditions:
        label = f"{piece.label}{'.' * piece.label[-1].isalnum()} " if isinstance(piece, e.Labelled) else ""
        inner = piece.expression if isinstance(piece, e.Labelled) else piece
        is_deep = any(type(each) in (e.Labelled, e.Junction) for each in e.children(inner))
        if type(inner) is e.Junction and is_deep and not words.phrases(inner).says:
            yield from _listed(words, inner, label, depth + 1)
        else:
            yield Line(label + sentence(words.condition(piece)), depth + 1)


def line_in_words(words: Words, line: e.Syntax) -> str:
    """Any line but a `when`, as a sentence. Empty for one that states no rule."""
    return sentence(_said(words, line))


def _demanded(statement: str) -> str:
    match = _ONE_STATEMENT.fullmatch(statement)
    if not match or _ANOTHER_STATEMENT.search(match[4]):
        return f"it is required that {statement}"
    return f"{match[1]} must{match[3] or ''} {_INFINITIVES[match[2]]} {match[4]}"


def _said(words: Words, line: e.Syntax) -> str:
    def where(condition: e.Expression | None) -> str:
        return f"where {words.condition(condition)}, " if condition else ""

    match line:
        case t.Then(name):
            return f"in that case, {words.flag(name, True)}"
        case t.Require(requirement, condition, is_firm):
            firm = ", whatever a review finds" * is_firm
            return f"{where(condition)}{_demanded(words.condition(requirement))}{firm}"
        case t.Remark(verb, text, condition):
            start = {"review": "a review is needed", "forbid": "it is not allowed", "note": "note"}[verb]
            return f"{where(condition)}{start}: {words.plain(text)}"
        case t.Let(name, value, condition, at_least):
            return (
                f"{where(condition)}the {words.name(name)} is {'at least ' * at_least}{words.amount(value)}"
            )
        case t.Define(name, value) if words.code.kind(name).family == "truth":
            # A condition with no phrase of its own is spelt out wherever it is used.
            said, meaning = words.condition(e.Name(name)), words.condition(value)
            return "" if said == meaning else f"“{capital(said)}” means that {meaning}"
        case t.Define(name, value):
            return f"the {words.name(name)} is {words.amount(value)}"
        case t.PresumesNothing(names):
            facts = listed([words.wanted(name.name) for name in names])
            return f"before it excuses a violation, the plans must show {facts}"
        case t.Excepts(references):
            return f"this is an exception to {listed([words.titled(str(each)) for each in references])}"
        case t.Notwithstanding(references):
            return f"this holds notwithstanding {listed([words.titled(str(each)) for each in references])}"
        case t.Flag("limits every clause"):
            return "no other section applies unless this one does"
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
        case t.Heading(_, _, title, condition):
            return f"{where(condition) or 'otherwise, '}the entry for “{title}” is used"
        case t.Footnote(letter, text, condition):
            return f"footnote {letter}: {text}" + (
                f" That is, {words.condition(condition)}" if condition else ""
            )
        case t.Always(_, condition):
            return f"it is always so that {words.condition(condition)}"
    return ""


def cells_of(words: Words, table: t.Provision) -> dict[tuple[str, str], str]:
    """By the titles of their row and column. Empty for what is no table."""
    columns = table_columns(table) if table.kind == "table" else ()
    return {
        (row.title, each.heading.title): words.amount(cell) for each in columns for row, cell in each.cells
    }
