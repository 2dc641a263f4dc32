"""The correction letter."""

import json
import re
import shutil
import subprocess
from pathlib import Path

import docx
import pytest

import muntin as package
from muntin.outputs.documents.formats import write_document
from muntin.outputs.review.letter import Letter

HOUSE = Path(__file__).resolve().parents[3] / "examples/house.csv"
HEADERS = "Mark,Room,Element,Width,Height,Sill height,Glass,Impact rating,Near,Door distance\n"
SIDELIGHT = "W1,Entry,window,1 ft,6 ft,10 in,annealed,,door,6 in\n"
PICTURE = "W2,Lounge,window,5 ft,5 ft,,annealed,,none,\n"
DOOR = "D1,Entry,swinging door,3 ft,6 ft,6 in,annealed,,none,\n"
OPTIONS = ("--only", "2406.1.1", "--set", "walking_surface_distance=0 in", "--code", "ibc-2003")
JARGON = re.compile(r"\w_\w|--\w|\bfired\b|[\w$]{22}|the answer to|a case of")


@pytest.fixture
def letter(muntin, tmp_path):
    def letter(rows, *options):
        (tmp_path / "plans.csv").write_text(HEADERS + rows)
        return muntin("letter", tmp_path / "plans.csv", *OPTIONS, *options)

    return letter


def items(ran):
    return json.loads(ran[1])["items"]


def words_of(path):
    document = docx.Document(path)
    cells = [cell.text for table in document.tables for row in table.rows for cell in row.cells]
    return " ".join([*(each.text for each in document.paragraphs), *cells])


def assert_short_and_plain(results):
    letter = Letter(results)
    text = write_document(letter.document(), "text")
    assert 0 < len(letter.items) <= 12 and len(text.split()) <= 900
    assert not JARGON.search(re.sub("_{3,}|={3,}", "", text))
    unsettled = {result.id for result in results if result.verdict != "complies"}
    assert unsettled == {id for item in letter.items for id in item.ids}


def test_an_item_says_what_is_wrong_or_what_to_show_and_why(letter):
    ran = letter(SIDELIGHT + PICTURE, "--format", "json")
    wrong, request = items(ran)
    assert ran[0] == 1
    assert (wrong["number"], wrong["ids"], wrong["clauses"]) == (1, ["W1"], ["2406.3 item 6", "2406.1.1"])
    for words in ("W1 (Entry)", "6 in from a door", "annealed glass", "Category I or better"):
        assert words in wrong["text"]
    assert re.search("W2 .Lounge., show the sill height.* less than 18 in", request["text"])


def test_panes_with_one_cause_share_an_item(letter):
    [item] = items(
        letter(SIDELIGHT + SIDELIGHT.replace("W1", "W3").replace("6 in", "9 in"), "--format", "json")
    )
    assert item["ids"] == ["W1", "W3"] and "within 24 in of a door" in item["text"]


def test_with_nothing_to_correct_it_says_so_and_what_to_see_on_site(letter):
    status, out, _ = letter(DOOR.replace("annealed,", "tempered,II"))
    assert status == 0
    assert "nothing to correct" in " ".join(out.split()) and "checked on site for D1" in out


def test_where_not_even_the_kind_is_known_it_says_what_the_likeliest_would_need():
    pane = {"id": "A", "width": "4 ft", "height": "6 ft", "bottom_edge": "4 in", "near": "none"}
    [item] = Letter(package.Checker("irc-2021").check([pane])).items
    assert (
        "If it is a window, then A needs safety glazing only if it is within 36 in of a walking" in item.text
    )


def test_facts_that_disagree_are_an_item():
    pane = {"id": "K1", "element": "skylight", "slope_from_horizontal": "90 deg"}
    [item, *_] = Letter(package.Checker("ibc-2003").check([pane])).items
    assert "does not agree: it is a skylight and it slopes 90 deg" in item.text


def test_a_fact_that_is_given_and_disputed_is_not_called_missing():
    door = {"id": "D1", "element": "swinging_door", "width": "3 ft", "height": "6 ft", "glass": "tempered"}
    door |= {"impact_rating": "II", "insulating": "no", "outer_glass": "annealed"}
    text = " ".join(item.text for item in Letter(package.Checker("irc-2021").check([door])).items)
    assert "does not agree" in text and not re.search("do not show[^.]*(insulating|glass type)", text)


def test_the_block_comes_from_the_project_and_the_options_and_is_otherwise_blank(muntin, tmp_path):
    project = tmp_path / "project.yaml"
    project.write_text("project: {name: Lake house, permit: B-1}\nsubjects: [{id: W1, element: window}]\n")
    out = muntin("letter", project, "--permit", "B-2")[1]
    assert re.search(r"Project: +Lake house\nAddress: +_+\nPermit: +B-2\n", out)
    assert re.search("Signature: _+", out)


def test_an_office_has_its_own_letterhead_and_sentences(letter, tmp_path):
    office, written = tmp_path / "office.yaml", tmp_path / "letter.docx"
    office.write_text("letterhead: [Town Hall, Main Street]\nsentences: {closing: Reply in 30 days.}\n")
    letter(SIDELIGHT, "--office", office, "-o", written)
    text = words_of(written)
    assert "Town Hall" in text and "Reply in 30 days." in text and "not an approval" not in text


def test_a_word_file_serves_as_the_letterhead(letter, tmp_path):
    template = docx.Document()
    template.sections[0].header.paragraphs[0].text = "Building Department"
    template.save(tmp_path / "head.docx")
    letter(SIDELIGHT, "--office", tmp_path / "head.docx", "-o", tmp_path / "letter.docx")
    assert (
        docx.Document(tmp_path / "letter.docx").sections[0].header.paragraphs[0].text == "Building Department"
    )
    assert "6 in from a door" in words_of(tmp_path / "letter.docx")


@pytest.mark.parametrize(
    ("option", "content", "cause"),
    [
        ("--office", "leterhead: x", "Did you mean `letterhead`"),
        ("--office", "sentences: {closng: Bye.}", "Did you mean `closing`"),
        ("--office", "logo: absent.png", "there is no file"),
        ("--earlier", '{"items": [{"number": 1}]}', "holds no earlier review"),
        ("--earlier", "Dear applicant", "holds no earlier review"),
    ],
)
def test_a_faulty_file_is_named_with_the_cause(letter, tmp_path, option, content, cause):
    (tmp_path / "given.yaml").write_text(content)
    status, _, err = letter(SIDELIGHT, option, tmp_path / "given.yaml")
    assert status == 2 and cause in err


@pytest.mark.parametrize("ending", ["docx", "html", "json"])
def test_on_a_resubmittal_items_keep_their_numbers(letter, tmp_path, ending):
    first = tmp_path / f"first.{ending}"
    letter(SIDELIGHT + PICTURE, "-o", first)
    revised = DOOR + PICTURE + SIDELIGHT.replace("annealed,", "tempered,II")
    found = items(letter(revised, "--earlier", first, "--format", "json"))
    expected = [(1, "resolved", ["W1"]), (2, "still open", ["W2"]), (3, "new", ["D1"])]
    assert [(item["number"], item["status"], item["ids"]) for item in found] == expected


def test_an_answer_that_shows_a_violation_points_to_its_new_item(letter, tmp_path):
    letter(PICTURE, "-o", tmp_path / "first.json")
    out = letter(PICTURE.replace("5 ft,,", "5 ft,6 in,"), "--earlier", tmp_path / "first.json")[1]
    assert "1. Resolved. See item 2." in out and "2. New. W2 (Lounge) needs safety glazing" in out


def test_leaving_a_pane_out_resolves_nothing(letter, tmp_path):
    letter(SIDELIGHT + PICTURE, "-o", tmp_path / "first.json")
    found = items(letter(PICTURE, "--earlier", tmp_path / "first.json", "--format", "json"))
    assert [item["status"] for item in found] == ["not checked", "still open"]


def test_a_pane_that_is_dropped_from_an_item_is_asked_about_once(letter, tmp_path):
    letter(SIDELIGHT + SIDELIGHT.replace("W1", "W3"), "-o", tmp_path / "1.json")
    mended = SIDELIGHT.replace("annealed,", "tempered,II")
    [item] = items(letter(SIDELIGHT, "--earlier", tmp_path / "1.json", "--format", "json"))
    assert "no longer lists W3" in item["text"]
    letter(mended, "--earlier", tmp_path / "1.json", "-o", tmp_path / "2.json")
    [item] = json.loads((tmp_path / "2.json").read_text())["items"]
    assert item["status"] == "still open" and "no longer lists W3" in item["text"]
    [item] = items(letter(mended, "--earlier", tmp_path / "2.json", "--format", "json"))
    assert item["status"] == "resolved"


def test_bad_cells_and_lost_rows_are_items_until_they_are_mended(letter, tmp_path):
    whole = DOOR.replace("annealed,", "tempered,II")
    letter(whole.replace("6 in", "171/2 in") + "D2,Hall,swinging door", "-o", tmp_path / "first.json")
    *_, cell, rows = json.loads((tmp_path / "first.json").read_text())["items"]
    assert (
        cell["ids"] == ["D1"]
        and "D1 (Entry), restate the sill height, now given as “171/2 in”" in cell["text"]
    )
    assert "breaks off in row 3. This review does not cover that glass" in rows["text"]
    revised = whole + whole.replace("D1", "D2")
    found = items(letter(revised, "--earlier", tmp_path / "first.json", "--format", "json"))
    assert {item["status"] for item in found} == {"resolved"}


def test_glass_that_a_sheet_mentions_outside_its_schedules_is_an_item(shared):
    *_, item = Letter(package.check_files(shared / "real/tenant_sheet.pdf", engine="columns")).items
    assert "Sheet A101" in item.text and "SF-1" in item.text


def test_a_doors_sidelight_and_glass_in_a_note_are_asked_about(tmp_path):
    rows = "Door Schedule\nMark,Width,Comments\nD1,3 ft,with sidelite\nD2,3 ft,\n"
    (tmp_path / "doors.csv").write_text(
        rows + "Note: glass guard at the deck\nNote: all hardware to be satin\n"
    )
    *_, item = Letter(package.check_files(tmp_path / "doors.csv", engine="columns")).items
    assert (
        "“sidelite” of 1 pane (D1)" in item.text and "glass guard" in item.text and "satin" not in item.text
    )


def test_a_strict_letter_asks_for_every_presumption_in_one_item():
    usual, strict = (package.check_files(HOUSE, strict=each, engine="columns") for each in (False, True))
    assert_short_and_plain(strict)
    *same, last = Letter(strict).items
    assert same == Letter(usual).items and "it is not decorative glass;" in last.text


def test_users_text_stays_text(letter):
    out = letter(SIDELIGHT.replace("Entry", "<b>{needs}</b>"), "--project", "<i>x", "--format", "html")[1]
    assert "&lt;b&gt;{needs}&lt;/b&gt;" in out and "<i>x" not in out


@pytest.mark.parametrize("code", ["ibc-2003", "780-cmr-7", "ibc-2021", "ibc-2024", "irc-2021", "irc-2024"])
def test_the_house_comes_to_a_short_letter(code):
    assert_short_and_plain(package.check_files(HOUSE, code=code, engine="columns"))


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("kegonsa_window_schedule.csv", "ibc-2003"),
        ("kegonsa_window_schedule.csv", "ibc-2021"),
        ("kegonsa_window_schedule.csv", "irc-2021"),
        ("duplex.ifc", "ibc-2003"),
    ],
)
def test_an_untouched_real_file_comes_to_a_short_letter(shared, name, code):
    if name.endswith(".ifc"):
        pytest.importorskip("ifcopenshell")
    assert_short_and_plain(package.check_files(shared / "real" / name, code=code, engine="columns"))


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_a_letter_saved_again_by_libreoffice_still_serves_as_the_earlier_review(letter, tmp_path):
    letter(SIDELIGHT, "-o", tmp_path / "first.docx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    convert = ["soffice", profile, "--headless", "--convert-to", "docx", "--outdir", "saved", "first.docx"]
    subprocess.run(convert, cwd=tmp_path, check=True, capture_output=True)
    found = items(letter(SIDELIGHT, "--earlier", tmp_path / "saved/first.docx", "--format", "json"))
    assert [item["status"] for item in found] == ["still open"]
