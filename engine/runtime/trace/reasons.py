"""Explains conditions, provisions and exceptions. What has been explained once is not explained again."""

from collections.abc import Hashable, Iterator
from dataclasses import replace

from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ..evaluator.truth import NO, UNKNOWN, YES
from .phrases import condition_text, failure_text, metric_remark
from .steps import Step
from .subject import OUTCOMES, SubjectView
from .values import explain_value, inputs_of

DEEPEST = 25


def conjuncts(condition: e.Expression) -> tuple[e.Expression, ...]:
    is_and = isinstance(condition, e.Junction) and condition.operator == "and"
    return condition.conditions if isinstance(condition, e.Junction) and is_and else (condition,)


class Reasons:
    def __init__(self, view: SubjectView) -> None:
        self.view = view
        self._told: set[Hashable] = set()
        self._depth = 0
        self.readings: set[str] = set()

    def first_time(self, key: Hashable) -> bool:
        is_new = key not in self._told
        self._told.add(key)
        return is_new

    def condition(self, condition: e.Expression, part: int) -> Step:
        view = self.view
        steps = list(self._support(condition, part))
        if remark := metric_remark(view, condition, part):
            steps.insert(0, Step("note", remark))
        return Step(
            "condition",
            condition_text(view, condition, part),
            OUTCOMES[view.truth(condition, part)],
            tuple(steps),
        )

    def deciding(self, condition: e.Expression, part: int) -> list[Step]:
        """The pieces of a condition that make it what it is."""
        return [self.condition(piece, part) for piece in self._deciding_pieces(condition, part)]

    def _deciding_pieces(self, condition: e.Expression, part: int) -> list[e.Expression]:
        if not isinstance(condition, e.Junction):
            return [condition]
        whole = self.view.truth(condition, part)
        return [piece for piece in condition.conditions if self.view.truth(piece, part) == whole]

    def _support(self, condition: e.Expression, part: int) -> Iterator[Step]:
        match condition:
            case e.OfSection():
                # Where a whole section is met, most of its clauses do not even apply.
                if condition.operator == "or" or self.view.truth(condition, part) != YES:
                    yield from self.deciding(condition, part)
            case e.Junction():
                for piece in self._deciding_pieces(condition, part):
                    yield from self._support(piece, part)
            case e.Not(inner) | e.Labelled(_, inner):
                yield from self._support(inner, part)
            case e.Applies(reference) | e.Met(reference):
                provision = self.view.code.provisions[reference.id]
                for each in self.view.parts(provision.id, part):
                    if isinstance(condition, e.Met):
                        yield from self.duties(provision, each)
                    elif self.first_time((provision.id, each)):
                        yield self.provision(provision, each)
            case e.ApartFrom(conclusion):
                yield from self.behind(conclusion, part)
            case _:
                yield from inputs_of(self, condition, part)

    def behind(self, name: str, part: int) -> list[Step]:
        """The provisions or arithmetic that a name's value comes from."""
        view = self.view
        if self._depth > DEEPEST or not self.first_time((name, view.lowering.name(name, part))):
            return []
        self._depth += 1
        givers = view.index.givers.get(name, [])
        if givers and isinstance(givers[0][1], t.Then):
            steps = list(self._concluders([provision for provision, _ in givers], part))
        else:
            steps = explain_value(self, name, part)
        self._depth -= 1
        return steps

    def _concluders(self, provisions: list[t.Provision], part: int) -> Iterator[Step]:
        view = self.view
        states = [
            (p, each, view.state("force", p.id, each)) for p in provisions for each in view.parts(p.id, part)
        ]
        best = max((state for _, _, state in states), default=NO)
        others = []
        for provision, each, state in states:
            if state == best != NO or self._fired(provision, each):
                yield self.provision(provision, each)
            elif best == NO or provision.changes:
                others.append(self.briefly(provision, each))
        yield from others
        # An item that was deleted is on record only in the clause that held it.
        for id in dict.fromkeys(provision.parent for provision in provisions if provision.parent):
            yield from self.amendments(view.code.provisions[id], f"in {id}, ")

    def provision(self, provision: t.Provision, part: int) -> Step:
        view = self.view
        self.first_time((provision.id, part))
        state = view.state("force", provision.id, part)
        steps = [*self.applicability(provision, part)]
        if provision.is_exception:
            verdict = ("did not fire", "may fire", "fired")[state]
            relieved = view.index.relieved[provision.id]
            if all(view.state("would", target, part) == NO for target in relieved):
                steps.append(Step("condition", "what it excepts would otherwise apply", "no"))
        else:
            verdict = (
                "excepted"
                if self._fired(provision, part)
                else ("does not apply", "may apply", "applies")[state]
            )
        for member in view.index.members(provision) if view.index.is_container(provision) else ():
            applies = view.state("would", member.id, part) != NO
            steps.append(self.provision(member, part) if applies else self.briefly(member, part))
        text = f"{provision.id} {provision.title}: {verdict}"
        step = Step("provision", text, OUTCOMES[state], tuple(steps), provision.id)
        return replace(step, kind="exception") if provision.is_exception else step

    def briefly(self, provision: t.Provision, part: int) -> Step:
        """One line for a provision that does not apply."""
        text = f"{provision.id} {provision.title}: {self.why_not(provision, part)}"
        return Step("provision", text, "no", tuple(self.amendments(provision)), provision.id)

    def applicability(self, provision: t.Provision, part: int) -> Iterator[Step]:
        view = self.view
        yield from self.amendments(provision)
        yield from (self.condition(condition, part) for condition in self.conditions(provision, part))
        for line in provision.lines(t.PresumesNothing):
            if view.holds(view.lowering.unpresumed(provision, line, part)) == UNKNOWN:
                names = " and ".join(name.name for name in line.names)
                yield Step("condition", f"{names} must be given, and not presumed, to earn this", "unknown")
        if view.state("when", provision.id, part) != NO:
            self.follow(provision)
            exceptions = [view.code.provisions[id] for id in view.index.exceptions[provision.id]]
            yield from (self._exception(exception, provision, part) for exception in exceptions)

    def conditions(self, provision: t.Provision, part: int) -> list[e.Expression]:
        """Its own conditions, after any of those above it that do not simply hold."""
        view = self.view
        own = [piece for line in provision.lines(t.When) for piece in conjuncts(line.condition)]
        if provision.kind == "exception" or provision.id in view.index.limits:
            return own
        above = (
            [provision.parent] if provision.parent else [] if provision.is_exception else view.index.limits
        )
        inherited = (c for id in above for c in self.conditions(view.code.provisions[id], part))
        return [*(condition for condition in inherited if view.truth(condition, part) != YES), *own]

    def failed_condition(self, provision: t.Provision, part: int) -> e.Expression | None:
        return next((c for c in self.conditions(provision, part) if self.view.truth(c, part) == NO), None)

    def why_not(self, provision: t.Provision, part: int) -> str:
        view = self.view
        for line in provision.lines(t.For):
            if not line.each and line.name != view.code.parts[part].name:
                return f"it is only for the {next(p.title for p in view.code.parts if p.name == line.name)}"
        if failed := self.failed_condition(provision, part):
            remark = metric_remark(view, failed, part)
            return failure_text(view, failed, part) + (f". {remark}" if remark else "")
        holding = [id for id in view.index.exceptions[provision.id] if view.state("applies", id, part) == YES]
        if holding:
            return f"{holding[0]} holds"
        if idle := self.idle_members(provision, part):
            return "; ".join(f"for {member.id}, {self.why_not(member, part)}" for member in idle)
        return "what it excepts does not apply"

    def idle_members(self, provision: t.Provision, part: int) -> list[t.Provision]:
        """The members that hold all its duties, where its own conditions hold and theirs fail."""
        view = self.view
        holders = view.index.with_duties(provision)
        if view.state("would", provision.id, part) == NO or any(
            view.state("would", holder.id, part) != NO for holder in holders
        ):
            return []
        return [m for m in view.index.members(provision) if view.index.with_duties(m)]

    def _fired(self, provision: t.Provision, part: int) -> bool:
        view = self.view
        exceptions = view.index.exceptions[provision.id]
        return any(view.holds(view.lowering.fired(id, provision.id, part)) == YES for id in exceptions)

    def _exception(self, exception: t.Provision, target: t.Provision, part: int) -> Step:
        view = self.view
        holds, heading = view.state("applies", exception.id, part), f"{exception.id} {exception.title}"
        if holds == NO and view.state("when", exception.id, part) == NO:
            text = f"{heading} did not fire: {self.why_not(exception, part)}"
            return Step("exception", text, "no", tuple(self.amendments(exception)), exception.id)
        fired = view.holds(view.lowering.fired(exception.id, target.id, part))
        verdict = {NO: "did not fire", UNKNOWN: "may fire", YES: "fired"}[fired]
        self._depth += 1
        steps = tuple(self.applicability(exception, part)) if self._depth < DEEPEST else ()
        self._depth -= 1
        return Step("exception", f"{heading} {verdict}", OUTCOMES[fired], steps, exception.id)

    def duties(self, provision: t.Provision, part: int) -> Iterator[Step]:
        """The reviews, prohibitions and requirements of a provision and of the items within it."""
        view = self.view
        under_review = view.holds(view.lowering.duties(provision, part).review) == YES
        for line in provision.body:
            if isinstance(line, t.Remark) and line.verb != "note":
                holds = view.truth(line.condition, part)
                because = (
                    tuple(self.deciding(line.condition, part)) if line.condition and holds == YES else ()
                )
                if holds == YES and line.verb == "review":
                    yield Step("review", f"Needs review: {line.text}", "", because)
                elif line.verb == "review" and line.condition and not provision.lines(t.Require):
                    step = self.condition(line.condition, part)
                    yield replace(step, kind="review", text=f"Needs review if {step.text}")
                elif holds != NO and line.verb == "forbid":
                    yield Step("requirement", f"Not allowed: {line.text}", OUTCOMES[YES - holds], because)
            elif isinstance(line, t.Require) and view.truth(line.condition, part) != NO:
                step = self.condition(line.requirement, part)
                guard = (self.condition(line.condition, part),) if line.condition else ()
                if under_review and not line.even_if_reviewed:
                    yield Step("requirement", f"Left to the review: {step.text}", "", step.steps)
                else:
                    yield Step("requirement", f"Required: {step.text}", step.outcome, (*step.steps, *guard))
        for member in provision.lines(t.Provision):
            if view.index.with_duties(member) and view.state("would", member.id, part) != NO:
                step = self.provision(member, part)
                duties = tuple(self.duties(member, part)) if step.outcome != "no" else ()
                told = view.index.exceptions[provision.id]
                yield replace(step, steps=(*(s for s in step.steps if s.about not in told), *duties))

    def amendments(self, provision: t.Provision, where: str = "") -> Iterator[Step]:
        for change in provision.changes:
            text = f"Amended by {change.amendment.title} ({change.amendment.id}): {where}{change.description}"
            yield Step("amendment", text, about=provision.id)

    def follow(self, provision: t.Provision) -> None:
        """Notes the readings that a provision, and the clause that it is an item of, rest on."""
        self.readings.update(number for line in provision.lines(t.Follows) for number in line.readings)
        if provision.parent and provision.kind != "exception":
            self.follow(self.view.code.provisions[provision.parent])
