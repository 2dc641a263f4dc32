"""Leaves out the lines of the shared vocabulary that rest on something a code does not have."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace

from ..language.syntax import expressions as e
from ..language.syntax import tree as t


def without_what_is_absent(source: t.Source) -> t.Source:
    """A shared value that no provision of this code gives is absent, as is all that is worked out from it."""
    if not source.vocabulary:
        return source
    declared = t.Block(body=source.blocks).lines(t.Declaration)
    given = set(_given(source.blocks))
    absent = {d.name for d in declared if d.role == "value" and source.shares(d) and d.name not in given}
    blocks = without_readers(source.blocks, absent, source.shares)
    known = {*(d.name for d in declared if d.role == "fact"), *_given(blocks)}
    return replace(source, blocks=tuple(_asked_after(b, known) if source.shares(b) else b for b in blocks))


def without_readers(
    blocks: Iterable[e.Syntax], absent: Collection[str], may_go: Callable[[e.Syntax], bool]
) -> tuple[e.Syntax, ...]:
    """The blocks, less those definitions, defaults and `always` lines that read what is absent and may go."""
    blocks, gone, count = tuple(blocks), set(absent), 0
    if not gone:
        return blocks
    while count < len(gone):
        count = len(gone)
        gone |= {b.name for b in blocks if isinstance(b, t.Define) and may_go(b) and _reads(b, gone)}
    kept = []
    for block in blocks:
        match block if may_go(block) else None:
            case t.Declaration("value", name) if name in gone:
                continue
            case t.Define() | t.Always() if _reads(block, gone):
                continue
            case t.Declaration(body=body) as fact:
                lines = (x for x in body if not (isinstance(x, t.Default) and may_go(x) and _reads(x, gone)))
                block = replace(fact, body=tuple(lines))
        kept.append(block)
    return tuple(kept)


def _reads(line: e.Syntax, names: set[str]) -> bool:
    for part in e.walk(line):
        match part:
            case e.Name(name) | e.Given(name) | e.ApartFrom(name) if name in names:
                return True
    return False


def _given(lines: Iterable[e.Syntax]) -> Iterator[str]:
    for line in lines:
        if isinstance(line, t.Provision):
            yield from _given(line.body)
        elif isinstance(line, t.Then | t.Let | t.Define | t.Gives):
            yield line.name


def _asked_after(block: e.Syntax, known: set[str]) -> e.Syntax:
    if not isinstance(block, t.Declaration):
        return block
    body = (
        replace(line, names=tuple(name for name in line.names if name.name in known))
        if isinstance(line, t.AskedAfter)
        else line
        for line in block.body
    )
    return replace(block, body=tuple(line for line in body if line != t.AskedAfter(())))
