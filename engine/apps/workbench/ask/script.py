"""The Ask screen's goal and wording, from the ask.yaml that lies beside a code's rules."""

from dataclasses import dataclass, replace
from pathlib import Path

from pydantic import BaseModel, ValidationError

from ....base.errors import InputError, RuleError, did_you_mean
from ....codes.building import build_code
from ....inputs.text.safe_yaml import load_yaml
from ....language.code import Code
from ....language.parsing.parser import parse_leniently
from ..refusals import NotFound

FILE_NAME = "ask.yaml"


class Remark(BaseModel, extra="forbid"):
    when: str
    says: str


class Wording(BaseModel, extra="forbid"):
    asks: str = ""
    options: dict[str, str] = {}


class Script(BaseModel, extra="forbid"):
    question: str
    introduction: str = ""
    yes_when: str
    yes: str = "Yes."
    no: str = "No."
    details: list[Remark] = []
    cautions: list[Remark] = []
    explain: list[str] = []
    order: list[str] = []
    order_for_details: list[str] = []
    wording: dict[str, Wording] = {}


@dataclass(frozen=True)
class CheckedScript:
    script: Script
    code: Code
    """The code, with a definition added for each of the script's conditions."""
    names: dict[str, str]
    """The name that each condition was given."""


def check_script(code: Code, path: Path | None) -> CheckedScript:
    script = _read(path) if path else _from_reported_value(code)
    script = script.model_copy(
        update={part: _with_numbers(code, getattr(script, part)) for part in ("details", "cautions")}
    )
    known = [*code.facts, *code.derived]
    for name in (*script.explain, *script.order, *script.order_for_details, *script.wording):
        if name not in known:
            raise InputError(
                f"{path}: there is no fact or value `{name}`. {did_you_mean(name, known)}".strip()
            )
    conditions = [script.yes_when, *(remark.when for remark in (*script.details, *script.cautions))]
    names = {condition: f"asked_in_script_{at}" for at, condition in enumerate(conditions)}
    text = "".join(f"define {name} = {' '.join(condition.split())}\n" for condition, name in names.items())
    blocks, problems = parse_leniently(text, FILE_NAME)
    try:
        if problems:
            raise RuleError(problems)
        extended = build_code(replace(code.source, blocks=(*code.source.blocks, *blocks)))
    except RuleError as error:
        first = error.problems[0]
        condition = first.place.text.partition(" = ")[2]
        raise InputError(f"{path}, in `{condition}`: {first.message} {first.help}".strip()) from None
    for condition, name in names.items():
        if extended.kind(name).family != "truth":
            raise InputError(f"{path}: `{condition}` is not a condition. Compare it with something.")
    return CheckedScript(script, extended, names)


def _with_numbers(code: Code, remarks: list[Remark]) -> list[Remark]:
    """A remark about a topic that the code lacks is left out."""
    return [Remark(when=each.when, says=says) for each in remarks if (says := code.with_numbers(each.says))]


def _read(path: Path) -> Script:
    try:
        return Script.model_validate(load_yaml(path))
    except ValidationError as error:
        first = error.errors()[0]
        raise InputError(f"{path}, {'.'.join(map(str, first['loc'])) or 'top'}: {first['msg']}.") from None


def _from_reported_value(code: Code) -> Script:
    for name, derived in code.derived.items():
        if derived.heading and derived.kind.family == "truth":
            return Script(question=f"{derived.heading}?", yes_when=name, explain=[name])
    raise NotFound(f"{code.id} has no question to ask. Put an {FILE_NAME} beside its rules.")
