"""A provision, fact or value as it stands, with who changed what."""

import textwrap
from collections.abc import Iterator

from ...analysis.rule_entries import Entry
from ...language.code import Code
from ...language.syntax.tree import Change, Reading, Says
from ..basis import amendment_named
from ..terminal import harmless, wrapped


def entry_text(code: Code, entry: Entry) -> str:
    return harmless("\n\n".join(filter(None, _paragraphs(code, entry)))) + "\n"


def _paragraphs(code: Code, entry: Entry) -> Iterator[str]:
    heading = ": ".join(filter(None, [entry.citation, entry.title]))
    yield "\n".join(
        [wrapped(heading), *(wrapped(f"As amended by {amendment_named(a)}") for a in code.amendments)]
    )
    yield entry.text
    for label, ids in (("Also excepted by:", entry.excepted_by), ("Used by:", entry.used_by)):
        titled = [
            f"  {id}  {code.provisions[id].title}" if id in code.provisions else f"  {id}" for id in ids
        ]
        yield "\n".join([label, *titled]) if ids else ""
    for reading in entry.readings:
        yield wrapped(f"{reading.title}. {_summary(reading)}", f"Reading {reading.number}: ", "  ")
    if code.amendments and not entry.changes:
        yield "No amendment has changed this."
    for amendment in code.amendments:
        changes = [(key, change) for key, change in entry.changes if change.amendment == amendment]
        if not changes:
            continue
        rows = (wrapped(change.description, f"  {key}: ", "    ") for key, change in _told_once(changes))
        yield "\n".join([wrapped(f"Changed by {amendment_named(amendment)}:"), *rows])
        if entry.kind != "contents":
            yield from _texts_before([(key, change.before) for key, change in changes], entry.text)


def _told_once(changes: list[tuple[str, Change]]) -> Iterator[tuple[str, Change]]:
    """A provision's addition or deletion is on record for its parent too."""
    for at, (key, change) in enumerate(changes):
        is_whole = change.description.startswith(("added this ", f"deleted {key} "))
        if not (is_whole and any(key.startswith(other + " ") for other, _ in changes[:at])):
            yield key, change


def _texts_before(changes: list[tuple[str, str]], now: str) -> Iterator[str]:
    """Each changed block as the amendment found it, unless that is part of one that is shown already."""
    shown: list[str] = []
    for key, before in changes:
        if not any(f"{key} ".startswith(f"{other} ") for other in shown):
            shown.append(key)
            if before and before != now:
                yield f"  Before that, {key} read:\n{textwrap.indent(before, '    ')}"


def _summary(reading: Reading) -> str:
    return " ".join(line.text for line in reading.lines(Says))


def entry_json(code: Code, entry: Entry) -> dict[str, object]:
    return {
        "format": 1,
        "code": code.id,
        "amendments": [
            {"id": a.id, "title": a.title, "effective": a.effective or None, "until": a.until or None}
            for a in code.amendments
        ],
        "id": entry.id,
        "kind": entry.kind,
        "citation": entry.citation,
        "title": entry.title,
        "text": entry.text,
        "changes": [
            {
                "id": key,
                "amendment": change.amendment.id,
                "description": change.description,
                "before": change.before,
            }
            for key, change in entry.changes
        ],
        "given_by": entry.given_by,
        "used_by": entry.used_by,
        "excepted_by": entry.excepted_by,
        "readings": [{"number": r.number, "title": r.title, "text": _summary(r)} for r in entry.readings],
    }
