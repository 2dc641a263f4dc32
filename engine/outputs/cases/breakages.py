"""The cases that one change of the rules broke, told once, with the cure."""

from ...analysis.cases.causes import Cause
from ...base.messages import counted, listed, some_of
from ...language.code import Code
from ..terminal import harmless, wrapped
from .accounts import comparison, how_to_accept, in_brief, shortened, where


def breakage_text(code: Code, cause: Cause) -> str:
    if cause.answers:
        return _unanswered(cause)
    first, *others = cause.results
    what = listed(cause.provisions) or "what they rest on"
    count, amendment = counted(len(cause.results), "case"), cause.layer.amendment.id
    lines = [
        wrapped(f"{count} would pass without the amendment {amendment}, which changes {what}."),
        wrapped(first.case.name, "BROKEN "),
        where(first),
        *comparison(code, first),
    ]
    for result in others:
        lines += [wrapped(result.case.name, "BROKEN "), wrapped(in_brief(code, result.differences), "  ")]
    return "\n".join(lines + how_to_accept(code, cause.results))


def answers_line(cause: Cause) -> str:
    """What answers the new questions in the file where the answers belong."""
    key = "facts" if cause.results[0].trial.filed.depth is None else "base_facts"
    return f"{key}: {{{', '.join(f'{name}: {text}' for name, text in cause.answers.items())}}}"


def _unanswered(cause: Cause) -> str:
    first = cause.results[0]
    home = shortened(first.case.file if first.trial.filed.depth is None else cause.layer.cases)
    asked = listed([f"`{name}`" for name in cause.answers])
    lines = [
        wrapped(
            f"{counted(len(cause.results), 'case')}, by one cause: {cause.layer.amendment.id} asks for "
            f"{asked}, which they do not give.",
            "BROKEN ",
        ),
        wrapped(some_of([f'"{result.case.name}"' for result in cause.results], 3), "  "),
        wrapped(
            f"To keep them testing what they did, add this to {home}, or join it to the like line there:",
            "  ",
        ),
        harmless(f"\n  {answers_line(cause)}"),
    ]
    if cause.upset:
        upset = f"That changes {counted(cause.upset, 'other case')}, which the next run will list."
        lines += ["", wrapped(upset, "  ")]
    return "\n".join(lines)
