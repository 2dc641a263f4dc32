"""Every operator, once: how it is spelt and spoken, what it takes and gives, and what it means."""

import operator
from collections.abc import Callable
from enum import StrEnum
from functools import cached_property
from typing import Any, Self, TypeAlias

from ..base.units import ANGLE, DATE, DURATION, NUMBER, Dimension

Meaning: TypeAlias = Callable[[Any, Any], Any]
"""It serves exact numbers and whole columns of them alike."""


class Comparison(StrEnum):
    holds: Meaning
    printed: str
    demand: str
    """What follows "must"."""

    LESS = "<", operator.lt, "<", "be less than"
    AT_MOST = "<=", operator.le, "≤", "be at most"
    MORE = ">", operator.gt, ">", "be more than"
    AT_LEAST = ">=", operator.ge, "≥", "be at least"
    IS = "is", operator.eq, "is", "be"
    IS_NOT = "is not", operator.ne, "is not", "not be"

    def __new__(cls, sign: str, *details: Any) -> Self:
        member = str.__new__(cls, sign)
        member._value_ = sign
        member.holds, member.printed, member.demand = details
        return member

    @staticmethod
    def written(sign: str) -> "Comparison":
        return next(each for each in Comparison if sign in (each, each.printed))

    @cached_property
    def needs_order(self) -> bool:
        return bool(self.holds(0, 1) != self.holds(1, 0))

    @cached_property
    def mirrored(self) -> "Comparison":
        """What says the same with the sides swapped."""
        return _comparison(lambda a, b: self.holds(b, a))

    @cached_property
    def opposite(self) -> "Comparison":
        return _comparison(lambda a, b: not self.holds(a, b))

    @cached_property
    def other_edge(self) -> "Comparison":
        """Of one that needs order: what differs from it only where the sides are equal."""
        return self.opposite.mirrored


def _comparison(meaning: Meaning) -> Comparison:
    return next(each for each in Comparison if all(each.holds(a, 1) == meaning(a, 1) for a in range(3)))


class Operation(StrEnum):
    apply: Meaning
    printed: str
    spoken: str
    power: int
    """Of the right side's dimension in the result. With 0 it is a sum, whose sides must be alike."""

    PLUS = "+", operator.add, "+", "plus", 0
    MINUS = "-", operator.sub, "-", "minus", 0
    TIMES = "*", operator.mul, "×", "times", 1
    OVER = "/", operator.truediv, "/", "divided by", -1

    def __new__(cls, sign: str, *details: Any) -> Self:
        member = str.__new__(cls, sign)
        member._value_ = sign
        member.apply, member.printed, member.spoken, member.power = details
        return member

    @staticmethod
    def written(sign: str) -> "Operation":
        return next(each for each in Operation if sign in (each, each.printed))

    def dimension(self, left: Dimension, right: Dimension) -> Dimension:
        if DATE in (left, right):
            return DURATION if left == right else DATE
        return left.times(right, self.power)


class Extreme(StrEnum):
    """A function of any number of like quantities, or of members of an ordered choice."""

    MIN = "min"
    MAX = "max"

    @property
    def spoken(self) -> str:
        return "the lesser of" if self is Extreme.MIN else "the greater of"

    @property
    def keeps(self) -> Comparison:
        """Of two values, the first is the result if this holds between them."""
        return Comparison.AT_MOST if self is Extreme.MIN else Comparison.AT_LEAST

    def apply(self, first: Any, second: Any) -> Any:
        return first if self.keeps.holds(first, second) else second


class Trigonometric(StrEnum):
    """A function of an angle. It means what numpy's of the same name does."""

    COS = "cos"
    SIN = "sin"

    @property
    def spoken(self) -> str:
        return "the cosine of" if self is Trigonometric.COS else "the sine of"

    @property
    def signature(self) -> tuple[tuple[Dimension, ...], Dimension]:
        return (ANGLE,), NUMBER


FUNCTIONS: dict[str, Extreme | Trigonometric] = {each.value: each for each in (*Extreme, *Trigonometric)}
