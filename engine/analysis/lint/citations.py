"""Citations that lead nowhere, and those that an amendment took away too soon."""

from collections.abc import Iterator

import networkx as nx

from ...base.errors import Problem, did_you_mean, nearest
from ...base.messages import some_of
from ...language.code import Code
from ...language.syntax import tree as t
from ...language.syntax.expressions import Applies, Reference, walk
from ...language.syntax.ids import is_under
from ...language.syntax.layout import citation_text
from ..graph import Graph
from ..graph.building import edges_of, family
from ..graph.mentions import citations, cited_ids
from .faults import Fault


def dangling_citations(code: Code) -> Iterator[Fault]:
    outside = {str(line.reference): line.reference for line in code.outside}
    for provision in code.provisions.values():
        for reference in citations(provision):
            if cited_ids(code, reference) or str(reference) in outside:
                continue
            written = citation_text(reference)
            declare = f'`{"add " if code.amendments else ""}outside {written}: "its title"`'
            if reference.document and reference.document != code.cited_as:
                message = f"{provision.id} cites {reference}, which no `outside` line describes."
                match = nearest(str(reference), outside, 0.8)
                guess = f"Did you mean `{citation_text(outside[match])}`? If not, w" if match else "W"
                problem = Problem(message, reference.place, f"{guess}rite {declare}.")
                yield Fault("warning", "undeclared-document", problem)
            else:
                yield Fault("error", "dangling-citation", _dangling(code, provision, reference, declare))


def _dangling(code: Code, provision: t.Provision, reference: Reference, declare: str) -> Problem:
    history = code.source.history
    gone = [c for key, c in history if key == f"outside {reference}" or reference.id in _as_it_was(key, c)]
    if gone:
        message = f"{provision.id} cites {reference}, which {gone[-1].amendment.title} deleted."
        help = f"Write `amend {provision.id}: delete citation {citation_text(reference)}`, or cite another."
        return Problem(message, reference.place, help)
    known = [*code.provisions, *(str(line.reference) for line in code.outside)]
    hint = did_you_mean(reference.id, known, "Check the number.")
    message = f"{provision.id} cites {reference}, which is not in {code.id}."
    return Problem(message, reference.place, f"{hint} If it lies outside these rules, write {declare}.")


def circular_citations(graph: Graph) -> Iterator[Fault]:
    """Codes often cite both ways. It is a fault where none in the circle decides anything without another."""
    code: Code = graph.graph["code"]

    def only_points(id: str) -> bool:
        provision = code.provisions.get(id)
        return provision is not None and provision.is_heading and not provision.lines(t.Provision)

    pointing = [
        edge[:2] for edge in edges_of(graph) if edge[2] == "cites" and all(map(only_points, edge[:2]))
    ]
    testing = [
        (provision.id, node.provision.id)
        for provision in code.provisions.values()
        for line in provision.lines(t.When)
        for node in walk(line)
        if isinstance(node, Applies)
    ]
    for edges, verb, cure in (
        (pointing, "cites", "None of them has a rule. Cite the provision that has."),
        (
            testing,
            "depends on",
            "A circle makes nothing apply by itself. State the condition in one.",
        ),
    ):
        links = nx.DiGraph(edges)
        for group in nx.strongly_connected_components(links):
            first = next(id for id in links if id in group)
            if len(group) > 1 or links.has_edge(first, first):
                circle = [edge[0] for edge in nx.find_cycle(links.subgraph(group), first)]
                told = f", which {verb} ".join([*circle[1:], circle[0]])
                message = f"These go round in a circle: {circle[0]} {verb} {told}."
                yield Fault(
                    "warning", "circular-citation", Problem(message, code.provisions[first].place, cure)
                )


def orphaned_subsections(code: Code) -> Iterator[Fault]:
    """An ordinance that deletes a section usually means all of it."""
    titles = {amendment.id: amendment.title for amendment in code.amendments}
    for by, old, new in code.source.moves:
        left = [] if new or by not in titles or old in code.provisions else code.provisions.values()
        if under := [p for p in left if p.kind == "clause" and is_under(p.id, old) and not p.added_by]:
            message = f"{titles[by]} deletes {old}, and leaves {some_of([p.id for p in under], 3)} in force."
            help = f"To delete all of it, write `delete {old} and its subsections`."
            yield Fault("warning", "orphaned-subsection", Problem(message, under[0].place, help))


def removed_citations(graph: Graph) -> Iterator[Fault]:
    code: Code = graph.graph["code"]
    last_removed = {(id, reference.id): change for change, id, reference in _former_citations(code)}
    for (id, cited), change in last_removed.items():
        if id not in code.provisions or cited not in code.provisions or graph.has_edge(id, cited, "cites"):
            continue
        if graph.has_edge(cited, id, "excepts"):
            reliance = f"{cited} is still an exception to it"
        elif graph.has_edge(id, cited, "excepts"):
            reliance = f"it is still an exception to {cited}"
        elif any(graph.has_edge(a, b, "uses") for a in family(graph, id) for b in family(graph, cited)):
            reliance = f"its rule still uses {cited}"
        else:
            continue
        provision = code.provisions[id]
        places = [reference.place for reference in citations(provision)]
        place = next((place for place in places if place.file != provision.place.file), provision.place)
        message = f"{change.amendment.title} removed {id}'s citation of {cited}, but {reliance}."
        help = (
            f"{cited} stays in force. If that is meant, write `amend {id}: add citation {cited}`. "
            "If not, amend the rule too."
        )
        yield Fault("warning", "removed-citation", Problem(message, place, help))


def _former_citations(code: Code) -> Iterator[tuple[t.Change, str, Reference]]:
    """What each provision cited just before each change to it."""
    for key, change in code.source.history:
        for id, provision in _as_it_was(key, change).items():
            yield from ((change, id, reference) for reference in citations(provision))


def _as_it_was(key: str, change: t.Change) -> dict[str, t.Provision]:
    """The provision that was changed and those inside it, by id, read from the change's record."""
    from ...language.parsing.parser import parse_leniently

    first, _, body = change.before.partition("\n")
    if not first.startswith(("clause ", "item ", "rule ", "exception ", "table ")):
        return {}
    # Only a clause or a table can stand at the top of a file.
    blocks, _ = parse_leniently(f'{"table" if first.startswith("table") else "clause"} 0 "x"\n{body}', "")
    tops = t.Block(body=blocks).lines(t.Provision)
    return {key + member.id.removeprefix(top.id): member for top in tops for member in top.family()}
