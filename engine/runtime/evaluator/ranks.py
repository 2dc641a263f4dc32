"""A column of choices, sets or yes-and-no answers, each held as the range that it is known to lie in."""

from collections.abc import Callable, Sequence
from typing import assert_never

import numpy as np

from ...base.frozen import frozen
from ...base.kinds import NONE, Kind, Value
from ...language.operators import Comparison, Extreme
from .selecting import alike_in_length, chosen
from .truth import NO, YES, Integers, Mask, Truths, at, truths


def rank_of(kind: Kind, value: Value) -> int:
    if isinstance(value, frozenset):
        return sum(1 << kind.choice.members.index(member) for member in value)
    if isinstance(value, bool):
        return int(value)
    return 0 if kind.family == "set" else kind.choice.rank(str(value))


def value_of(kind: Kind, rank: int) -> Value:
    if kind.family == "set":
        return frozenset(member for bit, member in enumerate(kind.choice.members) if rank >> bit & 1)
    return bool(rank) if kind.family == "truth" else kind.choice.member(rank)


def full_range(kind: Kind, may_be_none: bool) -> tuple[int, int]:
    members = kind.choice.members
    if kind.family == "choice":
        return int(NONE in members or not may_be_none), len(members)
    return 0, (1 << len(members)) - 1 if kind.family == "set" else 1


@frozen
class Ranks:
    kind: Kind
    low: Integers
    high: Integers

    @staticmethod
    def of(kind: Kind, values: Sequence[Value | None]) -> "Ranks":
        unknown = full_range(kind, kind.may_be_none)
        pairs = [unknown if value is None else (rank_of(kind, value),) * 2 for value in values]
        narrowest = np.int8 if len(kind.choice.members) < 100 else np.int16
        low, high = np.array(pairs, dtype=np.int64 if kind.family == "set" else narrowest).reshape(-1, 2).T
        return Ranks(kind, low, high if None in values else low)

    @staticmethod
    def from_truths(kind: Kind, column: Truths) -> "Ranks":
        return Ranks(kind, (column == YES).view(np.int8), (column != NO).view(np.int8))

    def to_truths(self) -> Truths:
        result: Truths = (self.low + self.high).astype(np.int8)
        return result

    @property
    def known(self) -> Mask:
        result: Mask = self.low == self.high
        return result

    def value(self, row: int) -> Value | None:
        low = int(at(self.low, row))
        return value_of(self.kind, low) if low == at(self.high, row) else None

    def values(self) -> list[Value | None]:
        ranks = np.where(self.known, self.low, -1).tolist()
        meanings = {rank: None if rank < 0 else value_of(self.kind, rank) for rank in set(ranks)}
        return [meanings[rank] for rank in ranks]

    def take(self, rows: Integers) -> "Ranks":
        low = self.low.take(rows)
        return Ranks(self.kind, low, low if self.low is self.high else self.high.take(rows))

    def where(self, mask: Mask, other: "Ranks") -> "Ranks":
        """`other` where the mask is set, and this elsewhere."""
        return self._beside(other, lambda mine, theirs: chosen(mask, theirs, mine))

    def _beside(self, other: "Ranks", combine: Callable[[Integers, Integers], Integers]) -> "Ranks":
        """Where all is known, one array is both bounds."""
        low = combine(*alike_in_length(self.low, other.low))
        is_known = self.low is self.high and other.low is other.high
        return Ranks(self.kind, low, low if is_known else combine(*alike_in_length(self.high, other.high)))

    def same(self, other: "Ranks") -> Mask:
        """Both are known, and equal."""
        result: Mask = (self.low == other.high) & (self.high == other.low)
        return result

    def forget(self, mask: Mask) -> "Ranks":
        low, high = (np.array([rank], self.low.dtype) for rank in full_range(self.kind, True))
        return self.where(mask, Ranks(self.kind, low, high))

    def either(self, other: "Ranks") -> "Ranks":
        """What is known of a value that is this or the other."""
        if self.kind.choice.ordered:
            return Ranks(self.kind, np.minimum(self.low, other.low), np.maximum(self.high, other.high))
        return self.forget(~self.same(other))

    def extreme(self, function: Extreme, other: "Ranks") -> "Ranks":
        pick = np.minimum if function is Extreme.MIN else np.maximum
        if NONE in self.kind.choice.members:
            return self._beside(other, pick)
        return self._beside(other, lambda mine, theirs: pick(mine, theirs) * ((mine > 0) & (theirs > 0)))

    def compare(self, comparison: Comparison, other: "Ranks") -> Truths:
        holds = comparison.holds
        match comparison:
            case Comparison.LESS | Comparison.AT_MOST:
                certain, possible = holds(self.high, other.low), holds(self.low, other.high)
            case Comparison.MORE | Comparison.AT_LEAST:
                return other.compare(comparison.mirrored, self)
            case Comparison.IS | Comparison.IS_NOT:
                certain, possible = self.same(other), (self.low <= other.high) & (other.low <= self.high)
                if comparison is Comparison.IS_NOT:
                    certain, possible = ~possible, ~certain
            case _:
                assert_never(comparison)
        if self.kind.family == "choice" and NONE not in self.kind.choice.members:
            certain = certain & (np.minimum(*alike_in_length(self.low, other.low)) > 0)
            possible = possible & (np.minimum(*alike_in_length(self.high, other.high)) > 0)
        return truths(certain, possible)

    def is_none(self) -> Truths:
        return truths(self.high == 0, self.low == 0)

    def is_among(self, members: frozenset[str]) -> Truths:
        counts = np.cumsum(
            [0, 0, *(member in members for member in self.kind.choice.members)], dtype=np.int16
        )
        if self.low is self.high:
            result: Truths = (np.diff(counts) * YES).astype(np.int8).take(self.low)
            return result
        among = counts.take(self.high + 1) - counts.take(self.low)
        return truths(among == self.high - self.low + 1, among > 0)

    def includes(self, member: str) -> Truths:
        has = (self.low >> self.kind.choice.members.index(member) & 1).astype(np.bool_)
        return truths(has & self.known, has | ~self.known)
