"""Puts words together again, as phrases and as the lines of a cell."""

import re
from collections.abc import Iterable
from itertools import pairwise

from .boxes import Box, around
from .words import Word

_SMALL = 0.9
_PHRASE_GAP = 0.9
"""In ems."""
_DENOMINATORS = ("2", "4", "8", "16", "32", "64")
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_SLASHES = ("/", "⁄")
_MOST_WORDS_TO_PAIR = 200


def lines_in(words: Iterable[Word]) -> list[list[Word]]:
    """Of words that all run one way, from the top down. A stacked fraction becomes one word."""
    lines: list[list[Word]] = []
    largest: list[Box] = []
    for word in sorted(_unstacked(list(words)), key=lambda word: word.upright.y):
        box = word.upright
        if lines and box.y - largest[-1].y < 0.55 * max(box.height, largest[-1].height):
            lines[-1].append(word)
            largest[-1] = box if box.height > largest[-1].height * 1.05 else largest[-1]
        else:
            lines.append([word])
            largest.append(box)
    return [sorted(line, key=lambda word: word.upright.left) for line in lines]


def _unstacked(words: list[Word]) -> list[Word]:
    below = [word for word in words if word.text in _DENOMINATORS]
    if not below or len(below) * len(words) > _MOST_WORDS_TO_PAIR**2:
        return words
    for under in below:
        over = next((word for word in words if under in words and _is_stacked(word, under, words)), None)
        if over:
            box = around([over.upright, under.upright])
            middle = box._replace(top=box.y - over.size / 2, bottom=box.y + over.size / 2)
            words = [word for word in words if word not in (over, under)]
            words.append(Word(f"{over.text}/{under.text}", middle, over.turn, spaced=True))
    return words


def _is_stacked(over: Word, under: Word, words: list[Word]) -> bool:
    """Two lines of a cell are not, since no word beside them stands half way between."""
    top, bottom = over.upright, under.upright
    if not (abs(top.x - bottom.x) < 0.4 * over.size and 0.5 < (bottom.y - top.y) / over.size < 1.7):
        return False
    both, quarter = around([top, bottom]), (bottom.y - top.y) / 4
    return (
        over.text.isdecimal()
        and len(over.text) < 3
        and any(
            word.upright.distance(both) < word.size
            and (top.y + quarter < word.upright.y < bottom.y - quarter or over.size < _SMALL * word.size)
            for word in words
        )
    )


def spelt(line: list[Word]) -> str:
    """A change of size parts a whole number from its fraction, as a space would."""
    size = max(word.size for word in line)
    text = line[0].text
    for at, (before, word) in enumerate(pairwise(line), 2):
        gap = (word.upright.left - before.upright.right) / size
        is_small = min(word.size, before.size) < _SMALL * size
        follows = line[at].text if at < len(line) else ""
        if is_small and gap < 0.5 and (word.text.startswith(_SLASHES) or text.endswith(_SLASHES)):
            text += word.text
        elif gap < 0.17 and not word.spaced and _is_raised(word, before) and not follows.startswith(_SLASHES):
            text += word.text.translate(_RAISED)
        else:
            is_fraction = "/" in word.text + follows[:1] or "⁄" in word.text + follows[:1]
            stepped = is_small or abs(word.upright.y - before.upright.y) > size / 10
            figures = text[-1].isdigit() and word.text[0].isdigit() and stepped and is_fraction
            text += " " * (word.spaced or gap >= 0.17 or figures) + word.text
    return text


def _is_raised(word: Word, before: Word) -> bool:
    higher = word.upright.bottom < before.upright.bottom - before.size / 5
    return word.text.isdecimal() and word.size < _SMALL * before.size and higher


def phrases_in(words: Iterable[Word], gap: float = _PHRASE_GAP) -> list[Word]:
    """Each stretch of a line that has no wide gap in it, as one word."""
    return [joined(run) for run in runs_in(words, gap)]


def runs_in(words: Iterable[Word], gap: float = _PHRASE_GAP) -> list[list[Word]]:
    runs: list[list[Word]] = []
    open_runs: dict[tuple[int, int], list[list[Word]]] = {}
    for word in sorted(words, key=lambda word: word.upright.left):
        box, level = word.upright, int(word.upright.y // 8)
        near = (run for step in (0, -1, 1) for run in open_runs.get((word.turn, level + step), [])[-4:])
        run = next((run for run in near if _carries_on(run, word, gap)), None)
        if run is None:
            runs.append(run := [])
            open_runs.setdefault((word.turn, int(box.y // 8)), []).append(run)
        run.append(word)
    return runs


def _carries_on(run: list[Word], word: Word, gap: float) -> bool:
    first, box = run[0], word.upright
    size = max(first.size, word.size)
    in_line = abs(box.y - first.upright.y) < 0.55 * size and min(first.size, word.size) > size / 2
    return in_line and box.left - run[-1].upright.right < gap * size


def joined(run: list[Word]) -> Word:
    box, first = around(word.upright for word in run), max(run, key=lambda word: word.size).upright
    text = run[0].text if len(run) == 1 else " ".join(map(spelt, lines_in(run)))
    return Word(text, first._replace(left=box.left, right=box.right), run[0].turn)


def cell_text(words: list[Word], width: float, is_mark: bool = False) -> str:
    """A narrow cell breaks its text anywhere: between words, or in the middle of one."""
    text, last = "", None
    for turn in sorted({word.turn for word in words}):
        for line in lines_in(word for word in words if word.turn == turn):
            more = spelt(line)
            text += " " * bool(last and not _runs_on(text, last, more, width, is_mark)) + more
            last = line
    return text


def _runs_on(text: str, last: list[Word], more: str, width: float, is_mark: bool) -> bool:
    start = more.split()[0]
    if (
        re.search(r"\d/$", text)
        or re.match(r"/\d|[\"']", more)
        or (len(last) == 1 and re.search(r"[^\W\d]-$", text))
    ):
        return True
    if len(last) > 1 or not (text[-1].isalnum() or text[-1] in "-."):
        return False
    if is_mark:
        return (
            start == more
            and more[0] not in "(["
            and not (text.isalpha() and more.isalpha() and len(more) > 2)
        )
    is_full = width - last[0].upright.width < 1.2 * last[0].size
    is_ending = start.isalpha() and (len(start) <= 2 or (start.islower() and len(start) <= 3))
    return is_full and len(last[0].text) > 4 and text[-1].isalpha() and is_ending and start.lower() != "x"
