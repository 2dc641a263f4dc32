"""Work that is started in a second process gives what it would have given in the first."""

import os
import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(
    sys.platform != "linux" or len(os.sched_getaffinity(0)) < 2, reason="it needs Linux, and a second core"
)

PROGRAM = """
import os, time
from muntin.apps.cli.alongside import BAR, alongside
BAR.watch(True)
home = os.getpid()

def work(progress):
    progress(1, 2)
    {}
    return os.getpid() == home

with alongside(work) as finish:
    {}
"""


@pytest.mark.parametrize(
    ("there", "here", "printed"),
    [
        ("pass", "print(finish(print))", "1 2 False"),
        ("assert os.getpid() == home", "print(finish(print))", "1 2 1 2 True"),
        ("time.sleep(600)", "print('given up')", "given up"),
    ],
    ids=["done there", "failed there, so done here", "not waited for"],
)
def test_the_result_and_the_progress_come_back(there, here, printed):
    command = [sys.executable, "-c", PROGRAM.format(there, here)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=100)
    assert (" ".join(done.stdout.split()), done.stderr) == (printed, "")
