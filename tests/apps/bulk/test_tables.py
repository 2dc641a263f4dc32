"""A table gives what the same records do, whichever library holds it."""

import math
import subprocess
import sys
from decimal import Decimal

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import muntin
from benchmarks.panes import DIFFERENT, panes

TABLES = {
    "lists": dict,
    "arrays": lambda columns: {name: np.array(values) for name, values in columns.items()},
    "pandas": pd.DataFrame,
    "pandas, nullable": lambda columns: pd.DataFrame(columns).convert_dtypes(),
    "pandas, categories": lambda columns: pd.DataFrame(columns).astype("category"),
    "pandas on Arrow": lambda columns: pa.table(columns).to_pandas(types_mapper=pd.ArrowDtype),
    "polars": pl.DataFrame,
    "polars, lazy": lambda columns: pl.LazyFrame(columns).cast({pl.String: pl.Categorical}),
    "Arrow": pa.table,
    "Arrow, in chunks": lambda columns: pa.concat_tables([pa.table(columns)[:7], pa.table(columns)[7:]]),
    "Arrow, dictionaries": lambda c: pa.record_batch(
        {n: pa.array(v).dictionary_encode() for n, v in c.items()}
    ),
}


@pytest.fixture(scope="module")
def checker():
    return muntin.Checker(only=["2406.1.1"], engine="columns")


def values(results, name):
    return [results.subjects.entry(name, row).value for row in range(len(results))]


@pytest.mark.parametrize("make", TABLES.values(), ids=TABLES)
def test_a_table_with_gaps_gets_the_results_of_its_records(checker, make):
    records = [
        {key: None if (row + at) % 11 == 0 else value for at, (key, value) in enumerate(pane.items())}
        for row, pane in enumerate(panes(60, DIFFERENT))
    ]
    columns = {
        key: [math.inf if key.endswith("_in") and each[key] == "none" else each[key] for each in records]
        for key in records[0]
    }
    results = checker.check(make(columns), none=math.inf)
    assert set(results.verdicts()) == {"complies", "violates", "needs_info"}
    assert not results.problems
    assert results.to_json() == checker.check(records).to_json()


SHORT = np.array([914.4, 76.2, math.nan], np.float32)


@pytest.mark.parametrize(
    "column",
    [
        SHORT,
        list(SHORT),
        np.ma.masked_invalid(SHORT),
        np.ma.array([914.4, 76.2, 5], mask=[0, 0, 1]),
        pd.Series(SHORT, dtype="Float32"),
        pd.Series(SHORT).astype("category"),
        pl.Series(SHORT).fill_nan(None),
        pl.Series([Decimal("914.4"), Decimal("76.2"), None]),
        pa.array(SHORT, from_pandas=True).dictionary_encode(),
        pa.array([Decimal("914.4"), Decimal("76.2"), None]),
        pa.array(["914.4", "7.62 cm", None], pa.string_view()),
        [914.4, "76.2", pd.NA],
    ],
)
def test_a_number_is_the_decimal_that_it_prints_as(checker, column):
    results = checker.check({"width_mm": column})
    assert values(results, "width") == [36, 3, None]
    assert not results.problems


@pytest.mark.parametrize(
    ("name", "column"),
    [
        ("width", np.array([36.0])),
        ("width_in", np.array([True])),
        ("width_in", np.array([-4])),
        ("width_in", np.array([2**63], np.uint64)),
        ("width_in", np.array([36], "timedelta64[ns]")),
        ("width_in", pl.Series([36], dtype=pl.Int32).cast(pl.Date)),
        ("door_distance_in", np.array([math.inf])),
        ("decorative", np.array([2])),
        ("glass", np.array([1])),
        ("glass", pd.Series(["tempred"], dtype="category")),
    ],
)
def test_a_value_of_the_wrong_kind_is_a_bad_cell(checker, name, column):
    results = checker.check({"id": ["W7"], name: column})
    assert results.exit_status == 2
    assert results.problems[0].startswith(f"table, pane W7, {name}: ")
    assert values(results, name.removesuffix("_in")) == [None]


def test_an_array_with_a_unit_of_its_own_keeps_it(checker):
    class Metres(np.ndarray):
        def __iter__(self):
            return (f"{number} m" for number in self.tolist())

    assert values(checker.check({"width_in": np.array([0.9144]).view(Metres)}), "width") == [36]


def test_a_category_that_no_row_has_is_not_read(checker):
    column = pa.DictionaryArray.from_arrays([1, None], ["nonsense", "tempered"])
    results = checker.check({"glass": column})
    assert (values(results, "glass"), results.problems) == (["tempered", None], [])


@pytest.mark.parametrize("make", [dict, pd.DataFrame, pl.DataFrame, pa.table])
def test_a_column_may_hold_lists(checker, make):
    near = values(checker.check(make({"near": [["door", "bath"], [], None]})), "near")
    assert near == [{"door", "bath"}, frozenset(), None]


def test_facts_that_disagree_do_not_pass():
    table = {"element": ["sliding_door"] * 2, "glass": ["tempered", "annealed"], "impact_rating": ["II"] * 2}
    table |= {"width_in": [30, 30], "height_in": [70, 70]}
    results = muntin.Checker(only=["2406.1.1"], engine="columns").check(pl.DataFrame(table))
    assert results.verdicts() == ["complies", "needs_info"]


def test_verdicts_come_back_as_columns_in_the_tables_order(checker):
    table = pd.DataFrame({"Mark": ["D2", "D1", "D2"], "glass": ["annealed", None, "tempered"]})
    table = table.assign(element="sliding_door", width_in=30, height_in=70, impact_rating=[None, None, "II"])
    table = table.set_index("Mark")
    verdicts = ["violates", "needs_info", "complies"]
    expected = {"id": ["D2", "D1", "D2#2"], "verdict": verdicts, "2406.1.1": verdicts}
    assert checker.check(table).to_columns() == expected
    assert checker.check(table[:0]).to_columns() == {name: [] for name in expected}


def test_many_repeated_ids_are_numbered_and_the_table_is_left_as_it_was(checker):
    distances = np.full(2000, math.inf)
    results = checker.check({"id": ["W"] * 2000, "door_distance_in": distances}, none=math.inf)
    assert results["W#2000"].values["door_distance"] == "none"
    assert np.isinf(distances).all()


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ({"width_in": [1, 2], "height_in": [1]}, "`height_in` has 1 values, but `width_in` has 2"),
        (pd.DataFrame([[1, 2]], columns=["width_in"] * 2), "more than one column `width_in`"),
        ({"width_in": np.ones((2, 2))}, "more than one column `width_in`"),
        ({"width_in": pd.Series([1, 2]), "height_in": pd.Series([1, 2], [1, 0])}, "index of `height_in`"),
        ({"width_in": [1], "width_mm": [2]}, "width is given twice"),
        ({"widht_in": [1]}, "Did you mean"),
        (pd.DataFrame([[1]]), "the key 0 is not the name of a fact"),
        ({"glass": "tempered", "width_in": [1]}, "give a list of records"),
    ],
)
def test_a_table_of_the_wrong_shape_is_refused(checker, table, message):
    with pytest.raises(muntin.InputError, match=message):
        checker.check(table)


def test_no_table_library_is_imported():
    program = "import muntin, sys; muntin.Checker().check({'glass': ['wired']}); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True)
    assert not {"pandas", "polars", "pyarrow"} & set(loaded.stdout.split())
