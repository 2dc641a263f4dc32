"""One subject of a project: its facts, trace, drawing and fixes."""

from functools import partial

from fastapi import APIRouter, Request
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel, Field

from ....outputs.drawing.scene import draw_subject
from ....runtime.findings.results import Results
from ....runtime.trace.steps import Trace
from ....runtime.trace.subject import SubjectView
from ....runtime.trace.tracing import trace_subject
from ..bench import Bench, Workbench
from ..refusals import NotFound
from ..reviews import one_subject
from ..solver_jobs import FixList, Recipe, fixes_for
from ..views.questions import Question, question_for

router = APIRouter(prefix="/projects/{id}/subjects/{row}", tags=["Internal: projects"])


class KnownFact(BaseModel):
    question: Question
    value: str
    source: str = Field(default="", description="Where it came from, if not from a cell.")


class SubjectDetail(BaseModel):
    id: str
    label: str
    drawing: str = Field(description="SVG, or empty if the size is not known.")
    trace: Trace
    missing: list[Question]
    given: list[KnownFact]
    presumed: list[KnownFact]


@router.get("")
def get_subject(id: str, row: int, bench: Bench) -> SubjectDetail:
    """What is known of the subject at that position in the input, and why it has its verdict."""
    results = _results(bench, id, row)
    result, facts = results[row], results.code.facts
    entries = {name: results.subjects.entry(name, row) for name in facts}
    with results.batch.program.lock:
        view = SubjectView(results.batch, row)
        presumed = {name: view.plain(name, 0) for name in result.presumed}
    return SubjectDetail(
        id=result.id,
        label=result.label,
        drawing=draw_subject(results, row),
        trace=trace_subject(result),
        missing=[question_for(facts[name]) for name in result.missing],
        given=[
            KnownFact(
                question=question_for(facts[name]),
                value=entry.text or facts[name].kind.format(entry.value),
                source="cannot be read" if entry.unreadable else entry.source,
            )
            for name, entry in entries.items()
            if entry.value is not None or entry.unreadable
        ],
        presumed=[KnownFact(question=question_for(facts[name]), value=v) for name, v in presumed.items()],
    )


@router.get("/fixes")
async def get_fixes(id: str, row: int, request: Request, bench: Bench) -> FixList:
    """The smallest changes that end the subject's violations."""
    results = await run_in_threadpool(_results, bench, id, row)
    recipe = Recipe.of(results)._replace(subjects=one_subject(results.subjects, row))
    return await bench.workers.run(partial(fixes_for, recipe), request.is_disconnected)


def _results(bench: Workbench, id: str, row: int) -> Results:
    results = bench.reviews.table(bench.projects.read(id)).results
    if not 0 <= row < len(results):
        raise NotFound(f"The project has no {results.code.subject} at position {row}.")
    return results
