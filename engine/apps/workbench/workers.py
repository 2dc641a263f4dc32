"""Runs long work in a process of its own, where it holds no lock and can be stopped at any moment."""

import asyncio
import contextlib
import gc
import importlib
import io
import os
import pickle
import subprocess
import sys
import time
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar, cast

from ...base.errors import MuntinError
from ...codes.loading import load_code
from ...language.code import Code
from .refusals import Unavailable

T = TypeVar("T")
Progress = Callable[[int, int], None]

_POLL_SECONDS = 0.1
_SECONDS_TO_START = 1.0
"""A job that nobody waits for may go on so long, as replacing its process would cost as much."""
_SECONDS_TO_SWELL = 5.0
"""After a longer job, the process ends, to give its memory back."""
_MOST_IDLE = 3
_LOADED_AHEAD = ("...analysis.prove.proving", ".solver_jobs", ".views.effects")


class _Process:
    """It takes one job after another, and ends when its input does."""

    def __init__(self) -> None:
        # -P keeps the working folder's files from being imported. Its own session keeps Ctrl-C from it.
        command, pipe = [sys.executable, "-P", "-m", __name__], subprocess.PIPE
        self.child = subprocess.Popen(command, stdin=pipe, stdout=pipe, start_new_session=True)
        _living.add(self)

    def do(self, job: bytes, progress: Progress | None) -> bytes:
        assert self.child.stdin and self.child.stdout
        with contextlib.suppress(OSError, EOFError, pickle.UnpicklingError):
            pickle.dump((job, bool(progress)), self.child.stdin)
            self.child.stdin.flush()
            while isinstance(told := pickle.load(self.child.stdout), tuple) and progress:
                progress(*told)
            return cast(bytes, told)
        return b""

    def end(self) -> None:
        with contextlib.suppress(OSError), self.child:
            self.child.kill()
        self.child.wait()
        _living.discard(self)


_living: set[_Process] = set()
_idle: list[_Process] = []


def _take() -> _Process:
    while _idle:
        if (process := _idle.pop()).child.poll() is None:
            return process
        process.end()
    return _Process()


async def get_ready() -> None:
    """Starts processes for a draft's proof and cases, while its author is still typing."""
    _idle[:0] = [_Process() for _ in range(2 - len(_living))]


async def _never() -> bool:
    return False


class Workers:
    def __init__(self, most_at_once: int, seconds: float) -> None:
        self.stopping = False
        self._room, self._seconds = asyncio.Semaphore(most_at_once), seconds
        self._threads = ThreadPoolExecutor(most_at_once)

    async def run(
        self,
        job: Callable[..., T],
        abandoned: Callable[[], Awaitable[bool]] = _never,
        progress: Progress | None = None,
    ) -> T:
        """The result of a job that can be pickled. It is stopped once nobody is waiting for it.

        With `progress`, the job is given a keyword of that name, whose calls are passed on.
        """
        message = await asyncio.to_thread(_pickled, job)
        async with self._room:
            if self.stopping or await abandoned():
                raise Unavailable("The work was called off.")
            process, start = _take(), time.monotonic()
            reply = asyncio.wrap_future(self._threads.submit(process.do, message, progress))
            try:
                while not (await asyncio.wait([reply], timeout=_POLL_SECONDS))[0]:
                    spent = time.monotonic() - start
                    if self.stopping or (spent > _SECONDS_TO_START and await abandoned()):
                        raise Unavailable("The work was called off.")
                    if spent > self._seconds:
                        raise Unavailable(f"The work was stopped after {self._seconds:,.0f} s, unfinished.")
            finally:
                is_fit = reply.done() and reply.result() and time.monotonic() - start < _SECONDS_TO_SWELL
                if is_fit and len(_idle) < _MOST_IDLE:
                    _idle.append(process)
                else:
                    process.child.kill()
                    await asyncio.wait([reply])
                    process.end()
        if not reply.result():
            raise Unavailable("The work failed. The terminal that runs the workbench may show why.")
        result = pickle.loads(reply.result())
        if isinstance(result, MuntinError):
            raise result
        return cast(T, result)


class _Pickler(pickle.Pickler):
    def reducer_override(self, thing: Any) -> Any:
        """A shipped code goes by its id, since the process may have it already."""
        return (load_code, (thing.id,)) if type(thing) is Code and thing.is_as_shipped else NotImplemented


def _pickled(job: object) -> bytes:
    _Pickler(stream := io.BytesIO()).dump(job)
    return stream.getvalue()


def _work() -> None:
    def tell(news: object) -> None:
        pickle.dump(news, reply)
        reply.flush()

    def do(job: bytes, tells_progress: bool) -> object:
        try:
            return pickle.loads(job)(**{"progress": lambda *step: tell(step)} if tells_progress else {})
        except MuntinError as error:
            return MuntinError(str(error))

    # Whatever a library prints must not get into the reply.
    with os.fdopen(os.dup(1), "wb") as reply:
        os.dup2(2, 1)
        gc.set_threshold(500_000, 20, 20)
        for name in _LOADED_AHEAD:
            importlib.import_module(name, __package__)
        gc.freeze()
        while sys.stdin.buffer.peek(1):  # type: ignore[union-attr]
            tell(pickle.dumps(do(*pickle.load(sys.stdin.buffer))))
            gc.collect()


if __name__ == "__main__":
    _work()
