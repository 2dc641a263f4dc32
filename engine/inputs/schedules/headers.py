"""Finds a schedule's headers, which may lie under a title and take several rows."""

from dataclasses import dataclass
from itertools import pairwise

from ...base.errors import MuntinError
from ...base.units import find_unit
from ..cells.names import split_unit
from ..cells.values import is_blank, read_value
from ..tables.grid import Row, cell, filled
from .roles import Roles

_ROWS_TO_SEARCH = 60
_MOST_ROWS_EITHER_SIDE = 2


@dataclass(frozen=True)
class Headers:
    paths: list[tuple[str, ...]]
    """For each column, its group headers and then its own."""
    rows: list[Row]
    titles: list[str]
    first_data_row: int
    score: int


def find_headers(sample: list[Row], roles: Roles) -> Headers | None:
    main = _main_row(sample[:_ROWS_TO_SEARCH], roles)
    if main is None:
        return None
    top = bottom = main
    while main - top < _MOST_ROWS_EITHER_SIDE and top and _holds_groups(sample[top - 1], sample[top]):
        top -= 1
    while (
        bottom - main < _MOST_ROWS_EITHER_SIDE
        and bottom + 1 < len(sample)
        and _continues(sample[top : bottom + 1], sample[bottom + 1], roles)
    ):
        bottom += 1
    rows = sample[top : bottom + 1]
    titles = [text for row in sample[:top] for text in filled(row)]
    return Headers(_paths(rows), rows, titles, bottom + 1, sum(map(roles.score, rows)))


def _main_row(rows: list[Row], roles: Roles) -> int | None:
    """The first row with two known headers, unless it is a row of data under a row with only one."""
    with_one: list[int] = []
    for index, row in enumerate(rows):
        score = roles.score(row)
        if score >= 2 and not _is_title_block(row, roles):
            above = [n for n in with_one if len(filled(rows[n])) >= len(filled(row))]
            return above[0] if above and _has_numbers(row) else index
        if score:
            with_one.append(index)
    # A row with numbers in it, under one as wide, is data in which a word happens to be a header.
    firsts = [n for n in with_one if all(len(filled(row)) < len(filled(rows[n])) for row in rows[:n])]
    headers = [index for index in with_one if not _has_numbers(rows[index])] or firsts
    return max(headers, key=lambda index: len(filled(rows[index])), default=None)


def _has_numbers(row: Row) -> bool:
    return any(text[0].isdigit() for text in filled(row))


def _is_title_block(row: Row, roles: Roles) -> bool:
    """As in `Project:, Elm Street`, or a fact with its value beside it."""
    texts = filled(row)
    for header, beside in pairwise(texts):
        role = roles.guess(header)
        if (
            role
            and role.purpose == "fact"
            and not roles.guess(beside)
            and _is_value(roles, role.facts[0], beside)
        ):
            return roles.score(row) <= len(texts) / 2
    return len(texts) > 1 and texts[0].endswith(":") and not texts[1].endswith(":")


def _holds_groups(row: Row, below: Row) -> bool:
    texts = filled(row)
    is_title = len(texts) == 1 and bool(cell(row, 0))
    is_sentence = any(text.endswith((":", "?")) or ": " in text or text.startswith("#") for text in texts)
    return bool(texts) and not (is_title or is_sentence or _has_numbers(row)) and len(texts) <= len(below)


def _continues(above: list[Row], row: Row, roles: Roles) -> bool:
    """Whether the row holds more headers or units, and nothing that could be data."""
    if _has_numbers(row):
        return False
    names_something = False
    for index, path in enumerate(_paths([*above, row])):
        text = cell(row, index)
        if not text or text == cell(above[-1], index):
            continue
        joined = roles.guess(" ".join(path[-2:]))
        is_known = roles.score([text]) and not _is_a_choice(roles, text)
        is_header = bool(joined or is_known or find_unit(text.strip("()[]")))
        upper = roles.guess(cell(above[-1], index))
        if upper and upper.purpose == "id" and not is_header:
            return False
        if upper and upper.purpose == "fact" and _is_value(roles, upper.facts[0], text):
            return False
        # `Material` and `Finish` under `Frame` name nothing known, but no subject has only such cells.
        is_in_a_group = len(path) > 1 and not any(cell(each, index) for each in above)
        names_something |= is_header or (is_in_a_group and _lacks_a_mark(above, row, roles))
    return names_something


def _is_a_choice(roles: Roles, text: str) -> bool:
    """The name of a kind of subject can head a column of marks, but is more often a value."""
    return any(text.lower() in fact.kind.choice.members for fact in roles.code.facts.values())


def _lacks_a_mark(above: list[Row], row: Row, roles: Roles) -> bool:
    guesses = [roles.guess(path[-1]) if path else None for path in _paths(above)]
    marks = [cell(row, index) for index, role in enumerate(guesses) if role and role.purpose == "id"]
    return bool(marks) and not any(marks) and len(filled(row)) > 1


def _is_value(roles: Roles, name: str, text: str) -> bool:
    shorthand = roles.shorthand
    try:
        if shorthand.reads(name):
            return bool(shorthand.read(name, text).facts)
        return not is_blank(text) and read_value(roles.code.facts[name], text).value is not None
    except MuntinError:
        return False


def _paths(rows: list[Row]) -> list[tuple[str, ...]]:
    """A group header reaches rightwards over the blanks beside it, as far as the next group at its level."""
    paths: list[tuple[str, ...]] = []
    reaching = [""] * len(rows)
    for index in range(max(map(len, rows))):
        own = [" ".join(cell(row, index).strip("-–—").split()) for row in rows]
        levels = [level for level, text in enumerate(own) if text]
        if not levels:
            paths.append(())
            reaching = [""] * len(rows)
            continue
        # A header with nothing under it is no group.
        reaching[levels[0] :] = own[levels[0] :]
        path = _without_repeats([text for text in reaching if text])
        reaching[levels[-1]] = ""
        paths.append(path)
    return paths


def _without_repeats(texts: list[str]) -> tuple[str, ...]:
    """A merged header comes once for each of its rows, and a row of units may repeat the header's."""
    unit = find_unit(texts[-1].strip("()[]"))
    if len(texts) > 1 and unit and unit == split_unit(texts[-2])[1]:
        texts = texts[:-1]
    return tuple(dict.fromkeys(texts))
