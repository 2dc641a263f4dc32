"""The findings that differ between two codes, and the edits behind each."""

import functools
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import zip_longest
from typing import NamedTuple

import numpy as np

from ...base.errors import UsageError
from ...glazing.shorthand import shorthand_of
from ...inputs.projects.records import subjects_from_records
from ...inputs.schedules.roles import Roles
from ...language.code import Code
from ...language.syntax import tree as t
from ...network.program import Program, compile_code
from ...runtime.chainers.engines import choose_engine, make_chainer
from ...runtime.evaluator.truth import Truths
from ...runtime.findings.batch import Batch
from ...runtime.findings.status import NEEDS_INFO, STATUSES, Status
from ...runtime.subjects import Subjects
from ..correspondence.findings import WORST_LAST, paired_findings
from .blame import Blame, Readings, Statuses, statuses_of
from .effects import Effects
from .in_force import InForce

__all__ = ["ChangedFinding", "FindingComparer", "Readings", "changed_findings"]

_RANKS = np.array([WORST_LAST.index(status) for status in STATUSES], np.int8)
_BY_RANK = np.array([STATUSES.index(status) for status in WORST_LAST], np.int8)


class ChangedFinding(NamedTuple):
    id: str
    clause: str
    old: Status
    new: Status
    because: tuple[str, ...]
    """The edits without which it would be otherwise, and those that alone would make it so."""
    old_clause: str = ""
    """The clause that gave the finding in the old code. Empty if that had none."""


class ByClause(NamedTuple):
    """One code's statuses for a batch of subjects."""

    columns: Statuses
    size: int

    def of(self, clauses: Sequence[str]) -> Truths:
        """The worst status among the clauses, for each subject."""
        if len(clauses) == 1:
            return self.columns[clauses[0]]
        worst = np.zeros(self.size, np.int8)
        for clause in clauses:
            worst = np.maximum(worst, _RANKS[self.columns[clause]])
        statuses: Truths = _BY_RANK[worst]
        return statuses

    def worst(self, clauses: Sequence[str], row: int) -> tuple[str, Status]:
        """The first of the clauses that has the worst status for one subject, and that status."""
        found = [(clause, STATUSES[self.columns[clause][row]]) for clause in clauses]
        return max(found, key=lambda pair: WORST_LAST.index(pair[1]), default=("", "not_applicable"))


class Outcome(NamedTuple):
    changed: list[tuple[int, ChangedFinding]]
    """Each with its subject's row."""
    undecided: list[int]
    """The rows in which a finding that the edits reach needs information under both codes."""


class FindingComparer:
    """Two codes, compiled once, to be compared on any number of projects."""

    def __init__(
        self, effects: Effects, *, only: Sequence[str] = (), strict: bool = False, engine: str | None = None
    ) -> None:
        self.effects, self.engine = effects, choose_engine(engine or "columns")
        self.only, findings = paired_findings(effects.pairs, only)
        self.findings = sorted(findings, key=lambda finding: effects.order.index(finding.name))
        self._clauses = [[id for each in self.findings for id in each[side]] for side in (1, 2)]
        self._programs = [
            compile_code(code, clauses if only else (), strict) if clauses else None
            for code, clauses in zip((effects.old, effects.new), self._clauses, strict=True)
        ]
        self._asked, self._strict = only, strict
        # Each code is lent the other's facts, so that an input may state either's.
        self._readers = _lent(effects.old, effects.new), _lent(effects.new, effects.old)
        self._read_differently = self._readers[0].facts.keys() != self._readers[1].facts.keys() or any(
            edit.change == "changed" and isinstance(edit.new, t.Declaration | t.ChoiceList)
            for edit in effects.edits
        )

    def __reduce__(self) -> tuple[object, ...]:
        """Another process compiles them again."""
        return _comparer, (self.effects.old, self.effects.new, self._asked, self._strict, self.engine)

    def read(self, reader: Callable[[Code], Subjects]) -> Readings:
        (readings,) = self.read_batches(lambda code: [reader(code)])
        return readings

    def read_batches(self, reader: Callable[[Code], Iterable[Subjects]]) -> Iterator[Readings]:
        """Each batch that `reader` gives. It reads once for both codes, unless a fact is redeclared."""
        old, new = self._readers
        if not self._read_differently:
            yield from (Readings(subjects, subjects) for subjects in reader(new))
            return
        for before, after in zip_longest(reader(old), reader(new)):
            if before is None or after is None or list(before.ids) != list(after.ids):
                raise UsageError(
                    "The two codes read different rows from this input, so it cannot be compared."
                )
            yield Readings(before, after)

    def changed(self, readings: Readings) -> list[ChangedFinding]:
        """In the order of the subjects, then of the book."""
        return [finding for _, finding in self.outcome(readings).changed]

    def statuses(self, readings: Readings) -> tuple[ByClause, ByClause]:
        sides = zip(self._programs, self._clauses, self._with_acceptances(readings), strict=True)
        old, new = (ByClause(self._statuses(*side), len(readings.new)) for side in sides)
        return old, new

    def outcome(self, readings: Readings) -> Outcome:
        before, after = self.statuses(readings)
        old = {finding.name: before.of(finding.old) for finding in self.findings}
        new = {finding.name: after.of(finding.new) for finding in self.findings}
        undecided = np.zeros(len(readings.new), np.bool_)
        for name in new.keys() & self._within_reach:
            undecided |= (old[name] == NEEDS_INFO) & (new[name] == NEEDS_INFO)
        new = {name: column for name, column in new.items() if (column != old[name]).any()}
        blamed = self._blame.causes(readings, old, new) if self.effects.pairs.can_mix else {}
        ids, found = readings.new.ids, []
        for finding in (finding for finding in self.findings if finding.name in new):
            name = finding.name
            rows = np.flatnonzero(old[name] != new[name])
            causes = blamed[name] if blamed else self._in_force.causes(finding, readings, rows)
            columns = (column.tolist() for column in (rows, old[name][rows], new[name][rows]))
            for row, was, now, because in zip(*columns, causes, strict=True):
                clause = after.worst(finding.new, row)[0] if finding.new[1:] else name
                former = before.worst(finding.old, row)[0] if finding.old[1:] else "".join(finding.old)
                found.append(
                    (row, ChangedFinding(ids[row], clause, STATUSES[was], STATUSES[now], because, former))
                )
        return Outcome(sorted(found, key=lambda pair: pair[0]), np.flatnonzero(undecided).tolist())

    @functools.cached_property
    def _blame(self) -> Blame:
        return Blame(self.effects, self._strict)

    @functools.cached_property
    def _in_force(self) -> InForce:
        return InForce(self.effects, self._strict)

    @functools.cached_property
    def _within_reach(self) -> set[str]:
        if not self.effects.pairs.related:
            return {finding.name for finding in self.findings}
        return set[str]().union(*self.effects.deciding.values())

    def _with_acceptances(self, readings: Readings) -> Readings:
        """A review that was accepted under the old code's number is accepted under the new one's."""
        if self.effects.pairs.by_number or not readings.new.accepted:
            return readings
        old: dict[str, dict[int, str]] = {}
        new: dict[str, dict[int, str]] = {}
        for clause, references in readings.new.accepted.items():
            side = 1 if clause in self.effects.old.provisions else 2
            for finding in (finding for finding in self.findings if clause in finding[side]):
                old |= dict.fromkeys(finding.old, references)
                new |= dict.fromkeys(finding.new, references)
        return Readings(replace(readings.old, accepted=old), replace(readings.new, accepted=new))

    def _statuses(self, program: Program | None, clauses: Sequence[str], subjects: Subjects) -> Statuses:
        if program is None:
            return {}
        if self.engine == "columns":
            return statuses_of(program, subjects, clauses)
        batch = Batch(program, subjects, make_chainer(program, self.engine))
        return {clause: batch.spread(batch.findings[clause].status) for clause in clauses}


def _comparer(old: Code, new: Code, only: Sequence[str], strict: bool, engine: str) -> FindingComparer:
    return FindingComparer(Effects(old, new), only=only, strict=strict, engine=engine)


def _lent(code: Code, other: Code) -> Code:
    roles = Roles(code, shorthand_of(code))
    # A name that the code reads as one of its own facts must stay that, as it is in `check`.
    facts = {
        name: replace(fact, added=True)
        for name, fact in other.facts.items()
        if not ((role := roles.guess(name)) and role.facts) and name not in code.facts
    }
    provisions = {id: each for id, each in other.provisions.items() if id not in code.provisions}
    return replace(code, facts={**code.facts, **facts}, provisions={**code.provisions, **provisions})


def changed_findings(
    old: Code,
    new: Code,
    subjects: Subjects | Iterable[Mapping[str, object]],
    *,
    only: Sequence[str] = (),
    strict: bool = False,
    engine: str | None = None,
) -> list[ChangedFinding]:
    """For subjects that have been read, or records that map fact names to values as typed."""
    comparer = FindingComparer(Effects(old, new), only=only, strict=strict, engine=engine)
    if isinstance(subjects, Subjects):
        return comparer.changed(Readings(subjects, subjects))
    records = list(subjects)
    return comparer.changed(comparer.read(lambda code: subjects_from_records(code, records)))
