"""A run of cases as text, as JSON and as JUnit XML."""

from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from ...analysis.cases.causes import Cause, causes_of
from ...analysis.cases.coverage import Coverage
from ...analysis.cases.expectations import spell
from ...analysis.cases.running import CaseResult, Run
from ...analysis.cases.scoring import Score
from ...base.errors import Place
from ...base.messages import counted
from ..review.json_report import FORMAT
from ..review.trace_report import step_lines
from ..terminal import harmless, wrapped
from .accounts import account, entry_for, in_brief, shortened, trace_of_differences, where
from .breakages import answers_line, breakage_text


def as_text(run: Run, coverage: Coverage | None = None, score: Score | None = None) -> str:
    blocks = [
        f"{wrapped(result.case.name, 'FAILED ')}\n{where(result)}\n{account(run.code, result)}"
        for result in run.results
        if not result.passed and not result.broken_by
    ]
    blocks += (breakage_text(run.code, cause) for cause in causes_of(run))
    sections = (_changed(run), _gaps(coverage), _survivors(score), _totals(run, coverage, score))
    return "\n\n".join([*blocks, *filter(None, map("\n".join, sections))]) + "\n"


def _line(place: Place) -> str:
    return f"{Path(place.file).name}:{place.line}"


def _changed(run: Run) -> Iterator[str]:
    changed = [result for result in run.results if result.result == "changed"]
    if changed:
        yield "Changed by an amendment, as it is meant to"
    for result in changed:
        yield wrapped(result.case.name, "  ", "      ")
        yield wrapped(in_brief(run.code, result.departures), "    ", "      ")
        if result.trial.change and result.trial.change.because:
            yield wrapped(f"because: {result.trial.change.because}", "    ", "      ")


def _gaps(coverage: Coverage | None) -> Iterator[str]:
    if coverage and coverage.gaps:
        yield "Not decided both ways by any case"
        for owner, points in groupby(coverage.gaps, lambda point: point.owner):
            yield wrapped(owner, "  ")
            for point in points:
                what = f"`{point.text}`" if point.kind == "condition" else f"the {point.kind}"
                yield wrapped(f"{what}: {point.lack} ({_line(point.place)})", "    ", "      ")


def _survivors(score: Score | None) -> Iterator[str]:
    if score and score.survived:
        yield "Changes to the rules that no case noticed"
        for description, place in score.survived:
            yield wrapped(f"{description} ({_line(place)})", "  ", "      ")


def _totals(run: Run, coverage: Coverage | None, score: Score | None) -> Iterator[str]:
    counts = run.counts()
    changed = f" ({counts['changed']} changed as meant)" if counts["changed"] else ""
    broken = f" ({counts['broken']} broken by an amendment)" if counts["broken"] else ""
    only = f", only {', '.join(run.only)}" if run.only else ""
    yield wrapped(
        f"{counted(len(run.results), 'case')} under {run.code.id}{only}: "
        f"{run.passed} passed{changed}, {run.failed} failed{broken}."
    )
    if coverage:
        parts = (
            f"{covered} of {counted(total, kind)}" for kind, (covered, total) in coverage.tally().items()
        )
        yield f"Decided both ways: {', '.join(parts)}."
    if score:
        # Rounded down, so that a near miss never reads as a target met.
        share = f" ({score.killed * 1000 // score.total / 10}%)" if score.total else ""
        yield f"Mutants: {score.killed} of {score.total} caught{share}, {len(score.survived)} survived."
        if run.failed:
            yield "A case that fails catches no mutants."


def as_document(run: Run, coverage: Coverage | None = None, score: Score | None = None) -> dict[str, Any]:
    counts = run.counts()
    document: dict[str, Any] = {
        "format": FORMAT,
        "code": run.code.id,
        "amendments": [amendment.id for amendment in run.code.amendments],
        "engine": run.engine,
        "only": list(run.only),
        "passed": run.passed,
        "failed": run.failed,
        "changed": counts["changed"],
        "broken": counts["broken"],
        "cases": [_case_json(run, result) for result in run.results],
        "causes": [_cause_json(cause) for cause in causes_of(run)],
    }
    if coverage:
        tally = {f"{kind}s": {"covered": n, "total": total} for kind, (n, total) in coverage.tally().items()}
        gaps = [
            {"kind": p.kind, "id": p.owner, "text": p.text, "seen": sorted(p.seen), "place": str(p.place)}
            for p in coverage.gaps
        ]
        document["coverage"] = tally | {"uncovered": gaps}
    if score:
        survived = [{"description": text, "place": str(place)} for text, place in score.survived]
        document["mutants"] = {"killed": score.killed, "survived": survived}
    return document


def _cause_json(cause: Cause) -> dict[str, Any]:
    return {
        "amendment": cause.layer.amendment.id,
        "cases": [result.trial.label for result in cause.results],
        "provisions": list(cause.provisions),
        "to_answer": answers_line(cause) if cause.answers else None,
    }


def _case_json(run: Run, result: CaseResult) -> dict[str, Any]:
    case, code = result.case, run.code
    document: dict[str, Any] = {
        "name": case.name,
        "file": str(case.file),
        "line": case.line,
        "result": result.result,
    }
    if differences := result.departures if result.passed else result.differences:
        document["differences"] = [
            {
                "about": str(topic),
                "expected": spell(code, topic, expected),
                "actual": spell(code, topic, actual),
            }
            for topic, expected, actual in differences
        ]
    if not result.passed:
        document["trace"] = "\n".join(step_lines(trace_of_differences(result)))
    if result.broken_by:
        document["broken_by"] = result.broken_by.amendment.id
        if result.trial.filed.depth is not None:
            document["to_accept"] = entry_for(code, result)
    return document


def as_junit(run: Run) -> str:
    """A suite for each file."""
    root = ElementTree.Element("testsuites", name=f"muntin {run.code.id}", **_junit_counts(run.results))
    for file, members in groupby(run.results, lambda result: result.case.file):
        results = list(members)
        suite = ElementTree.SubElement(
            root, "testsuite", name=_xml(str(shortened(file))), **_junit_counts(results)
        )
        for result in results:
            case = result.case
            attributes = {
                "name": case.name,
                "classname": file.stem,
                "file": str(file),
                "line": str(case.line),
            }
            element = ElementTree.SubElement(suite, "testcase", {k: _xml(v) for k, v in attributes.items()})
            if not result.passed:
                message = in_brief(run.code, result.differences) or "It was meant to change, and has not."
                failure = ElementTree.SubElement(
                    element, "failure", message=_xml(message), type=result.result
                )
                failure.text = _xml(account(run.code, result))
            elif result.result == "changed":
                note = f"Changed as meant. {in_brief(run.code, result.departures)}"
                ElementTree.SubElement(element, "system-out").text = _xml(note)
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{ElementTree.tostring(root, "unicode")}\n'


def _junit_counts(results: list[CaseResult]) -> dict[str, Any]:
    failures = sum(not result.passed for result in results)
    return {"tests": str(len(results)), "failures": str(failures), "errors": "0", "skipped": "0"}


def _xml(text: str) -> str:
    """XML cannot hold control characters, even escaped."""
    return harmless(text).replace("\ufffe", "\ufffd").replace("\uffff", "\ufffd")
