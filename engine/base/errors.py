"""Errors that a user can put right, each with its place and cause."""

import difflib
from collections.abc import Iterable

from .frozen import frozen


@frozen
class Place:
    """A stretch of one line of a rule file. Lines and columns count from 1."""

    file: str
    line: int
    column: int = 1
    length: int = 1
    text: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


NOWHERE = Place("", 0)
_WIDEST_EXCERPT = 160


@frozen
class Problem:
    """One plain sentence, where it applies, and how to put it right."""

    message: str
    place: Place = NOWHERE
    help: str = ""

    def render(self, severity: str = "error") -> str:
        place = self.place
        lines = [f"{place}: {severity}: {self.message}" if place.line else f"{severity}: {self.message}"]
        if place.text:
            skipped = max(0, place.column - _WIDEST_EXCERPT // 2) if len(place.text) > _WIDEST_EXCERPT else 0
            excerpt = place.text[skipped : skipped + _WIDEST_EXCERPT]
            start = place.column - 1 - skipped
            gutter = f"{place.line:>5} | "
            underline = "^" * max(1, min(place.length, len(excerpt) - start))
            lines += [gutter + excerpt, " " * (len(gutter) - 2) + "| " + " " * start + underline]
        if self.help:
            lines.append("  help: " + self.help.replace("\n", "\n        "))
        return "\n".join(lines)


class MuntinError(Exception):
    """Bad usage, rules or input. The message is fit to show to a user."""


class UsageError(MuntinError):
    """A command or function was asked for something that does not exist."""


class InputError(MuntinError):
    """A schedule, project, model or case file cannot be used."""


class RuleError(MuntinError):
    """Every problem that was found in a set of rule files."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(
            sorted(dict.fromkeys(problems), key=lambda p: (p.place.file, p.place.line, p.place.column))
        )
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n\n".join(problem.render() for problem in self.problems)


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known word that `word` most likely misspells."""
    by_lower_case = {candidate.lower(): candidate for candidate in known}
    matches = difflib.get_close_matches(word[:100].lower(), by_lower_case, n=1, cutoff=cutoff)
    return by_lower_case[matches[0]] if matches else None


def did_you_mean(word: str, known: Iterable[str], otherwise: str = "") -> str:
    match = nearest(word, known)
    return f"Did you mean `{match}`?" if match else otherwise
