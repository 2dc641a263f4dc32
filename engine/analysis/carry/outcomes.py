"""What became of each instruction and case."""

from dataclasses import dataclass
from textwrap import wrap
from typing import Literal, NamedTuple, TypeAlias

from ...language.code import Code

Outcome: TypeAlias = Literal["carried", "not_needed", "needs_person"]
HEADINGS: dict[Outcome, str] = {
    "carried": "Carried",
    "not_needed": "No longer needed",
    "needs_person": "Needs a person",
}
_WIDEST_COMMENT = 108


class Carried(NamedTuple):
    line: int
    """In the original file."""
    old: str
    new: str
    """Empty unless it was carried."""
    outcome: Outcome
    about: str
    why: str


@dataclass(frozen=True)
class Carriage:
    old: Code
    new: Code
    """Both are as amended."""
    base: Code
    """The code that it was carried to."""
    text: str
    instructions: tuple[Carried, ...]
    notes: tuple[str, ...]
    cases: str | None = None
    case_notes: tuple[Carried, ...] = ()

    @property
    def needs_person(self) -> bool:
        return any(each.outcome == "needs_person" for each in self.instructions)


class LeftOutError(Exception):
    """Why an instruction is not carried."""

    outcome: Outcome


class NeedsPersonError(LeftOutError):
    outcome = "needs_person"


class NotNeededError(LeftOutError):
    outcome = "not_needed"


def as_comment(why: str, text: str = "", indent: str = "") -> list[str]:
    """Rows that keep the text in the file, under the reason why it is out of force."""
    reason = wrap(why, _WIDEST_COMMENT - len(indent), break_on_hyphens=False)
    rows = (f"  {row.removeprefix(indent)}" for row in text.splitlines())
    return [f"{indent}# {row}".rstrip() for row in (*reason, *rows)]
