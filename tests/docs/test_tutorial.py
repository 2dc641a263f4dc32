"""The tutorial's files and output are what the page shows."""

import pytest
from docs.transcripts import ROOT, assert_prints, blocks, commands

FOLDER = ROOT / "examples" / "stairs"
BLOCKS, COMMANDS = blocks("docs/guides/another-chapter.md"), commands("docs/guides/another-chapter.md")


def test_the_example_has_no_python():
    assert {path.suffix for path in FOLDER.rglob("*.*")} == {".rules", ".csv", ".yaml"}


def test_each_listing_is_part_of_a_file():
    listings = [(kind, text) for kind, text in BLOCKS if kind != "console"]
    assert listings
    for kind, text in listings:
        assert any(text in path.read_text(encoding="utf-8") for path in FOLDER.rglob(f"*.{kind}")), text


def test_the_page_uses_each_everyday_command():
    assert {command.split()[1] for command, _ in COMMANDS} == {"check", "explain", "fix", "test"}


@pytest.mark.parametrize(("command", "shown"), COMMANDS, ids=[command for command, _ in COMMANDS])
def test_each_command_prints_what_the_page_shows(command, shown):
    assert_prints(command, shown, FOLDER)
