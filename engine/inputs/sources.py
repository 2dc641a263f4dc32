"""Reads users' files, of whatever kind, as one set of subjects."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import TypedDict, Unpack

from ..base.errors import InputError, UsageError, did_you_mean
from ..base.frozen import frozen
from ..base.messages import printable, some_of
from ..language.code import Code
from ..runtime.subjects import Entry, Subjects
from .batches import Batch
from .cells.columns import overlay
from .cells.ids import DistinctIds
from .cells.make_ups import MakeUpReader
from .cells.settings import fill_blanks, read_settings
from .cells.trade_words import riders
from .formats import DELIMITED, Format, Request
from .joining import end_to_end, join
from .remarks.kinds import describe_implied
from .remarks.mentions import warn_of_mentions
from .remarks.proposals import confirm, describe_proposals, gather_proposals
from .tables.delimited import Progress, open_delimited

_OTHER_PROGRAMS = (".xls", ".xlsb", ".ods", ".numbers", ".rvt", ".dwg", ".docx", ".ifczip")


class Options(TypedDict, total=False):
    """All but the last are the command's: `--set`, `--column`, `--mapping`, and so on."""

    set_facts: Mapping[str, str] | None
    columns: Mapping[str, str] | None
    mapping_file: str | Path | None
    legend: str | Path | None
    sheet: str | None
    confirm: bool
    progress: Progress | None
    """Is told how much of each long file is done, and of how much."""


@frozen
class Sources:
    """A trade adds its own formats, and its shorthand."""

    formats: tuple[Format, ...]
    shorthand_of: Callable[[Code], MakeUpReader]

    def format_of(self, path: Path) -> Format:
        ending = path.suffix.lower()
        if ending in _OTHER_PROGRAMS:
            raise InputError(
                f"{path}: a {path.suffix} file cannot be read. Save or export it as CSV, .xlsx, .pdf or .ifc."
            )
        return next((each for each in self.formats if ending in each.endings), DELIMITED)

    def read(self, code: Code, inputs: Sequence[str | Path], **options: Unpack[Options]) -> Subjects:
        """The subjects of the first input, with the facts that later inputs add to them by id."""
        paths = [Path(inputs)] if isinstance(inputs, str | Path) else [Path(each) for each in inputs]
        if not paths:
            raise UsageError("Name at least one input: a schedule, a project or a model.")
        settings = read_settings(code, options.get("set_facts"))
        formats = [self.format_of(path) for path in paths]
        request = self._request(code, formats, options)
        first, *later = (
            batch for path, each in zip(paths, formats, strict=True) for batch in each.read(path, request)
        )
        _require_subjects(code, first)
        if request.columns:
            _require_columns_found(request)
        for batch in later:
            join(code, first, batch)
        return _finished(code, first, settings, options)

    def stream(
        self, code: Code, path: str | Path, *, rows: int, **options: Unpack[Options]
    ) -> Iterator[Subjects]:
        """Batches of at most `rows` subjects from delimited text, each with its own messages.

        Ids are distinct across batches, and `progress` counts bytes. Any other kind of file comes whole.
        """
        from .schedules.reader import Schedule, require_headers

        path = Path(path)
        if rows < 1:
            raise UsageError("A batch must have at least one row.")
        if self.format_of(path) is not DELIMITED:
            yield self.read(code, [path], **options)
            return
        settings = read_settings(code, options.get("set_facts"))
        request = self._request(code, [DELIMITED], options)
        legend, ids = request.legend, DistinctIds(code.subject)
        with open_delimited(path, legend.roles.score, request.progress) as grid:
            schedule = Schedule(grid, require_headers(grid, legend.roles), legend, ids)
            _require_columns_found(request)
            # One batch is held back, so that the last can carry the messages of rows that are no subjects.
            batches = schedule.batches(rows)
            held = next(batches)
            for batch in batches:
                if len(held.subjects) and len(batch.subjects):
                    yield _finished(code, held, settings, options)
                    held = batch
                else:
                    held = end_to_end(str(path), [held, batch])
        held.subjects.notices += ids.notices(str(path))
        yield _finished(code, held, settings, options)

    def _request(self, code: Code, formats: list[Format], options: Options) -> Request:
        if unknown := options.keys() - Options.__annotations__.keys():
            raise TypeError(f"there is no option {min(unknown)!r} for reading")
        columns, sheet = dict(options.get("columns") or {}), options.get("sheet")
        mapping_file, legend = options.get("mapping_file"), options.get("legend")
        if sheet and not any(each.has_sheets for each in formats):
            raise UsageError(
                "--sheet names a sheet of a workbook or drawing set, but no input is .xlsx or PDF."
            )
        if (columns or mapping_file or legend) and not any(each.has_columns for each in formats):
            raise UsageError(
                "--column, --mapping and --legend are for schedules, but no input is CSV, .xlsx or PDF."
            )
        return Request(code, self.shorthand_of, columns, mapping_file, legend, sheet, options.get("progress"))


def _finished(code: Code, batch: Batch, settings: Mapping[str, Entry], options: Options) -> Subjects:
    _require_subjects(code, batch)
    subjects, confirmed = batch.subjects, bool(options.get("confirm"))
    gather_proposals(code, subjects)
    if subjects.project_answers:
        from .answer_lists import fill_from_project

        fill_from_project(code, subjects)
    fill_blanks(subjects, settings, riders(code, options.get("set_facts")))
    for name, column in batch.implied.items():
        own = subjects.columns.get(name)
        subjects.notices += describe_implied(code, subjects, name, column)
        subjects.columns[name] = overlay(column, own) if own else column
    subjects.notices += describe_proposals(code, subjects, confirmed)
    if confirmed:
        confirm(subjects, subjects.proposals)
    if subjects.ticks:
        from .ticks import apply_ticks

        apply_ticks(code, subjects, {})
    warn_of_mentions(code, subjects, batch.mentions)
    return subjects


def _require_columns_found(request: Request) -> None:
    roles = request.legend.roles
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
        skipped += batch.subjects.problems + batch.subjects.warnings
        raise InputError(" ".join([f"{batch.origin} has no {code.subjects} under its headers.", *skipped]))
