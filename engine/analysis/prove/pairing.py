"""Two codes side by side, over one free subject."""

import functools
from collections.abc import Mapping, Sequence
from itertools import chain

from ...network.nodes import Arithmetic, Lookup, Node, Trigonometric
from ...network.program import Program
from ...runtime.evaluator.truth import at
from ..correspondence.provisions import Correspondence
from ..solver.abstraction import Undecided
from ..solver.examples import ExampleFinder, Key
from ..solver.merging import Merger
from ..solver.replay import Replay
from ..solver.terms import Terms
from ..solver.variables import FreeSubject, with_always_lines
from ..solver.writing import describe

Roots = Sequence[Sequence[int]]
"""What a question is about: some nodes of the old program, and some of the new."""
_MOST_UNSHARED = 600


class Pair:
    def __init__(self, old: Program, new: Program) -> None:
        self.programs, self.merger = (old, new), Merger()
        self.correspondence = Correspondence(old.code, new.code)
        self.facts = {**old.code.facts, **new.code.facts}

    @functools.cached_property
    def _terms(self) -> Terms:
        return Terms()

    def groups(self, questions: Mapping[Key, Roots]) -> list[list[Key]]:
        """Those that read much the same, and so can share a finder. The small come first."""
        network, needs = self.merger.network, {}
        for key, roots in questions.items():
            merged = map(self.merger.copy, self.programs, roots)
            needs[key] = set(network.needed_for(node for nodes in merged for node in nodes))
        groups: list[tuple[list[Key], set[int]]] = []
        for key in sorted(needs, key=lambda key: len(needs[key])):
            for keys, nodes in groups:
                apart = (network.nodes[number] for number in needs[key] ^ nodes)
                if len(nodes | needs[key]) <= len(needs[keys[0]]) + _MOST_UNSHARED and not any(
                    map(_is_hard, apart)
                ):
                    keys.append(key)
                    nodes |= needs[key]
                    break
            else:
                groups.append(([key], needs[key].copy()))
        return [keys for keys, _ in groups]

    def finder(self, questions: Sequence[Roots], deadline: float) -> ExampleFinder:
        """It looks only where facts agree."""
        merged, always = [], []
        for program, own in zip(self.programs, zip(*questions, strict=True), strict=True):
            needed, lines = with_always_lines(program, chain(*own))
            merged += self.merger.copy(program, needed)
            always += self.merger.copy(program, lines)
        subject, always = FreeSubject(self.merger.network, merged, self._terms), list(dict.fromkeys(always))
        finder = ExampleFinder(subject, self.facts, always, deadline)
        for line in always:
            finder.solver.require(subject.translation[line].possible)
        if always and not finder.solver.possible([]):
            raise Undecided("the `always` lines cannot all be true, so nothing can be compared")
        return finder

    def questioned(self, records: Sequence[Mapping[str, str]]) -> list[set[str] | None]:
        """For each record, the presumptions that it belies under either code, or None if its facts agree."""
        doubts = [doubt for program in self.programs for doubt in Replay(program, records, ()).doubts.each]
        return [
            {name for doubt in doubts for name, rows in doubt.withdrawn.items() if at(rows, row)}
            if any(at(doubt.rows, row) for doubt in doubts)
            else None
            for row in range(len(records))
        ]

    def sentence(self, record: Mapping[str, str], predicate: str) -> str:
        subject = describe(record, *(program.code for program in reversed(self.programs)))
        return f"{subject[0].upper()}{subject[1:]} {predicate}."


def _is_hard(node: Node) -> bool:
    """Z3 has to be corrected about it, so no question that can do without it should meet it."""
    return isinstance(node, Lookup | Trigonometric) or (
        isinstance(node, Arithmetic) and bool(node.operation.power)
    )
