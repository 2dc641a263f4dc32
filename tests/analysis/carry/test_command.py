"""`muntin carry`, and the cases that go along."""

import json
import shutil
from pathlib import Path

import pytest

from muntin import load_code
from muntin.analysis.carry import carry_amendment
from muntin.analysis.cases import run_cases
from muntin.analysis.prove.proving import prove

CODE = """code {id} "{id}"
fact width: length
fact height: length
clause {width} "Width"
  topic width
  require width <= 8 ft
clause {height} "Height"
  topic height
  require height <= {limit}
"""
TOWN = (
    'amendment town "Town" amends old\namend 1.1: replace 8 ft with 6 ft\namend 1.2: replace 8 ft with 6 ft\n'
)
TOWN += 'add clause 1.2.1 "Tall"\n  require 9.9 is met\nadd clause 9.9 "Gone"\n  require 1.3 is met\n'
BLOCK = """# Mine.
cases:
  - name: wide
    only: 1.1
    facts: {width: 7 ft}
    expect: {findings: {"1.1": violates}}  # seven feet
  - name: tall
    only: [1.2]
    facts: {height: 7 ft}
    expect: violates
  - name: gone
    only: [9.9]
    cases:
      - {name: one, facts: {width: 1 ft}, expect: complies}
"""
FLOW = """{"cases": [{"name": "wide", "only": "1.1",
 "facts": &f {"width": "7 ft", "height": "7 ft"}, "expect": "violates"},
 {"name": "tall", "only": ["1.2"], "facts": *f, "expect": "violates"},
 {"name": "gone", "only": ["9.9"], "cases": [{"name": "one", "facts": *f, "expect": "complies"}]}]}"""


@pytest.fixture
def town(tmp_path):
    lapsing = 'clause 1.3 "Slim"\n  topic slim\n  require width <= 9 ft\n'
    for id, width, height, limit, more in (
        ("old", "1.1", "1.2", "8 ft", lapsing),
        ("new", "1.2", "1.1", "9 ft", ""),
    ):
        (tmp_path / id).mkdir()
        (tmp_path / id / "code.rules").write_text(
            CODE.format(id=id, width=width, height=height, limit=limit) + more
        )
    (tmp_path / "town.rules").write_text(TOWN)
    return tmp_path


def test_springfield_goes_to_2021_with_its_cases(muntin, tmp_path):
    for path in (Path(__file__).parents[3] / "examples").glob("springfield.*"):
        shutil.copy(path, tmp_path)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    status, out, _ = muntin(
        "carry", tmp_path / "springfield.rules", "--to", "ibc-2021", "-o", tmp_path / "new.rules"
    )
    assert status == 0 and "4 instructions: 4 carried." in out and "7th edition, whose changes" in out
    assert before == {path: path.read_bytes() for path in before}
    run = run_cases(load_code(tmp_path / "new.rules"), [tmp_path / "new.cases.yaml"], engine="columns")
    changed = {result.trial.label for result in run.results if result.result == "changed"}
    assert not run.failed and {"Beside a door: farther", "Windows: behind a rail: at 34 in"} <= changed
    assert sum(result.case.file.name == "new.cases.yaml" for result in run.results) == 11


@pytest.mark.parametrize("cases", [BLOCK, FLOW, BLOCK.replace("\n", "\r\n"), BLOCK.replace("y: ", "y:\xa0")])
def test_cases_take_the_new_numbers_and_none_is_lost(town, cases):
    result = carry_amendment(TOWN, town / "town.rules", town / "new", cases=cases)
    assert [(each.about, each.outcome) for each in result.case_notes] == [
        ("wide", "carried"),
        ("tall", "needs_person"),
        ("gone: one", "needs_person"),
    ]
    assert "name: gone" in result.cases and ("# seven feet" in result.cases or cases == FLOW)
    (town / "next.rules").write_text(result.text)
    (town / "next.cases.yaml").write_text(result.cases)
    run = run_cases(load_code(town / "next.rules"), engine="columns")
    assert [(r.case.name, r.trial.scope.only, r.passed) for r in run.results] == [
        ("wide", ("1.2",), True),
        ("tall", ("1.1",), False),
    ]


def test_the_status_is_3_where_a_person_is_needed(muntin, town):
    status, out, err = muntin("carry", town / "town.rules", "--to", town / "new", "--format", "json")
    outcomes = [(each["line"], each["outcome"]) for each in json.loads(out)["instructions"]]
    assert outcomes == [(2, "carried"), (3, "needs_person"), (4, "needs_person"), (6, "needs_person")]
    assert status == 3 and "Nothing was written" in err


def test_no_file_is_written_over(muntin, town):
    def carry(name, *more):
        return muntin("carry", town / "town.rules", "--to", town / "new", "-o", town / name, *more)

    (town / "link.rules").symlink_to(town / "town.rules")
    (town / "mine.cases.yaml").write_text("# work")
    for name, message in (
        ("town.rules", "is an original"),
        ("link.rules", "is an original"),
        ("a.txt", ".rules"),
    ):
        status, _, err = carry(name, "--force")
        assert status == 2 and message in err
    assert "--force" in carry("mine.rules")[2] and not (town / "mine.rules").exists()
    assert carry("mine.rules", "--force")[0] == carry("mine.rules", "--force")[0] == 3
    assert "among a code's own rules" in carry("old/code.rules", "--force")[2]
    assert (town / "town.rules").read_text() == TOWN


def test_a_whole_code_is_not_carried(muntin):
    status, _, err = muntin("carry", "ibc-2003", "--to", "ibc-2021")
    assert status == 2 and "only an amendment" in err


def test_a_clause_that_only_repeated_the_old_code_is_still_carried(town):
    text = 'amendment town "Town" amends old\nadd clause 9.1 "Also"\n  require 1.1 is met\n'
    [result] = carry_amendment(text, town / "town.rules", town / "new").instructions
    assert (result.outcome, result.new) == ("carried", 'add clause 9.1 "Also"\n  require 1.2 is met')


def test_springfield_is_still_only_stricter_for_louvers_once_carried():
    path = Path(__file__).resolve().parents[3] / "examples" / "springfield.rules"
    carriage = carry_amendment(path.read_text("utf-8"), path, "ibc-2021")
    assert prove(carriage.base, carriage.new, ["2406.1.4"]).relation == "stricter"
