"""What kind of thing each row is, by the schedule's title, unless the row's remarks say otherwise."""

import re
from collections.abc import Iterable

import numpy as np

from ...base.messages import quoted
from ...language.code import Code
from ...runtime.subjects import BLANK, Entry, FactColumn, Subjects
from ..cells.columns import Cells, encode, stated
from ..cells.values import find_member
from ..cells.vocabulary import any_of, vocabulary_of
from .conditions import named

_MOST_WORDS_IN_A_BARE_TITLE = 4
_CLAUSES = re.compile(r"[;,|\n]")


class Kinds:
    def __init__(self, code: Code) -> None:
        words = vocabulary_of(code)["kinds"]
        self.fact = code.facts.get(words["fact"])
        self.says_schedule = any_of(words["title words"])
        self._titles = {kind: any_of(texts) for kind, texts in words["titles"].items()}
        self._remarks = [(any_of(rule["words"]), rule["under"], rule["means"]) for rule in words["remarks"]]
        self._any_remark = any_of(word for rule in words["remarks"] for word in rule["words"])
        self._elsewhere = any_of(words["of something else"])

    def named_by(self, title: str) -> list[str]:
        return [kind for kind, pattern in self._titles.items() if pattern.search(title)]

    def of_titles(self, titles: Iterable[str]) -> Entry | None:
        """None if no title names a kind, and blank if they name several. `Door County Inn` is no title."""
        naming = [title for title in titles if self.named_by(title)]
        plain = [title for title in naming if self.says_schedule.search(title)]
        short = [title for title in naming if self._is_bare(title)]
        if not (chosen := plain or short):
            return None
        kinds = {kind for title in chosen for kind in self.named_by(title)}
        return self._entry(kinds.pop(), f"from the title {quoted(chosen[0])}") if len(kinds) == 1 else BLANK

    def column(self, titles: FactColumn, remarks: list[Cells]) -> FactColumn:
        """`titles` has the kind that each row's title gives."""
        telling = [cells for cells in remarks if self._any_remark.search("\n".join(cells.texts))]
        if not telling:
            return titles
        rows = zip(titles.codes.tolist(), *(cells.codes.tolist() for cells in telling), strict=True)
        distinct, codes = encode(rows, len(titles.codes))
        entries = [
            self._of_row(
                titles.entries[title], [cells.texts[at] for cells, at in zip(telling, ats, strict=True)]
            )
            for title, *ats in distinct
        ]
        return FactColumn(entries, codes)

    def _is_bare(self, title: str) -> bool:
        rest = title
        for pattern in self._titles.values():
            rest = pattern.sub("|", rest)
        return len(title.split()) <= _MOST_WORDS_IN_A_BARE_TITLE and not re.search(r"\|\s+[^\W\d_]{4}", rest)

    def _of_row(self, by_title: Entry, remarks: list[str]) -> Entry:
        # What follows `beside` or `not` is about some other thing.
        own = " | ".join(
            self._elsewhere.split(clause.replace("@", " at "))[0]
            for remark in remarks
            for clause in _CLAUSES.split(remark)
        )
        for pattern, under, means in self._remarks:
            if (not under or (by_title.value or "") in under) and (match := pattern.search(own)):
                same = means == by_title.value
                return by_title if same else self._entry(means, f"from the remark {quoted(match[0].lower())}")
        return by_title

    def _entry(self, kind: str, source: str) -> Entry:
        member = find_member(self.fact.kind.choice, kind) if self.fact and kind else None
        return Entry(member, member, source=source) if member else BLANK


def describe_implied(code: Code, subjects: Subjects, name: str, implied: FactColumn) -> list[str]:
    """A notice for each value that fills a blank."""
    own = subjects.columns.get(name)
    blank = ~stated(own) if own else np.ones(len(subjects), np.bool_)
    entries, merged = encode(implied.entries, len(implied.entries))
    return [
        f"Took the {name} of {named(code, subjects, rows)} as {entry.text}, {entry.source}."
        for at, entry in enumerate(entries)
        if entry.value and len(rows := np.flatnonzero(blank & (merged[implied.codes] == at)))
    ]
