"""Whatever an input says, it stays text in every format."""

import csv
import io
import json
import re
import zipfile

import pytest

import muntin
from muntin.outputs.documents.formats import write_document
from muntin.outputs.review.csv_report import results_as_csv
from muntin.outputs.review.letter import Letter
from muntin.outputs.review.text_report import results_as_text
from muntin.outputs.review.workbook import render_workbook

TEXTS = ["=1+1", "+SUM(A1)", "-2+3", "@SUM(1)", "\x1b[31mred\x1b]0;title\x07", "\u202eevil", "\x9b31m"]
LOW_PANE = {"element": "window", "width": "4 ft", "height": "6 ft", "bottom_edge": "6 in", "near": "none"}


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    facts = LOW_PANE | {"glass": "annealed", "walking_surface_distance": "0 in"}
    panes = [{"id": text, "description": text, "thickness": text} for text in TEXTS]
    path = tmp_path_factory.mktemp("hostile") / "project.json"
    path.write_text(json.dumps({"facts": facts, "subjects": panes}))
    return muntin.check_files(path, only=["2406.1.1"])


def test_no_escape_sequence_reaches_a_terminal(results):
    text = results_as_text(results)
    assert "red" in text
    assert not re.search("[\x07\x1b\x9b\u202e]", text)


def test_no_csv_cell_starts_a_formula(results):
    rows = list(csv.reader(io.StringIO(results_as_csv(results))))
    assert [row[0] for row in rows[1:5]] == [f"'{text}" for text in TEXTS[:4]]


def test_a_workbook_holds_no_formula(results):
    with zipfile.ZipFile(io.BytesIO(render_workbook(results))) as book:
        parts = b"".join(map(book.read, book.namelist()))
    assert b"=1+1" in parts
    assert not re.search(rb"<f[ >]", parts)


def test_very_long_text_does_not_swamp_a_letter(tmp_path):
    long = "x" * 20_000
    (tmp_path / "long.csv").write_text(f"Mark,Room,Element,Comments\n{long},{long},window,tempered {long}\n")
    results = muntin.check_files(tmp_path / "long.csv", engine="columns")
    assert len(write_document(Letter(results).document(), "text") + results_as_text(results)) < len(long)
