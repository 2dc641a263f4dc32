"""Weighs a page before PDFium is given it, since a small file can unpack to more than memory holds."""

import logging
import re
import zlib
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import numpy as np
from pypdf import PdfReader
from pypdf.errors import LimitReachedError, PyPdfError

from ...base.errors import InputError
from .. import limits

FAULTS = (PyPdfError, LookupError, ValueError, TypeError, AttributeError, AssertionError, RecursionError)
"""pypdf meets a damaged file with any of these."""
_USE = re.compile(rb"(/[^\s/]+)\s+Do\b")
_BYTES_A_USE = 200

logging.getLogger("pypdf").addHandler(logging.NullHandler())


@contextmanager
def scales(path: Path) -> Iterator[Callable[[int], None]]:
    """Gives a function that refuses a page, by its index. What pypdf cannot read is left to PDFium."""

    def weigh(index: int) -> None:
        weight = 0
        with suppress(*FAULTS, zlib.error, NotImplementedError):
            try:
                page = reader.pages[index] if reader else {}
                contents = page["/Contents"]
                streams = (
                    [each.get_object() for each in contents] if isinstance(contents, list) else [contents]
                )
                weight = _weight(streams, page.get("/Resources"), {})
            except LimitReachedError:
                weight = limits.DRAWING_BYTES_ON_A_PAGE + 1
        if weight > limits.DRAWING_BYTES_ON_A_PAGE:
            most = limits.DRAWING_BYTES_ON_A_PAGE // limits.MEGABYTE
            raise InputError(
                f"{path}, page {index + 1}: unpacked, it passes the limit of {most} MB on a page."
            )
        if reader:
            reader.resolved_objects.clear()

    with path.open("rb") as file:
        reader = None
        with suppress(*FAULTS, NotImplementedError):
            reader = PdfReader(file)
        yield weigh


def _weight(streams: list[Any], resources: Any, known: dict[int, int]) -> int:
    """A symbol counts each time that it is used."""
    weight, uses = 0, Counter[bytes]()
    for stream in streams:
        data = _unpacked(stream)
        if (weight := weight + len(data)) > limits.DRAWING_BYTES_ON_A_PAGE:
            return weight
        uses.update(_USE.findall(data) if b"Do" in data else ())
    for name, count in uses.items():
        with suppress(*FAULTS):
            form = resources.get_object()["/XObject"][name.decode()]
            if id(form) not in known:
                known[id(form)] = 0
                if form["/Subtype"] == "/Form":
                    known[id(form)] = _weight([form], form.get("/Resources") or resources, known)
            weight += count * (known[id(form)] + _BYTES_A_USE)
        if weight > limits.DRAWING_BYTES_ON_A_PAGE:
            break
    return weight


def _unpacked(stream: Any) -> bytes:
    """Up to just past the limit. The two usual packings are undone here, as pypdf is slow at one."""
    data: bytes = stream._data
    filters = stream.get("/Filter", [])
    for name in filters if isinstance(filters, list) else [filters]:
        if name == "/FlateDecode":
            data = zlib.decompressobj().decompress(data, limits.DRAWING_BYTES_ON_A_PAGE + 1)
        elif name == "/ASCII85Decode":
            text = b"".join(data.partition(b"~")[0].split()).replace(b"z", b"!!!!!")
            figures = np.frombuffer(text + b"u" * (-len(text) % 5), np.uint8).reshape(-1, 5) - 33
            data = (figures @ 85 ** np.arange(4, -1, -1, dtype=np.uint32)).astype(">u4").tobytes()
        else:
            return bytes(stream.get_data())
    return data
