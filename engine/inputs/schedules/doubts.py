"""Second thoughts about a schedule's values that look like something else."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...base.messages import quoted
from ...language.code import Code
from ...runtime.numerals import nearest_floats
from ...runtime.subjects import BLANK, FactColumn, Subjects
from ..cells.columns import Codes, stated, without_unused
from ..cells.names import split_unit
from ..cells.values import LEFT_OPEN, read_value
from ..cells.vocabulary import vocabulary_of
from ..remarks.conditions import holds, named
from .columns import Column, Layout
from .roles import header_key

_SHARES_OF_A_PRODUCT = (0.45, 1.1)
"""A triangle has half the area of its box, and a rounded figure may be a little over."""


class Statement(NamedTuple):
    """What one column says of one fact."""

    name: str
    cells: FactColumn
    column: Column | None = None

    @property
    def is_direct(self) -> bool:
        """Whether the column is this fact's own, rather than a size, a tick or a make-up."""
        role = self.column.role if self.column else None
        return role is not None and role.purpose == "fact" and role.facts == (self.name,)


def without_doubtful_values(
    code: Code, layout: Layout, subjects: Subjects, statements: list[Statement]
) -> list[Statement]:
    """`subjects` has every fact as it was stated, and takes the warnings."""
    kept = list(statements)
    for doubt in vocabulary_of(code)["doubts"]:
        name = doubt["fact"]
        for at, (fact, cells, column) in enumerate(kept):
            if fact != name or column is None or not _is_open_to(doubt, kept[at], column):
                continue
            doubtful = _is_odd(code, subjects, cells, doubt)
            if not doubtful.any():
                continue
            doubtful &= holds(code, subjects, doubt)
            for other in kept:
                if other.name == name and other is not kept[at] and _is_believed(other):
                    doubtful &= ~stated(other.cells)
            if not len(rows := np.flatnonzero(doubtful)):
                continue
            whom = named(code, subjects, rows)
            if _is_believed(kept[at]):
                outcome = f"Confirm it for {whom}."
            else:
                cure = (
                    f"say {column.flag(name)}" if kept[at].is_direct else f"give it a column headed `{name}`"
                )
                outcome = f"It is left unknown for {whom}. If it is right, {cure}."
                kept[at] = Statement(name, _blanked(cells, doubtful), column)
                unsettled = FactColumn([BLANK, LEFT_OPEN], doubtful.astype(np.intp))
                kept += [Statement(other, unsettled) for other in doubt["unsettles"] if other in code.facts]
            value = quoted(cells.entries[cells.codes[rows[0]]].text)
            subjects.warnings.append(f"{layout.origin}, {column.name}: {value} {doubt['say']}. {outcome}")
    return kept


def _is_told(statement: Statement) -> bool:
    role = statement.column.role if statement.column else None
    return statement.is_direct and role is not None and role.told


def _is_believed(statement: Statement) -> bool:
    """A header that is the fact's own name is taken at its word, as a project's key is."""
    header = statement.column.matched if statement.column else ""
    return _is_told(statement) or (statement.is_direct and split_unit(header)[0] == statement.name)


def _is_open_to(doubt: Mapping[str, Any], statement: Statement, column: Column) -> bool:
    if not doubt["headers"]:
        return not _is_told(statement)
    header = header_key(split_unit(column.matched)[0])
    return header in map(header_key, doubt["headers"]) and not _is_believed(statement)


def _is_odd(code: Code, subjects: Subjects, cells: FactColumn, doubt: Mapping[str, Any]) -> NDArray[np.bool_]:
    values = _numbers(cells)
    if factors := doubt["far from the product of"]:
        if not all(name in subjects.columns for name in factors):
            return np.zeros(len(values), np.bool_)
        product = np.prod([_numbers(subjects.columns[name]) for name in factors], axis=0)
        least, most = _SHARES_OF_A_PRODUCT
        return np.asarray((values < least * product) | (values > most * product))
    limit = read_value(code.facts[doubt["fact"]], doubt["at least"]).value
    return values >= (float(limit) if isinstance(limit, Fraction) else np.inf)


def _numbers(column: FactColumn) -> NDArray[np.float64]:
    return nearest_floats(column.entries)[column.codes]


def _blanked(column: FactColumn, where: NDArray[np.bool_]) -> FactColumn:
    codes: Codes = np.where(where, len(column.entries), column.codes)
    return without_unused(FactColumn([*column.entries, BLANK], codes))
