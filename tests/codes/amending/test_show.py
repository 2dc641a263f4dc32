import json
from pathlib import Path

import pytest

from muntin.analysis.rule_entries import look_up
from muntin.codes.loading import RULEBASE, load_code
from muntin.language.parsing.parser import parse_rules
from muntin.language.syntax.layout import block_text

ROOT = Path(__file__).parents[3]
TOWN = ("--code", ROOT / "examples" / "springfield.rules")


def test_a_provision_as_it_stands_with_who_changed_it_and_what_it_was(muntin):
    status, out, _ = muntin("show", "2406.3", "item", "6", *TOWN)
    now, before = out.split("Before that")
    assert status == 0
    assert out.startswith("780 CMR 2406.3 item 6")
    assert "and door_distance <= 36 in" in now
    assert "Changed by Springfield Ordinance 12" in now
    assert "and door_distance <= 24 in" in before


def test_an_amendment_that_is_not_yet_in_force_is_not_mentioned(muntin):
    _, out, _ = muntin("show", "2406.3 item 6", *TOWN, "--as-of", "2026-02-28")
    assert "door_distance <= 24 in" in out
    assert "Springfield" not in out


def test_a_deleted_clause_says_who_deleted_it(amended):
    entry = look_up(amended("delete 2406.4"), "2406.4")
    ((_, change),) = entry.changes
    assert (entry.kind, entry.text, change.amendment.title) == ("deleted", "", "Ordinance 1")
    assert "require glass is tempered" in change.before


def test_json(muntin):
    document = json.loads(muntin("show", "2406.3 item 7", *TOWN, "--format", "json")[1])
    assert (document["code"], document["kind"]) == ("springfield", "item")
    assert "Protective bar" not in document["text"]
    assert "Protective bar" in document["changes"][0]["before"]
    assert "2406.3.1 item 2" in document["excepted_by"]


@pytest.mark.parametrize(
    ("written", "id", "kind", "holds"),
    [
        ("780 CMR 2406.3, Item 7", "2406.3 item 7", "item", "7.2: bottom_edge < 18 in"),
        ("table 2406.1", "Table 2406.1", "table", "| large | II "),
        ("2406.1", "2406.1", "clause", "Human impact"),
        ("sill height", "bottom_edge", "fact", "fact bottom_edge: length"),
        ("hazardous_location", "hazardous_location", "value", "# in 2406.3 item 7"),
        ("define short_side", "short_side", "value", "min(width, height)"),
        ("panels", "panels", "group", "storefront"),
        ("Section 2405", "2405", "contents", "2405.3  Screening"),
        ("", "ibc-2003", "contents", "ASCE 7 13.5.9.1"),
    ],
)
def test_what_can_be_shown(written, id, kind, holds):
    entry = look_up(load_code(), written)
    assert (entry.id, entry.kind) == (id, kind)
    assert holds in entry.text


@pytest.mark.parametrize(
    ("written", "told"),
    [("botom_edge", "`bottom_edge`"), ("1609", "is not in it"), ("2406.3 item 13", "has no")],
)
def test_what_is_not_there(muntin, written, told):
    status, out, err = muntin("show", written)
    assert (status, out) == (2, "")
    assert told in err


@pytest.mark.parametrize("path", sorted(RULEBASE.glob("*.rules")), ids=lambda path: path.name)
def test_printed_rules_read_back_the_same(path):
    blocks = parse_rules(path.read_text(encoding="utf-8"), path.name)
    assert parse_rules("\n".join(map(block_text, blocks)), path.name) == blocks


def test_two_provisions_are_not_taken_for_the_last(muntin):
    status, out, err = muntin("show", "2406.3", "2406.4")
    assert (status, out, "one at a time" in err) == (2, "", True)
