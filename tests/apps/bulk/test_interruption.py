"""Ctrl-C and a closed pipe end a long check cleanly, with no half-written file and no process left."""

import os
import select
import signal
import subprocess
import sys
import time

import pytest

from muntin.apps.bulk.streaming import BYTES_WORTH_A_WORKER

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs signals and terminals")

PATIENCE = 120


def command(path, *more):
    return [sys.executable, "-m", "muntin", "check", path, "--format", "csv", *more]


def schedule(tmp_path, rows, width="3 ft"):
    path = tmp_path / "plans.csv"
    path.write_text("id,element,width\n" + "".join(f"W{row},window,{width}\n" for row in range(rows)))
    return path


def start(arguments, **streams):
    # A shell's background jobs inherit an ignored interrupt.
    def hear_interrupts():
        signal.signal(signal.SIGINT, signal.default_int_handler)

    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    return subprocess.Popen(arguments, preexec_fn=hear_interrupts, **streams)


def wait_until(holds):
    deadline = time.monotonic() + PATIENCE
    while not holds():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def children(process):
    listing = subprocess.run(["ps", "-A", "-o", "pid=,ppid="], capture_output=True, text=True).stdout
    return [pid for pid, parent in map(str.split, listing.splitlines()) if int(parent) == process.pid]


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", pid], capture_output=True, text=True).stdout
    return state.strip()[:1] not in ("", "Z")


@pytest.mark.parametrize("stop", ["SIGINT", "SIGTERM", "SIGKILL"])
def test_a_stopped_check_keeps_the_earlier_report_and_ends_its_worker(tmp_path, stop):
    path, report = schedule(tmp_path, 400_000), tmp_path / "report.csv"
    assert path.stat().st_size > BYTES_WORTH_A_WORKER
    report.write_text("earlier")
    with start(command(path, "-o", report)) as process:
        wait_until(lambda: any(draft.stat().st_size for draft in tmp_path.glob(".*.part")))
        workers = children(process)
        process.send_signal(getattr(signal, stop))
        out, err = process.communicate(timeout=PATIENCE)
    assert report.read_text() == "earlier"
    assert workers or len(os.sched_getaffinity(0)) == 1
    wait_until(lambda: not any(map(is_running, workers)))
    if stop != "SIGKILL":
        assert (process.returncode, out, err.strip()) == (130, b"", b"Interrupted.")
        assert sorted(tmp_path.iterdir()) == [path, report]


def test_a_terminal_shows_progress_and_gets_its_cursor_back(tmp_path):
    path, (screen, terminal), shown = schedule(tmp_path, 400_000), os.openpty(), bytearray()

    def shows(text):
        while select.select([screen], [], [], 0)[0]:
            shown.extend(os.read(screen, 1 << 16))
        return text in shown

    with start(command(path), stderr=terminal, env=os.environ | {"TERM": "xterm"}) as process:
        wait_until(lambda: shows(b"Checking") and shows(b"%"))
        process.send_signal(signal.SIGINT)
        wait_until(lambda: shows(b"Interrupted."))
        assert (process.communicate(timeout=PATIENCE)[0], process.returncode) == (b"", 130)
    assert shown.rfind(b"\x1b[?25h") > shown.rfind(b"\x1b[?25l") >= 0
    os.close(screen)
    os.close(terminal)


def test_a_reader_may_stop_after_the_first_line(tmp_path):
    with start(command(schedule(tmp_path, 5_000))) as process:
        assert process.stdout.readline().startswith(b"id,verdict,")
        process.stdout.close()
        assert (process.stderr.read(), process.wait(PATIENCE)) == (b"", 141)


@pytest.mark.parametrize("content", ["a bad cell", "no file"])
def test_the_pipe_for_messages_may_be_closed_too(tmp_path, content):
    path = schedule(tmp_path, 3, width="wide") if content == "a bad cell" else tmp_path / "absent.csv"
    reader, writer = os.pipe()
    os.close(reader)
    with start(command(path, "-o", tmp_path / "report.csv"), stdout=writer, stderr=writer) as process:
        assert process.wait(PATIENCE) == 141
    os.close(writer)
    assert set(tmp_path.iterdir()) <= {path}
