"""Taking a draft to adoption: carrying it to another code, adding to its cases, and its documents."""

from functools import partial
from typing import Literal

from fastapi import APIRouter, Request, Response
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel, Field

from ....analysis.compare.effects import Effects
from ....analysis.compare.findings import FindingComparer
from ....codes.loading import shipped_codes
from ....runtime.findings.status import Status
from ..bench import Bench
from ..downloads import A_FILE, download
from ..refusals import Conflict
from ..store.drafts import Draft
from ..views.adoption import CarriedDraft, OpenProject, carried, code_file, packet_file

router = APIRouter(prefix="/drafts", tags=["Internal: amending"])
Format = Literal["docx", "html"]


class NewFiles(Draft):
    cases: str | None


class NewCase(Draft):
    clause: str
    status: Status
    facts: dict[str, str]


class MeantChange(Draft):
    case: str = Field(min_length=1)
    because: str = Field(pattern=r"\S")


class Written(BaseModel):
    file: str


@router.post("/carry")
async def carry_draft(draft: Draft, to: str, request: Request, bench: Bench) -> CarriedDraft:
    """The draft and its cases, rewritten for another code. Nothing is written."""

    def prepare() -> partial[CarriedDraft]:
        bench.drafts.load_with_cases(draft)
        bench.codes.confine_cases(bench.codes.load(to))
        path, base = bench.drafts.path(draft), to if to in shipped_codes() else bench.folder.resolve(to)
        return partial(carried, draft.text, path, base, bench.folder.read_cases(path), bench.folder.root)

    return await bench.workers.run(await run_in_threadpool(prepare), request.is_disconnected)


@router.post("/carried", status_code=201)
def save_carried(files: NewFiles, bench: Bench) -> Written:
    """Writes a new amendment and its cases. The status is 409 if either file exists."""
    path = bench.drafts.path(files)
    if bench.folder.read_cases(path) is not None:
        raise Conflict(f"{files.file} has a case file already, which was not replaced.")
    bench.folder.save_rules(files.file, files.text, None)
    if cases := files.cases:
        bench.folder.edit_cases(path, lambda _text, _name: cases)
    return Written(file=files.file)


@router.post("/cases/new")
def add_case(case: NewCase, bench: Bench) -> Written:
    """Adds an example to the case file beside the draft, which must have been saved."""
    from ....analysis.adoption.recording import with_case

    code = bench.drafts.load(case)[1]
    edit = partial(with_case, code=code, clause=case.clause, status=case.status, facts=case.facts)
    return Written(file=bench.folder.edit_cases(bench.drafts.path(case), edit))


@router.post("/cases/meant")
def add_change(change: MeantChange, bench: Bench) -> Written:
    """Records that the draft is meant to change one of the cases of the code beneath."""
    from ....analysis.adoption.recording import with_change

    edit = partial(with_change, case=change.case, because=change.because)
    return Written(file=bench.folder.edit_cases(bench.drafts.path(change), edit))


@router.post("/packet.{format}", response_class=Response, responses=A_FILE)
async def download_packet(
    draft: Draft, format: Format, request: Request, bench: Bench, against: str = "", project: str = ""
) -> Response:
    """The adoption packet, against the code beneath the draft or another, and on a project if given."""

    def prepare() -> partial[str | bytes]:
        old, new = bench.drafts.load_with_cases(draft)
        bench.codes.confine_cases(old := bench.codes.load(against) if against else old)
        if not project:
            return partial(packet_file, format, old, new, None)
        found = bench.projects.read(project)
        readings = FindingComparer(Effects(old, new)).read(partial(bench.reviews.subjects, found))
        opened = OpenProject(" + ".join(found.names), found.settings.only, found.settings.strict, readings)
        return partial(packet_file, format, old, new, opened)

    content = await bench.workers.run(await run_in_threadpool(prepare), request.is_disconnected)
    return download(f"{bench.drafts.path(draft).stem}-packet", format, content)


@router.post("/code.{format}", response_class=Response, responses=A_FILE)
async def download_code(
    draft: Draft, format: Format, request: Request, bench: Bench, as_of: str = ""
) -> Response:
    """The whole code with the draft's changes marked, as in force on a date if one is given."""
    code = await run_in_threadpool(bench.drafts.amended, draft, as_of or None)
    content = await bench.workers.run(partial(code_file, format, code), request.is_disconnected)
    return download(f"{bench.drafts.path(draft).stem}-code", format, content)
