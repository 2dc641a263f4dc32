"""A report that is streamed, by one process or two, is the one that a whole check gives."""

import csv
import io
import json
import sys

import pytest

import muntin
from benchmarks.panes import DIFFERENT, write_schedule
from muntin.apps import bulk
from muntin.apps.bulk import streaming
from muntin.apps.cli import run
from muntin.base import workers
from muntin.outputs.review.csv_report import results_as_csv
from muntin.runtime.chainers.engines import choose_engine

BATCH = 50


@pytest.fixture(params=["one process", "two processes"])
def parts_from_worker(request, monkeypatch):
    """Streams in small batches. The list gets what the worker answers."""
    monkeypatch.setattr(streaming, "BATCH_ROWS", BATCH)
    parts, result = [], workers.Worker.result
    if request.param == "two processes":
        monkeypatch.setattr(streaming, "BYTES_WORTH_A_WORKER", 0)
        monkeypatch.setattr(streaming, "cores", lambda: 2)
        monkeypatch.setattr(workers.Worker, "result", lambda self: parts.append(result(self)) or parts[-1])
        return parts
    return None


two_processes = pytest.mark.parametrize("parts_from_worker", ["two processes"], indirect=True)


@pytest.fixture
def check(capfd):
    def call(*arguments):
        return run(["check", *map(str, arguments)]), *capfd.readouterr()

    return call


def schedule(tmp_path, edit=lambda rows: None):
    write_schedule(path := tmp_path / "plans.csv", 4 * BATCH + 7, DIFFERENT)
    rows = list(csv.reader(path.read_text().splitlines()))
    edit(rows)
    path.write_text("".join(",".join(row) + "\n" for row in rows))
    return path


def test_streamed_equals_whole(tmp_path, check, parts_from_worker):
    def roughen(rows):
        for row in (3, 4, 60, 170):
            rows[row][0] = "W1"
        rows[110][0], rows[120][0] = "", "W1#3"
        rows[70][5], rows[190][6], rows[80][7] = "wide", "-4", ""
        rows[130:130] = [[]] * 2 * BATCH + [rows[0]]
        rows += [[]] * BATCH

    path = schedule(tmp_path, roughen)
    whole = muntin.check_files(path, set_facts={"risk_category": "II"}, strict=True)
    status, out, err = check(path, "--format", "csv", "--set", "risk_category=II", "--strict")
    streamed, expected = (list(csv.reader(io.StringIO(text))) for text in (out, results_as_csv(whole)))
    assert [row[1:] for row in streamed] == [row[1:] for row in expected]
    assert [streamed[row][0] for row in (3, 4, 60, 110, 170)] == ["W1", "W1#2", "W1#3", "pane-110", "W1#4"]
    assert len({row[0] for row in streamed}) == len(streamed)
    assert status == whole.exit_status == 2
    assert err.splitlines() == [f"error: {problem}" for problem in whole.problems]
    assert parts_from_worker is None or (len(parts_from_worker) > 3 and all(parts_from_worker))


def test_repeated_ids_are_numbered_on_from_batch_to_batch(tmp_path, check, parts_from_worker):
    def repeat(rows):
        for number, row in enumerate(rows[1:]):
            row[0] = f"W{number % 70}"

    path = schedule(tmp_path, repeat)
    check(path, "--format", "csv", "--only", "2406", "-o", report := tmp_path / "report.csv")
    assert report.read_text() == results_as_csv(muntin.check_files(path, only=["2406"]))
    assert report.read_text().splitlines()[141].startswith("W0#3,")


@pytest.mark.parametrize(("rating", "expected"), [("II", 0), ("", 3), ("none", 1), ("gold", 2)])
def test_the_exit_status_is_that_of_the_worst_batch(tmp_path, check, monkeypatch, rating, expected):
    monkeypatch.setattr(streaming, "BATCH_ROWS", 1)
    path = tmp_path / "doors.csv"
    rows = [f"D,sliding_door,tempered,3 ft,7 ft,{each}\n" for each in ("II", rating, "II")]
    path.write_text("".join(["id,element,glass,width,height,impact_rating\n", *rows]))
    assert check(path, "--format", "csv", "--only", "2406.1.1")[0] == expected


@two_processes
@pytest.mark.parametrize("fate", ["never starts", "dies"])
def test_the_work_is_done_without_the_worker(tmp_path, check, monkeypatch, parts_from_worker, fate):
    submit = workers.Worker.submit

    def die_on_the_way(self, *job):
        if self._process and len(parts_from_worker) == 2:
            self._process.kill()
        submit(self, *job)

    if fate == "dies":
        monkeypatch.setattr(workers.Worker, "submit", die_on_the_way)
    else:
        monkeypatch.setattr(sys, "executable", str(tmp_path / "no-python"))
    path = schedule(tmp_path)
    assert check(path, "--format", "csv") == (1, results_as_csv(muntin.check_files(path)), "")
    assert sum(map(bool, parts_from_worker)) == (2 if fate == "dies" else 0)


def test_a_late_fault_leaves_no_part_of_a_report(tmp_path, check, parts_from_worker):
    path = schedule(tmp_path, lambda rows: rows.extend([rows[1]] * 1000 + [['"W9', "window"]]))
    (report := tmp_path / "report.csv").write_text("earlier")
    for destination in ([], ["-o", report]):
        status, out, err = check(
            path, "--format", "csv", "--only", "2406.1.1", "--engine", "columns", *destination
        )
        assert (status, out) == (2, "")
        assert "line 1209" in err
    assert report.read_text() == "earlier"
    assert sorted(tmp_path.iterdir()) == [path, report]


@pytest.mark.parametrize(("least", "asked"), [(2, None), (3, None), (2, choose_engine(None))])
def test_bulk_work_takes_columns_unless_an_engine_is_named(tmp_path, check, monkeypatch, least, asked):
    monkeypatch.setattr(bulk, "BULK_SUBJECTS", least)
    (path := tmp_path / "plans.csv").write_text("id,element\nA,window\nB,window\n")
    _, out, _ = check(path, "--format", "json", *(["--engine", asked] if asked else []))
    assert json.loads(out)["engine"] == ("columns" if least == 2 and not asked else choose_engine(None))
