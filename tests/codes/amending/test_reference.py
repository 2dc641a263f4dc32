"""The examples in the references for the language and for amendments, read from the pages themselves."""

import re
import shlex
from fractions import Fraction
from pathlib import Path

import pytest

from muntin import Checker
from muntin.base.units import parse_quantity
from muntin.codes.loading import load_amendment_text, load_code
from muntin.language.parsing.formatting import format_rules
from muntin.language.parsing.parser import parse_rules

DOCS = Path(__file__).parents[3] / "docs" / "reference"
LANGUAGE, AMENDMENTS = ((DOCS / f"{page}.md").read_text("utf-8") for page in ("language", "amendments"))


def blocks(page):
    return re.findall(r"^```\w*\n(.*?)^```", page, re.DOTALL | re.MULTILINE)


def section(page, heading):
    return page.partition(f"\n## {heading}\n")[2].partition("\n## ")[0]


def examples(page, heading, column):
    """What is in backquotes, in one column of the section's tables."""
    rows = [row.split(" | ") for row in section(page, heading).splitlines() if row.startswith("| ")]
    found = [example for row in rows for example in re.findall("`([^`]+)`", row[column])]
    assert found
    return found


@pytest.fixture
def findings(tmp_path):
    def check(text, **facts):
        (tmp_path / "page.rules").write_text(text, encoding="utf-8")
        return Checker(load_code(tmp_path), engine="columns").check([{"id": "S", **facts}])["S"]

    return check


@pytest.mark.parametrize(
    ("facts", "status"),
    [
        ({"width": "4 in"}, "not_applicable"),
        ({"width": "5 in"}, "violates"),
        ({"width": "5 in", "guarded": "yes"}, "complies"),
        ({"width": "20 ft"}, "exempt"),
        ({}, "needs_info"),
    ],
)
def test_the_opening_rule(findings, facts, status):
    assert findings(blocks(LANGUAGE)[0], **facts).findings["12.1"].status == status


@pytest.mark.parametrize(
    ("span", "wet", "status"),
    [("8 ft", "yes", "violates"), ("12 ft", "no", "complies"), ("13 ft", "no", "violates")],
)
def test_the_table(findings, span, wet, status):
    text = blocks(section(LANGUAGE, "Tables"))[0] + 'clause 1 "Use"\n  require factor >= 0.9\n'
    assert findings(text, span=span, wet=wet).findings["1"].status == status


def test_the_lookup_interpolates(findings, tmp_path):
    (tmp_path / "charts").mkdir()
    rows = "".join(f"1,{side},{ratio},{side * ratio}\n" for side in (10, 20) for ratio in (1, 2))
    (tmp_path / "charts/chart_load.csv").write_text(f"thickness (in),short_side (in),aspect_ratio,x\n{rows}")
    use = 'fact side: length\nclause 1 "Use"\n  require load_model(1 in, side, 2) is 30\n'
    assert findings(blocks(section(LANGUAGE, "Tables"))[1] + use, side="15 in").verdict == "complies"


@pytest.mark.parametrize(("insulating", "verdict"), [("no", "complies"), ("yes", "violates")])
def test_the_parts(findings, insulating, verdict):
    text = blocks(section(LANGUAGE, "Parts"))[0] + (
        "fact insulating: yes or no\nfact glass: one of weak, strong\nfact outer_glass: like glass\n"
        'clause 1 "Use"\n  for each lite\n  require glass is strong\n'
    )
    assert findings(text, insulating=insulating, glass="strong", outer_glass="weak").verdict == verdict


def test_every_block_of_the_language_page_is_tested_above():
    assert len(blocks(LANGUAGE)) == 4


def test_every_condition_loads(amended):
    completed = {
        **{sign: f"width {sign} 1 in" for sign in ("<", "<=", ">=", "is", "is not")},
        **{word: f"exterior {word} curved" for word in ("and", "or")},
        **{f"{name}(…)": f"{name}(width, height) > 1 in" for name in ("min", "max")},
        **{f"{name}(…)": f"{name}(slope_from_horizontal) > 0" for name in ("cos", "sin")},
        "not": "not exterior",
        "is not one of": "element is not one of panels",
        "does not include": "near does not include door",
        "is not none": "door_distance is not none",
        "is not given": "chart_load is not given",
        "does not apply": "2406.3 item 7 does not apply",
        "+ - * /": "width + height - width * 2 / 3 > 1 in",
    }
    *conditions, cell = examples(LANGUAGE, "Conditions and arithmetic", 1)
    lines = [f"  require {completed.get(condition, condition)}" for condition in conditions]
    in_table = f"amend Table 2404.1: replace cell regular, single with {cell}"
    assert "9" in amended("\n".join([in_table, 'clause 9 "All"', *lines])).provisions


@pytest.mark.parametrize(
    ("heading", "above"),
    [("Provisions", 'clause 1 "A"\n  '), ("Facts", "fact a: length\n  "), ("Other declarations", "")],
)
def test_every_line_is_in_the_grammar(heading, above):
    for example in examples(LANGUAGE, heading, 0):
        line = example.replace(", …", "").replace(": type", ": length")
        assert parse_rules(line if line.startswith(("clause", "table")) else above + line, "page"), line


def test_the_numbers_and_units():
    text = " ".join(section(LANGUAGE, "Conditions and arithmetic").split())
    numbers, units = re.search(r"Numbers are written (.*?)\. The units are (.*?)\. ", text).groups()
    *lengths, pitch = map(parse_quantity, re.findall("`([^`]+)`", numbers))
    inch, degree = parse_quantity("1 in").value, parse_quantity("1 deg").value
    assert [length.value / inch for length in lengths] == [18, Fraction(3, 2), 42, 42, Fraction("0.0808")]
    assert float(pitch.value / degree) == pytest.approx(18.434949)
    for unit in re.split("[,;] (?:and )?", units):
        assert parse_rules(f"define x = 1 {unit}", "page")


@pytest.mark.parametrize(
    "text",
    [
        *(block for block in blocks(AMENDMENTS) if not block.startswith("muntin ")),
        *examples(AMENDMENTS, "Changing a part: `amend`", 1),
        "delete 2406.3 item 10\ndelete 2406.3 item 11 and its exceptions",
    ],
    ids=lambda text: text[:60],
)
def test_every_amendment_loads_and_is_laid_out(tmp_path, text):
    (tmp_path / "town-chart.csv").write_text("thickness (in),load (psf)\n0.25,200\n")
    first_line = "" if text.startswith("amendment") else 'amendment town "T" amends ibc-2003\n'
    assert load_amendment_text(first_line + text, tmp_path / "town.rules").source.history
    assert format_rules(text, "page").strip() == text.strip()


def test_every_way_to_name_a_target_finds_it(refusal):
    for target in examples(AMENDMENTS, "Naming what changes", 1):
        assert "There is no" not in refusal(f"amend {target}").message, target


def test_the_commands(muntin, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    amendment, commands = blocks(AMENDMENTS)[:2]
    Path("springfield.rules").write_text(amendment)
    Path("schedule.csv").write_text("id,element,occupancy,bottom_edge,glass\nW1,window,E,50 in,annealed\n")
    show, check = (muntin(*shlex.split(command)[1:]) for command in commands.splitlines())
    assert (show[0], check[0]) == (0, 1)
    assert "bottom_edge < 24 in" in show[1]


def test_everything_that_can_be_shown(muntin):
    for words in examples(AMENDMENTS.partition("| JSON key")[0], "`muntin show`", 0):
        assert muntin("show", *shlex.split(words))[0] == 0, words
