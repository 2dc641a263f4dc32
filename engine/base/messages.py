"""Pieces of the messages about users' files."""

from collections.abc import Sequence

_LONGEST_QUOTE = 60


def printable(text: str) -> str:
    """The text on one line, with nothing in it that a terminal would obey."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else " " if c.isspace() else "\ufffd" for c in text)


def quoted(text: str) -> str:
    shown = text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"
    return f"`{printable(shown)}`"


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
