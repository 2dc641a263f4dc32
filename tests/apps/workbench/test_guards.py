import shutil

import pytest

from muntin.inputs import limits

AMENDMENT = 'amendment town "Town" amends ibc-2003\n'


@pytest.mark.parametrize(
    "headers",
    [
        {"host": "example.com"},
        {"host": "127.0.0.1.example.com"},
        {"origin": "http://example.com"},
        {"origin": "http://127.0.0.1:1"},
        {"origin": "null"},
        {"sec-fetch-site": "cross-site"},
    ],
)
def test_foreign_headers_are_refused(client, folder, headers):
    saved = {"file": "town.rules", "text": AMENDMENT, "version": None}
    assert client.put("/api/rules", json=saved, headers=headers).status_code == 403
    assert client.get("/api/workspace", headers=headers).status_code == 403
    assert list(folder.iterdir()) == []


def test_its_own_pages_are_served_under_a_strict_policy(client):
    reply = client.get("/", headers={"host": "localhost:8024", "origin": "http://localhost:8024"})
    assert reply.status_code == 200
    assert "default-src 'none'" in reply.headers["content-security-policy"]
    assert "unsafe" not in reply.headers["content-security-policy"]


def test_no_route_leaves_the_working_folder(client, folder):
    outside = folder.parent / "outside.rules"
    outside.write_text(AMENDMENT)
    (folder / "link.rules").symlink_to(outside)
    (folder / "up").symlink_to(folder.parent)
    for name in ("../outside.rules", str(outside), "link.rules", "up/outside.rules", "up/new.rules"):
        replies = [
            client.get("/api/rules", params={"file": name}),
            client.put("/api/rules", json={"file": name, "text": "", "version": None}),
            client.get("/api/book", params={"code": name}),
            client.post("/api/drafts/check", json={"file": name, "text": AMENDMENT}),
        ]
        assert [reply.status_code for reply in replies] == [403] * 4, name
    over = {"file": "over.rules", "text": 'amendment over "Over" amends "link.rules"\n'}
    assert "own folder" in client.post("/api/drafts/check", json=over).json()["faults"][0]["message"]
    assert {code["kind"] for code in client.get("/api/workspace").json()["codes"]} == {"shipped"}
    assert (outside.read_text(), sorted(folder.parent.iterdir())) == (AMENDMENT, [outside, folder])


@pytest.mark.parametrize("name", ["ask.yaml", "schedules.yaml", "drawing.yaml", "town.cases.yaml"])
def test_files_beside_the_rules_cannot_be_links_that_lead_out(client, folder, name):
    (folder.parent / "outside.yaml").write_text("a: b")
    (folder / name).symlink_to(folder.parent / "outside.yaml")
    assert client.post("/api/drafts/cases", json={"file": "town.rules", "text": AMENDMENT}).status_code == 403


@pytest.mark.parametrize("name", ["one.rules", "ONE.RULES"])
def test_a_rule_file_in_a_folder_is_watched_and_confined_in_either_case(client, folder, name):
    def check():
        return client.post("/api/check", json={"code": "own/", "subjects": [{"id": "A", "rise": "5 in"}]})

    rules = 'fact rise: length\nclause 1 "Low"\n  require rise < {}\n'
    (folder / "own").mkdir()
    for limit, verdict in [("60 in", "complies"), ("4 in", "violates")]:
        (folder / "own" / name).write_text(rules.format(limit))
        assert check().json()["subjects"][0]["verdict"] == verdict
    outside = (folder / "own" / name).rename(folder.parent / "outside.rules")
    (folder / "own" / name).symlink_to(outside)
    assert check().status_code == 403


def test_projects_cannot_be_kept_through_a_link_that_leads_out(client, folder):
    (folder / ".muntin").symlink_to(folder.parent)
    assert client.post("/api/projects?name=a.csv", content=b"id,width\nA,1 in").status_code == 403
    assert list(folder.parent.iterdir()) == [folder]


@pytest.mark.parametrize("name", ["notes.txt", ".git/a.rules", "a\0.rules", "absent/a.rules", ""])
def test_only_rule_files_are_written(client, folder, name):
    reply = client.put("/api/rules", json={"file": name, "text": "", "version": None})
    assert reply.status_code in (400, 404)
    assert list(folder.iterdir()) == []


def test_an_upload_keeps_only_the_last_part_of_its_name(client, upload, folder):
    project = upload(b"id,width\nA,1 in", "../../../../../a.csv")
    assert client.get(project).json()["inputs"] == ["a.csv"]
    [kept] = folder.parent.rglob("a.csv")
    assert kept.is_relative_to(folder / ".muntin" / "projects")


@pytest.mark.parametrize("in_pieces", [False, True])
def test_uploads_have_the_limits_of_files(client, folder, monkeypatch, in_pieces):
    monkeypatch.setattr(limits, "YAML_BYTES", limits.MEGABYTE)
    content = b"#" * (limits.MEGABYTE + 1)
    reply = client.post("/api/projects?name=big.yaml", content=iter([content]) if in_pieces else content)
    assert reply.status_code == 413
    assert "1 MB" in reply.json()["error"]
    assert list((folder / ".muntin" / "projects").iterdir()) == []


def test_other_requests_have_the_limit_of_a_json_file(client, monkeypatch):
    monkeypatch.setattr(limits, "JSON_BYTES", 100)
    assert client.post("/api/check", json={"subjects": [{"id": "x" * 100}]}).status_code == 413


def test_no_module_in_the_working_folder_is_run(client, upload, folder, examples, monkeypatch):
    monkeypatch.chdir(folder)
    shutil.copy(examples / "window.yaml", folder)
    (folder / "pickle.py").write_text("open('was-run', 'w')")
    assert client.get(f"{upload(name='window.yaml')}/subjects/0/fixes").status_code == 200
    assert not (folder / "was-run").exists()
