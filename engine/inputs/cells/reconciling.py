"""Makes one column of two that give the same fact."""

from fractions import Fraction

import numpy as np

from ...base.kinds import Value
from ...base.messages import quoted
from ...language.code import Fact
from ...runtime.subjects import BLANK, Entry, FactColumn
from .columns import Complaints, overlay, without_unused
from .values import denial


def reconciled(
    fact: Fact, first: FactColumn | None, second: FactColumn, complaints: Complaints
) -> FactColumn:
    """One column from two that give the same fact. Where they disagree, the fact is unreadable."""
    if first is None:
        return second
    pairs, codes = np.unique(first.codes * len(second.entries) + second.codes, return_inverse=True)
    clashes, causes = [], {}
    for code, pair in enumerate(pairs.tolist()):
        one, other = first.entries[pair // len(second.entries)], second.entries[pair % len(second.entries)]
        if _disagree(fact, one, other):
            causes[code] = (
                f"{fact.name} is given as both {quoted(one.text)} and {quoted(other.text)}. Correct one."
            )
        clashes.append(
            Entry(None, f"{one.text} or {other.text}", unreadable=True) if code in causes else BLANK
        )
    complaints.add_each(codes, "", causes)
    return without_unused(overlay(overlay(first, second), FactColumn(clashes, codes)))


def _disagree(fact: Fact, one: Entry, other: Entry) -> bool:
    if one.value is None or other.value is None:
        return one.text == denial(other) or other.text == denial(one)
    return _nominal(fact, one.value) != _nominal(fact, other.value)


def _nominal(fact: Fact, value: Value) -> Value:
    return dict(fact.nominal).get(value, value) if isinstance(value, Fraction) else value
