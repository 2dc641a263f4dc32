"""The answer workbook: what its writer and its reader agree on, and the checks on reading it."""

from fractions import Fraction

from ...base.errors import InputError
from ...base.messages import counted, quoted, some_of
from ...language.code import Code, Fact
from ...runtime.subjects import Entry, FactColumn, Subjects
from ..batches import Batch
from ..cells.columns import Codes
from ..cells.values import LEFT_OPEN, TO_BE_SETTLED
from ..tables.grid import Grid, cell
from .cell_readers import ANSWERED

FORMAT = 2
"""Raise it only for a change that older releases would misread. Every older format must still be read."""

SIGNATURE = "Muntin answer workbook, format"
"""The first cell of the About sheet. The format's number is beside it."""

SUMMARY, VERDICTS, ABOUT = "Summary", "Verdicts", "About"
FILLED_IN = PROJECT, LISTS, QUESTIONS, EARLIER_ANSWERS = "Project", "Lists", "Questions", "Earlier answers"
HAS, THE_REST, NOT_ASKED = "has", "All the rest", "–"
SOURCE = "the answer workbook"

_RECORDED_DIGITS = 7
_TOLERANCE = Fraction(1, 10_000)


def is_signed(grids: list[Grid]) -> bool:
    for grid in grids:
        if grid.sample and cell(grid.sample[0], 0) == SIGNATURE:
            written = cell(grid.sample[0], 1)
            if written not in map(str, range(1, FORMAT + 1)):
                raise InputError(
                    f"{grid.origin}: the workbook is of format {quoted(written)}, and this release reads "
                    f"formats up to {FORMAT}. Install a newer Muntin."
                )
            return True
    return False


def record_of(fact: Fact, entry: Entry) -> str:
    """What the workbook records of one side of a size: only what the schedule or the model gave."""
    if entry.source == SOURCE:
        return ANSWERED
    return (
        ""
        if entry.value is None or entry.source == "--set"
        else fact.kind.format(entry.value, _RECORDED_DIGITS)
    )


def marked_as_answers(batch: Batch) -> Batch:
    """Each entry says that it is an answer, which is how the next workbook knows to keep it."""
    batch.recorded = batch.recorded or {}
    batch.mentions = []
    batch.subjects.labels = batch.subjects.marks = batch.subjects.rooms = batch.subjects.levels = ()
    batch.subjects.proposals, batch.implied = [], {}
    for name, column in batch.subjects.columns.items():
        batch.subjects.columns[name] = FactColumn(list(map(as_an_answer, column.entries)), column.codes)
    return batch


def as_an_answer(entry: Entry) -> Entry:
    if entry.source == LEFT_OPEN.source:
        return entry._replace(text=TO_BE_SETTLED, source=SOURCE)
    return entry._replace(source=SOURCE) if entry.value is not None or entry.unreadable else entry


def require_same_sizes(code: Code, subjects: Subjects, answers: Batch, rows: Codes) -> None:
    changes: dict[int, str] = {}
    for name, column in (answers.recorded or {}).items():
        for position, row in enumerate(rows.tolist()):
            recorded, now = column.entries[column.codes[position]], subjects.entry(name, row)
            if recorded.value == ANSWERED:
                # The answer filled a gap. If the schedule has since filled it too, the two must agree.
                recorded = now if now.value is None else answers.subjects.entry(name, position)
            if not _same(recorded, now):
                then = quoted(recorded.text) if recorded.text else "unknown"
                size = code.facts[name].kind.format(now.value, _RECORDED_DIGITS)
                change = f"{name} was {then}, and is now {size}"
                changes.setdefault(row, f"{quoted(subjects.ids[row])} ({change})")
    if changes:
        raise InputError(
            f"{answers.origin}: the size of {counted(len(changes), code.subject, code.subjects)} no "
            "longer matches "
            f"the record: {some_of(list(changes.values()), 5)}. The answers may be about something else. "
            "Delete those rows, or write a new workbook with --format xlsx."
        )


def _same(recorded: Entry, now: Entry) -> bool:
    if now.source == SOURCE:
        return True
    if isinstance(recorded.value, Fraction) and isinstance(now.value, Fraction):
        return abs(recorded.value - now.value) <= abs(now.value) * _TOLERANCE
    return recorded.value == now.value
