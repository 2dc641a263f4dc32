"""Follows a provision's number through the renumberings and deletions of editions and amendments."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple


class Move(NamedTuple):
    """`old` became `new`, with all that is numbered under it. With no `new`, the provision was deleted."""

    by: str
    """The id of the edition or amendment."""
    old: str
    new: str = ""


def renumbered(text: str, old: str, new: str) -> str:
    """An id, or a sentence that holds ids, after one renumbering."""
    if old not in text:
        return text
    # A clause's number is also the start of its subclauses' and its tables'. An item's is of nothing else.
    end = r"(?![\w-]|\.\d)" if is_nested(old) or old.startswith("Table ") else r"(?![\w-])"
    end += r"(?! \d)" if old.endswith(" exception") else ""
    start = r"(?<![\w.-])(?<!item )(?<!exception )"
    return re.sub(start + re.escape(old) + end, lambda _: new, text)


def is_nested(id: str) -> bool:
    return " " in id.removeprefix("Table ")


def lies_in(id: str, provision: str) -> bool:
    """Whether the id is the provision's, or that of an item or exception nested in it."""
    return id == provision or bool(re.match(rf"{re.escape(provision)} (item|exception|rule)\b", id))


def follow(id: str, moves: Iterable[Move]) -> str:
    """What the provision is called after the moves. Empty if one of them deleted it."""
    for move in moves:
        if move.new:
            id = renumbered(id, move.old, move.new)
        elif lies_in(id, move.old):
            return ""
    return id


def trace_back(id: str, moves: Sequence[Move]) -> str:
    """What the provision was called before the moves. Empty if it took a number that they had vacated."""
    for at in reversed(range(len(moves))):
        move = moves[at]
        earlier = renumbered(id, move.new, move.old) if move.new else id
        if follow(earlier, [move]) != id:
            return ""
        id = earlier
    return id
