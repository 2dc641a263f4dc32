"""Violations by clause, each with its cause and the changes that would end it."""

import itertools
import time
from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from ...runtime.findings.results import Results
from ...runtime.trace.shortfalls import violation_cause
from . import summary
from .summary import Rows

FIX_SECONDS = 10
"""No search for fixes starts once this much time has gone on them, and one under way is then stopped."""
LEAST_SECONDS = 3
"""What a search gets even if it starts late, so that it is not cut off before its first option."""
MOST_OPTIONS = 4


class Remedy(NamedTuple):
    summary: str
    options: tuple[str, ...]
    has_more: bool


class Correction(NamedTuple):
    cause: str
    """Empty for subjects that have no trace."""
    remedy: Remedy | None
    """None where no search was made."""


class Corrections:
    def __init__(self, results: Results, trace_of: Mapping[int, int]) -> None:
        """`trace_of` gives, for each subject that is traced, the first with the same facts."""
        self._results, self._trace_of = results, trace_of
        self.violations = summary.rows_by_clause(results, "violates")
        self.seconds = FIX_SECONDS
        self._remedies = self._search()
        violating = {row for rows in self.violations.values() for row in rows}
        self.unsearched = sum(trace_of.get(row) not in self._remedies for row in violating)

    def _search(self) -> dict[int, Remedy]:
        # The clauses take turns, so that one with many violations does not use up the time.
        turns = itertools.chain(*itertools.zip_longest(*self.violations.values()))
        remedies, deadline = {}, time.monotonic() + FIX_SECONDS
        for row in dict.fromkeys(self._trace_of[row] for row in turns if row in self._trace_of):
            if (left := deadline - time.monotonic()) <= 0:
                break
            remedies[row] = _remedy(self._results, row, max(left, LEAST_SECONDS))
        return remedies

    def under(self, clause: str) -> dict[Correction, Rows]:
        """The clause's violations, gathered where the cause and the remedy are the same."""
        found: dict[int | None, Correction] = {None: Correction("", None)}
        grouped: dict[Correction, Rows] = defaultdict(list)
        for row in self.violations[clause]:
            first = self._trace_of.get(row)
            if first is not None and first not in found:
                cause = violation_cause(self._results.batch, first, clause)
                found[first] = Correction(cause, self._remedies.get(first))
            grouped[found[first]].append(row)
        return dict(sorted(grouped.items(), key=lambda item: (not item[0].remedy, not item[0].cause)))


def _remedy(results: Results, row: int, seconds: float) -> Remedy:
    from ..fixes.fixing import find_fixes

    fixes = find_fixes(results, row, seconds=seconds)
    shown = tuple(option.sentence for option in fixes.options[:MOST_OPTIONS])
    return Remedy(
        fixes.summary, shown, bool(shown) and (len(shown) < len(fixes.options) or not fixes.complete)
    )
