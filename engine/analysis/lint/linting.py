"""Runs every check."""

from ...language.code import Code
from ..graph import build_graph
from .citations import circular_citations, dangling_citations, orphaned_subsections, removed_citations
from .columns import taken_headers
from .faults import Fault
from .unused import unused_names


def lint(code: Code, *, deep: bool = True) -> list[Fault]:
    """Errors first. `deep` adds the checks that need the solver, such as for a rule that can never apply."""
    graph = build_graph(code)
    faults = [*dangling_citations(code), *removed_citations(graph), *circular_citations(graph)]
    faults += [
        *orphaned_subsections(code),
        *unused_names(code),
        *taken_headers(code),
        *(Fault("warning", "rule", problem) for problem in code.warnings),
    ]
    if deep:
        from .logic import deep_lint

        faults += [Fault("warning", "logic", problem) for problem in deep_lint(code)]
    return sorted(faults, key=lambda f: (f.severity, f.problem.place.file, f.problem.place.line))
