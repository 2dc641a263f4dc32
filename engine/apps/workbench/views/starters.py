"""The first lines of an amendment, and instructions to start from for one provision."""

import re
import textwrap
import unicodedata
from dataclasses import replace
from itertools import count
from pathlib import Path

from pydantic import BaseModel

from ....codes.loading import shipped_codes
from ....language.code import Code
from ....language.syntax import tree as t
from ....language.syntax.layout import INDENT, block_text, quoted


class Starter(BaseModel):
    label: str
    text: str


def first_line(code: Code, base: str, title: str, folder: Path) -> tuple[str, Path]:
    """With a file in the folder that is named after the title, and does not exist yet."""
    plain = unicodedata.normalize("NFKD", title).encode("ascii", "ignore").decode()
    stem = "-".join(re.findall(r"[a-z0-9]+", plain.lower()))[:60].strip("-") or "amendment"
    taken = {*shipped_codes(), code.source.id, *(amendment.id for amendment in code.amendments)}
    ids = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    id = next(id for id in ids if id not in taken and not (folder / f"{id}.rules").exists())
    title = " ".join(re.sub('["“”]', "'", title).split())
    return f"amendment {id} {quoted(title)} amends {base}\n", folder / f"{id}.rules"


def starters_for(code: Code, id: str) -> list[Starter]:
    # The checked provisions have their names resolved, and are no longer as they were written.
    written = (
        each for block in code.source.blocks if isinstance(block, t.Provision) for each in block.family()
    )
    provision = next(each for each in written if each.id == id)
    own = _without_exceptions(provision)
    keeping = " keeping its exceptions" if own != provision else ""
    text = textwrap.indent(block_text(own), INDENT)
    starters = [Starter(label="Edit its text", text=f"replace {id}{keeping} with\n{text}\n")]
    if provision.kind != "table":
        starters.append(Starter(label="Add a condition", text=f"amend {id}: add condition \n"))
        number = next(n for n in count(1) if f"{id} exception {n}" not in code.provisions)
        exception = f'add to {id}\n{INDENT}exception {number} "Local exception"\n{INDENT * 2}when \n'
        starters.append(Starter(label="Add an exception", text=exception))
    return [*starters, Starter(label="Delete it", text=f"delete {id}\n")]


def _without_exceptions(provision: t.Provision) -> t.Provision:
    body = (
        _without_exceptions(line) if isinstance(line, t.Provision) else line
        for line in provision.body
        if not (isinstance(line, t.Provision) and line.kind == "exception")
    )
    return replace(provision, body=tuple(body))
