"""Carries sets of rows from nodes back to their inputs."""

import heapq
from collections.abc import Iterable, Iterator

from ..evaluator.truth import Mask


class Backflow:
    """Yields each node once, after every node that uses it, with all the rows that reached it."""

    def __init__(self, starts: Iterable[tuple[int, Mask]]) -> None:
        self._rows: dict[int, Mask] = {}
        self._queue: list[int] = []
        for node, rows in starts:
            self.send(node, rows)

    def send(self, node: int, rows: Mask) -> None:
        if node in self._rows:
            self._rows[node] = self._rows[node] | rows
        elif rows.any():
            self._rows[node] = rows
            heapq.heappush(self._queue, -node)

    def __iter__(self) -> Iterator[tuple[int, Mask]]:
        while self._queue:
            node = -heapq.heappop(self._queue)
            yield node, self._rows.pop(node)
