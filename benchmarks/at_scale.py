"""Times `muntin check` from start to exit, from one pane to a million, and with ten times the rules."""

import compileall
import contextlib
import csv
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from itertools import islice
from pathlib import Path

import psutil

import muntin

from .panes import DIFFERENT, REPETITIVE, panes, write_schedule

ONE_PANE = Path(__file__).parent.parent / "examples" / "window.yaml"
PANES = 1_000_000
CLAUSES = 300
SAMPLE = 1_000

_CHECK = [sys.executable, "-m", "muntin", "check"]
_FINISHED = (0, 1, 3)


def _row(work: str, figure: str, target: str = "") -> None:
    print(f"| {work} | {figure} | {target} |", flush=True)


def _seconds(*arguments: str | Path, cache: Path) -> float:
    environment = os.environ | {"XDG_CACHE_HOME": str(cache)}
    start = time.perf_counter()
    run = subprocess.run([*_CHECK, *arguments], capture_output=True, env=environment)
    if run.returncode not in _FINISHED or run.stderr or not run.stdout:
        sys.exit(f"The check failed: {run.stderr.decode()}")
    return time.perf_counter() - start


def small_checks(folder: Path) -> None:
    first, *later = (_seconds(ONE_PANE, cache=folder) for _ in range(12))
    _row("One pane, start to exit", f"{statistics.median(later):.2f} s", "Under 0.5 s")
    _row("The first check ever, which fills the cache", f"{first:.1f} s")
    write_schedule(schedule := folder / "small.csv", 1_000, DIFFERENT)
    for format in ("text", "json"):
        seconds = statistics.median(_seconds(schedule, "--format", format, cache=folder) for _ in range(3))
        _row(f"1,000 panes, all different, CSV to {format}", f"{seconds:.1f} s", "Under 3 s")


def _streamed(schedule: Path, count: int, kind: str) -> tuple[float, int]:
    """Seconds, and the most megabytes that the command and its worker held together."""
    report, most = schedule.with_name("report.csv"), 0
    report.unlink(missing_ok=True)
    start = time.perf_counter()
    process = psutil.Popen([*_CHECK, schedule, "--format", "csv", "-o", report])
    while process.poll() is None:
        with contextlib.suppress(psutil.Error):
            most = max(most, sum(each.memory_info().rss for each in [process, *process.children(True)]))
        time.sleep(0.05)
    seconds = time.perf_counter() - start
    if process.returncode not in _FINISHED:
        sys.exit(f"The check ended with status {process.returncode}.")
    with report.open(newline="") as file:
        verdicts = [row[1] for row in islice(csv.reader(file), 1, None)]
    expected = muntin.Checker().check(panes(SAMPLE, kind, whole_chapter=True)).verdicts()
    if len(verdicts) != count or verdicts[:SAMPLE] != expected:
        sys.exit("The report does not have the verdicts that the same panes get as records.")
    return seconds, most // 10**6


def many_panes(folder: Path, count: int) -> None:
    schedule, tenth = folder / "large.csv", folder / "tenth.csv"
    for kind in (REPETITIVE, DIFFERENT):
        write_schedule(schedule, count, kind)
        seconds, megabytes = _streamed(schedule, count, kind)
        _row(
            f"{count:,} panes, {kind}, CSV to CSV", f"{seconds:.0f} s, {megabytes} MB", "Under 120 s and 1 GB"
        )
    with schedule.open() as whole, tenth.open("w") as part:
        part.writelines(islice(whole, count // 10 + 1))
    fewer, _ = _streamed(tenth, count // 10, DIFFERENT)
    work = f"Ten times the panes, from {count // 10:,}, all different"
    _row(work, f"{seconds / fewer:.1f} times the time", "At most 12")


def _made_up_rules(count: int) -> str:
    """Each clause has an exception, and limits of its own so that none shares its work with another."""
    dice, names = random.Random(count), ["first", "second", "third", "fourth"]
    lines = [f"fact {name}: length" for name in names] + ["fact special: yes or no, presumed no"]
    for number in range(1, count + 1):
        a, b, c, d = dice.sample(names, 4)
        low, high, least, most = (f"{dice.uniform(1, 99):.3f} in" for _ in range(4))
        lines += [
            f'clause {number} "Made up"',
            f"  when {a} < {low} and {a} + {b} > {high}",
            f"  require {c} >= {least}",
            f'  exception 1 "Made up"\n    when {d} <= {most} and not special',
        ]
    return "\n".join(lines)


def many_rules(folder: Path) -> None:
    dice, rules, schedule = random.Random(0), folder / "rules", folder / "made-up.csv"
    rules.mkdir()

    def seconds(clauses: int, engine: str) -> float:
        (rules / "made-up.rules").write_text(_made_up_rules(clauses))
        return _seconds(schedule, "--code", rules, "--engine", engine, "--format", "csv", cache=folder)

    def cell() -> str:
        return f"{dice.uniform(1, 99):.3f} in" if dice.random() < 0.95 else ""

    for engine, count in (("columns", 10_000), ("rete", 100)):
        rows = (f"S{row},{cell()},{cell()},{cell()},{cell()}\n" for row in range(count))
        schedule.write_text("".join(["id,first,second,third,fourth\n", *rows]))
        seconds(1, engine)  # This fills the cache of the parser's tables.
        few, many = seconds(CLAUSES, engine), seconds(10 * CLAUSES, engine)
        work = f"Ten times the rules, from {CLAUSES} clauses; {count:,} subjects, `{engine}`"
        _row(work, f"{many / few:.1f} times the time ({many:.1f} s)", "At most 12")


def main(count: int = PANES) -> None:
    print("| Work | Measured | Target |\n| --- | --- | --- |")
    compileall.compile_dir(Path(muntin.__file__).parent, quiet=1)  # As an installer does.
    with tempfile.TemporaryDirectory() as name:
        small_checks(Path(name))
        many_rules(Path(name))
        many_panes(Path(name), count)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
