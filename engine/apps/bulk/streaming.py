"""Turns batches of subjects into one CSV report, holding only a few batches at once."""

import contextlib
from collections.abc import Generator, Iterable, Iterator, Sequence
from functools import partial
from typing import Any

from ...base.workers import Worker, cores
from ...language.code import Code
from ...runtime.checker import Checker
from ...runtime.subjects import Subjects
from . import engine_for
from .job import Part, check_batch

BATCH_ROWS = 10_000
BYTES_WORTH_A_WORKER = 5_000_000

_EXIT_STATUSES = (0, 3, 1, 2)
"""From best to worst."""


class CsvStream:
    """The messages and the exit status are complete once `chunks` has ended."""

    def __init__(self, code: Code, only: Sequence[str], strict: bool, engine: str | None) -> None:
        self._options: dict[str, Any] = {"only": only, "strict": strict, "engine": engine}
        self._checker = Checker(code, **self._options)
        self.problems: list[str] = []
        self.warnings: dict[str, None] = {}
        self.exit_status = 0

    def chunks(self, batches: Iterable[Subjects], input_bytes: int) -> Generator[bytes, None, None]:
        """Close the generator if it is not run to its end."""
        in_parallel = input_bytes >= BYTES_WORTH_A_WORKER and cores() > 1
        parts = self._in_parallel if in_parallel else self._in_turn
        with contextlib.closing(parts(self._noted(batches))) as checked:
            for part in checked:
                self.exit_status = max(self.exit_status, part.exit_status, key=_EXIT_STATUSES.index)
                yield part.text

    def _noted(self, batches: Iterable[Subjects]) -> Iterator[tuple[Subjects, bool]]:
        """Each batch, and whether it is the first."""
        count = 0
        for subjects in batches:
            self.problems += subjects.problems
            self.warnings |= dict.fromkeys(subjects.warnings)
            is_first, count = not count, count + len(subjects)
            if (engine := engine_for(count, self._options["engine"])) != self._options["engine"]:
                self._options["engine"] = engine
                self._checker = Checker(self._checker.code, **self._options)
            yield subjects, is_first

    def _in_turn(self, jobs: Iterator[tuple[Subjects, bool]]) -> Generator[Part, None, None]:
        for job in jobs:
            yield check_batch(self._checker, *job)

    def _in_parallel(self, jobs: Iterator[tuple[Subjects, bool]]) -> Generator[Part, None, None]:
        options: dict[str, Any] = self._options | {"engine": self._options["engine"] or "columns"}
        with contextlib.closing(
            Worker(partial(check_batch, Checker(self._checker.code, **options)))
        ) as worker:
            under_way = None
            for job in jobs:
                part = under_way and (worker.result() or check_batch(self._checker, *under_way))
                worker.submit(*job)
                under_way = job
                if part:
                    yield part
            if under_way:
                yield worker.result() or check_batch(self._checker, *under_way)
