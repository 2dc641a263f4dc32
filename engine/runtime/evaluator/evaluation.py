"""The one evaluator. It computes values and comparisons, and leaves the gates to a chainer."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Protocol, TypeAlias, assert_never

import numpy as np

from ...base.kinds import Kind, Value
from ...network import nodes as n
from ...network.network import Network
from ..numerals import Numerals, blanks, owned
from ..subjects import BLANK, FactColumn, Subjects
from .interpolation import look_up
from .packing import FEWEST_PACKED, PackedColumns
from .quantities import NOT_KNOWN, NUMERIC, Quantities
from .ranks import Ranks
from .truth import EVERYBODY, NO, NOBODY, UNKNOWN, YES, Mask, Truths, at, truths

Column: TypeAlias = Any
"""Truths for a yes or no, Quantities for a number, and Ranks for the rest. The node's kind says which."""

_NOT_STATED = FactColumn([BLANK], np.zeros(1, np.intp))


class Chainer(Protocol):
    def chain(self, gates: list[int], columns: dict[int, Column]) -> None:
        """Adds a column for each gate. Every input that is not among the gates has one already."""


def strata(network: Network, nodes: Iterable[int]) -> list[tuple[list[int], list[int]]]:
    """Layers of (values, gates). A value that needs a gate waits for the layer after that gate's."""
    layers: list[tuple[list[int], list[int]]] = []
    depth: dict[int, tuple[int, bool]] = {}
    for number in nodes:
        node = network.nodes[number]
        is_gate, layer = isinstance(node, n.Gate), 0
        for source in node.inputs:
            if source in depth:
                below, source_is_gate = depth[source]
                layer = max(layer, below + (source_is_gate and not is_gate))
        depth[number] = layer, is_gate
        if layer == len(layers):
            layers.append(([], []))
        layers[layer][is_gate].append(number)
    return layers


class Evaluation:
    """The columns of a network's nodes, for one batch of subjects."""

    def __init__(self, network: Network, subjects: Subjects) -> None:
        self.network, self.subjects = network, subjects
        self.columns: dict[int, Column] = (
            PackedColumns(len(subjects)) if len(subjects) >= FEWEST_PACKED else {}
        )
        self.faults: dict[int, Mask] = {}
        """Where the rules leave a node unknown: two values for one name, or a division by zero."""
        self.blanks: dict[int, Mask] = {}
        """For a fact's node, where the input says nothing."""
        self.withdrawn: dict[str, Mask] = {}
        """For a fact, where it is not to be presumed."""
        self._spare: dict[int, Column] = {}

    def without(self, presumptions: Mapping[str, Mask]) -> "Evaluation":
        """A new evaluation that also withdraws these. It reuses the values that they cannot change."""
        new, changed = Evaluation(self.network, self.subjects), set[int]()
        new.withdrawn = self.withdrawn | {
            name: rows | self.withdrawn.get(name, NOBODY) for name, rows in presumptions.items()
        }
        for number in sorted(self.columns) if presumptions else ():
            node = self.network.nodes[number]
            if (isinstance(node, n.FactValue) and node.fact.name in presumptions) or changed & {*node.inputs}:
                changed.add(number)
        new._spare = {number: column for number, column in self.columns.items() if number not in changed}
        new.faults = {number: rows for number, rows in self.faults.items() if number not in changed}
        new.blanks = dict(self.blanks)
        return new

    def run(self, roots: Iterable[int], chainer: Chainer) -> None:
        """Computes whatever the roots need that is not computed yet."""
        for values, gates in strata(self.network, self.network.needed_for(roots, self.columns)):
            for number in values:
                node, spare = self.network.nodes[number], self._spare
                self.columns[number] = spare.pop(number) if number in spare else self._compute(number, node)
            chainer.chain(gates, self.columns)

    def truth(self, number: int, row: int) -> int:
        return int(at(self.columns[number], row))

    def value(self, number: int, row: int) -> Value | None:
        column = self.columns[number]
        return (False, None, True)[at(column, row)] if isinstance(column, np.ndarray) else column.value(row)

    def undecided(self, number: int) -> Mask:
        column = self.columns[number]
        result: Mask = column == UNKNOWN if isinstance(column, np.ndarray) else ~column.known
        return result

    def defaults(self, node: n.FactValue) -> Iterator[tuple[int, int, Truths]]:
        """The guard and the value of each of a fact's defaults, and whether it may stand."""
        withdrawn = self.withdrawn.get(node.fact.name)
        for (guard, value), is_presumption in zip(node.cases, node.presumed, strict=True):
            holds = self.columns[guard]
            yield guard, value, holds * ~withdrawn if is_presumption and withdrawn is not None else holds

    def presumed(self, number: int) -> Mask:
        """The rows in which a fact's node holds a presumed value."""
        node, waiting, presumed = self.network.fact_node(number), self.blanks[number], NOBODY
        for (_, _, holds), is_presumption in zip(self.defaults(node), node.presumed, strict=True):
            if is_presumption:
                presumed = presumed | (waiting & (holds == YES))
            waiting = waiting & (holds == NO)
        return presumed

    def ranged(self, number: int) -> Column:
        """The node's column as Quantities or Ranks, even if it is a yes or no."""
        column = self.columns[number]
        return (
            Ranks.from_truths(self.network.nodes[number].kind, column)
            if isinstance(column, np.ndarray)
            else column
        )

    def _compute(self, number: int, node: n.Node) -> Column:
        column = self._ranges(number, node)
        return column.to_truths() if node.kind.family == "truth" and isinstance(column, Ranks) else column

    def _ranges(self, number: int, node: n.Node) -> Column:
        match node:
            case n.Constant(_, kind, value):
                return _column_of(kind, [value])
            case n.FactValue():
                return self._fact(number, node)
            case n.Pick():
                return self._pick(number, node)
            case n.Given(_, name, own):
                stated = self._own(name) if own else ~self._blank(name)
                return truths(stated, stated)
            case n.Unpresumed():
                return truths(~self.presumed(node.inputs[0]), EVERYBODY)
            case n.Certainly():
                certain = self.columns[node.inputs[0]] == YES
                return truths(certain, certain)
            case n.Junction() | n.Not():
                raise AssertionError("a chainer derives the gates")
        first, *others = operands = [self.ranged(source) for source in node.inputs]
        match node:
            case n.Compare(_, comparison):
                return first.compare(comparison, *others)
            case n.Among(_, members):
                return first.is_among(members)
            case n.Includes(_, member):
                return first.includes(member)
            case n.IsNone():
                return first.is_none()
            case n.Extreme():
                return first.extreme(node.function, *others)
            case n.Trigonometric():
                return first.trigonometric(node.function)
            case n.Arithmetic():
                result = first.calculate(node.operation, *others)
            case n.Lookup():
                result = look_up(node.table, operands)
            case _:
                assert_never(node)
        fault = result.state == NOT_KNOWN
        for operand in operands:
            fault = fault & (operand.state == NUMERIC)
        return self._noting(number, fault, result)

    def _noting(self, number: int, fault: Mask, column: Column) -> Column:
        if not fault.any():
            return column
        self.faults[number] = fault
        return column.forget(fault)

    def _blank(self, fact: str) -> Mask:
        stated = self.subjects.columns.get(fact, _NOT_STATED)
        blank = blanks(stated.entries)
        return blank.take(stated.codes) if blank.any() and len(blank) > 1 else blank[:1]

    def _own(self, fact: str) -> Mask:
        stated = self.subjects.columns.get(fact, _NOT_STATED)
        own = owned(stated.entries)
        return own[:1] if own.all() or not own.any() else own.take(stated.codes)

    def _fact(self, number: int, node: n.FactValue) -> Column:
        stated = self.subjects.columns.get(node.fact.name, _NOT_STATED)
        entries = stated.entries
        values = [entry.value for entry in (entries.others if isinstance(entries, Numerals) else entries)]
        if nominal := dict(node.fact.nominal):
            values = [nominal.get(value, value) for value in values]  # type: ignore[arg-type]
        column = _column_of(node.kind, values)
        if isinstance(entries, Numerals):
            column = Quantities.of_multiples(values, *entries.exactly())
        if len(entries) > 1:
            column = column.take(stated.codes)
        waiting = self.blanks[number] = self._blank(node.fact.name)
        for _, value, holds in self.defaults(node):
            if not waiting.any():
                break
            column = column.where(waiting & (holds == YES), self.ranged(value))
            waiting = waiting & (holds == NO)
        return column

    def _pick(self, number: int, node: n.Pick) -> Column:
        """Known where every case that may hold gives one value. The fallback is a case where none must."""
        result = agreed = self.ranged(node.inputs[-1])
        cases = [
            (self.columns[guard], self.ranged(value))
            for guard, value in node.cases
            if self.columns[guard].any()
        ]
        settled = has_agreed = conflict = NOBODY
        for holds, value in cases:
            certain = holds == YES
            if len(cases) > 1 and (sure := certain & value.known).any():
                if has_agreed.any():
                    conflict = conflict | (sure & has_agreed & ~agreed.same(value))
                agreed, has_agreed = agreed.where(sure, value), has_agreed | sure
            settled = settled | certain
        started = ~settled
        for holds, value in cases:
            possible = holds != NO
            if (possible & started).any():
                value = value.where(started, result.either(value))
            result, started = result.where(possible, value), started | possible
        return self._noting(number, conflict, result)


def _column_of(kind: Kind, values: list[Value | None]) -> Column:
    return Quantities.of(values) if kind.family == "number" else Ranks.of(kind, values)
