"""Proofs about the shipped rulebase."""

import itertools

import pytest
from analysis.prove.helpers import proved, witness

from benchmarks.proofs import amended, caught_mutants
from muntin import Checker
from muntin.codes.loading import load_code
from muntin.outputs.changes.proof_report import proof_json


def test_780_cmr_gives_the_ibc_statuses_for_every_pane_and_adds_a_note(ibc):
    proof = proved(ibc, load_code("780-cmr-7"))
    assert (proof.relation, proof.witnesses) == ("same", ())
    assert [effect.facts for effect in proof.side_effects] == [{"element": "skylight"}]


def test_a_thousandth_of_an_inch_is_caught(ibc):
    proof = proved(ibc, amended("amend 2406.3 item 7: replace 18 in with 18.001 in"), ["2406.1.1"])
    assert proof.relation == "stricter"
    assert witness(proof, "not_applicable", "violates").facts == {
        "element": "window",
        "glass": "annealed",
        "width": "4 ft",
        "height": "5 ft",
        "bottom_edge": "18 in",
        "walking_surface_distance": "0 in",
        "near": "none",
    }


@pytest.mark.parametrize(
    ("change", "clause", "relation"),
    [
        ("delete 2406.3 item 7 exception 1", "2406.1.4", "stricter"),
        ("amend Table 2404.1: replace 7.2 with 7.3", "2404.1", "weaker"),
        ("amend 2409.4: replace 0.67 with 0.6", "2409.4", "stricter"),
        ("amend 2404.2: replace 13 psf with 14 psf", "2405.5.1", "mixed"),
        ("amend 13.5.9.1 exception 1: replace 1.25 with 1.5", "13.5.9.1", "stricter"),
        (
            "amend 2406.3 item 7: replace bottom_edge < 18 in with not (2 * bottom_edge >= 3 ft)",
            "2406.1.1",
            "same",
        ),
        ("amend 2404.2: replace 0.5 * snow_load with snow_load / 2", "2404.2", "same"),
    ],
)
def test_an_amendment_is_settled_whole(ibc, change, clause, relation):
    proof = proved(ibc, amended(change), [clause])
    assert (proof.relation, proof_json(proof)["unsettled"]) == (relation, [])


def test_every_sampled_mutant_that_a_case_catches_has_a_true_witness(ibc):
    sample = list(itertools.islice(caught_mutants(ibc, seed=1), 6))
    assert len(sample) == 6
    for mutant, clause in sample:
        assert proved(ibc, mutant.code, [clause]).witnesses, mutant.description


def test_a_witness_states_what_its_other_facts_are_evidence_of(ibc):
    new = amended('add clause 9.1 "Interlayers"', "  require outer_interlayer < 1 mil or glass is not wired")
    facts = witness(proved(ibc, new, ["9.1"]), "not_applicable", "violates").facts
    [result] = Checker(new, only=["9.1"]).check([facts])
    assert (result.verdict, result.disagreements) == ("violates", ())
