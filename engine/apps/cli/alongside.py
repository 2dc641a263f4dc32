"""Starts long work on another core, while the command goes on with the rest."""

import contextlib
import os
import pickle
import signal
import sys
from collections.abc import Callable, Iterator
from typing import TypeVar, cast

from .progress import BAR

T = TypeVar("T")
Work = Callable[[Callable[[int, int], None]], T]
"""It is given a function to tell its progress to."""


@contextlib.contextmanager
def alongside(work: Work[T]) -> Iterator[Work[T]]:
    """The same work, under way already if the system can fork. It must do nothing but give a result."""
    # A program that calls `run` may have threads, which a fork would not survive.
    if sys.platform != "linux" or not BAR.is_watching or len(os.sched_getaffinity(0)) < 2:
        yield work
        return
    BAR.watch(False)
    readable, writable = os.pipe()
    if not (child := os.fork()):
        try:
            os.close(readable)
            with open(writable, "wb", buffering=0) as pipe:
                pipe.write(pickle.dumps([work(lambda *step: pickle.dump(step, pipe))]))
        finally:
            os._exit(0)
    os.close(writable)
    BAR.watch(True)

    def finish(progress: Callable[[int, int], None]) -> T:
        with contextlib.suppress(EOFError, pickle.UnpicklingError):
            while isinstance(told := pickle.load(answers), tuple):
                progress(*told)
            return cast(T, told[0])
        # It failed there, and will say why here.
        return work(progress)

    with open(readable, "rb") as answers:
        try:
            yield finish
        finally:
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)
