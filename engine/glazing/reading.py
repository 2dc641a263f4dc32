"""Reads users' files as panes: every format of `inputs`, with building models and trade shorthand."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Unpack

from ..inputs.batches import Batch
from ..inputs.formats import FORMATS, Format, Request
from ..inputs.sources import Options, Sources
from ..language.code import Code
from ..runtime.subjects import Subjects
from .shorthand import shorthand_of


def _read_model(path: Path, request: Request) -> list[Batch]:
    from .models.subjects import read_model_subjects

    return [Batch(str(path), read_model_subjects(request.code, path, request.progress))]


SOURCES = Sources((*FORMATS, Format((".ifc",), _read_model)), shorthand_of)


def read_subjects(code: Code, inputs: Sequence[str | Path], **options: Unpack[Options]) -> Subjects:
    return SOURCES.read(code, inputs, **options)


def stream_subjects(
    code: Code, path: str | Path, *, rows: int, **options: Unpack[Options]
) -> Iterator[Subjects]:
    return SOURCES.stream(code, path, rows=rows, **options)
