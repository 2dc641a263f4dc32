"""Reads the two sheets of an answer workbook that are no schedule: the project's answers, and the lists."""

from collections.abc import Callable

from ..base.errors import MuntinError
from ..base.messages import quoted
from ..language.code import Code
from ..runtime.subjects import Entry, Subjects
from .batches import Batch
from .cells.settings import fill_blanks
from .cells.trade_words import read_typed
from .cells.values import TRUTHS
from .review_key import review_key
from .schedules import answers
from .schedules.roles import RECORDED
from .tables.grid import Grid, cell

_SOURCE = "the answer for the whole project"


def read_project_sheet(code: Code, grid: Grid) -> Batch:
    """A row has a key that is out of sight, a question, and its answer."""
    subjects = Subjects([], {})
    for number, row in enumerate(grid.rows_from(1), 2):
        key, text, place = cell(row, 0), cell(row, 2), f"{grid.origin}, row {number}"
        if text and key not in (*code.facts, *_hazards(code)):
            subjects.warnings.append(f"{place}: this code has no such question, so it was not read.")
        elif text:
            subjects.project_answers[key] = text
            if key not in code.facts:
                _yes_or_no(text, place, subjects)
            elif isinstance(error := _entries(code, key, text), MuntinError):
                subjects.problems.append(f"{place}: {error}")
    return Batch(grid.origin, subjects, recorded={})


def fill_from_project(code: Code, subjects: Subjects) -> None:
    """Gives the project's answers to every subject that has none of its own. It applies no ticks."""
    typed = {key: text for key, text in subjects.project_answers.items() if key in code.facts}
    for key, text in typed.items():
        read = _entries(code, key, text)
        entries = {key: Entry(None, text, unreadable=True)} if isinstance(read, MuntinError) else read
        sourced = {n: e if e.value is None else e._replace(source=_SOURCE) for n, e in entries.items()}
        fill_blanks(subjects, sourced, dict.fromkeys(entries.keys() - {key}, key))
    for key, hazard in _hazards(code).items():
        if (has := TRUTHS.get(subjects.project_answers.get(key, "").lower())) is not None:
            nowhere = dict.fromkeys(range(0 if has else len(subjects)), False)
            subjects.ticks[hazard] = nowhere | subjects.ticks.get(hazard, {})


def _hazards(code: Code) -> dict[str, str]:
    return {f"{answers.HAS} {hazard.key}": hazard.key for hazard in review_key(code).hazards}


def _entries(code: Code, name: str, text: str) -> dict[str, Entry] | MuntinError:
    try:
        return read_typed(code, code.facts[name], text)
    except MuntinError as error:
        return error


def read_lists(code: Code, grid: Grid, read_record: Callable[[Grid], Batch]) -> Batch:
    """The second row has the lists' keys. A row with no id gives the answer for blank cells."""
    rows = list(grid.rows_from(0))
    keys = [text.strip() for text in rows[1]] if len(rows) > 1 else []
    fixed = sum(key in ("id", "description") or key.startswith(RECORDED) for key in keys)
    listed = [(number, row) for number, row in enumerate(rows[2:], 3) if cell(row, 0)]
    rest = next((row for row in rows[2:] if cell(row, 1) == answers.THE_REST and not cell(row, 0)), [])
    batch = read_record(
        Grid(grid.origin, iter([keys[:fixed], *(row[:fixed] for _, row in listed)]), grid.name)
    )
    subjects, known = batch.subjects, {hazard.key for hazard in review_key(code).hazards}
    for column, key in enumerate(keys[fixed:], fixed):
        place = f"{grid.origin}, {grid.place_of_column(column)}"
        texts = [cell(row, column) or cell(rest, column) for _, row in listed]
        said = {
            at: _yes_or_no(text, f"{place}, row {listed[at][0]}", subjects)
            for at, text in enumerate(texts)
            if text not in ("", answers.NOT_ASKED)
        }
        if said and key not in known:
            subjects.warnings.append(f"{place}: this code has no list {quoted(key)}, so it was not read.")
        elif said:
            subjects.ticks[key] = {at: ticked for at, ticked in said.items() if ticked is not None}
            if "" in texts:
                subjects.warnings.append(
                    f"{place}: blank cells stay open until “{answers.THE_REST}” is answered."
                )
    return batch


def _yes_or_no(text: str, place: str, subjects: Subjects) -> bool | None:
    if (said := TRUTHS.get(text.lower())) is None:
        subjects.problems.append(f"{place}: found {quoted(text)}. Give yes or no.")
    return said
