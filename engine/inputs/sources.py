"""Reads users' files, of whatever kind, as one set of subjects."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from ..base.errors import InputError, UsageError, did_you_mean
from ..base.messages import printable, some_of
from ..glazing.models.subjects import read_model_subjects
from ..language.code import Code
from ..runtime.subjects import Entry, Subjects
from .cells.ids import DistinctIds
from .cells.settings import fill_blanks, read_settings
from .joining import end_to_end, join
from .projects.reader import read_project
from .schedules.legends import Legend
from .schedules.mentions import warn_of_mentions
from .schedules.reader import Batch, Schedule, require_headers
from .schedules.roles import Roles
from .sheets import read_grid, read_workbook
from .tables.delimited import Progress, open_delimited

_KINDS = {
    **dict.fromkeys((".yaml", ".yml", ".json"), "project"),
    **dict.fromkeys((".xlsx", ".xlsm"), "workbook"),
    ".ifc": "model",
}
_OTHER_PROGRAMS = (".xls", ".xlsb", ".ods", ".numbers", ".rvt", ".dwg", ".pdf", ".docx", ".ifczip")


def read_subjects(
    code: Code,
    inputs: Sequence[str | Path],
    *,
    set_facts: Mapping[str, str] | None = None,
    columns: Mapping[str, str] | None = None,
    mapping_file: str | Path | None = None,
    legend: str | Path | None = None,
    sheet: str | None = None,
    progress: Progress | None = None,
) -> Subjects:
    """The subjects of the first input, with the facts that later inputs add to them by id.

    `set_facts`, `columns`, `mapping_file`, `legend` and `sheet` are `--set`, `--column`, `--mapping`,
    `--legend` and `--sheet`. `progress` is told how much of each long file is done, and of how much.
    """
    paths = [Path(inputs)] if isinstance(inputs, str | Path) else [Path(each) for each in inputs]
    if not paths:
        raise UsageError("Name at least one input: a schedule, a project or a model.")
    settings = read_settings(code, set_facts)
    kinds = [_kind(path) for path in paths]
    _require_a_use(kinds, sheet, bool(columns or mapping_file or legend))
    codes = _legend(code, columns, mapping_file, legend) if {"text", "workbook"} & set(kinds) else None
    first, *later = (batch for path in paths for batch in _read(code, path, codes, sheet, progress))
    _require_subjects(code, first)
    if codes:
        _require_columns_found(codes.roles)
    for batch in later:
        join(code, first, batch)
    return _finished(code, first, settings)


def stream_subjects(
    code: Code,
    path: str | Path,
    *,
    rows: int,
    set_facts: Mapping[str, str] | None = None,
    columns: Mapping[str, str] | None = None,
    mapping_file: str | Path | None = None,
    legend: str | Path | None = None,
    sheet: str | None = None,
    progress: Progress | None = None,
) -> Iterator[Subjects]:
    """Batches of at most `rows` subjects from delimited text, each with its own messages.

    Ids are distinct across batches, and `progress` counts bytes. Any other kind of file comes whole.
    """
    path = Path(path)
    if rows < 1:
        raise UsageError("A batch must have at least one row.")
    if _kind(path) != "text":
        yield read_subjects(
            code,
            [path],
            set_facts=set_facts,
            columns=columns,
            mapping_file=mapping_file,
            legend=legend,
            sheet=sheet,
            progress=progress,
        )
        return
    settings = read_settings(code, set_facts)
    _require_a_use(["text"], sheet, False)
    codes, ids = _legend(code, columns, mapping_file, legend), DistinctIds(code.subject)
    with open_delimited(path, codes.roles.score, progress) as grid:
        schedule = Schedule(grid, require_headers(grid, codes.roles), codes, ids)
        _require_columns_found(codes.roles)
        # One batch is held back, so that the last can carry the messages of rows that are no subjects.
        batches = schedule.batches(rows)
        held = next(batches)
        for batch in batches:
            if len(held.subjects) and len(batch.subjects):
                yield _finished(code, held, settings)
                held = batch
            else:
                held = end_to_end(str(path), [held, batch])
    held.subjects.notices += ids.notices(str(path))
    yield _finished(code, held, settings)


def _finished(code: Code, batch: Batch, settings: Mapping[str, Entry]) -> Subjects:
    _require_subjects(code, batch)
    warn_of_mentions(code, fill_blanks(batch.subjects, settings), batch.mentions)
    return batch.subjects


def _kind(path: Path) -> str:
    if path.suffix.lower() in _OTHER_PROGRAMS:
        raise InputError(
            f"{path}: a {path.suffix} file cannot be read. Save or export it as CSV, .xlsx or .ifc."
        )
    return _KINDS.get(path.suffix.lower(), "text")


def _read(
    code: Code, path: Path, legend: Legend | None, sheet: str | None, progress: Progress | None
) -> list[Batch]:
    kind = _kind(path)
    if kind == "model":
        return [Batch(str(path), read_model_subjects(code, path, progress))]
    if kind == "project" or legend is None:
        return [Batch(str(path), read_project(code, path))]
    if kind == "workbook":
        return read_workbook(path, legend, sheet)
    ids = DistinctIds(code.subject)
    with open_delimited(path, legend.roles.score, progress) as grid:
        batch = read_grid(grid, require_headers(grid, legend.roles), legend, ids)
    batch.subjects.notices += ids.notices(str(path))
    return [batch]


def _legend(
    code: Code, columns: Mapping[str, str] | None, mapping_file: str | Path | None, path: str | Path | None
) -> Legend:
    roles = Roles(code)
    roles.tell(columns, mapping_file)
    legend = Legend(roles)
    if path:
        legend.load(Path(path))
    return legend


def _require_a_use(kinds: list[str], sheet: str | None, about_columns: bool) -> None:
    if sheet and "workbook" not in kinds:
        raise UsageError("--sheet names a sheet of a workbook, but no input is an .xlsx file.")
    if about_columns and not {"text", "workbook"} & set(kinds):
        raise UsageError("--column, --mapping and --legend are for schedules, but no input is CSV or .xlsx.")


def _require_columns_found(roles: Roles) -> None:
    for header in roles.unused.values():
        hint = did_you_mean(header, roles.headers_seen, f"The headers are {some_of(roles.headers_seen, 20)}.")
        raise UsageError(f'--column "{printable(header)}=…": no input has that column. {hint}')


def _require_subjects(code: Code, batch: Batch) -> None:
    if batch.recorded is not None:
        raise InputError(
            f"{batch.origin} holds only answers. Name the schedule or model first, and the answers after it."
        )
    if not len(batch.subjects):
        skipped = [notice for notice in batch.subjects.notices if ": skipped row" in notice]
        raise InputError(" ".join([f"{batch.origin} has no {code.subjects} under its headers.", *skipped]))
