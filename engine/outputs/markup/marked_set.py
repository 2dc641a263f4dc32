"""Adds the comments to a copy of the set, as standard annotations. No page's own content is touched."""

import io
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from pypdf import PageObject, PdfReader, PdfWriter, generic
from pypdf.constants import UserAccessPermissions
from pypdfium2 import raw

from ...base.errors import InputError
from ...inputs.pdf.boxes import Box, Matrix, around, as_shown
from ...inputs.pdf.documents import open_pdf
from ...inputs.pdf.weights import FAULTS
from ...runtime.findings.results import Results
from ..review.letter import LetterItem
from . import shapes
from .comments import Comment, Place, comments_by_place, drawing_set

_RED, _ORANGE = (0.85, 0.05, 0.05), (0.93, 0.45, 0.0)
_BULGE = 2.5
_PRINTED = 4
_FONT = {"/Type": "/Font", "/Subtype": "/Type1", "/BaseFont": "/Helvetica-Bold"}


def marked_set(results: Results, items: Sequence[LetterItem], author: str = "") -> bytes:
    path, comments = drawing_set(results), comments_by_place(results, items)
    try:
        writer = _copy_of(path)
        for at, (place, said) in enumerate(sorted(comments.items())):
            page = writer.pages[place.spot.page - 1]
            # Each reaches as far as its own number, so the shortest lies on top and all can be clicked.
            for entries, appearance in reversed(list(_annotations(page, place, said))):
                entries["/T"] = generic.TextStringObject(author or "Muntin")
                entries["/NM"] = generic.TextStringObject(f"muntin-{at}-{len(page.annotations or ())}")
                entries["/AP"] = {"/N": writer._add_object(appearance)}
                writer.add_annotation(page, _as_pdf(entries))
        copy = io.BytesIO()
        writer.write(copy)
    except FAULTS:
        raise InputError(
            f"{path} is damaged, and cannot take comments. Print it to a new PDF, and mark that."
        ) from None
    return copy.getvalue()


def _copy_of(path: Path) -> PdfWriter:
    """Where it can, it appends to the file's own bytes, which keeps a sealed set's signature."""
    with open_pdf(path) as document:
        is_encrypted = raw.FPDF_GetSecurityHandlerRevision(document.raw) >= 0
        if not raw.FPDF_GetDocPermissions(document.raw) & UserAccessPermissions.ADD_OR_MODIFY:
            raise InputError(
                f"{path} is encrypted, and locked against comments. Ask for a copy that allows them."
            )
        with suppress(*FAULTS):
            if not is_encrypted:
                writer = PdfWriter(PdfReader(path, strict=True), incremental=True)
                if len(writer.pages) == len(document):
                    return writer
        # PDFium mends what it has read.
        document.save(mended := io.BytesIO(), flags=raw.FPDF_REMOVE_SECURITY)
    return PdfWriter(clone_from=mended)


def _annotations(
    page: PageObject, place: Place, comments: list[Comment]
) -> Iterator[tuple[dict[str, Any], generic.StreamObject]]:
    media, crop = (Matrix().box(*map(float, box)) for box in (page.mediabox, page.cropbox))
    seen = (*map(max, media[:2], crop[:2]), *map(min, media[2:], crop[2:]))
    view = as_shown(seen[0], seen[1], seen[2], seen[3], page.rotation)
    back, outline = view.undone(), shapes.outline_of(Box(*place.spot.box), place.is_row)
    if place.is_row:
        edge, labels = shapes.frame(outline), shapes.labels_beside(outline, len(comments), view.box(*seen))
    else:
        edge, labels = shapes.cloud(outline, _BULGE), shapes.labels_under(outline, len(comments))
    is_any_violation = any(comment.is_violation for comment in comments)
    for comment, label in zip(comments, labels, strict=True):
        whole = back.box(*around([outline.grown(1 if place.is_row else _BULGE + 1), label]))
        inner, colour = back.box(*outline), _RED if comment.is_violation else _ORANGE
        drawn = (
            f"{_numbers(back)} cm 1 j {_numbers(_RED if is_any_violation else _ORANGE)} RG 1.2 w {edge} "
            f"{_numbers(colour)} RG {_numbers(colour)} rg 0.7 w {shapes.label(label, comment.number)}"
        )
        appearance = generic.DecodedStreamObject()
        appearance.set_data(drawn.encode())
        form = {"/Type": "/XObject", "/Subtype": "/Form", "/BBox": whole}
        appearance.update(_as_pdf(form | {"/Resources": {"/Font": {"/Figures": _FONT}}}))
        entries = {
            "/Type": "/Annot",
            "/Subtype": "/Square",
            "/Rect": whole,
            "/RD": [abs(a - b) for a, b in zip(whole, inner, strict=True)],
            "/F": _PRINTED,
            "/C": colour,
            "/BS": {"/W": 1.2},
            "/BE": {"/S": "/S"} if place.is_row else {"/S": "/C", "/I": 1},
            "/Subj": generic.TextStringObject(comment.subject),
            "/Contents": generic.TextStringObject(comment.text),
        }
        yield entries, appearance


def _numbers(values: Sequence[float]) -> str:
    return " ".join(f"{value:.3f}" for value in values)


def _as_pdf(value: Any) -> Any:
    """A plain string is a name."""
    match value:
        case generic.TextStringObject() | generic.IndirectObject():
            return value
        case str():
            return generic.NameObject(value)
        case int():
            return generic.NumberObject(value)
        case float():
            return generic.FloatObject(round(value, 3))
        case Mapping():
            return generic.DictionaryObject({_as_pdf(key): _as_pdf(each) for key, each in value.items()})
    return generic.ArrayObject(map(_as_pdf, value))
