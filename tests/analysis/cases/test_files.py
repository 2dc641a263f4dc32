"""What a case file can say, and that a mistyped one never passes."""

from pathlib import Path

import pytest

GOOD = """\
only: [1.1]
cases:
  - name: bare
    facts: {rise: 10 in, railed: no}
    expect:
      findings: {1.1: violates}
      values: {rise: 10 in}
      exceptions: []
"""
EXPECT = GOOD[GOOD.index("    expect:") :]

SLIPS = [
    ("cases:", "case:", 2, "Did you mean `cases`?"),
    ("expect:", "expected:", 5, "Did you mean `expect`?"),
    ("findings:", "finding:", 6, "Did you mean `findings`?"),
    ("      values", "    values", 7, "not valid YAML"),
    ("      exceptions", "    exceptions", 8, "`exceptions` is no part of a case"),
    ("{1.1:", "{1.9:", 6, "no provision `1.9`"),
    ("{1.1:", "{1.2:", 6, "outside `only`"),
    ("{1.1:", "{1.1 exception 1:", 6, "gives no finding"),
    ("1.1: violates", "1.1:violates", 6, "a space after its colon"),
    ("1.1: violates", "1.1 violates", 6, "has no status"),
    ("1.1: violates", "1.1: violates, 1.1: exempt", 6, "duplicate key"),
    ("{1.1: violates}", "{}", 6, "names nothing"),
    ("violates", "violate", 6, "Did you mean `violates`?"),
    ("facts: {rise", "facts: {rize", 4, "Did you mean `rise`?"),
    ("10 in, railed", "10, railed", 4, "no unit"),
    ("10 in, railed", "1,200 mm, railed", 4, "holds a comma"),
    ("railed: no", "railed: perhaps", 4, "not a yes or no"),
    ("values: {rise", "values: {rize", 7, "Did you mean `rise`?"),
    ("{rise: 10 in}", "{rise: }", 7, "write `unknown`"),
    ("{rise: 10 in}", "{double_rise: 20 in}", 7, "outside `only`"),
    ("exceptions: []", "exceptions:", 8, "`exceptions: []`"),
    ("exceptions: []", "exceptions: [1.1]", 8, "not an exception"),
    ("exceptions: []", "missing: [raild]", 8, "Did you mean `railed`?"),
    ("exceptions: []", "verdict: exempt", 8, "not a verdict"),
    ("[1.1]", "[7]", 1, "7"),
    ("only: [1.1]", "strict: maybe", 1, "not a yes or no"),
    ("only: [1.1]", "base_facts: {railed: no}", 1, "beside an amendment"),
    (EXPECT, "", 3, "expects nothing"),
    (EXPECT, "    expect:\n", 5, "expects nothing"),
    (EXPECT, "    expect: {}\n", 5, "expects nothing"),
    (EXPECT, "    cases: []\n", 5, "one or more cases"),
    (EXPECT, EXPECT + "    cases: [{expect: violates}]\n", 5, "a group has `cases` and no `expect`"),
]


def test_the_file_without_a_slip_passes(write, report):
    assert report(write("mine.yaml", GOOD))["results"] == {"bare": "passed"}


@pytest.mark.parametrize(("right", "wrong", "line", "cause"), SLIPS)
def test_a_slip_is_refused_with_its_line_and_cause(write, muntin_test, right, wrong, line, cause):
    assert GOOD.count(right) == 1
    status, output, messages = muntin_test(write("mine.yaml", GOOD.replace(right, wrong)))
    assert (status, output) == (2, "")
    assert cause in messages
    if "YAML" not in cause:
        assert f"mine.yaml, line {line}:" in messages


@pytest.mark.parametrize(
    "text",
    ["", "# to do", "cases:", "cases: []", "changes: []", "facts: {rise: 1 in}", "- a", "subjects: []"],
)
def test_a_file_with_no_cases_is_refused_even_among_good_ones(write, muntin_test, text):
    write("ramps/cases/more.yaml", text)
    status, _, messages = muntin_test()
    assert status == 2
    assert "more.yaml" in messages


def test_nothing_to_run_is_an_error(write, muntin_test):
    Path("empty").mkdir()
    assert "holds no .yaml" in muntin_test("empty")[2]
    assert "absent.yaml" in muntin_test("absent.yaml")[2]
    assert "--code ramps/ramps.rules" in muntin_test("ramps/ramps.rules")[2]
    assert muntin_test("--only", "1.2") == (2, "", "error: No case checks 1.2.\n")
    Path("ramps/cases/rails.yaml").unlink()
    assert "has no cases of its own" in muntin_test()[2]


def test_every_faulty_case_is_reported_at_once(write, muntin_test):
    text = "only: 1.1\ncases:\n- {expect: good}\n- {expect: bad}"
    messages = muntin_test(write("mine.yaml", text))[2]
    assert "line 3: `good`" in messages and "line 4: `bad`" in messages


def test_a_bare_status_needs_one_clause(write, muntin_test):
    assert "bare status" in muntin_test(write("mine.yaml", "cases: [{expect: complies}]"))[2]


@pytest.mark.parametrize("name", ["more.yml", "MORE.YAML", "more.yaml.txt", "inner/more.yaml"])
def test_no_file_in_the_cases_folder_is_passed_over(write, report, name):
    write(f"ramps/cases/{name}", GOOD)
    assert report()["passed"] == 4


def test_groups_hand_down_their_facts_and_a_case_overrides_them(write, report):
    text = """
        facts: {rise: 10 in, railed: no}
        only: 1.1
        cases:
          - name: Temporary
            facts: {temporary: yes}
            cases:
              - {name: low, expect: exempt}
              - {name: low, facts: {rise (mm): 400}, expect: violates}
              - {name: withdrawn, facts: {rise: ""}, expect: {missing: [rise]}}
          - {name: Strict, strict: yes, expect: needs information}
          - {name: Whole code, only: [], expect: {findings: {1.2: complies}, verdict: violates}}
          - {name: Two clauses, only: "1.1, 1.2", expect: {applied: "1.1, 1.2"}}
    """
    names = [
        "Temporary: low",
        "Temporary: low #2",
        "Temporary: withdrawn",
        "Strict",
        "Whole code",
        "Two clauses",
    ]
    assert report(write("mine.yaml", text))["results"] == dict.fromkeys(names, "passed")


@pytest.mark.parametrize(
    ("expect", "result"),
    [
        ("values: {double_rise: 508 mm}", "passed"),
        ("values: {double_rise: 20.00001 in}", "passed"),
        ("values: {double_rise: 20.0001 in}", "failed"),
        ("values: {double_rise: unknown}", "failed"),
        ("values: {double_rise: none}", "failed"),
        ("values: {railed: unknown}", "passed"),
        ("values: {railed: no}", "failed"),
        ("missing: [railed]", "passed"),
        ("missing: []", "failed"),
        ("missing: [railed, rise]", "failed"),
        ("exceptions: [1.1 exception 1]", "failed"),
        ("verdict: needs_info", "passed"),
        ("verdict: complies", "failed"),
    ],
)
def test_values_match_to_one_part_in_a_million_and_lists_exactly(write, report, expect, result):
    text = f"cases: [{{name: it, facts: {{rise: 10 in}}, expect: {{{expect}}}}}]"
    assert report(write("mine.yaml", text))["results"] == {"it": result}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_on_windows_is_read(write, report, encoding):
    Path("mine.yaml").write_text(GOOD.replace("bare", "café"), encoding, newline="\r\n")
    assert report("mine.yaml")["results"] == {"café": "passed"}
