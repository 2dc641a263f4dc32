"""One document, as Word, HTML and text."""

import io

import docx

from muntin.outputs.documents.formats import write_document
from muntin.outputs.documents.model import Bullets, Document, Heading, Paragraph, Picture, Run, Table

HOSTILE = '<script>alert("x")</script> &amp; {{ 7 * 7 }} \x1b[2J\ufffe'
SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10"><rect width="9" height="9"/></svg>'
DOCUMENT = Document(
    HOSTILE,
    [
        Heading(HOSTILE),
        Paragraph(["under ", Run("18 in", "struck"), Run("24 in", "underlined")]),
        Bullets([HOSTILE]),
        Table(["No.", HOSTILE], [["1", HOSTILE]], [1, 9]),
        Picture(SVG, HOSTILE),
    ],
    footer=HOSTILE,
)


def test_word_has_real_marks_tables_and_pictures():
    file = docx.Document(io.BytesIO(write_document(DOCUMENT, "docx")))
    marks = [(run.text, run.font.strike, run.underline) for run in file.paragraphs[2].runs]
    assert marks == [("under ", None, None), ("18 in", True, None), ("24 in", None, True)]
    assert file.tables[0].cell(1, 1).text.startswith('<script>alert("x")</script> &amp; {{ 7 * 7 }} \\x1b')
    assert len(file.inline_shapes) == 1


def test_html_keeps_text_as_text():
    page = write_document(DOCUMENT, "html")
    assert "under <del>18 in</del><ins>24 in</ins>" in page
    assert "<script" not in page and "\x1b" not in page and "{{ 7 * 7 }}" in page


def test_text_shows_the_marks_and_obeys_nothing():
    text = write_document(DOCUMENT, "text")
    assert "under [-18 in-]{+24 in+}" in text and "\x1b" not in text
