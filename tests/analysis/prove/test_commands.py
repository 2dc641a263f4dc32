"""`diff --prove` and `fix`, from the command line and back through `check` and `test`."""

import json

import pytest

from muntin.apps.cli import run

PATIENT = ("--timeout", "3600")
RULES = """code gates "Gates"
fact width: length, from 1 in to 100 ft, changeable
fact braced: yes or no, changeable
clause 1.10 "Wide gates"
  when width > 48 in
  require braced
"""


@pytest.fixture
def muntin(capfd, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "gates").mkdir()
    (tmp_path / "gates" / "gates.rules").write_text(RULES)
    (tmp_path / "town.rules").write_text(
        'amendment town "Town" amends gates\namend 1.10: replace 48 in with 40 in\n'
    )
    (tmp_path / "plans.csv").write_text("id,width,braced\nG1,5 ft,no\nG2,3 ft,no\n")

    def call(*arguments):
        return run(list(arguments)), *capfd.readouterr()

    return call


def test_a_witness_reproduces_under_check(muntin, tmp_path):
    status, out, _ = muntin("diff", "gates", "town.rules", "--prove", *PATIENT, "--format", "json")
    proof = json.loads(out)["proof"]
    assert (status, proof["relation"]) == (1, "stricter")
    witness = proof["witnesses"][0]
    (tmp_path / "witness.json").write_text(json.dumps({"subjects": [{"id": "W", **witness["facts"]}]}))
    for code, side in (("gates", "old"), ("town.rules", "new")):
        [subject] = json.loads(muntin("check", "witness.json", "--code", code, "--format", "json")[1])[
            "subjects"
        ]
        assert subject["findings"][witness["clause"]]["status"] == witness[side]


def test_saved_witnesses_pass_under_the_new_code_and_fail_under_the_old(muntin):
    _, out, _ = muntin("diff", "gates", "town.rules", "--prove", *PATIENT, "--save-witnesses", "saved.yaml")
    assert "town against gates: stricter" in out
    for code, counts in (("town.rules", (2, 0)), ("gates", (0, 2))):
        report = json.loads(muntin("test", "saved.yaml", "--code", code, "--format", "json")[1])
        assert (report["passed"], report["failed"]) == counts


def test_the_same_code_exits_0_and_an_unknown_relation_3(muntin):
    assert muntin("diff", "gates", "gates", "--prove", *PATIENT)[0] == 0
    assert muntin("diff", "gates", "town.rules", "--prove", "--timeout", "0.0001")[0] == 3


def test_fix_lists_changes_in_text_and_json(muntin):
    command = ("fix", "plans.csv", "--code", "gates", *PATIENT, "--id", "G1")
    status, out, _ = muntin(*command, "--format", "json")
    changes = [option["changes"] for option in json.loads(out)["options"]]
    assert (status, sorted(changes, key=str)) == (1, [{"braced": "yes"}, {"width": "48 in"}])
    assert "Change the width from 60 in to 48 in." in muntin(*command)[1]


def test_fix_of_a_subject_that_complies_exits_0(muntin):
    status, out, _ = muntin("fix", "plans.csv", "--code", "gates", "--id", "G2")
    assert (status, "no violation to fix" in out) == (0, True)


@pytest.mark.parametrize(
    ("choice", "hint"), [((), "--id. The first with violations are G1"), (("--id", "G9"), "G9")]
)
def test_fix_needs_a_subject_that_exists(muntin, choice, hint):
    status, out, err = muntin("fix", "plans.csv", "--code", "gates", *choice)
    assert (status, out) == (2, "")
    assert hint in err
