import os
from pathlib import Path

import pytest

from muntin.apps.cli import run

ROOT = Path(__file__).resolve().parent.parent

# Text is wrapped to the terminal, and no test may depend on the one that it runs in.
os.environ["COLUMNS"] = "100"
os.environ.pop("MUNTIN_CODE", None)


@pytest.fixture(scope="session")
def shared():
    """The folder of outside material that lies beside the checkout."""
    folder = ROOT.parent / "shared"
    if not (folder / "real").is_dir():
        pytest.skip("the outside test material (../shared) is absent")
    return folder


@pytest.fixture
def muntin(capfd):
    """Runs a command, and gives its exit status, output and messages."""

    def command(*arguments):
        status = run([str(argument) for argument in arguments])
        return status, *capfd.readouterr()

    return command
