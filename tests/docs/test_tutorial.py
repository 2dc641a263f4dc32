"""The tutorial's files and output are what the page shows."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
FOLDER = ROOT / "examples" / "stairs"
PAGE = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
BLOCKS = re.findall(r"(?ms)^```(\w+)\n(.*?)^```", PAGE)
COMMANDS = [
    entry.split("\n", 1)
    for kind, text in BLOCKS
    if kind == "console"
    for entry in re.split(r"(?m)^\$ ", text)[1:]
]


def test_the_example_has_no_python():
    assert {path.suffix for path in FOLDER.rglob("*.*")} == {".rules", ".csv", ".yaml"}


def test_each_listing_is_part_of_a_file():
    listings = [(kind, text) for kind, text in BLOCKS if kind != "console"]
    assert listings
    for kind, text in listings:
        assert any(text in path.read_text(encoding="utf-8") for path in FOLDER.rglob(f"*.{kind}")), text


def test_the_page_uses_each_everyday_command():
    assert {command.split()[1] for command, _ in COMMANDS} == {"check", "explain", "fix", "test"}


@pytest.mark.parametrize(("command", "shown"), COMMANDS, ids=[command for command, _ in COMMANDS])
def test_each_command_prints_what_the_page_shows(command, shown):
    run = subprocess.run(
        [sys.executable, "-m", *shlex.split(command)], cwd=FOLDER, capture_output=True, encoding="utf-8"
    )
    pattern = "".join(
        r"(?:.*\n)*" if line == "..." else re.escape(line) + "\n" for line in shown.splitlines()
    )
    assert run.returncode != 2, run.stderr
    assert re.fullmatch(pattern, run.stdout), run.stdout
