"""Turns columns of marks into a list of names for each row, once for each distinct pattern."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray


def names_by_row(weights: Mapping[str, NDArray[Any]], size: int) -> list[tuple[str, ...]]:
    """For each row, the names whose weight is not zero: heaviest first, then in the mapping's order."""
    names = [name for name, column in weights.items() if column.any()]
    if not names or not size:
        return [()] * size
    height = max(len(weights[name]) for name in names)
    table = np.empty((height, len(names)), np.uint8)
    for position, name in enumerate(names):
        table[:, position] = weights[name] if weights[name].itemsize == 1 else np.minimum(weights[name], 255)
    patterns: list[bytes] = table.view(f"V{len(names)}").ravel().tolist()
    lists = {}
    for pattern in set(patterns):
        marked = [position for position, weight in enumerate(pattern) if weight]
        lists[pattern] = tuple(
            names[position] for position in sorted(marked, key=pattern.__getitem__, reverse=True)
        )
    return [lists[pattern] for pattern in patterns] * (size // height)
