"""What a schedule needs of a trade's shorthand, in which one cell gives several facts."""

from collections.abc import Mapping
from typing import NamedTuple, Protocol

from ...runtime.subjects import Entry
from .values import CellError

Facts = dict[str, Entry]


class MakeUp(NamedTuple):
    facts: Facts
    remark: str = ""
    """What the reviewer should know about how it was read."""


class MakeUpError(CellError):
    def __init__(self, message: str, touched: set[str]) -> None:
        super().__init__(message)
        self.touched = touched
        """The facts that the cell speaks of. None of them may be presumed."""


class MakeUpReader(Protocol):
    fact: str
    """The fact whose column holds shorthand, if the code has one."""

    def reads(self, name: str) -> bool:
        """Whether the column of this fact may hold shorthand."""

    def read(self, name: str, text: str) -> MakeUp:
        """A cell of the column of `name`. Raises MakeUpError."""

    def renaming(self, name: str) -> Mapping[str, str]:
        """What the facts of a make-up are called when it stands in the column of `name`."""
