"""What lint reports."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from ...base.errors import Problem
from ...outputs.terminal import harmless


class Fault(NamedTuple):
    severity: Literal["error", "warning"]
    check: str
    """Which check found it, such as `dangling-citation`."""
    problem: Problem

    def to_json(self) -> dict[str, object]:
        problem, place = self.problem, self.problem.place
        return {
            "severity": self.severity,
            "check": self.check,
            "message": problem.message,
            "help": problem.help,
            "file": place.file,
            "line": place.line,
            "column": place.column,
        }


def load_faults(problems: Iterable[Problem]) -> list[Fault]:
    """The problems that keep rules from loading."""
    return [Fault("error", "rule", problem) for problem in problems]


def count(faults: Sequence[Fault], severity: str) -> int:
    return sum(fault.severity == severity for fault in faults)


def faults_document(code: str, faults: Sequence[Fault]) -> dict[str, object]:
    return {
        "format": 1,
        "code": code,
        "errors": count(faults, "error"),
        "warnings": count(faults, "warning"),
        "problems": [fault.to_json() for fault in faults],
    }


def faults_text(code: str, faults: Sequence[Fault]) -> str:
    counts = {severity: count(faults, severity) for severity in ("error", "warning")}
    summary = ", ".join(f"{n} {severity}{'s' * (n > 1)}" for severity, n in counts.items() if n)
    shown = [fault.problem.render(fault.severity) for fault in faults]
    return harmless("\n\n".join([*shown, f"{code}: {summary or 'no problems found'}."])) + "\n"
