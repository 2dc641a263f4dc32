"""Follows which provision answers to which, while one amendment is laid over two codes."""

import re
from collections.abc import Collection, Iterable, Sequence
from itertools import takewhile
from typing import NamedTuple

from ...base.messages import listed, some_of
from ...codes.amending.draft import Draft, units_of
from ...language.code import Code
from ...language.syntax import tree as t
from ...language.syntax.ids import is_under
from ...language.syntax.moves import Move, follow, is_nested
from ..correspondence.provisions import Correspondence
from .outcomes import NeedsPersonError


class Link(NamedTuple):
    """Two provisions by their present ids. One that the amendment has deleted has none."""

    old: str
    new: str
    name: str
    """The old one's first id."""
    is_doomed: bool = False
    """The amendment deletes the old one, here or further on."""


class Counterparts:
    def __init__(self, pairs: Correspondence, amended: Code) -> None:
        self.pairs, self.code = pairs, pairs.new.id
        self.old, self.new = (Draft(code.source, amended.amendments[-1]) for code in (pairs.old, pairs.new))
        moves = amended.source.moves[len(self.old.moves) :]
        self.links = [
            Link(was, now, was, not follow(was, moves))
            for was, ids in pairs.forward.items()
            for now in ids
            if _is_sure(pairs, was, now)
        ]

    def advance(self, old: Sequence[Move], new: Sequence[Move], added: Iterable[tuple[str, str]]) -> None:
        """Takes in what one instruction did to each code."""
        fresh = [Link(was, now, was) for was, now in added]
        moved = (link._replace(old=follow(link.old, old), new=follow(link.new, new)) for link in self.links)
        written = {link.old for link in fresh}
        self.links = [*(link for link in moved if link.old not in written), *fresh]

    def of(self, id: str) -> list[str]:
        return list(dict.fromkeys(link.new for link in self.links if link.old == id and link.new))

    def sources(self, id: str) -> list[Link]:
        return [link for link in self.links if link.new == id]

    def titled(self, id: str) -> str:
        provision = provisions_of(self.new).get(id)
        return f"{id} “{provision.title}”" if provision else id

    def alone(self, id: str, beside: Collection[str] = ()) -> list[str]:
        """The counterparts of a provision, which must stand for nothing but it and those beside it."""
        if not (found := self.of(id)):
            raise NeedsPersonError(self.why_none(id))
        for now in found:
            if others := [link.name for link in self.sources(now) if link.old not in (id, *beside)]:
                raise NeedsPersonError(
                    f"{id} is now part of {self.titled(now)}, which also covers what was {listed(others)}. "
                    "Decide whether the change is to reach that too."
                )
        return found

    def one(self, id: str, found: Sequence[str]) -> str:
        if found[1:]:
            raise NeedsPersonError(f"{id} is now split into {listed(found)}. Decide which of them is meant.")
        return found[0]

    def whole(self, id: str, beside: Collection[str] = (), with_subsections: bool = False) -> list[str]:
        """The counterparts of a provision or section, where what lies inside it matters too."""
        found = self.alone(id, beside) if id in provisions_of(self.old) else [self.section(id)]
        before = {p.id: p for each in (id, *beside) for p in extent(self.old, each, with_subsections)}
        after = {p.id: p for each in found for p in extent(self.new, each, with_subsections)}
        for member in filter(_is_rule, extent(self.old, id, with_subsections)):
            if outside := [now for now in self.of(member.id) if now not in after]:
                if all(is_under(now, found[0]) for now in outside):
                    raise NeedsPersonError(f"No one section of {self.code} answers to all of {id}.")
                raise NeedsPersonError(
                    f"{id} held {member.id}, which is now {listed(outside)}, outside {listed(found)}."
                )
        self.refuse_newcomers([p for p in after.values() if p.id not in found], before, listed(found))
        return found

    def refuse_newcomers(self, members: Iterable[t.Provision], before: Collection[str], holder: str) -> None:
        """Nobody can have meant an instruction to reach what its section did not then hold."""
        newcomers = []
        for member in filter(_is_rule, members):
            sources = self.sources(member.id)
            is_new = not sources and not member.parent and any(each.acts for each in member.family())
            if is_new or any(link.old and link.old not in before for link in sources):
                newcomers.append(self.titled(member.id))
        if newcomers:
            raise NeedsPersonError(
                f"In {self.code}, {holder} also holds {some_of(newcomers, 3)}. "
                "Decide whether the change is to reach that too."
            )

    def section_or_none(self, id: str) -> str:
        """The section that holds the counterparts of a section's clauses."""
        members = filter(_is_rule, extent(self.old, id, True))
        found = [now.split()[0] for member in members for now in self.of(member.id)]
        if found and all(is_under(now, self.pairs.number(id)) for now in found):
            return self.pairs.number(id)
        columns = zip(*(now.split(".") for now in found), strict=False)
        return ".".join(column[0] for column in takewhile(lambda column: len(set(column)) == 1, columns))

    def section(self, id: str) -> str:
        if section := self.section_or_none(id):
            return section
        raise NeedsPersonError(f"No one section of {self.code} answers to all of {id}.")

    def why_none(self, id: str) -> str:
        old, own = provisions_of(self.old).get(id), self.old.amendment
        if old is None or old.added_by == own:
            return f"It rests on {id}, which is not carried."
        if any(link.old == id for link in self.links):
            return f"What answers to {id} in {self.code} is deleted above."
        origin = f", from {old.added_by.title}," if old.added_by else ""
        why = f"{id} “{old.title}”{origin} has no counterpart in {self.code}."
        alike = [now for now, other in provisions_of(self.new).items() if other.title == old.title]
        return why + f" {listed(alike)} has that title, but no `topic` line pairs them." * bool(alike)

    def clause_number(self, id: str) -> str:
        """Where an added clause or table belongs: under the counterpart of whatever it was numbered under."""
        table, number = "Table " * id.startswith("Table "), id.removeprefix("Table ")
        ends = [len(number)] * bool(table) + [match.start() for match in re.finditer(r"[.(:-]", number)][::-1]
        for parent in (number[:end] for end in ends):
            if parent in provisions_of(self.old):
                homes = self.of(parent)
                if len(homes) == 1 and not is_nested(homes[0]):
                    return table + homes[0] + number.removeprefix(parent)
                if extent(self.new, parent, True):
                    raise NeedsPersonError(
                        f"{id} is numbered under {parent}, which is another provision in {self.code}. "
                        "Give it a new number."
                    )
            elif extent(self.old, parent):
                # A section that is numbered anew by its edition takes its additions along.
                return table + self.pairs.number(parent) + number.removeprefix(parent)
        return id


def provisions_of(draft: Draft) -> dict[str, t.Provision]:
    return {unit.id: unit for unit in units_of(draft.blocks) if isinstance(unit, t.Provision)}


def extent(draft: Draft, id: str, with_subsections: bool = False) -> list[t.Provision]:
    """The provision and all in it. A heading or a section stands for what is numbered under it, too."""
    own = provisions_of(draft).get(id)
    if own and (own.parent or own.kind == "table" or not (own.is_heading or with_subsections)):
        return list(own.family())
    clauses = t.Block(body=draft.blocks).lines(t.Provision)
    return [member for clause in clauses if is_under(clause.number, id) for member in clause.family()]


def _is_rule(provision: t.Provision) -> bool:
    """An exception or a table follows the rule that it serves, wherever an edition prints it."""
    return provision.kind != "table" and not provision.is_exception and " exception" not in provision.id


def _is_sure(pairs: Correspondence, was: str, now: str) -> bool:
    """A number that two unrelated texts share says nothing, unless they give it one title too."""
    old, new = pairs.old.provisions[was], pairs.new.provisions[now]
    if set(old.topics) & set(new.topics) or old.title == new.title:
        return True
    roots = [[edition.folder.resolve() for edition in c.source.editions[:1]] for c in (pairs.old, pairs.new)]
    return roots[0] == roots[1] and not old.added_by and not new.added_by
