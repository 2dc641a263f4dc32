"""Builds a subject's trace, or the answer to one question about it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from ...base.errors import UsageError
from ...language.syntax import tree as t
from ...network.nodes import Pick
from ..evaluator.truth import NO, UNKNOWN, at
from ..findings.questions import find_gaps
from ..findings.results import Finding, SubjectResult
from ..findings.status import STATUSES
from .reasons import Reasons
from .steps import Step, Trace
from .subject import SubjectView


def trace_subject(result: SubjectResult, topic: str | None = None) -> Trace:
    batch = result.batch
    # Tracing can add nodes to a network that other threads share.
    with batch.program.lock:
        reasons = Reasons(SubjectView(batch, result.row))
        trace = _whole(reasons, result) if topic is None else _topic(reasons, result, topic)
        readings = [r for number, r in batch.program.code.readings.items() if number in reasons.readings]
        return replace(
            trace,
            readings=tuple(Step("note", f"{r.number}: {r.title}", about=r.number) for r in readings),
            sources=tuple(_sources(reasons.view)),
        )


def _whole(reasons: Reasons, result: SubjectResult) -> Trace:
    view, code = reasons.view, reasons.view.code
    findings = sorted(result.findings.values(), key=lambda finding: -STATUSES.index(finding.status))
    reached = [finding for finding in findings if finding.status != "not_applicable" or len(findings) == 1]
    checks = view.batch.doubts.checks
    passed_by = [f.clause for f in findings if f not in reached and f.clause not in checks]
    return Trace(
        result.id,
        result.verdict,
        tuple(_finding(reasons, finding) for finding in reached),
        not_applicable=tuple(_not_applicable(reasons, passed_by)),
        exceptions=tuple(
            Step(
                "exception",
                f"{id} {code.provisions[id].title}: {code.provisions[id].summary}".rstrip(": "),
                about=id,
            )
            for id in result.exceptions
        ),
        presumed=tuple(_presumption(view, name) for name in result.presumed),
        missing=tuple(_question(view, name) for name in result.missing),
        notes=tuple(Step("note", note) for note in result.notes),
    )


def _topic(reasons: Reasons, result: SubjectResult, topic: str) -> Trace:
    view, code = reasons.view, reasons.view.code
    names = {code.label(name).lower(): name for name in (*code.facts, *code.derived)}
    name = topic if topic in names.values() else names.get(topic.lower())
    if name:
        text = f"{name} ({code.label(name)}): {view.described(name, 0)}"
        steps = [Step("value", text, "", tuple(reasons.behind(name, 0)), name)]
        roots = [view.lowering.name(name)]
    else:
        provision = _provision(view, topic)
        parts = view.parts(provision.id, 0) if not provision.is_exception else _parts_present(view)
        roots = [view.lowering.use("force", provision.id, part) for part in parts]
        if provision.id in result.findings:
            steps = [_finding(reasons, result.findings[provision.id])]
            roots = []
        elif provision.kind == "table":
            steps = reasons.behind(provision.lines(t.Gives)[0].name, 0) or [
                Step("note", f"{provision.id} gives no value yet.")
            ]
        else:
            distinct = dict(zip(roots[::-1], parts[::-1], strict=True))
            steps = [
                _for_part(view, _in_full(reasons, provision, part), part, len(distinct))
                for part in sorted(distinct.values())
            ]
    gaps = find_gaps(
        view.evaluation, [(root, view.evaluation.undecided(view.computed(root))) for root in roots]
    )
    missing = [fact.name for fact, rows in gaps.wanted.items() if at(rows, view.row)][::-1]
    missing += result.findings[steps[0].about].missing if steps[0].kind == "finding" else ()
    presumed = [name for name in list(view.mentioned) if (line := view.default_used(name)) and line.presumed]
    return Trace(
        result.id,
        result.verdict,
        tuple(steps),
        presumed=tuple(_presumption(view, name) for name in presumed),
        missing=tuple(_question(view, name) for name in missing),
    )


def _provision(view: SubjectView, topic: str) -> t.Provision:
    code = view.code
    try:
        return code.provision(topic)
    except UsageError:
        hint = code.hint(topic, [*code.facts, *code.derived])
        raise UsageError(
            f"`{topic}` is not a provision, fact or value of {code.id}. {hint}".strip()
        ) from None


def _parts_present(view: SubjectView) -> list[int]:
    return [
        part
        for part in range(len(view.code.parts) or 1)
        if not part or view.holds(view.lowering.exists(part)) != NO
    ]


def _for_part(view: SubjectView, step: Step, part: int, count: int) -> Step:
    return replace(step, text=f"For the {view.code.parts[part].title}, {step.text}") if count > 1 else step


def _in_full(reasons: Reasons, provision: t.Provision, part: int) -> Step:
    step = reasons.provision(provision, part)
    summary = (Step("note", provision.summary),) if provision.summary else ()
    duties = tuple(reasons.duties(provision, part)) if step.outcome != "no" else ()
    return replace(step, steps=(*summary, *step.steps, *duties))


def _finding(reasons: Reasons, finding: Finding) -> Step:
    view = reasons.view
    clause = view.code.provisions[finding.clause]
    steps = [Step("note", clause.summary)] if clause.summary else []
    parts = view.parts(clause.id, 0)
    for part in parts:
        inner = list(reasons.applicability(clause, part))
        # A mere heading is not in force when its items are excepted, and that too needs telling.
        if view.state("would" if view.index.is_container(clause) else "force", clause.id, part) != NO:
            inner += reasons.duties(clause, part)
            inner += (reasons.briefly(member, part) for member in reasons.idle_members(clause, part))
        if len(parts) > 1:
            doubt = ", if there is one" if view.holds(view.lowering.exists(part)) == UNKNOWN else ""
            inner = [
                Step("provision", f"The {view.code.parts[part].title}{doubt}", "", tuple(inner), clause.id)
            ]
        steps += inner
    steps += [*_faults(reasons, finding), *_doubts(view, finding)]
    if finding.accepted:
        steps.append(Step("review", f"The official accepted the review: {finding.accepted}"))
    if finding.missing:
        steps.append(Step("note", f"To decide this, give {', '.join(finding.missing)}."))
    steps += [
        Step("note", f"See on site: {view.code.facts[name].question}", about=name)
        for name in finding.checklist
    ]
    return Step(
        "finding", f"{view.code.cite(clause.id)} {clause.title}", "", tuple(steps), clause.id, finding.status
    )


def _doubts(view: SubjectView, finding: Finding) -> Iterator[Step]:
    bits = int(at(view.batch.findings[finding.clause].doubts, view.row))
    holding = {
        doubt.line.text for position, doubt in enumerate(view.batch.doubts.each) if bits >> position & 1
    }
    for each in view.batch.disagreements[view.row] if bits else ():
        if each.reason in holding:
            values = (Step("fact", f"{name}: {view.described(name, 0)}", about=name) for name in each.stated)
            yield Step("condition", f"This rests on facts in doubt. {each.text}", "unknown", tuple(values))


def _faults(reasons: Reasons, finding: Finding) -> Iterator[Step]:
    view = reasons.view
    if finding.status != "needs_review" or not view.evaluation.faults:
        return
    for number, rows in view.batch.findings[finding.clause].gaps().faults.items():
        node = view.lowering.network.nodes[number]
        if at(rows, view.row):
            if isinstance(node, Pick):
                yield from reasons.behind(node.name, 0)
            else:
                yield Step("review", "Needs review: a formula divides by zero, or its digits run away.")


def _not_applicable(reasons: Reasons, clauses: list[str]) -> Iterator[Step]:
    """One step for each reason, with all the clauses that it rules out."""
    view = reasons.view
    by_reason: dict[str, list[t.Provision]] = defaultdict(list)
    for clause in map(view.code.provisions.__getitem__, clauses):
        by_reason[reasons.why_not(clause, 0)].append(clause)
    for reason, ruled_out in by_reason.items():
        failed = reasons.failed_condition(ruled_out[0], 0)
        steps = reasons.condition(failed, 0).steps if failed else ()
        changes = (step for clause in ruled_out for step in reasons.amendments(clause))
        # A single cause is plain from the line itself.
        kept = [step for step in steps if len(steps) > 1 or step.kind == "amendment"]
        ids = ", ".join(clause.id for clause in ruled_out)
        yield Step("provision", f"{ids}: {reason}", "", (*kept, *changes), ruled_out[0].id)


def _presumption(view: SubjectView, name: str) -> Step:
    return Step("fact", f"{name}: {view.plain(name, 0)}", about=name)


def _question(view: SubjectView, name: str) -> Step:
    return Step("fact", f"{name}: {view.code.facts[name].question}", about=name)


def _sources(view: SubjectView) -> Iterator[Step]:
    for name in view.batch.subjects.columns:
        entry = view.batch.subjects.entry(name, view.row)
        if entry.source:
            yield Step(
                "fact",
                f"{name} = {entry.text or view.code.kind(name).format(entry.value)}: {entry.source}",
                about=name,
            )
