"""Proves what a change of rules does to each finding, or shows it with a witness."""

import itertools
import time
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ...codes.loading import load_code
from ...language.code import Code
from ...network.network import FALSE, TRUE
from ...network.program import FindingNodes, Program, compile_code
from ...runtime.findings.status import Status
from ..correspondence.findings import WORST_LAST, PairedFinding, paired_findings
from ..solver.abstraction import Undecided
from ..solver.examples import ExampleFinder, Record, in_reading_order, needed_facts
from ..solver.replay import Replay
from ..solver.terms import Term
from .pairing import Pair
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
_WAYS: list[Way] = sorted(
    (way for way in itertools.product(_SAYINGS, _SAYINGS) if "inspect" not in way),
    key=lambda way: "violates" not in way,
)


def prove(
    old: Code | str | Path, new: Code | str | Path, only: Sequence[str] = (), timeout: float = SECONDS
) -> Proof:
    """Compares the codes' findings over every subject whose facts are all known. `timeout` is in seconds."""
    deadline = time.monotonic() + timeout
    codes = [code if isinstance(code, Code) else load_code(code) for code in (old, new)]
    programs = [compile_code(code) for code in codes]
    pair = Pair(*programs)
    merger = pair.merger
    only, paired = paired_findings(pair.correspondence, only)
    findings, ids = {finding.name: finding for finding in paired}, [finding.name for finding in paired]
    nodes = {
        id: [
            [FindingNodes(*merger.copy(program, each)) for each in _nodes_of(program, clauses)]
            for program, clauses in zip(programs, (finding.old, finding.new), strict=True)
        ]
        for id, finding in findings.items()
    }
    clauses = dict.fromkeys(ids, ClauseProof())
    touched = [id for id in ids if nodes[id][0] != nodes[id][1]]
    # Small clauses go first, so that the time that they do not use is left for the large.
    touched.sort(
        key=lambda id: len(merger.network.needed_for([node for each in nodes[id][1] for node in each]))
    )
    for done, id in enumerate(touched):
        # One hard clause may take more than its share, but not all that is left.
        now = time.monotonic()
        share = (deadline - now) * min(1, 2 / (len(touched) - done))
        clauses[id] = _Comparison(findings[id], pair, nodes[id]).settle(now + share)
    repealed = tuple(id for id in ids if not findings[id].new)
    proof = Proof(codes[0].id, codes[1].id, codes[1].subject, codes[1].subjects, only, clauses, repealed)
    if proof.relation != "same" or only:
        return proof
    return replace(proof, side_effects=side_effects(pair, deadline))


def _nodes_of(program: Program, clauses: Sequence[str]) -> list[FindingNodes]:
    return [program.findings[clause] for clause in clauses] or [_NO_FINDING]


class _Outcome(NamedTuple):
    """What the real engine makes of a subject, by the clause that has the worst status. Empty with none."""

    clause: str = ""
    status: Status = "not_applicable"
    applies: int = 0
    agrees: bool = True


class _Comparison:
    """One finding, under the old code and the new."""

    def __init__(self, finding: PairedFinding, pair: Pair, nodes: list[list[FindingNodes]]) -> None:
        self.name, self.pair, self.nodes = finding.name, pair, nodes
        self.sides = list(zip(pair.programs, (finding.old, finding.new), strict=True))

    def settle(self, deadline: float) -> ClauseProof:
        try:
            finder, goals = self._pose(deadline)
            goals = finder.leads(goals)
        except Undecided as reason:
            return ClauseProof((), tuple(_WAYS), str(reason))
        witnesses: dict[Way, Witness] = {}
        unsettled: dict[Way, str] = {}
        for way, goal in goals.items():
            try:
                if way not in witnesses and (record := finder.find(goal)) is not None:
                    if witness := self._agreeing_witness(finder, goal, record):
                        witnesses.setdefault(witness.way, witness)
                    if way not in witnesses and not finder.needs_a_blank(goal):
                        raise Undecided
            except Undecided as reason:
                unsettled[way] = str(reason)
        unsettled = {way: reason for way, reason in unsettled.items() if way not in witnesses}
        plainest = sorted(witnesses.values(), key=lambda w: ("violates" not in w.way, len(w.facts)))
        return ClauseProof(tuple(plainest), tuple(unsettled), next(iter(unsettled.values()), ""))

    def _pose(self, deadline: float) -> tuple[ExampleFinder, dict[Way, Term]]:
        roots = [[node for id in clauses for node in program.findings[id]] for program, clauses in self.sides]
        finder = self.pair.finder(roots, deadline)
        t, (old, new) = finder.terms, (_worst_statuses(finder, nodes) for nodes in self.nodes)
        # Two undecided findings may still differ, as one may only await inspection.
        ways = (way for way in _WAYS if way[0] != way[1] or way[0] == "needs_info")
        return finder, {way: t.both(old[way[0]], new[way[1]]) for way in ways}

    def _outcomes(self, records: Sequence[Record]) -> list[tuple[_Outcome, ...]]:
        """For each record, one for each code."""
        columns = []
        for program, clauses in self.sides:
            nodes = {clause: program.findings[clause] for clause in clauses}
            replay = Replay(program, records, [node for each in nodes.values() for node in each], shared=True)
            found = (
                [
                    _Outcome(
                        clause,
                        replay.status(clause, row),
                        replay.evaluation.truth(each.applies, row),
                        replay.agrees(row),
                    )
                    for clause, each in nodes.items()
                ]
                for row in range(len(records))
            )
            columns.append([max(each, key=_badness, default=_Outcome()) for each in found])
        return list(zip(*columns, strict=True))

    def _agreeing_witness(self, finder: ExampleFinder, goal: Term, record: Record) -> Witness | None:
        """A fact that the witness needs may be evidence of another, which it must then state too."""
        witness, kept = self._witness(record), Record()
        for _ in range(_MOST_REPAIRS):
            if not witness or (belied := self.pair.questioned(witness.facts)) is None:
                return witness
            goal = finder.terms.both(goal, *(finder.subject.given(name, own=True) for name in witness.facts))
            if (again := finder.find(goal)) is None:
                break
            kept = {name: again[name] for name in again if name in belied or name in kept}
            witness = self._witness(again, kept)
        return None

    def _witness(self, record: Record, kept: Record | None = None) -> Witness | None:
        [outcome] = self._outcomes([record])
        (old, before, *_), (new, after, *_) = outcome
        if before == after:
            return None
        record = needed_facts(record, lambda records: [each == outcome for each in self._outcomes(records)])
        record = in_reading_order(record | (kept or {}), self.pair.facts)
        old_code, new_code = (program.code for program in self.pair.programs)
        was = _SAYINGS[before][0].format(old) if old else f"had no {new} to meet"
        now = _SAYINGS[after][1] if new else "now has no such finding"
        now += f", as {new}" if old and new and old != new else ""
        return Witness(
            new or self.name,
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
