"""Tells the rows of a mixed list, such as a model's export, that are about other things altogether."""

from ..cells.vocabulary import Vocabulary, any_of
from ..tables.grid import Row, cell
from .columns import Layout


class Categories:
    def __init__(self, layout: Layout, vocabulary: Vocabulary, sample: list[Row]) -> None:
        words = vocabulary["categories"]
        headers = any_of(words["headers"])
        self.indexes = [
            c.index for c in layout.columns if c.path and not c.role and headers.fullmatch(c.path[-1])
        ]
        self._others, self._ours = any_of(words["others"]), any_of(words["ours"] + words["signs"])
        # Beside `Windows`, `Boilers` is a category too. Beside `Fixed`, nothing can be said of `Type 2`.
        ours = any_of(words["ours"])
        self._is_mixed = any(ours.search(cell(row, index)) for row in sample for index in self.indexes)
        self._make_ups = [
            c.index for c in layout.columns if c.role and vocabulary["make-up"]["fact"] in c.role.facts
        ]

    def may_be_foreign(self, category: str) -> bool:
        return (
            bool(category.strip())
            and not self._ours.search(category)
            and (self._is_mixed or bool(self._others.search(category)))
        )

    def is_foreign(self, row: Row) -> bool:
        return (
            any(self.may_be_foreign(cell(row, index)) for index in self.indexes)
            and not any(cell(row, index) for index in self._make_ups)
            and not self._ours.search(" | ".join(row))
        )
