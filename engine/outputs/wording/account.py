"""The plain answer about one subject: what it is, its section and its reasons, in about ten lines."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...analysis.review.bearings import Bearing, bearings
from ...analysis.review.items import Item, Items, Lacking, Missing, Remark, Undecided, Violation
from ...analysis.review.observations import facts_of, observe
from ...analysis.review.residue import conditions_of
from ...analysis.review.standings import Reason
from ...analysis.review.what_if import Lift, lifts
from ...base.messages import listed, spoken
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...runtime.evaluator.truth import NO, YES
from .english import joined, lower, sentence
from .findings import Findings


@dataclass(frozen=True)
class Account:
    answer: str
    section: str
    """With the code's prefix. It may be empty."""
    reasons: tuple[str, ...]
    """A short paragraph each."""


def account_of(findings: Findings, row: int, remedies: str = "") -> Account:
    """`remedies` says how to comply, if a search for fixes was made."""
    with findings.standings.lock:
        return _Teller(findings, row).account(remedies)


def account_of_provision(findings: Findings, row: int, provision: t.Provision) -> Account:
    with findings.standings.lock:
        return _Teller(findings, row).provision(provision)


class _Teller:
    def __init__(self, findings: Findings, row: int) -> None:
        self.findings, self.row, self.words, self.code = findings, row, findings.words, findings.code
        self.standings, self.view = findings.standings, findings.standings.at(row)
        self.name, self.result = findings.naming.one(row), findings.standings.results[row]
        self.items = Items(self.standings).find(row)

    def account(self, remedies: str) -> Account:
        findings, reason = self.findings, self.standings.reasons.get(self.row)
        rest = [item for item in self.items if not reason or not isinstance(item, Lacking | Undecided)]
        if reason:
            answer, cited = self._answer(reason), () if reason.only_if else reason.causes
            said = [*self._grounds(reason)]
        else:
            answer, said = f"{self.name} {self._verdict()}.", []
            cited = tuple(id for item in self.items if isinstance(item, Violation) for id in item.clauses)
            said = [] if self.items else list(self._met())
        said += map(self._bearing, bearings(self.standings, self.row))
        said += [self._item(item) for item in rest if not isinstance(item, Missing)]
        said.append(self._lifts())
        if not remedies and any(isinstance(item, Lacking) for item in self.items) and reason:
            remedies = f"provide {findings.to_provide(findings.grade(reason.grades), [self.row])}"
        said.append(f"To comply: {remedies}" if remedies else "")
        if wanted := [n for item in rest if isinstance(item, Missing) for n in item.lots[0][0]]:
            said.append(f"{'Also still' if reason else 'Still'} to show: {findings.wanted(wanted)}")
        if reason and self.result.verdict == "complies":
            said.append("It meets every clause that was checked")
        section = ", ".join(map(self.code.cite, cited))
        return Account(answer, section, tuple(sentence(each) for each in said if each))

    def _verdict(self) -> str:
        return {"violates": "does not comply"}.get(self.result.verdict, spoken(self.result.verdict))

    def _answer(self, reason: Reason) -> str:
        findings, name = self.findings, self.name
        grade = findings.grade(reason.grades)
        needs = f"{name} needs {findings.needs}" + (f", {grade}," if grade else "")
        if reason.standing == "lacking":
            is_violation = any(isinstance(item, Lacking) and item.violating for item in self.items)
            made = findings.made_of(self.row) if is_violation else ""
            return f"{needs} and {f'is {made}' if made else 'does not show it'}."
        if reason.standing == "shown":
            return (
                f"{needs} and shows it."
                if reason.is_certain
                else f"{name} shows {findings.needs}, needed or not."
            )
        if reason.standing == "not_needed":
            return f"{name} does not need {findings.needs}."
        if reason.unless:
            return f"{name} needs {findings.needs}, unless {self.words.condition(reason.unless)}."
        return f"{name} may need {findings.needs}."

    def _grounds(self, reason: Reason) -> Iterator[str]:
        findings = self.findings
        if reason.standing == "not_needed":
            yield self._why_none_applies()
        elif reason.standing == "depends":
            yield "" if reason.unless else findings.reason(reason)
            shown = [findings.to_show(item) for item in self.items if isinstance(item, Undecided)]
            yield f"To settle it, show {joined(shown)}" if 0 < len(shown) < 3 else ""
        else:
            yield from (self._cause(id) for id in reason.causes)
            for item in (item for item in self.items if isinstance(item, Lacking) and item.unshown):
                yield f"The input does not give {findings.wanted(item.unshown, 'or')}"
            if reason.standing == "shown" and self.result.checklist:
                yield "Check its label on site"

    def _cause(self, id: str) -> str:
        changes = [c.amendment.title for each in self.code.provisions[id].family() for c in each.changes]
        amended = f", as amended by {listed(list(dict.fromkeys(changes)))}" if changes else ""
        return f"{self.words.title(id)}{amended}: {self.findings.causes([id], [self.row]) or 'it applies'}"

    def _why_none_applies(self) -> str:
        """What the subject is; then one condition that fails, of each cause that could reach it."""
        key, words, view = self.standings.key, self.words, self.view
        known = {name: value for name in key.first if (value := view.named(name, 0)) is not None}
        said = [words.fact(name, value) for name, value in known.items()]
        listing, absent = view.named(key.ticks, 0) if key.ticks else None, list[str]()
        for id in self.standings.causes:
            conditions = conditions_of(self.standings, self.code.provisions[id])
            seen = [observe(view, each) for each in conditions if view.truth(each, 0) == NO]
            if not seen or any(set(facts_of(view, each.condition)) <= known.keys() for each in seen):
                continue
            texts = [
                text for each in seen for text in words.observations(each) if text not in said[: len(known)]
            ]
            told = [text for text in texts if not text.endswith("(presumed)")]
            measured = [text for text in told if text.endswith(")")]
            is_limit = seen[0].condition in self._limits
            said += told[:1] if is_limit else measured[:1]
            absent += [] if measured or is_limit else told[-1:]
        return joined(said + ([words.fact(key.ticks, listing)] if absent and listing is not None else absent))

    @property
    def _limits(self) -> list[e.Expression]:
        limits = (self.code.provisions[id] for id in self.view.index.limits)
        return [each for limit in limits for each in conditions_of(self.standings, limit)]

    def _met(self) -> Iterator[str]:
        for clause in self.result.findings:
            if self.result.findings[clause].status in ("complies", "inspect"):
                yield self._requirements(self.code.provisions[clause])

    def _requirements(self, provision: t.Provision) -> str:
        members = (each for each in provision.family() if self.view.state("force", each.id, 0) != NO)
        lines = (line for each in members for line in each.lines(t.Require))
        met = (line.requirement for line in lines if self.view.truth(line.requirement, 0) == YES)
        said = joined([self.words.observed(observe(self.view, each)) for each in met])
        return f"It meets {self.words.titled(provision.id)}{': ' * bool(said)}{said}"

    def _bearing(self, bearing: Bearing) -> str:
        words, id = self.words, bearing.exception
        seen = words.observed(bearing.observation, bearing.outcome == "falls short")
        covered = [
            each
            for each in self.view.index.relieved[id]
            if self.view.state("would", each, bearing.part) != NO
        ]
        if bearing.outcome == "falls short":
            return f"The exception {words.titled(id)} does not apply: {seen}"
        if bearing.outcome == "undecided":
            only_if = words.condition(bearing.observation.condition)
            return f"The exception {words.titled(id)} applies only if {only_if}"
        still = [
            words.titled(each) for each, state in self.standings.states.items() if state[self.row] == YES
        ]
        if bearing.outcome == "elsewhere":
            covered = covered or self.view.index.relieved[id]
            return f"{seen}, but that is an exception only to {listed([*map(words.titled, covered)])}" + (
                f", not to {listed(still, 'or')}" if still else ""
            )
        whose = f"its {self.code.parts[bearing.part].title}" if bearing.part else "it"
        if len(words.observations(bearing.observation)) > 2:
            return f"{words.titled(id)} excuses {whose} from {listed(covered)}"
        return f"{seen}, so {id} excuses {whose} from {listed([*map(words.titled, covered)])}"

    def _item(self, item: Item) -> str:
        cited = ", ".join(map(self.words.titled, item.clauses))
        if isinstance(item, Violation):
            said = " ".join(sentence(each) for each in self.findings.violation(item) if each)
            return f"It does not meet {cited}. {said}"
        if isinstance(item, Remark):
            text = self.words.plain(item.text)
            return text if item.is_conflict else f"It needs review under {cited}: {lower(text)}"
        return self.findings.item(item)

    def _lifts(self) -> str:
        found = list(lifts(self.standings, self.row))
        ways = joined([self._lift(lift) for lift in found], "or")
        return f"This rests on presumptions: it may be excused if {ways}" if found else ""

    def _lift(self, lift: Lift) -> str:
        if lift.exception:
            return self.words.condition(e.Junction("and", lift.conditions))
        name, value = lift.facts[0], self.view.named(lift.facts[0], 0)
        if isinstance(value, bool):
            return self.words.flag(name, not value)
        said = self.words.value(self.code.kind(name), value)
        return self.words.absence(name, False) if value == "none" else self.words.state(name, said, False)

    def provision(self, provision: t.Provision) -> Account:
        standings, words, id = self.standings, self.words, provision.id
        part = standings.part_for(id, self.row)
        state, would = (standings.state(role, id, part)[self.row] for role in ("force", "would"))
        conditions = e.Junction("and", tuple(conditions_of(standings, provision)))
        said = [words.plain(provision.summary)]
        if state == YES:
            said.append(self.findings.causes([id], [self.row]))
        elif state != NO:
            said.append(f"It applies {self.findings.opening(standings.opening(id, [self.row]))}")
        elif would == NO and conditions.conditions and self.view.truth(conditions, part) == NO:
            said.append(words.observed(observe(self.view, conditions, part)))
        elif provision.is_exception and would == NO:
            said.append("What it is an exception to does not apply")
        family = {each.id for each in provision.family()}
        members = [each.id for each in self.view.index.members(provision)]
        said += [self._cause(each) for each in members if standings.state("force", each)[self.row] == YES]
        relevant = (
            each
            for each in bearings(standings, self.row)
            if family & set(self.view.index.relieved[each.exception])
        )
        said += map(self._bearing, relevant)
        said += [self.findings.item(item) for item in self.items if id in item.findings]
        finding = self.result.findings.get(id)
        if finding and finding.status in ("complies", "inspect"):
            said.append(self._requirements(provision))
        verb = ("does not apply to", "may apply to", "applies to")[state]
        said += [
            f"Amended by {each.amendment.title}: {words.plain(each.description)}"
            for each in provision.changes
        ]
        answer = f"{words.titled(id)} {verb} {self.name}."
        return Account(answer, self.code.cite(id), tuple(sentence(each) for each in said if each))
