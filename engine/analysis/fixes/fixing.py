"""Searches for the smallest changes that end a subject's violations."""

import time
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ...inputs.review_key import review_key
from ...language.code import Code
from ...language.operators import Extreme
from ...runtime.findings.results import Results
from ..solver.abstraction import Undecided
from ..solver.solving import Model, Solver
from ..solver.terms import Term, Terms
from ..solver.writing import typed
from .demands import Demands
from .redesign import Lever, Redesign, round_values, starting_value
from .remedies import Fixes, Option
from .resizing import working_size
from .trials import Trial, Trials

MOST_OPTIONS = 8
SECONDS = 20.0

_MOST_REJECTED = 10
"""The search stops once the real engine has turned down so many of the solver's options."""


def find_fixes(results: Results, row: int, *, seconds: float = SECONDS) -> Fixes:
    """Safe to call from any thread. After `seconds`, it gives the options that it has found so far."""
    deadline, trials = time.monotonic() + seconds, Trials(results, [row])
    return (
        with_size(results, row, Search(trials, 0, deadline, Terms()).run())
        if trials.violations(0)
        else Fixes(())
    )


def with_size(results: Results, row: int, fixes: Fixes) -> Fixes:
    return (
        replace(fixes, resized=working_size(results, row)) if fixes.complete and not fixes.options else fixes
    )


def in_order(code: Code, options: Iterable[Option]) -> tuple[Option, ...]:
    """The usual remedies first; then the fewest changes, as the rulebase lists their facts."""
    usual, order = review_key(code).usual_remedies, list(code.facts)

    def position(option: Option) -> tuple[int, int, list[int]]:
        own = [order.index(name) for name in option.changes if name not in option.carried]
        rank = min((at for at, name in enumerate(usual) if name in option.changes), default=len(usual))
        return rank, len(own), own

    return tuple(sorted(options, key=position))


class Search:
    def __init__(self, trials: Trials, row: int, deadline: float, terms: Terms) -> None:
        self.trials, self.row, self.code = trials, row, trials.program.code
        self.demands, self.design = Demands(trials, row), Redesign(trials, row, terms)
        self.may_open = False
        """No option spares every other finding, so one may leave some undecided."""
        self.goals, self.unharmed, can_exist = self.demands.pose(self.design)
        self.design.define_staleness()
        self.solver, self.rejected = Solver(self.design.translation.abstraction, deadline), 0
        for rule in (can_exist, *self.design.rules):
            self.solver.require(rule)

    def run(self) -> Fixes:
        violations, options = self.demands.violations, list[Option]()
        try:
            for may_open in (False, True):
                self.may_open = may_open and not options
                for option in () if options else self._options(may_open):
                    if len(options) == MOST_OPTIONS:
                        raise Undecided
                    options.append(option)
            if options or self.rejected:
                return Fixes(violations, in_order(self.code, options), complete=not self.rejected)
            unfixable = (clause for clause, goal in self.goals.items() if not self.solver.true_model([goal]))
            return Fixes(violations, unfixable=tuple(unfixable))
        except Undecided:
            return Fixes(violations, in_order(self.code, options), complete=False)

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
            option = model and self._confirmed(pulled, model)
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
        start = starting_value(fact, lever.current)
        if start != lever.current and solver.true_model([*assumed, t.equal(new, start)]):
            return t.equal(new, start)
        distance = solver.least(
            t.extreme(Extreme.MAX, t.subtract(new, start), t.subtract(start, new)), assumed
        )
        values = round_values(fact, (start + distance, start - distance), start)
        pins = (t.equal(new, value) for value in dict.fromkeys(values))
        return next((pin for pin in pins if solver.true_model([*assumed, pin])), True)

    def _confirmed(self, pulled: list[Lever], model: Model) -> Option | None:
        """The option, if the real engine agrees that it works."""
        texts = {lever.fact.name: typed(lever.fact.kind, lever.value(model)) for lever in pulled}
        changes = {name: texts[name] for name in self.code.facts if name in texts}
        stale = [name for name, flag in self.design.stale.items() if model(flag)]
        return self.trials.confirmed([Trial(self.row, changes, stale)], self.may_open)[0]
