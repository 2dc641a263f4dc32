"""The cases whose results differ between two codes."""

import functools
import itertools
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ...base.cache import cached
from ...codes.catalogue import everything_shipped
from ...language.code import Code
from ...language.syntax.ids import is_under
from ..cases import own_case_files, run_cases
from ..cases.expectations import Expectations, Topic, agree, spell
from ..cases.layers import base_case_files


class Shift(NamedTuple):
    topic: str
    old: str
    new: str


class ChangedCase(NamedTuple):
    name: str
    file: Path
    line: int
    shifts: tuple[Shift, ...]
    meant: bool
    """An amendment's own case file says that it changes this case."""


def changed_cases(
    old: Code, new: Code, paths: Sequence[str | Path] = (), *, only: Sequence[str] = (), strict: bool = False
) -> tuple[int, list[ChangedCase]]:
    """How many cases both codes can run, and those in which anything that the case expects differs."""
    if not paths and old.home.resolve() != new.home.resolve():
        # Each rulebase may have its own copy of a case, and only the same facts can be compared.
        paths = base_case_files(old) or base_case_files(new)
    if not paths and not (own_case_files(old) and own_case_files(new)):
        return 0, []
    before, after = (_results(code, paths, strict) for code in (old, new))
    shared = [key for key in after if key in before and all(_checks(x[key], only) for x in (before, after))]
    changed = []
    for key in shared:
        was, now = before[key], after[key]
        shifts = tuple(
            Shift(str(topic), spell(old, topic, was.actual[topic]), spell(new, topic, now.actual[topic]))
            for topic in now.topics
            if topic in was.actual and not agree(was.actual[topic], now.actual[topic])
        )
        if shifts:
            changed.append(now.case._replace(shifts=shifts, meant=was.case.meant or now.case.meant))
    return len(shared), changed


class _Result(NamedTuple):
    case: ChangedCase
    topics: list[Topic]
    actual: Expectations
    clauses: Sequence[str]


def _results(code: Code, paths: Sequence[str | Path], strict: bool) -> dict[tuple[Path, str], _Result]:
    def run() -> dict[tuple[Path, str], _Result]:
        resolved, found = functools.cache(Path.resolve), {}
        for result in run_cases(code, paths, strict=strict, engine="columns", blame=False).results:
            trial, case = result.trial, result.case
            named = [topic.name for topic in trial.original if topic.part == "findings"]
            found[resolved(case.file), case.name] = _Result(
                ChangedCase(trial.label, case.file, case.line, (), result.result == "changed"),
                list(trial.original),
                result.actual,
                named or (trial.scope.only if trial.scope else ()),
            )
        return found

    if code.is_as_shipped and not (paths or strict):
        return cached(f"{code.id}-cases", everything_shipped(), run)
    return run()


def _checks(result: _Result, only: Sequence[str]) -> bool:
    pairs = itertools.product(result.clauses, only)
    return not (only and result.clauses) or any(is_under(a, b) or is_under(b, a) for a, b in pairs)
