"""No shipped code lets a pane pass in silence, but in the ways that `reviewed.yaml` gives a reason for."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
import yaml
from codes.silent_passes.sweep import Sweep
from runtime.samples import rules

import muntin
from muntin.codes.catalogue import shipped_codes

REVIEWED = yaml.safe_load(Path(__file__).with_name("reviewed.yaml").read_text(encoding="utf-8"))


@cache
def sweep(id):
    return Sweep(muntin.load_code(id))


@pytest.mark.parametrize("question", REVIEWED)
def test_every_candidate_in_every_code_has_a_reason(question):
    reviewed = {candidate for candidates in REVIEWED[question].values() for candidate in candidates}
    found, asked = {}, set()
    for id in shipped_codes():
        for name in sweep(id).facts:
            grounds = sweep(id).grounds(name)
            if grounds not in asked and name not in reviewed & found.keys():
                asked.add(grounds)
                found = dict.fromkeys(getattr(sweep(id), question)(name), id) | found
    unexplained = {candidate: id for candidate, id in found.items() if candidate not in reviewed}
    assert unexplained == {}, getattr(Sweep, question).__doc__
    assert reviewed - found.keys() == set(), "These reasons are no longer needed."


@pytest.mark.parametrize(
    ("question", "names"),
    [
        ("hidden_by_a_presumption", ["smooth_edges", "interlayer", "other_lights_marked"]),
        ("ignored_on_an_ordinary_window", ["wall_test_deflection", "wind_load", "roof_slope"]),
        ("overrules_other_facts", ["firmly_supported", "outer_glass"]),
    ],
)
def test_without_the_always_lines_it_finds_the_faults_that_they_mend(question, names):
    ask = getattr(Sweep(replace(muntin.load_code(), constraints=())), question)
    assert [ask(name) for name in names] == [{name} for name in names]


@pytest.mark.parametrize(
    ("line", "found"), [("", {"motor in 1 exception"}), ("presumes nothing about motor", set())]
)
def test_it_finds_a_presumption_that_fires_an_exception(line, found):
    code = rules(f"""
        fact width: length
        fact motor: yes or no, presumed no
        clause 1 "Width"
          require width >= 3 ft
          exception "By hand"
            when not motor
            {line}
    """)
    assert Sweep(code).earns_an_exemption("motor") == found
