"""No row is lost or invented in silence, and no size is misread."""

import pytest

from muntin.base.errors import InputError, UsageError
from muntin.inputs.projects.records import subjects_from_records


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ('171/2"', '17 1/2"'),
        ("13/4 in", "1 3/4 in"),
        ("2' - 71/2\"", "2' - 7 1/2\""),
        ("243/16 in", "24 3/16 in"),
    ],
)
def test_a_whole_number_run_into_its_fraction_is_a_bad_cell(code, read, facts, text, meant):
    for subjects in (
        read(f"Mark\tSill\nW1\t{text}"),
        read(f"subjects:\n- id: W1\n  bottom_edge: {text}", "plans.yaml"),
        subjects_from_records(code, [{"id": "W1", "bottom_edge": text}]),
    ):
        assert facts(subjects) == {"W1": {"bottom_edge": "unreadable"}}
        assert f"`{meant}`" in subjects.problems[0]
    with pytest.raises(UsageError, match="not less than one"):
        read("Mark,Width\nW1,3 ft", set_facts={"bottom_edge": text})


@pytest.mark.parametrize(
    "column", ['Size\nW1\t283/8" x 48"', 'Glass\nW1\t11/4" TEMP', "Sill (in)\nW1\t171/2"]
)
def test_so_it_is_inside_a_size_or_a_make_up(read, column):
    assert "not less than one" in read(f"Mark\t{column}").problems[0]


def test_a_row_of_data_is_not_taken_for_the_headers(read):
    with pytest.raises(InputError, match="no row has a header"):
        read("Reference,Description,Quantity,Units\nA1,W1,2,nr\nA3,Louvres,1,Item\nA4,Sealant,50,m\n")


def test_rows_above_the_headers_are_named(read):
    subjects = read("Nr,Breite,Höhe\nF1,3 ft,4 ft\nF2,3 ft,4 ft\n\nMark,Width,Height\nW1,3 ft,4 ft\n")
    assert "row 2 (`F1`) and row 3 (`F2`)" in subjects.warnings[0]


@pytest.mark.parametrize(("last", "width"), [('"5 ft"', "60 in"), ("5'-1", "unreadable")])
def test_a_file_that_stops_in_mid_row_is_warned_of(read, facts, last, width):
    subjects = read(f"Mark,Width,Height\nW1,3 ft,4 ft\nW2,{last}")
    assert "row 3: the file stops in mid-row" in subjects.warnings[0]
    assert facts(subjects)["W2"] == {"width": width}


@pytest.mark.parametrize(
    ("ours", "other"), [("Windows", "Boilers"), ("IfcWindow", "IfcPump"), ("", "Furniture")]
)
def test_equipment_is_left_out_with_a_notice(read, ours, other):
    subjects = read(
        f"Name,Category,NominalWidth\nB1,{other},3 ft\nA,{ours},3 ft\nGlass screen,{other},3 ft\n"
    )
    assert subjects.ids == ["A", "Glass screen"]
    assert any("row 2 as a thing that is no pane: `B1`" in notice for notice in subjects.notices)


def test_a_category_of_windows_is_not_equipment(read):
    assert read("Mark,Category,Width\nW1,Sliding door,3 ft\nW2,Type 2,3 ft\n").ids == ["W1", "W2"]


@pytest.mark.parametrize(
    "title", ["Window Schedule,\nFirst Floor,", "Elm Street Offices,", "SCHEDULE (CONT'D),"]
)
def test_a_second_title_is_no_pane(read, title):
    subjects = read(f"Mark,Room\nW1,Hall\nW2,\n{title}\nMark,Room\nW4,Den\n")
    assert subjects.ids == ["W1", "W2", "W4"]
    assert any("as a heading or note" in notice for notice in subjects.notices)


def test_bare_millimetres_get_one_message_with_its_cure(read, facts):
    text = "Mark,Width,Height,Sill Height\nW1,1200,2100,0\nW2,1500,1900,600\n"
    [problem] = read(text).problems
    assert "only in mm" in problem
    assert '--column "Sill Height=bottom_edge (mm)"' in problem


def test_bare_numbers_that_fit_two_units_are_told_both(read):
    [problem] = read("Mark,Width,Height\nW1,36,60\nW2,48,72\n").problems
    assert "in or cm" in problem


@pytest.mark.parametrize("header", ["Door Glazing", "Window Glass", "Glazing Material"])
def test_other_names_for_the_glass(read, facts, header):
    assert facts(read(f"Mark,{header}\nD1,tempered")) == {"D1": {"glass": "tempered"}}


@pytest.mark.parametrize(
    "text",
    [
        "subjects:\n  - id: W1\n    width:~ 4 ft",
        "subjects:\n~~-~id:~W1\n~~~~width:~4~ft",
        "- {id:~W1,~width:~4 ft}",
    ],
)
def test_no_break_spaces_in_yaml(read, facts, text):
    assert facts(read(text.replace("~", "\u00a0"), "plans.yaml")) == {"W1": {"width": "48 in"}}


def test_a_no_break_space_in_json_is_named(read):
    with pytest.raises(InputError, match="no-break space"):
        read('[{"id":\u00a0"W1"}]', "plans.json")


@pytest.mark.parametrize(
    ("text", "width", "height"),
    [
        ("3068", 36, 80),
        ("2/6 x 6/8", 30, 80),
        ("2-6 x 6-8", 30, 80),
        ("2⁶ x 6⁸", 30, 80),
        ("21068", 34, 80),
        ("30410", 36, 58),
        ("12080", 144, 96),
        ("3050 SH", 36, 60),
        ("6068 R EX", 72, 80),
        ("3⁰5⁰", 36, 60),
        ("(2) 2650", 30, 60),
    ],
)
def test_a_call_size_is_read_and_explained(read, facts, text, width, height):
    subjects = read(f"Mark,Size\nW1,{text}")
    assert facts(subjects) == {"W1": {"width": f"{width} in", "height": f"{height} in"}}
    assert any(f"call sizes, in feet and inches: `{text}` is" in notice for notice in subjects.notices)


@pytest.mark.parametrize(
    ("text", "width", "height"),
    [
        ("PR 3'-0\" x 7'-0\"", 36, 84),
        ('(2) 30" x 60"', 30, 60),
        ('2 @ 30" x 60" V.I.F.', 30, 60),
        ('±30" x 60"*', 30, 60),
        ("3'-0\" [914] x 5'-0\" [1524]", 36, 60),
        ('24" DIA.', 24, 24),
    ],
)
def test_a_size_is_read_without_what_stands_beside_it(read, facts, text, width, height):
    subjects = read(f"Mark\tSize\nW1\t{text}")
    assert facts(subjects) == {"W1": {"width": f"{width} in", "height": f"{height} in"}}
    assert f"read `{text}` as" in subjects.warnings[0]


@pytest.mark.parametrize(
    "column", ['Height\nW1\t(2) 30"', 'Width\nW1\t36" [600]', 'Width\nW1\t36" MIN', "Width\nW1\t±"]
)
def test_what_would_change_a_size_is_not_set_aside(read, facts, column):
    assert set(facts(read(f"Mark\t{column}"))["W1"].values()) == {"unreadable"}


def test_each_side_of_a_call_size_may_have_a_column(read, facts):
    assert facts(read("Mark,Width,Height\nD1,3/0,6/8")) == {"D1": {"width": "36 in", "height": "80 in"}}


@pytest.mark.parametrize(
    "column", ["Size\nW1,11068", "Size (mm)\nW1,1218", "Height (in)\nW1,6/8", "Size\nW1,0915"]
)
def test_a_call_size_in_doubt_is_a_bad_cell(read, facts, column):
    assert set(facts(read(f"Mark,{column}"))["W1"].values()) == {"unreadable"}


def test_a_sill_is_the_head_less_the_height(read, facts):
    subjects = read(
        "Mark,Height,Head Height,Sill\nW1,6 ft,7 ft,\nW2,6 ft,7 ft,13 in\nW3,6 ft,5 ft,\nW4,6 ft,7 ft,4 ft"
    )
    assert [pane.get("bottom_edge") for pane in facts(subjects).values()] == ["12 in", "13 in", None, "48 in"]
    assert subjects.entry("bottom_edge", 0).source == "Head Height 7 ft, less the height 6 ft"
    assert "(W3 and W4)" in subjects.warnings[0]


def test_the_glasss_own_height_is_not_taken_from_the_units_head(read, facts):
    assert facts(read("Mark,Glass Height,Head Height\nW1,5 ft,7 ft")) == {"W1": {"height": "60 in"}}
