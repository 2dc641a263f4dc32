"""The routes that store nothing: check, explain and ask."""

from typing import Annotated, Any, TypeAlias

from fastapi import APIRouter, Depends
from pydantic import BaseModel, Field

from ....codes.loading import DEFAULT_CODE
from ....inputs.projects.records import subjects_from_records
from ....outputs.review.json_report import explanation_json, results_as_json
from ....runtime.findings.results import Results
from ....runtime.findings.status import Status
from ....runtime.trace.tracing import trace_subject
from ..ask.interview import Turn
from ..bench import Bench, Workbench
from ..strict_json import require_strict_json

router = APIRouter(dependencies=[Depends(require_strict_json)])

CodeName = Annotated[str, Field(description="A shipped code's id, or a path in the working folder.")]
Typed: TypeAlias = str | bool | int | float | list[str] | dict[str, str] | None
_EXAMPLE = {"id": "A1", "width": "4 ft", "height": "6 ft"}


class Options(BaseModel, extra="forbid"):
    code: CodeName = DEFAULT_CODE
    as_of: str | None = Field(default=None, description="Only the amendments in force on this date.")
    only: list[str] = Field(default=[], description="Only these clauses, and those numbered under them.")
    strict: bool = Field(default=False, description="Presume nothing.")
    facts: dict[str, Typed] = Field(default={}, description="For every subject that does not state them.")


class CheckRequest(Options):
    subjects: list[dict[str, Typed]] = Field(
        min_length=1, description="For each, an `id` and its facts as typed.", examples=[[_EXAMPLE]]
    )


class ExplainRequest(Options):
    subject: dict[str, Typed] = Field(examples=[_EXAMPLE])
    topic: str | None = Field(
        default=None, description="A provision, fact or value. By default, every finding."
    )


class AskRequest(BaseModel, extra="forbid"):
    code: CodeName = DEFAULT_CODE
    answers: dict[str, str | None] = Field(
        default={}, description="Every answer so far. Null is “don't know”."
    )


class Quantity(BaseModel):
    value: int | float
    unit: str


class FindingReport(BaseModel, extra="allow"):
    status: Status
    missing: list[str]
    checklist: list[str] = []
    accepted: str = ""


class SubjectReport(BaseModel, extra="allow"):
    id: str
    label: str = ""
    verdict: Status
    findings: dict[str, FindingReport]
    values: dict[str, bool | int | float | str | list[str] | Quantity]
    applied: list[str]
    exceptions: list[str]
    missing: list[str]
    presumed: list[str]
    checklist: list[str]
    notes: list[str]


class CheckReport(BaseModel, extra="allow"):
    """What `muntin check --format json` writes."""

    format: int
    code: str
    amendments: list[str]
    engine: str
    only: list[str]
    strict: bool
    counts: dict[Status, int]
    problems: list[str] = Field(description="Values that could not be read. Those facts count as unknown.")
    warnings: list[str]
    notices: list[str]
    subjects: list[SubjectReport]


class ExplainReport(SubjectReport):
    """What `muntin explain --format json` writes, and the input's problems."""

    code: str
    problems: list[str] = Field(description="Values that could not be read. Those facts count as unknown.")
    warnings: list[str]
    trace: dict[str, Any] = Field(
        description="`steps`, each with a `kind`, a `text` and perhaps more `steps`."
    )


@router.post("/check", tags=["Stable"], response_model=CheckReport, response_model_exclude_unset=True)
def check(request: CheckRequest, bench: Bench) -> dict[str, Any]:
    """A verdict for each subject."""
    return results_as_json(_checked(bench, request, request.subjects))


@router.post("/explain", tags=["Stable"], response_model=ExplainReport, response_model_exclude_unset=True)
def explain(request: ExplainRequest, bench: Bench) -> dict[str, Any]:
    """Why one subject has its verdict."""
    results = _checked(bench, request, [request.subject])
    notes = {"problems": results.subjects.problems, "warnings": results.subjects.warnings}
    return explanation_json(results, results[0], trace_subject(results[0], request.topic)) | notes


@router.post("/ask", tags=["Internal: asking"])
def ask(request: AskRequest, bench: Bench) -> Turn:
    """The next question, or the conclusion."""
    return bench.interview(request.code).turn(request.answers)


def _checked(bench: Workbench, options: Options, records: list[dict[str, Typed]]) -> Results:
    is_chosen = "code" in options.model_fields_set
    code = bench.codes.load(options.code, options.as_of) if is_chosen else bench.codes.unnamed(options.as_of)
    checker = bench.codes.checker(code, options.only, options.strict)
    shared = {name: value for name, value in options.facts.items() if value not in (None, "")}
    return checker.check(subjects_from_records(checker.code, records, set_facts=shared, origin="subjects"))
