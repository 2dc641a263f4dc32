"""Times a drawing set from PDF to marked-up copy, at three lengths.

Run `python -m benchmarks.drawing_set [SHEETS...]`, on Linux. Each figure is the whole command, on a terminal.
Every sheet has 25,000 lines and about 4,000 letters, which is about what a real plan has.
"""

import os
import pty
import random
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

from pypdf import PdfReader
from reportlab.pdfgen.canvas import Canvas

WIDTH, HEIGHT = 2592, 1728
LINES, LABELS, TAGS, ROWS = 25_000, 300, 20, 50
SHEETS_TO_A_SCHEDULE = 25
LABEL_TEXTS = ["12' - 4 1/2\"", "BEDROOM", '5/8" GYP. BD.', "SEE STRUCTURAL", "2X6 STUDS AT 16 IN", "A-501"]
DECOYS = [
    "DOOR PER SCHEDULE",
    "SEE WINDOW SCHEDULE",
    "CLEAR WIDTH",
    "CEILING HEIGHT",
    "DOOR",
    "No.",
    "WIDTH",
]
"""Words of a schedule's headers, which most sheets have somewhere."""


def write_set(path: Path, sheets: int) -> None:
    dice, pdf = random.Random(sheets), Canvas(str(path), (WIDTH, HEIGHT))
    starts = ((dice.uniform(50, 1500), dice.uniform(50, 1650), dice.uniform(0, 30)) for _ in range(LINES))
    linework = "\n".join(
        f"{x:.2f} {y:.2f} m {x + run * (n % 3 > 0):.2f} {y + run * (n % 3 < 2):.2f} l S"
        for n, (x, y, run) in enumerate(starts)
    )
    for sheet in range(sheets):
        marks = [f"W{sheet // SHEETS_TO_A_SCHEDULE * ROWS + row + 1}" for row in range(ROWS)]
        pdf.addLiteral(linework)
        pdf.setFont("Helvetica", 30)
        pdf.drawString(WIDTH - 200, 50, f"A-{sheet + 100}")
        pdf.setFont("Helvetica", 8)
        texts = dice.choices(LABEL_TEXTS, k=LABELS) + dice.sample(marks, TAGS) + DECOYS
        for text, place in zip(texts, dice.sample(range(14 * 60), len(texts)), strict=True):
            pdf.drawString(60 + place % 14 * 105, 60 + place // 14 * 26, text)
        if sheet % SHEETS_TO_A_SCHEDULE == 0:
            _schedule(pdf, marks, dice)
        pdf.showPage()
    pdf.save()


def _schedule(pdf: Canvas, marks: list[str], dice: random.Random) -> None:
    rows = [["MARK", "WIDTH", "HEIGHT", "SILL HEIGHT", "GLASS"]]
    for mark in marks:
        sizes = (f"{dice.randrange(least, least + 4)}' - {dice.randrange(12)}\"" for least in (2, 2, 0))
        rows.append([mark, *sizes, dice.choice(['1/4" TEMP', '1/4" ANNEALED', ""])])
    pdf.drawString(1700, 1610, "WINDOW SCHEDULE")
    pdf.grid([1700 + 90 * n for n in range(6)], [1600 - 18 * n for n in range(len(rows) + 1)])
    for down, row in enumerate(rows):
        for across, text in enumerate(row):
            pdf.drawString(1704 + 90 * across, 1588 - 18 * down, text)


def measure(sheets: int, folder: Path) -> str:
    path, marked = folder / "set.pdf", folder / "marked.pdf"
    write_set(path, sheets)
    screen, terminal = pty.openpty()
    command = [sys.executable, "-m", "muntin", "check", str(path), "--code", "irc-2021", "-o", str(marked)]
    start, shown = time.perf_counter(), b""
    process = subprocess.Popen(command, stderr=terminal, env=os.environ | {"TERM": "xterm"})
    os.close(terminal)
    with open(screen, "rb", buffering=0) as output, suppress(OSError):
        while more := output.read(4096):
            shown += more
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if os.waitstatus_to_exitcode(status) not in (1, 3):
        sys.exit(shown.decode(errors="replace"))
    counts = [len(page.annotations or ()) for page in PdfReader(marked).pages]
    if not all(counts):
        sys.exit("A sheet with tags was not marked.")
    return (
        f"| {sheets} | {path.stat().st_size / 1e6:.0f} MB | {sum(counts):,} | {seconds:.1f} s "
        f"| {usage.ru_utime + usage.ru_stime:.1f} s | {usage.ru_maxrss / 1024:.0f} MB "
        f"| {'yes' if b'%' in shown else 'no'} |"
    )


def main() -> None:
    print("| Sheets | File | Comments | Time | CPU | Memory | Progress bar |")
    print("| ---: | ---: | ---: | ---: | ---: | ---: | --- |")
    with tempfile.TemporaryDirectory() as folder:
        for sheets in [int(each) for each in sys.argv[1:]] or [25, 50, 100]:
            print(measure(sheets, Path(folder)), flush=True)


if __name__ == "__main__":
    main()
