"""Keeps a report from replacing a file that the same run reads.

Python announces every file that is opened, so no reader has to remember to declare its own.
"""

import contextlib
import functools
import os
import sys
from pathlib import Path
from typing import Any

from ...base.errors import UsageError

_was_read: dict[tuple[int, int], bool] = {}
"""For each existing file that the run is to replace, by device and inode, which links share."""


def watch(output: Path) -> None:
    """Call it before anything is read."""
    if output.is_file():
        _listen()
        _was_read.setdefault(_identity(output), False)


def stop_watching() -> None:
    _was_read.clear()


def refuse_if_read(output: Path) -> None:
    if output.is_file() and _was_read.get(_identity(output)):
        raise UsageError(f"{output} is one of the inputs. Give the output another name.")


@functools.cache
def _listen() -> None:
    sys.addaudithook(_note_opening)


def _note_opening(event: str, arguments: tuple[Any, ...]) -> None:
    if event == "open" and _was_read and not arguments[2] & os.O_WRONLY:
        with contextlib.suppress(OSError, ValueError):
            if (file := _identity(arguments[0])) in _was_read:
                _was_read[file] = True


def _identity(path: Path) -> tuple[int, int]:
    status = os.stat(path)
    return status.st_dev, status.st_ino
