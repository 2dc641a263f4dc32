"""What a case expects: read against a code, observed in a batch, and compared."""

from collections.abc import Collection, Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from ...base.errors import NOWHERE, MuntinError, did_you_mean
from ...base.kinds import NONE, Kind, Value
from ...base.messages import quoted
from ...inputs.cells.values import as_text, is_blank, read_value
from ...language.code import Code, Fact
from ...network.program import Program
from ...runtime.chainers.columns import ColumnChainer
from ...runtime.findings.batch import Batch
from ...runtime.findings.status import STATUSES
from .reading import Written

TOLERANCE = Fraction(1, 1_000_000)
SETS = ("exceptions", "missing", "applied", "checklist", "notes")
"""The parts of `expect` that list names, and must match exactly."""

_VERDICTS = ("complies", "needs_review", "needs_info", "violates")
_PARTS = ("verdict", "findings", "values", *SETS)
GONE = "no longer in the code"

Outcome: TypeAlias = Value | None


class Topic(NamedTuple):
    """One thing that a case can have an opinion on: a part of `expect`, and the clause or value in it."""

    part: str
    name: str = ""

    def __str__(self) -> str:
        return f"finding {self.name}" if self.part == "findings" else self.name or self.part


Expectations: TypeAlias = dict[Topic, Outcome]


def read_expectations(expect: Written, program: Program) -> Expectations:
    expected = dict(_read(expect, program))
    if not expected:
        raise expect.fault(
            "this case expects nothing, so it cannot fail. Add `expect:` with `findings`, `values`, "
            "`exceptions` or `missing`."
        )
    return expected


def _read(expect: Written, program: Program) -> Iterator[tuple[Topic, Outcome]]:
    if expect.value == "":
        return
    if isinstance(expect.value, str):
        if len(program.only) != 1 or program.only[0] not in program.findings:
            raise expect.fault(
                "a bare status needs `only` to name one clause. Write `expect: {findings: {CLAUSE: STATUS}}`."
            )
        yield Topic("findings", program.only[0]), _status(expect, STATUSES)
        return
    for part, written in expect.entries("`expect`", _PARTS).items():
        if part == "verdict":
            yield Topic(part), _status(written, _VERDICTS)
        elif part in ("findings", "values") and not written.value:
            raise written.fault(f"`{part}` names nothing, so it cannot fail. Fill it in, or remove it.")
        elif part == "findings":
            clauses: set[str] = set()
            for name, status in written.entries("`findings`").items():
                if status.value == "":
                    raise status.fault(f"{quoted(name)} has no status. Write `CLAUSE: STATUS`.")
                if (clause := _clause(name, status, program)) in clauses:
                    raise status.fault(f"{clause} is named twice. Remove one.")
                clauses.add(clause)
                yield Topic(part, clause), _status(status, STATUSES)
        elif part == "values":
            for name, value in written.entries("`values`").items():
                yield Topic(part, name), _value(name, value, program)
        elif written.value == "":
            raise written.fault(f"`{part}` is blank. Write `{part}: []` to expect none.")
        else:
            yield Topic(part), frozenset(_member(part, item, program) for item in written.names())


def _status(written: Written, known: Sequence[str]) -> str:
    text = as_text(written.value)
    status = "_".join(text.lower().split()).replace("information", "info")
    if status not in known:
        hint = did_you_mean(status, known, f"Write one of {', '.join(known)}.")
        raise written.fault(f"{quoted(text)} is not a {'status' if known is STATUSES else 'verdict'}. {hint}")
    return status


def _provision(name: str, written: Written, code: Code) -> str:
    try:
        return code.provision(name).id
    except MuntinError as error:
        raise written.fault(error) from None


def _outside_only(name: str, written: Written, program: Program, cure: str = "Widen `only`") -> MuntinError:
    return written.fault(f"{name} lies outside `only` ({', '.join(program.only)}). {cure}, or leave it out.")


def _clause(name: str, written: Written, program: Program) -> str:
    clause = _provision(name, written, program.code)
    if clause in program.findings:
        return clause
    provision = program.code.provisions[clause]
    if not provision.parent and program.lowering.index.with_duties(provision):
        raise _outside_only(clause, written, program, "Add it to `only`")
    raise written.fault(
        f"{clause} gives no finding of its own. Name a clause that has requirements, or expect this one "
        "under `applied` or `exceptions`."
    )


def _value(name: str, written: Written, program: Program) -> Outcome:
    code = program.code
    if name not in code.facts and name not in code.derived:
        hint = did_you_mean(name, [*code.derived, *code.facts])
        raise written.fault(f"{quoted(name)} is not a value or fact of {code.id}. {hint}".strip())
    if name not in program.values and name not in code.facts and program.only:
        raise _outside_only(name, written, program)
    kind, text = code.kind(name), as_text(written.value).strip()
    if text.lower() == "unknown":
        return None
    if is_blank(text):
        raise written.fault(f"{name} has no value here. Give one, or write `unknown`.")
    # A value that no provision gives is `none`, whatever its kind.
    lenient = Kind(kind.family, kind.dimension, kind.choice, may_be_none=kind.family != "truth")
    try:
        return read_value(Fact(name, lenient, NOWHERE, name, ""), text).value
    except MuntinError as error:
        cause, header, _ = str(error).partition(", or in the header")
        raise written.fault(cause + "." * bool(header)) from None


def _member(part: str, written: Written, program: Program) -> str:
    code, name = program.code, written.text(f"each name under `{part}`")
    if name == NONE:
        raise written.fault(f"write `{part}: []` to expect none.")
    reachable: Collection[str]
    if part in ("missing", "checklist"):
        if name not in code.facts:
            hint = did_you_mean(name, code.facts)
            raise written.fault(f"{quoted(name)} is not a fact of {code.id}. {hint}".strip())
        reachable = {*program.values, *(symbol.id for symbol in program.agreement.lowering.nodes)}
    else:
        name = _provision(name, written, code)
        if part == "exceptions" and not code.provisions[name].is_exception:
            raise written.fault(f"{name} is not an exception. Give the exception's own number.")
        noted = [provision for provision, _, _ in program.notes]
        reachable = {"exceptions": program.exceptions, "applied": program.applied}.get(part, noted)
    if name not in reachable and program.only:
        raise _outside_only(name, written, program)
    return name


def observe(batch: Batch, topic: Topic) -> Sequence[Outcome]:
    """What each subject of the batch really has."""
    (part, name), program = topic, batch.program
    if part == "values":
        return _values(batch, name)
    if part == "notes":
        return [frozenset(note.partition(": ")[0] for note in notes) for notes in batch.provision_notes]
    if part == "checklist":
        by_finding = batch.checklist_by_finding.values()
        return [frozenset(fact for names in by_finding for fact in names[row]) for row in range(batch.size)]
    if part in SETS:
        return [frozenset(names) for names in getattr(batch, part)]
    if part == "findings" and name not in program.findings:
        return [GONE] * batch.size
    statuses = batch.verdicts if part == "verdict" else batch.spread(batch.findings[name].status)
    return [STATUSES[status] for status in statuses.tolist()]


def _values(batch: Batch, name: str) -> Sequence[Outcome]:
    program, evaluation = batch.program, batch.evaluation
    if name not in program.code.facts and name not in program.code.derived:
        return [GONE] * batch.size
    node = program.lowering.name(name)
    evaluation.run([node], ColumnChainer(program.network))
    return batch.values_of(name, node)


def agree(expected: Outcome, actual: Outcome) -> bool:
    if isinstance(expected, Fraction) and isinstance(actual, Fraction):
        return expected == actual or abs(expected - actual) <= TOLERANCE * max(abs(expected), abs(actual))
    return type(expected) is type(actual) and expected == actual


def spell(code: Code, topic: Topic, outcome: Outcome) -> str:
    """The outcome as it would be written in a case file."""
    if isinstance(outcome, frozenset) and topic.part in SETS:
        return f"[{', '.join(sorted(outcome))}]"
    if topic.part == "values" and (topic.name in code.facts or topic.name in code.derived):
        text = code.kind(topic.name).format(outcome, digits=8)
        return f"[{text}]" if "," in text else text
    return str(outcome)
