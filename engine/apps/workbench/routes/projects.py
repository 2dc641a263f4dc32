"""Projects: their files, settings, summary and table of verdicts."""

from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, Field, ValidationError

from ....analysis.review import summary
from ....base.errors import InputError, UsageError
from ....codes.loading import DEFAULT_CODE
from ....inputs.letter_files import earlier_items
from ....inputs.projects.reader import code_named_in
from ....outputs.basis import basis
from ....runtime.findings.status import Status
from ..answers import still_holding
from ..bench import Bench, Workbench
from ..store.projects import Answer, Project, Settings, receive_file
from ..views.questions import Question, question_for
from ..views.summary import Summary, summary_of
from ..views.table import Column, Filter, Row, Table

router = APIRouter(prefix="/projects", tags=["Internal: projects"])

_MOST_MESSAGES = 200
_BYTES = {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}}}
FILE_AS_BODY: dict[str, Any] = {"requestBody": {"required": True, "content": _BYTES}}

FileName = Annotated[str, Query(description="The file's name. Its ending says what kind of file it is.")]


class Listed(BaseModel):
    id: str
    inputs: list[str]
    legend: str | None
    created: datetime
    settings: Settings
    answers: list[Answer]
    is_resubmittal: bool


class View(Filter):
    sort: str = Field(
        default="verdict", description="`id`, `standing`, `verdict`, `clauses`, or the key of a column."
    )
    descending: bool = False
    offset: int = Field(default=0, ge=0)
    limit: int = Field(default=100, ge=1, le=10_000)


class OpenQuestion(BaseModel):
    question: Question
    waiting: int = Field(description="How many of the matching subjects need the answer.")


class Verdicts(BaseModel):
    basis: list[str] = Field(description="The code and options that the verdicts rest on.")
    counts: dict[Status, int] = Field(description="Of the whole project.")
    problems: list[str]
    warnings: list[str]
    notices: list[str]
    questions: list[OpenQuestion]
    matching: int
    columns: list[Column]
    rows: list[Row]


@router.get("")
def list_projects(bench: Bench) -> list[Listed]:
    """The projects in the working folder, newest first."""
    return [_listed(project) for project in bench.projects.all()]


@router.post("", status_code=201, openapi_extra=FILE_AS_BODY)
async def create_project(
    name: FileName,
    request: Request,
    bench: Bench,
    settings: Annotated[str, Query(description="The project's settings, as JSON.")] = "{}",
    revises: Annotated[
        str, Query(description="For a resubmittal, the project whose letter it answers.")
    ] = "",
    keep_answers: Annotated[bool, Query(description="Keep its answers for unchanged subjects.")] = False,
) -> Listed:
    """Starts a project from a schedule, project file or model, which is the request's body.

    With no code in the settings, it has the one that the file names, or else the one that was chosen.
    """
    try:
        project = bench.projects.new(Settings.model_validate_json(settings))
    except ValidationError as error:
        raise RequestValidationError(error.errors()) from None
    with bench.projects.new_input(project.id, name) as within:
        await receive(request, bench.projects.path(project.id, within))
        project.inputs.append(within)
        if revises:
            await run_in_threadpool(_take_over, bench, project, bench.projects.read(revises), keep_answers)
        elif "code" not in project.settings.model_fields_set:
            project.settings.code = await run_in_threadpool(_code_for, bench, project)
        await run_in_threadpool(bench.reviews.table, project)
        bench.projects.write(project)
    return _listed(project)


@router.get("/progress")
async def get_progress(bench: Bench) -> float | None:
    """How much is done of the file that is being read, from 0 to 1."""
    return min(bench.reviews.reading.copy().values(), default=None)


@router.get("/{id}")
def get_project(id: str, bench: Bench) -> Listed:
    """A project's files, settings and answers."""
    return _listed(bench.projects.read(id))


@router.delete("/{id}", status_code=204)
def remove_project(id: str, bench: Bench) -> None:
    """Removes a project's answers, and the copies of its files."""
    bench.projects.remove(id)


@router.post("/{id}/inputs", openapi_extra=FILE_AS_BODY)
async def add_input(id: str, name: FileName, request: Request, bench: Bench) -> Listed:
    """Joins a further file by id, such as a workbook of answers."""
    bench.projects.read(id)
    with bench.projects.new_input(id, name) as within:
        await receive(request, bench.projects.path(id, within))
        return await run_in_threadpool(changed, bench, id, lambda project: project.inputs.append(within))


@router.put("/{id}/legend", openapi_extra=FILE_AS_BODY)
async def set_legend(id: str, name: FileName, request: Request, bench: Bench) -> Listed:
    """Gives the file that explains a schedule's type codes."""
    bench.projects.read(id)
    with bench.projects.new_input(id, name) as within:
        await receive(request, bench.projects.path(id, within))
        return await run_in_threadpool(changed, bench, id, lambda project: setattr(project, "legend", within))


@router.put("/{id}/settings")
def set_settings(id: str, settings: Settings, bench: Bench) -> Listed:
    """Chooses the code, the clauses, and how columns are read."""
    return changed(bench, id, lambda project: setattr(project, "settings", settings))


@router.get("/{id}/summary")
def get_summary(id: str, bench: Bench) -> Summary:
    """The groups that lead, and the requests that follow."""
    return summary_of(bench.reviews.table(bench.projects.read(id)))


@router.get("/{id}/verdicts")
def get_verdicts(id: str, view: Annotated[View, Query()], bench: Bench) -> Verdicts:
    """One page of the table, and the questions that are open."""
    table = bench.reviews.table(bench.projects.read(id))
    rows = sorted(table.matching(view), key=table.sort_key(view.sort), reverse=view.descending)
    missing, read = table.results.batch.missing, table.subjects
    return Verdicts(
        basis=basis(table.results),
        counts=table.results.counts(),
        problems=_first(table, read.problems),
        warnings=_first(table, read.warnings),
        notices=_first(table, read.notices),
        questions=[
            OpenQuestion(question=question_for(table.words, name), waiting=len(waiting))
            for name, waiting in summary.rows_by_name(missing[row] for row in sorted(rows)).items()
        ],
        matching=len(rows),
        columns=table.columns,
        rows=[table.row(row) for row in rows[view.offset : view.offset + view.limit]],
    )


async def receive(request: Request, path: Path) -> None:
    if request.headers.get("content-type", "").startswith("multipart/"):
        raise UsageError("Send the file itself as the request's body, and not a form.")
    await receive_file(path, request.stream(), int(request.headers.get("content-length", 0)))


def _take_over(bench: Workbench, project: Project, earlier: Project, keep_answers: bool) -> None:
    letter = bench.letters.of(earlier)
    project.settings, project.earlier = earlier.settings, earlier_items(letter.as_json(), "The letter")
    project.particulars = {key: value for key, value in letter.particulars.items() if value and key != "date"}
    if earlier.legend:
        project.legend = bench.projects.copy(earlier.id, earlier.legend, project.id)
    if keep_answers:
        code = bench.reviews.table(earlier).code
        old, new = (
            bench.reviews.subjects(each.model_copy(update={"answers": []}), code)
            for each in (earlier, project)
        )
        project.answers = list(still_holding(earlier.answers, old, new))


def _code_for(bench: Workbench, project: Project) -> str:
    try:
        named = code_named_in(bench.projects.path(project.id, project.inputs[0]))
    except InputError as error:
        raise InputError(bench.projects.without_paths(project, str(error))) from None
    return named[0] if named else bench.codes.chosen() or DEFAULT_CODE


def changed(bench: Workbench, id: str, edit: Callable[[Project], object]) -> Listed:
    """A change is kept only if the project can still be checked."""

    def tried(project: Project) -> None:
        edit(project)
        bench.reviews.table(project)

    return _listed(bench.projects.change(id, tried))


def _listed(project: Project) -> Listed:
    legend = project.legend and Path(project.legend).name
    return Listed.model_validate(
        {
            **dict(project),
            "inputs": project.names,
            "legend": legend,
            "is_resubmittal": project.earlier is not None,
        }
    )


def _first(table: Table, messages: list[str]) -> list[str]:
    more = len(messages) - _MOST_MESSAGES
    return [*map(table.words.labelled, messages[:_MOST_MESSAGES])] + [f"And {more:,} more."] * (more > 0)
