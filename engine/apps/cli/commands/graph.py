"""`muntin graph`."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from ....base.errors import UsageError
from ..options import code_options, load_rules, output_options
from ..output import as_json, emit

if TYPE_CHECKING:
    from ....analysis.graph import Graph

Answer = tuple["Graph", str, dict[str, object]]
"""The part of the graph to show, the answer as text, and its further JSON keys."""


@click.command("graph")
@click.argument("words", nargs=-1, metavar="[CLAUSE]")
@click.option("--cites", is_flag=True, help="Only what the clause cites, uses or excepts.")
@click.option("--cited-by", is_flag=True, help="Only what cites, uses or excepts the clause.")
@click.option("--to", metavar="CLAUSE", help="The shortest path from the clause to this one.")
@click.option(
    "--reach", is_flag=True, help="Everything that a change to the clause, or to a fact, can reach."
)
@click.option("--depth", type=click.IntRange(min=1), metavar="N", help="Go N references out. By default 1.")
@click.option(
    "--kind",
    "kinds",
    multiple=True,
    type=click.Choice(["cites", "uses", "excepts", "contains"]),
    help="Only links of this kind. Repeatable.",
)
@code_options
@output_options("dot", "graphml", "mermaid", "svg")
def command(
    words: tuple[str, ...],
    cites: bool,
    cited_by: bool,
    to: str | None,
    reach: bool,
    depth: int | None,
    kinds: tuple[str, ...],
    code: str | None,
    as_of: str | None,
    format: str,
    output: Path | None,
) -> int:
    """Show the citation graph, or the part around a clause, a section or an outside document.

    \b
    muntin graph 2406.3 item 7             what it refers to, and what refers to it
    muntin graph 2406.3 item 7 --reach     what a change to it can reach
    muntin graph 2407.1 --to 2403.5        how one leads to the other
    muntin graph -o chapter.svg            a picture of the whole
    """
    from ....analysis.graph import KINDS, around, build_graph, with_deletions
    from ....analysis.graph.queries import Direction, of_kinds, section_named
    from ....outputs.graph import text

    clause = " ".join(words)
    flags = {"--cites": cites, "--cited-by": cited_by, "--to": to is not None, "--reach": reach}
    _refuse_misuse(clause, [flag for flag, given in {**flags, "--depth": depth}.items() if given], kinds)
    graph, kinds = build_graph(load_rules(code, as_of)), kinds or KINDS
    answer: Answer
    if reach:
        answer = _reach(graph, clause)
    elif to is not None:
        answer = _path(graph, clause, to, kinds)
    elif clause:
        direction: Direction = "both" if cites == cited_by else "out" if cites else "in"
        if direction != "both" and kinds is KINDS:
            kinds = tuple(kind for kind in KINDS if kind != "contains")
        part = around(graph, clause, depth=depth or 1, direction=direction, kinds=kinds)
        part = of_kinds(with_deletions(part, section := section_named(graph, clause)), kinds)
        answer = (
            part,
            text.whole_text(part) if section else text.around_text(part, part.graph["focus"][0]),
            {},
        )
    else:
        part = of_kinds(with_deletions(graph), kinds)
        answer = part, text.whole_text(part), {}
    ending = output.suffix.lower() if output else ""
    if not click.get_current_context().params["format"]:
        format = {".mmd": "mermaid", ".gv": "dot"}.get(ending, format)
    emit(_render(answer, format), output)
    return 0


def _refuse_misuse(clause: str, flags: list[str], kinds: tuple[str, ...]) -> None:
    if flags and not clause:
        raise UsageError(f"{flags[0]} is about one clause. Name it first: muntin graph CLAUSE {flags[0]}")
    for alone in ("--to", "--reach"):
        others = [flag for flag in flags if flag != alone] + (
            ["--kind"] if kinds and alone == "--reach" else []
        )
        if alone in flags and others:
            raise UsageError(f"{alone} and {others[0]} ask different questions. Leave one out.")


def _reach(graph: "Graph", written: str) -> Answer:
    from ....analysis.graph import reach, reach_graph
    from ....outputs.graph import text

    reached = reach(graph, written)
    part = reach_graph(graph, written, reached)
    id = part.graph["focus"][0] if len(part.graph["focus"]) == 1 else written
    return part, text.reach_text(graph, id, reached), {"reaches": [each._asdict() for each in reached]}


def _path(graph: "Graph", start: str, end: str, kinds: tuple[str, ...]) -> Answer:
    from ....analysis.graph import path_graph
    from ....analysis.graph.queries import find_nodes, route
    from ....outputs.graph import text

    stops, edges = route(graph, start, end, kinds)
    ends = [find_nodes(graph, each) for each in (start, end)]
    first, last = (stops[0], stops[-1]) if stops else (ends[0][0], ends[1][0])
    named = (first, last) if stops else (start if ends[0][1:] else first, end if ends[1][1:] else last)
    return path_graph(graph, first, last, edges), text.path_text(graph, *named, edges), {"path": stops}


def _render(answer: Answer, format: str) -> str:
    from ....outputs.graph import exports, svg

    graph, text, keys = answer
    if format == "text":
        return text
    if format == "json":
        return as_json({**exports.graph_document(graph), **keys})
    writers = {"dot": exports.as_dot, "graphml": exports.as_graphml, "mermaid": exports.as_mermaid}
    return writers.get(format, svg.as_svg)(graph)
