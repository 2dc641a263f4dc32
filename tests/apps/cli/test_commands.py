"""`muntin check` and `muntin explain`, as a user runs them."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from muntin.apps.cli import run

WINDOW = str(Path(__file__).parents[3] / "examples" / "window.yaml")
ORDINARY = ["element=window", "glass=annealed", "near=none", "walking_surface_distance=0 in"]
SETTINGS = [word for setting in ORDINARY for word in ("--set", setting)]


def schedule(tmp_path, *rows):
    path = tmp_path / "plans.csv"
    path.write_text("\n".join(["Mark,Width,Height,Sill height", *rows]) + "\n")
    return path


@pytest.mark.parametrize(
    ("row", "expected"),
    [("A,2 ft,2 ft,", 0), ("A,4 ft,6 ft,6 in", 1), ("A,-4 ft,6 ft,6 in", 2), ("A,4 ft,6 ft,", 3)],
)
def test_exit_statuses(muntin, tmp_path, row, expected):
    status, out, _ = muntin("check", schedule(tmp_path, row), "--only", "2406.1.1", *SETTINGS)
    assert status == expected
    assert out.startswith("1 pane: ")


def test_the_text_report_leads_with_counts_then_the_answer_then_corrections(muntin, tmp_path):
    plans = schedule(tmp_path, "A,4 ft,6 ft,6 in", "B,4 ft,6 ft,", "C,4 ft,7 ft,")
    _, out, _ = muntin("check", plans, "--only", "2406.1.1", *SETTINGS)
    assert out.startswith("3 panes: 1 violates, 2 need information")
    assert out.index("does not show it (1 pane)") < out.index("Depends: ") < out.index("Corrections")
    assert max(map(len, out.splitlines())) <= 110


def test_json_has_the_documented_keys(muntin):
    _, out, _ = muntin("check", WINDOW, "--only", "2406.1.1", "--format", "json", "--engine", "columns")
    document = json.loads(out)
    assert [document[key] for key in ("format", "code", "engine", "only")] == [
        1,
        "ibc-2003",
        "columns",
        ["2406.1.1"],
    ]
    (subject,) = document["subjects"]
    assert subject["findings"] == {"2406.1.1": {"status": "violates", "missing": []}}
    expected = {"width": {"value": 48, "unit": "in"}, "pool_distance": "none", "required_category": "II"}
    assert expected.items() <= subject["values"].items()
    assert "2406.3 item 7" in subject["applied"]
    assert {"bar_size", "continuous_backing", "decorative"} <= set(subject["presumed"])


def test_explain_gives_its_trace_as_json(muntin):
    _, out, _ = muntin("explain", WINDOW, "--id", "W1", "2406.3 item 7", "--format", "json")
    assert json.loads(out)["trace"]["steps"][0]["about"] == "2406.3 item 7"


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        (["check", WINDOW, "--only", "2406.3"], "Try --only 2406.1.1"),
        (["check", WINDOW, "--only", "2499"], "no provision `2499`"),
        (["check", WINDOW, "--set", "glass"], "FACT=VALUE"),
        (["check", WINDOW, "--set", "glas=tempered"], "`glass`"),
        (["check", WINDOW, "--code", "ibc-2030"], "ibc-2003"),
        (["check", WINDOW, "-o", WINDOW], "one of the inputs"),
        (["check", "absent.csv"], "absent.csv"),
        (["explain", WINDOW, "--id", "W2"], "W1"),
        (["explain", WINDOW, "botom_edge"], "`bottom_edge`"),
        (["chek"], "`check`"),
    ],
)
def test_bad_usage_says_how_to_put_it_right(muntin, arguments, says):
    status, out, err = muntin(*arguments)
    assert (status, out) == (2, "")
    assert says in err


@pytest.mark.parametrize("format", ["text", "csv"])
def test_no_escape_sequence_or_formula_gets_through(muntin, tmp_path, format):
    plans = schedule(tmp_path, "\x1b[2JA,4 ft,6 ft,6 in", "=1+1,4 ft,\x1b]0;x,6 in")
    _, out, err = muntin("check", plans, "--format", format, *SETTINGS)
    assert "[2JA" in out
    assert "\x1b" not in out + err
    assert "\n=1+1" not in out


def test_a_closed_pipe_ends_quietly(tmp_path):
    plans = schedule(tmp_path, *(f"W{n},4 ft,6 ft,6 in" for n in range(500)))
    command = [sys.executable, "-m", "muntin", "check", plans, "--format", "json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.read(10)
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


def test_an_interrupt_leaves_the_old_output_alone(muntin, tmp_path, monkeypatch):
    def interrupted(results):
        yield "{"
        raise KeyboardInterrupt

    monkeypatch.setattr("muntin.outputs.review.json_report.json_chunks", interrupted)
    report = tmp_path / "report.json"
    report.write_text("old")
    assert muntin("check", WINDOW, "-o", report)[0] == 130
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("report.json", "old")]


def test_the_duplex_has_ten_category_two_windows(muntin, shared):
    plans = shared / "real" / "duplex_windows.csv"
    _, out, _ = muntin("check", plans, "--only", "2406.1.1", *SETTINGS, "--format", "json")
    found = [(s["verdict"], s["values"]["required_category"]) for s in json.loads(out)["subjects"]]
    assert sorted(found) == [("complies", "none")] * 12 + [("violates", "II")] * 10


def test_the_lake_house_gives_62_subjects_and_few_questions(muntin, shared):
    plans = shared / "real" / "kegonsa_window_schedule.csv"
    status, out, _ = muntin(
        "check", plans, "--only", "2406.1.1", "--set", "element=window", "--format", "json"
    )
    subjects = json.loads(out)["subjects"]
    assert (status, len(subjects)) == (3, 62)
    assert len({name for subject in subjects for name in subject["missing"]}) <= 7


def test_rules_that_require_nothing_say_so(tmp_path, capsys):
    (tmp_path / "facts.rules").write_text("fact width: length\n")
    (tmp_path / "one.csv").write_text("id,width\nA,1 in\n")
    run(["check", str(tmp_path / "one.csv"), "--code", str(tmp_path)])
    assert "These rules require nothing" in capsys.readouterr().out


def test_a_failed_write_names_the_file_and_keeps_the_old_one(tmp_path):
    report = tmp_path / "report.json"
    report.write_text("old")
    limited = ["sh", "-c", 'ulimit -f 1; exec "$@"', "sh", sys.executable, "-m", "muntin"]
    ran = subprocess.run([*limited, "check", WINDOW, "-o", report], capture_output=True, text=True)
    assert (ran.returncode, ran.stderr) == (2, f"error: {report}: File too large.\n")
    assert [(path, path.read_text()) for path in tmp_path.iterdir()] == [(report, "old")]


def test_the_full_report_has_every_question_and_the_plain_one_no_names_of_facts(muntin, tmp_path):
    path = schedule(tmp_path, "W1,4 ft,5 ft,")
    missing = json.loads(muntin("check", path, "--format", "json")[1])["subjects"][0]["missing"]
    plain, full = muntin("check", path)[1], muntin("check", path, "--full")[1]
    assert missing and all(f"[{name}]" in full for name in missing)
    assert not [name for name in missing if "_" in name and name in plain]
