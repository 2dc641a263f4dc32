"""Builds the code that would stand if only some of the edits were made."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from ...base.errors import RuleError
from ...codes.building import build_code
from ...language.code import Code
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ..correspondence.provisions import Correspondence
from .parts import Pieces, in_order, piece_id, pieces_of

_NO = e.Name("no")


class Mixer:
    def __init__(self, pairs: Correspondence) -> None:
        new = pairs.new
        self.source, self.old, self.new = new.source, _old_pieces(pairs), pieces_of(new)
        self.order = in_order(self.old, self.new)
        # Reading the lookups' tables again would take longer than all the rest.
        self._tables_from = new

    def mix(self, made: Collection[str]) -> Code | None:
        """The old code with these pieces as the new one has them, or None if that is no valid code."""
        blocks: list[e.Syntax] = []
        spare: list[e.Syntax] = []
        inside: dict[str, list[t.Provision]] = defaultdict(list)
        for id in self.order:
            chosen, other = self.old.get(id), self.new.get(id)
            if id in made:
                chosen, other = other, chosen
            if isinstance(other, t.Provision):
                spare += other.lines(t.Define)
                spare += [t.Define(line.name, _NO) for line in other.lines(t.Then)]
                chosen = chosen or _switched_off(other)
            if isinstance(chosen, t.Provision):
                inside[chosen.parent].append(chosen)
            elif chosen and other:
                blocks.append(chosen)
            elif only := chosen or other:
                spare.append(only)

        def nested(provision: t.Provision) -> t.Provision:
            return replace(provision, body=(*provision.body, *map(nested, inside[provision.id])))

        blocks += map(nested, inside[""])
        try:
            return build_code(
                replace(self.source, blocks=tuple(_completed(blocks, spare))), self._tables_from
            )
        except RuleError:
            return None


def _old_pieces(pairs: Correspondence) -> Pieces:
    """Under the new code's numbers."""
    pieces: Pieces = {}
    for id, piece in pieces_of(pairs.old).items():
        piece = piece if pairs.by_number else pairs.restated(piece)
        if not isinstance(piece, t.Provision):
            pieces[piece_id(piece)] = piece
        elif id in pairs.forward:
            now = pairs.new.provisions[pairs.number(id)]
            pieces[now.id] = replace(piece, kind=now.kind, number=now.number, parent=now.parent)
        else:
            pieces[id] = replace(piece, parent=piece.parent and pairs.number(piece.parent))
    return pieces


def _switched_off(provision: t.Provision) -> t.Provision:
    """An absent provision stays, never applying, so that whatever names it still makes sense."""
    kept = (line for line in provision.body if not isinstance(line, t.Define | t.Flag))
    return replace(provision, body=(*kept, t.When(_NO)))


def _completed(blocks: list[e.Syntax], spare: list[e.Syntax]) -> list[e.Syntax]:
    """Adds the spare declarations that the blocks need."""
    words: set[str] = set()
    given: set[str] = set()
    fresh = list(blocks)
    while fresh:
        nodes = [node for block in fresh for node in e.walk(block)]
        words.update(_words(nodes))
        given.update(node.name for node in nodes if isinstance(node, t.Then | t.Let | t.Define | t.Gives))
        fresh = []
        for block in list(spare):
            name = getattr(block, "name", "")
            wanted = name in words or isinstance(block, t.Part | t.Reading | t.Header)
            if wanted and not (isinstance(block, t.Define) and name in given):
                given.update([name] if isinstance(block, t.Define) else [])
                spare.remove(block)
                fresh.append(block)
        blocks += fresh
    # A conclusion may have lost its only reader, which the checker allows once it is declared.
    declared = {block.name for block in blocks if isinstance(block, t.Declaration)}
    concluded = {node.name for block in blocks for node in e.walk(block) if isinstance(node, t.Then)}
    truth = t.KindName("named", ("yes or no",))
    return blocks + [t.Declaration("value", name, truth) for name in sorted(concluded - declared)]


def _words(nodes: Iterable[e.Syntax]) -> Iterator[str]:
    for node in nodes:
        match node:
            case e.Name(word) | e.Given(word) | e.Call(word) | e.ApartFrom(word):
                yield word
            case t.Then(word) | t.Let(word) | t.Define(word) | t.Gives(word):
                yield word
            case t.KindName(words=words):
                yield from words
