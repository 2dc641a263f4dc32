"""`--set`: facts for every subject that does not state them."""

from collections.abc import Mapping
from fractions import Fraction

from ...base.errors import MuntinError, UsageError
from ...base.messages import printable
from ...language.code import Code
from ...runtime.subjects import BLANK, Entry, FactColumn, Subjects
from .columns import constant, overlay
from .names import FactNames
from .values import LEFT_OPEN, as_text, denial, read_value


def read_settings(code: Code, set_facts: Mapping[str, object] | None) -> dict[str, Entry]:
    if not set_facts:
        return {}
    names = FactNames(code)
    settings = {}
    for written, value in set_facts.items():
        text = as_text(value)
        try:
            fact, unit = names.require(written)
            entry = read_value(fact, text, unit)
        except MuntinError as error:
            raise UsageError(f"--set {printable(f'{written}={text}')[:100]}: {error}") from None
        if entry.value is None:
            raise UsageError(
                f"--set {printable(f'{written}={text}')}: that leaves {fact.name} unknown. "
                f"Give {fact.kind.describe()}, or leave the option out."
            )
        settings[fact.name] = entry._replace(source="--set")
    return settings


def fill_blanks(subjects: Subjects, entries: Mapping[str, Entry]) -> Subjects:
    for name, entry in entries.items():
        everywhere = constant(entry, len(subjects))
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
