"""Writes the pages of docs/ that come from the rulebase. Run it after any change to the rules."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from muntin.codes.loading import load_code
from muntin.language.code import Code, Fact
from muntin.language.syntax import expressions as e
from muntin.language.syntax import tree as t
from muntin.language.syntax.printing import show
from muntin.network.index import Index

DOCS = Path(__file__).resolve().parent.parent / "docs" / "reference"
NOTICE = "<!-- Written from the rulebase by scripts/write_docs.py. Edit the rules, and run that. -->"

# Entries that the book numbers and a rule does not: the provision, the number, and the name that encodes it.
UNLABELLED = [
    ("2405.3", "screen condition 1", "screen_capacity"),
    ("2405.3", "screen condition 2", "screen_fastened"),
    ("2405.3", "screen condition 3", "screen_gap"),
    ("2406.3 item 11 exception", "condition 1", "railing_distance"),
    ("2406.3 item 11 exception", "condition 2", "railing_distance"),
    ("2408.2.1", "wall condition 1", "intact_after_test"),
    ("2408.2.1", "wall condition 2", "wall_test_deflection"),
    ("2408.2.1", "door condition 1", "intact_after_test"),
    ("2408.2.1", "door condition 2", "door_test_deflection"),
    ("2409.2", "item 1", "uniform_load"),
    ("2409.2", "item 2", "concentrated_load"),
    ("2409.2", "item 3", "actual_load"),
]
FIGURES, FIGURES_LOOKUP = [f"Figure 2404({number})" for number in range(1, 13)], "load_model"


def pages(code: Code) -> dict[str, str]:
    writers = {"facts.md": _facts, "readings.md": _readings, "provisions.md": _provisions}
    return {name: "\n\n".join([NOTICE, *write(code)]) + "\n" for name, write in writers.items()}


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [headings, ["---"] * len(headings), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


def _facts(code: Code) -> Iterator[str]:
    yield "# Facts"
    yield (
        f"What an input can say about a {code.subject} under `{code.id}`. A fact that is not given is "
        "unknown, unless its row says otherwise. Muntin asks only for the facts that an open finding "
        "waits on. `--strict` drops every presumption."
    )
    by_file: dict[str, list[Fact]] = defaultdict(list)
    for fact in code.facts.values():
        by_file[Path(fact.place.file).name].append(fact)
    # The facts that every section shares come first.
    for file in sorted(by_file, key=lambda name: name != "facts.rules"):
        yield f"## {file}"
        yield _table(["Fact", "Question", "Answer", "If not given"], map(_fact_row, by_file[file]))
    yield "## Groups"
    yield _table(
        ["Group", "Members"], ([f"`{name}`", ", ".join(group)] for name, group in code.groups.items())
    )
    yield "## Values that provisions give"
    yield _table(
        ["Value", "Kind", "Given by"],
        (
            [f"`{name}`", code.kind(name).describe(), ", ".join(dict.fromkeys(p.id for p, _ in givers))]
            for name, givers in Index(code).givers.items()
        ),
    )


def _fact_row(fact: Fact) -> list[str]:
    kind = fact.kind
    answer = "yes or no" if kind.family == "truth" else kind.describe()
    if fact.lowest is not None and fact.highest is not None:
        answer += f", from {kind.format(fact.lowest)} to {kind.format(fact.highest)}"
    defaults = [_default(line) for line in fact.defaults] + ["seen on site"] * fact.seen_on_site
    synonyms = f" Also called: {', '.join(fact.synonyms)}." if fact.synonyms else ""
    return [
        f"`{fact.name}`",
        fact.question + synonyms,
        answer + (", or none" if kind.may_be_none else ""),
        "; otherwise ".join(defaults),
    ]


def _default(line: t.Default) -> str:
    guards = (("when", line.condition), ("unless", line.unless))
    words = [f"`{show(line.value)}`", *(f"{word} `{show(guard)}`" for word, guard in guards if guard)]
    return ("presumed " if line.presumed else "") + " ".join(words)


def _readings(code: Code) -> Iterator[str]:
    yield "# Readings"
    yield (
        "How the rules read the text where it is unclear or misprinted. Models made these readings, and no "
        "authority has adopted them. A trace names each one that it rests on."
    )
    followers: dict[str, list[str]] = defaultdict(list)
    for provision in code.provisions.values():
        for number in (number for line in provision.lines(t.Follows) for number in line.readings):
            followers[number].append(provision.id)
    for fact in code.facts.values():
        for number in fact.readings:
            followers[number].append(f"`{fact.name}`")
    for number in code.readings_followed:
        followers[number].append("the whole code")
    yield _table(
        ["No.", "Reading", "Reason", "Followed by"],
        (
            [number, r.title, " ".join(line.text for line in r.lines(t.Says)), ", ".join(followers[number])]
            for number, r in code.readings.items()
        ),
    )


def _provisions(code: Code) -> Iterator[str]:
    yield "# Provisions"
    yield (
        f"Everything numbered in the {code.title}, and in the part of ASCE 7-10 that it leads to. "
        "The summaries are ours, and are not the law. `muntin show NUMBER` prints a provision's rule."
    )
    index, headings = Index(code), ["Number", "Subject", "Treatment"]
    rows: dict[str, list[list[str]]] = defaultdict(list)
    for provision in code.provisions.values():
        section = f"Section {provision.id.split()[0].split('.')[0]}"
        section = "ASCE 7" if code.cite(provision.id).startswith("ASCE 7") else section
        into = rows["Tables" if provision.kind == "table" else section]
        into.append(
            [provision.id, f"**{provision.title}.** {provision.summary}", _treatment(index, provision)]
        )
        into += _entries(code, provision)
        for label, formula in _labelled(provision):
            if label.startswith("Equation"):
                rows["Equations"].append([label, f"`{show(formula)}`", f"Encoded in {provision.id}"])
    rows["Equations"].sort(key=lambda row: (row[0].startswith("Equation 13"), int(row[0].split("-")[1])))
    computed = f"Encoded as a table computed from the same model, `{code.lookups[FIGURES_LOOKUP].file}`"
    rows["Figures"] = [[figure, "The load chart of one thickness", computed] for figure in FIGURES]
    for title in sorted(rows, key=lambda title: title in ("Tables", "Equations", "Figures")):
        yield f"## {title}"
        if title == "Figures":
            yield "The printed figures were not seen. [Charts](charts.md) has the method and its error."
        yield _table(headings, rows[title])
    yield "## Cited, and not held"
    yield "Where a rule needs the result of one of these, it asks for that result as a fact."
    yield _table(["Document", "Subject"], ([str(line.reference), line.title] for line in code.outside))


def _treatment(index: Index, provision: t.Provision) -> str:
    if reasons := provision.lines(t.OutOfScope):
        return f"Out of scope. {reasons[0].reason}"
    if reviews := [line.text for line in provision.lines(t.Remark) if line.verb == "review"]:
        decides = any(isinstance(line, t.Require | t.Provision) for line in provision.body)
        listed = "".join(f"<br>• {text}" for text in reviews)
        return ("Encoded, with these left to review:" if decides else "Left to review:") + listed
    if provision.is_exception:
        return f"Encoded, as an exception to {', '.join(index.targets(provision))}"
    if provision.id in (*index.acting, *index.limits) or provision.lines(t.Define):
        return "Encoded"
    if terms := provision.lines(t.Term):
        return f"Encoded, as definitions: {', '.join(line.term for line in terms)}"
    under = (f"{provision.id}.", f"{provision.id} ")
    if any(id.startswith(under) for id in index.code.provisions):
        return "Encoded, in the provisions under it"
    if cited := [str(reference) for line in provision.lines(t.Cites) for reference in line.references]:
        return f"Encoded in {', '.join(cited)}"
    raise ValueError(f"{provision.id} does nothing, and is not marked `out of scope`.")


def _labelled(provision: t.Provision) -> Iterator[tuple[str, e.Expression]]:
    for line in provision.body:
        if not isinstance(line, t.Provision):
            yield from (
                (node.label, node.expression) for node in e.walk(line) if isinstance(node, e.Labelled)
            )


def _entries(code: Code, provision: t.Provision) -> Iterator[list[str]]:
    """The numbered conditions and lettered footnotes within a provision."""
    for label, condition in _labelled(provision):
        if not label.startswith("Equation"):
            yield [f"{provision.id} condition {label}", f"`{show(condition)}`", "Encoded"]
    for number, name in ((number, name) for id, number, name in UNLABELLED if id == provision.id):
        yield [f"{provision.id} {number}", code.facts[name].question, f"Encoded, on the fact `{name}`"]
    for note in provision.lines(t.Footnote):
        treatment = "Encoded" if note.condition else "Guidance, with no condition to test"
        yield [f"{provision.id} footnote {note.letter}", note.text, treatment]


if __name__ == "__main__":
    for name, text in pages(load_code()).items():
        (DOCS / name).write_text(text, encoding="utf-8")
        print(f"Wrote docs/reference/{name}")
