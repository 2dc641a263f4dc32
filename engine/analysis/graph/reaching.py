"""Everything that a change can reach. It follows the compiler's own record of what uses what."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

from ...language.code import Code
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...network.program import compile_code
from .building import Graph, edges_of, family, holder_of, part_of
from .mentions import behind, citations, cited_ids, mentions, own_lines
from .queries import find_nodes

Key: TypeAlias = tuple[str, str]
"""A role of the compiler's and its id, a provision's `lines`, or a `group`, `lookup` or `part`."""

_OF_A_PROVISION = ("lines", "when", "would", "applies", "force", "met")


class Reached(NamedTuple):
    id: str
    through: str
    """The provision before it on the way from the change. Empty if it uses the changed name itself."""
    via: str
    """The name that carries the change to it, if one does."""
    results: bool
    """Its results can change. Otherwise only its text refers to something that is reached."""


class Influence:
    """Which parts of a code can alter which others. It errs only by reaching too far."""

    def __init__(self, code: Code) -> None:
        self.code, lowering = code, compile_code(code).lowering
        self.index = lowering.index
        self._users: dict[Key, dict[Key, None]] = defaultdict(dict)
        for part in range(max(1, len(code.parts))):
            for id in code.provisions:
                lowering.use("force", id, part)
                lowering.use("met", id, part)
            for name in (*code.facts, *code.derived):
                lowering.name(name, part)
        for user, used in lowering.uses.items():
            self._link((source[:2] for source in used), user[:2])
        for name in (*code.facts, *self.index.definitions):
            self._note(behind(self.index, name), [("name", name)])
        for provision in code.provisions.values():
            for line in own_lines(provision):
                self._note(mentions(code, [line]), self._fed_by(provision, line), ("lines", provision.id))
            if provision.lines(t.For):
                self._link((("part", p.name) for p in code.parts), ("when", provision.id))
        for declared in code.parts:
            self._link(mentions(code, declared.lines(t.When)), ("part", declared.name))

    def _link(self, sources: Iterable[Key], *users: Key) -> None:
        for source in sources:
            self._users[source] |= dict.fromkeys(users)

    def _note(self, found: Iterable[Key], fed: list[Key], reader: Key | None = None) -> None:
        """The compiler records neither groups and lookups, nor a test of whether a fact is given."""
        for sort, id in found:
            if reader:
                self._link([("force" if sort == "applies" else sort, id)], reader)
            if sort in ("group", "lookup") or (sort == "name" and id in self.code.facts):
                self._link([(sort, id)], *fed)

    def _fed_by(self, provision: t.Provision, line: e.Syntax) -> list[Key]:
        if isinstance(line, t.When):
            return [("when", provision.id)]
        if isinstance(line, t.Let | t.Define):
            return [("name", line.name)]
        if isinstance(line, t.Heading | t.Cells):
            return [("name", gives.name) for gives in provision.lines(t.Gives)]
        if isinstance(line, t.Require) or (isinstance(line, t.Remark) and line.verb != "note"):
            return [("met", id) for id in _and_above(self.code, provision.id)]
        return []

    def keys(self, id: str) -> list[Key]:
        """All that a change to the provision's own lines can alter at once."""
        defined = [("name", name) for name, (owner, _) in self.index.definitions.items() if owner == id]
        duties = self.index.with_duties(self.code.provisions[id])
        around = [("met", above) for above in _and_above(self.code, id)[1:] if duties]
        return [*((role, id) for role in _OF_A_PROVISION), *defined, *around]

    def reached(self, starts: Iterable[Key]) -> list[Reached]:
        """The provisions whose results can change, nearest first."""
        came_from = {key: ("", key[1] if key[0] not in _OF_A_PROVISION else "") for key in starts}
        found: dict[str, Reached] = {}
        pending = list(came_from)
        for key in pending:
            through, via = came_from[key]
            if key[0] in _OF_A_PROVISION:
                found.setdefault(key[1], Reached(key[1], through, via, True))
                through, via = key[1], ""
            else:
                through, via = through or self.index.definitions.get(key[1], ("",))[0], key[1]
            for user in self._users.get(key, ()):
                if user not in came_from:
                    came_from[user] = through, via
                    pending.append(user)
        return list(found.values())


def _and_above(code: Code, id: str) -> list[str]:
    return [id, *_and_above(code, code.provisions[id].parent)] if id in code.provisions else []


def reach(graph: Graph, id: str) -> list[Reached]:
    """What a change to a provision, section, outside document or fact can reach, in the book's order."""
    code: Code = graph.graph["code"]
    influence = code.kept(Influence)
    if id in code.facts or id in code.derived:
        return reach_from(code, [], [("name", id)])
    changed = [member for node in find_nodes(graph, id) for member in family(graph, node)]
    keys = [key for member in changed if member in code.provisions for key in influence.keys(member)]
    return reach_from(code, changed, keys)


def reach_from(code: Code, changed: list[str], keys: Iterable[Key]) -> list[Reached]:
    """What is reached by the results of `keys`, and then by citing any of that or of `changed`."""
    found = {each.id: each for each in code.kept(Influence).reached(keys)}
    for id, results in {**dict.fromkeys(changed, False), **dict.fromkeys(found, True)}.items():
        for above in _and_above(code, id)[1:]:
            if above not in found or not (found[above].through or found[above].via):
                found[above] = Reached(above, id, "", results)
    citers, holders = defaultdict(list), {}
    for id, provision in code.provisions.items():
        holders[id] = holder_of(code, provision)
        for reference in citations(provision):
            for target in cited_ids(code, reference) or [str(reference)]:
                citers[target].append(id)
    pending = [*changed, *found]
    for id in pending:
        # To cite a clause is to cite all that is inside it or numbered under it.
        cited: str | None = id
        while cited:
            for citer in citers.pop(cited, ()):
                if citer not in found:
                    found[citer] = Reached(citer, cited, "", False)
                    pending.append(citer)
            cited = holders.get(cited)
    return [found[id] for id in code.provisions if id in found and id not in changed]


def reach_graph(graph: Graph, id: str, reached: Iterable[Reached]) -> Graph:
    """The changed provision, what it reaches, and the edges among them."""
    code = graph.graph["code"]
    focus = [] if id in code.facts or id in code.derived else find_nodes(graph, id)
    start = [member for node in focus for member in family(graph, node)]
    nodes = {*start, *(each.id for each in reached)}
    return part_of(graph, nodes, {edge for edge in edges_of(graph) if nodes.issuperset(edge[:2])}, focus)
