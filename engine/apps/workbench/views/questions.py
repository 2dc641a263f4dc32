"""A fact, as a form asks for it."""

from collections.abc import Mapping
from typing import Literal

from pydantic import BaseModel, Field

from ....base.kinds import NONE
from ....base.units import NUMBER, reporting_unit
from ....base.units.dimensions import DATE
from ....outputs.wording.english import capital
from ....outputs.wording.words import Words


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


def question_for(
    words: Words, name: str, text: str = "", labels: Mapping[str, str] | None = None
) -> Question:
    fact = words.code.facts[name]
    kind = fact.kind
    values = ["yes", "no"] if kind.family == "truth" else list(kind.choice.members)
    if (kind.may_be_none or kind.family == "set") and NONE not in values:
        values.append(NONE)
    plain = {value: capital(words.member(kind, value)) for value in values}
    plain |= {NONE: {"number": "There is none", "set": "None of these"}.get(kind.family, "None")}
    return Question(
        fact=fact.name,
        label=fact.label,
        text=text or fact.question or f"What is the {fact.label}?",
        form="quantity" if kind.family == "number" else "several" if kind.family == "set" else "one",
        options=[Option(value=v, label=(labels or {}).get(v) or plain[v]) for v in values],
        unit={NUMBER: "", DATE: "date"}.get(kind.dimension, reporting_unit(kind.dimension).name),
    )
