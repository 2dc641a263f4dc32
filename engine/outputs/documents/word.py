"""A document as a Word file that a clerk can edit."""

import io
import re
import zipfile
from collections.abc import Mapping
from typing import Any
from xml.etree.ElementTree import Element, SubElement, tostring

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.image.exceptions import UnrecognizedImageError
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.exceptions import OpcError
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Inches, Pt, RGBColor

from ...base.errors import InputError
from ..terminal import harmless
from .model import Block, Bullets, Document, Heading, PageBreak, Paragraph, Picture, Table, Text, runs

_HEADING_POINTS = (18, 13, 11, 10.5)
_COLOURS = {"struck": RGBColor(0xA1, 0x12, 0x12), "underlined": RGBColor(0x14, 0x50, 0x8C)}
_FONT = "Calibri"
_HIDDEN = "urn:muntin"
_HIDDEN_PROPERTIES = (
    b'<ds:datastoreItem ds:itemID="{6B1F0C52-7A43-4E0D-9C58-3D2E8F41A907}" '
    b'xmlns:ds="http://schemas.openxmlformats.org/officeDocument/2006/customXml"/>'
)
_SIDES = ("top", "left", "bottom", "right")


def as_word(document: Document) -> bytes:
    file = _from_template(document) if document.template else _blank(document)
    about = file.core_properties
    about.title, about.author, about.comments = _storable(document.title)[:255], "", ""
    for block in (Heading(document.title, 0), *document.blocks):
        _add(file, block)
    _hide(file, document.hidden)
    stream = io.BytesIO()
    file.save(stream)
    return stream.getvalue()


def _hide(file: Any, values: Mapping[str, str]) -> None:
    """Word and LibreOffice keep a custom XML part when the file is edited, if it has its properties."""
    package = file.part.package
    for key, link in list(file.part.rels.items()):
        if link.reltype == RELATIONSHIP_TYPE.CUSTOM_XML and _HIDDEN.encode() in link.target_part.blob:
            del file.part.rels[key]
    if values:
        root = Element(f"{{{_HIDDEN}}}hidden")
        for name, value in values.items():
            SubElement(root, "value", name=name).text = value
        part = Part(
            package.next_partname("/customXml/item%d.xml"), "application/xml", tostring(root), package
        )
        name = PackURI(part.partname.replace("item", "itemProps"))
        properties = Part(name, CONTENT_TYPE.OFC_CUSTOM_XML_PROPERTIES, _HIDDEN_PROPERTIES, package)
        part.relate_to(properties, RELATIONSHIP_TYPE.CUSTOM_XML_PROPS)
        file.part.relate_to(part, RELATIONSHIP_TYPE.CUSTOM_XML)


def _from_template(document: Document) -> Any:
    try:
        return docx.Document(str(document.template))
    except (OpcError, KeyError, ValueError, SyntaxError, zipfile.BadZipFile):
        raise InputError(f"{document.template} is not a Word file. Save the letterhead as .docx.") from None


def _blank(document: Document) -> Any:
    file: Any = docx.Document()
    page, normal = file.sections[0], file.styles["Normal"]
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Inches(0.85)
    normal.font.name, normal.font.size = _FONT, Pt(10.5)
    normal.paragraph_format.space_after, normal.paragraph_format.line_spacing = Pt(5), 1
    footer = page.footer.paragraphs[0]
    footer.style = normal
    footer.paragraph_format.tab_stops.add_tab_stop(_text_width(file), WD_TAB_ALIGNMENT.RIGHT)
    footer.add_run(_storable(document.footer) + "\t").font.size = Pt(8)
    number = _child(footer._p, "fldSimple", instr="PAGE")
    run = footer.add_run("1")
    run.font.size = Pt(8)
    number.append(run._r)
    for block in document.letterhead:
        _add(file, block)
        file.paragraphs[-1].alignment = WD_ALIGN_PARAGRAPH.CENTER
    return file


def _add(file: Any, block: Block) -> None:
    match block:
        case Heading(text, level):
            paragraph = _paragraph(file, f"Heading {level}" if level else "")
            for run in _write(paragraph, text, _HEADING_POINTS[level]):
                run.bold, run.font.name = True, file.styles["Normal"].font.name
                run.font.color.rgb = run.font.color.rgb or RGBColor(0, 0, 0)
            layout = paragraph.paragraph_format
            layout.space_before, layout.space_after, layout.keep_with_next = Pt(10), Pt(4), True
        case Paragraph(text, indent, style, keep):
            paragraph = file.add_paragraph()
            _write(paragraph, text, 9 if style == "small" else None)
            layout = paragraph.paragraph_format
            layout.left_indent, layout.keep_with_next = Inches(0.25 * indent), keep
            paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER if style == "centred" else None
        case Bullets(items):
            for item in items:
                paragraph = _paragraph(file, "List Bullet")
                _write(paragraph, item if "List Bullet" in file.styles else ["• ", *runs(item)])
        case Table():
            _table(file, block)
        case Picture():
            _picture(file, block)
        case PageBreak():
            # A break of the usual kind would leave a blank page after one that is full.
            layout = file.add_paragraph().paragraph_format
            layout.page_break_before, layout.space_after, layout.line_spacing = True, Pt(0), Pt(1)


def _paragraph(file: Any, style: str) -> Any:
    """An office's own file may lack the style."""
    return file.add_paragraph(style=style if style in file.styles else None)


def _write(paragraph: Any, text: Text, points: float | None = None) -> list[Any]:
    written = []
    for run in runs(text):
        made = paragraph.add_run(_storable(run.text))
        made.bold, made.italic = run.style == "bold" or None, run.style == "italic" or None
        made.font.strike, made.underline = run.style == "struck" or None, run.style == "underlined" or None
        made.font.size = Pt(points) if points else None
        if run.style in _COLOURS:
            made.font.color.rgb = _COLOURS[run.style]
        written.append(made)
    return written


def _table(file: Any, table: Table) -> None:
    made = file.add_table(0, len(table.widths))
    made.autofit = False
    for column, width in zip(made.columns, table.widths, strict=True):
        column.width = _text_width(file) * width // sum(table.widths)
    rows = [table.headings, *table.rows] if table.headings else table.rows
    for at, texts in enumerate(rows):
        row, is_header = made.add_row(), bool(table.headings) and not at
        for flag in ("cantSplit", "tblHeader")[: 1 + is_header]:
            _child(row._tr.get_or_add_trPr(), flag)
        for position, (cell, text) in enumerate(zip(row.cells, texts, strict=True)):
            paragraph, is_label = cell.paragraphs[0], not table.headings and not position
            for run in _write(paragraph, text):
                run.bold = is_header or is_label or run.bold
            layout = paragraph.paragraph_format
            layout.space_before = layout.space_after = Pt(2)
            layout.keep_with_next = is_header or (not table.headings and at + 1 < len(rows))
            borders = _child(cell._tc.get_or_add_tcPr(), "tcBorders")
            for side in _SIDES if table.headings else () if is_label else ("bottom",):
                _child(borders, side, val="single", sz="4", color="777777")
            if is_header:
                _child(cell._tc.get_or_add_tcPr(), "shd", val="clear", fill="E9ECF0")
    file.add_paragraph().paragraph_format.space_after = Pt(0)


def _picture(file: Any, picture: Picture) -> None:
    image = _raster(picture.image) if isinstance(picture.image, str) else picture.image
    try:
        shape = file.add_picture(io.BytesIO(image), width=min(Inches(picture.inches), _text_width(file)))
    except UnrecognizedImageError:
        raise InputError(f"{picture.description} is not a PNG or JPEG picture.") from None
    shape._inline.docPr.set("descr", _storable(picture.description))


def _raster(svg: str) -> bytes:
    import resvg_py

    # The renderer has no font of its own for the generic name.
    fonts = "Arial, Helvetica, Liberation Sans, DejaVu Sans, Noto Sans"
    return bytes(
        resvg_py.svg_to_bytes(svg.replace('font-family="sans-serif"', f'font-family="{fonts}"'), zoom=2.5)
    )


def _text_width(file: Any) -> int:
    page = file.sections[-1]
    return int((page.page_width or Inches(8.5)) - (page.left_margin or 0) - (page.right_margin or 0))


def _child(parent: Any, tag: str, **attributes: str) -> Any:
    child = OxmlElement(f"w:{tag}", {qn(f"w:{name}"): value for name, value in attributes.items()})
    parent.append(child)
    return child


def _storable(text: str) -> str:
    return re.sub("[\ufffe\uffff]", "\ufffd", harmless(text))
