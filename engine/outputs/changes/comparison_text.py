"""A comparison for a terminal."""

from collections import defaultdict
from collections.abc import Iterator

from ...analysis.compare.comparison import Comparison
from ...analysis.compare.projects import Survey
from ...analysis.compare.redline import Row, edit_texts, redline
from ...analysis.prove.proof import Proof
from ...base.messages import counted, spoken
from ...language.syntax import tree as t
from ...runtime.findings.status import STATUSES, Status
from ..terminal import harmless, wrapped
from .proof_report import proof_text

MOST_CASES, MOST_PROJECTS, MOST_IDS = 20, 50, 200
_CONTEXT = 3
_BRACKETS = {"same": "{}", "deleted": "[-{}-]", "inserted": "{{+{}+}}"}
_COLOURS = {"same": "{}", "deleted": "\x1b[31m{}\x1b[0m", "inserted": "\x1b[32m{}\x1b[0m"}
_FATES = {
    ("moved", True): "Moved, with no other change",
    ("changed", True): "Moved and changed",
    ("changed", False): "Changed",
    ("added", False): "Came: added, with no counterpart in the old code",
    ("deleted", False): "Went: deleted, with no counterpart in the new code",
}

_Way = tuple[str, Status, Status, tuple[str, ...], str]
"""A changed finding without its subject."""


def comparison_text(
    comparison: Comparison, survey: Survey | None = None, colour: bool = False, proof: Proof | None = None
) -> str:
    only = f", only {', '.join(comparison.only)}" if comparison.only else ""
    lines = [harmless(f"From {comparison.old.id} to {comparison.new.id}{only}")]
    if comparison.edits:
        lines += [] if comparison.effects.pairs.by_number else _correspondence(comparison)
        lines += _redline(comparison, colour)
        lines += _reached(comparison) if comparison.effects.pairs.related else []
        lines += _cases(comparison)
    else:
        lines += ["", "The rules are the same."]
    if survey:
        lines += _findings(comparison, survey)
    if proof:
        lines += ["", "Proof", proof_text(proof).rstrip("\n")]
    return "\n".join(lines) + "\n"


def _correspondence(comparison: Comparison) -> Iterator[str]:
    """A line for each provision, but for those that only went along with the one that they stand in."""
    lines: dict[str, list[str]] = {heading: [] for heading in _FATES.values()}
    fates = {(edit.old_id, edit.id): edit.change for edit in comparison.edits}
    for edit in comparison.edits:
        if not isinstance(piece := edit.new or edit.old, t.Provision):
            continue
        old_parent = edit.old.parent if isinstance(edit.old, t.Provision) else ""
        if edit.change == "moved" and fates.get((old_parent, piece.parent)) == "moved":
            continue
        is_moved = bool(edit.was and edit.new)
        numbers = f"{edit.was} -> {edit.id}" if is_moved else piece.id
        lines[_FATES[edit.change, is_moved]].append(wrapped(f"{numbers}  {piece.title}", "  ", "      "))
    for heading, entries in lines.items():
        yield from [f"\n{heading}", *entries] if entries else []


def _redline(comparison: Comparison, colour: bool) -> Iterator[str]:
    if edits := [edit for edit in comparison.edits if edit.change != "moved"]:
        yield f"\nRedline: {counted(len(edits), 'change')}, as [-struck out-] and {{+inserted+}}"
    for edit in edits:
        in_force = [a.title for a in edit.amendments if a in comparison.new.amendments]
        lapsed = [a.title for a in edit.amendments if a not in comparison.new.amendments]
        by = (f" by {' and '.join(in_force)}" if in_force else "") + (
            f", without {' and '.join(lapsed)}" if lapsed else ""
        )
        moved = f"moved from {edit.was}, and " if edit.was and edit.new else ""
        yield "\n" + wrapped(f"{edit.id}: {moved}{edit.change}{by}", "  ", "      ")
        rows = redline(*edit_texts(edit, comparison.old, comparison.new))
        marked = [at for at, row in enumerate(rows) if any(span.mark != "same" for span in row)]
        # A table's grid means nothing without its headings.
        shown = {0, *[at for at, row in enumerate(rows) if row[0].text.lstrip().startswith("|")][:1]}
        shown |= {near for at in marked for near in range(at - _CONTEXT, at + _CONTEXT + 1)}
        for at, row in enumerate(rows):
            if at in shown:
                yield _row(row, colour)
            elif at - 1 in shown:
                yield "        …"


def _row(row: Row, colour: bool) -> str:
    whole = len(row) == 1
    sign = {"same": " ", "deleted": "-", "inserted": "+"}[row[0].mark] if whole else "~"
    texts = ((mark, harmless(text if whole else _BRACKETS[mark].format(text))) for mark, text in row)
    return f"    {sign} " + "".join(_COLOURS[mark].format(text) if colour else text for mark, text in texts)


def _reached(comparison: Comparison) -> Iterator[str]:
    deciding = [each.id for each in comparison.reached if each.results]
    citing = [each.id for each in comparison.reached if not each.results]
    provisions = comparison.new.provisions
    yield "\nWhat the changes reach"
    if not comparison.effects.deciding:
        yield "  Nothing: they alter no condition, requirement or value."
    elif not comparison.reached:
        yield "  No other provision."
    for heading, ids in (("Results can change in", deciding), ("Referred to, in the text, by", citing)):
        yield from [f"  {heading}:"] if ids else []
        by_clause = defaultdict(list)
        for id in ids:
            clause = min((other for other in provisions if f"{id} ".startswith(other + " ")), key=len)
            by_clause[clause].append(id.removeprefix(clause).strip())
        for clause, inner in by_clause.items():
            within = f" ({', '.join(filter(None, inner))})" if any(inner) else ""
            yield wrapped(f"{clause}  {provisions[clause].title}{within}", "    ", "        ")


def _cases(comparison: Comparison) -> Iterator[str]:
    if not comparison.cases_run:
        yield "\nCases: none were compared"
        return
    yield f"\nCases whose results change: {len(comparison.cases):,} of {comparison.cases_run:,}"
    for case in comparison.cases[:MOST_CASES]:
        meant = ", as intended" if case.meant else ""
        yield wrapped(f"{case.name} ({case.file.name}, line {case.line}){meant}", "  ", "      ")
        yield from (wrapped(f"{topic}: {old} -> {new}", "    ", "      ") for topic, old, new in case.shifts)
    if len(comparison.cases) > MOST_CASES:
        yield f"  and {len(comparison.cases) - MOST_CASES:,} more. --format json lists them all."


def _findings(comparison: Comparison, survey: Survey) -> Iterator[str]:
    code, projects = comparison.new, survey.projects.values()
    affected = sum(len({finding.id for finding in project.changed}) for project in projects)
    total = counted(sum(project.size for project in projects), code.subject, code.subjects)
    total += f" in {len(projects):,} projects" if len(projects) > 1 else ""
    yield harmless(f"\nFindings that change: {survey.count:,}, for {affected:,} of {total}")
    if undecided := sum(project.undecided for project in projects):
        yield wrapped(
            f"More may change: for {counted(undecided, code.subject, code.subjects)}, a finding within reach "
            "needs information under both codes. `muntin check` lists the missing facts.",
            "  ",
        )
    alike: dict[_Way, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for file, project in survey.projects.items():
        for finding in project.changed:
            alike[finding[1:]][file].append(finding.id)
    is_cut = False
    for way in sorted(alike, key=lambda way: _rank(comparison, way)):
        (clause, old, new, because, was), by_file = way, alike[way]
        clause += f" (was {was})" if was and not clause.startswith(was) else ""
        yield f"\n  {clause}: {spoken(old)} -> {spoken(new)} ({sum(map(len, by_file.values())):,})"
        titles = " and ".join(amendment.title for amendment in comparison.amendments_behind(because))
        yield wrapped(
            f"because of {', '.join(because)}" + (f", by {titles}" if titles else ""), "    ", "      "
        )
        for file, ids in list(by_file.items())[:MOST_PROJECTS]:
            more = f" and {len(ids) - MOST_IDS:,} more" if len(ids) > MOST_IDS else ""
            yield wrapped(f"{file}: {', '.join(ids[:MOST_IDS])}{more}", "    ", "      ")
        if len(by_file) > MOST_PROJECTS:
            yield f"    and {counted(len(by_file) - MOST_PROJECTS, 'more project')}"
        is_cut |= len(by_file) > MOST_PROJECTS or max(map(len, by_file.values())) > MOST_IDS
    if is_cut:
        yield "\n  Long lists are cut short. `-o changes.csv` writes every finding."


def _rank(comparison: Comparison, way: _Way) -> tuple[object, ...]:
    """New violations first, then those that end, then from worst to best."""
    clause, old, new, because, _ = way
    place = comparison.effects.order.index(clause)
    return new != "violates", old != "violates", -STATUSES.index(new), place, -STATUSES.index(old), because
