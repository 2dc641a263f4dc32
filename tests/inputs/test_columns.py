"""How headers are matched to facts, and how a user overrides the guess."""

import shutil
from dataclasses import replace
from pathlib import Path

import pytest

import muntin
from muntin.base.errors import InputError, UsageError
from muntin.glazing.reading import read_subjects

SIZE = {"width": "36 in", "height": "48 in"}


@pytest.mark.parametrize(
    ("header", "text"),
    [
        ("Size", "3'-0\" x 4'-0\""),
        ("W x H", "0914.4 x 1219.2mm"),
        ("Size (W × H) (in)", "36×48"),
        ("H x W", "4 ft X 3 ft"),
        ("Size", '48"H x 36"W'),
        ("Family and Type", 'Fixed: 36" x 48"'),
    ],
)
def test_one_column_may_hold_both_sides(read, facts, header, text):
    assert facts(read(f"Mark,{header}\nW1,{text}")) == {"W1": SIZE}


@pytest.mark.parametrize("text", ["36 x 48", "304", "3 ft x 4 ft x 1 in"])
def test_a_size_is_never_guessed(read, facts, text):
    assert facts(read(f"Mark,Size\nW1,{text}")) == {"W1": dict.fromkeys(SIZE, "unreadable")}


def test_the_more_exact_header_is_taken(read, facts):
    assert facts(read("Mark,Width,Glass Width,Size\nW1,40 in,36 in,50 in x 48 in")) == {"W1": SIZE}


def test_a_rough_openings_size_is_not_the_glasss(read, facts):
    subjects = read("Mark,Rough Opening,,Unit,\n,Width,Height,Width,Height\nW1,37 in,49 in,36 in,48 in")
    assert facts(subjects) == {"W1": SIZE}


def test_the_notices_say_how_each_column_was_read(read):
    notices = "\n".join(read("Mark,Width (mm),Finish\nW1,900,paint").notices)
    assert "read `Mark` as id and `Width (mm)` as width (mm)" in notices
    assert "ignored `Finish`" in notices
    assert "sizes are usually of the whole unit" in notices


@pytest.mark.parametrize("header", ["Function", "Elevation", "Class", "Door Thickness", "Wall Thickn ess"])
def test_an_ordinary_header_is_not_taken_for_a_slip(read, header):
    assert read(f"Mark,Width,{header}\nW1,3 ft,A").warnings == []


def test_a_header_that_nearly_spells_a_fact_is_warned_of(read):
    [warning] = read("Mark,Width,Laminted,Finish\nW1,3 ft,yes,paint").warnings
    assert '--column "Laminted=laminated"' in warning


@pytest.mark.parametrize(
    "text",
    [
        'Door Schedule\nMark,Width,Thickness\nD1,3 ft,3/4"',
        'Mark,Width,Thickness\nD1,3 ft,1 3/4"',
        "Mark,Width,Head,Jamb,Sill\nD1,3 ft,1/A5,2/A5,3/A5",
    ],
)
def test_a_look_alike_is_left_out_with_a_warning(read, facts, text):
    subjects = read(text)
    assert facts(subjects) == {"D1": {"width": "36 in"}}
    assert "--column" in subjects.warnings[0]


def test_a_header_that_is_the_facts_own_name_is_believed_with_a_warning(read, facts):
    subjects = read("id,thickness,Laminated (Y/N)\nW1,1 1/2 in,N")
    assert facts(subjects) == {"W1": {"thickness": "1 1/2 in", "laminated": "no"}}
    assert "door leaf" in subjects.warnings[0]


def test_a_column_flag_overrules_the_doubt(read, facts):
    subjects = read('Door Schedule\nMark,Thickness\nD1,1 3/4"', columns={"thickness": "thickness"})
    assert facts(subjects) == {"D1": {"thickness": "1 3/4 in"}}


def test_flags_and_a_mapping_file_name_columns(read, write, facts):
    mapping = write("mapping.yaml", "Nr: id\nBreite: height\nHöhe: height (in)\nNot here: ignore")
    subjects = read(
        "Nr,Breite,Höhe,Sill\nF1,914.4,48,stone",
        mapping_file=mapping,
        columns={"Breite": "width (mm)", "D": "ignore"},
    )
    assert facts(subjects) == {"F1": SIZE}


@pytest.mark.parametrize(
    ("columns", "cause"),
    [
        ({"Widht": "width"}, "no input has that column. Did you mean `Width`"),
        ({"Width": "widht"}, "Did you mean `width`"),
        ({"Width": "width (psf)"}, "measures a pressure"),
    ],
)
def test_a_bad_column_flag_is_bad_usage(read, columns, cause):
    with pytest.raises(UsageError, match=cause):
        read("Mark,Width\nW1,3 ft", columns=columns)


def test_a_skylight_in_a_comment_is_warned_of_unless_it_is_checked_as_one(read):
    text = "Mark,Width,Comments\nW1,3 ft,\nW2,3 ft,Fixed Skylight"
    assert "`skylight` of 1 pane (W2)" in read(text, set_facts={"element": "window"}).warnings[0]
    assert read(text, set_facts={"element": "skylight"}).warnings == []


@pytest.fixture
def amended(code, tmp_path):
    return replace(code, source=replace(code.source, folders=(*code.source.folders, tmp_path)))


def test_an_amendments_folder_adds_to_the_vocabulary(amended, write, facts):
    write("schedules.yaml", "ids: [repère]\nheaders: {width: [largeur]}")
    path = write("plans.csv", "Repère,Largeur,Ht\nF1,3 ft,4 ft")
    assert facts(read_subjects(amended, [path])) == {"F1": SIZE}


def test_a_misspelt_key_of_the_vocabulary_is_an_error(amended, write):
    write("schedules.yaml", "header: {width: [largeur]}")
    with pytest.raises(InputError, match=r"schedules.yaml, line 1.*Did you mean `headers`"):
        read_subjects(amended, [write("plans.csv", "id,width\na,3 ft")])


def test_a_rulebase_needs_no_vocabulary(code, tmp_path, write, facts):
    folder = shutil.copytree(code.home, tmp_path / "rules")
    Path(folder, "vocabulary", "schedules.yaml").unlink()
    path = write("plans.csv", "Mark,Width,Height,Glass\nW1,3 ft,4 ft,wired")
    assert facts(read_subjects(muntin.load_code(folder), [path])) == {"W1": SIZE | {"glass": "wired"}}


@pytest.mark.parametrize("kind", ["window", "Door"])
def test_a_first_row_of_words_is_not_taken_for_more_headers(read, kind):
    assert len(read(f"Ours,Theirs,Glass\nA,{kind},GL-1\nB,{kind},GL-2\n")) == 2
