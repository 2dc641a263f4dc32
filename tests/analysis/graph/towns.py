"""Amendments written in a test, and the command line run in the test's own process."""

import contextlib
import io
import json
import textwrap
from pathlib import Path
from typing import NamedTuple

from muntin.apps.cli import run
from muntin.codes.loading import load_amendment_text

EXAMPLES = Path(__file__).resolve().parents[3] / "examples"


def ordinance(lines, base="ibc-2003", id="town"):
    return f'amendment {id} "Ordinance of {id}" amends {base}\n' + textwrap.dedent(lines).lstrip("\n") + "\n"


def amended(lines, base="ibc-2003"):
    return load_amendment_text(ordinance(lines, base), "town.rules")


def town_file(folder, lines, base="ibc-2003", id="town"):
    path = folder / f"{id}.rules"
    path.write_text(ordinance(lines, base, id), encoding="utf-8")
    return path


class Ran(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def command(*arguments):
    out, err = io.TextIOWrapper(io.BytesIO(), "utf-8"), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        status = run([str(argument) for argument in arguments])
    out.seek(0)
    return Ran(status, out.read(), err.getvalue())
