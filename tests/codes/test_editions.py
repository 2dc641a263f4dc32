"""A code that includes the vocabulary, one that is based on another, and renumbering."""

import shutil
from pathlib import Path

import pytest

from muntin import Checker, InputError, RuleError, load_code
from muntin.analysis.cases import run_cases
from muntin.codes.loading import RULEBASE, shipped_codes
from muntin.language.syntax import tree as t

DOOR = {"id": "D", "element": "swinging_door", "glass": "annealed", "width": "2 ft", "height": "3 ft"}
SMALL = """code small "A small code"
include vocabulary

clause 1.1 "Low glass"
  when bottom_edge < 18 in
  for each lite
  require glass is tempered
"""
LATER = 'code later "A later edition"\n  based on ibc-2003\n\n'


@pytest.fixture
def folder(tmp_path):
    def make(rules, cases=None):
        (tmp_path / "code" / "cases").mkdir(parents=True, exist_ok=True)
        (tmp_path / "code" / "code.rules").write_text(rules)
        if cases:
            (tmp_path / "code" / "cases" / "own.yaml").write_text(cases)
        return tmp_path / "code"

    return make


@pytest.fixture
def town(tmp_path):
    def make(text):
        (tmp_path / "town.rules").write_text(f'amendment town "Town" amends ibc-2003\n{text}\n')
        return load_code(tmp_path / "town.rules")

    return make


def failures(code):
    run = run_cases(code, [])
    assert len(run.results) > 500
    return [result.trial.label for result in run.results if not result.passed]


def test_a_folder_asks_only_for_what_it_reads_and_reads_any_schedule(folder, muntin, tmp_path):
    (tmp_path / "w.csv").write_text("Mark,Sill height,Snow load,chart_load\nW1,6 in,20 psf,40 psf\n")
    status, out, err = muntin("check", tmp_path / "w.csv", "--code", folder(SMALL), "--format", "json")
    assert (status, "error" in err) == (3, False)
    assert '"missing":["glass"]' in "".join(out.split())
    assert muntin("lint", "--code", folder(SMALL))[1].strip() == "small: no problems found."


def test_a_default_that_rests_on_a_value_which_the_code_lacks_is_left_out(folder):
    assert load_code().facts["firmly_supported"].defaults
    code = load_code(folder(SMALL))
    assert not code.facts["firmly_supported"].defaults
    assert "design_load" not in code.derived


def test_every_line_of_the_vocabulary_serves_some_shipped_code():
    from muntin.language.parsing.parser import parse_rules

    blocks = [block for id in shipped_codes() for block in load_code(id).source.blocks]
    lines = {(b.name, line) for b in blocks if isinstance(b, t.Declaration) for line in b.body}
    names = {getattr(block, "name", None) for block in blocks} | {
        name for id in shipped_codes() for name in load_code(id).derived
    }
    for path in (RULEBASE / "vocabulary").glob("*.rules"):
        for block in parse_rules(path.read_text(encoding="utf-8"), str(path)):
            if not isinstance(block, t.Declaration):
                assert block in blocks, block.place
                continue
            assert block.name in names, block.place
            for line in block.body:
                if isinstance(line, t.AskedAfter):
                    assert {name.name for name in line.names} <= names, line.place
                else:
                    assert (block.name, line) in lines, line.place


@pytest.mark.parametrize("id", shipped_codes())
def test_every_shipped_provision_names_its_topic(id):
    assert [key for key, provision in load_code(id).provisions.items() if not provision.topics] == []


def test_a_copy_of_the_rulebase_uses_its_own_vocabulary(tmp_path):
    copy = shutil.copytree(RULEBASE, tmp_path / "copy", ignore=shutil.ignore_patterns("cases", "editions"))
    (copy / "vocabulary" / "99-more.rules").write_text("fact ours: yes or no\n")
    assert "ours" in load_code(copy).facts


def test_an_edition_is_a_whole_code_under_its_own_numbers(folder):
    code = load_code(folder(LATER + "renumber 2406 as 2416\namend 2416.3 item 6: replace 24 in with 30 in"))
    assert (code.id, code.title, code.cited_as, code.amendments) == ("later", "A later edition", "IBC", ())
    assert not code.source.history and not any(p.changes for p in code.provisions.values())
    assert not [id for id in code.provisions if "2406" in id]
    pane = DOOR | {"element": "window", "near": "door", "door_distance": "30 in", "bottom_edge": "2 ft"}
    result = Checker(code).check([pane])[0]
    assert result.findings["2416.1.1"].status == "violates"
    assert "2416.3 item 6" in result.applied
    assert "Table 2416.1 sets no category" in code.provisions["2416.1.1"].lines(t.Remark)[0].text


def test_an_edition_inherits_cases_through_its_renumbering(folder):
    rules = LATER + "renumber 2406 as 2416\nrenumber 2416.3 item 7 as item 12\n"
    rules += "amend 2416.3 item 6: replace 24 in with 30 in\n"
    broken = failures(load_code(folder(rules)))
    assert broken == ["Beside a door (item 6): just further"]
    cases = f'changes: [{{case: "{broken[0]}", expect: violates}}]'
    assert failures(load_code(folder(rules, cases))) == []
    with pytest.raises(InputError, match="no case called"):
        failures(load_code(folder(rules, "changes: [{case: nothing such}]")))


def test_a_town_renumbers_and_the_base_cases_follow(town):
    code = town(
        "renumber 2406.3 item 7 as item 12\nrenumber Table 2406.1 as 2406.9\nrenumber 2406.1.1 as 2406.8"
    )
    assert {"2406.3 item 12 exception 1", "Table 2406.9", "2406.8"} <= set(code.provisions)
    assert code.provisions["2406.3 item 12"].changes[0].description == "renumbered it from 2406.3 item 7"
    assert failures(code) == []


def test_numbered_conditions_follow_their_item(town):
    code = town(
        "renumber 2406.3 item 7 as item 12\namend 2406.3 item 12 condition 12.2: replace 18 in with 2 ft"
    )
    assert len(code.provisions["2406.3 item 12"].changes) == 2


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("renumber 2406.3 item 7 as item 6", "already a `2406.3 item 6`"),
        ("renumber 2406 as 2407", "already a `2407.1`"),
        ("renumber 2406.3 item 7 as 2406.3.1 item 9", "must stay where and what it is"),
        ("renumber 2406.3 item 7 as exception 1", "must stay where and what it is"),
        ("renumber 2499 as 2498", "no `2499`"),
        ("renumber 2406.4 as 2406.4", "has that number already"),
        ("include vocabulary", "Only a whole code"),
    ],
)
def test_refusals(town, line, message):
    with pytest.raises(RuleError, match=message):
        town(line)


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        (SMALL.replace("vocabulary", "vocabluary"), "Did you mean `vocabulary`"),
        (LATER.replace("ibc-2003", "780-cmr-7"), "no whole code `780-cmr-7`"),
    ],
)
def test_what_cannot_be_included_or_built_on(folder, rules, message):
    with pytest.raises(RuleError, match=message):
        load_code(folder(rules))


def later_facts():
    released = (RULEBASE / "vocabulary" / "first-release.txt").read_text(encoding="utf-8").split()
    return [name for name in load_code().facts if name not in released]


def test_a_towns_name_wins_over_every_name_of_a_later_release(town):
    names = [*dict.fromkeys([*later_facts(), "safety_film", "door_side"])]
    text = "".join(f"add fact {name}: one of left, right\n" for name in names)
    code = town(text + 'add clause 2410.1 "Sides"\n  require door_side is left')
    assert all(code.facts[name].kind.choice.members == ("left", "right") for name in names)
    result = Checker(code).check([DOOR | {"door_side": "right"}])[0]
    assert [result.findings[id].status for id in ("2410.1", "2406.1.1")] == ["violates", "violates"]


def test_a_name_of_the_first_release_is_still_taken(town):
    with pytest.raises(RuleError, match="already a `fact width`"):
        town("add fact width: length")


def test_shared_lines_never_read_a_folders_own_fact_of_the_same_name(folder):
    own = 'fact width: one of narrow, wide\nreading 2 "Ours"\nclause 1.2 "Wide"\n  require width is wide\n'
    code = load_code(folder(SMALL + own))
    assert Path(code.facts["width"].place.file).name == "code.rules"
    assert code.facts[code.standard_name("width")].kind.family == "number"
    assert code.readings["2"].title == "Ours"
    assert Checker(code).check([{"id": "W", "width": "wide"}])[0].findings["1.2"].status == "complies"


def test_sentences_take_the_codes_own_numbers(town):
    assert town("renumber 2406.4 as 2406.5").with_numbers("See {fire_access}.") == "See 2406.5."
    assert town("delete 2406.4").with_numbers("See {fire_access}.") is None
