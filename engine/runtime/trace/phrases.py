"""Writes a condition or a formula with one subject's numbers in it."""

from fractions import Fraction

from ...base.kinds import NONE
from ...base.units import AREA, LENGTH, UNITS, format_number
from ...language.operators import Comparison
from ...language.syntax import expressions as e
from ...language.syntax.printing import show
from ..evaluator.truth import NO, YES
from .subject import SubjectView


def condition_text(view: SubjectView, condition: e.Expression, part: int, digits: int = 0) -> str:
    """`area (20 ft2) > 9 ft2`: each name with its value, and each sum with its result."""
    digits = digits or digits_to_tell_apart(view, condition, part)

    def annotate(piece: e.Expression) -> str | None:
        if isinstance(piece, e.Name):
            return f"{name_text(view, piece.name, part)} ({view.described(piece.name, part, digits)})"
        if isinstance(piece, e.Not) and isinstance(piece.condition, e.Name):
            name = piece.condition.name
            return f"not {name_text(view, name, part)} (it is {view.described(name, part)})"
        if isinstance(piece.condition if isinstance(piece, e.Not) else piece, e.Given):
            return show(piece)
        if isinstance(piece, e.Arithmetic | e.Call | e.IfOtherwise):
            return f"[{formula_text(view, piece, part, digits)}]"
        return None

    return show(condition, annotate)


def failure_text(view: SubjectView, condition: e.Expression, part: int) -> str:
    """Why a condition is false: `bottom_edge is 20 in, not < 18 in`."""

    def state(name: str) -> str:
        digits = digits_to_tell_apart(view, condition, part)
        return f"{name_text(view, name, part)} is {view.described(name, part, digits)}"

    match condition:
        case e.Labelled(label, inner):
            return f"{failure_text(view, inner, part)} ({label})"
        case e.Junction(_, pieces):
            failed = (failure_text(view, piece, part) for piece in pieces if view.truth(piece, part) == NO)
            return "; ".join(dict.fromkeys(failed))
        case e.Applies(provision):
            return f"{provision} does not apply"
        case e.Met(provision):
            return f"{provision} is not met"
        case (
            e.Name(name)
            | e.Not(e.Name(name))
            | e.OneOf(e.Name(name), _, True)
            | e.Compare(Comparison.IS_NOT, e.Name(name), e.Word())
        ):
            return state(name)
        case e.Compare(_, e.Name(name)) | e.OneOf(e.Name(name)) | e.Between(e.Name(name)):
            tested = condition_text(view, e.Name(name), part, digits_to_tell_apart(view, condition, part))
            wanted = condition_text(view, condition, part).removeprefix(tested).strip().removeprefix("is ")
            return state(name) if view.named(name, part) == NONE else f"{state(name)}, not {wanted}"
    return f"it is not so that {condition_text(view, condition, part)}"


def name_text(view: SubjectView, name: str, part: int) -> str:
    return show(e.Name(view.lowering.substitute(name, part)))


def formula_text(view: SubjectView, formula: e.Expression, part: int, digits: int = 4) -> str:
    """`width * height = 48 in * 60 in = 20 ft2`."""

    def written(piece: e.Expression, with_numbers: bool) -> str:
        def substitute(inner: e.Expression) -> str | None:
            if isinstance(inner, e.Name):
                return (
                    view.plain(inner.name, part, digits)
                    if with_numbers
                    else name_text(view, inner.name, part)
                )
            is_lookup = isinstance(inner, e.Call) and inner.function in view.code.lookups
            if with_numbers and is_lookup and (inner is not formula or len(list(e.children(inner))) == 1):
                return view.kind(inner, part).format(view.value(inner, part), digits)
            if (branch := taken_branch(view, inner, part)) is not inner:
                text = written(branch, with_numbers)
                return f"({text})" if inner is not piece and isinstance(branch, e.Arithmetic) else text
            return None

        return show(piece, substitute)

    result = view.kind(formula, part).format(view.value(formula, part), digits)
    stages = [written(formula, False), written(formula, True), result]
    return " = ".join(dict.fromkeys(stages))


def taken_branch(view: SubjectView, formula: e.Expression, part: int) -> e.Expression:
    """Of `a if c otherwise b`, the side that counts for this subject, if that is known."""
    if isinstance(formula, e.IfOtherwise):
        return {YES: formula.value, NO: formula.otherwise}.get(view.truth(formula.condition, part), formula)
    return formula


def _sides(condition: e.Expression) -> list[tuple[e.Expression, e.Expression]]:
    match condition:
        case e.Labelled(_, inner) | e.Not(inner):
            return _sides(inner)
        case e.Compare(_, left, right):
            return [(left, right)]
        case e.Between(value, lowest, highest):
            return [(value, lowest), (value, highest)]
    return []


def digits_to_tell_apart(view: SubjectView, condition: e.Expression, part: int) -> int:
    digits = 4
    for left, right in _sides(condition):
        first, second = view.value(left, part), view.value(right, part)
        if isinstance(first, Fraction) and isinstance(second, Fraction) and first != second:
            while abs(first - second) * 10 ** (digits - 1) < max(abs(first), abs(second)) and digits < 30:
                digits += 1
    return digits


def metric_remark(view: SubjectView, condition: e.Expression, part: int) -> str:
    """A word of warning where a metric input lies between a limit and that limit's rounded metric twin."""
    for tested, limit in _sides(condition):
        value = view.value(tested, part)
        if not isinstance(limit, e.Number) or not isinstance(value, Fraction) or value == limit.value:
            continue
        if limit.dimension == AREA:
            unit, places = UNITS["m2"], 2 if limit.value < UNITS["m2"].size else 1
        elif limit.dimension == LENGTH:
            unit, places = UNITS["mm"], 0 if limit.value >= 1 else 1
        else:
            unit, places = (
                next((u for u in UNITS.values() if u.metric and u.dimension == limit.dimension), UNITS["%"]),
                0,
            )
        twin = round(limit.value / unit.size, places)
        between = min(limit.value, twin * unit.size) <= value <= max(limit.value, twin * unit.size)
        if unit.metric and between and _rests_on_metric_input(view, tested, part):
            exact = format_number(limit.value / unit.size, 6)
            readings = "".join(f" (reading {number})" for number in view.code.readings_followed)
            return (
                f"The limit is {limit.text}, which is {exact} {unit.name}. It governs, and not the rounded "
                f"{format_number(twin)} {unit.name}{readings}."
            )
    return ""


def _rests_on_metric_input(view: SubjectView, expression: e.Expression, part: int) -> bool:
    network = view.lowering.network
    facts = network.facts_among(network.needed_for([view.node(expression, part)]))
    return any(view.batch.subjects.entry(node.fact.name, view.row).metric for node in facts.values())
