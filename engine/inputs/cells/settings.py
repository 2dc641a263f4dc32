"""`--set`: facts for every subject that does not state them."""

from collections.abc import Mapping
from fractions import Fraction

import numpy as np

from ...base.errors import MuntinError, UsageError
from ...base.messages import printable
from ...language.code import Code
from ...runtime.subjects import BLANK, Entry, FactColumn, Subjects
from .columns import constant, overlay, stated, without_unused
from .names import FactNames
from .trade_words import read_typed
from .values import LEFT_OPEN, as_text, denial


def read_settings(code: Code, set_facts: Mapping[str, object] | None) -> dict[str, Entry]:
    settings: dict[str, Entry] = {}
    if not set_facts:
        return settings
    names = code.kept(FactNames)
    for written, value in set_facts.items():
        text = as_text(value)
        try:
            fact, unit = names.require(written)
            entries = read_typed(code, fact, text, unit)
        except MuntinError as error:
            raise UsageError(f"--set {printable(f'{written}={text}')[:100]}: {error}") from None
        if len(entries) == 1 and all(entry.value is None for entry in entries.values()):
            raise UsageError(
                f"--set {printable(f'{written}={text}')}: that leaves {fact.name} unknown. "
                f"Give {fact.kind.describe()}, or leave the option out."
            )
        for name, entry in entries.items():
            if name == fact.name or name not in settings:
                settings[name] = entry if entry.value is None else entry._replace(source="--set")
    return settings


def fill_blanks(subjects: Subjects, entries: Mapping[str, Entry], riders: Mapping[str, str]) -> Subjects:
    """A fact among the `riders` goes only to the subjects that lack the fact it came with."""
    before = dict(subjects.columns)
    for name, setting in entries.items():
        entry = setting._replace(shared=True)
        everywhere = constant(entry, len(subjects))
        if (first := riders.get(name, "")) in before:
            everywhere = without_unused(FactColumn([entry, BLANK], stated(before[first]).astype(np.intp)))
        own = subjects.columns.get(name)
        if own and not isinstance(entry.value, Fraction):
            own = FactColumn([_beside(entry, each) for each in own.entries], own.codes)
        subjects.columns[name] = overlay(everywhere, own) if own else everywhere
    return subjects


def _beside(setting: Entry, own: Entry) -> Entry:
    """A setting settles what a cell leaves open, but never gives the value that the cell denies."""
    if own.value is None and own.text == denial(setting):
        return own._replace(unreadable=True)
    return BLANK if own.source == LEFT_OPEN.source else own
