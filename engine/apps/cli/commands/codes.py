"""`muntin codes`."""

from pathlib import Path

import click

from ....codes.catalogue import DEFAULT_CODE, listing
from ....outputs.terminal import wrapped
from ..options import output_options
from ..output import as_json, emit

_HOW = (
    f"Choose one with --code, with `code:` in a project, or with MUNTIN_CODE. "
    f"If none is chosen, {DEFAULT_CODE} is used. An amendment file or a folder of rules is a code too."
)


@click.command("codes")
@output_options()
def command(format: str, output: Path | None) -> int:
    """List the codes that come with Muntin."""
    codes = listing()
    if format == "json":
        emit(as_json({"format": 1, "default": DEFAULT_CODE, "codes": [c._asdict() for c in codes]}), output)
        return 0
    width = max(len(code.id) for code in codes) + 2
    lines = [
        wrapped(
            code.title + (f" (amends {code.amends})" if code.amends else ""),
            code.id.ljust(width),
            " " * width,
        )
        for code in codes
    ]
    emit("\n".join([*lines, "", wrapped(_HOW), ""]), output)
    return 0
