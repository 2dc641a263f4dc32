"""Amendments of the later codes, and projects that name their code, as users stored them."""

import json
from pathlib import Path

STORED = Path(__file__).parent / "format-2"


def test_an_ordinance_passes_its_cases(muntin):
    status, out, _ = muntin("test", STORED / "ordinance.cases.yaml", "--format", "json")
    assert (status, json.loads(out)["passed"]) == (0, 3)


def test_a_project_is_checked_under_its_code(muntin):
    _, out, _ = muntin("check", STORED / "house.yaml", "--format", "json")
    assert json.loads(out)["subjects"][0]["findings"]["R324.3"]["status"] == "violates"
