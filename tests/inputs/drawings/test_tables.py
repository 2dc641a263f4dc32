"""Ways of drawing and heading a schedule, one at a time."""

import pypdf
import pytest
from inputs.drawings.drafting import HEIGHT, Schedule, Style, sizes_of, tabled
from pypdf.annotations import Rectangle
from pypdf.generic import NameObject, TextStringObject

from muntin.glazing.reading import read_subjects

HEAD, FIRST, SECOND = "MARK|WIDTH|HEIGHT", "W1|3'-0\"|5'-0\"", "W2|2'-0\"|4'-0\""
BOTH = {"W1": (36, 60), "W2": (24, 48)}


@pytest.fixture
def read_table(drawing, read_set):
    def read_table(*rows, title="WINDOW SCHEDULE", **options):
        drawing.table(100, 100, tabled(title, *rows), Style(title="over"))
        return read_set(drawing, **options)

    return read_table


@pytest.mark.parametrize(
    "rows",
    [
        ["SYMB.|NOM. WIDTH|NOM. HEIGHT", FIRST, SECOND],
        ["KEY|ROUGH WIDTH|ROUGH HEIGHT", FIRST, SECOND],
        ["MARK|WIDTH|LENGTH", FIRST, SECOND],
        ["MARK|R.O.|TYPE", "W1|3'-0\" x 5'-0\"|A", "W2|2'-0\" x 4'-0\"|A"],
        ["MARK|CALL SIZE|TYPE", "W1|3050|A", "W2|2040|A"],
        ["MARK|WIDTH|HEIGHT|ROUGH WIDTH", f"{FIRST}|3'-1\"", f"{SECOND}|2'-1\""],
        ["MARK|WIDTH|HEIGHT|WIDTH", f"{FIRST}|3'-4\"", f"{SECOND}|2'-4\""],
        [HEAD, FIRST, "W3|NOT USED|", SECOND],
        [HEAD, FIRST, "||", "||", SECOND, "||"],
    ],
    ids=lambda rows: " ".join(rows[::2]),
)
def test_marks_and_sizes_are_found_under_many_headers(read_table, rows):
    subjects = read_table(*rows)
    assert (sizes_of(subjects), subjects.problems) == (BOTH, [])


def test_a_size_taken_for_want_of_another_is_warned_of_and_a_mullions_is_not_taken(read_table):
    subjects = read_table("MARK|FRAME SIZE|ROUGH WIDTH", 'W1|2" x 4 1/2"|36"')
    assert sizes_of(subjects) == {"W1": (36, None)}
    assert "(`ROUGH WIDTH`) was read as the width" in subjects.warnings[0]


def test_of_two_columns_for_the_glass_neither_is_believed(read_table):
    subjects = read_table(f"{HEAD}|GLASS|GLASS", f"{FIRST}|TEMP|ANN")
    assert "glass" not in subjects.columns and "both give glass" in subjects.warnings[0]


def test_a_ditto_repeats_the_cell_above(read_table):
    assert sizes_of(read_table(HEAD, FIRST, 'W2|"|48"'))["W2"] == (36, 48)


def test_words_for_a_size_leave_it_to_be_asked(read_table):
    subjects = read_table("MARK|SIZE|SILL", 'W1|36" x Full height|VARIES', 'W2|24" x 48"|1\'-x')
    assert sizes_of(subjects) == {"W1": (36, None), "W2": (24, 48)}
    assert 'row 1, column B (`SIZE`): `36" x Full height` has words' in subjects.warnings[0]
    assert ["row 2" in problem for problem in subjects.problems] == [True]


def test_bare_numbers_are_millimetres_only_where_nothing_else_makes_sense(read_table):
    subjects = read_table(f"{HEAD}|HEAD HEIGHT", "W1|1270|1524|2032")
    assert (sizes_of(subjects), subjects.entry("bottom_edge", 0).value) == ({"W1": (50, 60)}, 20)
    assert "millimetres" in subjects.warnings[0]


@pytest.mark.parametrize(
    ("note", "size"), [("ALL DIMENSIONS ARE IN INCHES", (36, 60)), ("NTS", (None, None))]
)
def test_other_bare_numbers_need_a_note_that_gives_their_unit(drawing, read_table, note, size):
    drawing.text(900, 900, note)
    assert sizes_of(read_table(HEAD, "W1|36|60")) == {"W1": size}


def test_each_fact_says_its_sheet_and_row(read_table):
    source = read_table(HEAD, FIRST, SECOND).entry("width", 1).source
    assert source == "sheet A-601 (page 1), WINDOW SCHEDULE, row 2"


def test_a_row_that_is_struck_out_is_not_read(drawing, read_set):
    right, bottom = drawing.table(100, 100, tabled("WINDOWS", HEAD, FIRST, SECOND))
    drawing.line(100, bottom - 8, right, bottom - 8)
    subjects = read_set(drawing)
    assert list(subjects.ids) == ["W1"] and "row 2 (`W2`) is struck out" in subjects.warnings[0]


def test_headings_across_a_table_give_the_kind_of_what_follows(drawing, read_set):
    rows = [HEAD, "WINDOWS", FIRST, "SKYLIGHTS", "S1|2 ft|2 ft"]
    drawing.grid(100, 100, [row.split("|") for row in ["OPENING SCHEDULE", *rows]])
    subjects = read_set(drawing)
    assert [subjects.entry("element", row).value for row in range(len(subjects))] == ["window", "skylight"]


@pytest.mark.parametrize(
    ("headers", "row"),
    [
        ([["MARK", "WIDTH", "<", "HEIGHT", "<"], ["^", "FT", "IN", "FT", "IN"]], ["W1", "3", "0", "5", "6"]),
        ([["MARK", "SIZE", "<", "<", "NOTES"]], ["W1", "3'-0\"", "x", "5'-6\"", ""]),
        (
            [["MARK", "UNIT", "<", "FRAME"], ["^", "SIZE", "<", "WIDTH"], ["^", "WD", "HT", "^"]],
            ["W1", '36"', '66"', '2"'],
        ),
    ],
)
def test_a_size_may_be_spread_over_cells(drawing, read_set, headers, row):
    drawing.grid(100, 100, [["WINDOW SCHEDULE"], *headers, row])
    assert sizes_of(read_set(drawing)) == {"W1": (36, 66)}


def test_a_pane_may_have_a_column_instead_of_a_row(drawing, read_set):
    drawing.grid(100, 100, list(zip(*(row.split("|") for row in (HEAD, FIRST, SECOND)), strict=True)))
    assert sizes_of(read_set(drawing)) == BOTH


def test_headers_may_be_turned_on_end(drawing, read_set):
    drawing.grid(100, 100, [["", "", ""], FIRST.split("|"), SECOND.split("|")], height=60)
    drawing.pdf.rotate(90)
    for at, header in enumerate(HEAD.split("|")):
        drawing.pdf.drawString(HEIGHT - 155, -140 - 70 * at, header)
    assert sizes_of(read_set(drawing)) == BOTH


def test_a_title_may_be_lettered_with_spaces(read_table):
    subjects = read_table(HEAD, FIRST, title="D O O R   S C H E D U L E")
    assert subjects.entry("element", 0).value == "swinging_door"


def test_lettering_that_autocad_drew_as_lines_is_read_from_its_comments(code, drawing):
    drawing.grid(100, 100, [[""] * 3] * 3)
    writer = pypdf.PdfWriter(clone_from=drawing.save())
    for down, row in enumerate((HEAD, FIRST, SECOND)):
        for across, text in enumerate(row.split("|")):
            x, y = 105 + 70 * across, HEIGHT - 114 - 20 * down
            comment = Rectangle((x, y, x + 6 * len(text), y + 9))
            comment[NameObject("/T")] = TextStringObject("AutoCAD SHX Text")
            comment[NameObject("/Contents")] = TextStringObject(text)
            writer.add_annotation(0, comment)
    writer.write(drawing.path)
    assert sizes_of(read_subjects(code, [drawing.path])) == BOTH


@pytest.mark.parametrize("lines", ["grid", "none"])
def test_a_table_goes_on_overleaf_with_no_headers_in_columns_of_one_width(drawing, read_set, lines):
    rows = [f"W{n}|3'-0\"|5'-0\"".split("|") for n in range(1, 5)]
    drawing.grid(100, 100, [["WINDOW SCHEDULE"], HEAD.split("|"), *rows[:2]], ruled=lines == "grid")
    drawing.sheet("A-602").grid(300, 200, rows[2:], ruled=lines == "grid")
    assert sizes_of(read_set(drawing)) == {f"W{n}": (36, 60) for n in range(1, 5)}


@pytest.mark.parametrize(
    "title", ["FOOTINGS", "WINDOW HEADER SCHEDULE", "WINDOW SHADE SCHEDULE", "CASEWORK SCHEDULE"]
)
def test_tables_of_other_things_give_no_panes(drawing, read_table, title):
    drawing.table(100, 400, tabled(title, HEAD, "X1|3'-0\"|1'-0\""), Style(title="over"))
    subjects = read_table(HEAD, FIRST, SECOND)
    assert (sizes_of(subjects), subjects.warnings) == (BOTH, [])
    assert any(f"skipped `{title}`" in notice for notice in subjects.notices)


def test_a_table_that_lists_the_same_marks_again_is_left_out(drawing, read_table):
    drawing.table(600, 100, tabled("EGRESS WINDOW CALCULATIONS", HEAD, 'W1|30"|24"'), Style(title="over"))
    assert sizes_of(read_table(HEAD, FIRST, SECOND)) == BOTH


@pytest.mark.parametrize("x", [600, 2150])
def test_a_schedule_that_cannot_be_read_is_named(drawing, read_table, x):
    drawing.table(x, 400, Schedule("DOOR SCHEDULE", ["1", "3068"], [["2", "2868"]]), Style(title="over"))
    assert "`DOOR SCHEDULE` looks like a schedule" in read_table(HEAD, FIRST).warnings[0]


def test_a_row_that_was_not_read_is_named(drawing, read_table):
    for x, text in ((102, "Z"), (134, "3'-0\""), (168, "5'-0\"")):
        drawing.text(x, 300, text)
    assert "no schedule that was read lists `Z`" in read_table(HEAD, FIRST).warnings[0]
