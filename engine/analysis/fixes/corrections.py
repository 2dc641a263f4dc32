"""Searches for the fixes of many subjects, within a time."""

import time
from collections.abc import Iterable

from ...runtime.findings.results import Results
from .remedies import Fixes

FIX_SECONDS = 10
"""No search for fixes starts once this much time has gone on them, and one under way is then stopped."""
LEAST_SECONDS = 3
"""What a search gets even if it starts late, so that it is not cut off before its first option."""


def fixes_in_time(results: Results, rows: Iterable[int]) -> dict[int, Fixes]:
    found, deadline = {}, time.monotonic() + FIX_SECONDS
    for row in rows:
        from .fixing import find_fixes

        if (left := deadline - time.monotonic()) <= 0:
            break
        found[row] = find_fixes(results, row, seconds=max(left, LEAST_SECONDS))
    return found
