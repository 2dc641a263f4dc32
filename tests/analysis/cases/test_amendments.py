"""Telling the cases that an amendment is meant to change from those that it broke."""

from pathlib import Path

import pytest

LOWER = "amend 1.1: replace 6 in with 4 in"
LOW_VIOLATES = "changes: [{case: low, because: Rails start lower., expect: violates}]"


@pytest.fixture
def amend(write):
    def amendment(lines, cases="", id="town", base="ramps", name=""):
        if cases:
            write(f"{name or id}.cases.yaml", cases)
        return write(f"{name or id}.rules", f'amendment {id} "Invented" amends {base}\n{lines}\n')

    return amendment


def unusual(document):
    return {name: result for name, result in document["results"].items() if result != "passed"}


@pytest.mark.parametrize(
    ("cases", "results"),
    [
        ("", {"low": "broken"}),
        (LOW_VIOLATES, {"low": "changed"}),
        ("changes: [{case: low}]", {"low": "changed"}),
        ("changes: [{case: 'rails.yaml: low'}]", {"low": "changed"}),
        ("changes: [{case: low, expect: exempt}]", {"low": "failed"}),
        ("changes: [{case: bare}]", {"low": "broken", "bare": "unchanged"}),
        ("changes: [{case: bare, expect: violates}]", {"low": "broken", "bare": "unchanged"}),
    ],
)
def test_only_a_declared_change_passes(amend, report, cases, results):
    document = report(code=amend(LOWER, cases))
    assert unusual(document) == results
    assert document["failed"] == sum(result != "changed" for result in results.values())


def test_a_change_is_shown_with_its_reason(amend, muntin_test):
    output = muntin_test(code=amend(LOWER, LOW_VIOLATES))[1]
    assert "finding 1.1: not_applicable -> violates\n    because: Rails start lower." in output


@pytest.mark.parametrize(
    "lines", [LOWER, "delete 1.1 exception 1", "delete 1.1", "delete 1.1\ndelete fact railed"]
)
def test_the_entries_that_the_report_offers_can_be_pasted(amend, write, muntin_test, lines):
    status, output, _ = muntin_test(code=amend(lines))
    assert status == 1 and "add this to town.cases.yaml" in output
    entries = [line for line in output.splitlines() if line.startswith(("  - case:", "    expect: {"))]
    write("town.cases.yaml", "\n".join(["changes:", *entries]))
    assert muntin_test(code="town.rules")[::2] == (0, "")


def test_a_case_that_failed_already_is_not_blamed_on_the_amendment(amend, write, report):
    write("ramps/cases/more.yaml", "cases: [{name: old, expect: {verdict: complies}}]")
    own = "cases: [{name: own, facts: {rise: 5 in}, expect: {findings: {1.1: not_applicable}}}]"
    assert unusual(report(code=amend(LOWER, own))) == {"old": "failed", "low": "broken", "own": "failed"}


def test_a_named_file_is_told_to_change_its_own_case(amend, write, muntin_test):
    mine = write("mine.yaml", "cases: [{facts: {rise: 5 in}, expect: {findings: {1.1: not_applicable}}}]")
    output = muntin_test(mine, code=amend(LOWER))[1]
    assert "BROKEN" in output and "change what the case expects" in output and "changes:" not in output


def test_naming_the_amendments_file_runs_the_cases_that_it_changes(amend, report):
    assert report("town.cases.yaml", code=amend(LOWER, LOW_VIOLATES))["results"] == {"low": "changed"}


def test_a_town_answers_for_undoing_its_states_change(amend, report):
    amend(LOWER, LOW_VIOLATES, id="state")
    assert unusual(report(code=amend("", base="state"))) == {"low": "changed"}
    undo = "amend 1.1: replace 4 in with 6 in"
    assert [case.get("broken_by") for case in report(code=amend(undo, base="state"))["cases"]] == [
        None,
        "town",
        None,
    ]
    restored = "changes: [{case: low, expect: not_applicable}]"
    assert unusual(report(code=amend(undo, restored, base="state"))) == {}


def test_a_town_is_not_blamed_for_its_state(amend, muntin_test):
    amend(LOWER, id="state")
    output = muntin_test(code=amend("", base="state"))[1]
    assert "without the amendment state" in output and "state.cases.yaml" in output


def test_an_amendment_not_yet_in_force_has_no_say(amend, report):
    town = amend(f"  effective 2030-01-01\n{LOWER}", LOW_VIOLATES)
    assert unusual(report("--as-of", "2029-12-31", code=town)) == {}
    assert unusual(report("--as-of", "2030-01-01", code=town)) == {"low": "changed"}


def test_base_facts_answer_a_new_question_for_the_base_cases_alone(amend, write, report):
    lines = "add fact outdoors: yes or no\nadd to 1.1\n  when outdoors"
    assert unusual(report(code=amend(lines))) == {"bare": "broken", "temporary": "broken"}
    asks = "cases: [{name: asks, only: 1.1, facts: {rise: 9 in, railed: no}, expect: {missing: [outdoors]}}]"
    town = amend(lines, "base_facts: {outdoors: yes}\n" + asks)
    assert unusual(report(code=town)) == unusual(report(write("mine.yaml", asks), code=town)) == {}


@pytest.mark.parametrize(
    ("cases", "cause"),
    [
        ("changes: [{case: lowe}]", "Did you mean `low`?"),
        ("changes: [{case: low}, {case: low}]", "changes this case too"),
        ("changes: [{because: it is}]", "starts with `case:`"),
        ("changes: [{case: low, expect: }]", "expects nothing"),
        ("changes: [{case: low, expected: violates}]", "Did you mean `expect`?"),
        ("base_facts: {rize: 1 in}", "Did you mean `rise`?"),
    ],
)
def test_a_mistyped_change_is_refused(amend, muntin_test, cases, cause):
    status, _, messages = muntin_test(code=amend(LOWER, cases))
    assert status == 2
    assert "town.cases.yaml, line 1" in messages and cause in messages


def test_a_name_in_two_files_must_say_which(amend, write, muntin_test):
    write("ramps/cases/more.yaml", "cases: [{name: low, expect: {verdict: needs_info}}]")
    assert "`more.yaml: low` or `rails.yaml: low`" in muntin_test(code=amend(LOWER, LOW_VIOLATES))[2]


@pytest.mark.parametrize(
    "name", ["town.cases.yml", "town.case.yaml", "town-tests.yaml", "town.cases.yaml.txt"]
)
def test_a_misnamed_file_is_not_passed_over(amend, write, muntin_test, name):
    write(name, LOW_VIOLATES)
    status, _, messages = muntin_test(code=amend(""))
    assert status == 2 and "Rename it town.cases.yaml" in messages


def test_the_user_is_reminded_of_what_went_untested(amend, muntin_test):
    assert "town has no cases of its own" in muntin_test(code=amend(""))[2]
    amend(LOWER, LOW_VIOLATES)
    status, _, messages = muntin_test("town.cases.yaml")
    assert status == 1 and "add `--code town.rules`" in messages


def test_two_drafts_with_one_id_each_have_their_own_cases(amend, report, muntin_test):
    first = amend(LOWER, LOW_VIOLATES, name="first")
    second = amend("delete 1.1 exception 1", "changes: [{case: temporary}]", name="second")
    assert unusual(report(code=first)) == {"low": "changed"}
    assert unusual(report(code=second)) == {"temporary": "changed"}
    Path(second).write_bytes(Path(first).read_bytes())
    assert unusual(report(code=second)) == {"low": "broken", "temporary": "unchanged"}


ASKS = "add fact outdoors: yes or no\nadd to 1.1\n  when outdoors"


@pytest.mark.parametrize(
    ("lines", "cure"),
    [
        (ASKS, "{outdoors: yes}"),
        ("add fact coast: yes or no\namend 1.1: add condition not coast", "{coast: no}"),
        ("add fact zone: one of a, b, c\namend 1.1: add condition zone is c", "{zone: c}"),
        ("add fact kerb: length or none\namend 1.1: add condition kerb is none", "{kerb: none}"),
        (f"{ASKS} and lit\nadd fact lit: yes or no", None),
    ],
)
def test_a_new_question_is_one_cause_and_its_cure_keeps_the_cases(amend, write, muntin_test, lines, cure):
    status, output, _ = muntin_test(code=amend(lines))
    assert status == 1 and output.count("BROKEN") == 1 and "changes:" not in output
    [line] = [line.strip() for line in output.splitlines() if "base_facts" in line]
    assert cure is None or line == f"base_facts: {cure}"
    write("town.cases.yaml", line)
    assert muntin_test(code="town.rules")[0] == 0


def test_broken_cases_are_grouped_by_the_provision_that_changed(amend, write, report):
    write(
        "ramps/cases/more.yaml",
        "cases: [{name: lower, only: 1.1, facts: {rise: 5 in}, expect: not_applicable}]",
    )
    causes = report(code=amend(f"{LOWER}\ndelete 1.1 exception 1"))["causes"]
    assert {tuple(cause["provisions"]): sorted(cause["cases"]) for cause in causes} == {
        ("1.1",): ["low", "lower"],
        ("1.1 exception 1",): ["temporary"],
    }


WHOLE = """
cases:
  - name: whole
    facts: {rise: 9 in, railed: yes}
    expect: {verdict: complies, missing: [], applied: [1.1, 1.2]}
"""
ADDED = 'add fact lit: yes or no\nadd clause 1.1.1 "Lights"\n  require lit'


def test_a_case_does_not_break_because_an_added_clause_applies_too(amend, write, report):
    write("ramps/cases/more.yaml", WHOLE)
    assert unusual(report(code=amend(ADDED))) == {}
    assert unusual(report(code=amend(f"{ADDED}\namend 1.2: replace 60 in with 10 in"))) == {"whole": "broken"}
    assert unusual(report(code=amend(ADDED, "changes: [{case: whole}]"))) == {"whole": "changed"}


def test_an_amendments_own_case_answers_to_the_clauses_that_it_adds(amend, report):
    assert unusual(report(code=amend(ADDED, WHOLE))) == {"whole": "failed"}


def test_an_amendments_case_file_finds_the_amendment_beside_it(amend, muntin):
    amend(LOWER, LOW_VIOLATES)
    status, output, _ = muntin("test", "town.cases.yaml")
    assert status == 0 and "under town" in output
