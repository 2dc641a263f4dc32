"""Lowers one expression to nodes."""

import functools
from abc import ABC, abstractmethod
from typing import TypeAlias, assert_never

from ..base.kinds import NONE, Kind
from ..language.code import Code
from ..language.operators import FUNCTIONS, Comparison, Extreme
from ..language.syntax import expressions as e
from ..language.validating.declarations import word_value
from . import nodes as n
from .network import TRUE, Network

Mention: TypeAlias = e.Name | e.Given | e.Applies | e.Met | e.ApartFrom
"""The expressions that stand for something elsewhere in the code."""


class Formulas(ABC):
    def __init__(self, code: Code, network: Network) -> None:
        self.code, self.network = code, network
        self._depth = 0

    @abstractmethod
    def _mention(self, mention: Mention, part: int, adds: bool) -> int: ...

    def formula(self, expression: e.Expression | None, part: int = 0, adds: bool = False) -> int:
        """The node for an expression. `adds` is whether its becoming true can only make its user true."""
        self._depth += 1
        node = TRUE if expression is None else self._expression(expression, part, adds)
        self._depth -= 1
        return node

    def _expression(self, expression: e.Expression, part: int, adds: bool) -> int:
        network = self.network

        def value(inner: e.Expression) -> int:
            return self.formula(inner, part)

        match expression:
            case e.Name() | e.Given() | e.Applies() | e.Met() | e.ApartFrom():
                return self._mention(expression, part, adds)
            case e.Number(amount, dimension):
                return network.constant(amount, Kind("number", dimension))
            case e.Word():
                return network.constant(word_value(expression), expression.kind)
            case e.Junction(operator, conditions):
                inputs = [self.formula(condition, part, adds) for condition in conditions]
                return network.all(inputs) if operator == "and" else network.any(inputs)
            case e.Compare(comparison, left, right):
                return self._compare(comparison, value(left), value(right))
            case e.Not(condition):
                return network.negation(value(condition))
            case e.Labelled(_, inner):
                return self.formula(inner, part, adds)
            case e.Between(middle, lowest, highest):
                bounds = [(value(lowest), value(middle)), (value(middle), value(highest))]
                return network.all(self._compare(Comparison.AT_MOST, low, high) for low, high in bounds)
            case e.OneOf(subject, options, negated):
                members = frozenset(network.nodes[tested := value(subject)].kind.choice.members)
                groups = ((o.name,) if o.name in members else self.code.groups[o.name] for o in options)
                listed = frozenset[str]().union(*groups)
                return network.add(n.Among((tested,), members - listed if negated else listed))
            case e.Includes(subject, member):
                return network.add(n.Includes((value(subject),), member))
            case e.IfOtherwise(chosen, condition, otherwise):
                return network.pick([(value(condition), value(chosen))], value(otherwise))
            case e.Arithmetic(operation, left, right):
                sides = value(left), value(right)
                dimension = operation.dimension(*(network.nodes[side].kind.dimension for side in sides))
                return network.add(n.Arithmetic(sides, Kind("number", dimension), operation))
            case e.Call(function, arguments):
                return self.call(function, tuple(map(value, arguments)))
        assert_never(expression)

    def call(self, name: str, inputs: tuple[int, ...]) -> int:
        network, function = self.network, FUNCTIONS.get(name)
        if isinstance(function, Extreme):
            kind = network.nodes[inputs[0]].kind
            return functools.reduce(lambda a, b: network.add(n.Extreme((a, b), kind, function)), inputs)
        if function is None or name in self.code.lookups:
            table = self.code.lookups[name]
            return network.add(n.Lookup(inputs, Kind("number", table.dimension), table))
        return network.add(n.Trigonometric(inputs, Kind("number", function.signature[1]), function))

    def _compare(self, comparison: Comparison, left: int, right: int) -> int:
        network = self.network
        if comparison in (Comparison.MORE, Comparison.AT_LEAST):
            comparison, left, right = comparison.mirrored, right, left
        for tested, other in ((left, right), (right, left)):
            node = network.nodes[other]
            if isinstance(node, n.Constant) and node.value == NONE and NONE not in node.kind.choice.members:
                absent = network.add(n.IsNone((tested,)))
                return absent if comparison is Comparison.IS else network.negation(absent)
        return network.add(n.Compare((left, right), comparison))
