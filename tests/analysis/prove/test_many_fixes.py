"""Panes that borrow their fixes get what the solver would have found for each."""

import pytest

import muntin
from benchmarks.panes import DIFFERENT, panes
from muntin.analysis.fixes import corrections
from muntin.analysis.fixes.fixing import find_fixes

WINDOW = {"element": "window", "glass": "annealed", "near": "none", "walking_surface_distance": "0 in"}


@pytest.fixture
def searches(monkeypatch):
    made, search = [], corrections.Search
    monkeypatch.setattr(corrections, "Search", lambda *given: made.append(given) or search(*given))
    return made


def fixes_of(records, code="ibc-2003", only=()):
    results = muntin.Checker(code, only=only, engine="columns").check(records)
    rows = [pane.row for pane in results if pane.verdict == "violates"]
    found = corrections.fixes_in_time(results, rows)
    assert sorted(found) == rows
    return results, found


def changes(fixes):
    return [dict(option.changes) for option in fixes.options]


@pytest.mark.parametrize("code", ["ibc-2003", "irc-2021"])
def test_low_windows_of_many_sizes_take_one_search(searches, code):
    sizes = [{"width_in": 40 + at, "height_in": 50 + at, "bottom_edge_in": at % 17} for at in range(30)]
    records = [WINDOW | size | {"top_edge_in": size["height_in"] + size["bottom_edge_in"]} for size in sizes]
    results, found = fixes_of(records, code)
    assert (len(found), len(searches)) == (30, 1)
    assert {"bottom_edge": "18 in", "top_edge": "97 in"} in changes(found[29])
    assert changes(found[29]) == changes(find_fixes(results, 29))


def test_a_value_that_depends_on_the_pane_is_its_own(searches):
    """A pane whose top is at most 36 in up is no hazard, so one of 30 in may stand at 6 in."""
    records = [
        WINDOW | {"width_in": 90, "height_in": height, "bottom_edge_in": 17} for height in (30, 24, 33)
    ]
    _, found = fixes_of(records, only=["2406.1.1"])
    assert len(searches) == 1
    for row, sill in enumerate(["6 in", "12 in", "3 in"]):
        assert {"bottom_edge": sill} in changes(found[row])


def test_a_pane_borrows_no_change_that_it_does_not_need():
    door = {"element": "sliding_door", "width_in": 36, "height_in": 76}
    _, found = fixes_of([door | {"glass": "annealed"}, door | {"glass": "tempered", "impact_rating": "I"}])
    assert changes(found[1]) == [{"impact_rating": "II"}]


def test_every_option_ends_the_violations_of_its_own_pane(searches):
    records = list(panes(120, DIFFERENT))
    _, found = fixes_of(records, only=["2406.1.1"])
    assert len(searches) < len(found) / 2
    fixed = [
        {key: value for key, value in records[row].items() if key.rsplit("_", 1)[0] not in each} | each
        for row, fixes in found.items()
        for each in changes(fixes)
    ]
    assert all(fixes.options for fixes in found.values())
    after = muntin.Checker(only=["2406.1.1"], engine="columns").check(fixed)
    assert set(after.verdicts()) == {"complies"}


def test_a_size_that_must_be_given_is_a_typical_one():
    results, _ = fixes_of([WINDOW | {"width_in": 40, "height_in": 60, "bottom_edge_in": 6}], "irc-2021")
    [laminated] = [each for each in changes(find_fixes(results, 0)) if "laminated" in each]
    assert laminated.get("thickness", "1/4 in") == "1/4 in"
