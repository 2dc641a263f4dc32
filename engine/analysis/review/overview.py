"""A check seen a column at a time: any condition or provision, for every subject at once."""

import functools
from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from ...language.syntax import expressions as e
from ...network.lowering import Role
from ...runtime.evaluator.truth import Mask, Truths
from ...runtime.findings.questions import find_gaps
from ...runtime.findings.results import Results
from ...runtime.findings.status import STATUSES, Status
from ...runtime.trace.subject import SubjectView

Rows = list[int]


class Overview:
    """Hold `lock` while using it, since it can add nodes to a network that other threads share."""

    def __init__(self, results: Results) -> None:
        self.results, self.batch, self.code = results, results.batch, results.code
        self.view, self.lock = SubjectView(results.batch, 0), results.batch.program.lock
        self.index, self.parts = self.view.index, range(len(results.code.parts) or 1)
        # A report asks these again for each subject.
        self.column, self.state = functools.cache(self._column), functools.cache(self._state)
        self.has = functools.cache(self._has)

    def at(self, row: int) -> SubjectView:
        return SubjectView(self.batch, row)

    def _column(self, node: int) -> Truths:
        return self.batch.spread(self.batch.evaluation.columns[self.view.computed(node)])

    def truth(self, condition: e.Expression | None, part: int = 0) -> Truths:
        return self.column(self.view.node(condition, part))

    def node(self, role: Role, provision: str, part: int = 0) -> int:
        """That the subject has the part, and the provision is so for it."""
        lowering = self.view.lowering
        return lowering.network.all([lowering.exists(part), lowering.use(role, provision, part)])

    def _state(self, role: Role, provision: str, part: int = 0) -> Truths:
        return self.column(self.node(role, provision, part))

    def _has(self, clause: str, *statuses: Status) -> Mask:
        wanted = np.array([status in statuses for status in STATUSES])
        return self.batch.spread(wanted.take(self.batch.findings[clause].status))

    def nobody(self) -> Mask:
        return np.zeros(self.batch.size, np.bool_)

    def waiting(self, node: int) -> dict[str, Mask]:
        """The facts that keep a node undecided, in the rulebase's order, each with its rows."""
        evaluation = self.batch.evaluation
        gaps = find_gaps(evaluation, [(self.view.computed(node), evaluation.undecided(node))])
        return {
            name: np.broadcast_to(gaps.wanted[fact], self.batch.size)
            for name, fact in self.code.facts.items()
            if fact in gaps.wanted and not fact.seen_on_site
        }


def rows_of(mask: Mask) -> Rows:
    rows: Rows = mask.nonzero()[0].tolist()
    return rows


def alike_in(rows: Rows, columns: Iterable[Truths | Mask]) -> list[Rows]:
    """The rows in groups that agree in every column, in the order of their first rows."""
    if len(rows) < 2:
        return [rows] if rows else []
    chosen = np.array(rows, np.intp)
    table = np.column_stack([np.zeros(len(rows), np.int8), *(c[chosen].astype(np.int8) for c in columns)])
    patterns: Sequence[bytes] = np.ascontiguousarray(table).view(f"V{table.shape[1]}").ravel().tolist()
    groups: dict[bytes, Rows] = defaultdict(list)
    for row, pattern in zip(rows, patterns, strict=True):
        groups[pattern].append(row)
    return list(groups.values())
