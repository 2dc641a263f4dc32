"""Times Muntin and its peers from parsed records, or tables, to verdicts.

It stops if any verdict differs. Run `python -m benchmarks.side_by_side [RUNS]`.
"""

import gc
import json
import sys
import time
from collections.abc import Callable
from functools import partial
from importlib.metadata import version
from typing import Any, NamedTuple

import pandas
import polars
import pyarrow

import muntin

from .panes import DIFFERENT, REPETITIVE, Record, as_json, panes
from .peers import clips_rules, openfisca, zen_engine

Judge = Callable[[Any], list[str]]


class Entrant(NamedTuple):
    name: str
    load: Callable[[], Judge]
    none: object
    table: Callable[[dict[str, Any]], object] | None = None
    """Makes its input from arrays, before the clock starts. Without this, it gets records."""


def _muntin(engine: str, fed: str = "", table: Callable[[dict[str, Any]], object] | None = None) -> Entrant:
    def load() -> Judge:
        checker = muntin.Checker(only=["2406.1.1"], engine=engine)
        return lambda given: list(checker.check(given, none=openfisca.NONE if table else None).verdicts())

    return Entrant(f"Muntin, `{engine}`{fed}", load, openfisca.NONE if table else "none", table)


_OPENFISCA = f"OpenFisca {version('openfisca-core')}"
RACES = {
    ("100,000 records", 100_000): [
        _muntin("columns"),
        Entrant(f"{_OPENFISCA}, an array a fact", openfisca.load, openfisca.NONE),
        Entrant(f"{_OPENFISCA}, one structured array", partial(openfisca.load, tuned=True), openfisca.NONE),
    ],
    ("A table of 100,000", 100_000): [
        _muntin("columns", ", numpy arrays", dict),
        Entrant(f"{_OPENFISCA}, the same arrays", openfisca.load, openfisca.NONE, dict),
        _muntin("columns", ", pandas", pandas.DataFrame),
        _muntin("columns", ", polars", polars.DataFrame),
        _muntin("columns", ", Arrow", pyarrow.table),
    ],
    ("5,000 records", 5_000): [
        _muntin("rete"),
        Entrant(f"zen-engine {version('zen-engine')}", zen_engine.load, zen_engine.NONE),
        Entrant(f"CLIPS (clipspy {version('clipspy')})", clips_rules.load, clips_rules.NONE),
    ],
}


def _feeds(entrants: list[Entrant], records: list[Record]) -> list[Callable[[], object]]:
    """Each gives a new input, so nothing is remembered, not even the hash of a string."""
    texts = {none: as_json(records, none) for none in {entrant.none for entrant in entrants}}
    arrays = openfisca.arrays_of(json.loads(texts[openfisca.NONE])) if entrants[0].table else {}
    return [partial(e.table, arrays) if e.table else partial(json.loads, texts[e.none]) for e in entrants]


def _run(entrant: Entrant, feed: Callable[[], object]) -> tuple[float, list[str]]:
    judge, fresh = entrant.load(), feed()
    gc.collect()
    start = time.process_time()
    verdicts = judge(fresh)
    return time.process_time() - start, verdicts


def race(entrants: list[Entrant], records: list[Record], runs: int) -> list[float]:
    """Each entrant's least seconds of processor time. They take turns, so that all meet the same machine."""
    list(map(_run, entrants, _feeds(entrants, records[:10])))  # Their imports are not timed.
    feeds = _feeds(entrants, records)
    seconds: list[list[float]] = [[] for _ in entrants]
    for _ in range(runs):
        turn = list(map(_run, entrants, feeds))
        for entrant, times, (taken, verdicts) in zip(entrants, seconds, turn, strict=True):
            times.append(taken)
            for record, ours, theirs in zip(records, turn[0][1], verdicts, strict=True):
                if ours != theirs:
                    sys.exit(f"{entrants[0].name} says {ours}, but {entrant.name} says {theirs}: {record}")
    return list(map(min, seconds))


def main(runs: int = 3) -> None:
    print("| Input | Engine | Repetitive, panes a second | All different | Muntin's speed, as a multiple |")
    print("| --- | --- | ---: | ---: | ---: |")
    schedules = [list(panes(max(count for _, count in RACES), kind)) for kind in (REPETITIVE, DIFFERENT)]
    gc.freeze()
    for (title, count), entrants in RACES.items():
        results = [race(entrants, records[:count], runs) for records in schedules]
        for at, entrant in enumerate(entrants):
            speeds = " | ".join(f"{float(f'{count / seconds[at]:.3g}'):,.0f}" for seconds in results)
            is_peer = not entrant.name.startswith("Muntin")
            leads = " and ".join(f"{seconds[at] / seconds[0]:.2f}" for seconds in results) if is_peer else ""
            print(f"| {title} | {entrant.name} | {speeds} | {leads} |", flush=True)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
