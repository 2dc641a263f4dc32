import io

import pytest
from inputs.drawings.drafting import HEIGHT, WIDTH, Drawing, Schedule
from PIL import Image

WINDOWS = Schedule(
    "WINDOW SCHEDULE",
    ["MARK", "WIDTH", "HEIGHT", "SILL HEIGHT", "GLASS", "NEAR"],
    [["W1", "4 ft", "6 ft", "", "ANNEALED", ""], ["W2", "2 ft", "2 ft", "6 ft", "ANNEALED", "none"]],
)


@pytest.fixture
def project(upload, tmp_path):
    drawing = Drawing(tmp_path / "set.pdf").sheet("A-101", rotation=90)
    for x, y, mark in ((400, 300, "W1"), (1900, 1200, "W1"), (480, 300, "W2")):
        drawing.tag(x, y, mark)
    drawing.sheet("A-601").table(100, 100, WINDOWS)
    return upload(drawing.save().read_bytes(), "set.pdf", only=["2406.1.1"])


def test_each_pane_has_its_row_and_its_tags(client, project):
    found = client.get(f"{project}/sheets").json()
    assert found["sheets"] == [
        {"name": name, "width": WIDTH, "height": HEIGHT} for name in ("A-101", "A-601")
    ]
    assert [(each["mark"], each["page"], each["is_row"], each["verdict"]) for each in found["places"]] == [
        ("W1", 2, True, "needs_info"),
        ("W1", 1, False, "needs_info"),
        ("W1", 1, False, "needs_info"),
        ("W2", 2, True, "complies"),
        ("W2", 1, False, "complies"),
    ]

    def darkest(left, top, right, bottom):
        box = {"left": left, "top": top, "right": right, "bottom": bottom, "scale": 4}
        reply = client.get(f"{project}/sheets/1.png", params=box)
        return Image.open(io.BytesIO(reply.content)).convert("L").getextrema()[0]

    assert darkest(*found["places"][2]["box"]) < 60
    assert darkest(1000, 1000, 1100, 1100) == 255


def test_a_picture_of_nothing_is_refused(client, project, upload):
    box = {"left": 0, "top": 0, "right": 100, "bottom": 100, "scale": 1}
    for page, change in ((3, {}), (0, {}), (1, {"left": 200}), (1, {"scale": -1}), (1, {"scale": "nan"})):
        assert client.get(f"{project}/sheets/{page}.png", params=box | change).status_code in (400, 422)
    assert client.get(f"{upload()}/sheets").status_code == 404


def test_choosing_a_pane_zooms_to_its_tags_and_choosing_a_tag_opens_its_pane(page, project):
    from playwright.sync_api import expect

    def looks_at(x, y):
        near = """([x, y]) => {
            const view = document.querySelector(".sheet-window").viewBox.baseVal;
            const off = Math.hypot(view.x + view.width / 2 - x, view.y + view.height / 2 - y);
            return Math.min(view.width, view.height) < 400 && off < 5;
        }"""
        page.wait_for_function(near, arg=[x, y])

    page.goto(f"/#/review/{project.split('/')[-1]}/sheets")
    page.locator('.verdicts [data-row="0"]').click()
    looks_at(400, 300)
    expect(page.get_by_alt_text("The row of W1 in the schedule")).to_be_visible()
    page.get_by_role("button", name="Tag 1 of 2").click()
    looks_at(1900, 1200)
    page.get_by_role("button", name="Tag 2 of 2").click()
    page.locator(".sheet-window .complies").click()
    looks_at(480, 300)
    expect(page.locator(".panel h2").first).to_contain_text("W2")
    page.get_by_role("button", name="Schedule").click()
    expect(page.get_by_label("Sheet", exact=True)).to_have_value("2")
