"""The rulebase's own cases, and the outside ones. pytest also collects the former directly."""

from pathlib import Path

import pytest

from muntin.analysis.cases import run_cases
from muntin.analysis.cases.coverage import measure_coverage
from muntin.analysis.cases.reading import read_case_file
from muntin.analysis.cases.scoring import score_mutants
from muntin.codes.loading import load_code
from muntin.outputs.cases.accounts import account

ROOT = Path(__file__).resolve().parents[3]


@pytest.fixture(params=["rete", "columns"])
def engine(request):
    if request.param == "rete":
        pytest.importorskip("durable_rules_engine")
    return request.param


@pytest.fixture(scope="module")
def own():
    return run_cases(load_code(), engine="columns")


def failures(run):
    return [f"{r.case.place}\n{account(run.code, r)}" for r in run.results if not r.passed]


@pytest.mark.parametrize("code", ["ibc-2003", "780-cmr-7"])
def test_every_outside_case_passes(shared, code, engine):
    run = run_cases(load_code(code), [shared / "cases"], engine=engine)
    assert (run.engine, failures(run)) == (engine, [])
    assert (
        run.passed == sum(len(read_case_file(path).cases) for path in (shared / "cases").glob("*.yaml")) > 0
    )


def test_every_own_case_passes(engine):
    run = run_cases(load_code("780-cmr-7"), engine=engine)
    assert failures(run) == []
    assert run.counts()["changed"] == 0


def test_springfield_changes_three_base_cases_and_breaks_none():
    counts = run_cases(load_code(ROOT / "examples" / "springfield.rules"), engine="columns").counts()
    assert (counts["changed"], set(counts)) == (3, {"passed", "changed"})


def test_every_provision_and_exception_is_decided_both_ways(own):
    assert [(gap.owner, gap.lack) for gap in measure_coverage(own).gaps if gap.kind != "condition"] == []


def test_the_own_cases_catch_95_percent_of_the_mutants(own):
    score = score_mutants(own)
    assert score.total > 500
    assert score.killed >= 0.95 * score.total, "\n".join(survivor.description for survivor in score.survived)
