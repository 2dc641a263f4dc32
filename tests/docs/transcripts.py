"""Holds a page's listings and transcripts to the product. A line of `...` stands for any lines."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def blocks(page):
    return re.findall(r"(?ms)^```(\w+)\n(.*?)^```", (ROOT / page).read_text(encoding="utf-8"))


def commands(page):
    """Each command of the page's transcripts, with the output that it shows."""
    return [
        entry.split("\n", 1)
        for kind, text in blocks(page)
        if kind == "console"
        for entry in re.split(r"(?m)^\$ ", text)[1:]
    ]


def pattern(shown):
    return "".join(
        r"(?:.*\n)*?" if line.strip() == "..." else re.escape(line) + "\n" for line in shown.splitlines()
    )


def run(command, folder):
    return subprocess.run(
        [sys.executable, "-m", *shlex.split(command)], cwd=folder, capture_output=True, encoding="utf-8"
    )


def assert_prints(command, shown, folder):
    ran = run(command, folder)
    assert ran.returncode != 2, ran.stderr
    assert re.fullmatch(pattern(shown), ran.stdout), ran.stdout
