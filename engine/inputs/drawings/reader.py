"""Reads the schedules of a PDF drawing set as subjects, through the reader of any other schedule."""

from pathlib import Path

from ...base.errors import InputError, UsageError
from ...base.messages import counted, printable, quoted, some_of
from ...runtime.subjects import Placement, Subjects
from ..batches import Batch
from ..cells.ids import DistinctIds
from ..joining import end_to_end
from ..schedules.headers import Headers
from ..schedules.legends import Legend
from ..sheets import read_grid
from ..tables.delimited import Progress
from ..tables.grid import STRUCK, Grid, note_key
from .loose_ends import unread_schedules, unscheduled
from .notes import Note, notes_for
from .sheets import Sheet, read_sheets
from .tables import Table, has_sizes
from .tags import Tags
from .wording import Wording

_EXPORT = "Ask for the schedules as CSV or .xlsx"


def read_drawings(path: Path, legend: Legend, wanted: str | None, progress: Progress | None) -> Batch:
    wording, code = Wording(legend.roles), legend.roles.code
    every = read_sheets(path, wording, progress)
    sheets = _chosen(path, every, wanted) if wanted else every
    warnings = [
        f"{path}, {sheet.name}: {quoted(title)} looks like a schedule, but it could not be read as one. "
        f"If it lists {code.subjects}, they are not being checked."
        for sheet in sheets
        for title in unread_schedules(sheet, wording)
    ]
    tables, notices = _without_repeats(path, sheets, wording)
    if not tables:
        raise InputError(" ".join([_why_none(path, sheets, wanted), *warnings]))
    ids, tags = DistinctIds(code.subject), Tags(every)
    batches, cited = [], set()
    for sheet, table in tables:
        others = [each for other in every if other is not sheet for each in other.notes]
        notes = notes_for(table, sheet.notes, others, wording)
        batch = _read_table(path, sheet, table, notes, legend, ids)
        _add_tags(batch, tags)
        batches.append(batch)
        keys = {note_key(each.evidence.partition(": ")[0]) for each in batch.subjects.proposals}
        cited |= {phrase for key in keys & notes.keys() for phrase in notes[key].phrases}
    whole = end_to_end(str(path), batches)
    whole.origin = str(path)
    if unseen := [sheet.page for sheet in sheets if sheet.is_scan or not sheet.has_text]:
        warnings.append(
            f"{path}: nothing could be read on page{'s' * (len(unseen) > 1)} {some_of(unseen, 20)}. "
            "A scan, or lettering drawn as lines, holds no text. Look there for schedules yourself."
        )
    warnings += [
        f"{path}, {sheet.name}: outside its schedules it mentions {said}. {wording.advice}"
        for sheet in sheets
        if (said := unscheduled(sheet, cited, wording))
    ]
    whole.subjects.warnings += warnings
    whole.subjects.notices += notices + ids.notices(str(path))
    return whole


def _chosen(path: Path, sheets: list[Sheet], wanted: str) -> list[Sheet]:
    key = note_key(wanted)
    chosen = [sheet for sheet in sheets if key == note_key(sheet.number)]
    chosen = chosen or [sheet for sheet in sheets if key.removeprefix("page") == str(sheet.page)]
    if not chosen:
        scheduled = some_of([sheet.name for sheet in sheets if sheet.schedules], 20)
        raise UsageError(
            f"--sheet {printable(wanted)}: {path} has no such sheet or page. "
            f"It has {counted(len(sheets), 'page')}"
            + f", with schedules on {scheduled}" * bool(scheduled)
            + "."
        )
    return chosen


def _why_none(path: Path, sheets: list[Sheet], wanted: str | None) -> str:
    place = f"{path}, {sheets[0].name}" if wanted else str(path)
    scans = [sheet.page for sheet in sheets if sheet.is_scan]
    if scans and all(sheet.is_scan or not sheet.has_text for sheet in sheets):
        return (
            f"{place} is a scan: it holds pictures, and no text to read. {_EXPORT}, "
            "or for a PDF printed from the drawing program."
        )
    if not any(sheet.has_text for sheet in sheets):
        return f"{place} has no text: it is blank, or its lettering is drawn as lines. {_EXPORT}."
    others = some_of([quoted(t.title) for sheet in sheets for t in sheet.other_tables if t.title])
    return (
        f"{place}: no schedule was found, that is, no table with headers for marks and sizes. "
        + f"The tables {others} are of other things. " * bool(others)
        + f"There is only a scan on page {some_of(scans)}. " * bool(scans)
        + f"{_EXPORT}, or for the sheets that have them."
    )


def _without_repeats(
    path: Path, sheets: list[Sheet], wording: Wording
) -> tuple[list[tuple[Sheet, Table]], list[str]]:
    """A set may print a schedule twice, or list the same marks again with their hardware."""
    every = [(sheet, table) for sheet in sheets for table in sheet.schedules]
    sized = {text for _, t in every if has_sizes(t, wording) for row in t.rows for text in row.texts}
    kept, notices = [], []
    seen: dict[object, int] = {}
    for sheet, table in every:
        content = (table.title, *table.paths, *(tuple(row.texts) for row in table.rows))
        at = next((n for n, each in enumerate(table.paths) if wording.is_id(wording.role_of(each))), 0)
        is_about_others = not has_sizes(table, wording) and all(row.texts[at] in sized for row in table.rows)
        if seen.setdefault(content, sheet.page) != sheet.page or is_about_others:
            notices.append(f"{path}, {sheet.name}: skipped {_called(table)}, which repeats another's marks.")
        else:
            kept.append((sheet, table))
    notices += [
        f"{path}, {sheet.name}: skipped {some_of([_called(table) for table in titled])}, as of other things."
        for sheet in sheets
        if (titled := [table for table in sheet.other_tables if table.title])
    ]
    return kept, notices


def _called(table: Table) -> str:
    return quoted(table.title) if table.title else "a table with no title"


def _read_table(
    path: Path, sheet: Sheet, table: Table, notes: dict[str, Note], legend: Legend, ids: DistinctIds
) -> Batch:
    alike = [each for each in sheet.schedules if each.title == table.title]
    part = f", part {next(n for n, each in enumerate(alike, 1) if each is table)}" * (len(alike) > 1)
    cited_as = f"{sheet.name}, {printable(table.title)[:60] or 'the schedule'}{part}"
    leaves = [each[-1] if each else "" for each in table.paths]
    rows, gone = [leaves], []
    for number, row in enumerate(table.rows, 1):
        rest = ["" if at in row.struck else text for at, text in enumerate(row.texts)]
        is_gone = bool(row.struck) and len(row.struck) > sum(map(bool, rest))
        gone += [f"{number} ({quoted(next(filter(None, row.texts)))})"] * is_gone
        rows.append([] if is_gone else rest)
    grid = Grid(
        f"{path}, {cited_as}",
        iter(rows),
        warnings=[f"{path}, {cited_as}: row {some_of(gone)} is struck out, and was not read."] * bool(gone),
        flaws={
            n: dict.fromkeys(row.struck, STRUCK)
            for n, row in enumerate(table.rows, 2)
            if row.struck and rows[n - 1]
        },
        notes={key: " ".join(note.texts) for key, note in notes.items()},
        placements={n: Placement(str(path), sheet.spot(row.box)) for n, row in enumerate(table.rows, 2)},
        cited_as=cited_as,
    )
    try:
        return read_grid(
            grid, Headers(table.paths, [leaves], table.titles, 1, legend.roles.score(leaves)), legend, ids
        )
    except InputError as error:
        # Its reader cannot mend a drawing, and the other schedules are still worth checking.
        return Batch(grid.origin, Subjects([], {}, problems=[f"{error} This schedule was not read."]))


def _add_tags(batch: Batch, tags: Tags) -> None:
    subjects = batch.subjects
    marks = list(subjects.marks or subjects.ids)
    spots = tags.of(marks)
    subjects.placements = {
        row: place._replace(tags=spots.get(marks[row], ())) for row, place in subjects.placements.items()
    }
