"""A project's questions, and the answers that are given to them."""

from fastapi import APIRouter
from pydantic import BaseModel, Field

from ....base.errors import UsageError
from ..answers import read_answer
from ..bench import Bench
from ..refusals import NotFound
from ..store.projects import Answer, Project
from ..views import steps
from ..views.questions import question_for
from ..views.table import Filter, Table
from .projects import Listed, changed

router = APIRouter(prefix="/projects", tags=["Internal: projects"])


class NewAnswer(BaseModel, extra="forbid"):
    fact: str = Field(description="A fact's name, or `accepted` and a clause that needs review.")
    value: str
    ids: list[str] | None = Field(default=None, description="These subjects, whatever their input says.")
    filter: Filter = Field(
        default=Filter(), description="Without `ids`: those that match and wait for the fact."
    )


class Given(BaseModel):
    key: str
    asked: str
    value: str
    about: str = Field(description="The subjects that a value was given for.")


class Questions(BaseModel):
    step: steps.Step | None
    open: list[steps.Listed] = Field(description="All that can be asked now, in order.")
    given: list[Given]


@router.get("/{id}/questions")
def get_questions(id: str, bench: Bench, key: str = "") -> Questions:
    """The next question, or the one with that key; those that follow; and the answers so far."""
    project = bench.projects.read(id)
    table = bench.reviews.table(project)
    found = steps.Steps(table, project.answers)
    given = [_given(table, answer) for answer in project.answers]
    return Questions(step=found.step(key), open=found.listed, given=given)


def _given(table: Table, answer: Answer) -> Given:
    if answer.kind != "fact":
        return Given(key=answer.key, asked=answer.asked, value=answer.value, about="")
    ids, asked, value = set(answer.ids), answer.fact, answer.value
    if answer.fact in table.code.facts:
        question = question_for(table.words, answer.fact)
        asked, value = question.label, next((o.label for o in question.options if o.value == value), value)
    rows = [row for row, id in enumerate(table.subjects.ids) if id in ids]
    return Given(key=answer.key, asked=asked, value=value, about=table.naming.some(rows, 3) if rows else "")


@router.post("/{id}/replies", status_code=201)
def add_reply(id: str, reply: steps.Reply, bench: Bench) -> Listed:
    """Answers one of the questions, or leaves it for the applicant."""

    def add(project: Project) -> None:
        project.answers.append(steps.Steps(bench.reviews.table(project), project.answers).answer(reply))

    return changed(bench, id, add)


@router.post("/{id}/answers", status_code=201)
def add_answer(id: str, answer: NewAnswer, bench: Bench) -> Listed:
    """Gives a fact to one subject or many. A later answer overrides an earlier one."""

    def add(project: Project) -> None:
        table = bench.reviews.table(project)
        read_answer(table.code, answer.fact, answer.value)
        if answer.ids is None:
            rows = table.matching(answer.filter.model_copy(update={"missing": answer.fact}))
            rows = sorted(set(rows).intersection(table.matching(answer.filter)))
            ids = [table.subjects.ids[row] for row in rows]
        else:
            ids = [table.results[each].id for each in dict.fromkeys(answer.ids)]
        if not ids:
            raise UsageError(f"No {table.code.subject} is waiting for {answer.fact}.")
        project.answers.append(Answer(fact=answer.fact, value=answer.value.strip(), ids=ids))

    return changed(bench, id, add)


@router.delete("/{id}/answers/{key}")
def remove_answer(id: str, key: str, bench: Bench) -> Listed:
    """Takes an answer back."""

    def remove(project: Project) -> None:
        if all(answer.key != key for answer in project.answers):
            raise NotFound("That answer has been taken back already.")
        project.answers = [answer for answer in project.answers if answer.key != key]

    return changed(bench, id, remove)
