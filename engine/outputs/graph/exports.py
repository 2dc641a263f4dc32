"""The graph in other programs' formats. In each, a title is text and never markup."""

import re
from collections.abc import Mapping

import networkx as nx

from ...analysis.graph.building import Graph, edges_of
from ...analysis.graph.changes import in_force
from ..terminal import harmless

COLOURS = {"cites": "#3d4a5c", "uses": "#1769c2", "excepts": "#c0392b", "contains": "#a0a8b4"}
_DOT_STYLES = {"cites": "solid", "uses": "dashed", "excepts": "bold", "contains": "dotted"}
_MERMAID_ARROWS = {"cites": "-->", "uses": "-.->", "excepts": "==>", "contains": "---"}


def plain(text: str) -> str:
    """One line, with only the characters that XML allows."""
    return re.sub("[\ufffe\uffff\n]", " ", harmless(text))


def graph_document(graph: Graph) -> dict[str, object]:
    shown = ("external", "kind", "title", "amended", "change")
    gone = [(id, data) for id, data in graph.nodes(data=True) if data["change"] == "deleted"]
    graph = in_force(graph)
    return {
        "format": 1,
        "code": graph.graph["code"].id,
        "nodes": [{"id": id, **{key: data[key] for key in shown}} for id, data in graph.nodes(data=True)],
        "edges": [
            {"source": source, "target": target, "kind": data["kind"], "via": list(data["via"])}
            for source, target, data in graph.edges(data=True)
        ],
        "deleted": [{"id": id, "kind": data["kind"], "title": data["title"]} for id, data in gone],
    }


def _captions(id: str, node: Mapping[str, str]) -> list[str]:
    return [text for text in (id, node["title"], node["change"] and f"({node['change']})") if text]


def as_graphml(graph: Graph) -> str:
    graph = in_force(graph)
    flat: Graph = nx.MultiDiGraph(code=plain(graph.graph["code"].id))
    for id, data in graph.nodes(data=True):
        flat.add_node(plain(id), **{**data, "title": plain(data["title"])}, label=plain(id))
    for number, (source, target, data) in enumerate(graph.edges(data=True)):
        flat.add_edge(
            plain(source), plain(target), f"e{number}", kind=data["kind"], via=" ".join(data["via"])
        )
    return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', *nx.generate_graphml(flat), ""])


def as_dot(graph: Graph) -> str:
    def escaped(text: str) -> str:
        return plain(text).replace("\\", "\\\\").replace('"', '\\"')

    lines = [
        f'digraph "{escaped(graph.graph["code"].id)}" {{',
        "  rankdir=LR;",
        '  node [shape=box, fontname="Helvetica"];',
        '  edge [fontname="Helvetica"];',
    ]
    for id, data in graph.nodes(data=True):
        # Graphviz reads `&lt;` in a label as an entity.
        label = "\\n".join(escaped(text).replace("&", "&amp;") for text in _captions(id, data))
        lines.append(f'  "{escaped(id)}" [label="{label}"{", style=dashed" if data["external"] else ""}];')
    for source, target, kind in edges_of(graph):
        looks = f'label="{kind}", style={_DOT_STYLES[kind]}, color="{COLOURS[kind]}"'
        lines.append(f'  "{escaped(source)}" -> "{escaped(target)}" [{looks}];')
    return "\n".join([*lines, "}", ""])


def as_mermaid(graph: Graph) -> str:
    def escaped(text: str) -> str:
        return re.sub(r"[^\w .,/'-]|_", lambda match: f"#{ord(match[0])};", plain(text))

    names = {id: f"n{number}" for number, id in enumerate(graph)}
    lines = ["flowchart LR"]
    for id, data in graph.nodes(data=True):
        label = "<br>".join(escaped(text) for text in _captions(id, data))
        lines.append(f'  {names[id]}(["{label}"])' if data["external"] else f'  {names[id]}["{label}"]')
    for source, target, kind in edges_of(graph):
        lines.append(f"  {names[source]} {_MERMAID_ARROWS[kind]}|{kind}| {names[target]}")
    return "\n".join([*lines, ""])
