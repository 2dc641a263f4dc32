"""Checks the lines of each provision and table."""

from dataclasses import replace

from ...base.errors import did_you_mean
from ...base.kinds import TRUTH
from ..syntax import expressions as e
from ..syntax import tree as t
from .resolving import Resolver
from .scope import Scope
from .sections import exceptions_in, relieved_by


def check_provision(scope: Scope, provision: t.Provision, parts: list[t.Part]) -> t.Provision:
    """The provision with its names resolved."""
    resolver = Resolver(scope, provision.id)
    if provision.kind == "table":
        _check_grid(scope, provision)
    if provision.is_exception and not provision.lines(t.When) and not provision.lines(t.For):
        message = "This exception has no condition, so it would undo its rule everywhere."
        scope.report(message, provision.place, "Indent a `when` line under it.")
    body: list[e.Syntax] = []
    if provision.kind == "exception" and not provision.lines(t.Excepts):
        parent = e.Reference(provision.parent, place=provision.place)
        if (relieved := relieved_by(scope, parent, provision)) != [parent]:
            body.append(t.Excepts(tuple(relieved), place=provision.place))
    for line in provision.body:
        if isinstance(line, t.Provision):
            body.append(check_provision(scope, line, parts))
        elif isinstance(line, t.For):
            _check_for(scope, line, provision, parts)
            body.append(line)
        else:
            body.append(check_line(resolver, line, provision))
    return replace(provision, body=tuple(body))


def check_line(resolver: Resolver, line: e.Syntax, provision: t.Provision | None = None) -> e.Syntax:
    scope = resolver.scope
    match line:
        case t.Let(name, value, condition):
            _check_at_least(scope, line)
            value = resolver.expect(value, scope.kinds.get(name))
            return replace(line, value=value, condition=condition and resolver.condition(condition))
        case t.Define(name, value):
            return replace(line, value=resolver.expect(value, scope.kinds.get(name)))
        case t.Then(name):
            kind = scope.kinds.get(name)
            if kind and not kind.fits(TRUTH):
                help = f"Write `let {name} = …`."
                scope.report(f"`{name}` is {kind.describe()}, so `then` cannot set it.", line.place, help)
        case t.Gives():
            _check_at_least(scope, line)
        case t.Cells(heading, cells) if heading and provision:
            kinds = [scope.kinds.get(gives.name) for gives in provision.lines(t.Gives)]
            return replace(
                line, cells=tuple(resolver.expect(cell, kinds[0] if kinds else None) for cell in cells)
            )
        case t.Excepts(written) | t.Notwithstanding(written) if provision:
            references = [
                each
                for reference in written
                for each in (
                    relieved_by(scope, reference, provision)
                    if isinstance(line, t.Excepts)
                    else exceptions_in(scope, reference)
                )
            ]
            for reference in references:
                resolver.reference(reference)
            return replace(line, references=tuple(references))
        case t.When() | t.Require() | t.Remark() | t.Heading() | t.Footnote():
            return e.map_children(line, resolver.condition)
        case t.Always(_, condition, doubted):
            _check_facts(scope, doubted)
            return replace(line, condition=resolver.condition(condition))
        case t.PresumesNothing(names):
            _check_facts(scope, names)
            if not (provision and provision.is_exception):
                scope.report("Only an exception can refuse a presumption.", line.place)
    return line


def _check_facts(scope: Scope, names: tuple[e.Name, ...]) -> None:
    for name in names:
        if name.name not in scope.facts:
            scope.report(f"`{name.name}` is not a fact.", name.place, did_you_mean(name.name, scope.facts))


def _check_at_least(scope: Scope, line: t.Let | t.Gives) -> None:
    kind = scope.kinds.get(line.name)
    if line.at_least and kind and not kind.choice.ordered:
        message = (
            f"Only an ordered choice can take the highest of several values, and `{line.name}` is not one."
        )
        scope.report(message, line.place, "For quantities, use `max(…)`.")


def _check_for(scope: Scope, line: t.For, provision: t.Provision, parts: list[t.Part]) -> None:
    known = [part.family if line.each else part.name for part in parts]
    if line.name not in known:
        help = did_you_mean(
            line.name, known, f"It can be {', '.join(dict.fromkeys(known))}." if known else ""
        )
        scope.report(f"No `part` line declares `{line.name}`.", line.place, help)
    elif not line.each and not provision.is_exception and line.name != parts[0].name:
        help = f"Write `for each {parts[0].family}` to judge every part."
        scope.report(f"Only an exception can be for `{line.name}` alone.", line.place, help)


def _check_grid(scope: Scope, table: t.Provision) -> None:
    grid = table.lines(t.Cells)
    if len(table.lines(t.Gives)) != 1:
        scope.report("A table needs one `gives` line, to name its value.", table.place)
    if len(grid) < 2 or grid[0].heading or not all(row.heading for row in grid[1:]):
        help = "Start with `| | column | column |`, then write `| row | value | value |` for each row."
        scope.report("This table's grid is missing or has no headings.", table.place, help)
        return
    for row in grid[1:]:
        if len(row.cells) != len(grid[0].cells):
            scope.report(f"This row has {len(row.cells)} values for {len(grid[0].cells)} columns.", row.place)
    for axis, written in (
        ("column", grid[0].cells),
        ("row", [row.heading for row in grid[1:] if row.heading]),
    ):
        headings = [line for line in table.lines(t.Heading) if line.axis == axis]
        declared = [
            line.name
            for line in headings
            if scope.claim(f"{axis} of {table.id} called", line.name, line.place)
        ]
        unused = dict(zip(declared, headings, strict=False))
        for cell in written:
            name = cell.name if isinstance(cell, e.Name) else ""
            if not unused.pop(name, None):
                help = did_you_mean(
                    name, unused, f'Each {axis} needs a line such as `{axis} small "Small" when …`.'
                )
                scope.report(f"This {axis} is not declared, or is in the grid twice.", cell.place, help)
        for line in unused.values():
            scope.report(f"The {axis} `{line.name}` is not in the grid.", line.place)
        for line in [line for line in headings if not line.condition][1:]:
            scope.report(f"Only one {axis} can be `otherwise`.", line.place)
