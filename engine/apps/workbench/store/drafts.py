"""An amendment that is being written: the code beneath it, the code that it makes, and its faults."""

from functools import partial
from pathlib import Path

from pydantic import BaseModel, Field

from ....base.errors import Problem
from ....codes.amending.stacking import read_stack
from ....codes.loading import load_amendment_text, shipped_codes
from ....language.code import Code
from ....language.parsing.rule_files import LARGEST_FILE
from ..recent import Recent
from ..refusals import TooLarge
from .codes import Codes
from .folder import WorkingFolder


class Draft(BaseModel, extra="forbid"):
    file: str = Field(description="Its path in the working folder. The file need not exist.")
    text: str


class Fault(BaseModel):
    message: str
    help: str
    line: int | None = Field(description="From 1. Null if the fault is in another file.")
    column: int
    length: int


class Drafts:
    def __init__(self, folder: WorkingFolder, codes: Codes) -> None:
        self._folder, self._codes = folder, codes
        self._latest: Recent[Code] = Recent(2)

    def path(self, draft: Draft) -> Path:
        if len(draft.text.encode()) > LARGEST_FILE:
            raise TooLarge(f"A rule file can be at most {LARGEST_FILE // 1_000_000} MB. Split it in two.")
        return self._folder.rule_file(draft.file)

    def amended(self, draft: Draft, as_of: str | None = None) -> Code:
        path = self.path(draft)
        load = partial(load_amendment_text, draft.text, path, as_of=as_of)
        # Its redline, proof and cases are each asked for apart.
        code = self._latest.get((path, as_of), (draft.text, self._codes.version(path)), load)
        self._codes.confine_settings(code)
        return code

    def load_with_cases(self, draft: Draft) -> tuple[Code, Code]:
        """For work that will read the case files too."""
        old, new = self.load(draft)
        self._codes.confine_cases(new)
        return old, new

    def load(self, draft: Draft) -> tuple[Code, Code]:
        """The code without the draft, and with it."""
        path, new = self.path(draft), self.amended(draft)
        stack, base = read_stack(draft.text.removeprefix("\ufeff"), path, shipped_codes())
        return self._codes.load(str(stack[-2].path if len(stack) > 1 else base)), new

    def fault(self, draft: Draft, problem: Problem) -> Fault:
        place, plain = problem.place, self._folder.without_root
        is_own = place.file == str(self.path(draft))
        elsewhere = f"{place.file}, line {place.line}: " if place.line and not is_own else ""
        return Fault(
            message=plain(elsewhere + problem.message),
            help=plain(problem.help),
            line=place.line if is_own else None,
            column=place.column,
            length=place.length,
        )
