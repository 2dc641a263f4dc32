"""Checks subjects against a code."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from ..codes.loading import load_code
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
        code: Code | str | Path | None = None,
        *,
        only: Sequence[str] = (),
        strict: bool = False,
        engine: str | None = None,
    ) -> None:
        self.code = code if isinstance(code, Code) else load_code(code)
        self.engine = choose_engine(engine)
        self._program = compile_code(self.code, [only] if isinstance(only, str) else only, strict)
        self._chainer = make_chainer(self._program, self.engine)

    def __reduce__(self) -> tuple[object, ...]:
        """Another process compiles it again."""
        program = self._program
        return partial(type(self), only=program.only, strict=program.strict, engine=self.engine), (self.code,)

    def check(self, subjects: Subjects) -> Results:
        return Results(Batch(self._program, subjects, self._chainer), self.engine)
