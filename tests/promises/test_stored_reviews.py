"""Answer workbooks with lists, letters and office files, as users stored them."""

import json
from pathlib import Path

import pytest

STORED = Path(__file__).parent / "format-2"
ANSWERED = (STORED / "windows.csv", STORED / "answers.xlsx", "--code", "irc-2021")


def test_a_workbook_with_lists_is_read_whole(muntin):
    """The project has no bath, pool or stair. Neither pane is by a door, and only the second is low."""
    _, out, err = muntin("check", *ANSWERED, "--format", "json")
    statuses = [subject["findings"]["R308.3"]["status"] for subject in json.loads(out)["subjects"]]
    assert (statuses, err) == (["not_applicable", "needs_info"], "")


@pytest.mark.parametrize("ending", ["docx", "html", "json"])
def test_a_letter_is_continued_on_the_offices_paper(muntin, ending):
    out = muntin(
        "letter", *ANSWERED, "--earlier", STORED / f"letter.{ending}", "--office", STORED / "office.yaml"
    )[1]
    assert "Building Department" in out and "Reply within 30 days." in out
    assert out.count("Resolved.") == 4 and "4. Still open. For W2" in out
