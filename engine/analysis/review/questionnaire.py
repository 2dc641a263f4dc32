"""The fewest questions that settle the lead: once for the project, then by hazard, then of the ticked."""

import functools
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from ...inputs.review_key import Hazard
from ...inputs.ticks import Ticks, is_tested
from .overview import Rows, rows_of
from .standings import Standings


@dataclass(frozen=True)
class Question:
    kind: Literal["first", "project", "hazard", "detail", "once"]
    """`project` and `hazard` are answered by ticks. The others ask for the fact `key`."""
    key: str
    text: str
    rows: Rows
    """The likely ones first."""
    likely: Rows = field(default_factory=list)
    options: dict[str, str] = field(default_factory=dict)
    """For `project`: each hazard's key, and its name."""
    concerned: dict[str, Rows] = field(default_factory=dict)
    """For `project`: the subjects that each hazard is open for."""

    def ticks(self, ids: Sequence[str], chosen: Collection[str]) -> Ticks:
        """`chosen` is the options that the project has, or the ticked ids. `ids` is every subject's."""
        if self.kind == "hazard":
            return {self.key: {ids[row]: ids[row] in chosen for row in self.rows}}
        return {
            key: {} if key in chosen else {ids[row]: False for row in rows}
            for key, rows in self.concerned.items()
        }


def questions(
    standings: Standings, is_skipped: Callable[[str, int], bool] = lambda key, row: False
) -> list[Question]:
    """All that can be asked now, in order. An answer can make later ones needless.

    `is_skipped` says of a question's key and a subject that nobody will answer it.
    """

    def left(key: str, rows: Rows) -> Rows:
        return [row for row in rows if not is_skipped(key, row)]

    with standings.lock:
        found = _lists(standings) if standings.leads else {}
        lists = {hazard: rest for hazard, rows in found.items() if (rest := left(hazard.key, rows))}
        asked = [*_first(standings), *_project(standings, lists), *_hazards(standings, lists)]
        # Nobody who cannot tick a list knows the distances behind it.
        for each in _rest(standings, lists):
            behind = [
                hazard.key
                for hazard in found
                if each.key in (*hazard.facts, hazard.under, standings.key.ticks)
            ]
            asked.append(
                replace(each, rows=functools.reduce(lambda rows, key: left(key, rows), behind, each.rows))
            )
    return [replace(each, rows=rows) for each in asked if (rows := left(each.key, each.rows))]


def _fact(standings: Standings, kind: Literal["first", "detail", "once"], name: str, rows: Rows) -> Question:
    return Question(kind, name, standings.code.facts[name].question, rows)


def _waiting_for(standings: Standings, name: str) -> Rows:
    return [row for row, names in enumerate(standings.batch.missing) if name in names]


def _first(standings: Standings) -> Iterator[Question]:
    for name in standings.key.first:
        if rows := _waiting_for(standings, name):
            yield _fact(standings, "first", name, rows)


def _lists(standings: Standings) -> dict[Hazard, Rows]:
    """For each hazard, the subjects that it would help to ask about."""
    key, subjects = standings.key, standings.results.subjects
    found: dict[Hazard, set[int]] = {hazard: set() for hazard in key.hazards if hazard.asks}
    for cause, among in standings.open.items():
        for left, rows in standings.openings(cause, among) if among.any() else ():
            for hazard in found:
                if standings.mentions(hazard, left.where) and (
                    not hazard.under or cause in hazard.provisions
                ):
                    found[hazard].update(rows)
    unlisted = [row for row in range(len(subjects)) if subjects.entry(key.ticks, row).value is None]
    for hazard, listed in found.items():
        # Only the whole list can state this one, so it is asked of all.
        if not hazard.facts and not hazard.under and is_tested(standings.code, hazard.name):
            listed.update(unlisted if any(found.values()) else ())

    def is_answered(hazard: Hazard, row: int) -> bool:
        stated = subjects.entry(key.ticks, row).value
        is_listed = isinstance(stated, frozenset) and hazard.name in stated
        return is_listed or row in subjects.ticks.get(hazard.key, ())

    lists = {
        hazard: sorted(row for row in rows if not is_answered(hazard, row)) for hazard, rows in found.items()
    }
    return {hazard: rows for hazard, rows in lists.items() if rows}


def _likely(standings: Standings, hazard: Hazard, rows: Rows) -> Rows:
    proposed = {
        row for each in standings.results.subjects.proposals if each.key == hazard.name for row in each.rows
    }
    return [row for row in rows if row in proposed]


def _project(standings: Standings, lists: dict[Hazard, Rows]) -> Iterator[Question]:
    ticks = standings.results.subjects.ticks
    doubted = [hazard for hazard in lists if hazard.has and hazard.key not in ticks]
    if doubted:
        concerned = {hazard.key: lists[hazard] for hazard in doubted}
        rows = sorted({row for each in concerned.values() for row in each})
        options = {hazard.key: hazard.has for hazard in doubted}
        yield Question(
            "project", "project", "Which of these does the project have?", rows, [], options, concerned
        )
    for name in standings.key.once:
        if rows := _waiting_for(standings, name):
            yield _fact(standings, "once", name, rows)


def _hazards(standings: Standings, lists: dict[Hazard, Rows]) -> Iterator[Question]:
    for hazard, rows in lists.items():
        likely = _likely(standings, hazard, rows)
        yield Question("hazard", hazard.key, hazard.asks, list(dict.fromkeys(likely + rows)), likely)


def _rest(standings: Standings, lists: dict[Hazard, Rows]) -> Iterator[Question]:
    """What still decides the lead, of the subjects that are on no list any more."""
    listed = {row for hazard, rows in lists.items() if hazard.facts or hazard.under for row in rows}
    wanted: dict[str, set[int]] = defaultdict(set)
    for cause, among in standings.open.items():
        for name, mask in standings.awaited[cause].items():
            wanted[name].update(rows_of(mask & among))
    for row in rows_of(standings.having("lacking")):
        for name in standings.to_show(row):
            wanted[name].add(row)
    for name in sorted(wanted, key=lambda name: -len(wanted[name])):
        if (rows := sorted(wanted[name] - listed)) and name not in standings.key.once:
            yield _fact(standings, "detail", name, rows)
