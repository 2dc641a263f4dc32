"""Two codes side by side: the redline, the provisions reached, and the cases that change."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ...base.errors import InputError
from ...language.code import Code
from ...language.syntax.tree import Amended
from ..correspondence.findings import paired_findings
from ..graph import Reached
from .cases import ChangedCase, changed_cases
from .cases_across import changed_across
from .effects import Effects
from .parts import Edit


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

    def amendments_behind(self, because: Collection[str]) -> list[Amended]:
        """The amendments that made these edits."""
        return list(
            dict.fromkeys(each for edit in self.edits if edit.id in because for each in edit.amendments)
        )


def compare_codes(
    old: Code, new: Code, *, only: Sequence[str] = (), strict: bool = False, cases: Sequence[str | Path] = ()
) -> Comparison:
    """`cases` names files to run instead of the codes' own. `only` narrows the cases, not the redline."""
    effects, warnings = Effects(old, new), []
    only = paired_findings(effects.pairs, only)[0] if only else ()
    try:
        run, changed = _cases(effects, cases, only, strict) if effects.edits or cases else (0, [])
    except InputError as error:
        if cases:
            raise
        run, changed = 0, []
        warnings.append(f"No cases were compared, because one cannot be run: {str(error).splitlines()[0]}")
    return Comparison(old, new, only, effects.edits, effects.reached(), run, changed, warnings, effects)


def _cases(
    effects: Effects, paths: Sequence[str | Path], only: Sequence[str], strict: bool
) -> tuple[int, list[ChangedCase]]:
    old, new = effects.old, effects.new
    editions = [[edition.id for edition in code.source.editions] for code in (old, new)]
    if effects.pairs.by_number and (editions[0] == editions[1] or not new.source.vocabulary):
        return changed_cases(old, new, paths, only=only, strict=strict)
    return changed_across(effects, paths, only, strict)
