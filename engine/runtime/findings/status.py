"""The status of each finding, and the verdict on each subject."""

from typing import Literal, TypeAlias, get_args

import numpy as np

from ...network.program import Program
from ..evaluator.truth import NO, UNKNOWN, YES, Mask, Truths
from .doubts import Bits, Doubts
from .questions import Gaps, find_gaps

Status: TypeAlias = Literal[
    "exempt", "not_applicable", "complies", "inspect", "needs_review", "needs_info", "violates"
]
STATUSES: tuple[Status, ...] = get_args(Status)
"""From best to worst. Columns of statuses hold positions in this list."""

EXEMPT, NOT_APPLICABLE, COMPLIES, INSPECT, NEEDS_REVIEW, NEEDS_INFO, VIOLATES = range(len(STATUSES))


class FindingColumn:
    """One clause's finding, for every subject of a batch."""

    def __init__(self, program: Program, clause: str, doubts: Doubts, accepted: Mask) -> None:
        self.evaluation, self.nodes = evaluation, nodes = doubts.evaluation, program.findings[clause]
        applies, review, met, firm, excused, unexcused = (evaluation.columns[node] for node in nodes)
        self.reviewed: Mask = (applies == YES) & (review == YES) & accepted
        """A review was called for, and the official accepted it."""
        if self.reviewed.any():
            met, review = np.where(self.reviewed, firm, met), np.where(self.reviewed, NO, review)
        status = np.full(1, NEEDS_INFO, np.int8)
        for outcome, holds in (
            (COMPLIES, (review == NO) & (met == YES)),
            (NEEDS_REVIEW, (applies == YES) & (review == YES)),
            (VIOLATES, (applies == YES) & (((review == NO) & (met == NO)) | (firm == NO))),
            (NOT_APPLICABLE, applies == NO),
            (EXEMPT, (applies == NO) & (excused == YES) & (unexcused != NO)),
        ):
            status = np.where(holds, np.int8(outcome), status)
        self._undecided: Mask = status == NEEDS_INFO
        self._met_matters: Mask = review != YES
        self.status: Truths = self._without_questions(status)
        self.doubts: Bits = np.zeros(1, np.uint8)
        """Those that keep it from being decided."""
        # A check of the input is there to report the very facts that are in doubt.
        if doubts.each and clause not in doubts.checks:
            duties = (doubts.under(nodes.review) | doubts.under(nodes.met)) * (applies != NO)
            self.doubts = (doubts.under(nodes.applies) | duties) * (status != VIOLATES)
            self.status = np.where(self.doubts != 0, np.int8(NEEDS_INFO), self.status)

    def open_nodes(self, rows: Mask) -> list[tuple[int, Mask]]:
        """The conditions that keep the finding undecided, in those rows."""
        nodes, rows = self.nodes, rows & self._undecided
        by_review = self.reviewed
        wanted = [
            (nodes.applies, rows),
            (nodes.review, rows),
            (nodes.met, rows & self._met_matters & ~by_review),
            (nodes.met_despite_review, rows & by_review),
        ]
        return [(node, mask & (self.evaluation.columns[node] == UNKNOWN)) for node, mask in wanted]

    def gaps(self) -> Gaps:
        return find_gaps(self.evaluation, self.open_nodes(self._undecided))

    def _without_questions(self, status: Truths) -> Truths:
        """Sets apart the undecided findings that no answer from the plans would settle."""
        if not self._undecided.any() or not (self.evaluation.faults or self._uses_site_facts()):
            return status
        gaps = self.gaps()
        status = np.where(self._undecided & gaps.on_site() & ~gaps.on_plans(), np.int8(INSPECT), status)
        return np.where(gaps.faulty, np.int8(NEEDS_REVIEW), status)

    def _uses_site_facts(self) -> bool:
        network = self.evaluation.network
        facts = network.facts_among(network.needed_for(self.nodes[:3]))
        return any(node.fact.seen_on_site for node in facts.values())


def verdicts(statuses: list[Truths]) -> Truths:
    worst = np.full(1, COMPLIES, np.int8)
    for status in statuses:
        worst = np.maximum(worst, status)
    return np.where(worst == INSPECT, np.int8(COMPLIES), worst)
