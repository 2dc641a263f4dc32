"""Lends the options that the solver found for a few subjects to the rest, and pares them down to fit."""

import functools
import itertools
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from ...base.kinds import NONE, Value
from ..solver.writing import typed
from .limits import turning_points
from .redesign import listed_values, round_values, starting_value
from .remedies import Option
from .trials import Trial, Trials

_SUBJECTS_AT_A_TIME = 400
_TRIALS_AT_A_TIME = 4000
_MOST_COMBINED = 3
"""For a subject that violates several clauses, so many options of each are tried together."""


class _AtLimit(NamedTuple):
    """A value that each subject has its own of: at or just past one of the fact's turning points."""

    point: int
    is_raised: bool


Pattern = tuple[tuple[str, str | _AtLimit], ...]
Changes = tuple[tuple[str, str], ...]
Moves = frozenset[tuple[str, bool]]
"""Facts, and whether each is raised. Raising a quantity and lowering it are different changes."""


class _Fit(NamedTuple):
    moves: Moves
    cost: tuple[float, ...]
    changes: Changes

    def beats(self, other: "_Fit") -> bool:
        return self.moves < other.moves or (self.moves == other.moves and self.cost <= other.cost)


class Lender:
    def __init__(self, trials: Trials) -> None:
        self._trials, self._facts = trials, trials.facts
        self._order = {name: position for position, name in enumerate(trials.facts)}
        self._patterns: dict[tuple[str, ...], dict[Pattern, None]] = defaultdict(dict)
        self._harmed: dict[Moves, dict[int, None]] = defaultdict(dict)
        self._named: set[frozenset[str]] = {frozenset()}
        self._points = functools.cache(functools.partial(turning_points, trials))
        self._move = functools.lru_cache(maxsize=50_000)(self._move_of)
        self._listed = functools.cache(self._listed_of)

    def learn(self, row: int, options: Iterable[Option]) -> None:
        for option in options:
            own = [(name, text) for name, text in option.changes.items() if name not in option.carried]
            pattern = tuple((name, self._generalised(row, name, text)) for name, text in own)
            self._patterns[self._trials.violations(row)][pattern] = None

    def _generalised(self, row: int, name: str, text: str) -> str | _AtLimit:
        fact, value = self._facts[name], self._trials.entry(name, text).value
        if fact.options or not isinstance(value, Fraction):
            return text
        is_raised = value > starting_value(fact, self._trials.value(name, row))
        for point, column in enumerate(self._points(name)):
            if text in self._texts(row, name, limit := _AtLimit(point, is_raised)):
                return limit if len(set(column.values()) - {None, NONE}) > 1 else text
        return text

    def _texts(self, row: int, name: str, value: str | _AtLimit) -> list[str]:
        if isinstance(value, str):
            return [value]
        fact, limit = self._facts[name], self._points(name)[value.point].value(row)
        if not isinstance(limit, Fraction):
            return []
        found, start = [], starting_value(fact, self._trials.value(name, row))
        for each in round_values(fact, [limit], start):
            if each == limit or (each > limit) == value.is_raised:
                found.append(typed(fact.kind, each))
                if each != limit:
                    break
        return list(dict.fromkeys(found))

    def _borrowed(self, row: int) -> Iterator[Changes]:
        violations = self._trials.violations(row)
        parts = [list(self._patterns[(clause,)])[:_MOST_COMBINED] for clause in violations]
        combined = (sum(each, ()) for each in itertools.islice(itertools.product(*parts), _MOST_COMBINED**3))
        for pattern in [*self._patterns[violations], *(combined if len(parts) > 1 else ())]:
            named = dict(pattern)
            for texts in itertools.product(*(self._texts(row, *change) for change in named.items())):
                yield tuple(zip(named, texts, strict=True))

    def lend(self, rows: list[int], open_rows: Collection[int]) -> dict[int, list[Option]]:
        """For those of `open_rows`, an option may leave other findings undecided."""
        found: dict[int, list[Option]] = {row: [] for row in rows}
        for start in range(0, len(rows), _SUBJECTS_AT_A_TIME):
            if trials := self._best(rows[start : start + _SUBJECTS_AT_A_TIME], open_rows):
                may_open = np.array([trial.row in open_rows for trial in trials])
                for trial, option in zip(trials, self._trials.confirmed(trials, may_open), strict=True):
                    found[trial.row] += [option] if option else []
        return found

    def newly_harmed(self, usual: Collection[str]) -> list[list[int]]:
        """For each usual remedy, once only, the subjects in which it breaks another clause."""
        harmed, self._harmed = self._harmed, defaultdict(dict)
        by_remedy: dict[frozenset[str], dict[int, None]] = defaultdict(dict)
        for moves, rows in harmed.items():
            by_remedy[frozenset(name for name, _ in moves if name in usual)] |= rows
        fresh = [remedy for remedy in by_remedy if remedy not in self._named]
        self._named.update(fresh)
        return [list(by_remedy[remedy]) for remedy in fresh]

    def _best(self, rows: list[int], open_rows: Collection[int]) -> list[Trial]:
        """What works, and would not with one change fewer or with a value that is nearer."""
        best: dict[int, dict[_Fit, Trial]] = {row: {} for row in rows}
        borrowed = waiting = [(row, each) for row in rows for each in self._borrowed(row)]
        seen, harmful = set(), []
        while waiting:
            fits = []
            for row, changes in waiting:
                fit = self._fit(row, changes)
                if fit.changes and (row, fit) not in seen and not any(each.beats(fit) for each in best[row]):
                    seen.add((row, fit))
                    fits.append((row, fit))
            lots = (fits[at : at + _TRIALS_AT_A_TIME] for at in range(0, len(fits), _TRIALS_AT_A_TIME))
            for row, fit, trial, spares in (each for lot in lots for each in self._mending(lot, open_rows)):
                if not spares:
                    harmful.append((row, fit))
                elif not any(each.beats(fit) for each in best[row]):
                    best[row] = {each: best[row][each] for each in best[row] if not fit.beats(each)}
                    best[row][fit] = trial
            waiting = [
                (r, each) for r, fit in fits if fit in best[r] for each in self._lesser(r, fit.changes)
            ]
            for row, changes in borrowed:
                if not any(each.moves <= self._fit(row, changes).moves for each in best[row]):
                    waiting += ((row, each) for each in self._otherwise(row, changes))
            borrowed = []
        for row, fit in harmful:
            if not any(each.moves <= fit.moves or fit.moves <= each.moves for each in best[row]):
                self._harmed[fit.moves][row] = None
        return [trial for kept in best.values() for trial in kept.values()]

    def _mending(
        self, fits: list[tuple[int, _Fit]], open_rows: Collection[int]
    ) -> Iterator[tuple[int, _Fit, Trial, bool]]:
        """Those that end their subject's violations, and whether each spares its other findings."""
        trials, sound, after = self._trials.followed([(row, dict(fit.changes)) for row, fit in fits])
        ends, spares = self._trials.judged(trials, after, np.array([row in open_rows for row, _ in fits]))
        for at in np.flatnonzero(sound & ends & self._trials.whole(trials, after)).tolist():
            yield *fits[at], trials[at], bool(spares[at])

    def _lesser(self, row: int, changes: Changes) -> Iterator[Changes]:
        for at, (name, text) in enumerate(changes):
            yield (others := changes[:at] + changes[at + 1 :])
            if text in (listed := self._listed(name, self._trials.value(name, row))):
                yield from ((*others, (name, each)) for each in listed[: listed.index(text)])

    def _otherwise(self, row: int, changes: Changes) -> Iterator[Changes]:
        """With a value that is listed later, as a thicker glass may be."""
        for at, (name, text) in enumerate(changes):
            listed = self._listed(name, self._trials.value(name, row))
            is_size = self._facts[name].kind.family == "number"
            later = listed if is_size or text not in listed else listed[listed.index(text) + 1 :]
            yield from ((*changes[:at], (name, each), *changes[at + 1 :]) for each in later)

    def _listed_of(self, name: str, current: Value | None) -> list[str]:
        return [typed(self._facts[name].kind, value) for value in listed_values(self._facts[name], current)]

    def _fit(self, row: int, changes: Changes) -> _Fit:
        moves = sorted(move for name, text in changes if (move := self._move(row, name, text)))
        return _Fit(
            frozenset((name, is_raised) for _, name, _, is_raised, _ in moves),
            tuple(cost for *_, cost in moves),
            tuple((name, text) for _, name, text, *_ in moves),
        )

    def _move_of(self, row: int, name: str, text: str) -> tuple[int, str, str, bool, float] | None:
        """None, if the subject has that value already."""
        current, value = self._trials.value(name, row), self._trials.entry(name, text).value
        if value == current:
            return None
        listed, cost, is_raised = self._listed(name, current), 0.0, False
        if isinstance(value, Fraction):
            cost = float(abs(value - starting_value(self._facts[name], current)))
            is_raised = isinstance(current, Fraction) and value > current
        return self._order[name], name, text, is_raised, listed.index(text) if text in listed else cost
