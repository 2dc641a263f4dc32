"""A project's questions, a step at a time. Each is a list to tick, and some ask for a value as well."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from pydantic import BaseModel, Field

from ....analysis.review import questionnaire
from ....base.errors import UsageError
from ....outputs.wording.english import capital
from ..answers import read_answer
from ..refusals import Conflict
from ..store.projects import Answer
from .questions import Question, question_for
from .table import Table

_PROPOSALS = "proposals"


class Choice(BaseModel):
    key: str
    heading: str = Field(default="", description="Choices with the same heading go together.")
    text: str
    note: str = ""
    ticked: bool = False


class Listed(BaseModel):
    key: str
    text: str


class Step(Listed):
    kind: Literal["proposals", "project", "hazard", "first", "once", "detail"]
    question: Question | None = Field(description="The value that is wanted for the ticked subjects.")
    choices: list[Choice]


class Reply(BaseModel, extra="forbid"):
    key: str
    ticked: dict[str, bool] = Field(default={}, description="For each choice that was shown.")
    value: str = ""
    skip: bool = Field(default=False, description="Leave it for the letter to ask.")


class _Proposed(NamedTuple):
    claim: str
    row: int
    evidence: str


class Steps:
    def __init__(self, table: Table, answers: Sequence[Answer]) -> None:
        self._table, self._ids = table, table.subjects.ids
        skipped = {(each.fact, id) for each in answers if each.kind == "skipped" for id in each.ids}
        # A hazard's own list takes up what is proposed of it.
        hazards = {hazard.name for hazard in table.standings.key.hazards if hazard.asks}
        self._proposed = {
            f"{each.claim}: {self._ids[row]}": _Proposed(each.claim, row, each.evidence)
            for each in table.subjects.proposals
            for row in each.rows
            if each.key not in hazards and (_PROPOSALS, self._ids[row]) not in skipped
        }
        self._questions = {
            each.key: each
            for each in questionnaire.questions(
                table.standings, lambda key, row: (key, self._ids[row]) in skipped
            )
        }
        self.listed = [Listed(key=_PROPOSALS, text="Do the file’s remarks mean this?")] * bool(self._proposed)
        self.listed += [Listed(key=key, text=self._text(each)) for key, each in self._questions.items()]

    def _text(self, asked: questionnaire.Question) -> str:
        return asked.text or question_for(self._table.words, asked.key).text

    def step(self, key: str = "") -> Step | None:
        """The one with that key, or else the first."""
        found = next((each for each in self.listed if each.key == key), next(iter(self.listed), None))
        if not found:
            return None
        if found.key == _PROPOSALS:
            choices = [
                Choice(
                    key=key,
                    heading=capital(claim),
                    text=self._table.naming.one(row),
                    note=f"“{evidence}”",
                    ticked=True,
                )
                for key, (claim, row, evidence) in self._proposed.items()
            ]
            return Step(**dict(found), kind="proposals", question=None, choices=choices)
        asked = self._questions[found.key]
        question = None if asked.kind in ("project", "hazard") else question_for(self._table.words, asked.key)
        return Step(**dict(found), kind=asked.kind, question=question, choices=list(self._choices(asked)))

    def _choices(self, asked: questionnaire.Question) -> Iterator[Choice]:
        table, likely = self._table, set(asked.likely)
        if asked.kind == "project":
            hinted = {each.key: each.evidence for each in reversed(table.subjects.proposals)}
            for key, name in asked.options.items():
                note = f"The file has “{hinted[key]}”" if key in hinted else ""
                yield Choice(key=key, text=capital(name), note=note, ticked=key in hinted)
        for row in asked.rows if asked.kind not in ("project", "once") else ():
            size = (table.text(name, table.subjects.entry(name, row)) for name in table.standings.key.size)
            yield Choice(
                key=self._ids[row],
                heading="Likely: " * (row in likely) + table.naming.place(row),
                text=table.named(row).mark,
                note=" × ".join(each.replace(" ", "\N{NO-BREAK SPACE}") for each in size if each),
                ticked=row in likely or (asked.kind != "hazard" and len(asked.rows) == 1),
            )

    def answer(self, reply: Reply) -> Answer:
        """Only the choices that were shown are answered, since an unticked one counts as a no."""
        text = next((each.text for each in self.listed if each.key == reply.key), None)
        if text is None:
            raise Conflict("That question has been answered meanwhile. Reload the page to see the next.")
        asked = self._questions.get(reply.key)
        rows = asked.rows if asked else [each.row for each in self._proposed.values()]
        ids = list(dict.fromkeys(self._ids[row] for row in rows))
        answer = Answer(kind="skipped", fact=reply.key, value="Left for the applicant", ids=ids, asked=text)
        if reply.skip:
            return answer
        if not asked:
            return self._decided(answer, reply)
        if asked.kind in ("project", "hazard"):
            return self._ticked(answer, asked, reply)
        read_answer(self._table.code, asked.key, reply.value)
        if asked.kind == "once":
            ids = [
                id
                for row, id in enumerate(self._ids)
                if self._table.subjects.entry(asked.key, row).value is None
            ]
        elif not (ids := [id for id in ids if reply.ticked.get(id)]):
            raise UsageError(f"Tick the {self._table.code.subjects} that the answer is for.")
        return Answer(fact=asked.key, value=reply.value.strip(), ids=ids)

    def _decided(self, answer: Answer, reply: Reply) -> Answer:
        shown = {key: each for key, each in self._proposed.items() if key in reply.ticked}
        ticks: dict[str, dict[str, bool]] = {}
        for key, each in shown.items():
            ticks.setdefault(each.claim, {})[self._ids[each.row]] = reply.ticked[key]
        ticked = {c: [e.row for k, e in shown.items() if e.claim == c and reply.ticked[k]] for c in ticks}
        said = [f"{self._table.naming.some(rows, 4)}: {claim}" for claim, rows in ticked.items() if rows]
        return answer.model_copy(
            update={"kind": "proposals", "ticks": ticks, "value": "; ".join(said) or "No"}
        )

    def _ticked(self, answer: Answer, asked: questionnaire.Question, reply: Reply) -> Answer:
        shown = replace(
            asked,
            rows=[row for row in asked.rows if self._ids[row] in reply.ticked],
            concerned={key: rows for key, rows in asked.concerned.items() if key in reply.ticked},
        )
        chosen = {key for key, is_ticked in reply.ticked.items() if is_ticked}
        rows = sorted(row for row in shown.rows if self._ids[row] in chosen)
        names = [name for key, name in asked.options.items() if key in chosen]
        said = "; ".join(names) or (self._table.naming.some(rows, 4) if rows else "None")
        ticks = {key: dict(each) for key, each in shown.ticks(self._ids, chosen).items()}
        return answer.model_copy(update={"kind": "ticks", "ticks": ticks, "value": said})
