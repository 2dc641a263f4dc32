"""Data goes to standard output or to a file, and messages to standard error."""

import json
import sys
from collections.abc import Iterable
from pathlib import Path

from ...base.errors import UsageError
from ...base.whole_files import replacing
from ...outputs.terminal import harmless
from .progress import BAR
from .progress import progress_bar as progress_bar
from .protection import refuse_if_read

MOST_MESSAGES = 50


def tell(message: str) -> None:
    BAR.clear()
    print(harmless(message), file=sys.stderr)


def tell_problems(problems: list[str], kind: str = "error") -> None:
    for problem in problems[:MOST_MESSAGES]:
        tell(f"{kind}: {problem}")
    if len(problems) > MOST_MESSAGES:
        tell(f"{kind}: and {len(problems) - MOST_MESSAGES:,} more like these. --format json lists them all.")


def as_json(document: object) -> str:
    return json.dumps(document, indent=1) + "\n"


def emit(content: str | bytes | Iterable[str | bytes], output: Path | None) -> None:
    """Writes a report. A file is written whole or not at all, and never over one that the run reads."""
    chunks = [content] if isinstance(content, str | bytes) else content
    if output is None or str(output) == "-":
        if isinstance(content, bytes) and sys.stdout.isatty():
            raise UsageError("This format is not text. Name a file for it with -o.")
        sys.stdout.flush()
        # A terminal gets its own encoding, and a pipe or a file gets UTF-8.
        encoding = sys.stdout.encoding if sys.stdout.isatty() else "utf-8"
        for chunk in chunks:
            # A pager, too, shares the terminal.
            BAR.watch(False)
            sys.stdout.buffer.write(chunk if isinstance(chunk, bytes) else chunk.encode(encoding, "replace"))
        sys.stdout.buffer.flush()
        return
    if not output.parent.is_dir():
        raise UsageError(f"{output} cannot be written, because the folder {output.parent} does not exist.")
    with replacing(output) as stream:
        for chunk in chunks:
            stream.write(chunk if isinstance(chunk, bytes) else chunk.encode("utf-8", "replace"))
        # Only now, since a streamed input is read while its report is written.
        refuse_if_read(output)
