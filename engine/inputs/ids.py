"""Gives every subject an id of its own."""

from collections.abc import Callable, Sequence


class DistinctIds:
    """Repeats of a mark become `W1#2`, `W1#3`. It remembers marks from one batch to the next."""

    def __init__(self) -> None:
        self._uses: dict[str, int] = {}
        self.repeats = 0

    def assign(self, marks: Sequence[str], unmarked: Callable[[int], str]) -> list[str]:
        """An id for each mark. `unmarked` names a subject that has none, from its position."""
        uses = self._uses
        fresh = dict.fromkeys(marks, 1)
        if len(fresh) == len(marks) and "" not in fresh and uses.keys().isdisjoint(fresh):
            uses.update(fresh)
            return list(marks)
        ids = []
        for position, written in enumerate(marks):
            mark = chosen = written or unmarked(position)
            if mark in uses:
                self.repeats += 1
                # Skip a number that the file itself uses, so that a `W1#2` further down keeps its name.
                while chosen in uses or chosen in fresh:
                    uses[mark] += 1
                    chosen = f"{mark}#{uses[mark]}"
            uses[chosen] = 1
            ids.append(chosen)
        return ids
