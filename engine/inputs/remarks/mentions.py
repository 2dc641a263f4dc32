"""Words in a schedule's remarks that the reviewer should know about."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ...base.messages import Omission, quoted
from ...language.code import Code
from ...runtime.subjects import Subjects
from ..cells.columns import Cells, Codes
from ..cells.vocabulary import any_of, vocabulary_of
from .conditions import holds, named


class Mention(NamedTuple):
    """Rows whose remarks hold a warning word. Whether it matters is known only once all facts are in."""

    origin: str
    rule: Mapping[str, Any]
    words: list[str]
    rows: Codes


def find_mentions(code: Code, origin: str, context: str, remarks: list[Cells], length: int) -> list[Mention]:
    mentions = []
    for rule in vocabulary_of(code)["warning words"]:
        in_title = any_of(rule["title"]).search(context) if rule["title"] else None
        words = {in_title[0].lower()} if in_title else set()
        rows = np.full(length, bool(in_title))
        pattern = any_of(rule["words"]) if remarks else None
        for texts, codes in remarks:
            if pattern and pattern.search("\n".join(texts)):
                found = [pattern.search(text) for text in texts]
                words |= {match[0].lower() for match in found if match}
                rows |= np.array([match is not None for match in found])[codes]
        if words:
            mentions.append(Mention(origin, rule, sorted(words), np.flatnonzero(rows)))
    return mentions


def warn_of_mentions(code: Code, subjects: Subjects, mentions: list[Mention]) -> None:
    for origin, rule, words, rows in mentions:
        proposed = [
            row for each in subjects.proposals if each.key in rule["unless proposed"] for row in each.rows
        ]
        if len(rows := np.setdiff1d(rows[holds(code, subjects, rule)[rows]], np.array(proposed, np.intp))):
            said = " or ".join(map(quoted, words[:4]))
            told = f"says {said} of {named(code, subjects, rows)}"
            message = f"{origin} {told}. {rule['say']}"
            is_lost = rule["not covered"] == "yes"
            subjects.warnings.append(Omission(message, f"the schedule {told}") if is_lost else message)
