"""What someone who has never programmed may write. Each works, or says how to put it right."""

import pytest

from muntin.base.errors import MuntinError
from muntin.codes.loading import load_code
from muntin.language.syntax.layout import provision_text


@pytest.mark.parametrize(
    "lines",
    [
        "amend 2406.3 Item 7: replace 18 in with 24 in",
        "amend 2406.3 item 7 replace 18 in with 24 in",
        "amend Section 2406.3, Item 7: replace 18 in with 24 in",
        "amend § 2406.3 ITEM 7: replace 18 in with 24 in",
        "amend 2406.3 item 7:\n\treplace 18 in with 24 in",
        "amend 2406.3 item 7: replace 18 in\n  with 24 in  # by vote",
    ],
)
def test_these_work(amended, lines):
    assert "bottom_edge < 24 in" in provision_text(amended(lines).provisions["2406.3 item 7"])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_from_a_windows_editor(tmp_path, encoding):
    text = "amendment town “Town’s law” amends ibc-2003\r\namend 2406.3\xa0item 7: replace 18” with 24 in\r\n"
    (tmp_path / "town.txt").write_bytes(text.encode(encoding))
    assert load_code(tmp_path / "town.txt").amendments[0].title == "Town’s law"


@pytest.mark.parametrize(
    ("name", "content", "told"),
    [
        ("b.rules", b" \n", "is empty"),
        ("b.rules.txt", b'clause 2 "B"', "Rename it b.rules"),
        ("b.rules", b"{\\rtf1\\ansi clause 2}", "not plain text"),
        ("b.rules", "# “é”\n".encode() + b"# caf\xe9", "on line 2"),
    ],
)
def test_no_file_of_a_folder_is_lost_or_misread(tmp_path, name, content, told):
    (tmp_path / "a.rules").write_text('clause 1 "A"')
    (tmp_path / name).write_bytes(content)
    with pytest.raises(MuntinError, match=told):
        load_code(tmp_path)


def test_a_folder_from_another_computer(tmp_path):
    (tmp_path / "a.rules").write_text('clause 1 "A"')
    (tmp_path / "B.RULES").write_text('clause 2 "B"')
    (tmp_path / "._a.rules").write_bytes(b"\0\5\x16\7")
    assert set(load_code(tmp_path).provisions) == {"1", "2"}


def test_both_ends_of_a_range_move_in_any_order(amended):
    code = amended("amend 2406.3 item 7 exception 1\n  replace 34 in with 40 in\n  replace 38 in with 44 in")
    assert "between 40 in and 44 in" in provision_text(code.provisions["2406.3 item 7"])


@pytest.mark.parametrize(
    ("lines", "cure"),
    [
        ("amend 2406.3 item 7: replace 18 with 24", "`18 in`"),
        ("amend 2406.3 item 7: replace 18 in with 24", "`24 in`"),
        ("amend 2406.3 item 7: change 18 in to 24 in", "replace 18 in with 24 in"),
        ("amend 2406.3 item 7: replace 18 in by 24 in", "`replace … with …`"),
        ("amend 2406.3 item 7: Replace 18 in with 24 in", "small letters"),
        ("amend 2406.3 item 7: replace 18 in with 2 ft; replace 9 ft2 with 6 ft2", "a line of its own"),
        ("amend 2406.3 item 7:\nreplace 18 in with 24 in", "indent this one"),
        ("amend 2406.3 item 7", "Indent `replace … with …`"),
        ("amend 2406.3 item 7\n  when exterior", "`add when …`"),
        ("amend 780 CMR 2406.3 item 7: replace 18 in with 24 in", "Leave out the code's name"),
        ("amend item 7 of 2406.3: replace 18 in with 24 in", "Start with the clause"),
        ("amend 2406.3(7): replace 18 in with 24 in", "`2406.3 item 7`"),
        ("amend 2405.2: replace 2101.2.5 with 2101.2.2", "replace citation"),
        ("amend 2406.1: replace cell small, doors with II", "amend Table 2406.1"),
        ('amend bottom_edge: restate asks "How high?"', "putting `fact`"),
        ('amend lookup load_model: replace "a.csv" with "b.csv"', "replace lookup load_model with"),
        ("delete 2406.3 item 7 exception 1.", "full stop"),
        ("delete 2406.3 item 7 exceptions 1 and 2", "for each one"),
        ("delete 2406.3 item 8, 2406.3 item 9", "for each one"),
        ("delete 2406.3 item 10 exception", "2406.3 item 11 exception"),
        ("delete 2406.3 item 11 exception 1", "`2406.3 item 11 exception`"),
        ("amend 2406.3 item 7: replace 36 in with 30 in in 7.3", "condition 7.3:"),
        ("amend 2406.3 item 7: replace 7.3 with top_edge > 30 in", "`replace condition 7.3 with"),
        ("amend 2406.3 item 7: replace < with <=", "whole condition"),
        ('amend 2406.3 item 7: add condition occupancy is "E"', "write `E`"),
        ("amend 2406.3 item 7: add condition occupancy is R\u20112", "plain sign"),
        ("amend 2406.3 item 7:\u200b replace 18 in with 24 in", "Delete it"),
        ('amend 2406.4: add note “Mixed"', "at each end"),
        ("amend 2406.3 item 7 exception 1: replace 34 in with 40 in", "both ends"),
        ("add to 2406.3 item 7\n  and exterior", "add condition"),
        ('add to 2406\n  clause 2406.5 "New"', "no `add to`"),
        ('add to 2406.3.1\n  item 8 "Sheds"\n    when greenhouse', "`excepts`"),
        ("repeal 2406.4", "`delete`"),
        ("effective 2026-03-01", "Indent this line"),
        ("  effective March 1, 2026\ndelete 2406.4", "year-month-day"),
        ("add item 12 to 2406.3", "`add to 2406.3`"),
        ('add to 2406.3\nitem 12 "Low"', "under `add to …`"),
        ('add to 2406.3\n  item 12 "Low"\n  when exterior\n  then hazardous_location', "indent it further"),
        ('add to 2406.3\n  item 12 "Low"\n    when exterior\n  then hazardous_location', "indent it further"),
        ('add to 2406.3\n  item 12 "Low"\n    when exterior', "say what follows"),
        ('add to 2406.3\n  item 12 "Low"\n    when exterior\n    then hazardous', "hazardous_location"),
    ],
)
def test_these_say_how_to_put_it_right(refusal, lines, cure):
    assert cure in refusal(lines).help


@pytest.mark.parametrize("written", ["2406.3.7", "2406.3(7)"])
def test_an_item_numbered_like_a_clause_is_suggested(amended, written):
    with pytest.raises(MuntinError, match=r"Did you mean `2406\.3 item 7`"):
        amended(f"amend {written}: replace 18 in with 24 in")
    with pytest.raises(MuntinError, match=r"Did you mean `2406\.3 item 7`"):
        load_code().provision(written)
