"""
Fuzzes one parser with atheris, guided by coverage.

    PYTHONPATH=tests python -m fuzz.campaign rules SCRATCH_FOLDER -runs=200000

An input fails if it raises anything but a MuntinError, takes 10 s, or takes the process past 2 GB.
Failing inputs are left in the scratch folder. Other arguments go to libFuzzer.
"""

import importlib
import pkgutil
import sys
import time
import traceback
from collections import Counter
from pathlib import Path
from random import Random

import atheris


class Rations:
    """Every input is parsed. It goes on to a slower stage unless that has had its share of the time."""

    SHARE = 0.15

    def __init__(self):
        self.counts, self.seconds = Counter(), Counter()
        self.stage, self.since = "parsed", time.process_time()

    def enter(self, stage):
        now = time.process_time()
        self.seconds[self.stage] += now - self.since
        self.since = now
        if stage != "parsed" and self.seconds[stage] > self.SHARE * self.seconds.total():
            return False
        self.stage = stage
        self.counts[stage] += 1
        if stage == "parsed" and self.counts[stage] % 10_000 == 0:
            print("Inputs:", ", ".join(f"{n:,} {each}" for each, n in self.counts.items()), file=sys.stderr)
        return True


def parse_each_line_once():
    """A change leaves most lines as they were, and parsing those again would find nothing."""
    from muntin import RuleError
    from muntin.language.parsing import parser

    parse, known = parser._parse_line, {}

    def once(line, rule):
        if len(known) > 20_000:
            known.clear()
        if (key := (line.file, line.number, line.at_top, rule, *line.rows)) not in known:
            try:
                known[key] = parse(line, rule), ()
            except RuleError as error:
                known[key] = None, error.problems
        if known[key][1]:
            raise RuleError(known[key][1])
        return known[key][0]

    parser._parse_line = once


def main(name, scratch, *options):
    with atheris.instrument_imports(include=["muntin"]):
        for stage in ("base", "language", "network", "codes", "inputs", "glazing"):
            package = importlib.import_module(f"muntin.{stage}")
            for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
                importlib.import_module(module.name)
    from fuzz.splicing import spliced
    from fuzz.targets import attempt, seeds, shipped

    shipped()  # Loading it must not use up the share of the stage that comes to it first.
    parse_each_line_once()
    corpus, folder = Path(scratch, name, "corpus"), Path(scratch, name, "input")
    for made in (corpus, folder):
        made.mkdir(parents=True, exist_ok=True)
    samples, rations = seeds(name), Rations()
    for number, seed in enumerate(samples):
        (corpus / f"seed-{number}").write_bytes(seed)

    def try_one(data):
        # libFuzzer would stop at the first fault. Keeping one input for each lets a run find them all.
        try:
            rations.enter("parsed")
            attempt(name, data, folder, rations.enter)
        except Exception as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            kept = Path(
                scratch, name, f"fault-{type(error).__name__}-{Path(frame.filename).stem}-{frame.lineno}"
            )
            if not kept.exists():
                kept.write_bytes(data)
                traceback.print_exception(error)

    def mutate(data, most, seed):
        # The corpus fills with faulty inputs, so some start again from a sound one.
        data = Random(seed).choice(samples) if seed % 8 == 1 else data
        return spliced(Random(seed), data, samples)[:most] if seed % 2 else atheris.Mutate(data, most)

    limits = [
        "-max_len=500",
        "-entropic_scale_per_exec_time=1",
        "-timeout=10",
        "-rss_limit_mb=2000",
        f"-artifact_prefix={scratch}/{name}/",
        "-print_final_stats=1",
    ]
    atheris.Setup([sys.argv[0], str(corpus), *limits, *options], try_one, custom_mutator=mutate)
    atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
