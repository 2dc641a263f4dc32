"""The working folder. Every path that a request names is resolved here, and none leads out."""

import hashlib
import os
import threading
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path

from ....analysis.cases.layers import case_file_of
from ....base.whole_files import write_whole
from ....inputs.limits import YAML_BYTES
from ....inputs.text.decoding import read_text
from ....language.parsing.rule_files import read_rule_text
from ..refusals import Conflict, Forbidden, NotFound, Refusal

_DEEPEST = 3
_MOST_FOLDERS = 500


class WorkingFolder:
    def __init__(self, root: Path) -> None:
        self.root = root.resolve()
        self._saving = threading.Lock()

    def resolve(self, written: str | Path) -> Path:
        """The real place of a path, after `..` and symbolic links."""
        try:
            path = (self.root / written).resolve()
        except (OSError, RuntimeError, ValueError):
            raise Refusal(f"{str(written)[:200]!r} cannot be the name of a file.") from None
        if not path.is_relative_to(self.root):
            raise Forbidden(
                f"{self.without_root(str(written))} lies outside the working folder. Copy it into the folder."
            )
        return path

    def without_root(self, message: str) -> str:
        return message.replace(f"{self.root}{os.sep}", "") if self.root.name else message

    def files(self, top: Path, endings: tuple[str, ...]) -> Iterator[Path]:
        """Those near the top, since someone may serve their whole home. Links that lead out are skipped."""
        for parent, folders, files in islice(os.walk(top), _MOST_FOLDERS):
            deeper = len(Path(parent).relative_to(top).parts) < _DEEPEST
            folders[:] = sorted(name for name in folders if deeper and not name.startswith("."))
            for name in sorted(name for name in files if name.lower().endswith(endings)):
                path = Path(parent, name)
                if Path(os.path.realpath(path)).is_relative_to(self.root) and path.is_file():
                    yield path

    def rule_file(self, written: str) -> Path:
        path = self.resolve(written)
        if path.suffix != ".rules" or any(part.startswith(".") for part in path.relative_to(self.root).parts):
            raise Refusal("A rule file's name ends in .rules and is not hidden, as in springfield.rules.")
        return path

    def read_rules(self, written: str) -> tuple[str, str]:
        """A rule file's text, and the version to hand back on saving it."""
        path = self.rule_file(written)
        # The version is taken first, so that a change between the two reads is a conflict and no loss.
        if (version := _version(path)) is None:
            raise NotFound(f"There is no file {written} in the working folder.")
        return read_rule_text(path), version

    def read_cases(self, rules: Path) -> str | None:
        """The text of an amendment's case file, if it has one."""
        path = self.resolve(case_file_of(rules))
        return read_text(path, YAML_BYTES) if _version(path) else None

    def edit_cases(self, rules: Path, edit: Callable[[str, str], str]) -> str:
        """Rewrites an amendment's case file from its text and its name, and returns that name."""
        path = case_file_of(rules)
        name = path.relative_to(self.root).as_posix()
        if not rules.is_file():
            raise NotFound(f"Save {rules.name} first. Its cases are kept beside it.")
        with self._saving:
            write_whole(self.resolve(path), edit(self.read_cases(rules) or "", name).encode())
        return name

    def save_rules(self, written: str, text: str, version: str | None) -> str:
        """Replaces that version of the file, or with None makes a new file. Returns the new version."""
        path, content = self.rule_file(written), text.encode()
        if not path.parent.is_dir():
            raise NotFound(f"{written} cannot be saved, because its folder does not exist.")
        with self._saving:
            found = _version(path)
            if version is None and path.exists():
                raise Conflict(f"{written} exists already, and was not replaced. Save under another name.")
            if found is not None and found != version:
                raise Conflict(
                    f"{written} has changed since you opened it, and was not replaced. "
                    "Save under another name, or open the file again."
                )
            write_whole(path, content)
        return hashlib.sha256(content).hexdigest()


def _version(path: Path) -> str | None:
    if not path.is_file():
        if path.exists():
            raise Refusal(f"{path} is not an ordinary file.")
        return None
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()
