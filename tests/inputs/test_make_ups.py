"""Trade shorthand, and type codes through a legend."""

import pytest

from muntin.base.errors import InputError

TEMPERED = {"glass": "tempered", "thickness": "1/4 in"}
UNIT = {"insulating": "yes"}
OUTBOARD_TEMPERED = UNIT | {"outer_glass": "tempered", "outer_thickness": "1/4 in"}
TRIPLE = UNIT | {"more_than_two_lites": "yes"}
THREE = TRIPLE | {"outer_glass": "heat_strengthened", "middle_glass": "annealed", "glass": "tempered"}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('1/4" TEMP', TEMPERED),
        ("¼” clear tempered float glass", TEMPERED),
        ('1/4" FT, Cat II', TEMPERED | {"impact_rating": "II"}),
        ("HS LAM", {"glass": "heat_strengthened", "laminated": "yes"}),
        ("Laminated", {"laminated": "yes"}),
        ("clear", {}),
        ('1/4" LAM w/ .030" PVB', {"laminated": "yes", "thickness": "1/4 in", "interlayer": "0.03 in"}),
        (
            '1/8" ANN + 60 mil PVB + 1/8" ANN',
            {"glass": "annealed", "laminated": "yes", "thickness": "1/4 in", "interlayer": "0.06 in"},
        ),
        ('1" IGU', UNIT),
        ('1" TEMP INSULATED LOW-E', UNIT | {"glass": "tempered"}),
        ('1" LAM IGU', UNIT | {"laminated": "unreadable", "outer_laminated": "unreadable"}),
        ('1" IGU (1/4" TEMP + 1/2" AIR + 1/4" TEMP)', TEMPERED | OUTBOARD_TEMPERED),
        ('1/4" TEMP over 3/8" LAM', OUTBOARD_TEMPERED | {"laminated": "yes", "thickness": "3/8 in"}),
        ('inboard: ANN, outboard: 1/4" TEMP', OUTBOARD_TEMPERED | {"glass": "annealed"}),
        ("HS/TEMP IGU", UNIT | {"outer_glass": "heat_strengthened", "glass": "tempered"}),
        ("TEMP/CLEAR IGU", UNIT | {"outer_glass": "tempered"}),
        ('TEMP + 1/2" AIR + CLEAR', UNIT | {"outer_glass": "tempered"}),
        ("HS + argon + ANN + argon + TEMP", THREE),
        ("HS/ANN/TEMP triple glazed", THREE),
        ("HS over ANN over TEMP", THREE),
        ("annealed with safety film", {"glass": "annealed", "safety_film": "yes"}),
        (
            "ANN safety film over TEMP",
            UNIT | {"outer_glass": "annealed", "outer_safety_film": "yes", "glass": "tempered"},
        ),
        ("middle: ANN, inboard: TEMP, outboard: HS", THREE),
        ("inboard TEMP + air + ANN + air + HS", THREE),
        ("TEMP + AIR + CLEAR + AIR + TEMP", TRIPLE | {"outer_glass": "tempered", "glass": "tempered"}),
        (
            '1/4" TEMP + 1/2" AIR + 1/8" LAM + 1/2" AIR + 1/4" TEMP',
            TRIPLE | TEMPERED | OUTBOARD_TEMPERED | {"middle_laminated": "yes", "middle_thickness": "1/8 in"},
        ),
        ("TEMP + AIR + LOW-E + AIR + TEMP", TRIPLE | {"outer_glass": "tempered", "glass": "tempered"}),
        ("IGU inboard TEMP outboard CLEAR", UNIT | {"glass": "unreadable", "outer_glass": "unreadable"}),
        ("IGU, middle lite ANN", TRIPLE | {"middle_glass": "annealed"}),
        ("TEMP, all three lites", TRIPLE | {"glass": "tempered", "lites_identical": "yes"}),
    ],
)
def test_shorthand_gives_several_facts(read, facts, text, expected):
    subjects = read(f"Mark\tGlass\nW1\t{text}")
    assert facts(subjects)["W1"] == expected
    assert subjects.problems == []


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("not tempered", "`not` is not a word"),
        ("non-tempered", "is not a"),
        ("TEMP where required", "`where` is not a word"),
        ("TEMP or ANN", "`or` is not a word"),
        ("TEMP?", "is not a word"),
        ("HS TEMP", "both heat_strengthened and tempered"),
        ("TEMP/LAM", "one lite or two"),
        ("TEMP over TEMP over ANN over TEMP", "more lites than"),
        ("TEMP + air + outboard ANN + air + TEMP", "which lite is which"),
        ("1/4 TEMP", "has no unit"),
        ("temperd", "Did you mean `tempered`"),
        ("GL-1", "--legend"),
        ("T1", "--legend"),
    ],
)
def test_doubtful_shorthand_gives_no_kind_of_glass(read, facts, text, cause):
    subjects = read(f"Mark\tGlass\nW1\t{text}")
    assert facts(subjects)["W1"]["glass"] == "unreadable"
    assert cause in subjects.problems[0]


def test_the_middle_lite_may_have_a_column_of_shorthand(read, facts):
    expected = {"middle_glass": "heat_strengthened", "middle_thickness": "1/4 in"}
    assert facts(read('Mark,Middle Lite\nW1,1/4" HS')) == {"W1": expected}


def test_a_units_thickness_in_its_own_column_is_not_a_lites(read, facts):
    subjects = read('Mark,Glass,Thickness\nW1,IGU,1"\nW2,IGU,1/4"')
    assert facts(subjects) == {"W1": UNIT, "W2": UNIT | {"thickness": "1/4 in"}}
    assert "overall thickness" in subjects.warnings[0]


def test_two_columns_must_agree(read, facts):
    subjects = read('Mark,Glass,Thickness\nW1,1/4" TEMP,3/8"\nW2,6mm TEMP,1/4"')
    assert facts(subjects) == {"W1": TEMPERED | {"thickness": "unreadable"}, "W2": TEMPERED}
    assert "row 2: thickness is given as both" in subjects.problems[0]


def test_a_tick_under_tempered_gives_the_glass(read, facts):
    subjects = read("Mark,Glass,Tempered\nW1,,Yes\nW2,,No\nW3,TEMP,No\nW4,ANN,No")
    kinds = [stated.get("glass") for stated in facts(subjects).values()]
    assert kinds == ["tempered", None, "unreadable", "annealed"]


def test_in_a_door_schedule_the_glazing_column_may_say_yes_or_no(read, facts):
    assert facts(read("Door No.,Glazing\n1,Yes\n2,None")) == {"1": {"glazed": "yes"}, "2": {"glazed": "no"}}


@pytest.mark.parametrize(
    ("name", "legend"),
    [
        ("legend.csv", 'GL-1,1/4" TEMP\nGL-9,unused and unreadable'),
        ("legend.csv", 'Glass Legend\nCode,Description\nGL-1,1/4" TEMP'),
        ("legend.csv", "Glass Type;Glass;Thickness (in)\nGL-1;tempered;0.25"),
        ("legend.yaml", 'GL-1: 1/4" TEMP'),
        ("legend.yaml", "GL-1: {glass: tempered, thickness: 1/4 in}"),
    ],
)
def test_a_legend_explains_type_codes(read, write, facts, name, legend):
    subjects = read("Mark,Glass Type\nW1,gl1\nW2,GL-2", legend=write(name, legend))
    assert facts(subjects) == {"W1": TEMPERED, "W2": {"glass": "unreadable"}}
    assert subjects.entry("glass", 0).source == "GL-1 in the legend"
    assert "`GL-2` is not in the legend" in subjects.problems[0]


def test_a_code_with_two_meanings_is_an_error(read, write):
    with pytest.raises(InputError, match="row 2: `GL-1` has another meaning"):
        read("Mark,Glass\nW1,GL-1", legend=write("legend.csv", "GL-1,TEMP\nGL-1,ANN"))
