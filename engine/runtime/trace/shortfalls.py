"""A violation in a line or two of plain words, for the reports that list many."""

from collections.abc import Iterator

from ...language.syntax import expressions as e
from ..evaluator.truth import NO
from ..findings.batch import Batch
from .phrases import condition_text, digits_to_tell_apart
from .reasons import Reasons
from .steps import Step
from .subject import SubjectView


def violation_cause(batch: Batch, row: int, clause: str) -> str:
    """The requirements that are not met, and the provisions that brought them in."""
    with batch.program.lock:
        view = SubjectView(batch, row)
        reasons, provision = Reasons(view), view.code.provisions[clause]
        steps: list[Step] = []
        for part in view.parts(clause, 0):
            if view.state("force", clause, part) != NO:
                steps += [*reasons.applicability(provision, part), *reasons.duties(provision, part)]
        unmet = [
            broken if isinstance(broken, str) else _shortfall(view, broken, part)
            for broken, part in reasons.broken
        ]
    sentences = [text[:1].upper() + text[1:].rstrip(".") for text in dict.fromkeys(unmet)]
    if grounds := dict.fromkeys(_grounds(steps)):
        sentences.append(f"Under {', '.join(grounds)}")
    return ". ".join(sentences) + "."


def _grounds(steps: list[Step] | tuple[Step, ...]) -> Iterator[str]:
    for step in steps:
        if step.kind == "provision" and step.outcome == "yes":
            yield step.about
        if step.kind != "requirement":
            yield from _grounds(step.steps)


def _shortfall(view: SubjectView, requirement: e.Expression, part: int) -> str:
    digits = digits_to_tell_apart(view, requirement, part)

    def label(name: str) -> str:
        return view.code.label(view.lowering.substitute(name, part))

    def but_must(name: str, wanted: str) -> str:
        return f"{label(name)}: {view.described(name, part, digits)}, but must {wanted}"

    def limit(bound: e.Expression) -> str:
        if isinstance(bound, e.Number | e.Word):
            return condition_text(view, bound, part)
        if isinstance(bound, e.Name):
            return f"{view.plain(bound.name, part, digits)} ({label(bound.name)})"
        value = view.value(bound, part)
        if value is None:
            return condition_text(view, bound, part)
        return view.kind(bound, part).format(value, digits)

    match requirement:
        case e.Labelled(book_label, inner):
            return f"{_shortfall(view, inner, part)}, by {book_label}"
        case e.Junction(operator, pieces):
            failed = (_shortfall(view, piece, part) for piece in pieces if view.truth(piece, part) == NO)
            return ("; or else " if operator == "or" else ", and ").join(failed)
        case e.Name(name):
            return but_must(name, "be yes")
        case e.Not(e.Name(name)):
            return but_must(name, "be no")
        case e.Compare(operator, e.Name(name), bound):
            return but_must(name, f"{operator.demand} {limit(bound)}")
        case e.Between(e.Name(name), lowest, highest):
            return but_must(name, f"be between {limit(lowest)} and {limit(highest)}")
        case e.Met(provision):
            return f"{provision} is not met"
    return f"required: {condition_text(view, requirement, part)}"
