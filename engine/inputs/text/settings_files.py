"""Reads the YAML files that lie beside a code's rules, and checks their shape."""

from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any

from ...base.errors import InputError, did_you_mean
from ...language.code import Code
from .safe_yaml import load_yaml


def settings_files(code: Code, name: str, keys: Collection[str]) -> Iterator[tuple[Path, dict[str, Any]]]:
    """The base code's file first, and the last amendment's last."""
    for folder in dict.fromkeys(code.folders):
        if (path := folder / name).is_file():
            document = load_yaml(path)
            # An amendment may lie beside a project or a legend of the same name.
            if isinstance(document, dict) and not document.keys().isdisjoint(keys):
                yield path, mapping(str(path), document, keys)


def mapping(place: str, value: Any, keys: Collection[str] | None = None) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise InputError(f"{place}: this must be lines of the form `key: value`.")
    for key in value:
        if keys is not None and key not in keys:
            hint = did_you_mean(key, keys, f"The keys are {', '.join(keys)}.")
            raise InputError(f"{place}: there is no key `{key}`. {hint}")
    return value


def text(place: str, value: Any) -> str:
    if not isinstance(value, str):
        raise InputError(f"{place}: this must be plain text. Put quotes round it if it starts with a brace.")
    return value


def texts(place: str, value: Any) -> tuple[str, ...]:
    """One text, or a list of them."""
    return tuple(text(place, each) for each in (value if isinstance(value, list) else [value]) if each != "")


def text_mapping(place: str, value: Any, keys: Collection[str] | None = None) -> dict[str, str]:
    return {key: text(f"{place}, `{key}`", each) for key, each in mapping(place, value, keys).items()}
