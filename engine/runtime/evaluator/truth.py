"""Three-valued truth, as small integers: `and` is the lesser, and `or` the greater."""

import functools
from collections.abc import Iterable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

NO, UNKNOWN, YES = 0, 1, 2

Truths: TypeAlias = NDArray[np.int8]
Mask: TypeAlias = NDArray[np.bool_]
Integers: TypeAlias = NDArray[Any]
"""Every column has one entry a subject, or a single entry that stands for them all."""

NOBODY: Mask = np.zeros(1, np.bool_)
EVERYBODY: Mask = np.ones(1, np.bool_)


def any_of(masks: Iterable[Mask]) -> Mask:
    return functools.reduce(np.logical_or, masks, NOBODY)


def truths(certain: Mask, possible: Mask) -> Truths:
    return certain.view(np.int8) + possible.view(np.int8)


def at(column: NDArray[Any], row: int) -> Any:
    return column[row if len(column) > 1 else 0]
