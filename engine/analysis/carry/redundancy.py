"""Proves that a carried instruction does nothing that the new code does not do already."""

import time
from collections.abc import Iterator, Sequence

from ...language.code import Code
from ...language.syntax import expressions as e
from ...language.syntax import instructions as i
from ...language.syntax import tree as t
from ...network.program import FindingNodes, compile_code

_SECONDS = 30.0
_ONLY_DECIDES = (t.Provision, t.Says, t.Topic, t.CitedAs, t.For, t.When, t.Then, t.Require, t.Excepts)


def is_worth_a_proof(made: Sequence[e.Syntax], base: Code) -> bool:
    """It adds rules on the base code's own facts, and no note, value or name that a proof would overlook."""
    lines = [line for block in made for line in _lines(block)]
    names = {part.name for line in lines for part in e.walk(line) if isinstance(part, e.Name | t.Then)}
    members = {member for fact in base.facts.values() for member in fact.kind.choice.members}
    known = {*base.facts, *base.derived, *base.groups, *members, "yes", "no", "none"}
    decides = any(isinstance(line, t.When | t.Require) for line in lines)
    return decides and all(isinstance(line, _ONLY_DECIDES) for line in lines) and names <= known


def _lines(node: e.Syntax) -> Iterator[e.Syntax]:
    match node:
        case i.AddLine(line):
            yield line
        case i.AddCondition(_, condition):
            yield t.When(condition)
        case t.Provision() | i.Amend() | i.AddTo():
            yield from (line for child in node.body for line in _lines(child))
        case _:
            yield node


def adds_nothing(without: Code, whole: Code) -> bool:
    """No status or conclusion differs, and what violates an added clause violates another too."""
    from ..prove.pairing import Pair
    from ..solver.abstraction import Undecided

    old, new = compile_code(without), compile_code(whole)
    pair, deadline = Pair(old, new), time.monotonic() + _SECONDS
    if not old.findings.keys() <= new.findings.keys():
        return False
    added = [nodes for id, nodes in new.findings.items() if id not in old.findings]
    compared: list[tuple[Sequence[int], Sequence[int]]] = [
        *(([node], [new.values[name]]) for name, node in old.values.items() if name in new.values),
        *((nodes, new.findings[id]) for id, nodes in old.findings.items()),
    ]
    try:
        for before, after in compared:
            first, second = pair.merger.copy(old, before), pair.merger.copy(new, after)
            if first != second:
                finder = pair.finder([[before, after]], deadline)
                terms, subject = finder.terms, finder.subject
                if first[1:]:
                    a, b = (subject.statuses(FindingNodes(*nodes)) for nodes in (first, second))
                    differs = terms.any(terms.both(a[status], terms.no(b[status])) for status in a)
                else:
                    differs = terms.no(
                        subject.translation[first[0]].same(terms, subject.translation[second[0]])
                    )
                if finder.leads({"differs": differs}):
                    return False
        for nodes in added:
            finder = pair.finder(
                [[[node for each in old.findings.values() for node in each], nodes]], deadline
            )
            terms, statuses = finder.terms, finder.subject.statuses
            fails = statuses(FindingNodes(*pair.merger.copy(new, nodes)))["violates"]
            others = (statuses(FindingNodes(*pair.merger.copy(old, each))) for each in old.findings.values())
            alone = terms.both(fails, terms.no(terms.any(each["violates"] for each in others)))
            if list(finder.leads({"alone": alone, "fails": fails})) != ["fails"]:
                return False
    except Undecided:
        return False
    return True
