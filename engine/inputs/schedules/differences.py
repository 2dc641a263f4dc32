"""Works out a fact that a schedule gives only by way of two others, as a sill is its head less its height."""

from fractions import Fraction

import numpy as np

from ...language.code import Code
from ...runtime.subjects import BLANK, Entry, FactColumn, Subjects
from ..cells.columns import encode
from ..remarks.conditions import named
from .columns import Column

_LEEWAY = Fraction(1, 10)
"""Of what is taken away. Frames and rough openings account for so much."""


def difference(code: Code, subjects: Subjects, column: Column, whole: FactColumn, origin: str) -> FactColumn:
    """For the subjects that do not state the fact. `whole` holds the cells of `column`."""
    name, less = column.role.detail.split() if column.role else ("", "")
    rows = range(len(subjects))
    triples = (
        (whole.entries[whole.codes[r]], subjects.entry(less, r), subjects.entry(name, r)) for r in rows
    )
    distinct, codes = encode(triples, len(rows))
    entries, odd = [], []
    for top, taken, own in distinct:
        entry, is_odd = BLANK, False
        if isinstance(top.value, Fraction) and isinstance(taken.value, Fraction):
            rest = top.value - taken.value
            is_odd = rest < 0 or (
                isinstance(own.value, Fraction) and own.value - rest > taken.value * _LEEWAY
            )
            if not is_odd and own.value is None and not own.unreadable:
                source = f"{column.header} {top.text}, less the {code.facts[less].label} {taken.text}"
                entry = Entry(rest, code.facts[name].kind.format(rest, 7), metric=top.metric, source=source)
        entries.append(entry)
        odd.append(is_odd)
    if len(wrong := np.flatnonzero(np.array(odd)[codes])):
        subjects.warnings.append(
            f"{origin}, {column.name}: less the {less}, it does not fit the {name} of "
            f"{named(code, subjects, wrong)}. Check those sizes."
        )
    return FactColumn(entries, codes)
