"""What became of a carried amendment, as text and as JSON."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from ...analysis.carry.outcomes import HEADINGS, Carriage, Carried
from ...base.messages import counted, listed
from ..terminal import harmless, wrapped


def carry_json(carriage: Carriage) -> dict[str, Any]:
    return {
        "format": 1,
        "old": carriage.old.id,
        "new": carriage.new.id,
        "to": carriage.base.id,
        "instructions": [each._asdict() for each in carriage.instructions],
        "cases": [each._asdict() for each in carriage.case_notes],
        "notes": list(carriage.notes),
    }


def carry_text(carriage: Carriage) -> str:
    lines = [wrapped(f"{carriage.old.amendments[-1].title}, carried to {carriage.base.title}")]
    for each in carriage.instructions:
        lines += ["", harmless(f"{HEADINGS[each.outcome]}, line {each.line}: {_gist(each.old)}")]
        lines += [wrapped(each.why, "  ")] if each.why else []
    lines += ["", _tally("instruction", carriage.instructions)]
    if carriage.case_notes:
        lines += _cases(carriage)
    lines += [f"\n{wrapped(note)}" for note in carriage.notes]
    return "\n".join(lines) + "\n"


def _cases(carriage: Carriage) -> Iterator[str]:
    own = [each for each in carriage.case_notes if each.line]
    yield from ["", _tally("case", own)] if own else []
    for each in (each for each in own if each.why):
        yield wrapped(f"{HEADINGS[each.outcome]}, line {each.line}: {each.about}. {each.why}", "  ", "      ")
    if declared := [each for each in carriage.case_notes if not each.line]:
        yield f"\nIt changes {counted(len(declared), 'case')} of {carriage.base.id}, now under `changes`:"
        yield from (wrapped(f"{each.about}. {each.why}", "  ", "      ") for each in declared)


def _tally(noun: str, results: Sequence[Carried]) -> str:
    counts = Counter(each.outcome for each in results)
    parts = [
        f"{counts[outcome]} {heading.lower()}" for outcome, heading in HEADINGS.items() if counts[outcome]
    ]
    tally = listed(parts).replace("needs", "need" + "s" * (counts["needs_person"] == 1))
    return f"{counted(len(results), noun)}{f': {tally}' if tally else ''}."


def _gist(text: str) -> str:
    first, *rest = text.split("\n")
    return first.strip() + " …" * bool(rest)
