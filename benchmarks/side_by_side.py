"""Times Muntin and its peers from parsed records to verdicts, and stops if any verdict differs."""

import gc
import json
import statistics
import sys
import time
from collections.abc import Callable
from functools import partial
from importlib.metadata import version
from typing import NamedTuple

import muntin

from .panes import DIFFERENT, REPETITIVE, Record, as_json, panes
from .peers import clips_rules, openfisca, zen_engine

RUNS = 5
Judge = Callable[[list[Record]], list[str]]


class Entrant(NamedTuple):
    name: str
    load: Callable[[], Judge]
    none: object


def _muntin(engine: str) -> Entrant:
    def load() -> Judge:
        checker = muntin.Checker(only=["2406.1.1"], engine=engine)
        return lambda records: list(checker.check(records).verdicts())

    return Entrant(f"Muntin, `{engine}`", load, "none")


_OPENFISCA = f"OpenFisca {version('openfisca-core')}"
RACES = {
    100_000: [
        _muntin("columns"),
        Entrant(f"{_OPENFISCA}, an array a fact", openfisca.load, openfisca.NONE),
        Entrant(f"{_OPENFISCA}, one structured array", partial(openfisca.load, tuned=True), openfisca.NONE),
    ],
    5_000: [
        _muntin("rete"),
        Entrant(f"zen-engine {version('zen-engine')}", zen_engine.load, zen_engine.NONE),
        Entrant(f"CLIPS (clipspy {version('clipspy')})", clips_rules.load, clips_rules.NONE),
    ],
}


def _run(entrant: Entrant, text: str) -> tuple[float, list[str]]:
    """The engine and the records are new, so nothing is remembered, not even the hash of a string."""
    judge, fresh = entrant.load(), json.loads(text)
    gc.collect()
    start = time.perf_counter()
    verdicts = judge(fresh)
    return time.perf_counter() - start, verdicts


def race(entrants: list[Entrant], records: list[Record]) -> list[float]:
    """Each entrant's median seconds. They take turns, so that a busy moment falls on all alike."""
    for entrant in entrants:
        _run(entrant, as_json(records[:10], entrant.none))  # Its imports are not timed.
    texts = [as_json(records, entrant.none) for entrant in entrants]
    seconds: list[list[float]] = [[] for _ in entrants]
    for _ in range(RUNS):
        runs = list(map(_run, entrants, texts))
        for entrant, times, (taken, verdicts) in zip(entrants, seconds, runs, strict=True):
            times.append(taken)
            for record, ours, theirs in zip(records, runs[0][1], verdicts, strict=True):
                if ours != theirs:
                    sys.exit(f"{entrants[0].name} says {ours}, but {entrant.name} says {theirs}: {record}")
    return list(map(statistics.median, seconds))


def main() -> None:
    print("| Engine | Panes | Repetitive, panes a second | All different | Muntin's speed, as a multiple |")
    print("| --- | ---: | ---: | ---: | ---: |")
    for count, entrants in RACES.items():
        results = [race(entrants, list(panes(count, kind))) for kind in (REPETITIVE, DIFFERENT)]
        for at, entrant in enumerate(entrants):
            speeds = " | ".join(f"{float(f'{count / seconds[at]:.3g}'):,.0f}" for seconds in results)
            leads = " and ".join(f"{seconds[at] / seconds[0]:.1f}" for seconds in results) if at else ""
            print(f"| {entrant.name} | {count:,} | {speeds} | {leads} |", flush=True)


if __name__ == "__main__":
    main()
