"""A workbook of questions goes out, and comes back with answers."""

import io
import zipfile

import openpyxl
import pytest

import muntin
from muntin.base.errors import InputError
from muntin.glazing.reading import read_subjects
from muntin.outputs.review.workbook import render_workbook

PLANS = "id,element,width,height\nW1,window,1000 mm,6 ft\nW2,window,3 ft,6 ft\nW3,window,1 ft,1 ft\n"
SETTINGS = {"near": "none", "walking_surface_distance": "0 in"}


@pytest.fixture
def check(code):
    checker = muntin.Checker(code, only=["2406.1.1"])
    return lambda *inputs: checker.check(read_subjects(code, inputs, set_facts=SETTINGS))


@pytest.fixture
def plans(write):
    return write("plans.csv", PLANS)


def opened(results):
    return openpyxl.load_workbook(io.BytesIO(render_workbook(results)))


def cell_for(sheet, pane, header):
    [row] = [row for row in sheet.iter_rows(min_row=3) if row[0].value == pane]
    return row[[cell.value for cell in sheet[2]].index(header)]


@pytest.fixture
def answered(write):
    def answered(book, answers, name="answers.xlsx"):
        for (pane, fact), text in answers.items():
            cell_for(book["Questions"], pane, fact).value = text
        file = io.BytesIO()
        book.save(file)
        return write(name, file.getvalue())

    return answered


def test_the_workbook_has_every_verdict_and_only_the_open_questions(check, plans):
    book = opened(check(plans))
    verdicts = [(row[0], row[2]) for row in book["Verdicts"].iter_rows(min_row=2, values_only=True)]
    assert verdicts == [("W1", "needs info"), ("W2", "needs info"), ("W3", "complies")]
    questions = book["Questions"]
    assert [cell.value for cell in questions["A"][2:]] == ["W1", "W2"]
    assert "width" not in [cell.value for cell in questions[2]]
    rating = cell_for(questions, "W1", "impact_rating").coordinate
    [drop_down] = [each for each in questions.data_validations.dataValidation if rating in each]
    assert drop_down.formula1 == '"none,ansi_z97,I,II"'


def test_answers_settle_the_findings(check, plans, answered):
    answers = {
        ("W1", "bottom_edge"): "6 in",
        ("W1", "impact_rating"): "none",
        ("W2", "bottom_edge"): "2'-6\"",
    }
    results = check(plans, answered(opened(check(plans)), answers))
    assert results.verdicts() == ["violates", "complies", "complies"]
    assert results.subjects.problems == results.subjects.warnings == []


def test_a_later_round_keeps_the_earlier_answers(check, plans, answered):
    first = answered(opened(check(plans)), {("W1", "bottom_edge"): "6 in", ("W2", "bottom_edge"): "30 in"})
    second = answered(opened(check(plans, first)), {("W1", "impact_rating"): "II"}, "second.xlsx")
    third = answered(opened(check(plans, second)), {}, "third.xlsx")
    for inputs in ([first, second], [second], [third]):
        assert check(plans, *inputs).verdicts() == ["complies"] * 3


def test_an_unreadable_answer_comes_back_to_be_corrected(check, plans, answered):
    results = check(plans, answered(opened(check(plans)), {("W1", "bottom_edge"): 6}))
    assert "has no unit" in results.subjects.problems[0]
    assert cell_for(opened(results)["Questions"], "W1", "bottom_edge").value == "6"


def test_an_answered_size_and_an_acceptance_are_kept(check, write, answered):
    plans = write("plans.csv", PLANS.replace("1000 mm", ""))
    letter = write("letter.csv", "id,accepted\nW2,2404.1: letter")
    first = answered(opened(check(plans)), {("W1", "width"): "4 ft"})
    subjects = check(plans, answered(opened(check(plans, letter, first)), {}, "second.xlsx")).subjects
    assert subjects.entry("width", 0).value == 48
    assert subjects.accepted == {"2404.1": {1: "letter"}}


def test_an_answered_size_does_not_override_a_revised_schedule(check, write, answered):
    plans = write("plans.csv", PLANS.replace("1000 mm", ""))
    first = answered(opened(check(plans)), {("W1", "width"): "4 ft"})
    second = answered(opened(check(plans, first)), {}, "second.xlsx")
    assert check(write("same.csv", PLANS.replace("1000 mm", "48 in")), second).subjects.problems == []
    with pytest.raises(InputError, match="width was `4 ft`"):
        check(write("revised.csv", PLANS), second)


@pytest.mark.parametrize("width", ["1001 mm", ""])
def test_answers_about_a_pane_whose_size_has_changed_are_refused(check, plans, write, answered, width):
    answers = answered(opened(check(plans)), {("W1", "bottom_edge"): "30 in"})
    with pytest.raises(InputError, match=r"no longer matches the record: `W1` \(width was"):
        check(write("revised.csv", PLANS.replace("1000 mm", width)), answers)


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda book: book["About"].cell(1, 2, "3"), "newer Muntin"),
        (lambda book: book["Questions"].delete_cols(3, 2), "record of sizes"),
        (lambda book: book["Questions"].cell(4, 1, "W1"), "an id of its own"),
        (lambda book: book.remove(book["Questions"]), "holds no answers"),
    ],
)
def test_a_spoilt_workbook_is_refused(check, plans, answered, spoil, cause):
    book = opened(check(plans))
    spoil(book)
    with pytest.raises(InputError, match=cause):
        check(plans, answered(book, {}))


def test_answers_alone_are_refused(check, plans, answered):
    with pytest.raises(InputError, match="Name the schedule or model first"):
        check(answered(opened(check(plans)), {}))


def test_a_workbook_of_format_1_is_still_read(check, plans, workbook):
    headers = ["id", "description", "recorded width", "recorded height", "bottom_edge"]
    sheets = {
        "Verdicts": [["id", "Description", "Verdict"], ["W1", None, "needs info"]],
        "Questions": [[None, "Fill in."], headers, ["W1", None, "39.37008 in", "72 in", "30 in"]],
        "Earlier answers": [
            [None, "Kept."],
            [*headers, "width"],
            ["W2", None, "answered", "72 in", "30 in", "3 ft"],
        ],
        "About": [["Muntin answer workbook, format", "1"]],
    }
    assert check(plans, workbook(sheets)).verdicts() == ["complies"] * 3


def test_users_text_stays_text(check, write, answered):
    plans = write("plans.csv", "id,location,element\n=1+1,@SUM(A1),window\nW\x1b[31m,=2+2,window\n")
    content = render_workbook(check(plans))
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        assert not any(
            b"<f>" in archive.read(name) or b"\x1b" in archive.read(name) for name in archive.namelist()
        )
    answers = answered(openpyxl.load_workbook(io.BytesIO(content)), {("=1+1", "width"): "3 ft"})
    assert check(plans, answers).subjects.entry("width", 0).value == 36


def test_every_fact_can_be_answered_whatever_its_neighbours_ask(code, write, answered):
    def check_all(*inputs):
        return muntin.Checker(code).check(read_subjects(code, inputs))

    plans = write("plans.csv", "id,element,width,height,exterior\nW1,window,3 ft,6 ft,yes")
    book = opened(check_all(plans))
    assert "door" in cell_for(book["Questions"], "W1", "near").offset(-2, 0).value
    subjects = check_all(plans, answered(book, {("W1", "thickness"): "3/4 in"})).subjects
    assert (subjects.entry("thickness", 0).text, subjects.warnings) == ("3/4 in", [])


def test_what_an_answer_leaves_open_stays_open_in_the_next_round(check, plans, answered):
    answers = {("W1", "bottom_edge"): "6 in", ("W1", "glass"): '1" LOW-E TEMP, CAT II'}
    first = answered(opened(check(plans)), answers)
    results = check(plans, answered(opened(check(plans, first)), {}, "second.xlsx"))
    assert "insulating" in results["W1"].missing
    assert results.subjects.problems == []


HOUSE = """Window Schedule
Mark,Room,Width,Height,Glass
W1,Hall,2 ft,2 ft,annealed
W2,Bedroom,4 ft,6 ft,annealed
W3,Bath,2 ft,2 ft,annealed
"""
FOUR_GROUPS = ["Needs safety glazing, and does not show it", "Needs safety glazing, and shows it"]
FOUR_GROUPS += ["Does not need safety glazing", "Depends: may need safety glazing"]
NOTHING_RARE = {"has pool": "no", "has stairs": "no", "has court": "no"}


@pytest.fixture
def house(code, write):
    checker, plans = muntin.Checker(code, engine="columns"), write("house.csv", HOUSE)
    return lambda *answers: checker.check(read_subjects(code, [plans, *answers]))


@pytest.fixture
def ticked(answered):
    def ticked(book, project=(), lists=(), name="answers.xlsx"):
        for row in book["Project"].iter_rows(min_row=2):
            row[2].value = dict(project).get(row[0].value, row[2].value)
        for key, panes in dict(lists).items():
            for pane in panes:
                cell_for(book["Lists"], pane, key).value = "x" if pane else "no"
        return answered(book, {}, name)

    return ticked


def unfolded(sheet):
    return [cell.value for cell in sheet[2][4:] if not sheet.column_dimensions[cell.column_letter].hidden]


def test_the_workbook_opens_on_the_four_groups_and_asks_by_hazard(house):
    book = opened(house())
    assert [cell.value for cell in book.active["A"] if cell.value in FOUR_GROUPS] == FOUR_GROUPS
    assert book.sheetnames[1:4] == ["Project", "Lists", "Questions"]
    assert "tub or shower?" in book["Lists"].cell(1, cell_for(book["Lists"], "W1", "bath").column).value
    assert [cell.value for cell in book["Lists"]["A"][3:]] == ["W3", "W1", "W2"]
    assert unfolded(book["Questions"]) == []


def test_only_ticked_panes_get_further_questions_and_a_later_round_keeps_the_ticks(house, ticked):
    lists = {"bath": [None, "W3"], "door 24 in": [None], "low 18 in": [None]}
    results = house(ticked(opened(house()), NOTHING_RARE | {"wind_load": "20 psf"}, lists))
    assert results.subjects.problems == results.subjects.warnings == []
    assert results.statuses("2406.1.1") == ["not_applicable", "not_applicable", "needs_info"]
    book = opened(results)
    assert unfolded(book["Questions"]) == ["above_bath_floor"]
    cell_for(book["Questions"], "W3", "above_bath_floor").value = "40 in"
    again = house(ticked(book, name="second.xlsx"))
    assert again.statuses("2406.1.1") == ["not_applicable", "not_applicable", "violates"]
    assert again.to_json()["subjects"][0]["values"]["wind_load"] == {"value": 20, "unit": "psf"}


def test_a_list_that_is_not_finished_clears_no_pane(house, ticked):
    lists = {"bath": ["W3"], "door 24 in": [None], "low 18 in": [None]}
    results = house(ticked(opened(house()), NOTHING_RARE, lists))
    assert results.statuses("2406.1.1") == ["needs_info"] * 3
    assert "blank cells stay open" in results.subjects.warnings[0]


def test_an_answer_for_the_project_can_be_taken_back(house, ticked):
    lists = {"bath": [None], "door 24 in": [None], "low 18 in": [None]}
    settled = house(ticked(opened(house()), NOTHING_RARE, lists))
    assert settled.statuses("2406.1.1") == ["not_applicable"] * 3
    reopened = house(ticked(opened(settled), {"has pool": "yes"}, name="second.xlsx"))
    assert reopened.statuses("2406.1.1") == ["needs_info"] * 3


def test_bad_answers_to_the_project_and_the_lists_are_named_and_settle_nothing(house, ticked):
    book = opened(house())
    cell_for(book["Lists"], "W1", "bath").value = "perhaps"
    lists = {"bath": [None], "door 24 in": [None], "low 18 in": [None]}
    results = house(ticked(book, NOTHING_RARE | {"wind_load": "strong"}, lists))
    project, listed = results.subjects.problems
    assert "sheet Project, row" in project and "sheet Lists, column F, row 5: found `perhaps`" in listed
    assert results.statuses("2406.1.1") == ["needs_info", "not_applicable", "not_applicable"]


def test_ticks_about_a_pane_whose_size_has_changed_are_refused(code, house, ticked, write):
    book = opened(house())
    book["Questions"].delete_rows(3, 3)
    answers = ticked(book, lists={"low 18 in": [None]})
    with pytest.raises(InputError, match="no longer matches the record: `W2`"):
        read_subjects(code, [write("revised.csv", HOUSE.replace("4 ft", "5 ft")), answers])
