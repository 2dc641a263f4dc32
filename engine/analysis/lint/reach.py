"""Requirements that do not do what they seem to: they miss a part, or fail for want of a value."""

from collections.abc import Iterable, Iterator
from functools import cache

from ...base.errors import Problem
from ...base.kinds import NONE
from ...base.messages import listed
from ...codes.catalogue import is_shipped
from ...language.code import Code
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...language.syntax.printing import show
from ...network.network import FALSE
from ...network.nodes import IsNone
from ..solver.oracle import Oracle


def one_part_only(oracle: Oracle) -> Iterator[Problem]:
    """A requirement on a part's own facts, in a provision that does not say which part it is for."""
    code, lowering, network = oracle.code, oracle.lowering, oracle.network
    twins = lowering.index.substitutes[1:]
    of_others = {name for twin in twins for name in twin.values()}
    for provision in code.provisions.values() if twins else ():
        read = _names(line for member in provision.family() for line in member.body)
        if any(holder.lines(t.For) for holder in _with_holders(code, provision)) or read & of_others:
            continue
        # Where another provision asks of each part whether this one is met, it reaches them all.
        if ("met", provision.id, 1) in lowering.nodes:
            continue
        for line in provision.lines(t.Require):
            own = [f"`{name}`" for name in sorted(_names([line.requirement])) if name in twins[0]]
            force = network.all([lowering.use("force", provision.id), lowering.formula(line.condition)])
            if own and not oracle.never(network.all([force, lowering.exists(1)])):
                first = code.parts[0]
                yield Problem(
                    f"{provision.id} reaches only one {first.family}: {listed(own)} "
                    f"{'describe' if own[1:] else 'describes'} the {first.title} alone.",
                    line.place,
                    f"Add the line `for each {first.family}` to {provision.id}. "
                    f"If only that one is meant, add `for {first.name}`.",
                )


def comparisons_with_none(oracle: Oracle) -> Iterator[Problem]:
    """Any comparison with `none` is false, so a requirement fails just where there is nothing to test."""
    code, lowering, network = oracle.code, oracle.lowering, oracle.network

    @cache
    def is_none(name: str) -> int:
        tables = [giver for giver, line in lowering.index.givers.get(name, ()) if isinstance(line, t.Gives)]
        # A gap in a table has a warning of its own.
        if code.kind(name).family != "number" or (tables and not any(map(_says_none, tables))):
            return FALSE
        node = network.add(IsNone((lowering.name(name),)))
        return FALSE if oracle.never(node) else node

    for provision in code.provisions.values():
        for line in provision.lines(t.Require):
            if _says_none(line.requirement):
                continue
            # The shipped rules mean it of a fact: a skylight with no curb has too low a curb.
            facts = () if is_shipped(line.place.file) else code.facts
            for name in sorted(_names([line.requirement])):
                if (name not in code.derived and name not in facts) or is_none(name) == FALSE:
                    continue
                fails = [
                    lowering.use("force", provision.id),
                    network.negation(lowering.duties(provision, 0).review),
                    lowering.formula(line.condition),
                    is_none(name),
                    network.negation(lowering.formula(line.requirement)),
                ]
                if example := oracle.example(network.all(fails)):
                    yield Problem(
                        f"`{name}` can be none where {provision.id} applies, and then "
                        f"`{show(line.requirement)}` is violated.",
                        line.place,
                        f"For example, it is none for {example}. To let that pass, end the line with "
                        f"`when {name} is not none`. If it should fail, require `{name} is not none` too.",
                    )


def _says_none(syntax: e.Syntax) -> bool:
    return any(isinstance(node, e.Word) and node.word == NONE for node in e.walk(syntax))


def _names(lines: Iterable[e.Syntax]) -> set[str]:
    return {node.name for line in lines for node in e.walk(line) if isinstance(node, e.Name)}


def _with_holders(code: Code, provision: t.Provision) -> Iterator[t.Provision]:
    yield provision
    if provision.parent:
        yield from _with_holders(code, code.provisions[provision.parent])
