"""The rules while an amendment is being laid over them."""

import functools
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from ...base.errors import Place, Problem, RuleError, did_you_mean
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...language.syntax.ids import is_under, provision_hint
from ...language.syntax.instructions import Target
from ...language.syntax.layout import block_text, quoted
from ..catalogue import is_shipped
from ..precedence import contested, make_way, stakes


def refuse(message: str, place: Place, help: str = "") -> RuleError:
    return RuleError([Problem(message, place, help)])


def listing(opening: str, rows: Iterable[str]) -> str:
    return "\n".join([opening, *(f"  {row}" for row in rows)])


def key_of(block: e.Syntax) -> str:
    """What an amendment calls the block: `2406.3 item 7`, `fact area`. Empty if it has no name."""
    match block:
        case t.Provision():
            return block.id
        case t.Declaration(role, name):
            return f"{role} {name}"
        case t.Define() | t.Lookup() | t.Group():
            return f"{type(block).__name__.lower()} {block.name}"
        case t.ChoiceList(name):
            return f"choice {name}"
        case t.Outside(reference):
            return f"outside {reference}"
    return ""


def units_of(blocks: Iterable[e.Syntax]) -> Iterator[e.Syntax]:
    """Each top-level block, and each provision nested in one."""
    for block in blocks:
        yield from block.family() if isinstance(block, t.Provision) else [block]


def own_lines(unit: e.Syntax) -> list[e.Syntax]:
    """The lines of a block, less its nested provisions. A one-line block is its own only line."""
    if isinstance(unit, t.Block):
        return [line for line in unit.body if not isinstance(line, t.Provision)]
    return [unit]


def excepted_by_name(unit: e.Syntax) -> list[str]:
    """The ids in the block's `excepts` lines."""
    return [ref.id for line in own_lines(unit) if isinstance(line, t.Excepts) for ref in line.references]


def adopted(provision: t.Provision, parent: str) -> t.Provision:
    """The provision, and those nested in it, with the ids that they have under `parent`."""
    provision = replace(provision, parent=parent)
    body = (adopted(line, provision.id) if isinstance(line, t.Provision) else line for line in provision.body)
    return replace(provision, body=tuple(body))


class Draft:
    def __init__(self, source: t.Source, amendment: t.Amended) -> None:
        self.amendment = amendment
        self._start = source
        self.blocks = source.blocks
        self.moves = list(source.moves)
        self._remember(source.history)
        self.touched: list[tuple[str, Place]] = []
        """What this amendment has changed, each with the line that changed it."""
        self.reworded: set[str] = set()
        """The provisions whose summaries it has written itself."""

    @property
    def blocks(self) -> tuple[e.Syntax, ...]:
        return tuple(self._blocks)

    @blocks.setter
    def blocks(self, blocks: Iterable[e.Syntax]) -> None:
        self._blocks: list[e.Syntax] = []
        self._units: dict[str, e.Syntax] = {}
        self._positions: dict[str, int] = {}
        """For each unit, which of the blocks it is, or is in."""
        for block in blocks:
            self.add(block)

    def add(self, block: e.Syntax) -> None:
        self._blocks.append(block)
        units = _keyed([block])
        self._units |= units
        self._positions |= dict.fromkeys(units, len(self._blocks) - 1)

    def _remember(self, history: Iterable[tuple[str, t.Change]]) -> None:
        self.history = list(history)
        self._changes = defaultdict[str, list[t.Change]](list)
        for key, change in self.history:
            self._changes[key].append(change)

    def follow(self, moved: Mapping[str, str]) -> None:
        """Files what is known of these blocks under their new keys."""
        self._remember((moved.get(key, key), change) for key, change in self.history)
        self.touched = [(moved.get(key, key), at) for key, at in self.touched]
        self.reworded = {moved.get(key, key) for key in self.reworded}

    @property
    def source(self) -> t.Source:
        return replace(self._start, blocks=self.blocks, history=tuple(self.history), moves=tuple(self.moves))

    def copy(self) -> "Draft":
        """One to try a change on."""
        return Draft(self.source, self.amendment)

    def make_way(self, new: e.Syntax) -> None:
        """Frees the names that a user's new block or line declares, where a later release took them."""
        if not is_shipped(new.place.file) and any(stake in self._contested for stake in stakes(new)):
            self._start = make_way(self.source, new)
            self.blocks = self._start.blocks
            del self._contested

    @functools.cached_property
    def _contested(self) -> set[tuple[str, str]]:
        return contested(self._start)

    def units(self) -> dict[str, e.Syntax]:
        return self._units.copy()

    def unit(self, key: str) -> e.Syntax | None:
        return self._units.get(key)

    def find(self, target: Target) -> tuple[e.Syntax, str]:
        """The block that is meant, and the number of the condition in it, if one is."""
        units, key = self._units, str(target)
        _check_title(target, units)
        if key in units:
            return units[key], target.condition
        # The book calls the third condition of item 7 "item 7.3".
        whole, _, last = key.rpartition(".")
        number = f"{whole.rpartition(' ')[2]}.{last}"
        if target.is_nested and whole in units and number in condition_numbers(units[whole]):
            return units[whole], number
        raise refuse(f"There is no `{key}` to change.", target.place, self._candidates(target, units))

    def _candidates(self, target: Target, units: dict[str, e.Syntax]) -> str:
        key = str(target)
        if deleted := self._changes[key]:
            return f"{deleted[-1].amendment.title} has deleted it already."
        if target.form != "provision":
            for other, unit in units.items():
                if isinstance(unit, t.Provision):
                    if any(line.name == target.name for line in unit.lines(t.Define)):
                        return f"It is defined in {other}. Write `amend {other}: …`."
                elif other.partition(" ")[2] == target.name:
                    return f"Did you mean `{other}`?"
            return did_you_mean(key, units, "Check its name with `muntin show`.")
        provisions = {id: unit for id, unit in units.items() if isinstance(unit, t.Provision)}
        for id in sorted(provisions, key=len, reverse=True):
            if key.startswith(id + " "):
                if provisions[id].kind == "exception" and not provisions[id].number:
                    return f"Did you mean `{id}`? That exception has no number."
                inside = provisions[id].lines(t.Provision)
                if inside:
                    return listing(f"{id} has these:", (f"{child.id}: {child.title}" for child in inside))
                if elsewhere := [p for p in provisions.values() if id in excepted_by_name(p)]:
                    return listing(f"{id} is excepted by:", (f"{p.id}: {p.title}" for p in elsewhere))
                return f"{id} has no items or exceptions."
        return provision_hint(key, provisions, "`muntin show` lists the clauses.")

    def earlier_changes(self, key: str) -> list[str]:
        """What other amendments, and the lines above in this one, have done to a block."""
        return [f"{c.amendment.title} {c.description}" for c in self._changes[key]]

    def put(self, key: str, new: e.Syntax | None) -> None:
        """Puts `new` in the place of a block, or deletes the block."""

        def swapped(lines: Iterable[e.Syntax], at_top: bool) -> Iterator[e.Syntax]:
            for line in lines:
                if (at_top or isinstance(line, t.Provision)) and key_of(line) == key:
                    yield from [new] if new else []
                elif isinstance(line, t.Provision) and key.startswith(line.id + " "):
                    yield replace(line, body=tuple(swapped(line.body, False)))
                else:
                    yield line

        at = self._positions[key]
        old = self._blocks[at : at + 1]
        self._blocks[at : at + 1] = put = list(swapped(old, True))
        if list(units := _keyed(put)) == list(_keyed(old)):
            self._units |= units
        else:
            self.blocks = self.blocks

    def record(self, key: str, description: str, before: e.Syntax | None, place: Place) -> None:
        change = t.Change(self.amendment, description, block_text(before) if before else "")
        self.history.append((key, change))
        self.touched.append((key, place))
        self._changes[key].append(change)
        if isinstance(unit := self.unit(key), t.Provision):
            self.put(key, replace(unit, changes=tuple(self._changes[key])))


def _keyed(blocks: Iterable[e.Syntax]) -> dict[str, e.Syntax]:
    return {key: unit for unit in units_of(blocks) if (key := key_of(unit))}


def _check_title(target: Target, units: dict[str, e.Syntax]) -> None:
    """A number may come to mean another provision. The title that a line pins shows when it has."""
    titles = (
        {id: unit.title for id, unit in units.items() if isinstance(unit, t.Provision)}
        if target.title
        else {}
    )
    wanted = re.findall(r"\w+", target.title.casefold())
    having = [id for id, title in titles.items() if re.findall(r"\w+", title.casefold()) == wanted]
    if not target.title or target.name in having:
        return
    if having:
        help = f"{quoted(target.title)} is now {' or '.join(having)}. Check that the change still fits it."
    else:
        help = "No provision has that title. Check this one with `muntin show`."
    if target.name in titles:
        message = f"{target} is {quoted(titles[target.name])}, not {quoted(target.title)}."
        raise refuse(message, target.place, help)
    if any(is_under(id, target.name) for id in titles):
        raise refuse(
            f"{target} is a whole section, and has no title here.", target.place, "Leave the title out."
        )
    raise refuse(
        f"There is no `{target}` to change.",
        target.place,
        help if having else provision_hint(target.name, titles),
    )


def condition_numbers(unit: e.Syntax) -> list[str]:
    parts = (part for line in own_lines(unit) for part in e.walk(line))
    return [part.label for part in parts if isinstance(part, e.Labelled)]
