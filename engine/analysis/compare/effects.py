"""What each edit can reach, in the code that has it and in the code that lacks it."""

import functools
from collections.abc import Sequence

from ...language.code import Code
from ...language.syntax import tree as t
from ..correspondence.findings import lapsed_name
from ..correspondence.provisions import Correspondence
from ..graph.reaching import Influence, Key, Reached, reach_from
from .parts import Edit, find_edits, in_order


class Effects:
    def __init__(self, old: Code, new: Code) -> None:
        self.old, self.new = old, new
        self.pairs = Correspondence(old, new)
        self.edits = find_edits(old, new, self.pairs)
        names = (name for id in old.provisions for name in (self._new_name(id), lapsed_name(self.pairs, id)))
        self.order = in_order(dict.fromkeys(names), new.provisions)
        """The provisions of either code, as the book would have them."""

    def _new_name(self, id: str) -> str:
        return self.pairs.number(id) if id in self.pairs.forward else lapsed_name(self.pairs, id)

    @functools.cached_property
    def deciding(self) -> dict[str, set[str]]:
        """For each edit that can alter a status, the provisions whose results it can alter."""
        deciding: dict[str, set[str]] = {}
        for edit in (edit for edit in self.edits if edit.can_decide):
            new, old = (
                [each.id for each in code.kept(Influence).reached(_keys(code, [edit], is_old))]
                for is_old, code in enumerate((self.new, self.old))
            )
            deciding.setdefault(edit.id, set()).update(new, map(self._new_name, old))
        return deciding

    def reached(self) -> list[Reached]:
        """The provisions of the new code that the edits reach, other than those edited."""
        found: dict[str, Reached] = {}
        deciding = [edit for edit in self.edits if edit.can_decide]
        for is_old, code in enumerate((self.new, self.old) if self.pairs.related else ()):
            changed = [id for edit in deciding if (id := _id_in(edit, is_old)) in code.provisions]
            for each in reach_from(code, changed, _keys(code, deciding, is_old)):
                id = self._new_name(each.id) if is_old else each.id
                if id not in found or each.results > found[id].results:
                    found[id] = each._replace(id=id)
        decided = {edit.id for edit in deciding}
        return [found[id] for id in self.new.provisions if id in found and id not in decided]


def _id_in(edit: Edit, is_old: int) -> str:
    """Empty for a provision that this side lacks, though it may have another of that number."""
    if isinstance(edit.new or edit.old, t.Provision) and not (edit.old if is_old else edit.new):
        return ""
    return edit.was if is_old and edit.was else edit.id


def _keys(code: Code, edits: Sequence[Edit], is_old: int) -> list[Key]:
    influence, keys = code.kept(Influence), []
    for edit in edits:
        piece = edit.new or edit.old
        if (id := _id_in(edit, is_old)) in code.provisions:
            old, new = (
                each.lines(t.Define) if isinstance(each, t.Provision) else [] for each in (edit.old, edit.new)
            )
            untouched = {("name", line.name) for line in old if line in new}
            keys += [key for key in influence.keys(id) if key not in untouched]
        elif isinstance(piece, t.Declaration | t.Define):
            # A fact that is `like` another takes its range and nominal sizes.
            declared = t.Block(body=code.source.blocks).lines(t.Declaration)
            alike = [each.name for each in declared if each.kind == t.KindName("like", (piece.name,))]
            keys += [("name", name) for name in (piece.name, *alike)]
        elif isinstance(piece, t.ChoiceList):
            names = (*code.facts, *code.derived)
            keys += [("name", name) for name in names if code.kind(name).choice.name == piece.name]
        elif isinstance(piece, t.Group | t.Lookup | t.Part):
            keys.append((type(piece).__name__.lower(), piece.name))
    return keys
