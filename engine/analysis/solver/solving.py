"""Asks Z3 questions, against a deadline, and corrects its models where they misuse an abstraction."""

import time
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any

import z3

from .abstraction import Abstraction, Undecided
from .terms import Term, is_constant

MOST_CORRECTIONS = 30
_MOST_DIGITS = 1000
"""A search whose numbers grow longer than this is closing in on a point that it will never reach."""
_SETTINGS = {"ctrl_c": False, "arith.solver": 2, "relevancy": 0}
"""Z3's older arithmetic is twice as quick on many small linear questions."""
_TIMED_OUT = "the time ran out"


class Model:
    def __init__(self, model: Any) -> None:
        self._model = model
        self._values: dict[int, tuple[Term, Any]] = {}

    def __call__(self, term: Term) -> Any:
        """The term's value, as a bool or a Fraction."""
        if is_constant(term):
            return term
        if id(term) not in self._values:
            # Z3's own wrapper takes several times as long.
            context, value = term.ctx.ref(), (z3.Ast * 1)()
            z3.Z3_model_eval(context, self._model.model, term.ast, True, value)
            if isinstance(term, z3.BoolRef):
                self._values[id(term)] = term, z3.Z3_get_bool_value(context, value[0]) == z3.Z3_L_TRUE
            elif len(text := z3.Z3_get_numeral_string(context, value[0])) <= _MOST_DIGITS:
                self._values[id(term)] = term, Fraction(text)
            else:
                raise Undecided
        return self._values[id(term)][1]


class Solver:
    """`possible` being false is a proof. Its being true is only a lead, until a model needs no correction."""

    def __init__(self, abstraction: Abstraction, deadline: float) -> None:
        self.abstraction, self.terms, self.deadline = abstraction, abstraction.terms, deadline
        self._solver = z3.SimpleSolver(ctx=self.terms.context)
        self._solver.set(**_SETTINGS)
        self._lemmas_added = 0
        self._limit_set = 0.0
        self._switches: dict[int, tuple[Term, Any, Term]] = {}
        self._assumed: Sequence[Term] = ()

    def require(self, term: Term) -> None:
        if term is not True:
            z3.Z3_solver_assert(self.terms.context.ref(), self._solver.solver, self.terms.lifted(term).ast)

    def possible(self, assumed: Sequence[Term]) -> bool:
        for lemma in self.abstraction.lemmas[self._lemmas_added :]:
            self.require(lemma)
        self._lemmas_added, self._assumed = len(self.abstraction.lemmas), assumed
        known = self._switches
        switches = [(known.get(id(term)) or self._switch(term))[1] for term in assumed]
        milliseconds = self._milliseconds_left()
        # Setting the limit is slow, so it is renewed only when it is well out of date.
        if not milliseconds <= self._limit_set < milliseconds + 250:
            self._solver.set("timeout", milliseconds)
            self._limit_set = milliseconds
        answer = z3.Z3_solver_check_assumptions(
            self.terms.context.ref(), self._solver.solver, len(switches), (z3.Ast * len(switches))(*switches)
        )
        if answer == z3.Z3_L_UNDEF:
            raise Undecided(_TIMED_OUT)
        return bool(answer == z3.Z3_L_TRUE)

    def model(self) -> Model:
        """After `possible` was true."""
        return Model(self._solver.model())

    def culprits(self) -> list[int]:
        """After `possible` was false: the positions of assumptions that are enough to make it so."""
        context, found = self.terms.context.ref(), self._solver.unsat_core()
        core = {z3.Z3_ast_vector_get(context, found.vector, at).value for at in range(len(found))}
        return [at for at, term in enumerate(self._assumed) if self._switches[id(term)][1].value in core]

    def true_model(self, assumed: Sequence[Term], corrections: int = MOST_CORRECTIONS) -> Model | None:
        held: list[Term] = []
        for _ in range(corrections):
            # Where the anchors can stay as they were, the correction has made their terms exact.
            if not (held and self.possible([*assumed, *held])):
                held = []
                if not self.possible(assumed):
                    return None
            if not (anchors := self.abstraction.correct(model := self.model())):
                return model
            held += [self.terms.equal(anchor, model(anchor)) for anchor in anchors]
        raise Undecided

    def refuted_with_exact_products(self, assumed: Iterable[Term], seconds: float) -> bool:
        solver = z3.SimpleSolver(ctx=self.terms.context)
        solver.set("ctrl_c", False, "timeout", min(self._milliseconds_left(), int(seconds * 1000)))
        solver.add(*self._solver.assertions(), *map(self.terms.lifted, [*assumed, *self.abstraction.exact]))
        return bool(solver.check() == z3.unsat)

    def least(self, term: Term, assumed: Iterable[Term]) -> Fraction:
        """The greatest lower bound of a term that has one. It may be a bound that is never reached."""
        optimizer = z3.Optimize(ctx=self.terms.context)
        optimizer.set("ctrl_c", False, "timeout", self._milliseconds_left())
        for assertion in [*self._solver.assertions(), *map(self.terms.lifted, assumed)]:
            z3.Z3_optimize_assert(self.terms.context.ref(), optimizer.optimize, assertion.ast)
        objective = optimizer.minimize(term)
        if optimizer.check() != z3.sat:
            raise Undecided
        return Fraction(objective.lower_values()[1].as_string())

    def at_most(self, count: int, flags: Sequence[Term]) -> Term:
        return len(flags) <= count or z3.AtMost(*map(self.terms.lifted, flags), count)

    def _switch(self, term: Term) -> tuple[Term, Any, Term]:
        switch = self.terms.flag()
        self.require(self.terms.implies(switch, term))
        return self._switches.setdefault(id(term), (term, switch.ast, switch))

    def _milliseconds_left(self) -> int:
        left = (self.deadline - time.monotonic()) * 1000
        if left < 1:
            raise Undecided(_TIMED_OUT)
        return int(min(left, 2**31))
