"""From a schedule to a letter: the four groups, the questions, and resubmittals."""

import io
import shutil

import docx
import pytest

HOUSE = b"""Window Schedule,,,,
Mark,Room,Width,Height,Comments
A,Bath,2 ft,3 ft,
B,Hall,4 ft,5 ft,Tempered
C,Den,4 ft,5 ft,
D,Den,2 ft,2 ft,Tempered
"""


@pytest.fixture
def project(upload):
    return upload(HOUSE, "house.csv", code="irc-2021")


def groups(client, project):
    found = client.get(f"{project}/summary").json()["groups"]
    marks = {g["standing"]: sorted(s["mark"] for lot in g["lots"] for s in lot["subjects"]) for g in found}
    return {standing: "".join(each) for standing, each in marks.items() if each}


def step(client, project, key=""):
    return client.get(f"{project}/questions", params={"key": key}).json()["step"]


def reply(client, project, key, *ticked, **more):
    asked = step(client, project, key)
    assert asked["key"] == key
    json = {"key": key, "ticked": {each["key"]: each["key"] in ticked for each in asked["choices"]}, **more}
    return client.post(f"{project}/replies", json=json).raise_for_status().json()


def settle(client, project):
    reply(client, project, "project")
    reply(client, project, "door 24 in")
    reply(client, project, "low 18 in", "B", "C")
    reply(client, project, "bottom_edge", "B", "C", value="6 in")
    reply(client, project, "walking_surface_distance", "B", "C", value="0 in")


def test_a_remark_passes_a_pane_only_once_it_is_confirmed(client, project):
    settle(client, project)
    assert groups(client, project) == {"lacking": "BC", "not_needed": "AD"}
    assert "--confirm" not in client.get(f"{project}/verdicts").text
    answers = reply(client, project, "proposals", "tempered: B")["answers"]
    glass = {
        row["id"]: "tempered" in row["cells"] for row in client.get(f"{project}/verdicts").json()["rows"]
    }
    assert glass == {"A": False, "B": True, "C": False, "D": False}
    assert step(client, project)["key"] != "proposals"
    client.delete(f"{project}/answers/{answers[-1]['key']}")
    assert step(client, project)["key"] == "proposals"


def test_the_likely_come_first_and_only_the_ticked_get_further_questions(client, project):
    reply(client, project, "project", "bath")
    choices = step(client, project, "bath")["choices"]
    assert [(each["key"], each["ticked"]) for each in choices] == [("A", True), *((m, False) for m in "BCD")]
    reply(client, project, "bath", "A")
    reply(client, project, "door 24 in")
    reply(client, project, "low 18 in")
    assert groups(client, project) == {"not_needed": "BCD", "depends": "A"}
    assert "5 ft" not in str(client.get(f"{project}/subjects/3").json()["account"])
    assert [each["key"] for each in step(client, project, "bottom_edge")["choices"]] == ["A"]


def test_what_was_not_shown_or_not_known_settles_nothing(client, project):
    reply(client, project, "project")
    client.post(f"{project}/replies", json={"key": "door 24 in", "ticked": {"A": False}})
    assert groups(client, project) == {"not_needed": "A", "depends": "BCD"}
    reply(client, project, "door 24 in", skip=True)
    assert groups(client, project) == {"not_needed": "A", "depends": "BCD"}
    assert not {"door 24 in", "door_distance"} & {
        q["key"] for q in client.get(f"{project}/questions").json()["open"]
    }
    assert client.post(f"{project}/replies", json={"key": "door 24 in"}).status_code == 409
    assert "24 in of a door" in client.get(f"{project}/letter.txt").text.replace("\n", " ")


def test_ticks_lapse_under_a_code_that_reaches_farther(client, project, folder):
    settle(client, project)
    (folder / "town.rules").write_text(
        'amendment town "Town" amends irc-2021\namend R308.4.2: replace 24 in with 36 in\n'
    )
    client.put(f"{project}/settings", json={"code": "town.rules"}).raise_for_status()
    assert groups(client, project) == {"lacking": "BC", "depends": "AD"}
    assert step(client, project, "door 36 in")["text"] == "Which of these are within 36 in of a door?"


def test_trade_words_are_taken_as_values_and_in_searches(client, project):
    for id, fact, value in (("A", "near", "hot tub"), ("B", "glass", "laminated"), ("C", "near", "stairway")):
        client.post(f"{project}/answers", json={"fact": fact, "value": value, "ids": [id]}).raise_for_status()
    client.post(f"{project}/answers", json={"fact": "element", "value": "sauna door", "ids": ["D"]})
    for words, ids in (
        ("swimming pool", "A"),
        ("laminated", "B"),
        ("staircase den", "C"),
        ("safety glass", "D"),
    ):
        rows = client.get(f"{project}/verdicts", params={"search": words}).json()["rows"]
        assert "".join(row["id"] for row in rows) == ids, words
    for words, id in {
        "sidelight": "R308.4.2",
        "bathtub": "R308.4.5",
        "Hot  Tubs": "R308.4.5",
        "sauna door": "R308.4.5",
        "stairway": "R308.4.6",
        "safety glass": "R308.4",
    }.items():
        assert id in client.get("/api/search", params={"code": "irc-2021", "words": words}).json()[:6], words


def test_facts_that_disagree_are_named(client, upload):
    project = upload(b"id,element,height,bottom_edge,top_edge\nA,window,2 ft,1 ft,9 ft\n", "a.csv")
    [found] = client.get(f"{project}/summary").json()["contradictions"]
    for text in (found["text"], " ".join(client.get(f"{project}/subjects/0").json()["account"]["reasons"])):
        assert "12 in" in text
        assert "108 in" in text


def test_a_letterhead_is_uploaded_and_a_faulty_one_does_not_replace_it(client, project):
    head, file = docx.Document(), io.BytesIO()
    head.sections[0].header.paragraphs[0].text = "Town of Vale"
    head.save(file)
    for content, status in [(file.getvalue(), 200), (b"Town of Dale", 400)]:
        reply = client.put(f"{project}/letterhead", params={"name": "ours.docx"}, content=content)
        assert reply.status_code == status
    assert reply.json()["error"].startswith("ours.docx is not a Word file")
    letter = docx.Document(io.BytesIO(client.get(f"{project}/letter.docx").content))
    assert letter.sections[0].header.paragraphs[0].text == "Town of Vale"


def test_the_letter_has_the_project_block_and_the_folders_letterhead(client, project, folder):
    client.put(f"{project}/particulars", json={"permit": "B-7"})
    client.put(f"{project}/particulars", json={"address": "1 Elm St"})
    assert client.put(f"{project}/particulars", json={"colour": "red"}).status_code == 400
    (folder / "letterhead.yaml").write_text("letterhead: [Town of Vale]\n")
    text = client.get(f"{project}/letter.txt").text
    assert all(each in text for each in ("B-7", "1 Elm St", "Town of Vale"))
    assert docx.Document(io.BytesIO(client.get(f"{project}/letter.docx").content)).tables
    (folder.parent / "logo.png").write_bytes(b"\x89PNG")
    (folder / "letterhead.yaml").write_text("logo: ../logo.png\n")
    assert client.get(f"{project}/letter.html").status_code == 403


def test_a_resubmittal_keeps_numbers_and_only_the_answers_that_still_hold(client, project, upload):
    settle(client, project)
    client.put(f"{project}/particulars", json={"permit": "B-7", "date": "1 May"})
    first = client.get(f"{project}/letter").json()["items"][0]
    # B's sill is now stated, and D has grown.
    revised = b"Window Schedule,,,,\nMark,Room,Width,Height,Sill Height\nA,Bath,2 ft,3 ft,\n"
    revised += b"B,Hall,4 ft,5 ft,30 in\nC,Den,4 ft,5 ft,30 in\nD,Den,2 ft,6 ft,\n"
    query = {"name": "new.csv", "revises": project.rpartition("/")[2], "keep_answers": True}
    second = f"/api/projects/{client.post('/api/projects', params=query, content=revised).json()['id']}"
    assert groups(client, second) == {"not_needed": "ABC", "depends": "D"}
    letter = client.get(f"{second}/letter").json()
    assert letter["items"][0] == first | {"status": "resolved", "section": letter["items"][0]["section"]}
    assert letter["items"][-1]["status"] == "new"
    assert (letter["particulars"]["permit"], letter["particulars"]["date"]) == ("B-7", "")

    # Without the answers, less is known, and that resolves nothing.
    same = client.post("/api/projects", params=query | {"keep_answers": False}, content=HOUSE).json()["id"]
    assert client.get(f"/api/projects/{same}/letter").json()["items"][0]["status"] == "still open"

    other = upload(HOUSE, "house.csv", code="irc-2021")
    refusal = client.put(f"{other}/earlier?name=a.html", content=b"<p>").json()["error"]
    assert refusal.startswith("a.html holds no earlier review")
    client.put(f"{other}/earlier?name=a.html", content=client.get(f"{other}/letter.html").content)
    assert {each["status"] for each in client.get(f"{other}/letter").json()["items"]} == {"still open"}


def test_a_project_of_format_2_keeps_its_ticks_and_its_letter(client, folder, examples):
    shutil.copytree(examples.parent / "tests/promises/format-2/.muntin", folder / ".muntin")
    assert client.get("/api/workspace").json()["chosen"] == "irc-2021"
    project = "/api/projects/8561a9c2c04ac094"
    assert groups(client, project) == {"lacking": "BC", "not_needed": "AD"}
    rows = client.get(f"{project}/verdicts").json()["rows"]
    assert [row["id"] for row in rows if "tempered" in row["cells"]] == ["B"]
    assert step(client, project)["key"] not in ("glass", "proposals")
    letter = client.get(f"{project}/letter").json()
    assert (letter["particulars"]["permit"], letter["items"][0]["status"]) == ("B-7", "still open")
