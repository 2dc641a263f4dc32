"""Turns lists of ticked subjects into facts. A list that is not answered settles nothing."""

from collections import defaultdict
from collections.abc import Mapping
from fractions import Fraction

import numpy as np

from ..base.kinds import NONE
from ..language.code import Code
from ..language.syntax import expressions as e
from ..runtime.subjects import Entry, FactColumn, Subjects
from .cells.columns import encode, overlay, spread
from .cells.values import LEFT_OPEN
from .review_key import Hazard, review_key

Ticks = Mapping[str, Mapping[str, bool]]
"""By hazard and id, whether the subject is ticked. A hazard with no ids is one that the project has."""

SOURCE = "a ticked list"
OR_MORE = " or more"


def apply_ticks(code: Code, subjects: Subjects, ticks: Ticks) -> None:
    """Adds to the subjects' own ticks. What an input states is never overridden."""
    key, row_of = review_key(code), {id: row for row, id in enumerate(subjects.ids)}
    hazards = {hazard.key: hazard for hazard in key.hazards}
    for name in (name for name in ticks if name in hazards):
        said_of = {row_of[id]: ticked for id, ticked in ticks[name].items() if id in row_of}
        subjects.ticks[name] = subjects.ticks.get(name, {}) | said_of
    members = code.kind(key.ticks).choice.members if key.ticks else ()
    listed = [hazard for hazard in key.hazards if hazard.name in members]
    # Only the list itself can say that a subject has one of these, so it cannot be left open.
    alone = [hazard.key for hazard in listed if not hazard.facts and is_tested(code, hazard.name)]
    bounded = {e.Name(hazard.under) for hazard in key.hazards}
    measures = [name for hazard in key.hazards for name in hazard.facts]
    measures += [
        n for n, fact in code.facts.items() if any(bounded & {*e.walk(d.value)} for d in fact.defaults)
    ]
    given: dict[str, dict[int, Entry]] = defaultdict(dict)
    for row in {row for answers in subjects.ticks.values() for row in answers}:
        said = {name: answers[row] for name, answers in subjects.ticks.items() if row in answers}
        stated = subjects.entry(key.ticks, row)
        near = stated.value if isinstance(stated.value, frozenset) else frozenset()
        measured = (subjects.entry(fact, row).value for fact in measures)
        has_others = bool(near) or any(said.values()) or any(isinstance(each, Fraction) for each in measured)
        for name in (name for name, ticked in said.items() if not ticked and hazards[name].name not in near):
            for fact, entry in _unticked(code, hazards[name], has_others).items():
                if _is_open(subjects.entry(fact, row)):
                    given[fact][row] = entry
        ticked = frozenset(hazard.name for hazard in listed if said.get(hazard.key))
        if isinstance(stated.value, frozenset):
            if ticked - stated.value:
                given[key.ticks][row] = _listing(code, key.ticks, ticked | stated.value)
        elif members and _is_open(stated) and all(name in said for name in alone):
            given[key.ticks][row] = _listing(code, key.ticks, ticked)
            for hazard in (hazard for hazard in listed if hazard.key not in said):
                for fact in (fact for fact in hazard.facts if _is_open(subjects.entry(fact, row))):
                    given[fact].setdefault(row, LEFT_OPEN)
    for fact, entries in given.items():
        column = FactColumn(*encode(entries.values(), len(entries)))
        rows = np.array(list(entries), np.intp)
        subjects.columns[fact] = overlay(subjects.columns.get(fact), spread(column, rows, len(subjects)))


def is_tested(code: Code, member: str) -> bool:
    pieces = (piece for provision in code.provisions.values() for piece in e.walk(provision))
    return any(isinstance(piece, e.Includes) and piece.member == member for piece in pieces)


def _unticked(code: Code, hazard: Hazard, has_others: bool) -> dict[str, Entry]:
    entries = dict.fromkeys(hazard.facts, Entry(NONE, NONE, source=SOURCE))
    # Beside another hazard or a figure that follows from this one, the true figure may matter.
    if hazard.limit is not None and not has_others:
        text = code.kind(hazard.under).format(hazard.limit) + OR_MORE
        entries[hazard.under] = Entry(hazard.limit, text, source=SOURCE)
    return entries


def _listing(code: Code, fact: str, members: frozenset[str]) -> Entry:
    return Entry(members, code.kind(fact).format(members), source=SOURCE)


def _is_open(entry: Entry) -> bool:
    return entry.value is None and (not entry.unreadable or entry.source == LEFT_OPEN.source)
