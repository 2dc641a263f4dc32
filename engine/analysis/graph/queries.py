"""What a provision refers to, what refers to it, and the way from one to another."""

import itertools
from collections.abc import Collection
from typing import Literal

from ...base.errors import UsageError
from ...language.syntax.ids import is_under
from ...network.index import Index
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
    if written in code.facts or written in code.derived:
        raise UsageError(
            f"`{written}` is a fact or value, not a provision. For all that depends on it, "
            f"write `muntin graph {written} --reach`."
        )
    words = written.split()
    for at in range(1, len(words)):
        if (first := " ".join(words[:at])) in graph and (second := " ".join(words[at:])) in graph:
            raise UsageError(
                f'This names two provisions. For the path between them, write `{first} --to "{second}"`.'
            )
    under = holding or _section(graph, written)
    hint = f"Name one of: {', '.join(under)}." if under else code.hint(written, graph)
    raise UsageError(
        f"{code.id} has no provision `{written}`, and cites no such document. "
        + (hint or "`muntin graph` lists them all.")
    )


def find_nodes(graph: Graph, written: str) -> list[str]:
    """As `find_node`, but a section's number stands for its clauses and tables."""
    return _section(graph, written) or [find_node(graph, written)]


def section_named(graph: Graph, written: str) -> str:
    """The number, with any prefix left off, if clauses stand under it and none has it."""
    code, words = graph.graph["code"], _plain(written).split()
    number = words[-1] if words else ""
    is_prefix = not any(
        word in graph or word in ("item", "exception", "rule", "table") for word in words[:-1]
    )
    is_outside = _plain(written) in (_plain(id) for id in graph if graph.nodes[id]["external"])
    tops = [provision.number for provision in code.provisions.values() if not provision.parent]
    if not is_prefix or is_outside or any(id.lower() == number for id in code.provisions):
        return ""
    return next((top[: len(number)] for top in tops if number and is_under(top.lower(), number)), "")


def _section(graph: Graph, written: str) -> list[str]:
    section, provisions = section_named(graph, written), graph.graph["code"].provisions
    return [
        id
        for id, each in provisions.items()
        if section and not each.parent and is_under(each.number, section)
    ]


def _plain(text: str) -> str:
    return " ".join(word for word in text.lower().replace(",", " ").split() if word not in ("section", "§"))


def around(
    graph: Graph, id: str, *, depth: int = 1, direction: Direction = "both", kinds: Collection[str] = KINDS
) -> Graph:
    """The provision or section, all that is inside it, and whatever lies within `depth` references."""
    focus = find_nodes(graph, id)
    members = {member for node in focus for member in family(graph, node)}
    links = [edge for edge in edges_of(graph) if edge[2] in kinds and edge[2] != "contains"]
    inside, edges = set(members), set()
    for _ in range(min(depth, len(graph))):
        if direction != "in":
            edges |= {edge for edge in links if edge[0] in inside}
        if direction != "out":
            edges |= {edge for edge in links if edge[1] in inside}
        inside |= {member for edge in edges for end in edge[:2] for member in family(graph, end)}
    above = ancestors(graph, focus[0])
    if direction != "out":
        relieving = graph.graph["code"].kept(Index).exceptions.get(focus[0], [])
        edges |= {
            edge for edge in links if edge[2] == "excepts" and edge[0] in relieving and edge[1] in above
        }
    nodes = {*focus, *(end for edge in edges for end in edge[:2])}
    if "contains" in kinds:
        holds = [edge for edge in edges_of(graph) if edge[2] == "contains"]
        nodes |= {*members, *above, *(end for edge in holds if set(focus) & {*edge[:2]} for end in edge[:2])}
        edges |= {edge for edge in holds if nodes.issuperset(edge[:2])}
    return part_of(graph, nodes, edges, focus)


def of_kinds(graph: Graph, kinds: Collection[str]) -> Graph:
    edges = {edge for edge in edges_of(graph) if edge[2] in kinds}
    return part_of(graph, set(graph), edges, graph.graph.get("focus", []))


def path(graph: Graph, start: str, end: str, kinds: Collection[str] = KINDS) -> list[Edge]:
    """The edges of a shortest way, in order from `start`, or none if nothing joins the two."""
    return route(graph, start, end, kinds)[1]


def route(graph: Graph, start: str, end: str, kinds: Collection[str]) -> tuple[list[str], list[Edge]]:
    """
    The stops and edges of a shortest way between two provisions, documents or sections.
    It follows the arrows if it can, else goes wholly against them, else takes them in either direction.
    """
    import networkx as nx

    starts, ends = find_nodes(graph, start), find_nodes(graph, end)
    forward: nx.DiGraph[str] = nx.DiGraph()
    forward.add_nodes_from(graph)
    for edge in sorted(edges_of(graph), key=lambda edge: -KINDS.index(edge[2])):
        if edge[2] in kinds:
            forward.add_edge(edge[0], edge[1], edge=edge)
    backward = forward.reverse()
    # To reach an item is to reach the clause that holds it, so the last steps may go outward.
    for inner in (each for id in ends if "contains" in kinds for each in family(graph, id)[1:]):
        outer = graph.nodes[inner]["parent"]
        if not forward.has_edge(inner, outer):
            forward.add_edge(inner, outer, edge=(outer, inner, "contains"))
    for ways in (forward, backward, nx.compose(backward, forward)):
        found = (nx.shortest_path(ways, first) for first in starts)
        if stops := min((to[last] for to in found for last in ends if last in to), key=len, default=None):
            return stops, [ways[a][b]["edge"] for a, b in itertools.pairwise(stops)]
    return [], []


def path_graph(graph: Graph, start: str, end: str, edges: Collection[Edge]) -> Graph:
    return part_of(graph, {start, end}, set(edges), [start, end])
