"""Gives every subject an id of its own."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ...base.messages import printable


class DistinctIds:
    """Repeats of a mark become `W1#2`, `W1#3`, and the third subject, if it has no mark, `pane-3`.

    From one batch to the next it keeps a hash of each id, which takes eight bytes a subject.
    """

    def __init__(self, noun: str) -> None:
        self.repeats = 0
        self.unmarked = 0
        self._noun = noun
        self._hashes = np.empty(0, np.int64)
        self._last_batch: Sequence[str] = ()
        self._last_numbers: dict[str, int] = {}
        self._numbered_by_hand: set[str] = set()

    def assign(self, marks: Sequence[str]) -> list[str]:
        self._remember_last_batch()
        ids = list(marks)
        if "" in ids:
            self.unmarked += ids.count("")
            first = len(self._hashes) + 1
            ids = [mark or f"{self._noun}-{number}" for number, mark in enumerate(ids, first)]
        distinct = set(ids)
        taken = self._used_earlier(list(distinct)) if len(self._hashes) else set()
        if "#" in "".join(ids):
            self._numbered_by_hand.update(mark for mark in distinct if "#" in mark)
        if taken or len(distinct) < len(ids):
            for position, mark in enumerate(ids):
                if mark in taken:
                    ids[position] = self._next_repeat(mark)
                taken.add(mark)
        self._last_batch = ids
        return ids

    def notices(self, origin: str) -> list[str]:
        notices = []
        if self.repeats:
            example = printable(next(iter(self._last_numbers)))
            notices.append(
                f"{origin}: repeats of a mark are numbered, as in {example}#2 ({self.repeats:,} in all)."
            )
        if self.unmarked:
            notices.append(
                f"{origin}: a row with no mark is named by its place in the list, "
                f"as in {self._noun}-1 ({self.unmarked:,} in all)."
            )
        return notices

    def _next_repeat(self, mark: str) -> str:
        number = self._last_numbers.get(mark, 1) + 1
        while f"{mark}#{number}" in self._numbered_by_hand:
            number += 1
        self._last_numbers[mark] = number
        self.repeats += 1
        return f"{mark}#{number}"

    def _remember_last_batch(self) -> None:
        if self._last_batch:
            new = np.sort(np.fromiter(map(hash, self._last_batch), np.int64))
            self._hashes = np.insert(self._hashes, np.searchsorted(self._hashes, new), new)

    def _used_earlier(self, marks: list[str]) -> set[str]:
        hashes = np.fromiter(map(hash, marks), np.int64)
        found = self._hashes.take(np.searchsorted(self._hashes, hashes), mode="clip") == hashes
        return {marks[position] for position in np.flatnonzero(found).tolist()}


class LaterIds(Sequence[str]):
    """Ids that are made when one is first looked at. Verdicts alone need none."""

    def __init__(self, make: Callable[[], list[str]], length: int) -> None:
        self._make, self._length = make, length

    @cached_property
    def _ids(self) -> list[str]:
        return self._make()

    def __len__(self) -> int:
        return self._length

    def __getitem__(self, index: Any) -> Any:
        return self._ids[index]

    def __iter__(self) -> Iterator[str]:
        return iter(self._ids)

    def __eq__(self, other: object) -> bool:
        return self._ids == other
