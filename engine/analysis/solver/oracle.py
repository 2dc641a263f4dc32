"""Answers questions about one code: can a condition ever hold, and for which subject?"""

import time
from collections.abc import Callable, Iterable, Sequence

from ...language.code import Code
from ...network.nodes import Given
from ...network.program import compile_code
from ...runtime.evaluator.evaluation import Evaluation
from ...runtime.evaluator.truth import YES, at
from .abstraction import Undecided
from .examples import ExampleFinder, Record, in_reading_order, needed_facts
from .replay import Replay
from .sampling import Samples
from .solving import Solver
from .terms import Term
from .variables import FreeSubject, with_always_lines
from .writing import describe

SECONDS_A_QUESTION = 5.0
_QUESTIONS_A_SOLVER = 20
"""Each question leaves terms behind, which every later one must give values to."""


class Oracle:
    """Conditions are nodes of the code's network. A question that cannot be settled is only counted."""

    def __init__(self, code: Code) -> None:
        self.code, self.program = code, compile_code(code)
        self.lowering, self.network = self.program.lowering, self.program.network
        self.undecided = 0
        # Questions may bring new nodes, so any fact may yet be tested with `is given`.
        facts = [
            node
            for name in code.facts
            for node in (self.lowering.name(name), self.network.add(Given((), name)))
        ]
        self._subject = FreeSubject(self.network, facts)
        self.samples = Samples(self.program, self._subject.terms)
        self._asked = 0

    def never(self, condition: int) -> bool:
        """Whether it is proved that the condition cannot hold."""
        if self.samples.meeting(condition):
            return False
        return self._refuted(self._subject.translation[condition].possible)

    def ruling_out(self, wanted: int, premise: int, conditions: Iterable[int]) -> set[int]:
        """The conditions that may hold with the premise, and are proved then to rule out what is wanted."""
        translation, t = self._subject.translation, self._subject.terms
        rest, found = {node: translation[node].possible for node in conditions}, set[int]()
        # Most are cleared with what is wanted. Of those that cannot be, most never meet the premise at all.
        for given in ([premise, wanted], [premise]) if rest else ():
            assumed, found = [translation[node].possible for node in given], set()
            try:
                while rest and (solver := self._ready()).possible([*assumed, t.any(rest.values())]):
                    model = solver.model()
                    found |= {node for node, term in rest.items() if model(term)}
                    rest = {node: term for node, term in rest.items() if node not in found}
            except Undecided:
                self.undecided += 1
                return set()
        return found

    def example(self, condition: int) -> str:
        """A subject for which the real engine finds the condition true, in words. Empty if none is found."""
        if self.never(condition):
            return ""
        return self._example(
            condition,
            lambda subject: subject.translation[condition].certain,
            lambda evaluation, row: evaluation.truth(condition, row) == YES,
        )

    def conflict(self, pick: int) -> str:
        """A subject for which two cases of a pick give different values."""

        def goal(subject: FreeSubject) -> Term:
            subject.translation[pick]
            return subject.translation.conflicts.get(pick, False)

        def shown(evaluation: Evaluation, row: int) -> bool:
            return pick in evaluation.faults and bool(at(evaluation.faults[pick], row))

        return "" if self._refuted(goal(self._subject)) else self._example(pick, goal, shown)

    def _ready(self) -> Solver:
        if self._asked % _QUESTIONS_A_SOLVER == 0:
            self._solver = Solver(self._subject.translation.abstraction, 0)
            self._solver.require(self._subject.terms.all(self._subject.rules))
        self._asked += 1
        self._solver.deadline = time.monotonic() + SECONDS_A_QUESTION
        return self._solver

    def _refuted(self, goal: Term) -> bool:
        try:
            return goal is False or not self._ready().possible([goal])
        except Undecided:
            self.undecided += 1
            return False

    def _example(
        self, root: int, goal: Callable[[FreeSubject], Term], shown: Callable[[Evaluation, int], bool]
    ) -> str:
        def still_holds(records: Sequence[Record]) -> list[bool]:
            evaluation = Replay(self.program, records, [root], shared=True).evaluation
            return [shown(evaluation, row) for row in range(len(records))]

        roots, lines = with_always_lines(self.program, [root])
        subject = FreeSubject(self.network, roots, self._subject.terms)
        deadline = time.monotonic() + SECONDS_A_QUESTION
        try:
            record = ExampleFinder(subject, self.code.facts, lines, deadline).find(goal(subject))
        except Undecided:
            self.undecided += 1
            return ""
        if record is None or not still_holds([record])[0]:
            return ""
        return describe(in_reading_order(needed_facts(record, still_holds), self.code.facts), self.code)
