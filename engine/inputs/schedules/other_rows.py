"""Tells the rows that are no subject: blanks, headings, notes, totals and repeated headers."""

import re

import numpy as np
from numpy.typing import NDArray

from ...base.errors import InputError
from ..cells.columns import Cells
from ..cells.vocabulary import any_of
from ..remarks.kinds import Kinds
from ..tables.grid import Row, cell, filled
from .categories import Categories
from .columns import Layout
from .roles import Role, Roles, header_key

BLANK_ROW, HEADING, _REPEATED = "blank", "heading or note", "repeated header"
_RULED = "-–—=_` \t\u00a0"
_NOTE = re.compile(r"[#*] .*|```\w*|[^\W\d].*: .+")
_SUM = re.compile(r"[\d., ]+(?:SF|m²|ft²)?")
_PHRASE = re.compile(r"(?=.* ).*[^\W\d_]{5}.*")
_FEWEST_WORDS_IN_A_NOTE = 5


class OtherRows:
    def __init__(self, layout: Layout, roles: Roles, kinds: Kinds, sample: list[Row]) -> None:
        self.kinds = kinds
        self.categories = Categories(layout, roles.vocabulary, sample)
        self.layout = layout
        self.roles = roles
        self.ids = [column.index for column in layout.having("id")]
        self.facts = [column.index for column in layout.columns if column.role and column.role.facts]
        self.header_rows = [list(map(header_key, filled(row))) for row in layout.headers.rows]
        self.own_headers = {header_key(text) for row in layout.headers.rows for text in filled(row)}
        self.total = any_of(roles.vocabulary["totals"])
        self.heading = any_of(roles.vocabulary["headings"])
        self.unused = any_of(roles.vocabulary["unused"])
        marks = [cell(row, index) for row in sample if len(filled(row)) > 1 for index in self.ids]
        # Revit puts the name of each group, such as `L2 - Offices`, alone in the first column.
        self.marks_are_codes = (
            bool(layout.headers.titles) and any(marks) and not any(map(_PHRASE.fullmatch, marks))
        )

    def find(
        self, rows: list[Row], numbers: list[int], marks: list[str], facts: list[Cells]
    ) -> dict[int, str]:
        """The kind of each row that is no subject, by its position."""
        others = {
            at: kind for at in self._suspects(marks, facts) if (kind := self._kind_of(rows[at], numbers[at]))
        }
        for at in [at for at, kind in others.items() if kind == _REPEATED]:
            # What stands alone over the headers is their title.
            for above in range(at - 1, -1, -1) if len(self.layout.columns) > 1 else ():
                texts = filled(rows[above])
                if len(texts) > 1 or not (above in others or _PHRASE.fullmatch(texts[0])):
                    break
                others.setdefault(above, HEADING)
        for at, row in enumerate(rows) if self.categories.indexes else ():
            if at not in others and self.categories.is_foreign(row):
                others[at] = f"thing that is no {self.roles.code.subject}"
        return dict(sorted(others.items()))

    def _suspects(self, marks: list[str], facts: list[Cells]) -> list[int]:
        """The few rows that need a look of their own, found a column at a time."""
        says = np.zeros(len(marks), np.bool_)
        suspect = np.zeros(len(marks), np.bool_)
        for texts, codes in facts:
            if not says.all():
                says |= _flags([bool(text.strip(_RULED)) for text in texts])[codes]
            # In a large schedule most cells are numbers, and those are passed over at once.
            worded = [text for text in texts if text.strip("0123456789.")]
            odd = {text for text in worded if not text[0].isdigit() and self._is_header(text)}
            if self.total.search("\n".join(worded)):
                odd.update(filter(self._is_total, worded))
            if self.kinds.says_schedule.search("\n".join(worded)):
                odd.update(filter(self._is_title, worded))
            if self.unused.search("\n".join(worded)):
                odd.update(filter(self.unused.search, worded))
            if odd:
                suspect |= _flags([text in odd for text in texts])[codes]
        if "" in marks and (self.ids or 0 not in self.facts):
            suspect |= _flags([not mark for mark in marks])
        if self.total.search("\n".join(marks)):
            suspect |= _flags([self._is_total(mark) for mark in marks])
        return np.flatnonzero(suspect | ~says).tolist()

    def _is_header(self, text: str) -> bool:
        if not text.lstrip()[:1].isalpha():
            return False
        return header_key(text) in self.own_headers or self._names_a_quantity(self.roles.guess(text.strip()))

    def _names_a_quantity(self, role: Role | None) -> bool:
        facts = self.roles.code.facts
        return role is not None and any(facts[name].kind.family == "number" for name in role.facts)

    def _is_total(self, text: str) -> bool:
        return bool(self.total.search(text)) and self._is_caption(self.total.sub("", text))

    def _is_caption(self, text: str) -> bool:
        """Whether it has only the words of a heading, with numbers and letters such as `2` and `B`."""
        return not re.search(r"[^\W\d_]{3}", self.heading.sub("", text))

    def _kind_of(self, row: Row, number: int) -> str:
        """What the row is, or nothing if it is a subject. In doubt it is one, so that none is lost."""
        texts = filled(row)
        if not any(text.strip(_RULED) for text in texts):
            return BLANK_ROW
        if texts[0][0].isalpha() and list(map(header_key, texts)) in self.header_rows:
            return _REPEATED
        mark = next(filter(None, (cell(row, index) for index in self.ids)), "")
        if self._is_total(mark or texts[0]) or (self.ids and not mark and self._has_only_sums(row, texts)):
            return "total"
        rest = [text for text in texts if text != mark and text.strip(_RULED)]
        if mark and self.unused.fullmatch(" ".join(rest).strip("().* ")):
            return "mark that is not used"
        if len(texts) == 1 and self._is_remark(row, texts[0], mark):
            return HEADING
        if self._starts_another_table(texts):
            raise InputError(
                f"{self.layout.origin}, row {number}: another table starts here, with other columns. "
                "Give each table a sheet or a file of its own."
            )
        return ""

    def _has_only_sums(self, row: Row, texts: list[str]) -> bool:
        return not any(cell(row, index) for index in self.facts) and all(map(_SUM.fullmatch, texts))

    def _is_remark(self, row: Row, text: str, mark: str) -> bool:
        if self._is_title(text):
            return True
        if any(cell(row, index) for index in self.facts):
            return False
        if not mark:
            return bool(self.ids) or bool(cell(row, 0))
        if self.marks_are_codes and _PHRASE.fullmatch(text):
            return True
        is_heading = " " in text or text.isalpha() or text.endswith(":")
        is_heading = is_heading and bool(self.heading.search(text)) and self._is_caption(text)
        return is_heading or len(text.split()) >= _FEWEST_WORDS_IN_A_NOTE or bool(_NOTE.fullmatch(text))

    def _is_title(self, text: str) -> bool:
        return bool(self.kinds.says_schedule.search(text)) and len(self.layout.columns) > 1

    def _starts_another_table(self, texts: list[str]) -> bool:
        if any(text[0].isdigit() for text in texts):
            return False
        guesses = [role for text in texts if (role := self.roles.guess(text))]
        quantities = sum(map(self._names_a_quantity, guesses))
        return quantities >= 2 or (quantities == 1 and any(role.purpose == "id" for role in guesses))


def _flags(values: list[bool]) -> NDArray[np.bool_]:
    return np.array(values, np.bool_)
