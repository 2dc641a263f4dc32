"""Runs cases, and tells those that an amendment is meant to change from those that it broke."""

import contextlib
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal, NamedTuple

from ...base.errors import InputError, UsageError
from ...inputs.cells.columns import shared_in
from ...inputs.projects.records import read_records
from ...language.code import Code
from ...language.syntax.ids import is_under
from ...network.program import compile_code
from ...runtime.chainers.engines import choose_engine, make_chainer
from ...runtime.findings.batch import Batch
from ...runtime.findings.results import SubjectResult
from .binding import Binder, Scope
from .expectations import GONE, Expectations, Outcome, Topic, agree, observe
from .layers import Layer
from .reading import Case
from .suite import Trial, gather, make_trial

Result = Literal["passed", "changed", "failed", "broken", "unchanged"]
"""
`changed`: an amendment changes it, and says so. `broken`: an amendment changes it, and does not.
`unchanged`: an amendment says that it changes it, and does not. The last two count as failed.
"""


class Difference(NamedTuple):
    topic: Topic
    expected: Outcome
    actual: Outcome


@dataclass(eq=False)
class CaseResult:
    trial: Trial
    actual: Expectations = field(repr=False)
    subject: SubjectResult | None
    """None if the clauses that the case is about have been deleted."""
    result: Result = "passed"
    broken_by: Layer | None = None
    before: SubjectResult | None = None
    """Of a broken case: its subject without the amendment."""

    @property
    def case(self) -> Case:
        return self.trial.case

    @property
    def passed(self) -> bool:
        return self.result in ("passed", "changed")

    @property
    def differences(self) -> list[Difference]:
        return self._against(self.trial.expected)

    @property
    def departures(self) -> list[Difference]:
        """How it differs from what its own file expects."""
        return self._against(self.trial.original)

    def _against(self, expected: Expectations) -> list[Difference]:
        compared = (Difference(topic, outcome, self.actual[topic]) for topic, outcome in expected.items())
        return [difference for difference in compared if not agree(difference.expected, difference.actual)]


class Group(NamedTuple):
    """The cases that were checked together, in the order of the batch's rows."""

    batch: Batch
    results: list[CaseResult]


@dataclass(frozen=True)
class Run:
    code: Code
    engine: str
    only: tuple[str, ...]
    results: list[CaseResult]
    groups: list[Group]
    binder: Binder

    @property
    def passed(self) -> int:
        return sum(result.passed for result in self.results)

    @property
    def failed(self) -> int:
        return len(self.results) - self.passed

    def counts(self) -> Counter[Result]:
        return Counter(result.result for result in self.results)

    def includes(self, provision: str) -> bool:
        """Whether coverage and mutation look at it. A table goes by its number, like a clause."""
        return not self.only or any(is_under(provision.removeprefix("Table "), each) for each in self.only)


def run_cases(
    code: Code,
    paths: Sequence[str | Path] = (),
    *,
    only: Sequence[str] = (),
    strict: bool = False,
    engine: str | None = None,
    blame: bool = True,
) -> Run:
    """Runs case files, or with none, the code's own. `only` keeps the cases that check those clauses."""
    binder, engine = Binder(code, strict), choose_engine(engine)
    trials = gather(binder, paths)
    if only:
        chosen = compile_code(code, only)
        only = chosen.only
        trials = [trial for trial in trials if _clauses(binder, trial) & chosen.findings.keys()]
    if not trials:
        raise UsageError(f"No case checks {', '.join(only)}." if only else "These files hold no cases.")
    results, groups = run_trials(binder, trials, engine)
    if blame:
        _blame_amendments(binder, results)
    return Run(code, engine, tuple(only), results, groups, binder)


def run_trials(binder: Binder, trials: list[Trial], engine: str) -> tuple[list[CaseResult], list[Group]]:
    groups = list(_check(binder, trials, engine))
    checked = {result.trial: result for group in groups for result in group.results}
    results = [
        checked.get(trial) or CaseResult(trial, dict.fromkeys(trial.original | trial.expected, GONE), None)
        for trial in trials
    ]
    for result in results:
        result.result = _judge(result)
    _pass_over_additions(binder, results)
    return results, groups


def _pass_over_additions(binder: Binder, results: list[CaseResult]) -> None:
    """A case was written before the clauses above it, so it does not fail only because they apply too."""
    retried = {}
    for result in results:
        trial, depth = result.trial, result.trial.filed.depth
        if result.result == "failed" and trial.scope and depth is not None:
            added = binder.added_above(max(depth, *trial.filed.changes, 0))
            if added:
                retried[replace(trial, scope=trial.scope._replace(leaving_out=added))] = result, added
    for group in _check(binder, list(retried), "columns"):
        for again in group.results:
            result, added = retried[again.trial]
            for topic in (Topic("applied"), Topic("notes")):
                if isinstance(ids := again.actual.get(topic), frozenset):
                    again.actual[topic] = ids - added
            if (judged := _judge(again)) in ("passed", "changed"):
                result.result, result.actual = judged, again.actual


def _clauses(binder: Binder, trial: Trial) -> set[str]:
    named = {topic.name for topic in trial.expected if topic.part == "findings"}
    return named or set(binder.program(trial.scope).findings if trial.scope else ())


def _check(binder: Binder, trials: list[Trial], engine: str) -> Iterator[Group]:
    by_scope: dict[Scope, list[Trial]] = defaultdict(list)
    for trial in trials:
        if trial.scope:
            by_scope[trial.scope].append(trial)
    for scope, members in by_scope.items():
        program = binder.program(scope)
        subjects = read_records(binder.code, [trial.record for trial in members], "cases")
        subjects.ids = [trial.case.name for trial in members]
        for name, column in subjects.columns.items():
            subjects.columns[name] = shared_in(column, [name not in trial.own for trial in members])
        batch = Batch(program, subjects, make_chainer(program, engine))
        topics = [trial.original.keys() | trial.expected.keys() for trial in members]
        seen = {topic: observe(batch, topic) for topic in set().union(*topics)}
        results = [
            CaseResult(trial, {topic: seen[topic][row] for topic in topics[row]}, SubjectResult(batch, row))
            for row, trial in enumerate(members)
        ]
        yield Group(batch, results)


def _judge(result: CaseResult) -> Result:
    change = result.trial.change
    if result.differences and not (change and not change.expect):
        return "failed"
    if result.departures:
        return "changed"
    # A town may put back what its state changed.
    is_restored = change and change.expect and len(result.trial.filed.changes) > 1
    return "unchanged" if change and not is_restored else "passed"


def _blame_amendments(binder: Binder, results: list[CaseResult]) -> None:
    """A case was broken by the latest amendment without which it passes, unless that one speaks of it."""
    if all(result.passed for result in results):
        return
    for depth, earlier in binder.earlier.items():
        retried = {}
        for result in results:
            filed = result.trial.filed
            if result.result in ("failed", "unchanged") and max([filed.depth or 0, *filed.changes]) <= depth:
                # A named file may use what only the amendment adds.
                with contextlib.suppress(InputError):
                    retried[make_trial(earlier, filed)] = result
        for before in run_trials(earlier, list(retried), "columns")[0]:
            if before.passed:
                result = retried[before.trial]
                result.result, result.broken_by = "broken", binder.layers[depth]
                result.before = before.subject
