"""Times the loop of edit, lint, compare and prove, each step as a multiple of one pane's check.

Run `python -m benchmarks.editing [WORD...]`, on Linux. Words choose the rows that hold any of them.
Each figure is a whole command from start to exit, by the wall clock. No amendment is cached.
"""

import compileall
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

import muntin

from .panes import DIFFERENT, write_schedule
from .workbench import schedule, serving

EXAMPLES = Path(__file__).parent.parent / "examples"
PAGES_PAUSE = 0.08
"""How long the editor waits after a key before it asks."""

_WILDFIRE = """
add fact wildfire_zone: yes or no
add clause 2490.1 "Glazing in the wildfire zone"
  when exterior and wildfire_zone
  require any_lite_tempered
  exception 1 "Glass block"
    when glass is glass_block
"""
ORDINANCES = {
    "ibc-2003": [
        "amend 2406.3 item 7: replace 18 in with 24 in",
        "amend 2406.3 item 6: replace 24 in with 36 in",
        "delete 2406.3 item 7 exception 1",
        "amend 2405.3 exception 4: replace 16 ft2 with 12 ft2",
        _WILDFIRE,
    ],
    "ibc-2021": [
        "amend 2406.4.3: replace 18 in with 24 in",
        "amend 2406.4.2: replace 24 in with 36 in",
        "delete 2406.4.3 exception 2",
        "amend 2406.4.7: replace above_landing < 60 in with above_landing < 72 in",
        _WILDFIRE,
    ],
}
"""Invented, and of the size that towns pass. The first line of each is the one-line amendment."""
OTHER_EDITION = {"ibc-2003": "ibc-2021", "ibc-2021": "ibc-2024"}


class Work(NamedTuple):
    title: str
    target: str
    arguments: list[str | Path]


def added_clauses(count: int) -> Iterator[str]:
    """Each has limits and an exception of its own. Many bound one thing, some from opposite sides."""
    dice = random.Random(count)
    lengths = ["width", "height", "bottom_edge", "fall_height", "door_distance"]
    for number in range(1, count + 1):
        (a, b, c), element = dice.sample(lengths, 3), dice.choice(["window", "storefront", "partition"])
        low, high, most = (f"{dice.uniform(10, 90):.2f} in" for _ in range(3))
        least, side = dice.uniform(0.1, 0.5), dice.choice([">=", ">=", "<="])
        thickness = f"thickness {side} {least + (side == '<=') / 2:.3f} in"
        area = f"area <= {dice.uniform(60, 90):.1f} ft2"
        yield f'add clause 9000.{number} "Made up"'
        yield f"  when element is {element} and {a} < {low} and {b} > {high}"
        yield "  require " + dice.choice(
            ["glass is tempered", "laminated", "impact_rating >= I", thickness, area]
        )
        yield f'  exception 1 "Made up"\n    when {c} <= {most} and not decorative'


def works(code: str, folder: Path) -> Iterator[Work]:
    def amendment(name: str, *lines: str) -> Path:
        (path := folder / f"{name}.rules").write_text(
            "\n".join([f'amendment town "Town" amends {code}', *lines])
        )
        return path

    line, ordinance = amendment("line", ORDINANCES[code][0]), amendment("ordinance", *ORDINANCES[code])
    hundred, thousands = (amendment(f"added-{count}", *added_clauses(count)) for count in (100, 2000))
    yield Work("Lint, 100 added clauses", "12", ["lint", hundred])
    yield Work("Lint, 2,000 added clauses", "60", ["lint", thousands])
    yield Work("Prove a one-line amendment", "4", ["diff", code, line, "--prove"])
    yield Work("Prove an ordinance", "10", ["diff", code, ordinance, "--prove"])
    yield Work("Prove against a later edition", "60", ["diff", code, OTHER_EDITION[code], "--prove"])
    yield Work("`diff --on` the house, one line", "3", ["diff", code, line, "--on", EXAMPLES / "house.csv"])
    yield Work(
        "`diff --on` the house, an ordinance", "3", ["diff", code, ordinance, "--on", EXAMPLES / "house.csv"]
    )
    yield Work("Check, 2,000 added clauses", "10", ["check", EXAMPLES / "window.yaml", "--code", thousands])
    html: list[str | Path] = ["--code", code, "--format", "html", "-o", folder / "report.html"]
    for count, target in ((500, "10, in 250 MB"), (5000, "In step")):
        (windows := folder / f"windows-{count}.csv").write_text(schedule(count))
        yield Work(f"HTML report, {count:,} windows", target, ["check", windows, *html])
        write_schedule(mixed := folder / f"mixed-{count}.csv", count, DIFFERENT)
        yield Work(f"HTML report, {count:,} panes of every kind", target, ["check", mixed, *html])


def run(arguments: list[str | Path]) -> tuple[float, float, int]:
    """Seconds by the wall clock and of the processor, and megabytes."""
    with tempfile.TemporaryFile() as printed:
        start, command = time.perf_counter(), [sys.executable, "-m", "muntin", *arguments]
        process = subprocess.Popen(command, stdout=printed, stderr=printed)
        _, status, usage = os.wait4(process.pid, 0)
        seconds, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
        printed.seek(0)
        text = printed.read().decode()
    if process.returncode not in (0, 1, 3) or "undecided" in text or "could not be settled" in text:
        sys.exit(f"`muntin {' '.join(map(str, arguments))}` did not finish its work:\n{text[-2000:]}")
    return seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss // 1000


def middle(arguments: list[str | Path], times: int) -> tuple[float, float, int]:
    """The median run. Work that takes long is run once."""
    runs = [run(arguments)]
    runs += [run(arguments) for _ in range(times - 1) if runs[0][0] < 1.5]
    return sorted(runs)[len(runs) // 2]


def drafts(code: str, folder: str) -> Iterator[tuple[str, str, float]]:
    """The wait from the last key, with the requests that the page makes, each time on a new text."""
    waits: list[list[float]] = []
    with serving(folder) as (client, _), ThreadPoolExecutor() as threads:

        def ask(route: str) -> float:
            client.post(f"/drafts/{route}", json={"file": "draft.rules", "text": text})
            return time.perf_counter() - start + PAGES_PAUSE

        for limit in range(20, 26):
            text = f'amendment town "Town" amends {code}\n' + ORDINANCES[code][0].replace(
                "24 in", f"{limit} in"
            )
            start = time.perf_counter()
            waits.append([ask("check"), *threads.map(ask, ["cases", "proof"])])
    # The first draft also starts the workbench's processes.
    redline, cases, proof = map(statistics.median, zip(*waits[1:], strict=True))
    yield from [("faults and redline", "1", redline), ("cases", "3", cases), ("proof", "3", proof)]


def main(*words: str) -> None:
    def show(title: str, target: str, seconds: float, busy: float = 0, megabytes: float = 0) -> None:
        # The machine's pace drifts, so one pane is timed again beside each row.
        wall, processor, _ = middle(one_pane, 3)
        more = f"{busy / processor:.1f} | {megabytes}" if busy else " | "
        print(f"| {title} | {code} | {seconds:.2f} | {seconds / wall:.1f} | {more} | {target} |", flush=True)

    def is_chosen(title: str) -> bool:
        return any(word.lower() in title.lower() for word in set(words) - ORDINANCES.keys() or [""])

    compileall.compile_dir(Path(muntin.__file__).parent, quiet=1)  # As an installer does.
    print("| Work | Code | Seconds | Times one pane | By processor time | MB | Target |")
    print("| --- | --- | ---: | ---: | ---: | ---: | --- |")
    for code in [code for code in ORDINANCES if code in words] or ORDINANCES:
        with tempfile.TemporaryDirectory() as folder:
            # These fill the caches of the shipped codes, as anybody's first commands do.
            run(["show", "2406.1.1", "--code", OTHER_EDITION[code]])
            (first := Path(folder, "first.rules")).write_text(f'amendment a "A" amends {code}\n{_WILDFIRE}')
            run(["diff", code, first])
            one_pane: list[str | Path] = ["check", EXAMPLES / "window.yaml", "--code", code]
            wall, _, memory = middle(one_pane, 5)
            print(f"| One pane's check | {code} | {wall:.2f} | 1 | 1 | {memory} | |", flush=True)
            for title, target, arguments in works(code, Path(folder)):
                if is_chosen(title):
                    show(title, target, *middle(arguments, 3))
            for title, target, seconds in drafts(code, folder) if is_chosen("Workbench") else ():
                show(f"Workbench: a draft's {title}", target, seconds)


if __name__ == "__main__":
    main(*sys.argv[1:])
