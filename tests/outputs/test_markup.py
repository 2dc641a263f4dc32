import json

import pypdf
import pypdfium2
import pytest
from inputs.drawings.drafting import Drawing, Schedule
from PIL import ImageChops
from reportlab.lib.pdfencrypt import StandardEncryption

WINDOWS = Schedule(
    "WINDOW SCHEDULE",
    ["MARK", "WIDTH", "HEIGHT", "SILL HEIGHT", "GLASS"],
    [
        ["W1", "4'-0\"", "6'-0\"", "1'-0\"", "ANNEALED"],
        ["W2", "2'-0\"", "2'-0\"", "5'-6\"", "ANNEALED"],
        ["W3", "4'-0\"", "6'-0\"", "", "ANNEALED"],
    ],
)
TAGS = {"W1": [(400, 300), (900, 700)], "W2": [(600, 300)], "W3": [(800, 300)]}
OPTIONS = ("--only", "2406.1.1", "--set", "near=none", "--set", "walking_surface_distance=0 in")


def drawn(folder, rotation=0, **options):
    drawing = Drawing(folder / "set.pdf", **options).sheet("A-101", rotation)
    for mark, places in TAGS.items():
        for x, y in places:
            drawing.tag(x, y, mark)
    drawing.sheet("A-601", rotation).table(100, 100, WINDOWS)
    return drawing.save()


def comments_in(path):
    pages = pypdf.PdfReader(path).pages
    return [(at, each.get_object()) for at, page in enumerate(pages, 1) for each in page.annotations or ()]


def picture(path, page, **options):
    return pypdfium2.PdfDocument(path)[page].render(0.5, **options).to_pil()


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
def test_each_item_is_at_its_rows_and_tags(muntin, tmp_path, rotation):
    path, marked = drawn(tmp_path, rotation), tmp_path / "marked.pdf"
    assert muntin("check", path, *OPTIONS, "-o", marked)[0] == 1
    items = json.loads(muntin("letter", path, *OPTIONS, "--format", "json")[1])["items"]
    assert [item["ids"] for item in items] == [["W1"], ["W3"]]
    sheets, found = pypdfium2.PdfDocument(path), []
    for page, comment in comments_in(marked):
        [item] = [item for item in items if item["text"] in comment["/Contents"]]
        assert (comment["/Subtype"], comment["/Subj"]) == (
            "/Square",
            f"Item {item['number']}, {item['ids'][0]}",
        )
        under = sheets[page - 1].get_textpage().get_text_bounded(*map(float, comment["/Rect"]))
        found.append((page, item["number"], under.split()[0]))
    assert sorted(found) == [(1, 1, "W1"), (1, 1, "W1"), (1, 2, "W3"), (2, 1, "W1"), (2, 2, "W3")]
    ink = ImageChops.difference(picture(path, 0), picture(marked, 0)).getbbox()
    assert [2 * side for side in ink] == pytest.approx([385, 287, 915, 723], abs=6)


def test_the_drawing_is_unchanged_and_keeps_its_own_comments(muntin, tmp_path):
    once, twice = tmp_path / "once.pdf", tmp_path / "twice.pdf"
    path = drawn(tmp_path)
    muntin("check", path, *OPTIONS, "-o", once)
    assert once.read_bytes().startswith(path.read_bytes())
    for page in (0, 1):
        assert picture(once, page, draw_annots=False) == picture(path, page)
    assert muntin("check", once, *OPTIONS, "-o", twice)[0] == 1
    assert len({(page, comment["/NM"]) for page, comment in comments_in(twice)}) == 10


def test_a_resubmittal_is_marked_with_the_numbers_of_its_letter(muntin, tmp_path):
    path, earlier, marked = drawn(tmp_path), tmp_path / "first.json", tmp_path / "marked.pdf"
    muntin("letter", path, *OPTIONS, "-o", earlier)
    (tmp_path / "revised.csv").write_text("id,glass,impact_rating\nW1,tempered,II\n")
    inputs = path, tmp_path / "revised.csv", *OPTIONS
    muntin("letter", *inputs, "--earlier", earlier, "--reviewer", "Plan review", "--marked", marked)
    assert {(each["/Subj"], each["/T"]) for _, each in comments_in(marked)} == {("Item 2, W3", "Plan review")}


def test_an_item_about_a_pane_that_the_set_lacks_is_still_on_it(muntin, tmp_path):
    (tmp_path / "all.csv").write_text("id,element,glass\nW1,,\nW2,,\nW3,,\nG1,guard_infill,annealed\n")
    muntin("check", tmp_path / "all.csv", drawn(tmp_path), *OPTIONS, "-o", tmp_path / "marked.pdf")
    assert any("G1" in comment["/Contents"] for _, comment in comments_in(tmp_path / "marked.pdf"))


@pytest.mark.parametrize(("text", "under"), [("GLASS GUARD", "GLASS GUARD"), ("DOOR SCHEDULE", "")])
def test_an_item_about_no_pane_is_at_what_it_quotes_or_in_the_corner(muntin, tmp_path, text, under):
    drawing, marked = Drawing(tmp_path / "set.pdf").sheet("A-601"), tmp_path / "marked.pdf"
    drawing.table(100, 100, WINDOWS)
    drawing.text(900, 900, text)
    muntin("check", drawing.save(), *OPTIONS, "-o", marked)
    [box] = [each["/Rect"] for _, each in comments_in(marked) if text in each["/Contents"]]
    assert pypdfium2.PdfDocument(marked)[0].get_textpage().get_text_bounded(*map(float, box)) == under


@pytest.mark.parametrize("may_comment", [1, 0])
def test_a_set_that_opens_without_a_password_is_marked_if_it_allows_comments(muntin, tmp_path, may_comment):
    path = drawn(tmp_path, encrypt=StandardEncryption("", "owner", canAnnotate=may_comment))
    status, _, messages = muntin("check", path, *OPTIONS, "-o", tmp_path / "marked.pdf")
    if may_comment:
        assert status == 1 and len(comments_in(tmp_path / "marked.pdf")) == 5
    else:
        assert status == 2 and "locked against comments" in messages


def test_a_set_whose_index_of_objects_is_wrong_is_still_marked(muntin, tmp_path):
    path = drawn(tmp_path)
    path.write_bytes(path.read_bytes().replace(b"\n1 0 obj", b"\n% moved along\n1 0 obj", 1))
    assert muntin("check", path, *OPTIONS, "-o", tmp_path / "marked.pdf")[0] == 1
    assert len(comments_in(tmp_path / "marked.pdf")) == 5
    assert picture(tmp_path / "marked.pdf", 0) != picture(path, 0)


def test_only_a_drawing_set_can_be_marked_and_never_in_place(muntin, tmp_path):
    (tmp_path / "plans.csv").write_text("id,width\nW1,3 ft\n")
    status, _, messages = muntin("check", tmp_path / "plans.csv", "-o", tmp_path / "marked.pdf")
    assert status == 2 and "no input is one" in messages and not (tmp_path / "marked.pdf").exists()
    path = drawn(tmp_path)
    before = path.read_bytes()
    assert muntin("check", path, *OPTIONS, "-o", path)[0] == 2
    assert path.read_bytes() == before
