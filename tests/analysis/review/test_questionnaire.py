"""Questions by hazard, and what ticks do and do not settle."""

import functools

import pytest

import muntin
from muntin.analysis.review.questionnaire import questions
from muntin.analysis.review.standings import Standings
from muntin.inputs.projects.records import subjects_from_records
from muntin.inputs.ticks import apply_ticks

WINDOW = {"element": "window", "width": "4 ft", "height": "5 ft", "glass": "annealed"}
LISTS = ("door 24 in", "bath", "pool", "stairs", "court", "low 18 in")


@functools.cache
def checker_of(code):
    return muntin.Checker(code, engine="columns")


def standings(code, pane, ticked=(), unanswered=()):
    checker = checker_of(code)
    subjects = subjects_from_records(checker.code, [{"id": "W", **WINDOW, **pane}])
    apply_ticks(checker.code, subjects, {key: {"W": key in ticked} for key in LISTS if key not in unanswered})
    return Standings(checker.check(subjects))


def asked(standings):
    return [(each.kind, each.key) for each in questions(standings) if each.kind != "once"]


@pytest.mark.parametrize("code", ["ibc-2003", "ibc-2021", "irc-2021"])
def test_the_project_comes_first_then_the_lists_and_no_tick_means_no_more(code):
    first, *lists = asked(standings(code, {}, unanswered=LISTS))
    assert first == ("project", "project")
    assert lists == [("hazard", key) for key in LISTS if key != "court" or code != "irc-2021"]
    cleared = standings(code, {})
    assert (cleared.reasons[0].standing, asked(cleared)) == ("not_needed", [])


@pytest.mark.parametrize("code", ["ibc-2003", "irc-2021"])
@pytest.mark.parametrize("key", ["door 24 in", "bath", "pool", "stairs", "low 18 in"])
def test_a_tick_or_an_unanswered_list_keeps_a_pane_open(code, key):
    assert standings(code, {}, unanswered=[key]).reasons[0].standing == "depends"
    ticked = standings(code, {}, ticked=[key])
    assert ticked.reasons[0].standing == "depends"
    assert {kind for kind, _ in asked(ticked)} == {"detail"}


@pytest.mark.parametrize("stated", [{"near": "bath"}, {"door_distance": "6 in"}, {"top_edge": "9 ft"}])
def test_a_list_overrides_nothing_stated_and_gives_no_sill_height_where_the_figure_matters(stated):
    result = standings("ibc-2021", stated).results[0]
    assert "bottom_edge" not in result.values and result.findings["2406.1.1"].status == "needs_info"
