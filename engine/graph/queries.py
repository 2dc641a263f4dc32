"""What a provision refers to, what refers to it, and the way from one to another."""

import itertools
from collections.abc import Collection
from typing import Literal

import networkx as nx

from ..compile.index import Index
from ..errors import UsageError, did_you_mean
from .building import KINDS, Edge, Graph, ancestors, edges_of, family, part_of

Direction = Literal["both", "out", "in"]


def find_node(graph: Graph, written: str) -> str:
    """The provision or outside document that a user names, in any case and with or without a prefix."""
    if written in graph:
        return written
    code, wanted = graph.graph["code"], _plain(written)
    outside = {_plain(id): id for id in graph if graph.nodes[id]["external"]}
    for name in (wanted, wanted.removeprefix(_plain(code.cited_as)).strip()):
        if name in outside:
            return outside[name]
    try:
        return str(code.provision(written).id)
    except UsageError:
        pass
    holding = [id for name, id in outside.items() if wanted and f" {wanted} " in f" {name} "]
    if len(holding) == 1:
        return holding[0]
    under = holding or [id for id in graph if id.startswith(f"{wanted}.") and " " not in id]
    hint = f"Name one of: {', '.join(under)}." if under else did_you_mean(written, graph)
    raise UsageError(
        f"{code.id} has no provision `{written}`, and cites no such document. "
        + (hint or "`muntin graph` lists them all.")
    )


def _plain(text: str) -> str:
    return " ".join(word for word in text.lower().replace(",", " ").split() if word not in ("section", "§"))


def around(
    graph: Graph, id: str, *, depth: int = 1, direction: Direction = "both", kinds: Collection[str] = KINDS
) -> Graph:
    """The provision, all that is inside it, and whatever lies within `depth` references of those."""
    id = find_node(graph, id)
    links = [edge for edge in edges_of(graph) if edge[2] in kinds and edge[2] != "contains"]
    inside, edges = set(family(graph, id)), set()
    for _ in range(min(depth, len(graph))):
        if direction != "in":
            edges |= {edge for edge in links if edge[0] in inside}
        if direction != "out":
            edges |= {edge for edge in links if edge[1] in inside}
        inside |= {member for edge in edges for end in edge[:2] for member in family(graph, end)}
    if direction != "out":
        relieving = Index(graph.graph["code"]).exceptions.get(id, [])
        above = ancestors(graph, id)
        edges |= {
            edge for edge in links if edge[2] == "excepts" and edge[0] in relieving and edge[1] in above
        }
    nodes = {id, *(end for edge in edges for end in edge[:2])}
    if "contains" in kinds:
        nodes |= {*family(graph, id), *ancestors(graph, id)}
        edges |= {edge for edge in edges_of(graph) if edge[2] == "contains" and nodes.issuperset(edge[:2])}
    return part_of(graph, nodes, edges, [id])


def of_kinds(graph: Graph, kinds: Collection[str]) -> Graph:
    edges = {edge for edge in edges_of(graph) if edge[2] in kinds}
    return part_of(graph, set(graph), edges, graph.graph.get("focus", []))


def path(graph: Graph, start: str, end: str, kinds: Collection[str] = KINDS) -> list[Edge]:
    """
    The edges of a shortest way between two nodes, in order from `start`, or none if nothing joins them.
    It follows the arrows if it can, else goes wholly against them, else takes them in either direction.
    """
    start, end = find_node(graph, start), find_node(graph, end)
    forward: nx.DiGraph[str] = nx.DiGraph()
    forward.add_nodes_from(graph)
    for edge in sorted(edges_of(graph), key=lambda edge: -KINDS.index(edge[2])):
        if edge[2] in kinds:
            forward.add_edge(edge[0], edge[1], edge=edge)
    backward = forward.reverse()
    # To reach an item is to reach the clause that holds it, so the last steps may go outward.
    for inner in family(graph, end)[1:] if "contains" in kinds else ():
        outer = graph.nodes[inner]["parent"]
        forward.add_edge(inner, outer, edge=(outer, inner, "contains"))
    for ways in (forward, backward, nx.compose(backward, forward)):
        if nx.has_path(ways, start, end):
            return [ways[a][b]["edge"] for a, b in itertools.pairwise(nx.shortest_path(ways, start, end))]
    return []


def path_graph(graph: Graph, start: str, end: str, edges: Collection[Edge]) -> Graph:
    return part_of(graph, {start, end}, set(edges), [start, end])
