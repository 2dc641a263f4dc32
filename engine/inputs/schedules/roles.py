"""What a column is for, judged by its header or told by `--column` and `--mapping`."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from ...base.errors import InputError, MuntinError, UsageError
from ...base.messages import printable, quoted
from ...base.units import Unit
from ...language.code import Code
from ..cells.accepted import accepted_clause
from ..cells.make_ups import MakeUpReader
from ..cells.names import FactNames, Named, require_fitting_unit, split_unit
from ..cells.values import squeezed
from ..cells.vocabulary import any_of, vocabulary_of
from ..tables.grid import Row
from ..text.safe_yaml import load_yaml

RECORDED = "recorded"
"""In an answer workbook, `recorded width` is the width that the questions were asked about."""

_LONGEST_HEADER = 120


@dataclass(frozen=True)
class Role:
    purpose: Literal[
        "id", "label", "fact", "size", "perhaps size", "tick", "accepted", "recorded", "difference", "ignore"
    ]
    facts: tuple[str, ...] = ()
    unit: Unit | None = None
    detail: str = ""
    """The clause of an acceptance, the key of a tick, or what a difference gives and takes away."""
    preference: int = 0
    """Among ids and among labels, the lowest comes first."""
    told: bool = False
    """The user said so, and it is no guess."""


def header_key(header: str) -> str:
    return squeezed(header.replace("×", "x")) or header.strip()


class Roles:
    def __init__(self, code: Code, shorthand: MakeUpReader) -> None:
        self.code = code
        self.shorthand = shorthand
        self.vocabulary = words = vocabulary_of(code)
        self.names = code.kept(FactNames)
        self.told: dict[str, Role] = {}
        self.unused: dict[str, str] = {}
        """How the user named each column that no file has yet been found to have."""
        self.headers_seen: list[str] = []
        self._asides = any_of(words["asides"])
        known: list[tuple[str, Role]] = []
        known += [(h, Role("id", preference=n)) for n, h in enumerate(words["ids"])]
        known += [(h, Role("label", preference=n)) for n, h in enumerate(words["labels"])]
        known += [(h, Role("fact", (name,))) for name, headers in words["headers"].items() for h in headers]
        for size in (size for size in words["sizes"] if len(size["facts"]) == 2):
            known += [(h, Role("size", tuple(size["facts"]))) for h in size["headers"]]
            known += [(h, Role("perhaps size", tuple(size["facts"]))) for h in size["perhaps"]]
        for rule in (rule for rule in words["differences"] if {rule["gives"], rule["less"]} <= {*code.facts}):
            role = Role("difference", (rule["like"],), detail=f"{rule['gives']} {rule['less']}")
            known += [(h, role) for h in rule["headers"]]
        known += [(h, Role("tick", tuple(means), detail=h)) for h, means in words["ticks"].items()]
        known += [(f"{RECORDED} {name}", Role("recorded", (name,))) for name in code.facts]
        self._known = {
            header_key(header): role
            for header, role in reversed(known)
            if set(role.facts) <= code.facts.keys()
        }

    def tell(self, columns: Mapping[str, str] | None, mapping_file: str | Path | None) -> None:
        for header, meaning in _load_mapping(mapping_file).items() if mapping_file else ():
            try:
                self.told[header_key(header)] = self._meant(meaning)
            except MuntinError as error:
                raise InputError(f"{mapping_file}, {quoted(header)}: {error}") from None
        for header, meaning in (columns or {}).items():
            try:
                self.told[header_key(header)] = self._meant(meaning)
            except MuntinError as error:
                raise UsageError(f'--column "{printable(f"{header}={meaning}")}": {error}') from None
            self.unused[header_key(header)] = header

    def _meant(self, meaning: str) -> Role:
        if meaning.strip().lower() == "ignore":
            return Role("ignore", told=True)
        if not meaning.strip():
            raise UsageError("it names nothing. Give a fact, `id` or `ignore`.")
        role = self.guess(meaning)
        if role is None or role.purpose == "perhaps size":
            fact, unit = self.names.require(meaning)
            role = Role("fact", (fact.name,), unit)
        for name in role.facts:
            require_fitting_unit(Named(self.code.facts[name], role.unit))
        return replace(role, told=True, preference=-1)

    def told_of(self, header: str) -> Role | None:
        """A flag may leave out the header's unit, which then stands unless the flag gives another."""
        name, unit = split_unit(header)
        for key in (header_key(header), header_key(name)):
            if role := self.told.get(key):
                self.unused.pop(key, None)
                return replace(role, unit=role.unit or unit)
        return None

    def guess(self, header: str) -> Role | None:
        if not header or len(header) > _LONGEST_HEADER:
            return None
        if (clause := accepted_clause(header)) is not None:
            return Role("accepted", detail=clause)
        for written in dict.fromkeys((self.names.in_minutes(header), self.without_asides(header))):
            for name, unit in ((written, None), split_unit(written)):
                fact, role = self.names.exactly(name), self._known.get(header_key(name))
                if fact and not (fact.added and name != fact.name and role and role.facts):
                    return Role("fact", (fact.name,), unit)
                if role and (role.facts or not unit):
                    return replace(role, unit=unit)
        return None

    def stand_in(self, header: str) -> tuple[Role, str] | None:
        """The role of a header such as `Rough Width`, and the word that gives it."""
        words = self.vocabulary["drawings"]
        said = [at for at, word in enumerate(words["size words"]) if any_of([word]).search(header)]
        if not said:
            return None
        core = self.without_asides(any_of(words["size words"]).sub("", header)).strip("/: ")
        if not split_unit(core)[0].strip("() ") and any_of(words["whole sizes"]).search(header):
            core = f"{self.vocabulary['sizes'][0]['headers'][0]} {core}".strip()
        role = self.guess(core)
        if (
            role
            and role.purpose in ("fact", "size")
            and role.facts[0] in self.vocabulary["usual size"]["facts"]
        ):
            return replace(role, preference=max(said)), core
        return None

    def without_asides(self, header: str) -> str:
        return re.sub(r"[(\[][\s.]*[)\]]", "", self._asides.sub("", header)).strip(" .,")

    def score(self, row: Row) -> int:
        """How many different things the row's cells would name, if they were headers."""
        texts = [text for text in map(str.strip, row) if text and len(text) <= _LONGEST_HEADER]
        told = {
            text for text in texts if self.told.keys() & {header_key(text), header_key(split_unit(text)[0])}
        }
        guesses = {self.guess(text) for text in texts if text not in told and not text[0].isdigit()}
        return len(told) + sum(
            role is not None and role.purpose not in ("label", "perhaps size") for role in guesses
        )


def _load_mapping(path: str | Path) -> dict[str, str]:
    mapping = load_yaml(path)
    if isinstance(mapping, dict) and isinstance(mapping.get("columns"), dict) and len(mapping) == 1:
        mapping = mapping["columns"]
    if not isinstance(mapping, dict) or not all(isinstance(meaning, str) for meaning in mapping.values()):
        raise InputError(
            f"{path}: a file for --mapping has one line for each column, as in `Header: fact (mm)` "
            "or `Header: ignore`."
        )
    return mapping
