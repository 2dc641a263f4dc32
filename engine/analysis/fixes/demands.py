"""What a fix must achieve. Each demand is put once to the solver, and once to the real engine."""

from collections.abc import Callable, Collection, Iterator, Mapping
from typing import NamedTuple

from ...language.code import Fact
from ...language.syntax import tree
from ...network.nodes import FactValue
from ...network.program import Program
from ...runtime.evaluator.truth import NO, UNKNOWN, YES
from ...runtime.findings.questions import facts_in
from ...runtime.findings.status import Status
from ...runtime.subjects import Entry
from ..solver.replay import Replay
from ..solver.terms import Term
from ..solver.translation import Translation
from .redesign import Redesign

SETTLED: tuple[Status, ...] = ("exempt", "not_applicable", "complies", "inspect")


class _Lines(NamedTuple):
    """A clause's duties, one node a line."""

    kept: list[int]
    reviews: list[int]


class Demands:
    """
    A violation of a chosen clause must be met, or cease to apply. A settled finding of one must stay settled.
    No other finding may gain a broken requirement or a reason for review, which could hide a violation.
    """

    def __init__(self, program: Program, chosen: Collection[str], entries: Mapping[str, Entry]) -> None:
        self.program, self.chosen, lowering = program, chosen, program.lowering
        changeable = (name for name, fact in program.code.facts.items() if fact.changeable)
        with program.lock:
            self.constraints = [line.kept for line in program.agreement.at_stake({*entries, *changeable})]
            self.lines = {clause: _lines(program, clause) for clause in program.findings}
            described = [*map(lowering.name, program.code.facts)]
            described += map(lowering.exists, range(len(program.code.parts)))
        self.roots = [node for nodes in program.findings.values() for node in nodes] + self.constraints
        self.roots += [node for lines in self.lines.values() for node in (*lines.kept, *lines.reviews)]
        self.before = Replay(program, [entries], [*self.roots, *described])
        self.statuses = {clause: self.before.status(clause, 0) for clause in program.findings}
        self.violations = tuple(clause for clause in chosen if self.statuses[clause] == "violates")
        self._bystanders = [clause for clause, status in self.statuses.items() if status != "violates"]

    def _was(self, node: int) -> int:
        return self.before.evaluation.truth(node, 0)

    def _must_stay_settled(self, clause: str) -> bool:
        return clause in self.chosen and self.statuses[clause] in SETTLED

    def pose(self, design: Redesign) -> tuple[dict[str, Term], Term, Term]:
        """That each violation ends, that no other finding suffers, and that the result can exist."""
        t, translation = design.terms, design.translation
        on_plans = _Waiting(translation, lambda fact: not fact.seen_on_site)

        def settled(clause: str) -> Term:
            nodes = self.program.findings[clause]
            statuses = translation.finding(nodes).statuses
            inspect = t.both(statuses["needs_info"], *(t.no(on_plans[node]) for node in nodes[:3]))
            return t.either(inspect, *(holds for name, holds in statuses.items() if name in SETTLED))

        def ended(clause: str) -> Term:
            reviews = (
                t.no(translation[node].possible if self._was(node) == NO else translation[node].certain)
                for node in self.lines[clause].reviews
                if self._was(node) != YES
            )
            met = translation[self.program.findings[clause].met].certain
            return t.either(settled(clause), t.both(met, *reviews))

        def unharmed(clause: str) -> Term:
            if self._must_stay_settled(clause):
                return settled(clause)
            kept, reviews = self.lines[clause]
            return t.both(
                t.no(translation.finding(self.program.findings[clause]).statuses["violates"]),
                *(translation[node].possible for node in kept if self._was(node) != NO),
                *(t.no(translation[node].certain) for node in reviews if self._was(node) != YES),
            )

        goals = {clause: ended(clause) for clause in self.violations}
        return goals, t.all(map(unharmed, self._bystanders)), t.all(self._can_exist(design))

    def _can_exist(self, design: Redesign) -> Iterator[Term]:
        t, translation = design.terms, design.translation
        on_designer = _Waiting(translation, lambda fact: fact.changeable)
        for node in self.constraints:
            holds, named = translation[node], {fact.name for fact in facts_in(self.program.network, node)}
            touched = t.any(lever.changed for name, lever in design.levers.items() if name in named)
            # A change that touches it must also specify whatever else a designer would have to.
            yield t.implies(touched, t.both(holds.possible, t.no(on_designer[node])))
            yield {NO: True, UNKNOWN: holds.possible, YES: holds.certain}[self._was(node)]

    def are_met(self, after: Replay, may_open: bool) -> bool:
        """The real engine's word. With `may_open`, other findings need only not be violations."""

        def rise(node: int) -> int:
            return after.evaluation.truth(node, 0) - self._was(node)

        def turns(node: int, truth: int) -> bool:
            return after.evaluation.truth(node, 0) == truth != self._was(node)

        def ended(clause: str) -> bool:
            met = turns(self.program.findings[clause].met, YES)
            no_new_review = all(rise(node) <= 0 for node in self.lines[clause].reviews)
            return after.status(clause, 0) in SETTLED or (met and no_new_review)

        def unharmed(clause: str) -> bool:
            status, (kept, reviews) = after.status(clause, 0), self.lines[clause]
            if may_open or status == "violates":
                return status != "violates"
            if self._must_stay_settled(clause):
                return status in SETTLED
            return not any(turns(node, NO) for node in kept) and not any(turns(node, YES) for node in reviews)

        can_exist = all(rise(node) >= 0 for node in self.constraints)
        return can_exist and all(map(ended, self.violations)) and all(map(unharmed, self._bystanders))


class _Waiting:
    """For each node, that it is unknown for want of a fact of some sort."""

    def __init__(self, translation: Translation, is_of_sort: Callable[[Fact], bool]) -> None:
        self.translation, self.is_of_sort = translation, is_of_sort
        self._terms: dict[int, Term] = {}

    def __getitem__(self, root: int) -> Term:
        t, network, symbols = self.translation.terms, self.translation.network, self.translation.symbols
        self.translation[root]
        for number in network.needed_for([root], self._terms):
            # A node that was never translated lies under a gate that is settled without it.
            if number in symbols:
                node, unknown = network.nodes[number], t.no(symbols[number].known(t))
                if isinstance(node, FactValue):
                    cause = self.is_of_sort(node.fact)
                else:
                    cause = unknown is not False and t.any(self._terms[source] for source in node.inputs)
                self._terms[number] = t.both(unknown, cause)
        return self._terms[root]


def _lines(program: Program, clause: str) -> _Lines:
    lowering, network, lines = program.lowering, program.network, _Lines([], [])
    for member in lowering.index.with_duties(program.code.provisions[clause]):
        for part in lowering.index.instances(member.id, 0):
            force = lowering.use("force", member.id, part)
            for line in member.body:
                if isinstance(line, tree.Require):
                    due = network.all([force, lowering.formula(line.condition, part)])
                    lines.kept.append(network.implies(due, lowering.formula(line.requirement, part)))
                elif isinstance(line, tree.Remark) and line.verb != "note":
                    holds = network.all([force, lowering.formula(line.condition, part)])
                    if line.verb == "review":
                        lines.reviews.append(holds)
                    else:
                        lines.kept.append(network.negation(holds))
    return lines
