"""Turns Lark's tree for one line into our syntax. Each entry is named for a rule of the grammar."""

import re
from collections.abc import Callable
from typing import Any

from lark import Token, Tree

from ...base.errors import Place, Problem, RuleError
from ...base.units import DATE, QuantityError, parse_quantity
from ...base.units.dates import HOW_TO_WRITE, day_number, format_date
from ..operators import Comparison, Operation
from ..syntax import expressions as e
from ..syntax import instructions as i
from ..syntax import tree as t
from .outline import Line
from .spacing import evenly_spaced


class _Mistake(Exception):
    pass


def _number(*tokens: str | None) -> e.Number:
    sign, *words = tokens
    text = (sign or "") + " ".join(word for word in words if word).replace(" °", "°")
    try:
        quantity = parse_quantity(text)
    except QuantityError as error:
        raise _Mistake(f"`{text}` cannot be read: {error}") from None
    return e.Number(quantity.value, quantity.dimension, text)


def _given(fact: e.Expression, own: bool = False) -> e.Given:
    if not isinstance(fact, e.Name):
        raise _Mistake("Only a fact's name can come before `is given`")
    return e.Given(fact.name, own)


def _reference(written: str) -> e.Reference:
    words = re.sub(r"\b(Item|Exception)\b", lambda match: match[0].lower(), " ".join(written.split()))
    return e.Reference(words.replace("table ", "Table "))


def _provision_target(
    written: str, title: str | None, subsections: str | None = None, condition: str | None = None
) -> i.Target:
    words = re.sub(r"^(section|clause|§) *", "", written.replace(",", " "), flags=re.IGNORECASE)
    words = re.sub(r"(?i)\b(table|item|exception|rule +\w+)\b", lambda match: match[0].lower(), words)
    return i.Target(
        "provision", _reference(words).id, _condition_number(condition), title or "", bool(subsections)
    )


def _condition_number(written: str | None) -> str:
    return written.split()[-1] if written else ""


def _day(written: str) -> e.Number:
    written = written.strip(': "“”')
    if day := day_number(written):
        return e.Number(day, DATE, format_date(day))
    raise _Mistake(f"`{written}` cannot be read as a date. {HOW_TO_WRITE}")


def _chain(low: e.Expression, first: str, value: e.Expression, second: str, high: e.Expression) -> e.Chain:
    signs = Comparison.written(first), Comparison.written(second)
    if signs[0].holds(0, 1) != signs[1].holds(0, 1):
        raise _Mistake("The two signs point different ways. Write a range like `6 in < width < 48 in`.")
    return e.Chain("and", (e.Compare(signs[0].mirrored, value, low), e.Compare(signs[1], value, high)))


def _words(names: tuple[e.Name, ...]) -> tuple[str, ...]:
    return tuple(name.name for name in names)


_BUILDERS: dict[str, Callable[..., Any]] = {
    "header": t.Header,
    "include": t.Include,
    "based_on": t.BasedOn,
    "topic": lambda names: t.Topic(_words(names)),
    "fact": lambda name, kind, *lines: t.Declaration("fact", name, kind, body=lines),
    "value": lambda name, kind: t.Declaration("value", name, kind),
    "choice": lambda name, members: t.ChoiceList(name, members, False),
    "ordered_choice": lambda name, members: t.ChoiceList(name, members, True),
    "group": t.Group,
    "part": t.Part,
    "lookup": lambda name, keys, file, smooth: t.Lookup(name, _words(keys), file, _words(smooth or ())),
    "always": lambda text, condition, doubted: t.Always(text, condition, doubted or ()),
    "reading": t.Reading,
    "outside": t.Outside,
    "clause": lambda number, title: t.Provision("clause", number, title),
    "table": lambda number, title: t.Provision("table", number, title),
    "checks": lambda *texts: t.Wording("checks", texts),
    "synonyms": t.Synonyms,
    "uses": t.Uses,
    "named_kind": lambda first, second, none: t.KindName(
        "named", (f"{first} {second or ''}".strip(),), bool(none)
    ),
    "truth_kind": lambda: t.KindName("named", ("yes or no",)),
    "like_kind": lambda fact: t.KindName("like", (fact,)),
    "one_of_kind": lambda names, none: t.KindName("one of", _words(names), bool(none)),
    "any_of_kind": lambda names, none: t.KindName("any of", _words(names), bool(none)),
    "or_none": lambda: True,
    "asks": lambda text: t.Wording("asks", (text,)),
    "also_called": lambda texts: t.Wording("also called", texts),
    "labelled": lambda text: t.Wording("labelled", (text,)),
    "reported_as": lambda text: t.Wording("reported as", (text,)),
    "range": t.Range,
    "nominal": t.Nominal,
    "presumed": lambda value, condition, unless: t.Default(True, value, condition, unless),
    "unless_given": lambda value, condition: t.Default(False, value, condition),
    "asked_after": lambda *names: t.AskedAfter(names),
    "changeable": lambda *options: t.Changeable(options),
    "typically": t.Typically,
    "fact_flag": lambda *words: t.Flag(" ".join(words)),
    "provision_flag": lambda *words: t.Flag(" ".join(words)),
    "item": lambda number, title: t.Provision("item", number, title),
    "rule": lambda name, title: t.Provision("rule", name, title),
    "exception": lambda number, title: t.Provision("exception", number or "", title),
    "excepts": lambda *references: t.Excepts(references),
    "notwithstanding": lambda *references: t.Notwithstanding(references),
    "for_each": lambda name: t.For(name, True),
    "for_part": lambda name: t.For(name, False),
    "presumes_nothing": t.PresumesNothing,
    "then": t.Then,
    "let": t.Let,
    "let_at_least": lambda name, value, condition: t.Let(name, value, condition, True),
    "define": t.Define,
    "require": lambda requirement, guard, firm: t.Require(requirement, guard, bool(firm)),
    "even_if_reviewed": lambda: True,
    "term": t.Term,
    "out_of_scope": t.OutOfScope,
    "remark": t.Remark,
    "verb": str,
    "when_guard": lambda condition: condition,
    "unless_guard": e.Not,
    "says": t.Says,
    "when": t.When,
    "cites": lambda *references: t.Cites(references),
    "cited_as": t.CitedAs,
    "follows": lambda *numbers: t.Follows(numbers),
    "reference": _reference,
    "outside_reference": lambda document, place: e.Reference(_reference(place or "").id, document),
    "gives": t.Gives,
    "gives_highest": lambda name: t.Gives(name, True),
    "heading": lambda axis, name, title, condition=None: t.Heading(axis, name, title, condition),
    "axis": str,
    "footnote": t.Footnote,
    "cells": lambda heading, *cells: t.Cells(heading, cells),
    "amendment": lambda id, title, base, *lines: i.Amendment(id, title, base.strip(), body=lines),
    "effective": lambda written: i.Effective(_day(written).text),
    "until": lambda written: i.Until(_day(written).text),
    "amend": lambda target, edit: i.Amend(target, body=(edit,) if edit else ()),
    "add_to": lambda target, members: i.AddTo(target, body=(i.AddMembers(members),) if members else ()),
    "add": lambda declaration: declaration,
    "delete": lambda target, exceptions: i.Delete(target, exceptions or ""),
    "replace": lambda target, exceptions: i.Replace(target, exceptions or ""),
    "renumber": lambda old, title, new: i.Renumber(_provision_target(old, title), new),
    "new_number": lambda *words: _provision_target(" ".join(filter(None, words)), None).name,
    "nested_kind": str,
    "provision_target": _provision_target,
    "named_target": i.Target,
    "outside_target": lambda reference: i.Target("outside", str(reference)),
    "named": str,
    "exceptions": lambda *words: words[0],
    "everywhere": lambda: True,
    "replace_value": lambda old, new, everywhere: i.ReplaceValue(old, new, bool(everywhere)),
    "replace_numbered": lambda number, new: i.ReplaceCondition(_condition_number(number), new),
    "replace_cell": i.ReplaceCell,
    "replace_citation": i.ChangeCitation,
    "replace_words": lambda old, new, everywhere: i.ReplaceWords(old, new, bool(everywhere)),
    "restate": i.Restate,
    "add_condition": lambda condition: i.AddCondition("and", condition),
    "add_alternative": lambda condition: i.AddCondition("or", condition),
    "add_citation": lambda citation: i.AddLine(t.Cites((citation,))),
    "add_line": i.AddLine,
    "add_members": lambda members, side, other: i.AddMembers(members, side or "", other or ""),
    "side": str,
    "delete_condition": i.DeleteCondition,
    "delete_numbered": lambda number: i.ReplaceCondition(_condition_number(number), None),
    "delete_citation": lambda citation: i.ChangeCitation(citation, None),
    "delete_line": lambda words: i.DeleteLine(evenly_spaced(words)),
    "if_otherwise": e.IfOtherwise,
    "all_of": lambda *conditions: e.Junction("and", conditions),
    "any_of": lambda *conditions: e.Junction("or", conditions),
    "label": lambda label, expression: e.Labelled(label[:-1], expression),
    "negation": e.Not,
    "compare": lambda left, sign, right: e.Compare(Comparison.written(sign), left, right),
    "chain": _chain,
    "equal": lambda left, right: e.Compare(Comparison.IS, left, right),
    "unequal": lambda left, right: e.Compare(Comparison.IS_NOT, left, right),
    "between": e.Between,
    "one_of": e.OneOf,
    "not_one_of": lambda value, options: e.OneOf(value, options, True),
    "includes": e.Includes,
    "not_includes": lambda value, member: e.Not(e.Includes(value, member)),
    "given": _given,
    "not_given": lambda fact: e.Not(_given(fact)),
    "given_for_it": lambda fact: _given(fact, True),
    "not_given_for_it": lambda fact: e.Not(_given(fact, True)),
    "applies": e.Applies,
    "not_applies": lambda provision: e.Not(e.Applies(provision)),
    "met": e.Met,
    "apart_from": lambda conclusion, *provisions: e.ApartFrom(conclusion, provisions),
    "arithmetic": lambda left, sign, right: e.Arithmetic(Operation.written(sign), left, right),
    "call": lambda function, *arguments: e.Call(function, arguments),
    "footnote_name": lambda letter: e.Name(f"footnote {letter}"),
    "number": _number,
    "day": _day,
    "name": e.Name,
    "names": lambda *names: names,
    "strings": lambda *texts: texts,
    "text": lambda *texts: " ".join(texts),
}


class TreeBuilder:
    def __init__(self, line: Line, text: str) -> None:
        """The tree may be that of a line with other digits, so each word is taken from the text."""
        self.line, self.text = line, text

    def build(self, tree: Tree[Token]) -> e.Syntax:
        node: e.Syntax = self._convert(tree)
        return node

    def _convert(self, tree: Tree[Token] | Token | None) -> Any:
        if isinstance(tree, Token):
            word = self.text[tree.start_pos : tree.end_pos]
            return word[1:-1] if tree.type == "STRING" else word
        if tree is None:
            return None
        try:
            node = _BUILDERS[tree.data](*map(self._convert, tree.children))
        except _Mistake as mistake:
            message, help = (*re.split(r"\. (?![^`]*` cannot be read)", str(mistake), maxsplit=1), "")[:2]
            raise RuleError([Problem(message + ".", self._place(tree), help)]) from None
        if isinstance(node, e.Syntax) and tree.data != "when_guard":
            for part in (node, *e.children(node)):
                if not part.place.line:
                    object.__setattr__(part, "place", self._place(tree))
        return node

    def _place(self, tree: Tree[Token]) -> Place:
        span = tree.meta
        length = span.end_column - span.column if span.end_line == span.line else 0
        return self.line.place(span.line, span.column, length)
