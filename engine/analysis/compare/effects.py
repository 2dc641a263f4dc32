"""What each edit can reach, in the code that has it and in the code that lacks it."""

import functools
from collections.abc import Sequence

from ...language.code import Code
from ...language.syntax import tree as t
from ..graph import Graph, Reached, build_graph
from ..graph.reaching import Key, influence_of, reach_from
from .parts import Edit, find_edits, in_order


class Effects:
    def __init__(self, old: Code, new: Code) -> None:
        self.old, self.new = old, new
        self.edits = find_edits(old, new)
        self.order = in_order(old.provisions, new.provisions)
        """The provisions of either code, as the book would have them."""

    @functools.cached_property
    def graphs(self) -> tuple[Graph, Graph]:
        return build_graph(self.new), build_graph(self.old)

    @functools.cached_property
    def deciding(self) -> dict[str, set[str]]:
        """For each edit that can alter a status, the provisions whose results it can alter."""
        return {
            edit.id: {
                each.id for graph in self.graphs for each in influence_of(graph).reached(_keys(graph, [edit]))
            }
            for edit in self.edits
            if edit.can_decide
        }

    def reached(self) -> list[Reached]:
        """The provisions of the new code that the edits reach, other than those edited."""
        found: dict[str, Reached] = {}
        for graph in self.graphs:
            changed = [edit.id for edit in self.edits if edit.can_decide and edit.id in graph]
            keys = _keys(graph, [edit for edit in self.edits if edit.can_decide])
            for each in reach_from(graph, changed, keys):
                if each.id not in found or each.results > found[each.id].results:
                    found[each.id] = each
        decided = {edit.id for edit in self.edits if edit.can_decide}
        return [found[id] for id in self.new.provisions if id in found and id not in decided]


def _keys(graph: Graph, edits: Sequence[Edit]) -> list[Key]:
    influence, keys = influence_of(graph), []
    code = influence.code
    for edit in edits:
        piece = edit.new or edit.old
        if edit.id in code.provisions:
            old, new = (
                each.lines(t.Define) if isinstance(each, t.Provision) else [] for each in (edit.old, edit.new)
            )
            untouched = {("name", line.name) for line in old if line in new}
            keys += [key for key in influence.keys(edit.id) if key not in untouched]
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
