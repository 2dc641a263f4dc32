"""Finds the edits behind a changed finding, by running codes that have only some of them."""

import functools
from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...network.program import Program, compile_code
from ...runtime.chainers.columns import ColumnChainer
from ...runtime.evaluator.truth import Integers, Mask, Truths
from ...runtime.findings.doubts import Doubts
from ...runtime.findings.listing import names_by_row
from ...runtime.findings.status import NOT_APPLICABLE, FindingColumn
from ...runtime.subjects import FactColumn, Subjects
from .effects import Effects
from .mixing import Mixer

Statuses = Mapping[str, Truths]
"""By clause, a status for each subject."""


class Readings(NamedTuple):
    """The same subjects, as each code reads them."""

    old: Subjects
    new: Subjects


class Blame:
    def __init__(self, effects: Effects, strict: bool) -> None:
        self.effects, self.strict = effects, strict
        self._mixer = Mixer(effects.pairs)
        self._mixed = functools.cache(self._compile_mix)

    def causes(self, readings: Readings, old: Statuses, new: Statuses) -> dict[str, list[tuple[str, ...]]]:
        """For each clause, the edits behind each of its changed findings, in the order of the subjects."""
        deciding = self.effects.deciding
        suspects = {
            clause: [id for id, reached in deciding.items() if clause in reached] or list(deciding)
            for clause in new
        }
        differs = {clause: old[clause] != new[clause] for clause in new}
        causes = {clause: [tuple(ids)] * int(differs[clause].sum()) for clause, ids in suspects.items()}
        if contested := [clause for clause, ids in suspects.items() if len(ids) > 1]:
            rows = np.flatnonzero(np.logical_or.reduce([differs[clause] for clause in contested]))
            few = Readings(*(_some(subjects, rows) for subjects in readings))
            trial = functools.cache(lambda made: self._try(made, few, contested))
            for clause in contested:
                blamed = self._blamed(clause, suspects[clause], new[clause][rows], trial)
                at = np.flatnonzero(differs[clause][rows])
                causes[clause] = names_by_row({id: mask[at] for id, mask in blamed.items()}, len(at))
        return causes

    def _blamed(
        self,
        clause: str,
        suspects: list[str],
        after: Truths,
        trial: Callable[[frozenset[str]], Statuses | None],
    ) -> dict[str, Mask]:
        """Makes each edit alone, and all but each, and sees for which subjects that matters."""
        nobody = np.zeros(len(after), np.bool_)
        enough, needed, untried = {}, {}, []
        for id in suspects:
            alone, without = trial(frozenset([id])), trial(frozenset(self.effects.deciding) - {id})
            enough[id] = alone[clause] == after if alone else nobody
            needed[id] = without[clause] != after if without else nobody
            untried += [] if without else [id]
        explained = np.logical_or.reduce(list(enough.values()))
        blamed = {id: enough[id] | needed[id] | (~explained & (id in untried)) for id in suspects}
        # Two pairs of edits may each be enough, so that no one edit is either enough or needed.
        unexplained = ~np.logical_or.reduce(list(blamed.values()))
        return {id: rows | unexplained for id, rows in blamed.items()}

    def _compile_mix(self, made: frozenset[str]) -> Program | None:
        code = self._mixer.mix(made)
        return compile_code(code, strict=self.strict) if code else None

    def _try(self, made: frozenset[str], few: Readings, clauses: Collection[str]) -> Statuses | None:
        program = self._mixed(made)
        if program is None:
            return None
        columns, old = {}, self.effects.old.facts
        for name, fact in program.code.facts.items():
            as_old = name in old and fact.kind == old[name].kind and f"fact {name}" not in made
            if column := (few.old if as_old else few.new).columns.get(name):
                columns[name] = column
        return statuses_of(program, replace(few.new, columns=columns), clauses)


def statuses_of(program: Program, subjects: Subjects, clauses: Collection[str]) -> Statuses:
    """Works out only what those statuses need. A clause that the code lacks is `not_applicable`."""
    doubts, size = Doubts(program, subjects), len(subjects)
    statuses = dict.fromkeys(clauses, np.full(size, NOT_APPLICABLE, np.int8))
    for clause in statuses.keys() & program.findings.keys():
        doubts.evaluation.run(program.findings[clause], ColumnChainer(program.network))
        status = FindingColumn(program, clause, doubts, subjects.accepted_rows(clause)).status
        statuses[clause] = np.broadcast_to(status, size)
    return statuses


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
