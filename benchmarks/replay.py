"""Times `muntin diff --on`, from start to exit, on one long schedule and on a folder of short ones.

Run `python -m benchmarks.replay [PANES]`, on Linux.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from .panes import DIFFERENT, write_schedule

ORDINANCE = Path(__file__).resolve().parents[1] / "examples" / "springfield.rules"
PROJECTS, PANES_IN_A_PROJECT = 200, 50


def replay(title: str, permits: Path, report: Path) -> None:
    arguments = ["diff", "780-cmr-7", str(ORDINANCE), "--on", str(permits), "-o", str(report)]
    start = time.perf_counter()
    with subprocess.Popen([sys.executable, "-m", "muntin", *arguments]) as process:
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if os.waitstatus_to_exitcode(status) != 1:
        sys.exit(f"{title}: the command failed, or found no change.")
    with report.open() as rows:
        changed = sum(1 for _ in rows) - 1
    print(
        f"{title}: {changed:,} changed findings, {seconds:.1f} s, "
        f"{usage.ru_utime + usage.ru_stime:.1f} s of CPU, {usage.ru_maxrss / 1024:.0f} MB"
    )


def main(count: int = 100_000) -> None:
    with tempfile.TemporaryDirectory() as name:
        schedule, folder, report = (Path(name, each) for each in ("all.csv", "projects", "changes.csv"))
        write_schedule(schedule, count, DIFFERENT)
        replay(f"{count:,} panes in one schedule", schedule, report)
        write_schedule(schedule, PROJECTS * PANES_IN_A_PROJECT, DIFFERENT)
        header, *rows = schedule.read_text().splitlines(keepends=True)
        folder.mkdir()
        for number in range(PROJECTS):
            (folder / f"{number}.csv").write_text(header + "".join(rows[number::PROJECTS]))
        replay(f"{PROJECTS} schedules of {PANES_IN_A_PROJECT} panes", folder, report)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
