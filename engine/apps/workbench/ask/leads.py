"""Finds the questions that can still settle a condition, when some facts will never be known."""

from collections.abc import Collection, Iterable, Iterator

import numpy as np

from ....network.nodes import FactValue, Junction, Not, Pick
from ....runtime.evaluator.evaluation import Evaluation
from ....runtime.evaluator.truth import NO, UNKNOWN, YES
from ....runtime.findings.questions import find_gaps

Facts = frozenset[str] | None
"""The facts to ask for. None says that no answers to them could bring the outcome about."""


class Leads:
    """For an evaluation of one subject."""

    def __init__(self, evaluation: Evaluation, unknowable: Collection[str]) -> None:
        self._evaluation, self._unknowable = evaluation, unknowable
        self._found: dict[tuple[int, int], Facts] = {}

    def waiting_for(self, node: int) -> frozenset[str]:
        gaps = find_gaps(self._evaluation, [(node, np.ones(1, np.bool_) & self._evaluation.undecided(node))])
        return frozenset(fact.name for fact in gaps.wanted)

    def settling(self, node: int) -> frozenset[str]:
        return _any([self._towards(node, YES), self._towards(node, NO)]) or frozenset()

    def _towards(self, number: int, outcome: int) -> Facts:
        if (number, outcome) not in self._found:
            self._found[number, outcome] = self._find(number, outcome)
        return self._found[number, outcome]

    def _find(self, number: int, outcome: int) -> Facts:
        node, truth = self._evaluation.network.nodes[number], self._evaluation.truth(number, 0)
        if truth != UNKNOWN:
            return frozenset() if truth == outcome else None
        if isinstance(node, Not):
            return self._towards(node.inputs[0], NO if outcome == YES else YES)
        if isinstance(node, Junction):
            one_is_enough = node.deciding == (outcome == YES)
            return (_any if one_is_enough else _all)(self._towards(each, outcome) for each in node.inputs)
        wanted = self.waiting_for(number)
        if wanted.isdisjoint(self._unknowable):
            return wanted or None
        # A value that several provisions give can still be settled by one that applies, or by none applying.
        guards = list(self._open_guards(number))
        ways = [_any(self._towards(g, YES) for g in guards), _all(self._towards(g, NO) for g in guards)]
        return _any(ways) or None

    def _open_guards(self, number: int) -> Iterator[int]:
        node = self._evaluation.network.nodes[number]
        if isinstance(node, Pick):
            for guard, value in node.cases:
                if (truth := self._evaluation.truth(guard, 0)) != NO:
                    yield from [guard] if truth == UNKNOWN else self._open_guards(value)
        elif not isinstance(node, FactValue):
            for source in node.inputs:
                yield from self._open_guards(source)


def _any(ways: Iterable[Facts]) -> Facts:
    possible = [facts for facts in ways if facts is not None]
    return frozenset[str]().union(*possible) if possible else None


def _all(steps: Iterable[Facts]) -> Facts:
    listed = list(steps)
    return None if None in listed else _any(listed) or frozenset()
