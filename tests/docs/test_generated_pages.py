"""The pages that come from the rulebase are current, and account for the whole legal text."""

import re
from collections import Counter

import pytest

from muntin.codes.loading import load_code, shipped_codes
from muntin.language.syntax import expressions as e
from scripts.write_docs import DOCS, UNLABELLED, pages

SECTIONS = """
    2401.1 2401.2 2402.1 2403.1 2403.2 2403.3 2403.4 2403.5 2404.1 2404.2
    2405.1 2405.2 2405.3 2405.4 2405.5 2405.5.1 2405.5.2
    2406.1 2406.1.1 2406.1.2 2406.1.3 2406.1.4 2406.1.5 2406.2 2406.2.1 2406.3 2406.3.1 2406.4
    2407.1 2407.1.1 2407.1.2 2407.1.3 2408.1 2408.2 2408.2.1 2408.3 2409.1 2409.2 2409.3 2409.4
    13.5.8.2 13.5.9 13.5.9.1 13.5.9.2 13.6.1
"""
LISTS = {
    "2405.2 item {}": 2,
    "2405.3 screen condition {}": 3,
    "2405.3 exception {}": 5,
    "2405.3 exception 4 condition 4.{}": 3,
    "2405.3 exception 5 condition 5.{}": 2,
    "2406.2 exception {}": 2,
    "2406.3 item {}": 11,
    "2406.3 item 6 exception {}": 3,
    "2406.3 item 7 condition 7.{}": 4,
    "2406.3 item 7 exception {}": 2,
    "2406.3 item 9 condition 9.{}": 2,
    "2406.3 item 11 exception condition {}": 2,
    "2406.3.1 item {}": 7,
    "2408.2.1 wall condition {}": 2,
    "2408.2.1 door condition {}": 2,
    "2409.2 item {}": 3,
    "13.5.8.1 exception condition {}": 3,
    "13.5.9.1 exception {}": 3,
    "Equation 24-{}": 15,
    "Equation 13.5-{}": 2,
    "Figure 2404({})": 12,
}
NUMBERS = {
    *SECTIONS.split(),
    *(pattern.format(number + 1) for pattern, count in LISTS.items() for number in range(count)),
    *(f"{id} exception" for id in ("2404.2", "2405.4", "2406.3 item 11", "13.5.8.1")),
    *(f"Table {number}" for number in ("2404.1", "2404.2", "2406.1")),
    *(f"Table 2404.1 footnote {letter}" for letter in "abcdef"),
    *(f"Table 2404.2 footnote {letter}" for letter in "abcde"),
}
TEXTS = ["ibc-2003-chapter-24.txt", "780-cmr-24.txt", "asce-7-10-13.5.txt"]


@pytest.fixture(scope="module")
def code():
    return load_code()


@pytest.fixture(scope="module")
def written():
    return pages()


@pytest.fixture(scope="module")
def treatments(written):
    """What the page of provisions says of each number."""
    page = written["codes/ibc-2003.md"].partition("## Values that")[0]
    rows = (line.strip("| ").split(" | ") for line in page.splitlines() if line.startswith("|"))
    return {row[0]: row[-1] for row in rows if row[0] not in ("Number", "---")}


def test_the_pages_are_current(written):
    stale = [name for name, text in written.items() if (DOCS / name).read_text(encoding="utf-8") != text]
    assert not stale, "Run `python scripts/write_docs.py`."


@pytest.mark.parametrize("id", shipped_codes())
def test_every_code_is_covered(written, id):
    code, page = load_code(id), written[f"codes/{id}.md"]
    shown = [key for key, each in code.provisions.items() if each.changes or not code.amendments]
    assert shown and all(f"| {key} |" in page for key in shown)
    assert all(f"| `{name}` |" in written["facts.md"] for name in code.facts)
    assert all(f"| {number} |" in written["readings.md"] for number in code.readings)


def test_every_number_of_the_book_is_accounted_for(treatments):
    assert NUMBERS - treatments.keys() == set()


def test_only_the_equipment_section_is_out_of_scope(treatments):
    assert [id for id, text in treatments.items() if text.startswith("Out of scope")] == ["13.6.1"]


@pytest.mark.parametrize(("id", "number", "fact"), UNLABELLED)
def test_an_entry_with_no_label_rests_on_a_fact_that_its_section_uses(code, id, number, fact):
    section = [p for p in code.provisions.values() if p.id[:4] == id[:4]]
    assert e.Name(fact) in [node for provision in section for node in e.walk(provision)]


@pytest.mark.parametrize("file", TEXTS)
def test_every_section_item_and_exception_of_the_legal_text_is_accounted_for(shared, treatments, file):
    text = (shared / "code" / file).read_text(encoding="utf-8")
    opening, *pieces = re.split(r"(?m)^[#* ]*(24\d\d(?:\.[1-9]\d*)+|13\.\d(?:\.\d+)+) ", text)
    sections = dict(zip(pieces[::2], pieces[1::2], strict=True))
    assert len(sections) >= 5
    if "13.5.8.2" in sections:
        sections["13.5.8.1"] = opening
    for section, body in sections.items():
        assert section in treatments
        within = {id: text for id, text in treatments.items() if id.startswith(section + " ")}
        printed = Counter(re.findall(r"(?m)^[- ]*(\d+(?:\.\d+)?)\. ", body))
        assert printed - Counter(id.split()[-1] for id in within) == Counter(), section
        if re.search(r"(?mi)^\W*exceptions?\W*:", body):
            said = " ".join([treatments[section], *within.values()])
            assert "as an exception" in said or "Out of scope" in said, section


@pytest.mark.parametrize("file", TEXTS)
def test_every_equation_table_and_figure_of_the_legal_text_is_accounted_for(shared, treatments, file):
    text = (shared / "code" / file).read_text(encoding="utf-8")
    printed = {f"Equation {number}" for number in re.findall(r"\b(?:24|13\.5)-\d+\b(?!-)", text)}
    printed |= {name.capitalize() for name in re.findall(r"TABLE 24\d\d\.\d+|FIGURE 24\d\d\(\d+\)", text)}
    assert printed
    assert printed - treatments.keys() == set()
