"""`muntin serve`."""

import contextlib
import gc
from pathlib import Path

import click

from ..output import tell
from ..progress import BAR

DEFAULT_PORT = 8024


@click.command("serve")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=DEFAULT_PORT,
    metavar="N",
    help=f"The port to listen on: {DEFAULT_PORT} by default, or 0 for any that is free.",
)
def command(port: int) -> int:
    """Start the workbench, to review, ask, read and amend in a browser.

    It listens on 127.0.0.1 alone, and keeps projects and amendments in the current folder.
    """
    from ...workbench.server import HOST, Server, listen

    # The other commands hardly collect garbage, but this one runs for days and reloads rules.
    gc.set_threshold(5_000, 10, 10)
    with listen(port) as listener, contextlib.suppress(KeyboardInterrupt):
        server = Server(Path.cwd())
        BAR.watch(False)
        click.echo(f"The workbench is at http://{HOST}:{listener.getsockname()[1]}/")
        tell(f"It works in {Path.cwd()}. Press Ctrl-C to stop it.")
        server.serve_on(listener)
    return 0
