"""What a user may wrongly take a run to have tested."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from ...analysis.cases.layers import amendment_of, layers_of
from ...language.code import Code
from .accounts import shortened


def reminders(code: Code, named: Sequence[str | Path]) -> Iterator[str]:
    layers = layers_of(code)
    for layer in layers if not named else ():
        if not layer.has_cases:
            yield (
                f"{layer.amendment.id} has no cases of its own, so nothing tests what it adds. "
                f"Put some in {shortened(layer.cases)}."
            )
    in_force = {layer.cases.resolve() for layer in layers}
    for path in map(Path, named):
        if (rules := amendment_of(path)) and path.resolve() not in in_force:
            yield f"{path} belongs to an amendment that is not in force. To use it, add `--code {rules}`."
