"""What a node is worth, as terms. Each class mirrors one kind of the engine's columns, unknowns included."""

from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias

from ...base.kinds import NONE, Kind, Value
from ...runtime.evaluator.ranks import full_range, rank_of
from .terms import Term, Terms, identical

ZERO = Fraction(0)
MOST_LISTED = 64

Symbol: TypeAlias = Any
"""A Truth, Number, Rank or Members. The node's kind says which."""


class Truth(NamedTuple):
    certain: Term
    possible: Term

    def known(self, t: Terms) -> Term:
        return t.implies(self.possible, self.certain)

    def same(self, t: Terms, other: "Truth") -> Term:
        return t.both(self.known(t), other.known(t), t.equal(self.certain, other.certain))

    def forget(self, t: Terms, where: Term) -> "Truth":
        return Truth(t.both(self.certain, t.no(where)), t.either(self.possible, where))

    def where(self, t: Terms, condition: Term, other: "Truth") -> "Truth":
        """`other` where the condition holds, and this elsewhere."""
        return Truth(*(t.choose(condition, new, own) for own, new in zip(self, other, strict=True)))

    def negation(self, t: Terms) -> "Truth":
        return Truth(t.no(self.possible), t.no(self.certain))


class Number(NamedTuple):
    value: Term
    absent: Term = False
    unknown: Term = False
    among: frozenset[Fraction] | None = None
    """If set, every value that it can have. Products with such a number are exact."""

    def known(self, t: Terms) -> Term:
        return t.no(self.unknown)

    def numeric(self, t: Terms) -> Term:
        return t.both(t.no(self.absent), t.no(self.unknown))

    def same(self, t: Terms, other: "Number") -> Term:
        equal = t.both(self.numeric(t), other.numeric(t), t.equal(self.value, other.value))
        return t.either(t.both(self.absent, other.absent), equal)

    def forget(self, t: Terms, where: Term) -> "Number":
        return self._replace(absent=t.both(self.absent, t.no(where)), unknown=t.either(self.unknown, where))

    def where(self, t: Terms, condition: Term, other: "Number") -> "Number":
        if type(condition) is bool:
            return other if condition else self
        if self.among == frozenset() or other.among == frozenset():
            value = other.value if self.among == frozenset() else self.value
        else:
            value = t.choose(condition, other.value, self.value)
        return Number(
            value,
            t.choose(condition, other.absent, self.absent),
            t.choose(condition, other.unknown, self.unknown),
            None if self.among is None or other.among is None else few(self.among | other.among),
        )


class Rank(NamedTuple):
    """A choice, as the range of ranks that it is known to lie in."""

    kind: Kind
    low: Term
    high: Term

    def known(self, t: Terms) -> Term:
        return t.equal(self.low, self.high)

    def same(self, t: Terms, other: "Rank") -> Term:
        return t.both(self.known(t), other.known(t), t.equal(self.low, other.low))

    def forget(self, t: Terms, where: Term) -> "Rank":
        return self.where(t, where, Rank(self.kind, *map(Fraction, full_range(self.kind, True))))

    def where(self, t: Terms, condition: Term, other: "Rank") -> "Rank":
        low, high = t.choose(condition, other.low, self.low), t.choose(condition, other.high, self.high)
        return Rank(self.kind, low, high)

    def is_among(self, t: Terms, members: frozenset[str]) -> Truth:
        choice = self.kind.choice
        inside = sorted(choice.rank(member) for member in members if member in choice.members)
        if identical(self.low, self.high):
            holds = t.any(t.equal(self.low, Fraction(rank)) for rank in inside)
            return Truth(holds, holds)
        reached = [t.between(self.low, Fraction(rank), self.high) for rank in range(len(choice.members) + 1)]
        outside = t.any(term for rank, term in enumerate(reached) if rank not in inside)
        return Truth(t.no(outside), t.any(reached[rank] for rank in inside))


class Members(NamedTuple):
    """A set, as whether it has each member of its choice."""

    has: tuple[Term, ...]
    unknown: Term = False

    def known(self, t: Terms) -> Term:
        return t.no(self.unknown)

    def same(self, t: Terms, other: "Members") -> Term:
        return t.both(self.known(t), other.known(t), *map(t.equal, self.has, other.has))

    def forget(self, t: Terms, where: Term) -> "Members":
        return Members(self.has, t.either(self.unknown, where))

    def where(self, t: Terms, condition: Term, other: "Members") -> "Members":
        has = tuple(t.choose(condition, new, own) for own, new in zip(self.has, other.has, strict=True))
        return Members(has, t.choose(condition, other.unknown, self.unknown))


def few(values: frozenset[Fraction]) -> frozenset[Fraction] | None:
    return values if len(values) <= MOST_LISTED else None


def doubtful(t: Terms, holds: Term, unknown: Term) -> Truth:
    return Truth(holds, holds).forget(t, unknown)


def constant(kind: Kind, value: Value | None) -> Symbol:
    """The symbol of one value. None is unknown."""
    if kind.family == "truth":
        return Truth(value is True, value is not False)
    if kind.family == "number":
        if isinstance(value, Fraction):
            return Number(value, among=frozenset([value]))
        return Number(ZERO, value == NONE, value is None, frozenset())
    if kind.family == "set":
        members = value if isinstance(value, frozenset) else ()
        return Members(tuple(member in members for member in kind.choice.members), value is None)
    ranks = full_range(kind, kind.may_be_none) if value is None else (rank_of(kind, value),) * 2
    return Rank(kind, *map(Fraction, ranks))
