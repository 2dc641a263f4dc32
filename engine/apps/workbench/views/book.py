"""A code as amended, laid out for reading."""

from pydantic import BaseModel, Field

from ....language.code import Code
from ....language.syntax import tree as t
from ....language.syntax.expressions import Reference
from ....language.syntax.layout import block_text
from ....language.syntax.printing import show

_NOT_LOGIC = (t.Provision, t.Says, t.Topic, t.Cites, t.CitedAs, t.Follows, t.Term, t.OutOfScope, t.Cells)


class LocalChange(BaseModel):
    provision: str
    amendment: str
    description: str
    before: str = Field(description="The text before the change. Empty for what was added.")


class Citation(BaseModel):
    id: str
    title: str
    outside: bool = Field(description="The rulebase does not hold it.")


class Entry(BaseModel):
    id: str
    kind: str
    number: str
    title: str
    cited_as: str
    says: str
    rule: str = Field(description="Its conditions and effects, in the rule language.")
    grid: list[list[str]] = Field(description="A table's cells, with the headings first.")
    remarks: list[str] = Field(description="Defined terms, and why it is out of scope.")
    cites: list[Citation]
    readings: list[str]
    changes: list[LocalChange]
    parts: list["Entry"]


class Book(BaseModel):
    clauses: list[Entry]
    other_changes: list[LocalChange] = Field(description="To names, and to provisions that are now deleted.")


def book_of(code: Code) -> Book:
    return Book(
        clauses=[_entry(code, each) for each in code.provisions.values() if not each.parent],
        other_changes=[_change(id, each) for id, each in code.source.history if id not in code.provisions],
    )


def _entry(code: Code, provision: t.Provision) -> Entry:
    numbers = [number for line in provision.lines(t.Follows) for number in line.readings]
    readings = [code.readings[number] for number in numbers if number in code.readings]
    return Entry(
        id=provision.id,
        kind=provision.kind,
        number=provision.number,
        title=provision.title,
        cited_as=code.cite(provision.id),
        says=provision.summary,
        rule="\n".join(block_text(line) for line in provision.body if not isinstance(line, _NOT_LOGIC)),
        grid=_grid(provision),
        remarks=[f"{line.term}: {line.meaning}" for line in provision.lines(t.Term)]
        + [f"Not checked: {line.reason}" for line in provision.lines(t.OutOfScope)],
        cites=[_citation(code, each) for line in provision.lines(t.Cites) for each in line.references],
        readings=[
            f"Reading {each.number}, {each.title}. {' '.join(line.text for line in each.lines(t.Says))}"
            for each in readings
        ],
        changes=[_change(provision.id, change) for change in provision.changes],
        parts=[_entry(code, code.provisions[part.id]) for part in provision.lines(t.Provision)],
    )


def _grid(table: t.Provision) -> list[list[str]]:
    titles = {(line.axis, line.name): line.title for line in table.lines(t.Heading)}
    return [
        [titles.get(("row", show(line.heading)), ""), *map(show, line.cells)]
        if line.heading
        else ["", *(titles.get(("column", show(cell)), "") for cell in line.cells)]
        for line in table.lines(t.Cells)
    ]


def _citation(code: Code, reference: Reference) -> Citation:
    id = str(reference)
    if id in code.provisions:
        return Citation(id=id, title=code.provisions[id].title, outside=False)
    if not reference.document and any(each.startswith(f"{id}.") for each in code.provisions):
        return Citation(id=id, title="", outside=False)
    title = next((line.title for line in code.outside if str(line.reference) == id), "")
    return Citation(id=id, title=title, outside=True)


def _change(id: str, change: t.Change) -> LocalChange:
    return LocalChange(
        provision=id, amendment=change.amendment.title, description=change.description, before=change.before
    )
