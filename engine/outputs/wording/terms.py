"""A code's names, values and formulas, as a reader would say them."""

import re
from abc import ABC, abstractmethod
from collections.abc import Mapping
from fractions import Fraction
from functools import cached_property

from ...base.kinds import NONE, Kind, Value
from ...base.messages import listed, without_flags
from ...base.units import UNITS, format_number
from ...language.code import Code
from ...language.operators import FUNCTIONS
from ...language.syntax import expressions as e
from ...language.syntax.printing import show
from .english import as_statement, lower, negated, with_signs
from .phrasebook import Phrases, phrasebook


class Terms(ABC):
    def __init__(self, code: Code, stand_ins: Mapping[str, str] | None = None) -> None:
        """`stand_ins` words the facts of a further part in place of the plain ones."""
        self.code, self.book, self._stand_ins = code, phrasebook(code), stand_ins or {}

    def phrases(self, about: str | e.Expression) -> Phrases:
        key = about if isinstance(about, str) else about.name if isinstance(about, e.Name) else show(about)
        return self.book.names.get(self._stand_ins.get(key, key), Phrases())

    def name(self, name: str) -> str:
        """A noun with no article: `sill height`."""
        name = self._stand_ins.get(name, name)
        is_declared = name in self.code.facts or name in self.code.derived
        return self.phrases(name).called or (self.code.label(name) if is_declared else name).replace("_", " ")

    def wanted(self, name: str) -> str:
        """To follow `Show`: `the sill height`, or `whether it is leaded`."""
        if self.code.kind(name).family == "truth" and not self.phrases(name).called:
            return f"whether {self.flag(name, True)}"
        noun = self.name(name)
        return noun if noun.startswith(("what ", "whether ", "how ", "which ", "its ")) else f"the {noun}"

    def value(self, kind: Kind, value: Value | None, digits: int = 4) -> str:
        if isinstance(value, frozenset):
            return listed([self.member(kind, each) for each in kind.choice.members if each in value]) or NONE
        return self.member(kind, value) if isinstance(value, str) else with_signs(kind.format(value, digits))

    def figure(self, about: str | e.Expression, kind: Kind, value: Value | None, digits: int = 4) -> str:
        """A value, in the trade's unit for what it is a value of."""
        if isinstance(value, Fraction) and (unit := UNITS.get(self.phrases(about).unit)):
            return f"{format_number(value / unit.size, digits)} {unit.name}"
        return self.value(kind, value, digits)

    def member(self, kind: Kind, member: str) -> str:
        return self.book.members.get(kind.choice.name, {}).get(member) or member.replace("_", " ")

    def options(self, kind: Kind, options: tuple[e.Name, ...]) -> str:
        """Members and groups, as alternatives."""
        said = []
        for name in (option.name for option in options):
            if name in self.code.groups and name not in kind.choice.members:
                members = [self.member(kind, member) for member in self.code.groups[name]]
                said += [self.book.groups[name]] if self._is_worded(name) else members
            else:
                said.append(self.member(kind, name))
        return listed(said, "or")

    def _is_worded(self, group: str) -> bool:
        """A group's phrase would hide what an amendment did to its members."""
        amended = any(key == f"group {group}" for key, _ in self.code.source.history)
        return group in self.book.groups and not amended

    def flag(self, name: str, holds: bool) -> str:
        """A statement of a yes-or-no fact or value."""
        if says := self.phrases(name).says:
            return either(says, holds)
        name = self._stand_ins.get(name, name)
        question = self.code.facts[name].question if name in self.code.facts else ""
        if statement := as_statement(question):
            return either(statement, holds)
        if question == f"What is the {self.code.label(name) if question else name}?":
            return f"“{self.name(name)}” is {'yes' if holds else 'no'}"
        if question:
            return f"the answer to “{question}” is {'yes' if holds else 'no'}"
        return either(f"it is a case of {self.name(name)}", holds)

    def state(self, about: str | e.Expression, value: str, holds: bool = True) -> str:
        """`its bottom edge is 12 in above the floor`. The value may be a comparison: `less than 18 in`."""
        noun = f"its {self.name(about)}" if isinstance(about, str) else self.amount(about)
        says = self.phrases(about).says
        return either(says if "{}" in says else f"{noun} is {{}}", holds).replace("{}", value)

    def absence(self, about: str | e.Expression, holds: bool = True) -> str:
        """That the answer is `none`."""
        name = about.name if isinstance(about, e.Name) else about
        fallback = (
            f"it has no {self.name(name)}" if isinstance(name, str) else f"{self.amount(name)} has no value"
        )
        return either(self.phrases(about).none or fallback, holds)

    def fact(self, name: str, value: Value | None) -> str:
        """What a subject's value says of it."""
        kind = self.code.kind(name)
        if value is None:
            return (
                f"it is not known {self.wanted(name)}"
                if kind.family == "truth"
                else f"{self.wanted(name)} is not known"
            )
        if isinstance(value, bool):
            return self.flag(name, value)
        if value == NONE or value == frozenset():
            return self.absence(name)
        return self.state(name, self.figure(name, kind, value))

    def amount(self, formula: e.Expression, nested: bool = False) -> str:
        """A formula as a noun phrase."""
        match formula:
            case e.Number(text=text):
                return with_signs(text)
            case e.Word(word, kind):
                return self.member(kind, word)
            case e.Name(name):
                noun = self.name(name)
                return (
                    noun
                    if noun.startswith(("its ", "what "))
                    else f"{'its' if name in self.code.facts else 'the'} {noun}"
                )
            case e.Labelled(label, inner):
                return f"{self.amount(inner, nested)} ({label})"
            case _ if called := self.phrases(formula).called:
                return f"its {called}"
            case e.Arithmetic(operator, left, right):
                first, second = (
                    self.amount(left, bool(operator.power) and _is_sum(left)),
                    self.amount(right, operator != "+"),
                )
                text = f"{first} {operator.spoken} {second}"
                return f"({text})" if nested else text
            case e.Call(function, arguments):
                parts = listed([self.amount(argument) for argument in arguments])
                start = (
                    FUNCTIONS[function].spoken if function in FUNCTIONS else f"the {self.name(function)} for"
                )
                return f"{start} {parts}"
            case e.IfOtherwise(value, condition, other):
                return f"{self.amount(value)} (or {self.amount(other)}, unless {self.condition(condition)})"
        return f"whether {self.condition(formula)}"

    @abstractmethod
    def condition(self, condition: e.Expression, holds: bool = True) -> str: ...

    def plain(self, text: str) -> str:
        """A sentence of the rules, with any fact's name put into words."""

        def say(match: re.Match[str]) -> str:
            is_name = match[0] in self.code.facts or match[0] in self.code.derived
            return self.name(match[0]) if is_name else match[0]

        return with_signs(re.sub(r"\b[a-z]+(?:_[a-z0-9]+)+\b", say, text))

    def labelled(self, message: str) -> str:
        """A message about an input, with words for options and for the names of facts. Users' words stay."""
        facts = self.code.facts

        def say(match: re.Match[str]) -> str:
            name, is_header = match[0].strip("`"), message.startswith(" as ", match.end())
            if name in facts and "_" in name and not is_header:
                is_clause = name == match[0] and message.endswith(" state ", 0, match.start())
                return f"`{facts[name].label}`" if is_clause else match[0].replace(name, facts[name].label)
            return match[0].replace("_", " ") if name in self._members else match[0]

        message = without_flags(message)
        return re.sub(r'`[^`]*`|"[^"]*"|[^\s=]*[/.]\w[^\s=]*|\b[a-z]+(?:_[a-z0-9]+)+\b', say, message)

    @cached_property
    def _members(self) -> set[str]:
        return {member for fact in self.code.facts.values() for member in fact.kind.choice.members}

    def kind_of(self, formula: e.Expression) -> Kind | None:
        if isinstance(formula, e.Name) and (
            formula.name in self.code.facts or formula.name in self.code.derived
        ):
            return self.code.kind(formula.name)
        return formula.kind if isinstance(formula, e.Word) else None

    def titled(self, id: str) -> str:
        """`2406.3 item 7 (large, low panel)`."""
        return f"{self.numbered(id)} ({self.title(id)})" if id in self.code.provisions else id

    def numbered(self, id: str) -> str:
        """A rule has no number in the book, so it goes by what it stands under."""
        provision = self.code.provisions[id]
        return provision.parent if provision.kind == "rule" else id

    def title(self, id: str) -> str:
        provision, titles = self.code.provisions[id], self.book.titles
        return next((titles[key] for key in (id, *provision.topics) if key in titles), lower(provision.title))


def _is_sum(formula: e.Expression) -> bool:
    return isinstance(formula, e.Arithmetic) and not formula.operator.power


def either(statement: str, holds: bool) -> str:
    affirmed, _, denied = (half.strip() for half in statement.partition("|"))
    return affirmed if holds else denied or negated(affirmed)


def digits_apart(first: Value | None, second: Value | None) -> int:
    """Enough figures that a near miss is not rounded into a tie."""
    digits = 4
    if isinstance(first, Fraction) and isinstance(second, Fraction) and first != second:
        while abs(first - second) * 10 ** (digits - 1) < max(abs(first), abs(second)) and digits < 30:
            digits += 1
    return digits
