"""Facts that disagree: evidence withdraws a presumption, and a contradiction is named and never passes."""

from dataclasses import replace
from random import Random

import pytest
from runtime.naive import Naive
from runtime.samples import ENGINES, as_records, judge, random_rules, random_subjects, rules, telling_values

import muntin

PASSING = {"complies", "exempt", "not_applicable", "inspect"}
GATES = """
fact present: yes or no, presumed yes
fact width: length
fact opening: length
fact motor: yes or no, presumed no
fact speed: number
fact colour: one of red, green

always "A gate fits its opening": width <= opening
always "Only a gate with a motor has a speed": motor or speed is not given for it

clause 1 "Scope"
  limits every clause
  when present
clause 2 "Width"
  require width >= 3 ft
clause 3 "Motors"
  when motor
  require speed <= 2
clause 4 "Colour"
  require colour is red
"""
GATE = {"width": "4 ft", "opening": "5 ft", "colour": "red"}


@pytest.fixture(scope="module")
def gates():
    return rules(GATES)


def statuses(result):
    return [finding.status for finding in result.findings.values()]


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("strict", [False, True])
def test_a_contradiction_holds_only_the_findings_that_read_its_facts(gates, engine, strict):
    facts = GATE | {"opening": "3 ft", "present": "yes", "motor": "no"}
    result = judge(gates, engine, strict=strict, **facts)
    assert statuses(result) == ["needs_info", "not_applicable", "complies"]
    assert result.findings["2"].missing == result.missing == ("width", "opening")
    assert result.notes == (
        "A gate fits its opening. What is given for “width” and “opening” cannot all be right.",
    )
    assert "opening: 36 in" in str(result.explain("2"))


def test_it_does_so_under_only_and_is_named_even_where_nothing_reads_it(gates):
    facts = GATE | {"opening": "3 ft"}
    assert judge(gates, only=["2"], **facts).verdict == "needs_info"
    assert judge(gates, only=["4"], **facts).disagreements[0].stated == ("width", "opening")


def test_a_violation_stands(gates):
    assert judge(gates, **GATE | {"width": "2 ft", "opening": "1 ft"}).verdict == "violates"


def test_a_subject_outside_the_code_is_held_to_nothing(gates):
    result = judge(gates, **GATE | {"opening": "3 ft", "present": "no"})
    assert (result.verdict, result.notes) == ("complies", ())


@pytest.mark.parametrize("engine", ENGINES)
def test_evidence_withdraws_a_presumption_from_its_own_subject_only(gates, engine):
    records = [GATE | {"speed": "5"}, GATE, GATE | {"speed": "5", "motor": "yes"}]
    asked, plain, answered = muntin.Checker(gates, engine=engine).check(records)
    assert (asked.missing, asked.disagreements[0].withdrawn) == (("motor",), ("motor",))
    assert "motor" not in asked.presumed
    assert "motor (presumed" not in str(asked.explain("3"))
    assert (plain.verdict, "motor" in plain.presumed) == ("complies", True)
    assert (answered.verdict, answered.disagreements) == ("violates", ())


@pytest.mark.parametrize("how", ["facts", "set"])
def test_a_fact_for_the_whole_project_is_no_evidence_but_can_be_impossible(gates, tmp_path, how):
    shared = {"speed": "5", "opening": "5 ft"}
    project = tmp_path / "gates.yaml"
    project.write_text(
        f"facts: {shared if how == 'facts' else {}}\n"
        "subjects: [{id: A, width: 4 ft, colour: red}, {id: B, width: 6 ft, colour: red}]"
    )
    results = muntin.check_files(project, code=gates, set_facts=shared if how == "set" else None)
    assert results.verdicts() == ["complies", "needs_info"]


def assert_no_pass_rests_on_a_broken_line(code, subjects, random, **options):
    """The naive interpreter says which lines are broken. Other values for their facts must harm no pass."""
    checker, values = muntin.Checker(code, **options), telling_values(code)
    unheld = muntin.Checker(replace(code, constraints=()), **options | {"engine": "columns"})
    records, others, passes = as_records(code, subjects), [], []
    for given, result, before in zip(subjects, checker.check(records), unheld.check(records), strict=True):
        naive = Naive(code, given)
        broken = {line.text for line in code.constraints if naive.value(line.condition, 0) is False}
        if "glazed" in code.facts and naive.name("glazed", 0) is False:
            continue
        assert broken <= {each.reason for each in result.disagreements}, given
        if not broken:
            assert (result.findings, result.values) == (before.findings, before.values)
            continue
        doubted = {name for each in result.disagreements for name in each.stated}
        passed = [clause for clause, finding in result.findings.items() if finding.status in PASSING]
        for _ in range(6):
            others.append(given | {name: random.choice(values[name]) for name in sorted(doubted)})
            passes.append([clause for clause in passed if clause not in result.batch.doubts.checks])
    for passed, other in zip(passes, unheld.check(as_records(code, others)), strict=True):
        assert {other.findings[clause].status for clause in passed} <= PASSING
    return sum(map(len, passes))


@pytest.mark.parametrize(
    ("id", "options"),
    [
        ("ibc-2003", {"engine": None}),
        ("ibc-2003", {"engine": "columns", "only": ["2406.1.1", "2404"]}),
        ("ibc-2021", {"engine": "columns", "strict": True}),
        ("irc-2021", {"engine": "columns"}),
    ],
)
def test_no_pane_passes_on_facts_that_break_a_line(id, options):
    code, random = muntin.load_code(id), Random(str(options))
    panes = random_subjects(code, random, 60)
    # Fewer facts break fewer lines, and leave more passes to try.
    panes += [{name: value for name, value in pane.items() if random.random() < 0.4} for pane in panes]
    assert assert_no_pass_rests_on_a_broken_line(code, panes, random, **options) > 100


@pytest.mark.parametrize("engine", ENGINES)
def test_nor_does_a_subject_of_random_rules(engine):
    lines = ["x <= y", "c or not a", "d or colour is not red", "z is none or rank > low"]
    tried = 0
    for seed in range(12):
        random = Random(seed)
        text = random_rules(random) + "".join(f'\nalways "{c}": {c}' for c in random.sample(lines, 2))
        code = rules(text)
        tried += assert_no_pass_rests_on_a_broken_line(
            code, random_subjects(code, random, 40), random, engine=engine
        )
    assert tried > 100
