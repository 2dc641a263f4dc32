import pytest

from muntin.base.errors import InputError
from muntin.glazing.reading import read_subjects
from muntin.inputs import sheets

PLANS = "id,width,glass\nW1,3 ft,wired\nW2,4 ft,wired\nW2,5 ft,\n"


def test_a_later_value_overrides_and_a_later_blank_does_not(code, write, facts):
    later = write(
        "later.yaml",
        "subjects: [{id: 'W2#2', accepted: '2404.1: letter'}, {id: W1, glass: tempered, width: }]",
    )
    subjects = read_subjects(code, [write("plans.csv", PLANS), later], set_facts={"glass": "annealed"})
    assert facts(subjects) == {
        "W1": {"width": "36 in", "glass": "tempered"},
        "W2": {"width": "48 in", "glass": "wired"},
        "W2#2": {"width": "60 in", "glass": "annealed"},
    }
    assert subjects.accepted == {"2404.1": {2: "letter"}}


def test_a_later_bad_cell_leaves_the_fact_unknown(code, write):
    subjects = read_subjects(code, [write("plans.csv", PLANS), write("later.csv", "id,width\nW1,40")])
    assert subjects.entry("width", 0).unreadable


def test_a_later_id_that_matches_nothing_is_an_error(code, write):
    with pytest.raises(InputError, match=r"later.csv: no pane .* `W11`. Did you mean `W1`"):
        read_subjects(code, [write("plans.csv", PLANS), write("later.csv", "id,glass\nW11,wired")])


def test_a_repeat_that_a_later_mark_does_not_reach_is_warned_of(code, write):
    subjects = read_subjects(code, [write("plans.csv", PLANS), write("later.csv", "id,glass\nW2,tempered")])
    assert "nothing was added to W2#2" in subjects.warnings[0]


def test_a_long_file_is_put_together_from_its_batches(read, facts, monkeypatch):
    text = "id,glass,accepted 2404.1,notes\na,wired,,\nb,wired,,\na,HS LAM,letter,skylight\n"
    whole = read(text)
    monkeypatch.setattr(sheets, "ROWS_AT_A_TIME", 2)
    pieced = read(text)
    assert (facts(pieced), pieced.accepted, pieced.warnings) == (facts(whole), whole.accepted, whole.warnings)
    assert pieced.accepted == {"2404.1": {2: "letter"}}
