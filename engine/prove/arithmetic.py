"""Arithmetic as terms. What is not linear becomes a function that Z3 learns about from true lemmas."""

import bisect
import itertools
import operator
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import TypeAlias

from ..chain.interpolation import look_up
from ..chain.quantities import Quantities
from ..check.lookups import Grid, LookupTable
from .symbols import ZERO, Number, few
from .terms import Term, Terms, is_constant

Reader: TypeAlias = Callable[[Term], Fraction]
"""Gives a term's value in a model."""

_OPERATIONS: dict[str, Callable[[Fraction, Fraction], Fraction]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "min": min,
    "max": max,
}
_ONE, _RIGHT_ANGLE = Fraction(1), Fraction(90)
_ROUNDING = Fraction(2, 10**12)
"""More than the engine's rounding can move a cosine."""


class Arithmetic:
    def __init__(self, terms: Terms) -> None:
        self.terms = terms
        self.lemmas: list[Term] = []
        """True statements about the abstracted functions. The list only grows."""
        self.exact: list[Term] = []
        """What each abstracted product really is, for a solver that is not linear."""
        self.critics: dict[int, Callable[[Reader], list[Term]]] = {}
        """For each abstracted term, a function that gives lemmas against a model that has it wrong."""
        self._tables: dict[LookupTable, str] = {}
        self._uses: dict[int, list[Term]] = {}
        """For a value from a grid, the conditions under which that grid is the one consulted."""

    def calculate(self, op: str, a: Number, b: Number) -> Number:
        t = self.terms
        absent, unknown = t.either(a.absent, b.absent), t.either(a.unknown, b.unknown)
        if op == "/" and (b.among is None or ZERO in b.among):
            unknown = t.either(unknown, t.equal(b.value, ZERO))
        unknown = t.both(unknown, t.no(absent))
        if absent is True or unknown is True or frozenset() in (a.among, b.among):
            return Number(ZERO, absent, unknown, frozenset())
        among = None
        if a.among is not None and b.among is not None:
            pairs = itertools.product(a.among, b.among)
            among = few(frozenset(_OPERATIONS[op](x, y) for x, y in pairs if y or op != "/"))
        if op in ("min", "max"):
            value = t.extreme(op, a.value, b.value)
        elif op in "+-":
            value = (t.add if op == "+" else t.subtract)(a.value, b.value)
        else:
            value = self._times(a, b) if op == "*" else self._over(a, b)
        return Number(value, absent, unknown, among)

    def _by_cases(self, number: Number, result: Callable[[Fraction], Term]) -> Term:
        t = self.terms
        first, *others = [number.value] if is_constant(number.value) else sorted(number.among or ())
        term = result(first)
        for value in others:
            term = t.choose(t.equal(number.value, value), result(value), term)
        return term

    def _times(self, a: Number, b: Number) -> Term:
        t = self.terms
        if listed := [pair for pair in ((a, b), (b, a)) if pair[0].among]:
            short, other = min(listed, key=lambda pair: len(pair[0].among or ()))
            return self._by_cases(short, lambda value: t.scale(value, other.value))
        if is_constant(a.value) or is_constant(b.value):
            return t.scale(a.value, b.value) if is_constant(a.value) else t.scale(b.value, a.value)
        (first, x), (second, y) = t.factored(a.value), t.factored(b.value)
        x, y = sorted((x, y), key=lambda term: term.get_id())
        product = t.function("product", x, y)

        def criticise(read: Reader) -> list[Term]:
            return (
                [] if read(product) == read(x) * read(y) else [self._tangent(x, y, product, read(x), read(y))]
            )

        if self._is_new(product, criticise):
            self.lemmas.append(self._tangent(x, y, product, ZERO, ZERO))
            self.exact.append(product == x * y)
        return t.scale(first * second, product)

    def _over(self, a: Number, b: Number) -> Term:
        t = self.terms
        if b.among or is_constant(b.value):
            return self._by_cases(b, lambda value: t.scale(1 / value, a.value) if value else ZERO)
        (first, top), (second, bottom) = t.factored(a.value), t.factored(b.value)
        quotient, undefined = t.function("quotient", top, bottom), t.equal(bottom, ZERO)

        def tangent(at: Fraction, ratio: Fraction) -> Term:
            return t.either(undefined, self._tangent(bottom, quotient, top, at, ratio))

        def criticise(read: Reader) -> list[Term]:
            if not read(bottom) or read(quotient) * read(bottom) == read(top):
                return []
            return [tangent(read(bottom), read(top) / read(bottom)), tangent(read(bottom), read(quotient))]

        if self._is_new(quotient, criticise):
            self.lemmas += [tangent(ZERO, ZERO), tangent(ZERO, _ONE)]
            self.exact.append(t.either(undefined, quotient * bottom == t.lifted(top)))
        return t.scale(first / second, quotient)

    def _tangent(self, x: Term, y: Term, product: Term, a: Fraction, b: Fraction) -> Term:
        """The sign of (x - a)(y - b), multiplied out. It makes the product exact where x is a, or y is b."""
        t = self.terms
        plane = t.add(t.add(t.scale(b, x), t.scale(a, y)), -a * b)
        on_axis = t.either(t.equal(x, a), t.equal(y, b))
        alike = t.equal(t.less(x, a), t.less(y, b))
        beside = t.choose(alike, t.less(plane, product), t.less(product, plane))
        return t.choose(on_axis, t.equal(product, plane), beside)

    def trigonometric(self, op: str, angle: Number) -> Number:
        t = self.terms

        def true_value(degrees: Fraction) -> Fraction:
            return _number(Quantities.of([degrees]).trigonometric(op))

        if is_constant(angle.value):
            value = true_value(angle.value)
            return Number(value, angle.absent, angle.unknown, frozenset([value]))
        result, acute = t.function(op, angle.value), t.between(ZERO, angle.value, _RIGHT_ANGLE)

        def criticise(read: Reader) -> list[Term]:
            at = read(angle.value)
            if (value := true_value(at)) == read(result):
                return []
            lemmas = [t.implies(t.equal(angle.value, at), t.equal(result, value))]
            if 0 <= at <= _RIGHT_ANGLE:
                higher = t.less(angle.value, at) if op == "cos" else t.less(at, angle.value)
                bound = t.choose(higher, t.less(value - _ROUNDING, result), t.less(result, value + _ROUNDING))
                lemmas.append(t.implies(acute, bound))
            return lemmas

        if self._is_new(result, criticise):
            self.lemmas += [t.between(-_ONE, result, _ONE), t.implies(acute, t.at_most(ZERO, result))]
        return Number(result, angle.absent, angle.unknown)

    def look_up(self, table: LookupTable, keys: Sequence[Number]) -> Number:
        t = self.terms
        exact = [key for key, smooth in zip(keys, table.interpolated, strict=True) if not smooth]
        point = [key.value for key in itertools.compress(keys, table.interpolated)]
        unknown, absent = t.any(key.unknown for key in keys), t.any(key.absent for key in keys)
        found, listed = Number(ZERO, True, False, frozenset()), []
        for match, grid in table.grids.items():
            pairs = list(zip(exact, match, strict=True))
            if all(key.among is None or value in key.among for key, value in pairs):
                listed.append(t.all(t.equal(key.value, value) for key, value in pairs))
                if listed[-1] is not False and unknown is not True and absent is not True:
                    found = found.where(t, listed[-1], self._in_grid(table, match, grid, point, listed[-1]))
        unlisted = t.both(*(key.known(t) for key in exact), t.no(t.any(listed)))
        absent = t.either(absent, unlisted, t.both(t.no(unknown), found.absent))
        return found._replace(absent=absent, unknown=t.both(unknown, t.no(absent)))

    def _in_grid(
        self, table: LookupTable, match: tuple[Fraction, ...], grid: Grid, point: list[Term], chosen: Term
    ) -> Number:
        t = self.terms

        def true_value(at: Sequence[Fraction]) -> Fraction:
            if not at:
                return Fraction(grid.numerators[0], grid.denominator)
            sources = iter(match), iter(at)
            return _number(look_up(table, [Quantities.of([next(sources[s])]) for s in table.interpolated]))

        inside = t.all(t.between(axis[0], x, axis[-1]) for axis, x in zip(grid.axes, point, strict=True))
        if inside is False:
            return Number(ZERO, True, False, frozenset())
        if all(map(is_constant, point)):
            value = true_value(point)
            return Number(value, among=frozenset([value]))
        name = self._tables.setdefault(table, f"table {len(self._tables)}")
        result = t.function(f"{name} at {' '.join(map(str, match))}", *point)

        def within(spans: Sequence[range]) -> Term:
            """An interpolated value lies between the least and the greatest entry around it."""
            offsets, box = [0], []
            for axis, span, x in zip(grid.axes, spans, point, strict=True):
                offsets = [offset * len(axis) + tick for offset in offsets for tick in span]
                box.append(t.between(axis[span[0]], x, axis[span[-1]]))
            entries = [grid.numerators[offset] for offset in offsets]
            low, high = (Fraction(end(entries), grid.denominator) for end in (min, max))
            return t.implies(t.all(box), t.between(low, result, high))

        def criticise(read: Reader) -> list[Term]:
            at = [read(x) for x in point]
            if not read(inside) or not any(map(read, uses)) or (value := true_value(at)) == read(result):
                return []
            cells = [(bisect.bisect_right(axis, x), len(axis)) for axis, x in zip(grid.axes, at, strict=True)]
            return [
                t.implies(t.all(map(t.equal, point, at)), t.equal(result, value)),
                *(
                    within([range(max(c - r, 0), min(c + r, size)) for c, size in cells])
                    for r in (1, 2, 4, 8)
                ),
            ]

        uses = self._uses.setdefault(id(result), [])
        uses.append(chosen)
        if self._is_new(result, criticise):
            self.lemmas.append(within([range(len(axis)) for axis in grid.axes]))
        return Number(result, t.no(inside))

    def _is_new(self, term: Term, critic: Callable[[Reader], list[Term]]) -> bool:
        return self.critics.setdefault(id(term), critic) is critic


def _number(column: Quantities) -> Fraction:
    value = column.value(0)
    assert isinstance(value, Fraction)
    return value
