"""Second thoughts about a schedule: values that look like something else, and words in its remarks."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..check.code import Code
from ..kinds import Value
from ..subjects import BLANK, FactColumn, Subjects
from .columns import Cells, Codes, stated, without_unused
from .layout import Layout
from .values import read_value
from .vocabulary import any_of, vocabulary_of
from .wording import counted, quoted, some_of

_GIVEN = "given"


class Mention(NamedTuple):
    """Rows whose remarks hold a warning word. Whether it matters is known only once all facts are in."""

    origin: str
    rule: Mapping[str, Any]
    words: list[str]
    rows: Codes


def find_mentions(code: Code, layout: Layout, remarks: list[Cells], length: int) -> list[Mention]:
    mentions = []
    for rule in vocabulary_of(code)["warning words"]:
        in_title = any_of(rule["title"]).search(layout.context) if rule["title"] else None
        words = {in_title[0].lower()} if in_title else set()
        rows = np.full(length, bool(in_title))
        pattern = any_of(rule["words"]) if remarks else None
        for texts, codes in remarks:
            if pattern and pattern.search("\n".join(texts)):
                found = [pattern.search(text) for text in texts]
                words |= {match[0].lower() for match in found if match}
                rows |= np.array([match is not None for match in found])[codes]
        if words:
            mentions.append(Mention(layout.origin, rule, sorted(words), np.flatnonzero(rows)))
    return mentions


def warn_of_mentions(code: Code, subjects: Subjects, mentions: list[Mention]) -> None:
    for origin, rule, words, rows in mentions:
        if len(rows := rows[_holds(code, subjects, rule)[rows]]):
            said = " or ".join(map(quoted, words[:4]))
            subjects.warnings.append(f"{origin} says {said} of {_named(code, subjects, rows)}. {rule['say']}")


def drop_doubtful_values(
    code: Code, layout: Layout, subjects: Subjects, name: str, own: FactColumn
) -> FactColumn:
    """`own` is the column that gives the fact, and `subjects` has the other facts of the same rows."""
    for doubt in vocabulary_of(code)["doubts"]:
        least = read_value(code.facts[name], doubt["at least"]).value if doubt["fact"] == name else None
        if not isinstance(least, Fraction):
            continue
        large = np.array(
            [isinstance(entry.value, Fraction) and entry.value >= least for entry in own.entries]
        )
        doubtful = large[own.codes] & _holds(code, subjects, doubt)
        if len(rows := np.flatnonzero(doubtful)):
            column = next(c for c in layout.having("fact") if c.role and c.role.facts == (name,))
            value = quoted(own.entries[own.codes[rows[0]]].text)
            # A header that is the fact's own name is taken at its word, as a project's key is.
            if column.header == name:
                outcome = f"Confirm it for {_named(code, subjects, rows)}."
            else:
                outcome = (
                    f"It is left unknown for {_named(code, subjects, rows)}. "
                    f"If the column is right, say {column.flag(name)}."
                )
                codes = np.where(doubtful, len(own.entries), own.codes)
                own = without_unused(FactColumn([*own.entries, BLANK], codes))
            subjects.warnings.append(f"{layout.origin}, {column.name}: {value} {doubt['say']}. {outcome}")
    return own


def _named(code: Code, subjects: Subjects, rows: Codes) -> str:
    ids = [subjects.ids[row] for row in rows[:8].tolist()]
    return f"{counted(len(rows), code.subject, code.subjects)} ({some_of(ids, total=len(rows))})"


def _holds(code: Code, subjects: Subjects, rule: Mapping[str, Any]) -> NDArray[np.bool_]:
    """Where every condition under `when` holds, and none under `unless`."""
    holds = np.ones(len(subjects), np.bool_)
    for name, texts in rule["when"].items():
        holds &= _is_any_of(code, subjects, name, texts)
    for name, texts in rule["unless"].items():
        holds &= ~_is_any_of(code, subjects, name, texts)
    return holds


def _is_any_of(code: Code, subjects: Subjects, name: str, texts: list[str]) -> NDArray[np.bool_]:
    column = subjects.columns.get(name)
    if column is None:
        return np.zeros(len(subjects), np.bool_)
    if texts == [_GIVEN]:
        return stated(column)
    values: list[Value | None] = [read_value(code.facts[name], text).value for text in texts]
    return np.array([entry.value in values for entry in column.entries], np.bool_)[column.codes]
