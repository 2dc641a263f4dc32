"""Takes a code apart into pieces that can be changed one at a time, and pairs two codes' pieces."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from itertools import filterfalse
from typing import Literal

from ...codes.amending.draft import key_of
from ...language.code import Code
from ...language.syntax import tree as t
from ...language.syntax.expressions import Syntax
from ..graph.mentions import own_lines

Pieces = dict[str, Syntax]
"""By id: `2406.3 item 7`, `fact bar_size`, `group panels`. A provision is without those inside it."""


@dataclass(frozen=True)
class Edit:
    """One piece that differs between two codes."""

    id: str
    old: Syntax | None
    new: Syntax | None
    amendments: tuple[t.Amended, ...]
    """Those that made the difference, where that is known."""
    recasts: bool = False
    """It declares a name that is a fact in one code, and is worked out in the other."""

    @property
    def change(self) -> Literal["added", "deleted", "changed"]:
        return "added" if self.old is None else "deleted" if self.new is None else "changed"

    @property
    def can_decide(self) -> bool:
        """It may alter a status. Wording cannot, nor can a new or lost name unless a rule changes too."""
        piece = self.new or self.old
        if self.change != "changed":
            return isinstance(piece, t.Provision | t.Part) or self.recasts
        if isinstance(piece, t.Header | t.Outside | t.Reading | t.Always):
            return False
        return _substance(self.old) != _substance(self.new) or not isinstance(
            piece, t.Provision | t.Declaration
        )


def _substance(piece: Syntax | None) -> list[Syntax]:
    lines = piece.body if isinstance(piece, t.Block) else ()
    return [*([piece.kind] if isinstance(piece, t.Declaration) else []), *filterfalse(_is_only_words, lines)]


def _is_only_words(line: Syntax) -> bool:
    match line:
        case t.Footnote(condition=condition):
            return not condition
        case t.Remark(verb="note") | t.Wording(phrase="asks"):
            return True
    return isinstance(line, t.Says | t.Topic | t.Cites | t.CitedAs | t.Follows | t.Term | t.OutOfScope)


def pieces_of(code: Code) -> Pieces:
    """Names first, then the provisions in the book's order, as written."""
    named: Pieces = {}
    provisions: Pieces = {}
    for block in code.source.blocks:
        if isinstance(block, t.Provision):
            provisions.update({p.id: replace(p, body=tuple(own_lines(p))) for p in block.family()})
        else:
            named[piece_id(block)] = block
    return named | {id: provisions[id] for id in code.provisions}


def piece_id(block: Syntax) -> str:
    match block:
        case t.Part(name=name):
            return f"part {name}"
        case t.Always(text=text):
            return f'always "{text}"'
        case t.Reading(number=number):
            return f"reading {number}"
    return key_of(block) or "code"


def in_order(old: Collection[str], new: Collection[str]) -> list[str]:
    """The new code's ids, with each deleted one where it used to stand."""
    order, at = list(new), 0
    for id in old:
        if id in new:
            at = order.index(id) + 1
        else:
            order.insert(at, id)
            at += 1
    return order


def find_edits(old: Code, new: Code) -> list[Edit]:
    before, after = pieces_of(old), pieces_of(new)
    recast = (old.facts.keys() & new.derived.keys()) | (new.facts.keys() & old.derived.keys())
    return [
        Edit(id, before.get(id), after.get(id), _makers(old, new, id), id.partition(" ")[2] in recast)
        for id in in_order(before, after)
        if before.get(id) != after.get(id) or _table_differs(old, new, after.get(id))
    ]


def _table_differs(old: Code, new: Code, piece: Syntax | None) -> bool:
    if not isinstance(piece, t.Lookup):
        return False
    first, second = old.lookups[piece.name], new.lookups[piece.name]
    return (first.grids, first.dimension) != (second.grids, second.dimension)


def _makers(old: Code, new: Code, id: str) -> tuple[t.Amended, ...]:
    """The amendments, of one code only, that touched the piece, or else the provision around it."""
    histories = old.source.history, new.source.history
    unshared = [entry for own, other in (histories[::-1], histories) for entry in own if entry not in other]
    makers = [change.amendment for key, change in unshared if key == id]
    makers = makers or [change.amendment for key, change in unshared if id.startswith(key + " ")]
    return tuple(dict.fromkeys(makers))
