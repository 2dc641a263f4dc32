"""Pieces of the messages about users' files."""

import re
from collections.abc import Sequence

_LONGEST_QUOTE = 60
_FLAGS = (
    (r"\bsay (?=--)", "use "),
    (r'" --column "', "”, “"),
    (r'--column "(.*?=[^"]*)"', r"the Columns option “\2”"),
    (r"(?:an? )?--legend (?:FILE|file)", "a legend file"),
    (r"--format xlsx", "the Excel report"),
    (r"--column\b", "the Columns option"),
    (r"--sheet(?: NAME)?\b", "the Sheet option"),
    (r"(?<!\S)--(legend|mapping|only|code|confirm)\b", r"the \2 option"),
)


class Omission(str):
    """A message about a part of the input that may hold subjects, and was not read. A letter asks of it."""

    told: str
    """What the applicant is told: a clause, with no path or option in it."""
    spots: tuple[tuple[int, str, tuple[float, float, float, float]], ...]
    """On a drawing set, where it is: pages, their names, and boxes."""

    def __new__(cls, message: str, told: str = "") -> "Omission":
        self = super().__new__(cls, message)
        self.told, self.spots = told, ()
        return self


def printable(text: str) -> str:
    """The text on one line, with nothing in it that a terminal would obey."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else " " if c.isspace() else "\ufffd" for c in text)


def quoted(text: str) -> str:
    return f"`{printable(cut_short(text, _LONGEST_QUOTE))}`"


def cut_short(text: str, most: int = 120) -> str:
    return text if len(text) <= most else text[:most] + "…"


def with_quotes(message: str) -> str:
    """For a document, where backticks would be misprints."""
    return re.sub(r"`([^`]*)`", r"“\1”", message)


def without_flags(message: str) -> str:
    """Options by their plain names, which the workbench's fields have too."""
    for flag, words in _FLAGS:
        message = re.sub(f"(`[^`]*`)|{flag}", lambda found: found[1] or found.expand(words), message)  # noqa: B023
    return message


def listed(phrases: Sequence[str], last: str = "and") -> str:
    return f" {last} ".join(filter(None, [", ".join(phrases[:-1]), *phrases[-1:]]))


def spoken(status: str) -> str:
    return status.replace("_", " ").replace("needs info", "needs information")


def some_of(names: Sequence[object], most: int = 8, total: int | None = None) -> str:
    """`4, 5 and 9`, or the first few and a count of the rest."""
    shown = [printable(str(name)) for name in names[:most]]
    rest = (len(names) if total is None else total) - len(shown)
    if rest:
        shown.append(f"{rest:,} more")
    return listed(shown)


def counted(count: int, one: str, many: str = "") -> str:
    return f"{count:,} {one if count == 1 else many or one + 's'}"
