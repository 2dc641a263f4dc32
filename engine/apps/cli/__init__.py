"""The `muntin` command. Each subcommand is a module in `commands`, imported only when it is run."""

import gc
import importlib
import os
import signal
import sys
from collections.abc import Sequence
from typing import NoReturn

import click

from ...base.errors import MuntinError, RuleError, did_you_mean
from .output import tell
from .progress import BAR
from .protection import stop_watching

COMMANDS = (
    "check",
    "letter",
    "explain",
    "fix",
    "show",
    "graph",
    "lint",
    "fmt",
    "test",
    "diff",
    "carry",
    "codes",
    "serve",
)

BAD_INPUT, OWN_FAILURE, INTERRUPTED, PIPE_CLOSED = 2, 70, 130, 141


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        if cmd_name not in COMMANDS:
            ctx.fail(f"There is no command `{cmd_name}`. {did_you_mean(cmd_name, COMMANDS)}".strip())
        command: click.Command = importlib.import_module(f".commands.{cmd_name}", __name__).command
        return command

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            # Click would exit with 1, which means a violation.
            return _pipe_closed()


def _pipe_closed() -> int:
    # Python flushes both streams again at exit.
    for stream in (sys.stdout, sys.stderr):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    return PIPE_CLOSED


@click.group(
    cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.version_option(package_name="muntin")
def muntin() -> None:
    """Checks a building against a building code, and explains every verdict.

    \b
    Exit status: 0 all is well; 1 a violation, failed case, lint error or changed finding;
    2 bad usage, rules or input; 3 something needs information or review; 70 Muntin itself failed.
    """


def run(arguments: Sequence[str] | None = None) -> int:
    """Runs a command, and returns its exit status."""
    try:
        return int(muntin.main(arguments, "muntin", standalone_mode=False) or 0)
    except click.ClickException as error:
        BAR.clear()
        error.show()
    except (click.Abort, KeyboardInterrupt):
        tell("Interrupted.")
        return INTERRUPTED
    except MuntinError as error:
        tell(str(error) if isinstance(error, RuleError) else f"error: {error}")
    except OSError as error:
        tell(f"error: {error.filename}: {error.strerror}." if error.filename else f"error: {error}.")
    except Exception as error:
        # Left to Python it would exit with 1, which means a violation.
        _tell_of_failure(error)
        return OWN_FAILURE
    finally:
        stop_watching()
    return BAD_INPUT


def _tell_of_failure(error: Exception) -> None:
    if os.environ.get("MUNTIN_TRACEBACK", "0") not in ("", "0"):
        import traceback

        traceback.print_exception(error)
    cause = ": ".join(filter(None, [type(error).__name__, str(error).partition("\n")[0][:200]]))
    tell(
        f"error: Muntin itself failed ({cause}). This is no verdict, and the run did not finish.\n"
        "Please report it to Muntin's maintainers, with the command, its files, and what it prints "
        "when MUNTIN_TRACEBACK=1 is set."
    )


def main() -> NoReturn:
    # Starting BLAS's threads costs more than checking a subject does, and nothing here uses them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # Rules and rows live long and form no cycles, so frequent collections, and the one at exit, find nothing.
    gc.set_threshold(500_000, 20, 20)
    BAR.watch(True)
    try:
        status = run()
    except BrokenPipeError:
        status = _pipe_closed()
    finally:
        BAR.watch(False)
    gc.freeze()
    sys.exit(status)
