"""Builds Z3 terms, and folds constants in Python so that what is already settled never reaches Z3."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias, assert_never

import z3

from ...language.operators import Comparison, Extreme

Term: TypeAlias = Any
"""A bool, a Fraction or a Z3 expression. Equal expressions are one object, so compare them with `is`."""

_DEEPEST_FORK = 40


class _Fork(NamedTuple):
    condition: Term
    chosen: Term
    otherwise: Term
    depth: int
    is_listed: bool
    """Every branch ends in a constant."""


def is_constant(term: Term) -> bool:
    return type(term) in (bool, Fraction)


def identical(a: Term, b: Term) -> bool:
    return a is b or (type(a) is Fraction and type(b) is Fraction and a == b)


class Terms:
    """Has a Z3 context to itself, which is slow to make, and cannot be shared between threads."""

    def __init__(self) -> None:
        self.context = z3.Context()
        self._made: dict[Hashable, Term] = {}
        self._negated: dict[int, Term] = {}
        self._factors: dict[int, tuple[Fraction, Term]] = {}
        self._operands: dict[int, Sequence[Term]] = {}
        self._forks: dict[int, _Fork] = {}
        self._real = z3.RealSort(self.context)

    def flag(self) -> Term:
        return z3.FreshBool("flag", self.context)

    def number(self) -> Term:
        return z3.FreshConst(self._real, "number")

    def position(self, count: int) -> Term:
        """A whole number from 0 to count - 1. It is made of flags, so that tests of it need no arithmetic."""
        terms = list(map(Fraction, range(count)))
        while len(terms) > 1:
            flag = self.flag()
            terms = [self.choose(flag, terms[at : at + 2][-1], terms[at]) for at in range(0, len(terms), 2)]
        return terms[0]

    def function(self, name: str, *arguments: Term) -> Term:
        """The result of a function of which Z3 knows only that equal arguments give equal results."""
        key = (name, *map(self._key, arguments))
        if key not in self._made:
            function = z3.Function(name, *[self._real] * (len(arguments) + 1))
            self._made[key] = function(*map(self.lifted, arguments))
            self._operands[id(self._made[key])] = arguments
        return self._made[key]

    def numbers_in(self, terms: Iterable[Term]) -> set[int]:
        """The ids of the numbers that these are computed from. Conditions on the way are not entered."""
        seen, pending = set[int](), list(terms)
        while pending:
            term = pending.pop()
            if isinstance(term, z3.ArithRef) and id(term) not in seen:
                seen.add(id(term))
                pending += self._operands.get(id(term), ())
        return seen

    def lifted(self, term: Term) -> Term:
        """The term as a Z3 expression, even if it is a constant."""
        if not is_constant(term):
            return term
        # A Fraction is slow to hash.
        key = term if type(term) is bool else term.as_integer_ratio()
        if key not in self._made:
            is_truth = type(term) is bool
            self._made[key] = (z3.BoolVal if is_truth else z3.RealVal)(term, self.context)
        return self._made[key]

    def all(self, terms: Iterable[Term]) -> Term:
        return self._gate(z3.Z3_mk_and, terms, True)

    def any(self, terms: Iterable[Term]) -> Term:
        return self._gate(z3.Z3_mk_or, terms, False)

    def both(self, *terms: Term) -> Term:
        return self.all(terms)

    def either(self, *terms: Term) -> Term:
        return self.any(terms)

    def no(self, term: Term) -> Term:
        if type(term) is bool:
            return not term
        if id(term) not in self._negated:
            negation = self._make(z3.Z3_mk_not, z3.BoolRef, term)
            self._negated[id(term)], self._negated[id(negation)] = negation, term
        return self._negated[id(term)]

    def implies(self, premise: Term, consequence: Term) -> Term:
        return self.either(self.no(premise), consequence)

    def choose(self, condition: Term, chosen: Term, otherwise: Term) -> Term:
        if condition is True or identical(chosen, otherwise):
            return chosen
        if condition is False:
            return otherwise
        if type(chosen) is bool:
            return self.either(condition, otherwise) if chosen else self.both(self.no(condition), otherwise)
        if type(otherwise) is bool:
            return self.implies(condition, chosen) if otherwise else self.both(condition, chosen)
        if isinstance(chosen, z3.BoolRef):
            return self._make(z3.Z3_mk_ite, z3.BoolRef, condition, chosen, otherwise)
        term = self._make(z3.Z3_mk_ite, z3.ArithRef, condition, chosen, otherwise)
        depth = 1 + max(fork.depth if (fork := self._forks.get(id(x))) else 0 for x in (chosen, otherwise))
        if depth <= _DEEPEST_FORK:
            is_listed = self._is_listed(chosen) and self._is_listed(otherwise)
            self._forks[id(term)] = _Fork(condition, chosen, otherwise, depth, is_listed)
        return term

    def _is_listed(self, term: Term) -> bool:
        return self._forks[id(term)].is_listed if id(term) in self._forks else is_constant(term)

    def _by_branch(self, work: Callable[[Term, Term], Term], a: Term, b: Term) -> Term | None:
        """`work` on each branch of a fork, where that leaves Z3 logic to do in place of arithmetic."""
        for forked, other in ((a, b), (b, a)):
            if (fork := self._forks.get(id(forked))) and self._is_listed(other):
                key = work.__name__, self._key(a), self._key(b)
                if key not in self._made:
                    branches = (work(x, b) if forked is a else work(a, x) for x in fork[1:3])
                    self._made[key] = self.choose(fork.condition, *branches)
                return self._made[key]
        return None

    def equal(self, a: Term, b: Term) -> Term:
        if a is b or (is_constant(a) and is_constant(b)):
            return identical(a, b)
        if type(a) is bool or type(b) is bool:
            return self.choose(a, b, self.no(b))
        term = self._by_branch(self.equal, a, b)
        return self._make(z3.Z3_mk_eq, z3.BoolRef, a, b) if term is None else term

    def at_most(self, a: Term, b: Term) -> Term:
        if is_constant(a) and is_constant(b):
            return a <= b
        term = a is b or self._by_branch(self.at_most, a, b)
        return self._make(z3.Z3_mk_le, z3.BoolRef, a, b) if term is None else term

    def less(self, a: Term, b: Term) -> Term:
        return self.no(self.at_most(b, a))

    def between(self, lowest: Term, term: Term, highest: Term) -> Term:
        return self.both(self.at_most(lowest, term), self.at_most(term, highest))

    def compare(self, comparison: Comparison, a: Term, b: Term) -> Term:
        match comparison:
            case Comparison.AT_MOST:
                return self.at_most(a, b)
            case Comparison.AT_LEAST:
                return self.at_most(b, a)
            case Comparison.IS:
                return self.equal(a, b)
            case Comparison.LESS | Comparison.MORE | Comparison.IS_NOT:
                return self.no(self.compare(comparison.opposite, a, b))
        assert_never(comparison)

    def extreme(self, function: Extreme, a: Term, b: Term) -> Term:
        return self.choose(self.compare(function.keeps, a, b), a, b)

    def is_whole(self, term: Term) -> Term:
        return self._make(z3.Z3_mk_is_int, z3.BoolRef, term)

    def add(self, a: Term, b: Term) -> Term:
        if is_constant(a) and is_constant(b):
            return a + b
        if self._is_listed(a) and is_constant(b):
            return self._by_branch(self.add, a, b)
        return self._make(z3.Z3_mk_add, z3.ArithRef, a, b, listed=True)

    def subtract(self, a: Term, b: Term) -> Term:
        return self.add(a, self.scale(Fraction(-1), b))

    def scale(self, factor: Fraction, term: Term) -> Term:
        if is_constant(term):
            return factor * term
        own, term = self.factored(term)
        factor *= own
        if factor in (0, 1):
            return term if factor else factor
        scaled = self._make(z3.Z3_mk_mul, z3.ArithRef, factor, term, listed=True)
        self._factors[id(scaled)] = factor, term
        return scaled

    def factored(self, term: Term) -> tuple[Fraction, Term]:
        """A constant, and the term that it multiplies."""
        return self._factors.get(id(term), (Fraction(1), term))

    def _gate(self, maker: Callable[..., Any], terms: Iterable[Term], neutral: bool) -> Term:
        open_terms = {}
        for term in terms:
            if term is not neutral:
                if type(term) is bool or id(self._negated.get(id(term))) in open_terms:
                    return not neutral
                open_terms[id(term)] = term
        if len(open_terms) < 2:
            return next(iter(open_terms.values()), neutral)
        return self._make(maker, z3.BoolRef, *open_terms.values(), listed=True)

    def _key(self, term: Term) -> int:
        return id(self.lifted(term))

    def _make(self, maker: Callable[..., Any], sort: Any, *terms: Term, listed: bool = False) -> Term:
        # Z3's Python operators check and coerce their arguments, which costs more than solving does here.
        operands = [self.lifted(term) for term in terms]
        key = (maker, *map(id, operands))
        if key not in self._made:
            asts = [operand.ast for operand in operands]
            arguments = (len(asts), (z3.Ast * len(asts))(*asts)) if listed else asts
            self._made[key] = sort(maker(self.context.ref(), *arguments), self.context)
            # Keeping the operands also keeps their ids from being reused.
            self._operands[id(self._made[key])] = operands
        return self._made[key]
