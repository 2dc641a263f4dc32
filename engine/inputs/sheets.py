"""Chooses the sheets of a workbook to read: schedules, a legend, or answers."""

from pathlib import Path

from ..base.errors import InputError, UsageError, did_you_mean
from ..base.messages import Omission, printable, quoted, some_of
from .answer_lists import read_lists, read_project_sheet
from .batches import Batch
from .cells.ids import DistinctIds
from .joining import end_to_end
from .remarks.kinds import Kinds
from .schedules import answers
from .schedules.headers import Headers, find_headers
from .schedules.legends import Legend
from .schedules.reader import Schedule, require_headers
from .schedules.turning import turn_if_on_its_side
from .tables.grid import Grid

ROWS_AT_A_TIME = 50_000


def read_workbook(path: Path, legend: Legend, sheet: str | None) -> list[Batch]:
    """One batch with every schedule in the workbook, or one for each sheet of answers."""
    from .tables.workbooks import open_workbook

    with open_workbook(path, answers.FILLED_IN) as (grids, hidden):
        if answers.is_signed(grids):
            return _read_signed(path, grids, legend)
        for grid in grids:
            turn_if_on_its_side(grid, legend.roles)
        found = [(grid, find_headers(grid.sample, legend.roles)) for grid in grids]
        if any(_has_record(headers, legend) for _, headers in found):
            return _read_answers(path, found, legend)
        wanted = _named(path, grids, sheet) if sheet else None
        shown = [(grid, headers) for grid, headers in found if grid.name not in hidden]
        legends = [
            g for g, headers in shown if g is not wanted and _is_legend(g, headers, legend, len(grids))
        ]
        own_legend = legend.with_sheets(legends)
        if wanted:
            chosen = [(wanted, require_headers(wanted, legend.roles))]
        else:
            chosen = _schedules([(g, h) for g, h in shown if g not in legends])
        if not chosen:
            if len(grids) == 1:
                require_headers(grids[0], legend.roles)
            raise InputError(
                f"{path}: none of its visible sheets ({some_of([grid.name for grid in grids])}) has a header "
                "that names a fact or a mark. Name one with --sheet NAME, "
                'and its columns with --column "Header=fact".'
            )
        ids = DistinctIds(legend.roles.code.subject)
        whole = end_to_end(str(path), [read_grid(grid, headers, own_legend, ids) for grid, headers in chosen])
    whole.subjects.notices += [f"{grid.origin}: read as a legend of type codes." for grid in legends]
    read = legends + [grid for grid, _ in chosen]
    if skipped := [
        quoted(grid.name) + " (hidden)" * (grid.name in hidden)
        for grid in grids
        if grid not in read and any(map(any, grid.sample))
    ]:
        messages = whole.subjects.notices if wanted else whole.subjects.warnings
        message = f"{path}: skipped the sheet {some_of(skipped)}. To read one, say --sheet NAME."
        kinds = Kinds(legend.roles.code)
        lost = [name for name in skipped if (kind := kinds.of_titles([name])) and kind.value]
        messages.append(Omission(message, f"the sheet {some_of(lost)} was not read") if lost else message)
    whole.subjects.notices += ids.notices(str(path))
    return [whole]


def read_grid(grid: Grid, headers: Headers, legend: Legend, ids: DistinctIds) -> Batch:
    schedule = Schedule(grid, headers, legend, ids)
    batch = end_to_end(grid.origin, list(schedule.batches(ROWS_AT_A_TIME)))
    if schedule.holds_answers and ids.repeats + ids.unmarked:
        raise InputError(
            f"{grid.origin}: every row of answers needs an id of its own. Restore the id column."
        )
    return answers.marked_as_answers(batch) if schedule.holds_answers else batch


def _named(path: Path, grids: list[Grid], sheet: str) -> Grid:
    for grid in grids:
        if grid.name.strip().casefold() == sheet.strip().casefold():
            return grid
    names = [printable(grid.name) for grid in grids]
    hint = did_you_mean(sheet, names, f"It has {some_of(names, 20)}.")
    raise UsageError(f"--sheet {printable(sheet)}: {path} has no such sheet. {hint}")


def _is_legend(grid: Grid, headers: Headers | None, legend: Legend, sheets: int) -> bool:
    """A sheet with sizes is a schedule, whatever it is called."""
    guesses = [legend.roles.guess(path[-1]) for path in (headers.paths if headers else ()) if path]
    size = set(legend.roles.vocabulary["record of size"])
    return (
        sheets > 1 and legend.is_legend(grid) and not any(role and size & set(role.facts) for role in guesses)
    )


def _schedules(found: list[tuple[Grid, Headers | None]]) -> list[tuple[Grid, Headers]]:
    """One known word does not make a cover sheet a schedule, unless no sheet has more."""
    headed = [(grid, headers) for grid, headers in found if headers]
    return [(grid, headers) for grid, headers in headed if headers.score > 1] or headed


def _has_record(headers: Headers | None, legend: Legend) -> bool:
    guesses = (legend.roles.guess(path[-1]) for path in (headers.paths if headers else ()) if path)
    return any(role and role.purpose == "recorded" for role in guesses)


def _read_signed(path: Path, grids: list[Grid], legend: Legend) -> list[Batch]:
    code, named = legend.roles.code, {grid.name: grid for grid in grids}
    others = [grid for grid in grids if grid.name not in (answers.SUMMARY, answers.PROJECT, answers.LISTS)]

    def read(sheets: list[Grid]) -> list[Batch]:
        return _read_answers(
            path, [(grid, find_headers(grid.sample, legend.roles)) for grid in sheets], legend
        )

    batches = read(others)
    if answers.PROJECT in named:
        batches.append(read_project_sheet(code, named[answers.PROJECT]))
    if answers.LISTS in named:
        batches.append(read_lists(code, named[answers.LISTS], lambda record: read([record])[0]))
    return batches


def _read_answers(path: Path, found: list[tuple[Grid, Headers | None]], legend: Legend) -> list[Batch]:
    code = legend.roles.code
    needs_record = any(name in code.facts for name in legend.roles.vocabulary["record of size"])
    batches = []
    for grid, headers in sorted(found, key=lambda pair: pair[0].name != answers.EARLIER_ANSWERS):
        has_record = _has_record(headers, legend)
        if has_record or grid.name in answers.FILLED_IN[1:]:
            if not headers or (needs_record and not has_record):
                raise InputError(
                    f"{grid.origin}: its headers or its record of sizes have been removed. "
                    "Restore them, or write a new workbook with --format xlsx."
                )
            batch = answers.marked_as_answers(read_grid(grid, headers, legend, DistinctIds(code.subject)))
            batch.subjects.notices = [f"{grid.origin}: read as answers."]
            batches.append(batch)
    if not batches:
        raise InputError(f"{path}: its sheet `{answers.QUESTIONS}` has been removed, so it holds no answers.")
    return batches
