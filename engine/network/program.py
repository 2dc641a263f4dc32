"""Compiles the chosen clauses of a code to a program: the nodes that decide each finding."""

import functools
import threading
from collections import defaultdict
from collections.abc import Container, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from ..language.code import Code
from ..language.syntax import tree as t
from .agreement import Agreement
from .lowering import Lowering
from .network import FALSE, Network
from .nodes import Junction, Unless
from .selection import select


class FindingNodes(NamedTuple):
    applies: int
    review: int
    met: int
    met_despite_review: int
    """The requirements that no review can stand in for."""
    excused: int
    """An exception fired on the way to `applies`."""
    unexcused: int
    """`applies`, as it would be if the code had no exceptions."""


@dataclass(frozen=True, eq=False)
class Program:
    code: Code
    only: tuple[str, ...]
    strict: bool
    lowering: Lowering
    findings: dict[str, FindingNodes]
    applied: dict[str, int]
    exceptions: dict[str, int]
    """For each exception within reach, that it fired."""
    values: dict[str, int]
    limits: list[int]
    """The conditions that limit every clause."""
    notes: list[tuple[str, str, int]]
    """A provision, one of its notes, and that the note stands."""
    lock: AbstractContextManager[object] = field(default_factory=threading.RLock)
    remembered: dict[tuple[object, int], tuple[object, Any]] = field(default_factory=dict)
    """What traces and reports have worked out about pieces of the rules, by their identity."""

    @property
    def network(self) -> Network:
        return self.lowering.network

    @functools.cached_property
    def agreement(self) -> Agreement:
        with self.lock:
            return Agreement(self.code, self.network)

    @functools.cached_property
    def roots(self) -> list[int]:
        findings = (node for finding in self.findings.values() for node in finding)
        reported = (*self.applied.values(), *self.exceptions.values(), *self.values.values())
        return [*findings, *reported, *(node for _, _, node in self.notes)]


def compile_code(
    code: Code,
    only: Sequence[str] = (),
    strict: bool = False,
    network: Network | None = None,
    leaving_out: Container[str] = (),
) -> Program:
    """Programs that share a `network` share their equal nodes, so variants of a code are cheap to run."""
    if network:
        return _compile(Lowering(code, network, strict), only, leaving_out)
    # Loading, checking and comparing all need the whole, and each may add nodes of its own to it.
    whole = code.kept(_whole)
    if only or strict or leaving_out:
        program = _compile(Lowering(code, whole.network.copy(), strict, whole.lowering), only, leaving_out)
    else:
        program = replace(whole, lowering=whole.lowering.copy(), lock=threading.RLock(), remembered={})
    vars(program)["agreement"] = whole.agreement
    return program


def _whole(code: Code) -> Program:
    program = replace(_compile(Lowering(code), (), ()), lock=nullcontext())
    vars(program)["agreement"] = Agreement(code, program.network, program.lowering)
    return program


def _compile(lowering: Lowering, only: Sequence[str], leaving_out: Container[str]) -> Program:
    names, chosen = select(lowering, only)
    chosen = [provision for provision in chosen if provision.id not in leaving_out]
    return lowering.settled(lambda: _assemble(lowering, names, chosen))


def _assemble(lowering: Lowering, only: tuple[str, ...], chosen: list[t.Provision]) -> Program:
    code, index, network = lowering.code, lowering.index, lowering.network
    for provision in chosen:
        if provision.id in index.acting:
            lowering.use("met", provision.id)
            lowering.instances("force", provision.id, 0)
    clauses = [p for p in chosen if not p.parent and index.with_duties(p)]
    findings = {clause.id: _finding(lowering, clause) for clause in clauses}

    applied: dict[str, list[int]] = defaultdict(list)
    fired: dict[str, list[int]] = defaultdict(list)
    notes, names = [], set()
    for (role, id, part), node in list(lowering.nodes.items()):
        if role == "name":
            names.add(id)
        elif role == "applies":
            for exception in index.exceptions[id]:
                fired[exception].append(lowering.fired(exception, id, part))
        elif role == "force":
            provision, in_force = code.provisions[id], network.all([lowering.exists(part), node])
            names.update(line.name for line in provision.body if isinstance(line, t.Then | t.Let | t.Gives))
            remarks = [line for line in provision.lines(t.Remark) if line.verb == "note"]
            notes += [
                (id, r.text, network.all([in_force, lowering.formula(r.condition, part)])) for r in remarks
            ]
            does_more_than_note = len(remarks) < len(provision.lines(t.Remark)) or any(
                isinstance(line, t.Then | t.Let | t.Require) for line in provision.body
            )
            if does_more_than_note and provision.kind != "table" and not provision.is_exception:
                applied[id].append(in_force)
    return Program(
        code,
        only,
        lowering.strict,
        lowering,
        findings,
        applied={id: network.any(applied[id]) for id in code.provisions if id in applied},
        exceptions={id: network.any(fired[id]) for id in code.provisions if id in fired},
        values={name: lowering.name(name) for name in (*code.facts, *code.derived) if name in names},
        limits=[lowering.use("force", limit) for limit in index.limits],
        notes=notes,
    )


def _finding(lowering: Lowering, clause: t.Provision) -> FindingNodes:
    network, index = lowering.network, lowering.index
    judged = [
        (lowering.use("force", member.id, part), lowering.duties(member, part))
        for member in index.with_duties(clause)
        for part in index.instances(member.id, 0)
    ]
    applies = network.any(force for force, _ in judged)
    unexcused, excused = _without_exceptions(network, applies)
    return FindingNodes(
        applies,
        review=network.any(network.all([force, duties.review]) for force, duties in judged),
        met=network.all(network.implies(force, duties.met) for force, duties in judged),
        met_despite_review=network.all(
            network.implies(force, duties.met_despite_review) for force, duties in judged
        ),
        excused=excused,
        unexcused=unexcused,
    )


def _without_exceptions(network: Network, applies: int) -> tuple[int, int]:
    """`applies` with its exceptions cut out, and the condition that any of those fired."""
    on_the_way, pending = {applies}, [applies]
    while pending:
        node = network.nodes[pending.pop()]
        followed = (
            node.inputs[: 1 if isinstance(node, Unless) else None] if isinstance(node, Junction) else ()
        )
        pending += [source for source in followed if source not in on_the_way]
        on_the_way.update(followed)
    bare: dict[int, int] = {}
    fired = [FALSE]
    for number in sorted(on_the_way):
        match node := network.nodes[number]:
            case Unless((provision, unexcepted)):
                bare[number] = bare[provision]
                fired.append(network.all([provision, network.negation(unexcepted)]))
            case Junction(inputs):
                bare[number] = network.join(type(node), (bare[source] for source in inputs))
            case _:
                bare[number] = number
    return bare[applies], network.any(fired)
