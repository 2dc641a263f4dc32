"""Makes variants of subjects, to be checked together."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from ..inputs.cells.columns import constant, without_unused
from ..runtime.numerals import Numerals
from ..runtime.subjects import BLANK, Entry, FactColumn, Subjects


def varied(subjects: Subjects, trials: Sequence[tuple[int, Mapping[str, Entry]]]) -> Subjects:
    """A subject for each trial: that row, with those entries in place of its own."""
    rows = np.array([row for row, _ in trials], np.intp)
    placed: dict[str, dict[int, Entry]] = defaultdict(dict)
    for at, (_, entries) in enumerate(trials):
        for name, entry in entries.items():
            placed[name][at] = entry
    columns = {}
    for name in dict.fromkeys([*subjects.columns, *placed]):
        old = subjects.columns.get(name) or constant(BLANK, 1)
        # Telling entries apart by their identity is far quicker than by their fractions.
        new = {id(entry): entry for entry in placed[name].values()}
        positions = {key: position for position, key in enumerate(new)}
        codes = np.broadcast_to(old.codes, len(subjects)).take(rows) + len(new)
        codes[list(placed[name])] = [positions[id(entry)] for entry in placed[name].values()]
        if isinstance(old.entries, Numerals):
            columns[name] = FactColumn(old.entries.after([*new.values()]), codes)
        else:
            columns[name] = without_unused(FactColumn([*new.values(), *old.entries], codes))
    accepted = {
        clause: {at: by_row[row] for at, row in enumerate(rows.tolist()) if row in by_row}
        for clause, by_row in subjects.accepted.items()
    }
    return Subjects([""] * len(rows), columns, accepted)
