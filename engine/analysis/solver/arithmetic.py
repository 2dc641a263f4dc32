"""Arithmetic as terms. What is not linear becomes a function that Z3 learns about from true lemmas."""

import itertools
from collections import defaultdict
from collections.abc import Callable
from fractions import Fraction
from typing import assert_never

from ...language.operators import Extreme, Operation, Trigonometric
from ...runtime.evaluator.quantities import Quantities
from .abstraction import Abstraction, Reader, computed
from .symbols import ZERO, Number, few
from .terms import Term, is_constant

_ONE, _RIGHT_ANGLE = Fraction(1), Fraction(90)
_ROUNDING = Fraction(2, 10**12)
"""More than the engine's rounding can move a cosine."""


class Arithmetic:
    def __init__(self, abstraction: Abstraction) -> None:
        self.abstraction, self.terms = abstraction, abstraction.terms
        self._multiples: dict[int, list[tuple[Term, Term]]] = defaultdict(list)
        """For a factor, each other factor that it is multiplied by, and the product."""

    def calculate(self, op: Operation | Extreme, a: Number, b: Number) -> Number:
        t = self.terms
        absent, unknown = t.either(a.absent, b.absent), t.either(a.unknown, b.unknown)
        if op is Operation.OVER and (b.among is None or ZERO in b.among):
            unknown = t.either(unknown, t.equal(b.value, ZERO))
        unknown = t.both(unknown, t.no(absent))
        if absent is True or unknown is True or frozenset() in (a.among, b.among):
            return Number(ZERO, absent, unknown, frozenset())
        among = None
        if a.among is not None and b.among is not None:
            pairs = itertools.product(a.among, b.among)
            among = few(frozenset(op.apply(x, y) for x, y in pairs if y or op is not Operation.OVER))
        match op:
            case Extreme():
                value = t.extreme(op, a.value, b.value)
            case Operation.PLUS:
                value = t.add(a.value, b.value)
            case Operation.MINUS:
                value = t.subtract(a.value, b.value)
            case Operation.TIMES:
                value = self._times(a, b)
            case Operation.OVER:
                value = self._over(a, b)
            case _:
                assert_never(op)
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
        anchor, free = sorted((x, y), key=self.abstraction.cost_of_holding)

        def criticise(read: Reader) -> list[Term]:
            if read(product) == read(x) * read(y):
                return []
            return [self._tangent(anchor, free, product, read(anchor), _roughly(read(free)))]

        if self.abstraction.is_new(product, criticise, [anchor]):
            self.abstraction.lemmas.append(self._tangent(x, y, product, ZERO, ZERO))
            self.abstraction.exact.append(product == x * y)
            self._relate(x, y, product)
            self._relate(y, x, product)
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
            ratios = read(top) / read(bottom), read(quotient)
            return [tangent(read(bottom), _roughly(ratio)) for ratio in ratios]

        if self.abstraction.is_new(quotient, criticise, [bottom]):
            self.abstraction.lemmas += [tangent(ZERO, ZERO), tangent(ZERO, _ONE)]
            self.abstraction.exact.append(t.either(undefined, quotient * bottom == t.lifted(top)))
            self._relate(bottom, quotient, top)
        return t.scale(first / second, quotient)

    def _relate(self, factor: Term, x: Term, product: Term) -> None:
        """Products with a positive factor in common are in the order of their other factors."""
        t = self.terms
        for other_x, other_product in self._multiples[id(factor)]:
            in_order = t.both(
                t.equal(t.less(x, other_x), t.less(product, other_product)),
                t.equal(t.less(other_x, x), t.less(other_product, product)),
            )
            self.abstraction.lemmas.append(t.implies(t.less(ZERO, factor), in_order))
        self._multiples[id(factor)].append((x, product))

    def _tangent(self, x: Term, y: Term, product: Term, a: Fraction, b: Fraction) -> Term:
        """The sign of (x - a)(y - b), multiplied out. It makes the product exact where x is a, or y is b."""
        t = self.terms
        plane = t.add(t.add(t.scale(b, x), t.scale(a, y)), -a * b)
        on_axis = t.either(t.equal(x, a), t.equal(y, b))
        alike = t.equal(t.less(x, a), t.less(y, b))
        beside = t.choose(alike, t.less(plane, product), t.less(product, plane))
        return t.choose(on_axis, t.equal(product, plane), beside)

    def trigonometric(self, op: Trigonometric, angle: Number) -> Number:
        t = self.terms

        def true_value(degrees: Fraction) -> Fraction:
            return computed(Quantities.of([degrees]).trigonometric(op))

        if is_constant(angle.value):
            value = true_value(angle.value)
            return Number(value, angle.absent, angle.unknown, frozenset([value]))
        result, acute = t.function(op.value, angle.value), t.between(ZERO, angle.value, _RIGHT_ANGLE)

        def criticise(read: Reader) -> list[Term]:
            at = read(angle.value)
            if (value := true_value(at)) == read(result):
                return []
            lemmas = [t.implies(t.equal(angle.value, at), t.equal(result, value))]
            if 0 <= at <= _RIGHT_ANGLE:
                match op:
                    case Trigonometric.COS:
                        higher = t.less(angle.value, at)
                    case Trigonometric.SIN:
                        higher = t.less(at, angle.value)
                    case _:
                        assert_never(op)
                bound = t.choose(higher, t.less(value - _ROUNDING, result), t.less(result, value + _ROUNDING))
                lemmas.append(t.implies(acute, bound))
            return lemmas

        if self.abstraction.is_new(result, criticise, [angle.value]):
            self.abstraction.lemmas += [
                t.between(-_ONE, result, _ONE),
                t.implies(acute, t.at_most(ZERO, result)),
            ]
        return Number(result, angle.absent, angle.unknown)


def _roughly(value: Fraction) -> Fraction:
    """A tangent is true wherever it is taken, and short numbers keep the solver quick."""
    return Fraction(f"{float(value):.4g}")
