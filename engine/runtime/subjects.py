"""The things to be checked, held a column at a time. Every reader produces these."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..base.kinds import Value


class Entry(NamedTuple):
    """One distinct cell of a column. With no value it is blank, or else unreadable."""

    value: Value | None
    text: str = ""
    """As it was written, with the unit that its header gave it."""
    unreadable: bool = False
    """An unreadable cell is unknown, and nothing is presumed or derived in its place."""
    metric: bool = False
    source: str = ""
    """Where it came from, if a trace should say so: `--set`, or how a model was measured."""


BLANK = Entry(None)


@dataclass(frozen=True)
class FactColumn:
    """Subject `row` has `entries[codes[row]]`, so that work is done once for each distinct cell."""

    entries: Sequence[Entry]
    codes: NDArray[np.intp]


@dataclass
class Subjects:
    ids: Sequence[str]
    columns: dict[str, FactColumn]
    """By fact name. A fact that no subject states needs no column."""
    accepted: dict[str, dict[int, str]] = field(default_factory=dict)
    """For a clause and a row, the reference under which the official accepted its review."""
    labels: Sequence[str] = ()
    """If not empty, a description of each subject for reports, such as its room."""
    problems: list[str] = field(default_factory=list)
    """Bad cells, each with its file, row, column and cause. Any of these makes the exit status 2."""
    warnings: list[str] = field(default_factory=list)
    """What the reviewer should look at, though it is no error."""
    notices: list[str] = field(default_factory=list)
    """How the input was read: each column's fact and unit, and which were ignored."""

    def __len__(self) -> int:
        return len(self.ids)

    def entry(self, fact: str, row: int) -> Entry:
        column = self.columns.get(fact)
        return column.entries[column.codes[row]] if column else BLANK
