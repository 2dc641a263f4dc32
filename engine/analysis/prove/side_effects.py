"""Examples of what a change does to values, provisions and notes, though no status differs."""

import functools
from collections.abc import Iterator, Sequence
from contextlib import suppress

from ...base.kinds import Value
from ...network.network import FALSE
from ...network.program import Program
from ..solver.abstraction import Undecided
from ..solver.examples import ExampleFinder, Record, in_reading_order, needed_facts
from ..solver.replay import Replay
from .pairing import Pair, Roots
from .proof import SideEffect

MOST_SIDE_EFFECTS = 5

_Topic = tuple[str, str]
"""`value`, `provision` or `note`, and which."""


def side_effects(pair: Pair, deadline: float) -> tuple[SideEffect, ...]:
    old, new = (dict(_topics(program)) for program in pair.programs)
    old = {(sort, _renamed(pair, sort, name)): node for (sort, name), node in old.items()}
    questions = {
        topic: roots
        for topic in new | old
        if topic[0] != "value" or (topic in old and topic in new)
        if _may_differ(pair, roots := [[old.get(topic, FALSE)], [new.get(topic, FALSE)]])
    }
    groups = {topic: tuple(group) for group in pair.groups(questions) for topic in group}
    finder = functools.cache(lambda group: pair.finder([questions[topic] for topic in group], deadline))
    found: list[SideEffect] = []
    for topic, roots in questions.items():
        with suppress(Undecided):
            found += _example(pair, topic, [node for [node] in roots], finder(groups[topic]))
        if len(found) == MOST_SIDE_EFFECTS:
            break
    return tuple(found)


def _may_differ(pair: Pair, roots: Roots) -> bool:
    ([old], [new]), nodes = map(pair.merger.copy, pair.programs, roots), pair.merger.network.nodes
    return old != new and nodes[old].kind.family == nodes[new].kind.family


def _renamed(pair: Pair, sort: str, name: str) -> str:
    return pair.correspondence.number(name) if sort == "provision" else pair.correspondence.in_prose(name)


def _topics(program: Program) -> Iterator[tuple[_Topic, int]]:
    for name, node in program.values.items():
        if " " not in name:
            yield ("value", name), node
    for id, node in (program.applied | program.exceptions).items():
        yield ("provision", id), node
    for note in dict.fromkeys(text for _, text, _ in program.notes):
        yield ("note", note), program.network.any(node for _, text, node in program.notes if text == note)


def _example(pair: Pair, topic: _Topic, nodes: list[int], finder: ExampleFinder) -> Iterator[SideEffect]:
    sides = list(zip(pair.programs, nodes, strict=True))
    merged = [pair.merger.copy(program, [node])[0] for program, node in sides]
    old_kind, new_kind = (pair.merger.network.nodes[node].kind for node in merged)

    def values(records: Sequence[Record]) -> list[tuple[Value | None, ...]]:
        evaluated = [
            (Replay(program, records, [node], shared=True).evaluation, node) for program, node in sides
        ]
        return [tuple(each.value(node, row) for each, node in evaluated) for row in range(len(records))]

    t, (a, b) = finder.terms, (finder.subject.translation[node] for node in merged)
    goal = t.both(a.known(t), b.known(t), t.no(a.same(t, b)))
    if not finder.leads({topic: goal}) or (record := finder.find(goal)) is None:
        return
    [(old, new)] = values([record])
    if old is None or new is None or old == new:
        return
    record = needed_facts(record, lambda records: [each == (old, new) for each in values(records)])
    record, (sort, name) = in_reading_order(record, pair.facts), topic
    if sort == "value":
        label = pair.programs[1].code.label(name)
        change = f"had “{label}” {old_kind.format(old)}, and now has {new_kind.format(new)}"
    else:
        what = f"comes under {name}" if sort == "provision" else f"has the note “{name.rstrip('.')}”"
        change = f"{'now' if new else 'no longer'} {what}"
    yield SideEffect(record, pair.sentence(record, change))
