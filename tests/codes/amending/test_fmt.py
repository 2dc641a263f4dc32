import json
import random
from pathlib import Path

import pytest

from muntin.language.parsing.formatting import format_rules
from muntin.language.parsing.parser import parse_rules

ROOT = Path(__file__).parents[3]
SHIPPED = sorted([*(ROOT / "rulebase").rglob("*.rules"), *(ROOT / "examples").rglob("*.rules")])

UNTIDY = """

   # About   the table
table 1   “A  table”\t
\tgives   factor # why
\t||a|bb|
\t|-|-|-|
\t# the only row
\t|wide_row|1|min( 2,3 )|  # from the book



clause 2 "Has a # and a <sign"
      when width>=18"
              # either side
              and slope<4:12
      note “Say "when"”
# The end"""

TIDY = """# About   the table
table 1 "A  table"
  gives factor  # why
  |          | a | bb        |
  |----------|---|-----------|
  # the only row
  | wide_row | 1 | min(2, 3) |  # from the book

clause 2 "Has a # and a <sign"
  when width >= 18"
    # either side
    and slope < 4:12
  note “Say "when"”
# The end
"""


def test_the_layout_keeps_comments_and_is_idempotent():
    assert format_rules(UNTIDY, "x") == TIDY
    assert format_rules(TIDY, "x") == TIDY


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.name)
def test_shipped_files_are_laid_out_and_come_back_from_any_spacing(path):
    text = path.read_text(encoding="utf-8")
    assert format_rules(text, path.name) == text
    chance = random.Random(0)
    rows = (
        " " * 2 * (len(row) - len(row.lstrip())) + row + " " * chance.randrange(3) for row in text.split("\n")
    )
    spoilt = "\n".join(row.replace(" | ", "|") if row.lstrip().startswith("|") else row for row in rows)
    assert format_rules(spoilt, path.name) == text
    assert parse_rules(spoilt, path.name) == parse_rules(text, path.name)


def test_check_changes_nothing(muntin, tmp_path):
    file = tmp_path / "a.rules"
    file.write_bytes(UNTIDY.encode())
    assert muntin("fmt", "--check", file)[0] == 1
    assert file.read_bytes() == UNTIDY.encode()
    assert muntin("fmt", tmp_path)[0] == 0
    assert file.read_bytes() == TIDY.encode()
    assert muntin("fmt", "--check", file)[0] == 0


def test_a_faulty_file_is_left_alone_and_the_rest_are_laid_out(muntin, tmp_path):
    bad, good = tmp_path / "bad.rules", tmp_path / "good.rules"
    bad.write_text("clause   1\n")
    good.write_text('clause   1 "A"\n')
    status, out, err = muntin("fmt", bad, good, "--format", "json")
    assert (status, bad.read_text(), good.read_text()) == (2, "clause   1\n", 'clause 1 "A"\n')
    assert json.loads(out) == {"format": 1, "changed": [str(good)], "unchanged": [], "refused": [str(bad)]}
    assert "bad.rules:1" in err


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_the_encoding_and_windows_line_ends_stay(muntin, tmp_path, encoding):
    file = tmp_path / "a.RULES"
    file.write_bytes('clause  1 "Café"\r\n'.encode(encoding))
    muntin("fmt", tmp_path)
    assert file.read_bytes() == 'clause 1 "Café"\r\n'.encode(encoding)


def test_a_write_that_fails_leaves_the_file_whole(muntin, tmp_path, monkeypatch):
    def no_room(*_):
        raise OSError(28, "No space left on device")

    file = tmp_path / "a.rules"
    file.write_bytes(UNTIDY.encode())
    monkeypatch.setattr(Path, "replace", no_room)
    status, _, err = muntin("fmt", file)
    assert (status, file.read_bytes(), list(tmp_path.iterdir())) == (2, UNTIDY.encode(), [file])
    assert "No space" in err


def test_a_row_of_a_grid_never_swallows_the_line_below():
    text = 'table 1 "T"\n | | a |\n | b | 1 |\n   row b "B" otherwise\n'
    assert format_rules(text, "x").endswith('  | b | 1 |\n  row b "B" otherwise\n')


def test_the_words_of_a_deleted_line_are_spaced_like_any_others(amended):
    text = "amend 2406.1.1: delete require impact_rating>=required_category\n"
    text += "amend 2401.2: delete note “This is”\n"
    assert format_rules(text, "x") == text.replace(">=", " >= ").replace("“", '"').replace("”", '"')
    assert len(amended(text).source.history) == 2
