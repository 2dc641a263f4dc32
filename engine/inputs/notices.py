"""What a report must say of the code that was used, from the `notices.yaml` beside its rules."""

from pathlib import Path
from typing import Any

from ..base.cache import cached
from ..codes.catalogue import is_shipped
from ..language.code import Code
from ..runtime.subjects import Subjects
from .cells.vocabulary import CONDITIONS, shaped
from .remarks.conditions import holds
from .text.safe_yaml import load_yaml

FILE_NAME = "notices.yaml"
_UNCHOSEN = "when no code was chosen"
_SHAPE = [{"codes": [""], _UNCHOSEN: "", "say": "", **CONDITIONS}]


def code_notices(code: Code, subjects: Subjects) -> list[str]:
    ids = {edition.id for edition in code.source.editions}
    paths = (path for folder in dict.fromkeys(code.folders) if (path := folder / FILE_NAME).is_file())
    found = (
        entry["say"]
        for path in paths
        for entry in _entries(path)
        if (not entry["codes"] or ids.intersection(entry["codes"]))
        and (code.by_default or entry[_UNCHOSEN] != "yes")
        and (not entry["when"] or holds(code, subjects, entry).any())
    )
    return list(dict.fromkeys(found))


def _entries(path: Path) -> list[dict[str, Any]]:
    def read() -> list[dict[str, Any]]:
        document = load_yaml(path)
        # An amendment may lie beside another file of this name.
        entries: list[dict[str, Any]] = shaped(
            document if isinstance(document, list) else [], _SHAPE, str(path)
        )
        return entries

    return cached("notices", [path, Path(__file__)], read) if is_shipped(str(path)) else read()
