"""How an ordinance would say what differs between two versions of a provision or a declaration."""

import difflib
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import takewhile
from typing import Any, NamedTuple, TypeVar

from ...base.messages import listed
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...language.syntax.layout import line_text
from ...language.syntax.printing import show
from ...network.tables import table_columns
from ..wording.declarations import declaration_lines, members_of
from ..wording.english import spelt_out
from ..wording.provisions import condition_of, line_in_words, pieces_of
from .marking import PairedWords

S = TypeVar("S", bound=e.Syntax)
_TOLD_APART = (t.When, t.Says, t.Cites, t.Cells, t.Provision)


class LegalWords(PairedWords):
    def amount(self, formula: e.Expression, nested: bool = False) -> str:
        said = super().amount(formula, nested)
        return spelt_out(said) if isinstance(formula, e.Number) else said

    def with_subject(self, text: str) -> str:
        """In a sentence about a section, a first `it` would be taken for the section."""
        pronoun = r"“[^”]*”|\b([Ii])t(s?)\b(?! is (?:not so|required|not allowed))"
        match = next((match for match in re.finditer(pronoun, text.partition(": ")[0]) if match[1]), None)
        if not match:
            return text
        noun = f"{'The' if match[1] == 'I' else 'the'} {self.code.subject}" + "'s" * bool(match[2])
        return text[: match.start()] + noun + text[match.end() :]


class Step(NamedTuple):
    text: str
    """To follow `is amended by`."""
    condition: str = ""
    """The number of the condition that it is within."""


class Instructions:
    def __init__(self, old: LegalWords, new: LegalWords) -> None:
        self._old, self._new = old, new
        self._figures: list[e.Number] = []
        """All those of the text that is being amended."""

    def for_provision(self, old: t.Provision, new: t.Provision) -> list[Step]:
        self._figures = [each for line in _own(old) for each in _numbers(line)]
        steps = [*self._conditions(condition_of(old), condition_of(new)), *self._cells(old, new)]
        before, after = ([x for x in each.body if not isinstance(x, _TOLD_APART)] for each in (old, new))
        for was, now in _paired(before, after, line_text):
            steps += self._line(was, now)
        # The figures in a title, and a summary, follow a change of rule and are no part of it.
        if old.title != new.title and not (
            steps and re.sub(r"\d", "", old.title) == re.sub(r"\d", "", new.title)
        ):
            steps.append(Step(f"changing its title to “{new.title}”"))
        steps += self._references(old, new)
        if not steps and new.summary and old.summary != new.summary:
            steps.append(Step(f"rewording it, to this effect: “{self._new.plain(new.summary)}”"))
        return steps

    def for_declaration(self, old: e.Syntax, new: e.Syntax) -> list[Step]:
        if isinstance(old, t.Define) and isinstance(new, t.Define):
            was, now = (
                next(d for d in w.code.definitions if d.name == new.name) for w in (self._old, self._new)
            )
            self._figures = _numbers(was)
            return list(self._line(was, now))
        before, after = members_of(self._old, old), members_of(self._new, new)
        if before == after:
            before, after = (
                [f"the sentence “{line.text}”" for line in declaration_lines(words, piece)[1:]]
                for words, piece in ((self._old, old), (self._new, new))
            )
        return list(_lists(before, after))

    def _conditions(
        self, old: e.Expression | None, new: e.Expression | None, within: str = ""
    ) -> Iterator[Step]:
        """`within` says where an addition goes, if not among the provision's own conditions."""
        operator = max(("and", "or"), key=lambda operator: _shared(old, new, operator))
        noun = "condition" if operator == "and" else "alternative"
        for was, now in _paired(pieces_of(old, operator), pieces_of(new, operator), _unlabelled):
            piece = was or now
            named = f"condition {piece.label}, that" if isinstance(piece, e.Labelled) else f"the {noun} that"
            if was and now:
                yield from self._within(was, now)
            elif was:
                yield Step(f"deleting {named} {_said(self._old, was)}")
            elif now:
                yield Step(f"adding{within} {named} {_said(self._new, now)}")

    def _within(self, old: e.Expression, new: e.Expression, label: str = "") -> Iterator[Step]:
        """The smallest parts of a condition that differ."""
        named = f"the condition that {_said(self._old, old)}"
        is_in_list = any(_shared(old, new, operator)[0] for operator in ("and", "or"))
        if isinstance(old, e.Labelled) and not is_in_list:
            steps = self._within(old.expression, _bare(new), old.label)
            yield from (Step(step.text, step.condition or old.label) for step in steps)
        elif is_in_list:
            yield from self._conditions(old, new, f", to {named},")
        elif show(_masked(old)) == show(_masked(new)):
            yield from self._refigured(old, new, named, label)
        else:
            yield Step(f"replacing {named} with the condition that {_said(self._new, new)}")

    def _refigured(self, old: e.Syntax, new: e.Syntax, named: str, label: str = "") -> Iterator[Step]:
        changed = [(was, now) for was, now in zip(_numbers(old), _numbers(new), strict=True) if was != now]
        around = _numbers(old) if label else self._figures
        for was, now in changed:
            alike = [each for each in _numbers(old) if each == was]
            turn = next(at for at, each in enumerate(alike) if each is was) + 1
            which = f" (number {turn} of the {len(alike)} times that it stands there)" if alike[1:] else ""
            where = f" in {named}{which}" if around.count(was) > 1 else ""
            yield Step(f"replacing {self._old.amount(was)} with {self._new.amount(now)}{where}")

    def _line(self, old: e.Syntax | None, new: e.Syntax | None) -> Iterator[Step]:
        was, now = (_line_named(words, line) for words, line in ((self._old, old), (self._new, new)))
        if isinstance(old, t.Define) and isinstance(new, t.Define) and _is_truth(self._new, new):
            yield from self._within(old.value, new.value)
        elif old and new and line_text(_masked(old)) == line_text(_masked(new)):
            yield from self._refigured(old, new, was)
        elif isinstance(old, t.Require) and isinstance(new, t.Require) and _differ_inside(old, new):
            yield from self._within(old.requirement, new.requirement)
        elif isinstance(old, t.Remark) and isinstance(new, t.Remark) and _differ_in_words(old, new):
            before, after = _unlike_parts(old.text, new.text)
            yield Step(f"replacing the words “{before}” with “{after}”")
        else:
            yield from _lists([was] * bool(was), [now] * bool(now))

    def _references(self, old: t.Provision, new: t.Provision) -> Iterator[Step]:
        before, after = ([str(r) for line in p.lines(t.Cites) for r in line.references] for p in (old, new))
        return _lists(before, after, "the reference to ")

    def _cells(self, old: t.Provision, new: t.Provision) -> Iterator[Step]:
        before, after = (
            {
                (row.name, column.heading.name): (words.amount(cell), row.title, column.heading.title)
                for column in (table_columns(table) if table.kind == "table" else ())
                for row, cell in column.cells
            }
            for words, table in ((self._old, old), (self._new, new))
        )
        for key, (now, row, column) in after.items():
            if (was := before.get(key, ("",))[0]) != now:
                change = f"replacing {was} with {now}" if was else f"entering {now}"
                yield Step(f"{change} in the row “{row}”, under “{column}”")


def _lists(before: Sequence[str], after: Sequence[str], noun: str = "") -> Iterator[Step]:
    went, came = (
        [each for each in before if each not in after],
        [each for each in after if each not in before],
    )
    if len(went) == len(came) == 1:
        yield Step(f"replacing {noun}{went[0]} with {noun.replace('the', 'a')}{came[0]}")
        return
    yield from [Step(f"deleting {noun}{listed(went)}")] if went else []
    yield from [Step(f"adding {noun.replace('the', 'a')}{listed(came)}")] if came else []


def _paired(
    old: Sequence[S], new: Sequence[S], text: Callable[[S], str]
) -> Iterator[tuple[S | None, S | None]]:
    """What differs. Where as many came as went, in one place, each is taken for the other's replacement."""
    keys = [[*map(text, side)] for side in (old, new)]
    for tag, i, j, k, m in difflib.SequenceMatcher(None, keys[0], keys[1], autojunk=False).get_opcodes():
        if tag == "replace" and j - i == m - k:
            yield from zip(old[i:j], new[k:m], strict=True)
        elif tag != "equal":
            yield from ((each, None) for each in old[i:j] if text(each) not in keys[1])
            yield from ((None, each) for each in new[k:m] if text(each) not in keys[0])


def _said(words: LegalWords, condition: e.Expression) -> str:
    return words.with_subject(words.condition(condition))


def _line_named(words: LegalWords, line: e.Syntax | None) -> str:
    if isinstance(line, t.Require):
        where = f", where {words.condition(line.condition)}," if line.condition else ""
        firm = ", whatever a review finds" * line.even_if_reviewed
        return words.with_subject(f"the requirement that{where} {words.condition(line.requirement)}{firm}")
    text = line_in_words(words, line) if line else ""
    return f"the sentence “{words.with_subject(text)}”" if text else ""


def _is_truth(words: LegalWords, line: t.Define) -> bool:
    return words.code.kind(line.name).family == "truth"


def _own(provision: t.Provision) -> list[e.Syntax]:
    return [line for line in provision.body if not isinstance(line, t.Provision)]


def _numbers(node: e.Syntax) -> list[e.Number]:
    return [part for part in e.walk(node) if isinstance(part, e.Number)]


def _masked(node: Any) -> Any:
    return e.Name("#") if isinstance(node, e.Number) else e.map_children(node, _masked)


def _bare(condition: e.Expression) -> e.Expression:
    return condition.expression if isinstance(condition, e.Labelled) else condition


def _unlabelled(condition: e.Expression) -> str:
    return show(_bare(condition))


def _shared(old: e.Expression | None, new: e.Expression | None, operator: str) -> tuple[int, int]:
    """Taken as lists joined by the operator: how many pieces stay, and how many the shorter has."""
    before, after = ({*map(_unlabelled, pieces_of(each, operator))} for each in (old, new))
    return len(before & after) * (len(before | after) > 1), min(len(before), len(after))


def _differ_inside(old: t.Require, new: t.Require) -> bool:
    is_alike = line_text(replace(old, requirement=new.requirement)) == line_text(new)
    return is_alike and any(_shared(old.requirement, new.requirement, each)[0] for each in ("and", "or"))


def _differ_in_words(old: t.Remark, new: t.Remark) -> bool:
    return line_text(replace(old, text=new.text)) == line_text(new)


def _unlike_parts(old: str, new: str) -> tuple[str, str]:
    """From the first word that differs to the last, with a word on each side."""
    before, after = old.split(), new.split()
    start, end = (
        max(len([*takewhile(lambda pair: pair[0] == pair[1], zip(*sides, strict=False))]) - 1, 0)
        for sides in ((before, after), (before[::-1], after[::-1]))
    )
    end = min(end, min(len(before), len(after)) - start - 1)
    return " ".join(before[start : len(before) - end]), " ".join(after[start : len(after) - end])
