"""A trace, as data. Text, JSON, HTML and workbooks are views of it."""

from typing import Literal

from ...base.frozen import frozen

Outcome = Literal["yes", "no", "unknown", ""]


@frozen
class Step:
    """One line of reasoning, and the lines that support it."""

    kind: Literal[
        "finding",
        "provision",
        "condition",
        "requirement",
        "review",
        "exception",
        "value",
        "amendment",
        "note",
        "fact",
    ]
    text: str
    outcome: Outcome = ""
    """Whether a condition holds, a requirement is met, a provision applies or an exception fired."""
    steps: tuple["Step", ...] = ()
    about: str = ""
    """The id of the provision, or the name of the fact or value."""
    status: str = ""
    """Of a finding."""


@frozen
class Trace:
    subject: str
    verdict: str
    steps: tuple[Step, ...]
    """The findings that were reached, worst first; or the topic that was asked about."""
    not_applicable: tuple[Step, ...] = ()
    exceptions: tuple[Step, ...] = ()
    presumed: tuple[Step, ...] = ()
    missing: tuple[Step, ...] = ()
    notes: tuple[Step, ...] = ()
    readings: tuple[Step, ...] = ()
    sources: tuple[Step, ...] = ()
    """Where facts came from, if not from a cell of the input."""

    @property
    def sections(self) -> list[tuple[str, tuple[Step, ...]]]:
        """The parts that follow `steps`, under their headings. Empty ones are left out."""
        titled = [
            ("Exceptions that fired", self.exceptions),
            ("Still to find out", self.missing),
            ("Notes", self.notes),
            ("Does not apply", self.not_applicable),
            ("Presumed, since the input does not say", self.presumed),
            ("Readings of the text that this follows", self.readings),
            ("Where facts came from", self.sources),
        ]
        return [(title, steps) for title, steps in titled if steps]
