"""The changes that would end one subject's violations, as text and as JSON."""

from typing import Any

from ...analysis.fixes.remedies import Fixes
from ...base.messages import listed, spoken
from ...runtime.findings.results import Results, SubjectResult
from ..basis import with_basis
from ..terminal import wrapped
from ..wording.english import sentence
from ..wording.naming import Naming
from ..wording.remedies import option_sentence, size_phrase
from ..wording.words import Words
from .json_report import heading_json


def fix_document(results: Results, result: SubjectResult, fixes: Fixes) -> dict[str, Any]:
    words = Words(results.code)
    options = [
        {
            "changes": dict(option.changes),
            "sentence": option_sentence(words, option),
            "carried": option.carried,
            "still_open": option.still_open,
            "opens": list(option.opens),
        }
        for option in fixes.options
    ]
    return heading_json(results) | {
        "id": result.id,
        "verdict": result.verdict,
        "violations": fixes.violations,
        "summary": fixes_summary(words, fixes),
        "options": options,
        "complete": fixes.complete,
        "unfixable": fixes.unfixable,
    }


def fix_page(results: Results, result: SubjectResult, fixes: Fixes) -> str:
    heading = f"{Naming(results.code, results.subjects).one(result.row)}: {spoken(result.verdict)}"
    return with_basis(results, wrapped(heading) + "\n" + fixes_text(Words(results.code), fixes))


def fixes_summary(words: Words, fixes: Fixes) -> str:
    return sentence(size_phrase(words, fixes)) or fixes.summary


def fixes_text(words: Words, fixes: Fixes) -> str:
    lines = [wrapped(fixes_summary(words, fixes)), *[""] * bool(fixes.options)]
    lines += [wrapped(option_sentence(words, each), f"{at:>3}. ") for at, each in enumerate(fixes.options, 1)]
    if (
        fixes.unfixable
        and not fixes.resized
        and (rest := [c for c in fixes.violations if c not in fixes.unfixable])
    ):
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
