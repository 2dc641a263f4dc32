"""What an ordinary subject is like. An example keeps as many of these wishes as it can."""

from collections.abc import Iterator, Mapping, Sequence

from ...language.code import Fact
from ...network.nodes import Unpresumed
from .terms import Term
from .variables import FreeSubject, Variable

(
    _CAN_EXIST,
    KNOWN,
    HELD,
    _DERIVED,
    _PRESUMED,
    _USUAL_KIND,
    _USUAL_FEATURE,
    _PRESUMED_DESIGN,
    _USUAL_DESIGN,
    _STATED_DIRECTLY,
    _USUAL_ARGUMENT,
    PINNED,
    _USUAL_QUANTITY,
    NICETY,
) = range(14)
"""Ranks. Where wishes clash, the later is given up, so what a designer chooses varies before the rest."""


def wishes(
    subject: FreeSubject, facts: Mapping[str, Fact], constraints: Sequence[int]
) -> list[tuple[int, Term]]:
    """Each with its rank, in order."""
    ranked = [(_CAN_EXIST, subject.translation[node].certain) for node in constraints]
    for number, symbol in subject.translation.symbols.items():
        if isinstance(subject.network.nodes[number], Unpresumed):
            ranked.append((KNOWN, symbol.certain))
    for name, variable in subject.variables.items():
        ranked += _for_fact(subject, facts[name], variable)
    ranked += [(HELD, hint) for hint in subject.translation.abstraction.hints]
    # Moving a quantity that feeds an abstracted function costs corrections, so the others move first.
    arguments = subject.terms.numbers_in(subject.translation.abstraction.anchors())
    for name, variable in subject.variables.items():
        if facts[name].kind.family == "number" and (typical := facts[name].typical) is not None:
            rank = _USUAL_ARGUMENT if id(variable.value) in arguments else _USUAL_QUANTITY
            ranked.append((rank, variable.equals(subject.terms, typical)))
    return sorted((pair for pair in ranked if type(pair[1]) is not bool), key=lambda pair: pair[0])


def _for_fact(subject: FreeSubject, fact: Fact, variable: Variable) -> Iterator[tuple[int, Term]]:
    t, has_default, family = subject.terms, subject.has_default(variable), fact.kind.family
    presumed = _PRESUMED_DESIGN if fact.changeable else _PRESUMED
    if fact.name in subject.tested:
        yield KNOWN, t.either(variable.given, has_default)
    if fact.asked_directly and fact.typical is not None:
        yield _STATED_DIRECTLY, variable.given
    else:
        is_presumed = any(default.presumed for default in fact.defaults)
        yield presumed if is_presumed else _DERIVED, t.implies(has_default, t.no(variable.given))
    if family == "number":
        if fact.options:
            yield _DERIVED, t.any(variable.equals(t, option) for option in fact.options)
    elif family == "set":
        usual = fact.typical if isinstance(fact.typical, frozenset) else frozenset()
        for member, has in zip(variable.members, variable.value, strict=True):
            yield _USUAL_FEATURE, t.equal(has, member in usual)
    elif fact.typical is not None:
        kind = _USUAL_DESIGN if fact.changeable else _USUAL_KIND
        yield kind if family == "choice" else _USUAL_FEATURE, variable.equals(t, fact.typical)
    elif family == "truth":
        # Where a presumption is withheld, what it would have presumed is still the ordinary answer.
        node = subject.network.fact_node(variable.nodes[-1])
        for (_, value), is_presumed in zip(node.cases, node.presumed, strict=True):
            if is_presumed:
                yield presumed, t.equal(variable.value, subject.translation[value].certain)
