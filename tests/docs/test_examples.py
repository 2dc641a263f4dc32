"""The house and the office between them reach the whole chapter."""

from pathlib import Path

import pytest

import muntin

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"


@pytest.fixture(scope="module")
def house():
    return muntin.check_files(EXAMPLES / "house.csv")


@pytest.fixture(scope="module")
def office():
    return muntin.check_files(EXAMPLES / "office.yaml")


def clauses_with(status, results):
    return {
        (result.id, clause)
        for result in results
        for clause, finding in result.findings.items()
        if finding.status == status
    }


def test_both_are_read_without_complaint(house, office):
    for results in (house, office):
        assert results.subjects.problems == results.subjects.warnings == []


def test_between_them_they_reach_every_section(house, office):
    panes = [*house, *office]
    reached = {id for pane in panes for id in (*pane.applied, *pane.exceptions)}
    reached |= {note.partition(":")[0] for pane in panes for note in pane.notes}
    # 2402 holds only definitions, so it is reached through the term that it defines.
    assert house["W7"].values["decorative"] is True
    assert "2406.3.1 item 2" in house["W7"].exceptions
    for section in ("2401", "2403", "2404", "2405", "2406", "2407", "2408", "2409", "13.5.8", "13.5.9"):
        assert any(id.startswith(section + ".") for id in reached), section


def test_every_clause_gives_a_finding_but_those_for_wrong_sizes_failed_block_and_louvers(house, office):
    idle = {
        clause
        for clause in house.clauses
        if {*house.statuses(clause), *office.statuses(clause)} == {"not_applicable"}
    }
    assert idle == {"2401.1", "2406.1.4", "2406.1.5"}


def test_the_house_has_annealed_glass_in_three_hazardous_locations(house):
    assert clauses_with("violates", house) == {("W1", "2406.1.1"), ("W2", "2406.1.1"), ("W5", "2406.1.1")}
    for id, item in (("W1", 6), ("W2", 7), ("W5", 5)):
        assert f"2406.3 item {item}" in house[id].applied
    assert house["W6"].missing == ("above_stair_surface",)


def test_the_office_lacks_a_screen_and_a_tempered_access_panel(office):
    assert clauses_with("violates", office) == {("K2", "2405.3"), ("F1", "2406.4")}
    assert clauses_with("needs_review", office) == {("P1", "2403.2")}


def test_an_accepted_review_complies_and_shows_its_reference(office):
    finding = office["CW1"].findings["2404.1"]
    assert (finding.status, office["CW1"].verdict) == ("complies", "complies")
    assert finding.accepted == "Facade engineer's calculation, sheet S-501"
