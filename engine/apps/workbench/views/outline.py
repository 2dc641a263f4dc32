"""What the pages need to know of a code: its provisions, its names, and the language's own words."""

import functools
import re
from typing import Literal

from pydantic import BaseModel, Field

from ....language.code import Code
from ....language.parsing.grammar import GRAMMAR_FILE


class Heading(BaseModel):
    id: str
    title: str


class Name(BaseModel):
    name: str
    role: Literal["fact", "value", "group", "member"]
    label: str
    kind: str = Field(description="The values that it takes or stands for.")


class Outline(BaseModel):
    id: str
    title: str
    amendments: list[str]
    subject: str
    subjects: str
    provisions: list[Heading]
    names: list[Name]
    keywords: list[str]


def outline_of(code: Code) -> Outline:
    names = [
        Name(
            name=name,
            role="fact" if name in code.facts else "value",
            label=code.label(name),
            kind=code.kind(name).describe(),
        )
        for name in (*code.facts, *code.derived)
        if " " not in name
    ]
    members = {member: each.label for each in names[::-1] for member in code.kind(each.name).choice.members}
    names += [Name(name=name, role="group", label=name, kind=", ".join(m)) for name, m in code.groups.items()]
    names += [Name(name=name, role="member", label=name, kind=label) for name, label in members.items()]
    return Outline(
        id=code.id,
        title=code.title,
        amendments=[amendment.title for amendment in code.amendments],
        subject=code.subject,
        subjects=code.subjects,
        provisions=[Heading(id=id, title=each.title) for id, each in code.provisions.items()],
        names=names,
        keywords=_keywords(),
    )


@functools.cache
def _keywords() -> list[str]:
    return sorted(set(re.findall(r'"([a-z]{2,})"', GRAMMAR_FILE.read_text(encoding="utf-8"))))
