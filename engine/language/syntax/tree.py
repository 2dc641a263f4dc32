"""The lines of a rule file, and the blocks that they form."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple, TypeVar

from ...base.frozen import frozen
from .expressions import Expression, Name, Number, Reference, Syntax
from .moves import Move

L = TypeVar("L", bound=Syntax)


@frozen
class Block(Syntax):
    """A line with others indented under it."""

    body: tuple[Syntax, ...] = field(default=(), kw_only=True)

    def lines(self, kind: type[L]) -> list[L]:
        return [line for line in self.body if isinstance(line, kind)]


class Amended(NamedTuple):
    """An amendment that is in force. `effective` and `until` are its first and last days, if it has them."""

    id: str
    title: str
    effective: str = ""
    until: str = ""
    cited_as: str = ""

    def is_in_force(self, date: str) -> bool:
        """With no date, every amendment is."""
        return not date or self.effective <= date <= (self.until or date)

    def why_not_in_force(self, date: str) -> str:
        return (
            f"it takes effect on {self.effective}" if self.effective > date else f"it ended on {self.until}"
        )


class Change(NamedTuple):
    """What one amendment did to a provision: `replaced 18 in with 24 in`."""

    amendment: Amended
    description: str
    before: str = ""
    """The provision's text before the change. Empty for one that was added."""


class Edition(NamedTuple):
    """A folder of rules that went into a code."""

    id: str
    folder: Path
    included_cases: tuple[Path, ...] = ()
    """Where the cases of the files that it includes belong."""


@dataclass(frozen=True)
class Source:
    """Every top-level block of a code, after amendments and before checking."""

    id: str
    blocks: tuple[Syntax, ...]
    folders: tuple[Path, ...] = ()
    """Where its files lie: the base code's folder, then each amendment's."""
    amendments: tuple[Amended, ...] = ()
    history: tuple[tuple[str, Change], ...] = ()
    """Every change in order, under what it changed (`2406.4`, `fact area`), even if that is now deleted."""
    amendment_files: tuple[Path, ...] = ()
    """One for each amendment. That of a draft need not exist."""
    editions: tuple[Edition, ...] = ()
    """The code that is written in full, then each that is based on the one before."""
    vocabulary: Path | None = None
    """The folder of the shared vocabulary, if the code includes it."""
    moves: tuple[Move, ...] = ()
    """Every renumbering and deletion of a provision, by editions and then amendments, in order."""
    yielded: tuple[str, ...] = ()
    """The shipped facts and values that were renamed, because a user's rules declare the same name."""
    as_of: str = ""
    """The date that chose its amendments, if one did."""

    def shares(self, line: Syntax) -> bool:
        """Whether the line is written in the shared vocabulary."""
        return bool(self.vocabulary) and line.place.file.startswith(f"{self.vocabulary}{os.sep}")


@frozen
class Provision(Block):
    kind: Literal["clause", "item", "rule", "exception", "table"]
    number: str
    title: str
    parent: str = ""
    changes: tuple[Change, ...] = field(default=(), compare=False)

    @property
    def id(self) -> str:
        if self.parent:
            return f"{self.parent} {self.kind} {self.number}".rstrip()
        return f"Table {self.number}" if self.kind == "table" else self.number

    @property
    def summary(self) -> str:
        return " ".join(line.text for line in self.lines(Says))

    @property
    def topics(self) -> tuple[str, ...]:
        return tuple(name for line in self.lines(Topic) for name in line.names)

    @property
    def is_exception(self) -> bool:
        return self.kind == "exception" or bool(self.lines(Excepts))

    @property
    def added_by(self) -> Amended | None:
        return next((change.amendment for change in reversed(self.changes) if not change.before), None)

    @property
    def has_duties(self) -> bool:
        """Whether its own lines require, forbid or review something."""
        return any(
            isinstance(line, Require) or (isinstance(line, Remark) and line.verb != "note")
            for line in self.body
        )

    @property
    def acts(self) -> bool:
        """Whether anything follows from its own lines where it applies."""
        return any(isinstance(line, Then | Let | Require | Remark | Gives) for line in self.body)

    @property
    def is_heading(self) -> bool:
        """Whether it is a clause that says nothing of its own, though it may hold exceptions."""
        rules = (line for line in self.body if isinstance(line, When | Excepts | Notwithstanding | Flag))
        members = (child for child in self.lines(Provision) if child.kind != "exception")
        return self.kind == "clause" and not (self.acts or any(rules) or any(members))

    @property
    def clause(self) -> str:
        """The id of the clause that it stands in, or is."""
        return self.parent.partition(" ")[0] or self.id

    @property
    def checks_input(self) -> bool:
        """It is a check of sanity, and no law."""
        return CHECKS_INPUT in self.lines(Flag)

    def family(self) -> Iterator["Provision"]:
        """This provision and all those nested in it."""
        yield self
        for child in self.lines(Provision):
            yield from child.family()


@frozen
class Says(Syntax):
    text: str


@frozen
class Topic(Syntax):
    """What a provision is about. Provisions of different codes correspond where they share a topic."""

    names: tuple[str, ...]


@frozen
class Cites(Syntax):
    references: tuple[Reference, ...]


@frozen
class CitedAs(Syntax):
    prefix: str


@frozen
class Follows(Syntax):
    readings: tuple[str, ...]


@frozen
class Term(Syntax):
    term: str
    meaning: str


@frozen
class OutOfScope(Syntax):
    reason: str


@frozen
class Flag(Syntax):
    """A line that is a fixed phrase, such as `seen on site` or `limits every clause`."""

    phrase: str


LIMITS, CHECKS_INPUT = Flag("limits every clause"), Flag("checks the input")


@frozen
class PresumesNothing(Syntax):
    """An exception waits for these facts, where it would excuse a violation on a presumption."""

    names: tuple[Name, ...]


@frozen
class Excepts(Syntax):
    references: tuple[Reference, ...]


@frozen
class Notwithstanding(Syntax):
    """Where its provision applies, these exceptions do not."""

    references: tuple[Reference, ...]


@frozen
class For(Syntax):
    """`for each lite` judges a provision once a part. `for outboard` confines an exception to one."""

    name: str
    each: bool


@frozen
class When(Syntax):
    condition: Expression


@frozen
class Then(Syntax):
    name: str


@frozen
class Let(Syntax):
    name: str
    value: Expression
    condition: Expression | None = None
    at_least: bool = False


@frozen
class Define(Syntax):
    """A value that stands whether or not its provision applies."""

    name: str
    value: Expression


@frozen
class Require(Syntax):
    requirement: Expression
    condition: Expression | None = None
    even_if_reviewed: bool = False
    """No review takes the place of this requirement, so accepting one cannot waive it."""


@frozen
class Remark(Syntax):
    """A sentence that stands where its condition holds, and what follows from it."""

    verb: Literal["review", "forbid", "note"]
    text: str
    condition: Expression | None = None


@frozen
class Gives(Syntax):
    name: str
    at_least: bool = False


@frozen
class Heading(Syntax):
    """A table's row or column. With no condition, it is for whatever the others leave."""

    axis: Literal["row", "column"]
    name: str
    title: str
    condition: Expression | None


@frozen
class Footnote(Syntax):
    letter: str
    text: str
    condition: Expression | None = None


@frozen
class Cells(Syntax):
    """One line of a table's grid. The first line has no heading."""

    heading: Expression | None
    cells: tuple[Expression, ...]


@frozen
class KindName(Syntax):
    """A type as written. `words` is its name, a fact that it is `like`, or its members."""

    form: Literal["named", "like", "one of", "any of"]
    words: tuple[str, ...]
    or_none: bool = False


@frozen
class Declaration(Block):
    role: Literal["fact", "value"]
    name: str
    kind: KindName


@frozen
class Wording(Syntax):
    """A phrase and its quoted texts: `asks`, `labelled`, `also called`, `reported as`, `checks`."""

    phrase: str
    texts: tuple[str, ...]


@frozen
class Range(Syntax):
    lowest: Number
    highest: Number


@frozen
class Nominal(Syntax):
    stated: Number
    nominal: Number


@frozen
class Default(Syntax):
    """`presumed` or `unless given`. Only a certain `unless` withholds a presumption."""

    presumed: bool
    value: Expression
    condition: Expression | None = None
    unless: Expression | None = None


@frozen
class AskedAfter(Syntax):
    """While all of these are unknown, the first is asked for instead."""

    names: tuple[Name, ...]


@frozen
class Changeable(Syntax):
    options: tuple[Expression, ...]


@frozen
class Typically(Syntax):
    value: Expression


@frozen
class ChoiceList(Block):
    name: str
    members: tuple[Name, ...]
    ordered: bool


@frozen
class Synonyms(Syntax):
    member: str
    texts: tuple[str, ...]


@frozen
class Group(Syntax):
    name: str
    members: tuple[Name, ...]


@frozen
class Part(Block):
    """One of the like parts of a subject. The first is the one that plain facts describe."""

    name: str
    family: str
    title: str


@frozen
class Uses(Syntax):
    fact: Name
    instead_of: Name


@frozen
class Lookup(Syntax):
    name: str
    keys: tuple[str, ...]
    file: str
    interpolated: tuple[str, ...]


@frozen
class Always(Syntax):
    """Something true of every subject that can exist. Inputs, fixes and witnesses are held to it."""

    text: str
    condition: Expression
    doubted: tuple[Name, ...] = ()


@frozen
class Reading(Block):
    number: str
    title: str


@frozen
class Outside(Syntax):
    """A chapter or standard that the code cites and that the rulebase does not hold."""

    reference: Reference
    title: str


@frozen
class Include(Syntax):
    """The shared vocabulary, or a file of clauses that several codes hold."""

    name: str


@frozen
class BasedOn(Syntax):
    """The code is another one, but for the differences that its files state."""

    id: str


@frozen
class Header(Block):
    id: str
    title: str
