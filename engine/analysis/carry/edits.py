"""Carries one edit, which must take out and put in just what it did under the old code."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ...base.errors import RuleError
from ...base.messages import listed
from ...codes.amending.draft import Draft, condition_numbers, own_lines
from ...codes.amending.editing import make_edit
from ...codes.amending.members import holder_of
from ...language.syntax import expressions as e
from ...language.syntax import instructions as i
from ...language.syntax import tree as t
from ..compare.parts import is_only_words
from .counterparts import provisions_of
from .likeness import Statement, excepted, names_in, neighbours, rules_of, statements
from .outcomes import NeedsPersonError, NotNeededError
from .references import References


class Effect(NamedTuple):
    removed: Counter[Statement]
    added: Counter[Statement]


class EditCarrier:
    def __init__(self, references: References, was: str, now: str) -> None:
        self.references, self.pairs, self.was, self.now = references, references.counterparts, was, now
        self.old, self.new = self.pairs.old.units()[was], self.pairs.new.units()[now]
        self.name = self.pairs.titled(now)

    def carry(self, edit: e.Syntax, number: str) -> e.Syntax:
        """The edit as the new code needs it. `number` is the condition that it is confined to."""
        match edit:
            case i.AddCondition() | i.AddLine():
                return self._addition(edit)
            case i.ReplaceWords() | i.Restate(t.Says()):
                return self._rewording(edit)
        wanted = self._effect(edit, number, is_old=True)
        before, present = self._statements(self.pairs.old, True), self._statements(self.pairs.new, False)
        fits = False
        for candidate in self._candidates(edit):
            try:
                effect = self._effect(candidate)
            except RuleError:
                continue
            if effect == wanted and all(present[each] == before[each] for each in wanted.removed):
                return candidate
            fits |= any(effect) and isinstance(edit, i.Restate | i.DeleteLine)
        if fits or wanted.removed & present or not wanted.added <= present or not any(wanted):
            raise NeedsPersonError(self._mismatch(wanted, present))
        if wanted.added:
            raise NotNeededError(f"{self.name} already has {_shown(wanted.added)}.")
        # What was deleted may live on in other words, even on other facts.
        kinds = {type(each.line) for each in wanted.removed if not is_only_words(each.line)}
        newer = Counter(each for each in present - before if type(each.line) in kinds)
        instead = f"{self.name} now has {_shown(newer)}." if newer else self.elsewhere(list(wanted.removed))
        if instead:
            raise NeedsPersonError(f"{self.was} had {_shown(wanted.removed)}. {instead}")
        raise NotNeededError(f"{self.name} does not have {_shown(wanted.removed)}.")

    def is_elsewhere(self, edit: e.Syntax, number: str) -> bool:
        """Whether this part of a split provision has nothing to do with what the edit changes."""
        removed = self._effect(edit, number, is_old=True).removed
        names = names_in(self.pairs.old, removed)
        return bool(names) and not names & names_in(self.pairs.new, statements(self.new))

    def elsewhere(self, removed: list[Statement]) -> str:
        """Says where the new code tests the same facts in a new way. Empty if it does not."""
        old, new = self.pairs.old, self.pairs.new
        if not isinstance(self.new, t.Provision):
            return ""
        names = names_in(old, removed)
        near = map(self.references.as_near_as_can_be, neighbours(old, self.was))
        known = {each for provision in near for each in statements(provision)} - set(removed)
        kinds = {t.When, t.Require, *(type(each.line) for each in removed)}
        for provision in neighbours(new, self.now):
            is_apart = (
                provision.id != self.now and provision.is_exception and self.pairs.sources(provision.id)
            )
            for each in () if is_apart else statements(provision):
                if type(each.line) in kinds and each not in known and names & names_in(new, [each]):
                    return f"{self.pairs.titled(provision.id)} now has `{each.text}`."
        return ""

    def _addition(self, edit: i.AddCondition | i.AddLine) -> e.Syntax:
        carried = self.references.carried(edit)
        line = carried.line if isinstance(carried, i.AddLine) else t.When(carried.condition)
        is_alternative = isinstance(edit, i.AddCondition) and edit.operator == "or"
        if is_alternative:
            self._require_same_reach()
        elif (added := statements(line)) and set(added) <= set(statements(self.new)):
            raise NotNeededError(f"{self.name} already has {_shown(Counter(added))}.")
        return carried

    def _require_same_reach(self) -> None:
        """An exception may now stand under a narrower rule, beyond which no alternative can reach."""
        if isinstance(self.old, t.Provision):
            every = provisions_of(self.pairs.new)
            before = {now for id in excepted(self.old) for now in self.pairs.of(id)}
            after = {id for now in self.pairs.of(self.was) for id in excepted(every[now])}
            if before != after:
                raise NeedsPersonError(
                    f"{self.was} excepted {listed(excepted(self.old))}, and its counterpart excepts "
                    f"{listed(sorted(after))}. Decide what the alternative is to relieve."
                )

    def _rewording(self, edit: i.ReplaceWords | i.Restate) -> e.Syntax:
        if isinstance(edit, i.Restate):
            old = self.references.as_near_as_can_be(self.old)
            if edit.line in own_lines(self.new):
                raise NotNeededError(f"{self.name} already says so.")
            summaries = [
                [line for line in own_lines(unit) if isinstance(line, t.Says)] for unit in (old, self.new)
            ]
            if summaries[0] != summaries[1] and rules_of(old) != rules_of(self.new):
                raise NeedsPersonError(
                    f"{self.name} has other rules now. Check that this summary still fits it."
                )
            return self.references.carried(edit)
        try:
            self._effect(edit)
        except RuleError as error:
            said = " ".join(each.text for each in statements(self.new))
            if edit.new and edit.new in said and edit.old not in said:
                raise NotNeededError(f"{self.name} already says “{edit.new}”.") from None
            raise NeedsPersonError(
                f"{self.name} is worded differently. {error.problems[0].message}"
            ) from None
        return edit

    def _candidates(self, edit: e.Syntax) -> Iterator[e.Syntax]:
        """Every way to write the edit that may fit, the nearest to the original first."""
        carried, labels = self.references.carried, condition_numbers(self.new)
        match edit:
            case i.ReplaceValue(old, new):
                plain = carried(replace(edit, old=_bare(old), new=_bare(new)))
                yield plain
                yield from (carried(each) for each in self._whole_conditions(plain))
                yield from (replace(plain, old=e.Labelled(label, plain.old)) for label in labels)
            case i.ReplaceCondition(_, new):
                new = new and carried(_bare(new))
                yield from (replace(edit, number=label, new=new) for label in labels)
                for part in (part for line in own_lines(self.old) for part in e.walk(line)):
                    if isinstance(part, e.Labelled) and part.label == edit.number:
                        old = carried(e.unlabelled(part.expression))
                        yield i.ReplaceValue(old, new) if new else i.DeleteCondition(old)
            case i.DeleteCondition(condition):
                yield replace(edit, condition=self.references.as_near_as_can_be(_bare(condition)))
            case i.ReplaceCell() if isinstance(self.new, t.Provision):
                headings = self.new.lines(t.Heading)
                for row in (each.name for each in headings if each.axis == "row"):
                    for column in (each.name for each in headings if each.axis == "column"):
                        yield carried(replace(edit, row=row, column=column))
            case i.ChangeCitation(old, new):
                cited = self.references.cited(new) if new else []
                instead = self.pairs.one(new.id, [each.id for each in cited]) if new else ""
                yield i.ChangeCitation(
                    self.references.as_near_as_can_be(old), new and replace(new, id=instead)
                )
            case _:
                yield carried(edit)

    def _whole_conditions(self, edit: i.ReplaceValue) -> Iterator[i.ReplaceValue]:
        """Names the comparison, where the new provision has the figure in another place too."""

        def changed(part: e.Expression) -> e.Expression:
            return edit.new if part == edit.old else e.map_children(part, changed)

        for part in (part for line in own_lines(self.old) for part in e.walk(e.unlabelled(line))):
            if isinstance(part, e.Compare | e.Between) and changed(part) != part:
                yield replace(edit, old=part, new=changed(part))

    def _statements(self, draft: Draft, is_old: bool) -> Counter[Statement]:
        """A fact's members are its choice's. Those of the old code are under the new code's numbers."""
        unit = draft.units()[self.was if is_old else self.now]
        units = [unit] if (holder := holder_of(draft, unit)) is unit else [unit, holder]
        units = [self.references.as_near_as_can_be(each) if is_old else each for each in units]
        return Counter(statement for each in units for statement in statements(each))

    def _effect(self, edit: e.Syntax, number: str = "", *, is_old: bool = False) -> Effect:
        draft = self.pairs.old if is_old else self.pairs.new
        trial = draft.copy()
        make_edit(trial, self.was if is_old else self.now, edit, number)
        before, after = self._statements(draft, is_old), self._statements(trial, is_old)
        # A summary follows a changed figure by itself, and each edition has its own.
        changed = (before - after, after - before)
        return Effect(*(Counter(s for s in each.elements() if _counts(s, edit)) for each in changed))

    def _mismatch(self, wanted: Effect, present: Counter[Statement]) -> str:
        lost = wanted.removed - present
        if not lost:
            return f"{self.name} has more than {self.was} had, and this would change that too."
        why = f"{self.was} had {_shown(lost)}."
        names, kinds = names_in(self.pairs.old, lost), {type(each.line) for each in lost}
        instead = Counter(
            each
            for each in present - self._statements(self.pairs.old, True)
            if type(each.line) in kinds and (not names or names & names_in(self.pairs.new, [each]))
        )
        if instead and t.Cells not in kinds:
            return f"{why} {self.name} has {_shown(instead)} instead."
        return f"{why} {self.name} does not. {self.elsewhere(list(lost))}".rstrip()


def _counts(statement: Statement, edit: e.Syntax) -> bool:
    return isinstance(edit, i.DeleteLine) or not isinstance(statement.line, t.Says)


def _bare(expression: e.Expression) -> e.Expression:
    return expression.expression if isinstance(expression, e.Labelled) else expression


def _shown(found: Counter[Statement]) -> str:
    return listed([each.text if isinstance(each.line, t.Cells) else f"`{each.text}`" for each in found])
