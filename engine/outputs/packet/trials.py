"""The packet's last parts: what the change does to given projects, and how its tests came out."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from ...analysis.adoption.evidence import Evidence
from ...analysis.cases import CaseResult, Run
from ...analysis.cases.expectations import Outcome, Topic, spell
from ...analysis.compare.projects import Project, Survey
from ...base.messages import counted, listed, some_of, spoken
from ...language.code import Code
from ...runtime.subjects import Subjects
from ..documents.model import Block, Paragraph, Table
from ..wording.english import capital, sentence
from ..wording.naming import Naming
from ..wording.words import Words

_MOST_ROWS, _MOST_MARKS = 200, 60
_PARTS = {
    "exceptions": "exceptions that apply",
    "missing": "asks for",
    "applied": "provisions that apply",
    "checklist": "to see on site",
    "notes": "notes under",
}


def projects_in_short(survey: Survey, code: Code) -> str:
    projects = survey.projects.values()
    total = counted(sum(project.size for project in projects), code.subject, code.subjects)
    changed = sum(len({finding.id for finding in project.changed}) for project in projects)
    failing = sum(
        len({each.id for each in project.changed if each.new == "violates"}) for project in projects
    )
    text = f"Of {total} in {counted(len(projects), 'project')}, findings change for {changed:,}"
    text += f", and {failing:,} would have a new violation." if failing else "."
    if undecided := sum(project.undecided for project in projects):
        text += f" For {undecided:,}, too little is known to tell of every finding."
    return text + " Some entries could not be read, and count as not given." * bool(survey.problems)


def projects(survey: Survey, code: Code, cause_named: Callable[[str], str]) -> Iterator[Block]:
    yield Paragraph(projects_in_short(survey, code))
    names = [Path(file).name for file in survey.projects]
    alike: dict[tuple[str, ...], list[str]] = defaultdict(list)
    for file, project in survey.projects.items():
        name = Path(file).name if names.count(Path(file).name) == 1 else "/".join(Path(file).parts[-2:])
        marks = _marks(project, code)
        for each in project.changed:
            because = "; ".join(dict.fromkeys(map(cause_named, each.because)))
            alike[name, each.clause, each.old, each.new, because].append(marks[each.id])
    rows = []
    for way in sorted(alike, key=lambda way: (way[3] != "violates", way[2] != "violates")):
        name, clause, old, new, because = way
        finding = f"{clause}\nBefore: {spoken(old)}\nAfter: {spoken(new)}"
        rows.append([f"{name}: {some_of(alike[way], _MOST_MARKS)}", finding, because])
    yield from _table((f"Project and {code.subjects}", "Finding", "Because of"), rows, (42, 30, 28))


def _marks(project: Project, code: Code) -> dict[str, str]:
    """By id, as the drawings know each subject that changes."""
    ids = list(dict.fromkeys(finding.id for finding in project.changed))
    labels, marks, rooms, levels = ([project.names.get(id, ("",) * 4)[at] for id in ids] for at in range(4))
    naming = Naming(code, Subjects(ids, {}, labels=labels, marks=marks, rooms=rooms, levels=levels))
    return {id: naming.one(row) for row, id in enumerate(ids)}


def tests_in_short(evidence: Evidence) -> str:
    run = evidence.tests
    if isinstance(run, str):
        return "No test could be run."
    if run.failed:
        return f"{run.failed:,} of {counted(len(run.results), 'test')} fail. Settle them before adoption."
    meant = run.counts()["changed"]
    return f"All {len(run.results):,} pass." + f" The results of {meant:,} are changed on purpose." * bool(
        meant
    )


def tests(evidence: Evidence, is_another_edition: bool) -> Iterator[Block]:
    run, comparison = evidence.tests, evidence.comparison
    subject = comparison.new.subject
    opening = f"A test is a sample {subject}, with the result that the text should give it."
    yield Paragraph(f"{opening} {tests_in_short(evidence)}" + (f" {run}" if isinstance(run, str) else ""))
    if isinstance(run, Run):
        shared = [] if is_another_edition else comparison.old.amendments
        depths = {depth for depth, each in enumerate(run.code.amendments, 1) if each not in shared}
        failed = [each for each in run.results if not each.passed]
        meant = [
            each
            for each in run.results
            if each.result == "changed" and depths & each.trial.filed.changes.keys()
        ]
        own = [each for each in run.results if each.passed and each.trial.filed.depth in (None, *depths)]
        yield from _tests(
            "These fail:", ("Test", "Expected", "Found"), [_failure(run, each) for each in failed]
        )
        yield from _tests(
            "These are changed on purpose:",
            ("Test", "Result now", "Why"),
            [_meant(run, each) for each in meant],
        )
        rows = [[each.case.name, _outcomes(run.code, each.trial.expected.items()), "Passes"] for each in own]
        yield from _tests("These were written for the change:", ("Test", "Expected", "Result"), rows)
    if is_another_edition:
        alike = defaultdict(list)
        for case in comparison.cases:
            for topic, old, new in case.shifts:
                alike[topic.removeprefix("finding "), spoken(old), spoken(new)].append(case.name)
        rows = [
            [some_of(names, 1), f"{topic}: {old}", f"{topic}: {new}"]
            for (topic, old, new), names in alike.items()
        ]
        told = f"{len(comparison.cases):,} of the earlier code's {comparison.cases_run:,} come out otherwise:"
        yield from _tests(told, ("Test", "Before", "After"), rows)


def _tests(opening: str, headings: tuple[str, ...], rows: list[list[str]]) -> Iterator[Block]:
    yield from [Paragraph(opening, keep_with_next=True)] if rows else []
    yield from _table(headings, rows, (5, 4, 2 if headings[-1] == "Result" else 4))


def _table(headings: tuple[str, ...], rows: list[list[str]], widths: tuple[int, ...]) -> Iterator[Block]:
    yield from [Table(headings, rows[:_MOST_ROWS], widths)] if rows else []
    if more := len(rows[_MOST_ROWS:]):
        yield Paragraph(f"There {'is' if more == 1 else 'are'} {more:,} more like these.")


def _failure(run: Run, result: CaseResult) -> list[str]:
    if not result.differences:
        return [result.case.name, "A change", "None"]
    expected = [(each.topic, each.expected) for each in result.differences]
    sides = expected, [(each.topic, each.actual) for each in result.differences]
    return [result.case.name, *(_outcomes(run.code, side) for side in sides)]


def _meant(run: Run, result: CaseResult) -> list[str]:
    now = _outcomes(run.code, [(each.topic, each.actual) for each in result.departures])
    return [result.case.name, now, sentence(result.trial.change.because if result.trial.change else "")]


def _outcomes(code: Code, outcomes: Iterable[tuple[Topic, Outcome]]) -> str:
    words, said = Words(code), []
    for topic, outcome in outcomes:
        if topic.part in _PARTS and isinstance(outcome, frozenset):
            names = [words.name(name) if name in code.facts else name for name in sorted(outcome)]
            said.append(f"{_PARTS[topic.part]}: {listed(names) or 'none'}")
        elif topic.part == "values":
            said.append(f"{words.name(topic.name)}: {spoken(spell(code, topic, outcome))}")
        else:
            said.append(f"{topic.name or topic.part}: {spoken(str(outcome))}")
    return "\n".join(map(capital, said))
