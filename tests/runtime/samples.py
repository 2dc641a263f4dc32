"""Seeded random subjects and rules, and a way to load rules written in a test."""

import tempfile
import textwrap
from fractions import Fraction
from pathlib import Path

import pytest

import muntin
from muntin.base.kinds import NONE
from muntin.base.units import format_number, reporting_unit
from muntin.language.syntax import expressions as e
from muntin.runtime.chainers.engines import rete_is_available

ENGINES = [
    pytest.param("rete", marks=pytest.mark.skipif(not rete_is_available(), reason="needs durable-rules")),
    "columns",
]


def rules(text, **other_files):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "test.rules").write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        for name, content in other_files.items():
            Path(folder, f"{name}.csv").write_text(content)
        return muntin.load_code(folder)


def judge(code, engine="columns", only=(), strict=False, **facts):
    results = muntin.Checker(code, engine=engine, only=only, strict=strict).check([{"id": "S", **facts}])
    assert not results.subjects.problems
    return results[0]


def typed(kind, value):
    """The value as exact text."""
    if not isinstance(value, Fraction):
        return kind.format(value)
    unit = reporting_unit(kind.dimension)
    return f"{format_number(value / unit.size, 30)} {unit.name}".strip()


def as_records(code, subjects):
    return [
        {"id": str(row)} | {name: typed(code.kind(name), value) for name, value in given.items()}
        for row, given in enumerate(subjects)
    ]


def telling_values(code):
    """For each fact, values on and about the limits that the rules hold."""
    limits = {}
    for provision in code.provisions.values():
        for number in e.walk(provision):
            if isinstance(number, e.Number):
                limits.setdefault(number.dimension, set()).add(number.value)
    values = {}
    for name, fact in code.facts.items():
        kind = fact.kind
        if kind.family == "truth":
            values[name] = [True, False]
        elif kind.family == "choice":
            values[name] = [*kind.choice.members, *([NONE] if kind.may_be_none else [])]
        elif kind.family == "set":
            values[name] = [
                frozenset(),
                frozenset(kind.choice.members),
                *({m} | frozenset() for m in kind.choice.members),
            ]
            values[name] = list(map(frozenset, values[name]))
        else:
            step = reporting_unit(kind.dimension).size
            near = [x + d * step for x in limits.get(kind.dimension, ()) for d in (-1, 0, 0, 1)]
            spread = [step * amount for amount in (1, 2, 4, 20, 40, 100, 300)]
            usable = sorted(
                x
                for x in [*near, *spread, fact.highest or step]
                if fact.lowest <= x <= (fact.highest or x)
                and (x or not fact.zero_is_unknown)
                and (x.denominator == 1 or not fact.whole_number)
                and 10**9 % (x / step).denominator == 0
            )
            sizes = [nominal for _, nominal in fact.nominal if 10**9 % nominal.denominator == 0]
            values[name] = [*usable, *sizes * 8, *([NONE] * 5 if kind.may_be_none else [])]
    return values


def random_subjects(code, random, count):
    values, subjects = telling_values(code), []
    for _ in range(count):
        known, special = random.choice([0.3, 0.7, 0.95, 1]), random.choice([0.1, 0.3, 1])
        subjects.append(
            {
                name: random.choice(values[name])
                for name, fact in code.facts.items()
                if random.random() < known * (special if fact.defaults else 1)
            }
        )
    return subjects


def random_rules(random):
    """A code of a few clauses, each using only what comes before it."""
    truths, lengths, clauses = ["a", "b", "c", "d"], ["x", "y", "z"], []
    ranks = ["rank", "low", "mid", "high"]

    def length(depth=0):
        forms = ["{name}", "{name}", "{n} in"]
        if depth < 2:
            forms += [
                "({l} + {m})",
                "({l} - {m})",
                "{l} * 2 / 3",
                "max({l}, {m})",
                "({l} if {t} otherwise {m})",
            ]
        form = random.choice(forms)
        inner = {key: length(depth + 1) for key in "lm" if f"{{{key}}}" in form}
        return form.format(
            name=random.choice(lengths), n=random.randint(0, 4), t=random.choice(truths), **inner
        )

    def condition(depth=0):
        kind = random.randrange(10 if depth < 2 else 7)
        if kind >= 7:
            joined = random.choice([" and ", " or "]).join(
                condition(depth + 1) for _ in range(random.randint(2, 3))
            )
            return f"{random.choice(['', '', 'not '])}({joined})"
        return [
            lambda: random.choice(truths),
            lambda: f"not {random.choice(truths)}",
            lambda: (
                f"{random.choice(lengths)} {random.choice(['<', '<=', '>', '>=', 'is', 'is not'])} {length()}"
            ),
            lambda: f"colour is {random.choice(['red', 'not blue', 'one of red, green', 'none'])}",
            lambda: f"rank {random.choice(['<', '>=', 'is'])} {random.choice(ranks)}",
            lambda: random.choice(
                ["z is none", "z is not none", "tags includes old", "x is between 1 in and y"]
            ),
            lambda: (
                f"{random.choice(clauses)} {random.choice(['applies', 'does not apply', 'is met'])}"
                if clauses
                else "a"
            ),
        ][kind]()

    def exceptions(indent, depth=0):
        for number in range(1, random.choice([1, 1, 2, 3])):
            yield f'{indent}exception {number} "E"\n{indent}  when {condition(1)}'
            if depth < 1:
                yield from exceptions(indent + "  ", depth + 1)

    lines = [
        "fact a: yes or no\nfact b: yes or no\nfact c: yes or no, presumed no",
        "fact d: yes or no\n  presumed yes when a unless b",
        "fact x: length\nfact y: length, unless given 2 * x\nfact z: length or none, presumed none",
        "fact colour: one of red, green, blue or none\nfact tags: any of old, new",
        "ordered choice level: none, low, mid, high\nfact rank: level",
    ]
    for number in range(1, random.randint(4, 9)):
        lines.append(f'clause {number} "C"\n  when {condition()}')
        form = random.randrange(4)
        if form == 0:
            for item in (1, 2):
                lines += [
                    f'  item {item} "I"\n    when {condition()}\n    then t{number}',
                    *exceptions("    "),
                ]
        elif form == 1:
            lines += [
                f"  let v{number} = {length()} when {condition(2)}" for _ in range(random.randint(1, 2))
            ]
            lines += [
                f"  let r{number} be at least {random.choice(ranks)} when {condition(2)}" for _ in (1, 2)
            ]
        else:
            lines.append(
                f'  review "R" when {condition()}' if form == 2 else f'  forbid "F" when {condition()}'
            )
        lines.append(
            f"  require {condition()}{random.choice(['', '', f' when {condition(2)}', ' even if reviewed'])}"
        )
        lines += exceptions("  ")
        if random.random() < 0.3:
            lines.append(f'clause {number}.1 "X"\n  excepts {number}\n  when {condition()}')
        if form == 0:
            lines.append(f"value t{number}: yes or no")
            truths.append(f"t{number}")
        if form == 1:
            lines.append(f"value r{number}: level")
            lengths.append(f"v{number}")
            ranks.append(f"r{number}")
        clauses.append(str(number))
    return "\n".join(lines)
