import pytest

from benchmarks.proofs import NO_LIMIT
from muntin.analysis.solver import oracle
from muntin.codes.loading import load_code


@pytest.fixture(scope="session")
def ibc():
    return load_code()


@pytest.fixture(autouse=True)
def patient_lint(monkeypatch):
    monkeypatch.setattr(oracle, "SECONDS_A_QUESTION", NO_LIMIT)
