"""What a reviewer should be told of the rest of a sheet: schedules that were not read, and things in none."""

import re

from ..pdf.words import Word
from ..tables.grid import note_key
from .sheets import Sheet
from .tables import Table, has_sizes
from .wording import Wording

_SHEET_NUMBER = re.compile(r"[A-Z]{1,3}[-. ]?\d[\d.]*\b")
_LETTERED = re.compile(r"([a-z]{1,4}\.?)\d{1,5}[a-z]?")


def unread_schedules(sheet: Sheet, wording: Wording) -> list[str]:
    """Their titles."""
    read = {kind for table in sheet.schedules for kind in wording.kinds.named_by(table.title)}
    titles = [
        table.title or f"the table headed {' '.join(table.paths[0])}"
        for table in sheet.other_tables
        if has_sizes(table, wording)
        and not (wording.others.search(table.title) or wording.never.search(table.title))
    ]
    for phrase in sheet.phrases:
        text, box = phrase.text, phrase.box
        if "schedule" not in text.lower() or not wording.ours.search(text) or not wording.is_title(text):
            continue
        by_a_table = any(
            t.box.distance(box) < 16 * t.heading.size for t in sheet.schedules if text in t.titles
        )
        in_title_block = box.x > 0.8 * sheet.box.width or box.y > 0.88 * sheet.box.height
        is_the_sheets = in_title_block and sheet.schedules and read.issuperset(wording.kinds.named_by(text))
        in_an_index = _SHEET_NUMBER.match(text) or _SHEET_NUMBER.fullmatch(_beside(phrase, sheet))
        of_notes = wording.notes.search(text) or any(
            each.box.distance(box) < 6 * phrase.size
            for each in sheet.notes
            if not wording.kinds.named_by(text)
        )
        if not (by_a_table or wording.never.search(text) or is_the_sheets or in_an_index or of_notes):
            titles.append(text)
    return list(dict.fromkeys(titles + _stray_headers(sheet, wording)[len(titles) :]))


def _stray_headers(sheet: Sheet, wording: Wording) -> list[str]:
    """Headers of a mark and a size, on one line, that are in no table."""
    loose = [
        p
        for p in sheet.phrases
        if 1 < len(p.text) < 24 and not any(t.box.holds(p.box) for t in sheet.other_tables)
    ]
    sizes = [phrase for phrase in loose if wording.is_size(wording.role(phrase.text))]
    found = {
        round(mark.upright.y): f"{mark.text} … {size.text}"
        for mark in (loose if sizes else [])
        if wording.is_id(wording.role(mark.text))
        for size in sizes
        if size.turn == mark.turn
        and abs(size.upright.y - mark.upright.y) < 2 * mark.size
        and 0 < size.upright.left - mark.upright.right < 60 * mark.size
    }
    return list(found.values())


def stray_marks(sheets: list[Sheet], marks: set[str], wording: Wording) -> list[tuple[Sheet, list[str]]]:
    """What is lettered as the marks are, or stands as a row under a schedule, and is in no table."""
    letters = {match[1] for mark in marks if (match := _LETTERED.fullmatch(note_key(mark)))}
    texts = {
        text for sheet in sheets for table in sheet.schedules for row in table.rows for text in row.texts
    }
    keys = {note_key(part) for text in texts for part in re.split(r"[,&(]", text)}
    keys |= {note_key(sheet.number) for sheet in sheets}
    found = []
    for sheet in sheets:
        noted = {note_key(note.key) for each in sheet.notes if each.heading for note in each.notes}
        strays = [
            phrase.text
            for phrase in sheet.phrases
            if len(phrase.text) < 12 and (key := note_key(phrase.text)) not in keys
            if ((match := _LETTERED.fullmatch(key)) and match[1] in letters and key not in noted)
            or any(_is_row_under(phrase, table, sheet, wording) for table in sheet.schedules)
            if not any(table.box.holds(phrase.box) for table in sheet.other_tables)
        ]
        found += [(sheet, list(dict.fromkeys(strays)))] * bool(strays)
    return found


def _is_row_under(phrase: Word, table: Table, sheet: Sheet, wording: Wording) -> bool:
    edges, box, whole = table.heading.edges, phrase.upright, table.box.turned(table.turn)
    if phrase.turn != table.turn or not (
        edges[0] < box.x < edges[1] and 0 < box.y - whole.bottom < 30 * phrase.size
    ):
        return False
    sizes = [at for at, path in enumerate(table.paths) if wording.is_size(wording.role_of(path))]
    figures = [p.upright.x for p in sheet.by(phrase, -0.5, 0.5) if p.text[0].isdigit() and p is not phrase]
    return bool(sizes) and all(any(edges[at] < x < edges[at + 1] for x in figures) for at in sizes)


def unscheduled(sheet: Sheet, cited: set[Word], wording: Wording) -> dict[Word, str]:
    """What the sheet says of the trade's things outside its schedules, with the plainest cases first."""
    found = {}
    for phrase in sheet.phrases:
        label = (
            f"{phrase.text} {_under(phrase, sheet)}"
            if wording.thing_starts.search(phrase.text)
            else phrase.text
        )
        text = wording.harmless.sub("", label)
        if not (wording.materials.search(text) or wording.things.search(text)) or phrase in cited:
            continue
        if len(text.split()) <= 5 and (wording.says_schedule.search(text) or wording.notes.search(text)):
            continue
        rest = "" if wording.things.search(phrase.text) else _under(phrase, sheet)
        whole = " ".join(filter(None, [_beside(phrase, sheet), phrase.text, rest]))
        found[phrase] = _excerpt(whole, wording)
    return dict(sorted(found.items(), key=lambda pair: not wording.things.search(pair[1])))


def _excerpt(text: str, wording: Wording) -> str:
    match = wording.things.search(text) or wording.materials.search(text)
    start = (
        text.rfind(" ", 0, match.start() - 10) + 1 if match and match.end() > 50 and match.start() > 10 else 0
    )
    return "…" * bool(start) + text[start:]


def _beside(phrase: Word, sheet: Sheet) -> str:
    """The code that its line starts with, as in a table of walls."""
    box = phrase.upright
    level = sheet.by(phrase, -1 / 3, 1 / 3)
    before = max(
        (p for p in level if p.upright.right <= box.left), key=lambda p: p.upright.right, default=None
    )
    is_code = (
        before and box.left - before.upright.right < 16 * phrase.size and _SHEET_NUMBER.fullmatch(before.text)
    )
    return before.text if before and is_code else ""


def _under(phrase: Word, sheet: Sheet) -> str:
    """The rest of a short label that has two lines."""
    box, near = phrase.upright, sheet.by(phrase, 0.5, 1.5) if len(phrase.text.split()) <= 3 else ()
    return next((p.text for p in near if p.upright.left < box.right and box.left < p.upright.right), "")
