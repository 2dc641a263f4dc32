"""Whole provisions and declarations: adding, deleting and replacing them."""

import pytest

from muntin.language.validating import source as checker

BAR = {"bottom_edge": "6 in", "bar_size": "2 in", "bar_load": "50 plf", "bar_elevation": "36 in"}
NEW_ITEM_7 = """
  item 7 "Any low panel"
    when element is one of panels and bottom_edge < 30 in
    then hazardous_location
"""


def test_an_item_is_added(amended, judged):
    code = amended("""
        add to 2406.3
          item 12 "Low glazing in schools"
            when occupancy is E and bottom_edge < 60 in
            then hazardous_location
    """)
    assert judged(code, occupancy="E").findings["2406.1.1"].status == "violates"
    assert judged(code, occupancy="B").findings["2406.1.1"].status == "not_applicable"
    assert "item 12" in code.provisions["2406.3"].changes[0].description
    assert code.provisions["2406.3 item 12"].changes[0].before == ""


def test_an_exception_is_added_to_an_item(amended, judged):
    code = amended("""
        add to 2406.3 item 7
          exception 3 "Storage"
            when occupancy is S-1
    """)
    assert "2406.3 item 7 exception 3" in judged(code, bottom_edge="6 in", occupancy="S-1").exceptions


def test_an_exception_is_withdrawn(amended, judged):
    assert judged(amended(""), **BAR).findings["2406.1.1"].status == "exempt"
    code = amended("delete 2406.3 item 7 exception 1")
    assert judged(code, **BAR).findings["2406.1.1"].status == "violates"
    assert "bar_load >= 50 plf" in code.provisions["2406.3 item 7"].changes[0].description


def test_a_number_cannot_be_added_twice(refusal):
    assert "already" in refusal("add to 2406.3" + NEW_ITEM_7).message


def test_a_missing_target_shows_the_candidates(refusal):
    help = refusal("delete 2406.3 item 7 exception 3").help
    assert "exception 1: Protective bar" in help
    assert "exception 2" in help


def test_a_target_that_is_gone_says_who_deleted_it(refusal):
    assert "Ordinance 1" in refusal("delete 2406.4\ndelete 2406.4").help


@pytest.mark.parametrize(
    ("target", "users"),
    [
        ("2406.3 item 7", ["Table 2406.1", "2406.3.1 item 2"]),
        ("fact decorative", ["2406.3.1 item 2"]),
        ("group panels", ["2406.3 item 6", "2406.3 item 7"]),
        ("2405.1", ["2405.2", "2405.3"]),
        ("lookup load_model", ["define modelled_load"]),
        ("value screen_required", ["2405.3"]),
    ],
)
def test_what_is_still_used_cannot_be_deleted(refusal, target, users):
    problem = refusal(f"delete {target}")
    assert problem.place.line == 2
    assert all(user in problem.message for user in users)


def test_it_can_be_deleted_along_with_its_users_in_any_order(amended):
    code = amended("delete fact decorative\ndelete 2406.3.1 item 2")
    assert "decorative" not in code.facts


def test_an_exception_that_other_provisions_share_is_not_lost_unawares(amended, refusal):
    assert "2406.3 item 10" in refusal("delete 2406.3 item 11").help
    assert "2406.3 item 11 exception" not in amended("delete 2406.3 item 11 and its exceptions").provisions


def test_a_clause_takes_along_the_value_that_only_it_gave(amended):
    code = amended("delete 2405.3 and its exceptions")
    assert "screen_required" not in code.derived
    assert code.facts["screened"].asked_after == ()


@pytest.mark.parametrize(("way", "status"), [("keeping", "exempt"), ("and", "violates")])
def test_a_provision_is_replaced_with_or_without_its_exceptions(amended, judged, way, status):
    code = amended(f"replace 2406.3 item 7 {way} its exceptions with{NEW_ITEM_7}")
    assert judged(code).findings["2406.1.1"].status == "violates"
    assert judged(code, **BAR).findings["2406.1.1"].status == status
    assert "bottom_edge < 18 in" in code.provisions["2406.3 item 7"].changes[0].description


def test_the_fate_of_exceptions_is_never_guessed(refusal):
    assert "keeping its exceptions" in refusal(f"replace 2406.3 item 7 with{NEW_ITEM_7}").help


def test_a_replacement_has_the_same_number(refusal):
    assert 'item 8 "Guards' in refusal(f"replace 2406.3 item 8 with{NEW_ITEM_7}").help


def test_a_replaced_clause_of_another_document_keeps_its_prefix(amended):
    code = amended("""
        replace 13.5.9.1 keeping its exceptions with
          clause 13.5.9.1 "Drift"
            when element is curtain_wall
            require fallout_drift >= 1 in
    """)
    assert code.cite("13.5.9.1") == "ASCE 7 13.5.9.1"


def test_a_town_brings_its_own_chart_and_no_other_table_is_read_again(amended, judged, tmp_path, monkeypatch):
    amended("")
    read, read_lookup = [], checker.read_lookup
    monkeypatch.setattr(checker, "read_lookup", lambda line: read.append(line.file) or read_lookup(line))
    rows = [f"0.25,{side},{ratio},33" for side in (6, 200) for ratio in (1, 10)]
    (tmp_path / "own.csv").write_text(
        "\n".join(["thickness (in),short_side (in),aspect_ratio,load (psf)", *rows])
    )
    code = amended("""
        replace lookup load_model with
          lookup load_model(thickness, short_side, aspect_ratio) from "own.csv"
            interpolating short_side, aspect_ratio
    """)
    assert read == ["own.csv"]
    result = judged(code, thickness="1/4 in", exterior="yes", firmly_supported="yes", wind_load="36 psf")
    assert result.findings["2404.1"].status == "violates"
    assert "lookup load_model" in code.provisions["2404.1"].changes[0].description
    result = judged(code, thickness="1/4 in", exterior="yes", firmly_supported="yes", wind_load="30 psf")
    assert result.findings["2404.1"].status == "complies"


@pytest.mark.parametrize(
    ("line", "told"),
    [
        ("delete 2406.3.1 item 2", 'withdrew its exception 2406.3.1 item 2 "Decorative glass"'),
        ("amend 2406.3.1 item 2: restate excepts 2406.3 item 1", "withdrew its exception 2406.3.1 item 2"),
        ("delete 2406.3.1 item 7", "in 2406.3, withdrew its exception 2406.3.1 item 7"),
        ("delete 2406.1.2", "withdrew its exception 2406.1.2"),
        ("delete 2406.3 item 8", 'in 2406.3, deleted item 8 "Guards and railings"'),
    ],
)
def test_a_trace_names_the_amendment_that_took_a_rule_away(muntin, tmp_path, line, told):
    (tmp_path / "town.rules").write_text(f'amendment town "Ordinance 1" amends ibc-2003\n{line}')
    (tmp_path / "panes.csv").write_text(
        "id,element,width,height,bottom_edge,walking_surface_distance\nW1,window,4 ft,5 ft,6 in,1 ft\n"
    )
    asked = ("--id", "W1", "2406.1.1", "--full")
    out = muntin("explain", tmp_path / "panes.csv", *asked, "--code", tmp_path / "town.rules")
    assert f"Amended by Ordinance 1 (town): {told}" in " ".join(out[1].split())


def test_the_plain_answer_says_that_an_exception_was_deleted(muntin, tmp_path):
    (tmp_path / "t.rules").write_text('amendment t "Act 1" amends ibc-2003\ndelete 2406.3 item 7 exception 1')
    (tmp_path / "panes.csv").write_text(
        "id,element,glass,width,height,bottom_edge,walking_surface_distance,bar_size\n"
        "W1,window,annealed,4 ft,5 ft,6 in,1 ft,2 in\n"
    )
    out = muntin("explain", tmp_path / "panes.csv", "--id", "W1", "--code", tmp_path / "t.rules")[1]
    assert 'Act 1 deleted exception 1 "Protective bar".' in " ".join(out.split())
