"""What rules mean, one point a test."""

from fractions import Fraction

import pytest
from runtime.samples import ENGINES, judge, rules

pytestmark = pytest.mark.parametrize("engine", ENGINES)

FACTS = """
fact a: yes or no
fact b: yes or no
fact c: yes or no
fact x: length or none
fact y: length
"""


def one(body, engine, **facts):
    return judge(rules(FACTS + 'clause 1 "One"\n' + body), engine, **facts)


def status(body, engine, **facts):
    return one(body, engine, **facts).findings["1"].status


@pytest.mark.parametrize(
    ("condition", "facts", "expected"),
    [
        ("a and b", {"a": "no"}, "violates"),
        ("a and b", {"a": "yes"}, "needs_info"),
        ("a or b", {"a": "yes"}, "complies"),
        ("a or b", {"a": "no"}, "needs_info"),
        ("not a", {}, "needs_info"),
        ("x < 1 in", {"x": "none"}, "violates"),
        ("x >= 1 in", {"x": "none"}, "violates"),
        ("x is not 1 in", {"x": "none"}, "violates"),
        ("x < y", {"x": "none"}, "violates"),
        ("x + y is none", {"x": "none"}, "complies"),
        ("x is none", {}, "needs_info"),
        ("x * y <= 9 ft2", {"x": "914.4 mm", "y": "36 in"}, "complies"),
        ("x * y > 9 ft2", {"x": "914.4 mm", "y": "914.4 mm"}, "violates"),
        ("x is 24 in", {"x": "609.6 mm"}, "complies"),
        ("x / 3 * 3 is x", {"x": "0.1 in"}, "complies"),
        ("x * x * x * x * x > y * y * y * y * y", {"x": "99999.000001 mm", "y": "99999 mm"}, "complies"),
        ("x is between 1 in and 2 in", {"x": "2 in"}, "complies"),
        ("cos(60 deg) is 1/2", {}, "complies"),
    ],
)
def test_three_values_none_and_exact_arithmetic(engine, condition, facts, expected):
    assert status(f"  require {condition}", engine, **facts) == expected


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        ({"a": "no", "b": "yes", "c": "no"}, "not_applicable"),
        ({"a": "yes", "b": "yes", "c": "no"}, "needs_review"),
        ({"a": "yes", "b": "no", "c": "no"}, "violates"),
        ({"b": "no", "c": "yes"}, "complies"),
        ({"b": "no", "c": "no"}, "needs_info"),
        ({"a": "yes", "c": "yes"}, "needs_info"),
        ({"a": "yes", "c": "no"}, "needs_info"),
    ],
)
def test_the_status_table(engine, facts, expected):
    assert status('  when a\n  review "Look" when b\n  require c', engine, **facts) == expected


EXCEPTED = """
  when a
  require no
  exception 1 "First"
    when b
    exception 1 "But not if long"
      when y > 10 ft
  exception 2 "Second"
    when c
"""


@pytest.mark.parametrize(
    ("facts", "expected", "fired"),
    [
        ({"a": "yes", "b": "yes", "c": "yes", "y": "1 ft"}, "exempt", ("1 exception 1", "1 exception 2")),
        ({"a": "no", "b": "yes", "c": "yes", "y": "1 ft"}, "not_applicable", ()),
        ({"c": "yes"}, "not_applicable", ()),
        ({"a": "yes", "b": "no"}, "needs_info", ()),
        ({"a": "yes", "b": "yes", "c": "no", "y": "11 ft"}, "violates", ("1 exception 1 exception 1",)),
    ],
)
def test_an_exception_fires_only_where_its_provision_would_apply(engine, facts, expected, fired):
    result = one(EXCEPTED, engine, **facts)
    assert (result.findings["1"].status, result.exceptions) == (expected, fired)


def test_a_settled_branch_asks_for_nothing(engine):
    assert one("  require (a and y > 1 in) or b", engine, a="no").missing == ("b",)


def test_facts_in_more_conditions_are_asked_first(engine):
    assert one("  require a and y > 1 in and y < 9 in", engine).missing == ("y", "a")


def test_a_presumption_is_shown_and_strict_withdraws_it(engine):
    code = rules('fact odd: yes or no, presumed no\nclause 1 "One"\n  require not odd')
    presumed, strict = judge(code, engine), judge(code, engine, strict=True)
    assert (presumed.verdict, presumed.presumed, presumed.values) == ("complies", ("odd",), {})
    assert (strict.verdict, strict.presumed, strict.missing) == ("needs_info", (), ("odd",))
    assert judge(code, engine, odd="no").presumed == ()


LETS = (
    FACTS
    + """
clause 1 "One"
  when a
  let limit = 1 in
clause 2 "Two"
  when b
  let limit = y
clause 3 "Three"
  require x <= limit
"""
)


def test_a_let_gives_a_value_only_where_its_clause_certainly_applies(engine):
    assert "limit" not in judge(rules(LETS), engine, b="no").values
    assert judge(rules(LETS), engine, a="yes", b="no").values["limit"] == Fraction(1)


def test_two_values_for_one_name_need_review_and_both_places_are_shown(engine):
    result = judge(rules(LETS), engine, a="yes", b="yes", y="2 in", x="0 in")
    assert result.verdict == "needs_review"
    trace = "".join(str(result.explain()).split())
    assert "test.rules:9" in trace and "test.rules:12" in trace
    assert judge(rules(LETS), engine, a="yes", b="yes", y="1 in", x="0 in").verdict == "complies"


def test_dividing_by_zero_needs_review_unless_its_branch_is_not_taken(engine):
    assert status("  require x / y < 2", engine, x="1 in", y="0 in") == "needs_review"
    assert status("  require (x / y if y > 0 in otherwise 0) < 2", engine, x="1 in", y="0 in") == "complies"


def test_digits_cannot_run_away(engine):
    squares = "".join(f"define v{n + 1} = v{n} * v{n}\n" for n in range(200))
    code = rules(f'fact v0: number\n{squares}clause 1 "One"\n  require v200 > 0')
    assert judge(code, engine, v0="3").verdict == "needs_review"


def test_a_loop_without_a_negation_concludes_only_what_its_facts_support(engine):
    code = rules(
        FACTS
        + """
clause 1 "One"
  when q or a
  then p
clause 2 "Two"
  when p or b
  then q
clause 3 "Three"
  require p and q
"""
    )
    verdicts = [judge(code, engine, **facts).verdict for facts in ({"a": "yes"}, {"b": "yes"}, {"a": "no"})]
    assert verdicts == ["complies", "complies", "needs_info"]
    assert judge(code, engine, a="no", b="no").verdict == "violates"
    assert "1 One" in str(judge(code, engine, a="yes").explain())


def test_site_facts_make_a_checklist_and_not_questions(engine):
    code = rules(FACTS + 'fact mark: yes or no, seen on site\nclause 1 "One"\n  when a\n  require mark')
    ready, early = judge(code, engine, a="yes"), judge(code, engine)
    assert (ready.findings["1"].status, ready.verdict, ready.checklist) == ("inspect", "complies", ("mark",))
    assert (early.verdict, early.missing) == ("needs_info", ("a",))


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        ({"a": "yes", "b": "no", "c": "yes"}, "complies"),
        ({"a": "no", "b": "no", "c": "yes"}, "violates"),
        ({"a": "yes", "b": "no", "c": "no"}, "violates"),
        ({"a": "yes", "b": "no"}, "needs_info"),
    ],
)
def test_accepting_a_review_waives_no_violation(engine, facts, expected):
    body = '  review "Look" when a\n  require b\n  require c even if reviewed'
    result = one(body, engine, accepted="1: letter of 2 March", **facts)
    assert result.findings["1"].status == expected
    if expected == "complies":
        assert "letter of 2 March" in str(result.explain())


@pytest.mark.parametrize(
    ("size", "ratio", "expected"),
    [("1 in", "1", 10), ("1.5 in", "2", 25), ("2 in", "3", 40), ("2.01 in", "1", None)],
)
def test_a_lookup_interpolates_and_never_extrapolates(engine, size, ratio, expected):
    code = rules(
        """
        fact size: length
        fact ratio: number
        lookup strength(size, ratio) from "table.csv" interpolating size, ratio
        clause 1 "One"
          let found = strength(size, ratio)
          require found > 0
        """,
        table="size (in),ratio,strength\n1,1,10\n1,3,20\n2,1,30\n2,3,40\n",
    )
    assert judge(code, engine, size=size, ratio=ratio).values.get("found") == expected
