"""Turns columns of cells into columns of facts, working once for each distinct cell."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import count
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from ...base.errors import MuntinError
from ...base.messages import counted, some_of
from ...runtime.numerals import Numerals, blanks
from ...runtime.subjects import BLANK, Entry, FactColumn

Codes = NDArray[np.intp]
Key = TypeVar("Key", bound=Hashable)

Locate = Callable[[int], str]
"""Names the place of a subject, such as `row 7`, from its position."""

MOST_PROBLEMS_IN_A_COLUMN = 50
_MOST_PLACES_IN_A_PROBLEM = 8


class Cells(NamedTuple):
    """Subject `row` has `texts[codes[row]]`."""

    texts: list[str]
    codes: Codes


def encode(items: Iterable[Key], length: int) -> tuple[list[Key], Codes]:
    """The distinct items in order of first use, and the index of each item among them."""
    index: defaultdict[Key, int] = defaultdict(count().__next__)
    codes = np.fromiter(map(index.__getitem__, items), np.intp, length)
    return list(index), codes


def constant(entry: Entry, length: int) -> FactColumn:
    return FactColumn([entry], np.zeros(length, np.intp))


def stated(column: FactColumn) -> NDArray[np.bool_]:
    """For each subject, whether its cell says something, readable or not."""
    return ~blanks(column.entries)[column.codes]


def overlay(under: FactColumn | None, over: FactColumn) -> FactColumn:
    """`over` where it says something, and `under` where it is blank."""
    if under is None:
        return over
    on_top = stated(over)
    if on_top.all():
        return over
    codes = np.where(on_top, over.codes + len(under.entries), under.codes)
    if isinstance(over.entries, Numerals):
        return without_unused(FactColumn(over.entries.after(under.entries), codes))
    return without_unused(FactColumn([*under.entries, *over.entries], codes))


def shared_in(column: FactColumn, rows: Sequence[bool]) -> FactColumn:
    """The column, with the marked rows' entries as if they were given for a whole project."""
    entries = [*column.entries, *(entry._replace(shared=True) for entry in column.entries)]
    return without_unused(FactColumn(entries, column.codes + np.array(rows) * len(column.entries)))


def used_only(items: Sequence[Key], codes: Codes) -> tuple[list[Key], Codes]:
    """The items that some code points to, and the codes for those."""
    used = np.bincount(codes, minlength=len(items)) > 0
    return [items[code] for code in np.flatnonzero(used).tolist()], (np.cumsum(used, dtype=np.intp) - 1)[
        codes
    ]


def without_unused(column: FactColumn) -> FactColumn:
    if isinstance(column.entries, Numerals):
        used, codes = used_only(range(len(column.entries)), column.codes)
        return FactColumn(column.entries.keeping(used), codes)
    return FactColumn(*used_only(column.entries, column.codes))


def spread(column: FactColumn, rows: Codes, length: int) -> FactColumn:
    """A column of `length` subjects in which `rows` have the entries of `column`, and the rest are blank."""
    codes = np.full(length, len(column.entries), np.intp)
    codes[rows] = column.codes
    return without_unused(FactColumn([*column.entries, BLANK], codes))


class Complaints:
    """Words the faults of one file's cells. Cells with the same fault share a message."""

    def __init__(self, origin: str, locate: Locate, messages: list[str]) -> None:
        self.origin = origin
        self.locate = locate
        self.messages = messages

    def add(self, rows: Sequence[int] | Codes, column: str, cause: str) -> None:
        place = ", ".join(filter(None, [self.origin, self.locate(int(rows[0])), column]))
        others = [self.locate(int(row)) for row in rows[1 : 1 + _MOST_PLACES_IN_A_PROBLEM]]
        again = f" The same goes for {some_of(others, total=len(rows) - 1)}." if others else ""
        self.messages.append(f"{place}: {cause}{again}")

    def add_each(self, codes: Codes, column: str, causes: dict[int, str]) -> None:
        """One message for each code that has a cause, until there are too many to read."""
        faulty = list(causes)
        for code in faulty[:MOST_PROBLEMS_IN_A_COLUMN]:
            self.add(np.flatnonzero(codes == code), column, causes[code])
        if rest := faulty[MOST_PROBLEMS_IN_A_COLUMN:]:
            rows = np.flatnonzero(np.isin(codes, rest))
            self.add(rows, column, f"{counted(len(rows), 'more cell')} of this column cannot be read.")


def read_column(cells: Cells, read: Callable[[str], Entry], name: str, complaints: Complaints) -> FactColumn:
    entries = []
    causes = {}
    for text in cells.texts:
        try:
            entries.append(read(text))
        except MuntinError as error:
            causes[len(entries)] = str(error)
            entries.append(Entry(None, text.strip(), unreadable=True))
    complaints.add_each(cells.codes, name, causes)
    return FactColumn(entries, cells.codes)
