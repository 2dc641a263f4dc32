"""The findings that differ between two codes, and the edits behind each."""

import functools
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..chain.columns import ColumnChainer
from ..chain.engines import choose_engine, make_chainer
from ..chain.evaluation import Evaluation
from ..chain.truth import Integers, Mask, Truths
from ..check.code import Code
from ..compile.program import Program, compile_code
from ..errors import UsageError
from ..findings.batch import Batch
from ..findings.listing import names_by_row
from ..findings.status import NOT_APPLICABLE, STATUSES, FindingColumn, Status
from ..inputs import subjects_from_records
from ..subjects import FactColumn, Subjects
from ..syntax import tree as t
from .effects import Effects
from .mixing import Mixer


class ChangedFinding(NamedTuple):
    id: str
    clause: str
    old: Status
    new: Status
    because: tuple[str, ...]
    """The edits without which it would be otherwise, and those that alone would make it so."""


class Readings(NamedTuple):
    """The same subjects, as each code reads them."""

    old: Subjects
    new: Subjects


class FindingComparer:
    """Two codes, compiled once, to be compared on any number of projects."""

    def __init__(
        self, effects: Effects, *, only: Sequence[str] = (), strict: bool = False, engine: str | None = None
    ) -> None:
        self.effects, self.strict, self.engine = effects, strict, choose_engine(engine or "columns")
        self.only, self._programs = compile_both(effects.old, effects.new, only, strict)
        self._mixer = Mixer(effects.old, effects.new)
        self._mixed = functools.cache(self._compile_mix)

    def read(self, reader: Callable[[Code], Subjects]) -> Readings:
        """Each code is lent the other's facts, so that an input may state either's."""
        old, new = self.effects.old, self.effects.new
        subjects = reader(_lent(new, old))
        reads_differently = any(
            edit.change == "changed" and isinstance(edit.new, t.Declaration | t.ChoiceList)
            for edit in self.effects.edits
        )
        return Readings(reader(_lent(old, new)) if reads_differently else subjects, subjects)

    def changed(self, readings: Readings) -> list[ChangedFinding]:
        """In the order of the subjects, then of the book. A clause that a code lacks is `not_applicable`."""
        size = len(readings.new)
        if list(readings.old.ids) != list(readings.new.ids):
            raise UsageError("The two codes read different rows from this input, so it cannot be compared.")
        old, new = (self._statuses(*side) for side in zip(self._programs, readings, strict=True))
        absent = np.full(size, NOT_APPLICABLE, np.int8)
        pairs = {clause: (old.get(clause, absent), new.get(clause, absent)) for clause in {**new, **old}}
        pairs = {clause: pair for clause, pair in pairs.items() if (pair[0] != pair[1]).any()}
        if not pairs:
            return []
        rows = np.flatnonzero(np.logical_or.reduce([before != after for before, after in pairs.values()]))
        few = Readings(*(_some(subjects, rows) for subjects in readings))
        trial = functools.cache(lambda made: self._try(made, few, pairs))
        found: list[tuple[int, ChangedFinding]] = []
        for clause, (before, after) in pairs.items():
            before, after = before[rows], after[rows]
            blamed = self._blame(clause, before, after, trial)
            at = np.flatnonzero(before != after)
            found += [
                (row, ChangedFinding(few.new.ids[row], clause, STATUSES[was], STATUSES[now], because))
                for row, was, now, because in zip(
                    at.tolist(), before[at].tolist(), after[at].tolist(), _listed(blamed, at), strict=True
                )
            ]
        return [finding for _, finding in sorted(found, key=lambda pair: pair[0])]

    def _statuses(self, program: Program | None, subjects: Subjects) -> dict[str, Truths]:
        if program is None:
            return {}
        batch = Batch(program, subjects, make_chainer(program, self.engine))
        return {clause: batch.spread(finding.status) for clause, finding in batch.findings.items()}

    def _blame(
        self,
        clause: str,
        before: Truths,
        after: Truths,
        trial: Callable[[frozenset[str]], Mapping[str, Truths] | None],
    ) -> dict[str, Mask]:
        """Makes each edit alone, and all but each, and sees for which subjects that matters."""
        deciding = self.effects.deciding
        suspects = [id for id, reached in deciding.items() if clause in reached] or list(deciding)
        nobody = np.zeros(len(after), np.bool_)
        if len(suspects) == 1:
            return {suspects[0]: ~nobody}
        enough, needed, untried = {}, {}, []
        for id in suspects:
            alone, without = trial(frozenset([id])), trial(frozenset(deciding) - {id})
            enough[id] = alone[clause] == after if alone else nobody
            needed[id] = without[clause] != after if without else nobody
            untried += [] if without else [id]
        explained = np.logical_or.reduce([nobody, *enough.values()])
        blamed = {id: enough[id] | needed[id] | (~explained & (id in untried)) for id in suspects}
        # Two pairs of edits may each be enough, so that no one edit is either enough or needed.
        unexplained = (before != after) & ~np.logical_or.reduce([nobody, *blamed.values()])
        return {id: rows | unexplained for id, rows in blamed.items()}

    def _compile_mix(self, made: frozenset[str]) -> Program | None:
        code = self._mixer.mix(made)
        return compile_code(code, strict=self.strict) if code else None

    def _try(self, made: frozenset[str], few: Readings, clauses: Collection[str]) -> dict[str, Truths] | None:
        program = self._mixed(made)
        if program is None:
            return None
        columns, old = {}, self.effects.old.facts
        for name, fact in program.code.facts.items():
            as_old = name in old and fact.kind == old[name].kind and f"fact {name}" not in made
            if column := (few.old if as_old else few.new).columns.get(name):
                columns[name] = column
        evaluation = Evaluation(program.network, replace(few.new, columns=columns))
        size = len(few.new)
        statuses = dict.fromkeys(clauses, np.full(size, NOT_APPLICABLE, np.int8))
        for clause in statuses.keys() & program.findings.keys():
            evaluation.run(program.findings[clause], ColumnChainer(program.network))
            accepted = np.zeros(size, np.bool_)
            accepted[list(few.new.accepted.get(clause, ()))] = True
            statuses[clause] = FindingColumn(evaluation, program.findings[clause], accepted).status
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
    facts = {name: fact for name, fact in other.facts.items() if name not in code.facts}
    provisions = {id: each for id, each in other.provisions.items() if id not in code.provisions}
    return replace(code, facts={**code.facts, **facts}, provisions={**code.provisions, **provisions})


def _some(subjects: Subjects, rows: Integers) -> Subjects:
    listed = rows.tolist()
    columns = {
        name: FactColumn(column.entries, np.broadcast_to(column.codes, len(subjects))[rows])
        for name, column in subjects.columns.items()
    }
    accepted = {
        clause: {at: references[row] for at, row in enumerate(listed) if row in references}
        for clause, references in subjects.accepted.items()
    }
    return Subjects([subjects.ids[row] for row in listed], columns, accepted)


def _listed(blamed: Mapping[str, Mask], rows: Integers) -> list[tuple[str, ...]]:
    return names_by_row({id: mask[rows] for id, mask in blamed.items()}, len(rows))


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
