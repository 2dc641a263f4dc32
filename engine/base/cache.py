"""Keeps slow start-up work, such as parser tables, in the user's cache folder."""

import contextlib
import os
import pickle
import sys
import zlib
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TypeVar, cast

from platformdirs import user_cache_path

T = TypeVar("T")


def cached(name: str, inputs: Iterable[str | Path], build: Callable[[], T]) -> T:
    """The result of `build`, reused while the `inputs` files are unchanged. It needs no cache to work."""
    # Reading every file would take longer with each code that is shipped.
    states = [(os.fspath(path), (s := os.stat(path)).st_size, s.st_mtime_ns, s.st_ino) for path in inputs]
    stamp = ascii((sys.version, states)).encode()
    file = user_cache_path("muntin") / f"{name}-{zlib.crc32(os.fsencode(sys.prefix + __file__)):x}.pickle"
    # A damaged or foreign cache can raise anything; it is then rebuilt.
    with contextlib.suppress(Exception), file.open("rb") as stream:
        if _is_ours(stream.fileno()) and stream.read(len(stamp)) == stamp:
            return cast(T, pickle.load(stream))
    result = build()
    with contextlib.suppress(OSError):
        from .whole_files import write_whole

        file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        write_whole(file, stamp + pickle.dumps(result))
    return result


def _is_ours(descriptor: int) -> bool:
    return not hasattr(os, "getuid") or os.fstat(descriptor).st_uid == os.getuid()
