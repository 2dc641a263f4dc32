"""A fact, as a form asks for it."""

from collections.abc import Mapping
from typing import Literal

from pydantic import BaseModel, Field

from ....base.kinds import NONE
from ....base.units import NUMBER, reporting_unit
from ....language.code import Fact


class Option(BaseModel):
    value: str
    label: str


class Question(BaseModel):
    fact: str
    label: str
    text: str
    form: Literal["one", "several", "quantity"] = Field(description="Join several options with commas.")
    options: list[Option] = Field(description="For a quantity, `none` if that is an answer.")
    unit: str = Field(description="The usual unit of a quantity.")


def question_for(fact: Fact, text: str = "", labels: Mapping[str, str] | None = None) -> Question:
    kind = fact.kind
    values = ["yes", "no"] if kind.family == "truth" else list(kind.choice.members)
    if (kind.may_be_none or kind.family == "set") and NONE not in values:
        values.append(NONE)
    plain = {NONE: "There is none"} if kind.family == "number" else {}
    return Question(
        fact=fact.name,
        label=fact.label,
        text=text or fact.question or f"What is the {fact.label}?",
        form="quantity" if kind.family == "number" else "several" if kind.family == "set" else "one",
        options=[Option(value=v, label=(labels or {}).get(v) or plain.get(v) or _spoken(v)) for v in values],
        unit=reporting_unit(kind.dimension).name if kind.dimension != NUMBER else "",
    )


def _spoken(member: str) -> str:
    return member[:1].upper() + member[1:].replace("_", " ")
