"""
Other processes, which do what the first would otherwise do itself.

They are started afresh, so they work alike on every system, and do not rerun the user's script.
"""

import contextlib
import os
import pickle
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from typing import Generic, TypeVar

J = TypeVar("J")
T = TypeVar("T")

PATIENCE = 0.5
"""Work that is over in so many seconds is not worth starting a process for."""
_FAILURES = (OSError, EOFError, RecursionError, pickle.PickleError, ValueError)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Worker(Generic[T]):
    """Calls a function that can be pickled. If it cannot start, or fails,
    `result` is None, and the caller does the work itself."""

    def __init__(self, function: Callable[..., T]) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._unsent: list[object] = [function]
        with contextlib.suppress(OSError):
            # Ctrl-C does not reach another session. It ends when it is closed, or when its input does.
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", __name__],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                start_new_session=True,
            )

    def submit(self, *arguments: object) -> None:
        messages, self._unsent = [*self._unsent, arguments], []
        if (process := self._process) and process.stdin:
            try:
                for message in messages:
                    pickle.dump(message, process.stdin, pickle.HIGHEST_PROTOCOL)
                process.stdin.flush()
            except _FAILURES:
                self.close()

    def result(self) -> T | None:
        if (process := self._process) and process.stdout:
            try:
                answer: T = pickle.load(process.stdout)
                return answer
            except _FAILURES:
                self.close()
        return None

    def close(self) -> None:
        process, self._process = self._process, None
        if process:
            with contextlib.suppress(OSError, ValueError), process:
                process.kill()
            process.wait()


def on_every_core(function: Callable[[Sequence[J]], T], lots: Sequence[Sequence[J]]) -> Iterator[T]:
    """The result for each lot, in order. This process starts at the front, and workers at the back."""
    waiting, found, is_over = deque(enumerate(lots)), dict[int, T | None](), threading.Event()
    workers, changed = list[Worker[T]](), threading.Condition()

    def help_out() -> None:
        is_over.wait(PATIENCE)
        with changed:
            if is_over.is_set() or not waiting:
                return
            workers.append(worker := Worker(function))
        # An empty lot comes first, so that none has to wait for the worker to start.
        position, lot = -1, lots[0][:0]
        while True:
            answer = None
            try:
                worker.submit(lot)
                answer = worker.result()
            finally:
                with changed:
                    found[position] = answer
                    changed.notify()
            with changed:
                if answer is None or not waiting:
                    return
                position, lot = waiting.pop()

    for _ in range(min(cores(), len(lots)) - 1):
        threading.Thread(target=help_out, daemon=True).start()
    try:
        for position, lot in enumerate(lots):
            with changed:
                if waiting:
                    found[waiting.popleft()[0]] = None
                # Without a time limit, the wait would be deaf to Ctrl-C on Windows.
                while position not in found:
                    changed.wait(0.1)
            yield function(lot) if (answer := found.pop(position)) is None else answer
    finally:
        with changed:
            is_over.set()
        for worker in workers:
            worker.close()


def _serve() -> None:
    # Whatever a library prints must not get into the answers.
    with os.fdopen(os.dup(1), "wb") as sink, contextlib.suppress(EOFError):
        os.dup2(2, 1)
        function = pickle.load(sys.stdin.buffer)
        while True:
            pickle.dump(function(*pickle.load(sys.stdin.buffer)), sink, pickle.HIGHEST_PROTOCOL)
            sink.flush()


if __name__ == "__main__":
    _serve()
