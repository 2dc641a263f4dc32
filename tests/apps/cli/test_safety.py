"""A run never replaces what it reads, and its own failure is never taken for a verdict."""

import shutil
from pathlib import Path

import pytest

from muntin.runtime.checker import Checker

EXAMPLES = Path(__file__).parents[3] / "examples"
FILES = {
    "state.rules": 'amendment state "State" amends ibc-2003\nadd lookup cap(width) from "caps.csv"\n',
    "town.rules": 'amendment town "Town" amends "state.rules"\n',
    "town.cases.yaml": "only: [2406.4]\ncases: [{name: a, facts: {glazed: no}, expect: not_applicable}]\n",
    "caps.csv": "width (in),cap (in)\n1,2\n",
    "plans.csv": "Mark,W,Glass\nA,2 ft,G1\n",
    "mapping.yaml": "W: width\n",
    "legend.yaml": "G1: {glass: tempered}\n",
}
READING = "plans.csv --mapping mapping.yaml --legend legend.yaml"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in FILES.items():
        Path(name).write_text(text)
    shutil.copytree(EXAMPLES / "stairs" / "rules", "stairs")
    Path("link.txt").symlink_to("state.rules")


@pytest.mark.parametrize(
    "command",
    [
        f"check {READING} --code town.rules -o state.rules",
        f"check {READING} --code town.rules -o link.txt",
        f"check {READING} --code town.rules -o caps.csv",
        f"check {READING} -o plans.csv",
        f"check {READING} -o legend.yaml",
        f"explain {READING} -o mapping.yaml",
        f"fix {READING} --code town.rules -o state.rules",
        "show 2406.4 --code town.rules -o state.rules",
        "graph --code stairs -o stairs/stairs.rules",
        "lint town.rules --quick -o state.rules",
        "fmt town.rules state.rules -o state.rules",
        "test --code stairs -o stairs/cases/steps.yaml",
        "test town.cases.yaml --code town.rules --junit state.rules",
        "diff ibc-2003 town.rules --cases town.cases.yaml -o state.rules",
    ],
)
def test_no_file_that_is_read_is_replaced(muntin, folder, command):
    target = Path(command.split()[-1])
    before = target.read_bytes()
    status, _, err = muntin(*command.split())
    assert (status, target.read_bytes()) == (2, before)
    assert "is one of the inputs" in err


def test_a_file_that_only_an_earlier_run_read_is_replaced(muntin, folder):
    muntin(*f"check {READING} -o legend.yaml".split())
    assert muntin("show", "2406.4", "-o", "legend.yaml")[0] == 0
    assert "2406.4" in Path("legend.yaml").read_text()


@pytest.mark.parametrize("asked", ["", "1"])
def test_a_failure_of_its_own_exits_70(muntin, monkeypatch, asked):
    monkeypatch.setattr(Checker, "check", lambda *_: 1 / 0)
    monkeypatch.setenv("MUNTIN_TRACEBACK", asked)
    status, out, err = muntin("check", EXAMPLES / "window.yaml")
    assert (status, out) == (70, "")
    assert "Muntin itself failed (ZeroDivisionError" in err
    assert "report it" in err
    assert ("Traceback (most recent" in err) == bool(asked)
