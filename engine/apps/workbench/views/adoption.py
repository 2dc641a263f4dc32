"""The long jobs of an adoption. Each is run by `Workers`, in its own process."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from pydantic import BaseModel, Field

from ....analysis.compare.findings import Readings
from ....language.code import Code


class Fate(BaseModel):
    about: str
    outcome: str = Field(description="`carried`, `not_needed` or `needs_person`.")
    why: str
    old: str
    new: str


class CarriedDraft(BaseModel):
    file: str = Field(description="A free name beside the original. Nothing has been written.")
    text: str
    cases: str | None
    instructions: list[Fate]
    case_notes: list[Fate]
    notes: list[str]


class OpenProject(NamedTuple):
    name: str
    only: Sequence[str]
    strict: bool
    readings: Readings


def carried(text: str, path: Path, to: str | Path, cases: str | None, root: Path) -> CarriedDraft:
    from ....analysis.carry import carry_amendment
    from ....analysis.cases.layers import case_file_of

    carriage = carry_amendment(text, path, to, cases=cases)
    file, number = path.with_name(f"{carriage.new.id}.rules"), 1
    while file.exists() or case_file_of(file).exists():
        file = path.with_name(f"{carriage.new.id}-{(number := number + 1)}.rules")
    instructions, case_notes = (
        [Fate.model_validate(each, from_attributes=True) for each in fates]
        for fates in (carriage.instructions, carriage.case_notes)
    )
    return CarriedDraft(
        file=file.relative_to(root).as_posix(),
        text=carriage.text,
        cases=carriage.cases,
        instructions=instructions,
        case_notes=case_notes,
        notes=list(carriage.notes),
    )


def packet_file(format: str, old: Code, new: Code, project: OpenProject | None) -> str | bytes:
    from ....analysis.adoption.evidence import gather_evidence
    from ....analysis.compare import compare_codes
    from ....analysis.compare.findings import FindingComparer
    from ....analysis.compare.projects import survey_of
    from ....analysis.prove.proving import prove
    from ....outputs.documents.formats import write_document
    from ....outputs.packet.packet import packet

    comparison, survey = compare_codes(old, new), None
    if project:
        comparer = FindingComparer(comparison.effects, only=project.only, strict=project.strict)
        survey = survey_of(comparer, project.name, project.readings)
    return write_document(packet(gather_evidence(comparison, prove(old, new), survey)), format)


def code_file(format: str, code: Code) -> str | bytes:
    from ....outputs.documents.formats import write_document
    from ....outputs.packet.whole_code import whole_code

    return write_document(whole_code(code), format)
