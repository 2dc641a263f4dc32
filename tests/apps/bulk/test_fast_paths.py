"""Reading a column all at once gives exactly what reading each cell alone does."""

import csv
import io
import itertools
import math
import random
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from runtime.samples import ENGINES

import muntin
from benchmarks.panes import DIFFERENT, panes, write_schedule
from muntin.base.units.dimensions import NUMBER, UNITS
from muntin.glazing.reading import read_subjects
from muntin.inputs import sheets
from muntin.inputs.cells import plain_numbers
from muntin.inputs.cells.values import as_text, read_value
from muntin.inputs.projects import gathering, unpacking
from muntin.inputs.projects.records import subjects_from_records
from muntin.outputs.review.csv_report import results_as_csv
from muntin.runtime.evaluator import evaluation
from muntin.runtime.numerals import Numerals, nearest_floats
from muntin.runtime.subjects import Entry

LOW_PANEL = {
    "element": "window",
    "glass": "annealed",
    "near": "none",
    "walking_surface_distance": "0 in",
    "width": "4 ft",
    "height": "5 ft",
}
ODD_TEXTS = [
    "",
    " ",
    "none",
    "None",
    "n/a",
    "?",
    "wide",
    "1 1/2",
    "1e2",
    "1,200",
    "1.200",
    "007",
    "+3",
    " 4",
    "5.",
]
ODD_TEXTS += [".5", "-0", "-0.0", "0.00001", "٣", "1_0", "nan", "inf", "3\n", "999999999.999999", "1" * 30]
ODD_VALUES = [None, True, False, 0, 1, 36, 10**20, "none", "18 in", "wide", [], [1.5], Fraction(1, 2)]
ODD_VALUES += [0.0, -0.0, 1.0, 1e-5, 1e9, 1e300, math.nan, math.inf, 0.1 + 0.2, Decimal("2.5"), np.float64(3)]


@pytest.fixture
def plainly(monkeypatch):
    """Calls a function with the fast paths turned off."""

    def call(function):
        with monkeypatch.context() as patch:
            for module in (gathering, plain_numbers):
                patch.setattr(module, "FEWEST_WORTH_IT", 10**9)
            return function()

    return call


def is_fast(subjects, name):
    return isinstance(subjects.columns[name].entries, Numerals)


def entries(subjects):
    return {name: [subjects.entry(name, row) for row in range(len(subjects))] for name in subjects.columns}


def alone(fact, value, unit):
    text = as_text(value)
    try:
        return read_value(fact, text, unit)
    except muntin.MuntinError:
        return Entry(None, text.strip(), unreadable=True)


def telling_numbers(fact, unit, dice):
    """Decimals in the fact's range, on and beside its ends, and on and beside its nominal sizes."""
    size = unit.size if unit else 1
    low, high = float(fact.lowest / size), float((fact.highest or 10**6) / size)
    edges = [low, high, *(float(stated / size) for stated, _ in fact.nominal)]
    inside = [round(dice.uniform(low, high), dice.randrange(8)) for _ in range(45)]
    return inside + [round(x + step, 6) for x in edges for step in (-1e-6, 0, 1e-6)] + [-inside[0]]


def quantities(code):
    """Each kind of quantity that the code has, in each of its units."""
    facts = [fact for fact in code.facts.values() if fact.kind.family == "number" and not fact.whole_number]
    kinds = {
        (
            f.kind.dimension,
            f.kind.may_be_none,
            f.zero_is_unknown,
            f.sign_is_dropped,
            f.nominal,
            f.lowest < 0,
        ): f
        for f in facts
    }
    for fact in kinds.values():
        units = {unit for unit in UNITS.values() if unit.dimension == fact.kind.dimension}
        for unit in sorted(units, key=str) if fact.kind.dimension != NUMBER else [None]:
            yield fact, unit


@pytest.mark.parametrize("form", ["floats", "bare text", "text with a unit"])
def test_each_entry_is_that_of_its_cell_read_alone(code, form):
    dice, fast, total = random.Random(1), 0, 0
    for fact, unit in quantities(code):
        numbers, name = telling_numbers(fact, unit, dice), unit.name if unit else ""
        if form == "floats":
            values = numbers + ODD_VALUES
        else:
            ending = f" {name}".rstrip() if form == "text with a unit" else ""
            values = [text + ending for text in [*map(str, numbers), *ODD_TEXTS]] + ODD_TEXTS + ["2 m"]
        in_header = unit if form != "text with a unit" else None
        key = f"{fact.name} ({name})" if in_header else fact.name
        subjects = subjects_from_records(code, [{key: value} for value in values])
        column, expected = subjects.columns[fact.name], [alone(fact, value, in_header) for value in values]
        listed = list(column.entries)
        assert entries(subjects)[fact.name] == expected == [listed[each] for each in column.codes], key
        floats = [float(e.value) if isinstance(e.value, Fraction) else math.nan for e in listed]
        assert np.array_equal(nearest_floats(column.entries), floats, equal_nan=True), key
        fast, total = fast + is_fast(subjects, fact.name), total + 1
    assert fast > 0.7 * total


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("written", [float, str])
@pytest.mark.parametrize(
    ("key", "below", "not_below"),
    [
        ("bottom_edge_in", ["17.999999", "17.999999999"], ["18", "18.000001", "18.000000001"]),
        ("bottom_edge_mm", ["457.199999", "457.199999999"], ["457.2", "457.200001"]),
        ("bottom_edge_m", ["0.457199"], ["0.4572"]),
        ("bottom_edge_ft", ["1.499999"], ["1.5"]),
    ],
)
def test_item_7_ends_at_exactly_18_inches(code, engine, written, key, below, not_below):
    filler = [f"0.{number}" for number in range(100, 150)]
    records = [LOW_PANEL | {key: written(text)} for text in filler + below + not_below]
    results = muntin.Checker(code, only=["2406.1.1"], engine=engine).check(records)
    assert is_fast(results.subjects, "bottom_edge")
    assert results.verdicts() == ["violates"] * len(filler + below) + ["complies"] * len(not_below)


def test_a_square_yard_in_millimetres_is_not_more_than_nine_square_feet(code):
    rest = {name: value for name, value in LOW_PANEL.items() if name not in ("width", "height")}
    widths = [914.4 - step for step in range(40)] + [914.400001]
    records = [rest | {"bottom_edge": "6 in", "width_mm": width, "height_mm": 914.4} for width in widths]
    results = muntin.Checker(code, only=["2406.1.1"]).check(records)
    assert is_fast(results.subjects, "width")
    assert results.verdicts() == ["complies"] * 40 + ["violates"]


@pytest.mark.parametrize("name", ["decorative", "element", "near", "width", "importance_factor"])
def test_values_may_change_their_type_at_any_record(code, name, monkeypatch):
    monkeypatch.setattr(unpacking, "_RECORDS_AT_A_TIME", 4)
    dice, choices = random.Random(name), [*ODD_VALUES, "window", "yes", "door", 1.25, 1.5]
    runs = [dice.choices(dice.sample(choices, dice.randint(1, 2)), k=8) for _ in range(200)]
    values = [True, False, *(value for run in runs for value in run), *[False, True, True] * 4]
    subjects = subjects_from_records(code, [{"id": "", name: value} for value in values])
    assert entries(subjects)[name] == [alone(code.facts[name], value, None) for value in values]


@pytest.mark.parametrize("alike", [True, False])
def test_packed_values_are_those_of_their_cells_read_alone(code, monkeypatch, alike):
    monkeypatch.setattr(unpacking, "_RECORDS_AT_A_TIME", 2)
    monkeypatch.setattr(unpacking, "_RECORDS_IN_A_BLOCK", 6)
    usual = {"width_in": 3.5, "curved": True, "door_distance_in": 7.25, "louvered": False, "height_in": 40}
    odd = [*ODD_VALUES, "nope", "é", 300, 70_000, -2, (), (2.5,), (1.5, 2.5), b"x", unpacking._SEPARATOR]
    records = []
    for key, value in itertools.product(usual, odd):
        changed = usual | {key: value}
        changed = changed if alike else {key: value for key, value in changed.items() if value is not None}
        records += [usual, usual, changed, usual, usual, changed, usual, *[changed] * 5]
    read = entries(subjects_from_records(code, records))
    for key in usual:
        fact, unit = code.facts[key.removesuffix("_in")], UNITS["in"] if key.endswith("_in") else None
        assert read[fact.name] == [alone(fact, record.get(key), unit) for record in records], key


def test_a_key_that_only_a_late_record_has_is_read(code):
    records = [{"id": str(row), "width_in": 3.5} for row in range(600)] + [{"id": "Z", "height_in": 9.5}]
    read = entries(subjects_from_records(code, records))
    assert [entry.value for entry in read["width"]] == [Fraction(7, 2)] * 600 + [None]
    assert [entry.value for entry in read["height"]] == [None] * 600 + [Fraction(19, 2)]


def spoilt(count, odd):
    dice = random.Random(count)
    return [
        {key: dice.choice(odd) if key != "id" and dice.random() < 0.03 else v for key, v in record.items()}
        for record in panes(count, DIFFERENT, whole_chapter=True)
    ]


def assert_same(fast, plain):
    assert is_fast(fast.subjects, "bar_load") and not is_fast(plain.subjects, "bar_load")
    assert fast.problems and set(fast.verdicts()) >= {"violates", "needs_info"}
    assert entries(fast.subjects) == entries(plain.subjects)
    assert (fast.problems, fast.warnings) == (plain.problems, plain.warnings)
    assert fast.to_json() == plain.to_json()
    assert str(fast[7].explain()) == str(plain[7].explain())


def test_records_with_bad_cells_and_unknowns_get_the_same_results(code, plainly):
    records, checker = spoilt(300, ODD_VALUES), muntin.Checker(code, engine="columns")
    assert_same(checker.check(records), plainly(lambda: checker.check(records)))


@pytest.mark.parametrize("name", ["ibc-2003", "irc-2021"])
def test_packed_gates_give_the_same_results(name, monkeypatch):
    checker = muntin.Checker(name, engine="columns")
    known = {"id", *checker.code.facts}
    records = [
        {key: value for key, value in record.items() if {key, key.rsplit("_", 1)[0]} & known}
        for record in spoilt(101, [None, True, "none"])
    ]
    plain = checker.check(records)
    monkeypatch.setattr(evaluation, "FEWEST_PACKED", 2)
    packed = checker.check(records)
    assert any(column is None for column in packed.batch.evaluation.columns.values())
    assert any(pane.disagreements for pane in plain)
    assert packed.to_json() == plain.to_json()
    assert str(packed[7].explain()) == str(plain[7].explain())


def test_schedules_get_the_same_results_when_batched_joined_and_filled_in(
    code, plainly, tmp_path, monkeypatch
):
    monkeypatch.setattr(sheets, "ROWS_AT_A_TIME", 140)
    records, paths = spoilt(300, ODD_TEXTS), [tmp_path / "plans.csv", tmp_path / "later.csv"]
    later = [{"id": f"P{row}", "Height (mm)": 900 + row, "Width": ""} for row in range(1, 200, 2)]
    for path, rows in zip(paths, (records, later), strict=True):
        with path.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([list(rows[0]), *(row.values() for row in rows)])

    def check():
        subjects = read_subjects(code, paths, set_facts={"bottom_edge": "457.2 mm"})
        return muntin.Checker(code, engine="columns").check(subjects)

    assert_same(check(), plainly(check))


@pytest.mark.parametrize(("mark", "expected"), [(".", Fraction(6, 5)), (",", 1200), ("?", None)])
def test_a_point_follows_the_files_decimal_mark(code, tmp_path, mark, expected):
    signs = {".": ["30.5"], ",": ["30,5"], "?": ["30.5", "30,5"]}[mark]
    widths = [*map(str, range(10, 60)), *signs, "1.200"]
    (path := tmp_path / "plans.csv").write_text("id\twidth (in)\n" + "".join(f"W\t{w}\n" for w in widths))
    subjects = read_subjects(code, [path])
    assert is_fast(subjects, "width")
    assert subjects.entry("width", len(widths) - 1).value == expected


def test_a_schedule_and_its_records_get_the_same_report(code, tmp_path):
    write_schedule(path := tmp_path / "plans.csv", 300, DIFFERENT)
    from_file = muntin.check_files(path, engine="columns")
    assert is_fast(from_file.subjects, "width")
    from_records = muntin.Checker(code).check(panes(300, DIFFERENT, whole_chapter=True))
    assert results_as_csv(from_file) == results_as_csv(from_records)


def test_the_report_is_quoted_as_the_csv_module_would(code):
    ids = ["plain", "a,b", 'say "so"', '"', "=1,2", "two\nlines", "é; ü"]
    text = results_as_csv(muntin.Checker(code).check([{"id": id} for id in ids]))
    rows = list(csv.reader(io.StringIO(text)))
    assert [row[0] for row in rows[1:]] == ["plain", "a,b", 'say "so"', '"', "'=1,2", "two lines", "é; ü"]
    csv.writer(again := io.StringIO(), lineterminator="\n").writerows(rows)
    assert again.getvalue() == text
