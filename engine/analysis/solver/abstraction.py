"""Functions that Z3 cannot compute. It is told only what is true of them, as the need arises."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import TypeAlias

from ...runtime.evaluator.quantities import Quantities
from .terms import Term, Terms

Reader: TypeAlias = Callable[[Term], Fraction]
"""Gives a term's value in a model."""

Critic: TypeAlias = Callable[[Reader], list[Term]]
"""Gives lemmas against a model that has one abstracted term wrong, and none if it has it right."""


class Undecided(Exception):
    """Neither a proof nor an example was found. The message says why."""

    def __init__(self, reason: str = "no example of it stood up, and it could not be ruled out") -> None:
        super().__init__(reason)


class Abstraction:
    def __init__(self, terms: Terms) -> None:
        self.terms = terms
        self.lemmas: list[Term] = []
        """True statements about the abstracted terms. The list only grows."""
        self.exact: list[Term] = []
        """What each abstracted product really is, for a solver that is not linear."""
        self.hints: list[Term] = []
        """Where an example is likely to be. They need not be true."""
        self._critics: dict[int, tuple[Critic, Sequence[Term]]] = {}

    def is_new(self, term: Term, critic: Critic, anchors: Sequence[Term]) -> bool:
        """While the `anchors` keep their values, one correction makes the term exact."""
        return self._critics.setdefault(id(term), (critic, anchors))[0] is critic

    def cost_of_holding(self, term: Term) -> tuple[bool, int]:
        """A term that is computed from an abstracted one is cheapest, as it will be held still anyway."""
        numbers = self.terms.numbers_in([term])
        return numbers.isdisjoint(self._critics), len(numbers)

    def anchors(self, read: Reader | None = None) -> list[Term]:
        """Those of every term, or of the terms that a model has wrong."""
        chosen = (anchors for critic, anchors in self._critics.values() if read is None or critic(read))
        return [anchor for anchors in chosen for anchor in anchors]

    def correct(self, read: Reader) -> list[Term]:
        """Rules out a model's mistakes from now on. Gives their anchors, so none if it is right."""
        wrong = set[int]()
        for key, (critic, anchors) in self._critics.items():
            # A lemma at an anchor that is itself wrong would be of no use, and bring in long numbers.
            if wrong and not wrong.isdisjoint(self.terms.numbers_in(anchors)):
                continue
            if lemmas := critic(read):
                self.lemmas += lemmas
                wrong.add(key)
        return [anchor for key in self._critics if key in wrong for anchor in self._critics[key][1]]


def computed(column: Quantities) -> Fraction:
    value = column.value(0)
    if not isinstance(value, Fraction):
        raise Undecided("its numbers grew too long for the engine")
    return value
