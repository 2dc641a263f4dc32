"""What lint finds, and that its advice works."""

import re

import pytest
from analysis.graph.towns import EXAMPLES, amended, command, town_file
from runtime.samples import rules

from muntin.analysis.lint import lint

NEW_CLAUSE = 'add clause 2410.1 "New"\n  cites {}\n  require laminated\n'


def found(code, deep=False):
    return [(fault.severity, fault.check, fault.problem.message) for fault in lint(code, deep=deep)]


def test_the_shipped_ibc_is_clean():
    assert command("lint") == (0, "ibc-2003: no problems found.\n", "")


def test_massachusetts_has_one_removed_citation():
    ran = command("lint", "--code", "780-cmr-7", "--format", "json")
    (problem,) = ran.json["problems"]
    assert (ran.status, ran.json["errors"], ran.json["warnings"]) == (0, 0, 1)
    assert problem["check"] == "removed-citation"
    assert "2406.2's citation of 2406.2.1" in problem["message"]
    assert problem["file"].endswith("780-cmr-7.rules")


@pytest.mark.parametrize(
    ("lines", "severity", "check", "words"),
    [
        (NEW_CLAUSE.format("1610"), "error", "dangling-citation", "2410.1 cites 1610, which is not in town"),
        (NEW_CLAUSE.format('"NFPA 80"'), "warning", "undeclared-document", "cites NFPA 80"),
        ("delete outside 1608", "error", "dangling-citation", "1608, which Ordinance of town deleted"),
        ("delete 2406.1.3", "error", "dangling-citation", "2406.1.3"),
        ("amend 2406.1.5: delete citation 2403.5", "warning", "removed-citation", "still uses 2403.5"),
        (
            "amend 2406.3.1 item 2: delete citation 2406.3 item 7",
            "warning",
            "removed-citation",
            "it is still an exception to 2406.3 item 7",
        ),
        (
            "delete 2406.3 item 7 exception 1",
            "warning",
            "unused-fact",
            "since Ordinance of town changed 2406.3 item 7 exception 1",
        ),
    ],
)
def test_each_fault_is_found_and_its_advice_cures_it(lines, severity, check, words):
    faults = lint(amended(lines), deep=False)
    assert (faults[0].severity, faults[0].check) == (severity, check)
    assert words in faults[0].problem.message
    cures = [re.search(r"(?i)write `(.*?)`", fault.problem.help)[1] for fault in faults]
    assert found(amended("\n".join([lines, *cures]))) == []


def test_a_town_can_put_the_states_removed_citation_back():
    assert found(amended("amend 2406.2: add citation 2406.2.1", "780-cmr-7")) == []


@pytest.mark.parametrize("cited", ["2406.3 item 12", "Table 2406.2", "2406.3 item 7 exception 3"])
def test_a_citation_of_a_missing_part_dangles(cited):
    assert [fault[:2] for fault in found(amended(NEW_CLAUSE.format(cited)))] == [
        ("error", "dangling-citation")
    ]


@pytest.mark.parametrize("lines", [NEW_CLAUSE.format("2405"), "amend 2403.1: delete citation 2406.2"])
def test_a_whole_section_may_be_cited_and_an_idle_citation_dropped(lines):
    assert found(amended(lines)) == []


def test_a_name_is_used_only_if_a_rule_comes_to_read_it():
    code = rules(
        """
        fact width: length
        fact height: length
        fact area: area, unless given width * height
        fact depth: length
        fact colour: one of red, blue
        group warm: red
        define deep = depth > 1 ft
        clause 1 "Small"
          require area < 9 ft2
        """
    )
    assert [message for *_, message in found(code)] == [
        "No rule uses the fact `depth`.",
        "No rule uses the fact `colour`.",
        "No rule uses the group `warm`.",
        "No rule uses the value `deep`.",
    ]


def test_the_solvers_findings_are_warnings_that_quick_skips(tmp_path):
    town = town_file(tmp_path, "amend 2406.3 item 7: add condition bottom_edge > 20 in")
    ran = command("lint", town, "--format", "json")
    assert ran.status == 0
    assert ran.json["problems"][0]["check"] == "logic"
    assert any("2406.3 item 7 can never apply" in each["message"] for each in ran.json["problems"])
    assert command("lint", town, "--quick").out == "town: no problems found.\n"


def test_an_error_exits_with_1_and_shows_its_place(tmp_path):
    status, out, _ = command("lint", "--quick", town_file(tmp_path, NEW_CLAUSE.format("2406.9")))
    assert status == 1
    assert "town.rules:3:9: error: 2410.1 cites 2406.9" in out
    assert out.endswith("town: 1 error.\n")


def test_rules_that_cannot_be_read_exit_with_2(tmp_path):
    town = town_file(tmp_path, "amend 2406.3 item 7: replace 17 in with 24 in")
    status, out, err = command("lint", town)
    assert (status, out) == (2, "") and "town.rules:2:" in err
    ran = command("lint", town, "--format", "json")
    assert ran.status == 2
    assert [(each["check"], each["line"]) for each in ran.json["problems"]] == [("rule", 2)]


@pytest.mark.parametrize(
    ("change", "advice"),
    [
        ("add condition sill_height < 60 in", "Did you mean `bottom_edge`?"),
        ("replace 18 in with 24 ft2", "Write it in a unit such as `in`."),
    ],
)
def test_a_slip_in_an_amendment_gets_the_right_advice(tmp_path, change, advice):
    assert advice in command("lint", town_file(tmp_path, f"amend 2406.3 item 7: {change}")).err


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (["780-cmr-7", "--code", "ibc-2003"], "Lint one at a time"),
        ([EXAMPLES / "house.csv"], "Give an amendment file"),
        (["--code", EXAMPLES / "house.csv"], "Give an amendment file"),
    ],
)
def test_bad_usage(arguments, advice):
    status, _, err = command("lint", *arguments)
    assert status == 2 and advice in err


def test_the_facts_that_a_deleted_section_idles_share_one_warning():
    ((_, check, message),) = found(amended("delete 2408"))
    assert check == "unused-fact" and "`racquet_court`, `court_tested`" in message
