"""The changes that would end one subject's violations, as text and as JSON."""

from dataclasses import asdict
from typing import Any

from ...analysis.fixes.remedies import Fixes
from ...base.messages import listed, spoken
from ...runtime.findings.results import Results, SubjectResult
from ..basis import with_basis
from ..terminal import wrapped
from .json_report import heading_json


def fix_document(results: Results, result: SubjectResult, fixes: Fixes) -> dict[str, Any]:
    subject = {"id": result.id, "verdict": result.verdict, "summary": fixes.summary}
    return heading_json(results) | subject | asdict(fixes)


def fix_page(results: Results, result: SubjectResult, fixes: Fixes) -> str:
    return with_basis(results, wrapped(f"{result.id}: {spoken(result.verdict)}") + "\n" + fixes_text(fixes))


def fixes_text(fixes: Fixes) -> str:
    lines = [wrapped(fixes.summary)]
    for number, option in enumerate(fixes.options, start=1):
        lines += ["", wrapped(option.sentence, f"{number:>3}. ")]
        lines.append(wrapped("; ".join(f"{k} = {v}" for k, v in option.changes.items()), " " * 5))
    if fixes.unfixable and (rest := [c for c in fixes.violations if c not in fixes.unfixable]):
        lines += ["", wrapped(f"To fix the rest, add {' '.join(f'--only {clause}' for clause in rest)}.")]
    for remark in fix_remarks(fixes):
        lines += ["", wrapped(remark)]
    return "\n".join(lines) + "\n"


def fix_remarks(fixes: Fixes) -> list[str]:
    remarks = []
    if fixes.options and not fixes.complete:
        remarks.append("There may be other options, with as many changes or more.")
    if still_open := list(dict.fromkeys(c for option in fixes.options for c in option.still_open)):
        remarks.append(f"Information or review is still needed for {listed(still_open)}.")
    return remarks
