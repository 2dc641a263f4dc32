"""The whole code as it is in force, in English, with what its amendments changed marked."""

from collections.abc import Iterator
from dataclasses import asdict

from ...analysis.adoption.evidence import beneath
from ...analysis.compare.effects import Effects
from ...base.messages import listed
from ...language.code import Code
from ...language.syntax.ids import is_under
from ..documents.model import Block, Bullets, Document, Heading, Paragraph, Run, Table
from ..wording.english import capital, sentence
from ..wording.provisions import line_in_words
from .marking import KEY, NOT_THE_LAW, PairedWords, Passage, passages
from .naming import in_force_on, period


def _passages(code: Code, under: str) -> list[Passage]:
    found = passages(Effects(beneath(code), code))
    return [
        each
        for each in found
        if not under
        or (each.provision and any(is_under(id, under) for id in (each.id, each.id.removeprefix("Table "))))
    ]


def whole_code_json(code: Code, under: str = "") -> dict[str, object]:
    provisions = [
        {"id": each.id, "note": fate(each, code), "lines": [[*map(asdict, line.runs)] for line in each.lines]}
        for each in _passages(code, under)
    ]
    return {"provisions": provisions}


def whole_code(code: Code, under: str = "") -> Document:
    """`under` keeps it to one section."""
    found = _passages(code, under)
    blocks = [*_opening(code, found)]
    for passage in found:
        if not passage.provision and passage is next(each for each in found if not each.provision):
            blocks.append(Heading("Questions, lists and references that are changed"))
        blocks += _blocks(passage, code)
    words = PairedWords(code, code)
    if definitions := [*filter(None, (line_in_words(words, line) for line in code.definitions if not under))]:
        blocks += [Heading("Definitions"), Bullets(definitions)]
    footer = ", ".join(
        filter(None, [code.amendments[-1].title if code.amendments else code.title, in_force_on(code)])
    )
    return Document(code.title, blocks, footer)


def _opening(code: Code, found: list[Passage]) -> Iterator[Block]:
    date = in_force_on(code) or ("with every amendment, whatever its date" if code.amendments else "")
    yield from [Paragraph(Run(sentence(f"as {date}" if code.source.as_of else date), "bold"))] if date else []
    yield Paragraph(
        [*(KEY if code.amendments else ()), NOT_THE_LAW, f" In it, “it” is the {code.subject} being judged."]
    )
    rows = []
    for amendment in code.amendments:
        own = (p for p in found if p.provision and any(amendment in edit.amendments for edit in p.edits))
        clauses = dict.fromkeys(
            passage.id.partition(" ")[0] if passage.depth else passage.id for passage in own
        )
        rows.append([amendment.title, capital(period(amendment)) or "No date is given", listed([*clauses])])
    yield from [Table(("Amended by", "In force", "Sections changed"), rows, (4, 3, 5))] if rows else []


def _blocks(passage: Passage, code: Code) -> Iterator[Block]:
    depth = passage.depth
    headings = [] if depth else [Heading(each.runs, 2) for each in passage.lines[:1] if each.line.is_heading]
    yield from (*headings, *passage.blocks(depth, len(headings)))
    if note := fate(passage, code):
        yield Paragraph(Run(note, "italic"), depth, "small")


def fate(passage: Passage, code: Code) -> str:
    """`Amended by Ordinance 12, from March 1, 2026.`"""
    if not passage.edits:
        return "Changed through another provision, list or definition." * passage.is_changed
    edit = passage.edits[0]
    verb = {"changed": "amended", "moved": "renumbered"}.get(edit.change, edit.change)
    makers = [", ".join(filter(None, [a.title, period(a)])) for a in edit.amendments if a in code.amendments]
    return sentence(f"{verb} by {'; and by '.join(makers)}") if makers else ""
