"""The adoption packet and the whole code, as the commands write them."""

import json
import re
import shutil
from pathlib import Path

import docx
import pytest

from muntin import Checker, load_code
from muntin.analysis.adoption.evidence import gather_evidence
from muntin.analysis.compare import compare_codes
from muntin.analysis.prove.proving import prove
from muntin.outputs.documents.model import PageBreak, Picture, Table, bare
from muntin.outputs.packet.packet import packet

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
FIRST = 'amendment first "First Ordinance" amends stairs\n  effective 2025-01-01\n'
SECOND = 'amendment second "Second Ordinance" amends first\n  effective 2026-01-01\n  until 2026-12-31\n'


def text_of(path):
    file = docx.Document(path)
    cells = (cell.text for table in file.tables for row in table.rows for cell in row.cells)
    return "\n".join([*(paragraph.text for paragraph in file.paragraphs), *cells])


def styled(path, style):
    runs = (run for paragraph in docx.Document(path).paragraphs for run in paragraph.runs)
    return [run.text for run in runs if getattr(run.font, style)][1:]


@pytest.fixture
def town(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES / "stairs", tmp_path, dirs_exist_ok=True)
    (tmp_path / "first.rules").write_text(FIRST + "amend 1.2: replace 30 in with 20 in\n")
    (tmp_path / "second.rules").write_text(SECOND + "amend 1.1: replace 7 1/2 in with 8 in\n")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture(scope="module")
def springfield():
    old, new = load_code("780-cmr-7"), load_code(EXAMPLES / "springfield.rules")
    only = ["2406.1.1", "2410.1"]
    return gather_evidence(compare_codes(old, new, only=only), prove(old, new, only))


def test_each_of_springfields_changes_has_an_example_that_replays(springfield):
    examples, comparison = springfield.examples, springfield.comparison
    assert [each.cause for each in examples] == ["2406.3 item 6", "2406.3 item 7 exception 1", "2410.1"]
    for example in examples:
        clause, facts = example.finding.clause, {"id": "A", **example.facts}
        assert (
            Checker(comparison.new, only=[clause]).check([facts])["A"].findings[clause].status == "violates"
        )
    door, bar, _ = (dict(each.facts, id="A") for each in examples)
    assert "door_distance" in door and "bar_size" not in door and "bar_size" in bar
    before = Checker(comparison.old, only=["2406.1.1"])
    assert [before.check([facts])["A"].findings["2406.1.1"].status for facts in (door, bar)] == [
        "not_applicable",
        "exempt",
    ]


def test_springfields_packet_is_in_english_with_a_drawing_for_each_effect(springfield):
    blocks = packet(springfield).blocks
    summary = [block for block in blocks[: blocks.index(PageBreak())] if isinstance(block, Table)]
    assert [row[2] for row in summary[1].rows] == [f"Stricter: example {number}" for number in (1, 2, 3)]
    assert sum(isinstance(block, Picture) for block in blocks) == 3
    cells = (cell for block in blocks for row in getattr(block, "rows", ()) for cell in row)
    text = "\n".join(map(bare, [*(getattr(block, "text", "") for block in blocks), *cells]))
    assert "A bar no longer stands in for safety glazing." in text
    assert "Only 2406.1.1 and 2410.1" in text
    assert re.findall(r"[a-z]+_[a-z]+|--\w+|fired", text) == []


def test_the_packet_has_every_part(town, muntin):
    Path("plans.csv").write_text("id,riser,tread,risers,handrail\nS1,7 in,11 in,4,no\nS2,7 in,11 in,2,no\n")
    assert muntin("diff", "rules", "first.rules", "--on", "plans.csv", "-o", "packet.docx")[0] == 1
    text = text_of("packet.docx")
    parts = ["Draft ordinance", "Redline", "Stricter or weaker", "Projects", "Tests"]
    assert re.findall(r"^Part \d\. ([\w ]+)$", text, re.MULTILINE) == parts
    assert "Section 1.2 is amended by replacing 30 inches with 20 inches." in text
    assert "not the legal text" in text and "Stricter. Some stairs gain a violation." in text
    assert "plans.csv: S1\n" in text and "S2" not in text
    assert set(styled("packet.docx", "strike")) == {"30 in"}
    assert set(styled("packet.docx", "underline")) == {"20 in"}


def test_between_two_dates_of_one_stack(town, muntin):
    muntin("diff", "second.rules", "--since", "2025-06-01", "--as-of", "2026-06-01", "-o", "came.docx")
    text = text_of("came.docx")
    assert "replacing 7 1/2 inches with 8 inches" in text and "20 inches" not in text
    assert "in force on June 1, 2025" in text and "Weaker." in text
    muntin("diff", "second.rules", "--since", "2026-06-01", "--as-of", "2027-06-01", "-o", "went.docx")
    text = text_of("went.docx")
    assert "“Second Ordinance” is no longer in force, having ended on December 31, 2026." in text
    assert "Stricter." in text
    status, _, message = muntin("diff", "second.rules", "--since", "2027-01-01", "--as-of", "2026-01-01")
    assert status == 2 and "the earlier date" in message


def test_an_ended_presumption_is_a_question_and_not_a_weakening(town, muntin):
    Path("asks.rules").write_text(
        'amendment asks "Asks" amends stairs\namend fact loft_only: delete presumed\n'
    )
    muntin("diff", "rules", "asks.rules", "-o", "packet.docx")
    text = text_of("packet.docx")
    assert "Changes a finding: example 1" in text and "After: More must be known of it" in text
    assert "Weaker" not in text


def test_a_failing_test_is_on_the_first_page(town, muntin):
    case = "facts: {riser: 7 in, risers: 4, handrail: no}\nonly: 1.2\ncases: [{name: Mine, expect: exempt}]"
    Path("first.cases.yaml").write_text(case)
    muntin("diff", "rules", "first.rules", "-o", "packet.docx")
    assert (
        "fail. Settle them before adoption." in docx.Document("packet.docx").tables[0].rows[-1].cells[1].text
    )
    assert "Mine\n1.2: exempt\n1.2: violates" in text_of("packet.docx")


def test_between_editions_a_provision_moves(tmp_path, muntin):
    muntin("diff", "irc-2021", "irc-2024", "--only", "R324.3", "-o", tmp_path / "packet.docx")
    text = text_of(tmp_path / "packet.docx")
    assert "Section R308.4.3\nSection R324.4.3: Glazing in windows" in text
    assert "2024 edition" in text and "is adopted, in place of" in text


def test_the_whole_code_is_as_in_force_on_its_date(town, muntin):
    for date, came in (("2024-06-01", set()), ("2025-06-01", {"20 in"}), ("2026-06-01", {"20 in", "8 in"})):
        assert muntin("show", "--all", "--code", "second.rules", "--as-of", date, "-o", "code.docx")[0] == 0
        assert set(styled("code.docx", "underline")) == came
        assert "A stair to a storage loft may be steeper." in text_of("code.docx")
    assert "Amended by Second Ordinance, from January 1, 2026 through December 31, 2026." in text_of(
        "code.docx"
    )


def test_one_section_or_other_formats(town, muntin):
    assert "[-30 in-] {+20 in+}" in muntin("show", "--all", "--code", "first.rules")[1]
    report = json.loads(muntin("show", "--all", "--code", "first.rules", "--format", "json")[1])
    assert [each["id"] for each in report["provisions"]] == ["1.1", "1.1 exception", "1.2"]
    muntin("show", "1.2", "--code", "first.rules", "-o", "one.docx")
    assert "Handrails" in text_of("one.docx") and "Steps" not in text_of("one.docx")
    status, _, message = muntin("show", "riser", "--code", "first.rules", "-o", "one.docx")
    assert status == 2 and "is not a section" in message


@pytest.mark.parametrize(
    "command", [("diff", "rules", "odd.rules"), ("show", "--all", "--code", "odd.rules")]
)
def test_users_text_stays_text(town, muntin, command):
    odd = "<script>{{ 7*7 }}</w:t>{subject} & =1+1"
    lines = f'amendment odd "{odd}" amends stairs\nclause 9.1 "{odd}"\n  says "{odd}"\n  require handrail\n'
    Path("odd.rules").write_text(lines)
    for name in ("odd.docx", "odd.html"):
        assert muntin(*command, "-o", name)[0] == 0
    assert f"9.1 {odd}" in text_of("odd.docx")
    page = Path("odd.html").read_text("utf-8")
    assert "<script" not in page and "&lt;script&gt;{{ 7*7 }}" in page


def summary_of(path):
    return "\n".join(
        " | ".join(cell.text for cell in row.cells) for row in docx.Document(path).tables[1].rows
    )


def test_each_effect_has_its_own_cause_beside_a_renumbering_and_a_new_question(town, muntin):
    Path("first.rules").write_text(
        FIRST + "amend 1.1: replace 7 1/2 in with 7 in\namend 1.2: replace 30 in with 40 in\n"
        "amend fact loft_only: delete presumed\nrenumber 1.2 as 1.5\n"
    )
    muntin("diff", "rules", "first.rules", "-o", "packet.docx")
    effects = dict(re.findall(r"(?s)Section (1\.\d).*?\| ([\w ]+): example", summary_of("packet.docx")))
    assert effects == {"1.1": "Stricter", "1.5": "Weaker"}


def test_what_only_left_unexamined_is_not_called_unchanged(town, muntin):
    muntin("diff", "rules", "first.rules", "--only", "1.1", "-o", "packet.docx")
    assert summary_of("packet.docx").endswith("Not examined")


def test_many_changes_are_named_by_their_effect(town, muntin):
    added = (
        f'clause 2.{n} "Rule {n}"\n  says "{"Words. " * 30}"\n  require risers > {n}\n' for n in range(1, 7)
    )
    Path("first.rules").write_text(FIRST + "".join(added))
    muntin("diff", "rules", "first.rules", "-o", "packet.docx")
    assert "Section 2.3 | Stricter: Rule 3 (3)." in summary_of("packet.docx")


def test_checks_of_the_input_and_the_order_of_questions_are_no_law(tmp_path, muntin):
    (tmp_path / "t.rules").write_text('amendment t "T" amends 780-cmr-7\ndelete 2408\n')
    text = " ".join(muntin("show", "--all", "--code", tmp_path / "t.rules")[1].split())
    assert "527 CMR" in text
    assert re.findall(r"[a-z]+_[a-z]+|asked after|Check all three|the answer to “", text) == []
    edits = compare_codes(load_code("ibc-2003"), load_code("ibc-2021"), only=["2406.5"]).edits
    assert [edit.id for edit in edits if "sizes" in edit.id or "in_doubt" in repr(edit.old)] == []
