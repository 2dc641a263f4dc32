"""Explains how a derived value came to be what it is."""

from collections.abc import Hashable, Iterator
from fractions import Fraction
from typing import Protocol

from ...base.kinds import NONE
from ...base.units import format_quantity
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...network.tables import table_columns
from ..evaluator.truth import NO, YES
from .phrases import formula_text, name_text, taken_branch
from .steps import Step
from .subject import SubjectView


class Reasons(Protocol):
    """What explains the conditions and provisions that a value rests on."""

    view: SubjectView
    readings: set[str]

    def first_time(self, key: Hashable) -> bool: ...
    def condition(self, condition: e.Expression, part: int) -> Step: ...
    def deciding(self, condition: e.Expression, part: int) -> list[Step]: ...
    def behind(self, name: str, part: int) -> list[Step]: ...
    def amendments(self, provision: t.Provision) -> Iterator[Step]: ...
    def follow(self, provision: t.Provision) -> None: ...


def explain_value(reasons: Reasons, name: str, part: int) -> list[Step]:
    view, code = reasons.view, reasons.view.code
    actual = view.lowering.substitute(name, part)
    if actual in code.facts:
        default = view.default_used(actual)
        if not default or default.presumed or view.named(name, part) is None:
            return []
        if isinstance(default.value, e.Word):
            return [reasons.condition(default.condition, 0)] if default.condition else []
        reasons.readings.update(code.facts[actual].readings)
        return [_formula(reasons, actual, default.value, 0)]
    if name in view.index.definitions:
        owner, formula = view.index.definitions[name]
        if view.named(name, part) is None:
            return []
        changes = tuple(reasons.amendments(code.provisions[owner])) if owner else ()
        if code.kind(name).family == "truth":
            return [*reasons.deciding(formula, part), *changes]
        return [_formula(reasons, name, formula, part, changes)]
    steps = []
    is_conflict = view.is_faulty(view.computed(view.lowering.name(name, part)))
    for provision, line in view.index.givers[name]:
        for each in view.parts(provision.id, part):
            if view.state("force", provision.id, each) != YES:
                continue
            if isinstance(line, t.Gives):
                steps += _table(reasons, provision, name, each)
            elif isinstance(line, t.Let) and view.truth(line.condition, each) == YES:
                where = f"{provision.id} ({line.place})" if is_conflict else provision.id
                if view.value(line.value, each) is not None:
                    steps.append(_formula(reasons, name, line.value, each, by=where))
    if is_conflict:
        return [
            Step(
                "review",
                f"The rules give {name} different values. They must be mended.",
                "yes",
                tuple(steps),
                name,
            )
        ]
    return steps


def _formula(
    reasons: Reasons, name: str, formula: e.Expression, part: int, more: tuple[Step, ...] = (), by: str = ""
) -> Step:
    view, sources, inner = reasons.view, [by] if by else [], formula
    if isinstance(inner, e.Labelled):
        sources, inner = [inner.label, *sources], inner.expression
    label = view.code.label(name)
    sources = [label, *sources] if label != name.replace("_", " ") else sources
    text = f"{name_text(view, name, part)} = {formula_text(view, inner, part)}"
    steps = (*more, *inputs_of(reasons, inner, part))
    return Step("value", text + (f" ({', '.join(sources)})" if sources else ""), "", steps, name)


def inputs_of(reasons: Reasons, formula: e.Syntax, part: int) -> Iterator[Step]:
    """The steps behind each value that a formula or a comparison uses."""
    view = reasons.view
    match formula:
        case e.Name(name):
            yield from reasons.behind(name, part)
        case e.IfOtherwise(_, condition):
            if (branch := taken_branch(view, formula, part)) is not formula:
                yield reasons.condition(condition, part)
                yield from inputs_of(reasons, branch, part)
        case e.OneOf(value):
            yield from inputs_of(reasons, value, part)
        case _:
            if isinstance(formula, e.Call) and view.value(formula, part) == NONE:
                yield from _missing_row(reasons, formula, part)
            for child in e.children(formula):
                yield from inputs_of(reasons, child, part)


def _missing_row(reasons: Reasons, call: e.Call, part: int) -> Iterator[Step]:
    view = reasons.view
    table = view.code.lookups.get(call.function)
    if not table:
        return
    keys = zip(table.keys, table.key_dimensions, call.arguments, table.interpolated, strict=True)
    exact = [
        (key, dimension, view.value(argument, part))
        for key, dimension, argument, smooth in keys
        if not smooth
    ]
    for position, (key, dimension, value) in enumerate(exact):
        listed = {match[position] for match in table.grids}
        if isinstance(value, Fraction) and value not in listed:
            nearest = min((abs(other - value), other) for other in listed)[1]
            if reasons.first_time(("row", key, value)):
                yield Step(
                    "note",
                    f"{table.file} has no {key} of {format_quantity(value, dimension)}. "
                    f"The nearest that it has is {format_quantity(nearest, dimension)}.",
                )
            return
    yield Step("note", f"This is outside the range of {table.file}.")


def _table(reasons: Reasons, table: t.Provision, name: str, part: int) -> list[Step]:
    view, steps = reasons.view, []

    def fits(heading: t.Heading) -> int:
        return view.holds(view.lowering.heading(table, heading, part))

    def why(*headings: t.Heading) -> Iterator[Step]:
        for heading in headings:
            for footnote in e.walk(heading):
                if isinstance(footnote, e.Name) and footnote.name.startswith(f"{table.id} footnote"):
                    yield reasons.condition(footnote, part)

    columns = table_columns(table)
    for column in columns:
        for row, cell in column.cells if fits(column.heading) == YES else ():
            if fits(row) == YES and view.value(cell, part) is not None:
                value = view.kind(cell, part).format(view.value(cell, part))
                text = f'{table.id} gives {name} {value}: row "{row.title}", column "{column.heading.title}"'
                steps.append(
                    Step(
                        "value",
                        text,
                        "",
                        (*why(row, column.heading), *inputs_of(reasons, cell, part)),
                        table.id,
                    )
                )
    for axis, headings in (
        ("column", [c.heading for c in columns]),
        ("row", [row for row, _ in columns[0].cells]),
    ):
        if view.named(name, part) == NONE and all(fits(heading) == NO for heading in headings):
            unmet = [step for step in why(*headings) if step.outcome == "no"]
            steps.append(Step("value", f"No {axis} of {table.id} fits", "", tuple(unmet[:1]), table.id))
    if steps:
        reasons.follow(table)
    return [*steps, *reasons.amendments(table)]
