"""Finds the limits that bear on one subject, in the comparisons of the rules as amended."""

import functools
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from ...inputs.drawing_key import drawing_key
from ...language.operators import Comparison
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...network.index import Index
from ...runtime.evaluator.truth import NO, YES
from ...runtime.trace.reasons import Reasons
from ...runtime.trace.subject import SubjectView
from .observations import facts_of, is_presumed
from .residue import pieces


class Limit(NamedTuple):
    fact: str
    value: Fraction
    operator: Comparison
    limit: Fraction
    provision: str
    part: int

    @property
    def holds(self) -> bool:
        return bool(self.operator.holds(self.value, self.limit))


def limits_of(view: SubjectView) -> list[Limit]:
    """Those of each checked provision that applies or may apply, and those that keep one from applying."""
    program = view.batch.program
    found: list[Limit] = []
    checked = {*program.applied, *program.exceptions, *program.findings}
    present = [part for part in range(len(view.code.parts) or 1) if not part or view.has_part(part) == YES]
    for provision in _with_limits(view.index):
        if provision.id not in checked or (
            provision.checks_input and view.state("force", provision.id, 0) != YES
        ):
            continue
        meant = view.remembered(_parts, provision)
        parts = [part for part in present if part in meant and _bears_on(view, provision, part)]
        if parts:
            part = max(parts, key=lambda part: view.state("force", provision.id, part))
            is_kept_out = view.state("when", provision.id, part) == NO
            for condition in (_failures if is_kept_out else _conditions)(view, provision, part):
                found += _measured(view, condition, provision.id, part)
    return list(dict.fromkeys(found))


def _parts(view: SubjectView, provision: t.Provision) -> list[int]:
    """Those that no `for` line leaves out."""
    only = [line.name for line in provision.lines(t.For) if not line.each]
    return [
        number
        for number in range(len(view.code.parts) or 1)
        if not only or view.code.parts[number].name in only
    ]


def _bears_on(view: SubjectView, provision: t.Provision, part: int) -> bool:
    relieved = view.index.relieved.get(provision.id, ())
    if relieved and all(view.state("would", id, part) == NO for id in relieved):
        return False
    return all(
        view.truth(condition, part) != NO or any(_measured(view, condition, provision.id, part))
        for condition in Reasons(view).conditions(provision, part)
    )


def _failures(view: SubjectView, provision: t.Provision, part: int) -> Iterator[e.Expression]:
    """None bears if another provision reaches the same conclusion, or if it fails only by presumption."""
    if not any(view.named(line.name, part) is True for line in provision.lines(t.Then)):
        for piece in (piece for line in provision.lines(t.When) for piece in pieces("and", line.condition)):
            is_stated = not all(is_presumed(view, name, part) for name in facts_of(view, piece))
            yield from [piece] * (is_stated and view.truth(piece, part) == NO)


def _conditions(view: SubjectView, provision: t.Provision, part: int) -> Iterator[e.Expression]:
    yield from (line.condition for line in provision.lines(t.When))
    for line in provision.body if view.state("force", provision.id, part) != NO else ():
        if isinstance(line, t.Require) and view.truth(line.condition, part) != NO:
            yield line.requirement
        # A note decides nothing, so its conditions are no limits.
        is_note = isinstance(line, t.Remark) and line.verb == "note"
        if isinstance(line, t.Require | t.Remark) and line.condition and not is_note:
            yield line.condition


def _measured(view: SubjectView, condition: e.Expression, provision: str, part: int) -> Iterator[Limit]:
    for fact, operator, bound in view.remembered(_drawn, condition):
        value = view.named(fact, part)
        if isinstance(value, Fraction) and isinstance(limit := view.value(bound, part), Fraction):
            yield Limit(fact, value, operator, limit, provision, part)


@functools.lru_cache(maxsize=8)
def _with_limits(index: Index) -> list[t.Provision]:
    return [
        provision
        for provision in index.code.provisions.values()
        if any(
            any(_comparisons(index, line))
            for line in provision.body
            if isinstance(line, t.When | t.Require | t.Remark)
        )
    ]


def _drawn(view: SubjectView, condition: e.Expression) -> Iterator[tuple[str, Comparison, e.Expression]]:
    return _comparisons(view.index, condition)


def _comparisons(index: Index, written: e.Syntax) -> Iterator[tuple[str, Comparison, e.Expression]]:
    """Each comparison of a drawn fact with a bound, here and in the conditions that are named here."""
    drawn, waiting, seen = drawing_key(index.code).compared, [written], set()
    while waiting:
        for node in e.walk(waiting.pop()):
            match node:
                case e.Compare(operator, e.Name(name), bound) if operator.needs_order and name in drawn:
                    yield name, operator, bound
                case e.Compare(operator, bound, e.Name(name)) if operator.needs_order and name in drawn:
                    yield name, operator.mirrored, bound
                case e.Between(e.Name(name), lowest, highest) if name in drawn:
                    yield name, Comparison.AT_LEAST, lowest
                    yield name, Comparison.AT_MOST, highest
                case e.Name(name) if name in index.definitions and name not in seen:
                    seen.add(name)
                    if name in index.code.derived and index.code.kind(name).family == "truth":
                        waiting.append(index.definitions[name][1])
