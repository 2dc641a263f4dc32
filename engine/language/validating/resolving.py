"""Resolves the words of an expression, and checks its types and dimensions."""

from collections.abc import Sequence
from dataclasses import replace
from typing import assert_never

from ...base.errors import did_you_mean
from ...base.kinds import NONE, TRUTH, Kind
from ...base.units import DATE, DURATION, NUMBER, reporting_unit
from ...base.units.dates import HOW_TO_WRITE
from ...base.units.reading import improper_fraction
from ..operators import FUNCTIONS, Extreme, Operation
from ..syntax import expressions as e
from ..syntax.printing import show
from .scope import Scope
from .sections import of_section

Resolved = tuple[e.Expression, Kind | None]
"""The kind is None where a fault has been reported, so that it is reported once."""

_SUMS_OF_DATES = {
    Operation.PLUS: [(DATE, DURATION), (DURATION, DATE)],
    Operation.MINUS: [(DATE, DURATION), (DATE, DATE)],
}


class Resolver:
    def __init__(self, scope: Scope, table: str = "") -> None:
        self.scope = scope
        self.table = table

    def condition(self, expression: e.Expression) -> e.Expression:
        return self.expect(expression, TRUTH)

    def expect(self, expression: e.Expression, wanted: Kind | None) -> e.Expression:
        if wanted is None and self._is_bare_word(expression):
            return expression
        resolved, kind = self.resolve(expression, wanted)
        if kind and wanted and not kind.fits(wanted):
            help = ""
            if wanted.dimension == DATE:
                help = HOW_TO_WRITE
            elif isinstance(expression, e.Number) and kind.dimension == NUMBER and wanted.family == "number":
                help = f"Give its unit, as in `{expression.text} {reporting_unit(wanted.dimension).name}`."
            elif isinstance(expression, e.Number) and wanted.family == "number":
                unit = reporting_unit(wanted.dimension).name
                help = f"Write it in a unit such as `{unit}`." if unit else "Leave out its unit."
            elif wanted == TRUTH:
                help = "Compare it with something, using `is`, `<` or `>`."
            message = f"`{show(expression)}` is {kind.describe()}, but {wanted.describe()} is needed here."
            self.scope.report(message, expression.place, help)
        return resolved

    def alike(
        self, expressions: Sequence[e.Expression], hint: Kind | None = None
    ) -> tuple[list[e.Expression], Kind | None]:
        """Resolves expressions that must be of one kind, which the first that is no bare word sets."""
        lead = min(expressions, key=lambda part: (self._is_bare_word(part), isinstance(part, e.Number)))
        resolved, kind = self.resolve(lead, hint)
        return [resolved if part is lead else self.expect(part, kind) for part in expressions], kind

    def reference(self, reference: e.Reference) -> None:
        if reference.id not in self.scope.provisions:
            help = did_you_mean(reference.id, self.scope.provisions)
            self.scope.report(f"There is no provision `{reference.id}`.", reference.place, help)

    def resolve(self, expression: e.Expression, hint: Kind | None = None) -> Resolved:
        match expression:
            case e.Number(dimension=dimension):
                if dimension != NUMBER and (cure := improper_fraction(expression.text)):
                    message = f"`{expression.text}` has a fraction that is not less than one."
                    self.scope.warn(message, expression.place, cure)
                return expression, Kind("number", dimension)
            case e.Word():
                return expression, expression.kind
            case e.Name():
                return self._name(expression, hint)
            case e.Labelled(expression=inner):
                inner, kind = self.resolve(inner, hint)
                return replace(expression, expression=inner), kind
            case e.Arithmetic():
                return self._arithmetic(expression)
            case e.Call():
                return self._call(expression, hint)
            case e.IfOtherwise(value, condition, otherwise):
                (value, otherwise), kind = self.alike([value, otherwise], hint)
                return e.IfOtherwise(
                    value, self.condition(condition), otherwise, place=expression.place
                ), kind
        return self._test(expression), TRUTH

    def _test(self, test: e.Test) -> e.Expression:
        match test:
            case e.Compare(operator, left, right):
                (left, right), kind = self.alike([left, right])
                if operator.needs_order:
                    self._needs_order(test, kind, [left, right])
                elif kind and not kind.may_be_none and _is_absence(right) and show(left) in self.scope.facts:
                    help = "Add `or none` to its declaration, or test something else."
                    self.scope.report(f"`{show(left)}` can never be none.", test.place, help)
                return replace(test, left=left, right=right)
            case e.Between(value, lowest, highest):
                parts, kind = self.alike([value, lowest, highest])
                self._needs_order(test, kind, parts)
                return e.Between(*parts, place=test.place)
            case e.OneOf(value, options):
                value, kind = self.resolve(value)
                for option in options:
                    self._member(option, kind, "choice", self.scope.groups.get(option.name, ()))
                return replace(test, value=value)
            case e.Includes(value, member):
                value, kind = self.resolve(value)
                self._member(e.Name(member, place=test.place), kind, "set", ())
                return replace(test, value=value)
            case e.Given(fact):
                self._among(fact, self.scope.facts, "a fact", test)
            case e.Applies(provision) | e.Met(provision):
                if section := of_section(self.scope, test, self.table):
                    return section
                self.reference(provision)
            case e.ApartFrom(conclusion, provisions):
                self._among(conclusion, self.scope.conclusions, "concluded by any `then`", test)
                for provision in provisions:
                    self.reference(provision)
            case e.Not() | e.Junction():
                return e.map_children(test, self.condition)
            case _:
                assert_never(test)
        return test

    def _among(self, name: str, known: set[str], what: str, where: e.Expression) -> None:
        self.scope.used.add(name)
        if name not in known:
            self.scope.report(f"`{name}` is not {what}.", where.place, did_you_mean(name, known))

    def _is_bare_word(self, expression: e.Expression) -> bool:
        return isinstance(expression, e.Name) and self._full_name(expression) not in self.scope.kinds

    def _full_name(self, name: e.Name) -> str:
        return f"{self.table} {name.name}" if name.name.startswith("footnote ") else name.name

    def _name(self, written: e.Name, hint: Kind | None) -> Resolved:
        name = self._full_name(written)
        if hint and (name in hint.choice.members or (name == NONE and hint.family != "truth")):
            return e.Word(name, hint, place=written.place), hint
        if name in ("yes", "no"):
            return e.Word(name, TRUTH, place=written.place), TRUTH
        if name in self.scope.kinds:
            self.scope.used.add(name)
            return replace(written, name=name), self.scope.kinds[name]
        if name in self.scope.groups:
            self.scope.report(f"`{name}` is a group.", written.place, f"Write `is one of {name}`.")
        elif hint and hint.choice.members:
            help = did_you_mean(name, hint.choice.members) or did_you_mean(name, self.scope.kinds)
            self.scope.report(f"`{name}` is not {hint.describe()}.", written.place, help)
        elif name == NONE or any(name in choice.members for choice in self.scope.choices.values()):
            help = f"Say what it is the value of, as in `some_fact is {name}`."
            self.scope.report(f"`{name}` cannot stand alone here.", written.place, help)
        else:
            declare = f"If it is a new fact, declare it: `fact {name}: yes or no`, or with another type."
            help = did_you_mean(self.scope.other_names.get(name.lower(), name), self.scope.kinds, declare)
            self.scope.report(f"There is no fact or value called `{written.name}`.", written.place, help)
        return written, None

    def _member(self, option: e.Name, kind: Kind | None, family: str, group: tuple[str, ...]) -> None:
        if kind is None:
            return
        if kind.family != family:
            phrase = "is one of" if family == "choice" else "includes"
            help = {"set": "Write `includes`.", "choice": "Write `is`."}.get(kind.family, "")
            self.scope.report(f"`{phrase}` cannot test {kind.describe()}.", option.place, help)
        elif option.name not in kind.choice.members and not (
            group and set(group) <= set(kind.choice.members)
        ):
            help = "" if group else did_you_mean(option.name, [*kind.choice.members, *self.scope.groups])
            self.scope.report(f"`{option.name}` is not {kind.describe()}.", option.place, help)

    def _needs_order(self, whole: e.Expression, kind: Kind | None, parts: Sequence[e.Expression]) -> None:
        if kind and kind.family != "number" and not kind.choice.ordered:
            message = f"`{show(parts[0])}` is {kind.describe()}, which has no higher or lower."
            self.scope.report(message, whole.place, "Test it with `is`.")
        elif any(map(_is_absence, parts)):
            self.scope.report("Nothing is higher or lower than none.", whole.place, "Test it with `is none`.")

    def _arithmetic(self, sum_: e.Arithmetic) -> Resolved:
        if sum_.operator.power or self._is_date(sum_.left) or self._is_date(sum_.right):
            (left, left_kind), (right, right_kind) = self.resolve(sum_.left), self.resolve(sum_.right)
            kinds = [left_kind, right_kind]
        else:
            (left, right), kind = self.alike([sum_.left, sum_.right])
            kinds = [kind, kind]
        resolved = replace(sum_, left=left, right=right)
        for part, kind in zip((left, right), kinds, strict=True):
            if kind and kind.family != "number":
                self.scope.report(f"`{show(part)}` is {kind.describe()}, not a quantity.", part.place)
                return resolved, None
        if sum_.operator is Operation.OVER and isinstance(right, e.Number) and right.value == 0:
            self.scope.report("This divides by zero.", right.place)
        if not kinds[0] or not kinds[1]:
            return resolved, None
        sides = kinds[0].dimension, kinds[1].dimension
        if DATE in sides and sides not in _SUMS_OF_DATES.get(sum_.operator, ()):
            help = "Add or take away a duration, such as `180 days`, or take one date from another."
            self.scope.report("This cannot be done with a date.", sum_.place, help)
            return resolved, None
        return resolved, Kind("number", sum_.operator.dimension(*sides))

    def _is_date(self, expression: e.Expression) -> bool:
        match expression:
            case e.Number(dimension=dimension):
                return dimension == DATE
            case e.Name(name):
                kind = self.scope.kinds.get(name)
                return kind is not None and kind.dimension == DATE
        return any(self._is_date(part) for part in e.children(expression) if isinstance(part, e.Expression))

    def _call(self, call: e.Call, hint: Kind | None) -> Resolved:
        function = FUNCTIONS.get(call.function)
        if isinstance(function, Extreme):
            arguments, kind = self.alike(call.arguments, hint)
            self._needs_order(call, kind, arguments)
            if len(arguments) == 1:
                self.scope.warn(
                    f"`{call.function}` of one value is just that value: rules see one subject at a time.",
                    call.place,
                    "To compare several things, make them one subject, with a fact for each.",
                )
            return replace(call, arguments=tuple(arguments)), kind
        if table := self.scope.lookups.get(call.function):
            wanted, result = table.key_dimensions, table.dimension
        elif function:
            wanted, result = function.signature
        else:
            if call.function not in self.scope.lookups:
                help = did_you_mean(call.function, [*FUNCTIONS, *self.scope.lookups])
                message = f"There is no function or lookup called `{call.function}`."
                self.scope.report(message, call.place, help)
            return call, None
        if len(wanted) != len(call.arguments):
            takes = ", ".join(table.keys) if table else "one angle"
            self.scope.report(f"`{call.function}` takes {takes}.", call.place)
            return call, None
        pairs = zip(call.arguments, wanted, strict=True)
        arguments = [self.expect(argument, Kind("number", dimension)) for argument, dimension in pairs]
        return replace(call, arguments=tuple(arguments)), Kind("number", result)


def _is_absence(expression: e.Expression) -> bool:
    return (
        isinstance(expression, e.Word)
        and expression.word == NONE
        and expression.kind.family != "set"
        and NONE not in expression.kind.choice.members
    )
