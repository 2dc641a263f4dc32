"""Lowers one expression to nodes."""

import functools
from typing import TYPE_CHECKING

from ..base.kinds import NONE, Kind
from ..base.units import NUMBER
from ..language.syntax import expressions as e
from ..language.validating.declarations import word_value
from .nodes import TRUE

if TYPE_CHECKING:
    from .lowering import Lowering

_MIRRORED = {">": "<", ">=": "<="}


def lower_formula(lowering: "Lowering", expression: e.Expression | None, part: int, adds: bool) -> int:
    """The node for an expression. `adds` is whether its becoming true can only make its user true."""
    network = lowering.network

    def value(inner: e.Expression) -> int:
        return lowering.formula(inner, part)

    match expression:
        case None:
            return TRUE
        case e.Name(name):
            return lowering.name(name, part, adds)
        case e.Number(amount, dimension):
            return network.constant(amount, Kind("number", dimension))
        case e.Word():
            return network.constant(word_value(expression), expression.kind)
        case e.Junction(operator, conditions):
            inputs = [lowering.formula(condition, part, adds) for condition in conditions]
            return network.all(inputs) if operator == "and" else network.any(inputs)
        case e.Compare(operator, left, right):
            return _compare(lowering, operator, value(left), value(right))
        case e.Not(condition):
            return network.negation(value(condition))
        case e.Labelled(_, inner):
            return lowering.formula(inner, part, adds)
        case e.Between(middle, lowest, highest):
            bounds = [(value(lowest), value(middle)), (value(middle), value(highest))]
            return network.all(_compare(lowering, "<=", low, high) for low, high in bounds)
        case e.OneOf(subject, options, negated):
            members = network.nodes[value(subject)].kind.choice.members
            groups = ((o.name,) if o.name in members else lowering.code.groups[o.name] for o in options)
            listed = frozenset().union(*groups)
            return network.add("member", [value(subject)], frozenset(members) - listed if negated else listed)
        case e.Includes(subject, member):
            return network.add("includes", [value(subject)], member)
        case e.Given(fact):
            return network.add("given", (), lowering.substitute(fact, part))
        case e.Applies(provision):
            return network.any(lowering.instances("force", provision.id, part, adds))
        case e.Met(provision):
            return lowering.use("met", provision.id, part, False)
        case e.ApartFrom(conclusion, provisions):
            left_out = {inner.id for p in provisions for inner in lowering.code.provisions[p.id].family()}
            return lowering.concluded(conclusion, part, adds, left_out)
        case e.IfOtherwise(chosen, condition, otherwise):
            return network.pick([(value(condition), value(chosen))], value(otherwise))
        case e.Arithmetic(operator, left, right):
            inputs = [value(left), value(right)]
            first, second = (network.nodes[node].kind.dimension for node in inputs)
            dimension = first.times(second, {"*": 1, "/": -1}.get(operator, 0))
            return network.add(operator, inputs, None, Kind("number", dimension))
        case e.Call(function, arguments):
            return call(lowering, function, [value(argument) for argument in arguments])
    raise TypeError(f"cannot lower {expression!r}")


def call(lowering: "Lowering", function: str, inputs: list[int]) -> int:
    network = lowering.network
    if function in ("min", "max"):
        kind = network.nodes[inputs[0]].kind
        return functools.reduce(lambda a, b: network.add(function, [a, b], None, kind), inputs)
    if table := lowering.code.lookups.get(function):
        return network.add("lookup", inputs, table, Kind("number", table.dimension))
    return network.add(function, inputs, None, Kind("number", NUMBER))


def _compare(lowering: "Lowering", operator: str, left: int, right: int) -> int:
    network = lowering.network
    if operator in _MIRRORED:
        operator, left, right = _MIRRORED[operator], right, left
    for tested, other in ((left, right), (right, left)):
        node = network.nodes[other]
        if node.op == "constant" and node.detail == NONE and NONE not in node.kind.choice.members:
            absent = network.add("is none", [tested])
            return absent if operator == "is" else network.negation(absent)
    return network.add("compare", [left, right], operator)
