"""Each kind of instruction, carried between real editions. The towns are invented."""

import pytest

from muntin import Checker, UsageError
from muntin.analysis.carry import carry_amendment
from muntin.language.parsing.formatting import format_rules

PANE = {
    "id": "W",
    "element": "window",
    "occupancy": "B",
    "glass": "annealed",
    "width": "4 ft",
    "height": "5 ft",
    "bottom_edge": "20 in",
    "walking_surface_distance": "0 in",
    "near": "none",
}


@pytest.fixture(scope="module")
def carry(tmp_path_factory):
    folder = tmp_path_factory.mktemp("town")

    def carried(lines, to="ibc-2021", base="ibc-2003"):
        return carry_amendment(f'amendment town "Town" amends {base}\n{lines}\n', folder / "town.rules", to)

    return carried


def status(code, clause="2406.1.1", **facts):
    return Checker(code, engine="columns").check([PANE | facts])["W"].findings[clause].status


CARRIED = {
    "amend 2406.3 item 7 condition 7.2: replace 18 in with 24 in": (
        'amend 2406.4.3 "Glazing in windows": replace 18 in with 24 in'
    ),
    "amend 2406.3 item 7: replace condition 7.3 with 30 in < top_edge < 20 ft": (
        'amend 2406.4.3 "Glazing in windows": replace condition 3 with 30 in < top_edge < 20 ft'
    ),
    "delete 2406.3 item 7.1": 'amend 2406.4.3 "Glazing in windows": delete condition 1',
    "amend 2406.3 item 7: delete exception 1": 'delete 2406.4.3 exception 2 "Protective rail"',
    'amend 2406.3 item 11 exception "Behind a railing": replace 18 in with 24 in': (
        'amend 2406.4.6 exception 1 "Behind a guard": replace 18 in with 24 in\n'
        'amend 2406.4.7 exception "Behind a guard": replace 18 in with 24 in'
    ),
    "amend Table 2406.1: replace cell small, item_6 with II": (
        'amend Table 2406.2(1) "Minimum category under CPSC 16 CFR 1201"\n'
        "  replace cell small, beside_doors with II"
    ),
    "amend 2406.4: add condition exterior": (
        'amend 2406.5 "Fire department access panels": add condition exterior'
    ),
    "delete 2408.2 and its subsections": (
        'delete 2408.2 "Racquetball and squash courts"\ndelete 2408.2.1 "Testing"'
    ),
    "amend group panels: delete mirror": None,
    "add to fact element: windbreak": "amend fact element: add member windbreak",
    "amend fact decorative: delete presumed": None,
    'add clause 13-124-350 "Also"\n  require 2406 is met': None,
    'add to 2406.3 item 6\n  exception 4 "Sheds"\n    when occupancy is S-2': (
        'add to 2406.4.2 "Glazing adjacent to doors"\n  exception 5 "Sheds"\n    when occupancy is S-2'
    ),
    'add clause 2406.5 "Schools"\n  when occupancy is E\n  notwithstanding 2406.3.1 item 7': (
        'add clause 2406.6 "Schools"\n  when occupancy is E\n  notwithstanding 2406.1 exception'
    ),
    'replace 2406.3 item 8 with\n  item 8 "In-fill"\n    when curved\n    then hazardous_location': (
        'replace 2406.4.4 "Glazing in guards and railings" with\n'
        '  clause 2406.4.4 "In-fill"\n    when curved\n    then hazardous_location'
    ),
    "renumber 2403.4 as 2403.9": 'renumber 2403.4 "Interior glazed areas" as 2403.9',
    "amend 2406: add condition occupancy is not U": None,
}
FOR_A_PERSON = {
    "amend 2406.3 item 9: replace pool_distance <= 60 in with pool_distance <= 72 in": "was 2406.3 item 5",
    "amend 2406.3 item 10: replace 36 in with 48 in": "had `stair_distance <= 36 in`",
    "amend 2406.3 item 11: delete condition above_bottom_tread < 60 in": "now has `above_landing < 60 in`",
    "amend 2406.1.2: add condition exterior": "has no counterpart",
    "amend fact door_swings_toward: delete presumed": "No rule of ibc-2021 reads",
    "delete 2409": "also holds 2409.2",
    "renumber 2406.2 as 2406.9": "is now 2406.3",
    'amend 2406.3 item 6\n  replace 24 in with 36 in\n  replace "close to" with "near"': "worded differently",
    'replace 2406.3 item 7 and its exceptions with\n  item 7 "Low"\n    then hazardous_location': (
        "Decorative glass"
    ),
    'add clause 2406.1.2.1 "Marks"\n  require laminated': "another provision",
    'add clause 9.1 "Early"\n  require 9.2 is met': "rests on 9.2",
    'add clause 9.2 "Sliding"\n  when 2406.3 item 2 applies\n  require laminated': "was 2406.3 item 1",
}


@pytest.fixture(scope="module")
def carried(carry):
    return carry("\n".join(CARRIED))


@pytest.fixture(scope="module")
def refused(carry):
    return carry("\n".join(FOR_A_PERSON))


@pytest.mark.parametrize("written", CARRIED)
def test_an_instruction_follows_its_provision(carried, written):
    result = next(each for each in carried.instructions if each.old == written)
    assert (result.outcome, result.new) == ("carried", CARRIED[written] or written)


def test_what_is_carried_takes_effect(carried):
    assert not carried.needs_person
    assert status(carried.base) == "not_applicable"
    assert status(carried.new) == "needs_info"
    assert status(carried.new, decorative="no") == "violates"
    assert status(carried.new, continuous_backing="yes", decorative="no") == "exempt"
    assert status(carried.new, continuous_backing="yes", decorative="no", occupancy="E") == "violates"
    assert format_rules(carried.text, "town.rules") == carried.text


@pytest.mark.parametrize("written", FOR_A_PERSON)
def test_what_would_be_a_guess_stays_as_a_comment(refused, written):
    result = next(each for each in refused.instructions if each.old == written)
    assert result.outcome == "needs_person" and FOR_A_PERSON[written] in result.why
    assert "\n".join(f"#   {row}" for row in written.split("\n")) in refused.text


def test_what_needs_a_person_changes_nothing(refused):
    assert refused.needs_person and refused.new.source.blocks == refused.base.source.blocks


def test_what_the_new_edition_adopted_is_no_longer_needed(carry):
    lines = "amend 2406.3 item 7 exception 2: replace 25 ft with 8 ft\ndelete 2406.1.2"
    result = carry(lines, "ibc-2024")
    assert [each.outcome for each in result.instructions] == ["not_needed"] * 2
    assert not result.needs_person and "#   delete 2406.1.2" in result.text


def test_a_figure_that_the_edition_changed_too_needs_a_person(carry):
    [result] = carry(
        "amend 2406.4.3 exception 3: replace 25 ft with 15 ft", "ibc-2024", "ibc-2021"
    ).instructions
    assert result.outcome == "needs_person" and ">= 8 ft` instead" in result.why


def test_an_exception_that_became_a_condition_is_not_taken_for_gone(carry):
    [result] = carry("delete 2406.4.2 exception 4", "irc-2021", "ibc-2021").instructions
    assert result.outcome == "needs_person" and "door_side" in result.why


@pytest.mark.parametrize(("limit", "outcome"), [("60 in", "not_needed"), ("61 in", "carried")])
def test_a_rule_in_other_words_is_proved_needless(carry, limit, outcome):
    item = f"""add to 2406.3
  item 12 "Facing a bath"
    when element is window and faces_bath and bath_distance <= {limit} and bottom_edge < 60 in
    then hazardous_location"""
    assert [each.outcome for each in carry(item).instructions] == [outcome]


def test_an_added_item_becomes_a_subsection_and_later_lines_follow_it(carry):
    result = carry(
        """add clause 9.1 "Early"
  when 2406.3 item 12 applies
  require laminated
add to 2406.3
  item 12 "Schools"  # asked for by the school board
    says "As in 2406.3 item 7."
    when occupancy is E and width > 3 ft
    then hazardous_location
amend 2406.3 item 12: replace 3 ft with 2 ft""",
        "irc-2024",
    )
    assert result.new.provisions["R324.4.8"].summary == "As in R324.4.3."
    assert "# asked for by the school board" in result.text
    assert status(result.new, "9.1", occupancy="E", width="30 in") == "violates"
    assert status(result.new, "R324.3", occupancy="E", width="24 in") == "not_applicable"


def test_a_renumbered_edition_takes_additions_and_dates_along(carry):
    lines = """  effective 2026-01-01
  until 2027-01-01
renumber R308.4.7 as R308.4.9
add clause R308.9 "Mine"
  says "As for guards in R312."
  require laminated
amend R308.4.9 exception: replace 18 in with 24 in
amend R308.6.5 item 2: delete condition area > 16 ft2"""
    result = carry(lines, "irc-2024", "irc-2021")
    assert [each.outcome for each in result.instructions] == ["carried"] * 3 + ["not_needed"]
    assert {"R324.9", "R324.4.9 exception"} <= result.new.provisions.keys()
    assert result.new.amendments[-1][:4] == ("town-irc-2024", "Town", "2026-01-01", "2027-01-01")
    assert result.new.provisions["R324.9"].summary == "As for guards in R321."
    assert "until 2027-01-01" in result.notes[0]


def test_a_number_alone_pairs_nothing(tmp_path):
    facts = "fact width: length\nfact height: length\n"
    for name, first, second in (("old", "Width", "Height"), ("new", "Height", "Width")):
        (tmp_path / name).mkdir()
        clauses = (
            f'clause 1.{n} "{title}"\n  require {title.lower()} < 8 ft\n'
            for n, title in ((2, first), (3, second))
        )
        (tmp_path / name / "code.rules").write_text(f'code {name} "{name}"\n{facts}{"".join(clauses)}')
    text = 'amendment town "Town" amends old\namend 1.2: replace 8 ft with 6 ft\ndelete 1.3\n'
    result = carry_amendment(text, tmp_path / "town.rules", tmp_path / "new")
    assert [each.outcome for each in result.instructions] == ["needs_person"] * 2
    assert "1.3 has that title" in result.instructions[0].why


def test_there_must_be_another_code_to_carry_to(carry):
    with pytest.raises(UsageError, match="amends ibc-2003 already"):
        carry("delete 2409", "ibc-2003")


@pytest.mark.parametrize(
    ("base", "to", "line", "why"),
    [
        ("irc-2021", "ibc-2021", "delete R308.2.1", "its effect may remain: 2403.5"),
        ("ibc-2021", "irc-2021", "delete 2406.4.6 exception 1", "“Protective rail” tests other things"),
        ("irc-2021", "irc-2024", 'clause R324.9 "Solar"\n  require exterior', "R324 is another section"),
    ],
)
def test_a_likeness_of_topic_or_number_is_not_enough(carry, base, to, line, why):
    (result,) = carry(line, to, base).instructions
    assert result.outcome == "needs_person" and why in result.why


def test_a_deleted_exception_that_has_changed_is_pointed_out(carry):
    (result,) = carry("delete 2406.3 item 6 exception 3").instructions
    assert result.outcome == "carried" and "`door_side is latch`" in result.why
