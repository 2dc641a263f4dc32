"""Projects under review. Each is a folder in `.muntin/projects`: copies of its inputs, and project.json."""

import contextlib
import os
import re
import secrets
import shutil
import threading
from collections.abc import AsyncIterator, Callable, Iterator
from datetime import UTC, datetime
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, Field, ValidationError

from ....base.whole_files import write_whole
from ....codes.loading import DEFAULT_CODE
from ....inputs import limits
from ....inputs.letter_files import EarlierItem
from ..refusals import NotFound, Refusal, TooLarge
from .folder import WorkingFolder

_HOME = Path(".muntin", "projects")
_ID = re.compile(r"[0-9a-f]{16}")
_UNSAFE_IN_A_NAME = re.compile(r'[\x00-\x1f\x7f<>:"/\\|?*\ud800-\udfff]')


class Settings(BaseModel, extra="forbid"):
    code: str = Field(
        default=DEFAULT_CODE, description="A shipped code's id, or a path in the working folder."
    )
    as_of: str | None = Field(default=None, description="As `--as-of`.")
    only: list[str] = Field(default=[], description="As `--only`.")
    strict: bool = Field(default=False, description="Presume nothing.")
    sheet: str | None = Field(default=None, description="As `--sheet`.")
    columns: dict[str, str] = Field(
        default={}, description="As `--column`: a header, and its fact or `ignore`."
    )


class Answer(BaseModel):
    key: str = Field(default_factory=lambda: secrets.token_hex(4))
    kind: Literal["fact", "ticks", "proposals", "skipped"] = "fact"
    fact: str = Field(description="A fact's name, `accepted` and a clause, or the key of a question.")
    value: str
    ids: list[str]
    asked: str = Field(default="", description="The question, if it was not for one fact's value.")
    ticks: dict[str, dict[str, bool]] = Field(
        default={}, description="By hazard or by proposed claim, and by id, whether it was ticked."
    )


class Project(BaseModel):
    format: Literal[1, 2] = 2
    id: str
    created: datetime
    inputs: list[str] = Field(
        default=[], description="Paths in the project's folder. Later ones are joined by id."
    )
    legend: str | None = None
    settings: Settings = Settings()
    answers: list[Answer] = []
    particulars: dict[str, str] = Field(default={}, description="The letter's project block.")
    earlier: list[EarlierItem] | None = Field(default=None, description="For a resubmittal.")

    @property
    def names(self) -> list[str]:
        return [Path(each).name for each in self.inputs]


class Projects:
    def __init__(self, folder: WorkingFolder) -> None:
        self._folder = folder
        self._locks = [threading.Lock() for _ in range(16)]

    def path(self, id: str, within: str = "") -> Path:
        if not _ID.fullmatch(id):
            raise NotFound("There is no such project.")
        return self._folder.resolve(_HOME / id / within)

    def all(self) -> list[Project]:
        found = []
        for path in self._folder.resolve(_HOME).glob("*"):
            with contextlib.suppress(Refusal):
                found.append(self.read(path.name))
        return sorted(found, key=lambda project: project.created, reverse=True)

    def read(self, id: str) -> Project:
        path = self.path(id, "project.json")
        if not path.is_file():
            raise NotFound("There is no such project. It may have been removed.")
        try:
            return Project.model_validate_json(path.read_bytes()).model_copy(update={"id": id, "format": 2})
        except ValidationError:
            raise Refusal(
                f"{path} is damaged, or from a later Muntin. Add the project's file again."
            ) from None

    def new(self, settings: Settings) -> Project:
        return Project(id=secrets.token_hex(8), created=datetime.now(UTC), settings=settings)

    def write(self, project: Project) -> None:
        write_whole(self.path(project.id, "project.json"), project.model_dump_json().encode())

    def change(self, id: str, edit: Callable[[Project], object]) -> Project:
        """Stores the project as `edit` leaves it, unless that raises."""
        with self._locks[hash(id) % len(self._locks)]:
            project = self.read(id)
            edit(project)
            self.write(project)
        return project

    def remove(self, id: str) -> None:
        with self._locks[hash(id) % len(self._locks)]:
            self.read(id)
            self._remove_folder(self.path(id))

    @contextlib.contextmanager
    def new_input(self, id: str, name: str) -> Iterator[str]:
        """A place for an upload, which is cleared away unless the block ends well."""
        name = _UNSAFE_IN_A_NAME.sub("_", re.split(r"[/\\]", name)[-1]).strip(" .")
        name = name.encode()[-200:].decode(errors="ignore")
        if not name:
            raise Refusal("Give the file's name, since its ending says what kind of file it is.")
        within = f"{secrets.token_hex(4)}/{name}"
        folder = self.path(id, within).parent
        folder.mkdir(parents=True)
        try:
            yield within
        except BaseException:
            self._remove_folder(folder if self.path(id, "project.json").exists() else folder.parent)
            raise

    def copy(self, id: str, within: str, to: str) -> str:
        """Gives one project's file to another."""
        with self.new_input(to, within) as place:
            shutil.copyfile(self.path(id, within), self.path(to, place))
        return place

    def _remove_folder(self, folder: Path) -> None:
        if folder.is_relative_to(self._folder.resolve(_HOME)):
            shutil.rmtree(folder)

    def without_paths(self, project: Project, message: str) -> str:
        """Messages name an input as the user knows it, and not by where its copy is kept."""
        for each in filter(None, [*project.inputs, project.legend]):
            message = message.replace(f"{self.path(project.id, each).parent}{os.sep}", "")
        return message


async def receive_file(path: Path, chunks: AsyncIterator[bytes], announced: int) -> None:
    most, size = _most_bytes(path), 0
    with path.open("xb") as stream:
        async for chunk in chunks:
            size += len(chunk)
            if max(size, announced) > most:
                raise TooLarge(
                    f"{path.name} is too large: the limit for this kind of file is "
                    f"{most // limits.MEGABYTE:,} MB. Split it into smaller files."
                )
            stream.write(chunk)


def _most_bytes(path: Path) -> int:
    """A model's own, lower limit is applied by its reader."""
    return {
        **dict.fromkeys((".yaml", ".yml"), limits.YAML_BYTES),
        **dict.fromkeys((".xlsx", ".xlsm"), limits.WORKBOOK_BYTES),
        ".pdf": limits.PDF_BYTES,
        ".json": limits.JSON_BYTES,
    }.get(path.suffix.lower(), limits.SCHEDULE_BYTES)
