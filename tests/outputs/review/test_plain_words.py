"""What officials and applicants read holds no name of a fact, and no flag."""

import io
import re

import openpyxl
import pytest

import muntin
from muntin.outputs.documents.formats import write_document
from muntin.outputs.review.html_report import render_html
from muntin.outputs.review.letter import Letter
from muntin.outputs.review.text_report import results_as_text
from muntin.outputs.review.workbook import render_workbook

SCHEDULE = """Door Schedule
Mark,Width,Height,Jamb,Sill,Glass,Fire Rating,Comments
D1,900,2100,J1,S1,GL-9,20 min,
D2,3 ft,7 ft,J1,S1,,,TEMPERED
"""


def in_sight(workbook):
    return " ".join(
        str(cell.value)
        for sheet in openpyxl.load_workbook(io.BytesIO(workbook))
        for row in sheet.iter_rows()
        for cell in row
        if sheet.sheet_state == "visible" and not sheet.row_dimensions[cell.row].hidden
        if not sheet.column_dimensions[cell.column_letter].hidden
    )


@pytest.mark.parametrize(
    "written",
    [
        results_as_text,
        lambda results: re.sub(r"(?s)<style.*</style>|<[^>]*>", " ", render_html(results)),
        lambda results: in_sight(render_workbook(results)),
        lambda results: write_document(Letter(results).document(), "text"),
    ],
    ids=["text", "html", "xlsx", "letter"],
)
def test_messages_about_the_input_are_in_plain_words(written, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "doors.csv").write_text(SCHEDULE)
    results = muntin.check_files("doors.csv", code="ibc-2021", engine="columns")
    assert "bottom_edge" in " ".join(results.subjects.warnings)
    assert "--column" in " ".join(results.subjects.problems)
    text = written(results)
    assert "sill height" in text or "GL-9" in text
    assert not re.findall(r"\w*[a-z]_[a-z]\w*|--[a-z]+", text)
