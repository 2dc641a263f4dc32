"""Reads the schedules of a PDF drawing set as subjects, through the reader of any other schedule."""

import re
from functools import partial
from pathlib import Path

from ...base.errors import InputError, UsageError
from ...base.messages import Omission, counted, printable, quoted, some_of
from ...runtime.subjects import Placement, Subjects
from ..batches import Batch
from ..cells.ids import DistinctIds
from ..joining import end_to_end
from ..schedules.headers import Headers
from ..schedules.legends import Legend
from ..sheets import read_grid
from ..tables.delimited import Progress
from ..tables.grid import STRUCK, Grid, note_key
from .loose_ends import stray_marks, unread_schedules, unscheduled
from .notes import Note, notes_for
from .sheets import Sheet, lines_on, read_sheets
from .tables import Table, has_sizes
from .tags import Tags
from .tidying import tidied
from .wording import SPARE, Wording

_UNIT = re.compile(r"(?:dimensions|dims|sizes)\.?(?: are| shown| given)* in (\w+)", re.IGNORECASE)
_MOST_QUOTED = 12
_EXPORT = "Ask for the schedules as CSV or .xlsx"


def read_drawings(path: Path, legend: Legend, wanted: str | None, progress: Progress | None) -> Batch:
    wording, code = Wording(legend.roles), legend.roles.code
    every = read_sheets(path, wording, progress)
    sheets = _chosen(path, every, wanted) if wanted else every
    warnings: list[str] = [
        Omission(
            f"{path}, {sheet.name}: {quoted(title)} looks like a schedule, but it could not be read as one. "
            f"If it lists {code.subjects}, they are not being checked.",
            f"{quoted(title)} on {sheet.name} could not be read",
        )
        for sheet in sheets
        for title in unread_schedules(sheet, wording)
    ]
    tables, notices = _without_repeats(path, sheets, wording)
    if not tables:
        raise InputError(" ".join([_why_none(path, sheets, wanted), *warnings]))
    ids, tags = DistinctIds(code.subject), Tags(_architectural(every, wording), partial(lines_on, path))
    batches, cited = [], set()
    for sheet, table in tables:
        others = [each for other in every if other is not sheet for each in other.notes]
        notes = notes_for(table, sheet.notes, others, wording)
        batch = _read_table(path, sheet, table, notes, legend, ids, wording)
        _add_tags(batch.subjects, sheet, table, tags, wording)
        batches.append(batch)
        keys = {note_key(each.evidence.partition(": ")[0]) for each in batch.subjects.proposals}
        cited |= {phrase for key in keys & notes.keys() for phrase in notes[key].phrases}
    whole = end_to_end(str(path), batches)
    whole.origin = str(path)
    if unseen := [sheet.page for sheet in sheets if sheet.is_scan or not sheet.has_text]:
        blank = f"nothing could be read on page{'s' * (len(unseen) > 1)} {some_of(unseen, 20)}"
        why = "A scan, or lettering drawn as lines, holds no text. Look there for schedules yourself."
        warnings.append(Omission(f"{path}: {blank}. {why}", blank))
    for sheet in sheets:
        if found := unscheduled(sheet, cited, wording):
            said = some_of([*map(quoted, dict.fromkeys(found.values()))], _MOST_QUOTED)
            omission = Omission(
                f"{path}, {sheet.name}: outside its schedules it mentions {said}. {wording.advice}",
                f"{sheet.name} mentions {said} outside any schedule",
            )
            omission.spots = tuple(sheet.spot(phrase.box) for phrase in list(found)[:_MOST_QUOTED])
            warnings.append(omission)
    marks = {whole.subjects.mark(row) for row in range(len(whole.subjects))}
    warnings += [
        Omission(
            f"{path}, {sheet.name}: no schedule that was read lists {some_of([*map(quoted, strays)])}. "
            f"Any that is a {code.subject} is not being checked.",
            f"{sheet.name} shows {some_of([*map(quoted, strays)])}, which no schedule lists",
        )
        for sheet, strays in stray_marks(_architectural(sheets, wording), marks, wording)
    ]
    whole.subjects.warnings += warnings
    whole.subjects.notices += notices + ids.notices(str(path))
    return whole


def _architectural(sheets: list[Sheet], wording: Wording) -> list[Sheet]:
    """The engineers have their own `W1` and `D1`."""
    is_lettered = any(wording.own_sheets.match(sheet.number) for sheet in sheets)
    return [s for s in sheets if s.schedules or not (is_lettered and wording.other_sheets.match(s.number))]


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
        return f"{place} has no text to read: it is blank, or its lettering is only lines. {_EXPORT}."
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
    own = [t for _, t in every if has_sizes(t, wording) and not wording.recaps.search(t.title)]
    sized = {text for table in own for row in table.rows for text in row.texts}
    kept, notices = [], []
    seen: dict[object, int] = {}
    for sheet, table in every:
        content = (table.title, *table.paths, *(tuple(row.texts) for row in table.rows))
        at = next((n for n, each in enumerate(table.paths) if wording.is_id(wording.role_of(each))), 0)
        is_about_others = table not in own and all(row.texts[at] in sized for row in table.rows)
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
    path: Path,
    sheet: Sheet,
    table: Table,
    notes: dict[str, Note],
    legend: Legend,
    ids: DistinctIds,
    wording: Wording,
) -> Batch:
    alike = [each for each in sheet.schedules if each.title == table.title]
    part = f", part {alike.index(table) + 1}" * (len(alike) > 1)
    cited_as = f"{sheet.name}, {printable(table.title)[:60] or 'the schedule'}{part}"
    paths, body = tidied(table, wording)
    leaves = [each[-1] if each else "" for each in paths]
    rows, gone = [leaves], []
    for number, (row, rest) in enumerate(zip(table.rows, body, strict=True), 1):
        is_gone = bool(row.struck) and len(row.struck) > sum(map(bool, rest))
        gone += [f"{number} ({quoted(next(filter(None, row.texts)))})"] * is_gone
        rows.append([] if is_gone else rest)
    is_told = (
        table.title or wording.ours.search(" | ".join(leaves)) or wording.telling.search(" | ".join(leaves))
    )
    doubts = [f"row {some_of(gone)} is struck out, and was not read."] * bool(gone)
    doubts += [f"no title says what it lists. It was read as {legend.roles.code.subjects}."] * (not is_told)
    grid = Grid(
        f"{path}, {cited_as}",
        iter(rows),
        warnings=[f"{path}, {cited_as}: {doubt}" for doubt in doubts],
        flaws={
            n: dict.fromkeys(row.struck, STRUCK)
            for n, row in enumerate(table.rows, 2)
            if row.struck and rows[n - 1]
        },
        notes={key: " ".join(note.texts) for key, note in notes.items()},
        placements={n: Placement(str(path), sheet.spot(row.box)) for n, row in enumerate(table.rows, 2)},
        cited_as=cited_as,
        unit=next(
            (m[1] for text in [*table.titles, *(p.text for p in sheet.phrases)] if (m := _UNIT.search(text))),
            "",
        ),
    )
    try:
        return read_grid(
            grid, Headers(paths, [leaves], table.titles, 1, legend.roles.score(leaves)), legend, ids
        )
    except InputError as error:
        # Its reader cannot mend a drawing, and the other schedules are still worth checking.
        told = f"{_called(table)} on {sheet.name} could not be read"
        problem = Omission(f"{error} This schedule was not read.", told)
        return Batch(grid.origin, Subjects([], {}, problems=[problem]))


def _add_tags(subjects: Subjects, sheet: Sheet, table: Table, tags: Tags, wording: Wording) -> None:
    texts = {sheet.spot(row.box): row.texts for row in table.rows}
    roles = [wording.role_of(path) for path in table.paths]
    ids = [at for at, role in enumerate(roles) if role and wording.is_id(role) and role.preference < SPARE]
    places = subjects.placements
    columns = [[texts[place.row][at] for place in places.values()] for at in ids]
    spots = tags.of([[subjects.mark(row) for row in places], *columns])
    subjects.placements = {
        row: places[row]._replace(tags=own) for row, own in zip(places, spots, strict=True)
    }
