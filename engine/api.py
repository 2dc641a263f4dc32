"""Where the runtime meets inputs and outputs, for the programs that use Muntin."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, Protocol

from .language.code import Code
from .outputs.review.json_report import results_as_json, trace_json
from .outputs.review.trace_report import trace_as_text
from .runtime import checker
from .runtime.findings import results
from .runtime.subjects import Subjects
from .runtime.trace import steps


class Table(Protocol):
    """Of pandas, polars or Arrow."""

    @property
    def columns(self) -> Any: ...


class Trace(steps.Trace):
    def to_json(self) -> dict[str, Any]:
        return trace_json(self)

    def __str__(self) -> str:
        return trace_as_text(self)


class SubjectResult(results.SubjectResult):
    def explain(self, topic: str | None = None) -> Trace:
        """Why the subject has its findings, or why one provision applies or one value is what it is."""
        from .runtime.trace.tracing import trace_subject

        return Trace(**vars(trace_subject(self, topic)))


class Results(results.Results):
    def __iter__(self) -> Iterator[SubjectResult]:
        return (SubjectResult(self.batch, row) for row in range(len(self)))

    def __getitem__(self, key: int | str) -> SubjectResult:
        return SubjectResult(self.batch, super().__getitem__(key).row)

    def to_json(self) -> dict[str, Any]:
        """What `muntin check --format json` writes."""
        return results_as_json(self)

    def to_columns(self) -> dict[str, list[str]]:
        """The ids, the verdicts and each clause's statuses, in input order, to make a table of."""
        statuses = {clause: list[str](self.statuses(clause)) for clause in self.clauses}
        return {"id": list(self.subjects.ids), "verdict": list(self.verdicts()), **statuses}


class Checker(checker.Checker):
    def check(
        self,
        subjects: Subjects | Iterable[Mapping[str, object]] | Mapping[str, Any] | Table,
        *,
        none: float | None = None,
    ) -> Results:
        """Checks records that map fact names to values as typed, or a table with a column for each fact."""
        if not isinstance(subjects, Subjects):
            from .inputs.projects.records import subjects_in_bulk

            subjects = subjects_in_bulk(self.code, subjects, none)
        return Results(super().check(subjects).batch, self.engine)


def check_files(
    *inputs: str | Path,
    code: Code | str | Path | None = None,
    only: Sequence[str] = (),
    set_facts: Mapping[str, str] | None = None,
    strict: bool = False,
    engine: str | None = None,
) -> Results:
    """Reads schedules, projects or models, joins them by id, and checks every subject."""
    from .glazing.reading import read_subjects
    from .inputs.projects.reader import code_of_projects

    compiled = Checker(
        code_of_projects(inputs) if code is None else code, only=only, strict=strict, engine=engine
    )
    return compiled.check(read_subjects(compiled.code, inputs, set_facts=set_facts))
