"""One question at a time, until a script's goal is settled or nothing more can settle it."""

from collections.abc import Mapping
from typing import Literal

from pydantic import BaseModel, Field

from ....analysis.review.standings import Standings
from ....base.errors import UsageError, did_you_mean
from ....inputs.cells.columns import constant
from ....inputs.review_key import review_key
from ....outputs.wording.account import grounds_of
from ....outputs.wording.findings import Findings
from ....outputs.wording.words import Words
from ....runtime.checker import Checker
from ....runtime.evaluator.truth import EVERYBODY, NO, UNKNOWN, YES
from ....runtime.findings.influence import find_grounds
from ....runtime.subjects import Entry, Subjects
from ....runtime.trace.steps import Step
from ....runtime.trace.subject import SubjectView
from ....runtime.trace.tracing import trace_subject
from ..answers import read_answer
from ..views.questions import Question, question_for
from .leads import Leads
from .script import CheckedScript, Wording

_ANSWERS = {"lacking": "yes", "shown": "yes", "not_needed": "no", "depends": "unknown"}


class Stated(BaseModel):
    question: Question
    value: str | None = Field(description="Null where the user does not know.")


class Conclusion(BaseModel):
    answer: Literal["yes", "no", "unknown"]
    text: str
    detail: str
    section: str = ""
    grounds: list[str] = Field(default=[], description="The reasons in plain words.")
    cautions: list[str]
    depends_on: list[str] = Field(description="The unknown facts that keep the answer or its detail open.")
    presumed: list[Stated] = Field(description="To correct one, send it as an answer.")
    reasons: list[Step]


class Turn(BaseModel):
    title: str
    introduction: str
    answered: list[Stated]
    question: Question | None = Field(
        default=None, description="The next question, until there is a conclusion."
    )
    conclusion: Conclusion | None = None


class Interview:
    def __init__(self, checked: CheckedScript) -> None:
        self.script, self.code, self._names = checked.script, checked.code, checked.names
        self._checker = Checker(self.code)
        self._is_about_the_lead = review_key(self.code).lead.grade in self.script.explain
        self._order = list(dict.fromkeys([*self.script.order, *self.code.facts]))

    def turn(self, answers: Mapping[str, str | None]) -> Turn:
        entries = {
            fact: entry for name, value in answers.items() for fact, entry in self._entries(name, value)
        }
        columns = {name: constant(entry, 1) for name, entry in entries.items()}
        results = self._checker.check(Subjects([self.code.subject], columns))
        turn = Turn(
            title=self.script.question,
            introduction=self.script.introduction,
            answered=[Stated(question=self._question(name), value=value) for name, value in answers.items()],
        )
        with results.batch.program.lock:
            view = SubjectView(results.batch, 0)
            leads = Leads(view.evaluation, [name for name, value in answers.items() if value is None])
            goal = self._node(view, self.script.yes_when)
            nodes, detail, order = [goal], "", self._order
            doubted = self._doubted(view, goal)
            wanted = leads.settling(goal) | doubted
            if view.holds(goal) == YES:
                order = [*self.script.order_for_details, *order]
                for remark in self.script.details:
                    nodes.append(self._node(view, remark.when))
                    if view.holds(nodes[-1]) != NO:
                        detail = remark.says if view.holds(nodes[-1]) == YES else ""
                        # Once the answer itself is known, one "don't know" ends the questions on its detail.
                        waiting = leads.waiting_for(nodes[-1])
                        wanted = waiting if waiting.isdisjoint(answers) else frozenset()
                        break
            if name := next((name for name in order if name in wanted and name not in answers), None):
                turn.question = self._question(name)
                return turn
            turn.conclusion = self._conclusion(view, nodes, detail, bool(doubted))
            waiting = leads.waiting_for(nodes[-1]) | doubted
            turn.conclusion.depends_on = [name for name in answers if name in waiting]
        turn.conclusion.reasons = [
            s for name in self.script.explain for s in trace_subject(results[0], name).steps
        ]
        reason = (standings := Standings(results)).reasons.get(0) if self._is_about_the_lead else None
        # A script may ask something slightly different, and reasons for another answer would mislead.
        if reason and _ANSWERS[reason.standing] == turn.conclusion.answer:
            account = grounds_of(Findings(standings), 0)
            turn.conclusion.section, turn.conclusion.grounds = account.section, list(account.reasons)
        return turn

    def _doubted(self, view: SubjectView, goal: int) -> frozenset[str]:
        """The facts to settle before a no can stand, because answers that it rests on disagree."""
        doubts = view.batch.doubts
        return frozenset(doubts.questions(doubts.under(goal)) if view.holds(goal) == NO else ())

    def _conclusion(self, view: SubjectView, nodes: list[int], detail: str, in_doubt: bool) -> Conclusion:
        script, truth = self.script, UNKNOWN if in_doubt else view.holds(nodes[0])
        presumed = find_grounds(view.evaluation, [(node, EVERYBODY) for node in nodes]).presumed
        return Conclusion(
            answer="unknown" if truth == UNKNOWN else "yes" if truth == YES else "no",
            text="It cannot be told yet." if truth == UNKNOWN else script.yes if truth == YES else script.no,
            detail=detail,
            cautions=[
                *(each.text for each in view.batch.disagreements[0]),
                *(each.says for each in script.cautions if view.holds(self._node(view, each.when)) == YES),
            ],
            depends_on=[],
            presumed=[
                Stated(question=self._question(name), value=view.plain(name, 0))
                for name in self._order
                if name in presumed
            ],
            reasons=[],
        )

    def _node(self, view: SubjectView, condition: str) -> int:
        return view.computed(view.lowering.name(self._names[condition]))

    def _entries(self, name: str, value: str | None) -> list[tuple[str, Entry]]:
        """A trade word can give other facts than the one asked for."""
        if name not in self.code.facts:
            raise UsageError(f"There is no fact `{name}`. {did_you_mean(name, self.code.facts)}".strip())
        # "Don't know" is like an unreadable cell: nothing is presumed or derived in its place.
        if value is None:
            return [(name, Entry(None, unreadable=True))]
        one = read_answer(self.code, name, value)
        return [(fact, one.entry(fact, 0)) for fact in one.columns]

    def _question(self, name: str) -> Question:
        wording = self.script.wording.get(name, Wording())
        return question_for(Words(self.code), name, wording.asks, wording.options)
