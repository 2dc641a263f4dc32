"""Results as JSON. Keys are only ever added."""

import json
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from ...base.kinds import NONE, Kind, Value
from ...base.units import DATE, NUMBER, reporting_unit
from ...runtime.findings.results import Finding, Results, SubjectResult
from ...runtime.trace.steps import Step, Trace
from ..basis import notices

FORMAT = 1
_LARGEST = 10**300


def heading_json(results: Results) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "code": results.code.id,
        "amendments": [amendment.id for amendment in results.code.amendments],
        "engine": results.engine,
        "only": list(results.only),
        "strict": results.strict,
    }


def results_as_json(results: Results) -> dict[str, Any]:
    return with_input_notes(results) | {"subjects": [subject_json(results, result) for result in results]}


def json_chunks(results: Results) -> Iterator[str]:
    """The same document as text, a subject to a line, without holding it all."""
    yield json.dumps(with_input_notes(results))[:-1] + ', "subjects": ['
    for result in results:
        yield (",\n" if result.row else "\n") + json.dumps(subject_json(results, result))
    yield "\n]}\n"


def with_input_notes(results: Results) -> dict[str, Any]:
    read = results.subjects
    said = [*notices(results), *read.notices]
    notes = {"problems": list(read.problems), "warnings": list(read.warnings), "notices": said}
    proposals = [
        {
            "key": each.key,
            "claim": each.claim,
            "evidence": each.evidence,
            "ids": [read.ids[row] for row in each.rows],
        }
        for each in read.proposals
    ]
    return heading_json(results) | {"counts": results.counts()} | notes | {"proposals": proposals}


def subject_json(results: Results, result: SubjectResult) -> dict[str, Any]:
    return {
        "id": result.id,
        **({"label": result.label} if result.label else {}),
        "verdict": result.verdict,
        "findings": {clause: _finding_json(finding) for clause, finding in result.findings.items()},
        "values": {name: value_json(results.code.kind(name), value) for name, value in result.values.items()},
        "applied": list(result.applied),
        "exceptions": list(result.exceptions),
        "missing": list(result.missing),
        "presumed": list(result.presumed),
        "checklist": list(result.checklist),
        "notes": list(result.notes),
    }


def _finding_json(finding: Finding) -> dict[str, Any]:
    document: dict[str, Any] = {"status": finding.status, "missing": list(finding.missing)}
    if finding.checklist:
        document["checklist"] = list(finding.checklist)
    if finding.accepted:
        document["accepted"] = finding.accepted
    return document


def value_json(kind: Kind, value: Value) -> Any:
    if isinstance(value, frozenset):
        return [member for member in kind.choice.members if member in value] or NONE
    if not isinstance(value, Fraction):
        return value
    if kind.dimension == DATE:
        return kind.format(value)
    unit = reporting_unit(kind.dimension)
    top, bottom = value.numerator * unit.size.denominator, value.denominator * unit.size.numerator
    whole, rest = divmod(top, bottom)
    number = whole if not rest or abs(whole) > _LARGEST else top / bottom
    return number if kind.dimension == NUMBER else {"value": number, "unit": unit.name}


def explanation_json(results: Results, result: SubjectResult, trace: Trace) -> dict[str, Any]:
    return heading_json(results) | subject_json(results, result) | {"trace": trace_json(trace)}


def trace_json(trace: Trace) -> dict[str, Any]:
    return {
        name: value if isinstance(value, str) else [_step_json(step) for step in value]
        for name, value in vars(trace).items()
    }


def _step_json(step: Step) -> dict[str, Any]:
    plain = {name: value for name, value in vars(step).items() if value and name != "steps"}
    return plain | ({"steps": [_step_json(inner) for inner in step.steps]} if step.steps else {})
