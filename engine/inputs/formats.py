"""The kinds of file that hold subjects. A new kind is a reader, and a line in `FORMATS`."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from ..base.frozen import frozen
from ..language.code import Code
from .batches import Batch
from .cells.ids import DistinctIds
from .cells.make_ups import MakeUpReader
from .projects.reader import ENDINGS, read_project
from .tables.delimited import Progress, open_delimited

if TYPE_CHECKING:
    from .schedules.legends import Legend


@dataclass
class Request:
    """What the user said about how to read the inputs."""

    code: Code
    shorthand_of: Callable[[Code], MakeUpReader]
    columns: dict[str, str]
    mapping_file: str | Path | None
    legend_file: str | Path | None
    sheet: str | None
    progress: Progress | None

    @cached_property
    def legend(self) -> "Legend":
        """With the roles of columns. Only schedules pay for it."""
        from .schedules.legends import Legend
        from .schedules.roles import Roles

        roles = Roles(self.code, self.shorthand_of(self.code))
        roles.tell(self.columns, self.mapping_file)
        legend = Legend(roles)
        if self.legend_file:
            legend.load(Path(self.legend_file))
        return legend


@frozen
class Format:
    endings: tuple[str, ...]
    read: Callable[[Path, Request], list[Batch]]
    """The first batch lists the subjects, and any others add to it."""
    has_columns: bool = False
    has_sheets: bool = False


def _read_delimited(path: Path, request: Request) -> list[Batch]:
    from .schedules.reader import require_headers
    from .sheets import read_grid

    ids, legend = DistinctIds(request.code.subject), request.legend
    with open_delimited(path, legend.roles.score, request.progress) as grid:
        batch = read_grid(grid, require_headers(grid, legend.roles), legend, ids)
    batch.subjects.notices += ids.notices(str(path))
    return [batch]


def _read_workbook(path: Path, request: Request) -> list[Batch]:
    from .sheets import read_workbook

    return read_workbook(path, request.legend, request.sheet)


def _read_drawings(path: Path, request: Request) -> list[Batch]:
    from .drawings.reader import read_drawings

    return [read_drawings(path, request.legend, request.sheet, request.progress)]


def _read_project(path: Path, request: Request) -> list[Batch]:
    return [Batch(str(path), read_project(request.code, path))]


DELIMITED = Format((".csv", ".tsv", ".txt"), _read_delimited, has_columns=True)
"""Also a file with any ending that is not known."""

FORMATS = (
    DELIMITED,
    Format((".xlsx", ".xlsm"), _read_workbook, has_columns=True, has_sheets=True),
    Format((".pdf",), _read_drawings, has_columns=True, has_sheets=True),
    Format(ENDINGS, _read_project),
)
