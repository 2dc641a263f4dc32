"""Schedules in which something only looks like a fact of the glass."""

import pytest

import muntin

SIZE = {"width": "72 in", "height": "72 in"}
OPEN = {"insulating": "unreadable"}


@pytest.mark.parametrize("group", ["Net Clear Opening", "Operable Sash", "Sidelight", "Transom"])
def test_the_size_of_a_part_is_not_the_panes(read, facts, group):
    subjects = read(f"Mark,Size,{group},,\n,,Width,Height,Area\nW1,6 ft x 6 ft,30 in,30 in,5.7 SF")
    assert facts(subjects) == {"W1": SIZE}
    # A sidelight or transom is glass of its own, which the applicant is asked about.
    assert len(subjects.warnings) == 3 + (group in ("Sidelight", "Transom"))


def test_a_size_that_gives_way_to_an_unknown_group_is_warned_of(read):
    [warning] = read("Mark,Size,Panel B,\n,,Width,Height\nW1,6 ft x 6 ft,30 in,30 in").warnings
    assert "`Panel B / Width`) was read in its place" in warning


def test_a_vision_panels_size_is_taken_before_its_doors(read, facts):
    subjects = read("Mark,Door,,Vision Panel,\n,Width,Height,Width,Height\n101,3 ft,7 ft,4 in,25 in")
    assert facts(subjects) == {"101": {"width": "4 in", "height": "25 in"}}


def test_the_glazing_of_a_doors_frame_is_not_the_doors(read, facts):
    text = "Mark,Size,Frame,\n,,Type,Glazing\n101,6 ft x 6 ft,F1,TEMP"
    assert facts(read(f"Door Schedule\n{text}")) == {"101": SIZE}
    assert facts(read(f"Window Schedule\n{text}")) == {"101": SIZE | {"glass": "tempered"}}


def test_each_lite_may_have_a_group_of_columns(read, facts):
    subjects = read(
        'Mark,Exterior Lite,,Interior Lite,\n,Glass,Thickness,Glass,Thickness\nW1,TEMP,1/4",ANN,1/8"'
    )
    outer = {"outer_glass": "tempered", "outer_thickness": "1/4 in"}
    assert facts(subjects) == {"W1": outer | {"glass": "annealed", "thickness": "1/8 in"}}


def test_a_tick_for_the_outboard_lite_says_nothing_of_the_inboard(read, facts):
    assert facts(read("Mark,Size,Outboard\n,,Tempered\nW1,6 ft x 6 ft,yes")) == {"W1": SIZE}


@pytest.mark.parametrize(
    ("header", "text", "expected"),
    [
        ("Area", "8 SF", {}),
        ("Area", "120 SF", {}),
        ("Area", "18 SF", {"area": "18 ft2"}),
        ("Glass Area", "8 SF", {"area": "8 ft2"}),
        ("area", "8 SF", {"area": "8 ft2"}),
        ("Sill Height", "100'-6\"", {}),
        ("Sill Height (A.F.F.)", '20"', {"bottom_edge": "20 in"}),
        ("Height (AFF)", "6'-8\"", {}),
        ("bottom_edge", "100 ft", {"bottom_edge": "1200 in"}),
    ],
)
def test_an_unlikely_value_under_a_loose_header_is_left_unknown(read, facts, header, text, expected):
    subjects = read(f"Mark,Size,{header}\nW1,6 ft x 6 ft,{text}")
    assert facts(subjects) == {"W1": SIZE | expected}
    assert bool(subjects.warnings) == (not expected)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('1" CLEAR LOW-E', OPEN),
        ('3/4" LOW-E TEMP', OPEN | {"glass": "tempered"}),
        ('5/8" OA TEMP', OPEN | {"glass": "tempered"}),
        ('1" TEMP', OPEN | {"glass": "tempered"}),
        ('1-3/4" TEMP', {"glass": "tempered"}),
        ('1/4" LOW-E TEMP', {"glass": "tempered", "thickness": "1/4 in"}),
        ('3/4" TEMP', {"glass": "tempered", "thickness": "3/4 in"}),
        ('1" TEMP LAM', {"glass": "tempered", "laminated": "yes", "thickness": "1 in"}),
        ('1" IGU, TEMP BOTH LITES', {"glass": "tempered", "insulating": "yes", "lites_identical": "yes"}),
    ],
)
def test_what_may_be_a_units_thickness_is_not_a_lites(read, facts, text, expected):
    subjects = read(f"Mark\tGlass\nW1\t{text}")
    assert facts(subjects)["W1"] == expected
    assert subjects.problems == []


def test_a_column_or_a_setting_settles_what_the_wording_leaves_open(read, facts):
    settled = {"W1": {"glass": "tempered", "insulating": "no"}}
    assert facts(read("Mark,Insulated,Glass\nW1,no,LOW-E TEMP")) == settled
    assert facts(read("Mark,Glass\nW1,LOW-E TEMP", set_facts={"insulating": "no"})) == settled
    thick = read('Mark,Glass,thickness (in)\nW1,1" TEMP,1')
    assert facts(thick) == {"W1": {"glass": "tempered", "thickness": "1 in"}}


def test_one_rated_lite_does_not_pass_for_what_may_be_a_unit(write):
    path = write("plans.csv", 'Mark,Size,Glass,Impact Rating\nD1,3 ft x 7 ft,1" LOW-E TEMP,II')
    [door] = muntin.check_files(path, set_facts={"element": "swinging_door"}, only=["2406.1.1"])
    assert (door.verdict, "insulating" in door.missing) == ("needs_info", True)


def test_a_denial_is_overruled_by_no_setting_and_no_tick(read, facts):
    subjects = read("Mark,Tempered\nW1,No\nW2,", set_facts={"glass": "tempered"})
    assert facts(subjects) == {"W1": {"glass": "unreadable"}, "W2": {"glass": "tempered"}}
    assert facts(read("Mark,Glass,Tempered\nW1,NOT TEMPERED,x")) == {"W1": {"glass": "unreadable"}}


@pytest.mark.parametrize("text", ["non-tempered", "untempered", '1/4" untempered'])
def test_tempered_is_not_suggested_for_its_opposite(read, text):
    assert "Did you mean" not in read(f"Mark\tGlass\nW1\t{text}").problems[0]


@pytest.mark.parametrize("text", ["IG-1", "TG-1", "T 2"])
def test_a_type_code_is_not_read_as_shorthand(read, facts, text):
    subjects = read(f"Mark,Glass\nW1,{text}")
    assert set(facts(subjects)["W1"].values()) == {"unreadable"}
    assert "--legend" in subjects.problems[0]


@pytest.mark.parametrize("remark", ["Upper sash NOT TEMPERED", "insulating unit", "Sliding door", "jalousie"])
def test_a_remark_that_contradicts_the_facts_is_warned_of(read, remark):
    [warning] = read(f"Mark,Glass,Comments\nW1,TEMP,{remark}", set_facts={"element": "window"}).warnings
    assert "1 pane (W1)" in warning


def test_no_one_unit_is_suggested_for_a_bare_number(read):
    assert "`305 in` or `305 mm`" in read("Mark,Sill Height\nW1,305").problems[0]


def test_a_thickness_that_is_too_small_for_a_leaf_is_the_glasss(read, facts):
    assert facts(read('Doors\nMark,Thickness\nD1,1/4"')) == {"D1": {"thickness": "1/4 in"}}
    assert facts(read('Doors\nMark,Thickness\nD1,1/4"\nD2,1 3/4"')) == {"D1": {}, "D2": {}}


@pytest.mark.parametrize("prose", ['1" insulating unit', "Insulating unit by the maker's standard"])
def test_a_legends_description_is_not_overlooked_beside_its_facts(read, write, facts, prose):
    legend = write("legend.csv", f"Description,Glass,Code\n{prose},tempered,GL-1")
    pane = facts(read("Mark,Glass\nW1,GL-1", legend=legend))["W1"]
    assert pane == {"glass": "tempered", "insulating": "yes" if prose[0] == "1" else "unreadable"}
