"""Work that cannot say how far it is still shows that it goes on, but only on a terminal."""

import contextlib
import os
import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="it needs a pseudo-terminal")

IMPATIENT = "from muntin.apps.cli import main, progress; progress.PATIENCE = 0; main()"
LINT = [sys.executable, "-c", IMPATIENT, "lint", "--quick"]


def test_a_terminal_is_shown_a_bar_that_is_gone_before_the_answer():
    screen, terminal = os.openpty()
    shown = b""
    with subprocess.Popen(LINT, stdout=terminal, stderr=terminal, env=os.environ | {"TERM": "xterm"}):
        os.close(terminal)
        with contextlib.suppress(OSError):
            while more := os.read(screen, 4096):
                shown += more
    os.close(screen)
    bar, cursor_is_back, answer = shown.rpartition(b"\x1b[?25h")
    assert b"Working" in bar and cursor_is_back
    assert answer.endswith(b"no problems found.\r\n") and b"Working" not in answer


def test_a_pipe_is_not():
    assert subprocess.run(LINT, capture_output=True, check=True).stderr == b""
