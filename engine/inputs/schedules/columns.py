"""The columns of a schedule, each with what it is read as."""

from dataclasses import dataclass, field

from ...base.messages import printable, quoted
from ..cells.vocabulary import any_of
from ..tables.grid import column_letter
from .headers import Headers
from .roles import Role


@dataclass
class Column:
    index: int
    place: str
    path: tuple[str, ...]
    role: Role | None = None
    matched: str = ""
    """The words of its headers that gave it its role."""
    warned: bool = False

    @property
    def header(self) -> str:
        return printable(" / ".join(self.path))[:120]

    @property
    def name(self) -> str:
        return self.place + (f" ({quoted(self.header)})" if self.path else "")

    def flag(self, meaning: str) -> str:
        return f'--column "{self.header or column_letter(self.index)}={meaning}"'


@dataclass
class Layout:
    origin: str
    headers: Headers
    columns: list[Column]
    context: str = ""
    """The title, and the headers that are no facts: the words that say what kind of schedule it is."""
    notices: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def having(self, *purposes: str) -> list[Column]:
        chosen = [(c.role.preference, c.index) for c in self.columns if c.role and c.role.purpose in purposes]
        return [self.columns[index] for _, index in sorted(chosen)]

    def speaks_of(self, words: list[str]) -> bool:
        """Whether any of the words is in its context. An empty list sets no condition."""
        return not words or bool(any_of(words).search(self.context))

    def leave_out(self, column: Column, why: str, fact: str = "") -> None:
        cure = f" If it is {fact}, say {column.flag(fact)}." if fact else ""
        self.warnings.append(f"{self.origin}: {column.name} was not read: {why}.{cure}")
        column.role, column.warned = None, True
