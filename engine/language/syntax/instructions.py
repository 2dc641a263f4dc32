"""The lines of an amendment file."""

from .classes import syntax_class
from .expressions import Expression, Name, Reference, Syntax
from .tree import Block


@syntax_class
class Amendment(Block):
    """The file's first line. `base` is a code's id, or the name of a file or folder."""

    id: str
    title: str
    base: str


@syntax_class
class Effective(Syntax):
    date: str


@syntax_class
class Until(Syntax):
    date: str


@syntax_class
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


@syntax_class
class Instruction(Block):
    target: Target


@syntax_class
class Amend(Instruction):
    """Its body is a list of edits."""


@syntax_class
class AddTo(Instruction):
    pass


@syntax_class
class Delete(Instruction):
    exceptions: str = ""
    """`and` or `keeping`, if the line goes on `… its exceptions`."""


@syntax_class
class Replace(Instruction):
    exceptions: str = ""


@syntax_class
class Renumber(Instruction):
    new: str


@syntax_class
class ReplaceValue(Syntax):
    old: Expression
    new: Expression
    everywhere: bool = False


@syntax_class
class ReplaceCondition(Syntax):
    """Replaces a numbered condition, or with nothing new, deletes it."""

    number: str
    new: Expression | None


@syntax_class
class AddCondition(Syntax):
    operator: str
    condition: Expression


@syntax_class
class DeleteCondition(Syntax):
    condition: Expression


@syntax_class
class ReplaceCell(Syntax):
    row: str
    column: str
    new: Expression


@syntax_class
class ChangeCitation(Syntax):
    old: Reference
    new: Reference | None


@syntax_class
class ReplaceWords(Syntax):
    old: str
    new: str
    everywhere: bool = False


@syntax_class
class Restate(Syntax):
    """Puts a line in the place of the one of its kind."""

    line: Syntax


@syntax_class
class AddLine(Syntax):
    line: Syntax


@syntax_class
class AddMembers(Syntax):
    """`side` is `before` or `after`, if the line says which member they stand next to."""

    members: tuple[Name, ...]
    side: str = ""
    neighbour: str = ""


@syntax_class
class DeleteLine(Syntax):
    first_words: str
