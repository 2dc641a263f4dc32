"""Chooses a document's writer, and loads only that one."""

from .model import Document


def write_document(document: Document, format: str) -> str | bytes:
    """The format is `docx`, `html` or `text`."""
    if format == "docx":
        from .word import as_word

        return as_word(document)
    if format == "html":
        from .page import as_html

        return as_html(document)
    from .plain import as_text

    return as_text(document)
