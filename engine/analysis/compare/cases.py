"""The cases whose results differ between two codes."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ...language.code import Code
from ...language.syntax.ids import is_under
from ..cases import CaseResult, own_case_files, run_cases
from ..cases.expectations import agree, spell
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
    before, after = (_results(code, paths, only, strict) for code in (old, new))
    shared, changed = [key for key in after if key in before], []
    for key in shared:
        was, now = before[key], after[key]
        shifts = tuple(
            Shift(str(topic), spell(old, topic, was.actual[topic]), spell(new, topic, now.actual[topic]))
            for topic in now.trial.original
            if topic in was.actual and not agree(was.actual[topic], now.actual[topic])
        )
        if shifts:
            meant = "changed" in (was.result, now.result)
            changed.append(ChangedCase(now.trial.label, now.case.file, now.case.line, shifts, meant))
    return len(shared), changed


def _results(
    code: Code, paths: Sequence[str | Path], only: Sequence[str], strict: bool
) -> dict[tuple[Path, str], CaseResult]:
    results = run_cases(code, paths, strict=strict, engine="columns").results
    return {
        (result.case.file.resolve(), result.case.name): result
        for result in results
        if not only or _checks(result, only)
    }


def _checks(result: CaseResult, only: Sequence[str]) -> bool:
    named = [topic.name for topic in result.trial.original if topic.part == "findings"]
    clauses = named or (result.trial.scope.only if result.trial.scope else ())
    return not clauses or any(is_under(a, b) or is_under(b, a) for a in clauses for b in only)
