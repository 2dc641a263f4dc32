"""Spells out what is said of a whole section, and what `notwithstanding` does to an exception."""

from collections import defaultdict
from dataclasses import replace

from ..syntax import expressions as e
from ..syntax import tree as t
from ..syntax.ids import is_under
from ..syntax.printing import show
from .scope import Scope


def clauses_under(scope: Scope, number: str) -> list[t.Provision]:
    provisions = scope.provisions.values()
    return [p for p in provisions if p.kind == "clause" and p.id != number and is_under(p.id, number)]


def _acting(clauses: list[t.Provision]) -> list[t.Provision]:
    return [c for c in clauses if any(p.acts and not p.is_exception for p in c.family())]


def _has_duties(clause: t.Provision) -> bool:
    return any(member.has_duties for member in clause.family())


def of_section(scope: Scope, test: e.Applies | e.Met, tester: str) -> e.OfSection | None:
    """The test of each clause in the section but the one that asks. None if it tests one provision."""
    number, is_met = test.provision.id, isinstance(test, e.Met)
    own = scope.provisions.get(number)
    if own and not (is_met and own.kind == "clause" and not _has_duties(own)):
        return None
    clauses = [c for c in clauses_under(scope, number) if c.id != tester.partition(" ")[0]]
    clauses = list(filter(_has_duties, clauses)) if is_met else _acting(clauses)
    tests = tuple(replace(test, provision=replace(test.provision, id=clause.id)) for clause in clauses)
    return e.OfSection("and" if is_met else "or", tests, show(test), place=test.place) if tests else None


def relieved_by(scope: Scope, reference: e.Reference, exception: t.Provision) -> list[e.Reference]:
    """What an exception to this number relieves: the provision, or each clause under a mere heading."""
    own = scope.provisions.get(reference.id)
    clauses = _acting(clauses_under(scope, reference.id)) if not own or own.is_heading else []
    return [replace(reference, id=c.id) for c in clauses if c.id != exception.id] or [reference]


def exceptions_in(scope: Scope, reference: e.Reference) -> list[e.Reference]:
    """The exception that is named, or all that stand in the provision or section that is."""
    own = scope.provisions.get(reference.id)
    if own and own.is_exception:
        return [reference]
    found = [
        replace(reference, id=id)
        for id, provision in scope.provisions.items()
        if provision.is_exception
        and is_under(id, reference.id)
        and not (provision.parent and scope.provisions[provision.parent].is_exception)
    ]
    if own and not found:
        help = "Name the exception that is to give way. To relieve a requirement, write `excepts`."
        scope.report(f"{reference.id} is not an exception, and holds none.", reference.place, help)
    return found or [reference]


def giving_way(clauses: list[t.Provision]) -> list[t.Provision]:
    """Each overridden exception, with the condition that what overrides it does not apply."""
    conditions: dict[str, list[t.When]] = defaultdict(list)
    for provision in (member for clause in clauses for member in clause.family()):
        for line in provision.lines(t.Notwithstanding):
            place = line.place
            absent = e.Not(e.Applies(e.Reference(provision.id, place=place), place=place), place=place)
            for reference in line.references:
                conditions[reference.id].append(t.When(absent, place=place))

    def limited(provision: t.Provision) -> t.Provision:
        body = [limited(line) if isinstance(line, t.Provision) else line for line in provision.body]
        at = max((n + 1 for n, line in enumerate(body) if isinstance(line, t.When)), default=0)
        return replace(provision, body=(*body[:at], *conditions.get(provision.id, ()), *body[at:]))

    return list(map(limited, clauses)) if conditions else clauses
