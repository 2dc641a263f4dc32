"""Subjects from mappings of facts to values, as Python, YAML and JSON give them."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from functools import partial

import numpy as np

from ...base.errors import InputError, MuntinError
from ...base.messages import printable
from ...language.code import Code, Fact
from ...runtime.subjects import BLANK, Entry, Subjects
from .. import limits
from ..cells.accepted import acceptances_as_text, accepted_clause, read_acceptances
from ..cells.columns import Cells, Complaints, Locate, encode, overlay, read_column, stated
from ..cells.ids import DistinctIds
from ..cells.names import FactNames
from ..cells.reconciling import reconciled
from ..cells.settings import fill_blanks, read_settings
from ..cells.trade_words import by_fact, read_typed, riders
from ..cells.values import as_text, read_value
from .gathering import Gatherer, Record, gather

_Columns = tuple[dict[str, list[object]], dict[str, Gatherer]]
"""The values of the keys that are no facts, such as the id, and of those that are."""

_ID_KEYS = ("id", "mark")
_PLACES = ("mark", "room", "level")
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
    return fill_blanks(read_records(code, list(records), origin), settings, riders(code, set_facts))


def read_records(
    code: Code, records: Sequence[Record], origin: str, locate: Locate | None = None
) -> Subjects:
    whole, gathered = _by_key(code, records, origin)
    id_keys = [key for wanted in _ID_KEYS for key in whole if key.lower() == wanted]
    ids = DistinctIds(code.subject).assign(_marks([whole[key] for key in id_keys], len(records)))
    subjects = Subjects(ids, {})

    def place(key: str, row: int) -> str:
        line = getattr(records[row], "lines", {}).get(key)
        subject = locate(row) if locate else f"{code.subject} {printable(ids[row])}"
        return f"line {line}, {subject}" if line else subject

    names = FactNames(code)
    for key, values in whole.items():
        if (clause := accepted_clause(key)) is not None:
            cells = Cells(*encode(map(acceptances_as_text, values), len(values)))
            complaints = Complaints(origin, partial(place, key), subjects.problems)
            read_acceptances(code, cells, clause, printable(key), complaints, subjects.accepted)
        elif key == _LABEL_KEY:
            subjects.labels = list(map(as_text, values))
    by_the_way: list[tuple[list[dict[str, Entry]], Cells]] = []
    for key, gatherer in gathered.items():
        where = partial(place, key)
        try:
            fact, unit = names.require(key)
        except MuntinError as error:
            first = next(row for row, record in enumerate(records) if key in record)
            raise InputError(f"{', '.join(filter(None, [origin, where(first)]))}: {error}") from None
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


def _by_key(code: Code, records: Sequence[Record], origin: str) -> _Columns:
    """Every record's value for each key that any of them has."""
    kinds = set(map(type, records))
    for kind in kinds:
        if not issubclass(kind, Mapping):
            raise InputError(f"{origin}: each record must map facts to values, but one is a {kind.__name__}.")
    keys = list(records[0]) if records else []
    if kinds == {dict} and len(keys) > 1 and set(map(len, records)) == {len(keys)}:
        with suppress(KeyError):
            return _gathered(code, records, keys, origin, alike=True)
    keys += sorted(set[str]().union(*records).difference(keys), key=str)
    return _gathered(code, records, keys, origin, alike=False)


def _gathered(code: Code, records: Sequence[Record], keys: list[str], origin: str, alike: bool) -> _Columns:
    if len(keys) > limits.COLUMNS + len(code.facts):
        raise InputError(f"{origin}: it passes the limit of {limits.COLUMNS:,} different keys.")
    if odd := [key for key in keys if not isinstance(key, str)]:
        raise InputError(f"{origin}: the key {odd[0]!r} is not the name of a fact.")
    whole: dict[str, list[object]] = {key: [] for key in keys if _is_no_fact(code, key)}
    gathered = {key: Gatherer() for key in keys if key not in whole}
    gather(records, {key: whole[key].extend if key in whole else gathered[key].add for key in keys}, alike)
    return whole, gathered


def _is_no_fact(code: Code, key: str) -> bool:
    is_name = key not in code.facts and (key.lower() in _ID_KEYS + _PLACES or key == _LABEL_KEY)
    return is_name or accepted_clause(key) is not None


def _marks(columns: list[list[object]], length: int) -> list[str]:
    marks = [""] * length
    for values in columns:
        texts = [(value if type(value) is str else as_text(value)).strip() for value in values]
        marks = [mark or text for mark, text in zip(marks, texts, strict=True)] if any(marks) else texts
    return marks
