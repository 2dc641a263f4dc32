"""Validates a whole source, and reports every problem that it can."""

import re
from dataclasses import replace

from ...base.errors import Place, RuleError, did_you_mean
from ..code import Code, Derived, Fact
from ..lookups import read_lookup
from ..syntax import tree as t
from . import declarations
from .provisions import check_line, check_provision
from .resolving import Resolver
from .scope import Scope
from .sections import giving_way
from .values import check_conclusions_matter, declare_values


def validate(source: t.Source, base: Code | None = None) -> Code:
    """Raises RuleError with every problem of names, types and dimensions.

    The lookup tables that the source shares with `base` are not read again.
    """
    scope, top = Scope(), t.Block(body=source.blocks)
    declared = _declare(scope, top, base)
    places = declare_values(scope, top.lines(t.Define))
    facts = _check_facts(scope, declared)
    for key, change in source.history:
        if not change.before and (fact := key.startswith("fact ") and facts.get(key.removeprefix("fact "))):
            facts[fact.name] = replace(fact, added=True)
    parts = _check_parts(scope, top.lines(t.Part))
    resolver = Resolver(scope)
    clauses = giving_way([check_provision(scope, clause, parts) for clause in top.lines(t.Provision)])
    loose = t.Block(
        body=tuple(check_line(resolver, line) for line in (*top.lines(t.Define), *top.lines(t.Always)))
    )
    check_conclusions_matter(scope, set(declared), places)
    readings = _check_readings(scope, top)
    for name, declaration in declared.items():
        if declaration.role == "value" and name not in places:
            scope.report(
                f"No provision gives `{name}` a value.", declaration.place, "Is it meant to be a `fact`?"
            )
    headers = top.lines(t.Header)
    for extra in headers[1:]:
        scope.report("A rulebase has one `code` line.", extra.place, f"The other is at {headers[0].place}.")
    if scope.problems:
        raise RuleError(scope.problems)

    header = headers[0] if headers else t.Header(source.id, source.id)
    subject, subjects = (declarations.wording(header, "checks") or ("subject", "subjects"))[:2]
    return Code(
        id=source.id,
        title=header.title,
        cited_as=next((line.prefix for line in reversed(header.lines(t.CitedAs))), ""),
        subject=subject,
        subjects=subjects,
        readings_followed=tuple(number for line in header.lines(t.Follows) for number in line.readings),
        facts=facts,
        derived=_derived(scope, declared, places),
        groups=scope.groups,
        parts=tuple(parts),
        provisions={member.id: member for clause in _in_book_order(clauses) for member in clause.family()},
        definitions=tuple(loose.lines(t.Define)),
        lookups={name: table for name, table in scope.lookups.items() if table},
        constraints=tuple(loose.lines(t.Always)),
        readings=readings,
        outside=tuple(top.lines(t.Outside)),
        source=source,
        warnings=tuple(dict.fromkeys(scope.warnings)),
    )


def _declare(scope: Scope, top: t.Block, base: Code | None) -> dict[str, t.Declaration]:
    for choice in top.lines(t.ChoiceList):
        declarations.declare_choice(scope, choice)
    declared = top.lines(t.Declaration)
    scope.facts = {declaration.name for declaration in declared if declaration.role == "fact"}
    scope.other_names = {
        "_".join(text.lower().split()): declaration.name
        for declaration in reversed(declared)
        for phrase in ("also called", "labelled")
        for text in declarations.wording(declaration, phrase)
    }
    for declaration in sorted(declared, key=lambda declaration: declaration.kind.form == "like"):
        kind = declarations.kind_of(scope, declaration)
        declarations.declare_name(scope, declaration.name, kind, declaration.place)
    for group in top.lines(t.Group):
        declarations.declare_group(scope, group)
    for clause in top.lines(t.Provision):
        for provision in clause.family():
            if not provision.number and provision.id in scope.provisions:
                message = f"{provision.parent} has a second exception with no number."
                scope.report(message, provision.place, "Number them: `exception 1` and `exception 2`.")
            elif scope.claim("provision", provision.id, provision.place):
                scope.provisions[provision.id] = provision
    read_already = {
        (block, block.place): base.lookups[block.name]
        for block in (base.source.blocks if base else ())
        if base and isinstance(block, t.Lookup)
    }
    for lookup in top.lines(t.Lookup):
        if scope.claim("lookup", lookup.name, lookup.place):
            try:
                scope.lookups[lookup.name] = read_already.get((lookup, lookup.place)) or read_lookup(lookup)
            except RuleError as error:
                scope.lookups[lookup.name] = None
                scope.problems += error.problems
    return {declaration.name: declaration for declaration in declared}


def _check_facts(scope: Scope, declared: dict[str, t.Declaration]) -> dict[str, Fact]:
    facts = {}
    for name, declaration in declared.items():
        if declaration.role == "fact" and (kind := scope.kinds.get(name)):
            model = declared.get(declaration.kind.words[0]) if declaration.kind.form == "like" else None
            facts[name] = declarations.check_fact(scope, declaration, kind, model or declaration)
    return facts


def _check_parts(scope: Scope, parts: list[t.Part]) -> list[t.Part]:
    resolver = Resolver(scope)
    for part in parts:
        scope.claim("part", part.name, part.place)
        if part.family != parts[0].family:
            scope.report(
                f"All parts must be of one kind, and the first is of `{parts[0].family}`.", part.place
            )
        for uses in part.lines(t.Uses):
            resolver.expect(uses.fact, resolver.resolve(uses.instead_of)[1])
            if part is parts[0]:
                scope.report("The first part is the one that the plain facts describe.", uses.place)
    return [replace(part, body=tuple(check_line(resolver, line) for line in part.body)) for part in parts]


def _check_readings(scope: Scope, top: t.Block) -> dict[str, t.Reading]:
    readings = {r.number: r for r in top.lines(t.Reading) if scope.claim("reading", r.number, r.place)}
    for block in (*top.lines(t.Header), *top.lines(t.Declaration), *scope.provisions.values()):
        for line in block.lines(t.Follows):
            for number in line.readings:
                if number not in readings:
                    scope.report(f"There is no reading {number}.", line.place, did_you_mean(number, readings))
    return dict(sorted(readings.items(), key=lambda entry: (len(entry[0]), entry[0])))


def _derived(
    scope: Scope, declared: dict[str, t.Declaration], places: dict[str, Place]
) -> dict[str, Derived]:
    derived = {}
    for name, place in places.items():
        kind, declaration = scope.kinds[name], declared.get(name)
        assert kind, "a value of no kind has been reported"
        label = declarations.label_of(declaration) if declaration else name.replace("_", " ")
        heading = " ".join(declarations.wording(declaration, "reported as")) if declaration else ""
        derived[name] = Derived(name, kind, place, label, heading)
    return derived


def _in_book_order(clauses: list[t.Provision]) -> list[t.Provision]:
    """By number, with the clauses of another document after the code's own."""

    def position(clause: t.Provision) -> tuple[str, list[tuple[int, str]], str]:
        document = "".join(line.prefix for line in clause.lines(t.CitedAs))
        return document, [(len(run), run) for run in re.findall(r"\d+|[A-Za-z]+", clause.number)], clause.kind

    return sorted(clauses, key=position)
