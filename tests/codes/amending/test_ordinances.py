"""What real ordinances say, written as they say it. The towns are invented."""

import pytest

from muntin import Checker, RuleError, load_code
from muntin.codes.loading import load_amendment_text
from muntin.language.parsing.formatting import format_rules
from muntin.language.syntax.layout import provision_text

LOW = {"bottom_edge": "6 in"}
BAR = LOW | {"bar_size": "2 in", "bar_load": "50 plf", "bar_elevation": "36 in"}


def status(subject, clause="2406.1.1"):
    return subject.findings[clause].status


@pytest.mark.parametrize(
    "number",
    [
        "13-124-350",
        "296-150C-1175",
        "101.125(1)(c)",
        "R327.8.2.1",
        "5:23-3.14",
        "15.04.010.B",
        "321.05(3)(am)1",
    ],
)
def test_a_clause_takes_the_number_that_the_law_gives_it(amended, judged, number):
    code = amended(f"""
        add clause {number} "Low glass"
          when bottom_edge < 24 in
          require laminated
        amend {number}: replace 24 in with 30 in
        add clause 9.9 "Follows"
          cites {number}
          require {number} is met
    """)
    assert status(judged(code, bottom_edge="29 in"), number) == "violates"
    assert status(judged(code, bottom_edge="29 in"), "9.9") == "violates"
    assert status(judged(code, bottom_edge="30 in"), number) == "not_applicable"
    assert list(Checker(code, only=[number]).check([{"id": "A"}])["A"].findings) == [number]


@pytest.mark.parametrize("mark", ["(a)", "C.1", "a", "B", "iv", "VIII", "(12)", "(a)(1)", "12a"])
def test_items_exceptions_and_conditions_take_the_laws_marks(amended, judged, mark):
    code = amended(f"""
        add to 2406.3
          item {mark} "Low glass"
            when {mark}: bottom_edge < 24 in and 2: width > 24 in
            then hazardous_location
            exception {mark} "Narrow"
              when width < 30 in
        amend Section 2406.3, Item {mark} condition {mark}: replace 24 in with 22 in
        amend 2406.3 item {mark} exception {mark}: replace 30 in with 40 in
    """)
    assert status(judged(code, bottom_edge="21 in")) == "violates"
    assert f"2406.3 item {mark}" in judged(code, bottom_edge="21 in").applied
    assert status(judged(code, bottom_edge="22 in")) == "not_applicable"
    assert judged(code, width="39 in").exceptions == (f"2406.3 item {mark} exception {mark}",)


def test_what_is_added_is_cited_under_the_amendments_name(tmp_path):
    (tmp_path / "state.rules").write_text(
        'amendment state "State Act" amends ibc-2003\n  cited as "SBC"\nclause 8.1 "S"\n  require exterior'
    )
    text = """amendment town "Ordinance 12" amends state
clause 9.1 "A"
  require laminated
  exception "B"
    when curved
clause 9.2 "C"
  cited as "Town Code"
  require laminated
  exception "D"
    when curved
add to 2406.3 item 7
  exception 3 "E"
    when curved
amend 2406.3 item 6: replace 24 in with 36 in
"""
    code = load_amendment_text(text, tmp_path / "town.rules")
    ids = ["8.1", "9.1", "9.1 exception", "9.2 exception", "2406.3 item 7 exception 3", "2406.3 item 6"]
    prefixes = ["SBC", "Ordinance 12,", "Ordinance 12,", "Town Code", "Ordinance 12,", "SBC"]
    assert [code.cite(id) for id in ids] == [f"{p} {id}" for p, id in zip(prefixes, ids, strict=True)]
    assert [code.provision(code.cite(id)).id for id in ids] == ids


@pytest.mark.parametrize(
    ("written", "inside", "outside"),
    [
        ("6 in < width < 48 in", ["6.1 in", "47.9 in"], ["6 in", "48 in"]),
        ("48 in >= width > 6 in", ["6.1 in", "48 in"], ["6 in", "48.1 in"]),
    ],
)
def test_a_range_is_written_with_two_signs(amended, judged, written, inside, outside):
    code = amended(f'clause 9.1 "Range"\n  when {written}\n  require laminated')
    assert {status(judged(code, width=width), "9.1") for width in inside} == {"violates"}
    assert {status(judged(code, width=width), "9.1") for width in outside} == {"not_applicable"}
    assert f"when {written}" in provision_text(code.provisions["9.1"])


def test_a_whole_section_is_deleted_or_replaced(amended):
    assert not [id for id in amended("delete 2409").provisions if id.startswith("2409")]
    code = amended("""
        replace 2409 and its exceptions with
          clause 2409.1 "Floors"
            when element is floor
            require laminated
          clause 2409.7 "More"
            when element is floor
            require thickness >= 1 in
    """)
    assert [id for id in code.provisions if id.startswith("2409")] == ["2409.1", "2409.7"]


def test_a_clause_takes_its_subsections_with_it_only_when_told(amended):
    assert "2408.2.1" in load_code().provisions
    assert "2408.2.1" not in amended("delete 2408.2 and its subsections").provisions
    assert "2406.2.1" in amended("amend 2406.2: add condition exterior").provisions


def test_a_value_is_replaced_throughout_a_section(amended, refusal, judged):
    problem = refusal("amend 2406: replace 18 in with 24 in")
    assert "2406.3 item 7" in problem.help and "everywhere" in problem.help
    assert status(judged(amended("amend 2406: replace 18 in with 24 in everywhere"))) == "violates"
    assert (
        status(judged(amended("amend 2406: replace bottom_edge < 18 in with bottom_edge < 2 ft")))
        == "violates"
    )
    assert "is not in 2406" in refusal("amend 2406: replace 17 in with 24 in").message


@pytest.mark.parametrize(
    ("lines", "excused"),
    [
        ("amend 2406: add condition occupancy is not U", "not_applicable"),
        ('add to 2406\n  exception "Sheds"\n    when occupancy is U', "exempt"),
        ('clause 9.1 "Sheds"\n  excepts 2406\n  when occupancy is U', "exempt"),
    ],
)
def test_a_whole_section_is_narrowed(amended, judged, lines, excused):
    code = amended(lines)
    assert status(judged(code, **LOW, occupancy="U")) == excused
    assert status(judged(code, **LOW, occupancy="B")) == "violates"


@pytest.mark.parametrize("number", ["9.1", "2406.9"])
def test_a_section_is_met_where_each_of_its_clauses_is(amended, judged, number):
    code = amended(f'clause {number} "Also"\n  require 2406 is met')
    assert status(judged(code, **LOW), number) == "violates"
    assert status(judged(code), number) == "complies"
    assert "2406.1.1 is met" in str(judged(code, **LOW).explain(number))
    assert "louver" not in str(judged(code).explain(number))
    assert status(judged(code, bottom_edge=""), number) == "needs_info"
    assert "require 2406 is met" in provision_text(code.provisions[number])


def test_a_heading_is_not_met_for_want_of_requirements(tmp_path):
    (tmp_path / "a.rules").write_text(
        'fact ok: yes or no\nclause 1 "Heading"\n  says "x"\nclause 1.1 "Rule"\n  require ok\n'
        'clause 2 "Test"\n  require 1 is met\n'
    )
    assert status(Checker(tmp_path).check([{"id": "A", "ok": "no"}])["A"], "2") == "violates"


@pytest.mark.parametrize(
    "lines", ["amend group panels: delete mirror", "amend group panels: delete member mirror, fence"]
)
def test_a_member_leaves_a_group(amended, judged, lines):
    code = amended(lines)
    assert status(judged(code, **LOW, element="mirror")) == "not_applicable"
    assert status(judged(code, **LOW)) == "violates"


@pytest.mark.parametrize("choice", ["amend fact element: add windbreak", "add to fact element: windbreak"])
def test_a_member_joins_a_choice_and_a_group(amended, judged, choice):
    code = amended(f"{choice}\nadd to group panels: windbreak")
    assert status(judged(code, **LOW, element="windbreak")) == "violates"


def test_a_member_that_leaves_a_choice_leaves_its_groups(amended):
    code = amended('choice use: a, b, c\n  b also called "bee"\ngroup some: a, b\namend choice use: delete b')
    assert code.groups["some"] == ("a",)


def test_a_member_of_an_ordered_choice_needs_its_rank(amended, refusal):
    declared = "ordered choice grade: low, high\nfact mark: grade\n"
    assert "Say where" in refusal(declared + "amend choice grade: add middling").message
    code = amended(declared + "amend choice grade: add middling after low")
    assert code.facts["mark"].kind.choice.members == ("low", "middling", "high")


@pytest.mark.parametrize("named", ["2406.3 item 7 exception 1", "2406.3 item 7", "2406"])
def test_notwithstanding_overrides_an_exception_only_where_it_applies(amended, judged, named):
    code = amended(f'clause 9.1 "Schools"\n  when occupancy is E\n  notwithstanding {named}')
    assert status(judged(code, **BAR, occupancy="E")) == "violates"
    assert status(judged(code, **BAR, occupancy="B")) == "exempt"
    assert judged(code, **BAR).findings["2406.1.1"].missing == ("occupancy",)


def test_an_added_item_stands_notwithstanding_an_exception_to_its_whole_clause(amended, judged):
    item = 'add to 2406.3\n  item 12 "Schools"\n    when occupancy is E\n    then hazardous_location\n'
    mirror = {"element": "mirror", "continuous_backing": "yes", "occupancy": "E"}
    assert status(judged(amended(item), **mirror)) == "exempt"
    assert status(judged(amended(item + "    notwithstanding 2406.3.1"), **mirror)) == "violates"


def test_a_pinned_title_holds_the_target_to_its_subject(amended, refusal, judged):
    title = load_code().provisions["2406.3 item 7"].title
    code = amended(f'amend 2406.3 item 7 "{title.upper()}"\n  replace 18 in with 24 in')
    assert status(judged(code)) == "violates"
    for instruction in ("amend {}: replace 24 in with 30 in", "delete {}", "renumber {} as item 12"):
        problem = refusal(instruction.format(f'2406.3 item 6 "{title}"'))
        assert f'not "{title}"' in problem.message and "is now 2406.3 item 7" in problem.help


@pytest.mark.parametrize(
    ("date", "in_force"),
    [("2025-12-31", False), ("2026-01-01", True), ("2026-06-30", True), ("2026-07-01", False), (None, True)],
)
def test_an_amendment_ends(tmp_path, date, in_force):
    text = 'amendment t "T" amends ibc-2003\n  effective 2026-01-01\n  until 2026-06-30\ndelete 2409'
    code = load_amendment_text(text, tmp_path / "t.rules", as_of=date)
    assert ("2409.1" not in code.provisions) == in_force


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ('clause 9.1 "A"\n  require 6 in < width > 48 in', "point different ways"),
        ('clause 9.1 "A"\n  require 2499 is met', "no provision `2499`"),
        ('clause 9.1 "A"\n  when curved\n  notwithstanding 2403.4', "is not an exception"),
        ("amend group panels: delete miror", "`miror` is not in group panels"),
        ("amend group panels: add mirror", "has `mirror` already"),
        ("amend 2406: add require laminated", "cannot be made to all of 2406"),
        ("  effective 2026-03-01\n  until 2026-02-01", "before its first day"),
        ('fact d: date\nclause 9.1 "A"\n  require d > 2026-02-30', "cannot be read as a date"),
        ('fact d: date\nclause 9.1 "A"\n  require d + d > 2026-02-03', "cannot be done with a date"),
        ('fact d: date\nclause 9.1 "A"\n  require d > 2026', "a date is needed"),
    ],
)
def test_a_slip_is_refused_with_its_cause(tmp_path, lines, message):
    with pytest.raises(RuleError, match=message):
        load_amendment_text(f'amendment t "T" amends ibc-2003\n{lines}', tmp_path / "t.rules")


def test_a_second_unnumbered_exception_is_the_one_pointed_at(refusal):
    exception = '  exception "A"\n    when curved\n'
    problem = refusal('clause 9.1 "T"\n  require laminated\n' + exception * 2)
    assert problem.place.line == 6 and "Number them" in problem.help


def test_fmt_keeps_all_of_this():
    text = """amendment t "T" amends ibc-2003
  until 2026-06-30

amend 2408.2 "Title" and its subsections: add condition (a): 6 in < width <= 48 in
add to group panels: floor
delete 5:23-3.14 item (a)(1)
"""
    assert format_rules(text, "t.rules") == text
