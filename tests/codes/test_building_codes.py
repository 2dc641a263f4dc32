"""The building code's editions of 2018 to 2024."""

import re
from functools import cache

import pytest

from muntin.analysis.cases import run_cases
from muntin.analysis.cases.coverage import measure_coverage
from muntin.analysis.lint.linting import lint
from muntin.codes.loading import load_code

CODES = ["ibc-2018", "ibc-2021", "ibc-2024"]


@cache
def own(id):
    return run_cases(load_code(id), engine="columns")


@pytest.mark.parametrize("id", CODES)
def test_the_cases_pass_and_decide_every_provision_both_ways(id):
    run = own(id)
    assert [result.case.name for result in run.results if not result.passed] == []
    assert [(gap.owner, gap.lack) for gap in measure_coverage(run).gaps if gap.kind != "condition"] == []


@pytest.mark.parametrize("id", CODES)
def test_lint_is_clean(id):
    assert [fault.problem.message for fault in lint(own(id).code, deep=id == "ibc-2021")] == []


@pytest.mark.parametrize("id", CODES)
def test_every_section_of_the_book_is_held_under_its_heading(shared, id):
    text = (shared / "code" / f"{id}-chapter-24.txt").read_text(encoding="utf-8")
    printed = re.findall(r"^(24\d\d\.[.\d]+) (.+)$", text.replace("Visions", "Vision"), re.MULTILINE)
    clauses = [p for p in own(id).code.provisions.values() if p.kind == "clause" and p.id.startswith("24")]
    assert {p.id: p.title.lower() for p in clauses} == {number: title.lower() for number, title in printed}
