"""Finds the derived values, and works out the kind of each that is not declared."""

from collections import defaultdict
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from ...base.errors import Place, did_you_mean
from ...base.kinds import TRUTH
from ..syntax import expressions as e
from ..syntax import tree as t
from .declarations import declare_name
from .resolving import Resolver
from .scope import Scope

_CONDITIONS = (e.Junction, e.Not, e.Compare, e.Between, e.OneOf, e.Includes, e.Applies, e.Met, e.ApartFrom)


def declare_values(scope: Scope, definitions: list[t.Define]) -> dict[str, Place]:
    """Adds every derived name to the scope, and returns where each is first given a value."""
    places: dict[str, Place] = {}
    verbs: dict[str, str] = {}
    formulas: dict[str, list[tuple[str, e.Expression]]] = defaultdict(list)
    owned = [(provision, line) for provision in scope.provisions.values() for line in provision.body]
    for provision, line in [*((None, line) for line in definitions), *owned]:
        owner = provision.id if provision else ""
        match line:
            case t.Then(name):
                verb, expressions = "then", []
                scope.conclusions.add(name)
            case t.Define(name, value):
                verb, expressions = "define", [value]
            case t.Footnote(letter, _, condition) if condition:
                name, verb, expressions = f"{owner} footnote {letter}", "define", [condition]
            case t.Let(name, value, _, at_least):
                verb, expressions = "let … be at least" if at_least else "let", [value]
            case t.Gives(name, at_least) if provision:
                verb = "let … be at least" if at_least else "let"
                expressions = [cell for row in provision.lines(t.Cells)[1:] for cell in row.cells]
            case _:
                continue
        if name in scope.facts:
            help = "Use another name, or give the fact an `unless given` line."
            scope.report(f"`{name}` is a fact, so a rule cannot set it.", line.place, help)
        elif name in verbs and (verb != verbs[name] or verb == "define"):
            scope.report(f"`{name}` is already set by `{verbs[name]}`.", line.place, f"See {places[name]}.")
        elif name not in verbs:
            places[name], verbs[name] = line.place, verb
        if name in places and (name not in scope.kinds or name in formulas):
            formulas[name] += [(owner, expression) for expression in expressions]
            if name not in scope.kinds:
                declare_name(scope, name, None, line.place)
    _infer_kinds(scope, formulas, places)
    return places


def _infer_kinds(
    scope: Scope, formulas: dict[str, list[tuple[str, e.Expression]]], places: dict[str, Place]
) -> None:
    needs: dict[str, list[str]] = {}
    for name, expressions in formulas.items():
        if not expressions or isinstance(expressions[0][1], _CONDITIONS):
            scope.kinds[name] = TRUTH
        else:
            parts = (part for _, expression in expressions for part in e.walk(expression))
            needs[name] = [part.name for part in parts if isinstance(part, e.Name)]
    try:
        order = [name for name in TopologicalSorter(needs).static_order() if name in needs]
    except CycleError as error:
        loop = error.args[1][::-1]
        help = "\n".join(f"{name} uses {used} ({places[name]})" for name, used in pairwise(loop))
        scope.report(f"`{loop[0]}` depends on itself.", places[loop[0]], help)
        return
    for name in order:
        owner = formulas[name][0][0]
        alike = [expression for other, expression in formulas[name] if other == owner]
        scope.kinds[name] = Resolver(scope, owner).alike(alike)[1]


def check_conclusions_matter(scope: Scope, declared: set[str], places: dict[str, Place]) -> None:
    """A misspelt conclusion would do nothing, and so pass what it was meant to catch."""
    for name in sorted(scope.conclusions - scope.used - declared - scope.facts):
        keep = f"Use it in a rule, or declare it: `value {name}: yes or no`."
        help = did_you_mean(name, scope.conclusions - {name}, keep)
        scope.report(f"Nothing uses the conclusion `{name}`.", places[name], help)
