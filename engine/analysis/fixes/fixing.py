"""Searches for the smallest changes that end a subject's violations."""

import functools
import time
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from fractions import Fraction

from ...base.kinds import Value
from ...inputs.review_key import review_key
from ...language.code import Code
from ...language.operators import Extreme
from ...network.program import Program, compile_code
from ...runtime.findings.results import Results
from ...runtime.subjects import Entry
from ..solver.abstraction import Undecided
from ..solver.replay import Cell, Replay
from ..solver.solving import Model, Solver
from ..solver.terms import Term
from ..solver.writing import is_short, multiples_around, steps, typed
from .demands import SETTLED, Demands
from .redesign import Lever, Redesign
from .remedies import Fixes, Option
from .resizing import working_size

MOST_OPTIONS = 8
SECONDS = 20.0

_MOST_REJECTED = 10
"""The search stops once the real engine has turned down so many of the solver's options."""


def find_fixes(results: Results, row: int, *, seconds: float = SECONDS) -> Fixes:
    """Safe to call from any thread. After `seconds`, it gives the options that it has found so far."""
    deadline, subjects, program = time.monotonic() + seconds, results.subjects, results.batch.program
    cells = ((name, subjects.entry(name, row)) for name in subjects.columns)
    entries = {name: entry for name, entry in cells if entry.value is not None or entry.unreadable}
    # A fix must not break a clause that was left out of the check.
    whole = _whole(program.code, program.strict) if program.only else program
    demands = Demands(whole, program.findings.keys(), entries)
    if not demands.violations:
        return Fixes(())
    accepted = [clause for clause, rows in subjects.accepted.items() if row in rows]
    fixes = _Search(demands, entries, accepted, deadline).run()
    return (
        replace(fixes, resized=working_size(results, row)) if fixes.complete and not fixes.options else fixes
    )


@functools.lru_cache(maxsize=2)
def _whole(code: Code, strict: bool) -> Program:
    return compile_code(code, (), strict)


class _Search:
    def __init__(
        self, demands: Demands, entries: Mapping[str, Entry], accepted: Collection[str], deadline: float
    ) -> None:
        self.demands, self.program, self.entries, self.accepted = demands, demands.program, entries, accepted
        self.design = Redesign(self.program, entries, demands.before.evaluation)
        self.goals, self.unharmed, can_exist = demands.pose(self.design)
        self.design.define_staleness()
        self.solver, self.rejected = Solver(self.design.translation.abstraction, deadline), 0
        for rule in (can_exist, *self.design.rules):
            self.solver.require(rule)

    def run(self) -> Fixes:
        violations, options = self.demands.violations, list[Option]()
        try:
            for may_open in (False, True):
                for option in () if options else self._options(may_open):
                    if len(options) == MOST_OPTIONS:
                        raise Undecided
                    options.append(option)
            if options or self.rejected:
                return Fixes(violations, self._in_order(options), complete=not self.rejected)
            unfixable = (clause for clause, goal in self.goals.items() if not self.solver.true_model([goal]))
            return Fixes(violations, unfixable=tuple(unfixable))
        except Undecided:
            return Fixes(violations, self._in_order(options), complete=False)

    def _in_order(self, options: list[Option]) -> tuple[Option, ...]:
        """The usual remedies first; then the fewest changes, as the rulebase lists their facts."""
        usual = review_key(self.program.code).usual_remedies
        order = list(self.program.code.facts)

        def position(option: Option) -> tuple[int, int, list[int]]:
            own = [order.index(name) for name in option.changes if name not in option.carried]
            rank = min((at for at, name in enumerate(usual) if name in option.changes), default=len(usual))
            return rank, len(own), own

        return tuple(sorted(options, key=position))

    def _options(self, may_open: bool) -> Iterator[Option]:
        """
        Each has a set of changes that holds no other's, and the smaller sets come first. With `may_open` the
        solver sees only the violations, so no change is there just to turn another finding into a question.
        """
        solver, t = self.solver, self.design.terms
        wanted = [*self.goals.values(), may_open or self.unharmed]
        levers = [lever for lever in self.design.levers.values() if lever.changed is not False]
        flags, most = [lever.changed for lever in levers], 1
        while solver.possible(wanted):
            while (model := solver.true_model([*wanted, solver.at_most(most, flags)])) is None:
                if (most := most + 1) > len(flags):
                    return
            moves = [move for lever in levers for move in lever.moves if model(move)]
            pulled = [lever for lever in levers if model(lever.changed)]
            exactly = [*moves, *(t.no(flag) for flag in flags if not model(flag))]
            assumed = [*wanted, *exactly]
            for lever in pulled:
                assumed.append(self._least_change(lever, assumed))
            model = solver.true_model(assumed)
            option = model and self._confirmed(pulled, model, may_open)
            wanted.append(t.no(t.all(moves if option or may_open else exactly)))
            if option:
                yield option
            elif not may_open:
                self.rejected += 1
                if self.rejected == _MOST_REJECTED:
                    raise Undecided

    def _least_change(self, lever: Lever, assumed: list[Term]) -> Term:
        """That the fact takes the working value nearest to the one it has, or else to its typical one."""
        t, fact, solver = self.design.terms, lever.fact, self.solver
        if lever.options:
            return next(
                (chosen for _, chosen in lever.options if solver.true_model([*assumed, chosen])), True
            )
        if fact.kind.family != "number":
            return True
        new = lever.new.value
        start = next(
            v for v in (lever.current, fact.typical, fact.lowest, Fraction(0)) if isinstance(v, Fraction)
        )
        if start != lever.current and solver.true_model([*assumed, t.equal(new, start)]):
            return t.equal(new, start)
        distance = solver.least(
            t.extreme(Extreme.MAX, t.subtract(new, start), t.subtract(start, new)), assumed
        )
        limits = (start + distance, start - distance)
        candidates = [limit for limit in limits if is_short(fact.kind, limit)]
        for step in steps(fact):
            fine = (x for x in limits if step * 16 <= abs(x) or (step == 1 and (fact.whole_number or not x)))
            nearby = (value for limit in fine for value in multiples_around(limit, step))
            candidates += sorted(nearby, key=lambda value: abs(value - start))
        pins = (t.equal(new, value) for value in dict.fromkeys([*candidates, *limits]))
        return next((pin for pin in pins if solver.true_model([*assumed, pin])), True)

    def _confirmed(self, pulled: list[Lever], model: Model, may_open: bool) -> Option | None:
        """The option, if the real engine agrees that it works."""
        program, facts = self.program, self.program.code.facts
        order = list(facts)
        pulled = sorted(pulled, key=lambda lever: order.index(lever.fact.name))
        changes = {lever.fact.name: typed(lever.fact.kind, lever.value(model)) for lever in pulled}
        stale = [name for name, flag in self.design.stale.items() if model(flag)]
        record: dict[str, Cell] = {name: cell for name, cell in self.entries.items() if name not in stale}
        record |= changes
        after = Replay(program, [record], [*self.demands.roots, *map(program.lowering.name, stale)])
        if not self.demands.are_met(after, may_open):
            return None
        followed = {name: after.evaluation.value(program.lowering.name(name), 0) for name in stale}
        carried = {name: _carried(program, name, value) for name, value in followed.items()}
        if carried:
            after = Replay(program, [record | carried], self.demands.roots)
            if not self.demands.are_met(after, may_open):
                return None
        statuses = {clause: after.status(clause, 0, clause in self.accepted) for clause in program.findings}
        undecided = [clause for clause, status in statuses.items() if status not in (*SETTLED, "violates")]
        opens = [clause for clause in undecided if self.demands.statuses[clause] in (*SETTLED, "violates")]
        before = self.demands.before.evaluation
        values: dict[str, tuple[Value | None, Value | None]] = {
            lever.fact.name: (lever.current, lever.value(model)) for lever in pulled
        }
        values |= {
            name: (before.value(program.lowering.name(name), 0), value) for name, value in followed.items()
        }
        still_open = (clause for clause in undecided if clause in self.demands.chosen and clause not in opens)
        return Option(
            changes | carried, values, tuple(carried), tuple(still_open), {c: statuses[c] for c in opens}
        )


def _carried(program: Program, name: str, value: Value | None) -> str:
    kind = program.code.facts[name].kind
    return (
        kind.format(value)
        if isinstance(value, Fraction) and not is_short(kind, value)
        else typed(kind, value)
    )
