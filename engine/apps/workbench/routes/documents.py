"""A project's letter and reports."""

from functools import partial
from pathlib import Path
from typing import Literal

from fastapi import APIRouter, Request, Response
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel, Field

from ....base.errors import InputError, UsageError
from ....inputs.letter_files import PARTICULARS, read_earlier
from ....outputs.documents.formats import write_document
from ..bench import Bench
from ..downloads import A_FILE, download
from ..letters import marked_set_of
from ..solver_jobs import Recipe, report_of
from ..store.projects import Project
from .projects import FILE_AS_BODY, FileName, Listed, changed, get_project, receive

router = APIRouter(prefix="/projects/{id}", tags=["Internal: projects"])


class Item(BaseModel):
    number: int
    text: str
    section: str
    status: str = Field(description="On a resubmittal: resolved, still open, new or not checked.")


class LetterView(BaseModel):
    particulars: dict[str, str]
    letterhead: str = Field(description="The name of the file that gives it, if any does.")
    items: list[Item]
    presumptions: list[str]


@router.get("/letter")
def get_letter(id: str, bench: Bench) -> LetterView:
    """The correction letter as it stands."""
    letter, letterhead = bench.letters.of(bench.projects.read(id)), bench.letters.letterhead()
    return LetterView(
        particulars=letter.particulars,
        letterhead=letterhead.name if letterhead else "",
        items=[Item.model_validate(item, from_attributes=True) for item in letter.every_item],
        presumptions=letter.presumptions,
    )


@router.put("/particulars")
def set_particulars(id: str, particulars: dict[str, str], bench: Bench) -> Listed:
    """Fills in some of the letter's project block."""
    if unknown := particulars.keys() - PARTICULARS:
        raise UsageError(f"The project block has no `{min(unknown)}`. It has {', '.join(PARTICULARS)}.")
    return changed(bench, id, lambda project: project.particulars.update(particulars))


@router.put("/earlier", openapi_extra=FILE_AS_BODY)
async def set_earlier(id: str, name: FileName, request: Request, bench: Bench) -> Listed:
    """Makes the project a resubmittal, from the earlier letter, which is the request's body."""
    bench.projects.read(id)
    with bench.projects.new_input(id, name) as within:
        path = bench.projects.path(id, within)
        await receive(request, path)
        try:
            items = await run_in_threadpool(read_earlier, path)
        except InputError as error:
            raise InputError(str(error).replace(str(path), path.name)) from None
        return await run_in_threadpool(changed, bench, id, lambda project: setattr(project, "earlier", items))


@router.put("/letterhead", openapi_extra=FILE_AS_BODY)
async def set_letterhead(id: str, name: FileName, request: Request, bench: Bench) -> Listed:
    """Keeps the Word file that is the request's body as the letterhead of every project."""
    bench.projects.read(id)
    with bench.projects.new_input(id, name) as within:
        path = bench.projects.path(id, within)
        await receive(request, path)
        await run_in_threadpool(bench.letters.set_letterhead, path)
    path.unlink()
    path.parent.rmdir()
    return await run_in_threadpool(get_project, id, bench)


@router.delete("/earlier")
def forget_earlier(id: str, bench: Bench) -> Listed:
    """Makes the project a first review again."""
    return changed(bench, id, lambda project: setattr(project, "earlier", None))


@router.get("/letter.{format}", response_class=Response, responses=A_FILE)
def download_letter(id: str, format: Literal["docx", "html", "txt"], bench: Bench) -> Response:
    """The letter, as a file to download."""
    project = bench.projects.read(id)
    content = write_document(bench.letters.of(project).document(), "text" if format == "txt" else format)
    return _file(project, "letter", format, content)


@router.get("/marked.pdf", response_class=Response, responses=A_FILE)
async def get_marked_set(id: str, request: Request, bench: Bench) -> Response:
    """A copy of the drawing set, with the letter's items marked on it."""
    project = bench.projects.read(id)
    results = (await run_in_threadpool(bench.reviews.table, project)).results
    if not results.subjects.placements:
        raise UsageError("This project has no drawing set to mark.")
    letter = await run_in_threadpool(bench.letters.of, project)
    job = partial(marked_set_of, Recipe.of(results), letter.items, letter.particulars["reviewer"])
    return _file(project, "marked", "pdf", await bench.workers.run(job, request.is_disconnected))


@router.get("/report.{format}", response_class=Response, responses=A_FILE)
async def get_report(id: str, format: Literal["html", "xlsx"], request: Request, bench: Bench) -> Response:
    """The report, as a file to download."""
    project = bench.projects.read(id)
    results = (await run_in_threadpool(bench.reviews.table, project)).results
    content = await bench.workers.run(partial(report_of, format, Recipe.of(results)), request.is_disconnected)
    return _file(project, "report", format, content)


def _file(project: Project, kind: str, format: str, content: str | bytes) -> Response:
    return download(f"{Path(project.names[0]).stem}-{kind}", format, content)
