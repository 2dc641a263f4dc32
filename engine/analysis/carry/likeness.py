"""Takes blocks apart into statements, to compare two editions whatever their order and labels."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field, replace

from ...codes.amending.draft import Draft, excepted_by_name, own_lines, units_of
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...language.syntax.layout import line_text
from ...language.syntax.printing import show
from ..compare.parts import is_only_words
from .counterparts import extent, provisions_of


@dataclass(frozen=True)
class Statement:
    """A line, or one of the conditions, members, citations or cells in it."""

    meaning: Hashable
    text: str = field(compare=False)
    line: e.Syntax = field(compare=False)


def statements(unit: e.Syntax) -> list[Statement]:
    heading = [replace(unit, body=())] if isinstance(unit, t.Declaration | t.ChoiceList) else []
    return [each for line in (*heading, *own_lines(unit)) for each in _statements(e.unlabelled(line), unit)]


def rules_of(unit: e.Syntax) -> set[Statement]:
    return {each for each in statements(unit) if not is_only_words(each.line)}


def _statements(line: e.Syntax, unit: e.Syntax) -> Iterator[Statement]:
    match line:
        case t.When(condition):
            for part in _conjuncts(condition):
                yield Statement(("when", _unordered(part)), show(part), t.When(part))
        case t.Require(requirement, condition, firm):
            for part in _conjuncts(requirement):
                one, guard = replace(line, requirement=part), condition and _unordered(condition)
                yield Statement(("require", _unordered(part), guard, firm), line_text(one), one)
        case t.Cites(references) | t.Excepts(references):
            for each in (replace(line, references=(reference,)) for reference in references):
                yield Statement(each, line_text(each), each)
        case t.Group(_, members) | t.ChoiceList(_, members):
            yield from (Statement(member, member.name, line) for member in members)
        case t.Cells(e.Name(row), cells) if isinstance(unit, t.Provision):
            titles = {(each.axis, each.name): each.title for each in unit.lines(t.Heading)}
            for column, cell in zip(unit.lines(t.Cells)[0].cells, cells, strict=False):
                place = titles.get(("row", row)), titles.get(("column", show(column)))
                yield Statement((place, cell), "{} for “{}” under “{}”".format(show(cell), *place), line)
        case t.Cells():
            pass
        case _:
            yield Statement(_unordered(line), line_text(line), line)


def _conjuncts(condition: e.Expression) -> list[e.Expression]:
    if isinstance(condition, e.Junction) and condition.operator == "and":
        return [part for each in condition.conditions for part in _conjuncts(each)]
    return [condition]


def _unordered(node: e.Syntax) -> Hashable:
    match node:
        case e.Junction(operator, conditions):
            return operator, frozenset(map(_unordered, conditions))
        case e.OneOf(value, options, negated):
            return value, frozenset(options), negated
    return node


def names_in(draft: Draft, found: Iterable[Statement]) -> set[str]:
    """The facts and values that the statements read, with those that these are defined by."""
    lines = [line for unit in units_of(draft.blocks) for line in own_lines(unit)]
    defined = {line.name: line.value for line in lines if isinstance(line, t.Define)}
    known = {*defined, *(block.name for block in draft.blocks if isinstance(block, t.Declaration))}
    names: set[str] = set()
    pending = [each.line for each in found]
    while pending:
        for part in e.walk(pending.pop()):
            if isinstance(part, e.Name) and part.name in known - names:
                names.add(part.name)
                pending += [defined[part.name]] if part.name in defined else []
    return names


def excepted(provision: t.Provision) -> list[str]:
    return excepted_by_name(provision) or [provision.parent] * (provision.kind == "exception")


def neighbours(draft: Draft, id: str) -> list[t.Provision]:
    """The provisions among which an edition may move a condition of this one without changing its effect."""
    every = provisions_of(draft)
    near = {member.id for member in extent(draft, id)}
    near |= {other for other in every if id.startswith(f"{other} ")} | set(excepted(every[id]))
    return [each for each in every.values() if each.id in near or near & set(excepted(each))]
