"""Schedules laid out as design programs export them."""

from muntin.glazing.reading import read_subjects

PANES = {
    "W01": {"width": "36 in", "height": "60 in", "bottom_edge": "36 in"},
    "W02": {"width": "48 in", "height": "60 in", "bottom_edge": "6 in"},
}
ON_ITS_SIDE = [
    ["Window List"],
    ["Element ID", "W01", "W02"],
    ["Quantity", "1", "2"],
    ["W x H Size", "3'×5'", "4'×5'"],
    ["Window sill height", "3'", '6"'],
    ["Window head height", "8'", "5'-6\""],
]


def test_an_archicad_list_may_have_a_pane_in_each_column(code, read, workbook, facts):
    assert facts(read("\n".join(map("\t".join, ON_ITS_SIDE)))) == PANES
    assert facts(read_subjects(code, [workbook({"Windows": ON_ITS_SIDE})])) == PANES


def test_a_bad_cell_of_such_a_list_is_named_as_the_file_has_it(read):
    [problem] = read("ID,W01,W02\nWidth,3 ft,4 ft\nHeight,5 ft,tall").problems
    assert "column C, row 3 (`Height`)" in problem


def test_facts_above_a_schedule_do_not_turn_it(read, facts):
    subjects = read("Wind load:,30 psf\nSnow load:,20 psf\nMark,Size\nW1,3 ft x 5 ft")
    assert facts(subjects) == {"W1": {"width": "36 in", "height": "60 in"}}


def test_a_row_of_sums_needs_no_caption(read):
    subjects = read("Element ID;Quantity;W x H Size [m];Surface Area\nWD - 001;2;0,9×1,5;1,35\n;2;;2,70")
    assert subjects.ids == ["WD - 001"]
    assert any("row 3 as a total" in notice for notice in subjects.notices)


def test_the_names_of_revits_groups_are_no_panes(read):
    text = "Window Schedule\nMark\tWidth\n\t\nL2 - Offices\t\nA\t3 ft\nB\t\nL2 - Offices: 2\t"
    assert read(text).ids == ["A", "B"]


def test_a_second_row_of_headers_need_name_no_fact(read):
    assert read("Mark,Width,Frame,\n,,Material,Finish\nW1,3 ft,wood,paint").ids == ["W1"]


def test_a_slope_may_be_a_rise_in_a_foot(read, facts):
    assert facts(read('Mark\tSlope\nS1\t12" / 1\'-0"')) == {"S1": {"slope_from_horizontal": "45 deg"}}
