"""Writes the pages of docs/ that come from the rulebase. Run it after any change to the rules."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from muntin.codes.catalogue import DEFAULT_CODE, listing, shipped_codes
from muntin.codes.loading import load_code
from muntin.language.code import Code, Fact
from muntin.language.syntax import expressions as e
from muntin.language.syntax import tree as t
from muntin.language.syntax.printing import show
from muntin.network.index import Index
from muntin.network.program import compile_code

DOCS = Path(__file__).resolve().parent.parent / "docs" / "reference"
NOTICE = "<!-- Written from the rulebase by scripts/write_docs.py. Edit the rules, and run that. -->"

# What the 2003 book numbers and a rule does not: the provision, the number, and the name that encodes it.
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


def pages() -> dict[str, str]:
    """The text of each page, by its path under docs/reference."""
    codes = [load_code(id) for id in shipped_codes()]
    written = {"codes.md": _codes(codes), "facts.md": _facts(codes), "readings.md": _readings(codes)}
    written |= {_page_of(code): _changes(code) if code.amendments else _provisions(code) for code in codes}
    return {name: "\n\n".join([NOTICE, *parts]) + "\n" for name, parts in written.items()}


def _page_of(code: Code) -> str:
    return f"codes/{code.id}.md"


def _codes(codes: list[Code]) -> Iterator[str]:
    yield "# Codes"
    yield (
        "Choose one with `--code`, with `code:` in a project, or with `MUNTIN_CODE`, in that order of "
        f"precedence. If none is chosen, `{DEFAULT_CODE}` is used, with a notice that it is superseded. "
        "Each page lists the code's provisions, or what the amendment changes."
    )
    rows = (
        [f"[`{c.id}`]({_page_of(c)})", each.title, each.amends]
        for c, each in zip(codes, listing(), strict=True)
    )
    yield _table(["Id", "Title", "Amends"], rows)
    yield "## Corresponding provisions"
    yield (
        "Provisions with one [topic](language.md#editions) answer to each other, whatever their numbers. "
        "That does not mean that they say the same: [`muntin diff`](diff.md) shows how they differ."
    )
    whole = [code for code in codes if not code.amendments]
    topics = dict.fromkeys(topic for c in whole for each in c.provisions.values() for topic in each.topics)
    yield _table(
        ["Topic", *(code.id for code in whole)],
        ([f"`{topic}`", *(", ".join(p.id for p in c.on_topic(topic)) for c in whole)] for topic in topics),
    )


def _changes(code: Code) -> Iterator[str]:
    own = code.amendments[-1]
    yield f"# {own.title}"
    base = next(each.amends for each in listing() if each.id == code.id)
    yield f"`{code.id}` is [`{base}`]({base}.md), with these changes."
    changes = ([key, f"`{c.description}`"] for key, c in code.source.history if c.amendment == own)
    yield _table(["Where", "Change"], changes)


def _named(some: list[Code], codes: list[Code]) -> str:
    """An amendment is named only where the code beneath it is not."""
    ids = {code.id for code in some}
    shown = [c.id for c in some if not c.amendments or c.source.editions[-1].id not in ids]
    return "all" if len(some) == len(codes) else ", ".join(shown)


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [headings, ["---"] * len(headings), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


def _facts(codes: list[Code]) -> Iterator[str]:
    yield "# Facts"
    yield (
        "What an input can say about a pane. A fact means the same in [every code](codes.md), and each code "
        "asks only for those that its open findings wait on. A fact that is not given is unknown, unless its "
        "row says otherwise. `--strict` drops every presumption."
    )
    facts: dict[str, Fact] = {}
    readers: dict[str, list[Code]] = defaultdict(list)
    for code in codes:
        program = compile_code(code)
        read = program.network.facts_among(program.network.needed_for(program.roots))
        for name in {node.fact.name for node in read.values()}:
            readers[name].append(code)
        # A code leaves out the defaults that rest on a value which it lacks.
        facts |= {
            n: f for n, f in code.facts.items() if n not in facts or len(f.defaults) > len(facts[n].defaults)
        }
    by_file: dict[str, list[list[str]]] = defaultdict(list)
    for name, fact in facts.items():
        by_file[Path(fact.place.file).name].append([*_fact_row(fact), _named(readers[name], codes)])
    for file, rows in by_file.items():
        yield f"## {file}"
        yield _table(["Fact", "Question", "Answer", "If not given", "Read by"], rows)
    yield "## Groups"
    groups = {name: group for code in reversed(codes) for name, group in code.groups.items()}
    yield _table(["Group", "Members"], ([f"`{name}`", ", ".join(group)] for name, group in groups.items()))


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


def _readings(codes: list[Code]) -> Iterator[str]:
    yield "# Readings"
    yield (
        "How the rules read the text where it is unclear or misprinted. Models made these readings, and no "
        "authority has adopted them. A trace names each one that it rests on."
    )
    readings = {number: reading for code in codes for number, reading in code.readings.items()}
    followers = {code: _followers(code) for code in codes if not code.amendments}
    rows = []
    for number in sorted(readings, key=float):
        alike: dict[str, list[Code]] = defaultdict(list)
        for code, each in followers.items():
            alike[", ".join(each[number])].append(code)
        followed = (f"{_named(some, list(followers))}: {names}" for names, some in alike.items() if names)
        reason = " ".join(line.text for line in readings[number].lines(t.Says))
        rows.append([number, readings[number].title, reason, "<br>".join(followed)])
    yield _table(["No.", "Reading", "Reason", "Followed by"], rows)


def _followers(code: Code) -> dict[str, list[str]]:
    followers: dict[str, list[str]] = defaultdict(list)
    for provision in code.provisions.values():
        for number in (number for line in provision.lines(t.Follows) for number in line.readings):
            followers[number].append(provision.id)
    for fact in code.facts.values():
        for number in fact.readings:
            followers[number].append(f"`{fact.name}`")
    for number in code.readings_followed:
        followers[number].append("the whole code")
    return followers


def _provisions(code: Code) -> Iterator[str]:
    yield f"# {code.title}"
    has_asce = any(code.cite(id).startswith("ASCE 7") for id in code.provisions)
    yield (
        f"The provisions of `{code.id}`{', with the part of ASCE 7-10 that it leads to' * has_asce}. The "
        f"summaries are ours, and are not the law. `muntin show NUMBER --code {code.id}` prints a rule."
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
    if code.id == DEFAULT_CODE:
        computed = f"Encoded as a table computed from the same model, `{code.lookups[FIGURES_LOOKUP].file}`"
        rows["Figures"] = [[figure, "The load chart of one thickness", computed] for figure in FIGURES]
    for title in sorted(
        filter(rows.get, rows), key=lambda title: title in ("Tables", "Equations", "Figures")
    ):
        yield f"## {title}"
        if title == "Figures":
            yield "The printed figures were not seen. [Charts](../charts.md) has the method and its error."
        yield _table(headings, rows[title])
    yield "## Values that provisions give"
    yield _table(
        ["Value", "Kind", "Given by"],
        (
            [f"`{name}`", code.kind(name).describe(), ", ".join(dict.fromkeys(p.id for p, _ in givers))]
            for name, givers in index.givers.items()
        ),
    )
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
    unlabelled = UNLABELLED if code.id == DEFAULT_CODE else []
    for number, name in ((number, name) for id, number, name in unlabelled if id == provision.id):
        yield [f"{provision.id} {number}", code.facts[name].question, f"Encoded, on the fact `{name}`"]
    for note in provision.lines(t.Footnote):
        treatment = "Encoded" if note.condition else "Guidance, with no condition to test"
        yield [f"{provision.id} footnote {note.letter}", note.text, treatment]


if __name__ == "__main__":
    for name, text in pages().items():
        (DOCS / name).parent.mkdir(exist_ok=True)
        (DOCS / name).write_text(text, encoding="utf-8")
        print(f"Wrote docs/reference/{name}")
