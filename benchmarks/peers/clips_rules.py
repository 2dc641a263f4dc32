"""CLIPS, through clipspy. The rules are in glazing.clp."""

from collections.abc import Callable
from pathlib import Path

import clips
from clips._clips import lib

from ..panes import Record

NONE = None
"""clipspy turns it into the symbol `nil`."""


def load() -> Callable[[list[Record]], list[str]]:
    environment = clips.Environment()
    environment.load(str(Path(__file__).with_name("glazing.clp")))
    template, verdict = environment.find_template("pane"), environment.find_global("verdict")

    def decide(record: Record) -> str:
        environment.reset()
        fact = template.assert_fact(**record)
        environment.run()
        # clipspy 1.0.6 never releases a fact, and would otherwise get slower with every pane.
        lib.ReleaseFact(fact._fact)
        return str(verdict.value)

    return lambda records: [decide(record) for record in records]
