"""The lines of an amendment file."""

from ...base.frozen import frozen
from .expressions import Expression, Name, Reference, Syntax
from .tree import Block


@frozen
class Amendment(Block):
    """The file's first line. `base` is a code's id, or the name of a file or folder."""

    id: str
    title: str
    base: str


@frozen
class Effective(Syntax):
    date: str


@frozen
class Until(Syntax):
    date: str


@frozen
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


@frozen
class Instruction(Block):
    target: Target


@frozen
class Amend(Instruction):
    """Its body is a list of edits."""


@frozen
class AddTo(Instruction):
    pass


@frozen
class Delete(Instruction):
    exceptions: str = ""
    """`and` or `keeping`, if the line goes on `… its exceptions`."""


@frozen
class Replace(Instruction):
    exceptions: str = ""


@frozen
class Renumber(Instruction):
    new: str


@frozen
class ReplaceValue(Syntax):
    old: Expression
    new: Expression
    everywhere: bool = False


@frozen
class ReplaceCondition(Syntax):
    """Replaces a numbered condition, or with nothing new, deletes it."""

    number: str
    new: Expression | None


@frozen
class AddCondition(Syntax):
    operator: str
    condition: Expression


@frozen
class DeleteCondition(Syntax):
    condition: Expression


@frozen
class ReplaceCell(Syntax):
    row: str
    column: str
    new: Expression


@frozen
class ChangeCitation(Syntax):
    old: Reference
    new: Reference | None


@frozen
class ReplaceWords(Syntax):
    old: str
    new: str
    everywhere: bool = False


@frozen
class Restate(Syntax):
    """Puts a line in the place of the one of its kind."""

    line: Syntax


@frozen
class AddLine(Syntax):
    line: Syntax


@frozen
class AddMembers(Syntax):
    """`side` is `before` or `after`, if the line says which member they stand next to."""

    members: tuple[Name, ...]
    side: str = ""
    neighbour: str = ""


@frozen
class DeleteLine(Syntax):
    first_words: str
