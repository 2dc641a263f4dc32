"""Drafts of amendments: starting, trying and saving them."""

from functools import partial

from fastapi import APIRouter, Depends, Request
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel, Field

from ....analysis.compare.effects import Effects
from ....analysis.compare.findings import FindingComparer
from ....base.errors import RuleError
from ....codes.loading import DEFAULT_CODE, shipped_codes
from ....language.syntax.layout import block_text, quoted
from ..bench import Bench
from ..refusals import Refusal
from ..solver_jobs import Proof, proof_of
from ..store.drafts import Draft, Fault
from ..views.effects import CaseChanges, Edit, ProjectChanges, case_changes, project_changes, redline_of
from ..views.outline import Outline, outline_of
from ..views.starters import Starter, first_line, starters_for
from ..workers import get_ready

router = APIRouter(tags=["Internal: amending"])


class Starters(BaseModel):
    text: str = Field(description="The provision as it stands.")
    starters: list[Starter]


class Trial(BaseModel):
    faults: list[Fault] = []
    redline: list[Edit] = []
    amends: str = Field(default="", description="The id of the code beneath the draft.")
    outline: Outline | None = Field(default=None, description="Of the code as amended, if it has no faults.")


class RuleFile(Draft):
    version: str | None = Field(description="As it was last read or saved. Null for a new file.")


@router.get("/drafts/starters")
def get_starters(provision: str, bench: Bench, code: str = DEFAULT_CODE) -> Starters:
    """Instructions that change a provision, to be edited."""
    rules = bench.codes.load(code)
    found = rules.provision(provision)
    return Starters(text=block_text(found, nested=False), starters=starters_for(rules, found.id))


@router.get("/drafts/new")
def new_draft(title: str, bench: Bench, code: str = DEFAULT_CODE) -> Draft:
    """The first line of an amendment to a code, and a free name for its file. Nothing is written."""
    rules, root = bench.codes.load(code), bench.folder.root
    base, folder = code, root
    if code not in shipped_codes():
        path = bench.folder.resolve(code)
        if path == root:
            raise Refusal(
                "An amendment cannot lie among the rules that it amends. "
                "Start the workbench in the folder above this one."
            )
        base, folder = quoted(path.name), path.parent
    text, file = first_line(rules, base, title, folder)
    return Draft(file=file.relative_to(root).as_posix(), text=text)


@router.post("/drafts/check", dependencies=[Depends(get_ready)])
def check_draft(draft: Draft, bench: Bench) -> Trial:
    """A draft's faults, or else its redline against the code that it amends."""
    try:
        old, new = bench.drafts.load(draft)
    except RuleError as error:
        return Trial(faults=[bench.drafts.fault(draft, problem) for problem in error.problems])
    return Trial(redline=redline_of(old, new), amends=old.id, outline=outline_of(new))


@router.post("/drafts/cases")
async def try_on_cases(draft: Draft, request: Request, bench: Bench) -> CaseChanges:
    """The cases whose results the draft changes."""
    old, new = await run_in_threadpool(bench.drafts.load_with_cases, draft)
    return await bench.workers.run(partial(case_changes, old, new), request.is_disconnected)


@router.post("/drafts/projects/{id}")
async def try_on_project(id: str, draft: Draft, request: Request, bench: Bench) -> ProjectChanges:
    """The findings of a project that the draft changes, with the project's answers and options."""

    def prepare() -> partial[ProjectChanges]:
        (old, new), project = bench.drafts.load(draft), bench.projects.read(id)
        readings = FindingComparer(Effects(old, new)).read(partial(bench.reviews.subjects, project))
        return partial(project_changes, old, new, project.settings.only, project.settings.strict, readings)

    return await bench.workers.run(await run_in_threadpool(prepare), request.is_disconnected)


@router.post("/drafts/proof")
async def prove_draft(draft: Draft, request: Request, bench: Bench) -> Proof:
    """Whether the draft is stricter or weaker, over every possible subject. Hang up to stop it."""
    old, new = await run_in_threadpool(bench.drafts.load, draft)
    return await bench.provers.run(partial(proof_of, old, new), request.is_disconnected)


@router.get("/rules")
def read_rule_file(file: str, bench: Bench) -> RuleFile:
    """A rule file of the working folder."""
    text, version = bench.folder.read_rules(file)
    return RuleFile(file=file, text=text, version=version)


@router.put("/rules")
def save_rule_file(saved: RuleFile, bench: Bench) -> RuleFile:
    """Writes a rule file whole. The status is 409 if the file on disk is not that version."""
    file = bench.drafts.path(saved).relative_to(bench.folder.root).as_posix()
    return RuleFile(
        file=file, text=saved.text, version=bench.folder.save_rules(file, saved.text, saved.version)
    )
