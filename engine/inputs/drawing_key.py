"""Reads a rulebase's drawing.yaml, which says what its facts mean in a drawing or a description."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any

from ..base.errors import InputError, did_you_mean
from ..base.units import ANGLE, LENGTH, describe_dimension
from ..language.code import Code
from .text.safe_yaml import load_yaml

FILE_NAME = "drawing.yaml"
_SHAPES = {"levels": list, "listed": list, "surfaces": dict, "beside": dict}
_SHAPE_NAMES = {str: "plain text", list: "a list of facts", dict: "facts, each with a caption"}


@dataclass(frozen=True)
class DrawingKey:
    width: str = ""
    height: str = ""
    bottom: str = ""
    slope: str = ""
    ground: str = "ground"
    noun: str = ""
    adjective: str = ""
    levels: list[str] = field(default_factory=list)
    surfaces: Mapping[str, str] = field(default_factory=dict)
    beside: Mapping[str, str] = field(default_factory=dict)
    listed: list[str] = field(default_factory=list)

    @property
    def compared(self) -> set[str]:
        """The facts whose limits are shown."""
        return {*self.levels, *self.surfaces, *self.beside, *self.listed}


@functools.lru_cache(maxsize=8)
def drawing_key(code: Code) -> DrawingKey:
    """A key in an amendment's folder replaces the same key of the base code."""
    settings: dict[str, Any] = {}
    for folder in dict.fromkeys(code.folders):
        if (path := folder / FILE_NAME).is_file():
            document = load_yaml(path) or {}
            if not isinstance(document, dict):
                raise InputError(f"{path} must map keys to facts, as in `width: FACT`.")
            # An amendment may lie beside a project of the same name.
            if "subjects" not in document:
                for key, value in document.items():
                    _check(code, f"{path}, `{key}`", key, value)
                settings |= document
    return DrawingKey(**settings)


def _check(code: Code, place: str, key: str, value: Any) -> None:
    keys = [known.name for known in fields(DrawingKey)]
    if key not in keys:
        hint = did_you_mean(key, keys, f"The keys are {', '.join(keys)}.")
        raise InputError(f"{place}: there is no such key. {hint}")
    shape = _SHAPES.get(key, str)
    names = [value] if shape is str else value
    captions = value.values() if isinstance(value, dict) else ()
    if not isinstance(value, shape) or not all(isinstance(text, str) for text in (*names, *captions)):
        raise InputError(f"{place}: this must be {_SHAPE_NAMES[shape]}.")
    for name in names if key != "ground" else ():
        if name not in code.facts and name not in code.derived:
            hint = did_you_mean(name, [*code.facts, *code.derived])
            raise InputError(f"{place}: there is no fact or value `{name}`. {hint}".strip())
        kind, wanted = code.kind(name), ANGLE if key == "slope" else LENGTH
        if key in ("noun", "adjective"):
            if kind.family != "choice":
                raise InputError(f"{place}: `{name}` is {kind.describe()}, but a choice is needed.")
        elif kind.family != "number" or (key != "listed" and kind.dimension != wanted):
            needed = "a quantity" if key == "listed" else describe_dimension(wanted)
            raise InputError(f"{place}: `{name}` is {kind.describe()}, but {needed} is needed.")
