"""Tells the rows that are no subject: blanks, headings, notes, totals and repeated headers."""

import re

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError
from .columns import Cells
from .grid import Row, cell, filled
from .layout import Layout
from .roles import Roles, header_key
from .values import is_blank
from .vocabulary import any_of

BLANK_ROW = "blank"
_COUNTED = re.compile(r".*: *\d+")
_FEWEST_WORDS_IN_A_NOTE = 4


class OtherRows:
    def __init__(self, layout: Layout, roles: Roles) -> None:
        self.layout = layout
        self.roles = roles
        self.ids = [column.index for column in layout.having("id")]
        self.facts = [column.index for column in layout.columns if column.role and column.role.facts]
        self.header_rows = [list(map(header_key, filled(row))) for row in layout.headers.rows]
        totals = any_of(roles.vocabulary["totals"]).pattern
        self.total = re.compile(rf"(?:.{{0,40}} )?{totals}(?:[ :(].{{0,40}})?", re.IGNORECASE)
        self.some_total = re.compile(totals, re.IGNORECASE)
        self.heading = any_of(roles.vocabulary["headings"])

    def suspects(self, marks: list[str], facts: list[Cells]) -> list[int]:
        """The few rows that need a look of their own, found a column at a time."""
        says = np.zeros(len(marks), np.bool_)
        headers = np.zeros(len(marks), np.intp)
        for texts, codes in facts:
            says |= _flags([bool(text.strip()) for text in texts])[codes]
            headers += _flags([self._is_header(text) for text in texts])[codes]
        suspect = ~says | (headers >= min(2, len(facts)))
        joined = "\n".join(marks)
        if "" in marks or " " in joined or self.some_total.search(joined):
            suspect |= _flags([not mark or " " in mark or bool(self.total.fullmatch(mark)) for mark in marks])
        return np.flatnonzero(suspect).tolist()

    def _is_header(self, text: str) -> bool:
        return text.lstrip()[:1].isalpha() and self.roles.score([text]) > 0

    def kind_of(self, row: Row, number: int) -> str:
        """What the row is, or nothing if it is a subject. In doubt it is one, so that none is lost."""
        texts = filled(row)
        if all(map(is_blank, texts)) or all(not text.strip("-=_ ") for text in texts):
            return BLANK_ROW
        if list(map(header_key, texts)) in self.header_rows:
            return "repeated header"
        mark = next(filter(None, (cell(row, index) for index in self.ids)), "")
        has_facts = any(cell(row, index) for index in self.facts)
        if self.total.fullmatch(mark or texts[0]) and self._could_be_sums(row, mark or texts[0]):
            return "total"
        if len(texts) == 1 or (texts[0].startswith("# ") and not has_facts):
            if not mark and not has_facts and self.ids:
                return "heading or note"
            is_worded = self.heading.match(texts[0]) and not re.fullmatch(r"\S+\d\S*", texts[0])
            is_note = len(texts[0].split()) >= _FEWEST_WORDS_IN_A_NOTE or texts[0].startswith(("# ", "* "))
            if texts[0][0].isalpha() and (is_worded or _COUNTED.fullmatch(texts[0])):
                return "heading or note"
            if is_note and (mark or texts[0][0].isalpha() or texts[0][0] in "#*"):
                return "heading or note"
        if self._starts_another_table(row, texts):
            raise InputError(
                f"{self.layout.origin}, row {number}: another table starts here, with other columns. "
                "Give each table a sheet or a file of its own."
            )
        return ""

    def _could_be_sums(self, row: Row, caption: str) -> bool:
        texts = (cell(row, index) for index in self.facts)
        return all(is_blank(text) or text == caption or not text[0].isalpha() for text in texts)

    def _starts_another_table(self, row: Row, texts: list[str]) -> bool:
        if any(character.isdigit() for text in texts for character in text[:1]):
            return False
        guesses = [role for text in texts if (role := self.roles.guess(text))]
        facts = self.roles.code.facts
        quantities = sum(any(facts[name].kind.family == "number" for name in role.facts) for role in guesses)
        return quantities >= 2 or (quantities == 1 and any(role.purpose == "id" for role in guesses))


def _flags(values: list[bool]) -> NDArray[np.bool_]:
    return np.array(values, np.bool_)
