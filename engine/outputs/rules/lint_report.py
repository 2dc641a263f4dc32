"""What lint found, as JSON and as text."""

from collections.abc import Sequence

from ...analysis.lint.faults import Fault, count
from ..terminal import harmless


def _fault_json(fault: Fault) -> dict[str, object]:
    problem, place = fault.problem, fault.problem.place
    return {
        "severity": fault.severity,
        "check": fault.check,
        "message": problem.message,
        "help": problem.help,
        "file": place.file,
        "line": place.line,
        "column": place.column,
    }


def faults_document(code: str, faults: Sequence[Fault]) -> dict[str, object]:
    return {
        "format": 1,
        "code": code,
        "errors": count(faults, "error"),
        "warnings": count(faults, "warning"),
        "problems": [_fault_json(fault) for fault in faults],
    }


def faults_text(code: str, faults: Sequence[Fault]) -> str:
    counts = {severity: count(faults, severity) for severity in ("error", "warning")}
    summary = ", ".join(f"{n} {severity}{'s' * (n > 1)}" for severity, n in counts.items() if n)
    shown = [fault.problem.render(fault.severity) for fault in faults]
    return harmless("\n\n".join([*shown, f"{code}: {summary or 'no problems found'}."])) + "\n"
