"""The correction letter: a project block, numbered items with a column for responses, and a line to sign."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ...analysis.review.items import Items
from ...analysis.review.numbering import Numbered, Progress, numbered
from ...analysis.review.standings import Standings
from ...base.errors import InputError, did_you_mean
from ...base.messages import listed
from ...inputs.letter_files import PARTICULARS, RECORD, EarlierItem, Office, packed
from ...runtime.checker import Checker
from ...runtime.findings.results import Results
from ..documents.model import Block, Bullets, Document, Paragraph, Picture, Run, Table, Text
from ..wording.english import capital, sentence
from ..wording.findings import Findings
from .json_report import with_input_notes

_STOCK = {
    "title": "Plan review: corrections",
    "opening": "The drawings have been reviewed under the code named above. Please answer each item in the "
    "column beside it, and resubmit the revised sheets.",
    "resubmittal": "Items keep their numbers from the earlier review.",
    "no items": "The drawings have been reviewed under the code named above. There is nothing to correct.",
    "on site": "The {needs} labels will be checked on site for {subjects}.",
    "presumptions": "Where the drawings do not say, this review presumes the following. If any of it is "
    "wrong, say so in your response.",
    "closing": "This letter is not an approval or a permit.",
}


@dataclass(frozen=True)
class LetterItem:
    number: int
    text: str
    ids: tuple[str, ...]
    clauses: tuple[str, ...]
    section: str
    """As the letter cites it."""
    rows: tuple[int, ...]
    key: str
    status: Progress


def _presuming(results: Results) -> Results:
    return Checker(results.code, only=results.only, engine="columns").check(results.subjects)


class Letter:
    def __init__(
        self,
        results: Results,
        particulars: Mapping[str, str] | None = None,
        office: Office | None = None,
        earlier: Sequence[EarlierItem] | None = None,
    ) -> None:
        """`particulars` has any of `PARTICULARS`. With `earlier`, it is a resubmittal."""
        self._results, self._office, self._is_resubmittal = results, office or Office(), earlier is not None
        for name in (
            name
            for name in self._office.sentences
            if name not in (*_STOCK, "not covered") and not name.endswith(".")
        ):
            raise InputError(
                f"The office's `sentences` has no place for `{name}`. {did_you_mean(name, list(_STOCK))}"
            )
        self._standings = Standings(results)
        # Withheld presumptions would swamp every request, so a strict letter asks them all in one item.
        usual = Standings(_presuming(results)) if results.strict else self._standings
        self._findings, found = Findings(usual, self._office.sentences), Items(usual)
        items = [*found.find(), *(found.unconfirmed(results) if results.strict else ())]
        given = {"reviewer": self._office.reviewer} | {k: v for k, v in (particulars or {}).items() if v}
        self.particulars = {key: given.get(key, "") for key in PARTICULARS}
        self._numbered = numbered(results, items, earlier)
        self.every_item = [self._worded(each) for each in self._numbered]
        self.items = [item for item in self.every_item if item.status != "resolved"]
        """Those that are open."""

    def _worded(self, each: Numbered) -> LetterItem:
        item, findings = each.item, self._findings
        gone = self._gone(each.dropped)
        if isinstance(item, EarlierItem):
            return LetterItem(
                each.number,
                item.text + gone,
                item.ids,
                item.clauses,
                item.section or ", ".join(item.clauses),
                (),
                item.key,
                each.status,
            )
        ids = tuple(self._results.subjects.ids[row] for row in item.rows)
        clauses, section = tuple(dict.fromkeys((*item.clauses, *item.findings))), findings.cited(item.clauses)
        text = findings.item(item) + gone
        return LetterItem(each.number, text, ids, clauses, section, tuple(item.rows), item.key, each.status)

    def _gone(self, ids: Sequence[str]) -> str:
        if not ids:
            return ""
        named = self._findings.naming.absent(ids)
        return f" This submittal no longer lists {named}: state whether removed or renamed."

    @cached_property
    def presumptions(self) -> list[str]:
        return [] if self._results.strict else self._findings.presumptions()

    def as_json(self) -> dict[str, Any]:
        return with_input_notes(self._results) | {
            "project": self.particulars,
            **self._record(),
            "presumptions": self.presumptions,
        }

    def _record(self) -> dict[str, Any]:
        keys = ("number", "text", "ids", "clauses", "section", "key", "status")
        return {"items": [{key: getattr(item, key) for key in keys} for item in self.every_item]}

    def document(self) -> Document:
        office = self._office
        letterhead: list[Block] = [Picture(office.logo, "The office's logo", 1.0)] if office.logo else []
        lines = [
            Run(line + "\n" * (at + 1 < len(office.letterhead)), "" if at else "bold")
            for at, line in enumerate(office.letterhead)
        ]
        letterhead += [Paragraph(lines)] if lines else []
        footer = ", ".join(filter(None, [self.particulars["project"], self.particulars["permit"]]))
        hidden = {RECORD: packed(self._record())}
        return Document(
            self._stock("title"), list(self._blocks()), footer, letterhead, office.template, hidden
        )

    def _stock(self, name: str) -> str:
        code = self._results.code
        text = self._findings.stock.get(name, _STOCK[name])
        return text.replace("{subject}", code.subject).replace("{needs}", self._findings.needs)

    def _blocks(self) -> Iterator[Block]:
        block = [[capital(key), value] for key, value in self.particulars.items() if key != "reviewer"]
        yield Table((), [*block, ["Code", self._code()]], (1, 6))
        if self._results.problems and not any(item.key.startswith("unread") for item in self.items):
            yield Paragraph("Some entries on the drawings could not be read, and count as not given.")
        opening = self._stock("opening" if self.items else "no items")
        yield Paragraph(f"{opening} {self._stock('resubmittal')}" if self._is_resubmittal else opening)
        if self.every_item:
            rows = [self._row(item, each) for item, each in zip(self.every_item, self._numbered, strict=True)]
            yield Table(("No.", "Correction", "Section", "Response"), rows, (7, 53, 18, 22))
        shown = [
            row
            for reason, rows in self._standings.groups.items()
            if reason.standing == "shown"
            for row in rows
        ]
        if shown and self._standings.lead.labelled_under:
            yield Paragraph(
                self._stock("on site").replace("{subjects}", self._findings.naming.some(sorted(shown)))
            )
        if self.presumptions:
            yield Paragraph(self._stock("presumptions"), keep_with_next=True)
            yield Bullets(self.presumptions)
        yield Paragraph(self._stock("closing"), keep_with_next=True)
        yield Table((), [["Reviewer", self.particulars["reviewer"]], ["Signature", ""]], (1, 6))

    def _code(self) -> str:
        code, only = self._results.code, self._results.only
        titles = [each.title for each in code.amendments]
        amended = f", as amended by {listed(titles)}" if titles else ""
        return sentence(code.title + amended) + (f" Only {listed(only)} was reviewed." if only else "")

    def _row(self, item: LetterItem, each: Numbered) -> list[Text]:
        status, text = item.status, item.text
        see = f" See item{'s' * (len(each.successors) > 1)} {listed([*map(str, each.successors)])}." * bool(
            each.successors
        )
        mark = {"not checked": "Not checked in this review."}.get(status, sentence(status))
        said: Text = (
            [Run(f"{mark}{see} ", "bold"), Run(text, "italic" if status == "resolved" else "")]
            if status
            else text
        )
        return [str(item.number), said, item.section, ""]
