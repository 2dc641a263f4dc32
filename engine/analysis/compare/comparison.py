"""Two codes side by side: the redline, the provisions reached, and the cases that change."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from ...base.errors import InputError
from ...language.code import Code
from ...language.syntax.tree import Amended
from ..correspondence.findings import paired_findings
from ..graph import Reached
from .cases import ChangedCase, changed_cases
from .cases_across import changed_across
from .effects import Effects
from .parts import Edit


class Cases(NamedTuple):
    run: int
    changed: list[ChangedCase]
    warnings: list[str]


@dataclass(frozen=True)
class Comparison:
    old: Code
    new: Code
    only: tuple[str, ...]
    edits: list[Edit]
    reached: list[Reached]
    cases_run: int
    cases: list[ChangedCase]
    """Those whose results change."""
    warnings: list[str]
    effects: Effects = field(repr=False)

    def with_cases(self, cases: Cases) -> "Comparison":
        return replace(self, cases_run=cases.run, cases=cases.changed, warnings=cases.warnings)

    def amendments_behind(self, because: Collection[str]) -> list[Amended]:
        """The amendments that made these edits."""
        return list(
            dict.fromkeys(each for edit in self.edits if edit.id in because for each in edit.amendments)
        )


def compare_codes(
    old: Code, new: Code, *, only: Sequence[str] = (), strict: bool = False, cases: Sequence[str | Path] = ()
) -> Comparison:
    """`cases` names files to run instead of the codes' own. `only` narrows the cases, not the redline."""
    effects = Effects(old, new)
    return compare_rules(effects, only).with_cases(compare_cases(effects, only, strict, cases))


def compare_rules(effects: Effects, only: Sequence[str]) -> Comparison:
    """With no cases yet."""
    old, new, chosen = effects.old, effects.new, _chosen(effects, only)
    return Comparison(old, new, chosen, effects.edits, effects.reached(), 0, [], [], effects)


def compare_cases(effects: Effects, only: Sequence[str], strict: bool, paths: Sequence[str | Path]) -> Cases:
    chosen = _chosen(effects, only)
    try:
        return Cases(*_cases(effects, paths, chosen, strict) if effects.edits or paths else (0, []), [])
    except InputError as error:
        if paths:
            raise
        return Cases(
            0, [], [f"No cases were compared, because one cannot be run: {str(error).splitlines()[0]}"]
        )


def _chosen(effects: Effects, only: Sequence[str]) -> tuple[str, ...]:
    return paired_findings(effects.pairs, only)[0] if only else ()


def _cases(
    effects: Effects, paths: Sequence[str | Path], only: Sequence[str], strict: bool
) -> tuple[int, list[ChangedCase]]:
    old, new = effects.old, effects.new
    editions = [[edition.id for edition in code.source.editions] for code in (old, new)]
    if effects.pairs.by_number and (editions[0] == editions[1] or not new.source.vocabulary):
        return changed_cases(old, new, paths, only=only, strict=strict)
    return changed_across(effects, paths, only, strict)
