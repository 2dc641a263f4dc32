"""Judges the words of a drawing by the vocabulary of schedules."""

import re
from functools import lru_cache

from ..cells.vocabulary import any_of
from ..remarks.kinds import Kinds
from ..schedules.roles import Role, Roles, header_key

Path = tuple[str, ...]
SPARE = 1000
"""The preference of a header that gives the marks only where no other does."""


class Wording:
    def __init__(self, roles: Roles) -> None:
        self.roles = roles
        self.kinds = Kinds(roles.code)
        vocabulary = roles.vocabulary
        words = vocabulary["drawings"]
        self.sizes = {name for size in vocabulary["sizes"] for name in size["facts"]}
        self.ours = any_of(
            [*words["titles"], *(w for texts in vocabulary["kinds"]["titles"].values() for w in texts)]
        )
        self.others = any_of(word + ending for word in words["other titles"] for ending in ("", "s"))
        self.never = any_of(word + ending for word in words["never"] for ending in ("", "s"))
        self.own_sheets, self.other_sheets = (
            re.compile(f"(?:{'|'.join(map(re.escape, words[key])) or '(?!)'})(?![A-Z])")
            for key in ("own sheets", "other sheets")
        )
        self.recaps = any_of(words["recaps"])
        self.telling, self.foreign = any_of(words["headers"]), any_of(words["other headers"])
        self.references = any_of(words["references"])
        self.notes, self.own_notes = any_of(words["notes"]), any_of(words["own notes"])
        self.things, self.materials = any_of(words["things"]), any_of(words["materials"])
        self.thing_starts = any_of(thing.split()[0] for thing in words["things"] if " " in thing)
        self.harmless = any_of(words["harmless"])
        self.advice: str = words["say"]
        self.says_schedule = self.kinds.says_schedule
        self.role = lru_cache(maxsize=20_000)(self._role)

    def _role(self, header: str) -> Role | None:
        if told := self.roles.told.get(header_key(header)):
            return told
        role = self.roles.guess(header) if not header[:1].isdigit() else None
        if not role and " " in header and (stand_in := self.roles.stand_in(header)):
            return stand_in[0]
        is_spare = self.roles.vocabulary.lists("spare ids", header)
        return Role("id", preference=SPARE) if is_spare and not (role and role.purpose == "id") else role

    def role_of(self, path: Path) -> Role | None:
        return (self.role(" ".join(path[-2:])) or self.role(path[-1])) if path else None

    def is_id(self, role: Role | None) -> bool:
        return role is not None and role.purpose == "id"

    def is_size(self, role: Role | None) -> bool:
        return role is not None and bool(self.sizes.intersection(role.facts))

    def are_headers(self, texts: list[str]) -> bool:
        """A row of data may hold a word such as `Door` or `No`, but it has figures too."""
        roles = {role for text in texts if text and (role := self.role(text))}
        figures = sum(bool(re.search(r"\d", text)) for text in texts)
        return (
            len(roles) >= 2
            and any(self.is_id(role) or self.is_size(role) for role in roles)
            and figures <= len(roles) / 3
        )

    def may_be_headers(self, texts: list[str]) -> bool:
        """Where lines are ruled round them, one header of a mark or a size is enough."""
        worded = len(texts) > 2 and not re.search(r"\d", "".join(texts))
        is_known = any(self.is_size(role) or self.is_id(role) for role in map(self.role, texts))
        return self.are_headers(texts) or (worded and is_known)

    def is_whole_title(self, text: str) -> bool:
        """`DOOR HARDWARE` starts another table, but `DOORS` may be a heading within one."""
        is_named = "schedule" in text.lower() or self.ours.search(text)
        return bool(is_named and self.says_schedule.search(text)) and self.is_title(text)

    def is_title(self, text: str) -> bool:
        is_named = self.says_schedule.search(text) or self.ours.search(text) or self.others.search(text)
        return bool(is_named) and len(text.split()) <= 10 and not self.references.search(text)
