"""Subjects from mappings of facts to values, as Python, YAML and JSON give them."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain
from operator import itemgetter

import numpy as np

from ..check.code import Code
from ..errors import InputError, MuntinError
from ..subjects import Subjects
from . import limits
from .accepted import acceptances_as_text, accepted_clause, read_acceptances
from .columns import Cells, Complaints, Locate, encode, overlay, read_column, stated
from .ids import DistinctIds
from .names import FactNames
from .settings import fill_blanks, read_settings
from .values import as_text, read_value
from .wording import printable

Record = Mapping[str, object]

_ID_KEYS = ("id", "mark")
_LABEL_KEY = "description"
_TEXT_TYPES = {str, type(None)}


def subjects_from_records(
    code: Code,
    records: Iterable[Record],
    *,
    set_facts: Mapping[str, object] | None = None,
    origin: str = "records",
) -> Subjects:
    """One subject for each record. Values are text as typed, or bool, int, float or list."""
    settings = read_settings(code, set_facts)
    if isinstance(records, Mapping | str):
        raise InputError(f"{origin}: give a list of records, one for each {code.subject}.")
    return fill_blanks(read_records(code, list(records), origin), settings)


def read_records(
    code: Code, records: Sequence[Record], origin: str, locate: Locate | None = None
) -> Subjects:
    values = _by_key(records, origin)
    keys = list(values)
    id_keys = [key for wanted in _ID_KEYS for key in keys if key.lower() == wanted and key not in code.facts]
    ids = DistinctIds(code.subject).assign(_marks([values[key] for key in id_keys], len(records)))
    subjects = Subjects(ids, {})

    def place(key: str, row: int) -> str:
        line = getattr(records[row], "lines", {}).get(key)
        subject = locate(row) if locate else f"{code.subject} {printable(ids[row])}"
        return f"line {line}, {subject}" if line else subject

    names = FactNames(code)
    for key in keys:
        if key in id_keys:
            continue
        where = partial(place, key)
        complaints = Complaints(origin, where, subjects.problems)
        if (clause := accepted_clause(key)) is not None:
            cells = _cells(values[key], acceptances_as_text)
            read_acceptances(code, cells, clause, printable(key), complaints, subjects.accepted)
            continue
        if key == _LABEL_KEY and key not in code.facts:
            subjects.labels = list(map(as_text, values[key]))
            continue
        try:
            fact, unit = names.require(key)
        except MuntinError as error:
            first = next(row for row, record in enumerate(records) if key in record)
            raise InputError(f"{', '.join(filter(None, [origin, where(first)]))}: {error}") from None
        column = read_column(
            _cells(values[key]), partial(read_value, fact, unit=unit), printable(key), complaints
        )
        earlier = subjects.columns.get(fact.name)
        if earlier and len(twice := np.flatnonzero(stated(earlier) & stated(column))):
            raise InputError(f"{origin}, {where(int(twice[0]))}: {fact.name} is given twice. Remove one.")
        subjects.columns[fact.name] = overlay(earlier, column)
    return subjects


def _by_key(records: Sequence[Record], origin: str) -> dict[str, list[object]]:
    """Every record's value for each key that any of them has."""
    kinds = set(map(type, records))
    for kind in kinds:
        if not issubclass(kind, Mapping):
            raise InputError(f"{origin}: each record must map facts to values, but one is a {kind.__name__}.")
    keys = list(records[0]) if records else []
    values = None
    if kinds == {dict} and len(keys) > 1 and set(map(len, records)) == {len(keys)}:
        # Records that all have the same keys are taken apart in one pass.
        with suppress(KeyError):
            flat = list(chain.from_iterable(map(itemgetter(*keys), records)))
            values = {key: flat[start :: len(keys)] for start, key in enumerate(keys)}
    if values is None:
        keys += sorted(set[str]().union(*records).difference(keys), key=str)
        if len(keys) > limits.COLUMNS:
            raise InputError(f"{origin}: it passes the limit of {limits.COLUMNS:,} different keys.")
        values = {key: [record.get(key) for record in records] for key in keys}
    if odd := [key for key in keys if not isinstance(key, str)]:
        raise InputError(f"{origin}: the key {odd[0]!r} is not the name of a fact.")
    return values


def _marks(columns: list[list[object]], length: int) -> list[str]:
    marks = [""] * length
    for values in columns:
        marks = [mark or as_text(value).strip() for mark, value in zip(marks, values, strict=True)]
    return marks


def _cells(values: list[object], to_text: Callable[[object], str] = as_text) -> Cells:
    # A list cannot be a key, and True, 1 and 1.0 are one key. Such a column is told apart by its text.
    with suppress(TypeError, ValueError):
        distinct, codes = encode(values, len(values))
        if not any(value in (0, 1) for value in distinct) or len(set(map(type, values)) - _TEXT_TYPES) == 1:
            return Cells(list(map(to_text, distinct)), codes)
    return Cells(*encode(map(to_text, values), len(values)))
