"""Checks subjects against a code: the entry point for programs, the command line and the workbench."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from ..codes.loading import DEFAULT_CODE, load_code
from ..language.code import Code
from ..network.program import compile_code
from .chainers.engines import choose_engine, make_chainer
from .findings.batch import Batch
from .findings.results import Results
from .subjects import Subjects


class Checker:
    """A code, compiled once, that can check any number of batches from any thread."""

    def __init__(
        self,
        code: Code | str | Path = DEFAULT_CODE,
        *,
        only: Sequence[str] = (),
        strict: bool = False,
        engine: str | None = None,
    ) -> None:
        self.code = code if isinstance(code, Code) else load_code(code)
        self.engine = choose_engine(engine)
        self._program = compile_code(self.code, [only] if isinstance(only, str) else only, strict)
        self._chainer = make_chainer(self._program, self.engine)

    def check(self, subjects: Subjects | Iterable[Mapping[str, object]]) -> Results:
        """Checks subjects that have been read, or records that map fact names to values as typed."""
        if not isinstance(subjects, Subjects):
            from ..inputs.projects.records import subjects_from_records

            subjects = subjects_from_records(self.code, subjects)
        return Results(Batch(self._program, subjects, self._chainer), self.engine)


def check_files(
    *inputs: str | Path,
    code: Code | str | Path = DEFAULT_CODE,
    only: Sequence[str] = (),
    set_facts: Mapping[str, str] | None = None,
    strict: bool = False,
    engine: str | None = None,
) -> Results:
    """Reads schedules, projects or models, joins them by id, and checks every subject."""
    from ..glazing.reading import read_subjects

    checker = Checker(code, only=only, strict=strict, engine=engine)
    return checker.check(read_subjects(checker.code, inputs, set_facts=set_facts))
