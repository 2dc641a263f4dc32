"""Columns from the tables of pandas, polars and Arrow, which are never imported."""

import re
import sys
from collections.abc import Mapping, Set
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...base.errors import InputError
from ...base.messages import printable
from ...runtime.numerals import LIMIT, PLACES, Floats
from .gathering import Gatherer

_LIBRARIES = ("pandas", "polars", "pyarrow")
_WORDS_MET_FIRST = 2048
"""Once a gatherer has met the usual words, it looks up the rest all at once."""


def columns_of(table: Any) -> list[tuple[str, Any]] | None:
    """Each name and its column. None for what is no table."""
    library = _library(table)
    if isinstance(table, Mapping) and table and all(map(_is_column, table.values())):
        columns = list(table.items())
    elif library == "pandas" and hasattr(table, "columns"):
        levels = [name for name in table.index.names if name is not None and name not in table]
        columns = [*table.items(), *((name, table.index.get_level_values(name)) for name in levels)]
    elif library == "polars" and hasattr(table, "lazy"):
        columns = [(column.name, column) for column in table.lazy().collect().get_columns()]
    elif library == "pyarrow" and hasattr(table, "column_names"):
        columns = list(zip(table.column_names, table.columns, strict=True))
    elif isinstance(table, np.ndarray) and table.dtype.names:
        columns = [(name, table[name]) for name in table.dtype.names]
    else:
        return None
    _require_one_shape(columns)
    return columns


def _require_one_shape(columns: list[tuple[str, Any]]) -> None:
    seen, index = set(), None
    for name, column in columns:
        shown, first = (f"`{printable(str(each))}`" for each in (name, columns[0][0]))
        if name in seen or getattr(column, "ndim", 1) != 1:
            raise InputError(f"table: there is more than one column {shown}. Keep one.")
        seen.add(name)
        if len(column) != len(columns[0][1]):
            raise InputError(
                f"table: the column {shown} has {len(column):,} values, "
                f"but {first} has {len(columns[0][1]):,}. Give each as many."
            )
        if _library(column) == "pandas" and hasattr(column, "index"):
            if index is not None and not column.index.equals(index):
                raise InputError(
                    f"table: the index of {shown} is not that of the columns before it. Align them."
                )
            index = column.index


def as_list(column: Any) -> list[Any]:
    """Python's own values, with None for each that is missing."""
    library = _library(column)
    if library == "pyarrow":
        return list(column.to_pylist())
    if library == "polars":
        return list(column.to_list())
    if library == "pandas":
        values = [None if gap else each for each, gap in zip(column.tolist(), column.isna(), strict=True)]
    elif type(column) in (np.ndarray, np.ma.MaskedArray) and column.dtype.kind in "UTbiuO":
        values = column.tolist()
    else:
        values = list(column)
    if set(map(type, values)) <= {str, bool, int, float, type(None)}:
        return values
    return list(map(_plain, values))


def _plain(value: Any) -> Any:
    if value is np.ma.masked or type(value).__name__ in ("NAType", "NaTType"):
        return None
    if isinstance(value, np.floating):
        return float(str(value))
    return value.tolist() if type(value) is np.ndarray else value


def gather_column(column: Any, gatherer: Gatherer) -> None:
    if not len(column):
        return
    if _library(column) == "pyarrow" and not _is_text(_values_type(column)):
        column = column.cast(_values_type(column))
    if coded := _coded(column):
        gatherer.add_coded(*coded)
    elif (array := _bare_array(column)) is None:
        values = as_list(column)
        for part in filter(None, (values[:_WORDS_MET_FIRST], values[_WORDS_MET_FIRST:])):
            gatherer.add(part)
    elif array.dtype.kind == "b":
        gatherer.add_flags(array, np.zeros(1, np.bool_))
    else:
        gatherer.add_numbers(_as_written(array))


def _values_type(column: Any) -> Any:
    return column.type.value_type if str(column.type).startswith("dictionary") else column.type


def _library(thing: object) -> str:
    modules = (kind.__module__.partition(".")[0] for kind in type(thing).__mro__)
    return next((name for name in modules if name in _LIBRARIES), "")


def _is_column(column: object) -> bool:
    is_ordered = not isinstance(column, str | bytes | Mapping | Set) and getattr(column, "ndim", 1) != 0
    return is_ordered and hasattr(column, "__len__") and hasattr(column, "__getitem__")


def _bare_array(column: Any) -> NDArray[Any] | None:
    """Its flags or numbers, unless it has more to it than an array can hold, such as a unit or a mask."""
    has_unit = hasattr(getattr(column, "dtype", None), "units")
    if has_unit or not (_library(column) or type(column) in (np.ndarray, np.memmap)):
        return None
    if _library(column) == "polars" and not re.fullmatch(r"Boolean|(Float|U?Int)\d\d?", str(column.dtype)):
        return None
    array = np.asarray(column)
    if array.dtype.kind in "iu":
        return array if -LIMIT < array.min() <= array.max() < LIMIT else None
    return array if array.dtype.kind in "bf" else None


def _coded(column: Any) -> tuple[list[Any], NDArray[Any]] | None:
    """Text, as its distinct values and a code a row, which each library finds faster than we can."""
    library = _library(column)
    if library == "pandas" and _is_text(getattr(column.dtype, "categories", column).dtype):
        codes, values = column.factorize()
        return [None, *values], codes + 1
    if library == "polars" and str(column.dtype).startswith(("String", "Categorical", "Enum")):
        values = column.unique().drop_nulls().cast(str).sort().to_list()
        codes = column.cast(str).cast(sys.modules["polars"].Enum(values)).to_physical()
        return [*values, None], codes.cast(int).fill_null(len(values)).to_numpy()
    if library == "pyarrow" and _is_text(_values_type(column)):
        whole = column.dictionary_encode()
        whole = whole.combine_chunks() if hasattr(whole, "chunks") else whole
        values = whole.dictionary.to_pylist()
        return [*values, None], whole.indices.cast("int64").fill_null(len(values)).to_numpy()
    return None


def _is_text(kind: object) -> bool:
    return str(kind).partition("[")[0] in ("str", "string", "large_string")


def _as_written(array: NDArray[Any]) -> Floats:
    """A short float stands for the shortest decimal that gives it, so 914.4 is not 914.400024."""
    numbers = array.astype(np.float64, copy=False)
    if array.dtype.kind != "f" or array.dtype.itemsize >= 8:
        return numbers
    left = np.flatnonzero(np.isfinite(numbers))
    for places in range(PLACES + 1):
        rounded = numbers.take(left).round(places)
        same = rounded.astype(array.dtype) == array.take(left)
        numbers[left[same]], left = rounded[same], left[~same]
    return numbers
