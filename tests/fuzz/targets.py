"""
The parsers to fuzz. Each target must return, or raise a MuntinError, whatever it is given.

A target parses its input, and then yields the name of each slower stage before it goes on to that.
"""

import contextlib
import functools
import io
import re
import zipfile
from dataclasses import replace
from pathlib import Path
from random import Random

from inputs.drawings.drafting import HEIGHT, Drawing, Style, random_schedule
from runtime.samples import random_rules

import muntin
from muntin.base.kinds import Value
from muntin.codes.amending.applying import carry_out_all
from muntin.codes.amending.draft import Draft
from muntin.codes.amending.reading import parse_amendment
from muntin.glazing.reading import read_subjects
from muntin.glazing.shorthand import shorthand_of
from muntin.inputs.cells.sizes import read_call_size, read_size, without_asides
from muntin.inputs.cells.values import read_value
from muntin.inputs.cells.vocabulary import vocabulary_of
from muntin.inputs.drawings.sheets import read_sheets
from muntin.inputs.drawings.wording import Wording
from muntin.inputs.projects.reader import _load as load_project
from muntin.inputs.schedules.roles import Roles
from muntin.inputs.tables.delimited import open_delimited
from muntin.inputs.tables.workbooks import open_workbook
from muntin.language.parsing.formatting import format_rules
from muntin.language.parsing.parser import parse_leniently
from muntin.outputs.markup.marked_set import marked_set
from muntin.outputs.review.json_report import json_chunks
from muntin.outputs.review.letter import Letter

ROOT = Path(__file__).parents[2]


@functools.cache
def shipped():
    return muntin.Checker(only=["2406.1.1"], engine="columns")


def use(code):
    """Rules that load must also run, and explain themselves."""
    stated = {name: fact.kind.format(_some_value(fact), 30) for name, fact in code.facts.items()}
    results = muntin.Checker(code, engine="columns").check([{"id": "blank"}, stated | {"id": "stated"}])
    "".join(json_chunks(results))
    for result in results:
        str(result.explain())


def _some_value(fact) -> Value:
    members = fact.kind.choice.members
    return fact.typical or (members[-1] if members else True if fact.kind.family == "truth" else fact.lowest)


def rules(data, folder):
    text = data.decode(errors="replace")
    _, faults = parse_leniently(text, "fuzz.rules")
    yield "loaded with faults" if faults else "loaded"
    if not faults:
        with contextlib.suppress(muntin.RuleError):
            laid_out = format_rules(text, "fuzz.rules")
            assert format_rules(laid_out, "fuzz.rules") == laid_out
    (folder / "fuzz.rules").write_bytes(data)
    code = muntin.load_code(folder)
    yield "run"
    use(code)


def amendments(data, folder):
    file = parse_amendment(data.decode(errors="replace"), folder / "fuzz.rules")
    yield "applied"
    carry_out_all(Draft(shipped().code.source, file.amended), file.instructions)
    yield "loaded"
    (folder / "fuzz.rules").write_bytes(data)
    code = muntin.load_code(folder / "fuzz.rules")
    yield "run"
    use(code)


def lengths(data, folder):
    facts, text = shipped().code.facts, data.decode(errors="replace")
    for name in ("width", "door_distance", "thickness", "slope_from_horizontal", "wind_load", "area"):
        with contextlib.suppress(muntin.MuntinError):
            value = read_value(facts[name], text).value
            assert value in (None, "none") or facts[name].lowest <= value <= facts[name].highest
    yield from ()


def sizes(data, folder):
    """A cell, as a call size, a size with words beside it, and a make-up."""
    code, text = shipped().code, data.decode(errors="replace")
    words = vocabulary_of(code)
    with contextlib.suppress(muntin.MuntinError):
        shorthand_of(code).read("glass", text)
    for facts in ([code.facts["width"], code.facts["height"]], [code.facts["height"]]):
        for each in (text, without_asides(facts, words["size asides"], text)):
            with contextlib.suppress(muntin.MuntinError):
                read = read_call_size(facts, each, None)
                if len(facts) == 2:
                    read = read or read_size(facts, words["size letters"], each, None, "")
                for name, (value, *_) in read.items():
                    assert value is None or code.facts[name].lowest <= value <= code.facts[name].highest
    yield from ()


def schedules(data, folder):
    """The first byte chooses the kind of file."""
    path = folder / {b"Y": "fuzz.yaml", b"J": "fuzz.json"}.get(data[:1], "fuzz.csv")
    path.write_bytes(data[1:])
    if path.suffix == ".csv":
        with open_delimited(path, len) as grid:
            list(grid.rows_from(0))
    else:
        load_project(path)
    yield from _read_and_checked(path)


def workbooks(data, folder):
    """The first line is a number format, and the rest is the XML inside the sheet."""
    shape, _, sheet = data.partition(b"\n")
    links = b'<a><Relationship Id="1" Type="/%s" Target="%s"/>'
    links += b'<Relationship Id="2" Type="/styles" Target="f"/></a>'
    styles = b"<a><numFmts><numFmt numFmtId='200' formatCode='%s'/></numFmts>"
    styles += b"<cellXfs><xf numFmtId='200'/></cellXfs></a>"
    with zipfile.ZipFile(path := folder / "fuzz.xlsx", "w") as archive:
        archive.writestr("_rels/.rels", links % (b"officeDocument", b"b"))
        archive.writestr("_rels/b.rels", links % (b"worksheet", b"s"))
        archive.writestr("b", '<a xmlns:r="r"><sheets><sheet name="Windows" r:id="1"/></sheets></a>')
        archive.writestr("f", styles % shape.replace(b"<", b"&lt;").replace(b"'", b"&apos;"))
        archive.writestr("s", b"<worksheet>%s</worksheet>" % sheet)
    with open_workbook(path) as ([grid], _):
        list(grid.rows_from(0))
    yield from _read_and_checked(path)


def drawings(data, folder):
    """What is drawn on the one page of a PDF."""
    font = b"<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>"
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Count 1/Kids[3 0 R]>>",
        b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 800 600]/Resources%s/Contents 4 0 R>>" % font,
        b"<</Length %d>>stream\n%s\nendstream" % (len(data), data),
    ]
    body = b"".join(b"%d 0 obj\n%s\nendobj\n" % each for each in enumerate(objects, 1))
    (path := folder / "fuzz.pdf").write_bytes(b"%%PDF-1.4\n%strailer<</Root 1 0 R>>\n%%%%EOF" % body)
    read_sheets(path, _drawing_words(), None)
    yield from _read_and_checked(path)


@functools.cache
def _drawing_words():
    return Wording(Roles(shipped().code, shorthand_of(shipped().code)))


def _read_and_checked(path):
    yield "loaded"
    subjects = read_subjects(shipped().code, [path])
    assert len(set(subjects.ids)) == len(subjects)
    yield "run"
    "".join(json_chunks(results := shipped().check(subjects)))
    if subjects.placements:
        marked_set(results, Letter(results).items)


def _drafted(seed):
    """A small schedule in the layout that the seed chooses."""
    random, drawing = Random(seed), Drawing(io.BytesIO())
    style = replace(Style.chosen(random), font="Helvetica", in_a_form=False)
    schedule = random_schedule(random, "WINDOW", 2)
    drawing.table(50, HEIGHT - 550, schedule, style)
    drawing.lines(50, HEIGHT - 200, "KEYNOTES", "1. TEMPERED GLASS", "GL-1: GLASS GUARD", schedule.rows[0][0])
    return drawing.pdf.getCurrentPageContent().replace("/F1", "/F")


TARGETS = {
    target.__name__: target for target in (rules, amendments, lengths, sizes, schedules, workbooks, drawings)
}


def attempt(name, data, folder, may_go_on=bool):
    """True if the input was taken, and False if it was refused with a message."""
    try:
        all(map(may_go_on, TARGETS[name](data, folder)))
    except muntin.MuntinError as error:
        assert str(error).strip()
        return False
    return True


def seeds(name):
    examples = ROOT / "examples"
    if name == "rules":
        documented = re.findall(
            r"```rules\n(.*?)```", (ROOT / "docs/reference/language.md").read_text(), re.DOTALL
        )
        texts = [*documented, *(random_rules(Random(seed)) for seed in range(3))]
        return [
            *(path.read_bytes() for path in sorted(examples.glob("stairs/**/*.rules"))),
            *map(str.encode, texts),
        ]
    if name == "amendments":
        head = 'amendment town "Town" amends ibc-2003\n'
        blocks = re.findall(
            r"```\w*\n(.*?)```", (ROOT / "docs/reference/amendments.md").read_text(), re.DOTALL
        )
        paragraphs = [text for block in blocks for text in block.split("\n\n")]
        texts = [text if text.startswith("amendment ") else head + text for text in paragraphs]
        files = [examples / "springfield.rules", ROOT / "rulebase/amendments/780-cmr-7.rules"]
        return [*(path.read_bytes() for path in files), *(text.encode() for text in texts)]
    if name == "lengths":
        texts = [
            "18 in",
            "3' - 5 29/32\"",
            '28-3/8"',
            "2′-6″ AFF",
            "1½ in",
            "457,2 mm",
            "4:12",
            "-30 psf",
            "1e3 mm",
        ]
        return [text.encode() for text in texts]
    if name == "workbooks":
        text = '<c t="inlineStr"><is><t>{}</t></is></c>'.format
        rows = f'<sheetData><row>{text("Mark")}{text("Width")}</row>\n<row r="2">{text("W1")}\n'
        cells = {
            '0" in"': '<c r="B2" s="0"><v>36.5</v></c></row></sheetData>',
            "[<1]# ?/8\\\";0\\'-00": '<c><f>1+1</f><v>2</v></c></row><row hidden="1"/></sheetData>',
            "m/d/yy": '<c t="e"><v>#N/A</v></c></row></sheetData>'
            '<mergeCells><mergeCell ref="A1:B2"/></mergeCells>',
            "#,##0.0%;(0E+0);@": '<c t="b"><v>1</v></c></row></sheetData>'
            '<cols><col min="1" max="2" hidden="1"/></cols>',
        }
        return [f"{shape}\n{rows}{rest}".encode() for shape, rest in cells.items()]
    if name == "drawings":
        table = (
            "BT /F 9 Tf 55 505 Td (WINDOW SCHEDULE) Tj\n"
            "0 -20 Td (MARK) Tj 60 0 Td (WIDTH) Tj 60 0 Td (GLASS) Tj\n"
            "-120 -20 Td (W1) Tj 60 0 Td (3'-0\") Tj 60 0 Td (TEMP.) Tj\n"
            "-120 -20 Td (W2) Tj 60 0 Td (4'-6\") Tj 60 0 Td (1) Tj\n"
            "-120 -40 Td (NOTES:) Tj 0 -12 Td (1. SAFETY GLASS) Tj ET\n"
        )
        rules = "50 440 180 60 re 110 440 60 60 re 50 460 180 20 re S\n"
        texts = [table, table + rules, f"0 1 -1 0 700 0 cm\n{table}{rules}", *map(_drafted, range(12))]
        return [text.encode() for text in texts]
    if name == "sizes":
        texts = [
            "3068",
            "2/6 x 6/8",
            "3⁰5⁰ SH",
            "PR 3'-0\" x 7'-0\" V.I.F.",
            '(2) 30" [762] x ±60"H',
            '24" DIA.',
        ]
        return [text.encode() for text in [*texts, '1/4" TEMP + 1/2" AIR + CLEAR + AIR + inboard HS LAM']]
    return [
        b"C" + (examples / "house.csv").read_bytes(),
        b"Y" + (examples / "barred-window.yaml").read_bytes(),
        b'J{"facts": {"near": ["door"]}, "subjects": [{"id": 1, "width": "3 ft", "laminated": true}]}',
        b"CWindows;;\nMark;Size (mm);Sill (m)\nW1;0915 x 2134;0,5\nTotal;1;\n",
        b"CDoor,Size,\nMark,Width,Height\n101,3' - 0\",7' - 0\"\n",
        b"C" + "Mark\tW x H\tGlass\nA\t3' x 4'\t1/4\" TEMP\n".encode("utf-16"),
    ]
