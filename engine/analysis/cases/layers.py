"""Finds the case files that belong to a code, and the codes that lie under its amendments."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from ...base.errors import InputError, UsageError
from ...base.messages import listed
from ...codes.catalogue import shipped_id
from ...codes.loading import load_code
from ...language.code import Code
from ...language.syntax.tree import Amended, Edition

ENDING = ".cases.yaml"
# Notepad adds `.txt` to a name, and Windows hides it.
_YAML = r"\.ya?ml(\.txt)?"


class Layer(NamedTuple):
    """An amendment in force."""

    amendment: Amended
    rules: Path

    @property
    def cases(self) -> Path:
        """Where its own cases belong, whether or not it has any."""
        return case_file_of(self.rules)

    @property
    def has_cases(self) -> bool:
        return self.cases.is_file()


def layers_of(code: Code) -> list[Layer]:
    """Lowest first."""
    return list(map(Layer, code.amendments, code.source.amendment_files))


def own_case_files(code: Code) -> list[Path]:
    """The base code's `cases/` folder, then each amendment's own file."""
    return [*base_case_files(code), *(layer.cases for layer in layers_of(code) if layer.has_cases)]


def base_case_files(code: Code) -> list[Path]:
    """With those of the codes that it is based on, and of the files that it includes."""
    return [
        path
        for edition in code.source.editions
        for path in (*edition_case_files(edition), *filter(Path.is_file, edition.included_cases))
    ]


def edition_case_files(edition: Edition) -> list[Path]:
    return _yaml_in(edition.folder / "cases")


def case_file_of(amendment_file: Path) -> Path:
    return amendment_file.with_name(amendment_file.stem + ENDING)


def amendment_of(case_file: Path) -> Path | None:
    rules = Path(str(case_file).removesuffix(ENDING) + ".rules")
    return rules if case_file.name.endswith(ENDING) and rules.is_file() else None


def amendment_beside(named: Iterable[str | Path]) -> Path | None:
    """The amendment that these case files belong to. Of several, the one that builds on the others."""
    found = [rules for path in named if (rules := amendment_of(Path(path)))]
    for rules in found:
        stack = load_code(rules).source.amendment_files if len(found) > 1 else [rules]
        if {path.resolve() for path in found} <= {path.resolve() for path in stack}:
            return rules
    if found:
        raise UsageError(
            f"These cases belong to separate amendments, {listed([str(path) for path in found])}. "
            "Test one at a time, or choose with `--code`."
        )
    return None


def refuse_misnamed(layer: Layer) -> None:
    """A file that is nearly the amendment's own would otherwise be passed over without a word."""
    if not layer.has_cases:
        nearly = rf"(?i){re.escape(layer.rules.stem)}(\.rules)?[._ -]?(case|test)s?({_YAML}|\.txt)?"
        for path in sorted(layer.rules.parent.iterdir()):
            if re.fullmatch(nearly, path.name) and path.is_file():
                raise InputError(f"{path} would not be run. Rename it {case_file_of(layer.rules).name}.")


def earlier_codes(code: Code, layers: list[Layer]) -> Iterator[tuple[int, Code]]:
    """The code as it stood before each of its amendments, latest first, with how many it then had."""
    for depth in reversed(range(1, len(layers))):
        rules = layers[depth - 1].rules
        yield depth, load_code(shipped_id(rules) or rules, as_of=code.source.as_of or None)
    if layers:
        yield 0, load_code(shipped_id(code.home) or code.home)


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
