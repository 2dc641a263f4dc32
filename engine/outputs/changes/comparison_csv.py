"""The changed findings as CSV, a row each."""

import functools
from collections.abc import Iterator

from ...analysis.compare.comparison import Comparison
from ...analysis.compare.projects import BATCH_ROWS, Survey
from ..csv_cells import as_plain_cell, csv_rows


def csv_chunks(comparison: Comparison, survey: Survey) -> Iterator[str]:
    @functools.cache
    def causes(because: tuple[str, ...]) -> list[str]:
        amendments = [amendment.id for amendment in comparison.amendments_behind(because)]
        return [as_plain_cell("; ".join(names)) for names in (because, amendments, comparison.only)]

    renumbered = not comparison.effects.pairs.by_number
    yield f"file,id,clause,old,new,because,amendments,only{',old_clause' * renumbered}\n"
    for file, project in survey.projects.items():
        name, findings = as_plain_cell(file), project.changed
        for start in range(0, len(findings), BATCH_ROWS):
            yield csv_rows(
                (name, as_plain_cell(id), clause, old, new, *causes(because), *[was] * renumbered)
                for id, clause, old, new, because, was in findings[start : start + BATCH_ROWS]
            )
