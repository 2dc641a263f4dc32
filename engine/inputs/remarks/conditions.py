"""The `when` and `unless` of an entry in the vocabulary."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...base.messages import counted, some_of
from ...language.code import Code
from ...runtime.subjects import Subjects
from ..cells.columns import Codes, stated
from ..cells.values import read_value

_GIVEN = "given"
_UNSETTLED = "unsettled"


def holds(code: Code, subjects: Subjects, rule: Mapping[str, Any]) -> NDArray[np.bool_]:
    """Where every condition under `when` holds, and none under `unless`."""
    found = np.ones(len(subjects), np.bool_)
    for name, texts in rule["when"].items():
        found &= _is_any_of(code, subjects, name, texts)
    for name, texts in rule["unless"].items():
        found &= ~_is_any_of(code, subjects, name, texts)
    return found


def named(code: Code, subjects: Subjects, rows: Codes) -> str:
    ids = [subjects.ids[row] for row in rows[:8].tolist()]
    return f"{counted(len(rows), code.subject, code.subjects)} ({some_of(ids, total=len(rows))})"


def _is_any_of(code: Code, subjects: Subjects, name: str, texts: list[str]) -> NDArray[np.bool_]:
    column = subjects.columns.get(name)
    if column is None:
        return np.zeros(len(subjects), np.bool_)
    if texts == [_GIVEN]:
        return stated(column)
    values = [read_value(code.facts[name], text).value for text in texts if text != _UNSETTLED]
    fits = [_UNSETTLED in texts if entry.unreadable else entry.value in values for entry in column.entries]
    return np.array(fits, np.bool_)[column.codes]
