"""Changes the quoted words of a block, and keeps them true when its rules change."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ...base.units import QuantityError, parse_quantity
from ...language.syntax import expressions as e
from ...language.syntax import instructions as i
from ...language.syntax import tree as t
from ...language.syntax.layout import quoted
from .draft import key_of, listing, own_lines, refuse
from .values import Edited

_TEXTS = ("title", "text", "meaning", "reason")
_FIGURE = re.compile(r"(?<![\w./])((?:\d+ )?\d+/\d+|\d+(?:\.\d+)?)(%|°| [a-z]+2?\b)?(?![./]?\d)")
_ANY_FIGURE = re.compile(r"\d|\b(half|twice|double|two|three|four|five|six|eight|nine|ten|twelve)\b")


def replace_words(unit: e.Syntax, edit: i.ReplaceWords) -> Edited:
    if any(_means(edit.old, number) for number in _numbers(unit)):
        help = f"Leave out the quotation marks: `replace {edit.old} with {edit.new}`. The wording follows."
        raise refuse("This would change the wording, and leave the rule as it is.", edit.place, help)
    texts: list[str] = []

    def swap(text: str) -> str:
        texts.append(text)
        return text.replace(edit.old, edit.new)

    changed = _map_texts(unit, swap)
    count = sum(text.count(edit.old) for text in texts) if edit.old else 0
    if not count:
        opening = "To change a value, leave out the quotation marks. The wording there is:"
        help = listing(opening, map(quoted, texts))
        raise refuse(f"The words {quoted(edit.old)} are not in {key_of(unit)}.", edit.place, help)
    if count > 1 and not edit.everywhere:
        opening = "Quote more words, or end the line with `everywhere` to change them all:"
        help = listing(opening, (quoted(text) for text in texts if edit.old in text))
        raise refuse(f"The words {quoted(edit.old)} are in {key_of(unit)} {count} times.", edit.place, help)
    return Edited(changed, f"replaced the words {quoted(edit.old)} with {quoted(edit.new)}")


def with_new_figure(unit: e.Syntax, old: e.Number, new: e.Number) -> e.Syntax:
    """The block with the new figure in its wording, unless its rules still have the old one as well."""
    if old in _numbers(unit):
        return unit
    return _map_texts(unit, lambda text: _FIGURE.sub(lambda m: new.text if _means(m[0], old) else m[0], text))


def with_caution(provision: t.Provision, before: t.Provision, amendment: t.Amended) -> t.Provision:
    """The provision with its summary marked as old, if that states a figure which may no longer hold."""
    gone = Counter(_numbers(before)) - Counter(_numbers(provision))
    # A summary may give a figure in another form, as "30 degrees from upright" for 60 deg.
    doubtful = [n.text for n in gone if _states(provision.summary, n) or not _states(before.summary, n)]
    if not doubtful or not _ANY_FIGURE.search(provision.summary):
        return provision
    last = provision.lines(t.Says)[-1]
    marked = replace(
        last, text=f"{last.text} (Written before {amendment.title} changed {', '.join(doubtful)}.)"
    )
    return replace(provision, body=tuple(marked if line is last else line for line in provision.body))


def _states(text: str, number: e.Number) -> bool:
    return any(_means(match[0], number) for match in _FIGURE.finditer(text))


def _numbers(unit: e.Syntax) -> list[e.Number]:
    return [part for line in own_lines(unit) for part in e.walk(line) if isinstance(part, e.Number)]


def _means(words: str, number: e.Number) -> bool:
    try:
        quantity = parse_quantity(words)
    except QuantityError:
        return False
    # A bare number in a sentence is as likely to be a clause's or an item's.
    has_unit = not words[-1].isdigit() or " " in words
    return has_unit and (quantity.value, quantity.dimension) == (number.value, number.dimension)


def _map_texts(unit: e.Syntax, change: Callable[[str], str]) -> e.Syntax:
    changed: dict[str, Any] = {name: change(text) for name, text in vars(unit).items() if name in _TEXTS}
    if isinstance(unit, t.Wording) and unit.phrase != "also called":
        changed["texts"] = tuple(map(change, unit.texts))
    if isinstance(unit, t.Block):
        changed["body"] = tuple(
            line if isinstance(line, t.Provision) else _map_texts(line, change) for line in unit.body
        )
    return replace(unit, **changed)
