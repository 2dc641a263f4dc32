"""Finds loops in the rules. One is allowed only if each step of it can only add a conclusion."""

from collections import deque
from collections.abc import Iterator, Mapping
from itertools import pairwise

from ..base.errors import Place, Problem
from ..language.code import Code
from .lowering import MOST_LOOPS, Symbol
from .program import compile_code

Uses = Mapping[Symbol, Mapping[Symbol, bool]]


def find_cycles(code: Code) -> list[Problem]:
    lowering = compile_code(code).lowering
    for name in (*code.facts, *code.derived):
        lowering.name(name)
    for provision in code.provisions:
        lowering.instances("force", provision, 0)
        lowering.use("met", provision)
    if not lowering.loops:
        return []
    uses, problems = lowering.uses, []
    for component in _strong_components(uses):
        negations = [(a, b) for a in component for b, adds in uses[a].items() if not adds and b in component]
        if negations:
            start, following = negations[0]
            problems.append(_describe(code, [start, *_path(uses, following, start)]))
    if not problems and len(lowering.loops) > MOST_LOOPS:
        message = f"More than {MOST_LOOPS} rules depend on their own conclusions."
        problems.append(Problem(message, _place(code, min(lowering.loops)), "Break some of the loops."))
    return problems


def _place(code: Code, symbol: Symbol) -> Place:
    if symbol.role == "name":
        return (code.facts.get(symbol.id) or code.derived[symbol.id]).place
    return code.provisions[symbol.id].place


def _describe(code: Code, loop: list[Symbol]) -> Problem:
    steps = [(a, b) for a, b in pairwise(loop) if a.id != b.id] or [(loop[0], loop[0])]
    # Several provisions may conclude a name. The one to look at is the one in the loop.
    places = [_place(code, b if a.role == "name" and b.role != "name" else a) for a, b in steps]
    lines = [f"{a.id} depends on {b.id} ({place})" for (a, b), place in zip(steps, places, strict=True)]
    message = f"`{loop[0].id}` depends on itself, through a negation, an exception or a value."
    return Problem(message, places[0], "\n".join(["Break this loop:", *lines]))


def _path(uses: Uses, start: Symbol, end: Symbol) -> list[Symbol]:
    came_from, queue = {start: start}, deque([start])
    while end not in came_from:
        symbol = queue.popleft()
        for used in uses[symbol]:
            if used not in came_from:
                came_from[used] = symbol
                queue.append(used)
    path = [end]
    while path[-1] != start:
        path.append(came_from[path[-1]])
    return path[::-1]


def _strong_components(uses: Uses) -> Iterator[dict[Symbol, None]]:
    # Loaded only here: rules with no loop, which is nearly all, never pay for the import.
    import networkx

    graph: networkx.DiGraph[Symbol] = networkx.DiGraph()
    graph.add_edges_from((symbol, used) for symbol in uses for used in uses[symbol])
    for component in networkx.strongly_connected_components(graph):
        yield dict.fromkeys(sorted(component))
