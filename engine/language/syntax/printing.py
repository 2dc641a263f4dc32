"""Writes expressions back as rule text."""

import re
from collections.abc import Callable
from typing import assert_never

from ..operators import Operation
from . import expressions as e

_IF, _JUNCTION, _TEST, _SUM, _PRODUCT, _ATOM = range(6)

# With only a hyphen between them, these would be read as one length.
_FEET = re.compile(r"\d *(['’′]|ft\.?|feet|foot)$")
_INCHES = re.compile(r'[\d\s./¼-¾⅛-⅞-]+(["”″]|in(ch|ches)?\b)')

Substitute = Callable[[e.Expression], str | None]


def show(expression: e.Expression, substitute: Substitute | None = None) -> str:
    """The expression as rule text. `substitute` may give other text for any part, such as its value."""
    return _Printer(substitute).show(expression, _IF)


def show_as_test(expression: e.Expression) -> str:
    """As it is written beside `and` or `or`: in brackets, if it needs them."""
    return _Printer(None).show(expression, _TEST)


class _Printer:
    def __init__(self, substitute: Substitute | None) -> None:
        self.substitute = substitute

    def show(self, expression: e.Expression, tightness: int) -> str:
        if self.substitute and (text := self.substitute(expression)) is not None:
            return text
        text, own = self._spell(expression)
        return f"({text})" if own < tightness else text

    def _spell(self, expression: e.Expression) -> tuple[str, int]:
        show = self.show
        match expression:
            case e.Number(text=text) | e.Word(word=text):
                return text, _ATOM
            case e.Name(name):
                return name[max(0, name.find("footnote ")) :], _ATOM
            case e.Call(function, arguments):
                return f"{function}({', '.join(show(argument, _IF) for argument in arguments)})", _ATOM
            case e.Arithmetic(operator, left, right):
                own = _PRODUCT if operator.power else _SUM
                first, second = show(left, own), show(right, own + 1)
                if operator is Operation.MINUS and _FEET.search(first) and _INCHES.match(second):
                    second = f"({second})"
                return f"{first} {operator} {second}", own
            case e.IfOtherwise(value, condition, other):
                return (
                    f"{show(value, _SUM)} if {show(condition, _JUNCTION)} otherwise {show(other, _IF)}",
                    _IF,
                )
            case e.Chain(_, (e.Compare(above, value, low), e.Compare(below, same, high))) if (
                value == same and above.needs_order and above.holds(1, 0) == below.holds(0, 1)
            ):
                return (
                    f"{show(low, _SUM)} {above.mirrored} {show(value, _SUM)} {below} {show(high, _SUM)}",
                    _TEST,
                )
            case e.OfSection(written=written):
                return written, _TEST
        return self._spell_test(expression), _JUNCTION if isinstance(expression, e.Junction) else _TEST

    def _spell_test(self, test: e.Test | e.Labelled) -> str:
        show = self.show
        match test:
            case e.Junction(operator, conditions):
                return f" {operator} ".join(show(part, _TEST) for part in conditions)
            case e.Compare(operator, left, right):
                return f"{show(left, _SUM)} {operator} {show(right, _SUM)}"
            case e.Between(value, lowest, highest):
                return f"{show(value, _SUM)} is between {show(lowest, _SUM)} and {show(highest, _SUM)}"
            case e.OneOf(value, options, negated):
                listed = ", ".join(option.name for option in options)
                return f"{show(value, _SUM)} is {'not ' if negated else ''}one of {listed}"
            case e.Includes(value, member):
                return f"{show(value, _SUM)} includes {member}"
            case e.Not(e.Includes(value, member)):
                return f"{show(value, _SUM)} does not include {member}"
            case e.Given(fact, own):
                return f"{show(e.Name(fact), _SUM)} is given{' for it' * own}"
            case e.Not(e.Given(fact, own)):
                return f"{show(e.Name(fact), _SUM)} is not given{' for it' * own}"
            case e.Applies(provision):
                return f"{provision} applies"
            case e.Not(e.Applies(provision)):
                return f"{provision} does not apply"
            case e.Met(provision):
                return f"{provision} is met"
            case e.ApartFrom(conclusion, provisions):
                return f"{show(e.Name(conclusion), _SUM)} apart from ({', '.join(map(str, provisions))})"
            case e.Not(condition):
                return f"not {show(condition, _SUM)}"
            case e.Labelled(label, inner):
                return f"{label}: {show(inner, _TEST)}"
        assert_never(test)
