"""Changes within one provision, table, fact or definition."""

import pytest

from muntin.codes.loading import load_code
from muntin.language.syntax.layout import provision_text

ITEM_7 = "2406.3 item 7"


def text_of(code, id=ITEM_7):
    return provision_text(code.provisions[id], nested=False)


def test_a_higher_threshold_catches_a_higher_pane_and_the_trace_says_who_raised_it(amended, judged):
    assert ITEM_7 not in judged(load_code()).applied
    result = judged(amended("amend 2406.3 item 7: replace 18 in with 24 in"))
    assert ITEM_7 in result.applied
    trace = " ".join(str(result.explain()).split())
    assert "Ordinance 1" in trace
    assert "replaced 18 in with 24 in" in trace


def test_a_change_keeps_the_text_that_it_changed(amended):
    code = amended("amend 2406.3 item 7: replace 18 in with 24 in")
    (change,) = code.provisions[ITEM_7].changes
    assert change.before == provision_text(load_code().provisions[ITEM_7])
    assert (code.id, change.amendment.id) == ("town", "town")


@pytest.mark.parametrize(
    "old", ["1.5 ft", "457.2 mm", '18"', "18”", "1' - 6\"", "18 in.", "18 inches", "1½ ft"]
)
def test_a_value_is_found_however_it_is_written(amended, old):
    assert "bottom_edge < 24 in" in text_of(amended(f"amend 2406.3 item 7: replace {old} with 24 in"))


def test_a_value_that_stands_twice_shows_just_its_two_places(refusal):
    problem = refusal("amend 2406.3 item 7: replace 36 in with 42 in")
    assert "twice" in problem.message
    assert problem.help.count("amend 2406.3 item 7: replace") == 2
    assert "top_edge > 36 in" in problem.help
    assert "walking_surface_distance <= 36 in" in problem.help


@pytest.mark.parametrize(
    "ambiguous",
    [
        "amend 2406.3 item 7: replace 36 in with 42 in",
        "amend 2406.3 item 11: replace 60 in with 72 in",
        "amend Table 2404.1: replace 1.0 with 0.9",
    ],
)
def test_every_way_that_is_offered_to_pick_one_works(amended, refusal, ambiguous):
    offered = [row[row.index("amend") :] for row in refusal(ambiguous).help.splitlines()[1:]]
    assert len(offered) >= 2
    for line in offered:
        assert len(amended(line).source.history) == 1


@pytest.mark.parametrize(
    "line",
    [
        "amend 2406.3 item 7 condition 7.3: replace 36 in with 42 in",
        "amend 2406.3 item 7.3: replace 36 in with 42 in",
        "amend 2406.3 item 7: replace top_edge > 3 ft with top_edge > 42 in",
        "amend 2406.3 item 7: replace 7.3: top_edge > 36 in with 7.3: top_edge > 42 in",
        "amend 2406.3 item 7: replace condition 7.3 with top_edge > 42 in",
    ],
)
def test_one_of_two_is_picked_by_its_number_or_its_condition(amended, line):
    text = text_of(amended(line))
    assert "and 7.3: top_edge > 42 in\n" in text
    assert "walking_surface_distance <= 36 in" in text


def test_everywhere_leaves_nested_provisions_alone(amended):
    code = amended("amend 2406.3 item 7: replace 36 in with 42 in everywhere")
    assert text_of(code).count("42 in") == 2
    code = amended("amend 2405.3: replace tempered with wired everywhere")
    assert "when glass is tempered" in text_of(code, "2405.3 exception 1")


def test_a_value_that_is_only_in_an_exception_is_said_to_be_there(refusal):
    assert "2406.3 item 7 exception 1" in refusal("amend 2406.3 item 7: replace 50 plf with 60 plf").help


def test_a_missing_value_shows_those_that_are_there(refusal):
    assert "bottom_edge < 18 in" in refusal("amend 2406.3 item 7: replace 19 in with 24 in").help


def test_conditions_are_added_and_deleted(amended, judged):
    code = amended("""
        amend 2406.3 item 7:
          delete condition 7.2
          add condition exterior
    """)
    assert ITEM_7 in judged(code, exterior="yes").applied
    assert ITEM_7 not in judged(code, exterior="no").applied


def test_an_alternative_widens_the_whole_condition(amended, judged):
    code = amended("amend 2406.3 item 7: add alternative occupancy is E")
    assert ITEM_7 in judged(code, occupancy="E", width="1 in").applied
    assert ITEM_7 not in judged(code, occupancy="B").applied


@pytest.mark.parametrize(
    "line",
    [
        "delete 2406.3 item 7 condition 7.4",
        "amend 2406.3 item 7: delete condition walking_surface_distance <= 3 ft",
    ],
)
def test_a_deleted_condition_takes_its_number_along(amended, line):
    assert "7.4" not in text_of(amended(line))


def test_an_exception_keeps_its_last_condition(refusal):
    problem = refusal("amend 2406.3 item 6 exception 1: delete condition door_barrier")
    assert "`delete 2406.3 item 6 exception 1`" in problem.help


def test_an_exception_that_is_extended_still_excepts_its_own_item(amended):
    code = amended("amend 2406.3 item 7 exception 1: add excepts 2406.3 item 6")
    assert "excepts 2406.3 item 7, 2406.3 item 6" in text_of(code, "2406.3 item 7 exception 1")


def test_a_table_cell(amended, judged):
    code = amended("amend Table 2406.1: replace cell large, item_7 with I")
    assert judged(code, bottom_edge="6 in").values["required_category"] == "I"
    assert "replaced II with I" in code.provisions["Table 2406.1"].changes[0].description


def test_a_table_heading(amended, judged):
    code = amended('amend Table 2406.1: restate row small "Small" when area <= 25 ft2')
    assert judged(code, bottom_edge="6 in").values["required_category"] == "none"


def test_a_row_or_column_is_deleted_with_its_cells(amended):
    assert "wire " not in text_of(amended("amend Table 2404.1: delete row wire"), "Table 2404.1")
    assert "patio" not in text_of(amended("amend Table 2406.1: delete column patio"), "Table 2406.1")


def test_citations(amended):
    code = amended("""
        amend 2406.3 item 7
          replace citation 2406.3 item 5 with 2406.3 item 4
          delete citation 2406.3 item 6
          add citation "ANSI Z97.1"
    """)
    assert 'cites 2406.3 item 4, "ANSI Z97.1"\n' in text_of(code)


def test_notes_are_added_and_deleted(amended, judged):
    code = amended("""
        amend 2401.2
          delete note
          add note "Ask about the historic district." when replacement
    """)
    notes = str(judged(code, replacement="yes").notes)
    assert "historic district" in notes
    assert "new work" not in notes


def test_the_lines_of_a_fact(amended):
    code = amended("""
        amend fact decorative
          delete presumed
          restate asks "Is it art glass?"
          add also called "art glass"
    """)
    fact = code.facts["decorative"]
    assert (fact.defaults, fact.question) == ((), "Is it art glass?")
    assert "art glass" in fact.synonyms


def test_a_presumption_that_could_never_be_reached_is_refused(refusal):
    assert "restate" in refusal("amend fact decorative: add presumed yes").help


def test_a_changed_definition_is_recorded_on_the_provisions_that_rest_on_it(amended):
    code = amended("amend define modelled_load: replace 6 in with 8 in")
    assert "define modelled_load" in code.provisions["2404.1"].changes[0].description
    assert not code.provisions[ITEM_7].changes


def test_a_summary_follows_its_figure(amended):
    code = amended("amend 2405.3 exception 1: replace 10 ft with 12 ft")
    summary = code.provisions["2405.3 exception 1"].summary
    assert "12 ft" in summary
    assert "10 ft" not in summary


@pytest.mark.parametrize("also", ["", "amend 2405.3 exception 1: replace 10 ft with 12 ft"])
def test_a_summary_that_cannot_follow_is_marked_as_old(amended, also):
    code = amended(f"amend 2405.3 exception 1: replace 60 deg with 70 deg\n{also}")
    assert code.provisions["2405.3 exception 1"].summary.endswith(
        "(Written before Ordinance 1 changed 60 deg.)"
    )


def test_a_reworded_summary_is_not_marked(amended):
    code = amended("""
        amend 2405.3 exception 1
          replace 60 deg with 70 deg
          replace "30 degrees" with "20 degrees"
    """)
    summary = code.provisions["2405.3 exception 1"].summary
    assert "20 degrees" in summary
    assert "Written before" not in summary


def test_a_quoted_value_does_not_change_the_wording_alone(refusal):
    assert "Leave out the quotation" in refusal('amend 2405.3 exception 1: replace "10 ft" with "12 ft"').help


@pytest.mark.parametrize(
    ("line", "told"),
    [
        ("amend 2406.3 item 7: replace 18 in with 2 ft2", "a length is needed"),
        ("amend 2406.3 item 7: add condition not 2406.1.1 applies", "depends on itself"),
        ("amend 2406.3 item 7: replace area with bottom_edge", "a length is needed"),
        ("amend 2406.3 item 7: replace panels with 3 in", "Only a name"),
        ("amend fact area: add then hazardous_location", "cannot stand in fact area"),
    ],
)
def test_the_amended_code_is_checked_and_faults_point_at_the_amendment(refusal, line, told):
    problem = refusal(f"delete 2406.4\n{line}\ndelete 2406.3 item 8")
    assert told in problem.message
    assert problem.place.line == 3


@pytest.mark.parametrize(
    ("rating", "status"), [("none", "needs_review"), ("I", "needs_review"), ("II", "complies")]
)
def test_a_pane_put_where_the_table_has_no_requirement_goes_to_review(amended, judged, rating, status):
    code = amended("amend 2406.3 item 7: replace 9 ft2 with 4 ft2")
    small = {"width": "2 ft", "height": "3 ft", "bottom_edge": "6 in", "impact_rating": rating}
    assert judged(code, **small, glass="tempered").findings["2406.1.1"].status == status
