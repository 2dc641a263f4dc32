"""Finds the provisions, exceptions and conditions that no case decides both ways."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from ...base.errors import Place
from ...language.code import Code
from ...language.syntax import expressions as e
from ...language.syntax import tree as t
from ...language.syntax.printing import show
from ...network.index import Index
from ...network.network import TRUE
from ...runtime.chainers.columns import ColumnChainer
from ...runtime.evaluator.truth import NO, YES, Mask, Truths
from .mutation import defined_by
from .running import Group, Run
from .unread import unread_names

_WORDS = {
    "provision": ("applies", "does not apply"),
    "exception": ("fires", "fails to fire where its rule would apply"),
    "condition": ("is true", "is false"),
}


@dataclass(eq=False)
class Point:
    """Something that a case can decide either way."""

    kind: Literal["provision", "exception", "condition"]
    owner: str
    text: str
    place: Place
    seen: set[bool] = field(default_factory=set)

    @property
    def lack(self) -> str:
        if not self.seen:
            return "no case decides it"
        return f"no case in which it {_WORDS[self.kind][True in self.seen]}"


class Coverage(NamedTuple):
    points: list[Point]

    @property
    def gaps(self) -> list[Point]:
        return [point for point in self.points if len(point.seen) < 2]

    def tally(self) -> dict[str, tuple[int, int]]:
        """For each kind, how many are decided both ways, and how many there are."""
        kinds = {kind: [len(p.seen) == 2 for p in self.points if p.kind == kind] for kind in _WORDS}
        return {kind: (sum(covered), len(covered)) for kind, covered in kinds.items()}


class _Test(NamedTuple):
    """A single condition, and the neighbours that would hide it by being true or false."""

    condition: e.Expression
    hidden_by: tuple[tuple[e.Expression, int], ...]


def measure_coverage(run: Run) -> Coverage:
    code, points = run.code, []
    views, index = [_View(group) for group in run.groups], code.kept(Index)
    for provision in code.provisions.values():
        id = provision.id
        if not run.includes(id):
            continue
        if provision.is_exception or (id in index.acting and provision.kind != "table"):
            point = Point(
                "exception" if provision.is_exception else "provision", id, provision.title, provision.place
            )
            for view in views:
                view.note_provision(point)
            points.append(point)
        for line in provision.body:
            points += _conditions(code, views, id, line)
    if not run.only:
        unread = unread_names(code)
        for define in code.definitions:
            points += _conditions(code, views, "", define) if define.name not in unread else ()
    return Coverage(points)


def _conditions(code: Code, views: list["_View"], provision: str, line: e.Syntax) -> Iterator[Point]:
    name = defined_by(line, provision)
    for test in _line_tests(code, line):
        place = test.condition.place if test.condition.place.line else line.place
        point = Point("condition", provision or name, show(test.condition), place)
        for view in views:
            for part, rows in view.reached(provision, name, line):
                view.note_test(point, test, part, rows)
        yield point


def _line_tests(code: Code, line: e.Syntax) -> Iterator[_Test]:
    if isinstance(line, t.When | t.Require | t.Remark | t.Let | t.Heading | t.Footnote) and line.condition:
        yield from _tests(line.condition, True, ())
    guard = ((line.condition, NO),) if isinstance(line, t.Require | t.Let) and line.condition else ()
    if isinstance(line, t.Require):
        yield from _tests(line.requirement, True, guard)
    elif isinstance(line, t.Let | t.Define):
        yield from _tests(line.value, code.kind(line.name).family == "truth", guard)


def _tests(
    node: e.Expression, is_condition: bool, hidden_by: tuple[tuple[e.Expression, int], ...]
) -> Iterator[_Test]:
    match node:
        case e.Junction(operator, conditions):
            for condition in conditions:
                others = (
                    (other, NO if operator == "and" else YES)
                    for other in conditions
                    if other is not condition
                )
                yield from _tests(condition, True, (*hidden_by, *others))
        case e.Labelled(_, inner) | e.Not(e.Junction() as inner):
            yield from _tests(inner, is_condition, hidden_by)
        case e.IfOtherwise(value, condition, otherwise):
            yield from _tests(condition, True, hidden_by)
            yield from _tests(value, is_condition, (*hidden_by, (condition, NO)))
            yield from _tests(otherwise, is_condition, (*hidden_by, (condition, YES)))
        case e.Word() | e.Number():
            pass
        case _:
            if is_condition:
                yield _Test(node, hidden_by)
            for child in e.children(node):
                if isinstance(child, e.Expression):
                    yield from _tests(child, False, hidden_by)


class _View:
    """The truth of any condition, for one group of cases."""

    def __init__(self, group: Group) -> None:
        self.program, self.evaluation = group.batch.program, group.batch.evaluation
        self.lowering = self.program.lowering
        self.parts: dict[tuple[str, str], list[int]] = {}
        """For what these cases check, the parts that it is judged for."""
        for role, id, part in self.lowering.nodes:
            self.parts.setdefault((role, id), []).append(part)

    def truth(self, node: int) -> Truths:
        self.evaluation.run([node], ColumnChainer(self.program.network))
        column: Truths = self.evaluation.columns[node]
        return column

    def note_provision(self, point: Point) -> None:
        for part in self.parts.get(("applies", point.owner), ()):
            force = self.lowering.use("force", point.owner, part)
            _note(point, self.truth(force), self._at_issue(point.owner, part))
            if force == TRUE and point.kind == "provision":
                # It applies to everything, so no case could show the other way.
                point.seen.add(False)

    def reached(self, provision: str, name: str, line: e.Syntax) -> Iterator[tuple[int, Mask]]:
        """Each part that the line is judged for, and the cases in which it can matter."""
        if name:
            yield from ((part, self._exists(part)) for part in self.parts.get(("name", name), ()))
        elif isinstance(line, t.When):
            yield from (
                (part, self._at_issue(provision, part)) for part in self.parts.get(("when", provision), ())
            )
        else:
            is_duty = isinstance(line, t.Require) or (isinstance(line, t.Remark) and line.verb != "note")
            clause = provision.partition(" ")[0]
            if not is_duty or ("met", clause) in self.parts or ("met", provision) in self.parts:
                for part in self.parts.get(("force", provision), ()):
                    yield (
                        part,
                        self._exists(part) & (self.truth(self.lowering.use("force", provision, part)) != NO),
                    )

    def note_test(self, point: Point, test: _Test, part: int, rows: Mask) -> None:
        if len(point.seen) < 2:
            for neighbour, hiding in test.hidden_by:
                rows = rows & (self.truth(self.lowering.formula(neighbour, part)) != hiding)
            _note(point, self.truth(self.lowering.formula(test.condition, part)), rows)

    def _exists(self, part: int) -> Mask:
        exists: Mask = self.truth(self.lowering.exists(part)) != NO
        return exists

    def _at_issue(self, provision: str, part: int) -> Mask:
        """An exception is at issue only where it has something to relieve."""
        targets = self.lowering.index.relieved.get(provision)
        if not targets:
            return self._exists(part)
        would = self.program.network.any(self.lowering.use("would", target, part) for target in targets)
        at_issue: Mask = self._exists(part) & (self.truth(would) != NO)
        return at_issue


def _note(point: Point, truths: Truths, rows: Mask) -> None:
    point.seen.update(way for way, truth in ((True, YES), (False, NO)) if np.any(rows & (truths == truth)))
