"""Follows the amending guide: saves its files, runs its commands, and makes the slips that it lists."""

import re
import shlex
from pathlib import Path

import pytest
from analysis.graph.towns import command, town_file

from muntin.codes.catalogue import shipped_amendments

PAGE = (Path(__file__).resolve().parents[2] / "docs/guides/amending.md").read_text(encoding="utf-8")
STEPS = re.findall(r"(?s)(?:save this as\s`([\w.]+)`[^`]*)?```(\w+)\n(.*?)```", PAGE)
SLIPS = re.findall(r"(?m)^\| `(.*?)` \| (.*) \|$", PAGE)


def as_pattern(shown):
    """`...` alone stands for any lines, and within a line, for any words."""
    return "".join(
        r"(?:.*\n)*?" if line == "..." else ".*".join(map(re.escape, line.split("..."))) + "\n"
        for line in shown.splitlines()
    )


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "100")


def test_each_command_prints_what_the_guide_shows():
    statuses = []
    for name, kind, text in STEPS:
        if kind != "console":
            Path(name).write_text(text, "utf-8")
            continue
        for entry in re.split(r"(?m)^\$ muntin ", text)[1:]:
            typed, shown = entry.split("\n", 1)
            ran = command(*shlex.split(typed))
            assert re.fullmatch(as_pattern(shown), ran.out), f"{typed}\n{ran.out}{ran.err}"
            statuses.append(f"{typed.split()[0]} {ran.status}")
    assert ", ".join(statuses) == "show 0, lint 0, test 1, test 0, diff 1"
    assert Path("packet.docx").is_file()


def test_what_it_quotes_of_the_states_is_in_their_files():
    files = {"NC": "nc-residential-2024", "OR": "or-residential-2023"}
    rows = re.findall(r"(?m)^\| (NC|OR) \|.*?\| (`.*`) \|$", PAGE)
    assert {state for state, _ in rows} == files.keys()
    for state, lines in rows:
        text = shipped_amendments()[files[state]].read_text("utf-8")
        assert [line for line in re.findall("`(.*?)`", lines) if line not in text] == []


def test_the_guide_lists_slips():
    assert len(SLIPS) >= 5


@pytest.mark.parametrize(("slip", "advice"), SLIPS)
def test_each_slip_gets_the_advice_that_the_guide_quotes(tmp_path, slip, advice):
    is_command = slip.startswith("muntin ")
    town_file(tmp_path, "" if is_command else slip, "irc-2021")
    ran = command(*slip.split()[1:]) if is_command else command("lint", "town.rules")
    assert ran.status == 2
    assert advice in ran.err
