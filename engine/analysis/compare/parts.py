"""Takes a code apart into pieces that can be changed one at a time, and pairs two codes' pieces."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, replace
from itertools import filterfalse
from typing import Literal

from ...codes.amending.draft import key_of
from ...language.code import Code
from ...language.syntax import tree as t
from ...language.syntax.expressions import Syntax, unlabelled
from ..correspondence.findings import lapsed_name
from ..correspondence.provisions import Correspondence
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
    was: str = ""
    """Its id in the old code, if that is another."""
    restated: Syntax | None = None
    """The old piece under the new code's numbers, if any of them differ."""

    @property
    def change(self) -> Literal["added", "deleted", "changed", "moved"]:
        """One that is `moved` has another number, and no other change."""
        if self.old is None or self.new is None:
            return "added" if self.old is None else "deleted"
        return "moved" if self.was and self.restated == self.new else "changed"

    @property
    def old_id(self) -> str:
        return (self.was or self.id) if self.old else ""

    @property
    def can_decide(self) -> bool:
        """It may alter a status. Wording cannot, nor can a new or lost name unless a rule changes too."""
        piece = self.new or self.old
        if self.change == "moved":
            return False
        if self.change != "changed":
            return isinstance(piece, t.Provision | t.Part) or self.recasts
        if isinstance(piece, t.Header | t.Outside | t.Reading | t.Always):
            return False
        return _substance(self.restated or self.old) != _substance(self.new) or not isinstance(
            piece, t.Provision | t.Declaration
        )


def _substance(piece: Syntax | None) -> list[Syntax]:
    lines = piece.body if isinstance(piece, t.Block) else ()
    return [*([piece.kind] if isinstance(piece, t.Declaration) else []), *filterfalse(is_only_words, lines)]


def is_only_words(line: Syntax) -> bool:
    match line:
        case t.Footnote(condition=condition):
            return not condition
        case t.Remark(verb="note") | t.Wording(phrase="asks") | t.AskedAfter():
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


def as_law(provision: t.Provision) -> t.Provision:
    """Without its remarks on the input: the notes that were written beside a check of sanity."""
    if not any(each.checks_input for each in provision.lines(t.Provision)):
        return provision
    notes = [
        x for x in provision.lines(t.Remark) if x.verb == "note" and x.place.file == provision.place.file
    ]
    return replace(provision, body=tuple(line for line in provision.body if line not in notes))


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


def find_edits(old: Code, new: Code, pairs: Correspondence | None = None) -> list[Edit]:
    pairs = pairs or Correspondence(old, new)
    before, after = (_pieces_that_tell(code, pairs) for code in (old, new))
    recast = (old.facts.keys() & new.derived.keys()) | (new.facts.keys() & old.derived.keys())
    formerly: dict[str, list[str]] = defaultdict(list)
    for id, piece in before.items():
        if isinstance(piece, t.Provision):
            now = pairs.forward.get(id) or [lapsed_name(pairs, id)]
        else:
            now = [piece_id(pairs.restated(piece)) if isinstance(piece, t.Outside) else id]
        for each in now:
            formerly[each].append(id)
    edits = []
    for id in in_order(formerly, after):
        for was in formerly.get(id) or [""]:
            first, second = before.get(was), after.get(id)
            restated = first and second and _restated(pairs, first, second)
            moved = was if first and was != id else ""
            if moved or (restated or first) != second or _table_differs(old, new, second):
                makers = _makers(old, new, id) or (_makers(old, new, moved) if moved else ())
                edits.append(Edit(id, first, second, makers, id.partition(" ")[2] in recast, moved, restated))
    return edits


def _pieces_that_tell(code: Code, pairs: Correspondence) -> Pieces:
    """Each edition leaves out other lines of the vocabulary, and that is no change of the law."""
    pieces, old, new = pieces_of(code), pairs.old.source, pairs.new.source
    if not old.vocabulary or old.vocabulary != new.vocabulary or old.editions == new.editions:
        return pieces
    amended = {key for source in (old, new) for key, _ in source.history}
    for id, provision in code.provisions.items():
        if provision.checks_input and id not in amended:
            del pieces[id]
        elif (law := as_law(provision)) is not provision:
            pieces[id] = replace(law, body=tuple(own_lines(law)))
    return {
        id: piece
        for id, piece in pieces.items()
        if id in amended
        or not (
            old.shares(piece) or (not pairs.related and isinstance(piece, t.Outside | t.Reading | t.Header))
        )
    }


def _restated(pairs: Correspondence, old: Syntax, new: Syntax) -> Syntax | None:
    """The old piece with the new one's number, and with its references following."""
    if pairs.by_number and pairs.old.source.moves == pairs.new.source.moves:
        return None
    old = old if pairs.old.source.shares(old) else pairs.restated(old)
    if not isinstance(old, t.Provision) or not isinstance(new, t.Provision):
        return old
    # Topics are how the two were paired, and the numbers of conditions follow their item's.
    lines = [[line for line in each.body if not isinstance(line, t.Topic)] for each in (old, new)]
    if old.title == new.title and [*map(unlabelled, lines[0])] == [*map(unlabelled, lines[1])]:
        return new
    return replace(old, kind=new.kind, number=new.number, parent=new.parent)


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
