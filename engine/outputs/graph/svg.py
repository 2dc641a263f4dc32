"""Draws the graph. A clause is a box, with a row for each item and exception inside it."""

import html
import itertools
import textwrap
import unicodedata
from collections import defaultdict

from ...analysis.graph.building import Edge, Graph, ancestors, edges_of
from .exports import COLOURS, plain
from .placing import Box, Line, Port, lay_out

_WIDTH, _ROW, _MARGIN, _TOP = 300, 36, 24, 84
_BUNDLE = 5
"""So many uses of one clause's items are drawn as one line to the clause."""
_SHIFTS = {"cites": -9, "uses": 0, "excepts": 9, "contains": 14}
_DASHES = {"cites": "none", "uses": "6 3", "excepts": "2 2", "contains": "none"}
_FILLS = {"focus": "#ffe9a8", "outside": "#f1f2f4", "dangling": "#ffc98f"}
_FILLS |= {"added": "#dff3df", "replaced": "#e9e0f7", "amended": "#dcebfa", "deleted": "#fbdcd8"}


def as_svg(graph: Graph) -> str:
    rows: dict[str, list[str]] = defaultdict(list)
    for id in graph:
        rows[[id, *ancestors(graph, id)][-1]].append(id)
    boxes = {clause: Box(_WIDTH, _ROW * len(ids)) for clause, ids in rows.items()}
    ports = {
        id: Port(boxes[clause], _ROW * (at + 0.5))
        for clause, ids in rows.items()
        for at, id in enumerate(ids)
    }
    drawn = {}
    for (source, target, kind), edges in _bundles(graph).items():
        start, end = (Port(ports[id].box, ports[id].offset + _SHIFTS[kind]) for id in (source, target))
        drawn[Line(start, end)] = kind, edges
    between = [line for line in drawn if line.source.box is not line.target.box]
    height = lay_out(list(boxes.values()), between, _WIDTH) + _TOP + _MARGIN
    width = max([700, *(box.x + _WIDTH + 30 for box in boxes.values())]) + 2 * _MARGIN
    focus = graph.graph.get("focus", [])
    span = " to ".join(dict.fromkeys(focus[:1] + focus[-1:]))
    code = graph.graph["code"]
    title = code.amendments[-1].title if code.amendments else code.id
    heading = f"Citations in {title}" + (f": {span}" if span else "")
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}" '
        f'viewBox="0 0 {width:.0f} {height:.0f}" font-family="Helvetica, Arial, sans-serif" font-size="12" '
        'fill="#1c2430">',
        f"<title>{_text(heading)}</title>",
        "<style>.muntin-link:hover{stroke-width:4;stroke-opacity:1}</style>",
        '<rect width="100%" height="100%" fill="#fff"/>',
        f'<text x="{_MARGIN}" y="32" font-size="18" font-weight="bold">{_fitted(heading, 64)}</text>',
        *_legend(),
        f'<g transform="translate({_MARGIN} {_TOP})">',
        *(_line(line, kind, edges) for line, (kind, edges) in drawn.items()),
        *(_row(graph, id, port, id in focus) for id, port in ports.items()),
        "</g></svg>\n",
    ]
    return "\n".join(parts)


def _bundles(graph: Graph) -> dict[Edge, list[Edge]]:
    """The lines to draw, each with the edges that it stands for. A box shows what a clause holds."""
    alike: dict[Edge, list[Edge]] = defaultdict(list)
    for edge in edges_of(graph):
        source, target, kind = edge
        if kind != "contains" or not graph.nodes[target]["parent"]:
            clause = [target, *(id for id in ancestors(graph, target) if id in graph)][-1]
            alike[source, clause, kind].append(edge)
    bundles = {}
    for whole, edges in alike.items():
        bundled = whole[2] == "uses" and len(edges) >= _BUNDLE
        bundles.update({whole: edges} if bundled else {edge: [edge] for edge in edges})
    return bundles


def _text(text: str) -> str:
    return html.escape(plain(text))


def _fitted(text: str, room: float) -> str:
    """The text, cut to the room of so many ordinary letters."""
    text = plain(text)
    sizes = (
        2
        if unicodedata.east_asian_width(letter) in "WF" or letter in "MW@%"
        else 1.3
        if letter.isupper()
        else 1
        for letter in text
    )
    fit = sum(total <= room for total in itertools.accumulate(sizes))
    if fit < len(text):
        text = textwrap.wrap(text, max(1, fit - 1))[0] + "…" if text.strip() else ""
    return html.escape(text)


def _stroke(kind: str) -> str:
    return f'fill="none" stroke="{COLOURS[kind]}" stroke-width="1.4" stroke-dasharray="{_DASHES[kind]}"'


def _arrow(x: float, y: float, rightward: bool, kind: str) -> str:
    return f'<path d="M{x:.0f} {y:.1f}l{-9 if rightward else 9} -4v8z" fill="{COLOURS[kind]}"/>'


def _legend() -> list[str]:
    parts, x = [], _MARGIN
    for kind in _SHIFTS:
        parts += [
            f'<path d="M{x} 56h28" {_stroke(kind)}/>{_arrow(x + 34, 56, True, kind)}',
            f'<text x="{x + 40}" y="60">{kind}</text>',
        ]
        x += 100
    for name, label in (("outside", "outside"), ("dangling", "not found")):
        parts += [
            f'<rect x="{x}" y="49" width="22" height="14" fill="{_FILLS[name]}" stroke="#7b8594"/>',
            f'<text x="{x + 28}" y="60">{label}</text>',
        ]
        x += 100
    return parts


def _line(line: Line, kind: str, edges: list[Edge]) -> str:
    source, target = line.source, line.target
    if source.box is target.box:
        x = source.box.x + _WIDTH
        bulge = x + min(52, 22 + abs(source.y - target.y) / 5)
        shape = f"M{x:.0f} {source.y:.1f}C{bulge:.0f} {source.y:.1f} {bulge:.0f} {target.y:.1f} "
        shape += f"{x + 6:.0f} {target.y:.1f}"
    else:
        shape = f"M{line.route[0].box.x + _WIDTH:.0f} {line.route[0].y:.1f}"
        for left, right in itertools.pairwise(line.route):
            start, end = left.box.x + _WIDTH + 8, right.box.x - 8
            middle = (start + end) / 2
            shape += (
                f"H{start:.0f}C{middle:.0f} {left.y:.1f} {middle:.0f} {right.y:.1f} {end:.0f} {right.y:.1f}"
            )
        shape += "h8"
    rightward = target.box.column > source.box.column
    tip = _text(f"{edges[0][0]} {kind} {', '.join(edge[1] for edge in edges)}")
    return (
        f'<path class="muntin-link" d="{shape}" {_stroke(kind)} stroke-opacity=".75">'
        f"<title>{tip}</title></path>"
        + _arrow(target.box.x + (0 if rightward else _WIDTH), target.y, rightward, kind)
    )


def _row(graph: Graph, id: str, port: Port, in_focus: bool) -> str:
    node, x, y = graph.nodes[id], port.box.x, port.y - _ROW / 2
    fill = _FILLS.get(node["change"] or ("focus" if in_focus else node["kind"]), "#fff")
    inset = 8 + 10 * min(3, sum(above in graph for above in ancestors(graph, id)))
    dashes = ' stroke-dasharray="4 2"' if node["external"] else ""
    room = (_WIDTH - inset - 6) / 6.1
    struck = ' text-decoration="line-through"' * (node["change"] == "deleted")
    tag = f'<text x="{x + _WIDTH - 6:.0f}" y="{y + 15:.1f}" text-anchor="end" font-style="italic">'
    return (
        f'<g class="muntin-node" data-id="{_text(id)}"><title>{_text(id + " " + node["title"])}</title>'
        f'<rect x="{x:.0f}" y="{y:.1f}" width="{_WIDTH}" height="{_ROW}" fill="{fill}" '
        f'stroke="#7b8594"{dashes}/>'
        f'<text x="{x + inset:.0f}" y="{y + 15:.1f}" font-weight="bold"{struck}>'
        f"{_fitted(id, (room - len(node['change'])) * 0.85)}</text>"
        f'<text x="{x + inset:.0f}" y="{y + 29:.1f}" fill="#4a5565">{_fitted(node["title"], room)}</text>'
        + f"{tag}{node['change']}</text>" * bool(node["change"])
        + "</g>"
    )
