"""A trace, as data. Text, JSON, HTML and workbooks are views of it."""

from dataclasses import dataclass
from typing import Any, Literal

Outcome = Literal["yes", "no", "unknown", ""]


@dataclass(frozen=True)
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


@dataclass(frozen=True)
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

    def to_json(self) -> dict[str, Any]:
        return {
            name: value if isinstance(value, str) else [_step_json(step) for step in value]
            for name, value in vars(self).items()
        }

    def __str__(self) -> str:
        from ...outputs.trace_text import trace_as_text

        return trace_as_text(self)


def _step_json(step: Step) -> dict[str, Any]:
    plain = {name: value for name, value in vars(step).items() if value and name != "steps"}
    return plain | ({"steps": [_step_json(inner) for inner in step.steps]} if step.steps else {})
