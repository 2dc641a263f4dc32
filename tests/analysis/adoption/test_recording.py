"""Adding an example to a case file."""

import shutil
from pathlib import Path

import pytest

from muntin import InputError, UsageError, load_code
from muntin.analysis.adoption.recording import with_case, with_change
from muntin.analysis.cases import run_cases

STAIRS = Path(__file__).resolve().parents[3] / "examples" / "stairs"
STEEP = {"riser": "9 in", "tread": "11 in"}
LOFT = "- name: A loft # kept\n  expect: {findings: {1.1: exempt}}\n"
SHARED = "facts: {riser: 9 in, tread: 11 in, loft_only: yes}\n"


@pytest.fixture(scope="module")
def code():
    return load_code(STAIRS / "hillside.rules")


@pytest.mark.parametrize(
    "text",
    [
        "",
        "# Only a comment",
        f"{SHARED}cases:\n{LOFT}",
        f"{SHARED}cases:\n{LOFT}".replace("\n", "\r\n"),
        f"cases:\n{LOFT}\n# For all\n{SHARED}",
        f"---\nstrict: yes\nonly: [1.1]\n{SHARED}cases:\n    - {{name: A loft, expect: exempt}}",
    ],
)
def test_a_case_joins_those_that_are_there_and_takes_none_of_their_facts(tmp_path, code, text):
    edited = with_case(text, "mine.yaml", code, "1.1", "violates", STEEP | {"of_another_code": "yes"})
    assert [row for row in text.splitlines() if row not in edited.splitlines()] == []
    (tmp_path / "mine.yaml").write_text(edited)
    run = run_cases(code, [tmp_path / "mine.yaml"], engine="columns")
    assert (run.passed, run.failed) == (1 + ("A loft" in text), 0)
    assert with_case(edited, "mine.yaml", code, "1.1", "violates", STEEP) == edited


@pytest.mark.parametrize(
    "text", ["- a list", "cases: [{name: A}]", "{cases: []}", "cases: 3", "a: [", "facts: x"]
)
def test_a_file_that_cannot_take_it_is_refused(code, text):
    with pytest.raises(InputError, match=r"mine\.yaml"):
        with_case(text, "mine.yaml", code, "1.1", "violates", STEEP)


def test_an_example_that_no_longer_holds_is_refused(code):
    with pytest.raises(UsageError, match="no longer gives"):
        with_case("", "mine.yaml", code, "1.1", "complies", STEEP)


def test_a_change_that_is_meant_no_longer_fails(tmp_path):
    shutil.copytree(STAIRS, tmp_path, dirs_exist_ok=True)
    code, text = load_code(tmp_path / "hillside.rules"), ""
    broken = [each.trial.label for each in run_cases(code, engine="columns").results if not each.passed]
    for name in broken:
        text = with_change(text, "hillside.cases.yaml", name, "Rails: start\nlower # now")
    (tmp_path / "hillside.cases.yaml").write_text(text)
    run = run_cases(code, engine="columns")
    assert broken and not run.failed
    assert {each.trial.change.because for each in run.results if each.trial.change} == {
        "Rails: start lower # now"
    }
