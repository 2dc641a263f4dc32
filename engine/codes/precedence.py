"""Lets a name that a user declares win over the same name in the shipped rules.

The shipped one is renamed, not replaced. The two may mean different things, and a shipped rule that
read the user's fact could then pass what it should not.
"""

import functools
import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from ..language.code import STANDARD
from ..language.syntax import expressions as e
from ..language.syntax import tree as t
from .catalogue import RULEBASE, is_shipped

GivesWay = Callable[[e.Syntax], bool]
_TYPES = (("name", "like"), ("choice", "named"))
_HEADERS = ("labelled", "also called")


class _Claim(NamedTuple):
    family: str
    name: str
    joins: bool = False
    """It gives a value, as other provisions may too."""


def came_later(line: e.Syntax) -> bool:
    """Whether the line is shipped, and declares nothing that the first release had."""
    taken = _first_release()
    return is_shipped(line.place.file) and not any(f"{c.family} {c.name}" in taken for c in _own_claims(line))


@functools.cache
def _first_release() -> frozenset[str]:
    text = (RULEBASE / "vocabulary" / "first-release.txt").read_text(encoding="utf-8")
    families = (part.split(":") for part in re.sub("#.*", "", text).strip().split("\n\n"))
    return frozenset(f"{family} {name}" for family, names in families for name in names.split())


def make_way(source: t.Source, new: e.Syntax, gives_way: GivesWay = came_later) -> t.Source:
    """The source with room for the names that a user's block or line declares."""
    wanted = list(_claims(new))
    if not wanted:
        return source
    blocks, yielded = source.blocks, source.yielded
    held = [(claim, line) for block in blocks for line in _lines(block) for claim in _own_claims(line)]
    for claim in dict.fromkeys(wanted):
        rivals = [(other, line) for other, line in held if other[:2] == claim[:2]]
        if not rivals or (claim.joins and not any(_excludes_others(x) for _, x in rivals)):
            continue
        if all(gives_way(line) for _, line in rivals):
            blocks = _set_aside(blocks, claim, gives_way)
            yielded += (claim.name,) if claim.family == "name" else ()
        elif _is_value(new) and is_shipped(rivals[0][1].place.file):
            # It only labels a shipped value, which may have gained a label of its own since.
            blocks = tuple(b for b in blocks if not (_is_value(b) and claim in _own_claims(b) and _ships(b)))
    if isinstance(new, t.Declaration) and new.role == "fact":
        blocks = tuple(_without_headers_of(new, b) if gives_way(b) else b for b in blocks)
    return replace(source, blocks=blocks, yielded=yielded)


def stakes(new: e.Syntax) -> set[tuple[str, str]]:
    """What a user's block or line may take from the shipped rules."""
    names = {("joined" if claim.joins else claim.family, claim.name) for claim in _claims(new)}
    return names | {("header", text) for text in _headers(new)}


def contested(source: t.Source) -> set[tuple[str, str]]:
    """The stakes for which `make_way` may have something to do."""
    found = set[tuple[str, str]]()
    for line in (line for block in source.blocks for line in _lines(block) if _ships(line)):
        for family, name, _ in _own_claims(line):
            found |= {(family, name), ("joined" if _excludes_others(line) else family, name)}
        found.update(("header", text) for text in _headers(line))
    return found


def _ships(line: e.Syntax) -> bool:
    return is_shipped(line.place.file)


def _is_ours(node: e.Syntax, gives_way: GivesWay) -> bool:
    """Whether it is written in a file whose names give way, whatever it declares itself."""
    return gives_way(e.Syntax(place=node.place))


def _is_value(line: e.Syntax) -> bool:
    return isinstance(line, t.Declaration) and line.role == "value"


def _excludes_others(line: e.Syntax) -> bool:
    """Whether a rule cannot give a value to the name that this line declares."""
    return isinstance(line, t.Define) or (isinstance(line, t.Declaration) and line.role == "fact")


def _lines(block: e.Syntax) -> Iterator[e.Syntax]:
    yield block
    if isinstance(block, t.Provision):
        for line in block.body:
            yield from _lines(line)


def _claims(block: e.Syntax) -> Iterator[_Claim]:
    return (claim for line in _lines(block) for claim in _own_claims(line))


def _own_claims(line: e.Syntax) -> list[_Claim]:
    match line:
        case t.Declaration(name=name):
            return [_Claim("name", name)]
        case t.Then(name) | t.Let(name) | t.Gives(name) | t.Define(name):
            return [_Claim("name", name, joins=True)]
        case t.ChoiceList(name):
            return [_Claim("choice", name)]
        case t.Group(name):
            return [_Claim("group", name)]
        case t.Part(name):
            return [_Claim("part", name)]
        case t.Reading(number):
            return [_Claim("reading", number)]
        case t.Outside(reference):
            return [_Claim("outside", str(reference).replace(" ", "_"))]
    return []


def _set_aside(blocks: tuple[e.Syntax, ...], claim: _Claim, gives_way: GivesWay) -> tuple[e.Syntax, ...]:
    if claim.family == "outside":
        return tuple(block for block in blocks if claim not in _own_claims(block))
    old = claim.name
    new = f"0{old}" if claim.family == "reading" else STANDARD + old

    def renamed(node: e.Syntax) -> e.Syntax:
        inner: e.Syntax
        if isinstance(node, t.ChoiceList | t.Group) or (isinstance(node, t.Cells) and not node.heading):
            inner = node
        elif isinstance(node, e.OneOf) and claim.family != "group":
            inner = replace(node, value=e.map_children(replace(node, options=()), renamed).value)
        elif isinstance(node, t.Cells):
            inner = replace(e.map_children(node, renamed), heading=node.heading)
        else:
            inner = e.map_children(node, renamed)
        return _renamed(inner, claim.family, old, new) if _is_ours(node, gives_way) else inner

    return tuple(map(renamed, blocks))


def _renamed(node: e.Syntax, family: str, old: str, new: str) -> e.Syntax:
    match family, node:
        case "name", t.Declaration(name=name) if name == old:
            body = (x for x in node.body if not (isinstance(x, t.Wording) and x.phrase in _HEADERS))
            return replace(node, name=new, body=tuple(body))
        case "name", (e.Name() | t.Then() | t.Let() | t.Define() | t.Gives()) if node.name == old:
            return replace(node, name=new)
        case "name", e.Given(fact) if fact == old:
            return replace(node, fact=new)
        case "name", e.ApartFrom(conclusion) if conclusion == old:
            return replace(node, conclusion=new)
        case _, t.KindName(form, words) if words == (old,) and (family, form) in _TYPES:
            return replace(node, words=(new,))
        case _, (t.ChoiceList() | t.Group() | t.Part() | t.For()) if node.name == old:
            claims = [_Claim("part", old)] if isinstance(node, t.For) else _own_claims(node)
            return replace(node, name=new) if claims[0].family == family else node
        case "group", e.OneOf(options=options):
            return replace(node, options=tuple(replace(o, name=new) if o.name == old else o for o in options))
        case "reading", t.Reading(number) if number == old:
            return replace(node, number=new)
        case "reading", t.Follows(readings):
            return replace(node, readings=tuple(new if number == old else number for number in readings))
    return node


def _without_headers_of(fact: t.Declaration, block: e.Syntax) -> e.Syntax:
    """The block without the synonyms by which a schedule's column already reaches the user's fact."""
    if not isinstance(block, t.Declaration):
        return block
    taken = _headers(fact)
    body = (
        replace(line, texts=tuple(text for text in line.texts if _squeezed(text) not in taken))
        if isinstance(line, t.Wording) and line.phrase in _HEADERS
        else line
        for line in block.body
    )
    return replace(block, body=tuple(x for x in body if not isinstance(x, t.Wording) or x.texts))


def _headers(block: e.Syntax) -> set[str]:
    if not isinstance(block, t.Declaration):
        return set()
    lines = (line for line in block.lines(t.Wording) if line.phrase in _HEADERS)
    return set(map(_squeezed, [block.name, *(text for line in lines for text in line.texts)]))


def _squeezed(text: str) -> str:
    return re.sub(r"[\W_]+", "", text.lower())
