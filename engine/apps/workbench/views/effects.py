"""What a draft does to the rules, the cases and a project."""

from collections import defaultdict
from collections.abc import Sequence

from pydantic import BaseModel, Field

from ....analysis.cases import CaseResult, run_cases
from ....analysis.cases.expectations import spell
from ....analysis.cases.layers import layers_of
from ....analysis.compare import compare_codes
from ....analysis.compare.effects import Effects
from ....analysis.compare.findings import FindingComparer, Readings
from ....analysis.compare.parts import find_edits
from ....analysis.compare.redline import Mark, edit_texts, redline
from ....base.errors import MuntinError
from ....language.code import Code
from ....runtime.findings.status import Status


class Span(BaseModel):
    mark: Mark
    text: str


class Edit(BaseModel):
    id: str
    change: str
    lines: list[list[Span]]


class Shift(BaseModel):
    topic: str
    old: str
    new: str


class ChangedCase(BaseModel):
    name: str
    file: str
    meant: bool = Field(description="The amendment's own case file says that it changes this case.")
    shifts: list[Shift]


class CaseChanges(BaseModel):
    run: int
    changed: list[ChangedCase]
    warnings: list[str]
    own: int = Field(description="How many cases the draft's own file has, or says that it changes.")
    failed: list[ChangedCase] = Field(
        description="Of those. Each shift is from what is expected to what is found."
    )


class ChangedFindings(BaseModel):
    clause: str
    old: Status
    new: Status
    because: list[str]
    ids: list[str]


class ProjectChanges(BaseModel):
    subjects: int
    affected: int
    changed: list[ChangedFindings] = Field(description="New violations come first.")


def redline_of(old: Code, new: Code) -> list[Edit]:
    return [
        Edit(
            id=edit.id,
            change=edit.change,
            lines=[
                [Span(mark=span.mark, text=span.text) for span in row]
                for row in redline(*edit_texts(edit, old, new))
            ],
        )
        for edit in find_edits(old, new)
    ]


def case_changes(old: Code, new: Code) -> CaseChanges:
    comparison = compare_codes(old, new)
    changed = [
        ChangedCase(
            name=case.name,
            file=case.file.name,
            meant=case.meant,
            shifts=[Shift(topic=each.topic, old=each.old, new=each.new) for each in case.shifts],
        )
        for case in comparison.cases
    ]
    file, warnings, own = layers_of(new)[-1].cases, list(comparison.warnings), []
    try:
        own = run_cases(new, [file], engine="columns").results if file.is_file() else []
    except MuntinError as error:
        warnings = warnings or [str(error).splitlines()[0]]
    failed = [_failure(new, result) for result in own if not result.passed]
    return CaseChanges(
        run=comparison.cases_run, changed=changed, warnings=warnings, own=len(own), failed=failed
    )


def _failure(code: Code, result: CaseResult) -> ChangedCase:
    shifts = [
        Shift(topic=str(topic), old=spell(code, topic, expected), new=spell(code, topic, actual))
        for topic, expected, actual in result.differences
    ]
    return ChangedCase(name=result.case.name, file=result.case.file.name, meant=False, shifts=shifts)


def project_changes(
    old: Code, new: Code, only: Sequence[str], strict: bool, readings: Readings
) -> ProjectChanges:
    findings = FindingComparer(Effects(old, new), only=only, strict=strict).changed(readings)
    alike = defaultdict(list)
    for finding in findings:
        alike[finding.clause, finding.old, finding.new, finding.because].append(finding.id)
    changed = [
        ChangedFindings(clause=clause, old=was, new=now, because=list(because), ids=ids)
        for (clause, was, now, because), ids in alike.items()
    ]
    return ProjectChanges(
        subjects=len(readings.new),
        affected=len({finding.id for finding in findings}),
        changed=sorted(changed, key=lambda each: (each.new != "violates", each.old != "violates")),
    )
