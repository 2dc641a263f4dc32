"""Traces and questions, on the shipped rules."""

import pytest
from runtime.samples import judge, rules

import muntin

WINDOW = {
    "element": "window",
    "glass": "annealed",
    "width": "4 ft",
    "height": "6 ft",
    "bottom_edge": "6 in",
    "near": "none",
    "walking_surface_distance": "0 in",
}
WINDY = {"exterior": "yes", "firmly_supported": "yes", "thickness": "1/4 in", "wind_load": "10 psf"}


@pytest.fixture(scope="module")
def code():
    return muntin.load_code()


def told(code, topic=None, **facts):
    return " ".join(str(judge(code, **WINDOW | facts).explain(topic)).split())


def test_a_trace_shows_values_against_limits_and_the_arithmetic(code):
    text = told(code)
    assert "7.2: bottom_edge (6 in) < 18 in" in text
    assert "area = width * height = 48 in * 72 in = 24 ft2" in text
    assert "2406.3 item 7 exception 1 Protective bar did not fire: bar_size is presumed none" in text
    assert "decorative: no" in text


def test_a_trace_lists_the_exceptions_that_fired(code):
    assert "Exceptions that fired 2406.3.1 item 2 Decorative glass" in told(code, decorative="yes")


def test_a_fired_exception_shows_the_presumptions_behind_the_provision_that_it_relieves(code):
    assert "slope_from_horizontal" in judge(code, only=["2406.1.1"], **WINDOW, decorative="yes").presumed


def test_why_not_names_the_condition_that_failed(code):
    assert "[no] 7.2: bottom_edge (20 in) < 18 in" in told(code, "2406.3 item 7", bottom_edge="20 in")


def test_a_value_just_past_its_limit_is_not_rounded_onto_it(code):
    assert "bottom_edge (17.99999 in) < 18 in" in told(code, bottom_edge="17.99999 in")


@pytest.mark.parametrize(("distance", "remarked"), [("610 mm", True), ("611 mm", False), ("24.01 in", False)])
def test_a_metric_input_between_a_limit_and_its_rounded_twin_is_pointed_out(code, distance, remarked):
    assert ("not the rounded 610 mm" in told(code, "2406.3 item 6", door_distance=distance)) == remarked


def test_a_thickness_with_no_chart_needs_review_and_names_the_nearest(code):
    text = told(code, "2404.1", **WINDY | {"thickness": "9/16 in"})
    assert "NEEDS REVIEW" in text and "The nearest that it has is 1/2 in" in text


@pytest.mark.parametrize(
    ("width", "height"), [("10 in", "51 in"), ("151 in", "151 in"), ("60 in", "201 in"), ("140 in", "190 in")]
)
def test_a_pane_off_its_chart_needs_review(code, width, height):
    assert (
        judge(code, **WINDOW | WINDY | {"width": width, "height": height}).findings["2404.1"].status
        == "needs_review"
    )


def test_a_computed_chart_load_is_called_computed(code):
    assert "computed from the model behind the figures" in told(code, **WINDY)


def test_an_ordinary_window_has_at_most_three_questions_left(code):
    result = judge(code, **WINDOW | {"exterior": "no", "walking_surface_distance": ""})
    assert set(result.missing) == {"walking_surface_distance", "firmly_supported"}
    assert "maker_label" in result.checklist


def test_near_stands_for_the_facts_of_doors_baths_pools_and_stairs(code):
    small = WINDOW | {"width": "2 ft", "height": "2 ft"}
    assert judge(code, only=["2406.1.1"], **small | {"near": ""}).missing == ("near",)
    beside_pool = judge(code, only=["2406.1.1"], **small | {"near": "pool"})
    assert set(beside_pool.missing) == {"pool_distance", "above_pool_deck"}


def test_a_door_is_asked_first_whether_it_is_glazed(code):
    assert judge(code, element="swinging_door").missing[0] == "glazed"
    solid = judge(code, element="swinging_door", glazed="no")
    assert {finding.status for finding in solid.findings.values()} == {"not_applicable"}


def test_an_unreadable_cell_is_not_presumed(code):
    result = muntin.Checker(code, only=["2406.1.1"]).check([WINDOW | {"decorative": "perhaps"}])
    assert (result[0].verdict, result[0].missing, result.exit_status) == ("needs_info", ("decorative",), 2)


@pytest.mark.parametrize(
    ("facts", "doubted"),
    [({}, False), ({"area": "12 ft2"}, False), ({"area": "2.2 ft2"}, True), ({"top_edge": "5 in"}, True)],
)
def test_a_given_size_that_contradicts_the_others_is_pointed_out(code, facts, doubted):
    assert any("was given and used" in note for note in judge(code, **WINDOW | facts).notes) == doubted


HEADING_OVER_ITEMS = """
fact span: length
fact braced: yes or no
clause 1 "Spans"
  item 1 "Long"
    when span > 9 in
    require braced
    exception "Huge"
      when span > 99 in
  item 2 "Short"
    when span < 2 in
    require not braced
clause 2 "Other"
  require braced
"""


@pytest.mark.parametrize("topic", [None, "1"])
@pytest.mark.parametrize(
    ("span", "reasons"),
    [
        ("5 in", ["span is 5 in, not > 9 in", "span is 5 in, not < 2 in"]),
        ("100 in", ["1 item 1 exception Huge fired", "span (100 in) > 99 in"]),
    ],
)
def test_a_heading_that_reaches_nothing_gives_the_reasons_of_its_items(topic, span, reasons):
    text = " ".join(str(judge(rules(HEADING_OVER_ITEMS), span=span).explain(topic)).split())
    assert [reason for reason in reasons if reason not in text] == []
    assert "what it excepts" not in text
