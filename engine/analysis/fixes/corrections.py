"""
Finds the fixes of many subjects. The solver takes a few, and the rest borrow what it found.

Every option is checked for its own subject. But one that borrows may have options that no lender had.
"""

import gc
import time
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...runtime.evaluator.truth import NO
from ...runtime.findings.results import Results
from ...runtime.findings.status import VIOLATES
from ..review.overview import alike_in
from ..review.standings import Standings
from ..solver.terms import Terms
from .fixing import MOST_OPTIONS, Search, in_order, with_size
from .lending import Lender
from .remedies import Fixes
from .trials import Trials

FIX_SECONDS = 60
"""For a thousand subjects or fewer. After it, the solver takes no more of them."""
SEARCH_SECONDS = 10
_FEW_KINDS = 6
_SEARCHES_IN_A_CONTEXT = 16


def fixes_in_time(results: Results, rows: Sequence[int]) -> dict[int, Fixes]:
    deadline = time.monotonic() + FIX_SECONDS * max(1, len(rows) / 1000)
    found = _Corrections(results, rows).find(deadline)
    return {rows[at]: with_size(results, rows[at], fixes) for at, fixes in found.items()}


class _Corrections:
    """Subjects are of one kind if they break the same lines, and the same causes do or may apply to them."""

    def __init__(self, results: Results, rows: Sequence[int]) -> None:
        self._trials = trials = Trials(results, rows)
        standings, columns = Standings(results), trials.before.evaluation.columns
        with standings.lock:
            self._causes = [state[list(rows)] for state in standings.states.values()]
        self._usual, self._rows = standings.key.usual_remedies, list(range(len(rows)))
        self._broken = [
            (columns[node] == NO) & (trials.before.statuses[clause] == VIOLATES)
            for clause in trials.chosen
            for node in trials.lines[clause].kept
        ]
        kinds = alike_in(self._rows, [*self._causes, *self._broken])
        self._kinds = {row: kind[0] for kind in kinds for row in kind}
        self._lender, self._found = Lender(trials), dict[int, Fixes]()
        self._merits: dict[int | tuple[str, ...], int] = {}
        """The last that the solver reached for a kind, and the best for some violations."""
        self._terms, self._searches = Terms(), 0
        self._open_kinds: set[int] = set()

    def _clearest(self) -> list[int]:
        """One of each kind; or, for each cause and broken line, the one with least else against it."""
        sizes, chosen = Counter(self._kinds.values()), dict[int, int]()
        if len(sizes) <= _FEW_KINDS:
            return list(sizes)
        marks = [*(state != NO for state in self._causes), *self._broken]
        against = sum((state != NO for state in self._causes), np.zeros(len(self._rows), np.intp))
        for kind in sorted(sizes, key=lambda kind: (against[kind], -sizes[kind])):
            for position in (at for at, mark in enumerate(marks) if mark[kind]):
                is_cause = position < len(self._causes)
                if len(self._trials.violations(kind)) == 1 and not (is_cause and against[kind] > 2):
                    chosen.setdefault(position, kind)
        return list(dict.fromkeys(chosen.values()))

    def find(self, deadline: float) -> dict[int, Fixes]:
        waiting, lenders = self._rows, self._clearest()
        while waiting and time.monotonic() < deadline:
            waiting = [row for row in waiting if row not in lenders]
            for row in lenders:
                self._solve(row)
                self._lender.learn(row, self._found[row].options if waiting else ())
            wanting = self._lend(waiting)
            harmed = self._lender.newly_harmed(self._usual)
            waiting = sorted({*wanting, *(row for rows in harmed for row in rows)})
            # Those that want for an option are likely to want for the same one.
            firsts = {self._trials.violations(row): row for row in reversed(wanting)}
            lenders = list(dict.fromkeys([*firsts.values(), *(rows[0] for rows in harmed)]))
        return {row: fixes for row, fixes in self._found.items() if fixes.options or row not in waiting}

    def _solve(self, row: int) -> None:
        self._searches += 1
        if not self._searches % _SEARCHES_IN_A_CONTEXT:
            self._terms = Terms()
            gc.collect()  # Z3's memory is out of the collector's sight.
        search = Search(self._trials, row, time.monotonic() + SEARCH_SECONDS, self._terms)
        self._found[row] = fixes = search.run()
        self._merits[self._kinds[row]] = merit = self._merit(fixes)
        self._merits[fixes.violations] = max(merit, self._merits.get(fixes.violations, 1))
        self._open_kinds |= {self._kinds[row]} if search.may_open else set()

    def _lend(self, rows: list[int]) -> list[int]:
        """Returns those that the solver may do better for."""
        wanting, open_rows = [], {row for row in rows if self._kinds[row] in self._open_kinds}
        for row, options in self._lender.lend(rows, open_rows).items():
            ordered = in_order(self._trials.program.code, options)
            self._found[row] = fixes = Fixes(self._trials.violations(row), ordered[:MOST_OPTIONS])
            if self._merit(fixes) < self._merits.get(self._kinds[row], self._merits.get(fixes.violations, 2)):
                wanting.append(row)
        return wanting

    def _merit(self, fixes: Fixes) -> int:
        """0 for no option, 1 for some, and 2 if one is a usual remedy."""
        is_usual = any(name in self._usual for option in fixes.options for name in option.changes)
        return bool(fixes.options) + is_usual
