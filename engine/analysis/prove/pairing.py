"""Two codes side by side, over one free subject."""

from collections.abc import Iterable, Mapping, Sequence

from ...network.program import Program
from ..correspondence.provisions import Correspondence
from ..solver.examples import ExampleFinder
from ..solver.merging import Merger
from ..solver.variables import FreeSubject, with_tested_facts
from ..solver.writing import describe


class Pair:
    def __init__(self, old: Program, new: Program) -> None:
        self.programs, self.merger = (old, new), Merger()
        self.correspondence = Correspondence(old.code, new.code)
        self.facts = {**old.code.facts, **new.code.facts}

    def finder(self, roots: Sequence[Iterable[int]], deadline: float) -> ExampleFinder:
        """For questions about these nodes of the old program, and these of the new."""
        merged, constraints = [], []
        for program, own in zip(self.programs, roots, strict=True):
            constraints = [program.lowering.formula(line.condition) for line in program.code.constraints]
            merged += self.merger.copy(program, with_tested_facts(program, [*own, *constraints]))
        subject = FreeSubject(self.merger.network, merged)
        return ExampleFinder(subject, self.facts, self.merger.copy(self.programs[1], constraints), deadline)

    def sentence(self, record: Mapping[str, str], predicate: str) -> str:
        subject = describe(record, *(program.code for program in reversed(self.programs)))
        return f"{subject[0].upper()}{subject[1:]} {predicate}."
