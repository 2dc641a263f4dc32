"""The things to be checked, held a column at a time. Every reader produces these."""

from collections.abc import Mapping, Sequence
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
    shared: bool = False
    """It was given for the whole project, and so is no evidence about one subject."""


BLANK = Entry(None)


@dataclass(frozen=True)
class FactColumn:
    """Subject `row` has `entries[codes[row]]`, so that work is done once for each distinct cell."""

    entries: Sequence[Entry]
    codes: NDArray[np.intp]


@dataclass(frozen=True)
class Proposal:
    """What a remark or a room's name suggests. It counts for nothing until someone confirms it."""

    key: str
    """Names the kind of proposal, as `tempered` does, and is the same from one run to the next."""
    claim: str
    """What would be true of each subject, to follow "is" or "are"."""
    evidence: str
    """The file's own words."""
    rows: tuple[int, ...]
    facts: Mapping[str, Entry]
    leaves_open: tuple[str, ...] = ()
    """The facts that confirming it must not settle by the way."""


class Spot(NamedTuple):
    """A box on a page of a drawing set, in points from the top left of the page as it is shown."""

    page: int
    """From 1."""
    sheet: str
    """As the title block has it, or else `page 3`."""
    box: tuple[float, float, float, float]
    """Left, top, right and bottom."""


class Placement(NamedTuple):
    """Where a drawing set shows a subject."""

    file: str
    row: Spot
    tags: tuple[Spot, ...] = ()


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
    marks: Sequence[str] = ()
    """If not empty, what the drawings call each subject. Marks may repeat, or be blank."""
    rooms: Sequence[str] = ()
    levels: Sequence[str] = ()
    proposals: list[Proposal] = field(default_factory=list)
    """Those that nobody has confirmed."""
    placements: dict[int, Placement] = field(default_factory=dict)
    """By row, for the subjects that came from a drawing set."""
    ticks: dict[str, dict[int, bool]] = field(default_factory=dict)
    """By hazard and row, the answers to lists that were ticked. Their facts are in `columns`."""
    project_answers: dict[str, str] = field(default_factory=dict)
    """Likewise, what an answer workbook says of the whole project, as it was typed."""

    def __len__(self) -> int:
        return len(self.ids)

    def mark(self, row: int) -> str:
        return (self.marks[row] if self.marks else "") or self.ids[row]

    def room(self, row: int) -> str:
        return self.rooms[row] if self.rooms else ""

    def level(self, row: int) -> str:
        return self.levels[row] if self.levels else ""

    def accepted_rows(self, clause: str) -> NDArray[np.bool_]:
        """Where the clause's review was accepted. If nowhere, one entry stands for all."""
        rows = list(self.accepted.get(clause, ()))
        mask = np.zeros(len(self) if rows else 1, np.bool_)
        mask[rows] = True
        return mask

    def entry(self, fact: str, row: int) -> Entry:
        column = self.columns.get(fact)
        return column.entries[column.codes[row]] if column else BLANK
