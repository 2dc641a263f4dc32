"""A condition with one subject's values, which is all that wording it needs."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ...base.kinds import Kind, Value
from ...inputs.ticks import OR_MORE
from ...language.syntax import expressions as e
from ...runtime.trace.subject import SubjectView


class Seen(NamedTuple):
    value: Value | None
    kind: Kind
    presumed: bool = False
    written: str = ""
    """How the input gave it, where that says more than the value does. `{}` stands for the value."""


class Observation(NamedTuple):
    condition: e.Expression
    seen: Mapping[e.Expression, Seen]
    """For the condition, every piece of it, and the conditions that it names."""
    stand_ins: Mapping[str, str]
    """For a further part of the subject, the facts that are read in place of the plain ones."""

    @property
    def holds(self) -> bool | None:
        value = self.seen[self.condition].value
        return None if value is None else bool(value)


def observe(view: SubjectView, condition: e.Expression, part: int = 0) -> Observation:
    seen = {piece: _seen(view, piece, part) for piece in pieces_of(view, condition)}
    return Observation(condition, seen, view.index.substitutes[part] if part else {})


def pieces_of(view: SubjectView, expression: e.Syntax) -> Sequence[e.Expression]:
    """Every piece of an expression and of the conditions that it names, each once."""
    return view.remembered(_pieces, expression)


def _pieces(view: SubjectView, expression: e.Syntax) -> Iterator[e.Expression]:
    waiting, met = [expression], set()
    while waiting:
        piece = waiting.pop()
        if piece in met:
            continue
        met.add(piece)
        if isinstance(piece, e.Expression):
            yield piece
        if definition := named_condition(view, piece):
            waiting.append(definition)
        waiting += [piece.value] if isinstance(piece, e.OneOf) else reversed(list(e.children(piece)))


def named_condition(view: SubjectView, piece: e.Syntax) -> e.Expression | None:
    """What a name stands for, if a `define` line makes it a condition."""
    if isinstance(piece, e.Name) and piece.name in view.index.definitions:
        return view.index.definitions[piece.name][1] if view.kind(piece, 0).family == "truth" else None
    return None


def facts_of(view: SubjectView, expression: e.Syntax) -> Sequence[str]:
    return view.remembered(_facts, expression)


def _facts(view: SubjectView, expression: e.Syntax) -> Iterator[str]:
    names = (piece.name for piece in pieces_of(view, expression) if isinstance(piece, e.Name))
    return (name for name in names if name in view.code.facts)


def is_presumed(view: SubjectView, name: str, part: int = 0) -> bool:
    name = view.lowering.substitute(name, part)
    return name in view.code.facts and bool((line := view.default_used(name)) and line.presumed)


def _seen(view: SubjectView, piece: e.Expression, part: int) -> Seen:
    seen = Seen(view.value(piece, part), view.kind(piece, part))
    if not isinstance(piece, e.Name):
        return seen
    entry = view.batch.subjects.entry(view.lowering.substitute(piece.name, part), view.row)
    is_metric = entry.metric and not entry.source
    written = f"{entry.text} = {{}}" if is_metric else entry.text if entry.text.endswith(OR_MORE) else ""
    return seen._replace(presumed=is_presumed(view, piece.name, part), written=written)
