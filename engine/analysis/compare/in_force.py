"""Finds what lies behind a changed finding where the codes are too unlike to be mixed."""

import functools
from collections.abc import Sequence

from ...language.code import Code
from ...network.program import Program, compile_code
from ...runtime.chainers.columns import ColumnChainer
from ...runtime.evaluator.truth import Integers
from ...runtime.findings.batch import Batch
from ..correspondence.findings import PairedFinding, lapsed_name
from .blame import Readings
from .blame import _some as some_rows
from .effects import Effects


class InForce:
    def __init__(self, effects: Effects, strict: bool) -> None:
        self._pairs, self._strict = effects.pairs, strict
        self._edited = {edit.id for edit in effects.edits if edit.can_decide}
        self._program = functools.cache(self._compile)

    def _compile(self, code: Code, clauses: tuple[str, ...]) -> Program:
        return compile_code(code, clauses, self._strict)

    def causes(self, finding: PairedFinding, readings: Readings, rows: Integers) -> list[tuple[str, ...]]:
        """For each row, the provisions that act on it under one code, while their counterparts do not."""
        sides = []
        for code, clauses, subjects in zip(
            (self._pairs.old, self._pairs.new), finding[1:], readings, strict=True
        ):
            if not clauses:
                return [(finding.name,)] * len(rows)
            program = self._program(code, tuple(clauses))
            batch = Batch(program, some_rows(subjects, rows), ColumnChainer(program.network))
            sides.append([batch.applied[row] + batch.exceptions[row] for row in range(len(rows))])
        behind = functools.cache(lambda old, new: self._behind(finding, old, new))
        return list(map(behind, *sides))

    def _behind(self, finding: PairedFinding, old: Sequence[str], new: Sequence[str]) -> tuple[str, ...]:
        pairs = self._pairs
        came = [id for id in new if not set(pairs.backward.get(id, ())) & set(old)]
        went = [
            pairs.number(id) if id in pairs.forward else lapsed_name(pairs, id)
            for id in old
            if not set(pairs.forward.get(id, ())) & set(new)
        ]
        differing = [id for id in dict.fromkeys([*came, *went]) if id in self._edited]
        # The clause itself applies or not because of the others.
        others = [id for id in differing if id not in finding.new]
        return tuple(others or differing or [id for id in new if id in self._edited] or [finding.name])
