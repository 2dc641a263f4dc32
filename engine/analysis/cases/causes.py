"""Groups the cases that an amendment broke by what broke them, and finds the cure that keeps them."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import islice, product
from typing import NamedTuple

from ...base.kinds import NONE, Value
from ...language.code import Fact
from .layers import Layer
from .running import CaseResult, Run, run_trials

_MOST_TRIES = 32


class Cause(NamedTuple):
    layer: Layer
    results: list[CaseResult]
    provisions: tuple[str, ...] = ()
    """Those that the amendment changed, and that now decide these cases differently."""
    answers: Mapping[str, str] = {}
    """Or the questions that it adds, each with the answer under which all these cases pass again."""
    upset: int = 0
    """How many other cases those answers would break, as they leave the fact unknown on purpose."""


def causes_of(run: Run) -> list[Cause]:
    """Every broken case, under one cause."""
    causes = []
    for layer in run.binder.layers:
        broken = [result for result in run.results if result.broken_by == layer]
        if answered := _new_questions(run, layer, broken):
            causes.append(answered)
            broken = [result for result in broken if result not in answered.results]
        changed = {key for key, change in run.code.source.history if change.amendment == layer.amendment}
        by_provisions = defaultdict(list)
        for result in broken:
            by_provisions[_changes_behind(result, changed)].append(result)
        causes += (Cause(layer, results, provisions) for provisions, results in by_provisions.items())
    return causes


def _changes_behind(result: CaseResult, changed: set[str]) -> tuple[str, ...]:
    before, after = (
        {*subject.applied, *subject.exceptions} if subject else set()
        for subject in (result.before, result.subject)
    )
    findings = {topic.name for topic, _, _ in result.differences if topic.part == "findings"}
    found = changed & (before ^ after) or changed & (after | findings)
    # A change to an item or exception is recorded on what holds it too.
    return tuple(sorted(id for id in found if not any(other.startswith(f"{id} ") for other in found)))


def _new_questions(run: Run, layer: Layer, broken: list[CaseResult]) -> Cause | None:
    # Where an exception settles a case, the new fact is not asked for, and yet its want breaks the case.
    names = dict.fromkeys(name for result in broken for name in _newly_asked(result))
    options = {
        name: texts for name in names if (texts := list(dict.fromkeys(_likely_answers(run.code.facts[name]))))
    }
    cured: list[CaseResult] = []
    for chosen in islice(product(*options.values()), _MOST_TRIES if options else 0):
        tried = dict(zip(options, chosen, strict=True))
        if len(more := _passing(run, broken, tried)) > len(cured):
            cured, answers = more, tried
        if len(cured) == len(broken):
            break
    if not cured:
        return None
    depth = run.binder.layers.index(layer)
    others = [
        r for r in run.results if r.passed and (own := r.trial.filed.depth) is not None and own <= depth
    ]
    return Cause(layer, cured, answers=answers, upset=len(others) - len(_passing(run, others, answers)))


def _newly_asked(result: CaseResult) -> list[str]:
    if not (result.subject and result.before):
        return []
    asked = {*result.before.missing, *result.before.checklist}
    return [name for name in (*result.subject.missing, *result.subject.checklist) if name not in asked]


def _likely_answers(fact: Fact) -> Iterator[str]:
    kind = fact.kind
    values: list[Value | None] = [fact.typical, NONE if kind.may_be_none else None]
    values += [False, True] if kind.family == "truth" else [*kind.choice.members, fact.lowest, fact.highest]
    return (kind.format(value, 12) for value in values if value is not None)


def _passing(run: Run, results: list[CaseResult], answers: Mapping[str, str]) -> list[CaseResult]:
    trials = [replace(result.trial, record={**answers, **result.trial.record}) for result in results]
    again = run_trials(run.binder, trials, "columns")[0]
    return [result for result, retried in zip(results, again, strict=True) if retried.passed]
