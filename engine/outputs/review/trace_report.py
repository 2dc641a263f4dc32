"""A trace as a plan reviewer's note."""

from collections.abc import Iterable, Iterator

from ...base.messages import spoken
from ...runtime.trace.steps import Step, Trace
from ..terminal import wrapped

_MARKS = {"yes": "[yes] ", "no": "[no]  ", "unknown": "[?]   ", "": ""}


def trace_as_text(trace: Trace) -> str:
    lines = [wrapped(f"{trace.subject}: {spoken(trace.verdict).upper()}")]
    for step in trace.steps:
        lines += ["", *step_lines([step])]
    for title, steps in trace.sections:
        lines += ["", title]
        if steps is trace.presumed or steps is trace.readings:
            lines.append(wrapped("; ".join(step.text for step in steps), "  "))
        else:
            lines += step_lines(steps, 1)
    return "\n".join(lines) + "\n"


def step_lines(steps: Iterable[Step], depth: int = 0) -> Iterator[str]:
    for step in steps:
        first = "  " * depth + _MARKS[step.outcome]
        text = f"{step.text}: {spoken(step.status).upper()}" if step.status else step.text
        yield wrapped(text, first, " " * (len(first) + (0 if step.outcome else 2)))
        yield from step_lines(step.steps, depth + 1)
