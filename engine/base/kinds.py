"""The kinds of value that facts and rules deal in."""

from dataclasses import field
from fractions import Fraction
from typing import Literal, TypeAlias

from .frozen import frozen
from .units import NUMBER, Dimension, describe_dimension, format_quantity

NONE = "none"
"""The answer "there is no such thing". It is not Python's None, which stands for unknown."""

Value: TypeAlias = bool | Fraction | str | frozenset[str]
"""Yes or no, a quantity in base units, a choice's member or NONE, or several members."""


@frozen
class Choice:
    name: str
    members: tuple[str, ...]
    ordered: bool = False
    synonyms: tuple[tuple[str, str], ...] = field(default=(), compare=False)
    """Pairs of what people write and the member that it means."""

    def rank(self, member: str) -> int:
        """Members rank from 1. Rank 0 is NONE, unless the choice has `none` as a member."""
        return self.members.index(member) + 1 if member in self.members else 0

    def member(self, rank: int) -> str:
        return self.members[rank - 1] if rank else NONE


NO_CHOICE = Choice("", ())


@frozen
class Kind:
    family: Literal["truth", "number", "choice", "set"]
    dimension: Dimension = NUMBER
    choice: Choice = NO_CHOICE
    may_be_none: bool = False

    def fits(self, other: "Kind") -> bool:
        return (self.family, self.dimension, self.choice) == (other.family, other.dimension, other.choice)

    def describe(self) -> str:
        if self.family == "number":
            return describe_dimension(self.dimension)
        if self.family == "truth":
            return "a yes or no"
        return f"{'one' if self.family == 'choice' else 'any'} of {', '.join(self.choice.members)}"

    def format(self, value: Value | None, digits: int = 4) -> str:
        """The value as a user would type it, with quantities cut to `digits` figures."""
        if value is None:
            return "unknown"
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, Fraction):
            return format_quantity(value, self.dimension, digits)
        if isinstance(value, frozenset):
            return ", ".join(member for member in self.choice.members if member in value) or NONE
        return value


TRUTH = Kind("truth")
