"""Finds the case files that belong to a code, and the codes that lie under its amendments."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from ..check.code import Code
from ..errors import UsageError
from ..loading import DEFAULT_CODE, RULEBASE, load_code

ENDING = ".cases.yaml"
_YAML = (".yaml", ".yml")


def own_case_files(code: Code) -> list[Path]:
    """The base code's `cases/` folder, then each amendment's own file."""
    beside = (case_file_of(rules) for rules in amendment_files(code))
    return [*base_case_files(code), *(path for path in beside if path.is_file())]


def base_case_files(code: Code) -> list[Path]:
    return _yaml_in(code.folders[0] / "cases") if code.folders else []


def case_file_of(amendment_file: Path) -> Path:
    return amendment_file.with_name(amendment_file.stem + ENDING)


def amendment_files(code: Code) -> list[Path]:
    """The file of each amendment in force, lowest first. An unsaved draft has none."""
    texts = {
        path: path.read_text("utf-8-sig", "replace")
        for folder in reversed(code.folders[1:])
        for path in sorted(folder.glob("*.rules"))
    }
    found = (
        next(
            (p for p, text in texts.items() if re.search(rf"(?m)^amendment +{re.escape(a.id)}\s", text)), None
        )
        for a in code.amendments
    )
    return [path for path in found if path]


def earlier_codes(code: Code) -> Iterator[Code]:
    """The code as it stood before each of its amendments, latest first."""
    if code.amendments:
        yield from map(load_code, reversed(amendment_files(code)[: len(code.amendments) - 1]))
        base = code.folders[0]
        yield load_code(DEFAULT_CODE if base.resolve() == RULEBASE.resolve() else base)


def named_case_files(named: Iterable[str | Path]) -> list[Path]:
    """The files that a user names, each once. A folder stands for the YAML files in it."""
    files: dict[Path, Path] = {}
    for path in map(Path, named):
        found = _yaml_in(path) if path.is_dir() else [path]
        if not found:
            raise UsageError(f"The folder {path} holds no .yaml case files.")
        if path.suffix == ".rules":
            raise UsageError(f"{path} holds rules, not cases. To test it, write `--code {path}`.")
        files.update({file.resolve(): file for file in found})
    return list(files.values())


def _yaml_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.glob("*") if path.suffix in _YAML and not path.name.startswith("."))
