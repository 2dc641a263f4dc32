"""Finds the keynotes and legends on a sheet: lists in which each line starts with its key."""

import re
from bisect import bisect_left
from dataclasses import dataclass, field

from ..pdf.boxes import Box, around
from ..pdf.words import Word
from ..tables.grid import note_key
from .tables import Table
from .wording import Wording

_KEY = (
    r"\d{1,2}(?:\.\d{1,3})?[A-Z]?|\d{2} ?\d{2} ?\d{2}(?:\.\w{1,3})?"
    r"|[A-Z]{1,4}[- ]?\d{1,3}[A-Za-z]?|[A-Z]{1,4}|\*{1,3}"
)
_START = rf"(?:(?:KEY)?NOTE )?[(\[]?({_KEY})"
_ALONE = re.compile(rf"{_START}[)\].:]? ?[-–—=:]?", re.ASCII)
# With only a space after it, a key must have a figure. Otherwise it is the first word of a sentence.
_LEADING = re.compile(rf"{_START}(?:[)\].:]+| [-–—=:]|=|(?<=[\d*])) +(\S.*)", re.ASCII)
_CODE = re.compile(r"[a-z]+\d.*")
_LEADING_EMS = 1.5
_MOST_PHRASES = 4000


@dataclass
class Note:
    key: str
    start: Box
    phrases: list[Word]
    texts: list[str]


@dataclass
class NoteList:
    notes: list[Note]
    heading: str = ""
    box: Box = field(default=Box(0, 0, 0, 0))


def find_notes(phrases: list[Word], wording: Wording) -> list[NoteList]:
    """A list needs a heading, unless its keys are codes and it speaks of a material."""
    if not any(wording.notes.search(p.text) or wording.materials.search(p.text) for p in phrases):
        return []
    lists = []
    for turn in {phrase.turn for phrase in phrases}:
        own = sorted((p for p in phrases if p.turn == turn), key=lambda p: p.upright.y)[:_MOST_PHRASES]
        headings = [
            p
            for p in own
            if len(p.text.split()) <= 6
            and wording.notes.search(p.text)
            and not wording.references.search(p.text)
        ]
        for found in _lists(own):
            box, size = around(p.upright for n in found.notes for p in n.phrases), found.notes[0].start.height
            box = around([box, found.notes[0].start])
            over = [
                p
                for p in headings
                if 0 < box.top - p.upright.y < 7 * size and p.upright.distance(box) < 7 * size
            ]
            found.heading, found.box = over[-1].text if over else "", box.turned(-turn)
            if not over:
                found.notes = [
                    n
                    for n in found.notes
                    if _CODE.fullmatch(note_key(n.key)) and wording.materials.search(" ".join(n.texts))
                ]
            lists += [found] * bool(found.notes)
    return lists


def _lists(phrases: list[Word]) -> list[NoteList]:
    lists: list[NoteList] = []
    taken: set[Word] = set()
    notes = []
    for at, phrase in sorted(enumerate(phrases), key=lambda pair: pair[1].upright.left):
        if phrase not in taken and (note := _note(phrase, phrases[max(0, at - 60) : at + 60])):
            taken.update(note.phrases)
            notes.append(note)
    notes.sort(key=lambda note: note.start.y)
    for wrap in (_wrap, _wrap_upwards):
        for note in notes:
            wrap(note, phrases, taken)
    for note in notes:
        for each in lists:
            last, size = each.notes[-1], note.start.height
            aligned = abs(last.start.left - note.start.left) < 1.5 * size
            is_next = note.start.top - last.phrases[-1].upright.bottom < 3 * size
            if aligned and is_next and all(note.key != other.key for other in each.notes):
                each.notes.append(note)
                break
        else:
            lists.append(NoteList([note]))
    return lists


def _note(phrase: Word, near: list[Word]) -> Note | None:
    box, size = phrase.upright, phrase.size
    alone, leading = _ALONE.fullmatch(phrase.text), _LEADING.fullmatch(phrase.text)
    if not (match := alone or leading):
        return None
    found: list[Word] = []
    right = box.right
    level = (p for p in near if abs(p.upright.y - box.y) < 0.9 * size and p.upright.left > box.right)
    for other in sorted(level, key=lambda p: (round(p.upright.left / size), p.upright.y)) if alone else ():
        if other.upright.left - right > (6 if found else 16) * size or (
            len(found) and _LEADING.fullmatch(other.text)
        ):
            break
        found.append(other)
        right = max(right, other.upright.right)
    texts = [other.text for other in found] if alone else [match[2]]
    return Note(match[1], box, [phrase, *found], texts) if re.search("[A-Za-z]{3}", "".join(texts)) else None


def _wrap(note: Note, phrases: list[Word], taken: set[Word]) -> None:
    """Adds the lines that hang under its first."""
    for phrase in phrases[bisect_left(phrases, note.start.y, key=_level) :]:
        last, box = note.phrases[-1].upright, phrase.upright
        if box.y - last.y > _LEADING_EMS * last.height:
            break
        is_under = note.start.left - last.height / 2 < box.left < last.left + 5 * last.height
        if box.y - last.y > last.height / 2 and is_under and phrase not in taken:
            note.phrases.append(phrase)
            note.texts.append(phrase.text)
            taken.add(phrase)


def _wrap_upwards(note: Note, phrases: list[Word], taken: set[Word]) -> None:
    """In a table, a key may stand half way down its note."""
    first = note.phrases[min(1, len(note.phrases) - 1)].upright
    for phrase in reversed(phrases[: bisect_left(phrases, first.y, key=_level)]):
        box = phrase.upright
        if first.y - box.y > _LEADING_EMS * first.height or first.left < note.start.right:
            break
        if abs(box.left - first.left) < 1 and first.y - box.y > first.height / 2 and phrase not in taken:
            note.phrases.insert(1, phrase)
            note.texts.insert(0, phrase.text)
            taken.add(phrase)
            first = box


def _level(phrase: Word) -> float:
    return phrase.upright.y


def notes_for(table: Table, own: list[NoteList], others: list[NoteList], wording: Wording) -> dict[str, Note]:
    """Each list counts from 1, so the one that is most the table's own wins. Other sheets give only codes."""
    kinds = set(wording.kinds.named_by(table.title))

    def is_about_it(each: NoteList) -> bool:
        named = set(wording.kinds.named_by(each.heading))
        return not (named and kinds) or bool(named & kinds)

    def closeness(each: NoteList) -> tuple[bool, bool, float]:
        is_named = bool(wording.ours.search(each.heading))
        return is_named, bool(wording.own_notes.search(each.heading)), -each.box.distance(table.box)

    codes = [
        n
        for each in others
        for n in each.notes
        if _CODE.fullmatch(note_key(n.key)) and wording.materials.search(" ".join(n.texts))
    ]
    ranked = sorted(filter(is_about_it, own), key=closeness)
    return {note_key(note.key): note for note in [*codes, *(n for each in ranked for n in each.notes)]}
