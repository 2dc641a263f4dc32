"""Draws sheets as offices do, in a layout that a seed chooses."""

import re
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import accumulate, pairwise

from reportlab.lib.utils import simpleSplit
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

WIDTH, HEIGHT = 2592, 1728


@dataclass
class Style:
    font: str = "Helvetica"
    size: float = 9
    lines: str = "grid"
    pen: str = "lines"
    title: str = "inside"
    gap: bool = False
    centred: bool = False
    middle: bool = False
    fractions: str = "plain"
    wrap: bool = False
    grouped: bool = False
    in_a_form: bool = False

    @classmethod
    def chosen(cls, random):
        pick = random.choice
        style = cls(
            pick(["Helvetica", "Times-Roman", "Courier"]),
            pick([6.75, 8, 9, 12]),
            pick(["grid", "grid", "grid", "columns", "rows", "header", "none"]),
            pick(["lines", "pieces", "slivers", "cells"]),
            pick(["inside", "over", "under"]),
            *(random.random() < 0.4 for _ in range(3)),
            pick(["plain", "small", "slanted", "stacked"]),
            *(random.random() < 0.4 for _ in range(3)),
        )
        style.grouped &= style.lines in ("grid", "columns", "header")
        style.wrap &= style.lines == "grid"
        return style


@dataclass
class Schedule:
    title: str
    headers: list
    rows: list
    sizes: dict = field(default_factory=dict)
    """By mark, in inches."""


def tabled(title, headers, *rows):
    """Each row has a bar between its cells."""
    return Schedule(title, headers.split("|"), [row.split("|") for row in rows])


def feet_and_inches(inches):
    feet, rest = divmod(inches, 12)
    whole, part = divmod(rest, 1)
    return f"{feet}' - {whole}{f' {part}' if part else ''}\""


def random_schedule(random, kind, count):
    prefix = random.choice([kind[0], f"T{kind[0]}20", f"{kind[0]}-"])
    sizes = {
        f"{prefix}{n + 1}": tuple(Fraction(random.randrange(20 * 8, 96 * 8), 8) for _ in "wh")
        for n in range(count)
    }
    remarks = ["", "", "obscure", "match the existing trim"]
    rows = [
        [
            mark,
            random.choice(["DEN", "LIVING ROOM", "HALL"]),
            *map(feet_and_inches, size),
            random.choice(remarks),
        ]
        for mark, size in sizes.items()
    ]
    headers = [random.choice(["MARK", "NO.", "Type Mark", "TAG"]), "ROOM", "WIDTH", "HEIGHT", "REMARKS"]
    return Schedule(f"{kind} {random.choice(['SCHEDULE', 'Schedule', 'HARDWARE'])}", headers, rows, sizes)


ROOMS = Schedule(
    "ROOM FINISH SCHEDULE",
    ["NUMBER", "NAME", "CEILING HEIGHT", "AREA", "FLOOR"],
    [[f"10{n}", "OFFICE", "9' - 0\"", "120 SF", "CPT"] for n in range(4)],
)
BEAMS = Schedule("BEAM SCHEDULE", ["MARK", "WIDTH", "HEIGHT"], [["B1", '12"', '24"'], ["B2", '14"', '30"']])


class Drawing:
    """y runs down the sheet as it is shown, however the page is stored."""

    def __init__(self, path, **options):
        self.path, self.pdf = path, Canvas(str(path), **options)
        self.pages = self.forms = 0

    def sheet(self, number="", rotation=0, sideways=False):
        pdf = self.pdf
        if self.pages:
            pdf.showPage()
        self.pages += 1
        pdf.setPageRotation(rotation)
        pdf.setPageSize((HEIGHT, WIDTH) if sideways else (WIDTH, HEIGHT))
        turn = (rotation + 90 * sideways) % 360
        pdf.translate(*{0: (0, 0), 90: (HEIGHT, 0), 180: (WIDTH, HEIGHT), 270: (0, WIDTH)}[turn])
        pdf.rotate(turn)
        pdf.rect(30, 30, WIDTH - 60, HEIGHT - 60)
        self.line(WIDTH - 250, 30, WIDTH - 250, HEIGHT - 30)
        if number:
            self.text(WIDTH - 200, HEIGHT - 60, number, 36)
        return self

    def save(self):
        self.pdf.save()
        return self.path

    def text(self, x, y, text, size=9, font="Helvetica"):
        self.pdf.setFont(font, size)
        self.pdf.drawString(x, HEIGHT - y, text)
        return x + stringWidth(text, font, size)

    def lines(self, x, y, *texts):
        for n, text in enumerate(texts):
            self.text(x, y + 13 * n, text)

    def line(self, x0, y0, x1, y1, pen="lines"):
        if pen == "slivers":
            self.pdf.rect(x0 - 0.25, HEIGHT - y1 - 0.25, x1 - x0 + 0.5, y1 - y0 + 0.5, stroke=0, fill=1)
        elif pen == "pieces":
            self.line(x0, y0, (x0 + x1) / 2, (y0 + y1) / 2)
            self.line((x0 + x1) / 2, (y0 + y1) / 2, x1, y1)
        else:
            self.pdf.line(x0, HEIGHT - y0, x1, HEIGHT - y1)

    def tag(self, x, y, mark, size=8):
        self.pdf.circle(x, HEIGHT - y, size * 1.5)
        self.text(x - stringWidth(mark, "Helvetica", size) / 2, y + size / 3, mark, size)

    def grid(self, x, y, rows, height=20, ruled=True):
        """`<` and `^` merge a cell with the one before or above it. A row of one cell goes right across."""
        count = max(map(len, rows))
        rows = [[*row, *["<"] * (count - len(row))] for row in rows]
        for down, row in enumerate(rows):
            for across, text in enumerate(row):
                left, top = x + 70 * across, y + height * down
                if ruled and text != "<":
                    self.line(left, top, left, top + height)
                if ruled and text != "^":
                    self.line(left, top, left + 70, top)
                self.text(left + 4, top + 13, text.strip("<^"))
        right, bottom = x + 70 * count, y + height * len(rows)
        for start in ((right, y), (x, bottom)) if ruled else ():
            self.line(*start, right, bottom)

    def table(self, x, y, schedule, style=None, rows=None, headed=True, titled=True):
        """Returns its right and its bottom."""
        style = style or Style()
        if style.in_a_form:
            self.forms += 1
            self.pdf.beginForm(f"table{self.forms}", 0, 0, WIDTH, HEIGHT)
        corner = self._table(x, y, schedule, style, schedule.rows if rows is None else rows, headed, titled)
        if style.in_a_form:
            self.pdf.endForm()
            self.pdf.doForm(f"table{self.forms}")
        return corner

    def _table(self, x, y, schedule, style, rows, headed, titled):
        size, ruled = style.size, style.lines in ("grid", "columns")
        widths = []
        for header, *texts in zip(schedule.headers, *schedule.rows, strict=True):
            longest = max(stringWidth(text, style.font, size) for text in texts)
            words = (word for text in [header, *texts[len(texts) * (not widths) :]] for word in text.split())
            least = max(stringWidth(word, style.font, size) for word in words)
            wide = (
                max(least, longest * 0.75)
                if style.wrap
                else max(longest, stringWidth(header, style.font, size))
            )
            widths.append(wide + size * (0.5 if ruled else 1.6))
        edges = list(accumulate(widths, initial=x))
        title = schedule.title if titled else ""
        if title and style.title == "inside" and stringWidth(title, style.font, size) < sum(widths) - size:
            y = self._row([x, edges[-1]], y, [title], style, style.lines != "none", style.lines != "none")
        elif title and style.title != "under":
            self.text(x, y - size, title, size * 1.5, style.font)
        if headed:
            walls, floors = style.lines not in ("rows", "none"), style.lines != "none"
            if style.grouped:
                middle = self._row([edges[2], edges[4]], y, ["SIZE"], style, True, True)
                bottom = self._row(edges[2:5], middle, schedule.headers[2:4], style, True, True)
                for part in (slice(0, 2), slice(4, len(widths))):
                    self._row(
                        edges[part.start : part.stop + 1],
                        y,
                        schedule.headers[part],
                        style,
                        True,
                        True,
                        bottom - y,
                    )
                y = bottom
            else:
                y = self._row(edges, y, schedule.headers, style, walls, floors)
            y += 1.5 * size * style.gap
        top = y
        for row in rows:
            y = self._row(edges, y, row, style, ruled, style.lines in ("grid", "rows"))
        if style.lines == "columns":
            for level in (top, y):
                self.line(x, level, edges[-1], level)
        if title and style.title == "under":
            self.text(x, y + 3 * size, title, size * 1.5, style.font)
        return edges[-1], y

    def _row(self, edges, y, texts, style, walls, floors, height=0):
        size = style.size
        leading = size * (1.5 if style.fractions == "stacked" else 1.15)
        cells = [
            wrapped(text, style, right - left - size * 0.45)
            for text, (left, right) in zip(texts, pairwise(edges), strict=True)
        ]
        height = height or max(map(len, cells)) * leading + size * 0.6
        for lines, (left, right) in zip(cells, pairwise(edges), strict=True):
            top = y + ((height - len(lines) * leading) / 2 if style.middle else size * 0.3)
            for n, text in enumerate(lines):
                spare = right - left - stringWidth(text, style.font, size)
                self._figures(
                    left + (spare / 2 if style.centred else size / 4),
                    top + (n + 0.5) * leading + size * 0.3,
                    text,
                    style,
                )
            if walls and floors and style.pen == "cells":
                self.pdf.rect(left, HEIGHT - y - height, right - left, height)
        if not (walls and floors and style.pen == "cells"):
            for x in edges if walls else ():
                self.line(x, y, x, y + height, style.pen)
            for level in (y, y + height) if floors else ():
                self.line(edges[0], level, edges[-1], level, style.pen)
        return y + height

    def _figures(self, x, y, text, style):
        """A fraction in small type stands hard against its whole number."""
        size, font, small = style.size, style.font, style.size * 0.65
        match = re.fullmatch(r"(.*\d) (\d+)/(\d+)(\".*)", text)
        if not match or style.fractions == "plain":
            self.text(x, y, text, size, font)
            return
        whole, above, below, rest = match.groups()
        x = self.text(x, y, whole, size, font)
        if style.fractions == "small":
            x = self.text(x, y, f"{above}/{below}", small, font)
        elif style.fractions == "slanted":
            x = self.text(
                self.text(self.text(x, y - size / 3, above, small, font), y, "/", size, font),
                y,
                below,
                small,
                font,
            )
        else:
            self.text(x, y - size * 0.45, above, small, font)
            start, x = x, self.text(x, y + size * 0.25, below, small, font)
            self.line(start, y - size * 0.35, x, y - size * 0.35)
        self.text(x, y, rest, size, font)


def wrapped(text, style, width):
    """Between words where it can be, and otherwise anywhere."""
    lines = []
    for line in simpleSplit(text, style.font, style.size, width) or [""]:
        cut = max(
            (n for n in range(len(line) + 1) if stringWidth(line[:n], style.font, style.size) <= width),
            default=0,
        )
        lines += [line[:cut], line[cut:]] if 0 < cut < len(line) else [line]
    return lines


def random_set(random, path):
    """The path, and the size of each mark."""
    style, drawing = Style.chosen(random), Drawing(path)
    windows = random_schedule(random, "WINDOW", random.randrange(2, 24))
    doors = random_schedule(random, "DOOR", random.randrange(1, 9))
    rotation, sideways = random.choice([0, 0, 90, 180, 270]), random.random() < 0.15
    drawing.sheet("A-601", rotation, sideways)
    split = random.choice(["", "beside", "overleaf"])
    first = len(windows.rows) // 2 if split else len(windows.rows)
    headed, titled = style.lines != "grid" or random.random() < 0.7, random.random() < 0.5
    right, bottom = drawing.table(100, 120, windows, style, windows.rows[:first])
    if split == "beside":
        drawing.table(
            right + random.choice([4, 10]) * style.size,
            120,
            windows,
            style,
            windows.rows[first:],
            headed,
            titled and headed,
        )
    for table in random.sample([doors, BEAMS, ROOMS], 3):
        own = style if table is doors else Style(**{**vars(style), "grouped": False})
        _, bottom = drawing.table(100, bottom + 9 * style.size, table, own)
    if split == "overleaf":
        drawing.sheet("A-602", rotation, sideways).table(
            300, 200, windows, style, windows.rows[first:], headed, titled and headed
        )
    return drawing.save(), windows.sizes, doors.sizes


def crowded_set(random, path):
    """Up to nine tables, close together, in one style. Returns the path, and the size of each mark."""
    style, drawing = Style.chosen(random), Drawing(path).sheet("A-601")
    schedules = [
        random_schedule(random, kind, random.randrange(1, 12)) for kind in ("WINDOW", "DOOR", "SKYLIGHT")
    ]
    tables = [*schedules, *random.sample([ROOMS, BEAMS] * 3, random.randrange(7))]
    random.shuffle(tables)
    left = widest = bottom = 60
    for table in tables:
        if bottom > 1100 or (random.random() < 0.3 and widest < 1200):
            left, bottom = widest + random.choice([4, 8]) * style.size, 60
        own = replace(style, grouped=style.grouped and table in schedules)
        gap = random.choice([2, 4] if style.title == "inside" else [6, 8]) * style.size
        right, bottom = drawing.table(left, bottom + gap, table, own)
        widest = max(widest, right, left + 20 * style.size)
    return drawing.save(), {mark: size for each in schedules for mark, size in each.sizes.items()}


def sizes_of(subjects):
    return {
        mark: (subjects.entry("width", row).value, subjects.entry("height", row).value)
        for row, mark in enumerate(subjects.ids)
    }
