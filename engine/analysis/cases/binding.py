"""Settles what the names in a case mean in a code."""

import functools
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeVar

from ...base.errors import InputError, MuntinError, UsageError
from ...inputs.cells.accepted import accepted_clause
from ...inputs.cells.names import FactNames
from ...inputs.cells.values import as_text, read_value
from ...inputs.projects.records import read_records
from ...language.code import Code
from ...network.program import Program, compile_code
from .expectations import Expectations, read_expectations
from .layers import Layer, earlier_codes, layers_of
from .reading import Case, Written

T = TypeVar("T")


class Scope(NamedTuple):
    """Cases with one scope are checked together."""

    only: tuple[str, ...]
    strict: bool
    leaving_out: frozenset[str] = frozenset()


class Binder:
    """Raises InputError, with the place, for any name or value that the code does not know."""

    def __init__(self, code: Code, strict: bool = False) -> None:
        self.code, self.strict = code, strict
        self._names = code.kept(FactNames)
        self._programs: dict[Scope, Program] = {}
        self._facts: dict[tuple[str, str], tuple[str, str]] = {}

    @functools.cached_property
    def layers(self) -> list[Layer]:
        return layers_of(self.code)

    @functools.cached_property
    def earlier(self) -> dict[int, "Binder"]:
        """One for the code as it stood before each amendment, latest first, by how many it then had."""
        return {depth: Binder(code, self.strict) for depth, code in earlier_codes(self.code, self.layers)}

    def added_above(self, depth: int) -> frozenset[str]:
        """The provisions that were added by the amendments above this many."""
        above = self.code.amendments[depth:]
        return frozenset(id for id, provision in self.code.provisions.items() if provision.added_by in above)

    def program(self, scope: Scope) -> Program:
        if scope not in self._programs:
            only, strict, leaving_out = scope
            self._programs[scope] = compile_code(self.code, only, strict, leaving_out=leaving_out)
        return self._programs[scope]

    def scope(self, case: Case) -> Scope | None:
        """None if amendments have deleted every clause that the case is about."""
        chosen = self._own_only(case)
        kept = [item for item in chosen if self._here_or_earlier(Binder._clause, item)[0] is self]
        return (
            Scope(tuple(map(self._clause, kept)), case.strict or self.strict) if kept or not chosen else None
        )

    def record(self, layers: Sequence[Mapping[str, Written]]) -> dict[str, object]:
        """The facts, as an input would give them, less any that an amendment has deleted."""
        record: dict[str, object] = {}
        for facts in layers:
            seen = set()
            # A stray comma or a lost colon leaves a key with no value, which is the better fault to show.
            for key, written in sorted(facts.items(), key=lambda entry: entry[1].value != ""):
                binder, (name, text) = self._here_or_earlier(Binder._fact, (key, written))
                if name in seen:
                    raise written.fault(f"{name} is given twice. Remove one.")
                seen.add(name)
                if binder is self:
                    record[name] = text
        return record

    def expectations(self, case: Case, expect: Written) -> Expectations:
        """What an amendment has deleted can still be expected: the case then fails, as it should."""
        return self._here_or_earlier(Binder._expectations, (case, expect))[1]

    def _here_or_earlier(self, read: Callable[..., T], written: object) -> tuple["Binder", T]:
        errors = []
        for binder in self._binders():
            try:
                return binder, read(binder, written)
            except InputError as error:
                errors.append(error)
        raise errors[0]

    def _binders(self) -> Iterator["Binder"]:
        yield self
        yield from self.earlier.values()

    @staticmethod
    def _own_only(case: Case) -> list[Written]:
        return case.only.names() if case.only else []

    def _clause(self, written: Written) -> str:
        try:
            return self.program(Scope((written.text("each clause under `only`"),), self.strict)).only[0]
        except UsageError as error:
            raise written.fault(str(error).replace("--only ", "only: ")) from None

    def _expectations(self, both: tuple[Case, Written]) -> Expectations:
        case, expect = both
        scope = Scope(tuple(map(self._clause, self._own_only(case))), case.strict or self.strict)
        return read_expectations(expect, self.program(scope))

    def _fact(self, entry: tuple[str, Written]) -> tuple[str, object]:
        key, written = entry
        if accepted_clause(key) is not None:
            read = read_records(self.code, [{key: written.value}], "", lambda _: written.place)
            if read.problems:
                raise InputError(read.problems[0])
            return key, written.value
        text = as_text(written.value)
        if (key, text) not in self._facts:
            try:
                fact, unit = self._names.require(key)
                # With its key's unit in the text, two spellings of one fact can override each other.
                self._facts[key, text] = fact.name, read_value(fact, text, unit).text
            except MuntinError as error:
                cause, header, _ = str(error).partition(", or in the header")
                comma = "" if text else " Write `name: value`, with quotes round a value that holds a comma."
                raise written.fault(cause + "." * bool(header) + comma) from None
        return self._facts[key, text]
