"""Finds the case files that belong to a code, and the codes that lie under its amendments."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from ..check.code import Code
from ..errors import InputError, MuntinError, RuleError, UsageError
from ..loading import DEFAULT_CODE, RULEBASE, load_code
from ..syntax.files import read_rule_text
from ..syntax.tree import Amended, Change

ENDING = ".cases.yaml"
# Notepad adds `.txt` to a name, and Windows hides it.
_YAML = r"\.ya?ml(\.txt)?"
_RULES = ("*.rules", "*.txt")
_LONG_AGO = "1900-01-01"


class Layer(NamedTuple):
    """An amendment in force."""

    amendment: Amended
    rules: Path | None
    """None for a draft that has not been saved."""

    @property
    def cases(self) -> Path | None:
        """Where its own cases belong, whether or not it has any."""
        return case_file_of(self.rules) if self.rules else None

    @property
    def has_cases(self) -> bool:
        return bool(self.cases and self.cases.is_file())


def layers_of(code: Code) -> list[Layer]:
    """Lowest first."""
    placed = zip(code.amendments, code.folders[1:], strict=True)
    return [Layer(amendment, _file_of(code, amendment, folder)) for amendment, folder in placed]


def own_case_files(code: Code) -> list[Path]:
    """The base code's `cases/` folder, then each amendment's own file."""
    beside = (layer.cases for layer in layers_of(code))
    return [*base_case_files(code), *(path for path in beside if path and path.is_file())]


def base_case_files(code: Code) -> list[Path]:
    return _yaml_in(code.folders[0] / "cases") if code.folders else []


def case_file_of(amendment_file: Path) -> Path:
    return amendment_file.with_name(amendment_file.stem + ENDING)


def refuse_misnamed(layer: Layer) -> None:
    """A file that is nearly the amendment's own would otherwise be passed over without a word."""
    if layer.rules and not layer.has_cases:
        nearly = rf"(?i){re.escape(layer.rules.stem)}(\.rules)?[._ -]?(case|test)s?({_YAML}|\.txt)?"
        for path in sorted(layer.rules.parent.iterdir()):
            if re.fullmatch(nearly, path.name) and path.is_file():
                raise InputError(f"{path} would not be run. Rename it {case_file_of(layer.rules).name}.")


def earlier_codes(code: Code, layers: list[Layer]) -> Iterator[tuple[int, Code]]:
    """The code as it stood before each of its amendments, latest first, with how many it then had."""
    for depth in reversed(range(1, len(layers))):
        if rules := layers[depth - 1].rules:
            yield depth, _load_alike(code, rules)
    if layers:
        base = code.folders[0]
        yield 0, load_code(DEFAULT_CODE if base.resolve() == RULEBASE.resolve() else base)


def named_case_files(named: Iterable[str | Path]) -> list[Path]:
    """The files that a user names, each once. A folder stands for the YAML files in and under it."""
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
    return sorted(
        path
        for path in folder.rglob("*")
        if re.search(rf"(?i){_YAML}$", path.name)
        and not any(part.startswith(".") for part in path.relative_to(folder).parts)
    )


def _file_of(code: Code, amendment: Amended, folder: Path) -> Path | None:
    """A code records only an amendment's id and folder, and two drafts in one folder can share an id."""
    files = [path for ending in _RULES for path in sorted(folder.glob(ending)) if _declares(path, amendment)]
    if len(files) > 1:
        files = [path for path in files if _makes_the_changes(code, amendment, path)]
    with_cases = [path for path in files if case_file_of(path).is_file()]
    if len({case_file_of(path).read_bytes() for path in with_cases}) > 1:
        raise InputError(
            f"{with_cases[0]} and {with_cases[1]} are the same amendment, with different cases. "
            f"Give one of them another id in place of `{amendment.id}`."
        )
    return next(iter(with_cases or files), None)


def _declares(path: Path, amendment: Amended) -> bool:
    try:
        text = read_rule_text(path) if path.is_file() else ""
    except RuleError:
        return False
    return bool(re.search(rf"(?m)^amendment\s+{re.escape(amendment.id)}\s", text))


def _makes_the_changes(code: Code, amendment: Amended, path: Path) -> bool:
    def changes(of: Code) -> list[tuple[str, Change]]:
        return [entry for entry in of.source.history if entry[1].amendment == amendment]

    try:
        other = _load_alike(code, path)
    except MuntinError:
        return False
    if amendment == code.amendments[-1]:
        return (other.source.blocks, other.amendments) == (code.source.blocks, code.amendments)
    return changes(other) == changes(code)


def _load_alike(code: Code, rules: Path) -> Code:
    """Loads an amendment, leaving out any below it that the code's own date left out."""
    return load_code(rules, as_of=max(amendment.effective or _LONG_AGO for amendment in code.amendments))
