"""The account of one case that did not simply pass: what differs, why, and what to write."""

import json
from collections.abc import Iterator
from pathlib import Path

from ...analysis.cases.expectations import GONE, SETS, Topic, spell
from ...analysis.cases.running import CaseResult, Difference
from ...base.errors import UsageError
from ...language.code import Code
from ...runtime.trace.steps import Step
from ...runtime.trace.tracing import trace_subject
from ..review.trace_report import step_lines
from ..terminal import harmless, wrapped

_MOST_TRACES = 3


def account(code: Code, result: CaseResult) -> str:
    """Why the case failed, for a person to read."""
    lines = [wrapped(headline(code, result)), *comparison(code, result)]
    if result.result == "unchanged":
        lines.append("  Mend the amendment, or remove that entry from `changes:`.")
    return "\n".join(lines + how_to_accept(code, [result]) if result.broken_by else lines)


def comparison(code: Code, result: CaseResult) -> list[str]:
    """What was expected, what was found, and the reasoning behind that."""
    lines = []
    for difference in result.differences:
        topic = difference.topic
        lines += [
            wrapped(str(topic), "  "),
            wrapped(spell(code, topic, difference.expected), "    expected: "),
            wrapped(spell(code, topic, difference.actual), "    actual:   "),
        ]
    if steps := trace_of_differences(result):
        lines += ["  Why:", *step_lines(steps, 2)]
    return lines


def headline(code: Code, result: CaseResult) -> str:
    change = result.trial.change
    if result.broken_by:
        amendment = result.broken_by.amendment.id
        return f"It passes without the amendment {amendment}, which does not say that it is meant to change."
    if change and result.result == "unchanged":
        return f"{change.case.place} says that this case is meant to change, but it has not."
    if change:
        return f"It does not give what {change.case.place} says that the amendment makes it give."
    return "It does not give what it expects."


def in_brief(code: Code, differences: list[Difference]) -> str:
    return "; ".join(
        f"{topic}: {spell(code, topic, expected)} -> {spell(code, topic, actual)}"
        for topic, expected, actual in differences
    )


def trace_of_differences(result: CaseResult) -> list[Step]:
    """The reasoning behind each thing that differs, and nothing else."""
    subject = result.subject
    if subject is None:
        return []
    topics = dict.fromkeys(about for difference in result.differences for about in _about(result, difference))
    steps: list[Step] = []
    for about in list(topics)[:_MOST_TRACES]:
        try:
            steps += trace_subject(subject, about).steps
        except UsageError:
            steps.append(Step("note", f"{about} is {GONE}."))
    return steps


def _about(result: CaseResult, difference: Difference) -> Iterator[str]:
    (part, name), expected, actual = difference
    assert result.subject
    findings = result.subject.findings.values()
    if name:
        yield name
    elif part == "verdict":
        worst = [finding.clause for finding in findings if finding.status == actual and actual != "complies"]
        yield from worst or (finding.clause for finding in findings if finding.status != "not_applicable")
    else:
        assert isinstance(expected, frozenset) and isinstance(actual, frozenset)
        if part in ("missing", "checklist"):
            yield from (f.clause for f in findings if (actual - expected) & {*f.missing, *f.checklist})
            yield from (f.clause for f in findings if expected - actual and len(findings) == 1)
            yield from sorted(expected - actual)
        else:
            yield from sorted(expected ^ actual)


def how_to_accept(code: Code, broken: list[CaseResult]) -> list[str]:
    """For cases that one amendment broke."""
    advice = "If that is a mistake, mend the amendment. If it is meant, "
    entries = [entry_for(code, result) for result in broken if result.trial.filed.depth is not None]
    if entries and (layer := broken[0].broken_by):
        advice += f"add this to {shortened(layer.cases)},\nunder a line that reads `changes:`\n\n"
        advice += "\n".join(entries)
    else:
        advice += "change what the case expects."
    return [harmless(f"  {line}".rstrip()) for line in advice.splitlines()]


def where(result: CaseResult) -> str:
    return harmless(f"{shortened(result.case.file)}, line {result.case.line}")


def entry_for(code: Code, result: CaseResult) -> str:
    """The entry of `changes` that accepts the case as it now comes out."""
    lines = [f"- case: {json.dumps(result.trial.label, ensure_ascii=False)}"]
    now = {topic: result.actual[topic] for topic in result.trial.expected if result.actual[topic] != GONE}
    parts = []
    for part in dict.fromkeys(topic.part for topic in now):
        if part in (*SETS, "verdict"):
            parts.append(f"{part}: {spell(code, Topic(part), now[Topic(part)])}")
        else:
            pairs = (f"{t.name}: {spell(code, t, outcome)}" for t, outcome in now.items() if t.part == part)
            parts.append(f"{part}: {{{', '.join(pairs)}}}")
    return "\n".join([*lines, f"  expect: {{{', '.join(parts)}}}"] if parts else lines)


def shortened(path: Path) -> Path:
    return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
