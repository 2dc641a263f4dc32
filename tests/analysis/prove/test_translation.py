"""The Z3 translation means what the engine does: node for node, with unknown facts and without."""

import math
from dataclasses import replace
from fractions import Fraction
from random import Random

import pytest
from runtime.samples import as_records, random_rules, random_subjects, rules

from muntin.analysis.solver.replay import Replay
from muntin.analysis.solver.solving import Solver
from muntin.analysis.solver.symbols import Members, Number, Truth, constant
from muntin.analysis.solver.terms import Terms
from muntin.analysis.solver.translation import Translation
from muntin.analysis.solver.variables import FreeSubject
from muntin.codes.loading import load_code
from muntin.network.nodes import Given
from muntin.network.program import compile_code
from muntin.runtime.evaluator.ranks import value_of
from muntin.runtime.evaluator.truth import at


class PartlyKnown(FreeSubject):
    """Any fact may be left out, and is then unknown, as it is to the engine."""

    def __init__(self, program):
        network, names = program.network, program.code.facts
        given = [network.add(Given((), name)) for name in names]
        super().__init__(network, [*given, *map(program.lowering.name, names)])

    def unstated(self, node):
        return constant(node.kind, None)


class Constants:
    def __init__(self, subject):
        self.subject = subject

    def given(self, name, own=False):
        return name in self.subject

    def stated(self, node):
        fact = node.fact
        return constant(node.kind, dict(fact.nominal).get(self.subject[fact.name], self.subject[fact.name]))

    def unstated(self, node):
        return constant(node.kind, None)


def meaning(symbol, kind, read):
    if isinstance(symbol, Truth):
        return read(symbol.certain) if read(symbol.certain) == read(symbol.possible) else None
    if isinstance(symbol, Number):
        return "none" if read(symbol.absent) else None if read(symbol.unknown) else read(symbol.value)
    if isinstance(symbol, Members):
        members = zip(kind.choice.members, symbol.has, strict=True)
        return None if read(symbol.unknown) else frozenset(member for member, has in members if read(has))
    return value_of(kind, int(read(symbol.low))) if read(symbol.low) == read(symbol.high) else None


def assert_agrees(program, translation, findings, read, replay, row):
    for number, symbol in translation.symbols.items():
        node = program.network.nodes[number]
        assert meaning(symbol, node.kind, read) == replay.evaluation.value(number, row), node
    for clause, finding in findings.items():
        status = replay.status(clause, row)
        if at(replay._findings[clause, False]._undecided, row):
            status = "needs_info"
        assert [name for name, holds in finding.statuses.items() if read(holds)] == [status], clause


def without_always_lines(code):
    """The solver mirrors the network. What the engine does about facts that disagree lies outside that."""
    return replace(code, constraints=())


def replayed(program, subjects):
    return Replay(program, as_records(program.code, subjects), range(len(program.network.nodes)))


def assert_solver_agrees(code, subjects):
    program = compile_code(code)
    free = PartlyKnown(program)
    t, translation = free.terms, free.translation
    findings = {clause: translation.finding(nodes) for clause, nodes in program.findings.items()}
    solver, replay = Solver(translation.abstraction, math.inf), replayed(program, subjects)
    for rule in free.rules:
        solver.require(rule)
    for row, subject in enumerate(subjects):
        stated = t.all(
            t.both(variable.given, variable.equals(t, subject[name]))
            if name in subject
            else t.no(variable.given)
            for name, variable in free.variables.items()
        )
        assert_agrees(program, translation, findings, solver.true_model([stated]), replay, row)


def glazed_panes(code, seed, count):
    """Half are firmly held outdoors, so that the load charts are reached."""
    random = Random(seed)
    panes = random_subjects(code, random, count)
    for pane in panes[::2]:
        pane.pop("chart_load", None)
        pane |= {"glazed": True, "exterior": True, "firmly_supported": True}
        pane |= {side: Fraction(random.randint(8, 240), 2) for side in ("width", "height")}
        pane["thickness"] = random.choice(code.facts["thickness"].options)
    return panes


def test_z3_and_the_engine_agree_on_random_panes_for_the_whole_rulebase():
    code = without_always_lines(load_code())
    assert_solver_agrees(code, glazed_panes(code, 1, 24))


def test_folded_constants_and_the_engine_agree_on_random_panes():
    code = without_always_lines(load_code())
    program, panes = compile_code(code), glazed_panes(code, 2, 12)
    replay = replayed(program, panes)
    for row, pane in enumerate(panes):
        translation = Translation(Terms(), program.network, Constants(pane))
        findings = {clause: translation.finding(nodes) for clause, nodes in program.findings.items()}
        assert_agrees(program, translation, findings, lambda term: term, replay, row)


@pytest.mark.parametrize("seed", range(10))
def test_z3_and_the_engine_agree_on_random_rules(seed):
    random = Random(seed)
    code = rules(random_rules(random))
    assert_solver_agrees(code, random_subjects(code, random, 15))
