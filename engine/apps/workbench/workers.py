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

_POLL_SECONDS = 0.1
_PIPE = asyncio.subprocess.PIPE


async def _never() -> bool:
    return False


class Workers:
    def __init__(self, most_at_once: int, seconds: float) -> None:
        self.stopping = False
        self._room, self._seconds = asyncio.Semaphore(most_at_once), seconds

    async def run(self, job: Callable[[], T], abandoned: Callable[[], Awaitable[bool]] = _never) -> T:
        """The result of a job that can be pickled. It is stopped once nobody is waiting for it."""
        message = await asyncio.to_thread(pickle.dumps, job)
        async with self._room:
            if self.stopping or await abandoned():
                raise Unavailable("The work was called off.")
            # -P keeps the working folder's files from being imported. Its own session keeps Ctrl-C from it.
            process = await asyncio.create_subprocess_exec(
                *(sys.executable, "-P", "-m", __name__), stdin=_PIPE, stdout=_PIPE, start_new_session=True
            )
            reply = asyncio.ensure_future(process.communicate(message))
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
        result = pickle.loads(reply.result()[0])
        if isinstance(result, MuntinError):
            raise result
        return cast(T, result)


def _work() -> None:
    # Whatever a library prints must not get into the reply.
    with os.fdopen(os.dup(1), "wb") as reply:
        os.dup2(2, 1)
        try:
            result = pickle.load(sys.stdin.buffer)()
        except MuntinError as error:
            result = MuntinError(str(error))
        reply.write(pickle.dumps(result))


if __name__ == "__main__":
    _work()
