"""Proofs about small invented codes, where the right answer can be seen at a glance."""

from fractions import Fraction

import pytest
from analysis.prove.helpers import proved, witness
from runtime.samples import rules

from muntin.analysis.prove.proof import relation_of
from muntin.analysis.prove.proving import prove
from muntin.base.errors import UsageError
from muntin.base.units import parse_quantity
from muntin.outputs.changes.proof_report import proof_json, proof_text

GATES = """
fact width: length, from 1 in to 100 ft, typically 3 ft
fact height: length, from 1 in to 100 ft, typically 4 ft
fact slope: angle, from 0 deg to 90 deg
fact load: pressure, from 0 psf to 1000 psf
fact braced: yes or no
fact private: yes or no, presumed no
fact kind: one of swing, slide

clause 1 "Wide gates"
  when width > 48 in
  require braced
  note "Oil the hinges." when kind is swing
  exception 1 "Private gates"
    when private

clause 2 "Loads"
  let reported_area = width * height
  require load * cos(slope) <= 30 psf
  require width * height <= 100 ft2
"""


def changed(old, new, base=GATES):
    assert base.count(old) == 1
    return proved(rules(base), rules(base.replace(old, new)))


@pytest.mark.parametrize(
    ("old", "new", "relation"),
    [
        ("width > 48 in", "width > 36 in", "stricter"),
        ("width > 48 in", "width >= 48 in", "stricter"),
        ("width > 48 in", "width > 48.000001 in", "weaker"),
        ("width > 48 in", "width < 48 in", "mixed"),
        ("    when private", "    when private and kind is swing", "stricter"),
        ("  require braced", '  require braced\n  review "Look." when braced and kind is slide', "differs"),
        ("30 psf", "29 psf", "stricter"),
        ("load * cos(slope)", "load", "stricter"),
        ("cos(slope)", "sin(slope)", "mixed"),
        ("100 ft2", "100.1 ft2", "weaker"),
        ("presumed no", "presumed yes", "weaker"),
    ],
)
def test_a_change_has_its_relation_with_nothing_left_unsettled(old, new, relation):
    proof = changed(old, new)
    assert proof.relation == relation
    assert proof.witnesses
    assert not proof_json(proof)["unsettled"]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("48 in", "1219.2 mm"),
        ("width > 48 in", "not (2 * width <= 8 ft)"),
        ("width > 48 in", "width > 48 in and (kind is swing or kind is slide)"),
        ("require width * height <= 100 ft2", "require height * width / 2 <= 50 ft2"),
        ("load * cos(slope) <= 30 psf", "2 * cos(slope) * load <= 60 psf"),
        ("Wide gates", "Broad gates"),
    ],
)
def test_a_rewording_is_proved_the_same(old, new):
    proof = changed(old, new)
    assert (proof.relation, proof.witnesses, proof.side_effects) == ("same", (), ())


def test_a_witness_is_round_and_has_only_the_facts_that_matter():
    found = witness(changed("48 in", "24 in"), "not_applicable", "violates")
    assert found.facts == {"width": "36 in", "braced": "no"}
    assert found.sentence.endswith("(width 36 in, braced: no) was outside 1, and now violates it.")


def test_each_clause_has_a_relation_of_its_own():
    new = GATES.replace("48 in", "36 in").replace("30 psf", "40 psf")
    proof = proved(rules(GATES), rules(new))
    assert (proof.relation, proof_json(proof)["clauses"]) == ("mixed", {"1": "stricter", "2": "weaker"})
    assert proved(rules(GATES), rules(new), only=["2"]).relation == "weaker"
    with pytest.raises(UsageError, match="no provision `7`"):
        prove(rules(GATES), rules(new), only=["7"])


def test_a_new_clause_with_a_new_fact_is_stricter_and_its_repeal_weaker():
    old, new = rules(GATES), rules(GATES + 'fact locked: yes or no\nclause 3 "Locks"\n  require locked\n')
    added, repealed = proved(old, new), proved(new, old)
    assert (added.relation, repealed.relation) == ("stricter", "weaker")
    assert witness(added, "not_applicable", "violates").only_in_new == ("locked",)
    assert witness(repealed, "violates", "not_applicable").only_in_old == ("locked",)


def test_an_ended_presumption_only_adds_a_question():
    proof = changed("yes or no, presumed no", "yes or no")
    assert witness(proof, "violates", "needs_info")
    assert proof.relation == "differs" and "alters no requirement" in proof.summary


def test_a_review_that_stands_while_the_new_question_is_open_ends_no_violation():
    base = """fact private: yes or no, presumed no
fact odd: yes or no
clause 1 "Gates"
  review "Look at it." when odd
  require private even if reviewed
"""
    asks = base.replace(", presumed no", "")
    assert {proved(*map(rules, pair)).relation for pair in ((base, asks), (asks, base))} == {"differs"}
    assert proved(rules(base), rules(asks.replace(" even if reviewed", ""))).relation == "weaker"


def test_an_ended_presumption_hides_no_real_change():
    asks = GATES.replace("yes or no, presumed no", "yes or no")
    assert proved(rules(GATES), rules(asks.replace("width > 48 in", "width > 40 in"))).relation == "stricter"
    assert proved(rules(GATES), rules(asks.replace("width > 48 in", "width > 50 in"))).relation == "weaker"
    assert proved(rules(asks), rules(GATES)).relation == "differs"


def test_a_new_member_of_a_choice_is_a_change():
    base = 'fact kind: one of swing, slide\nclause 1 "Kinds"\n  require kind is swing\n'
    found = prove(rules(base), rules(base.replace("swing, slide", "swing, lift, slide")))
    assert [(each.way, each.facts) for each in found.witnesses] == [
        (("needs_info", "violates"), {"kind": "lift"})
    ]


def test_a_proof_ranges_over_subjects_whose_facts_agree():
    base = GATES + 'always "Gates are narrow": width < 50 in\n'
    assert changed("width > 48 in", "width > 48 in and width < 90 in", base).relation == "same"
    assert changed("width > 48 in", "width > 48 in and width < 49 in", base).relation == "weaker"


def test_always_lines_that_cannot_all_hold_prove_nothing():
    base = GATES + 'always "Narrow": width < 50 in\nalways "Wide": width > 60 in\n'
    assert changed("width > 48 in", "width > 55 in", base).relation == "unknown"


def test_other_changes_to_reports_are_shown_when_no_status_differs():
    note = changed("kind is swing", "kind is slide")
    value = changed("reported_area = width * height", "reported_area = width * width")
    assert (note.relation, value.relation) == ("same", "same")
    assert "has the note “Oil the hinges”" in note.side_effects[0].sentence
    assert "“reported area” 12 ft" in value.side_effects[0].sentence
    assert "Reports change in other ways" in proof_text(value)


CHART = """
fact span: length, from 0 in to 100 ft, typically 12 in
fact load: pressure
lookup capacity(span) from "chart.csv"
  interpolating span
clause 1 "Capacity"
  require load <= capacity(span)
"""


def chart(**entries):
    rows = [f"{span},{entries.get(f'at_{span}', 300 - span)}" for span in range(10, 210, 10)]
    return rules(CHART, chart="\n".join(["span (in),capacity (psf)", *rows]) + "\n")


def test_one_changed_entry_of_a_chart_is_found_and_its_direction_proved():
    proof = proved(chart(), chart(at_150="149.9"))
    assert proof.relation == "stricter"
    assert 140 < parse_quantity(witness(proof, "complies", "violates").facts["span"]).value < Fraction(160)
    assert proved(chart(), chart(at_20=281, at_150=140)).relation == "mixed"
    assert proved(chart(), chart()).relation == "same"


def test_what_is_true_but_cannot_be_proved_is_unknown_and_not_same():
    base = 'fact slope: angle, from 0 deg to 90 deg\nfact ok: yes or no\nclause 1 "A"\n  require ok\n'
    proof = changed("require ok", "require ok and cos(slope) + sin(slope) >= 0.99999", base)
    assert (proof.relation, proof.witnesses) == ("unknown", ())


def test_a_time_out_is_unknown_and_names_the_clause():
    proof = prove(rules(GATES), rules(GATES.replace("48 in", "36 in")), timeout=0)
    assert proof.relation == "unknown"
    assert proof_json(proof)["clauses"] == {"1": "unknown", "2": "same"}
    assert proof_json(proof)["unsettled"] == [{"clause": "1", "reason": "the time ran out"}]
    assert "What the change does to 1 could not be settled." in proof_text(proof)


def test_a_fact_with_another_type_is_unknown():
    base = 'fact size: length\nclause 1 "A"\n  require size > 1 in\n'
    proof = prove(rules(base), rules(base.replace("length", "area").replace("1 in", "1 ft2")))
    assert proof.relation == "unknown"
    assert "`size` different types" in proof_text(proof)


def test_a_direction_is_claimed_only_when_the_other_is_ruled_out():
    starts, stops, other = ("complies", "violates"), ("violates", "exempt"), ("complies", "exempt")
    assert relation_of([starts], [other]) == "stricter"
    assert relation_of([starts], [stops]) == "unknown"
    assert relation_of([other], [starts]) == "unknown"
    assert relation_of([], [other]) == "unknown"
    assert relation_of([starts, stops], [other]) == "mixed"
