"""The rules in English."""

import re
from pathlib import Path

import pytest

from muntin import Checker, InputError, load_code
from muntin.analysis.review.observations import observe
from muntin.codes.loading import shipped_codes
from muntin.language.syntax import tree as t
from muntin.outputs.wording.english import negated, spelt_out
from muntin.outputs.wording.provisions import provision_lines
from muntin.outputs.wording.words import Words
from muntin.runtime.trace.subject import SubjectView

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"


def said(code, id):
    return [line.text for line in provision_lines(code, code.provisions[id])]


def observed(id, **facts):
    results = Checker(engine="columns").check([{"id": "A", "element": "window", **facts}])
    condition = results.code.provisions[id].lines(t.When)[0].condition
    return Words(results.code).observed(observe(SubjectView(results.batch, 0), condition))


def test_a_provision_has_a_line_for_each_condition():
    assert said(load_code(), "2406.3 item 7")[3:10] == [
        "This applies where all of these hold:",
        "It is a window or other panel.",
        "7.1. Its area is more than 9 ft².",
        "7.2. Its bottom edge is less than 18 in above the floor.",
        "7.3. Its top edge is more than 36 in above the floor.",
        "7.4. It is within 36 in of a walking surface.",
        "In that case, it is in a hazardous location.",
    ]


@pytest.mark.parametrize("id", shipped_codes())
def test_no_provision_shows_a_name_or_a_sign(id):
    code = load_code(id)
    text = "\n".join(line for clause in code.provisions for line in said(code, clause))
    assert re.findall(r"[a-z]+_[a-z]{3,}\w*|[<>]=?|ft2|\{\}|\|", text) == []


def test_a_condition_with_a_subjects_numbers():
    sizes = {"width": "5 ft", "height": "66 in", "walking_surface_distance": "0 in"}
    assert "its area is 27.5 ft² (over 9 ft²)" in observed("2406.3 item 7", bottom_edge="12 in", **sizes)
    assert observed("2406.3 item 7", bottom_edge="18.00001 in", **sizes) == (
        "its bottom edge is 18.00001 in above the floor (not under 18 in)"
    )
    assert observed("2406.3 item 7 exception 1") == "it has no protective rail (presumed)"


def test_a_rulebase_with_no_wording_is_worded_from_its_labels_and_questions():
    code = load_code(EXAMPLES / "stairs" / "rules")
    assert said(code, "1.2")[2:] == [
        "This applies where the rise is more than 30 in.",
        "The flight must have a handrail.",
    ]
    assert said(code, "1.1 exception")[-1] == (
        "The exception applies where the stair serves nothing but a storage loft."
    )


def test_an_amendment_brings_its_own_wording(tmp_path):
    (tmp_path / "town.rules").write_text(
        'amendment town "Town" amends ibc-2003\n\nfact at_school: yes or no\n  asks "Do pupils pass it?"\n'
    )
    assert Words(load_code(tmp_path / "town.rules")).flag("at_school", False) == (
        "the answer to “Do pupils pass it?” is no"
    )
    (tmp_path / "wording.yaml").write_text("names:\n  at_school: it is in a school\n")
    assert Words(load_code(tmp_path / "town.rules")).flag("at_school", False) == "it is not in a school"
    (tmp_path / "wording.yaml").write_text("names:\n  at_school: {say: it is in a school}\n")
    with pytest.raises(InputError, match=r"no key `say`\. Did you mean `says`"):
        Words(load_code(tmp_path / "town.rules"))


@pytest.mark.parametrize(
    ("statement", "denial"),
    [
        ("it has a curb", "it has no curb"),
        ("it has no curb", "it has a curb"),
        ("it is not near a door", "it is near a door"),
        ("it replaces glass that is old", "it does not replace glass that is old"),
        ("it faces the tub", "it does not face the tub"),
        ("there is a screen", "there is no screen"),
    ],
)
def test_denials(statement, denial):
    assert negated(statement) == denial


def test_units_as_an_ordinance_spells_them():
    assert spelt_out("18 in, 1 ft, 1 1/2 in, 1/4 in and 9 ft2") == (
        "18 inches, 1 foot, 1 1/2 inches, 1/4 inch and 9 square feet"
    )
