"""The results of a check, as programs and reports see them."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...base.errors import UsageError, did_you_mean
from ...base.kinds import Value
from ...language.code import Code
from ..evaluator.truth import at
from ..subjects import Subjects
from .batch import Batch
from .disagreements import Disagreement
from .status import STATUSES, Status


@dataclass(frozen=True)
class Finding:
    clause: str
    status: Status
    missing: tuple[str, ...]
    checklist: tuple[str, ...]
    """The facts to see on site, if the status is `inspect`."""
    accepted: str
    """The reference under which the official accepted its review, if that happened."""


class SubjectResult:
    """One subject's verdict, and what lies behind it."""

    def __init__(self, batch: Batch, row: int) -> None:
        self.batch, self.row = batch, row
        self.id: str = batch.subjects.ids[row]

    def __repr__(self) -> str:
        return f"<{self.id}: {self.verdict}>"

    @property
    def label(self) -> str:
        labels = self.batch.subjects.labels
        return labels[self.row] if labels else ""

    @property
    def verdict(self) -> Status:
        return STATUSES[int(self.batch.verdicts[self.row])]

    @cached_property
    def findings(self) -> dict[str, Finding]:
        batch, row = self.batch, self.row
        return {
            clause: Finding(
                clause,
                STATUSES[int(at(finding.status, row))],
                batch.missing_by_finding[clause][row],
                batch.checklist_by_finding[clause][row],
                batch.subjects.accepted[clause][row] if at(finding.reviewed, row) else "",
            )
            for clause, finding in batch.findings.items()
        }

    @property
    def values(self) -> dict[str, Value]:
        """Given facts and known derived values. Quantities are exact, in inches, lbf and degrees."""
        row = self.row
        return {
            name: value for name, column in self.batch.values.items() if (value := column[row]) is not None
        }

    @property
    def applied(self) -> tuple[str, ...]:
        return self.batch.applied[self.row]

    @property
    def exceptions(self) -> tuple[str, ...]:
        return self.batch.exceptions[self.row]

    @property
    def missing(self) -> tuple[str, ...]:
        return self.batch.missing[self.row]

    @property
    def presumed(self) -> tuple[str, ...]:
        return self.batch.presumed[self.row]

    @property
    def checklist(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(fact for finding in self.findings.values() for fact in finding.checklist))

    @property
    def disagreements(self) -> tuple[Disagreement, ...]:
        """Where its facts contradict each other or a presumption. Each is also among the notes."""
        return self.batch.disagreements[self.row]

    @property
    def notes(self) -> tuple[str, ...]:
        return self.batch.notes[self.row]


class Results:
    """A result for each subject, in input order. Index it by position or by id."""

    def __init__(self, batch: Batch, engine: str) -> None:
        self.batch, self.engine = batch, engine
        self.code: Code = batch.program.code
        self.only: tuple[str, ...] = batch.program.only
        self.strict: bool = batch.program.strict
        self.subjects: Subjects = batch.subjects

    def __len__(self) -> int:
        return self.batch.size

    def __iter__(self) -> Iterator[SubjectResult]:
        return (SubjectResult(self.batch, row) for row in range(len(self)))

    def __getitem__(self, key: int | str) -> SubjectResult:
        if isinstance(key, int):
            return SubjectResult(self.batch, range(len(self))[key])
        if key not in self._rows:
            ids = self.subjects.ids
            hint = did_you_mean(key, ids[:5000], f"The first are {', '.join(ids[:5])}.")
            raise UsageError(f"There is no {self.code.subject} with the id `{key}`. {hint}")
        return SubjectResult(self.batch, self._rows[key])

    @cached_property
    def _rows(self) -> dict[str, int]:
        return {id: row for row, id in enumerate(self.subjects.ids)}

    @property
    def problems(self) -> list[str]:
        """The cells that could not be read, each with its place and cause."""
        return self.subjects.problems

    @property
    def warnings(self) -> list[str]:
        return self.subjects.warnings

    @property
    def clauses(self) -> tuple[str, ...]:
        """The clauses that give findings."""
        return tuple(self.batch.findings)

    def verdicts(self) -> list[Status]:
        return _named(self.batch.verdicts)

    def statuses(self, clause: str) -> list[Status]:
        """One clause's status for every subject."""
        return _named(self.batch.spread(self.batch.findings[clause].status))

    def counts(self) -> dict[Status, int]:
        """How many subjects have each verdict, worst first."""
        order: tuple[Status, ...] = ("violates", "needs_info", "needs_review", "complies")
        return {
            status: int(np.count_nonzero(self.batch.verdicts == STATUSES.index(status))) for status in order
        }

    @property
    def exit_status(self) -> int:
        return self.exit_status_for({verdict for verdict, count in self.counts().items() if count})

    def exit_status_for(self, verdicts: set[str]) -> int:
        if self.subjects.problems:
            return 2
        return 1 if "violates" in verdicts else 3 if verdicts - {"complies"} else 0


def _named(column: Any) -> list[Status]:
    names: list[Status] = np.array(STATUSES, dtype=object).take(column).tolist()
    return names
