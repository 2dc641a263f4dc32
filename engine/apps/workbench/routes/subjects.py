"""One subject of a project: its facts, trace, drawing and fixes."""

from functools import partial

from fastapi import APIRouter, Request
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel, Field

from ....analysis.review.items import Items, Undecided
from ....inputs.cells.values import LEFT_OPEN
from ....outputs.drawing.scene import draw_subject
from ....outputs.wording.account import Account, account_of
from ....runtime.trace.steps import Trace
from ....runtime.trace.subject import SubjectView
from ....runtime.trace.tracing import trace_subject
from ..bench import Bench, Workbench
from ..refusals import NotFound
from ..reviews import one_subject
from ..solver_jobs import FixList, Recipe, fixes_for
from ..views.questions import Question, question_for
from ..views.table import Named, Table

router = APIRouter(prefix="/projects/{id}/subjects/{row}", tags=["Internal: projects"])


class KnownFact(BaseModel):
    question: Question
    value: str
    source: str = Field(default="", description="Where it came from, if not from a cell.")


class SubjectDetail(Named):
    label: str
    account: Account = Field(description="The plain answer, its section and its reasons.")
    drawing: str = Field(description="SVG, or empty if the size is not known.")
    trace: Trace
    missing: list[Question] = Field(description="First those that the answer waits for.")
    deciding: int = Field(description="How many those are.")
    given: list[KnownFact]
    presumed: list[KnownFact]


@router.get("")
def get_subject(id: str, row: int, bench: Bench) -> SubjectDetail:
    """What is known of the subject at that position in the input, and why it has its verdict."""
    table = _table(bench, id, row)
    results, standings, ask = table.results, table.standings, partial(question_for, table.words)
    result, facts = results[row], results.code.facts
    deciding = standings.waits_for(row) if standings.leads else result.missing
    undecided = (item for item in Items(standings).find(row) if isinstance(item, Undecided))
    deciding = tuple(dict.fromkeys(name for item in undecided for name in item.facts)) or deciding
    entries = {name: results.subjects.entry(name, row) for name in facts}
    with results.batch.program.lock:
        view = SubjectView(results.batch, row)
        presumed = {name: view.plain(name, 0) for name in result.presumed}
    return SubjectDetail(
        **dict(table.named(row)),
        label=result.label,
        account=account_of(table.findings, row),
        drawing=draw_subject(results, row),
        trace=trace_subject(result),
        missing=[ask(name) for name in dict.fromkeys((*deciding, *result.missing))],
        deciding=len(deciding),
        given=[
            KnownFact(
                question=ask(name),
                value=entry.text or facts[name].kind.format(entry.value),
                source="cannot be read" if entry.unreadable else entry.source,
            )
            for name, entry in entries.items()
            if entry.value is not None or (entry.unreadable and entry.source != LEFT_OPEN.source)
        ],
        presumed=[KnownFact(question=ask(name), value=v) for name, v in presumed.items()],
    )


@router.get("/fixes")
async def get_fixes(id: str, row: int, request: Request, bench: Bench) -> FixList:
    """The smallest changes that end the subject's violations."""
    results = (await run_in_threadpool(_table, bench, id, row)).results
    recipe = Recipe.of(results)._replace(subjects=one_subject(results.subjects, row))
    return await bench.workers.run(partial(fixes_for, recipe), request.is_disconnected)


def _table(bench: Workbench, id: str, row: int) -> Table:
    table = bench.reviews.table(bench.projects.read(id))
    if not 0 <= row < len(table.results):
        raise NotFound(f"The project has no {table.code.subject} at position {row}.")
    return table
