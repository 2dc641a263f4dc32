"""Makes mutants: copies of a code that each hold one small slip."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ...base.errors import Place
from ...language.code import Code
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...language.syntax.printing import show
from .edits import NO, YES, Edit, edits, inner_edits
from .unread import unread_names


class Mutant(NamedTuple):
    description: str
    place: Place
    code: Code
    """Checked rules that compile as they are. Its `source` is still the original's."""


class Site(NamedTuple):
    """Where a mutant differs: in a provision, in the formula for a name, or in both."""

    provision: str = ""
    name: str = ""


def mutants(code: Code) -> Iterator[Mutant]:
    """Each number nudged, comparison flipped, cell changed, and condition, duty or exception dropped."""
    return (mutant for _, mutant in sited_mutants(code))


def sited_mutants(code: Code) -> Iterator[tuple[Site, Mutant]]:
    unread = unread_names(code)
    return ((site, mutant) for site, mutant in _every_mutant(code) if site.name not in unread)


def _every_mutant(code: Code) -> Iterator[tuple[Site, Mutant]]:
    for provision in code.provisions.values():
        id = provision.id
        if provision.is_exception:
            # Other rules may name it, so it stays, and never holds.
            never = replace(provision, body=(*provision.body, t.When(NO)))
            yield Site(id), Mutant(f"{id}: drop the exception", provision.place, _with(code, never))
        for at, line in enumerate(provision.body):
            for description, place, new in _line_edits(code, line, provision):
                body = (*provision.body[:at], new, *provision.body[at + 1 :])
                mutated = _with(code, replace(provision, body=body))
                yield Site(id, defined_by(line, id)), Mutant(f"{id}: {description}", place, mutated)
    for define in code.definitions:
        for description, place, new in inner_edits(code, define, define.place):
            mutated = replace(code, definitions=tuple(new if d is define else d for d in code.definitions))
            yield Site(name=define.name), Mutant(f"{define.name}: {description}", place, mutated)
    for name, fact in code.facts.items():
        for default in fact.defaults:
            for description, place, new in _line_edits(code, default):
                defaults = tuple(new if line is default else line for line in fact.defaults)
                mutated = replace(code, facts={**code.facts, name: replace(fact, defaults=defaults)})
                yield Site(name=name), Mutant(f"{name}, if not given: {description}", place, mutated)
    for part in code.parts:
        for when in part.lines(t.When):
            for description, place, new in _line_edits(code, when):
                changed = replace(part, body=tuple(new if line is when else line for line in part.body))
                mutated = replace(code, parts=tuple(changed if p is part else p for p in code.parts))
                yield Site(), Mutant(f"{part.title}: {description}", place, mutated)


def defined_by(line: e.Syntax, provision: str) -> str:
    """The name whose formula the line gives, if it gives one."""
    if isinstance(line, t.Footnote):
        return f"{provision} footnote {line.letter}"
    return line.name if isinstance(line, t.Define) else ""


def _line_edits(code: Code, line: e.Syntax, provision: t.Provision | None = None) -> Iterator[Edit]:
    if isinstance(line, t.Cells):
        assert provision, "cells stand in a table"
        yield from _cell_edits(code, line, provision.lines(t.Cells)[0])
    elif isinstance(
        line, t.When | t.Require | t.Remark | t.Let | t.Define | t.Heading | t.Footnote | t.Default
    ):
        yield from _dropped(line)
        yield from inner_edits(code, line, line.place)


def _dropped(line: e.Syntax) -> Iterator[Edit]:
    """A dropped duty stays as one that asks nothing, so that its clause still gives a finding."""
    condition = getattr(line, "condition", None)
    # The members of an `and` are dropped one by one, which is the finer slip.
    if condition and not (isinstance(condition, e.Junction) and condition.operator == "and"):
        yield Edit(f"drop `{show(condition)}`", line.place, replace(line, condition=YES))  # type: ignore[call-arg]
    if isinstance(line, t.Default) and line.unless:
        yield Edit(f"drop `unless {show(line.unless)}`", line.place, replace(line, unless=None))
    elif isinstance(line, t.Require):
        yield Edit(f"drop `require {show(line.requirement)}`", line.place, replace(line, requirement=YES))
    elif isinstance(line, t.Remark) and line.verb != "note":
        opening = " ".join(line.text.split()[:8])
        yield Edit(f'drop `{line.verb} "{opening}…"`', line.place, replace(line, condition=NO))


def _cell_edits(code: Code, row: t.Cells, header: t.Cells) -> Iterator[Edit]:
    for at, cell in enumerate(row.cells if row.heading else ()):
        assert row.heading
        for description, place, new in edits(code, cell, row.place):
            where = f"row {show(row.heading)}, column {show(header.cells[at])}"
            cells = (*row.cells[:at], new, *row.cells[at + 1 :])
            yield Edit(f"{where}: {description}", place, replace(row, cells=cells))


def _with(code: Code, provision: t.Provision) -> Code:
    """The code with one provision replaced, and with it each one that it is nested in."""
    provisions = dict(code.provisions)
    provisions[provision.id] = provision
    while provision.parent:
        old, parent = code.provisions[provision.id], code.provisions[provision.parent]
        provision = replace(parent, body=tuple(provision if line is old else line for line in parent.body))
        provisions[provision.id] = provision
    return replace(code, provisions=provisions)
