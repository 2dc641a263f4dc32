"""What a document is made of. Every text in it is plain text, whoever wrote it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, TypeAlias


@dataclass(frozen=True)
class Run:
    text: str
    style: Literal["", "bold", "italic", "struck", "underlined"] = ""


Text: TypeAlias = str | Run | Sequence[str | Run]
"""A line break in it is kept."""


@dataclass(frozen=True)
class Heading:
    text: Text
    level: int = 1
    """From 1 to 3, under the document's title."""


@dataclass(frozen=True)
class Paragraph:
    text: Text
    indent: int = 0
    style: Literal["", "small", "centred"] = ""
    keep_with_next: bool = False


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Text]


@dataclass(frozen=True)
class Table:
    headings: Sequence[str]
    """Repeated on each page. With none, it is a form: a label and its value a row, with no grid."""
    rows: Sequence[Sequence[Text]]
    widths: Sequence[int]
    """Each column's share of the page."""


@dataclass(frozen=True)
class Picture:
    image: str | bytes
    """An SVG that Muntin drew, or the bytes of a PNG or JPEG file."""
    description: str
    inches: float = 6.0
    """Its width."""


@dataclass(frozen=True)
class PageBreak:
    pass


Block: TypeAlias = Heading | Paragraph | Bullets | Table | Picture | PageBreak


@dataclass(frozen=True)
class Document:
    title: str
    blocks: Sequence[Block]
    footer: str = ""
    """On each page, beside its number."""
    letterhead: Sequence[Block] = ()
    """What stands above the title."""
    template: Path | None = None
    """A Word file whose page, header, footer and opening text are used instead of `letterhead`."""
    hidden: Mapping[str, str] = field(default_factory=dict)
    """Kept in a Word or HTML file for a program to read back, and never shown."""


def runs(text: Text) -> list[Run]:
    pieces = [text] if isinstance(text, str | Run) else text
    return [Run(piece) if isinstance(piece, str) else piece for piece in pieces]


def bare(text: Text) -> str:
    return "".join(run.text for run in runs(text))
