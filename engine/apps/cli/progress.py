"""Shows on a terminal that a command is still at work. A pipe or a file gets none of it."""

import contextlib
import sys
import threading
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.progress import Progress

PATIENCE = 2.0
"""The seconds of silence after which a bar appears, even for work that cannot say how far it is."""
_WORKING = "Working"


class _Bar:
    def __init__(self) -> None:
        self.description, self.is_watching = _WORKING, False
        self._done = 0
        self._total: int | None = None
        self._lock = threading.RLock()
        self._shown: Progress | None = None
        self._timer: threading.Timer | None = None

    @property
    def is_shown(self) -> bool:
        return self._shown is not None

    def advance(self, done: int, total: int | None) -> None:
        with self._lock:
            self._done, self._total = done, total
            if total and (self._shown or not self.is_watching):
                self.show()

    def show(self) -> None:
        with self._lock:
            if not sys.stderr.isatty():
                return
            if not self._shown:
                from rich.console import Console
                from rich.progress import Progress

                self._shown = Progress(
                    console=Console(stderr=True), transient=True, redirect_stdout=False, redirect_stderr=False
                )
                self._shown.add_task(self.description, total=None)
                self._shown.start()
            self._shown.update(
                self._shown.task_ids[0], description=self.description, completed=self._done, total=self._total
            )

    def clear(self) -> None:
        """Takes the bar away, and starts the wait again."""
        with self._lock:
            if self._timer:
                self._timer.cancel()
            if self._shown:
                self._shown.stop()
            self._shown = self._timer = None
            if self.is_watching and sys.stderr.isatty():
                self._timer = threading.Timer(PATIENCE, self._when_late)
                self._timer.daemon = True
                self._timer.start()

    def _when_late(self) -> None:
        with self._lock:
            if self._timer is threading.current_thread() and not self._shown:
                self.show()

    def watch(self, is_watching: bool) -> None:
        self.is_watching = is_watching
        self.clear()


BAR = _Bar()


@contextlib.contextmanager
def progress_bar(description: str) -> Iterator[Callable[[int, int], None]]:
    """Names the work under way. The function takes how much is done, and of how much."""
    BAR.description = description
    try:
        yield BAR.advance
    finally:
        BAR.description = _WORKING
        BAR.advance(0, None)
        if BAR.is_shown:
            BAR.clear()
