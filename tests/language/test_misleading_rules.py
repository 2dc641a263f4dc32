"""Rules that load, but could be read as something that their writer did not mean."""

import json
from fractions import Fraction

import pytest
from runtime.samples import rules

from muntin import Checker
from muntin.analysis.solver import oracle
from muntin.analysis.solver.abstraction import Undecided
from muntin.language.syntax.printing import show

PLANS = "id,element,glass,width,height,{},walking surface distance,near\n"
PLANS += "W1,window,annealed,4 ft,5 ft,6 in,0 in,none\n"


@pytest.mark.parametrize(
    ("written", "inches"),
    [
        ("3 ft - 6 in", 42),
        ("3 ft-6 in", 42),
        ("3 ft 6 in", 42),
        ("3 feet - 6 1/2 inches", Fraction(85, 2)),
        ("3' - 6 in", 42),
        ('3 ft - 6"', 42),
        ("3' - 6\"", 42),
        ("1 in + 3 ft - 11 in", 48),
        ("2 * 3 ft - 6 in", 84),
        ("3 ft - (6 in)", 30),
        ("10 ft - 18 in", 102),
        ("3 ft - 1 ft", 24),
    ],
)
def test_feet_and_inches_are_one_length_as_in_a_schedule(written, inches):
    for _ in ("as written", "as shown"):
        code = rules(f'fact a: length\ndefine limit = {written}\nclause 1 "T"\n  require a < limit\n')
        assert Checker(code).check([{"a": "1 in"}])[0].values["limit"] == inches
        written = show(code.definitions[0].value)


def town(tmp_path, fact, header):
    name = fact.partition(":")[0]
    (tmp_path / "town.rules").write_text(
        f'amendment r "R" amends ibc-2003\nadd fact {fact}\nadd clause 9.1 "T"\n  require {name} > 72 in\n'
    )
    (tmp_path / "plans.csv").write_text(PLANS.format(header))
    return tmp_path / "town.rules", tmp_path / "plans.csv"


@pytest.mark.parametrize(
    ("fact", "header"),
    [("sill_height: length", "Sill height"), ('ledge: length, also called "sill"', "SILL")],
)
def test_a_new_fact_takes_no_column_from_an_old_one(muntin, tmp_path, fact, header):
    code, plans = town(tmp_path, fact, header)
    assert muntin("check", plans, "--code", code, "--only", "2406.1.1")[0] == 1
    assert "gives `bottom_edge`, and not the new fact" in muntin("lint", code, "--quick")[1]


def test_diff_reads_an_input_as_check_does_under_each_code(muntin, tmp_path):
    code, plans = town(tmp_path, "sill_height: length", "sill_height")
    _, out, _ = muntin("diff", "ibc-2003", code, "--on", plans, "--only", "2406.1.1", "--format", "json")
    assert [(each["old"], each["new"]) for each in json.loads(out)["changed"]] == [("violates", "needs_info")]


@pytest.mark.parametrize("command", ["check {0}/steps.csv", "show 1", "graph", "lint --quick"])
def test_every_use_warns_of_the_greatest_of_one_value(muntin, tmp_path, command):
    (tmp_path / "a.rules").write_text(
        'fact riser: length\nclause 1 "T"\n  require max(riser) - min(riser) < 1 in\n'
    )
    (tmp_path / "steps.csv").write_text("id,riser\nA,7 in\nB,5 in\n")
    status, out, err = muntin(*command.format(tmp_path).split(), "--code", tmp_path)
    assert status == 0
    assert (out + err).count("rules see one subject at a time") == 2


def test_lint_says_how_many_questions_the_solver_gave_up_on(muntin, tmp_path, monkeypatch):
    asked = []

    def give_up(*question):
        asked.append(question)
        raise Undecided

    monkeypatch.setattr(oracle.Solver, "possible", give_up)
    (tmp_path / "a.rules").write_text(
        'fact a: length\nclause 1 "T"\n  when a > 1 in and a < 1 in\n  require a < 2 in\n'
    )
    _, out, _ = muntin("lint", tmp_path)
    assert asked and f"left {len(asked)} question" in out
    assert "no problems found" not in out
