"""The codes that a request can name: those that are shipped, and those in the working folder."""

import contextlib
import os
import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, Field, ValidationError

from ....base.errors import RuleError, did_you_mean
from ....base.whole_files import write_whole
from ....codes.catalogue import listing
from ....codes.loading import ENVIRONMENT, RULEBASE, load_code, shipped_codes
from ....language.code import Code
from ....language.parsing.rule_files import read_rule_text, rule_files
from ....runtime.checker import Checker
from ..recent import Recent
from ..refusals import NotFound
from .folder import WorkingFolder

MOST_KEPT = 6
_SETTINGS = (
    "ask.yaml",
    "schedules.yaml",
    "drawing.yaml",
    "review.yaml",
    "wording.yaml",
    "notices.yaml",
    "search.yaml",
)
_HEADER = re.compile(r"^\s*(amendment|code) +[\w.-]+ +[\"“]([^\"”\n]*)", re.MULTILINE)
_CHOICE = Path(".muntin", "workbench.json")


class CodeChoice(BaseModel):
    name: str = Field(description="What to give as `code`.")
    kind: Literal["shipped", "amendment", "folder"]
    title: str
    amends: str = Field(default="", description="For a shipped amendment, the code beneath it.")


class Chosen(BaseModel):
    format: Literal[1] = 1
    code: str


class Codes:
    def __init__(self, folder: WorkingFolder) -> None:
        self._folder = folder
        self._codes: Recent[Code] = Recent(MOST_KEPT)
        self._checkers: Recent[Checker] = Recent(MOST_KEPT)

    def choices(self) -> list[CodeChoice]:
        shipped = [CodeChoice(name=id, kind="shipped", title=title, amends=on) for id, title, on in listing()]
        return shipped + list(self._in_folder())

    def chosen(self) -> str | None:
        """The code that was last chosen in this folder, or else that of MUNTIN_CODE, if it is still there."""
        wanted = [os.environ.get(ENVIRONMENT, "").strip()]
        with contextlib.suppress(OSError, ValidationError):
            wanted.insert(0, Chosen.model_validate_json(self._folder.resolve(_CHOICE).read_bytes()).code)
        names = {os.path.abspath(self._folder.root / each.name): each.name for each in self.choices()}
        return next(
            filter(None, (names.get(os.path.abspath(self._folder.root / n)) for n in wanted if n)), None
        )

    def choose(self, name: str) -> None:
        if all(each.name != name for each in self.choices()):
            raise NotFound(f"There is no code `{name[:200]}`.")
        path = self._folder.resolve(_CHOICE)
        path.parent.mkdir(exist_ok=True)
        write_whole(path, Chosen(code=name).model_dump_json().encode())

    def _in_folder(self) -> Iterator[CodeChoice]:
        root = self._folder.root
        for path in self._folder.files(root, (".rules",)):
            with contextlib.suppress(RuleError):
                header = _HEADER.search(read_rule_text(path))
                if header and header[1] == "amendment" and path.suffix == ".rules":
                    yield CodeChoice(
                        name=path.relative_to(root).as_posix(), kind="amendment", title=header[2]
                    )
                elif header and header[1] == "code":
                    name = f"{path.parent.relative_to(root).as_posix()}/"
                    yield CodeChoice(name=name, kind="folder", title=header[2])

    def load(self, name: str, as_of: str | None = None) -> Code:
        """The code as its files stand now."""
        if name in shipped_codes():
            return self._codes.get((name, as_of), None, lambda: load_code(name, as_of=as_of))
        path = self._folder.resolve(name)
        if not name or not path.exists():
            names = [choice.name for choice in self.choices()]
            hint = did_you_mean(name, names, f"Give one of {', '.join(names)}.")
            raise NotFound(f"There is no code `{name[:200]}`. {hint}")
        if path.is_dir():
            for file in rule_files(path.glob("*")):
                self._folder.resolve(file)
        else:
            self._folder.rule_file(name)
        code = self._codes.get((path, as_of), self.version(path), lambda: load_code(path, as_of=as_of))
        self.confine_settings(code)
        return code

    def unnamed(self, as_of: str | None) -> Code:
        """As for a command with no `--code`. A program's answers must not follow what a page chose."""
        if name := os.environ.get(ENVIRONMENT, "").strip():
            return self.load(name, as_of)
        return self._codes.get((None, as_of), None, lambda: load_code(as_of=as_of))

    def version(self, path: Path) -> Hashable:
        """Changes whenever a file does that the code at this path could read."""
        files = self._folder.files(path if path.is_dir() else path.parent, (".rules", ".csv", *_SETTINGS))
        return stamps(files)

    def confine_settings(self, code: Code) -> None:
        self.confine(code, *_SETTINGS)

    def confine_cases(self, code: Code) -> None:
        self.confine(code, "*.rules", "*.cases.yaml", "cases/*")

    def confine(self, code: Code, *patterns: str) -> None:
        """Refuses a code if one of these files beside its rules is a link that leads out of the folder."""
        for folder in code.folders:
            if not folder.is_relative_to(RULEBASE):
                for pattern in patterns:
                    for path in folder.glob(pattern):
                        self._folder.resolve(path)

    def checker(self, code: Code, only: Sequence[str] = (), strict: bool = False) -> Checker:
        key = code.id, code.folders, code.by_default, tuple(only), strict
        return self._checkers.get(key, code, lambda: Checker(code, only=only, strict=strict))


def stamps(files: Iterable[Path]) -> Hashable:
    """Changes whenever one of the files does, or appears, or goes."""
    found = set()
    for file in files:
        with contextlib.suppress(OSError):
            status = file.stat()
            found.add((file, status.st_mtime_ns, status.st_ctime_ns, status.st_size))
    return frozenset(found)
