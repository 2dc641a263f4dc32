"""What is read from a workbook is what a person sees in it, or else it is not believed."""

import datetime
import zipfile

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font, PatternFill

from muntin.glazing.reading import read_subjects

ROWS = [["Mark", "Width", "Glass", "Laminated"], ["W1", "4 ft", "tempered", "no"], ["W2", "3 ft", "annealed"]]
W1 = {"width": "48 in", "glass": "tempered", "laminated": "no"}
W2 = {"width": "36 in", "glass": "annealed"}


@pytest.fixture
def edited(code, workbook):
    return lambda edit, rows=ROWS: read_subjects(
        code, [workbook({"S": rows}, lambda book: edit(book.active))]
    )


def rewritten(path, *pairs):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert all(any(old in data for data in parts.values()) for old, _ in pairs)
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in parts.items():
            for old, new in pairs:
                data = data.replace(old, new)
            archive.writestr(name, data)
    return path


@pytest.mark.parametrize(
    ("value", "shape", "expected"),
    [
        (4, 'General" ft"', "48 in"),
        (4, "General\\'", "48 in"),
        (4, '[Blue]0.0_ "ft"_);(0.0)', "48 in"),
        (4, '[>100]0" mm";0" ft"', "48 in"),
        (1219.2, '[>100]0.0" mm";0" ft"', "48 in"),
        (1219.2, '#,##0.0 "mm"', "48 in"),
        (1219.2, '0.0000,"m"', "48 in"),
        (100, "0\\'\\-00\\\"", "12 in"),
        (406, "0\\'\\-00\\\"", "54 in"),
        (4, '0"\'-0"\\"', "48 in"),
        (48.5, '# ?/8" in"', "48 1/2 in"),
        (0.5, "# ?/?", "1/2 in"),
        (0.5, "#.00", "1/2 in"),
        (48, "0.00E+00", "48 in"),
        (48, '_(* #,##0_);_(* (#,##0);_(* "-"_);_(@_)', "48 in"),
        ("4", '@" ft"', "48 in"),
        (4, '"ft "0', "unreadable"),
        (4, '0" yd"', "unreadable"),
        (4, '"$"0', "unreadable"),
        (0.48, "0%", "unreadable"),
        (4.5, '0"\' "?/12\\"', "unreadable"),
        (48, ";;;", "unreadable"),
        ("48 in", ";;;", "unreadable"),
    ],
)
def test_a_number_is_read_as_its_format_shows_it(edited, facts, value, shape, expected):
    subjects = edited(
        lambda s: setattr(s["B2"], "number_format", shape), [["id", "Width (in)"], ["a", value]]
    )
    assert facts(subjects) == {"a": {"width": expected}}
    assert bool(subjects.problems or subjects.warnings) == (expected == "unreadable")


def test_a_format_that_rounds_is_warned_of(edited, facts):
    subjects = edited(lambda s: setattr(s["B2"], "number_format", "0"), [["id", "Sill (in)"], ["a", 17.5]])
    assert facts(subjects) == {"a": {"bottom_edge": "17 1/2 in"}}
    assert "row 2, column B (`Sill (in)`): its format rounds it" in subjects.warnings[0]


@pytest.mark.parametrize(
    ("value", "shape", "mark"),
    [(datetime.date(2026, 3, 4), "m-d", "3-4"), (1.1, "0.00", "1.10"), (7, '"W"00', "W07")],
)
def test_a_mark_is_what_its_cell_shows(edited, value, shape, mark):
    subjects = edited(
        lambda s: setattr(s["A2"], "number_format", shape), [["Mark", "Width"], [value, "3 ft"]]
    )
    assert subjects.ids == [mark]
    assert any("into a date" in warning for warning in subjects.warnings) == (shape == "m-d")


def test_a_pitch_that_became_a_time_is_still_a_pitch(edited, facts):
    rows = [["id", "Slope"], ["a", datetime.time(12, 12)]]
    subjects = edited(lambda sheet: setattr(sheet["B2"], "number_format", "h:mm"), rows)
    assert facts(subjects) == {"a": {"slope_from_horizontal": "45 deg"}}


@pytest.mark.parametrize(
    ("setting", "expected"),
    [
        (b'fullCalcOnLoad="1"', "unreadable"),
        (b'calcMode="manual" calcOnSave="0"', "unreadable"),
        (b'calcCompleted="0"', "unreadable"),
        (b"", "60 psf"),
    ],
)
def test_a_formulas_result_counts_only_if_it_was_computed(code, workbook, facts, setting, expected):
    path = workbook({"S": [["id", "Wind load (psf)"], ["a", "=100*0.6"]]})
    rewritten(path, (b"</f><v></v>", b"</f><v>60</v>"), (b'fullCalcOnLoad="1"', setting))
    subjects = read_subjects(code, [path])
    assert facts(subjects) == {"a": {"wind_load": expected}}
    assert bool(subjects.problems) == (expected == "unreadable")


def test_a_mark_that_was_never_computed_is_no_id(edited):
    subjects = edited(lambda sheet: sheet.cell(2, 1, '="W"&1'))
    assert subjects.ids == ["pane-1", "W2"]
    assert "row 2, column A" in subjects.problems[0]


@pytest.mark.parametrize("how", [{"hidden": True}, {"width": 0.1}])
def test_a_hidden_column_is_not_read(edited, facts, how):
    def hide(sheet):
        for name, value in how.items():
            setattr(sheet.column_dimensions["B"], name, value)

    subjects = edited(hide, [["Mark", "Glass width", "Width"], ["W1", "12 in", "4 ft"]])
    assert facts(subjects) == {"W1": {"width": "48 in"}}
    assert "hidden column B (`Glass width`) was not read" in subjects.warnings[0]


@pytest.mark.parametrize("how", [("hidden", True), ("height", 0.5)])
def test_a_hidden_row_is_left_out_by_name(edited, facts, how):
    subjects = edited(lambda sheet: setattr(sheet.row_dimensions[2], *how))
    assert facts(subjects) == {"W2": W2}
    assert "hidden row 2 (`W1`) was not read" in subjects.warnings[0]


def test_a_hidden_legend_explains_nothing(code, workbook, facts):
    sheets = {"S": [["Mark", "Glass"], ["W1", "GL-1"]], "Legend": [["Code", "Description"], ["GL-1", "TEMP"]]}
    path = workbook(sheets, lambda book: setattr(book["Legend"], "sheet_state", "veryHidden"))
    subjects = read_subjects(code, [path])
    assert facts(subjects) == {"W1": {"glass": "unreadable"}}
    assert "`Legend` (hidden)" in subjects.warnings[0]


def test_a_struck_line_of_a_legend_is_not_believed(code, workbook, facts):
    legend = [["Code", "Description", "Impact rating"], ["GL-1", "TEMP", "II"]]
    sheets = {"S": [["Mark", "Glass"], ["W1", "GL-1"]], "Legend": legend}
    path = workbook(sheets, lambda book: setattr(book["Legend"]["C2"], "font", Font(strike=True)))
    subjects = read_subjects(code, [path])
    assert facts(subjects) == {"W1": {"glass": "tempered", "impact_rating": "unreadable"}}
    assert "struck out" in subjects.warnings[0]


@pytest.mark.parametrize(
    "style",
    [
        {"font": Font(strike=True)},
        {"font": Font(color="FFFFFF")},
        {"font": Font(color="123456"), "fill": PatternFill("solid", fgColor="123456")},
    ],
)
def test_a_cell_that_is_struck_out_or_invisible_is_neither_believed_nor_presumed(edited, facts, style):
    subjects = edited(lambda sheet: [setattr(sheet["D2"], *pair) for pair in style.items()])
    assert facts(subjects) == {"W1": W1 | {"laminated": "unreadable"}, "W2": W2}
    assert "row 2, column D (`Laminated`)" in subjects.warnings[0]
    assert subjects.problems == []


def test_white_on_a_dark_ground_is_read(edited, facts):
    def paint(sheet):
        for cell in sheet[1]:
            cell.font, cell.fill = Font(color="FFFFFF"), PatternFill("solid", fgColor="123456")

    assert facts(edited(paint)) == {"W1": W1, "W2": W2}


def test_a_row_that_is_struck_out_is_left_out(edited, facts):
    subjects = edited(lambda sheet: [setattr(cell, "font", Font(strike=True)) for cell in sheet[2]])
    assert facts(subjects) == {"W2": W2}
    assert "struck-out row 2" in subjects.warnings[0]


@pytest.mark.parametrize(
    ("at", "runs", "expected"),
    [
        ("C2", ["~tempered", " annealed"], {"glass": "annealed"}),
        ("C2", ["~tempered"], {"glass": "unreadable"}),
        ("B2", ["~4", "8 in"], {"width": "unreadable"}),
        ("B2", ["~3 ft ", "5 ft"], {"width": "60 in"}),
    ],
)
def test_of_a_partly_struck_cell_only_whole_words_are_left(edited, facts, at, runs, expected):
    text = CellRichText(
        [TextBlock(InlineFont(strike=True), run[1:]) if run[0] == "~" else run for run in runs]
    )
    subjects = edited(lambda sheet: setattr(sheet[at], "value", text))
    assert facts(subjects)["W1"] == W1 | expected
    assert "struck out" in subjects.warnings[0]


def test_a_raised_numerator_is_kept_apart_from_its_whole_number(edited, facts):
    text = CellRichText(["1", TextBlock(InlineFont(vertAlign="superscript"), "1"), "/16 in"])
    assert facts(edited(lambda sheet: setattr(sheet["B2"], "value", text)))["W1"]["width"] == "1 1/16 in"


def test_a_conditional_strike_is_warned_of(edited):
    rule = FormulaRule(['$A2="W1"'], font=Font(strike=True))
    assert "conditional format" in edited(lambda s: s.conditional_formatting.add("A2:D3", rule)).warnings[0]


def test_what_a_merged_cell_covers_is_not_read(code, workbook, facts):
    merged = b'</sheetData><mergeCells><mergeCell ref="C2:D2"/></mergeCells>'
    path = rewritten(workbook({"S": ROWS}), (b"</sheetData>", merged))
    assert facts(read_subjects(code, [path]))["W1"] == {"width": "48 in", "glass": "tempered"}


def test_an_escaped_line_break_is_a_line_break(code, workbook, facts):
    path = rewritten(workbook({"S": [["id", "Sill|height"], ["a", "6 in"]]}), (b"Sill|", b"Sill_x000D_\n"))
    assert facts(read_subjects(code, [path])) == {"a": {"bottom_edge": "6 in"}}


def test_the_strict_format_is_read(code, workbook, facts):
    old, new = b"http://schemas.openxmlformats.org/", b"http://purl.oclc.org/ooxml/"
    names = [
        (b"spreadsheetml/2006/main", b"spreadsheetml/main"),
        (b"officeDocument/2006/", b"officeDocument/"),
    ]
    path = rewritten(workbook({"S": ROWS}), *((old + before, new + after) for before, after in names))
    assert facts(read_subjects(code, [path])) == {"W1": W1, "W2": W2}
