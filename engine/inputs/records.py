"""Subjects from mappings of facts to values, as Python, YAML and JSON give them."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from itertools import repeat
from operator import methodcaller

import numpy as np

from ..check.code import Code
from ..errors import InputError, MuntinError
from ..subjects import Subjects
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
    keys = _keys(records, origin)
    id_keys = [key for wanted in _ID_KEYS for key in keys if key.lower() == wanted and key not in code.facts]
    ids = DistinctIds(code.subject).assign(_marks(records, id_keys))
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
            cells = _cells(records, key, acceptances_as_text)
            read_acceptances(code, cells, clause, printable(key), complaints, subjects.accepted)
            continue
        if key == _LABEL_KEY and key not in code.facts:
            subjects.labels = [as_text(record.get(key)) for record in records]
            continue
        try:
            fact, unit = names.require(key)
        except MuntinError as error:
            first = next(row for row, record in enumerate(records) if key in record)
            raise InputError(f"{', '.join(filter(None, [origin, where(first)]))}: {error}") from None
        column = read_column(
            _cells(records, key), partial(read_value, fact, unit=unit), printable(key), complaints
        )
        earlier = subjects.columns.get(fact.name)
        if earlier and len(twice := np.flatnonzero(stated(earlier) & stated(column))):
            raise InputError(f"{origin}, {where(int(twice[0]))}: {fact.name} is given twice. Remove one.")
        subjects.columns[fact.name] = overlay(earlier, column)
    return subjects


def _keys(records: Sequence[Record], origin: str) -> list[str]:
    for kind in set(map(type, records)):
        if not issubclass(kind, Mapping):
            raise InputError(f"{origin}: each record must map facts to values, but one is a {kind.__name__}.")
    keys = set[object]().union(*records)
    if odd := [key for key in keys if not isinstance(key, str)]:
        raise InputError(f"{origin}: the key {odd[0]!r} is not the name of a fact.")
    leading = list(records[0]) if records else []
    return leading + sorted(map(str, keys.difference(leading)))


def _values(records: Sequence[Record], key: str) -> Iterable[object]:
    if records and type(records[0]) is dict:
        try:
            return list(map(dict.get, records, repeat(key)))  # type: ignore[arg-type]
        except TypeError:
            pass
    return map(methodcaller("get", key), records)


def _marks(records: Sequence[Record], id_keys: list[str]) -> list[str]:
    marks = [""] * len(records)
    for key in id_keys:
        marks = [
            mark or as_text(value).strip() for mark, value in zip(marks, _values(records, key), strict=True)
        ]
    return marks


def _cells(records: Sequence[Record], key: str, to_text: Callable[[object], str] = as_text) -> Cells:
    try:
        distinct, codes = encode(_values(records, key), len(records))
        # True, 1 and 1.0 are one key to Python, so a column that has any of them is told apart by its text.
        if not any(value in (0, 1) for value in distinct) or _of_one_type(_values(records, key)):
            return Cells(list(map(to_text, distinct)), codes)
    except (TypeError, ValueError):
        pass
    return Cells(*encode(map(to_text, _values(records, key)), len(records)))


def _of_one_type(values: Iterable[object]) -> bool:
    return len(set(map(type, values)) - {str, type(None)}) == 1
