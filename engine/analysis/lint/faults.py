"""What lint reports."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from ...base.errors import Problem


class Fault(NamedTuple):
    severity: Literal["error", "warning"]
    check: str
    """Which check found it, such as `dangling-citation`."""
    problem: Problem


def load_faults(problems: Iterable[Problem]) -> list[Fault]:
    """The problems that keep rules from loading."""
    return [Fault("error", "rule", problem) for problem in problems]


def count(faults: Sequence[Fault], severity: str) -> int:
    return sum(fault.severity == severity for fault in faults)
