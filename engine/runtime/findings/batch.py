"""Everything that is found for a batch of subjects, as columns. Lists are made only when asked for."""

import functools
from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property

import numpy as np

from ...base.kinds import NONE, Value
from ...network.program import Program
from ..evaluator.evaluation import Chainer
from ..evaluator.truth import YES, Integers, Mask, Truths
from ..subjects import Subjects
from .disagreements import Disagreement, disagreements_by_row
from .doubts import Doubts
from .influence import find_grounds
from .listing import names_by_row
from .questions import Gaps, facts_in, find_gaps
from .status import EXEMPT, INSPECT, NEEDS_INFO, NOT_APPLICABLE, FindingColumn, verdicts

Names = list[tuple[str, ...]]
_FIRST = 255


class Batch:
    def __init__(
        self, program: Program, subjects: Subjects, chainer: Chainer, doubts: Doubts | None = None
    ) -> None:
        """Variants of a code that share a network and its `always` lines can share their `doubts`."""
        self.program, self.subjects, self.size = program, subjects, len(subjects)
        self.doubts = doubts or Doubts(program, subjects)
        self.evaluation = self.doubts.evaluation
        self.evaluation.run(program.roots, chainer)
        self.findings = {
            clause: FindingColumn(program, clause, self.doubts, subjects.accepted_rows(clause))
            for clause in program.findings
        }
        self.verdicts: Truths = self.spread(verdicts([finding.status for finding in self.findings.values()]))

    def spread(self, column: Integers) -> Integers:
        """The column with one entry for every subject."""
        return np.broadcast_to(column, self.size)

    def _holding(self, nodes: Mapping[str, int]) -> Names:
        return names_by_row(
            {id: self.evaluation.columns[node] == YES for id, node in nodes.items()}, self.size
        )

    @cached_property
    def applied(self) -> Names:
        return self._holding(self.program.applied)

    @cached_property
    def exceptions(self) -> Names:
        return self._holding(self.program.exceptions)

    @cached_property
    def disagreements(self) -> list[tuple[Disagreement, ...]]:
        return disagreements_by_row(self.doubts, self.program.code, self.size)

    @cached_property
    def notes(self) -> Names:
        """The facts that disagree, then the provisions' notes."""
        if not self.doubts.each:
            return self.provision_notes
        rows = zip(self.disagreements, self.provision_notes, strict=True)
        return [(*(each.text for each in disagreements), *notes) for disagreements, notes in rows]

    @cached_property
    def provision_notes(self) -> Names:
        stands: dict[str, Mask] = {}
        for provision, text, node in self.program.notes:
            note = f"{provision}: {text}"
            stands[note] = stands.get(note, np.False_) | (self.evaluation.columns[node] == YES)
        return names_by_row(stands, self.size)

    @cached_property
    def _weights(self) -> dict[str, dict[str, Integers]]:
        """For each finding and missing fact, how many open conditions hold that fact."""
        facts_of = functools.cache(lambda condition: facts_in(self.program.network, condition))
        weights, limits = {}, self.program.limits
        # What limits the whole code is part of every condition, so it is asked first.
        first = {node.fact for node in self.program.network.facts_among(limits).values()}
        for clause, finding in self.findings.items():
            gaps = self._gaps(finding, NEEDS_INFO)
            counts: dict[object, Integers] = defaultdict(lambda: np.zeros(1, np.int32))
            for condition, rows in gaps.conditions.items():
                for fact in facts_of(condition) & gaps.wanted.keys():
                    counts[fact] = counts[fact] + rows
            weights[clause] = {
                fact.name: rows * (np.int32(_FIRST) if fact in first else counts[fact].clip(1, _FIRST - 1))
                for fact, rows in gaps.wanted.items()
                if not fact.seen_on_site
            }
            for name, rows in self.doubts.questions(finding.doubts).items():
                weights[clause][name] = np.maximum(weights[clause].get(name, 0), rows * np.int32(_FIRST))
        return weights

    def _gaps(self, finding: FindingColumn, status: int) -> Gaps:
        return find_gaps(self.evaluation, finding.open_nodes(finding.status == status))

    def _listed(self, weights: Mapping[str, Integers]) -> Names:
        return names_by_row(
            {name: weights[name] for name in self.program.code.facts if name in weights}, self.size
        )

    @cached_property
    def missing_by_finding(self) -> dict[str, Names]:
        return {clause: self._listed(weights) for clause, weights in self._weights.items()}

    @cached_property
    def missing(self) -> Names:
        totals: dict[str, Integers] = {}
        for weights in self._weights.values():
            for name, weight in weights.items():
                totals[name] = totals.get(name, 0) + weight
        return self._listed(totals)

    @cached_property
    def checklist_by_finding(self) -> dict[str, Names]:
        return {
            clause: self._listed(
                {fact.name: rows for fact, rows in self._gaps(finding, INSPECT).wanted.items()}
            )
            for clause, finding in self.findings.items()
        }

    @cached_property
    def presumed(self) -> Names:
        starts = [(node, self.evaluation.columns[node] == YES) for node in self.program.exceptions.values()]
        for finding in self.findings.values():
            nodes, reached = finding.nodes, (finding.status != NOT_APPLICABLE) & (finding.status != EXEMPT)
            starts += [(nodes.applies, np.ones(1, np.bool_)), (nodes.review, reached), (nodes.met, reached)]
        return self._listed(find_grounds(self.evaluation, starts).presumed)

    @cached_property
    def values(self) -> dict[str, list[Value | None]]:
        """Every given fact and known derived value. A presumed value is not among them."""
        code, values = self.program.code, {}
        for name in (*code.facts, *code.derived):
            if name in self.program.values and " " not in name:
                values[name] = self._known_values(name, self.program.values[name])
            elif column := self.subjects.columns.get(name):
                nominal: Mapping[Value | None, Value] = dict(code.facts[name].nominal)
                distinct = [nominal.get(entry.value, entry.value) for entry in column.entries]
                values[name] = [distinct[entry] for entry in self.spread(column.codes).tolist()]
        return values

    def values_of(self, name: str, node: int) -> list[Value | None]:
        """Presumed ones too. That nothing was concluded is no result, where it rests on facts in doubt."""
        values: list[Value | None] = self.evaluation.ranged(node).values()
        values = values * (self.size // len(values)) if values else []
        if self.doubts.each and name not in self.program.code.facts:
            for row in np.flatnonzero(self.spread(self.doubts.under(node))).tolist():
                values[row] = None if values[row] is False or values[row] == NONE else values[row]
        return values

    def _known_values(self, name: str, node: int) -> list[Value | None]:
        code, values = self.program.code, self.values_of(name, node)
        if name in code.facts:
            for row in np.flatnonzero(self.spread(self.evaluation.presumed(node))).tolist():
                values[row] = None
        elif NONE not in code.kind(name).choice.members:
            values = [None if isinstance(value, str) and value == NONE else value for value in values]
        return values
