"""The redline, the reach, and the cases that change."""

import shutil

import pytest
from analysis.graph.towns import EXAMPLES, amended, command, town_file
from hypothesis import given, settings
from hypothesis import strategies as st

import muntin
from muntin.analysis.compare.effects import Effects
from muntin.analysis.compare.redline import redline
from muntin.codes.loading import RULEBASE

TEXTS = st.lists(st.lists(st.sampled_from(["when", "a", "<", "18 in", "1 1/2 in", "24 in"]), min_size=1))


@settings(derandomize=True, deadline=None, max_examples=60)
@given(TEXTS, TEXTS)
def test_a_redline_holds_both_texts_whole(old, new):
    before, after = ("\n".join(map(" ".join, lines)) for lines in (old, new))
    rows = redline(before, after)
    for text, other in ((before, "inserted"), (after, "deleted")):
        kept = ("".join(span.text for span in row if span.mark != other) for row in rows)
        assert "\n".join(filter(None, kept)) == text


def test_a_figure_is_struck_out_with_its_unit():
    assert redline("when size >= 1 1/2 in", "when size >= 2 in") == [
        [("same", "when size >= "), ("deleted", "1 1/2 in"), ("inserted", "2 in")]
    ]


def test_an_ordinance_is_shown_with_its_reach_and_its_cases():
    ran = command("diff", "780-cmr-7", EXAMPLES / "springfield.rules", "--format", "json")
    assert ran.status == 1
    assert [(edit["id"], edit["change"]) for edit in ran.json["redline"]] == [
        ("fact wildfire_zone", "added"),
        ("2406.3 item 6", "changed"),
        ("2406.3 item 7 exception 1", "deleted"),
        ("2410.1", "added"),
        ("2410.1 exception 1", "added"),
    ]
    assert all(edit["amendments"] == ["springfield"] for edit in ran.json["redline"])
    reached = {each["id"] for each in ran.json["reaches"] if each["results"]}
    assert {"2406.1.1", "2406.2"} <= reached and "2404.1" not in reached
    assert ran.json["cases"] and all(case["meant"] for case in ran.json["cases"])


def test_massachusetts_changes_citations_and_no_result():
    status, out, _ = command("diff", "ibc-2003", "780-cmr-7")
    assert status == 0
    assert "cites [-2101.2.5-]{+2101.2.2+}" in out
    assert "Nothing: they alter no condition" in out
    assert "Cases whose results change: 0 of" in out


def test_cases_can_be_named(tmp_path):
    (tmp_path / "mine.yaml").write_text(
        "cases:\n"
        "  - {name: panel, facts: {fire_access_panel: yes, glass: tempered},"
        " expect: {findings: {2406.4: complies}}}\n"
        "  - {name: other, facts: {fire_access_panel: no}, expect: {findings: {2406.4: not_applicable}}}\n"
    )
    town = town_file(tmp_path, "amend 2406.4: add require laminated")
    ran = command("diff", "ibc-2003", town, "--cases", tmp_path / "mine.yaml", "--format", "json")
    assert (ran.status, ran.json["cases_run"]) == (1, 2)
    assert [(case["name"], case["meant"], case["changes"]) for case in ran.json["cases"]] == [
        ("panel", False, [{"topic": "finding 2406.4", "old": "complies", "new": "violates"}])
    ]


def test_two_folders_of_rules_differ_in_a_rule_and_in_a_lookup(tmp_path):
    copy = shutil.copytree(RULEBASE, tmp_path / "copy", ignore=shutil.ignore_patterns("cases", "amendments"))
    rules, chart = copy / "2406.rules", copy / "charts" / "chart_load.csv"
    rules.write_text(rules.read_text("utf-8").replace("bottom_edge < 18 in", "bottom_edge < 2 ft"), "utf-8")
    chart.write_text(chart.read_text("utf-8").rstrip() + "1\n", "utf-8")
    effects = Effects(muntin.load_code(), muntin.load_code(copy))
    assert [edit.id for edit in effects.edits] == ["lookup load_model", "2406.3 item 7"]
    assert "2404.1" in effects.deciding["lookup load_model"]


def test_new_wording_reaches_nothing():
    lines = 'amend 2406.3 item 7: restate says "Other words."\namend fact width: restate asks "How wide?"'
    effects = Effects(muntin.load_code(), amended(lines))
    assert [edit.id for edit in effects.edits] == ["fact width", "2406.3 item 7"]
    assert effects.reached() == []


def test_an_amendment_not_yet_in_force_is_said_to_be_left_out():
    status, out, err = command("diff", "780-cmr-7", EXAMPLES / "springfield.rules", "--as-of", "2026-02-28")
    assert status == 0 and "The rules are the same." in out
    assert "takes effect on 2026-03-01" in err


def test_an_amendment_not_yet_in_force_need_not_fit_yet(tmp_path):
    town = tmp_path / "town.rules"
    town.write_text(
        'amendment town "Draft" amends 780-cmr-7\n  effective 2030-01-01\ndelete 2406.3 item 99\n'
    )
    status, _, err = command("diff", "ibc-2003", town, "--as-of", "2029-12-31", "--only", "2406.1.1")
    assert status == 0 and "Draft is left out" in err
    assert command("diff", "ibc-2003", town, "--as-of", "2030-01-01")[0] == 2


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        ([], "muntin diff ibc-2003 town.rules"),
        ([EXAMPLES / "springfield.rules"], "muntin diff 780-cmr-7 "),
        (["ibc-2003", EXAMPLES / "house.csv"], "muntin diff OLD NEW --on "),
        (["ibc-2003", "780-cmr-7", "permits"], "--on permits"),
        (["ibc-2003", "780-cmr"], "Did you mean `780-cmr-7`?"),
        (["ibc-2003", "780-cmr-7", "--set", "occupancy=E"], "Add --on INPUT"),
        (["ibc-2003", "780-cmr-7", "--format", "csv"], "Give --on INPUT"),
        (["ibc-2003", "780-cmr-7", "--timeout", "5"], "Add --prove"),
        (["ibc-2003", "780-cmr-7", "-o", "changes.xlsx"], ".csv"),
        (["ibc-2003", "780-cmr-7", "--only", "2406.3"], "--only 2406.1.1"),
    ],
)
def test_a_mistake_says_how_to_put_it_right(arguments, advice):
    status, out, err = command("diff", *arguments)
    assert (status, out) == (2, "")
    assert advice in err
