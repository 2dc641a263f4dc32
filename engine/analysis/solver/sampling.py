"""Made-up subjects, spread around the rules' own limits. What is true of one needs no solver to show it."""

import random
from collections import defaultdict
from collections.abc import Collection, Iterator
from fractions import Fraction

import numpy as np

from ...base.kinds import NONE, Value
from ...language.code import Fact
from ...network.nodes import Compare, Constant, FactValue
from ...network.program import Program
from ...runtime.chainers.columns import ColumnChainer
from ...runtime.evaluator.evaluation import Evaluation
from ...runtime.evaluator.truth import YES
from ...runtime.subjects import BLANK, Entry, FactColumn, Subjects
from .symbols import Number
from .terms import Terms
from .variables import admits

COUNT = 2048
_MOST_LIMITS = 60
_AROUND = (Fraction(1, 2), Fraction(15, 16), Fraction(1), Fraction(17, 16), Fraction(2))


class Samples:
    def __init__(self, program: Program, terms: Terms) -> None:
        self._network, dice = program.network, random.Random(0)
        limits = defaultdict[str, list[Fraction]](list)
        for node in self._network.nodes:
            sides = [self._network.nodes[side] for side in node.inputs] if isinstance(node, Compare) else []
            for tested, limit in zip(sides, reversed(sides), strict=True):
                if isinstance(tested, FactValue) and isinstance(limit, Constant):
                    limits[tested.fact.name] += [limit.value] if isinstance(limit.value, Fraction) else []
        columns = {}
        for name, fact in program.code.facts.items():
            some = dice.sample(limits[name], min(len(limits[name]), _MOST_LIMITS))
            entries = [Entry(value) for value in _values(fact, some, terms)]
            # Rules are written for the usual case, so a fact is mostly left to its default.
            blanks = len(entries) * bool(fact.defaults) or not entries
            rows = np.frombuffer(dice.randbytes(2 * COUNT), np.uint16) % (len(entries) + blanks)
            columns[name] = FactColumn([*entries, BLANK], rows.clip(0, len(entries)).astype(np.intp))
        self._evaluation = Evaluation(self._network, Subjects([""] * COUNT, columns))

    def meeting(self, condition: int) -> int:
        """A bit for each sample, set where the real engine finds the condition true."""
        self._evaluation.run([condition], ColumnChainer(self._network))
        holds = np.broadcast_to(self._evaluation.columns[condition] == YES, COUNT)
        return int.from_bytes(np.packbits(holds).tobytes())


def _values(fact: Fact, limits: Collection[Fraction], terms: Terms) -> Iterator[Value]:
    kind = fact.kind
    if kind.family == "truth":
        yield from (False, True)
    elif kind.family == "set":
        members = kind.choice.members
        yield from map(frozenset, ((), members, *((member,) for member in members)))
    elif kind.family == "choice":
        yield from kind.choice.members
    else:
        usual = [x for x in (fact.typical, fact.lowest, fact.highest) if isinstance(x, Fraction)]
        near = (limit * factor for limit in (*limits, *usual) for factor in _AROUND)
        yield from (amount for amount in near if admits(terms, fact, Number(amount)) is True)
    if kind.may_be_none and kind.family != "set":
        yield NONE
