"""A comparison as JSON."""

import json
from collections.abc import Iterator

from ...analysis.compare.comparison import Comparison
from ...analysis.compare.projects import Survey
from ...analysis.compare.redline import edit_texts, redline
from ...analysis.prove.proof import Proof
from .proof_report import proof_json


def comparison_document(comparison: Comparison) -> dict[str, object]:
    edits = []
    for edit in comparison.edits:
        old, new = edit_texts(edit, comparison.old, comparison.new)
        edits.append(
            {
                "id": edit.id,
                "change": edit.change,
                "old_id": edit.old_id,
                "amendments": [amendment.id for amendment in edit.amendments],
                "old": old,
                "new": new,
                "lines": [[span._asdict() for span in row] for row in redline(old, new)],
            }
        )
    cases = [
        {
            "name": case.name,
            "file": str(case.file),
            "line": case.line,
            "meant": case.meant,
            "changes": [shift._asdict() for shift in case.shifts],
        }
        for case in comparison.cases
    ]
    return {
        "format": 1,
        "old": comparison.old.id,
        "new": comparison.new.id,
        "only": list(comparison.only),
        "redline": edits,
        "reaches": [each._asdict() for each in comparison.reached],
        "cases_run": comparison.cases_run,
        "cases": cases,
        "warnings": comparison.warnings,
    }


def json_chunks(comparison: Comparison, survey: Survey | None, proof: Proof | None) -> Iterator[str]:
    """The changed findings come last, one a line, as there may be very many."""
    document = comparison_document(comparison) | ({"proof": proof_json(proof)} if proof else {})
    if survey is None:
        yield json.dumps(document, indent=1) + "\n"
        return
    document["projects"] = [
        {"file": file, "subjects": project.size, "undecided": project.undecided}
        for file, project in survey.projects.items()
    ]
    document.update(problems=survey.problems, warnings=[*comparison.warnings, *survey.warnings])
    yield json.dumps(document, indent=1).removesuffix("\n}") + ',\n "changed": ['
    comma = ""
    for file, project in survey.projects.items():
        endings: dict[object, str] = {}
        for finding in project.changed:
            if (alike := finding[1:]) not in endings:
                rest = dict(zip(finding._fields[1:], alike, strict=True))
                if comparison.effects.pairs.by_number:
                    del rest["old_clause"]
                behind = [amendment.id for amendment in comparison.amendments_behind(finding.because)]
                endings[alike] = json.dumps({**rest, "amendments": behind, "file": file})[1:]
            yield f'{comma}\n  {{"id": {json.dumps(finding.id)}, {endings[alike]}'
            comma = ","
    yield "\n ]\n}\n"
