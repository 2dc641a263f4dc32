import pytest

from muntin.base.errors import InputError, UsageError
from muntin.inputs.projects.records import subjects_from_records


def test_values_may_be_text_or_pythons_own(code, facts):
    record = {
        "id": 7,
        "laminated": True,
        "near": ["door", "pool"],
        "importance_factor": 1.25,
        "width (mm)": 914.4,
    }
    assert facts(subjects_from_records(code, [record | {"height": None, "glass": ""}])) == {
        "7": {"laminated": "yes", "near": "door, pool", "importance_factor": "1.25", "width": "36 in"}
    }


def test_true_is_not_taken_for_the_one_above_it(code):
    subjects = subjects_from_records(code, [{"importance_factor": 1}, {"importance_factor": True}])
    assert [subjects.entry("importance_factor", row).unreadable for row in (0, 1)] == [False, True]


def test_repeated_and_absent_marks_get_distinct_ids(code):
    records = [{"id": "W1"}, {"id": "W1"}, {}, {"id": "W1#2"}, {"id": "W1"}]
    assert subjects_from_records(code, records).ids == ["W1", "W1#3", "pane-3", "W1#2", "W1#4"]


def test_set_fills_blanks_but_not_stated_or_unreadable_cells(code, facts):
    records = [{"id": "a"}, {"id": "b", "glass": "wired"}, {"id": "c", "glass": "temperd"}]
    subjects = subjects_from_records(code, records, set_facts={"glass": "annealed"})
    assert [stated["glass"] for stated in facts(subjects).values()] == ["annealed", "wired", "unreadable"]
    assert subjects.entry("glass", 0).source == "--set"
    assert subjects.problems[0].startswith("records, pane c, glass: `temperd`")


@pytest.mark.parametrize(
    ("setting", "cause"),
    [({"glas": "wired"}, "Did you mean `glass`"), ({"width": "36"}, "no unit"), ({"width": ""}, "unknown")],
)
def test_a_bad_setting_is_bad_usage(code, setting, cause):
    with pytest.raises(UsageError, match=f"--set .*{cause}"):
        subjects_from_records(code, [{}], set_facts=setting)


@pytest.mark.parametrize(
    ("record", "cause"),
    [
        ({"botom_edge": "6 in"}, "Did you mean `bottom_edge`"),
        ({"hazardous_location": "no"}, "worked out by the rules"),
        ({"bottom_edge": "6 in", "sill height": "8 in"}, "given twice"),
        ("W1", "must map facts to values"),
    ],
)
def test_an_unusable_record_is_an_error(code, record, cause):
    with pytest.raises(InputError, match=cause):
        subjects_from_records(code, [record])


@pytest.mark.parametrize(
    "record",
    [
        {"accepted": "2404.1: letter; sealed; 2403.2: calculation"},
        {"accepted": {"IBC 2404.1": "letter; sealed", "2403.2": "calculation"}},
        {"accepted 2404.1": "letter; sealed", "Accepted 2403.2": "calculation"},
    ],
)
def test_an_accepted_review_has_a_clause_and_a_reference(code, record):
    subjects = subjects_from_records(code, [{}, record])
    assert subjects.accepted == {"2404.1": {1: "letter; sealed"}, "2403.2": {1: "calculation"}}


@pytest.mark.parametrize(
    ("record", "cause"),
    [
        ({"accepted": "2499.9: letter"}, "no provision `2499.9`"),
        ({"accepted": "2404.1:"}, "no reference"),
        ({"accepted": "2404.1"}, "both a clause and a reference"),
        ({"accepted 2404.1": "yes"}, "no reference"),
    ],
)
def test_a_faulty_acceptance_is_a_problem_and_accepts_nothing(code, record, cause):
    subjects = subjects_from_records(code, [record])
    assert cause in subjects.problems[0]
    assert not subjects.accepted


def test_no_under_accepted_accepts_nothing(code):
    subjects = subjects_from_records(code, [{"accepted 2404.1": "No"}])
    assert (subjects.accepted, subjects.problems) == ({}, [])
