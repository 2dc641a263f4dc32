"""A run as text, JSON and JUnit XML."""

from pathlib import Path
from xml.etree import ElementTree

import pytest

WRONG = r"""
    facts: {rise: 10 in, railed: no}
    cases:
      - {name: right, expect: {findings: {1.2: complies}}}
      - {name: "wrong <&> \e[31m", expect: {findings: {1.1: exempt, 1.2: complies}}}
"""


@pytest.fixture
def wrong(write):
    return write("mine.yaml", WRONG)


def test_a_clean_run_is_one_line(write, muntin_test):
    assert muntin_test() == (0, "3 cases under ramps: 3 passed, 0 failed.\n", "")


def test_a_failure_shows_expected_actual_and_the_trace_of_the_difference_alone(wrong, muntin_test):
    status, output, _ = muntin_test(wrong)
    assert status == 1
    assert "mine.yaml, line 4" in output
    assert "finding 1.1\n    expected: exempt\n    actual:   violates" in output
    assert "rise (10 in) > 6 in" in output and "temporary is presumed no" in output
    assert "1.2" not in output and "\x1b" not in output
    assert output.endswith("1 passed, 1 failed.\n")


def test_json_counts_and_describes(wrong, report):
    document = report(wrong)
    assert (document["passed"], document["failed"]) == (1, 1)
    failure = document["cases"][1]
    assert failure["differences"] == [{"about": "finding 1.1", "expected": "exempt", "actual": "violates"}]
    assert "rise (10 in) > 6 in" in failure["trace"]


@pytest.mark.parametrize(
    "flags", [("--junit", "out.xml"), ("-o", "out.xml"), ("--format=junit", "-oout.xml")]
)
def test_junit_has_a_suite_for_each_file(wrong, muntin_test, flags):
    assert muntin_test(wrong, "ramps/cases", *flags)[0] == 1
    root = ElementTree.parse("out.xml").getroot()
    assert (root.get("tests"), root.get("failures")) == ("5", "1")
    assert [(suite.get("name"), len(suite)) for suite in root] == [
        ("mine.yaml", 2),
        ("ramps/cases/rails.yaml", 3),
    ]
    [failure] = root.iter("failure")
    assert failure.get("message") == "finding 1.1: exempt -> violates"
    assert "rise (10 in) > 6 in" in failure.text


@pytest.mark.parametrize(
    "flags",
    [
        ("--junit", "mine.yaml"),
        ("-o", "mine.yaml"),
        ("--junit", "out.xml", "-o", "out.xml"),
        ("--mutate", "-o", "out.xml"),
    ],
)
def test_no_file_and_no_result_is_lost(wrong, muntin_test, flags):
    before = Path(wrong).read_bytes()
    assert muntin_test(wrong, *flags)[0] == 2
    assert Path(wrong).read_bytes() == before and not Path("out.xml").exists()


def test_only_keeps_the_cases_that_check_a_clause(wrong, report):
    document = report(wrong, "ramps/cases", "--only", "1.2")
    assert (document["only"], len(document["cases"])) == (["1.2"], 2)


def test_strict_presumes_nothing(write, report):
    assert report("--strict")["results"] == {"bare": "failed", "low": "passed", "temporary": "passed"}
