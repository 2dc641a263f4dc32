"""Where the shipped codes lie."""

import functools
import os
import re
from pathlib import Path
from typing import NamedTuple

from ..base.messages import listed
from ..base.shipped import data_folder

DEFAULT_CODE = "ibc-2003"
RULEBASE = data_folder("rulebase")
_EDITIONS = RULEBASE / "editions"
_AMENDMENTS = RULEBASE / "amendments"
_ENGINE = Path(__file__).parents[1]
_READ = (".rules", ".csv", ".yaml", ".lark", ".py")
_FIRST_LINE = re.compile(r'(?m)^(?:code|amendment) +\S+ +"([^"]*)"(?:\s+amends +(\S+))?')


class Listed(NamedTuple):
    id: str
    title: str
    amends: str = ""


def listing() -> list[Listed]:
    """Every shipped code. Only their first lines are read, as loading them all would take seconds."""
    files = {id: sorted(folder.glob("*.rules"), reverse=True) for id, folder in whole_codes().items()}
    files |= {id: [path] for id, path in shipped_amendments().items()}
    found = []
    for id, paths in files.items():
        matches = (_FIRST_LINE.search(path.read_text(encoding="utf-8")) for path in paths)
        title, amends = next((match.groups("") for match in matches if match), (id, ""))
        found.append(Listed(id, title, amends))
    return found


@functools.cache
def whole_codes() -> dict[str, Path]:
    """The folder of each shipped code that is no amendment, by its id."""
    editions = sorted({path.parent for path in _EDITIONS.glob("*/*.rules")})
    return {DEFAULT_CODE: RULEBASE, **{folder.name: folder for folder in editions}}


def shipped_amendments() -> dict[str, Path]:
    return {path.stem: path for path in sorted(_AMENDMENTS.glob("*.rules"))}


def shipped_codes() -> tuple[str, ...]:
    return (*whole_codes(), *shipped_amendments())


def likely_code(written: str) -> str:
    """Help for a name that is no id: the codes whose id or title has its words, or the nearest years."""
    words = set(re.findall(r"[a-z]+|\d+", written.lower()))
    years = {word for word in words if re.fullmatch(r"(19|20)\d\d", word)}
    named = {each.id: set(re.findall(r"[a-z]+|\d+", f"{each.id} {each.title}".lower())) for each in listing()}
    by_id = [id for id in named if words <= set(id.split("-"))]
    if words and (alike := by_id or [id for id in named if words <= named[id]]):
        return f"Did you mean {listed([f'`{id}`' for id in alike], 'or')}?"
    family = [id for id in named if words - years and words - years <= named[id]]
    if len(years) != 1 or not family:
        return ""
    year = years.pop()
    if swapped := [id for id in family if sorted(id[-4:]) == sorted(year)]:
        return f"Did you mean `{swapped[0]}`?"
    near = [id for id in family if id[-4:] < year][-1:] + [id for id in family if id[-4:] > year][:1]
    return f"Muntin holds no edition of {year}. Did you mean {listed([f'`{id}`' for id in near], 'or')}?"


def shipped_id(path: Path) -> str | None:
    """The id of the shipped code that this folder or file is."""
    homes = {**whole_codes(), **shipped_amendments()}
    return next((id for id, home in homes.items() if home.resolve() == path.resolve()), None)


def is_shipped(file: str) -> bool:
    return file.startswith(f"{RULEBASE}{os.sep}")


def shipped_inputs() -> list[str]:
    """Every file that the checked form of a shipped code depends on."""
    layers = [_ENGINE / layer for layer in ("base", "language", "network", "codes")]
    return _files([RULEBASE, data_folder("grammar"), *layers], {"cases"})


def everything_shipped() -> list[str]:
    """Every file that the results of a shipped code's cases may depend on."""
    return _files([RULEBASE, data_folder("grammar"), _ENGINE], {"apps", "outputs"})


def _files(trees: list[Path], left_out: set[str]) -> list[str]:
    found: list[str] = []
    for tree in trees:
        for folder, inside, names in os.walk(tree):
            inside[:] = sorted(set(inside) - left_out - {"__pycache__"})
            found += (folder + os.sep + name for name in sorted(names) if name.endswith(_READ))
    return found
