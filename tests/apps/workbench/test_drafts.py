import shutil
from pathlib import Path

import pytest

from muntin import load_code

FIRST = 'amendment town "Town" amends ibc-2003\n'


def tried(client, route, instruction, first=FIRST):
    reply = client.post(f"/api/drafts/{route}", json={"file": "town.rules", "text": first + instruction})
    assert reply.status_code == 200, reply.text
    return reply.json()


def save(client, text, version):
    return client.put("/api/rules", json={"file": "town.rules", "text": text, "version": version})


def test_a_fault_has_its_place(client):
    line = "amend 2406.3 item 7: add condition botom_edge > 1 in"
    [fault] = tried(client, "check", line)["faults"]
    assert (fault["line"], line[fault["column"] - 1 :][: fault["length"]]) == (2, "botom_edge")
    assert "bottom_edge" in fault["help"]


def test_a_fault_in_the_file_beneath_is_not_underlined_in_the_draft(client, folder):
    (folder / "county.rules").write_text('amendment county "County" amends ibc-2003\ndelete 9999\n')
    [fault] = tried(client, "check", "", FIRST.replace("ibc-2003", "county"))["faults"]
    assert fault["line"] is None
    assert fault["message"].startswith("county.rules, line 2: ")


def test_the_redline_is_against_the_code_beneath(client, folder, examples):
    shutil.copy(examples / "springfield.rules", folder)
    first = FIRST.replace("ibc-2003", "springfield")
    trial = tried(client, "check", "amend 2406.3 item 6: replace 36 in with 4 ft", first)
    [edit] = trial["redline"]
    marked = [
        (span["mark"], span["text"]) for line in edit["lines"] for span in line if span["mark"] != "same"
    ]
    assert (trial["amends"], marked) == ("springfield", [("deleted", "36 in"), ("inserted", "4 ft")])
    assert "wildfire_zone" in [each["name"] for each in trial["outline"]["names"]]


@pytest.mark.parametrize("id", ["2406.3", "2406.3 item 7", "2406.3 item 11 exception", "Table 2404.1"])
def test_a_provisions_own_text_changes_nothing_until_it_is_edited(client, id):
    starters = client.get("/api/drafts/starters", params={"provision": id}).json()["starters"]
    trial = tried(client, "check", starters[0]["text"])
    assert (trial["faults"], trial["redline"]) == ([], [])


def test_the_other_starters_need_only_a_condition(client):
    _, condition, exception, deletion = client.get("/api/drafts/starters?provision=2406.3 item 7").json()[
        "starters"
    ]
    for starter, typed, change in [
        (condition, " exterior", ("2406.3 item 7", "changed")),
        (exception, " exterior", ("2406.3 item 7 exception 3", "added")),
    ]:
        redline = tried(client, "check", starter["text"].rstrip() + typed)["redline"]
        assert change in [(edit["id"], edit["change"]) for edit in redline]
    assert deletion["text"] == "delete 2406.3 item 7\n"


@pytest.mark.parametrize("title", ['The "new" one', "ibc 2003", "Ordenanza № 5", "../..", "Town"])
def test_any_title_gives_a_draft_that_loads_under_a_free_name(client, folder, title):
    (folder / "town.rules").write_text(FIRST)
    draft = client.get("/api/drafts/new", params={"title": title}).json()
    assert not (folder / draft["file"]).exists()
    assert client.post("/api/drafts/check", json=draft).json()["faults"] == []


def test_a_lower_factor_is_proved_weaker(client):
    proof = tried(client, "proof", "amend 2407.1.1: replace 4 with 3")
    [witness] = proof["witnesses"]
    assert (proof["relation"], witness["old"], witness["new"]) == ("weaker", "violates", "complies")
    assert 3 <= float(witness["facts"]["guard_safety_factor"]) < 4


def test_a_project_is_compared_with_its_answers_and_a_drafts_new_facts(client, upload):
    project = upload(b"id,element,exterior,flood zone\nA,window,,yes\nB,window,,no\n", "plans.csv")
    client.post(f"{project}/answers", json={"fact": "exterior", "value": "yes", "ids": ["A", "B"]})
    clause = 'add fact flood_zone: yes or no\nadd clause 2410.1 "Floods"\n  when flood_zone and exterior\n'
    changes = tried(client, project.removeprefix("/api/"), clause + "  require laminated\n")
    assert [(each["clause"], each["new"], each["ids"]) for each in changes["changed"]] == [
        ("2410.1", "violates", ["A"])
    ]


def test_saving_writes_an_ordinary_file(client, folder):
    version = save(client, FIRST, None).json()["version"]
    assert load_code(folder / "town.rules").id == "town"
    assert client.get("/api/rules?file=town.rules").json()["version"] == version
    assert save(client, FIRST + "# “Two”\n", version).status_code == 200
    assert [path.read_text("utf-8") for path in folder.iterdir()] == [FIRST + "# “Two”\n"]


def test_saving_refuses_a_file_that_appeared_or_changed_meanwhile(client, folder):
    version = save(client, FIRST, None).json()["version"]
    assert save(client, "mine", None).status_code == 409
    (folder / "town.rules").write_text("theirs")
    assert save(client, "mine", version).status_code == 409
    assert (folder / "town.rules").read_text() == "theirs"


def test_a_save_that_fails_leaves_the_old_file_whole(client, folder, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    version = save(client, FIRST, None).json()["version"]
    monkeypatch.setattr(Path, "replace", full)
    assert "No space left" in save(client, "new", version).json()["error"]
    assert [path.read_text() for path in folder.iterdir()] == [FIRST]
