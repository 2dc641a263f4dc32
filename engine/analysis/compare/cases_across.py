"""The old code's cases whose findings differ under a code that has other numbers, or other cases."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from ...base.messages import spoken
from ...inputs.projects.records import subjects_from_records
from ..cases import own_case_files
from ..cases.binding import Binder
from ..cases.suite import gather
from .cases import ChangedCase, Shift
from .effects import Effects
from .findings import FindingComparer


def changed_across(
    effects: Effects, paths: Sequence[str | Path], only: Sequence[str], strict: bool
) -> tuple[int, list[ChangedCase]]:
    """How many cases expect a finding that is compared, and those in which one differs."""
    if not paths and not own_case_files(effects.old):
        return 0, []
    trials, run, changed = gather(Binder(effects.old, strict), paths), 0, []
    for is_strict in (False, True):
        alike = [trial for trial in trials if trial.scope and trial.scope.strict == is_strict]
        if not alike:
            continue
        comparer = FindingComparer(effects, only=only, strict=is_strict)
        records = [{**trial.record, "id": str(row)} for row, trial in enumerate(alike)]
        old, new = comparer.statuses(comparer.read(partial(subjects_from_records, records=records)))
        for row, trial in enumerate(alike):
            named = {topic.name for topic in trial.expected if topic.part == "findings"}
            compared = [finding for finding in comparer.findings if named & set(finding.old)]
            run += bool(compared)
            sides = ((old.worst(each.old, row), new.worst(each.new, row)) for each in compared)
            shifts = tuple(
                Shift(f"finding {clause or was_clause}", spoken(was), spoken(now))
                for (was_clause, was), (clause, now) in sides
                if was != now
            )
            if shifts:
                changed.append(ChangedCase(trial.label, trial.case.file, trial.case.line, shifts, False))
    return run, changed
