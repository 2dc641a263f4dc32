"""Runs long work in a process of its own, where it holds no lock and can be stopped at any moment."""

import asyncio
import contextlib
import os
import pickle
import sys
import time
from collections.abc import Awaitable, Callable
from typing import TypeVar, cast

from ...base.errors import MuntinError
from .refusals import Unavailable

T = TypeVar("T")
Progress = Callable[[int, int], None]

_POLL_SECONDS = 0.1
_PIPE = asyncio.subprocess.PIPE


async def _never() -> bool:
    return False


class Workers:
    def __init__(self, most_at_once: int, seconds: float) -> None:
        self.stopping = False
        self._room, self._seconds = asyncio.Semaphore(most_at_once), seconds

    async def run(
        self,
        job: Callable[..., T],
        abandoned: Callable[[], Awaitable[bool]] = _never,
        progress: Progress | None = None,
    ) -> T:
        """The result of a job that can be pickled. It is stopped once nobody is waiting for it.

        With `progress`, the job is given a keyword of that name, whose calls are passed on.
        """
        message = await asyncio.to_thread(pickle.dumps, (job, bool(progress)))
        async with self._room:
            if self.stopping or await abandoned():
                raise Unavailable("The work was called off.")
            # -P keeps the working folder's files from being imported. Its own session keeps Ctrl-C from it.
            process = await asyncio.create_subprocess_exec(
                *(sys.executable, "-P", "-m", __name__), stdin=_PIPE, stdout=_PIPE, start_new_session=True
            )
            reply = asyncio.ensure_future(_converse(process, message, progress))
            deadline = time.monotonic() + self._seconds
            try:
                while not (await asyncio.wait([reply], timeout=_POLL_SECONDS))[0]:
                    if self.stopping or await abandoned():
                        raise Unavailable("The work was called off.")
                    if time.monotonic() > deadline:
                        raise Unavailable(f"The work was stopped after {self._seconds:,.0f} s, unfinished.")
            finally:
                if process.returncode is None:
                    with contextlib.suppress(ProcessLookupError):
                        process.kill()
                await asyncio.wait([reply])
        if process.returncode:
            raise Unavailable("The work failed. The terminal that runs the workbench may show why.")
        result = pickle.loads(reply.result())
        if isinstance(result, MuntinError):
            raise result
        return cast(T, result)


async def _converse(process: asyncio.subprocess.Process, message: bytes, progress: Progress | None) -> bytes:
    """The worker writes a line for each step of progress, an empty line, and then its result."""
    assert process.stdin and process.stdout
    process.stdin.write(message)
    while (line := (await process.stdout.readline()).strip()) and progress:
        progress(*map(int, line.split()))
    return (await process.communicate())[0]


def _work() -> None:
    def progress(done: int, total: int) -> None:
        reply.write(b"%d %d\n" % (done, total))
        reply.flush()

    # Whatever a library prints must not get into the reply.
    with os.fdopen(os.dup(1), "wb") as reply:
        os.dup2(2, 1)
        try:
            job, tells_progress = pickle.load(sys.stdin.buffer)
            result = job(progress=progress) if tells_progress else job()
        except MuntinError as error:
            result = MuntinError(str(error))
        reply.write(b"\n" + pickle.dumps(result))


if __name__ == "__main__":
    _work()
