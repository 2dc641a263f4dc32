"""A second process, which checks one batch while the first reads the next."""

import contextlib
import pickle
import subprocess
import sys
from typing import Any

from ...language.code import Code
from ...runtime.checker import Checker
from ...runtime.subjects import Subjects
from .job import Part, check_batch

_FAILURES = (OSError, EOFError, RecursionError, pickle.PickleError)


class Worker:
    """If it cannot start, or dies, `result` is None, and the caller does the work itself."""

    def __init__(self, code: Code, options: dict[str, Any]) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._unsent: list[object] = [(code, options)]
        with contextlib.suppress(OSError):
            # Ctrl-C does not reach another session. It ends when it is closed, or when its input does.
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", __name__],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                start_new_session=True,
            )

    def submit(self, subjects: Subjects, header: bool) -> None:
        messages, self._unsent = [*self._unsent, (subjects, header)], []
        if self._process and self._process.stdin:
            try:
                for message in messages:
                    pickle.dump(message, self._process.stdin, pickle.HIGHEST_PROTOCOL)
                self._process.stdin.flush()
            except _FAILURES:
                self.close()

    def result(self) -> Part | None:
        if self._process and self._process.stdout:
            try:
                part: Part = pickle.load(self._process.stdout)
                return part
            except _FAILURES:
                self.close()
        return None

    def close(self) -> None:
        process, self._process = self._process, None
        if process:
            with contextlib.suppress(OSError), process:
                process.kill()
            process.wait()


def _serve() -> None:
    source, sink = sys.stdin.buffer, sys.stdout.buffer
    code, options = pickle.load(source)
    checker = Checker(code, **options)
    with contextlib.suppress(EOFError):
        while True:
            pickle.dump(check_batch(checker, *pickle.load(source)), sink, pickle.HIGHEST_PROTOCOL)
            sink.flush()


if __name__ == "__main__":
    _serve()
