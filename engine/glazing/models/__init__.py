"""Panes and their facts, measured from an IFC building model (see docs/reference/models.md)."""

from collections.abc import Callable
from pathlib import Path

from ...base.errors import InputError
from ...language.code import Code
from .model import Measured, Model, ModelPane

__all__ = ["Measured", "Model", "ModelPane", "read_model"]


def read_model(path: Path, code: Code, progress: Callable[[int, int], None] | None = None) -> Model:
    """Measure the panes of a model for a code, calling `progress(done, total)` along the way."""
    try:
        import ifcopenshell.geom  # noqa: F401
    except ImportError as error:
        raise InputError(
            f"{path}: reading an IFC model needs the `ifc` extra, which is not installed "
            f'({error}). In your checkout of Muntin, run: pip install ".[ifc]"'
        ) from None
    from .reader import read

    return read(path, code, progress)
