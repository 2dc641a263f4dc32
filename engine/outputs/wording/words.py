"""Conditions in English: as the rules have them, and with one subject's numbers."""

import functools
from typing import assert_never

from ...analysis.review.observations import Observation
from ...base.kinds import NONE, Kind
from ...base.messages import listed
from ...base.units import DATE
from ...language.code import Code
from ...language.operators import Comparison
from ...language.syntax import expressions as e
from ...network.index import Index
from .english import joined
from .terms import Terms, digits_apart, either

_BRIEFLY = {"less than": "under", "more than": "over"}
_IN_TIME = {"less than": "before", "more than": "after", "at most": "on or before", "at least": "on or after"}
_DENIED = {"at most": "over", "at least": "under"}


class Words(Terms):
    """Every statement starts in lower case and has no full stop, so that it fits into a sentence."""

    def condition(self, condition: e.Expression, holds: bool = True) -> str:
        """`its area is more than 9 ft²`. With `holds` false, its denial."""
        if says := self.phrases(condition).says:
            return either(says, holds)
        match condition:
            case e.Labelled(_, inner):
                return self.condition(inner, holds)
            case e.Not(inner):
                return self.condition(inner, not holds)
            case e.OfSection(operator, written=written):
                section = f"Section {written.split()[0]}"
                if operator == "and":
                    return f"it {'meets' if holds else 'does not meet'} all of {section}"
                return f"{'some' if holds else 'no'} part of {section} applies"
            case e.Junction(_, pieces):
                word = self._joining_word(condition, holds)
                return joined([self._nested(piece, holds, word) for piece in pieces], word)
            case e.Name(name):
                definition = _definitions(self.code).get(name)
                return self.condition(definition, holds) if definition else self.flag(name, holds)
            case e.Word(word):
                return "always" if (word == "yes") == holds else "never"
            case e.Compare(operator, e.Number() | e.Word() as bound, e.Name() as tested):
                return self._comparison(operator.mirrored, tested, bound, holds)
            case e.Compare(operator, tested, bound):
                return self._comparison(operator, tested, bound, holds)
            case e.Between(tested, lowest, highest):
                return self.state(tested, f"between {self.amount(lowest)} and {self.amount(highest)}", holds)
            case e.OneOf(tested, options, is_negated):
                said = self.options(self.kind_of(tested) or Kind("choice"), options)
                return self.state(tested, said, holds != is_negated)
            case e.Includes(tested, member):
                member = self.member(self.kind_of(tested) or Kind("set"), member)
                return f"{self.amount(tested)} {'includes' if holds else 'does not include'} {member}"
            case e.Given(fact):
                return either(
                    f"the input gives {self.wanted(fact)} | the input does not give {self.wanted(fact)}",
                    holds,
                )
            case e.Applies(provision):
                return f"{self.titled(str(provision))} {'applies' if holds else 'does not apply'}"
            case e.Met(provision):
                return f"it {'meets' if holds else 'does not meet'} {self.titled(str(provision))}"
            case e.ApartFrom(conclusion, provisions):
                return f"{self.flag(conclusion, holds)}, apart from {listed([*map(str, provisions)])}"
            case e.IfOtherwise(value, test, other):
                first, second = self.condition(value, holds), self.condition(other, holds)
                return f"{first} if {self.condition(test)}, and otherwise {second}"
            case e.Number() | e.Arithmetic() | e.Call():
                return self.state(condition, "yes", holds)
        assert_never(condition)

    def _nested(self, piece: e.Expression, holds: bool, word: str) -> str:
        """Brackets and `either` keep a mix of `and` and `or` from being misread."""
        text, own = self.condition(piece, holds), self._joining_word(piece, holds)
        return text if own in ("", word) else f"({text})" if own == "and" else f"either {text}"

    def _joining_word(self, piece: e.Expression, holds: bool) -> str:
        match piece:
            case _ if self.phrases(piece).says or isinstance(piece, e.OfSection):
                return ""
            case e.Labelled(_, inner) | e.Not(inner):
                return self._joining_word(inner, holds != isinstance(piece, e.Not))
            case e.Name(name) if name in _definitions(self.code):
                return self._joining_word(_definitions(self.code)[name], holds)
            case e.Junction(operator):
                return "and" if (operator == "and") == holds else "or"
        return ""

    def _comparison(
        self, operator: Comparison, tested: e.Expression, bound: e.Expression, holds: bool
    ) -> str:
        if not operator.needs_order:
            holds = holds == (operator is Comparison.IS)
            if isinstance(bound, e.Word) and bound.word == NONE:
                return self.absence(tested, holds)
            if isinstance(bound, e.Word) and bound.kind.family == "truth":
                return self.condition(tested, holds == (bound.word == "yes"))
            same = "" if isinstance(bound, e.Word | e.Number) else "the same as "
            return self.state(tested, same + self.amount(bound), holds)
        kind = self.kind_of(tested)
        # What is `none` fails a comparison and its opposite too.
        if not holds and not (kind and kind.may_be_none):
            operator, holds = operator.opposite, True
        if operator is Comparison.AT_MOST and (within := self.phrases(tested).within):
            return either(within, holds).replace("{}", self.amount(bound))
        relation = _spoken(operator)
        relation = _IN_TIME[relation] if kind and kind.dimension == DATE else relation
        return self.state(tested, f"{relation} {self.amount(bound)}", holds)

    def observed(self, observation: Observation, limits: bool = True) -> str:
        """What makes a condition true or false of a subject: `its area is 27.5 ft² (over 9 ft²)`."""
        return joined(self.observations(observation, limits))

    def observations(self, observation: Observation, limits: bool = True) -> list[str]:
        # A value that is held to two limits is said once, with both.
        remarks: dict[str, list[str]] = {}
        for said in Words(self.code, observation.stand_ins)._observed(
            observation.condition, observation, limits
        ):
            start, _, remark = (
                said[:-1].rpartition(" (") if said.endswith(")") and " (" in said else (said, "", "")
            )
            remarks.setdefault(start, []).extend(filter(None, [remark]))
        return [
            start + f" ({' and '.join(dict.fromkeys(each))})" * bool(each) for start, each in remarks.items()
        ]

    def _observed(self, condition: e.Expression, of: Observation, limits: bool) -> list[str]:
        seen = of.seen[condition]
        holds = seen.value is not False
        match condition:
            case e.Labelled(_, inner) | e.Not(inner):
                return self._observed(inner, of, limits)
            case e.Junction(_, pieces):
                deciding = (piece for piece in pieces if of.seen[piece].value == seen.value)
                return [said for piece in deciding for said in self._observed(piece, of, limits)]
            case e.Name(name) if name in _definitions(self.code) and not self.phrases(name).says:
                return self._observed(_definitions(self.code)[name], of, limits)
            case _ if seen.value is None:
                return [f"it is not known whether {self.condition(condition)}"]
            case e.Compare(operator, e.Number() | e.Word() as bound, e.Name() as tested):
                return [self._measured(tested, _spoken(operator.mirrored), [bound], holds, of, limits)]
            case e.Compare(operator, tested, bound) if of.seen[tested].value is not None:
                return [self._measured(tested, _spoken(operator), [bound], holds, of, limits)]
            case e.Between(tested, lowest, highest):
                return [self._measured(tested, "between", [lowest, highest], holds, of, limits)]
            case e.OneOf(tested):
                return [self._measured(tested, "", [], holds, of, limits)]
        return [self.condition(condition, holds) + " (presumed)" * seen.presumed]

    def _measured(
        self,
        tested: e.Expression,
        relation: str,
        bounds: list[e.Expression],
        holds: bool,
        of: Observation,
        limits: bool,
    ) -> str:
        seen = of.seen[tested]
        digits = max((digits_apart(seen.value, of.seen[bound].value) for bound in bounds), default=4)
        remarks = ["presumed"] * seen.presumed
        if isinstance(seen.value, bool):
            said = self.condition(tested, seen.value)
        elif seen.value == NONE:
            said = self.absence(tested)
        else:
            figure = self.figure(tested, seen.kind, seen.value, digits)
            said = self.state(tested, (seen.written or "{}").replace("{}", figure))
            if limits and relation:
                amounts = " and ".join(self.limit(bound, of, digits) for bound in bounds)
                is_near = relation == "at most" and self.phrases(tested).within
                relation = "within" if is_near else _BRIEFLY.get(relation, relation)
                remarks.append(f"{relation if holds else _DENIED.get(relation, f'not {relation}')} {amounts}")
        return f"{said} ({'; '.join(remarks)})" if remarks else said

    def limit(self, bound: e.Expression, of: Observation, digits: int = 4) -> str:
        """The figure that a bound comes to for the subject."""
        seen = of.seen[bound]
        if isinstance(bound, e.Number | e.Word) or seen.value is None:
            return self.amount(bound)
        return self.value(seen.kind, seen.value, digits)

    def demanded(self, observation: Observation) -> str:
        """What an unmet requirement calls for, with its bounds worked out: `its riser is at most 7 in`."""

        def worked_out(piece: e.Expression) -> e.Expression:
            match piece:
                case e.Compare(operator, tested, bound) if not isinstance(bound, e.Number | e.Word):
                    seen = observation.seen[bound]
                    digits = digits_apart(seen.value, observation.seen[tested].value)
                    figure = e.Word(self.value(seen.kind, seen.value, digits), Kind("choice"))
                    return piece if seen.value in (None, NONE) else e.Compare(operator, tested, figure)
                case e.Junction() | e.Not() | e.Labelled():
                    return e.map_children(piece, worked_out)
            return piece

        return Words(self.code, observation.stand_ins).condition(worked_out(observation.condition))


def _spoken(operator: Comparison) -> str:
    return operator.demand.removeprefix("be ") if operator.needs_order else ""


@functools.lru_cache(maxsize=8)
def _definitions(code: Code) -> dict[str, e.Expression]:
    """The conditions that have names."""
    return {
        name: formula
        for name, (_, formula) in code.kept(Index).definitions.items()
        if name not in code.derived or code.kind(name).family == "truth"
    }
