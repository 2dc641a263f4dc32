"""An example of an effect: the subject in words, its finding before and after, and its drawing."""

from collections.abc import Iterator, Mapping

from ...analysis.adoption.examples import Example
from ...analysis.compare import Comparison
from ...analysis.correspondence.findings import paired_findings
from ...analysis.solver.writing import describe
from ...inputs.cells.values import CellError, read_value
from ...inputs.drawing_key import drawing_key
from ...inputs.projects.records import subjects_from_records
from ...language.code import Code
from ...runtime.checker import Checker
from ...runtime.findings.status import Status
from ..documents.model import Block, Paragraph, Picture, Run
from ..drawing.scene import draw_subject
from ..wording.english import sentence
from ..wording.provisions import section_named
from ..wording.words import Words

_FINDINGS: dict[Status, str] = {
    "violates": "it violates {}",
    "complies": "it complies with {}",
    "not_applicable": "{} does not apply to it",
    "exempt": "an exception relieves it of {}",
    "needs_review": "it needs the official's review under {}",
    "needs_info": "more must be known of it for {}",
    "inspect": "it awaits inspection under {}",
}


def subject_in_words(facts: Mapping[str, str], *codes: Code) -> str:
    """`A 4 ft × 5 ft annealed window. It is 36 in from a door.` The first code that has a fact words it."""
    key = drawing_key(codes[0])
    named = [key.noun, key.adjective, *([key.width, key.height] * ({key.width, key.height} <= facts.keys()))]
    said = []
    for name, text in facts.items():
        code = next(code for code in codes if name in code.facts)
        try:
            said += (
                [] if name in named else [Words(code).fact(name, read_value(code.facts[name], text).value)]
            )
        except CellError:
            said.append(Words(code).state(name, text))
    kind = describe({name: text for name, text in facts.items() if name in named}, *codes)
    return " ".join(map(sentence, [kind, *said]))


def unusual_kind(facts: Mapping[str, str], *codes: Code) -> str:
    """`a wired swinging door`. Empty for a subject of the usual kind."""
    key = drawing_key(codes[0])
    stated = (name for name in (key.noun, key.adjective) if name in facts)
    unusual = {name: facts[name] for name in stated if facts[name] != codes[0].facts[name].typical}
    return describe(unusual, *codes) if unusual else ""


def illustration(example: Example, comparison: Comparison) -> Iterator[Block]:
    old, new, finding = comparison.old, comparison.new, example.finding
    subject = subject_in_words(example.facts, new, old)
    yield Paragraph(subject, keep_with_next=True)
    is_kept = finding.clause in new.provisions and finding.clause not in _repealed(comparison)
    sides = (
        ("Before", old, finding.old_clause, finding.old),
        ("After", new, finding.clause * is_kept, finding.new),
    )
    for when, code, clause, status in sides:
        section = f"{section_named(code, clause)} ({code.provisions[clause].title})" if clause else ""
        said = _FINDINGS[status].format(section) if clause else "there is no such requirement"
        yield Paragraph([Run(f"{when}: ", "bold"), sentence(said)], 1, keep_with_next=True)
    if summary := (new.provisions[finding.clause] if is_kept else old.provisions[finding.old_clause]).summary:
        yield Paragraph([Run("The rule: ", "bold"), Words(new).plain(summary)], 1, keep_with_next=True)
    # The limits that matter are in the code that has the cause, or else in the one that it violates.
    change = next((edit.change for edit in comparison.edits if edit.id == example.cause), "")
    is_earlier = change == "deleted" or (change != "added" and finding.old == "violates")
    is_drawn_anew = is_kept and not (is_earlier and finding.old_clause)
    code, clause = (new, finding.clause) if is_drawn_anew else (old, finding.old_clause)
    record = {"id": "Example", **{name: text for name, text in example.facts.items() if name in code.facts}}
    results = Checker(code, only=[clause], engine="columns").check(subjects_from_records(code, [record]))
    if drawing := draw_subject(results, 0):
        caption = f"To scale, against the limits {'after' if is_drawn_anew else 'before'} the change:"
        yield Paragraph(caption, 1, "small", keep_with_next=True)
        yield Picture(drawing, subject, 5.6)


def _repealed(comparison: Comparison) -> set[str]:
    return {finding.name for finding in paired_findings(comparison.effects.pairs)[1] if not finding.new}
