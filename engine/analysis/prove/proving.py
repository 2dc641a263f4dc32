"""Proves what a change of rules does to each finding, or shows it with a witness."""

import itertools
import time
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ...base.errors import UsageError
from ...codes.loading import load_code
from ...language.code import Code
from ...network.network import FALSE, TRUE
from ...network.program import FindingNodes, Program, compile_code
from ...runtime.findings.status import Status
from ..solver.abstraction import Undecided
from ..solver.examples import ExampleFinder, Record, in_reading_order, needed_facts
from ..solver.replay import Replay
from ..solver.terms import Term
from .pairing import Pair
from .proof import ClauseProof, Proof, Way, Witness
from .side_effects import side_effects

SECONDS = 60.0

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
    only, ids = _chosen(programs, [only] if isinstance(only, str) else only)
    pair = Pair(*programs)
    merger = pair.merger
    nodes = {
        id: [
            FindingNodes(*merger.copy(program, program.findings.get(id, _NO_FINDING))) for program in programs
        ]
        for id in ids
    }
    clauses = dict.fromkeys(ids, ClauseProof())
    touched = [id for id in ids if nodes[id][0] != nodes[id][1]]
    # Small clauses go first, so that the time that they do not use is left for the large.
    touched.sort(key=lambda id: len(merger.network.needed_for(nodes[id][1])))
    for done, id in enumerate(touched):
        # One hard clause may take more than its share, but not all that is left.
        now = time.monotonic()
        share = (deadline - now) * min(1, 2 / (len(touched) - done))
        clauses[id] = _Comparison(id, pair, nodes[id]).settle(now + share)
    repealed = tuple(id for id in ids if id not in programs[1].findings)
    proof = Proof(codes[0].id, codes[1].id, codes[1].subject, codes[1].subjects, only, clauses, repealed)
    if proof.relation != "same" or only:
        return proof
    return replace(proof, side_effects=side_effects(pair, deadline))


def _chosen(programs: Sequence[Program], only: Sequence[str]) -> tuple[tuple[str, ...], list[str]]:
    """The choices as ids, and their clauses. A choice need have findings in only one of the codes."""
    every = list(dict.fromkeys(id for program in reversed(programs) for id in program.findings))
    names, ids = list[str](), set[str]()
    for choice in only:
        errors = []
        for program in programs:
            try:
                part = compile_code(program.code, [choice])
                names, ids = [*names, *part.only], ids | part.findings.keys()
            except UsageError as error:
                errors.append(error)
        if len(errors) == len(programs):
            raise errors[-1]
    return tuple(dict.fromkeys(names)), [id for id in every if id in ids or not only]


class _Comparison:
    """One clause, under the old code and the new."""

    def __init__(self, clause: str, pair: Pair, nodes: list[FindingNodes]) -> None:
        self.clause, self.pair, self.programs, self.nodes = clause, pair, pair.programs, nodes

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
                    if witness := self._witness(record):
                        witnesses.setdefault(witness.way, witness)
                    if way not in witnesses and not finder.needs_a_blank(goal):
                        raise Undecided
            except Undecided as reason:
                unsettled[way] = str(reason)
        unsettled = {way: reason for way, reason in unsettled.items() if way not in witnesses}
        plainest = sorted(witnesses.values(), key=lambda w: ("violates" not in w.way, len(w.facts)))
        return ClauseProof(tuple(plainest), tuple(unsettled), next(iter(unsettled.values()), ""))

    def _pose(self, deadline: float) -> tuple[ExampleFinder, dict[Way, Term]]:
        roots = [program.findings.get(self.clause, ()) for program in self.programs]
        finder = self.pair.finder(roots, deadline)
        t, (old, new) = finder.terms, map(finder.subject.statuses, self.nodes)
        # Two undecided findings may still differ, as one may only await inspection.
        ways = (way for way in _WAYS if way[0] != way[1] or way[0] == "needs_info")
        return finder, {way: t.both(old[way[0]], new[way[1]]) for way in ways}

    def _outcomes(self, records: Sequence[Record]) -> list[tuple[tuple[Status | None, int], ...]]:
        """For each record and code, the real engine's status, and whether the clause applies."""
        columns: list[list[tuple[Status | None, int]]] = []
        for program in self.programs:
            if nodes := program.findings.get(self.clause):
                replay, rows = Replay(program, records, nodes), range(len(records))
                columns.append(
                    [(replay.status(self.clause, r), replay.evaluation.truth(nodes.applies, r)) for r in rows]
                )
            else:
                columns.append([(None, 0)] * len(records))
        return list(zip(*columns, strict=True))

    def _witness(self, record: Record) -> Witness | None:
        [outcome] = self._outcomes([record])
        (old, _), (new, _) = outcome
        before, after = old or "not_applicable", new or "not_applicable"
        if before == after:
            return None
        record = needed_facts(record, lambda records: [each == outcome for each in self._outcomes(records)])
        record = in_reading_order(record, self.pair.facts)
        old_code, new_code = (program.code for program in self.programs)
        was = _SAYINGS[before][0].format(self.clause) if old else f"had no {self.clause} to meet"
        now = _SAYINGS[after][1] if new else "now has no such finding"
        return Witness(
            self.clause,
            before,
            after,
            record,
            self.pair.sentence(record, f"{was}, and {now}"),
            only_in_old=tuple(name for name in record if name not in new_code.facts),
            only_in_new=tuple(name for name in record if name not in old_code.facts),
        )
