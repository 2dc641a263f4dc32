"""Finds the facts that undecided conditions are waiting for. A settled branch asks for nothing."""

import functools
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

import numpy as np

from ...language import operators
from ...language.code import Fact
from ...network.network import Network
from ...network.nodes import Extreme, FactValue, Gate, Node, Pick, Unpresumed
from ..evaluator.evaluation import Evaluation
from ..evaluator.truth import NO, NOBODY, UNKNOWN, YES, Mask, any_of
from .flow import Backflow


@dataclass
class Gaps:
    wanted: dict[Fact, Mask] = field(default_factory=dict)
    """For each fact, the rows that are waiting for it."""
    faults: dict[int, Mask] = field(default_factory=dict)
    """For each node that the rules leave unknown, the rows that are waiting for it."""
    conditions: dict[int, Mask] = field(default_factory=dict)
    """For each single condition, the rows in which it is open."""

    def want(self, fact: Fact, rows: Mask) -> None:
        if rows.any():
            self.wanted[fact] = self.wanted.get(fact, NOBODY) | rows

    @property
    def faulty(self) -> Mask:
        return any_of(self.faults.values())

    def on_site(self) -> Mask:
        return any_of(rows for fact, rows in self.wanted.items() if fact.seen_on_site)

    def on_plans(self) -> Mask:
        return any_of(rows for fact, rows in self.wanted.items() if not fact.seen_on_site)


def find_gaps(evaluation: Evaluation, starts: Iterable[tuple[int, Mask]]) -> Gaps:
    gaps, flow = Gaps(), Backflow(starts)
    for number, rows in flow:
        node = evaluation.network.nodes[number]
        if node.kind.family == "truth" and not isinstance(node, Gate):
            gaps.conditions[number] = rows
        if number in evaluation.faults:
            gaps.faults[number] = rows & evaluation.faults[number]
            rows = rows & ~gaps.faults[number]
        if isinstance(node, FactValue):
            asked, onward = _ask(evaluation, number, node, rows)
            gaps.want(node.fact, asked)
        elif isinstance(node, Unpresumed):
            onward = []
            gaps.want(evaluation.network.fact_node(node.inputs[0]).fact, rows)
        else:
            onward = list(_open_inputs(evaluation, number, node, rows))
        for source, wanted in onward:
            flow.send(source, wanted & evaluation.undecided(source))
    return gaps


def _open_inputs(evaluation: Evaluation, number: int, node: Node, rows: Mask) -> Iterator[tuple[int, Mask]]:
    columns = evaluation.columns
    if isinstance(node, Pick):
        unclaimed = rows
        for guard, value in node.cases:
            yield guard, rows
            yield value, rows & (columns[guard] != NO)
            unclaimed = unclaimed & (columns[guard] != YES)
        yield node.inputs[-1], unclaimed
    elif isinstance(node, Extreme) and node.kind.family == "choice":
        result, is_max = columns[number], node.function is operators.Extreme.MAX
        for source in node.inputs:
            bounds = columns[source]
            can_matter = bounds.high > result.low if is_max else bounds.low < result.high
            yield source, rows & (can_matter | (bounds.low == 0))
    else:
        for source in node.inputs:
            yield source, rows


def _ask(
    evaluation: Evaluation, number: int, node: FactValue, rows: Mask
) -> tuple[Mask, list[tuple[int, Mask]]]:
    """The rows in which an unknown fact is asked for itself, and what is asked for in its place."""
    fact, onward = node.fact, []
    waiting = rows & evaluation.blanks[number]
    unreadable = rows & ~waiting
    if after := node.inputs[2 * len(node.cases) :]:
        deferred = functools.reduce(np.logical_and, map(evaluation.undecided, after), waiting)
        onward.append((after[0], deferred))
        waiting = waiting & ~deferred
    asked = waiting
    for guard, value, holds in evaluation.defaults(node):
        onward.append((guard, waiting & (holds == UNKNOWN)))
        if not fact.asked_directly or isinstance(evaluation.network.nodes[value], FactValue):
            onward.append((value, waiting & (holds != NO)))
            if fact.asked_directly:
                asked = asked & ~(waiting & (holds == YES))
        waiting = waiting & (holds == NO)
    return unreadable | (asked if fact.asked_directly else waiting), onward


def facts_in(network: Network, condition: int) -> set[Fact]:
    """The facts that a single condition tests, directly or through arithmetic."""
    facts, seen, pending = set(), {condition}, [condition]
    while pending:
        node = network.nodes[pending.pop()]
        if isinstance(node, FactValue):
            facts.add(node.fact)
        # A pick's guards are conditions of their own.
        sources = {*node.inputs[1::2], node.inputs[-1]} if isinstance(node, Pick) else set(node.inputs)
        pending += sources - seen
        seen |= sources
    return facts
