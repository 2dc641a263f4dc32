"""No pane is said to show safety glazing, or not to need it, on less than its facts support."""

import pytest

import muntin
from muntin.outputs.review.text_report import results_as_text

DOOR = {
    "element": "swinging_door",
    "width": "3 ft",
    "height": "6 ft",
    "glass": "tempered",
    "impact_rating": "II",
}
HIGH = {"element": "window", "width": "2 ft", "height": "2 ft", "bottom_edge": "70 in", "near": "none"}


def report(pane, *only):
    results = muntin.Checker("ibc-2021", only=only, engine="columns").check([{"id": "P", **pane}])
    return " ".join(results_as_text(results).split())


@pytest.mark.parametrize(
    "pane",
    [
        DOOR | {"glass": "tmprd??"},
        DOOR | {"glass": "annealed"},
        DOOR | {"insulating": "yes"},
        DOOR | {"glazed": "no"},
        HIGH | {"bottom_edge": "30 in", "door_distance": "six"},
    ],
    ids=["bad cell", "belied rating", "unrated lite", "contradiction", "bad distance"],
)
def test_doubtful_facts_settle_nothing(pane):
    text = report(pane)
    assert "and shows it" not in text and "Does not need" not in text


def test_a_check_of_some_clauses_claims_no_more():
    assert "and shows it (1 pane)" in report(DOOR)
    panel = HIGH | {"fire_access_panel": "yes"}
    assert "Does not need safety glazing, under the clauses that were checked" in report(panel, "2406.1.1")
    assert "shows it" not in report({"element": "guard_infill", "glass": "annealed", "near": "none"}, "2408")


def test_a_pane_that_fails_otherwise_does_not_read_as_a_pass():
    guard = DOOR | {"element": "guard_infill", "near": "none"}
    assert "on site. It fails another requirement" in report(guard)
