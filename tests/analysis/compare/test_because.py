"""Each changed finding names the edits behind it, and no others."""

import itertools

import pytest
from analysis.graph.towns import amended
from runtime.samples import ENGINES, rules

import muntin
from benchmarks.panes import DIFFERENT, panes
from muntin.analysis.compare import changed_findings
from muntin.inputs.projects.records import subjects_from_records

PANE = {
    "element": "window",
    "width": "48 in",
    "height": "60 in",
    "bottom_edge": "12 in",
    "walking_surface_distance": "12 in",
    "near": "none",
    "glass": "annealed",
}
BAR = {"bar_size": "2 in", "bar_load": "50 plf", "bar_elevation": "36 in"}
ITEM_6, ITEM_7, NO_BAR, SCHOOLS = (
    "2406.3 item 6",
    "2406.3 item 7",
    "2406.3 item 7 exception 1",
    "2406.3 item 12",
)
EDITS = {
    ITEM_6: "amend 2406.3 item 6: replace 24 in with 36 in",
    ITEM_7: "amend 2406.3 item 7: replace 18 in with 24 in",
    NO_BAR: "delete 2406.3 item 7 exception 1",
    SCHOOLS: 'add to 2406.3\n  item 12 "Schools"\n    when occupancy is E\n    then hazardous_location',
}


@pytest.fixture(scope="module")
def ibc():
    return muntin.load_code()


@pytest.fixture(scope="module")
def town():
    return amended("\n".join([*EDITS.values(), 'amend 2406.3 item 8: restate says "Other words."']))


def changes(old, new, *subjects, only=("2406.1.1",), **options):
    records = [{"id": str(row), **PANE, **facts} for row, facts in enumerate(subjects)]
    return [each[:5] for each in changed_findings(old, new, records, only=only, **options)]


@pytest.mark.parametrize("engine", ENGINES)
def test_of_several_edits_each_pane_gets_its_own(ibc, town, engine):
    subjects = [
        {"bottom_edge": "20 in"},
        {"bottom_edge": "30 in", "door_distance": "30 in"},
        BAR,
        {"bottom_edge": "30 in", "occupancy": "E"},
        {"bottom_edge": "20 in", **BAR},
        {"bottom_edge": "20 in", "door_distance": "30 in"},
        {},
        {"bottom_edge": "30 in"},
    ]
    assert changes(ibc, town, *({"occupancy": "B", **facts} for facts in subjects), engine=engine) == [
        ("0", "2406.1.1", "not_applicable", "violates", (ITEM_7,)),
        ("1", "2406.1.1", "not_applicable", "violates", (ITEM_6,)),
        ("2", "2406.1.1", "exempt", "violates", (NO_BAR,)),
        ("3", "2406.1.1", "not_applicable", "violates", (SCHOOLS,)),
        ("4", "2406.1.1", "not_applicable", "violates", (ITEM_7, NO_BAR)),  # It takes both.
        ("5", "2406.1.1", "not_applicable", "violates", (ITEM_6, ITEM_7)),  # Either would do.
    ]


def test_repealing_the_ordinance_names_the_same_edits(ibc, town):
    assert changes(town, ibc, {"occupancy": "B", **BAR}) == [
        ("0", "2406.1.1", "violates", "exempt", (NO_BAR,))
    ]


@pytest.mark.parametrize(
    ("lines", "facts", "old", "new", "because"),
    [
        (
            "amend Table 2406.1: replace cell small, item_6 with II",
            {"width": "12 in", "door_distance": "6 in", "glass": "tempered", "impact_rating": "I"},
            "complies",
            "violates",
            "Table 2406.1",
        ),
        ("amend fact decorative: delete presumed", {}, "violates", "needs_info", "fact decorative"),
        (
            "replace group panels with\n  group panels: curtain_wall",
            {},
            "violates",
            "not_applicable",
            "group panels",
        ),
        ("delete 2406.3.1 item 2", {"decorative": "yes"}, "exempt", "violates", "2406.3.1 item 2"),
        (
            'add fact filmed: yes or no\nadd to 2406.3 item 7\n  exception 3 "Film"\n    when filmed',
            {"filmed": "yes"},
            "violates",
            "exempt",
            "2406.3 item 7 exception 3",
        ),
    ],
)
def test_each_kind_of_edit_is_told_from_a_bystander(ibc, lines, facts, old, new, because):
    code = amended(f"{lines}\namend 2406.3 item 10: replace 36 in with 48 in")
    assert changes(ibc, code, facts) == [("0", "2406.1.1", old, new, (because,))]


def test_a_clause_that_a_code_lacks_is_not_applicable_there(ibc):
    code = amended('delete 2406.4\nadd clause 2410.1 "New"\n  require laminated')
    assert sorted(changes(ibc, code, {"fire_access_panel": "yes"}, only=["2406.4", "2410.1"])) == [
        ("0", "2406.4", "violates", "not_applicable", ("2406.4",)),
        ("0", "2410.1", "not_applicable", "violates", ("2410.1",)),
    ]


def test_each_code_reads_a_redeclared_fact_its_own_way():
    text = 'fact width: length\n  from 0 in to {} in\nclause 1 "Narrow"\n  require width < 30 in'
    found = changed_findings(rules(text.format(100)), rules(text.format(50)), [{"id": "A", "width": "60 in"}])
    assert found == [("A", "1", "violates", "needs_info", ("fact width",), "1")]


def test_a_fact_that_becomes_a_formula_is_named():
    text = 'fact width: length\n{}\nclause 1 "Guarded"\n  when wide\n  forbid "Too wide."  when width > 0 in'
    old, new = (rules(text.format(line)) for line in ("fact wide: yes or no", "define wide = width > 9 in"))
    [finding] = changed_findings(old, new, [{"id": "A", "width": "10 in"}])
    assert (finding.old, finding.new, set(finding.because)) == (
        "needs_info",
        "violates",
        {"fact wide", "define wide"},
    )


def test_it_agrees_with_checking_under_real_amendments_that_make_some_of_the_edits(ibc, town):
    records, only = list(panes(1000, DIFFERENT)), ["2406"]
    subjects = subjects_from_records(ibc, records)
    results = {
        frozenset(made): muntin.Checker(
            amended("\n".join(EDITS[id] for id in made)), only=only, engine="columns"
        ).check(subjects)
        for size in (0, 1, 3, 4)
        for made in itertools.combinations(EDITS, size)
    }
    expected, every = set(), frozenset(EDITS)
    for clause in results[every].clauses:
        statuses = {made: each.statuses(clause) for made, each in results.items()}
        for row, (old, new) in enumerate(zip(statuses[frozenset()], statuses[every], strict=True)):
            because = frozenset(
                id
                for id in EDITS
                if statuses[frozenset([id])][row] == new or statuses[every - {id}][row] != new
            )
            expected |= {(records[row]["id"], clause, old, new, because)} if old != new else set()
    found = changed_findings(ibc, town, subjects, only=only)
    assert {(*each[:4], frozenset(each.because)) for each in found} == expected
    assert {id for each in found for id in each.because} == every
