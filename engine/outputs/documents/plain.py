"""A document as text, for a terminal or an email."""

from collections.abc import Iterator

from ..terminal import wrapped
from .model import Block, Bullets, Document, Heading, Paragraph, Picture, Run, Table, Text, bare, runs

_MARKS = {"struck": "[-{}-]", "underlined": "{{+{}+}}"}
_NARROW = 6
"""A first column of no more characters is a number, and the rest of its row hangs from it."""


def as_text(document: Document) -> str:
    blocks = [*document.letterhead, Heading(document.title, 0), *document.blocks]
    blocks += [Paragraph(document.footer)] if document.footer else []
    return "\n\n".join(filter(None, ("\n".join(_lines(block)) for block in blocks))) + "\n"


def _wrapped(text: Text, first: str = "") -> Iterator[str]:
    marked = "".join(_MARKS.get(run.style, "{}").format(run.text) for run in runs(text))
    for at, line in enumerate(marked.split("\n")):
        yield wrapped(line, " " * len(first) if at else first) or first.rstrip()


def _lines(block: Block) -> Iterator[str]:
    match block:
        case Heading(text, level):
            lines = list(_wrapped(text))
            yield from [*lines, "=-"[level] * max(map(len, lines))] if level < 2 else lines
        case Paragraph(text, indent):
            yield from _wrapped(text, "    " * indent)
        case Bullets(items):
            yield from (line for item in items for line in _wrapped(item, "  - "))
        case Picture(str(), description):
            yield from _wrapped(f"[Picture: {description}]")
        case Table(headings, rows) if not headings:
            width = max((len(bare(row[0])) for row in rows), default=0) + 2
            for label, *values in rows:
                value = [run for each in values for run in (*runs(each), Run(" "))][:-1]
                yield from _wrapped(value if bare(value) else "_" * 30, f"{bare(label)}:".ljust(width))
        case Table():
            yield from _records(block)


def _records(table: Table) -> Iterator[str]:
    """Columns of prose cannot be read in a terminal, so each row is a short record."""
    is_numbered = len(table.headings) > 1 and all(len(bare(row[0])) <= _NARROW for row in table.rows)
    for at, row in enumerate(table.rows):
        yield from [""] if at else []
        first = f"{wrapped(bare(row[0])):>2}. " if is_numbered else ""
        yield from _wrapped(row[is_numbered], first)
        for heading, cell in zip(table.headings[1 + is_numbered :], row[1 + is_numbered :], strict=True):
            yield from _wrapped([f"{heading}: ", *runs(cell)], " " * (len(first) or 2))
