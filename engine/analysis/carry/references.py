"""Gives the provisions that an amendment's own lines name their numbers in the new code."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ..correspondence.provisions import renumbered_prose
from .counterparts import Counterparts, extent, provisions_of
from .outcomes import NeedsPersonError

S = TypeVar("S", bound=e.Syntax)


class References:
    def __init__(self, counterparts: Counterparts, ahead: Mapping[str, list[str]]) -> None:
        """`ahead` has the new ids of what the amendment adds, since a line may name one further on."""
        self.counterparts, self.ahead = counterparts, ahead
        self.remarks: list[str] = []
        """What a person should know of the instruction in hand, though it is carried."""

    def carried(self, node: S) -> S:
        match node:
            case t.Cites(references):
                return replace(node, references=tuple(new for old in references for new in self.cited(old)))
            case t.Excepts(references) | t.Notwithstanding(references):
                return replace(node, references=self._all(references))
            case e.ApartFrom(_, provisions):
                return replace(node, provisions=self._all(provisions))
            case e.Applies(provision) | e.Met(provision):
                ids = [reference.id for reference in self._all([provision])]
                return replace(node, provision=e.Reference(self.counterparts.one(provision.id, ids)))
        return renumbered_prose(e.map_children(node, self.carried), self._in_prose)

    def as_near_as_can_be(self, node: S) -> S:
        """A line of the old code, to compare with the new. A number with no counterpart matches none."""
        if isinstance(node, e.Reference):
            try:
                return replace(node, id=" and ".join(each.id for each in self.cited(node)))
            except NeedsPersonError:
                return replace(node, id=f"the old {node.id}")
        return e.map_children(node, self.as_near_as_can_be)

    def cited(self, reference: e.Reference) -> list[e.Reference]:
        id, pairs = reference.id, self.counterparts
        if reference.document:
            return [reference]
        if isinstance(outside := pairs.old.units().get(f"outside {id}"), t.Outside):
            if not (found := self.outside(outside)):
                raise NeedsPersonError(f"It cites {id} “{outside.title}”, which {pairs.code} does not name.")
            return [found.reference]
        if not extent(pairs.old, id):
            ids = self._further_on(id)
        elif not (ids := pairs.of(id) if id in provisions_of(pairs.old) else [pairs.section_or_none(id)]):
            raise NeedsPersonError(pairs.why_none(id))
        if not all(ids):
            raise NeedsPersonError(
                f"It cites Section {id}, and no one section of {pairs.code} answers to that."
            )
        return [e.Reference(each) for each in ids]

    def outside(self, old: t.Outside) -> t.Outside | None:
        """A standard is known by its name. Another chapter's number may change, so it goes by its title."""
        declared = t.Block(body=self.counterparts.new.blocks).lines(t.Outside)
        if old.reference.document:
            return next((each for each in declared if each.reference == old.reference), None)
        alike = [each for each in declared if each.title == old.title and not each.reference.document]
        alike = [each for each in alike if each == old] or alike
        return alike[0] if len(alike) == 1 else None

    def _all(self, references: Sequence[e.Reference]) -> tuple[e.Reference, ...]:
        pairs, named = self.counterparts, [id for each in references for id in self._or_its_items(each.id)]
        ids = (pairs.whole(id, named) if extent(pairs.old, id) else self._further_on(id) for id in named)
        return tuple(map(e.Reference, dict.fromkeys(id for each in ids for id in each)))

    def _or_its_items(self, id: str) -> list[str]:
        """A list that the new code has broken up stands for its items."""
        provision = provisions_of(self.counterparts.old).get(id)
        if provision and not provision.acts and not self.counterparts.of(id):
            return [item.id for item in provision.lines(t.Provision)] or [id]
        return [id]

    def _further_on(self, id: str) -> list[str]:
        if not (ids := self.ahead.get(id, [id])):
            raise NeedsPersonError(self.counterparts.why_none(id))
        return ids

    def _in_prose(self, id: str) -> str:
        pairs = self.counterparts
        if id in provisions_of(pairs.old):
            ids = pairs.of(id)
        elif isinstance(outside := pairs.old.units().get(f"outside {id}"), t.Outside):
            ids = [found.reference.id] if (found := self.outside(outside)) else []
        else:
            ids = self.ahead.get(id) or [pairs.pairs.number(id)]
        if len(ids) != 1:
            self.remarks.append(f"Its wording names {id}, which has no one counterpart. Reword it.")
        elif ids != [id]:
            self.remarks.append(f"In its wording, {id} became {ids[0]}.")
        return ids[0] if len(ids) == 1 else id
