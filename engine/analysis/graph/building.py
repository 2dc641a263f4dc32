"""Builds the citation graph. An edge runs from the provision that refers to the one referred to."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, TypeAlias

from ...language.code import Code
from ...language.syntax import tree as t
from ...network.index import Index
from .mentions import Mention, behind, citations, cited_ids, mentions, own_lines

if TYPE_CHECKING:
    import networkx as nx

Graph: TypeAlias = "nx.MultiDiGraph[str]"
"""Edges are keyed by their kind. `graph.graph["code"]` is the code that it was built from."""

Edge: TypeAlias = tuple[str, str, str]
"""A source, a target and a kind."""

KINDS = ("cites", "uses", "excepts", "contains")


def _empty_graph(**about: Any) -> Graph:
    # Comparing two codes needs this package, but no graph.
    import networkx

    return networkx.MultiDiGraph(**about)


def build_graph(code: Code) -> Graph:
    graph = _empty_graph(code=code)
    index = code.kept(Index)
    for provision in code.provisions.values():
        graph.add_node(
            provision.id,
            external=False,
            kind=provision.kind,
            title=provision.title,
            parent=provision.parent,
            amended=bool(provision.changes),
            change=_change(provision),
        )
    terms = {line.term.lower(): p.id for p in code.provisions.values() for line in p.lines(t.Term)}
    for provision in code.provisions.values():
        _add_citations(graph, code, provision)
        for target, name in _used(index, terms, provision):
            if target != provision.id:
                _link(graph, provision.id, target, "uses", name)
        if provision.is_exception:
            for target in index.targets(provision):
                _link(graph, provision.id, target, "excepts")
        if holder := holder_of(code, provision):
            _link(graph, holder, provision.id, "contains")
    return graph


def _change(provision: t.Provision) -> str:
    if provision.added_by:
        return "added"
    is_replaced = any(change.description.startswith("replaced it") for change in provision.changes)
    return "replaced" if is_replaced else "amended" if provision.changes else ""


def holder_of(code: Code, provision: t.Provision) -> str:
    return provision.parent or numbered_above(code, provision.id)


def numbered_above(code: Code, id: str) -> str:
    """The nearest clause that this one is numbered under: 12.1 for 12.1.3."""
    above = re.sub(r"[.(:-]?[^.(:-]*$", "", id, count=1)
    return above if not above or above in code.provisions else numbered_above(code, above)


def _link(graph: Graph, source: str, target: str, kind: str, name: str = "") -> None:
    via: tuple[str, ...] = graph[source][target][kind]["via"] if graph.has_edge(source, target, kind) else ()
    graph.add_edge(source, target, kind, kind=kind, via=(*via, name) if name and name not in via else via)


def _add_citations(graph: Graph, code: Code, provision: t.Provision) -> None:
    titles = {str(line.reference): line.title for line in code.outside}
    for reference in citations(provision):
        targets, id = cited_ids(code, reference), str(reference)
        if not targets and id not in graph:
            kind = "outside" if id in titles or reference.document else "dangling"
            title = titles.get(id, "")
            graph.add_node(id, external=True, kind=kind, title=title, parent="", amended=False, change="")
        for target in targets or [id]:
            _link(graph, provision.id, target, "cites")


def _used(index: Index, terms: dict[str, str], provision: t.Provision) -> Iterator[tuple[str, str]]:
    """The provisions whose results it reads, each with the name that carries the result."""
    code = index.code
    # Clauses that each work out their own `design_load` share a name, and do not use one another.
    seen = {Mention("name", line.name) for line in provision.lines(t.Let) if not line.at_least}
    pending = list(mentions(code, own_lines(provision)))
    for mention in pending:
        if mention in seen:
            continue
        seen.add(mention)
        sort, id = mention
        if sort in ("applies", "met"):
            yield id, ""
        elif sort == "name":
            owner = index.definitions.get(id, ("",))[0]
            givers = [owner] if owner else [giver.id for giver, _ in index.givers.get(id, ())]
            yield from ((giver, id) for giver in givers)
            if id in code.facts and code.label(id).lower() in terms:
                yield terms[code.label(id).lower()], id
            if not givers:
                pending += behind(index, id)


def part_of(graph: Graph, nodes: set[str], edges: set[Edge], focus: list[str]) -> Graph:
    """A new graph of those nodes and edges, in the book's order. `focus` is what the question was about."""
    kept = nodes | {end for edge in edges for end in edge[:2]}
    part = _empty_graph(code=graph.graph["code"], focus=focus)
    part.add_nodes_from((id, data) for id, data in graph.nodes(data=True) if id in kept)
    for source, target, kind, data in graph.edges(keys=True, data=True):
        if (source, target, kind) in edges:
            part.add_edge(source, target, kind, **data)
    return part


def edges_of(graph: Graph) -> list[Edge]:
    return [(source, target, data["kind"]) for source, target, data in graph.edges(data=True)]


def family(graph: Graph, id: str) -> list[str]:
    """The node, and the items and exceptions inside it."""
    provision = graph.graph["code"].provisions.get(id)
    return [member.id for member in provision.family()] if provision else [id]


def ancestors(graph: Graph, id: str) -> list[str]:
    """The provisions that it lies inside, nearest first."""
    provision = graph.graph["code"].provisions.get(id)
    parent = provision.parent if provision else graph.nodes[id]["parent"] if id in graph else ""
    return [parent, *ancestors(graph, parent)] if parent else []
