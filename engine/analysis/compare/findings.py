"""The findings that differ between two codes, and the edits behind each."""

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
from ...runtime.findings.batch import Batch
from ...runtime.findings.status import NEEDS_INFO, NOT_APPLICABLE, STATUSES, Status
from ...runtime.subjects import Subjects
from .blame import Blame, Readings, Statuses, statuses_of
from .effects import Effects

__all__ = ["ChangedFinding", "FindingComparer", "Readings", "changed_findings", "compile_both"]


class ChangedFinding(NamedTuple):
    id: str
    clause: str
    old: Status
    new: Status
    because: tuple[str, ...]
    """The edits without which it would be otherwise, and those that alone would make it so."""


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
        self.only, self._programs = compile_both(effects.old, effects.new, only, strict)
        self._clauses = [
            id for id in effects.order if any(each and id in each.findings for each in self._programs)
        ]
        self._blame = Blame(effects, strict)
        # Each code is lent the other's facts, so that an input may state either's.
        self._readers = _lent(effects.old, effects.new), _lent(effects.new, effects.old)
        self._read_differently = self._readers[0].facts.keys() != self._readers[1].facts.keys() or any(
            edit.change == "changed" and isinstance(edit.new, t.Declaration | t.ChoiceList)
            for edit in effects.edits
        )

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

    def outcome(self, readings: Readings) -> Outcome:
        old, new = (self._statuses(*side) for side in zip(self._programs, readings, strict=True))
        undecided = np.zeros(len(readings.new), np.bool_)
        for clause in new.keys() & set().union(*self.effects.deciding.values()):
            undecided |= (old[clause] == NEEDS_INFO) & (new[clause] == NEEDS_INFO)
        new = {clause: after for clause, after in new.items() if (after != old[clause]).any()}
        ids, found = readings.new.ids, []
        for clause, causes in self._blame.causes(readings, old, new).items():
            rows = np.flatnonzero(old[clause] != new[clause])
            columns = (column.tolist() for column in (rows, old[clause][rows], new[clause][rows]))
            found += [
                (row, ChangedFinding(ids[row], clause, STATUSES[was], STATUSES[now], because))
                for row, was, now, because in zip(*columns, causes, strict=True)
            ]
        return Outcome(sorted(found, key=lambda pair: pair[0]), np.flatnonzero(undecided).tolist())

    def _statuses(self, program: Program | None, subjects: Subjects) -> Statuses:
        if program and self.engine == "columns":
            return statuses_of(program, subjects, self._clauses)
        statuses = dict.fromkeys(self._clauses, np.full(len(subjects), NOT_APPLICABLE, np.int8))
        if program:
            batch = Batch(program, subjects, make_chainer(program, self.engine))
            statuses |= {clause: batch.spread(finding.status) for clause, finding in batch.findings.items()}
        return statuses


def compile_both(
    old: Code, new: Code, only: Sequence[str], strict: bool = False
) -> tuple[tuple[str, ...], list[Program | None]]:
    """The choices as ids, and each code's program. A choice need only be in one of the codes."""
    chosen: tuple[list[str], list[str]] = [], []
    names: list[str] = []
    for written in [only] if isinstance(only, str) else only:
        errors = []
        for code, kept in zip((old, new), chosen, strict=True):
            try:
                kept += compile_code(code, [written]).only
                names.append(kept[-1])
            except UsageError as error:
                errors.append(error)
        if len(errors) == 2:
            raise errors[1]
    programs = [
        compile_code(code, kept, strict) if kept or not only else None
        for code, kept in zip((old, new), chosen, strict=True)
    ]
    return tuple(dict.fromkeys(names)), programs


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
