import io
import json
import shutil

import openpyxl
import pytest

LOW_WINDOWS = b"""id,element,width,height,bottom_edge,near,walking_surface_distance,glass
W10,window,4 ft,5 ft,,none,0 in,annealed
W2,window,10 ft,5 ft,,none,0 in,annealed
W1,window,36 in,5 ft,30 in,none,0 in,annealed
"""


def verdicts(client, project, **view):
    rows = client.get(f"{project}/verdicts", params=view).json()["rows"]
    return {row["id"]: row["verdict"] for row in rows}


@pytest.fixture
def project(client, upload):
    project = upload(LOW_WINDOWS, "low.csv")
    assert client.put(f"{project}/settings", json={"only": ["2406.1.1"]}).status_code == 200
    return project


def test_the_table_sorts_filters_and_pages(client, project):
    for view, ids in [
        ({}, ["W10", "W2", "W1"]),
        ({"sort": "id"}, ["W1", "W2", "W10"]),
        ({"sort": "width", "descending": True}, ["W2", "W10", "W1"]),
        ({"verdict": "complies"}, ["W1"]),
        ({"missing": "bottom_edge", "search": "w1"}, ["W10"]),
        ({"sort": "id", "offset": 1, "limit": 1}, ["W2"]),
    ]:
        assert list(verdicts(client, project, **view)) == ids, view


def test_one_answer_serves_all_that_wait_for_it_and_can_be_taken_back(client, project):
    [question] = client.get(f"{project}/verdicts").json()["questions"]
    assert (question["question"]["fact"], question["waiting"]) == ("bottom_edge", 2)
    reply = client.post(f"{project}/answers", json={"fact": "bottom_edge", "value": "6 in"}).json()
    assert verdicts(client, project) == {"W10": "violates", "W2": "violates", "W1": "complies"}
    client.delete(f"{project}/answers/{reply['answers'][0]['key']}")
    assert verdicts(client, project) == {"W10": "needs_info", "W2": "needs_info", "W1": "complies"}


def test_an_answer_for_named_subjects_overrides_the_input_and_says_so(client, project):
    client.post(f"{project}/answers", json={"fact": "bottom_edge", "value": "6 in", "ids": ["W1"]})
    assert verdicts(client, project) == {"W1": "violates", "W10": "needs_info", "W2": "needs_info"}
    given = {each["question"]["fact"]: each for each in client.get(f"{project}/subjects/2").json()["given"]}
    assert given["bottom_edge"]["source"] == "answered in the workbench"


def test_a_bad_answer_or_option_changes_nothing(client, project):
    before = client.get(project).json()
    for answer in ({"value": "6"}, {"value": ""}, {"value": "6 psf"}, {"ids": ["W9"]}, {"fact": "sil"}):
        reply = client.post(f"{project}/answers", json={"fact": "bottom_edge", "value": "6 in"} | answer)
        assert reply.status_code == 400, answer
    assert client.put(f"{project}/settings", json={"only": ["99"]}).status_code == 400
    assert client.get(project).json() == before


def test_a_review_can_be_accepted_but_a_violation_cannot(client, upload):
    project = upload()
    for id, clause in (("W8", "2403.2"), ("W8", "2404.1"), ("W2", "2406.1.1")):
        client.post(f"{project}/answers", json={"fact": f"accepted {clause}", "value": "Letter", "ids": [id]})
    found = verdicts(client, project)
    assert (found["W8"], found["W2"]) == ("complies", "violates")


def test_a_project_stored_in_format_1_opens(client, folder):
    home = folder / ".muntin" / "projects" / "0123456789abcdef"
    (home / "00000000").mkdir(parents=True)
    (home / "00000000" / "low.csv").write_bytes(LOW_WINDOWS)
    stored = {
        "format": 1,
        "id": home.name,
        "created": "2026-03-01T09:00:00Z",
        "inputs": ["00000000/low.csv"],
        "settings": {
            "code": "780-cmr-7",
            "as_of": None,
            "only": ["2406.1.1"],
            "strict": False,
            "columns": {},
        },
        "answers": [{"key": "0a", "fact": "bottom_edge", "value": "6 in", "ids": ["W2"]}],
    }
    (home / "project.json").write_text(json.dumps(stored))
    found = verdicts(client, f"/api/projects/{home.name}")
    assert found == {"W2": "violates", "W10": "needs_info", "W1": "complies"}
    assert client.delete(f"/api/projects/{home.name}").status_code == 204
    assert not home.exists()


def test_a_project_follows_its_rule_file(client, upload, folder):
    town = folder / "town.rules"
    town.write_text('amendment town "Town" amends ibc-2003\namend 2406.3 item 7: replace 18 in with 24 in\n')
    project = upload(code="town.rules")
    assert verdicts(client, project)["W3"] == "complies"
    town.write_text(town.read_text().replace("24 in", "36 in"))
    assert verdicts(client, project)["W3"] == "violates"


def test_the_workbook_can_be_downloaded_and_joined_again(client, project):
    reply = client.get(f"{project}/report.xlsx")
    assert "low-report.xlsx" in reply.headers["content-disposition"]
    book = openpyxl.load_workbook(io.BytesIO(reply.content))
    assert "W10" in {cell for sheet in book for row in sheet.values for cell in row}
    assert client.post(f"{project}/inputs?name=back.xlsx", content=reply.content).status_code == 200
    client.post(f"{project}/inputs?name=more.csv", content=b"id,bottom_edge\nW2,2 ft\n")
    assert verdicts(client, project) == {"W10": "needs_info", "W2": "complies", "W1": "complies"}


def test_a_file_that_cannot_be_read_is_named_as_its_user_knows_it_and_is_not_kept(client, folder):
    for name in ("plans.xlsx", "plans.pdf"):
        reply = client.post("/api/projects", params={"name": name}, content=b"not that")
        assert reply.status_code == 400
        assert name in reply.json()["error"]
        assert ".muntin" not in reply.json()["error"]
    assert list((folder / ".muntin" / "projects").iterdir()) == []


def test_a_sheet_can_be_named(client, upload):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for name in ("North", "South"):
        sheet = book.create_sheet(name)
        sheet.append(["id", "element", "width"])
        sheet.append([name[0], "window", "2 ft"])
    book.save(stream)
    assert list(verdicts(client, upload(stream.getvalue(), "wings.xlsx", sheet="South"))) == ["S"]


def test_a_model_is_measured(client, upload, tmp_path):
    from glazing.models.building import room

    building = room(tmp_path)
    window = building.window(sill=10, width=36, height=60)
    building.file.write(str(building.path))
    project = upload(building.path.read_bytes(), "model.ifc")
    assert list(verdicts(client, project)) == [window.GlobalId]
    assert (
        client.post("/api/projects?name=bad.ifc", content=b"not that").json()["error"].startswith("bad.ifc")
    )
    subject = client.get(f"{project}/subjects/0").json()
    assert subject["drawing"].startswith("<svg")
    assert {"width", "height", "bottom_edge"} <= {each["question"]["fact"] for each in subject["given"]}


def test_another_chapter_needs_no_change_to_the_workbench(client, upload, folder, examples):
    shutil.copytree(examples / "stairs", folder / "stairs")
    names = [code["name"] for code in client.get("/api/workspace").json()["codes"]]
    assert names[-2:] == ["stairs/hillside.rules", "stairs/rules/"]
    project = upload((folder / "stairs" / "schedule.csv").read_bytes(), "steps.csv", code="stairs/rules/")
    assert "violates" in verdicts(client, project).values()
    assert client.get(f"{project}/subjects/0").status_code == 200
    assert client.get("/api/book?code=stairs/hillside.rules").status_code == 200
    draft = client.get("/api/drafts/new", params={"code": "stairs/rules/", "title": "Vale"}).json()
    assert draft["file"] == "stairs/vale.rules"
    assert client.post("/api/drafts/check", json=draft).json()["faults"] == []


def test_a_project_of_format_1_keeps_its_options_and_answers(client, folder, examples):
    shutil.copytree(examples.parent / "tests/promises/format-1", folder, dirs_exist_ok=True)
    [project] = (folder / ".muntin/projects").iterdir()
    # The answers put the sills at 24 in and 30 in, and the project's town has a limit of 30 in.
    assert verdicts(client, f"/api/projects/{project.name}") == {"A": "violates", "B": "complies"}


def test_a_new_project_has_its_own_code_or_else_the_folders(client, upload, monkeypatch):
    def code_of(*file):
        return client.get(upload(*file)).json()["settings"]["code"]

    assert client.get("/api/workspace").json()["chosen"] is None
    monkeypatch.setenv("MUNTIN_CODE", "ibc-2021")
    assert client.get("/api/workspace").json()["chosen"] == "ibc-2021"
    assert client.put("/api/workspace/code", json={"code": "irc-2012"}).status_code == 404
    client.put("/api/workspace/code", json={"code": "irc-2021"})
    assert code_of(LOW_WINDOWS, "low.csv") == "irc-2021"
    assert code_of(b"code: ibc-2003\nsubjects: [{id: A}]\n", "a.yaml") == "ibc-2003"
