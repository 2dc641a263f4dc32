"""What amendments did to each provision, with those that they deleted put back for display."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...language.code import Code
from ...language.syntax.ids import is_under
from .building import Graph, family, numbered_above

_OPENING = re.compile(r"(clause|item|rule|exception|table) (\S+ )?[\"“](.*)[\"”]$", re.MULTILINE)
_EXCEPTS = re.compile(r"^  excepts (.*)", re.MULTILINE)


class Deleted(NamedTuple):
    id: str
    kind: str
    title: str
    parent: str
    excepted: list[str]


def with_deletions(part: Graph, section: str = "") -> Graph:
    """The graph and the deleted provisions that belong to its focus, or to the section that it shows."""
    code, shown = part.graph["code"], part.copy()
    focus = {member for id in part.graph.get("focus", []) for member in family(part, id)}
    names: dict[str, str] = {}
    for gone in deletions(code):
        holder = gone.parent or numbered_above(code, gone.id)
        is_in_section = section and is_under(gone.id.removeprefix("Table "), section)
        if focus and not (is_in_section or {holder, *gone.excepted} & {*focus, *names}):
            continue
        # Another provision may have taken the number.
        id = names[gone.id] = f"{gone.id} (formerly)" if gone.id in code.provisions else gone.id
        if id in shown and shown.nodes[id]["kind"] != "dangling":
            continue
        parent = names.get(gone.parent, gone.parent)
        node = {"kind": gone.kind, "title": gone.title, "parent": parent, "change": "deleted"}
        shown.add_node(id, external=False, amended=True, **node)
        links = [(names.get(holder, holder), id, "contains")]
        links += [(id, names.get(other, other), "excepts") for other in gone.excepted]
        for source, target, kind in links:
            if source in shown and target in shown:
                shown.add_edge(source, target, kind, kind=kind, via=())
    return _in_order(shown, list(names.values()))


def in_force(graph: Graph) -> Graph:
    """Without the deleted provisions. One that is still cited stays, as a citation that leads nowhere."""
    live = graph.copy()
    for id, node in graph.nodes(data=True):
        if node["change"] == "deleted":
            edges = [*live.in_edges(id, keys=True), *live.out_edges(id, keys=True)]
            live.remove_edges_from(edge for edge in edges if edge[2] != "cites")
            if not live.degree(id):
                live.remove_node(id)
            else:
                live.nodes[id].update(
                    external=True, kind="dangling", title="", parent="", amended=False, change=""
                )
    return live


def deletions(code: Code) -> Iterator[Deleted]:
    """The history keeps the last text of each, which is all that is left of it."""
    for id, change in code.source.history:
        if change.description.startswith(f"deleted {id} ") and (opening := _OPENING.match(change.before)):
            kind, _, title = opening.groups("")
            parent = "" if kind in ("clause", "table") else id.rpartition(f" {kind}")[0]
            named = [each for line in _EXCEPTS.findall(change.before) for each in line.split(", ")]
            yield Deleted(id, kind, title, parent, named or [parent] * (kind == "exception"))


def _in_order(graph: Graph, deleted: list[str]) -> Graph:
    """Each deleted provision stands after the one before it by number."""
    order = [id for id in graph if id not in deleted]
    for id in dict.fromkeys(deleted):
        earlier = [other for other in order if not graph.nodes[other]["external"] and _key(other) < _key(id)]
        order.insert(order.index(max(earlier, key=_key)) + 1 if earlier else 0, id)
    ordered = type(graph)(**graph.graph)
    ordered.add_nodes_from((id, graph.nodes[id]) for id in order)
    for source, target, kind, data in graph.edges(keys=True, data=True):
        ordered.add_edge(source, target, kind, **data)
    return ordered


def _key(id: str) -> list[str]:
    return [word.zfill(9) if word.isdecimal() else word for word in re.findall(r"\d+|[A-Za-z]+", id)]
