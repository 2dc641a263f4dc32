"""Two codes that number their provisions differently."""

import json

import pytest

from muntin import UsageError, load_code
from muntin.analysis.compare import changed_findings, compare_codes
from muntin.analysis.prove.proving import prove

OLD = """code first "First"
include vocabulary
clause 101.1 "Places"
  topic places
  item 1 "Swinging doors"
    topic in_doors
    when element is swinging_door
    then hazardous_location
  item 2 "Sliding doors"
    topic in_doors
    when element is sliding_door
    then hazardous_location
  item 3 "Low glass"
    topic in_windows
    when bottom_edge < 18 in
    then hazardous_location
clause 101.2 "Safety glass"
  topic impact_test
  when hazardous_location
  require glass is tempered
clause 101.3 "Size"
  topic size
  require width <= 8 ft
  require height <= 8 ft
clause 101.4 "Thickness"
  topic thin
  require thickness >= 1/8 in
"""
NEW = """code second "Second"
include vocabulary
clause 101.1 "Doors"
  topic in_doors
  when element is one of swinging_door, sliding_door
  then hazardous_location
clause 101.2 "Width"
  topic size
  require width <= 8 ft
clause 101.3 "Height"
  topic size
  require height <= 8 ft
clause 101.4 "Safety glass"
  topic impact_test
  when hazardous_location
  require glass is tempered
clause 101.5 "Low glass"
  topic in_windows
  when bottom_edge < 24 in
  then hazardous_location
"""
PANE = {"element": "window", "glass": "annealed", "width": "2 ft", "height": "9 ft", "bottom_edge": "20 in"}


@pytest.fixture(scope="module")
def folders(tmp_path_factory):
    made = []
    for text in (OLD, NEW, 'code later "Later"\n  based on ibc-2003\nrenumber 2406 as 2416\n'):
        made.append(tmp_path_factory.mktemp("code"))
        (made[-1] / "code.rules").write_text(text)
    return made


@pytest.fixture(scope="module")
def codes(folders):
    return [load_code(folder) for folder in folders]


def test_provisions_pair_by_topic_and_never_by_number(codes):
    edits = compare_codes(*codes[:2]).edits
    assert {(edit.old_id, edit.id, edit.change) for edit in edits} == {
        ("101.1", "101.1 (first)", "deleted"),
        ("101.1 item 1", "101.1", "changed"),
        ("101.1 item 2", "101.1", "changed"),
        ("101.1 item 3", "101.5", "changed"),
        ("101.2", "101.4", "moved"),
        ("101.3", "101.2", "changed"),
        ("101.3", "101.3", "changed"),
        ("101.4", "101.4 (first)", "deleted"),
    }


def test_findings_pair_by_topic_and_a_split_clause_changes_nothing(codes):
    changed = changed_findings(*codes[:2], [{"id": "W", "thickness": "3/32 in", **PANE}])
    assert {finding[1:] for finding in changed} == {
        ("101.4", "not_applicable", "violates", ("101.5",), "101.2"),
        ("101.4 (first)", "violates", "not_applicable", ("101.4 (first)",), "101.4"),
    }


def test_proofs_pair_alike(codes):
    proof = prove(*codes[:2])
    relations = {name: clause.relation for name, clause in proof.clauses.items()}
    assert relations == {"101.2": "same", "101.4": "stricter", "101.4 (first)": "weaker"}
    assert {(w.old_clause, w.clause) for w in proof.clauses["101.4"].witnesses} == {("101.2", "101.4")}
    assert list(prove(*codes[:2], only=["101.4"]).clauses) == ["101.4"]


def test_a_pure_renumbering_only_moves_and_proves_the_same(muntin, folders):
    status, out, _ = muntin("diff", "ibc-2003", folders[2], "--prove", "--format", "json")
    document = json.loads(out)
    assert (status, document["proof"]["relation"], document["proof"]["side_effects"]) == (0, "same", [])
    assert {edit["change"] for edit in document["redline"] if edit["id"] != "code"} == {"moved"}
    assert document["cases_run"] > 400 and document["cases"] == []
    assert "2406.1.1 -> 2416.1.1  Impact test" in muntin("diff", "ibc-2003", folders[2])[1]


def test_a_number_that_a_town_vacates_and_reuses_is_another_provision(tmp_path):
    (tmp_path / "town.rules").write_text(
        'amendment town "Town" amends ibc-2003\ndelete 2406.3 item 7 exception 1\n'
        "renumber 2406.3 item 7 exception 2 as exception 1\n"
    )
    edits = compare_codes(load_code("ibc-2003"), load_code(tmp_path / "town.rules"), only=["2406.4"]).edits
    assert [(edit.old_id, edit.change) for edit in edits] == [
        ("2406.3 item 7 exception 1", "deleted"),
        ("2406.3 item 7 exception 2", "moved"),
    ]


def test_a_number_from_another_edition_is_answered_with_this_codes(codes):
    with pytest.raises(UsageError, match=r"It is numbered 2416\.3 item 7 in later"):
        codes[2].provision("2406.3 item 7")
    with pytest.raises(UsageError, match=r"in ibc-2003\. In second that is 101\.5\."):
        codes[1].provision("IBC 2406.3 item 7")
