"""The small, plausible slips that can be made in one expression."""

from collections.abc import Iterator
from dataclasses import fields, replace
from fractions import Fraction
from typing import Any, NamedTuple

from ...base.errors import Place
from ...base.kinds import NONE, TRUTH
from ...base.units import DATE, NUMBER, format_quantity, reporting_unit
from ...language.code import Code
from ...language.operators import Comparison
from ...language.syntax import expressions as e
from ...language.syntax.printing import show

NUDGE = Fraction(1, 100)
YES, NO = e.Word("yes", TRUTH), e.Word("no", TRUTH)


class Edit(NamedTuple):
    description: str
    place: Place
    node: Any
    """What stands in place of the thing that was edited."""


def edits(code: Code, expression: e.Expression, around: Place) -> Iterator[Edit]:
    """Every variant of the expression that differs from it in one spot."""
    place = expression.place if expression.place.line else around
    for description, node in _own(code, expression):
        yield Edit(description, place, node)
    if isinstance(expression, e.Junction):
        for at, condition in enumerate(expression.conditions):
            rest = expression.conditions[:at] + expression.conditions[at + 1 :]
            left = replace(expression, conditions=rest) if len(rest) > 1 else rest[0]
            yield Edit(f"drop `{show(condition)}`", condition.place if condition.place.line else place, left)
    if not (isinstance(expression, e.Compare) and _counts(code, expression)):
        yield from inner_edits(code, expression, place)


def inner_edits(code: Code, node: e.Syntax, place: Place) -> Iterator[Edit]:
    """The variants of a line or an expression in which one expression inside it is edited."""
    for name in (attribute.name for attribute in fields(node)):
        value = getattr(node, name)
        inner = value if type(value) is tuple else (value,)
        for at, child in enumerate(inner):
            if not isinstance(child, e.Expression) or _is_only_named(node, child):
                continue
            for edit in edits(code, child, place):
                new: Any = (*inner[:at], edit.node, *inner[at + 1 :]) if inner is value else edit.node
                description = edit.description
                if isinstance(child, e.Number | e.Word) and isinstance(node, e.Expression):
                    description += f" in `{show(node)}`"
                yield Edit(description, edit.place, replace(node, **{name: new}))


def _is_only_named(parent: e.Syntax, child: e.Expression) -> bool:
    """The word of `glass is wired` is no threshold. That test is flipped and dropped instead."""
    return isinstance(child, e.Word) and isinstance(parent, e.Compare) and not parent.operator.needs_order


def _counts(code: Code, comparison: e.Compare) -> bool:
    fact = code.facts.get(comparison.left.name) if isinstance(comparison.left, e.Name) else None
    return bool(fact and fact.whole_number and isinstance(comparison.right, e.Number))


def _own(code: Code, node: e.Expression) -> Iterator[tuple[str, e.Expression]]:
    def change(new: e.Expression) -> tuple[str, e.Expression]:
        return f"change `{show(node)}` to `{show(new)}`", new

    match node:
        case e.Number(value, dimension):
            step = (
                Fraction(1) if dimension == DATE else NUDGE * (abs(value) or reporting_unit(dimension).size)
            )
            yield from map(change, _nudged(node, step))
        case e.Word():
            yield from map(change, _neighbours(node))
        case e.Compare(operator, _, right):
            flips = [operator.other_edge] * operator.needs_order + [operator.opposite]
            yield from (change(replace(node, operator=other)) for other in flips)
            if isinstance(right, e.Number) and _counts(code, node):
                yield from (change(replace(node, right=number)) for number in _nudged(right, Fraction(1)))
        case e.Between(value, lowest, highest):
            low, high = (
                e.Compare(Comparison.AT_LEAST, value, lowest),
                e.Compare(Comparison.AT_MOST, value, highest),
            )
            yield change(e.Junction("and", (replace(low, operator=Comparison.MORE), high)))
            yield change(e.Junction("and", (low, replace(high, operator=Comparison.LESS))))
            yield from map(change, (low, high))
        case e.OneOf(_, options, negated):
            yield change(replace(node, negated=not negated))
            for option in options if len(options) > 1 else ():
                rest = tuple(other for other in options if other is not option)
                yield f"drop `{option.name}` from `{show(node)}`", replace(node, options=rest)
        case e.IfOtherwise(value, condition, otherwise):
            yield f"always take `{show(value)}`, dropping `if {show(condition)}`", value
            yield f"never take `{show(value)} if {show(condition)}`", otherwise


def _nudged(number: e.Number, step: Fraction) -> Iterator[e.Number]:
    for value in (number.value - step, number.value + step):
        yield replace(number, value=value, text=format_quantity(value, number.dimension, 6))


def _neighbours(word: e.Word) -> Iterator[e.Expression]:
    kind = word.kind
    if kind.family == "truth":
        yield NO if word.word == "yes" else YES
    elif kind.family == "number":
        one = reporting_unit(kind.dimension).size if kind.dimension != NUMBER else Fraction(1)
        yield e.Number(one, kind.dimension, format_quantity(one, kind.dimension))
    else:
        members = kind.choice.members
        at = members.index(word.word) if word.word != NONE or NONE in members else -1
        yield from (replace(word, word=members[to]) for to in (at - 1, at + 1) if 0 <= to < len(members))
