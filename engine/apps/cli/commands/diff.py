"""`muntin diff`."""

import os
import shlex
import sys
from collections.abc import Callable, Sequence
from contextlib import nullcontext
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ....base.errors import UsageError
from ..alongside import alongside
from ..options import (
    OUTPUT,
    Reading,
    Scope,
    as_of_option,
    finding_options,
    load_rules,
    output_options,
    reading_options,
    rules_named,
)
from ..output import emit, progress_bar, tell, tell_problems

if TYPE_CHECKING:
    from ....analysis.compare import Comparison
    from ....analysis.compare.projects import Survey
    from ....analysis.prove.proof import Proof
    from ....language.code import Code


@click.command("diff")
@click.argument("codes", nargs=-1, metavar="OLD NEW")
@click.option(
    "--on",
    "inputs",
    multiple=True,
    metavar="INPUT",
    help="List the findings that change in this schedule, project, model or folder of them. Repeatable.",
)
@click.option("--join", is_flag=True, help="The --on files are one project: join them by id, as check does.")
@click.option(
    "--cases", multiple=True, metavar="FILE", help="Compare these cases, not the code's own. Repeatable."
)
@click.option(
    "--prove", is_flag=True, help="Prove whether NEW is stricter or weaker, over every possible subject."
)
@click.option(
    "--timeout", type=click.FloatRange(0, 86400, min_open=True), metavar="SECONDS", help="Time for the proof."
)
@click.option("--save-witnesses", type=OUTPUT, help="Write the proof's examples to this case file.")
@click.option("--since", metavar="DATE", help="Take OLD as it was in force on this date.")
@as_of_option
@finding_options
@reading_options
@output_options("csv", "docx", "html")
def command(
    codes: tuple[str, ...],
    inputs: tuple[str, ...],
    join: bool,
    cases: tuple[str, ...],
    prove: bool,
    timeout: float | None,
    save_witnesses: Path | None,
    since: str | None,
    as_of: str | None,
    scope: Scope,
    reading: Reading,
    format: str,
    output: Path | None,
) -> int:
    """Show what a change of rules does: a redline, what it reaches, and the cases that change.

    OLD and NEW are each an id from `muntin codes`, an amendment file, or a folder of rules.

    \b
    muntin diff 780-cmr-7 town.rules
    muntin diff 780-cmr-7 town.rules --on permits/
    muntin diff 780-cmr-7 town.rules --prove
    muntin diff 780-cmr-7 town.rules -o packet.docx     the adoption packet; or packet.html
    muntin diff town.rules --since 2025-01-01 --as-of 2026-07-01

    The exit status is 1 if a finding changes: in the --on inputs or the proof, or with neither, in a case.
    """
    for code in codes[:2]:
        rules_named(code, f"To try a change on it, write `muntin diff OLD NEW --on {code}`.")
    codes = codes * 2 if since and len(codes) == 1 else codes
    is_packet = format in ("docx", "html")
    _require_two(codes)
    if not inputs and (join or reading != Reading((), ())):
        raise UsageError("--join, --set and the other reading options are for inputs. Add --on INPUT.")
    if format == "csv" and (prove or not inputs):
        raise UsageError("CSV lists the findings that change, and no more. Give --on INPUT, and not --prove.")
    if not (prove or is_packet) and (timeout or save_witnesses):
        raise UsageError("--timeout and --save-witnesses are for a proof. Add --prove.")
    if output and save_witnesses and output.resolve() == save_witnesses.resolve():
        raise UsageError(f"-o and --save-witnesses both name {output}. Give each a file of its own.")
    old, new = _in_force(codes[0], since or as_of), _in_force(codes[1], as_of)
    if since and as_of and old.source.as_of > new.source.as_of:
        raise UsageError(f"--since {since} is after --as-of {as_of}. Give the earlier date to --since.")
    proving = partial(_proof, old, new, scope.only, timeout)
    with alongside(proving) if prove or is_packet else nullcontext() as under_way:
        from ....analysis.compare.comparison import compare_cases, compare_codes, compare_rules
        from ....analysis.compare.effects import Effects
        from ....outputs.changes.comparison_csv import csv_chunks
        from ....outputs.changes.comparison_json import json_chunks
        from ....outputs.changes.comparison_text import comparison_text

        # Only what this process reads is kept from being overwritten.
        if inputs and not (under_way or cases or output):
            effects = Effects(old, new)
            with alongside(lambda _: compare_cases(effects, scope.only, scope.strict, ())) as compared:
                comparison = compare_rules(effects, scope.only)
                found: Survey | None = _survey(comparison, inputs, join, scope, reading)
                comparison = comparison.with_cases(compared(lambda *_: None))
        else:
            comparison = compare_codes(old, new, only=scope.only, strict=scope.strict, cases=cases)
            found = _survey(comparison, inputs, join, scope, reading) if inputs else None
        tell_problems([*comparison.warnings, *(found.warnings if found else ())], "warning")
        tell_problems(found.problems if found else [])
        with progress_bar("Proving") as progress:
            proof = under_way(progress) if under_way else None
    if proof and save_witnesses:
        _save(proof, save_witnesses)
    if proof and is_packet:
        emit(_packet(format, comparison, proof, found, cases, timeout), output)
    elif format == "json":
        emit(json_chunks(comparison, found, proof), output)
    elif format == "csv" and found:
        emit(csv_chunks(comparison, found), output)
    else:
        colour = not output and sys.stdout.isatty() and not os.environ.get("NO_COLOR")
        emit(comparison_text(comparison, found, colour, proof), output)
    return _exit_status(comparison, found, proof if prove else None)


def _in_force(code: str, date: str | None) -> "Code":
    from ....codes.loading import amendments_of

    loaded = load_rules(code, date)
    for other in amendments_of(code) if date else ():
        if other not in loaded.amendments:
            why = other.why_not_in_force(loaded.source.as_of)
            tell(f"note: {other.title} is left out of {code}, as {why}.")
    return loaded


def _require_two(codes: tuple[str, ...]) -> None:
    if len(codes) > 2:
        raise UsageError(f"diff compares two codes. To try them on {codes[2]}, write `--on {codes[2]}`.")
    if len(codes) < 2:
        example = f"muntin diff {shlex.join(_likely_pair(*codes))}"
        raise UsageError(
            f"diff needs two codes: the one before the change, then the one after. Try `{example}`."
        )


def _likely_pair(code: str = "ibc-2003") -> tuple[str, str]:
    """An amendment is mostly compared with what it amends."""
    from ....analysis.cases.layers import layers_of
    from ....codes.catalogue import shipped_id
    from ....codes.loading import load_code

    loaded = load_code(code)
    if not loaded.amendments:
        return code, "town.rules"
    beneath = [loaded.home, *(layer.rules for layer in layers_of(loaded)[:-1])][-1]
    return shipped_id(beneath) or str(beneath), code


def _survey(
    comparison: "Comparison",
    inputs: tuple[str, ...],
    join: bool,
    scope: Scope,
    reading: Reading,
) -> "Survey":
    from ....analysis.compare.findings import FindingComparer
    from ....analysis.compare.projects import survey

    comparer = FindingComparer(
        comparison.effects, only=comparison.only, strict=scope.strict, engine=scope.engine
    )
    with progress_bar("Reading") as progress:
        return survey(
            comparer, inputs, join=join, leave_out=reading.files, progress=progress, **reading.keywords()
        )


def _proof(
    old: "Code", new: "Code", only: Sequence[str], timeout: float | None, progress: Callable[[int, int], None]
) -> "Proof":
    from ....analysis.prove.proving import SECONDS, prove

    return prove(old, new, only, timeout or SECONDS, progress)


def _save(proof: "Proof", path: Path) -> None:
    from ....outputs.changes.proof_report import witnesses_as_cases

    if proof.witnesses:
        emit(witnesses_as_cases(proof), path)
    else:
        tell(f"The proof has no witnesses, so {path} was not written.")


def _packet(
    format: str,
    comparison: "Comparison",
    proof: "Proof",
    found: "Survey | None",
    cases: tuple[str, ...],
    timeout: float | None,
) -> str | bytes:
    from ....analysis.adoption.evidence import gather_evidence
    from ....outputs.documents.formats import write_document
    from ....outputs.packet.packet import packet

    with progress_bar("Writing the packet"):
        return write_document(packet(gather_evidence(comparison, proof, found, cases, timeout)), format)


def _exit_status(comparison: "Comparison", found: "Survey | None", proof: "Proof | None") -> int:
    if found and found.problems:
        return 2
    if not found and not proof:
        return int(bool(comparison.cases))
    if (found and found.count) or (proof and proof.witnesses):
        return 1
    return 3 if proof and proof.relation == "unknown" else 0
