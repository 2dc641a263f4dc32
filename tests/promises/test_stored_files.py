"""Files as users stored them with a release. Never edit a `format-N` folder: add the next one."""

import json

import pytest

pytestmark = pytest.mark.usefixtures("in_format_1")

SCHEDULE = ("plans.csv", "--mapping", "mapping.yaml", "--legend", "legend.yaml", "--only", "2406.1.1")


@pytest.mark.parametrize(
    ("arguments", "clause", "statuses"),
    [
        # 10 ft of run allows 12 in of rise.
        (("ramps.csv", "--code", "ramps"), "1.1", ["complies", "violates", "exempt"]),
        (("project.yaml",), "2406.1.1", ["violates", "not_applicable"]),
        (("project.yaml", "--set", "exterior=no"), "2404.1", ["not_applicable", "complies"]),
        (SCHEDULE, "2406.1.1", ["needs_info", "needs_info", "complies"]),
        # The workbook puts two sills at 6 in and 24 in. The limit is 18 in, and 30 in in the town.
        ((*SCHEDULE, "answers.xlsx"), "2406.1.1", ["violates", "not_applicable", "complies"]),
        (
            (*SCHEDULE, "answers.xlsx", "--code", "town.rules"),
            "2406.1.1",
            ["violates", "violates", "complies"],
        ),
    ],
)
def test_rules_and_inputs_are_read_whole(muntin, arguments, clause, statuses):
    status, out, err = muntin("check", *arguments, "--format", "json")
    assert status != 2 and not err
    assert [subject["findings"][clause]["status"] for subject in json.loads(out)["subjects"]] == statuses


def test_every_case_runs(muntin):
    status, out, _ = muntin("test", "town.cases.yaml", "--code", "town.rules", "--format", "json")
    assert (status, json.loads(out)["passed"]) == (0, 3)
