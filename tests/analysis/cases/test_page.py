"""The examples of docs/reference/cases.md."""

import re
from pathlib import Path

PAGE = (Path(__file__).resolve().parents[3] / "docs/reference/cases.md").read_text(encoding="utf-8")
CASES, CHANGES = re.findall(r"(?ms)^```yaml\n(.*?)^```", PAGE)


def test_the_case_file_passes(write, report):
    assert report(write("mine.yaml", CASES), code="ibc-2003")["passed"] == 3


def test_the_change_is_accepted(write, report):
    write(
        "town.rules",
        'amendment town "Invented" amends ibc-2003\namend 2406.3 item 7: replace 18 in with 24 in',
    )
    document = report(write("town.cases.yaml", CHANGES), code="town.rules")
    assert list(document["results"].values()) == ["changed"]
