"""The building and residential codes of 2018 to 2024, and the states that amend them."""

import re
from functools import cache

import pytest

from muntin.analysis.cases import run_cases
from muntin.analysis.cases.coverage import measure_coverage
from muntin.analysis.cases.mutation import sited_mutants
from muntin.analysis.lint.linting import lint
from muntin.codes.loading import load_code

BUILDING = ["ibc-2018", "ibc-2021", "ibc-2024"]
RESIDENTIAL = ["irc-2018", "irc-2021", "irc-2024", "nc-residential-2024", "or-residential-2023"]
CODES = BUILDING + RESIDENTIAL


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
    assert [fault.problem.message for fault in lint(own(id).code, deep=id.endswith("2021"))] == []


@pytest.mark.parametrize("id", RESIDENTIAL)
def test_every_residential_section_is_held_under_its_heading(shared, id):
    text = (shared / "code" / f"{id}-glazing.txt").read_text(encoding="utf-8")
    printed = re.findall(r"^(?:Section )?(R3\d\d[.\d]*) (.+)$", text, re.MULTILINE)
    held = {p.id: p.title.lower() for p in own(id).code.provisions.values() if p.kind == "clause"}
    assert held == {number: heading.lower() for number, heading in printed}


def test_only_the_vocabulary_that_the_code_reads_is_mutated():
    names = {site.name for site, _ in sited_mutants(own("irc-2021").code)}
    assert {"door_swings_toward", "any_lite_tempered"} <= names
    assert not {"fire_access_panel", "side_clearance"} & names


@pytest.mark.parametrize("id", BUILDING)
def test_every_building_section_is_held_under_its_heading(shared, id):
    text = (shared / "code" / f"{id}-chapter-24.txt").read_text(encoding="utf-8")
    printed = re.findall(r"^(24\d\d\.[.\d]+) (.+)$", text.replace("Visions", "Vision"), re.MULTILINE)
    clauses = [p for p in own(id).code.provisions.values() if p.kind == "clause" and p.id.startswith("24")]
    assert {p.id: p.title.lower() for p in clauses} == {number: title.lower() for number, title in printed}
