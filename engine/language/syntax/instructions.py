"""The lines of an amendment file."""

from dataclasses import dataclass

from .expressions import Expression, Name, Reference, Syntax
from .tree import Block


@dataclass(frozen=True)
class Amendment(Block):
    """The file's first line. `base` is a code's id, or the name of a file or folder."""

    id: str
    title: str
    base: str


@dataclass(frozen=True)
class Effective(Syntax):
    date: str


@dataclass(frozen=True)
class Until(Syntax):
    date: str


@dataclass(frozen=True)
class Target(Syntax):
    """What an instruction changes. `form` is `provision`, or the word that declares it, such as `fact`."""

    form: str
    name: str
    condition: str = ""
    """The number of one of a provision's conditions, such as `7.3`."""
    title: str = ""
    """The title that it must still have, if the line pins one."""
    with_subsections: bool = False

    @property
    def is_nested(self) -> bool:
        return " " in self.name.removeprefix("Table ")

    def __str__(self) -> str:
        return self.name if self.form == "provision" else f"{self.form} {self.name}"


@dataclass(frozen=True)
class Instruction(Block):
    target: Target


@dataclass(frozen=True)
class Amend(Instruction):
    """Its body is a list of edits."""


@dataclass(frozen=True)
class AddTo(Instruction):
    pass


@dataclass(frozen=True)
class Delete(Instruction):
    exceptions: str = ""
    """`and` or `keeping`, if the line goes on `… its exceptions`."""


@dataclass(frozen=True)
class Replace(Instruction):
    exceptions: str = ""


@dataclass(frozen=True)
class Renumber(Instruction):
    new: str


@dataclass(frozen=True)
class ReplaceValue(Syntax):
    old: Expression
    new: Expression
    everywhere: bool = False


@dataclass(frozen=True)
class ReplaceCondition(Syntax):
    """Replaces a numbered condition, or with nothing new, deletes it."""

    number: str
    new: Expression | None


@dataclass(frozen=True)
class AddCondition(Syntax):
    operator: str
    condition: Expression


@dataclass(frozen=True)
class DeleteCondition(Syntax):
    condition: Expression


@dataclass(frozen=True)
class ReplaceCell(Syntax):
    row: str
    column: str
    new: Expression


@dataclass(frozen=True)
class ChangeCitation(Syntax):
    old: Reference
    new: Reference | None


@dataclass(frozen=True)
class ReplaceWords(Syntax):
    old: str
    new: str
    everywhere: bool = False


@dataclass(frozen=True)
class Restate(Syntax):
    """Puts a line in the place of the one of its kind."""

    line: Syntax


@dataclass(frozen=True)
class AddLine(Syntax):
    line: Syntax


@dataclass(frozen=True)
class AddMembers(Syntax):
    """`side` is `before` or `after`, if the line says which member they stand next to."""

    members: tuple[Name, ...]
    side: str = ""
    neighbour: str = ""


@dataclass(frozen=True)
class DeleteLine(Syntax):
    first_words: str
