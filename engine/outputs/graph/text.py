"""The graph, and the answers about it, for a terminal."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from ...analysis.graph.building import KINDS, Edge, Graph, ancestors, edges_of, family
from ...analysis.graph.changes import in_force
from ...analysis.graph.reaching import Reached
from ..terminal import harmless, wrapped

_PASSIVE = {"cites": "cited by", "uses": "used by", "excepts": "excepted by", "contains": "part of"}
_MARKS = {"outside": " (outside)", "dangling": " (not found)"}


def named(graph: Graph, id: str) -> str:
    node = graph.nodes[id]
    mark = f" ({node['change']})" if node["change"] else _MARKS.get(node["kind"], "")
    return f"{id}  {node['title']}".rstrip() + mark


def _page(lines: Iterable[str]) -> str:
    return harmless("\n".join(lines)) + "\n"


def _via(graph: Graph, edge: Edge) -> str:
    names = graph[edge[0]][edge[1]][edge[2]]["via"]
    return f" (for {', '.join(names)})" if names else ""


def whole_text(graph: Graph) -> str:
    """Every provision of the graph or of a part of it, with what it refers to."""
    outside = [id for id in graph if graph.nodes[id]["external"]]
    targets = defaultdict(list)
    for source, target, kind in edges_of(graph):
        targets[source, kind].append(target)
    live = in_force(graph)
    count = f"{len(live) - len(outside)} provisions, {len(outside)} outside, {live.number_of_edges()} links"
    lines, order = [f"{graph.graph['code'].id}: {count}", ""], list(graph)
    for id in order:
        if id not in outside:
            indent = "  " * len(ancestors(graph, id))
            lines.append(indent + named(graph, id))
            for kind in KINDS[:-1]:
                if listed := sorted(targets[id, kind], key=order.index):
                    lines.append(wrapped(", ".join(listed), f"{indent}    {kind:<8}"))
    if outside:
        lines += ["", "Outside this rulebase", *(f"  {named(graph, id)}" for id in outside)]
    return _page(lines)


def around_text(graph: Graph, id: str) -> str:
    """What refers to the provision or to anything inside it, and what those refer to."""
    inside, above = family(graph, id), ancestors(graph, id)
    sections: dict[str, dict[str, list[str]]] = {
        heading: defaultdict(list) for kind in KINDS for heading in (kind, _PASSIVE[kind])
    }
    others: dict[str, list[str]] = {"Inside it": [], "Further out": []}
    place = {node: at for at, node in enumerate(graph)}
    for edge in sorted(edges_of(graph), key=lambda edge: (place[edge[0]], place[edge[1]])):
        source, target, kind = edge
        if kind == "contains":
            if id in (source, target):
                sections[kind if source == id else _PASSIVE[kind]][target if source == id else source] = []
            continue
        if source in inside[1:] and target in inside[1:]:
            others["Inside it"].append(f"  {source} {kind} {target}".replace(f" {id} ", " "))
            continue
        if target == id or (source not in inside and (target in inside or target in above)):
            heading, other, own = _PASSIVE[kind], source, target
        elif source in inside:
            heading, other, own = kind, target, source
        else:
            others["Further out"].append(f"  {source} {kind} {target}")
            continue
        sections[heading][other + "\n" + _via(graph, edge)].append(own)
    lines = [named(graph, id)]
    for heading, entries in sections.items():
        lines += ["", heading.capitalize()] if entries else []
        for entry, own_ends in entries.items():
            other, _, via = entry.partition("\n")
            ends = ", ".join(end.removeprefix(id + " ") for end in inside + above if end in own_ends)
            where = "" if own_ends in ([], [id]) else f" [{ends}]"
            lines.append(wrapped(named(graph, other) + via + where, "  ", "      "))
    for heading, links in others.items():
        lines += ["", heading, *links] if links else []
    return _page(lines if len(lines) > 1 else [*lines, "", "It has no such links."])


def path_text(graph: Graph, start: str, end: str, edges: Sequence[Edge]) -> str:
    if not edges and start != end:
        return _page([f"Nothing links {start} and {end}."])
    lines, at = [named(graph, start)], start
    for edge in edges:
        verb, at = (edge[2], edge[1]) if edge[0] == at else (f"is {_PASSIVE[edge[2]]}", edge[0])
        lines.append(wrapped(f"{verb} {named(graph, at)}{_via(graph, edge)}", "  ", "      "))
    return _page(lines)


def reach_text(graph: Graph, id: str, reached: Sequence[Reached]) -> str:
    lines = [f"A change to {named(graph, id) if id in graph else id}"]
    for results, heading in ((True, "Can change the results of"), (False, "Is referred to, in the text, by")):
        listed = [each for each in reached if each.results == results]
        lines += ["", heading] if listed else []
        lines += [wrapped(f"{named(graph, each.id)}: {_how(each)}", "  ", "      ") for each in listed]
    return _page(lines if reached else [*lines, "", "It reaches no other provision."])


def _how(reached: Reached) -> str:
    if reached.via:
        return f"uses {reached.via}" + (f", from {reached.through}" if reached.through else "")
    if reached.through.startswith(reached.id + " "):
        return f"holds {reached.through}"
    return f"{'depends on' if reached.results else 'cites'} {reached.through}"
