import datetime

import pytest

from muntin.base.errors import InputError, UsageError
from muntin.glazing.reading import read_subjects
from muntin.inputs import limits

SHEETS = {
    "Cover": [["Elm Street"], ["Occupancy", "B"]],
    "Windows": [["Window Schedule"], [], ["Mark", "Width (mm)", "Glass"], [101, 914.4, "GL-1"]],
    "Doors": [["Mark", "Width"], [101, "4 ft"]],
    "Glass Legend": [["Code", "Description"], ["GL-1", "TEMP"]],
}


def test_every_schedule_is_read_with_the_legend_beside_it(code, workbook, facts):
    subjects = read_subjects(code, [workbook(SHEETS)])
    assert facts(subjects) == {"101": {"width": "36 in", "glass": "tempered"}, "101#2": {"width": "48 in"}}
    assert "skipped the sheet `Cover`" in subjects.warnings[0]


def test_one_sheet_may_be_named(code, workbook, facts):
    assert facts(read_subjects(code, [workbook(SHEETS)], sheet="doors")) == {"101": {"width": "48 in"}}
    with pytest.raises(UsageError, match="Did you mean `Doors`"):
        read_subjects(code, [workbook(SHEETS)], sheet="Dors")


def test_a_hidden_sheet_is_skipped_and_named(code, workbook):
    subjects = read_subjects(
        code, [workbook(SHEETS, lambda book: setattr(book["Doors"], "sheet_state", "hidden"))]
    )
    assert subjects.ids == ["101"]
    assert "`Doors`" in subjects.warnings[0]


def test_merged_cells_hold_for_each_of_their_rows_and_columns(code, workbook, facts):
    def merge(book):
        for cells in ("A1:A2", "B1:C1", "D1:D2", "D3:D4"):
            book.active.merge_cells(cells)

    rows = [["Mark", "Size (in)", None, "Laminated"], [None, "W", "H"], ["a", 36, 48, True], ["b", 36, 48]]
    pane = {"width": "36 in", "height": "48 in", "laminated": "yes"}
    assert facts(read_subjects(code, [workbook({"S": rows}, merge)])) == {"a": pane, "b": pane}


def test_a_numbers_format_gives_its_unit_and_its_leading_zeros(code, workbook, facts):
    def show(book):
        for at, shape in {"A2": "000", "B2": '0 "mm"', "C2": '# ?/?\\"'}.items():
            book.active[at].number_format = shape

    path = workbook({"S": [["id", "width", "height"], [7, 914.4, 48.5]]}, show)
    assert facts(read_subjects(code, [path])) == {"007": {"width": "36 in", "height": "48 1/2 in"}}


@pytest.mark.parametrize(
    ("value", "cause"),
    [("=1/4", "no saved result"), (datetime.date(2026, 1, 4), "into a date"), ("#REF!", "not a length")],
)
def test_a_cell_that_a_spreadsheet_has_spoilt_is_unreadable(code, workbook, value, cause):
    subjects = read_subjects(code, [workbook({"S": [["id", "thickness (in)"], ["a", value]]})])
    assert subjects.entry("thickness", 0).unreadable
    assert "sheet S, row 2, column B" in subjects.problems[0]
    assert cause in subjects.problems[0]


def test_a_damaged_workbook_is_refused(code, workbook, write):
    with pytest.raises(InputError, match="damaged"):
        read_subjects(code, [write("cut.xlsx", workbook(SHEETS).read_bytes()[:2000])])


def test_a_workbook_that_unpacks_too_far_is_refused(code, workbook, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_WORKBOOK_BYTES", 1000)
    with pytest.raises(InputError, match="too large once unpacked"):
        read_subjects(code, [workbook(SHEETS)])


def test_colour_at_the_sheets_edge_is_ignored_but_a_value_there_is_refused(code, workbook, facts):
    def colour(book):
        book["Plans"]["XFD2"].style = "Good"

    def fill(book):
        book["Plans"]["XFD2"] = "note"

    sheets = {"Plans": [["Mark", "Width"], ["W1", "3 ft"]]}
    assert facts(read_subjects(code, [workbook(sheets, colour)])) == {"W1": {"width": "36 in"}}
    with pytest.raises(InputError, match="limit of 1,000 columns"):
        read_subjects(code, [workbook(sheets, fill)])


def test_a_point_among_millimetres_may_mark_thousands(code, workbook, read, facts):
    rows = [["Mark", "Width (mm)", "Thickness (mm)"], ["W1", "1.200", 6], ["W2", 900, 6]]
    typed = read("Mark,Width (mm),Thickness (mm)\nW1,1.200,6\nW2,900,6")
    for subjects in (read_subjects(code, [workbook({"Windows": rows})]), typed):
        assert facts(subjects)["W1"]["width"] == "unreadable"
        assert "may mark thousands or decimals" in subjects.problems[0]
