"""The plain answer about one subject: what it is, its section and its reasons, in about ten lines."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from ...analysis.review.bearings import Bearing, bearings
from ...analysis.review.items import Conflict, Item, Items, Lacking, Missing, Remark, Undecided, Violation
from ...analysis.review.observations import facts_of, observe, pieces_of
from ...analysis.review.residue import conditions_of
from ...analysis.review.standings import Reason
from ...analysis.review.what_if import Lift, lifts
from ...base.messages import listed, spoken
from ...inputs import ticks
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...runtime.evaluator.truth import NO, YES
from .english import joined, lower, sentence
from .findings import Findings

_MOST_WANTED = 5


@dataclass(frozen=True)
class Account:
    answer: str
    section: str
    """With the code's prefix. It may be empty."""
    reasons: tuple[str, ...]
    """A short paragraph each."""


def account_of(findings: Findings, row: int, remedies: str = "") -> Account:
    """`remedies` says how to comply, if a search for fixes was made."""
    return next(accounts_of(findings, {row: remedies}))


def accounts_of(findings: Findings, remedies: Mapping[int, str]) -> Iterator[Account]:
    """One for each of those rows. Together they take less time."""
    items, lifted = Items(findings.standings), lifts(findings.standings, list(remedies))
    for row, text in remedies.items():
        with findings.standings.lock:
            account = _Teller(findings, row, items).account(text, lifted[row])
        yield account


def grounds_of(findings: Findings, row: int) -> Account:
    """Only whether it needs what leads, and why: nothing of what it shows, or of the other clauses."""
    with findings.standings.lock:
        return _Teller(findings, row).grounds()


def account_of_provision(findings: Findings, row: int, provision: t.Provision) -> Account:
    with findings.standings.lock:
        return _Teller(findings, row).provision(provision)


class _Teller:
    def __init__(self, findings: Findings, row: int, items: Items | None = None) -> None:
        self.findings, self.row, self.words, self.code = findings, row, findings.words, findings.code
        self.standings, self.view = findings.standings, findings.standings.at(row)
        self.name, self.result = findings.naming.one(row), findings.standings.results[row]
        self.items = (items or Items(self.standings)).find(row)

    def account(self, remedies: str, lifted: list[Lift]) -> Account:
        findings, reason = self.findings, self.standings.reasons.get(self.row)
        rest = [item for item in self.items if not reason or not isinstance(item, Lacking | Undecided)]
        borne = bearings(self.standings, self.row)
        if reason:
            answer, cited = self._answer(reason), self._cited(reason, borne)
            said = [*self._grounds(reason)]
        else:
            answer, said = f"{self.name} {self._verdict()}.", []
            cited = tuple(id for item in self.items if isinstance(item, Violation) for id in item.clauses)
            said = [] if self.items else list(self._met())
        said += map(self._bearing, borne)
        said += [self._item(item) for item in rest if not isinstance(item, Missing)]
        said += (
            f"“{each.evidence}” suggests that it is {each.claim}, but that counts only once it is confirmed"
            for each in self.standings.results.subjects.proposals
            if self.row in each.rows
        )
        said.append(self._lifts(lifted))
        if not remedies and any(isinstance(item, Lacking) for item in self.items) and reason:
            remedies = f"provide {findings.to_provide(findings.grade(reason.grades), [self.row])}"
        said.append(f"To comply: {remedies}" if remedies else "")
        if wanted := [n for item in rest if isinstance(item, Missing) for n in item.lots[0][0]]:
            said.append(f"{'Also still' if reason else 'Still'} to show: {self._briefly(wanted)}")
        if reason and self.result.verdict == "complies" and not rest:
            said.append("It meets every clause that was checked")
        section = ", ".join(map(self.code.cite, dict.fromkeys(map(self.words.numbered, cited))))
        return Account(answer, section, tuple(sentence(each) for each in said if each))

    def _cited(self, reason: Reason, borne: list[Bearing]) -> tuple[str, ...]:
        listing = self.standings.lead.listed_under
        cited = listing if len(reason.only_if) > 1 else reason.causes
        return cited or tuple(each.exception for each in borne if self._excuses_lead(each)) or listing

    def _briefly(self, facts: list[str]) -> str:
        if not self.standings.leads or len(facts) <= _MOST_WANTED + 1:
            return self.findings.wanted(facts)
        first = self.findings.wanted(facts[:_MOST_WANTED])
        return f"{first}. The letter asks for {len(facts) - _MOST_WANTED} more things"

    def _excuses_lead(self, bearing: Bearing) -> bool:
        return bearing.outcome == "helps" and not set(bearing.covers).isdisjoint(self.standings.causes)

    def grounds(self) -> Account:
        reason, borne = self.standings.reasons[self.row], bearings(self.standings, self.row)
        is_placed = reason.standing in ("lacking", "shown")
        said = [*(map(self._cause, reason.causes) if is_placed else self._grounds(reason))]
        said += map(self._bearing, borne)
        section = ", ".join(map(self.code.cite, self._cited(reason, borne)))
        return Account(self._answer(reason), section, tuple(sentence(each) for each in said if each))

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
                f"{needs} and shows it{findings.caveat('shown')}."
                if reason.is_certain
                else f"{name} shows {findings.needs}, needed or not."
            )
        if reason.standing == "not_needed":
            return f"{name} does not need {findings.needs}{findings.caveat('not_needed')}."
        if reason.unless:
            return f"{name} needs {findings.needs}, unless {self.words.condition(reason.unless)}."
        return f"{name} may need {findings.needs}."

    def _grounds(self, reason: Reason) -> Iterator[str]:
        findings = self.findings
        if reason.standing == "not_needed":
            yield self._why_none_applies()
        elif reason.standing == "depends":
            is_told = reason.waits_for and any(isinstance(item, Conflict) for item in self.items)
            yield "" if reason.unless or is_told else findings.reason(reason)
            shown = [findings.to_show(item) for item in self.items if isinstance(item, Undecided)]
            yield f"To settle it, show {joined(shown)}" if 0 < len(shown) < 3 else ""
        else:
            yield from (self._cause(id) for id in reason.causes)
            for item in (item for item in self.items if isinstance(item, Lacking) and item.unshown):
                stated = (n for n in self.standings.key.usual_remedies if self._is_telling(n, item.unshown))
                said = joined([self.words.fact(name, self.view.named(name, 0)) for name in stated])
                yield f"{said}{', but ' * bool(said)}nothing shows {findings.wanted(item.unshown, 'or')}"
            if reason.standing == "shown" and self.result.checklist:
                yield "Check its label on site"
        if reason.standing != "not_needed":
            failures = self._failures(only_of_numbers=True)
            yield joined(
                [f"{seen}, which rules out {id}" for id, seen in failures if self._is_measured(seen)]
            )

    def _is_telling(self, name: str, unshown: tuple[str, ...]) -> bool:
        value = self.view.batch.subjects.entry(name, self.row).value
        return name not in unshown and (value is True or isinstance(value, str))

    def _cause(self, id: str) -> str:
        changes = [change for each in self.code.provisions[id].family() for change in each.changes]
        titles = list(dict.fromkeys(change.amendment.title for change in changes))
        amended = f", as amended by {listed(titles)}" if changes else ""
        said = [f"{self.words.title(id)}{amended}: {self.findings.causes([id], [self.row]) or 'it applies'}"]
        # Whoever relied on the exception must be told why it no longer helps.
        said += (
            f"{change.amendment.title} {change.description.partition(' (it was')[0]}"
            for change in changes
            if change.description.startswith(("deleted exception", "withdrew its exception"))
        )
        return ". ".join(said)

    def _why_none_applies(self) -> str:
        """What the subject is, the measurements that clear it, and what it is not near."""
        key, words, view = self.standings.key, self.words, self.view
        said = [words.fact(name, value) for name in key.first if (value := view.named(name, 0)) is not None]
        failures = [seen for _, seen in self._failures()]
        absent = [seen for seen in failures if not self._is_measured(seen)]
        # Each list is ticked at its own distance, so together they do not state the fact's sentence.
        is_ticked = view.batch.subjects.entry(key.ticks, self.row).source == ticks.SOURCE
        if absent and key.ticks and not is_ticked and (listing := view.named(key.ticks, 0)) is not None:
            absent = [words.fact(key.ticks, listing)] if not self._is_beyond else absent
        return joined([*said, *filter(self._is_measured, failures), *absent])

    def _failures(self, only_of_numbers: bool = False) -> Iterator[tuple[str, str]]:
        """One condition that fails, of each cause that could reach such a subject."""
        view, first = self.view, set(self.standings.key.first)
        for id in (id for id, state in self.standings.states.items() if state[self.row] == NO):
            conditions = conditions_of(self.standings, self.code.provisions[id])
            failed = [each for each in conditions if view.truth(each, 0) == NO]
            names = (n for each in failed for n in pieces_of(view, each) if isinstance(n, e.Name))
            if only_of_numbers and not any(isinstance(view.value(name, 0), Fraction) for name in names):
                continue
            if not any(first.issuperset(facts_of(view, each)) for each in failed):
                kinds = {self.words.fact(name, view.named(name, 0)) for name in first}
                texts = (text for each in failed for text in self.words.observations(observe(view, each)))
                told = [text for text in texts if text not in kinds and not text.endswith("(presumed)")]
                chosen = (
                    told[:1] if self._is_beyond else list(filter(self._is_measured, told))[:1] or told[-1:]
                )
                yield from ((id, text) for text in chosen)

    @staticmethod
    def _is_measured(statement: str) -> bool:
        """A measurement ends in its limit."""
        return statement.endswith(")")

    @cached_property
    def _is_beyond(self) -> bool:
        """The code does not reach the subject at all."""
        limits = (self.code.provisions[id] for id in self.view.index.limits)
        return any(
            self.view.truth(c, 0) == NO for each in limits for c in conditions_of(self.standings, each)
        )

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
        if bearing.outcome == "falls short":
            return f"{words.titled(id)} does not apply: {seen}"
        if bearing.outcome == "undecided":
            only_if = words.condition(bearing.observation.condition)
            return f"{words.titled(id)} applies only if {only_if}"
        states = {each: state[self.row] for each, state in self.standings.states.items()}
        live = listed([each for each, state in states.items() if state == max(states.values()) != NO], "or")
        if bearing.outcome == "elsewhere":
            return f"{seen}, but that is an exception only to {listed(bearing.covers)}, not to {live}"
        if self.code.provisions[id].lines(t.Require):
            return f"{seen}, so {words.titled(id)} takes the place of {listed(bearing.covers)}"
        whose = f"its {self.code.parts[bearing.part].title}" if bearing.part else "it"
        if len(words.observations(bearing.observation)) > 3:
            return f"{words.titled(id)} excuses {whose} from {listed(bearing.covers)}"
        but = f", but not from {live}" if live and self._excuses_lead(bearing) and not bearing.part else ""
        return f"{seen}, so {id} excuses {whose} from {listed([*map(words.titled, bearing.covers)])}{but}"

    def _item(self, item: Item) -> str:
        cited = ", ".join(map(self.words.titled, item.clauses))
        if isinstance(item, Violation):
            said = " ".join(sentence(each) for each in self.findings.violation(item) if each)
            return f"It does not meet {cited}. {said}"
        if isinstance(item, Remark):
            return f"It needs review under {cited}: {lower(self.findings.to_applicant(item.text))}"
        return self.findings.conflict(item) if isinstance(item, Conflict) else self.findings.item(item)

    def _lifts(self, found: list[Lift]) -> str:
        """A way with several conditions has a sentence to itself."""
        ways = [self._lift(lift) for lift in found]
        plain = [way for way in ways if not re.search(" and |[,;(]", way)]
        sentences = [joined(plain, "or")] * bool(plain) + [way for way in ways if way not in plain]
        said = ". It may also be excused if ".join(sentences)
        return f"This rests on presumptions: it may be excused if {said}" if found else ""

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
        for item in (item for item in self.items if id in item.findings):
            told = (
                self.findings.violation(item)
                if isinstance(item, Violation)
                else self.findings.sentences(item)
            )
            said.append(" ".join(sentence(each) for each in told if each and each not in said))
        finding = self.result.findings.get(id)
        if finding and finding.status in ("complies", "inspect"):
            said.append(self._requirements(provision))
        verb = ("does not apply to", "may apply to", "applies to")[state]
        said += [
            f"Amended by {each.amendment.title}: {words.plain(each.description)}"
            for each in provision.changes
        ]
        answer = f"{words.titled(id)} {verb} {self.name}."
        if verdict := finding and {"violates": "does not meet", "complies": "meets"}.get(finding.status):
            answer = f"{self.name} {verdict} {words.titled(id)}."
        return Account(answer, self.code.cite(id), tuple(sentence(each) for each in said if each))
