"""Titles give the element, remarks and rooms make proposals, and trade words are understood."""

from dataclasses import replace

import pytest

import muntin
from muntin.glazing.reading import read_subjects, stream_subjects
from muntin.inputs.projects.records import subjects_from_records
from muntin.inputs.remarks.proposals import confirm

DOORS = (
    "Mark,Element,Width,Height,Type Comments\nD1,swinging door,3 ft,7 ft,{}\nD2,swinging door,3 ft,7 ft,\n"
)


def elements(subjects):
    return [subjects.entry("element", row).value for row in range(len(subjects))]


@pytest.mark.parametrize(
    ("title", "remark", "element"),
    [
        ("Window Schedule", "", "window"),
        ("WINDOW SCHEDULE", "@Den; fixed skylight", "skylight"),
        ("Window Schedule", "sliding", "window"),
        ("Window Schedule", "sidelight at french door", "window"),
        ("Window Schedule", "patio door", "sliding_door"),
        ("Window Schedule", "glass door", None),
        ("Window Schedule", "glass guard", None),
        ("Door Hardware", "", "swinging_door"),
        ("Door Schedule", "slider", "sliding_door"),
        ("Door Schedule", "shower door", "bath_enclosure"),
        ("Door Schedule", "overhead", None),
        ("Storefront Schedule", "", "storefront"),
        ("Door and Window Schedule", "", None),
        ("Door and Window Schedule", "casement", "window"),
        ("Door County Inn", "", None),
        ("Door County Inn\nWindow Schedule", "", "window"),
    ],
)
def test_a_title_gives_the_element_unless_a_remark_says_otherwise(read, title, remark, element):
    assert elements(read(f"{title}\nMark,Width,Comments\nA,3 ft,{remark}\n")) == [element]


def test_a_column_or_a_setting_beats_the_title(read):
    text = "Window Schedule\nMark,Element,Width\nA,mirror,3 ft\nB,,3 ft\n"
    assert "Took the element of 1 pane (B) as window, from the title `Window Schedule`." in read(text).notices
    assert elements(read(text, set_facts={"element": "storefront"})) == ["mirror", "storefront"]


def test_a_second_title_starts_another_kind_even_in_another_batch(code, write):
    path = write(
        "plans.csv", "Window Schedule\nMark,Width\nA,3 ft\nDoor Schedule\nMark,Width\nB,3 ft\nC,3 ft\n"
    )
    expected = ["window", "swinging_door", "swinging_door"]
    assert elements(read_subjects(code, [path])) == expected
    assert [each for batch in stream_subjects(code, path, rows=2) for each in elements(batch)] == expected


def test_subjects_have_marks_rooms_and_levels(read):
    subjects = read("GUID,Mark,Level,Room Number,Room Name\nx1,W1,L2,201,Den\nx2,W1,L2,202,\n")
    assert [(subjects.mark(row), subjects.room(row), subjects.level(row)) for row in (0, 1)] == [
        ("W1", "Den", "L2"),
        ("W1", "202", "L2"),
    ]
    assert read("Mark,Width\nW1,3 ft\nW1,3 ft\n").mark(1) == "W1"
    project = read("- {id: a, mark: W1, room: Den, level: 2}", "plans.yaml")
    assert (project.ids[0], project.mark(0), project.room(0), project.level(0)) == ("a", "W1", "Den", "2")


def test_a_comment_is_proposed_and_passes_nothing_until_it_is_confirmed(code, read):
    checker = muntin.Checker(code, only=["2406.1.1"])
    options = {"set_facts": {"impact_rating": "II"}}
    subjects = read(DOORS.format("TEMPERED GLAZING"), **options)
    [proposal] = subjects.proposals
    assert (proposal.key, proposal.evidence, proposal.rows) == ("tempered", "TEMPERED GLAZING", (0,))
    assert "glass" not in subjects.columns
    assert any("1 pane (D1) is tempered" in notice and "--confirm" in notice for notice in subjects.notices)
    confirmed = read(DOORS.format("TEMPERED GLAZING"), confirm=True, **options)
    assert confirmed.proposals == []
    assert confirmed.entry("glass", 0).source == "confirmed, from `TEMPERED GLAZING`"
    assert confirmed.entry("glass", 1).value is None
    assert checker.check(confirmed)["D1"].findings["2406.1.1"].status == "complies"


@pytest.mark.parametrize(
    "remark",
    ["not tempered", "non-tempered", "tempered where required", "tempered?", "sidelight only tempered",
     "tempered hardboard face", "tempered glass not required"],
)  # fmt: skip
def test_a_hedged_remark_proposes_nothing(read, remark):
    assert read(DOORS.format(remark)).proposals == []


def test_a_confirmed_unit_is_not_presumed_to_be_one_lite(read, facts):
    pane = facts(read(DOORS.format("tempered IGU"), confirm=True))["D1"]
    assert (pane["glass"], pane["insulating"]) == ("tempered", "unreadable")


def test_what_is_stated_of_a_pane_stands_and_what_is_set_for_all_gives_way(read, facts):
    text = "Mark,Glass,Tempered,Notes\nA,annealed,,tempered\nB,,,tempered\nC,,no,tempered\n"
    panes = facts(read(text, set_facts={"glass": "wired"}, confirm=True))
    assert [pane["glass"] for pane in panes.values()] == ["annealed", "tempered", "wired"]


def test_a_bath_is_proposed_from_the_room_and_rules_out_nothing_else(code, read, facts):
    text = "Window Schedule\nMark,Room,Width\nA,BATH - MASTER,3 ft\nB,Half Bath,3 ft\nC,Bath 2,3 ft\n"
    subjects = read(text)
    assert [(each.key, each.rows) for each in subjects.proposals] == [("bath", (0,)), ("bath", (2,))]
    confirm(subjects, [replace(subjects.proposals[0], rows=(0,))])
    assert [each.rows for each in subjects.proposals] == [(2,)]
    assert facts(subjects)["A"]["near"] == "bath"
    assert "door_distance" in muntin.Checker(code, only=["2406.1.1"]).check(subjects)["A"].missing
    with_door = facts(read(text, set_facts={"near": "door"}, confirm=True))
    assert with_door["A"] == {"width": "36 in", "near": "door, bath"}


def test_proposals_follow_their_panes_through_a_join(code, write):
    first = write("first.csv", "Mark,Width\nA,3 ft\nB,3 ft\n")
    later = write("later.csv", "Mark,Height,Notes\nB,3 ft,tempered\n")
    assert [each.rows for each in read_subjects(code, [first, later]).proposals] == [(1,)]


@pytest.mark.parametrize(
    ("fact", "word", "expected"),
    [
        ("glass", "laminated", {"laminated": "yes"}),
        ("near", "hot tub", {"near": "bath, pool"}),
        ("near", "Bathtub and stairway", {"near": "bath, stairs"}),
        ("element", "sauna door", {"element": "bath_enclosure"}),
        ("element", "sidelight", {"element": "window"}),
        ("glass", "safety glass", {"glass": "unreadable", "laminated": "unreadable"}),
    ],
)
def test_a_trade_word_is_taken_wherever_a_value_is_typed(code, read, facts, fact, word, expected):
    for subjects in (
        read(f"id,{fact}\na,{word}"),
        read(f"- {{id: a, {fact}: {word}}}", "plans.yaml"),
        read(f"{{facts: {{{fact}: {word}}}, subjects: [id: a]}}", "plans.yaml"),
        read("- id: a", "plans.yaml", set_facts={fact: word}),
        subjects_from_records(code, [{"id": "a", fact: word}]),
    ):
        assert (facts(subjects), subjects.problems) == ({"a": expected}, [])


def test_laminated_for_all_does_not_laminate_a_pane_of_another_glass(read, facts):
    expected = {"a": {"glass": "annealed"}, "b": {"laminated": "yes"}}
    assert facts(read("id,glass\na,annealed\nb,\n", set_facts={"glass": "laminated"})) == expected
    project = "{facts: {glass: laminated}, subjects: [{id: a, glass: annealed}, {id: b}]}"
    assert facts(read(project, "plans.yaml")) == expected
