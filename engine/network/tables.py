"""The shape of a table: its cells, each with its row and column."""

from typing import NamedTuple

from ..language.syntax import tree as t
from ..language.syntax.expressions import Expression, Name


class Column(NamedTuple):
    heading: t.Heading
    cells: list[tuple[t.Heading, Expression]]


def table_columns(table: t.Provision) -> list[Column]:
    headings = {(line.axis, line.name): line for line in table.lines(t.Heading)}
    header, *rows = table.lines(t.Cells)

    def named(cell: Expression | None) -> str:
        assert isinstance(cell, Name), "the checker allows only declared headings"
        return cell.name

    return [
        Column(
            headings["column", named(cell)],
            [(headings["row", named(row.heading)], row.cells[at]) for row in rows],
        )
        for at, cell in enumerate(header.cells)
    ]


def heading_conditions(table: t.Provision, axis: str) -> list[Expression]:
    return [line.condition for line in table.lines(t.Heading) if line.axis == axis and line.condition]
