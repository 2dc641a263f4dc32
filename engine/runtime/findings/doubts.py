"""
Holds subjects to the `always` lines.

A line that a presumption helps to break withdraws that presumption. One that is broken with none left to
withdraw is a contradiction. Either way, no finding that rests on the line's stated facts can pass.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...network.agreement import AlwaysLine
from ...network.nodes import FactValue, Given
from ...network.program import Program
from ..chainers.columns import ColumnChainer
from ..evaluator.evaluation import Evaluation
from ..evaluator.truth import EVERYBODY, NO, NOBODY, Mask, Truths, any_of
from ..subjects import Subjects
from .influence import deciding_inputs, find_grounds, mark

Bits = NDArray[Any]
"""For each subject, a bit for each doubt."""


@dataclass
class Doubt:
    """One line, and the subjects that break it. Each fact has the rows in which it is to blame."""

    line: AlwaysLine
    rows: Mask
    contradicted: Mask
    """Those of the rows whose stated facts cannot all be true."""
    stated: dict[str, Mask] = field(default_factory=dict)
    withdrawn: dict[str, Mask] = field(default_factory=dict)

    def questions(self) -> Iterable[tuple[str, Mask]]:
        yield from ((name, rows & self.contradicted) for name, rows in self.stated.items())
        yield from ((name, rows & ~self.contradicted) for name, rows in self.withdrawn.items())


class Doubts:
    """For one batch. Findings are to be worked out in its `evaluation`, which presumes only what may be."""

    def __init__(self, program: Program, subjects: Subjects) -> None:
        lines, chainer = program.agreement.at_stake(subjects.columns), ColumnChainer(program.network)
        evaluation, doubts = Evaluation(program.network, subjects), dict[AlwaysLine, Doubt]()
        changed = EVERYBODY
        while changed.any():
            evaluation.run((node for line in lines for node in (line.holds, line.kept)), chainer)
            withdrawn: dict[str, Mask] = {}
            for line in lines:
                broken = _broken(line, evaluation)
                if (fresh := broken & changed).any():
                    doubt = doubts.setdefault(line, Doubt(line, NOBODY, NOBODY))
                    for name, rows in _blame(doubt, evaluation, fresh).items():
                        mark(withdrawn, name, rows)
                if line in doubts:
                    doubt = doubts[line]
                    doubt.contradicted = broken | (doubt.rows & ~any_of(doubt.withdrawn.values()))
            evaluation, changed = evaluation.without(withdrawn), any_of(withdrawn.values())
        self.evaluation, self.each = evaluation, list(doubts.values())
        self.checks = program.agreement.checks
        self._nothing: Bits = np.zeros(1, np.min_scalar_type(1 << len(doubts)))
        self._of_facts: dict[str, Bits] = {}
        for position, doubt in enumerate(self.each):
            for name, rows in doubt.stated.items():
                bits = rows.astype(self._nothing.dtype) << position
                self._of_facts[name] = self._of_facts.get(name, self._nothing) | bits
        self._of_nodes: dict[int, Bits] = {}
        self._seen: set[int] = set()

    def under(self, root: int) -> Bits:
        """The doubts about the facts that make a node what it is. It must have been computed."""
        if not self.each:
            return self._nothing
        network, found = self.evaluation.network, self._of_nodes
        for number in network.needed_for([root], self._seen):
            node = network.nodes[number]
            name = (
                node.fact.name
                if isinstance(node, FactValue)
                else node.name
                if isinstance(node, Given)
                else ""
            )
            bits = self._of_facts.get(name)
            if not found.keys().isdisjoint(node.inputs):
                for source, counts in deciding_inputs(self.evaluation, number, found):
                    if source in found and counts.any():
                        passed = found[source] if len(counts) == 1 else found[source] * counts
                        bits = passed if bits is None else bits | passed
            if bits is not None:
                found[number] = bits
            self._seen.add(number)
        return found.get(root, self._nothing)

    def questions(self, bits: Bits) -> dict[str, Mask]:
        """The facts that would settle these doubts, each with the rows that wait for it."""
        asked: dict[str, Mask] = {}
        for position, doubt in enumerate(self.each):
            if (held := (bits >> position) & 1 != 0).any():
                for name, rows in doubt.questions():
                    mark(asked, name, rows & held)
        return asked


def _broken(line: AlwaysLine, evaluation: Evaluation) -> Mask:
    kept: Truths = evaluation.columns[line.kept]
    broken: Mask = kept == NO
    for clause in line.reported_by:
        broken = broken & ~evaluation.subjects.accepted_rows(clause)
    return broken


def _blame(doubt: Doubt, evaluation: Evaluation, broken: Mask) -> dict[str, Mask]:
    """Notes the facts that break the line in these rows, and gives the presumptions among them."""
    stated, presumed = (
        {name: rows for name, rows in found.items() if name in doubt.line.doubted or not doubt.line.doubted}
        for found in find_grounds(evaluation, [(doubt.line.holds, broken)])
    )
    doubt.rows = doubt.rows | broken
    for marks, found in ((doubt.stated, stated), (doubt.withdrawn, presumed)):
        for name, rows in found.items():
            mark(marks, name, rows)
    return presumed
