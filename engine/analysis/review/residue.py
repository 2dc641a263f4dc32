"""What is left of a provision's conditions once all that is known of some subjects is struck out."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import NamedTuple

from ...base.kinds import NONE
from ...language.operators import Comparison
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...runtime.evaluator.truth import NO, YES
from ...runtime.trace.subject import SubjectView
from .observations import facts_of, named_condition
from .overview import Overview, Rows

Left = e.Expression | bool


class Opening(NamedTuple):
    """A provision that applies if `where` holds and `unless` does not. None stands for no doubt."""

    provision: str
    where: e.Expression | None
    unless: e.Expression | None
    given: tuple[e.Expression, ...] = ()
    """The measurements that are already within its limits."""


def opening(
    overview: Overview, provision: t.Provision, rows: Rows, part: int = 0, absent: Collection[str] = ()
) -> Opening:
    """It is true of each of the rows, if the `absent` facts turn out to be `none`.

    An exception on the provision's own facts is folded into `where`.
    """
    strike = _Striking(overview, rows, part, absent)
    where = strike.all(conditions_of(overview, provision))
    own = set() if isinstance(where, bool) else set(facts_of(overview.view, where))
    folded, unless = [where], []
    for id in overview.index.exceptions[provision.id]:
        if (overview.state("applies", id, part)[rows] != NO).any():
            conditions = conditions_of(overview, overview.code.provisions[id])
            left = strike.all(conditions)
            if not isinstance(left, bool) and own.issuperset(facts_of(overview.view, left)):
                folded.append(_joined("or", [strike.left(each, False) for each in conditions]))
            else:
                unless.append(left)
    where = _joined("and", folded)
    excepted = where is not False and _joined("or", unless)
    return Opening(
        provision.id,
        None if isinstance(where, bool) else where,
        None if isinstance(excepted, bool) else excepted,
        tuple(each for each in conditions_of(overview, provision) if strike.is_measured(each)),
    )


def conditions_of(overview: Overview, provision: t.Provision) -> list[e.Expression]:
    """The pieces of its `when` lines, after those of whatever it stands under."""
    return list(overview.view.remembered(_conditions, provision))


def _conditions(view: SubjectView, provision: t.Provision) -> list[e.Expression]:
    own = [piece for line in provision.lines(t.When) for piece in pieces("and", line.condition)]
    if provision.kind == "exception" or provision.id in view.index.limits:
        return own
    above = [provision.parent] if provision.parent else [] if provision.is_exception else view.index.limits
    return [*(each for id in above for each in _conditions(view, view.code.provisions[id])), *own]


def pieces(word: str, condition: e.Expression | None) -> tuple[e.Expression, ...]:
    """What `and`, or `or`, joins in a condition."""
    if isinstance(condition, e.Junction) and condition.operator == word:
        return condition.conditions
    return (condition,) if condition else ()


class _Striking:
    def __init__(self, overview: Overview, rows: Rows, part: int, absent: Collection[str]) -> None:
        self._overview, self._rows, self._part, self._absent = overview, rows, part, absent

    def is_measured(self, condition: e.Expression) -> bool:
        test = condition.expression if isinstance(condition, e.Labelled) else condition
        return isinstance(test, e.Compare) and test.operator.needs_order and self.left(test, True) is True

    def all(self, conditions: Iterable[e.Expression]) -> Left:
        return _joined("and", [self.left(each, True) for each in conditions])

    def left(self, condition: e.Expression, holds: bool) -> Left:
        """The open part of the condition or of its denial, with each `not` on a single test."""
        truths = self._overview.truth(condition, self._part)[self._rows]
        if truths.min() == YES or truths.max() == NO:
            return bool(truths[0] == YES) == holds
        match condition:
            case e.Labelled(_, inner) | e.Not(inner):
                return self.left(inner, holds != isinstance(condition, e.Not))
            case e.Junction(operator, each):
                word = "and" if (operator == "and") == holds else "or"
                return _joined(word, [self.left(piece, holds) for piece in each])
            case e.Name() if definition := named_condition(self._overview.view, condition):
                return self.left(definition, holds)
            case e.Compare(_, e.Name(name)) if name in self._absent:
                return (_absent(condition) is not None) == holds
            case e.Compare(operator) if not holds and not operator.needs_order:
                return replace(condition, operator=operator.opposite)
        return condition if holds else e.Not(condition)


def _joined(word: str, parts: Iterable[Left]) -> Left:
    deciding, kept = word == "or", list[e.Expression]()
    for part in parts:
        if part is deciding:
            return deciding
        kept += () if isinstance(part, bool) else pieces(word, part)
    kept = _without_repeats(_sharpened(kept) if word == "and" else kept, word)
    return e.Junction(word, tuple(kept)) if len(kept) > 1 else kept[0] if kept else not deciding


def _sharpened(conjuncts: list[e.Expression]) -> list[e.Expression]:
    """Of something that is there, `not more than` is `at most`, and it is not `none`."""
    measured = {each.left for each in conjuncts if isinstance(each, e.Compare) and each.operator.needs_order}
    present = {_present(each) for each in conjuncts} - {None} | measured

    def sharpen(piece: e.Expression) -> e.Expression:
        match piece:
            case e.Not(e.Compare(operator, tested) as test) if tested in present:
                return replace(test, operator=operator.opposite)
            case e.Junction(word, options):
                needless = _absent if word == "or" else _present
                left = [sharpen(option) for option in options if needless(option) not in present]
                return piece if not left else left[0] if len(left) == 1 else e.Junction(word, tuple(left))
        return piece

    return [sharpen(each) for each in conjuncts]


def _without_repeats(parts: list[e.Expression], word: str) -> list[e.Expression]:
    kept = list(dict.fromkeys(parts))
    for part in list(kept):
        others = (other for other in kept if other is not part)
        if any(_implies(other, part) if word == "and" else _implies(part, other) for other in others):
            kept.remove(part)
    return kept


def _implies(first: e.Expression, second: e.Expression) -> bool:
    """By their form alone."""
    if len(options := pieces("or", first)) > 1:
        return all(_implies(option, second) for option in options)
    if len(needs := pieces("and", second)) > 1:
        return all(_implies(first, need) for need in needs)
    if len(options := pieces("or", second)) > 1 and any(_implies(first, option) for option in options):
        return True
    if len(givens := pieces("and", first)) > 1:
        return any(_implies(given, second) for given in givens)
    measured = isinstance(first, e.Compare) and first.operator.needs_order and first.left == _present(second)
    return measured or first == second


def _present(test: e.Expression) -> e.Expression | None:
    return _compared_with_none(test, Comparison.IS_NOT)


def _absent(test: e.Expression) -> e.Expression | None:
    return _compared_with_none(test, Comparison.IS)


def _compared_with_none(test: e.Expression, operator: Comparison) -> e.Expression | None:
    if isinstance(test, e.Compare) and test.operator is operator and isinstance(test.right, e.Word):
        return test.left if test.right.word == NONE else None
    return None


def holding(overview: Overview, condition: e.Expression, rows: Rows, part: int) -> e.Expression:
    """A condition that holds of all the rows, with no more of its alternatives than that takes."""
    condition = named_condition(overview.view, condition) or condition
    if not isinstance(condition, e.Junction):
        return condition
    true = {each: overview.truth(each, part)[rows] == YES for each in condition.conditions}
    enough = [each for each in true if condition.operator == "or" and true[each].all()][:1]
    chosen = enough or [each for each in true if true[each].any()]
    kept = _joined(condition.operator, [holding(overview, each, rows, part) for each in chosen])
    return condition if isinstance(kept, bool) else kept
