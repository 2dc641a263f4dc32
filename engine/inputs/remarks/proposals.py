"""What remarks and rooms suggest, and the one step that makes facts of it."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from ...base.messages import cut_short, quoted
from ...language.code import Code
from ...runtime.subjects import Entry, FactColumn, Proposal, Subjects
from ..cells.columns import Cells, encode, overlay, spread
from ..cells.make_ups import MakeUpError, MakeUpReader
from ..cells.values import LEFT_OPEN, read_values
from ..cells.vocabulary import any_of, vocabulary_of
from .conditions import named

PROPOSED = "Proposed: "

_CLAUSES = re.compile(r"[;,\n]|\. ")
_MAKE_UP = "make-up"


def find_proposals(code: Code, cells: Cells, where: str) -> list[Proposal]:
    """`where` is `remarks` or `rooms`."""
    words = vocabulary_of(code)["proposals"]
    whole = "\n".join(cells.texts)
    found = []
    for rule in words["rules"]:
        pattern = any_of(rule["words"])
        if where not in rule["in"] or not pattern.search(whole):
            continue
        facts = read_values(code, rule["means"])
        said = [at for at, text in enumerate(cells.texts) if _asserts(text, pattern, rule, words["denials"])]
        for at, rows in _rows_of(cells, said if facts else []):
            text = " ".join(cells.texts[at].split())
            spoken_of = [name for name, hints in rule["spoken of"].items() if any_of(hints).search(text)]
            left = tuple(name for name in (*rule["leaves open"], *spoken_of) if name in code.facts)
            found.append(Proposal(rule["key"], rule["claim"], cut_short(text), rows, facts, left))
    return found


def find_in_notes(code: Code, shorthand: MakeUpReader, notes: Cells) -> list[Proposal]:
    """Each text is `GL-1: what the legend says`. A whole make-up is proposed whole."""
    plain = find_proposals(code, notes, "remarks")
    whole = {}
    for at, rows in _rows_of(notes, [at for at, text in enumerate(notes.texts) if text and shorthand.fact]):
        meaning = notes.texts[at].partition(": ")[2]
        with suppress(MakeUpError):
            facts = shorthand.read(shorthand.fact, meaning).facts
            known = {name: entry for name, entry in facts.items() if entry.value is not None}
            key = next((each.key for each in plain if each.rows == rows), _MAKE_UP)
            if known:
                left = tuple(name for name in facts if name not in known)
                whole[rows] = Proposal(key, meaning, cut_short(notes.texts[at]), rows, known, left)
    return [*whole.values(), *(each for each in plain if each.rows not in whole)]


def _asserts(text: str, pattern: re.Pattern[str], rule: Mapping[str, Any], denials: list[str]) -> bool:
    if not pattern.search(text) or "?" in text or any_of(rule["unless"]).search(text):
        return False
    return not any(pattern.search(part) and any_of(denials).search(part) for part in _CLAUSES.split(text))


def _rows_of(cells: Cells, wanted: list[int]) -> Iterator[tuple[int, tuple[int, ...]]]:
    rows = defaultdict(list)
    for row in np.flatnonzero(np.isin(cells.codes, wanted)).tolist():
        rows[int(cells.codes[row])].append(row)
    return ((at, tuple(each)) for at, each in rows.items())


def gather_proposals(code: Code, subjects: Subjects) -> None:
    """Adds those of the rooms, and drops what the inputs have settled in so many words."""
    found = list(subjects.proposals)
    if subjects.rooms:
        found[:0] = find_proposals(code, Cells(*encode(subjects.rooms, len(subjects))), "rooms")
    subjects.proposals = []
    seen: dict[str, set[int]] = defaultdict(set)
    for each in found:
        rows = tuple(row for row in each.rows if row not in seen[each.key] and _is_open(subjects, each, row))
        seen[each.key].update(rows)
        if rows:
            subjects.proposals.append(replace(each, rows=rows))


def _is_open(subjects: Subjects, proposal: Proposal, row: int) -> bool:
    """Whether it would add something, and overrule nothing that was stated of this subject."""
    pairs = [(subjects.entry(name, row), entry) for name, entry in proposal.facts.items()]
    return any(_gives_way(own) for own, _ in pairs) and all(
        _gives_way(own) or own.value == entry.value for own, entry in pairs
    )


def _gives_way(entry: Entry) -> bool:
    is_silent = entry.value is None and not entry.unreadable and not entry.text
    return is_silent or entry.shared or entry.source == LEFT_OPEN.source


def confirm(subjects: Subjects, proposals: Iterable[Proposal]) -> None:
    """Makes facts of them. What was stated of a subject itself stands."""
    for proposal in list(proposals):
        rows = [row for row in proposal.rows if _is_open(subjects, proposal, row)]
        source = f"confirmed, from {quoted(proposal.evidence)}"
        # Where a list of choices was given for all, it has already said what is absent.
        silent = [row for row in rows if not any(_is_list(subjects.entry(n, row)) for n in proposal.facts)]
        for name in proposal.leaves_open:
            _lay(
                subjects, name, {row: LEFT_OPEN for row in silent if subjects.entry(name, row).value is None}
            )
        for name, entry in proposal.facts.items():
            _lay(subjects, name, {row: _with(subjects.entry(name, row), entry, source) for row in rows})
        done = set(proposal.rows)
        rest = (
            replace(each, rows=tuple(row for row in each.rows if row not in done))
            if each.key == proposal.key
            else each
            for each in subjects.proposals
        )
        subjects.proposals = [each for each in rest if each.rows]


def _is_list(entry: Entry) -> bool:
    return isinstance(entry.value, frozenset)


def _with(own: Entry, entry: Entry, source: str) -> Entry:
    if isinstance(own.value, frozenset) and isinstance(entry.value, frozenset):
        return Entry(own.value | entry.value, source=source)
    return entry._replace(source=source)


def _lay(subjects: Subjects, name: str, entries: dict[int, Entry]) -> None:
    if entries:
        column = FactColumn(*encode(entries.values(), len(entries)))
        rows = np.array(list(entries), np.intp)
        subjects.columns[name] = overlay(subjects.columns.get(name), spread(column, rows, len(subjects)))


def describe_proposals(code: Code, subjects: Subjects, confirmed: bool) -> list[str]:
    by_claim = defaultdict(list)
    for proposal in subjects.proposals:
        by_claim[proposal.claim].append(proposal)
    lines = []
    for claim, proposals in by_claim.items():
        rows = np.unique([row for each in proposals for row in each.rows])
        what = f"{named(code, subjects, rows)} {'is' if len(rows) == 1 else 'are'} {claim}"
        what += f", going by {quoted(proposals[0].evidence)}" + " and the like" * (len(proposals) > 1)
        advice = "Nothing rests on it until you confirm it, with --confirm."
        lines.append(f"Confirmed: {what}." if confirmed else f"{PROPOSED}{what}. {advice}")
    return lines
