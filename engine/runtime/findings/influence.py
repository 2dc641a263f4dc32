"""Finds the facts, stated or presumed, that make a node what it is."""

from collections.abc import Container, Iterable, Iterator
from typing import NamedTuple

from ...network.nodes import FactValue, Given, Junction, Pick
from ..evaluator.evaluation import Evaluation
from ..evaluator.truth import EVERYBODY, NO, NOBODY, YES, Mask
from .flow import Backflow


class Grounds(NamedTuple):
    """For each fact, the rows that rest on it."""

    stated: dict[str, Mask]
    presumed: dict[str, Mask]


def find_grounds(evaluation: Evaluation, starts: Iterable[tuple[int, Mask]]) -> Grounds:
    grounds, flow = Grounds({}, {}), Backflow(starts)
    for number, rows in flow:
        node = evaluation.network.nodes[number]
        if isinstance(node, FactValue):
            mark(grounds.stated, node.fact.name, rows & ~evaluation.blanks[number])
            mark(grounds.presumed, node.fact.name, rows & evaluation.presumed(number))
        elif isinstance(node, Given):
            mark(grounds.stated, node.name, rows & (evaluation.columns[number] == YES))
        for source, counts in deciding_inputs(evaluation, number, node.inputs):
            flow.send(source, rows if counts is EVERYBODY else rows & counts)
    return grounds


def mark(marks: dict[str, Mask], name: str, rows: Mask) -> None:
    if rows.any():
        marks[name] = marks.get(name, NOBODY) | rows


def deciding_inputs(evaluation: Evaluation, number: int, among: Container[int]) -> Iterator[tuple[int, Mask]]:
    """At least those of a node's inputs that are `among` these, each with the rows in which it has a say."""
    node, columns = evaluation.network.nodes[number], evaluation.columns
    if isinstance(node, Junction):
        deciding = YES if node.deciding else NO
        undecided = columns[number] != deciding
        yield from ((each, undecided | (columns[each] == deciding)) for each in node.inputs if each in among)
    elif isinstance(node, FactValue):
        waiting = evaluation.blanks[number]
        for guard, value, holds in evaluation.defaults(node):
            yield guard, waiting
            yield value, waiting & (holds == YES)
            waiting = waiting & (holds == NO)
    elif isinstance(node, Pick):
        unclaimed = EVERYBODY
        for guard, _ in node.cases:
            unclaimed = unclaimed & (columns[guard] != YES)
        for guard, value in node.cases:
            if guard in among or value in among:
                yield guard, unclaimed | (possible := columns[guard] != NO)
                yield value, possible
        yield node.inputs[-1], unclaimed
    else:
        yield from ((source, EVERYBODY) for source in node.inputs)
