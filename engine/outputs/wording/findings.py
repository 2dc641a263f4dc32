"""A review's items, in the words of a plan reviewer."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import assert_never

from ...analysis.review.items import (
    Conflict,
    Duty,
    Item,
    Lacking,
    Missing,
    Omitted,
    Remark,
    Unconfirmed,
    Undecided,
    Unreadable,
    Violation,
)
from ...analysis.review.observations import facts_of, observe
from ...analysis.review.overview import Rows
from ...analysis.review.residue import Opening, holding, pieces
from ...analysis.review.what_if import if_typical
from ...base.messages import quoted, some_of, with_quotes
from ...inputs.review_key import Hazard
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...runtime.evaluator.truth import YES
from .english import capital, joined, lower, sentence
from .groups import Groups
from .remedies import remedy_for
from .words import Words

_MOST_TOLD, _MOST_LOTS = 12, 4
_MOST_COMPARED = 30
"""More subjects than this are not looked at one by one to see whether their numbers agree."""


class Findings(Groups):
    def item(self, item: Item) -> str:
        with self.standings.lock:
            return " ".join(sentence(each) for each in self.sentences(item) if each)

    def sentences(self, item: Item) -> Iterator[str]:
        who = self.naming.some(item.rows)
        match item:
            case Lacking():
                yield from self._lacking(item)
            case Violation():
                yield f"{self.subject(item.rows)} {'does' if len(item.rows) == 1 else 'do'} not comply"
                yield from self.violation(item)
            case Undecided():
                yield self._request(item)
                yield self.why(item)
                yield self._likely(item)
                yield from self._remarked(item.rows) if not item.hazard else ()
            case Missing():
                for at, (facts, rows) in enumerate(item.lots):
                    also = "also " * bool(at and len(item.lots[0][1]) == len(item.rows))
                    yield f"for {self.naming.some(rows)}, {also}show {self.wanted(facts)}"
                yield self.to_applicant(item.why)
            case Conflict():
                yield f"for {who}, {self.conflict(item)}"
                yield "Correct whichever is wrong"
            case Remark():
                yield f"for {who}: {lower(self.to_applicant(item.text))}"
            case Omitted():
                yield from map(with_quotes, item.told[:_MOST_TOLD])
                yield f"there are {len(item.told) - _MOST_TOLD} more such places" * (
                    len(item.told) > _MOST_TOLD
                )
                unlisted = f"This review does not cover any {self.code.subject} there. Schedule each in full."
                yield self.stock.get("not covered", unlisted)
            case Unreadable():
                yield "some entries could not be read, and count as not given"
                for name, texts, rows in item.cells:
                    written = f", now given as {with_quotes(some_of([*map(quoted, texts)], 3))}" * bool(texts)
                    yield f"for {self.naming.some(rows, 12)}, restate {self.wanted([name])}{written}"
            case Unconfirmed():
                said = [self.words.fact(n, self.standings.at(row).named(n, 0)) for n, row in item.facts]
                yield (
                    f"where the drawings do not say, confirm the following of each {self.code.subject}, "
                    f"or name those of which it is not true: {'; '.join(said)}"
                )
                yield "The other items depend on these answers"
            case _:
                assert_never(item)

    def conflict(self, item: Conflict) -> str:
        said = self._alike_facts(item.facts, item.rows) or f"see {self.wanted(item.facts)}"
        return f"what is given does not agree: {said}. {sentence(self.words.plain(item.reason))}"

    def _alike_facts(self, names: Sequence[str], rows: Rows) -> str:
        """Empty if the subjects differ."""
        views = map(self.standings.at, rows if len(rows) <= _MOST_COMPARED else ())
        said = {joined([self.words.fact(name, view.named(name, 0)) for name in names]) for view in views}
        return said.pop() if len(said) == 1 else ""

    def subject(self, rows: Rows) -> str:
        """To start a sentence. A mark keeps its case, which `sentence` would change."""
        named = self.naming.some(rows)
        is_mark = named.startswith(self.naming.mark(rows[0]))
        noun = self.code.subject if len(rows) == 1 else self.code.subjects
        return f"{noun} {named}" if is_mark and capital(named) != named else named

    def to_applicant(self, text: str) -> str:
        """The rules speak to the official, who obtains what the applicant submits."""
        for said, instead in self.stock.items():
            text = text.replace(said, instead) if said.endswith(".") else text
        return re.sub(r"\bObtain\b", "Submit", self.words.plain(text))

    def _lacking(self, item: Lacking) -> Iterator[str]:
        rows, standings = item.rows, self.standings
        yield f"{self.subject(rows)} {'needs' if len(rows) == 1 else 'need'} {self.needs}"
        yield self._of_each(rows, self.causes(item.causes, rows))
        alike: dict[tuple[str, tuple[str, ...]], Rows] = defaultdict(list)
        violating = set(item.violating)
        for row in rows:
            alike[self.made_of(row), () if row in violating else standings.to_show(row)].append(row)
        if len(alike) > _MOST_LOTS:
            others = [row for row in rows if row not in violating]
            which = f"for {self.naming.some(others)}, " * bool(violating)
            yield f"{which}show whichever is missing of {self.wanted(item.unshown)}" * bool(others)
        for (made, unshown), some in alike.items() if len(alike) <= _MOST_LOTS else ():
            lacks = f"the drawings do not show {self.wanted(unshown, 'or')}" * bool(unshown)
            is_all, verb = len(some) == len(rows), "is" if len(some) == 1 else "are"
            if made:
                who = ("it" if len(some) == 1 else "they") if is_all else self.subject(some)
                yield f"{who} {verb} shown as {made}{', but ' * bool(lacks)}{lacks}"
            elif lacks:
                yield f"for {self.naming.some(some)}, " * (not is_all) + lacks
        yield from self._remarked(rows) if item.unshown else ()
        by_grade: dict[str, Rows] = defaultdict(list)
        for row in rows:
            by_grade[self.grade(standings.reasons[row].grades)].append(row)
        for grade, graded in by_grade.items():
            which = f"for {self.naming.some(graded)}, " if len(by_grade) > 1 else ""
            yield f"{which}provide {self.to_provide(grade, graded)}"

    def _remarked(self, rows: Rows) -> Iterator[str]:
        """The applicant may think that a remark has answered the item."""
        shown_by = self.standings.lead.shown_by
        by_remark: dict[str, Rows] = defaultdict(list)
        for each in self.standings.results.subjects.proposals:
            if not set(each.facts).isdisjoint(shown_by):
                by_remark[each.evidence] += sorted(set(each.rows) & set(rows))
        if remarked := sorted(row for alike in by_remark.values() for row in alike):
            remark = next(text for text, alike in by_remark.items() if alike)
            which = f"for {self.naming.some(remarked)}, " * (len(remarked) < len(rows))
            yield f"{which}the remark “{remark}” is not enough: schedule {self.wanted(shown_by[::-1])}"

    def to_provide(self, grade: str, rows: Rows) -> str:
        standings, parts = self.standings, self.code.parts
        exists = (
            standings.column(standings.view.lowering.exists(part))[rows] for part in standings.parts[1:]
        )
        each = f", in each {parts[0].family}" if any((column == YES).any() for column in exists) else ""
        labelled = " labelled" * bool(standings.lead.labelled_under)
        return (standings.lead.provide or self.needs) + (f"{labelled} {grade}" if grade else "") + each

    def made_of(self, row: int) -> str:
        """What falls short: the kind, or else the grade that it has."""
        view, lead = self.standings.at(row), self.standings.lead
        stated = [name for name in lead.shown_by[:1] if view.batch.subjects.entry(name, row).value]
        values = [(name, view.named(name, 0)) for name in dict.fromkeys((*lead.made_of, *stated))]
        said = (
            self.words.value(self.code.kind(name), value)
            for name, value in values
            if value not in (None, "none")
        )
        # With several parts, it may be another that falls short.
        is_first = view.truth(self._first_demand, 0) != YES if self._first_demand else True
        return ", ".join(said) if is_first else ""

    @property
    def _first_demand(self) -> e.Expression | None:
        clause = self.code.provisions[self.standings.under[0]]
        return next((line.requirement for each in clause.family() for line in each.lines(t.Require)), None)

    def _of_each(self, rows: Rows, statement: str) -> str:
        if not statement or len(rows) == 1:
            return statement
        return f"each {statement[3:]}" if statement.startswith("it ") else f"in each case, {statement}"

    def causes(self, causes: Sequence[str], rows: Rows, limits: bool = True) -> str:
        """What brings each provision in: with the subjects' numbers, if they all have the same."""
        return ". Also, ".join(filter(None, (self._cause(id, rows, limits) for id in causes)))

    def _cause(self, id: str, rows: Rows, limits: bool) -> str:
        standings = self.standings
        own = tuple(line.condition for line in self.code.provisions[id].lines(t.When))
        if not own:
            return ""
        part = standings.part_for(id, rows[0])
        conjuncts = pieces("and", holding(standings, e.Junction("and", own), rows, part))
        first = set(standings.key.first)
        telling = tuple(each for each in conjuncts if not set(facts_of(standings.view, each)) <= first)
        return self._alike(e.Junction("and", telling or conjuncts), rows, part, limits, True)

    def _alike(self, condition: e.Expression, rows: Rows, part: int, limits: bool, holds: bool) -> str:
        said = set()
        for row in rows if len(rows) <= _MOST_COMPARED else ():
            said.add(self.words.observed(observe(self.standings.at(row), condition, part), limits))
        return said.pop() if len(said) == 1 else self._words_for(part).condition(condition, holds)

    def _words_for(self, part: int) -> Words:
        return Words(self.code, self.standings.index.substitutes[part] if part else {})

    def violation(self, item: Violation) -> Iterator[str]:
        """What is wrong, and what is called for."""
        demands: list[tuple[e.Expression, int]] = []
        for duty in item.unmet:
            if isinstance(duty.line, t.Remark):
                yield self._forbidden(duty, item.rows)
            else:
                demands.append((duty.line.requirement, duty.part))
        if not item.unmet:
            yield self.words.plain(self.code.provisions[item.findings[0]].summary)
        facts = joined([self._alike(each, item.rows, part, False, False) for each, part in demands])
        yield self._of_each(item.rows, facts)
        remedies = [self._remedy(each, item.rows, part) for each, part in demands]
        if demands and all(remedies):
            yield joined(remedies)
            return
        # That a plain yes or no must be otherwise goes without saying.
        if demands := [
            (each, part) for each, part in demands if not isinstance(each, e.Name | e.Not | e.Met)
        ]:
            demanded = joined([self._demanded(each, item.rows, part) for each, part in demands])
            yield f"the code requires that {demanded}"
        yield f"revise {'it' if len(item.rows) == 1 else 'them'} to comply"

    def _remedy(self, requirement: e.Expression, rows: Rows, part: int) -> str:
        views = map(self.standings.at, rows if len(rows) <= _MOST_COMPARED else ())
        said = {remedy_for(self._words_for(part), observe(view, requirement, part)) for view in views}
        return said.pop() if len(said) == 1 else ""

    def _forbidden(self, duty: Duty, rows: Rows) -> str:
        assert isinstance(duty.line, t.Remark)
        text = self.words.plain(duty.line.text).rstrip(".")
        return f"{text} ({self.code.parts[duty.part].title})" if duty.part else text

    def _demanded(self, requirement: e.Expression, rows: Rows, part: int) -> str:
        said = set()
        for row in rows if len(rows) <= _MOST_COMPARED else ():
            said.add(self.words.demanded(observe(self.standings.at(row), requirement, part)))
        return said.pop() if len(said) == 1 else self._words_for(part).condition(requirement)

    def _hazards(self, item: Undecided) -> list[Hazard]:
        """Those of which not even their presence is known."""
        key, wheres = self.standings.key, [left.where for left in item.openings]
        hazards = (h for h in key.hazards if h.show and key.ticks in item.facts)
        return [hazard for hazard in hazards if any(self.standings.mentions(hazard, each) for each in wheres)]

    def to_show(self, item: Undecided) -> str:
        return joined([hazard.show for hazard in self._hazards(item)]) or self.wanted(item.facts)

    def _is_of_project(self, item: Undecided) -> bool:
        return bool(hazards := self._hazards(item)) and all(each.rare and each.has for each in hazards)

    def _request(self, item: Undecided) -> str:
        if self._is_of_project(item):
            things = joined([hazard.has for hazard in self._hazards(item)], "or")
            return (
                f"state whether the project has {things}. If so, show the {self.code.subjects} in or near it"
            )
        return f"for {self.naming.some(item.rows)}, show {self.to_show(item)}"

    def _likely(self, item: Undecided) -> str:
        keys = {hazard.name for hazard in self._hazards(item)}
        rows = {
            row for each in self.standings.results.subjects.proposals if each.key in keys for row in each.rows
        }
        likely = [row for row in item.rows if row in rows]
        return (
            f"this most likely concerns {self.naming.some(likely)}"
            if 0 < len(likely) < len(item.rows)
            else ""
        )

    def why(self, item: Undecided) -> str:
        if not item.openings:
            return f"That decides what the code requires. {self._supposing(item.facts[0], item.rows)}"
        cases = [self.opening(left) for left in item.openings]
        is_named = len(item.rows) == 1 and not self._is_of_project(item)
        start = "It needs" if is_named else f"A {self.code.subject} needs"
        given = joined([self.words.condition(each) for each in item.openings[0].given * (len(cases) == 1)])
        given = given or ("" if item.hazard else self._alike_facts(self.standings.key.first, item.rows))
        so = f"{self._of_each(item.rows, given)}, so it needs" if given else start
        return f"{so} {self.needs} " + ". It also does ".join(cases)

    def _supposing(self, name: str, rows: Rows) -> str:
        """What would follow from the likeliest answer, so that the applicant need not wait a round for it."""
        groups = if_typical(self.standings, name, rows).items()
        said = [
            f"{'each of ' * (len(alike) > 1)}{self.naming.some(alike)} needs {self.needs}"
            + f" {lower(self.reason(reason))[:-1]}" * bool(reason.only_if)
            for reason, alike in groups
            if reason.only_if or reason.standing == "lacking"
        ]
        supposed = self.words.fact(name, self.code.facts[name].typical)
        return f"If {self._of_each(rows, supposed)}, then {'. And '.join(said)}" if 0 < len(said) < 4 else ""

    def opening(self, left: Opening) -> str:
        conditions = self.standings.in_order(left)
        ordered = e.Junction("and", tuple(conditions)) if len(conditions) > 1 else left.where
        where = f"if {self.words.condition(ordered)}" if ordered else ""
        rest = tuple(each for each in pieces("and", left.unless) if each not in conditions)
        exception = e.Junction("and", rest) if len(rest) > 1 else rest[0] if rest else left.unless
        unless = f"unless {self.words.condition(exception)}" if exception else ""
        return ", ".join(filter(None, [where, unless])) or f"under {left.provision}"
