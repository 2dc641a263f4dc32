"""Subjects from mappings of facts to values, as Python, YAML and JSON give them, or from tables."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import Any

import numpy as np

from ...base.errors import InputError, MuntinError
from ...base.messages import printable
from ...language.code import Code, Fact
from ...runtime.subjects import BLANK, Entry, Subjects
from .. import limits
from ..cells.accepted import acceptances_as_text, accepted_clause, read_acceptances
from ..cells.columns import Cells, Complaints, Locate, encode, overlay, read_column, stated
from ..cells.ids import DistinctIds, LaterIds
from ..cells.names import FactNames
from ..cells.reconciling import reconciled
from ..cells.settings import fill_blanks, read_settings
from ..cells.trade_words import by_fact, read_typed, riders
from ..cells.values import as_text, read_value
from . import frames
from .gathering import Gatherer
from .unpacking import Record, gather

_Columns = tuple[dict[str, list[object]], dict[str, Gatherer]]
"""The values of the keys that are no facts, such as the id, and of those that are."""

_ID_KEYS = ("id", "mark")
_PLACES = ("mark", "room", "level")
_LABEL_KEY = "description"
_MOST_IDS_AT_ONCE = 1000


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
    return fill_blanks(read_records(code, list(records), origin), settings, riders(code, set_facts))


def subjects_in_bulk(code: Code, given: Any, none: float | None = None) -> Subjects:
    """From records or a table, in which the number `none` may stand for the word."""
    if (columns := frames.columns_of(given)) is None:
        if isinstance(given, Mapping | str):
            raise InputError(
                f"records: give a list of records, one for each {code.subject}, "
                "or a table, in which each fact has a column of values."
            )
        return read_records(code, given if type(given) is list else list(given), "records", none=none)
    whole, gathered = _empty_columns(code, [name for name, _ in columns], "table", none)
    for name, column in columns:
        if name in whole:
            whole[name] = frames.as_list(column)
        else:
            frames.gather_column(column, gathered[name])
    ids = _ids(code, whole, len(columns[0][1]) if columns else 0)

    def place(key: str, row: int | None) -> str:
        return "" if row is None else f"{code.subject} {printable(ids[row])}"

    return _read(code, (whole, gathered), ids, "table", place)


def read_records(
    code: Code,
    records: Sequence[Record],
    origin: str,
    locate: Locate | None = None,
    none: float | None = None,
) -> Subjects:
    columns = _by_key(code, records, origin, none)
    ids = _ids(code, columns[0], len(records))

    def place(key: str, row: int | None) -> str:
        if row is None:
            row = next(row for row, record in enumerate(records) if key in record)
        line = getattr(records[row], "lines", {}).get(key)
        subject = locate(row) if locate else f"{code.subject} {printable(ids[row])}"
        return f"line {line}, {subject}" if line else subject

    return _read(code, columns, ids, origin, place)


def _read(
    code: Code, columns: _Columns, ids: Sequence[str], origin: str, place: Callable[[str, int | None], str]
) -> Subjects:
    """`place` says where a key's value is in a row, or with no row, where the key is first used."""
    (whole, gathered), subjects = columns, Subjects(ids, {})
    names = code.kept(FactNames)
    for key, values in whole.items():
        if (clause := accepted_clause(key)) is not None:
            cells = Cells(*encode(map(acceptances_as_text, values), len(values)))
            complaints = Complaints(origin, partial(place, key), subjects.problems)
            read_acceptances(code, cells, clause, printable(key), complaints, subjects.accepted)
        elif key == _LABEL_KEY:
            subjects.labels = list(map(as_text, values))
    by_the_way: list[tuple[list[dict[str, Entry]], Cells]] = []
    for key in list(gathered):
        where, gatherer = partial(place, key), gathered.pop(key)  # The next column can have its memory.
        try:
            fact, unit = names.require(key)
        except MuntinError as error:
            raise InputError(f"{', '.join(filter(None, [origin, where(None)]))}: {error}") from None
        split, complaints = gatherer.split(fact, unit), Complaints(origin, where, subjects.problems)
        read = partial(read_value, fact, unit=unit)
        if fact.kind.family in ("choice", "set"):
            said: list[dict[str, Entry]] = []
            read = partial(_read_with_others, code, fact, said)
            by_the_way.append((said, split.rest))
        column = split.joined(read_column(split.rest, read, printable(key), complaints))
        earlier = subjects.columns.get(fact.name)
        if earlier and len(twice := np.flatnonzero(stated(earlier) & stated(column))):
            raise InputError(f"{origin}, {where(int(twice[0]))}: {fact.name} is given twice. Remove one.")
        subjects.columns[fact.name] = overlay(earlier, column)
    for name, column in (pair for said, cells in by_the_way for pair in by_fact(said, cells).items()):
        given = subjects.columns.get(name)
        subjects.columns[name] = (
            reconciled(
                code.facts[name], column, given, Complaints(origin, partial(place, name), subjects.problems)
            )
            if given
            else column
        )
    for key, texts in ((key.lower(), values) for key, values in whole.items() if key.lower() in _PLACES):
        setattr(subjects, f"{key}s", [as_text(value).strip() for value in texts])
    return subjects


def _read_with_others(code: Code, fact: Fact, others: list[dict[str, Entry]], text: str) -> Entry:
    """What a trade word says of other facts is added to `others`."""
    others.append({})
    others[-1] = read_typed(code, fact, text)
    return others[-1].pop(fact.name, BLANK)


def _by_key(code: Code, records: Sequence[Record], origin: str, none: float | None) -> _Columns:
    """Every record's value for each key that any of them has."""

    def collected(keys: list[str], alike: bool) -> _Columns:
        whole, gathered = _empty_columns(code, keys, origin, none)
        gather(records, gathered, {key: values.extend for key, values in whole.items()}, alike)
        return whole, gathered

    if records and type(records[0]) is dict:
        with suppress(KeyError):
            return collected(list(records[0]), alike=True)
    for kind in set(map(type, records)):
        if not issubclass(kind, Mapping):
            raise InputError(f"{origin}: each record must map facts to values, but one is a {kind.__name__}.")
    keys = list(records[0]) if records else []
    return collected(keys + sorted(set[str]().union(*records).difference(keys), key=str), alike=False)


def _empty_columns(code: Code, keys: list[str], origin: str, none: float | None) -> _Columns:
    if len(keys) > limits.COLUMNS + len(code.facts):
        raise InputError(f"{origin}: it passes the limit of {limits.COLUMNS:,} different keys.")
    if odd := [key for key in keys if not isinstance(key, str)]:
        raise InputError(f"{origin}: the key {odd[0]!r} is not the name of a fact.")
    whole: dict[str, list[object]] = {key: [] for key in keys if _is_no_fact(code, key)}
    return whole, {key: Gatherer(none) for key in keys if key not in whole}


def _is_no_fact(code: Code, key: str) -> bool:
    is_name = key not in code.facts and (key.lower() in _ID_KEYS + _PLACES or key == _LABEL_KEY)
    return is_name or accepted_clause(key) is not None


def _ids(code: Code, whole: dict[str, list[object]], length: int) -> Sequence[str]:
    assign = partial(_assigned, code, whole, length)
    return LaterIds(assign, length) if length > _MOST_IDS_AT_ONCE else assign()


def _assigned(code: Code, whole: dict[str, list[object]], length: int) -> list[str]:
    marks = [""] * length
    for key in (key for wanted in _ID_KEYS for key in whole if key.lower() == wanted):
        texts = [(value if type(value) is str else as_text(value)).strip() for value in whole[key]]
        marks = [mark or text for mark, text in zip(marks, texts, strict=True)] if any(marks) else texts
    return DistinctIds(code.subject).assign(marks)
