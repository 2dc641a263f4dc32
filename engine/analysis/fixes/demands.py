"""What `Trials` demands of a fix, put to the solver."""

from collections.abc import Callable, Iterator

from ...language.code import Fact
from ...network.nodes import FactValue
from ...runtime.evaluator.truth import NO, UNKNOWN, YES
from ..solver.terms import Term
from ..solver.translation import Translation
from .redesign import Redesign
from .trials import SETTLED, Trials


class Demands:
    def __init__(self, trials: Trials, row: int) -> None:
        self.trials, self.row, self.program, self.lines = trials, row, trials.program, trials.lines
        self.statuses = {clause: trials.before.status(clause, row) for clause in self.program.findings}
        self.violations = trials.violations(row)
        self._bystanders = [clause for clause, status in self.statuses.items() if status != "violates"]

    def _was(self, node: int) -> int:
        return self.trials.before.evaluation.truth(node, self.row)

    def _must_stay_settled(self, clause: str) -> bool:
        return clause in self.trials.chosen and self.statuses[clause] in SETTLED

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
        for node, facts in self.trials.constraints.items():
            holds, named = translation[node], {fact.name for fact in facts}
            touched = t.any(lever.changed for name, lever in design.levers.items() if name in named)
            # A change that touches it must also specify whatever else a designer would have to.
            yield t.implies(touched, t.both(holds.possible, t.no(on_designer[node])))
            yield {NO: True, UNKNOWN: holds.possible, YES: holds.certain}[self._was(node)]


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
