"""The checked, immutable form of the rules, which every later stage reads."""

import functools
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path
from typing import TypeVar, cast

from ..base.errors import Place, Problem, UsageError
from ..base.kinds import Kind, Value
from .lookups import LookupTable
from .syntax.ids import provision_hint
from .syntax.tree import Always, Amended, CitedAs, Default, Define, Outside, Part, Provision, Reading, Source

T = TypeVar("T")

STANDARD = "standard_"
"""What a shipped name starts with once a user's rules have taken it."""
_TOPIC = re.compile(r"\{(\w+)\}")


@dataclass(frozen=True, eq=False)
class Fact:
    """Something that an input can state about a subject."""

    name: str
    kind: Kind
    place: Place
    label: str
    question: str
    synonyms: tuple[str, ...] = ()
    lowest: Fraction | None = None
    highest: Fraction | None = None
    whole_number: bool = False
    zero_is_unknown: bool = False
    sign_is_dropped: bool = False
    nominal: tuple[tuple[Fraction, Fraction], ...] = ()
    """Pairs of a stated size and the nominal size that rules see instead."""
    defaults: tuple[Default, ...] = ()
    """What stands when the fact is not given: the first whose condition holds."""
    seen_on_site: bool = False
    asked_directly: bool = False
    asked_after: tuple[str, ...] = ()
    changeable: bool = False
    options: tuple[Value, ...] = ()
    """The values that a designer may change it to. If empty, any in its range."""
    typical: Value | None = None
    readings: tuple[str, ...] = ()
    added: bool = False
    """By an amendment. Such a fact takes no header that already means another."""


@dataclass(frozen=True)
class Derived:
    """A name that provisions give a value to, by `then`, `let`, `define` or a table."""

    name: str
    kind: Kind
    place: Place
    label: str
    heading: str = ""
    """If set, reports list the subjects under this heading, by value."""


@dataclass(frozen=True, eq=False)
class Code:
    """A building code as amended, with its names, dimensions and cycles checked."""

    id: str
    title: str
    cited_as: str
    subject: str
    subjects: str
    readings_followed: tuple[str, ...]
    facts: Mapping[str, Fact]
    derived: Mapping[str, Derived]
    groups: Mapping[str, tuple[str, ...]]
    parts: tuple[Part, ...]
    provisions: Mapping[str, Provision]
    """Every clause, item, exception and table by id, in the book's order, with names resolved."""
    definitions: tuple[Define, ...]
    """The `define` lines that stand outside any provision."""
    lookups: Mapping[str, LookupTable]
    constraints: tuple[Always, ...]
    readings: Mapping[str, Reading]
    outside: tuple[Outside, ...]
    source: Source
    """The tree that was checked, for amending it further."""
    warnings: tuple[Problem, ...] = ()
    """What loads, but cannot be meant."""
    by_default: bool = False
    """Nobody chose this code."""
    number_elsewhere: Callable[["Code", str], str] | None = None
    """Says what another edition means by a number that this code lacks. The loader knows the editions."""

    is_as_shipped: bool = field(default=False, init=False)
    """Only the loader says so, and no altered copy inherits it."""

    def kept(self, work: Callable[["Code"], T]) -> T:
        """What `work` makes of this code, made once and stored with it. Nobody may alter it."""
        if (name := f"{work.__module__}.{work.__qualname__}") not in vars(self):
            vars(self)[name] = work(self)
        return cast(T, vars(self)[name])

    def __getstate__(self) -> dict[str, object]:
        # Another thread may add to it while it is being pickled.
        return vars(self).copy()

    @property
    def amendments(self) -> tuple[Amended, ...]:
        return self.source.amendments

    @property
    def folders(self) -> tuple[Path, ...]:
        """Where its files of wording may lie. A later folder's have the last word."""
        source = self.source
        shared = [source.vocabulary] if source.vocabulary else []
        return (*shared, *(edition.folder for edition in source.editions[:-1]), *source.folders)

    @property
    def home(self) -> Path:
        """The folder of the whole code, beneath any amendments."""
        return self.source.folders[0]

    def standard_name(self, name: str) -> str:
        """What a fact or value of the shipped rules is called here."""
        return STANDARD + name if name in self.source.yielded else name

    def on_topic(self, topic: str) -> list[Provision]:
        return [provision for provision, topics in self._with_topics if topic in topics]

    @functools.cached_property
    def _with_topics(self) -> list[tuple[Provision, tuple[str, ...]]]:
        return [(provision, topics) for provision in self.provisions.values() if (topics := provision.topics)]

    def with_numbers(self, text: str) -> str | None:
        """The text with this code's number for each `{topic}`. None if it has nothing on one of them."""
        found = {topic: self.on_topic(topic) for topic in _TOPIC.findall(text)}
        return _TOPIC.sub(lambda match: found[match[1]][0].id, text) if all(found.values()) else None

    def label(self, name: str) -> str:
        return (self.facts.get(name) or self.derived[name]).label

    def kind(self, name: str) -> Kind:
        return (self.facts.get(name) or self.derived[name]).kind

    def cite(self, provision_id: str) -> str:
        """The id with its prefix for display, as in `780 CMR 2406.3`."""
        return f"{self._prefix(self.provision(provision_id))} {provision_id}".strip()

    def _prefix(self, provision: Provision) -> str:
        if lines := provision.lines(CitedAs):
            return lines[0].prefix
        above, amendment = self.provisions.get(provision.parent), provision.added_by
        if amendment and not (above and above.added_by == amendment):
            # What an amendment adds is not the book's. The comma keeps two numbers apart.
            return amendment.cited_as or amendment.title + "," * amendment.title[-1:].isdigit()
        return self._prefix(above) if above else self.cited_as

    def provision(self, written: str) -> Provision:
        """The provision that a user names, in any case and with or without a prefix."""
        if written in self.provisions:
            return self.provisions[written]
        wanted = " " + " ".join(written.lower().replace(",", " ").replace("§", " ").split())
        for provision_id in sorted(self.provisions, key=len, reverse=True):
            prefix = wanted.removesuffix(" " + provision_id.lower())
            # A prefix such as `ASCE 7` is passed over, but not the number of another clause.
            is_prefix = not any("." in word and word in self.provisions for word in prefix.split())
            if prefix != wanted and is_prefix and not prefix.endswith((" item", " exception")):
                return self.provisions[provision_id]
        raise UsageError(f"{self.id} has no provision `{written}`. {self.hint(written)}".strip())

    def hint(self, written: str, names: Iterable[str] = (), otherwise: str = "") -> str:
        """What a user may have meant, among the provisions and these other names."""
        elsewhere = self.number_elsewhere(self, written) if self.number_elsewhere else ""
        return elsewhere or provision_hint(written, [*self.provisions, *names], otherwise)
