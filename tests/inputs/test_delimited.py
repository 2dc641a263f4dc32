"""A schedule gives the same subjects however it was saved."""

import pytest

from muntin.base.errors import InputError
from muntin.glazing.reading import read_subjects, stream_subjects
from muntin.inputs import limits

CLEAN = "Mark,Width (mm),Height\nFenêtre,914.4,5 ft\nW2,1219.2,6 ft\n"
PANES = {"Fenêtre": {"width": "36 in", "height": "60 in"}, "W2": {"width": "48 in", "height": "72 in"}}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_any_usual_encoding(read, facts, encoding):
    assert facts(read(CLEAN.encode(encoding))) == PANES


@pytest.mark.parametrize(
    "text",
    [
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", ";"),
        CLEAN.replace(",", ";").replace(".", ","),
        "sep=;\n" + CLEAN.replace(",", ";"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",,\n"),
        CLEAN.replace("\n", "\n\n,,\n"),
        CLEAN.replace("5 ft", "5' - 0\"").replace("6 ft", '72"'),
        "Window Schedule, Elm Street\nProject:,24-101,Occupancy:,B\n\n" + CLEAN,
        CLEAN.replace("Height\n", "Height\n,mm,-\n"),
        CLEAN.replace("(mm)", "（mm）").replace("Height", "Height (ft-in)"),
        CLEAN.replace("Mark", "Type"),
        "Occupancy,B,Exterior,yes\n\n" + CLEAN,
        CLEAN + "Total,2133.6,11 ft\n",
        CLEAN + "Grand total: 2,,\nAll sizes to be verified on site,,\n",
        CLEAN.replace("W2", "Level 2,,\nMark,Width (mm),Height\nW2"),
        CLEAN.replace("Mark,Width (mm),Height", "MARK,width_mm,Hei ght"),
        CLEAN.replace("Mark,Width (mm),Height", "Mark,Size,\n,Width [mm],Height"),
        CLEAN.replace("Mark,Width (mm),Height", ",Dimensions (mm),\nMark,Width,Height"),
        CLEAN.replace("Mark,Width (mm),Height", "Mark,Width,Height\n,(mm),"),
    ],
)
def test_any_usual_layout(read, facts, text):
    subjects = read(text)
    assert facts(subjects) == PANES
    assert subjects.problems == subjects.warnings == []


@pytest.mark.parametrize(
    ("text", "width"),
    [
        ('id,width (mm)\na,"1,270"\nb,914.4', "50 in"),
        ('id,width (mm)\na,"1,270"\nb,750', "50 in"),
        ("id;width (m)\na;1,270\nb;0,75", "50 in"),
        ("id;width (mm)\na;1.270\nb;914,4", "50 in"),
        ('id,width (mm)\na,"1,270"', "unreadable"),
        ("id;width (m)\na;1.270", "unreadable"),
    ],
)
def test_a_separator_before_three_digits_is_settled_by_the_other_cells_or_not_at_all(
    read, facts, text, width
):
    assert facts(read(text))["a"]["width"] == width


def test_a_bad_cell_is_named_and_its_row_is_kept(read, facts):
    subjects = read("Schedule\nMark,Width,Height\nW1,36,5 ft\nW2,3 ft,5 ft\nW3,36,\n")
    assert facts(subjects)["W1"] == {"width": "unreadable", "height": "60 in"}
    [problem] = subjects.problems
    assert "plans.csv, row 3, column B (`Width`): `36` has no unit" in problem
    assert '--column "Width=width (in)"' in problem
    assert "row 5" in problem


def test_a_row_with_only_a_mark_is_a_subject(read):
    assert read("Mark,Width\nW1,\nDoor 2\nNorth-3,\nNorth window").ids == [
        "W1",
        "Door 2",
        "North-3",
        "North window",
    ]


def test_a_value_or_a_mark_is_not_taken_for_a_heading_or_a_total(read, facts):
    assert facts(read("element,near\nfloor,")) == {"pane-1": {"element": "floor"}}
    assert read("id,width\nTotal glass wall,3 ft").ids == ["Total glass wall"]


def test_a_row_that_a_stray_comma_has_shifted_is_not_trusted(read, facts):
    subjects = read("id,width (in),height (in)\na,36,5,72\nb,36,72")
    assert facts(subjects)["a"] == {"width": "unreadable", "height": "unreadable"}
    assert "row 2: it has more cells" in subjects.problems[0]


def test_quoted_cells_may_hold_line_breaks_and_be_followed_by_text(read):
    assert read('id,width,notes\na,3 ft,"one,\ntwo"\nb,3 ft,"Big" window\nc,3 ft,').ids == ["a", "b", "c"]


def test_messages_hold_no_escape_sequence(read):
    subjects = read("id,width,glass,\x1b[2J\na,3 \x1b[31m,\x1b[31m,x\n")
    assert len(subjects.problems) == 2
    assert "\x1b" not in "".join(subjects.problems + subjects.warnings + subjects.notices)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "is empty"),
        ("Mark,Width\n", "has no panes"),
        ("a,b\n1,2\n", "no row has a header"),
        ('id,width\na,"3 ft\nb,3 ft\n', "line 2: a cell starts with a quote"),
        ('id,glass,width\na,",3 ft\nb,",4 ft\n', "line 2: a quote opens here"),
        ("id,width,height\na,3 ft,4 ft\n\nid,height,width\nb,3 ft,4 ft\n", "row 4: another table starts"),
        ("id,width,Width\na,3 ft,4 ft\n", "both give width"),
        (b"PK\x03\x04...", "end its name with .xlsx"),
        ("id,width\nFenêtre,3 ft\n".encode() + b"\xe9,3 ft", "line 3: it mixes UTF-8"),
        (bytes(range(256)), "is not text"),
        ("id,width\na," + "x" * 2_000_000, "limit of 1,000,000 characters"),
        ("id,width" + ",x" * 1000, "limit of 1,000 columns"),
    ],
    ids=lambda value: repr(value[:30]),
)
def test_an_unusable_file_is_refused_with_its_cause(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_a_missing_file_and_a_folder_are_refused(code, tmp_path):
    with pytest.raises(InputError, match="does not exist"):
        read_subjects(code, [tmp_path / "absent.csv"])
    with pytest.raises(InputError, match="is a folder"):
        read_subjects(code, [tmp_path])


@pytest.mark.parametrize(("limit", "cause"), [("ROWS", "limit of 2 rows"), ("SCHEDULE_BYTES", "too large")])
def test_a_file_past_a_limit_is_refused(read, monkeypatch, limit, cause):
    monkeypatch.setattr(limits, limit, 2)
    with pytest.raises(InputError, match=cause):
        read(CLEAN)


@pytest.mark.parametrize("rows", [1, 2, 3, 100])
def test_a_stream_gives_the_same_subjects_in_batches(code, write, facts, rows):
    path = write(
        "plans.csv", "id,width\nW1,3 ft\nW2,4 ft\n\nW1,5 ft\n,6 ft\nW1#2,7 ft\nW1,bad\nTotal,25 ft\n"
    )
    reports = []
    batches = list(stream_subjects(code, path, rows=rows, progress=lambda *report: reports.append(report)))
    assert all(0 < len(batch) <= rows for batch in batches)
    widths = [stated["width"] for batch in batches for stated in facts(batch).values()]
    assert widths == ["36 in", "48 in", "60 in", "72 in", "84 in", "unreadable"]
    assert len({subject_id for batch in batches for subject_id in batch.ids}) == 6
    assert "row 8" in batches[-1].problems[0]
    assert reports[-1] == (path.stat().st_size,) * 2
