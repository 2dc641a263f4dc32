"""The figures that the code in force compares a fact with. The reader holds none of its own."""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from ...base.units import ANGLE, AREA, LENGTH
from ...language.code import Code
from ...language.operators import FUNCTIONS, Comparison, Extreme
from ...language.syntax import expressions as e
from ...language.syntax.tree import Define, Let, Provision
from .model import INCH

# For each dimension: the reader's unit in the rules', and less than half of the step that it rounds to.
_SCALES = {LENGTH: (INCH, 0.00004), AREA: (INCH**2, 0.000004), ANGLE: (1.0, 0.004)}


class _Tests(NamedTuple):
    """Of one provision."""

    limits: dict[str, set[float]]
    words: set[str]


class Limits:
    """Each limit lies just to one side of its figure, so `size < limit` holds exactly on the near side."""

    def __init__(self, code: Code) -> None:
        self._code = code
        self._values: dict[str, list[e.Syntax]] = defaultdict(list)
        lines = [line for provision in code.provisions.values() for line in provision.body]
        for line in (*code.definitions, *lines):
            if isinstance(line, Define | Let):
                self._values[line.name].append(line.value)
        self._tests = [self._read(provision) for provision in code.provisions.values()]
        self._all: dict[str, set[float]] = defaultdict(set)
        for tests in self._tests:
            for fact, limits in tests.limits.items():
                self._all[fact] |= limits

    def of(self, fact: str) -> set[float]:
        return self._all[self._code.standard_name(fact)]

    def reach(self, fact: str, otherwise: float = 0.0) -> float:
        """Beyond this, no provision tells one value from another."""
        return max(self.of(fact), default=otherwise)

    def is_under_all(self, fact: str, size: float) -> bool:
        return all(size < limit for limit in self.of(fact))

    def beside_word(self, fact: str, word: str) -> set[float]:
        """The limits in those provisions that name a choice."""
        return {limit for tests in self._tests if word in tests.words for limit in tests.limits.get(fact, ())}

    def pairs(self, first: str, second: str) -> set[tuple[float, float]]:
        """The limits of two facts that one provision tests together."""
        found = (tests.limits for tests in self._tests)
        return {(a, b) for each in found for a in each.get(first, ()) for b in each.get(second, ())}

    def _read(self, provision: Provision) -> _Tests:
        tests = _Tests(defaultdict(set), set())
        waiting: list[e.Syntax] = [line for line in provision.body if not isinstance(line, Provision)]
        seen = set()
        while waiting:
            for node in e.walk(waiting.pop()):
                match node:
                    case e.Name(name=word) | e.Word(word=word) if word not in seen:
                        seen.add(word)
                        tests.words.update([word], self._code.groups.get(word, ()))
                        waiting += self._values.get(word, ())
                    case e.Compare() if node.operator.needs_order:
                        self._add(tests, node.left, node.operator, node.right)
                        self._add(tests, node.right, node.operator.mirrored, node.left)
                    case e.Between():
                        self._add(tests, node.value, Comparison.AT_LEAST, node.lowest)
                        self._add(tests, node.value, Comparison.AT_MOST, node.highest)
        return tests

    def _add(self, tests: _Tests, subject: e.Syntax, comparison: Comparison, bound: e.Syntax) -> None:
        side = 1 if comparison.holds(1, 1) == comparison.holds(0, 1) else -1
        for node in self._choices(subject):
            if isinstance(node, e.Name) and (fact := self._code.facts.get(node.name)):
                scale, step = _SCALES.get(fact.kind.dimension, (1.0, 0.0))
                tests.limits[fact.name].update(float(n) * scale + side * step for n in self._figures(bound))

    def _choices(self, node: e.Syntax) -> Iterator[e.Syntax]:
        """What an expression may come to, through names, `if`, `min` and `max`."""
        if isinstance(node, e.Name) and node.name in self._values:
            inner = self._values[node.name]
        elif isinstance(node, e.IfOtherwise):
            inner = [node.value, node.otherwise]
        elif isinstance(node, e.Labelled):
            inner = [node.expression]
        elif isinstance(node, e.Call) and isinstance(FUNCTIONS.get(node.function), Extreme):
            inner = list(node.arguments)
        else:
            yield node
            return
        for each in inner:
            yield from self._choices(each)

    def _figures(self, node: e.Syntax) -> Iterator[Fraction]:
        for each in self._choices(node):
            if isinstance(each, e.Number):
                yield each.value
            elif isinstance(each, e.Arithmetic):
                rights = [right for right in self._figures(each.right) if right]
                yield from (each.operator.apply(a, b) for a in self._figures(each.left) for b in rights)
