"""One subject's view of an evaluation: the value of any expression or provision, and how to write it."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from typing import TypeVar

from ...base.kinds import Kind, Value
from ...language.syntax import expressions as e
from ...language.syntax.tree import Default, When
from ...network.lowering import Role
from ..chainers.columns import ColumnChainer
from ..evaluator.truth import NO, NOBODY, UNKNOWN, YES, at
from ..findings.batch import Batch
from .steps import Outcome

A = TypeVar("A")
T = TypeVar("T")

OUTCOMES: dict[int, Outcome] = {NO: "no", UNKNOWN: "unknown", YES: "yes"}


class SubjectView:
    def __init__(self, batch: Batch, row: int) -> None:
        self.batch, self.row = batch, row
        self.code, self.lowering = batch.program.code, batch.program.lowering
        self.index, self.evaluation = self.lowering.index, batch.evaluation
        self.mentioned: dict[str, None] = {}
        """The facts whose values the trace has shown."""

    def computed(self, node: int) -> int:
        """A trace may show a part that no finding needed, so it is computed on demand."""
        if node not in self.evaluation.columns:
            self.evaluation.run([node], ColumnChainer(self.lowering.network))
        return node

    def node(self, expression: e.Expression | None, part: int) -> int:
        key = id(expression), part
        remembered = self.batch.program.remembered
        if key not in remembered:
            # Holding the expression keeps its id from being reused.
            remembered[key] = expression, self.lowering.formula(expression, part)
        return self.computed(remembered[key][1])

    def remembered(self, find: "Callable[[SubjectView, A], Iterable[T]]", about: A) -> tuple[T, ...]:
        """What `find` gives for a piece of the rules. It must be the same for every subject."""
        known, key = self.batch.program.remembered, (find, id(about))
        if key not in known:
            known[key] = about, tuple(find(self, about))
        found: tuple[T, ...] = known[key][1]
        return found

    def holds(self, node: int) -> int:
        return self.evaluation.truth(self.computed(node), self.row)

    def truth(self, expression: e.Expression | None, part: int) -> int:
        return self.holds(self.node(expression, part))

    def state(self, role: Role, provision: str, part: int) -> int:
        return self.holds(self.lowering.use(role, provision, part))

    def has_part(self, part: int) -> int:
        lines = self.code.parts[part].lines(When) if self.code.parts else ()
        return min((self.truth(line.condition, 0) for line in lines), default=YES)

    def parts(self, provision: str, part: int) -> list[int]:
        """The parts for which the provision is judged, and that this subject may have."""
        each = self.index.instances(provision, part)
        return [one for one in each if len(each) == 1 or self.has_part(one) != NO]

    def value(self, expression: e.Expression, part: int) -> Value | None:
        return self.evaluation.value(self.node(expression, part), self.row)

    def named(self, name: str, part: int) -> Value | None:
        return self.evaluation.value(self.computed(self.lowering.name(name, part)), self.row)

    def kind(self, expression: e.Expression, part: int) -> Kind:
        return self.lowering.network.nodes[self.node(expression, part)].kind

    def is_faulty(self, node: int) -> bool:
        faults = self.evaluation.faults
        return node in faults and bool(at(faults[node], self.row))

    def default_used(self, name: str) -> Default | None:
        entry = self.batch.subjects.entry(name, self.row)
        if entry.value is not None or entry.unreadable:
            return None
        unpresumed = self.lowering.strict or at(self.evaluation.withdrawn.get(name, NOBODY), self.row)
        for line in self.code.facts[name].defaults:
            if (line.presumed and unpresumed) or (line.unless and self.truth(line.unless, 0) == YES):
                continue
            if (holds := self.truth(line.condition, 0)) != NO:
                return line if holds == YES else None
        return None

    def plain(self, name: str, part: int, digits: int = 4) -> str:
        """A name's value, or the bounds that are known for it."""
        node, kind = self.computed(self.lowering.name(name, part)), self.code.kind(name)
        if (actual := self.lowering.substitute(name, part)) in self.code.facts:
            self.mentioned[actual] = None
        value = self.evaluation.value(node, self.row)
        if value is None and kind.choice.ordered:
            low = int(at(self.evaluation.columns[node].low, self.row))
            return f"at least {kind.choice.member(low)}" if low > 1 else "unknown"
        return kind.format(value, digits)

    def described(self, name: str, part: int, digits: int = 4) -> str:
        """A name's value, with how it was typed or that it was presumed."""
        text, actual = self.plain(name, part, digits), self.lowering.substitute(name, part)
        if actual not in self.code.facts:
            return text
        entry = self.batch.subjects.entry(actual, self.row)
        if entry.unreadable:
            return "unreadable"
        if isinstance(entry.value, Fraction) and entry.value != self.named(name, part):
            return f"{entry.text}, nominal {text}"
        if entry.metric and entry.text:
            return f"{entry.text} = {text}"
        default = self.default_used(actual)
        return f"presumed {text}" if default and default.presumed else text
