"""What each line of the rules refers to: names, groups, lookups and other provisions."""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from ...language.code import Code
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...language.syntax.ids import is_under
from ...network.index import Index


class Mention(NamedTuple):
    sort: Literal["name", "group", "lookup", "applies", "met"]
    id: str


def own_lines(provision: t.Provision) -> list[e.Syntax]:
    return [line for line in provision.body if not isinstance(line, t.Provision)]


def mentions(code: Code, lines: Iterable[e.Syntax]) -> Iterator[Mention]:
    for node in lines:
        inner: Iterable[e.Syntax] = e.children(node)
        match node:
            case e.Name(name) | e.Given(name):
                yield Mention("name", name)
            case e.ApartFrom(conclusion):
                yield Mention("name", conclusion)
            case e.Applies(provision):
                yield Mention("applies", provision.id)
            case e.Met(provision):
                yield Mention("met", provision.id)
            case e.Call(function) if function in code.lookups:
                yield Mention("lookup", function)
            case e.OneOf(value, options):
                yield from (Mention("group", option.name) for option in options if option.name in code.groups)
                inner = [value]
            case t.Cells(heading, cells):
                # A grid's headings are written as names, but name only its rows and columns.
                inner = cells if heading else ()
        yield from mentions(code, inner)


def behind(index: Index, name: str) -> list[Mention]:
    """What a fact's defaults, or a defined name's formula, refer to."""
    if name in index.code.facts:
        return list(mentions(index.code, index.code.facts[name].defaults))
    return list(mentions(index.code, [index.definitions[name][1]])) if name in index.definitions else []


def citations(provision: t.Provision) -> list[e.Reference]:
    return [reference for line in provision.lines(t.Cites) for reference in line.references]


def cited_ids(code: Code, reference: e.Reference) -> list[str]:
    """The provisions that a citation names: one, or a whole section's, or none if it lies outside."""
    if not reference.document and any(line.reference == reference for line in code.outside):
        return [reference.id] if reference.id in code.provisions else []
    found = [reference.id] if reference.id in code.provisions else _numbered_under(code, reference.id)
    return [id for id in found if not reference.document or code.cite(id) == f"{reference.document} {id}"]


def _numbered_under(code: Code, section: str) -> list[str]:
    clauses = (provision for provision in code.provisions.values() if provision.kind == "clause")
    return [clause.id for clause in clauses if is_under(clause.id, section)]
