"""Two codes side by side, over one free subject."""

from collections.abc import Iterable, Mapping, Sequence

from ...network.program import Program
from ..correspondence.provisions import Correspondence
from ..solver.abstraction import Undecided
from ..solver.examples import ExampleFinder
from ..solver.merging import Merger
from ..solver.replay import Replay
from ..solver.variables import FreeSubject, with_always_lines
from ..solver.writing import describe


class Pair:
    def __init__(self, old: Program, new: Program) -> None:
        self.programs, self.merger = (old, new), Merger()
        self.correspondence = Correspondence(old.code, new.code)
        self.facts = {**old.code.facts, **new.code.facts}

    def finder(self, roots: Sequence[Iterable[int]], deadline: float) -> ExampleFinder:
        """For questions about these nodes of the old program, and these of the new, where facts agree."""
        merged, always = [], []
        for program, own in zip(self.programs, roots, strict=True):
            needed, lines = with_always_lines(program, own)
            merged += self.merger.copy(program, needed)
            always += self.merger.copy(program, lines)
        subject, always = FreeSubject(self.merger.network, merged), list(dict.fromkeys(always))
        finder = ExampleFinder(subject, self.facts, always, deadline)
        for line in always:
            finder.solver.require(subject.translation[line].possible)
        if always and not finder.solver.possible([]):
            raise Undecided("the `always` lines cannot all be true, so nothing can be compared")
        return finder

    def questioned(self, record: Mapping[str, str]) -> set[str] | None:
        """The presumptions that the record belies under either code, or None if its facts agree."""
        doubts = [doubt for program in self.programs for doubt in Replay(program, [record], ()).doubts.each]
        return {name for doubt in doubts for name in doubt.withdrawn} if doubts else None

    def sentence(self, record: Mapping[str, str], predicate: str) -> str:
        subject = describe(record, *(program.code for program in reversed(self.programs)))
        return f"{subject[0].upper()}{subject[1:]} {predicate}."
