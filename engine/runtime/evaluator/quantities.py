"""A column of exact quantities: machine integers while they fit, and Python's when they would not."""

import math
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import assert_never

import numpy as np

from ...base.frozen import frozen
from ...base.kinds import NONE, Value
from ...language.operators import Comparison, Extreme, Operation, Trigonometric
from .selecting import alike_in_length, chosen
from .truth import NO, UNKNOWN, YES, Integers, Mask, Truths, at, truths

NUMERIC, NOT_KNOWN, ABSENT = 0, 1, 2
"""A row's state. Arithmetic gives the greater of two, so `none` beats unknown."""

_MACHINE_BITS = 62
_LONGEST_BITS = 2048
_TRIGONOMETRIC_SCALE = 10**12


def _bits(column: Integers) -> int:
    return int(np.abs(column).max(initial=0)).bit_length()


def _sized(column: Integers, bits: int) -> Integers:
    return column.astype(np.int64 if bits <= _MACHINE_BITS else object, copy=False)


def _product(a: Integers, b: Integers, bits: int) -> Integers:
    result: Integers = _sized(a, bits) if len(b) == 1 and b[0] == 1 else _sized(a, bits) * _sized(b, bits)
    return result


@frozen
class Quantities:
    """Fractions with positive denominators, not reduced. The bit counts are upper bounds."""

    top: Integers
    bottom: Integers
    state: Truths
    top_bits: int
    bottom_bits: int

    @staticmethod
    def of(values: Sequence[Value | None]) -> "Quantities":
        ratios = [value.as_integer_ratio() if isinstance(value, Fraction) else (0, 1) for value in values]
        states = [NUMERIC if isinstance(v, Fraction) else NOT_KNOWN if v is None else ABSENT for v in values]
        tops, bottoms, common = [top for top, _ in ratios], [bottom for _, bottom in ratios], 1
        for bottom in set(bottoms):
            common = math.lcm(common, bottom) if common < 1 << 24 else common
        if common < 1 << 24:
            tops, bottoms = [top * (common // bottom) for top, bottom in ratios], [common]
        return Quantities.from_integers(tops, bottoms, np.array(states, np.int8))

    @staticmethod
    def from_integers(tops: Sequence[int], bottoms: Sequence[int], state: Truths) -> "Quantities":
        sizes = [max(map(abs, integers), default=0).bit_length() for integers in (tops, bottoms)]
        top, bottom = (
            np.array(integers, np.int64 if bits <= _MACHINE_BITS else object)
            for integers, bits in zip((tops, bottoms), sizes, strict=True)
        )
        return Quantities(top, bottom, state, *sizes)

    @staticmethod
    def of_multiples(first: Sequence[Value | None], counts: Integers, step: Fraction) -> "Quantities":
        """Some values, and after them so many steps for each of the counts."""
        head = Quantities.of([*first, step])
        top_bits = max(head.top_bits, _bits(counts) + int(head.top[-1]).bit_length())
        top = np.concatenate([_sized(head.top[:-1], top_bits), _product(counts, head.top[-1:], top_bits)])
        bottom = head.bottom
        if len(bottom) > 1:
            bottom = np.concatenate([bottom[:-1], bottom[-1:].repeat(len(counts))])
        state = np.concatenate([head.state[:-1], np.zeros(len(counts), np.int8)])
        return Quantities(top, bottom, state, top_bits, head.bottom_bits)

    def __len__(self) -> int:
        return np.broadcast(self.top, self.bottom, self.state).size

    @property
    def known(self) -> Mask:
        result: Mask = self.state != NOT_KNOWN
        return result

    def value(self, row: int) -> Value | None:
        state = at(self.state, row)
        if state == NUMERIC:
            return Fraction(int(at(self.top, row)), int(at(self.bottom, row)))
        return NONE if state == ABSENT else None

    def values(self) -> list[Value | None]:
        rows = list(
            zip(
                *(part.tolist() for part in np.broadcast_arrays(self.top, self.bottom, self.state)),
                strict=True,
            )
        )
        meanings = {row: (Fraction(row[0], row[1]), None, NONE)[row[2]] for row in set(rows)}
        return [meanings[row] for row in rows]

    def floats(self) -> Integers:
        top = self.top
        if self.top_bits > 1000:
            limit = self.bottom.astype(object) * 10**300
            top = np.minimum(np.maximum(top, -limit), limit)
        result: Integers = (top / self.bottom).astype(np.float64)
        return result

    def take(self, rows: Integers) -> "Quantities":
        state = self.state if self.state.any() else self.state[:1]
        top, bottom, state = (p.take(rows) if len(p) > 1 else p for p in (self.top, self.bottom, state))
        return Quantities(top, bottom, state, self.top_bits, self.bottom_bits)

    def where(self, mask: Mask, other: "Quantities") -> "Quantities":
        """`other` where the mask is set, and this elsewhere."""
        return Quantities(
            chosen(mask, other.top, self.top),
            chosen(mask, other.bottom, self.bottom),
            chosen(mask, other.state, self.state),
            max(self.top_bits, other.top_bits),
            max(self.bottom_bits, other.bottom_bits),
        )

    def _cross(self, other: "Quantities") -> tuple[Integers, Integers]:
        """Both numerators over the product of the denominators."""
        a, b = self._fitted(other) if self._crossed_bits(other) > _MACHINE_BITS else (self, other)
        bits = a._crossed_bits(b)
        return _product(a.top, b.bottom, bits), _product(b.top, a.bottom, bits)

    def _crossed_bits(self, other: "Quantities") -> int:
        return max(self.top_bits + other.bottom_bits, other.top_bits + self.bottom_bits) + 1

    @property
    def _longest(self) -> int:
        return max(self.top_bits, self.bottom_bits)

    def _fitted(self, other: "Quantities") -> tuple["Quantities", "Quantities"]:
        """Both, reduced if their products might not be machine integers. Reducing is slow."""
        if self._longest + other._longest < _MACHINE_BITS:
            return self, other
        a, b = (
            q._reduced() if _MACHINE_BITS // 2 < q._longest <= _MACHINE_BITS else q for q in (self, other)
        )
        return a, b

    def same(self, other: "Quantities") -> Mask:
        """Both are known, and equal."""
        mine, theirs = self._cross(other)
        result: Mask = self.known & (self.state == other.state) & ((self.state == ABSENT) | (mine == theirs))
        return result

    def forget(self, mask: Mask) -> "Quantities":
        return replace(self, state=np.where(mask, np.int8(NOT_KNOWN), self.state))

    def either(self, other: "Quantities") -> "Quantities":
        """What is known of a value that is this or the other."""
        return self.forget(~self.same(other))

    def compare(self, comparison: Comparison, other: "Quantities") -> Truths:
        state = np.maximum(*alike_in_length(self.state, other.state))
        if not (state == NUMERIC).any():
            return np.where(state == ABSENT, NO, UNKNOWN).astype(np.int8)
        mine, theirs = self._cross(other)
        holds, state = alike_in_length(comparison.holds(mine, theirs), state)
        holds = holds & (state == NUMERIC)
        return truths(holds, holds | (state == NOT_KNOWN))

    def is_none(self) -> Truths:
        return np.array([NO, UNKNOWN, YES], np.int8).take(self.state)

    def extreme(self, function: Extreme, other: "Quantities") -> "Quantities":
        mine, theirs = self._cross(other)
        result = other.where(function.keeps.holds(mine, theirs), self)
        return replace(result, state=np.maximum(self.state, other.state))

    def calculate(self, operation: Operation, other: "Quantities") -> "Quantities":
        """A row that divides by zero, or whose digits run away, comes out unknown."""
        state = np.maximum(self.state, other.state)
        if not (state == NUMERIC).any():
            return Quantities.from_integers([0], [1], state)
        a, b = self._fitted(other)
        match operation:
            case Operation.PLUS | Operation.MINUS:
                top_bits = a._crossed_bits(b)
                top = operation.apply(
                    _product(a.top, b.bottom, top_bits), _product(b.top, a.bottom, top_bits)
                )
            case Operation.TIMES:
                top_bits = a.top_bits + b.top_bits
                top = _product(a.top, b.top, top_bits)
            case Operation.OVER:
                zero = b.top == 0
                state = np.maximum(state, zero.view(np.int8))
                top, bottom = np.where(b.top < 0, -b.bottom, b.bottom), np.where(zero, 1, np.abs(b.top))
                return a.calculate(
                    Operation.TIMES, Quantities(top, bottom, state, b.bottom_bits, max(b.top_bits, 1))
                )
            case _:
                assert_never(operation)
        bottom_bits = a.bottom_bits + b.bottom_bits
        result = Quantities(top, _product(a.bottom, b.bottom, bottom_bits), state, top_bits, bottom_bits)
        return result._reduced() if result._longest > _LONGEST_BITS else result

    def __add__(self, other: "Quantities") -> "Quantities":
        return self.calculate(Operation.PLUS, other)

    def __sub__(self, other: "Quantities") -> "Quantities":
        return self.calculate(Operation.MINUS, other)

    def _reduced(self) -> "Quantities":
        divisor = np.gcd(self.top, self.bottom)
        top, bottom, state = self.top // divisor, self.bottom // divisor, self.state
        if self._longest > _LONGEST_BITS:
            runaway = np.maximum(np.abs(top), bottom) >= 1 << _LONGEST_BITS
            top, bottom = np.where(runaway, 0, top), np.where(runaway, 1, bottom)
            state = np.maximum(state, runaway.view(np.int8))
        return Quantities(top, bottom, state, _bits(top), _bits(bottom)).narrowed()

    def narrowed(self) -> "Quantities":
        """The same, in machine integers if they fit."""
        return replace(
            self, top=_sized(self.top, self.top_bits), bottom=_sized(self.bottom, self.bottom_bits)
        )

    def trigonometric(self, function: Trigonometric) -> "Quantities":
        """Rounded to twelve places, which keeps the cosines of 0, 60 and 90 degrees exact."""
        ratio = getattr(np, function)(np.radians(self.floats()))
        top = np.rint(ratio * _TRIGONOMETRIC_SCALE).astype(np.int64)
        bits = _TRIGONOMETRIC_SCALE.bit_length()
        return Quantities(top, np.array([_TRIGONOMETRIC_SCALE]), self.state, bits, bits)
