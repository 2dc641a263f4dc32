"""Puts batches of subjects together: end to end, or side by side by id."""

from dataclasses import replace
from itertools import accumulate

import numpy as np

from ..base.errors import InputError, nearest
from ..base.messages import printable, quoted, some_of
from ..language.code import Code
from ..runtime.numerals import end_to_end_numerals
from ..runtime.subjects import BLANK, FactColumn, Subjects
from .batches import Batch
from .cells.columns import Codes, constant, encode, overlay, spread

_MOST_IDS_TO_COMPARE = 20_000
_NAMES = ("labels", "marks", "rooms", "levels")


def end_to_end(origin: str, batches: list[Batch]) -> Batch:
    if len(batches) == 1:
        return batches[0]
    parts = [batch.subjects for batch in batches]
    whole = Batch(origin, Subjects([each for part in parts for each in part.ids], {}))
    subjects, lengths = whole.subjects, [len(part) for part in parts]
    subjects.columns = _stacked([part.columns for part in parts], lengths)
    whole.implied = _stacked([batch.implied for batch in batches], lengths)
    if any(batch.recorded is not None for batch in batches):
        whole.recorded = _stacked([batch.recorded or {} for batch in batches], lengths)
    for name in _NAMES:
        if any(getattr(part, name) for part in parts):
            texts = [text for part in parts for text in getattr(part, name) or [""] * len(part)]
            setattr(subjects, name, texts)
    for batch, start in zip(batches, accumulate(lengths, initial=0), strict=False):
        whole.mentions += [mention._replace(rows=mention.rows + start) for mention in batch.mentions]
        subjects.proposals += [
            replace(each, rows=tuple(row + start for row in each.rows)) for each in batch.subjects.proposals
        ]
        subjects.placements |= {start + row: place for row, place in batch.subjects.placements.items()}
        for clause, references in batch.subjects.accepted.items():
            subjects.accepted.setdefault(clause, {}).update(
                (start + r, text) for r, text in references.items()
            )
        _take_messages(subjects, batch.subjects)
    return whole


def _stacked(parts: list[dict[str, FactColumn]], lengths: list[int]) -> dict[str, FactColumn]:
    stacked = {}
    for name in dict.fromkeys(name for part in parts for name in part):
        columns = [
            part.get(name) or constant(BLANK, length) for part, length in zip(parts, lengths, strict=True)
        ]
        if numerals := end_to_end_numerals(columns):
            stacked[name] = numerals
            continue
        every = [entry for column in columns for entry in column.entries]
        entries, merged = encode(every, len(every))
        starts = accumulate((len(column.entries) for column in columns), initial=0)
        codes = [merged[start + column.codes] for column, start in zip(columns, starts, strict=False)]
        stacked[name] = FactColumn(entries, np.concatenate(codes))
    return stacked


def join(code: Code, first: Batch, later: Batch) -> None:
    """Adds `later` to `first`. A later value overrides an earlier one, and a later blank does not."""
    subjects, added = first.subjects, later.subjects
    rows = _matching_rows(code, first, later)
    if later.recorded is not None:
        from .schedules.answers import require_same_sizes

        require_same_sizes(code, subjects, later, rows)
    else:
        _warn_of_repeats_left_out(code, subjects, later)
    for name, column in added.columns.items():
        subjects.columns[name] = overlay(subjects.columns.get(name), spread(column, rows, len(subjects)))
    for clause, references in added.accepted.items():
        subjects.accepted.setdefault(clause, {}).update(
            (int(rows[r]), text) for r, text in references.items()
        )
    for name in (name for name in _NAMES if getattr(added, name)):
        texts = list(getattr(subjects, name) or [""] * len(subjects))
        for row, text in zip(rows.tolist(), getattr(added, name), strict=True):
            texts[row] = texts[row] or text
        setattr(subjects, name, texts)
    for name, column in later.implied.items():
        first.implied[name] = overlay(first.implied.get(name), spread(column, rows, len(subjects)))
    subjects.proposals += [
        replace(each, rows=tuple(rows[list(each.rows)].tolist())) for each in added.proposals
    ]
    subjects.placements = {
        int(rows[row]): place for row, place in added.placements.items()
    } | subjects.placements
    for key, ticks in added.ticks.items():
        subjects.ticks.setdefault(key, {}).update(
            (int(rows[at]), is_ticked) for at, is_ticked in ticks.items()
        )
    subjects.project_answers |= added.project_answers
    first.mentions += [mention._replace(rows=rows[mention.rows]) for mention in later.mentions]
    _take_messages(subjects, added)


def _matching_rows(code: Code, first: Batch, later: Batch) -> Codes:
    ids = first.subjects.ids
    # A workbook cannot hold control characters, so it has an id as it is printed.
    row_of = {printable(each): row for row, each in enumerate(ids)} | {
        each: row for row, each in enumerate(ids)
    }
    if strangers := [each for each in later.subjects.ids if each not in row_of]:
        close = nearest(strangers[0], ids[:_MOST_IDS_TO_COMPARE])
        raise InputError(
            f"{later.origin}: no {code.subject} of {first.origin} has the id "
            f"{some_of([quoted(each) for each in strangers], 5)}. "
            + (f"Did you mean {quoted(close)}? " if close else "")
            + f"A later input adds facts to the {code.subjects} of the first, so correct the id, "
            "or check the files one at a time."
        )
    return np.array([row_of[each] for each in later.subjects.ids], np.intp)


def _warn_of_repeats_left_out(code: Code, subjects: Subjects, later: Batch) -> None:
    named = set(later.subjects.ids)
    left_out = [each for each in subjects.ids if each not in named and each.rpartition("#")[0] in named]
    if left_out:
        subjects.warnings.append(
            f"{later.origin}: a mark stands only for the first {code.subject} that has it, "
            f"so nothing was added to {some_of(left_out)}. Give each a row of its own."
        )


def _take_messages(subjects: Subjects, other: Subjects) -> None:
    subjects.problems += other.problems
    subjects.warnings = list(dict.fromkeys(subjects.warnings + other.warnings))
    subjects.notices = list(dict.fromkeys(subjects.notices + other.notices))
