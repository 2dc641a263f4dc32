"""Finds the presumptions that matter, by checking subjects again with some of them withdrawn."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ...language.syntax import expressions as e
from ...runtime.chainers.columns import ColumnChainer
from ...runtime.evaluator.truth import NO
from ...runtime.findings.batch import Batch
from ...runtime.findings.results import Results
from ...runtime.findings.status import VIOLATES
from ...runtime.subjects import Entry
from ..varying import varied
from .observations import facts_of, is_presumed
from .overview import Rows
from .residue import conditions_of
from .standings import Reason, Standings
from .summary import alike

MOST_TRIED = 300
"""Of subjects that differ. The worst come first."""
_WITHDRAWN = Entry(None, unreadable=True)


class Lift(NamedTuple):
    """What would end a violation, or the need itself, if it were so."""

    facts: tuple[str, ...]
    exception: str = ""
    conditions: tuple[e.Expression, ...] = ()
    """Those of the exception's that presumptions deny."""


def _without(results: Results, trials: Sequence[tuple[int, tuple[str, ...]]]) -> Standings:
    return tried(results, [(row, dict.fromkeys(names, _WITHDRAWN)) for row, names in trials])


def tried(results: Results, trials: Sequence[tuple[int, Mapping[str, Entry]]]) -> Standings:
    """A subject for each trial: that row, with those entries in place of its own."""
    program, variants = results.batch.program, varied(results.subjects, trials)
    return Standings(Results(Batch(program, variants, ColumnChainer(program.network)), "columns"))


def if_typical(standings: Standings, name: str, rows: Rows) -> dict[Reason, Rows]:
    """The groups that the rows would fall into, if the fact had its typical value. Empty for very many."""
    typical = standings.code.facts[name].typical
    if typical is None or not standings.leads or len(rows) > MOST_TRIED:
        return {}
    after = tried(standings.results, [(row, {name: Entry(typical)}) for row in rows])
    return {reason: [rows[at] for at in ats] for reason, ats in after.groups.items()}


def _is_evident(standings: Standings, name: str, row: int) -> bool:
    key = standings.key
    what = standings.results.subjects.entry(key.first[0], row).value if key.first else None
    return name in key.evident or what not in (None, *key.doubted_of.get(name, [what]))


def telling_presumptions(standings: Standings) -> dict[str, Rows]:
    """Those that a standing or a violation rests on. With no lead, those that any verdict does."""
    results, batch = standings.results, standings.batch
    groups = {rows[0]: rows for rows in alike(results)[:MOST_TRIED]}
    trials = [
        (row, (name,))
        for row in groups
        for name in batch.presumed[row]
        if not _is_evident(standings, name, row)
    ]
    if not trials:
        return {}
    rows = [row for row, _ in trials]
    with standings.lock:
        after = _without(results, trials)
        before, now = (
            (standings.places, after.places) if after.leads else (batch.verdicts, after.batch.verdicts)
        )
        changed = before[rows] != now
        for clause in batch.findings:
            changed |= standings.has(clause, "violates")[rows] & ~after.has(clause, "violates")
    found: dict[str, Rows] = {name: [] for name in results.code.facts}
    for (row, (name,)), is_changed in zip(trials, changed.tolist(), strict=True):
        found[name] += groups[row] if is_changed and name not in batch.missing[row] else []
    return {name: sorted(rows) for name, rows in found.items() if rows}


def lifts(standings: Standings, rows: Rows) -> dict[int, list[Lift]]:
    """For each row, what would put one of its violations in doubt."""
    violating = [row for row in rows if standings.batch.verdicts[row] == VIOLATES]
    found: dict[int, list[Lift]] = {row: [] for row in rows}
    for start in range(0, len(violating), MOST_TRIED):
        with standings.lock:
            some = violating[start : start + MOST_TRIED]
            if not (trials := [(row, lift) for row in some for lift in _candidates(standings, row)]):
                continue
            after = _without(standings.results, [(row, lift.facts) for row, lift in trials])
        tried_rows, ends = [row for row, _ in trials], after.nobody()
        for clause in standings.batch.findings:
            ends |= standings.has(clause, "violates")[tried_rows] & ~after.has(clause, "violates")
        for row, lift in dict.fromkeys(itertools.compress(trials, ends.tolist())):
            found[row].append(lift)
    for working in found.values():
        explained = {name for lift in working if lift.exception for name in lift.facts}
        working[:] = (lift for lift in working if lift.exception or lift.facts[0] not in explained)
    return found


def _candidates(standings: Standings, row: int) -> Iterator[Lift]:
    """Each exception that only presumptions keep out, and then each presumption by itself."""
    view = standings.at(row)
    for id in standings.batch.program.exceptions:
        if all(view.state("would", target, 0) == NO for target in view.index.relieved[id]):
            continue
        conditions = conditions_of(standings, view.code.provisions[id])
        failed = [facts_of(view, each) for each in conditions if view.truth(each, 0) == NO]
        presumed = [[name for name in names if is_presumed(view, name)] for names in failed]
        if presumed and all(presumed) and view.state("when", id, 0) == NO:
            facts = tuple(dict.fromkeys(name for names in presumed for name in names))
            if not any(_is_evident(standings, name, row) for name in facts):
                yield Lift(facts, id, tuple(each for each in conditions if view.truth(each, 0) == NO))
    yield from (
        Lift((name,))
        for name in standings.batch.presumed[row]
        if name not in standings.key.usual_remedies and not _is_evident(standings, name, row)
    )
