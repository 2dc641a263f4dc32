"""Fixes really comply, make no new trouble, and change only what a designer can."""

import pytest
from runtime.samples import rules

import muntin
from benchmarks.proofs import NO_LIMIT
from muntin.analysis.fixes.fixing import find_fixes
from muntin.outputs.review.fix_report import fixes_text
from muntin.outputs.wording.remedies import option_sentence
from muntin.outputs.wording.words import Words

SETTLED = {"complies", "exempt", "not_applicable", "inspect"}
SIZED = {"width": "56 in", "height": "71 in", "thickness": "1/4 in", "glass": "annealed", "near": "none"}
INDOORS = SIZED | {"exterior": "no", "firmly_supported": "yes"}
WINDOW = INDOORS | {"element": "window", "bottom_edge": "11 in", "walking_surface_distance": "0 in"}
WINDY = WINDOW | {"exterior": "yes", "wind_load": "30 psf"}
TEMPERED = {"glass": "tempered", "impact_rating": "II"}
BAR = {"bar_size": "1 1/2 in", "bar_load": "50 plf", "bar_elevation": "36 in"}
LAMINATED = {"laminated": "yes", "interlayer": "0.03 in", "impact_rating": "II"}


def fixed(code, facts, only=(), strict=False):
    """The fixes, once each option has been fed back through a check of the whole code."""
    results = muntin.Checker(code, only=only, strict=strict, engine="columns").check([{"id": "S", **facts}])
    fixes = find_fixes(results, 0, seconds=NO_LIMIT)
    changes = [{}, *(option.changes for option in fixes.options)]
    records = [{"id": str(row), **facts, **each} for row, each in enumerate(changes)]
    fed_back = muntin.Checker(code, strict=strict, engine="columns").check(records)
    assert not fed_back.problems
    before, *afterwards = ({c: f.status for c, f in result.findings.items()} for result in fed_back)
    for option, after in zip(fixes.options, afterwards, strict=True):
        assert all(code.facts[name].changeable for name in option.changes.keys() - set(option.carried))
        for clause, status in after.items():
            if status == "violates":
                assert before[clause] == "violates" and clause not in results.clauses, (option, clause)
            elif status not in SETTLED and before[clause] in {*SETTLED, "violates"}:
                assert clause in option.opens and clause in option_sentence(Words(code), option), (
                    option,
                    clause,
                )
    return fixes


def changes(fixes):
    return [option.changes for option in fixes.options]


def test_a_low_window_is_raised_tempered_barred_or_laminated(ibc):
    fixes = fixed(ibc, WINDOW)
    assert (fixes.violations, fixes.complete, len(fixes.options)) == (("2406.1.1",), True, 4)
    assert changes(fixes) == [TEMPERED, LAMINATED, {"bottom_edge": "18 in"}, BAR]
    said = [option_sentence(Words(ibc), option) for option in fixes.options]
    assert said[0] == "Use tempered glass and have it labelled Category II."
    assert said[2] == "Raise the bottom of the glass to 18 in."


def test_laminating_may_not_hide_a_wind_failure_behind_a_review_or_a_second_lite(ibc):
    fixes = fixed(ibc, WINDY)
    assert fixes.complete
    assert changes(fixes) == [TEMPERED, LAMINATED | {"thickness": "5/16 in"}, {"bottom_edge": "18 in"}, BAR]


def test_the_thinnest_glass_that_carries_the_wind_is_offered(ibc):
    pane = WINDY | {"bottom_edge": "30 in", "wind_load": "45 psf"}
    [thickness] = [each["thickness"] for each in changes(fixed(ibc, pane)) if each.keys() == {"thickness"}]
    sizes = ["1/4 in", "5/16 in", "3/8 in", "1/2 in", "5/8 in"]
    results = muntin.Checker(ibc, only=["2404.1"]).check([pane | {"id": s, "thickness": s} for s in sizes])
    assert thickness == next(result.id for result in results if result.verdict == "complies")


def test_raising_the_sill_is_no_fix_while_a_door_may_be_near(ibc):
    pane = {name: text for name, text in WINDOW.items() if name != "near"}
    assert changes(fixed(ibc, pane)) == [TEMPERED, LAMINATED]


def test_a_storefront_can_be_raised_though_its_fall_height_is_unknown(ibc):
    assert {"bottom_edge": "18 in"} in changes(fixed(ibc, WINDOW | {"element": "storefront"}))


def test_a_stated_fact_moves_with_those_in_its_formula(ibc):
    [option] = [each for each in fixed(ibc, WINDOW | {"top_edge": "82 in"}).options if each.carried]
    assert (option.changes, option.carried) == ({"bottom_edge": "18 in", "top_edge": "89 in"}, ("top_edge",))


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        (INDOORS | {"element": "swinging_door"}, TEMPERED),
        (WINDOW | {"insulating": "yes", "lites_identical": "yes"}, TEMPERED),
        (WINDOW | {"insulating": "yes"}, TEMPERED | {"outer_glass": "tempered", "outer_impact_rating": "II"}),
        (WINDOW | {"glass": "tempered", "impact_rating": "I"}, {"impact_rating": "II"}),
        (INDOORS | {"element": "guard_baluster", "thickness": "3/16 in"}, TEMPERED | {"thickness": "1/4 in"}),
        (
            INDOORS | {"element": "skylight", "slope_from_horizontal": "20 deg"},
            {"laminated": "yes", "interlayer": "0.03 in"},
        ),
    ],
)
def test_each_kind_of_pane_gets_the_fix_that_the_text_calls_for(ibc, facts, expected):
    assert expected in changes(fixed(ibc, facts))


def test_a_rating_needs_a_make_up_that_can_earn_it(ibc):
    pane = {name: text for name, text in WINDOW.items() if name != "glass"} | {"impact_rating": "none"}
    rated = [each for each in changes(fixed(ibc, pane)) if "impact_rating" in each]
    assert rated
    assert all(each.get("glass") == "tempered" or each.get("laminated") == "yes" for each in rated)


def test_an_accepted_review_is_not_called_open(ibc):
    pane = WINDOW | {"unusual_loads": "yes"}
    assert fixed(ibc, pane).options[0].still_open == ("2403.2",)
    results = muntin.Checker(ibc).check([{"id": "S", **pane}])
    results.subjects.accepted["2403.2"] = {0: "Engineer's letter"}
    assert find_fixes(results, 0, seconds=NO_LIMIT).options[0].still_open == ()


BEAMS = """
fact depth: length, from 1 in to 48 in, changeable
fact braced: yes or no, changeable
fact sound: yes or no
fact headroom: length
clause 1 "Depth"
  require depth >= 10 in or braced
clause 2 "Headroom"
  when depth > 8 in
  require headroom >= 7 ft
clause 3 "Soundness"
  require sound
"""
BEAM = {"depth": "6 in", "braced": "no", "sound": "yes"}


def test_a_change_that_breaks_or_opens_another_clause_is_not_offered():
    assert len(fixed(rules(BEAMS), BEAM | {"headroom": "8 ft"}).options) == 2
    assert changes(fixed(rules(BEAMS), BEAM | {"headroom": "6 ft"})) == [{"braced": "yes"}]
    assert changes(fixed(rules(BEAMS), BEAM)) == [{"braced": "yes"}]


def test_nor_is_one_that_breaks_a_clause_that_was_not_chosen():
    assert changes(fixed(rules(BEAMS), BEAM | {"headroom": "6 ft"}, only=["1"])) == [{"braced": "yes"}]


def test_where_every_fix_opens_a_question_it_says_so():
    code = rules(BEAMS.replace("yes or no, changeable", "yes or no"))
    [option] = fixed(code, BEAM).options
    assert (option.changes, option.opens) == ({"depth": "10 in"}, {"2": "needs_info"})
    assert option_sentence(Words(code), option).endswith("2 then needs information.")
    blocked = fixed(code, BEAM | {"headroom": "6 ft"})
    assert (blocked.options, blocked.complete) == ((), True)
    assert "1 and break no other clause" in blocked.summary


def test_a_violation_is_not_ended_by_sending_it_to_review():
    code = rules("""
        fact depth: length, from 1 in to 48 in, changeable
        clause 1 "Depth"
          review "Outside the table." when depth < 5 in
          require depth >= 10 in
        """)
    assert changes(fixed(code, {"depth": "6 in"})) == [{"depth": "10 in"}]


def test_what_no_designer_can_change_is_named():
    fixes = fixed(rules(BEAMS), BEAM | {"sound": "no"})
    assert (fixes.options, fixes.unfixable) == ((), ("3",))
    assert "add --only 1" in fixes_text(Words(rules(BEAMS)), fixes)
    assert fixed(rules(BEAMS), BEAM | {"sound": "no"}, only=["1"]).options


def test_a_strict_limit_is_passed_by_a_round_amount():
    code = rules('fact gap: length, from 0 in to 9 ft, changeable\nclause 1 "Gap"\n  require gap < 4 in\n')
    assert changes(fixed(code, {"gap": "6 in"})) == [{"gap": "3 3/4 in"}]


def test_no_violation_needs_no_fix():
    assert fixed(rules(BEAMS), BEAM | {"braced": "yes"}).summary == "There is no violation to fix."


def test_a_search_that_runs_out_of_time_says_so():
    fixes = find_fixes(muntin.Checker(rules(BEAMS)).check([{"id": "S", **BEAM}]), 0, seconds=0)
    assert (fixes.options, fixes.complete) == ((), False)
    assert "The search stopped" in fixes.summary
