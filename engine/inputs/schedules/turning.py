"""Turns a schedule that lists its subjects in columns, as ArchiCAD's do, so that each is a row."""

from itertools import zip_longest

from ..tables.grid import SAMPLE_ROWS, Grid, Row, cell
from .roles import Roles, header_key

_ROWS_TO_SEARCH = 60


def turn_if_on_its_side(grid: Grid, roles: Roles) -> None:
    """It is on its side if its first column names two quantities, and no other cell names any."""
    rows = grid.sample[:_ROWS_TO_SEARCH]
    if grid.turned or len(grid.sample) >= SAMPLE_ROWS or any(_quantities(row[1:], roles) for row in rows):
        return
    if len(_quantities([cell(row, 0) for row in rows], roles)) >= 2:
        grid.sample = [list(column) for column in zip_longest(*grid.sample, fillvalue="")]
        grid.turned = True
        flaws = [(number, index, flaw) for number, row in grid.flaws.items() for index, flaw in row.items()]
        grid.flaws.clear()
        for number, index, flaw in flaws:
            grid.flaws.setdefault(index + 1, {})[number - 1] = flaw
        grid.notices.append(f"{grid.origin}: each column was read as one {roles.code.subject}.")


def _quantities(texts: Row, roles: Roles) -> set[str]:
    headers = [text for text in map(str.strip, texts) if text[:1].isalpha()]
    found = (roles.told.get(header_key(text)) or roles.guess(text) for text in headers)
    return {
        name
        for role in found
        if role and role.purpose != "perhaps size"
        for name in role.facts
        if roles.code.facts[name].kind.family == "number"
    }
