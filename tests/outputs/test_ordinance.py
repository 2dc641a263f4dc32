"""An ordinance's wording and the redline, for each thing that an amendment can say. The town is invented."""

import re
from pathlib import Path

import pytest

from muntin import load_code
from muntin.analysis.compare.effects import Effects
from muntin.codes.loading import load_amendment_text, shipped_codes
from muntin.outputs.documents.model import Paragraph, bare
from muntin.outputs.packet.marking import passages
from muntin.outputs.packet.ordinance import ordinance
from muntin.outputs.packet.whole_code import whole_code

STAIRS = Path(__file__).resolve().parents[2] / "examples" / "stairs" / "rules"


def changes(lines, base="ibc-2003"):
    text = f'amendment town "Ordinance 1" amends {base}\n{lines}'
    return Effects(load_code(base), load_amendment_text(text, Path("town.rules")))


def drafted(effects):
    paragraphs = (bare(block.text) for block in ordinance(effects) if isinstance(block, Paragraph))
    return [re.sub(r"^(\(\d+\)|\d+\.) ", "", text) for text in paragraphs]


def marked(effects, style):
    lines = (line for passage in passages(effects) for line in passage.lines)
    return [run.text for line in lines for run in line.runs if run.style == style]


@pytest.mark.parametrize(
    ("lines", "sentence"),
    [
        (
            'amend 2406.4.3 "Glazing in windows": replace 18 in with 24 in',
            "Section 2406.4.3, condition 2, is amended by replacing 18 inches with 24 inches.",
        ),
        (
            "amend 2406.4.3 condition 3: replace 36 in with 1 ft",
            "Section 2406.4.3, condition 3, is amended by replacing 36 inches with 1 foot.",
        ),
        (
            "amend 2406.4.3: delete condition 1",
            "Section 2406.4.3 is amended by deleting condition 1, that the pane's area is more than 9 "
            "square feet.",
        ),
        (
            "amend 2406.4.3: add condition 6 in < width <= 48 in",
            "Section 2406.4.3 is amended by adding the condition that the pane is more than 6 inches wide "
            "and at most 48 inches wide.",
        ),
        (
            "amend 2406.4.4: add alternative element is fence",
            "Section 2406.4.4 is amended by adding the alternative that the pane is a fence.",
        ),
        ("delete 2409", "Section 2409 is deleted, with all that stands under it."),
        (
            "renumber 2409 as 2411",
            "Section 2409 is renumbered as Section 2411, with all that stands under it.",
        ),
        ('clause 101.125(1)(c) "Also"\n  require 2406 is met', "The pane must meet all of Section 2406."),
        (
            'clause 13-124-350 "Also"\n  require not curved',
            "Section 13-124-350 is added, to read as follows:",
        ),
        ('clause 9.1 "Flat"\n  require not curved', "The pane must not be curved."),
        (
            'add to 2408\n  exception "Sheds"\n    when occupancy is U',
            "The exception applies where the occupancy is Group U.",
        ),
        (
            'clause 9.1 "Schools"\n  when occupancy is E\n  notwithstanding 2406.4.3 exception 1',
            "This holds notwithstanding 2406.4.3 exception 1 (decorative glass).",
        ),
        (
            "  effective 2026-03-01\n  until 2027-06-30\ndelete 2409",
            "This ordinance takes effect on March 1, 2026, and is in force through June 30, 2027.",
        ),
    ],
)
def test_an_instruction_reads_as_an_ordinance(lines, sentence):
    assert sentence in drafted(changes(lines, "ibc-2021"))


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("delete 2406.3 item 7 exception 1", "item 7, exception 1 (Protective bar), is deleted."),
        ("amend group panels: delete mirror", "2406.3 item 7, is amended by deleting a mirror."),
        (
            "amend fact decorative: delete presumed",
            "by deleting the sentence “Where no answer is given, it is",
        ),
        (
            "amend Table 2406.1: replace cell large, item_7 with I",
            "Category II with Category I in the row “The la",
        ),
        ("amend 2408: add condition exterior", "and Section 2408.3 are each amended by adding the condition"),
        (
            "amend 2406.1.4: replace citation 2101.2.5 with 2607",
            "reference to 2101.2.5 with a reference to 2607",
        ),
    ],
)
def test_so_does_a_change_to_a_list_a_table_or_a_whole_section(lines, words):
    assert words in " ".join(drafted(changes(lines)))


def test_a_figure_that_stands_twice_is_told_apart():
    effects = changes(
        "amend 2406.3 item 11: replace above_bottom_tread < 60 in with above_bottom_tread < 36 in"
    )
    assert "60 inches with 36 inches in the condition that the pane's bottom edge" in " ".join(
        drafted(effects)
    )


def test_only_what_differs_is_marked():
    effects = changes("amend 2406.3 item 7: replace 18 in with 24 in")
    assert (marked(effects, "struck"), marked(effects, "underlined")) == (["18 in"], ["24 in"])


def test_a_member_that_leaves_a_group_is_struck_where_the_group_is_used():
    effects = changes("amend group panels: delete mirror")
    assert [each.id for each in passages(effects) if each.is_changed][:2] == [
        "2406.3 item 6",
        "2406.3 item 7",
    ]
    assert set(marked(effects, "struck")) == {", a mirror"}


def test_a_change_that_the_english_cannot_show_is_not_hidden():
    effects = changes("amend fact thickness: add 0.3 in is nominal 3/8 in")
    assert any("nominal 3/8 in" in text for text in marked(effects, "underlined"))
    assert any("glass thickness" in text for text in drafted(effects))


def test_a_new_edition_is_adopted_whole_and_the_old_amendments_are_repealed():
    said = " ".join(drafted(Effects(load_code("780-cmr-7"), load_code("nc-residential-2024"))))
    assert re.search("Residential Code, 2021 edition.* is adopted, in place of .*2003 edition", said)
    assert "“Massachusetts State Building Code, 7th edition” is repealed." in said
    assert "Section R308.4.2 is amended by deleting condition 2" in said
    assert "2406" not in said


def test_the_same_code_has_nothing_to_enact():
    code = load_code(STAIRS)
    assert drafted(Effects(code, code)) == ["No provision differs, so there is nothing to enact."]


@pytest.mark.parametrize("id", [id for id in shipped_codes() if not id.startswith(("ibc-20", "irc-20"))])
def test_a_states_whole_code_has_every_provision_and_no_name_of_a_fact(id):
    code = load_code(id)
    text = "\n".join(bare(block.text) for block in whole_code(code).blocks if hasattr(block, "text"))
    assert [
        each.id for each in code.provisions.values() if each.title not in text and not each.checks_input
    ] == []
    assert re.findall(r"[a-z]+_[a-z]{3,}\w*", text) == []
    assert f"Amended by {code.amendments[-1].title}." in text
