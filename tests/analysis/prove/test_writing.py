"""An example is named as a reviewer would name it."""

import pytest

import muntin
from muntin.analysis.solver.writing import describe


@pytest.mark.parametrize(
    ("facts", "phrase"),
    [
        ({}, "any pane"),
        ({"glass": "annealed"}, "an annealed pane"),
        ({"element": "unit_skylight", "width": "8 ft"}, "a unit skylight (width 8 ft)"),
        ({"element": "storm_door", "width": "18 in", "height": "5 ft"}, "an 18 in × 5 ft storm door"),
        (
            {"element": "window", "glass": "wired", "width": "4 ft", "height": "5 ft", "curved": "yes"},
            "a 4 ft × 5 ft wired window (curved: yes)",
        ),
    ],
)
def test_a_subject_in_a_phrase(facts, phrase):
    assert describe(facts, muntin.load_code()) == phrase
