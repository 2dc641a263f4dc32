"""Writes provisions and other blocks back as rule text."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from . import expressions as e
from . import tree as t
from .printing import show, show_as_test

INDENT = "  "
WIDEST_ROW = 100


def provision_text(provision: t.Provision, nested: bool = True) -> str:
    """The provision as a rule file would have it, with or without those nested in it."""
    return block_text(provision, nested)


def block_text(block: e.Syntax, nested: bool = True) -> str:
    return "\n".join(_rows(block, nested))


def grid_rows(grid: Sequence[Sequence[str]]) -> list[str]:
    """The rows of a grid, with the bars of each column in line."""
    widths = [max(len(row[i]) for row in grid if i < len(row)) for i in range(max(map(len, grid)))]
    return ["| " + " | ".join(map(str.ljust, row, widths)) + " |" for row in grid]


def _rows(line: e.Syntax, nested: bool) -> Iterator[str]:
    yield from _folded(line)
    body = line.body if isinstance(line, t.Block) else ()
    for is_grid, run in groupby(body, key=lambda child: isinstance(child, t.Cells)):
        if is_grid:
            grid = [_cells(row) for row in run if isinstance(row, t.Cells)]
            yield from (INDENT + row for row in grid_rows(grid))
            continue
        for child in run:
            if isinstance(child, t.Provision):
                if not nested:
                    continue
                yield ""
            yield from (row and INDENT + row for row in _rows(child, nested))


def _folded(line: e.Syntax) -> list[str]:
    """A `when` has one condition a row, as has a long definition. A long guard has a row of its own."""
    text = line_text(line)
    is_long = len(text) > WIDEST_ROW
    match line:
        case t.When(e.Chain() | e.OfSection()):
            return [text]
        case t.When(e.Junction() as junction):
            return _one_a_row("when", junction)
        case t.Define(name, e.Junction() as junction) if is_long:
            return _one_a_row(f"define {name} =", junction)
        case t.Remark() | t.Heading() | t.Footnote() | t.Let() if is_long and line.condition:
            guard = _guard(line.condition, isinstance(line, t.Remark | t.Let))
            return [text.removesuffix(guard), INDENT + guard.lstrip()]
    return [text]


def _one_a_row(opening: str, junction: e.Junction) -> list[str]:
    first, *others = map(show_as_test, junction.conditions)
    return [f"{opening} {first}", *(f"{INDENT}{junction.operator} {other}" for other in others)]


def line_text(line: e.Syntax) -> str:
    """One line, without those indented under it."""
    text = _provision_line(line) or _declaration_line(line) or _fact_line(line)
    if not text:
        raise TypeError(f"no spelling for {line!r}")
    return text


def _provision_line(line: e.Syntax) -> str:
    match line:
        case t.Provision(kind, number, title):
            return f"{kind} {number}".rstrip() + f" {quoted(title)}"
        case t.Says(text):
            return f"says {quoted(text)}"
        case t.Topic(names):
            return f"topic {', '.join(names)}"
        case t.Cites(references):
            return f"cites {', '.join(map(citation_text, references))}"
        case t.CitedAs(prefix):
            return f"cited as {quoted(prefix)}"
        case t.Follows(readings):
            return f"follows reading{'s' * (len(readings) > 1)} {', '.join(readings)}"
        case t.Term(term, meaning):
            return f"term {quoted(term)} means {quoted(meaning)}"
        case t.OutOfScope(reason):
            return f"out of scope {quoted(reason)}"
        case t.Flag(phrase):
            return phrase
        case t.Excepts(references):
            return f"excepts {', '.join(map(str, references))}"
        case t.Notwithstanding(references):
            return f"notwithstanding {', '.join(map(str, references))}"
        case t.For(name, each):
            return f"for {'each ' * each}{name}"
        case t.When(condition):
            return f"when {show(condition)}"
        case t.PresumesNothing(names):
            return f"presumes nothing about {_listed(names)}"
        case t.Then(name):
            return f"then {name}"
        case t.Let(name, value, condition, at_least):
            return f"let {name} {'be at least' if at_least else '='} {show(value)}{_guard(condition)}"
        case t.Define(name, value):
            return f"define {name} = {show(value)}"
        case t.Require(requirement, condition, firm):
            return f"require {show(requirement)}{_guard(condition)}{' even if reviewed' * firm}"
        case t.Remark(verb, text, condition):
            return f"{verb} {quoted(text)}{_guard(condition)}"
        case t.Gives(name, at_least):
            return f"gives {'the highest ' * at_least}{name}"
        case t.Heading(axis, name, title, condition):
            return f"{axis} {name} {quoted(title)}{_guard(condition, False) or ' otherwise'}"
        case t.Footnote(letter, text, condition):
            return f"footnote {letter} {quoted(text)}{_guard(condition, False)}"
        case t.Cells():
            return grid_rows([_cells(line)])[0]
    return ""


def _declaration_line(line: e.Syntax) -> str:
    match line:
        case t.Header(id, title):
            return f"code {id} {quoted(title)}"
        case t.Include(name):
            return f"include {name}"
        case t.BasedOn(id):
            return f"based on {id}"
        case t.Declaration(role, name, t.KindName(form, words, or_none)):
            kind = ", ".join(words) if form == "named" else f"{form} {', '.join(words)}"
            return f"{role} {name}: {kind}{' or none' * or_none}"
        case t.ChoiceList(name, members, ordered):
            return f"{'ordered ' * ordered}choice {name}: {_listed(members)}"
        case t.Synonyms(member, texts):
            return f"{member} also called {', '.join(map(quoted, texts))}"
        case t.Group(name, members):
            return f"group {name}: {_listed(members)}"
        case t.Part(name, family, title):
            return f"part {name} of {family} {quoted(title)}"
        case t.Uses(fact, instead_of):
            return f"uses {fact.name} for {instead_of.name}"
        case t.Lookup(name, keys, file, interpolated):
            smooth = f" interpolating {', '.join(interpolated)}" if interpolated else ""
            return f"lookup {name}({', '.join(keys)}) from {quoted(file)}{smooth}"
        case t.Always(text, condition, doubted):
            doubts = f" otherwise doubt {_listed(doubted)}" if doubted else ""
            return f"always {quoted(text)}: {show(condition)}{doubts}"
        case t.Reading(number, title):
            return f"reading {number} {quoted(title)}"
        case t.Outside(reference, title):
            return f"outside {citation_text(reference)}: {quoted(title)}"
    return ""


def _fact_line(line: e.Syntax) -> str:
    match line:
        case t.Wording(phrase, texts):
            return f"{phrase} {', '.join(map(quoted, texts))}"
        case t.Range(lowest, highest):
            return f"from {lowest.text} to {highest.text}"
        case t.Nominal(stated, nominal):
            return f"{stated.text} is nominal {nominal.text}"
        case t.Default(presumed, value, condition, unless):
            opening = f"{'presumed' if presumed else 'unless given'} {show(value)}"
            return opening + _guard(condition, False) + (f" unless {show(unless)}" if unless else "")
        case t.AskedAfter(names):
            return f"asked after {' or '.join(name.name for name in names)}"
        case t.Changeable(options):
            return f"changeable to {_listed(options)}" if options else "changeable"
        case t.Typically(value):
            return f"typically {show(value)}"
    return ""


def citation_text(reference: e.Reference) -> str:
    return f"{quoted(reference.document)} {reference.id}".rstrip() if reference.document else reference.id


def quoted(text: str) -> str:
    return f"“{text}”" if '"' in text else f'"{text}"'


def _guard(condition: e.Expression | None, may_say_unless: bool = True) -> str:
    if isinstance(condition, e.Not) and may_say_unless:
        return f" unless {show(condition.condition)}"
    return f" when {show(condition)}" if condition else ""


def _cells(row: t.Cells) -> list[str]:
    return [show(row.heading) if row.heading else "", *map(show, row.cells)]


def _listed(expressions: Iterable[e.Expression]) -> str:
    return ", ".join(map(show, expressions))
