"""What a whole check comes to, grouped as every report shows it."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ...language.syntax import tree as t
from ...runtime.evaluator.truth import YES
from ...runtime.findings.results import Results
from ...runtime.findings.status import STATUSES, Status
from ...runtime.trace.subject import SubjectView
from .overview import Rows


class Highlight(NamedTuple):
    """The subjects that have one value of something that the rules mark `reported as`."""

    name: str
    value: str
    text: str
    rows: Rows


def rows_by_clause(results: Results, status: Status) -> dict[str, Rows]:
    batch, wanted = results.batch, STATUSES.index(status)
    rows = {
        clause: np.flatnonzero(batch.spread(f.status) == wanted).tolist()
        for clause, f in batch.findings.items()
    }
    return {clause: found for clause, found in rows.items() if found}


def rows_by_name(lists: Iterable[Sequence[str]]) -> dict[str, Rows]:
    """Turns a list for each row, such as `results.batch.missing`, round. The most common name comes first."""
    rows: dict[str, Rows] = defaultdict(list)
    for row, names in enumerate(lists):
        for name in names:
            rows[name].append(row)
    return dict(sorted(rows.items(), key=lambda item: -len(item[1])))


def checklist(results: Results) -> dict[str, Rows]:
    per_finding = zip(*results.batch.checklist_by_finding.values(), strict=True)
    return rows_by_name(
        list(dict.fromkeys(name for names in lists for name in names)) for lists in per_finding
    )


def review_requests(results: Results, clause: str, rows: Rows) -> dict[str, Rows]:
    """Of subjects whose finding needs review, those that each of the clause's `review` lines calls out."""
    batch = results.batch
    found: dict[str, Rows] = defaultdict(list)
    with batch.program.lock:
        view = SubjectView(batch, 0)
        for member in results.code.provisions[clause].family():
            for part in view.index.instances(member.id, 0):
                for line in (line for line in member.lines(t.Remark) if line.verb == "review"):
                    both = [view.lowering.use("force", member.id, part), view.node(line.condition, part)]
                    holds = batch.spread(
                        batch.evaluation.columns[view.computed(view.lowering.network.all(both))]
                    )
                    found[line.text] += [row for row in rows if holds[row] == YES]
    requests = {text: sorted(set(called)) for text, called in found.items() if called}
    if rest := sorted(set(rows).difference(*requests.values())):
        requests["The rules give no single answer here. `muntin explain` shows why."] = rest
    return requests


def highlights(results: Results) -> list[Highlight]:
    found = []
    for name, derived in results.code.derived.items():
        if derived.heading and name in results.batch.program.values:
            for value, rows in _rows_by_value(results, name).items():
                text = derived.heading if value == "yes" else f"{derived.heading} {value}"
                found.append(
                    Highlight(
                        name, value, f"Not yet known: {derived.label}" if value == "unknown" else text, rows
                    )
                )
    return [highlight for highlight in found if highlight.rows]


def _rows_by_value(results: Results, name: str) -> dict[str, Rows]:
    """Leaves out the subjects for which it is no, or the lowest of an ordered choice."""
    batch, kind = results.batch, results.code.kind(name)
    if kind.family != "truth" and not kind.choice.ordered:
        return rows_by_name(() if value is None else (kind.format(value),) for value in batch.values[name])
    column = batch.evaluation.ranged(batch.program.values[name])
    low, high, least = batch.spread(column.low), batch.spread(column.high), int(kind.choice.ordered)
    masks = {}
    for rank in range(int(high.max(initial=0)), least, -1):
        value = kind.choice.member(rank) if least else "yes"
        masks[value], masks[f"{value} or higher"] = (
            (low == rank) & (high == rank),
            (low == rank) & (high > rank),
        )
    masks["unknown"] = (low <= least) & (high > least)
    return {value: np.flatnonzero(mask).tolist() for value, mask in masks.items()}


def alike(results: Results) -> list[Rows]:
    """The subjects in groups that have the same facts and acceptances, worst verdict first."""
    subjects, batch = results.subjects, results.batch
    codes = [np.zeros(len(results), np.intp), *(batch.spread(c.codes) for c in subjects.columns.values())]
    groups: dict[object, Rows] = defaultdict(list)
    for row, facts in enumerate(np.column_stack(codes)):
        groups[facts.tobytes(), *(by_row.get(row) for by_row in subjects.accepted.values())].append(row)
    order, verdicts = list(results.counts()), results.verdicts()
    return sorted(groups.values(), key=lambda rows: order.index(verdicts[rows[0]]))


def accepted(results: Results) -> dict[tuple[str, str], Rows]:
    """By clause and reference, the reviews whose acceptance took effect."""
    batch, found = results.batch, defaultdict(list)
    for clause, finding in batch.findings.items():
        for row in np.flatnonzero(batch.spread(finding.reviewed)).tolist():
            found[clause, batch.subjects.accepted[clause][row]].append(row)
    return dict(found)


def presumptions(results: Results) -> dict[tuple[str, str], Rows]:
    """By fact and presumed value."""
    batch, found = results.batch, defaultdict(list)
    for name, rows in rows_by_name(batch.presumed).items():
        values = batch.evaluation.ranged(batch.program.values[name]).values()
        texts = {value: results.code.kind(name).format(value) for value in set(values)}
        for row in rows:
            found[name, texts[values[row % len(values)]]].append(row)
    return dict(found)
