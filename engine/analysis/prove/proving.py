"""Proves what a change of rules does to each finding, or shows it with a witness."""

import contextlib
import itertools
import operator
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ...codes.loading import load_code
from ...language.code import Code
from ...network.network import FALSE, TRUE
from ...network.program import FindingNodes, compile_code
from ...runtime.findings.status import Status
from ..correspondence.findings import WORST_LAST, PairedFinding, paired_findings
from ..solver.abstraction import Undecided
from ..solver.examples import ExampleFinder, Record, each_with_needed_facts, in_reading_order
from ..solver.replay import Replay
from ..solver.terms import Term
from .pairing import Pair, Roots
from .proof import ClauseProof, Proof, Way, Witness
from .side_effects import side_effects

SECONDS = 60.0
_MOST_REPAIRS = 4

_NO_FINDING = FindingNodes(FALSE, FALSE, TRUE, TRUE, FALSE, FALSE)
_SAYINGS: dict[Status, tuple[str, str]] = {
    "violates": ("violated {}", "now violates it"),
    "complies": ("complied with {}", "now complies"),
    "not_applicable": ("was outside {}", "now falls outside it"),
    "exempt": ("was exempt from {}", "is now exempt"),
    "needs_review": ("needed review under {}", "now needs review"),
    "needs_info": ("needed more information for {}", "now needs more information"),
    "inspect": ("awaited inspection under {}", "now awaits inspection"),
}
_UNDER_REVIEW: list[Way] = [("needs_review", "violates"), ("violates", "needs_review")]
_WAYS: list[Way] = sorted(
    (way for way in itertools.product(_SAYINGS, _SAYINGS) if "inspect" not in way),
    key=lambda way: "violates" not in way,
)


def prove(
    old: Code | str | Path,
    new: Code | str | Path,
    only: Sequence[str] = (),
    timeout: float = SECONDS,
    progress: Callable[[int, int], None] | None = None,
) -> Proof:
    """Compares the codes' findings over every subject whose facts are all known. `timeout` is in seconds."""
    deadline = time.monotonic() + timeout
    codes = [code if isinstance(code, Code) else load_code(code) for code in (old, new)]
    pair = Pair(*map(compile_code, codes))
    only, findings = paired_findings(pair.correspondence, only)
    clauses = _Prover(pair, findings, deadline, progress).settle_all()
    repealed = tuple(finding.name for finding in findings if not finding.new)
    proof = Proof(codes[0].id, codes[1].id, codes[1].subject, codes[1].subjects, only, clauses, repealed)
    if proof.relation != "same" or only:
        return proof
    return replace(proof, side_effects=side_effects(pair, deadline))


class _Outcome(NamedTuple):
    """What the real engine makes of a subject, by the clause that has the worst status. Empty with none."""

    clause: str = ""
    status: Status = "not_applicable"
    applies: int = 0
    agrees: bool = True


class _Lead(NamedTuple):
    """A change of one finding's status that has not been ruled out."""

    finding: PairedFinding
    way: Way


class _Prover:
    def __init__(
        self,
        pair: Pair,
        findings: Sequence[PairedFinding],
        deadline: float,
        progress: Callable[[int, int], None] | None,
    ) -> None:
        self.pair, self.findings, self.deadline, self.progress = pair, findings, deadline, progress
        self.touched = [each for each in findings if self._merged(each, 0) != self._merged(each, 1)]
        self.done = 0
        self.witnesses: dict[_Lead, Witness] = {}
        self.unsettled: dict[_Lead, str] = {}

    def _nodes(self, finding: PairedFinding, side: int) -> list[FindingNodes]:
        return [self.pair.programs[side].findings[clause] for clause in (finding.old, finding.new)[side]]

    def _merged(self, finding: PairedFinding, side: int) -> list[FindingNodes]:
        program, nodes = self.pair.programs[side], self._nodes(finding, side) or [_NO_FINDING]
        return [FindingNodes(*self.pair.merger.copy(program, each)) for each in nodes]

    def _roots(self, finding: PairedFinding) -> Roots:
        return [list(itertools.chain(*self._nodes(finding, side))) for side in (0, 1)]

    def settle_all(self) -> dict[str, ClauseProof]:
        # Small clauses go first, so that the time that they do not use is left for the large.
        for group in self.pair.groups({finding: self._roots(finding) for finding in self.touched}):
            self._settle(group)
        proofs = {finding.name: ClauseProof() for finding in self.findings}
        for finding in self.touched:
            leads = [_Lead(finding, way) for way in _WAYS]
            found = [witness for lead, witness in self.witnesses.items() if lead.finding == finding]
            found.sort(key=lambda witness: ("violates" not in witness.way, len(witness.facts)))
            left = [lead for lead in leads if lead in self.unsettled and lead not in self.witnesses]
            reason = self.unsettled[left[0]] if left else ""
            proofs[finding.name] = ClauseProof(tuple(found), tuple(lead.way for lead in left), reason)
        return proofs

    def _share_of_time(self) -> float:
        """One hard clause may take more than its share, but not all that is left."""
        now = time.monotonic()
        return now + (self.deadline - now) * 2 / max(2, len(self.touched) - self.done)

    def _settle(self, group: Sequence[PairedFinding]) -> None:
        try:
            finder = self.pair.finder(list(map(self._roots, group)), self._share_of_time())
            posed = [self._goals(finder, finding) for finding in group]
        except Undecided as reason:
            if group[1:]:
                for finding in group:
                    self._settle([finding])
            else:
                self.unsettled |= {_Lead(group[0], way): str(reason) for way in _WAYS}
                self.done += 1
            return
        records: dict[_Lead, Record] = {}
        for goals in posed:
            if self.progress:
                self.progress(self.done, len(self.touched))
            finder.solver.deadline = self._share_of_time()
            with self._or_unsettled(*goals):
                for lead, goal in finder.leads(goals).items():
                    with self._or_unsettled(lead):
                        if (record := finder.find(goal)) is not None:
                            records[lead] = record
            self.done += 1
        self._confirm(finder, {lead: goal for goals in posed for lead, goal in goals.items()}, records)

    @contextlib.contextmanager
    def _or_unsettled(self, *leads: _Lead) -> Iterator[None]:
        try:
            yield
        except Undecided as reason:
            self.unsettled |= dict.fromkeys(leads, str(reason))

    def _goals(self, finder: ExampleFinder, finding: PairedFinding) -> dict[_Lead, Term]:
        old, new = (_worst_statuses(finder, self._merged(finding, side)) for side in (0, 1))
        # Two undecided findings may still differ, as one may only await inspection.
        ways = (way for way in _WAYS if way[0] != way[1] or way[0] == "needs_info")
        t = finder.terms
        goals = {way: t.both(old[way[0]], new[way[1]]) for way in ways}
        # A review is reported even while a question hides a violation, which has not then ended or begun.
        for side, way in enumerate(_UNDER_REVIEW):
            nodes = list(itertools.chain(*self._merged(finding, side)))
            goals[way] = t.both(goals[way], t.no(finder.subject.gap(nodes)))
        return {_Lead(finding, way): goal for way, goal in goals.items()}

    def _confirm(self, finder: ExampleFinder, goals: dict[_Lead, Term], records: dict[_Lead, Record]) -> None:
        """A fact that a witness needs may be evidence of another, which it must then state too."""
        sought, found, kept = {lead: goals[lead] for lead in records}, {}, dict[_Lead, Record]()
        for repairs_left in reversed(range(_MOST_REPAIRS)):
            if not records:
                break
            witnesses, records = self._witnesses(records, kept), {}
            questioned = self.pair.questioned([w.facts for w in witnesses.values()]) if witnesses else []
            for (lead, witness), belied in zip(witnesses.items(), questioned, strict=True):
                if belied is None:
                    found[lead] = witness
                elif repairs_left:
                    own = (finder.subject.given(name, own=True) for name in witness.facts)
                    goals[lead] = finder.terms.both(goals[lead], *own)
                    finder.solver.deadline = self._share_of_time()
                    with self._or_unsettled(lead):
                        if (again := finder.find(goals[lead])) is not None:
                            names = belied.union(kept.get(lead, ()))
                            records[lead], kept[lead] = again, {n: again[n] for n in again if n in names}
        for lead, witness in sorted(found.items(), key=lambda pair: pair[0].way != pair[1].way):
            self.witnesses.setdefault(lead._replace(way=witness.way), witness)
        for lead in sought.keys() - self.witnesses.keys() - self.unsettled.keys():
            finder.solver.deadline = self._share_of_time()
            with self._or_unsettled(lead):
                if not finder.needs_a_blank(sought[lead]):
                    raise Undecided

    def _outcomes(self, leads: Sequence[_Lead], records: Sequence[Record]) -> list[tuple[_Outcome, ...]]:
        """For each record, one for each code."""
        columns = []
        for side, program in enumerate(self.pair.programs):
            clauses = [(lead.finding.old, lead.finding.new)[side] for lead in leads]
            roots = [node for each in set(clauses) for clause in each for node in program.findings[clause]]
            replay, column = Replay(program, records, roots, shared=True), []
            for row, own in enumerate(clauses):
                truths = (replay.evaluation.truth(program.findings[clause].applies, row) for clause in own)
                found = (
                    _Outcome(clause, replay.status(clause, row), applies, replay.agrees(row))
                    for clause, applies in zip(own, truths, strict=True)
                )
                column.append(max(found, key=_badness, default=_Outcome()))
            columns.append(column)
        return list(zip(*columns, strict=True))

    def _witnesses(self, records: dict[_Lead, Record], kept: Mapping[_Lead, Record]) -> dict[_Lead, Witness]:
        """Of those records that the real engine treats differently, each as briefly as it can be put."""
        outcomes = dict(zip(records, self._outcomes(list(records), list(records.values())), strict=True))

        def still_holds(leads: Sequence[_Lead], trials: Sequence[Record]) -> list[bool]:
            return list(map(operator.eq, map(outcomes.get, leads), self._outcomes(leads, trials)))

        changed = {lead: records[lead] for lead, (old, new) in outcomes.items() if old.status != new.status}
        return {
            lead: self._witness(lead.finding.name, record | kept.get(lead, {}), outcomes[lead])
            for lead, record in each_with_needed_facts(changed, still_holds).items()
        }

    def _witness(self, name: str, record: Record, outcome: tuple[_Outcome, ...]) -> Witness:
        (old, before, *_), (new, after, *_) = outcome
        record = in_reading_order(record, self.pair.facts)
        old_code, new_code = (program.code for program in self.pair.programs)
        was = _SAYINGS[before][0].format(old) if old else f"had no {new} to meet"
        now = _SAYINGS[after][1] if new else "now has no such finding"
        now += f", as {new}" if old and new and old != new else ""
        return Witness(
            new or name,
            before,
            after,
            record,
            self.pair.sentence(record, f"{was}, and {now}"),
            only_in_old=tuple(name for name in record if name not in new_code.facts),
            only_in_new=tuple(name for name in record if name not in old_code.facts),
            old_clause=old,
        )


def _badness(outcome: _Outcome) -> int:
    return WORST_LAST.index(outcome.status)


def _worst_statuses(finder: ExampleFinder, findings: Sequence[FindingNodes]) -> dict[Status, Term]:
    """For each status, that it is the worst among these findings."""
    t, each = finder.terms, [finder.subject.statuses(nodes) for nodes in findings]
    if len(each) == 1:
        return each[0]
    worst: dict[Status, Term] = {}
    is_worse: Term = False
    for status in (status for status in reversed(WORST_LAST) if status in each[0]):
        has_it = t.any(statuses[status] for statuses in each)
        worst[status], is_worse = t.both(has_it, t.no(is_worse)), t.either(is_worse, has_it)
    return worst
