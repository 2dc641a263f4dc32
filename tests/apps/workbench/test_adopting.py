"""From an amendment to its packet, without a terminal."""

import io
import shutil

import docx
import pytest

from muntin import load_code
from muntin.analysis.cases import run_cases


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def text_of(content):
    file = docx.Document(io.BytesIO(content))
    cells = (cell.text for table in file.tables for row in table.rows for cell in row.cells)
    return "\n".join([*(paragraph.text for paragraph in file.paragraphs), *cells])


@pytest.fixture
def hillside(folder, examples):
    shutil.copytree(examples / "stairs", folder, dirs_exist_ok=True)
    return {"file": "hillside.rules", "text": (folder / "hillside.rules").read_text()}


def test_springfield_goes_to_the_2021_code_gains_a_case_and_has_its_packet(page, folder, examples):
    from playwright.sync_api import expect

    originals = {path.name: path.read_bytes() for path in examples.glob("springfield.*")}
    for name, content in originals.items():
        (folder / name).write_bytes(content)
    page.goto("/#/amend/new")
    page.get_by_role("link", name="springfield.rules").click()
    button(page, "Carry to another code…").click()
    page.get_by_label("The new code").select_option("ibc-2021")
    button(page, "Carry it").click()
    expect(page.locator(".fates li", has_text="2406.3 item 6").first).to_contain_text("2406.4.2")
    assert len(list(folder.glob("*.rules"))) == 1
    button(page, "Save as springfield-ibc-2021.rules").click()
    expect(page.locator("h1")).to_contain_text("springfield-ibc-2021.rules")

    carried, cases = (
        load_code(folder / "springfield-ibc-2021.rules"),
        folder / "springfield-ibc-2021.cases.yaml",
    )
    before = run_cases(carried, [cases], engine="columns")
    button(page.locator(".proof li", has_text="now violates").first, "Add as a test case").click()
    expect(page.locator(".proof")).to_contain_text("It is in springfield-ibc-2021.cases.yaml")
    expect(page.locator(".cases .own")).to_contain_text(
        f"{before.passed + 1} of {len(before.results) + 1} cases"
    )
    added = run_cases(carried, [cases], engine="columns").results[-1]
    assert added.passed and "violates" in added.actual.values()

    button(page, "Download the packet…").click()
    with page.expect_download(timeout=180_000) as packet:
        button(page, "Packet for Word").click()
    assert packet.value.suggested_filename == "springfield-ibc-2021-packet.docx"
    text = text_of(packet.value.path().read_bytes())
    assert "Section 2406.4.2 is amended by replacing 24 inches with 36 inches." in text
    assert "2021 edition" in text and "Stricter: example 1" in text and added.case.name in text
    assert {name: (folder / name).read_bytes() for name in originals} == originals


def test_a_changed_case_is_recorded_as_meant(page, folder, hillside):
    from playwright.sync_api import expect

    page.goto("/#/amend/file/hillside.rules")
    button(page, "This is meant").first.click()
    page.get_by_label("Why it changes").fill("Rails start lower.")
    button(page, "Record it").click()
    expect(page.locator(".cases")).to_contain_text("as intended")
    assert "Rails start lower." in (folder / "hillside.cases.yaml").read_text()


def test_the_packet_shows_a_project_and_the_code_is_as_of_a_date(client, hillside, upload):
    project = upload(b"id,riser,risers,handrail\nS1,7 in,4,no\n", "plans.csv", code="rules/").rpartition("/")[
        2
    ]
    reply = client.post("/api/drafts/packet.docx", params={"project": project}, json=hillside)
    assert "plans.csv: S1" in text_of(reply.content)
    dated = hillside | {"text": hillside["text"].replace("stairs\n", "stairs\n  effective 2026-03-01\n")}
    pages = [
        client.post("/api/drafts/code.html", params={"as_of": date}, json=dated).text
        for date in ("2026-02-28", "2026-03-01")
    ]
    assert ["<ins>20 in</ins>" in page for page in pages] == [False, True]


def test_a_case_that_the_draft_later_breaks_is_shown(client, hillside):
    example = {
        "clause": "1.2",
        "status": "violates",
        "facts": {"riser": "7 in", "risers": "4", "handrail": "no"},
    }
    assert client.post("/api/drafts/cases/new", json=hillside | example).json() == {
        "file": "hillside.cases.yaml"
    }
    edited = hillside | {"text": hillside["text"].replace("20 in", "29 in")}
    (failed,) = client.post("/api/drafts/cases", json=edited).json()["failed"]
    assert failed["shifts"] == [{"topic": "finding 1.2", "old": "violates", "new": "not_applicable"}]
    assert client.post("/api/drafts/cases/new", json=edited | example).status_code == 400


def test_cases_are_written_only_beside_a_saved_file_in_the_folder(client, folder, hillside):
    change = hillside | {"case": "Any", "because": "Meant."}
    assert client.post("/api/drafts/cases/meant", json=change | {"file": "unsaved.rules"}).status_code == 404
    (outside := folder.parent / "outside.yaml").write_text("# mine\n")
    (folder / "hillside.cases.yaml").symlink_to(outside)
    assert client.post("/api/drafts/cases/meant", json=change).status_code == 403
    assert client.post("/api/drafts/packet.html", json=hillside).status_code == 403
    assert outside.read_text() == "# mine\n"


def test_what_is_carried_replaces_no_file(client, folder, hillside):
    (folder / "other.cases.yaml").write_text("# mine\n")
    for file in ("hillside.rules", "other.rules"):
        reply = client.post("/api/drafts/carried", json={"file": file, "text": "new", "cases": "new"})
        assert reply.status_code == 409
    assert (folder / "hillside.rules").read_text() == hillside["text"]
    assert not (folder / "other.rules").exists()
