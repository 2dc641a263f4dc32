"""Tries changes on subjects, many at once. The real engine has the last word on every fix."""

import functools
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from ...base.kinds import NONE, Value
from ...inputs.cells.values import CellError, read_value
from ...language.code import Code, Fact
from ...language.syntax import tree
from ...network.program import Program, compile_code
from ...runtime.chainers.columns import ColumnChainer
from ...runtime.evaluator.evaluation import Evaluation
from ...runtime.evaluator.truth import NO, UNKNOWN, YES, Mask, Truths, any_of, at
from ...runtime.findings.doubts import Doubts
from ...runtime.findings.questions import facts_in, find_gaps
from ...runtime.findings.results import Results
from ...runtime.findings.status import INSPECT, STATUSES, VIOLATES, FindingColumn, Status
from ...runtime.subjects import BLANK, Entry, Subjects
from ..solver.writing import is_short, typed
from ..varying import varied
from .remedies import Option

SETTLED = STATUSES[: INSPECT + 1]


class Trial(NamedTuple):
    row: int
    changes: Mapping[str, str]
    """As a user would type them."""
    stale: Sequence[str] = ()
    """The stated facts that are to follow their formulas again."""


class Lines(NamedTuple):
    """A clause's duties, one node a line."""

    kept: list[int]
    reviews: list[int]


class Outcome:
    """What the engine makes of some subjects, before any review is accepted."""

    def __init__(self, program: Program, subjects: Subjects, roots: Collection[int]) -> None:
        self._program, self._accepted_rows, self.size = program, subjects.accepted_rows, len(subjects)
        with program.lock:
            self._doubts = Doubts(program, replace(subjects, accepted={}))
            self.evaluation: Evaluation = self._doubts.evaluation
            self.evaluation.run(roots, ColumnChainer(program.network))

    @functools.cached_property
    def statuses(self) -> dict[str, Truths]:
        return {clause: self._statuses(clause, np.zeros(1, np.bool_)) for clause in self._program.findings}

    @functools.cached_property
    def once_accepted(self) -> dict[str, Truths]:
        masks = ((clause, self._accepted_rows(clause)) for clause in self.statuses)
        return self.statuses | {clause: self._statuses(clause, mask) for clause, mask in masks if mask.any()}

    def _statuses(self, clause: str, accepted: Mask) -> Truths:
        return np.broadcast_to(FindingColumn(self._program, clause, self._doubts, accepted).status, self.size)

    def status(self, clause: str, row: int) -> Status:
        return STATUSES[int(self.statuses[clause][row])]


class Trials:
    """
    A violation of a chosen clause must be met, or cease to apply. A settled finding of one must stay settled.
    No other finding may gain a broken requirement or a reason for review, which could hide a violation.

    Its rows are numbered from 0, in the order of those that it is given.
    """

    def __init__(self, results: Results, rows: Sequence[int]) -> None:
        checked = results.batch.program
        # A fix must not break a clause that was left out of the check.
        program = _whole(checked.code, checked.strict) if checked.only else checked
        self.program, self.chosen, self.facts = program, checked.findings.keys(), program.code.facts
        self.subjects = varied(results.subjects, [(row, {}) for row in rows])
        changeable = [name for name, fact in self.facts.items() if fact.changeable]
        with program.lock:
            at_stake = program.agreement.at_stake({*self.subjects.columns, *changeable})
            self.constraints = {line.kept: facts_in(program.network, line.kept) for line in at_stake}
            self.lines = {clause: _lines(program, clause) for clause in program.findings}
            self.nodes = {name: program.lowering.name(name) for name in self.facts}
            parts = [*map(program.lowering.exists, range(len(program.code.parts)))]
        self.roots = [node for nodes in program.findings.values() for node in nodes] + [*self.constraints]
        self.roots += [node for lines in self.lines.values() for node in (*lines.kept, *lines.reviews)]
        self.before = Outcome(program, self.subjects, [*self.roots, *self.nodes.values(), *parts])
        self.entry = functools.cache(self._entry)
        self.sources = functools.cache(self._sources)

    def violations(self, row: int) -> tuple[str, ...]:
        return tuple(clause for clause in self.chosen if self.before.statuses[clause][row] == VIOLATES)

    def value(self, name: str, row: int) -> Value | None:
        return self.before.evaluation.value(self.nodes[name], row)

    def _entry(self, name: str, text: str) -> Entry:
        try:
            return read_value(self.facts[name], text)
        except CellError:
            return Entry(None, text, unreadable=True)

    def _sources(self, name: str) -> list[Fact]:
        """The changeable facts that a fact's formula reads."""
        network = self.program.network
        node = network.fact_node(self.nodes[name])
        cases = zip(node.cases, node.presumed, strict=True)
        sources = network.needed_for(value for (_, value), presumed in cases if not presumed)
        return [source.fact for source in network.facts_among(sources).values() if source.fact.changeable]

    def stated_from(self, changed: Iterable[str], row: int) -> list[str]:
        """The facts that a subject states, and whose formulas read one of these."""
        names = dict.fromkeys(name for source in changed for name in self._readers.get(source, ()))
        return [
            name
            for name in names
            if (entry := self.subjects.entry(name, row)).value is not None or entry.unreadable
        ]

    @functools.cached_property
    def _readers(self) -> dict[str, list[str]]:
        readers = defaultdict(list)
        for name in self.subjects.columns:
            for source in () if self.facts[name].changeable else self.sources(name):
                readers[source.name].append(name)
        return readers

    def followed(self, changes: Sequence[tuple[int, Mapping[str, str]]]) -> tuple[list[Trial], Mask, Outcome]:
        """
        Trials in which a stated fact is stale if its formula moves. One is unsound if that would move the
        fact one way and the formula the other.
        """
        guesses = [Trial(row, texts, self.stated_from(texts, row)) for row, texts in changes]
        after, trials, sound = self.run(guesses), [], np.ones(len(guesses), np.bool_)
        for position, (row, texts, names) in enumerate(guesses):
            stale = []
            for name in names:
                stated = self.subjects.entry(name, row).value
                for _, formula in self.program.network.fact_node(self.nodes[name]).cases:
                    was, now = (
                        self.before.evaluation.value(formula, row),
                        after.evaluation.value(formula, position),
                    )
                    stale += [name] * (name not in stale and (was != now or was in (None, NONE)))
                    if (
                        isinstance(was, Fraction)
                        and isinstance(now, Fraction)
                        and isinstance(stated, Fraction)
                    ):
                        sound[position] &= was == now or not min(was, stated) <= now <= max(was, stated)
            trials.append(Trial(row, texts, stale))
        is_same = all(len(a.stale) == len(b.stale) for a, b in zip(guesses, trials, strict=True))
        return trials, sound, after if is_same else self.run(trials)

    def run(self, trials: Sequence[Trial], roots: Collection[int] = ()) -> Outcome:
        cells = [
            (
                row,
                dict.fromkeys(stale, BLANK) | {name: self.entry(name, text) for name, text in texts.items()},
            )
            for row, texts, stale in trials
        ]
        followed = {self.nodes[name] for trial in trials for name in trial.stale}
        return Outcome(self.program, varied(self.subjects, cells), [*(roots or self.roots), *followed])

    def judged(self, trials: Sequence[Trial], after: Outcome, may_open: bool | Mask) -> tuple[Mask, Mask]:
        """Which end the violations, and which spare the other findings: with `may_open`, from violation."""
        rows, now = np.array([trial.row for trial in trials], np.intp), after.evaluation.columns

        def was(node: int) -> Truths:
            column: Truths = self.before.evaluation.columns[node]
            return column.take(rows) if len(column) > 1 else column

        def turns(nodes: Collection[int], truth: int) -> Mask:
            return any_of((now[node] == truth) & (was(node) != truth) for node in nodes)

        fails, harms = (
            any_of(now[node] < was(node) for node in self.constraints),
            np.zeros(len(rows), np.bool_),
        )
        for clause, (kept, reviews) in self.lines.items():
            old, new = self.before.statuses[clause].take(rows), after.statuses[clause]
            harmed = turns(kept, NO) | turns(reviews, YES)
            if clause in self.chosen:
                met = turns([self.program.findings[clause].met], YES)
                met = met & ~any_of(now[node] > was(node) for node in reviews)
                fails = fails | ((old == VIOLATES) & (new > INSPECT) & ~met)
                harmed = np.where(old <= INSPECT, new > INSPECT, harmed)
            harms |= (old != VIOLATES) & ((new == VIOLATES) | (harmed & np.logical_not(may_open)))
        return ~np.broadcast_to(fails, len(rows)), ~harms

    def whole(self, trials: Sequence[Trial], after: Outcome) -> Mask:
        """A change that touches an `always` line must specify whatever else a designer would have to."""
        changed: dict[str, Mask] = {}
        for position, trial in enumerate(trials):
            for name in trial.changes:
                if name not in changed:
                    changed[name] = np.zeros(len(trials), np.bool_)
                changed[name][position] = True
        columns = after.evaluation.columns
        touched = {
            node: any_of(changed[fact.name] for fact in facts if fact.name in changed)
            for node, facts in self.constraints.items()
        }
        gaps = find_gaps(
            after.evaluation, [(n, rows & (columns[n] == UNKNOWN)) for n, rows in touched.items()]
        )
        broken = any_of(rows & (columns[node] == NO) for node, rows in touched.items())
        return ~(broken | any_of(rows for fact, rows in gaps.wanted.items() if fact.changeable))

    def confirmed(self, trials: Sequence[Trial], may_open: bool | Mask) -> list[Option | None]:
        """An option for each trial that works, also once its stale facts are restated."""
        works = np.logical_and(*self.judged(trials, after := self.run(trials), may_open))
        followed = [
            {name: after.evaluation.value(self.nodes[name], position) for name in trial.stale}
            for position, trial in enumerate(trials)
        ]
        restated = [
            Trial(row, {**changes, **{name: self._carried(name, value) for name, value in values.items()}})
            for (row, changes, _), values in zip(trials, followed, strict=True)
        ]
        if any(followed):
            works &= np.logical_and(*self.judged(restated, after := self.run(restated), may_open))
        return [
            self._option(trial, followed[position], after, position) if works[position] else None
            for position, trial in enumerate(restated)
        ]

    def _carried(self, name: str, value: Value | None) -> str:
        kind = self.facts[name].kind
        is_long = isinstance(value, Fraction) and not is_short(kind, value)
        return kind.format(value) if is_long else typed(kind, value)

    def _option(
        self, trial: Trial, followed: dict[str, Value | None], after: Outcome, position: int
    ) -> Option:
        values = {
            name: (self.value(name, trial.row), followed.get(name, self.entry(name, text).value))
            for name, text in trial.changes.items()
        }
        opens, still_open = {}, []
        for clause, column in after.once_accepted.items():
            if INSPECT < (status := int(at(column, position))) < VIOLATES:
                if self.before.status(clause, trial.row) in (*SETTLED, "violates"):
                    opens[clause] = STATUSES[status]
                elif clause in self.chosen:
                    still_open.append(clause)
        return Option(trial.changes, values, tuple(followed), tuple(still_open), opens)


@functools.lru_cache(maxsize=2)
def _whole(code: Code, strict: bool) -> Program:
    return compile_code(code, (), strict)


def _lines(program: Program, clause: str) -> Lines:
    lowering, network, lines = program.lowering, program.network, Lines([], [])
    for member in lowering.index.with_duties(program.code.provisions[clause]):
        for part in lowering.index.instances(member.id, 0):
            force = lowering.use("force", member.id, part)
            for line in member.body:
                if isinstance(line, tree.Require):
                    due = network.all([force, lowering.formula(line.condition, part)])
                    lines.kept.append(network.implies(due, lowering.formula(line.requirement, part)))
                elif isinstance(line, tree.Remark) and line.verb != "note":
                    holds = network.all([force, lowering.formula(line.condition, part)])
                    if line.verb == "review":
                        lines.reviews.append(holds)
                    else:
                        lines.kept.append(network.negation(holds))
    return lines
