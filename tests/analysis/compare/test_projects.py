"""`diff --on` and `diff --prove`."""

import csv
import io
import threading

import pytest
from analysis.graph.towns import command, town_file

from muntin.analysis.compare import projects
from muntin.base import workers
from muntin.outputs.changes import comparison_text as text_report

HEADER = "id,element,width,height,bottom_edge,walking_surface_distance,near,glass\n"
CHANGE = {"clause": "2406.1.1", "old": "not_applicable", "new": "violates", "because": ["2406.3 item 7"]}


def schedule(path, sills):
    path.parent.mkdir(parents=True, exist_ok=True)
    rows = (f"{id},window,48 in,60 in,{sill} in,12 in,none,annealed\n" for id, sill in sills.items())
    path.write_text(HEADER + "".join(rows), encoding="utf-8")
    return path


@pytest.fixture
def diff(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    town = town_file(tmp_path, "amend 2406.3 item 7: replace 18 in with 24 in")
    # One case in place of the code's own, which are slow to run so often.
    (tmp_path / "one.yaml").write_text("cases: [{name: a, facts: {glazed: no}, expect: {missing: []}}]")
    return lambda *more: command("diff", "ibc-2003", town, "--only", "2406.1.1", "--cases", "one.yaml", *more)


def listed(ran):
    return [(each["file"].replace("\\", "/"), each["id"]) for each in ran.json["changed"]]


def test_a_schedule(diff, tmp_path):
    schedule(tmp_path / "a.csv", {"low": 17, "at 18": 18, "under 24": 23.9, "at 24": 24})
    ran = diff("--on", "a.csv", "--format", "json")
    assert ran.status == 1
    assert ran.json["changed"] == [
        {"id": id, **CHANGE, "amendments": ["town"], "file": "a.csv"} for id in ("at 18", "under 24")
    ]


def test_no_change_exits_with_0_even_though_a_pane_violates(diff, tmp_path):
    ran = diff("--on", schedule(tmp_path / "a.csv", {"W1": 6}), "--format", "json")
    assert (ran.status, ran.json["changed"]) == (0, [])


def test_a_pane_that_lacks_the_facts_to_tell_is_counted(diff, tmp_path):
    path = schedule(tmp_path / "a.csv", {"W1": 30})
    path.write_text(path.read_text() + "W2,window,48 in,60 in,,12 in,none,annealed\n")
    assert "More may change: for 1 pane," in diff("--on", "a.csv").out
    assert diff("--on", "a.csv", "--format", "json").json["projects"][0]["undecided"] == 1


@pytest.mark.parametrize("rows", [2, 3, 10_000])
def test_a_folder_gives_the_same_however_it_is_batched(diff, tmp_path, monkeypatch, rows):
    monkeypatch.setattr(projects, "BATCH_ROWS", rows)
    schedule(tmp_path / "past/2024/a.csv", {"W1": 20})
    schedule(tmp_path / "past/2024/b.csv", {"W1": 30})
    schedule(tmp_path / "past/2025/c.csv", {f"W{n}": 16 + n for n in range(1, 10)})
    (tmp_path / "past/d.yaml").write_text(
        "subjects: [{id: W1, element: window, area: 20 ft2, bottom_edge: 19 in, top_edge: 7 ft,"
        " walking_surface_distance: 0 in, near: none, glass: annealed}]"
    )
    ran = diff("--on", "past", "--format", "json")
    assert ran.status == 1
    assert listed(ran) == [
        ("past/2024/a.csv", "W1"),
        *(("past/2025/c.csv", f"W{n}") for n in range(2, 8)),
        ("past/d.yaml", "W1"),
    ]
    assert [each["subjects"] for each in ran.json["projects"]] == [1, 1, 9, 1]


def test_bad_files_and_cells_are_named_and_do_not_stop_the_rest(diff, tmp_path):
    schedule(tmp_path / "past/a.csv", {"W1": "twenty", "W2": 20})
    (tmp_path / "past/b.xlsx").write_text("not a workbook")
    (tmp_path / "past/plans.pdf").write_text("")
    ran = diff("--on", "past", "--format", "json")
    assert ran.status == 2 and listed(ran) == [("past/a.csv", "W2")]
    assert all(words in ran.err for words in ("twenty", "b.xlsx was left out", "plans.pdf"))


def test_a_file_that_fails_part_way_leaves_none_of_its_findings(diff, tmp_path, monkeypatch):
    monkeypatch.setattr(projects, "BATCH_ROWS", 2)
    broken = schedule(tmp_path / "past/a.csv", {f"W{n}": 20 for n in range(300)})
    broken.write_text(broken.read_text() + 'W300,"window\n')
    schedule(tmp_path / "past/b.csv", {"W1": 20})
    ran = diff("--on", "past", "--format", "json")
    assert ran.status == 2 and listed(ran) == [("past/b.csv", "W1")]


def test_files_are_joined_only_on_request(diff, tmp_path):
    schedule(tmp_path / "a.csv", {"W1": 30})
    (tmp_path / "b.csv").write_text("id,bottom_edge\nW1,20 in\n")
    assert listed(diff("--on", "a.csv", "--on", "b.csv", "--join", "--format", "json")) == [("a.csv", "W1")]
    assert ("a.csv", "W1") not in listed(diff("--on", "a.csv", "--on", "b.csv", "--format", "json"))


def test_set_gives_facts_to_every_project(diff, tmp_path):
    schedule(tmp_path / "past/a.csv", {"W1": 20})
    ran = diff("--on", "past", "--set", "decorative=yes", "--format", "json")
    assert [each["new"] for each in ran.json["changed"]] == ["exempt"]


def test_text_cuts_a_long_list_and_csv_does_not(diff, tmp_path, monkeypatch):
    monkeypatch.setattr(text_report, "MOST_IDS", 2)
    schedule(tmp_path / "a.csv", {"W1": 20, "W2": 20, "=1+1": 20})
    out = diff("--on", "a.csv").out
    assert (
        "2406.1.1: not applicable -> violates (3)\n    because of 2406.3 item 7, by Ordinance of town" in out
    )
    assert "a.csv: W1, W2 and 1 more" in out and "changes.csv" in out
    rows = list(csv.DictReader(io.StringIO(diff("--on", "a.csv", "--format", "csv").out)))
    assert [row["id"] for row in rows] == ["W1", "W2", "'=1+1"]
    assert list(rows[0].values()) == [
        *("a.csv", "W1", "2406.1.1", "not_applicable", "violates", "2406.3 item 7", "town", "2406.1.1")
    ]


def test_a_report_is_never_written_over_a_project(diff, tmp_path):
    before = schedule(tmp_path / "past/a.csv", {"W1": 20}).read_text()
    assert diff("--on", "past", "-o", "past/a.csv").status == 2
    assert (tmp_path / "past/a.csv").read_text() == before


def test_a_proofs_witnesses_are_true_and_can_be_saved(diff):
    ran = diff("--prove", "--save-witnesses", "witnesses.yaml", "--format", "json")
    assert (ran.status, ran.json["proof"]["relation"]) == (1, "stricter")
    assert {"clause", "old", "new", "facts"} <= ran.json["proof"]["witnesses"][0].keys()
    assert command("test", "witnesses.yaml", "--code", "town.rules").status == 0
    assert command("test", "witnesses.yaml").status == 1


def test_a_proof_of_sameness_exits_with_0():
    status, out, _ = command("diff", "ibc-2003", "780-cmr-7", "--prove")
    assert status == 0 and "780-cmr-7 against ibc-2003: same" in out


def test_an_unfinished_proof_exits_with_3(diff):
    ran = diff("--prove", "--timeout", "0.000001", "--format", "json")
    assert (ran.status, ran.json["proof"]["relation"]) == (3, "unknown")


@pytest.mark.parametrize("fate", ["works", "dies", "cannot start"])
def test_a_folder_gives_the_same_on_several_cores(diff, tmp_path, monkeypatch, fate):
    for number in range(6):
        schedule(tmp_path / f"past/{number}.csv", {f"W{number}": 20, "bad": "x"})
    (tmp_path / "past/5.yaml").write_text("subjects: [")
    alone = diff("--on", "past", "--format", "json")
    answers, is_done, result, lots = [], threading.Event(), workers.Worker.result, projects.on_every_core

    def noted(worker):
        answers.append(result(worker) if fate != "dies" or not answers else None)
        if len(answers) == 3 or answers[-1] is None:
            is_done.set()
        return answers[-1]

    def slowly(*given):
        """This process waits, so that the worker is sure to get its share."""
        for each in lots(*given):
            assert is_done.wait(120)
            yield each

    monkeypatch.setattr(projects, "BYTES_IN_A_LOT", 1)
    monkeypatch.setattr(projects, "on_every_core", slowly)
    monkeypatch.setattr(workers, "PATIENCE", 0)
    monkeypatch.setattr(workers, "cores", lambda: 2)
    monkeypatch.setattr(workers.Worker, "result", noted)
    if fate == "cannot start":
        monkeypatch.setattr(workers.sys, "executable", str(tmp_path / "no-python"))
    shared = diff("--on", "past", "--format", "json")
    assert (shared.status, shared.out, shared.err) == (2, alone.out, alone.err)
    assert len(listed(shared)) == 6
    assert any(answer and answer[0].projects for answer in answers) == (fate == "works")
