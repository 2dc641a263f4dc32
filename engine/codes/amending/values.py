"""Finds a value or a condition in a block's own lines, and replaces or deletes it."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from ...base.errors import Place, RuleError
from ...language.syntax import expressions as e
from ...language.syntax import instructions as i
from ...language.syntax import tree as t
from ...language.syntax.layout import line_text
from ...language.syntax.printing import show
from .draft import condition_numbers, key_of, listing, own_lines, refuse

Test = Callable[[e.Syntax, tuple[e.Syntax, ...]], bool]
"""Whether a part, which lies within these others, is the one that is wanted."""

_COMPARISONS = (e.Compare, e.Between, e.OneOf)


class Edited(NamedTuple):
    unit: e.Syntax
    description: str
    figures: tuple[e.Number, e.Number] | None = None
    """The old number and the new, if the edit did no more than change one."""


class Match(NamedTuple):
    part: e.Expression
    within: tuple[e.Syntax, ...]
    """From the line inwards."""

    @property
    def number(self) -> str:
        return next((p.label for p in reversed(self.within) if isinstance(p, e.Labelled)), "")

    @property
    def condition(self) -> e.Expression | None:
        return next((p for p in reversed(self.within) if isinstance(p, _COMPARISONS)), None)

    @property
    def context(self) -> str:
        if not self.condition:
            return line_text(self.within[0])
        return f"{self.number}: {show(self.condition)}" if self.number else show(self.condition)


def replace_value(unit: e.Syntax, edit: i.ReplaceValue, number: str) -> Edited:
    old, new = edit.old, edit.new
    if isinstance(old, e.Labelled):
        number, old = old.label, old.expression
    if isinstance(new, e.Labelled) and new.label == number:
        new = new.expression
    wanted = _same_as(unit, old, number, edit.place)
    matches = _find(unit, wanted)
    if not matches:
        raise _missing(unit, old, edit.place)
    if len(matches) > 1 and not edit.everywhere:
        rows = [row for match in matches for row in _way_to_pick(unit, match, new)]
        help = listing("Say which you mean, or end the line with `everywhere` to change them all:", rows)
        raise refuse(f"`{show(old)}` is in {key_of(unit)} {_times(len(matches))}.", old.place, help)
    for match in matches:
        _check_fit(match, new)
    first = matches[0]
    if isinstance(new, e.Labelled) and isinstance(first.within[-1], e.Labelled):
        new = new.expression
    description = f"replaced {show(first.part)} with {show(new)}"
    if len(matches) > 1:
        description += f" in {len(matches)} places"
    elif isinstance(first.within[0], t.Cells):
        description += " in cell {}, {}".format(*_cell_of(unit, first))
    elif first.condition and not isinstance(new, e.Junction):
        description += f" (it was {first.context})"
    swapped = rewrite(unit, wanted, lambda _: new)
    return Edited(swapped, description, _changed_figure(first.part, new))


def replace_condition(unit: e.Syntax, edit: i.ReplaceCondition) -> Edited:
    old = _numbered(unit, edit.number, edit.place)
    if edit.new is None:
        return delete_condition(unit, old, edit.place)
    return replace_value(unit, i.ReplaceValue(old, edit.new, place=edit.place), "")


def add_condition(unit: e.Syntax, edit: i.AddCondition) -> Edited:
    if not isinstance(unit, t.Provision):
        raise refuse("Only a provision has conditions to add to.", edit.place, "Write `replace … with …`.")
    whens, body = unit.lines(t.When), list(unit.body)
    if not whens and edit.operator == "or":
        help = "Write `add condition` to limit where it applies."
        raise refuse(f"{unit.id} has no condition, so it needs no alternative.", edit.place, help)
    if not whens:
        opening = (t.Says, t.Cites, t.CitedAs, t.Follows, t.Excepts)
        at = next((n for n, line in enumerate(body) if not isinstance(line, opening)), len(body))
        body.insert(at, t.When(edit.condition, place=edit.place))
    else:
        old = _joined("and", [when.condition for when in whens], edit.place)
        when = t.When(_joined(edit.operator, [old, edit.condition], edit.place), place=whens[0].place)
        body = [when if line is whens[0] else line for line in body if line not in whens or line is whens[0]]
    noun = "condition" if edit.operator == "and" else "alternative"
    return Edited(replace(unit, body=tuple(body)), f"added the {noun} {show(edit.condition)}")


def delete_condition(unit: e.Syntax, condition: e.Expression, place: Place) -> Edited:
    number = condition.label if isinstance(condition, e.Labelled) else ""
    same = _same_as(unit, e.unlabelled(condition), number, place)
    matches = _find(unit, same)
    if not matches:
        raise _missing(unit, condition, place)
    if len(matches) > 1:
        help = listing("Write `restate` and the whole line as it should be:", (m.context for m in matches))
        raise refuse(f"`{show(condition)}` is in {key_of(unit)} {_times(len(matches))}.", place, help)
    doomed, within = matches[0]
    if isinstance(within[-1], e.Labelled):
        doomed, within = within[-1], within[:-1]
    holder, description = within[-1], f"deleted the condition {show(doomed)}"
    if isinstance(holder, e.Junction):
        rest = _joined(holder.operator, [part for part in holder.conditions if part != doomed], holder.place)
        return Edited(rewrite(unit, lambda part, _: part is holder, lambda _: rest), description)
    if isinstance(holder, t.When) and isinstance(unit, t.Provision):
        if unit.is_exception and len(unit.lines(t.When)) == 1:
            help = f"To withdraw the exception, write `delete {unit.id}`."
            raise refuse("This is the exception's only condition, so it would apply everywhere.", place, help)
        return Edited(replace(unit, body=tuple(x for x in unit.body if x is not holder)), description)
    help = f"It is part of `{line_text(within[0])}`. Use `restate` or `delete` on that line."
    raise refuse(f"`{show(condition)}` is not a condition that can be taken out by itself.", place, help)


def _joined(operator: str, conditions: list[e.Expression], place: Place) -> e.Expression:
    parts: list[e.Expression] = []
    for part in conditions:
        parts += part.conditions if type(part) is e.Junction and part.operator == operator else [part]
    return parts[0] if len(parts) == 1 else e.Junction(operator, tuple(parts), place=place)


def _numbered(unit: e.Syntax, number: str, place: Place) -> e.Labelled:
    for match in _find(unit, lambda part, _: isinstance(part, e.Labelled) and part.label == number):
        assert isinstance(match.part, e.Labelled)
        return match.part
    known = ", ".join(condition_numbers(unit))
    help = f"It has {known}." if known else "Its conditions have no numbers. Write the condition itself."
    raise refuse(f"{key_of(unit)} has no condition {number}.", place, help)


def _same_as(unit: e.Syntax, old: e.Expression, number: str, place: Place) -> Test:
    if number:
        _numbered(unit, number, place)
    plain = e.unlabelled(old)
    return lambda part, within: (
        type(part) is type(plain)
        and isinstance(part, e.Expression)
        and e.unlabelled(part) == plain
        and (not number or any(isinstance(p, e.Labelled) and p.label == number for p in within))
    )


def _find(unit: e.Syntax, wanted: Test) -> list[Match]:
    matches: list[Match] = []

    def note(match: Match) -> e.Expression:
        matches.append(match)
        return match.part

    rewrite(unit, wanted, note)
    return matches


def rewrite(unit: e.Syntax, wanted: Test, change: Callable[[Match], e.Expression]) -> e.Syntax:
    def visit(part: e.Syntax, within: tuple[e.Syntax, ...]) -> e.Syntax:
        if isinstance(part, t.Provision) or _names_an_axis(part, within):
            return part
        if isinstance(part, e.Expression) and wanted(part, within):
            return change(Match(part, within))
        return e.map_children(part, lambda child: visit(child, (*within, part)))

    if isinstance(unit, t.Block):
        return replace(unit, body=tuple(visit(line, ()) for line in unit.body))
    return visit(unit, ())


def _names_an_axis(part: e.Syntax, within: tuple[e.Syntax, ...]) -> bool:
    row = within[-1] if within else None
    return isinstance(row, t.Cells) and (row.heading is None or row.heading is part)


def _check_fit(match: Match, new: e.Expression) -> None:
    holder = match.within[-1]
    is_listed = isinstance(holder, e.OneOf) and match.part is not holder.value
    if (is_listed or isinstance(holder, t.Group | t.AskedAfter)) and not isinstance(new, e.Name):
        raise refuse(f"Only a name can stand in the list `{match.context}`.", new.place)
    if isinstance(holder, t.Range | t.Nominal) and not isinstance(new, e.Number):
        raise refuse(f"Only a number can stand in `{match.context}`.", new.place)


def _changed_figure(old: e.Expression, new: e.Expression) -> tuple[e.Number, e.Number] | None:
    before, after = ([p for p in e.walk(side) if isinstance(p, e.Number)] for side in (old, new))
    pairs = [pair for pair in zip(before, after, strict=False) if pair[0] != pair[1]]
    if len(pairs) == 1 and show(old, lambda p: pairs[0][1].text if p is pairs[0][0] else None) == show(new):
        return pairs[0]
    return None


def _cell_of(table: e.Syntax, match: Match) -> tuple[str, str]:
    row, cell = (*match.within, match.part)[:2]
    assert isinstance(table, t.Provision) and isinstance(row, t.Cells) and row.heading
    columns = zip(table.lines(t.Cells)[0].cells, row.cells, strict=False)
    return show(row.heading), next((show(name) for name, value in columns if value is cell), "")


def _way_to_pick(unit: e.Syntax, match: Match, new: e.Expression) -> Iterator[str]:
    def rewritten(whole: e.Syntax) -> str:
        assert isinstance(whole, e.Expression)
        return show(whole, lambda part: show(new) if part is match.part else None)

    opening, line = f"amend {key_of(unit)}", match.within[0]
    if isinstance(line, t.Cells):
        cell = rewritten((*match.within, match.part)[1])
        yield "{}: replace cell {}, {} with {}".format(opening, *_cell_of(unit, match), cell)
    elif match.condition:
        yield f"{opening}: replace {show(match.condition)} with {rewritten(match.condition)}"
        if match.number[:1].isdigit():
            yield f"  or: {opening} condition {match.number}: replace {show(match.part)} with {show(new)}"
    else:
        changed = rewrite(line, lambda part, _: part is match.part, lambda _: new)
        yield f"{opening}: restate {line_text(changed)}"


def _missing(unit: e.Syntax, old: e.Expression, place: Place) -> RuleError:
    key, plain = key_of(unit), e.unlabelled(old)
    message = f"`{show(old)}` is not in {key}."
    inside = list(unit.family())[1:] if isinstance(unit, t.Provision) else []
    nested = [
        f"amend {child.id}: …   ({match.context})"
        for child in inside
        for match in _find(child, _same_as(child, plain, "", place))
    ]
    if nested:
        help = listing("It is only in provisions nested there. Name the one that you mean:", nested)
        return refuse(f"`{show(old)}` is not in the lines of {key} itself.", place, help)
    citations = [ref.id for line in own_lines(unit) if isinstance(line, t.Cites) for ref in line.references]
    if show(old) in citations:
        return refuse(message, place, f"For a citation, write `replace citation {show(old)} with …`.")
    if show(old) in condition_numbers(unit):
        return refuse(message, place, f"For that condition, write `replace condition {show(old)} with …`.")
    if isinstance(old, e.Number):
        numbers = _find(unit, lambda part, _: isinstance(part, e.Number))
        for number in (show(match.part) for match in numbers):
            if number.startswith(old.text + " "):
                return refuse(message, place, f"Give each number its unit, as in `{number}`.")
        if numbers:
            contexts = dict.fromkeys(match.context for match in numbers)
            return refuse(message, place, listing("Its numbers are in:", contexts))
    lines = dict.fromkeys(line_text(m.within[0]) for m in _find(unit, lambda *_: True))
    return refuse(message, place, listing("It has:", lines) if lines else f"See `muntin show {key}`.")


def _times(count: int) -> str:
    return "twice" if count == 2 else f"{count} times"
