"""The options that several commands share."""

import functools
import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import click

from ...base.errors import UsageError
from .output import progress_bar, tell, tell_problems
from .protection import watch

if TYPE_CHECKING:
    from ...language.code import Code
    from ...runtime.findings.results import Results
    from ...runtime.subjects import Subjects

Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]
FILE = click.Path(dir_okay=False, path_type=Path)
_OTHER_FORMATS = ("csv", "xlsx", "html", "svg", "png", "jpg", "jpeg", "pdf", "docx")
"""A file so named that held plain text would not open."""
_INPUT_ENDINGS = (".csv", ".tsv", ".xlsx", ".xlsm", ".yaml", ".yml", ".json", ".ifc", ".pdf")


class _Output(click.Path):
    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        path = super().convert(value, param, ctx)
        watch(Path(os.fsdecode(path)))
        return path


OUTPUT = _Output(dir_okay=False, path_type=Path)
"""A file to write. It is not replaced if the run reads it."""


def _all(*decorators: Decorator) -> Decorator:
    return lambda function: functools.reduce(
        lambda inner, outer: outer(inner), reversed(decorators), function
    )


def _as_one(name: str, group: Any, *options: Decorator) -> Decorator:
    """Adds the options, and passes them on as one argument: the named tuple `group`."""

    def gather(function: Callable[..., Any]) -> Callable[..., Any]:
        @functools.wraps(function)
        def gathered(**given: Any) -> Any:
            given[name] = group(*(given.pop(field) for field in group._fields))
            return function(**given)

        return gathered

    return _all(*options, gather)


def rules_named(code: str, advice: str = "Give an amendment file, or a folder of rules.") -> str:
    """Refuses an input in a code's place, where each of its rows would be reported as a faulty rule."""
    path = Path(code)
    inside = {each.suffix.lower() for each in path.glob("*")} if code and os.path.isdir(code) else set()
    if (path.suffix.lower() in _INPUT_ENDINGS and os.path.isfile(code)) or (
        inside & set(_INPUT_ENDINGS) and ".rules" not in inside
    ):
        raise UsageError(f"{code} is not a code: it holds no rules. {advice}")
    return code


def load_rules(code: str | None, as_of: str | None, inputs: Sequence[str] = ()) -> "Code":
    """Loads a code, and tells the user of anything in it that loads but cannot be meant."""
    from ...codes.loading import load_code

    loaded = None
    if code is None and inputs:
        from ...inputs.projects.reader import code_of_projects

        loaded = code_of_projects(inputs, as_of)
    loaded = loaded or load_code(code, as_of=as_of)
    for warning in loaded.warnings:
        tell(warning.render("warning"))
    return loaded


as_of_option: Decorator = click.option(
    "--as-of", metavar="DATE", help="Use the amendments in force on this date, such as 2026-03-01."
)
code_options = _all(
    click.option(
        "--code",
        metavar="CODE",
        callback=lambda _context, _option, code: code and rules_named(code),
        help="An id from `muntin codes`, an amendment file, or a folder of rules. "
        "By default a project's `code:`, then MUNTIN_CODE, then ibc-2003.",
    ),
    as_of_option,
)


class Scope(NamedTuple):
    only: Sequence[str]
    strict: bool
    engine: str | None


finding_options = _as_one(
    "scope",
    Scope,
    click.option(
        "--only", multiple=True, metavar="CLAUSE", help="Only this clause and those under it. Repeatable."
    ),
    click.option("--strict", is_flag=True, help="Presume nothing."),
    click.option("--engine", type=click.Choice(["rete", "columns"]), help="Which chainer runs the rules."),
)


def output_options(*more_formats: str) -> Decorator:
    """Adds `format` and `output`. With no --format, the output file's ending chooses it."""
    formats = ("text", "json", *more_formats)

    def decorate(function: Callable[..., Any]) -> Callable[..., Any]:
        @functools.wraps(function)
        def with_format(*, format: str | None, output: Path | None, **others: Any) -> Any:
            ending = output.suffix.lower().lstrip(".") if output else ""
            if not format and ending in _OTHER_FORMATS and ending not in formats:
                endings = ", ".join(f".{each}" for each in ("txt", *formats[1:]))
                raise UsageError(
                    f"This command cannot write a .{ending} file. End the name in one of {endings}."
                )
            return function(
                format=format or (ending if ending in formats else "text"), output=output, **others
            )

        return _all(
            click.option(
                "--format", type=click.Choice(formats), help="By default text, or as the -o file's name ends."
            ),
            click.option("-o", "--output", type=OUTPUT, help="Write to this file."),
        )(with_format)

    return decorate


class Reading(NamedTuple):
    """How to read the inputs."""

    set_facts: Sequence[str] = ()
    column: Sequence[str] = ()
    mapping: Path | None = None
    legend: Path | None = None
    sheet: str | None = None
    confirm: bool = False

    @property
    def files(self) -> list[Path]:
        return [path for path in (self.mapping, self.legend) if path]

    def keywords(self) -> dict[str, Any]:
        return {
            "set_facts": _pairs("--set", "FACT=VALUE", self.set_facts, str.partition),
            "columns": _pairs("--column", "HEADER=FACT", self.column, str.rpartition),
            "mapping_file": self.mapping,
            "legend": self.legend,
            "sheet": self.sheet,
            "confirm": self.confirm,
        }

    def read(self, code: "Code", inputs: Sequence[str | Path]) -> "Subjects":
        """Reads and joins the inputs, and tells the user of any bad cells."""
        from ...glazing.reading import read_subjects

        with progress_bar("Reading") as progress:
            subjects = read_subjects(code, inputs, progress=progress, **self.keywords())
        tell_problems(subjects.problems)
        if subjects.proposals:
            tell("note: remarks or the names of rooms propose some facts. To take them, add --confirm.")
        return subjects


reading_options = _as_one(
    "reading",
    Reading,
    click.option(
        "--set",
        "set_facts",
        multiple=True,
        metavar="FACT=VALUE",
        help="A fact for every subject that does not state it. Repeatable.",
    ),
    click.option(
        "--column",
        multiple=True,
        metavar="HEADER=FACT",
        help="Read a column as this fact, or `ignore` it. Repeatable.",
    ),
    click.option("--mapping", type=FILE, help="A file of such column readings."),
    click.option("--legend", type=FILE, help="A file that says what each type code stands for."),
    click.option("--sheet", metavar="NAME", help="The sheet of a workbook or drawing set to read."),
    click.option(
        "--confirm", is_flag=True, help="Take as facts what remarks and the names of rooms propose."
    ),
)


class Checking(NamedTuple):
    """What the commands that check inputs have in common."""

    code: str | None
    as_of: str | None
    scope: Scope
    reading: Reading

    def load(self, inputs: Sequence[str]) -> "Code":
        return load_rules(self.code, self.as_of, inputs)

    def results(self, inputs: Sequence[str]) -> "Results":
        from ...runtime.checker import Checker
        from ..bulk import engine_for

        checker = Checker(self.load(inputs), **self.scope._asdict())
        subjects = self.reading.read(checker.code, inputs)
        if (chosen := engine_for(len(subjects), self.scope.engine)) != self.scope.engine:
            checker = Checker(checker.code, **self.scope._replace(engine=chosen)._asdict())
        return checker.check(subjects)


checking_options = _as_one("checking", Checking, code_options, finding_options, reading_options)


def _pairs(
    flag: str, shape: str, written: Sequence[str], split: Callable[[str, str], tuple[str, str, str]]
) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for text in written:
        name, sign, value = (part.strip() for part in split(text, "="))
        if not sign or not name:
            raise UsageError(
                f"{flag} needs {shape}, but has `{text}`. Put quotes round it if it has a space."
            )
        if pairs.setdefault(name, value) != value:
            raise UsageError(f"{flag} gives `{name}` twice, as `{pairs[name]}` and as `{value}`.")
    return pairs
